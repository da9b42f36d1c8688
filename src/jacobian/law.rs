//! The group law on canonical representatives.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::hash::BuildHasher;

use foldhash::quality::FixedState;
use num_traits::{Inv, Zero};
use rand::RngCore;

use super::anchor::Anchor;
use super::genus3::{Pencil, PendingSum, Quartic};
use super::random;
use crate::divisor::{Effective, Sections};
use crate::group::Group;
use crate::{Curve, Field, PolyRing};

/// A class without its handle on the curve.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Point<R: PolyRing> {
    /// Every class of degree 3 on a [`Quartic`].
    Pencil(Pencil<R::Field>),
    /// The distinguished ideal where infinity is totally ramified, and otherwise the divisor that
    /// the [`Anchor`] picks.
    Divisor(Effective<R>),
}

/// The Jacobian of a curve, as a [`Group`].
#[derive(Debug)]
pub(crate) struct Law<R: PolyRing> {
    pub(super) curve: Curve<R>,
    /// `None` where infinity is totally ramified: there the weights alone single out one function.
    pub(super) anchor: Option<Anchor<R>>,
    quartic: Option<Quartic<R::Field>>,
    identity: Point<R>,
}

impl<R: PolyRing> Law<R> {
    pub(super) fn new(curve: &Curve<R>) -> Self {
        let anchor = (!curve.reduced().is_totally_ramified()).then(|| Anchor::new(curve));
        let (quartic, identity) =
            (Quartic::new(curve.reduced()), Point::Divisor(Effective::zero()));
        let law = Self { curve: curve.clone(), anchor, quartic, identity };
        Self { identity: law.class_of(&Effective::zero()), ..law }
    }

    /// The class of a divisor whose degree is a multiple of 3, or is made so by a totally ramified
    /// infinite place, less the multiple of the poles of x that has the same degree.
    pub(super) fn class_of(&self, divisor: &Effective<R>) -> Point<R> {
        let reduced = self.curve.reduced();
        self.point(&match &self.anchor {
            Some(anchor) => Sections::of_sum(reduced, divisor, &anchor.minus_padding),
            None => Sections::new(reduced, divisor),
        })
    }

    /// The stored divisor. With an [`Anchor`] it is equivalent to the class less the padding.
    pub(super) fn divisor<'a>(&self, point: &'a Point<R>) -> Cow<'a, Effective<R>> {
        match (point, &self.quartic) {
            (Point::Divisor(divisor), _) => Cow::Borrowed(divisor),
            (Point::Pencil(pencil), Some(quartic)) => {
                Cow::Owned(Effective::finite(quartic.lattice(pencil, self.curve.reduced())))
            }
            (Point::Pencil(_), None) => unreachable!("only a quartic makes pencils"),
        }
    }

    pub(super) fn is_identity(&self, point: &Point<R>) -> bool {
        *point == self.identity
    }

    fn point(&self, sections: &Sections<'_, R>) -> Point<R> {
        if let Some(anchor) = &self.anchor {
            return Point::Divisor(anchor.canonical(sections, &self.curve));
        }
        match self.quartic.as_ref().and_then(|_| Pencil::from_sections(sections)) {
            Some(pencil) => Point::Pencil(pencil),
            None => Point::Divisor(sections.least_divisor()),
        }
    }

    /// The sum by lattice reduction, which takes any operands.
    #[inline(never)]
    fn add_divisors(&self, left: &Point<R>, right: &Point<R>) -> Point<R> {
        if self.is_identity(left) || self.is_identity(right) {
            return if self.is_identity(left) { right } else { left }.clone();
        }
        let (reduced, left, right) =
            (self.curve.reduced(), self.divisor(left), self.divisor(right));
        self.point(&match self.anchor.as_ref().filter(|anchor| !anchor.padding.finite.is_unit()) {
            // Doubling has a formula of its own, which padding one operand first would lose.
            Some(anchor) if left == right => {
                Sections::of_sum(reduced, &left.plus(&right, reduced), &anchor.padding)
            }
            Some(anchor) => Sections::of_sum(reduced, &left.plus(&anchor.padding, reduced), &right),
            None => Sections::of_sum(reduced, &left, &right),
        })
    }
}

impl<R: PolyRing> Group for Law<R> {
    type Element = Point<R>;

    fn identity(&self) -> Point<R> {
        self.identity.clone()
    }

    fn add(&self, left: &Point<R>, right: &Point<R>) -> Point<R> {
        if let (Some(quartic), Point::Pencil(p), Point::Pencil(q)) = (&self.quartic, left, right) {
            let pending = quartic.start(p, q);
            if let Some(inverse) = pending.determinant.inv() {
                return Point::Pencil(quartic.finish(&pending, inverse));
            }
        }
        self.add_divisors(left, right)
    }

    fn negate(&self, point: &Point<R>) -> Point<R> {
        if let (Some(quartic), Point::Pencil(pencil)) = (&self.quartic, point) {
            return Point::Pencil(quartic.negate(pencil));
        }
        let (reduced, divisor) = (self.curve.reduced(), self.divisor(point));
        match &self.anchor {
            Some(anchor) => self.class_of(&divisor.plus(&anchor.padding, reduced).negated(reduced)),
            None => self.class_of(&divisor.negated(reduced)),
        }
    }

    fn random(&self, rng: &mut dyn RngCore) -> Point<R> {
        self.class_of(&random::divisor(&self.curve, self.anchor.as_ref(), rng))
    }

    fn hash_up_to_sign(&self, point: &Point<R>) -> Option<u64> {
        let hasher = FixedState::default();
        self.quartic.as_ref().map(|_| match point {
            Point::Pencil(pencil) => hasher.hash_one(pencil.conic()),
            _ => hasher.hash_one(point).min(hasher.hash_one(self.negate(point))),
        })
    }

    fn add_batch<'a>(&self, sums: &mut [Point<R>], addend: impl Fn(usize) -> &'a Point<R>) {
        let sharing_pays = R::Field::INVERSE_COST > 3;
        let Some(quartic) = self.quartic.as_ref().filter(|_| sharing_pays) else {
            return sums
                .iter_mut()
                .enumerate()
                .for_each(|(i, sum)| *sum = self.add(sum, addend(i)));
        };
        let start = |(i, sum): (usize, &Point<R>)| match (sum, addend(i)) {
            (Point::Pencil(p), Point::Pencil(q)) => Some(quartic.start(p, q)),
            _ => None,
        };
        let pending: Vec<_> = sums.iter().enumerate().map(start).collect();
        let determinant = |sum: &Option<PendingSum<_>>| {
            sum.as_ref().map_or_else(Zero::zero, |sum| sum.determinant)
        };
        let mut inverses: Vec<R::Field> = pending.iter().map(determinant).collect();
        R::Field::invert_slice(&mut inverses);
        for (i, sum) in sums.iter_mut().enumerate() {
            *sum = match &pending[i] {
                Some(pending) if !inverses[i].is_zero() => {
                    Point::Pencil(quartic.finish(pending, inverses[i]))
                }
                _ => self.add_divisors(sum, addend(i)),
            };
        }
    }
}
