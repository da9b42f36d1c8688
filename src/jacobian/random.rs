//! Random divisor classes.

use num_bigint::BigUint;
use num_traits::Pow;
use rand::RngCore;

use super::anchor::Anchor;
use crate::divisor::Effective;
use crate::ring::hermite;
use crate::{Curve, Field, PolyRing};

/// A divisor in a nearly uniform class, for [`Law::class_of`](super::law::Law::class_of).
///
/// It is a sum of random places of a degree d with √(qᵈ) ≥ 8(g + 2). By Weil's bound a nontrivial
/// character averages under 1/2 on these, and under about 1/√(qᵈ) for large q. They are enough to
/// carry twice the entropy of the group, and at least eight.
pub(super) fn divisor<R: PolyRing>(
    curve: &Curve<R>,
    anchor: Option<&Anchor<R>>,
    rng: &mut dyn RngCore,
) -> Effective<R> {
    let (reduced, q) = (curve.reduced(), R::Field::order());
    let enough = BigUint::from(8 * (curve.genus() + 2)).pow(2_u8);
    let degree = (1_usize..).find(|&d| Pow::pow(&q, d) >= enough).unwrap_or(1);
    let mut sum = Effective::zero();
    for _ in 0..2 * curve.genus() / degree + 8 {
        let inverse = hermite::invert(&reduced.form, &reduced.form.random_prime(degree, rng));
        sum = sum.plus(&Effective::finite(inverse), reduced);
    }
    match anchor {
        Some(anchor) => sum.plus(&anchor.unit.times(2 * sum.degree() % 3, reduced), reduced),
        None => sum,
    }
}
