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
pub(super) fn crt<R: PolyRing>((r1, m1): (&R, &R), (r2, m2): (&R, &R)) -> R {
    if m1.is_one() {
        return r2.modulo(m2);
    }
    let r1 = r1.modulo(m1);
    let gap = r2.minus(&r1).modulo(m2);
    if gap.is_zero() {
        return r1;
    }
    let (gcd, cofactor) = m1.gcd_cofactor(m2);
    r1 + m1.times(&gap.quotient(&gcd).times(&cofactor).modulo(&m2.quotient(&gcd)))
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
