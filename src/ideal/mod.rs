//! Fractional ideals of the maximal order, and places.

mod by_type;
mod place;

use alloc::vec::Vec;

pub use place::Place;

use crate::curve::reduced_fraction;
use crate::operators::checked_operator;
use crate::order::{self, Integral};
use crate::ring::{Triangular, Vector, hermite, vector};
use crate::{Curve, Element, Error, PolyRing, Result, limits, poly};

/// A nonzero fractional ideal of a curve's maximal order, in canonical form: a quotient of coprime
/// monic polynomials times a primitive ideal in [`Triangular`] form.
///
/// `*`, `/` and `+` (the sum of ideals) return a [`Result`], since the operands may belong to
/// different curves. They chain: `(&a * &b / &c)?`.
///
/// ```
/// # use cubicff::{Curve, gf3::Gf3Poly};
/// let curve = Curve::<Gf3Poly>::parse("y^3 - y + x^4")?;
/// let prime = curve.ideal(&[curve.x(), curve.y()])?;
/// assert_eq!(prime.pow(4)?, curve.ideal(&[curve.y()])?);
/// assert!((&prime * prime.inverse())?.is_one());
/// # Ok::<(), cubicff::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ideal<R: PolyRing> {
    curve: Curve<R>,
    numerator: R,
    denominator: R,
    primitive: Triangular<R>,
}

impl<R: PolyRing> Curve<R> {
    /// The fractional ideal that the functions generate.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroIdeal`] if none is nonzero, and [`Error::DifferentCurves`].
    pub fn ideal(&self, generators: &[Element<R>]) -> Result<Ideal<R>> {
        generators.iter().try_for_each(|generator| self.check_same(generator.curve()))?;
        let fractions = || generators.iter().filter(|f| !f.is_zero()).map(Element::coordinates);
        let denominator = fractions().fold(R::one(), |common, (_, d)| poly::lcm(&common, d));
        let numerators: Vec<Vector<R>> =
            fractions().map(|(top, d)| vector::scaled(top, &denominator.quotient(d))).collect();
        // Working modulo a polynomial of the ideal keeps degrees down.
        let is_polynomial = |alpha: &&Vector<R>| alpha[1].is_zero() && alpha[2].is_zero();
        let modulus = match numerators.iter().find(is_polynomial) {
            Some(alpha) => alpha[0].clone(),
            None => self.form().norm(numerators.first().ok_or(Error::ZeroIdeal)?),
        };
        let integral = hermite::generated(self.form(), &numerators, &modulus);
        Ok(self.scaled_ideal(integral.split_content(), denominator))
    }

    /// The maximal order, as an ideal.
    pub fn unit_ideal(&self) -> Ideal<R> {
        self.primitive_ideal(Triangular::unit())
    }

    pub(crate) fn primitive_ideal(&self, primitive: Triangular<R>) -> Ideal<R> {
        self.scaled_ideal((R::one(), primitive), R::one())
    }

    /// An integral ideal over a monic denominator.
    pub(crate) fn scaled_ideal(&self, (content, primitive): Integral<R>, over: R) -> Ideal<R> {
        let (numerator, denominator) = reduced_fraction(content, over);
        Ideal { curve: self.clone(), numerator, denominator, primitive }
    }
}

impl<R: PolyRing> Ideal<R> {
    /// The curve of whose maximal order this is an ideal.
    pub fn curve(&self) -> &Curve<R> {
        &self.curve
    }

    /// The canonical basis over GF(q)\[x\], triangular in 1, ρ, ω.
    pub fn basis(&self) -> [Element<R>; 3] {
        self.primitive.rows().map(|row| {
            self.curve.fraction(vector::scaled(&row, &self.numerator), self.denominator.clone())
        })
    }

    /// The numerator and denominator by which the ideal differs from its primitive part.
    pub fn content(&self) -> (&R, &R) {
        (&self.numerator, &self.denominator)
    }

    /// The integral multiple of the ideal that no polynomial of positive degree divides.
    pub fn primitive_part(&self) -> Self {
        self.curve.primitive_ideal(self.primitive.clone())
    }

    /// The basis of the [primitive part](Self::primitive_part) in coordinates.
    pub fn triangular(&self) -> &Triangular<R> {
        &self.primitive
    }

    /// The norm, as a monic numerator and denominator in lowest terms.
    pub fn norm(&self) -> (R, R) {
        let numerator = poly::power(&self.numerator, 3).times(&self.primitive.norm());
        reduced_fraction(numerator, poly::power(&self.denominator, 3))
    }

    /// The degree of the norm, which is that of the ideal's divisor.
    pub fn degree(&self) -> i64 {
        let content = self.numerator.size() as i64 - self.denominator.size() as i64;
        3 * content + self.primitive.norm_degree() as i64
    }

