//! A syntax tree to a program for a stack machine.
//!
//! The same text means different things by context: `+` adds functions, ideals or divisors. The
//! wanted [`Sort`] is handed down from the root, so a program that compiles is well typed.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{Pow, ToPrimitive, Zero};

use super::error::Span;
use super::lexer::{Operator, Symbol, too_many_digits};
use super::tree::{self, Form, Kind, Node};
use crate::limits::{MAX_DEGREE, MAX_DIGITS};
use crate::{Error, Result};

/// What a text should stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sort {
    /// A function, or two with `=` between them.
    Equation,
    Function,
    Ideal,
    Divisor,
    Class,
}

/// Each sort has its own stack.
pub(super) enum Step {
    Function(FunctionStep),
    Ideal(IdealStep),
    Divisor(DivisorStep),
    Class(ClassStep),
}

pub(super) enum FunctionStep {
    Integer(BigInt),
    Symbol(Symbol),
    Negate,
    Add,
    Multiply,
    Invert,
    Power(BigInt),
    /// Takes the modulus of a residue off the stack. It must be zero in the field.
    DropModulus,
}

pub(super) enum IdealStep {
    /// The ideal of that many functions.
    Generate(usize),
    Multiply,
    Divide,
    Add,
    Power(BigInt),
}

pub(super) enum DivisorStep {
    Zero,
    Canonical,
    Infinity(Option<usize>),
    OfFunction,
    OfIdeal,
    Add,
    Multiple(BigInt),
}

pub(super) enum ClassStep {
    OfDivisor,
    Add,
    Multiple(BigInt),
}

pub(super) struct Program<'a> {
    text: &'a str,
    steps: Vec<(Step, Span)>,
}

impl<'a> Program<'a> {
    pub(super) fn compile(text: &'a str, sort: Sort) -> Result<Self> {
        let nodes = tree::parse(text)?;
        let mut compiler = Compiler::new(text, &nodes);
        let root = nodes.len() - 1;
        if matches!(sort, Sort::Ideal | Sort::Class) && !nodes[root].is_one() {
            compiler.check_places(root)?;
        }
        compiler.tasks.push(Task::Node(root, sort));
        let mut steps = Vec::with_capacity(nodes.len());
        while let Some(task) = compiler.tasks.pop() {
            match task {
                Task::Step(step, span) => steps.push((step, span)),
                Task::Node(index, sort) => compiler.expand(index, sort)?,
            }
        }
        Ok(Self { text, steps })
    }

    /// Feeds the steps to a machine, and blames its error on the text of the step.
    pub(super) fn run(&self, machine: &mut dyn FnMut(&Step) -> Result<()>) -> Result<()> {
        let mut steps = self.steps.iter();
        steps.try_for_each(|(step, span)| machine(step).map_err(|e| span.blame(self.text, e)))
    }

    /// Removes a closing product of ideals, so that both factors stay on the stack.
    pub(super) fn keep_factors(&mut self) -> bool {
        self.steps.pop_if(|(step, _)| matches!(step, Step::Ideal(IdealStep::Multiply))).is_some()
    }

    /// Refuses the text as a whole.
    pub(super) fn refuse<T>(&self, advice: &'static str) -> Result<T> {
        Span { start: 0, end: self.text.len() }.refuse(self.text, advice)
    }
}

/// The top of a stack that the compiler has filled.
pub(super) fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("a program pushes each operand before it uses it")
}

/// The exponent of an exact power, which is too large in any case unless it fits a word.
pub(super) fn small_exponent(exponent: &BigInt) -> Result<i64> {
    let small = exponent.to_i64().filter(|&n| n != i64::MIN);
    small.ok_or(Error::TooLarge { what: "the degree of a power", limit: MAX_DEGREE })
}

/// The value of a text that holds only integers.
pub(super) fn integer(text: &str) -> Result<BigInt> {
    let nodes = tree::parse(text)?;
    Compiler::new(text, &nodes).integer(nodes.len() - 1)
}

