//! Values, derivatives and powers.

use num_traits::Zero;

use crate::{Field, PolyRing};

/// The value at `point`.
pub fn evaluate<R: PolyRing>(f: &R, point: R::Field) -> R::Field {
    f.coefficients().rev().fold(R::Field::zero(), |sum, c| sum * point + c)
}

/// The formal derivative, which vanishes on p-th powers.
pub fn derivative<R: PolyRing>(f: &R) -> R {
    let terms = f.coefficients().enumerate().skip(1);
    R::from_coefficients(terms.map(|(power, c)| c * R::Field::from_u64(power as u64)))
}

/// `f^exponent`, with 0⁰ = 1.
pub fn power<R: PolyRing>(f: &R, exponent: usize) -> R {
    (0..usize::BITS - exponent.leading_zeros()).rev().fold(R::one(), |power, bit| {
        let square = power.square();
        if exponent >> bit & 1 == 1 { square.times(f) } else { square }
    })
}

/// The lowest `size` coefficients in reverse order: x^(size−1)·f(1/x) if f has no more.
pub fn reversed<R: PolyRing>(f: &R, size: usize) -> R {
    R::from_coefficients((0..size).rev().map(|power| f.coefficient(power)))
}
