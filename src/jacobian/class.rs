//! Elements of the Jacobian.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Mul;

use num_bigint::{BigInt, BigUint};

use super::{Jacobian, Point};
use crate::divisor::{Effective, Sections};
use crate::group::{self, Group};
use crate::operators::{checked_operator, negation};
use crate::{Curve, Divisor, Ideal, PolyRing};

/// A divisor class of degree zero, in canonical form: `Eq` and `Hash` compare classes.
///
/// `+` and `-` return a [`Result`](crate::Result), since the operands may belong to different
/// curves. They chain: `(&a + &b - &c)?`. Negation and `class * n`, for any integer n, cannot fail.
/// Nothing here runs in constant time.
///
/// ```
/// # use cubicff::{Curve, gf3::Gf3Poly};
/// let jacobian = Curve::<Gf3Poly>::parse("y^3 - y + x^4")?.jacobian();
/// let (p, q) = (jacobian.parse_class("<x, y>")?, jacobian.parse_class("<x, y + 1>")?);
/// assert_eq!((&p + &q - &p)?, q);
/// assert!((p * 4).is_zero());
/// # Ok::<(), cubicff::Error>(())
/// ```
#[derive(Clone)]
pub struct Class<R: PolyRing> {
    jacobian: Jacobian<R>,
    point: Point<R>,
}

impl<R: PolyRing> Class<R> {
    #[inline]
    pub(super) fn new(jacobian: Jacobian<R>, point: Point<R>) -> Self {
        Self { jacobian, point }
    }

    /// The group.
    pub fn jacobian(&self) -> &Jacobian<R> {
        &self.jacobian
    }

    /// The curve.
    #[inline]
    pub fn curve(&self) -> &Curve<R> {
        self.jacobian.curve()
    }

    /// Whether this is the identity.
    pub fn is_zero(&self) -> bool {
        self.jacobian.law().is_identity(&self.point)
    }

    /// Twice the class.
    pub fn double(&self) -> Self {
        self.plus(&self.point)
    }

    /// The finite part of [`Self::divisor`]. Where infinity is totally ramified, this is the
    /// distinguished ideal: the integral ideal of least norm in the class.
    pub fn ideal(&self) -> Ideal<R> {
        self.divisor().ideal().clone()
    }

    /// The representative E, an effective divisor of degree at most g such that the class is that
    /// of E − deg(E)·A, where A is the [base divisor](Jacobian::base_divisor).
    ///
    /// If A is a place, E is the only such divisor of least degree (reduction along A, after Hess).
    /// If the curve has no place of degree 1, E is a fixed choice among those of degree g.
    pub fn divisor(&self) -> Divisor<R> {
        let (law, curve) = (self.jacobian.law(), self.curve());
        let (stored, reduced) = (&law.expanded(&self.point).divisor, curve.reduced());
        let Some(anchor) = &law.anchor else { return stored.to_divisor(curve) };
        let base = Effective::from_divisor(&self.jacobian.base_divisor());
        let shift = base.times(curve.genus(), reduced).plus(&anchor.padding, reduced);
        let module = Sections::of_sum(reduced, stored, &shift).module();
        let chosen = anchor.canonical(&module, module.least_divisor(reduced).0, curve);
        anchor.restore_fibres(&chosen, curve)
    }

    pub(crate) fn point(&self) -> &Point<R> {
        &self.point
    }

    #[inline]
    fn plus(&self, point: &Point<R>) -> Self {
        self.jacobian.wrap(self.jacobian.law().add(&self.point, point))
    }
}

checked_operator!(Class, Add, add, |a, b| Ok(a.plus(&b.point)));
checked_operator!(Class, Sub, sub, |a, b| Ok(a.plus(&a.jacobian.law().negate(&b.point))));
negation!(Class, |a| a.jacobian.wrap(a.jacobian.law().negate(&a.point)));

impl<R: PolyRing> Mul<&BigInt> for &Class<R> {
    type Output = Class<R>;

    fn mul(self, n: &BigInt) -> Class<R> {
        self.jacobian.wrap(group::linear_combination(self.jacobian.law(), [(n, &self.point)]))
    }
}

impl<R: PolyRing> Mul<&BigUint> for &Class<R> {
    type Output = Class<R>;

    fn mul(self, n: &BigUint) -> Class<R> {
        self.jacobian.wrap(group::multiple(self.jacobian.law(), n, &self.point))
    }
}

impl<R: PolyRing, N: Into<BigInt>> Mul<N> for Class<R> {
    type Output = Self;

    fn mul(self, n: N) -> Self {
        &self * &n.into()
    }
}

impl<R: PolyRing> Mul<i64> for &Class<R> {
    type Output = Class<R>;

    fn mul(self, n: i64) -> Class<R> {
        self * &BigInt::from(n)
    }
}

impl<R: PolyRing> PartialEq for Class<R> {
    fn eq(&self, other: &Self) -> bool {
        self.point == other.point && self.curve() == other.curve()
    }
}

impl<R: PolyRing> Eq for Class<R> {}

impl<R: PolyRing> Hash for Class<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.point.hash(state);
    }
}

impl<R: PolyRing> fmt::Debug for Class<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Class").field(&self.point).finish()
    }
}