enum Task {
    Node(usize, Sort),
    Step(Step, Span),
}

struct Compiler<'a> {
    text: &'a str,
    nodes: &'a [Node],
    /// What is left to do, last first.
    tasks: Vec<Task>,
    /// The bits that powers of integers may still take, in all.
    spare_bits: u64,
}

/// The operands of a node and then its steps, in the order of execution.
type Plan = (Vec<(usize, Sort)>, Vec<Step>);

impl<'a> Compiler<'a> {
    fn new(text: &'a str, nodes: &'a [Node]) -> Self {
        Self { text, nodes, tasks: Vec::new(), spare_bits: MAX_DIGITS as u64 * 10 / 3 }
    }

    fn expand(&mut self, index: usize, sort: Sort) -> Result<()> {
        let (operands, steps) = match sort {
            Sort::Equation | Sort::Function => self.function(index, sort),
            Sort::Ideal => self.ideal(index),
            Sort::Divisor => self.divisor(index),
            Sort::Class => self.class(index),
        }?;
        let span = self.nodes[index].span;
        self.tasks.extend(steps.into_iter().rev().map(|step| Task::Step(step, span)));
        self.tasks.extend(operands.into_iter().rev().map(|(index, sort)| Task::Node(index, sort)));
        Ok(())
    }

    fn function(&mut self, index: usize, sort: Sort) -> Result<Plan> {
        use FunctionStep::{Add, DropModulus, Integer, Invert, Multiply, Negate, Power};
        let (node, [left, right]) = (&self.nodes[index], self.operands(index));
        let (operands, steps) = match &node.form {
            Form::Ideal(_)
            | Form::Divisor
            | Form::Symbol(Symbol::Infinity(_) | Symbol::Canonical) => {
                return self.refuse(index, "an ideal or a divisor cannot be part of a function");
            }
            Form::Binary(Operator::Equals) if sort != Sort::Equation => {
                return self.refuse(index, "only a curve is an equation, and it has one =");
            }
            Form::Integer(n) => (vec![], vec![Integer(n.clone())]),
            Form::Symbol(symbol) => (vec![], vec![FunctionStep::Symbol(*symbol)]),
            Form::Negation => (vec![right], vec![Negate]),
            Form::Residue => (vec![left, right], vec![DropModulus]),
            Form::Binary(Operator::Plus) => (vec![left, right], vec![Add]),
            Form::Binary(Operator::Minus | Operator::Equals) => {
                (vec![left, right], vec![Negate, Add])
            }
            Form::Binary(Operator::Times) => (vec![left, right], vec![Multiply]),
            Form::Binary(Operator::Over) => (vec![left, right], vec![Invert, Multiply]),
            Form::Binary(Operator::Power) => (vec![left], vec![Power(self.integer(right)?)]),
        };
        Ok(plan(operands, Sort::Function, steps, Step::Function))
    }

    fn ideal(&mut self, index: usize) -> Result<Plan> {
        let (node, [left, right]) = (&self.nodes[index], self.operands(index));
        let (operands, step) = match node.form {
            _ if node.kind != Kind::Places => {
                return Ok((
                    vec![(index, Sort::Function)],
                    vec![Step::Ideal(IdealStep::Generate(1))],
                ));
            }
            Form::Ideal(count) => {
                let earlier = |&operand: &usize| self.nodes[operand].first.checked_sub(1);
                let mut generators: Vec<usize> =
                    core::iter::successors(Some(right), earlier).take(count).collect();
                generators.reverse();
                let steps = vec![IdealStep::Generate(count)];
                return Ok(plan(generators, Sort::Function, steps, Step::Ideal));
            }
            Form::Binary(Operator::Times) => (self.factors(index)?, IdealStep::Multiply),
            Form::Binary(Operator::Over) => (self.factors(index)?, IdealStep::Divide),
            Form::Binary(Operator::Plus) => {
                self.check_places(left)?;
                self.check_places(right)?;
                (vec![left, right], IdealStep::Add)
            }
            Form::Binary(Operator::Power) => (vec![left], IdealStep::Power(self.integer(right)?)),
            Form::Symbol(_) | Form::Divisor => {
                return self.refuse(index, "this is a divisor, but only an ideal <f, g> fits here");
            }
            _ => {
                let advice = "ideals and classes are written multiplicatively: use *, / and ^";
                return self.refuse(index, advice);
            }
        };
        Ok(plan(operands, Sort::Ideal, vec![step], Step::Ideal))
    }

