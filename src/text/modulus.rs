//! Polynomials over GF(p), read before the field that they define exists.

use alloc::vec;
use alloc::vec::Vec;
use core::num::NonZeroU64;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::lexer::Symbol;
use super::program::{FunctionStep, Program, Sort, Step, pop};
use crate::limits::MAX_MODULUS_DEGREE;
use crate::{Error, Result};

const ADVICE: &str = "a modulus is a polynomial in a with integer coefficients, such as a^2 + 1";

/// Reads the modulus of a field as a polynomial in `a`, or else in `x` as SageMath prints it.
/// The coefficients are reduced modulo the characteristic, and come constant first.
///
/// ```
/// let three = 3.try_into().unwrap();
/// assert_eq!(cubicff::text::parse_modulus("a^2 - a - 1", three), Ok(vec![2, 2, 1]));
/// ```
///
/// # Errors
///
/// [`Error::Text`].
pub fn parse_modulus(text: &str, characteristic: NonZeroU64) -> Result<Vec<u64>> {
    let ring = Residues(characteristic.get());
    let (mut stack, mut in_x) = (Vec::<Vec<u64>>::new(), None);
    Program::compile(text, Sort::Function)?.run(&mut |step| {
        let Step::Function(step) = step else { return Err(Error::Syntax(ADVICE)) };
        let mut value = match step {
            FunctionStep::Integer(n) => vec![ring.residue(n)],
            FunctionStep::Symbol(symbol @ (Symbol::X | Symbol::Generator(_)))
                if *in_x.get_or_insert(*symbol == Symbol::X) == (*symbol == Symbol::X) =>
            {
                vec![0, 1 % ring.0]
            }
            FunctionStep::Negate => ring.product(&[ring.0 - 1], &pop(&mut stack))?,
            FunctionStep::Add => ring.sum(pop(&mut stack), &pop(&mut stack)),
            FunctionStep::Multiply => ring.product(&pop(&mut stack), &pop(&mut stack))?,
            FunctionStep::Power(exponent) => ring.power(&pop(&mut stack), exponent)?,
            FunctionStep::DropModulus if pop(&mut stack).is_empty() => return Ok(()),
            _ => return Err(Error::Syntax(ADVICE)),
        };
        while value.pop_if(|c| *c == 0).is_some() {}
        stack.push(value);
        Ok(())
    })?;
    Ok(pop(&mut stack))
}

/// Polynomials modulo an integer.
struct Residues(u64);

impl Residues {
    fn residue(&self, n: &BigInt) -> u64 {
        n.mod_floor(&self.0.into()).to_u64().unwrap_or(0)
    }

    /// `target += factor·source`.
    fn add_scaled(&self, target: &mut [u64], factor: u64, source: &[u64]) {
        for (t, &s) in target.iter_mut().zip(source).filter(|(_, s)| **s != 0) {
            let sum = u128::from(*t) + u128::from(factor) * u128::from(s);
            *t = (sum % u128::from(self.0)) as u64;
        }
    }

    fn sum(&self, mut left: Vec<u64>, right: &[u64]) -> Vec<u64> {
        left.resize(left.len().max(right.len()), 0);
        self.add_scaled(&mut left, 1, right);
        left
    }

    fn product(&self, left: &[u64], right: &[u64]) -> Result<Vec<u64>> {
        let size = (left.len() + right.len()).saturating_sub(1);
        if size > MAX_MODULUS_DEGREE + 1 {
            return Err(Error::TooLarge {
                what: "the modulus's degree",
                limit: MAX_MODULUS_DEGREE,
            });
        }
        let mut product = vec![0; size];
        for (i, &factor) in left.iter().enumerate().filter(|(_, c)| **c != 0) {
            self.add_scaled(&mut product[i..], factor, right);
        }
        Ok(product)
    }

    fn power(&self, base: &[u64], exponent: &BigInt) -> Result<Vec<u64>> {
        let exponent = exponent.to_biguint().ok_or(Error::Syntax(ADVICE))?;
        (0..exponent.bits()).rev().try_fold(vec![1 % self.0], |power, bit| {
            let square = self.product(&power, &power)?;
            if exponent.bit(bit) { self.product(&square, base) } else { Ok(square) }
        })
    }
}
