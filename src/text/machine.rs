//! The machine that evaluates ideals and divisors.

use alloc::vec::Vec;

use super::function::Functions;
use super::program::{DivisorStep, IdealStep, Program, Step, pop, small_exponent};
use crate::{Curve, Divisor, Element, Error, Ideal, PolyRing, Result, limits, poly};

pub(super) struct Machine<'a, R: PolyRing> {
    curve: &'a Curve<R>,
    functions: Functions<'a, R>,
    pub(super) ideals: Vec<Ideal<R>>,
    pub(super) divisors: Vec<Divisor<R>>,
}

impl<'a, R: PolyRing> Machine<'a, R> {
    pub(super) fn new(curve: &'a Curve<R>) -> Self {
        let functions = Functions::new(Some(curve));
        Self { curve, functions, ideals: Vec::new(), divisors: Vec::new() }
    }

    /// The machine after a whole program.
    pub(super) fn run(curve: &'a Curve<R>, program: &Program<'_>) -> Result<Self> {
        let mut machine = Self::new(curve);
        program.run(&mut |step| machine.step(step))?;
        Ok(machine)
    }

    /// Takes any step but those on classes.
    pub(super) fn step(&mut self, step: &Step) -> Result<()> {
        match step {
            Step::Function(step) => self.functions.step(step),
            Step::Ideal(step) => self.ideal(step).map(|ideal| self.ideals.push(ideal)),
            Step::Divisor(step) => self.divisor(step).map(|divisor| self.divisors.push(divisor)),
            Step::Class(_) => unreachable!("only a Jacobian compiles classes"),
        }
    }

    pub(super) fn pop_element(&mut self) -> Element<R> {
        self.functions.pop_element(self.curve)
    }

    fn ideal(&mut self, step: &IdealStep) -> Result<Ideal<R>> {
        match step {
            IdealStep::Generate(count) => {
                let mut generators: Vec<_> = (0..*count).map(|_| self.pop_element()).collect();
                generators.reverse();
                let mut denominator = R::one();
                for generator in &generators {
                    denominator = poly::lcm(&denominator, generator.coordinates().1);
                    check_height(denominator.size() - 1)?;
                }
                let ideal = self.curve.ideal(&generators)?;
                check_height(ideal.height()).map(|()| ideal)
            }
            IdealStep::Power(exponent) => pop(&mut self.ideals).pow(small_exponent(exponent)?),
            IdealStep::Multiply => self.pop_ideals().map(|(a, b)| a.times(&b)),
            IdealStep::Divide => self.pop_ideals().map(|(a, b)| a.over(&b)),
            IdealStep::Add => self.pop_ideals().and_then(|(a, b)| a + b),
        }
    }

    fn pop_ideals(&mut self) -> Result<(Ideal<R>, Ideal<R>)> {
        let (right, left) = (pop(&mut self.ideals), pop(&mut self.ideals));
        check_height(left.height() + right.height())?;
        Ok((left, right))
    }

    fn divisor(&mut self, step: &DivisorStep) -> Result<Divisor<R>> {
        match step {
            DivisorStep::Zero => Ok(self.curve.zero_divisor()),
            DivisorStep::Canonical => Ok(self.curve.canonical_divisor()),
            DivisorStep::Infinity(number) => {
                let mut coefficients = [0; 3];
                coefficients[infinite_index(*number, self.curve.unit_rank() + 1)?] = 1;
                Ok(Divisor::from_parts(self.curve.unit_ideal(), &coefficients))
            }
            DivisorStep::OfFunction => self.pop_element().divisor(),
            DivisorStep::OfIdeal => Ok(pop(&mut self.ideals).divisor()),
            DivisorStep::Multiple(factor) => {
                pop(&mut self.divisors).multiple(small_exponent(factor)?)
            }
            DivisorStep::Add => {
                let (right, left) = (pop(&mut self.divisors), pop(&mut self.divisors));
                check_height(left.ideal().height() + right.ideal().height())?;
                left + right
            }
        }
    }
}

fn infinite_index(number: Option<usize>, count: usize) -> Result<usize> {
    match (number, count) {
        (None, 1) => Ok(0),
        (Some(number), _) if (1..=count).contains(&number) => Ok(number - 1),
        (_, 1) => Err(Error::Syntax("this curve has one infinite place: write inf")),
        (_, 2) => Err(Error::Syntax("this curve has two infinite places: write inf1 or inf2")),
        _ => Err(Error::Syntax("this curve has three infinite places: write inf1, inf2 or inf3")),
    }
}

fn check_height(height: usize) -> Result<()> {
    limits::check_degree("the degree of an ideal", height as u128)
}