    fn divisor(&mut self, index: usize) -> Result<Plan> {
        use DivisorStep::{Add, Canonical, Infinity, Multiple, OfFunction, OfIdeal, Zero};
        let (node, [left, right]) = (&self.nodes[index], self.operands(index));
        let is_integer = |operand: usize| self.nodes[operand].kind == Kind::Integer;
        let negate = || Multiple(BigInt::from(-1));
        let (operands, sort, steps) = match &node.form {
            Form::Integer(n) if n.is_zero() => (vec![], Sort::Divisor, vec![Zero]),
            _ if node.kind != Kind::Places => {
                return self.refuse(index, "this is no divisor: write div(f), <f, g> or 3*inf");
            }
            Form::Symbol(Symbol::Infinity(number)) => {
                (vec![], Sort::Divisor, vec![Infinity(*number)])
            }
            Form::Symbol(_) => (vec![], Sort::Divisor, vec![Canonical]),
            Form::Divisor => (vec![right], Sort::Function, vec![OfFunction]),
            Form::Negation => (vec![right], Sort::Divisor, vec![negate()]),
            Form::Binary(Operator::Plus) => (vec![left, right], Sort::Divisor, vec![Add]),
            Form::Binary(Operator::Minus) => {
                (vec![left, right], Sort::Divisor, vec![negate(), Add])
            }
            Form::Binary(Operator::Times) if is_integer(left) => {
                (vec![right], Sort::Divisor, vec![Multiple(self.integer(left)?)])
            }
            Form::Binary(Operator::Times) if is_integer(right) => {
                (vec![left], Sort::Divisor, vec![Multiple(self.integer(right)?)])
            }
            _ => {
                // A sum inside a product would silently be a sum of ideals, not of divisors.
                let is_sum = |n: &Node| {
                    n.kind == Kind::Places && matches!(n.form, Form::Binary(Operator::Plus))
                };
                if self.nodes[node.first..index].iter().any(is_sum) {
                    return self.refuse(index, "divisors are written additively, as in 2*(D + E)");
                }
                (vec![index], Sort::Ideal, vec![OfIdeal])
            }
        };
        Ok(plan(operands, sort, steps, Step::Divisor))
    }

    fn class(&mut self, index: usize) -> Result<Plan> {
        use ClassStep::{Add, Multiple, OfDivisor};
        let (node, [left, right]) = (&self.nodes[index], self.operands(index));
        let (operands, steps) = match (node.kind, &node.form) {
            (Kind::Places, Form::Binary(Operator::Times)) => (self.factors(index)?, vec![Add]),
            (Kind::Places, Form::Binary(Operator::Over)) => {
                (self.factors(index)?, vec![Multiple(BigInt::from(-1)), Add])
            }
            (Kind::Places, Form::Binary(Operator::Power)) => {
                (vec![left], vec![Multiple(self.integer(right)?)])
            }
            (Kind::Places, Form::Symbol(_) | Form::Divisor) => {
                return Ok((vec![(index, Sort::Divisor)], vec![Step::Class(OfDivisor)]));
            }
            _ => {
                let steps = vec![Step::Divisor(DivisorStep::OfIdeal), Step::Class(OfDivisor)];
                return Ok((vec![(index, Sort::Ideal)], steps));
            }
        };
        Ok(plan(operands, Sort::Class, steps, Step::Class))
    }

