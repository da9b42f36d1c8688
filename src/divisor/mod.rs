//! Divisors and their Riemann-Roch spaces.

mod compose;
mod effective;
mod gauge;
mod module;
mod riemann_roch;
mod sections;

use alloc::vec::Vec;
use core::array;

pub(crate) use effective::Effective;
pub(crate) use gauge::Gauge;
pub(crate) use module::Module;
pub use riemann_roch::RiemannRochSpace;
pub(crate) use sections::Sections;

use crate::operators::{checked_operator, negation};
use crate::ring::{Triangular, vector};
use crate::{Curve, Element, Error, Ideal, Place, PolyRing, Result};

/// The greatest coefficient of an infinite place. It keeps every degree within an `i64`.
const MAX_COEFFICIENT: u32 = u32::MAX;

/// A formal sum of places: a fractional ideal for the finite ones, and an integer for each infinite
/// one.
///
/// `+` and `-` return a [`Result`], since the operands may belong to different curves. They chain:
/// `(&d + &e - &f)?`.
///
/// ```
/// # use cubicff::{Curve, gf3::Gf3Poly};
/// let curve = Curve::<Gf3Poly>::parse("y^3 - y + x^4")?;
/// let space = curve.infinite_places()[0].divisor().multiple(4)?.riemann_roch()?;
/// assert!(space.basis().map(|f| f.to_string()).eq(["1", "x", "y"]));
/// # Ok::<(), cubicff::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Divisor<R: PolyRing> {
    ideal: Ideal<R>,
    /// Zero beyond the last infinite place.
    infinite: [i64; 3],
}

impl<R: PolyRing> Curve<R> {
    /// The divisor with no places.
    pub fn zero_divisor(&self) -> Divisor<R> {
        self.unit_ideal().divisor()
    }

    /// The canonical divisor div(dx), of degree 2g − 2: the different minus twice the poles of x.
    pub fn canonical_divisor(&self) -> Divisor<R> {
        // The inverse different is the dual of the order under the trace form.
        let form = self.form();
        let traces = vector::diagonal(&R::one()).map(|e| form.matrix(&e).map(|f| form.trace(&f)));
        let (dual, discriminant) = vector::invert(&traces);
        let dual = Triangular::span_modulo(dual, &discriminant).split_content();
        // At most one infinite place ramifies, and it takes the rest of the discriminant's degree.
        let exponent = (2 * self.genus() + 4 + 1 - discriminant.size()) as i64;
        let coefficient =
            |&(e, _): &(usize, usize)| if e > 1 { exponent } else { 0 } - 2 * e as i64;
        let infinite: Vec<i64> =
            self.splitting_at_infinity().signature().iter().map(coefficient).collect();
        Divisor::from_parts(self.scaled_ideal(dual, discriminant.monic()).inverse(), &infinite)
    }

    /// The poles of x, a divisor of degree 3.
    pub(crate) fn fibre_at_infinity(&self) -> Divisor<R> {
        let signature = self.splitting_at_infinity().signature();
        let infinite: Vec<i64> = signature.iter().map(|&(e, _)| e as i64).collect();
        Divisor::from_parts(self.unit_ideal(), &infinite)
    }
}

impl<R: PolyRing> Ideal<R> {
    /// The divisor of the ideal's prime factors.
    pub fn divisor(&self) -> Divisor<R> {
        Divisor::from_parts(self.clone(), &[])
    }
}

impl<R: PolyRing> Place<R> {
    /// The place as a divisor.
    pub fn divisor(&self) -> Divisor<R> {
        let ideal = self.ideal().unwrap_or_else(|| self.curve().unit_ideal());
        Divisor { ideal, infinite: array::from_fn(|i| i64::from(self.infinite_index() == Some(i))) }
    }
}

