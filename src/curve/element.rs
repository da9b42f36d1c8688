//! Elements of the function field.

use num_traits::One;

use super::Curve;
use crate::operators::{checked_operator, negation};
use crate::ring::{self, Vector, vector};
use crate::{Error, PolyRing, Result, limits};

/// A function on a curve, in lowest terms.
///
/// `+`, `-`, `*` and `/` return a [`Result`], since the operands may belong to different curves or
/// the divisor be zero. They chain: `(&f * &g + &h)?`.
///
/// ```
/// # use cubicff::{Curve, gf3::Gf3Poly};
/// let curve = Curve::<Gf3Poly>::parse("y^3 - y + x^4")?;
/// let y = curve.y();
/// assert_eq!((&y - &y.pow(3)?)?, curve.x().pow(4)?);
/// assert_eq!(y.inverse()?.to_string(), "(2*y^2 + 1)/x^4");
/// # Ok::<(), cubicff::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Element<R: PolyRing> {
    curve: Curve<R>,
    numerator: Vector<R>,
    denominator: R,
}

impl<R: PolyRing> Curve<R> {
    /// The function Σ `coefficients[j]`·yʲ, for any number of coefficients.
    pub fn element(&self, coefficients: &[R]) -> Element<R> {
        let y = self.y();
        let horner = |sum: Element<R>, c: &R| sum.times(&y).plus(&self.polynomial(c.clone()));
        coefficients.iter().rev().fold(self.polynomial(R::zero()), horner)
    }

    /// The element of the maximal order with these coordinates in the integral basis 1, ρ, ω.
    pub fn element_from_coordinates(&self, coordinates: Vector<R>) -> Element<R> {
        Element { curve: self.clone(), numerator: coordinates, denominator: R::one() }
    }

    /// A polynomial in x, as a function on the curve.
    pub fn polynomial(&self, polynomial: R) -> Element<R> {
        self.element_from_coordinates(vector::scalar(polynomial))
    }

    /// The function x.
    pub fn x(&self) -> Element<R> {
        self.polynomial(R::x())
    }

    /// The function y of the equation as it was given.
    pub fn y(&self) -> Element<R> {
        let (numerator, denominator) = self.0.generator.clone();
        Element { curve: self.clone(), numerator, denominator }
    }

    /// The basis 1, ρ, ω of the maximal order over GF(q)\[x\].
    pub fn integral_basis(&self) -> [Element<R>; 3] {
        vector::diagonal(&R::one()).map(|row| self.element_from_coordinates(row))
    }

    /// `numerator`/`denominator`, for a nonzero denominator.
    pub(crate) fn fraction(&self, numerator: Vector<R>, denominator: R) -> Element<R> {
        let (numerator, denominator) = lowest_terms(numerator, denominator);
        Element { curve: self.clone(), numerator, denominator }
    }
}

impl<R: PolyRing> Element<R> {
    /// The curve on which this is a function.
    pub fn curve(&self) -> &Curve<R> {
        &self.curve
    }

    /// The coordinates in the integral basis 1, ρ, ω, and their monic common denominator.
    pub fn coordinates(&self) -> (&Vector<R>, &R) {
        (&self.numerator, &self.denominator)
    }

    /// The coefficients of 1, y and y², and their monic common denominator.
    pub fn coefficients(&self) -> ([R; 3], R) {
        let (basis, denominator) = &self.curve.0.basis_in_y;
        lowest_terms(vector::apply(&self.numerator, basis), denominator.times(&self.denominator))
    }

    /// Whether this is the zero function.
    pub fn is_zero(&self) -> bool {
        vector::is_zero(&self.numerator)
    }

    /// Whether the function lies in the maximal order.
    pub fn is_integral(&self) -> bool {
        self.denominator.is_one()
    }

    /// The norm to GF(q)(x), as a numerator and a monic denominator in lowest terms.
    pub fn norm(&self) -> (R, R) {
        let denominator = crate::poly::power(&self.denominator, 3);
        reduced_fraction(self.curve.form().norm(&self.numerator), denominator)
    }

    /// The trace to GF(q)(x), as a numerator and a monic denominator in lowest terms.
    pub fn trace(&self) -> (R, R) {
        reduced_fraction(self.curve.form().trace(&self.numerator), self.denominator.clone())
    }

    /// The reciprocal.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`] for the zero function.
    pub fn inverse(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let (adjugate, norm) = self.curve.form().adjugate(&self.numerator);
        Ok(self.curve.fraction(vector::scaled(&adjugate, &self.denominator), norm))
    }

    /// A power, with 0⁰ = 1.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`] for a negative power of zero, and [`Error::TooLarge`] beyond the
    /// [`limits`].
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let base = if exponent < 0 { self.inverse()? } else { self.clone() };
        let exponent = exponent.unsigned_abs();
        limits::check_degree(
            "the degree of a power",
            base.height() as u128 * u128::from(exponent),
        )?;
        let power = ring::power(&base, exponent, Self::times);
        Ok(power.unwrap_or_else(|| self.curve.polynomial(R::one())))
    }

    /// The greater of the degrees of the numerator and the denominator: 0 for constants, and at
    /// most additive in products.
    pub(crate) fn height(&self) -> usize {
        let reduced = self.curve.reduced();
        reduced.to_chart(&reduced.enter(&self.numerator)).0.max(self.denominator.size() - 1)
    }

    /// The constant multiple whose last nonzero coordinate is monic.
    pub(crate) fn monic(self) -> Self {
        let last = self.numerator.iter().rfind(|coordinate| !coordinate.is_zero());
        let unit = R::constant(last.map_or_else(One::one, R::leading));
        Self { numerator: vector::divided(&self.numerator, &unit), ..self }
    }

    /// The sum with a function on the same curve.
    pub(crate) fn plus(&self, other: &Self) -> Self {
        let (d, e) = (&self.denominator, &other.denominator);
        self.curve
            .fraction(vector::combination(e, &self.numerator, d, &other.numerator), d.times(e))
    }

    /// The product with a function on the same curve.
    pub(crate) fn times(&self, other: &Self) -> Self {
        let numerator = self.curve.form().multiply(&self.numerator, &other.numerator);
        self.curve.fraction(numerator, self.denominator.times(&other.denominator))
    }
}

checked_operator!(Element, Add, add, |f, g| Ok(f.plus(g)));
checked_operator!(Element, Sub, sub, |f, g| Ok(f.plus(&-g)));
checked_operator!(Element, Mul, mul, |f, g| Ok(f.times(g)));
checked_operator!(Element, Div, div, |f, g| Ok(f.times(&g.inverse()?)));
negation!(Element, |f| Element { numerator: f.numerator.clone().map(R::neg), ..f.clone() });

/// Cancels common factors and makes the nonzero denominator monic.
pub(super) fn lowest_terms<R: PolyRing>(numerator: Vector<R>, denominator: R) -> (Vector<R>, R) {
    if denominator.is_one() {
        return (numerator, denominator);
    }
    let common = vector::content(&denominator, &numerator).scaled(denominator.leading());
    (vector::divided(&numerator, &common), denominator.quotient(&common))
}

/// Cancels common factors, for a monic denominator.
pub(crate) fn reduced_fraction<R: PolyRing>(numerator: R, denominator: R) -> (R, R) {
    if denominator.is_one() {
        return (numerator, denominator);
    }
    let common = denominator.gcd(&numerator);
    (numerator.quotient(&common), denominator.quotient(&common))
}