    /// The operands of a product of ideals. A function stands for its ideal, as in `(x + 1)*[…]`,
    /// but not one with an integer factor: the writer of `2*<x, y>` means a multiple.
    fn factors(&self, index: usize) -> Result<Vec<usize>> {
        let mut scalars: Vec<usize> = self.operands(index).into();
        scalars.retain(|&operand| self.nodes[operand].kind != Kind::Places);
        while let Some(scalar) = scalars.pop() {
            match &self.nodes[scalar] {
                node if node.kind == Kind::Integer && !node.is_one() => {
                    let advice = "an integer factor is ambiguous: write a power of an ideal as \
                                  <f, g>^2, and a multiple of a divisor as 2*(…)";
                    return self.refuse(scalar, advice);
                }
                Node { form: Form::Binary(Operator::Times | Operator::Over), .. } => {
                    scalars.extend(self.operands(scalar));
                }
                _ => {}
            }
        }
        Ok(self.operands(index).into())
    }

    fn check_places(&self, index: usize) -> Result<()> {
        match self.nodes[index].kind {
            Kind::Places => Ok(()),
            _ => self.refuse(index, "this is a function: write its ideal in angle brackets, <f>"),
        }
    }

    /// The value of an exponent or a multiplier.
    fn integer(&mut self, index: usize) -> Result<BigInt> {
        let mut stack: Vec<BigInt> = Vec::new();
        for node in &self.nodes[self.nodes[index].first..=index] {
            let value = match (node.kind, &node.form) {
                (Kind::Integer, Form::Integer(n)) => Ok(n.clone()),
                (Kind::Integer, Form::Negation) => Ok(-pop(&mut stack)),
                (Kind::Integer, &Form::Binary(operator)) => {
                    let (right, left) = (pop(&mut stack), pop(&mut stack));
                    self.combine(left, operator, right)
                }
                _ => Err(Error::Syntax(INTEGER_WANTED)),
            };
            stack.push(value.map_err(|cause| node.span.blame(self.text, cause))?);
        }
        Ok(pop(&mut stack))
    }

    fn combine(&mut self, left: BigInt, operator: Operator, right: BigInt) -> Result<BigInt> {
        match operator {
            Operator::Plus => Ok(left + right),
            Operator::Minus => Ok(left - right),
            Operator::Times if left.bits() + right.bits() > 4 * MAX_DIGITS as u64 => {
                Err(too_many_digits())
            }
            Operator::Times => Ok(left * right),
            _ => {
                let exponent = right.to_biguint().ok_or(Error::Syntax(INTEGER_WANTED))?;
                let exponent = exponent.to_u32().ok_or_else(too_many_digits)?;
                // A lower bound, checked before the work. The true size is at most twice as large.
                if left.bits().saturating_sub(1) * u64::from(exponent) > self.spare_bits {
                    return Err(too_many_digits());
                }
                let power = Pow::pow(left, exponent);
                let charge = if power.bits() > 64 { power.bits() } else { 0 };
                self.spare_bits =
                    self.spare_bits.checked_sub(charge).ok_or_else(too_many_digits)?;
                Ok(power)
            }
        }
    }

    /// The last two subtrees before a node, which are its operands if it has that many.
    fn operands(&self, index: usize) -> [usize; 2] {
        let right = index.saturating_sub(1);
        [self.nodes[right].first.saturating_sub(1), right]
    }

    fn refuse<T>(&self, index: usize, advice: &'static str) -> Result<T> {
        self.nodes[index].span.refuse(self.text, advice)
    }
}

const INTEGER_WANTED: &str = "only an integer fits here, such as 5, -1 or (3^20 + 1)";

fn plan<S>(operands: Vec<usize>, sort: Sort, steps: Vec<S>, wrap: fn(S) -> Step) -> Plan {
    let operands = operands.into_iter().map(|operand| (operand, sort));
    (operands.collect(), steps.into_iter().map(wrap).collect())
}