impl<R: PolyRing> Element<R> {
    /// The principal divisor: zeros minus poles.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroFunction`].
    pub fn divisor(&self) -> Result<Divisor<R>> {
        let places = self.curve().infinite_places();
        let infinite: Vec<i64> = places.iter().map(|p| self.valuation(p)).collect::<Result<_>>()?;
        Ok(Divisor::from_parts(self.curve().ideal(core::slice::from_ref(self))?, &infinite))
    }
}

impl<R: PolyRing> Divisor<R> {
    /// The curve of which this is a divisor.
    pub fn curve(&self) -> &Curve<R> {
        self.ideal.curve()
    }

    /// The finite part, as the product of its places.
    pub fn ideal(&self) -> &Ideal<R> {
        &self.ideal
    }

    /// The coefficients of [`Curve::infinite_places`].
    pub fn infinite_coefficients(&self) -> &[i64] {
        &self.infinite[..=self.curve().unit_rank()]
    }

    /// The degree.
    pub fn degree(&self) -> i64 {
        let signature = self.curve().splitting_at_infinity().signature();
        let infinite = signature.iter().zip(self.infinite).map(|(&(_, f), n)| f as i64 * n);
        self.ideal.degree() + infinite.sum::<i64>()
    }

    /// Whether no coefficient is negative.
    pub fn is_effective(&self) -> bool {
        self.ideal.is_integral() && self.infinite.iter().all(|&n| n >= 0)
    }

    /// The coefficient of a place.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`].
    pub fn coefficient(&self, place: &Place<R>) -> Result<i64> {
        self.curve().check_same(place.curve())?;
        Ok(self.coefficient_of(place))
    }

    /// The places with their nonzero coefficients: the finite ones as in [`Ideal::factor`], then
    /// the infinite ones.
    ///
    /// # Errors
    ///
    /// As [`Ideal::factor`].
    pub fn support(&self) -> Result<Vec<(Place<R>, i64)>> {
        let infinite = self.curve().infinite_places().into_iter().zip(self.infinite);
        Ok(self.ideal.factor()?.into_iter().chain(infinite.filter(|&(_, n)| n != 0)).collect())
    }

    /// A multiple.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] beyond the [`limits`](crate::limits).
    pub fn multiple(&self, factor: i64) -> Result<Self> {
        Self::checked(self.ideal.pow(factor)?, self.infinite.map(|n| n.saturating_mul(factor)))
    }

    /// The coefficient of a place of the same curve.
    pub(crate) fn coefficient_of(&self, place: &Place<R>) -> i64 {
        place.infinite_index().map_or_else(|| self.ideal.exponent(place), |i| self.infinite[i])
    }

    /// The sum with a small multiple of a divisor of the same curve.
    pub(crate) fn plus_multiple(&self, factor: i64, other: &Self) -> Self {
        let infinite = array::from_fn(|i| self.infinite[i] + factor * other.infinite[i]);
        Self { ideal: self.ideal.times(&other.ideal.power(factor)), infinite }
    }

    pub(crate) fn from_parts(ideal: Ideal<R>, infinite: &[i64]) -> Self {
        Self { ideal, infinite: array::from_fn(|i| infinite.get(i).copied().unwrap_or(0)) }
    }

    fn checked(ideal: Ideal<R>, infinite: [i64; 3]) -> Result<Self> {
        if infinite.iter().any(|n| n.unsigned_abs() > u64::from(MAX_COEFFICIENT)) {
            let what = "the coefficient of an infinite place";
            return Err(Error::TooLarge { what, limit: MAX_COEFFICIENT as usize });
        }
        Ok(Self { ideal, infinite })
    }
}

checked_operator!(Divisor, Add, add, |d, e| {
    Divisor::checked(d.ideal.times(&e.ideal), array::from_fn(|i| d.infinite[i] + e.infinite[i]))
});
checked_operator!(Divisor, Sub, sub, |d, e| {
    Divisor::checked(d.ideal.over(&e.ideal), array::from_fn(|i| d.infinite[i] - e.infinite[i]))
});
negation!(Divisor, |d| Divisor { ideal: d.ideal.inverse(), infinite: d.infinite.map(|n| -n) });
