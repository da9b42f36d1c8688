//! Congruences that the paper's hypotheses make solvable.
//!
//! These return a polynomial for any input, so the formulas have no failing case to handle.

use core::iter::successors;

use crate::{PolyRing, poly};

/// The least x with `b`·x ≡ gcd(`b`, `modulus`): the inverse of a unit.
pub(super) fn inverse<R: PolyRing>(b: &R, modulus: &R) -> R {
    b.modulo(modulus).gcd_cofactor(modulus).1
}

/// `a`/`b` modulo `modulus`, for a unit `b`.
pub(super) fn ratio<R: PolyRing>(a: &R, b: &R, modulus: &R) -> R {
    let a = a.modulo(modulus);
    if a.is_zero() || b.is_one() { a } else { a.times(&inverse(b, modulus)).modulo(modulus) }
}

/// The x with x ≡ r₁ modulo m₁ and x ≡ r₂ modulo m₂. The moduli may share a factor, modulo which
/// the residues agree.
pub(super) fn crt<R: PolyRing>(first: (&R, &R), second: (&R, &R)) -> R {
    poly::crt(first, second).unwrap_or_else(R::zero)
}

/// The moduli of Newton's iteration: after `known`, each is the part of `target` that divides the
/// `order`-th power of the one before.
pub(super) fn precisions<R: PolyRing>(
    known: R,
    order: usize,
    target: &R,
) -> impl Iterator<Item = R> {
    let next = move |last: &R| {
        let unfinished = last.size() < target.size();
        let next = unfinished.then(|| poly::power(last, order).gcd(target))?;
        (next.size() > last.size()).then_some(next)
    };
    successors(next(&known), next)
}
