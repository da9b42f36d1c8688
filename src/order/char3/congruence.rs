//! Congruences that the paper's hypotheses make solvable.
//!
//! These return a polynomial for any input, so the formulas have no failing case to handle.

use crate::PolyRing;

/// The least x with `b`·x ≡ gcd(`b`, `modulus`): the inverse of a unit.
pub(super) fn inverse<R: PolyRing>(b: &R, modulus: &R) -> R {
    b.modulo(modulus).gcd_cofactor(modulus).1
}

/// `a`/`b` modulo `modulus`, for a unit `b`.
pub(super) fn ratio<R: PolyRing>(a: &R, b: &R, modulus: &R) -> R {
    let a = a.modulo(modulus);
    if a.is_zero() || b.is_one() { a } else { a.times(&inverse(b, modulus)).modulo(modulus) }
}
