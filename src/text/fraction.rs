//! Polynomials in y over GF(q)(x), which is what a text means before there is a curve.

use alloc::vec;
use alloc::vec::Vec;

use crate::limits::{self, MAX_DEGREE, MAX_DEGREE_IN_Y};
use crate::ring::vector;
use crate::{Error, PolyRing, Result};

/// `coefficient`·xⁱ·yʲ, kept apart so that a long sum of monomials takes linear time.
#[derive(Clone, Copy)]
pub(super) struct Monomial<F> {
    pub(super) coefficient: F,
    pub(super) x: usize,
    pub(super) y: usize,
}

pub(super) struct Fraction<R> {
    /// By powers of y, without trailing zeros.
    pub(super) numerators: Vec<R>,
    /// Monic.
    pub(super) denominator: R,
    /// A bound on the numerators' degrees, which saves a pass over them.
    degree: usize,
}

/// Refuses a polynomial with more coefficients than the largest cubic.
pub(super) fn check_degrees(x: usize, y: usize) -> Result<()> {
    limits::check_degree("the degree in x", x as u128)?;
    if y > MAX_DEGREE_IN_Y {
        return Err(Error::TooLarge { what: "the degree in y", limit: MAX_DEGREE_IN_Y });
    }
    let limit = 4 * (MAX_DEGREE + 1);
    if (x + 1) * (y + 1) > limit {
        return Err(Error::TooLarge { what: "the number of coefficients", limit });
    }
    Ok(())
}

impl<R: PolyRing> Fraction<R> {
    pub(super) fn new(Monomial { coefficient, x, y }: Monomial<R::Field>) -> Self {
        let mut numerators = vec![R::zero(); y];
        numerators.push(R::monomial(coefficient, x));
        Self { numerators, denominator: R::one(), degree: x }.trimmed()
    }

    /// The degrees in x and in y.
    pub(super) fn degrees(&self) -> (usize, usize) {
        (self.degree.max(self.denominator.size() - 1), self.numerators.len().saturating_sub(1))
    }

    pub(super) fn negated(self) -> Self {
        Self { numerators: self.numerators.into_iter().map(R::neg).collect(), ..self }
    }

    pub(super) fn plus_monomial(mut self, term: Monomial<R::Field>) -> Result<Self> {
        self.extend(term.x + self.denominator.size() - 1, term.y)?;
        self.numerators[term.y].add_multiple(term.coefficient, term.x, &self.denominator);
        Ok(self.trimmed())
    }

    pub(super) fn plus(mut self, mut other: Self) -> Result<Self> {
        if self.denominator != other.denominator {
            let common = self.denominator.gcd(&other.denominator);
            let [left, right] = [&other, &self].map(|f| f.denominator.quotient(&common));
            self.expand(&left)?;
            other.expand(&right)?;
        }
        self.extend(other.degree, other.degrees().1)?;
        self.numerators.iter_mut().zip(&other.numerators).for_each(|(sum, term)| *sum += term);
        Ok(self.trimmed())
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self> {
        check_degrees(self.denominator.size() + other.denominator.size() - 2, 0)?;
        let (degree, y) = (self.degree + other.degree, self.degrees().1 + other.degrees().1);
        check_degrees(degree, y)?;
        let mut numerators = vec![R::zero(); y + 1];
        for (i, left) in self.numerators.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            for (sum, right) in numerators[i..].iter_mut().zip(&other.numerators) {
                *sum += &left.times(right);
            }
        }
        let denominator = self.denominator.times(&other.denominator);
        Ok(Self { numerators, denominator, degree }.trimmed().in_lowest_terms())
    }

    pub(super) fn power(self, exponent: usize, one: Self) -> Result<Self> {
        let base = self.in_lowest_terms();
        let (x, y) = base.degrees();
        check_degrees(x.saturating_mul(exponent), y.saturating_mul(exponent))?;
        (0..usize::BITS - exponent.leading_zeros()).rev().try_fold(one, |power, bit| {
            let square = power.times(&power)?;
            if exponent >> bit & 1 == 1 { square.times(&base) } else { Ok(square) }
        })
    }

    pub(super) fn inverse(self) -> Result<Self> {
        let numerator = match &self.numerators[..] {
            [] => return Err(Error::DivisionByZero),
            [numerator] => numerator,
            _ => {
                return Err(Error::Syntax("a denominator may not involve y here: multiply it out"));
            }
        };
        let top = self.denominator.quotient(&R::constant(numerator.leading()));
        let degree = top.size() - 1;
        Ok(Self { numerators: vec![top], denominator: numerator.clone().monic(), degree })
    }

    pub(super) fn in_lowest_terms(mut self) -> Self {
        let common = vector::content(&self.denominator, &self.numerators);
        if !common.is_one() {
            self.numerators.iter_mut().for_each(|c| *c = c.quotient(&common));
            self.denominator = self.denominator.quotient(&common);
        }
        self.degree = self.numerators.iter().filter_map(R::degree).max().unwrap_or(0);
        self
    }

    /// Multiplies the numerators and the denominator alike.
    fn expand(&mut self, factor: &R) -> Result<()> {
        let growth = factor.size() - 1;
        check_degrees(self.degrees().0 + growth, self.degrees().1)?;
        self.degree += growth;
        self.numerators
            .iter_mut()
            .chain([&mut self.denominator])
            .for_each(|c| *c = c.times(factor));
        Ok(())
    }

    /// Makes room for a term of these degrees.
    fn extend(&mut self, x: usize, y: usize) -> Result<()> {
        let y = y.max(self.degrees().1);
        self.degree = self.degree.max(x);
        check_degrees(self.degree, y)?;
        self.numerators.resize_with(y + 1, R::zero);
        Ok(())
    }

    fn trimmed(mut self) -> Self {
        while self.numerators.pop_if(|c| c.is_zero()).is_some() {}
        self
    }
}
