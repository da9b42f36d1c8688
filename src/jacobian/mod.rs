//! The Jacobian: the group of divisor classes of degree zero.

mod anchor;
mod class;
mod genus3;
mod law;
mod random;

use alloc::sync::Arc;
use alloc::vec::Vec;

use num_bigint::BigInt;
use rand::RngCore;

pub use class::Class;
pub(crate) use law::{Law, Point};

use crate::divisor::Effective;
use crate::group::{self, Group};
use crate::{Curve, Divisor, Ideal, Place, PolyRing, Result};

/// The group of divisor classes of degree zero, of order h = L(1).
///
/// A divisor D of any degree stands for the class of D − deg(D)·A, where A is the
/// [base divisor](Self::base_divisor), of degree 1. Where infinity is totally ramified, A is the
/// infinite place and this is the ideal class group. Elsewhere a principal ideal need not have the
/// class zero, since its generator has zeros and poles at infinity too.
///
/// A `Jacobian` is a cheap handle, like its [`Curve`].
#[derive(Clone, Debug)]
pub struct Jacobian<R: PolyRing>(Arc<Law<R>>);

impl<R: PolyRing> Curve<R> {
    /// The Jacobian. Unless infinity is totally ramified this searches for a few places, so keep it.
    pub fn jacobian(&self) -> Jacobian<R> {
        Jacobian(Arc::new(Law::new(self)))
    }
}

impl<R: PolyRing> Jacobian<R> {
    /// The curve.
    pub fn curve(&self) -> &Curve<R> {
        &self.0.curve
    }

    /// The identity.
    pub fn zero(&self) -> Class<R> {
        self.wrap(self.0.identity())
    }

    /// The divisor A of degree 1 that classes are measured from: the first infinite place of degree
    /// 1, or else a fixed finite one, or else a fixed combination of places of small degree.
    pub fn base_divisor(&self) -> Divisor<R> {
        let add =
            |sum: Divisor<R>, (place, n): (Place<R>, i64)| sum.plus_multiple(n, &place.divisor());
        self.base_terms().into_iter().fold(self.curve().zero_divisor(), add)
    }

    /// The class of an ideal's divisor.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`](crate::Error::DifferentCurves).
    pub fn class(&self, ideal: &Ideal<R>) -> Result<Class<R>> {
        self.divisor_class(&ideal.divisor())
    }

    /// The class of D − deg(D)·A.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`](crate::Error::DifferentCurves).
    pub fn divisor_class(&self, divisor: &Divisor<R>) -> Result<Class<R>> {
        let (law, curve) = (self.law(), self.curve());
        curve.check_same(divisor.curve())?;
        let finite = Effective::from_ideal(curve, divisor.ideal().triangular());
        let Some(anchor) = &law.anchor else { return Ok(self.wrap(law.class_of(&finite))) };

        // Large coefficients are cheaper as multiples of classes. Each term is padded by a multiple
        // of one place to a degree divisible by 3, and the paddings add up to a multiple of 3 times it.
        let infinite = curve.infinite_places().into_iter().zip(divisor.infinite_coefficients());
        let degree = BigInt::from(divisor.degree());
        let places = (infinite.map(|(place, &n)| (place, BigInt::from(n))))
            .chain(self.base_terms().into_iter().map(|(place, n)| (place, -n * &degree)));
        let mut terms: Vec<(Effective<R>, BigInt)> = places
            .filter(|(_, n)| *n != BigInt::ZERO)
            .map(|(place, n)| (Effective::from_divisor(&place.divisor()), n))
            .collect();
        terms.push((finite, BigInt::from(1)));
        let residue = |term: &Effective<R>| 2 * term.degree() % 3;
        let padding: BigInt = terms.iter().map(|(term, n)| n * residue(term)).sum();
        let (reduced, unit) = (curve.reduced(), &anchor.unit);
        let padded = |term: &Effective<R>, count: usize| {
            law.class_of(&term.plus(&unit.times(count, reduced), reduced))
        };
        let mut points: Vec<(BigInt, Point<R>)> =
            terms.iter().map(|(term, n)| (n.clone(), padded(term, residue(term)))).collect();
        points.push((-padding / 3, padded(unit, 2)));
        Ok(self.wrap(group::linear_combination(law, points.iter().map(|(n, point)| (n, point)))))
    }

    /// A nearly uniform random class. A seeded generator gives the same class every time.
    pub fn random(&self, rng: &mut impl RngCore) -> Class<R> {
        self.wrap(self.0.random(rng))
    }

    /// Σ nᵢ·cᵢ, with the doublings shared between the terms.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`](crate::Error::DifferentCurves).
    pub fn linear_combination(&self, terms: &[(BigInt, Class<R>)]) -> Result<Class<R>> {
        terms.iter().try_for_each(|(_, class)| self.curve().check_same(class.curve()))?;
        let terms = terms.iter().map(|(n, class)| (n, class.point()));
        Ok(self.wrap(group::linear_combination(self.law(), terms)))
    }

    /// The sum of each pair. In genus 3 the sums share one field inversion.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`](crate::Error::DifferentCurves).
    pub fn add_pairs(&self, pairs: &[(Class<R>, Class<R>)]) -> Result<Vec<Class<R>>> {
        let mut classes = pairs.iter().flat_map(|(left, right)| [left, right]);
        classes.try_for_each(|class| self.curve().check_same(class.curve()))?;
        let mut sums: Vec<Point<R>> = pairs.iter().map(|(left, _)| left.point().clone()).collect();
        self.0.add_batch(&mut sums, |i| pairs[i].1.point());
        Ok(sums.into_iter().map(|sum| self.wrap(sum)).collect())
    }

    pub(crate) fn law(&self) -> &Law<R> {
        &self.0
    }

    #[inline]
    pub(crate) fn wrap(&self, point: Point<R>) -> Class<R> {
        Class::new(self.clone(), point)
    }

    fn base_terms(&self) -> Vec<(Place<R>, i64)> {
        match &self.0.anchor {
            Some(anchor) => anchor.base.clone(),
            None => self.curve().infinite_places().into_iter().map(|place| (place, 1)).collect(),
        }
    }
}
