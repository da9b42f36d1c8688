//! The L-polynomial, and Newton's identities between its coefficients and the point counts.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};

/// L(T) = ∏(1 − αᵢT), the numerator of the zeta function L(T)/((1 − T)(1 − qT)).
///
/// It has degree 2g, and prints as `27*T^6 + 18*T^5 + … + 1`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LPolynomial {
    characteristic: BigUint,
    q: BigInt,
    coefficients: Vec<BigInt>,
}

impl LPolynomial {
    /// From a₀, …, a_g, by the functional equation.
    pub(super) fn new(characteristic: BigUint, q: BigInt, mut coefficients: Vec<BigInt>) -> Self {
        let genus = coefficients.len() - 1;
        for i in 1..=genus {
            coefficients.push(&coefficients[genus - i] * Pow::pow(&q, i));
        }
        Self { characteristic, q, coefficients }
    }

    /// The 2g + 1 coefficients, constant first.
    pub fn coefficients(&self) -> &[BigInt] {
        &self.coefficients
    }

    /// L(1), the order of the Jacobian.
    pub fn class_number(&self) -> BigUint {
        self.at_sign(1).into_parts().1
    }

    /// The numbers of points of the smooth projective curve over GF(q), GF(q²), …, without end.
    pub fn point_counts(&self) -> impl Iterator<Item = BigUint> {
        let (mut sums, mut power) = (Vec::new(), BigInt::one());
        core::iter::repeat_with(move || {
            sums.push(next_power_sum(&self.coefficients, &sums));
            power *= &self.q;
            (&power + 1_u8 - &sums[sums.len() - 1]).into_parts().1
        })
    }

    /// The p-rank of the Jacobian over the algebraic closure: the degree of L modulo p.
    pub fn p_rank(&self) -> usize {
        let is_unit = |a: &BigInt| !a.magnitude().is_multiple_of(&self.characteristic);
        self.coefficients.iter().rposition(is_unit).unwrap_or(0)
    }

    /// L(1) or L(−1).
    pub(super) fn at_sign(&self, sign: i8) -> BigInt {
        self.coefficients.iter().rev().fold(BigInt::ZERO, |sum, a| sum * sign + a)
    }

    /// s₁, …, s_g, where s_k = Σ αᵢᵏ.
    pub(super) fn power_sums(&self) -> Vec<BigInt> {
        let mut sums = Vec::new();
        while sums.len() < self.coefficients.len() / 2 {
            sums.push(next_power_sum(&self.coefficients, &sums));
        }
        sums
    }
}

/// a₀, …, a_k from s₁, …, s_k.
pub(super) fn coefficients(sums: &[BigInt]) -> Vec<BigInt> {
    let mut coefficients = vec![BigInt::one()];
    for k in 1..=sums.len() {
        let sum: BigInt = sums.iter().zip(coefficients.iter().rev()).map(|(s, a)| s * a).sum();
        coefficients.push(-sum / k);
    }
    coefficients
}

fn next_power_sum(coefficients: &[BigInt], sums: &[BigInt]) -> BigInt {
    let k = sums.len() + 1;
    let known: BigInt = coefficients[1..].iter().zip(sums.iter().rev()).map(|(a, s)| a * s).sum();
    -known - coefficients.get(k).map_or(BigInt::ZERO, |a| a * k)
}

impl fmt::Display for LPolynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = self.coefficients.iter().enumerate().rev().filter(|(_, a)| !a.is_zero());
        for (position, (power, a)) in terms.enumerate() {
            // The leading coefficient is q^g, which is positive.
            if position > 0 {
                f.write_str(if a.is_negative() { " - " } else { " + " })?;
            }
            match (power, a.magnitude()) {
                (0, a) => write!(f, "{a}")?,
                (_, a) if a.is_one() => f.write_str("T")?,
                (_, a) => write!(f, "{a}*T")?,
            }
            if power > 1 {
                write!(f, "^{power}")?;
            }
        }
        Ok(())
    }
}