    /// Whether the ideal lies in the maximal order.
    pub fn is_integral(&self) -> bool {
        self.denominator.is_one()
    }

    /// Whether the ideal is the maximal order.
    pub fn is_one(&self) -> bool {
        self.is_integral() && self.numerator.is_one() && self.primitive.is_unit()
    }

    /// Whether a function lies in the ideal.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`].
    pub fn contains(&self, element: &Element<R>) -> Result<bool> {
        self.curve.check_same(element.curve())?;
        let (top, bottom) = element.coordinates();
        let scaled = self
            .curve
            .fraction(vector::scaled(top, &self.denominator), bottom.times(&self.numerator));
        Ok(scaled.is_integral() && self.primitive.contains(scaled.coordinates().0))
    }

    /// Whether `other` is a subset of this ideal: whether this ideal divides it.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`].
    pub fn contains_ideal(&self, other: &Self) -> Result<bool> {
        self.curve.check_same(&other.curve)?;
        let (factor, remainder) = self.content_ratio(other);
        if factor.is_one() && remainder.is_zero() {
            return Ok(self.curve.order().contains(&self.primitive, &other.primitive));
        }
        let inside = |row: &Vector<R>| self.primitive.contains(&vector::scaled(row, &factor));
        Ok(remainder.is_zero() && other.primitive.rows().iter().all(inside))
    }

    /// The inverse.
    pub fn inverse(&self) -> Self {
        let inverse = (self.denominator.clone(), self.curve.order().invert(&self.primitive));
        self.curve.scaled_ideal(inverse, self.numerator.times(self.primitive.minimum()))
    }

    /// A power.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] beyond the [`limits`]. A [`Class`](crate::Class) takes any multiplier.
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let magnitude = exponent.unsigned_abs();
        limits::check_degree(
            "the degree of a power",
            self.height() as u128 * u128::from(magnitude),
        )?;
        Ok(self.power(exponent))
    }

    /// [`Self::pow`] without the limit.
    pub(crate) fn power(&self, exponent: i64) -> Self {
        let base = if exponent < 0 { self.inverse() } else { self.clone() };
        let exponent = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
        let power = order::power(self.curve.order(), &(base.numerator, base.primitive), exponent);
        self.curve.scaled_ideal(power, poly::power(&base.denominator, exponent))
    }

    /// A measure of size that is 0 for the unit ideal alone.
    pub(crate) fn height(&self) -> usize {
        self.numerator.size() + self.denominator.size() + self.primitive.minimum().size() - 3
    }

    /// The product with an ideal of the same curve.
    pub(crate) fn times(&self, other: &Self) -> Self {
        let (content, primitive) = self.curve.order().multiply(&self.primitive, &other.primitive);
        let content = content.times(&self.numerator).times(&other.numerator);
        self.curve.scaled_ideal((content, primitive), self.denominator.times(&other.denominator))
    }

    /// The quotient by an ideal of the same curve.
    pub(crate) fn over(&self, other: &Self) -> Self {
        let order = self.curve.order();
        // The minimum s lies in the divisor, so ⟨s⟩·J₁/J₂ is integral in any case.
        let divides = order.contains(&other.primitive, &self.primitive);
        let scale = if divides { R::one() } else { other.primitive.minimum().clone() };
        let (content, primitive) = order.divide(&scale, &self.primitive, &other.primitive);
        let content = content.times(&self.numerator).times(&other.denominator);
        let denominator = scale.times(&self.denominator).times(&other.numerator);
        self.curve.scaled_ideal((content, primitive), denominator)
    }

    /// The sum with an ideal of the same curve.
    fn plus(&self, other: &Self) -> Self {
        let left = self.numerator.times(&other.denominator);
        let right = other.numerator.times(&self.denominator);
        let scaled =
            |ideal: &Self, by: &R| ideal.primitive.rows().map(|row| vector::scaled(&row, by));
        let modulus =
            left.times(self.primitive.minimum()).gcd(&right.times(other.primitive.minimum()));
        let rows = scaled(self, &left).into_iter().chain(scaled(other, &right));
        let sum = Triangular::span_modulo(rows, &modulus).split_content();
        self.curve.scaled_ideal(sum, self.denominator.times(&other.denominator))
    }

    /// The content of `other` divided by this one's, with remainder.
    fn content_ratio(&self, other: &Self) -> (R, R) {
        other.numerator.times(&self.denominator).div_rem(&other.denominator.times(&self.numerator))
    }
}

checked_operator!(Ideal, Mul, mul, |a, b| Ok(a.times(b)));
checked_operator!(Ideal, Div, div, |a, b| Ok(a.over(b)));
checked_operator!(Ideal, Add, add, |a, b| Ok(a.plus(b)));
