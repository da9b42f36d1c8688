//! The [`PolyRing`] trait.

use core::fmt::Debug;
use core::hash::Hash;
use core::mem::swap;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use num_traits::{Inv, One, Zero};
use rand::RngCore;

use crate::Field;

/// The polynomial ring GF(q)\[x\], as the algorithms need it.
///
/// [`DensePoly`](crate::DensePoly) implements it over every [`Field`]. A backend with a better
/// encoding supplies the operators and the five required methods, and overrides what it can speed
/// up. Operators take their left operand by value; [`plus`](Self::plus), [`minus`](Self::minus)
/// and [`times`](Self::times) borrow both.
///
/// # Laws
///
/// - Sums and products are those of the [`coefficient`](Self::coefficient) sequences.
/// - `Eq` and `Hash` see the value, never its encoding.
/// - An override of a provided method returns what the default returns.
///
/// No method panics. Dividing by zero leaves everything in the remainder, as a = 0·0 + a.
pub trait PolyRing:
    'static
    + Clone
    + Send
    + Sync
    + Debug
    + Eq
    + Hash
    + Zero
    + One
    + Neg<Output = Self>
    + Sub<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
{
    /// The field of coefficients.
    type Field: Field;

    /// The polynomial with these coefficients, constant first. Trailing zeros are dropped.
    fn from_coefficients(coefficients: impl IntoIterator<Item = Self::Field>) -> Self;

    /// The degree plus one, and 0 for the zero polynomial.
    fn size(&self) -> usize;

    /// The coefficient of `x^power`, which is zero beyond the degree.
    fn coefficient(&self, power: usize) -> Self::Field;

    /// `self += factor·x^shift·other`.
    fn add_multiple(&mut self, factor: Self::Field, shift: usize, other: &Self);

    /// The product.
    fn times(&self, other: &Self) -> Self;

    /// As [`add_multiple`](Self::add_multiple), when the caller no longer cares about the terms
    /// below `x^floor`: each of those may or may not be updated.
    #[inline]
    fn add_multiple_above(
        &mut self,
        factor: Self::Field,
        shift: usize,
        other: &Self,
        floor: usize,
    ) {
        let _ = floor;
        self.add_multiple(factor, shift, other);
    }

    /// `self += coefficient·x^power`.
    #[inline]
    fn add_term(&mut self, coefficient: Self::Field, power: usize) {
        self.add_multiple(coefficient, power, &Self::one());
    }

    /// The constant polynomial.
    #[inline]
    fn constant(value: Self::Field) -> Self {
        Self::from_coefficients([value])
    }

    /// `coefficient·x^power`.
    fn monomial(coefficient: Self::Field, power: usize) -> Self {
        let mut monomial = Self::zero();
        monomial.add_term(coefficient, power);
        monomial
    }

    /// The variable x.
    fn x() -> Self {
        Self::monomial(Self::Field::one(), 1)
    }

    /// A uniformly random polynomial of degree below `size`.
    fn random<G: RngCore + ?Sized>(size: usize, rng: &mut G) -> Self {
        Self::from_coefficients((0..size).map(|_| Self::Field::random(rng)))
    }

    /// The degree, or `None` for zero, which so compares below every other degree.
    #[inline]
    fn degree(&self) -> Option<usize> {
        self.size().checked_sub(1)
    }

    /// Whether the polynomial lies in the field; zero does.
    #[inline]
    fn is_constant(&self) -> bool {
        self.size() <= 1
    }

    /// The leading coefficient, or zero for the zero polynomial.
    #[inline]
    fn leading(&self) -> Self::Field {
        self.coefficient(self.size().saturating_sub(1))
    }

    /// The coefficients, from the constant to the leading one.
    fn coefficients(&self) -> impl DoubleEndedIterator<Item = Self::Field> + ExactSizeIterator {
        (0..self.size()).map(|power| self.coefficient(power))
    }

    /// The sum.
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.clone() + other
    }

    /// The difference.
    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self.clone() - other
    }

    /// The square.
    #[inline]
    fn square(&self) -> Self {
        self.times(self)
    }

    /// `self *= factor`.
    fn scale(&mut self, factor: Self::Field) {
        *self = self.times(&Self::constant(factor));
    }

    /// The multiple by a constant.
    #[inline]
    fn scaled(mut self, factor: Self::Field) -> Self {
        self.scale(factor);
        self
    }

    /// The monic multiple, or zero for zero.
    fn monic(self) -> Self {
        let leading = self.leading();
        if leading.is_one() {
            return self;
        }
        self.scaled(leading.inv().unwrap_or(leading))
    }

    /// The product with `x^shift`.
    fn shifted_up(&self, shift: usize) -> Self {
        let mut shifted = Self::zero();
        shifted.add_multiple(Self::Field::one(), shift, self);
        shifted
    }

    /// The quotient by `x^shift`.
    fn shifted_down(&self, shift: usize) -> Self {
        Self::from_coefficients((shift..self.size()).map(|power| self.coefficient(power)))
    }

    /// The remainder modulo `x^size`.
    fn truncated(&self, size: usize) -> Self {
        Self::from_coefficients(self.coefficients().take(size))
    }

    /// Σ `x^offsets[j]·parts[j](x³)`. With offsets distinct modulo 3 this packs a vector into one
    /// polynomial, whose leading term is the vector's pivot in lattice reduction.
    fn interleave(parts: [&Self; 3], offsets: [usize; 3]) -> Self {
        let mut sum = Self::zero();
        for (part, offset) in parts.into_iter().zip(offsets) {
            let zero = Self::Field::zero();
            let spread = Self::from_coefficients(part.coefficients().flat_map(|c| [c, zero, zero]));
            sum.add_multiple(Self::Field::one(), offset, &spread);
        }
        sum
    }

    /// The polynomial of every third coefficient from `offset` on: one part of
    /// [`interleave`](Self::interleave).
    fn every_third(&self, offset: usize) -> Self {
        Self::from_coefficients((offset..self.size()).step_by(3).map(|i| self.coefficient(i)))
    }

    /// The quotient and the remainder.
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (mut quotient, mut remainder) = (Self::zero(), self.clone());
        if let Some(inverse) = divisor.leading().inv() {
            while let Some(shift) = remainder.size().checked_sub(divisor.size()) {
                let factor = remainder.leading() * inverse;
                remainder.add_multiple(-factor, shift, divisor);
                quotient.add_term(factor, shift);
            }
        }
        (quotient, remainder)
    }

    /// The quotient, without the remainder.
    #[inline]
    fn quotient(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).0
    }

    /// The remainder.
    #[inline]
    fn modulo(&self, modulus: &Self) -> Self {
        self.div_rem(modulus).1
    }

    /// Whether `multiple` is a multiple of this polynomial.
    #[inline]
    fn divides(&self, multiple: &Self) -> bool {
        multiple.modulo(self).is_zero()
    }

    /// The monic greatest common divisor; gcd(0, 0) = 0.
    fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_constant() {
            a = a.modulo(&b);
            swap(&mut a, &mut b);
        }
        if b.is_zero() { a.monic() } else { Self::one() }
    }

    /// The monic gcd d and the cofactor u of least degree with u·`self` ≡ d modulo `other`.
    fn gcd_cofactor(&self, other: &Self) -> (Self, Self) {
        crate::poly::euclid::gcd_cofactor(self, other)
    }
}
