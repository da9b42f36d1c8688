//! Divisors up to fibres of x, in the shape that lattice reduction wants.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::Divisor;
use super::compose::compose;
use crate::order::ReducedForm;
use crate::ring::{self, Triangular, Vector, hermite};
use crate::{Curve, PolyRing};

/// An effective divisor that contains no whole fibre of x. Each divisor differs from exactly one
/// of these by fibres, and all fibres are equivalent to multiples of the pole divisor of x.
///
/// The divisor's ideals J, in the reduced form and in its chart at infinity, are stored as their
/// primitive inverses ⟨s⟩/J: those are the lattices that hold its Riemann-Roch spaces.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Effective<R: PolyRing> {
    pub(crate) finite: Triangular<R>,
    /// `None` rather than the unit ideal.
    pub(crate) infinite: Option<Box<Triangular<R>>>,
}

impl<R: PolyRing> Effective<R> {
    pub(crate) fn zero() -> Self {
        Self::finite(Triangular::unit())
    }

    pub(crate) fn finite(inverse: Triangular<R>) -> Self {
        Self { finite: inverse, infinite: None }
    }

    pub(crate) fn new(finite: Triangular<R>, infinite: Triangular<R>) -> Self {
        Self { finite, infinite: (!infinite.is_unit()).then(|| Box::new(infinite)) }
    }

    /// The divisor of a primitive ideal of the curve's order.
    pub(crate) fn from_ideal(curve: &Curve<R>, ideal: &Triangular<R>) -> Self {
        let reduced = curve.reduced();
        Self::finite(rebased(reduced, curve.order().invert(ideal), ReducedForm::enter))
    }

    pub(crate) fn from_divisor(divisor: &Divisor<R>) -> Self {
        let curve = divisor.curve();
        let finite = Self::from_ideal(curve, divisor.ideal().triangular());
        let coefficients = divisor.infinite_coefficients();
        if coefficients.iter().all(|&n| n == 0) {
            return finite;
        }
        let (chart, places) = (&curve.reduced().chart, curve.infinite_places());
        let terms = || places.iter().map(|p| (p, p.ramification_index() as i64)).zip(coefficients);
        let fibres = terms().map(|((_, e), n)| n.div_euclid(e)).min().unwrap_or(0);
        let infinite = terms().fold(Triangular::unit(), |product, ((place, e), n)| {
            let inverse = hermite::invert(chart, &place.prime().basis.clone().split_content().1);
            let times = |a: &Triangular<R>, b: &Triangular<R>| compose(chart, a, b);
            match ring::power(&inverse, n.abs_diff(fibres * e), times) {
                Some(power) => times(&product, &power),
                None => product,
            }
        });
        Self::new(finite.finite, infinite)
    }

    /// The ideal of the finite part, in the curve's order.
    pub(crate) fn ideal(&self, curve: &Curve<R>) -> Triangular<R> {
        curve.order().invert(&rebased(curve.reduced(), self.finite.clone(), ReducedForm::leave))
    }

    pub(crate) fn to_divisor(&self, curve: &Curve<R>) -> Divisor<R> {
        let infinite: Vec<i64> = self.infinite.as_ref().map_or_else(Vec::new, |inverse| {
            let rows = hermite::invert(&curve.reduced().chart, inverse).rows();
            curve.infinite_places().iter().map(|place| place.valuation_of_integral(&rows)).collect()
        });
        Divisor::from_parts(curve.primitive_ideal(self.ideal(curve)), &infinite)
    }

    pub(crate) fn plus(&self, other: &Self, reduced: &ReducedForm<R>) -> Self {
        let finite = compose(&reduced.form, &self.finite, &other.finite);
        match (&self.infinite, &other.infinite) {
            (Some(left), Some(right)) => Self::new(finite, compose(&reduced.chart, left, right)),
            (only, None) | (None, only) => Self { finite, infinite: only.clone() },
        }
    }

    /// A small multiple.
    pub(crate) fn times(&self, count: usize, reduced: &ReducedForm<R>) -> Self {
        (0..count).fold(Self::zero(), |sum, _| sum.plus(self, reduced))
    }

    pub(crate) fn negated(&self, reduced: &ReducedForm<R>) -> Self {
        let at_infinity =
            |inverse: &Triangular<R>| Box::new(hermite::invert(&reduced.chart, inverse));
        let finite = hermite::invert(&reduced.form, &self.finite);
        Self { finite, infinite: self.infinite.as_deref().map(at_infinity) }
    }

    pub(crate) fn degree(&self) -> usize {
        let degree = |inverse: &Triangular<R>| 3 * (inverse.h00.size() - 1) - inverse.norm_degree();
        degree(&self.finite) + self.infinite.as_deref().map_or(0, degree)
    }

    /// A total order that is the same on every backend.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        self.finite.compare(&other.finite).then_with(|| match (&self.infinite, &other.infinite) {
            (Some(left), Some(right)) => left.compare(right),
            (left, right) => left.is_some().cmp(&right.is_some()),
        })
    }
}

/// The same ideal in the other of the two bases.
fn rebased<R: PolyRing>(
    reduced: &ReducedForm<R>,
    ideal: Triangular<R>,
    convert: fn(&ReducedForm<R>, &Vector<R>) -> Vector<R>,
) -> Triangular<R> {
    if reduced.is_order_basis() {
        return ideal;
    }
    Triangular::span_modulo([2, 1].map(|i| convert(reduced, &ideal.row(i))), &ideal.h00)
}
