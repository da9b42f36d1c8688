//! Polynomials as arrays of coefficients, over any field.

use core::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use num_traits::{One, Zero};
use smallvec::SmallVec;

use crate::{Field, PolyRing, karatsuba};

// The larger operations stay out of line: every field compiles all of the mathematics again, and
// inlining them there doubles the build time.

/// A polynomial stored as its coefficients, up to `INLINE` of them without allocating.
///
/// A larger `INLINE` suits fields whose elements are a few bytes wide.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct DensePoly<F: Field, const INLINE: usize = 12> {
    /// Constant first; the last is nonzero.
    terms: SmallVec<[F; INLINE]>,
}

impl<F: Field, const INLINE: usize> DensePoly<F, INLINE> {
    #[inline]
    fn from_slice(terms: &[F]) -> Self {
        Self { terms: SmallVec::from_slice(terms) }
    }

    #[inline]
    fn zeros(size: usize) -> Self {
        Self { terms: SmallVec::from_elem(F::zero(), size) }
    }

    #[inline]
    fn trim(&mut self) {
        let size = self.terms.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1);
        self.terms.truncate(size);
    }

    #[inline]
    fn trimmed(mut self) -> Self {
        self.trim();
        self
    }

    /// The coefficients, padded with zeros to at least `size`.
    #[inline]
    fn padded(&mut self, size: usize) -> &mut [F] {
        if self.terms.len() < size {
            self.terms.resize(size, F::zero());
        }
        &mut self.terms
    }

    /// Long division in place, which leaves the remainder below the quotient. Without
    /// `keep_remainder` only the terms that decide the quotient are updated.
    #[inline(never)]
    fn divide_terms(terms: &mut [F], divisor: &[F], keep_remainder: bool) {
        let Some((&leading, tail)) = divisor.split_last() else { return };
        let inverse = if leading.is_one() { None } else { leading.inv() };
        for shift in (0..terms.len() - tail.len()).rev() {
            let (lower, upper) = terms.split_at_mut(shift + tail.len());
            if upper[0].is_zero() {
                continue;
            }
            if let Some(inverse) = inverse {
                upper[0] *= inverse;
            }
            let skipped = if keep_remainder { 0 } else { tail.len().saturating_sub(shift) };
            F::add_scaled(&mut lower[shift + skipped..], -upper[0], &tail[skipped..]);
        }
    }

    /// The result of [`Self::divide_terms`], or `None` if the quotient is zero.
    #[inline]
    fn divided(&self, divisor: &Self, keep_remainder: bool) -> Option<Self> {
        (1..=self.size()).contains(&divisor.size()).then(|| {
            let mut work = self.clone();
            Self::divide_terms(&mut work.terms, &divisor.terms, keep_remainder);
            work
        })
    }
}

impl<F: Field, const INLINE: usize> PolyRing for DensePoly<F, INLINE> {
    type Field = F;

    #[inline]
    fn from_coefficients(coefficients: impl IntoIterator<Item = F>) -> Self {
        Self { terms: coefficients.into_iter().collect() }.trimmed()
    }

    #[inline(never)]
    fn constant(value: F) -> Self {
        Self::from_slice(&[value]).trimmed()
    }

    #[inline]
    fn size(&self) -> usize {
        self.terms.len()
    }

    #[inline]
    fn coefficient(&self, power: usize) -> F {
        self.terms.get(power).copied().unwrap_or_else(F::zero)
    }

    #[inline]
    fn add_multiple(&mut self, factor: F, shift: usize, other: &Self) {
        self.add_multiple_above(factor, shift, other, 0);
    }

    #[inline(never)]
    fn add_multiple_above(&mut self, factor: F, shift: usize, other: &Self, floor: usize) {
        let skipped = floor.saturating_sub(shift);
        if skipped >= other.size() {
            return;
        }
        let target = &mut self.padded(shift + other.size())[shift + skipped..];
        if factor.is_one() {
            F::add_slice(target, &other.terms[skipped..]);
        } else {
            F::add_scaled(target, factor, &other.terms[skipped..]);
        }
        self.trim();
    }

    #[inline]
    fn add_term(&mut self, coefficient: F, power: usize) {
        self.padded(power + 1)[power] += coefficient;
        self.trim();
    }

    #[inline(never)]
    fn times(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        let mut product = Self::zeros(self.size() + other.size() - 1);
        karatsuba::add_product(&mut product.terms, &self.terms, &other.terms);
        product
    }

    #[inline(never)]
    fn scale(&mut self, factor: F) {
        if factor.is_zero() {
            self.terms.clear();
        } else if !factor.is_one() {
            F::scale_slice(&mut self.terms, factor);
        }
    }

    #[inline(never)]
    fn shifted_down(&self, shift: usize) -> Self {
        Self::from_slice(self.terms.get(shift..).unwrap_or_default())
    }

    #[inline(never)]
    fn interleave(parts: [&Self; 3], offsets: [usize; 3]) -> Self {
        let nonzero = || parts.into_iter().zip(offsets).filter(|(part, _)| !part.is_zero());
        let size = nonzero().map(|(part, offset)| offset + 3 * part.size() - 2).max();
        let mut sum = Self::zeros(size.unwrap_or(0));
        for (part, offset) in nonzero() {
            for (slot, &c) in sum.terms[offset..].iter_mut().step_by(3).zip(&part.terms) {
                *slot = if slot.is_zero() { c } else { *slot + c };
            }
        }
        sum.trimmed()
    }

    #[inline(never)]
    fn every_third(&self, offset: usize) -> Self {
        let source = self.terms.get(offset..).unwrap_or_default();
        let mut part = Self::zeros(source.len().div_ceil(3));
        part.terms.iter_mut().zip(source.chunks(3)).for_each(|(slot, chunk)| *slot = chunk[0]);
        part.trim();
        part
    }

    #[inline(never)]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let Some(mut work) = self.divided(divisor, true) else {
            return (Self::zero(), self.clone());
        };
        let quotient = work.shifted_down(divisor.size() - 1);
        work.terms.truncate(divisor.size() - 1);
        (quotient, work.trimmed())
    }

    #[inline(never)]
    fn quotient(&self, divisor: &Self) -> Self {
        let work = self.divided(divisor, false);
        work.map_or_else(Self::zero, |work| work.shifted_down(divisor.size() - 1))
    }

    #[inline(never)]
    fn modulo(&self, modulus: &Self) -> Self {
        let Some(mut work) = self.divided(modulus, true) else { return self.clone() };
        work.terms.truncate(modulus.size() - 1);
        work.trimmed()
    }
}

impl<F: Field, const INLINE: usize> Clone for DensePoly<F, INLINE> {
    // The derived clone would copy term by term.
    #[inline(never)]
    fn clone(&self) -> Self {
        Self::from_slice(&self.terms)
    }
}

impl<F: Field, const INLINE: usize> Zero for DensePoly<F, INLINE> {
    #[inline]
    fn zero() -> Self {
        Self { terms: SmallVec::new() }
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }
}

impl<F: Field, const INLINE: usize> One for DensePoly<F, INLINE> {
    #[inline]
    fn one() -> Self {
        Self::constant(F::one())
    }

    #[inline]
    fn is_one(&self) -> bool {
        matches!(self.terms[..], [constant] if constant.is_one())
    }
}

impl<F: Field, const INLINE: usize> Neg for DensePoly<F, INLINE> {
    type Output = Self;

    #[inline(never)]
    fn neg(mut self) -> Self {
        self.terms.iter_mut().for_each(|c| *c = -*c);
        self
    }
}

impl<F: Field, const INLINE: usize> Mul for DensePoly<F, INLINE> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.times(&other)
    }
}

macro_rules! termwise_operator {
    ($Op:ident, $op:ident, $OpAssign:ident, $op_assign:ident, $kernel:ident) => {
        impl<F: Field, const INLINE: usize> $OpAssign<&Self> for DensePoly<F, INLINE> {
            #[inline(never)]
            fn $op_assign(&mut self, other: &Self) {
                F::$kernel(self.padded(other.size()), &other.terms);
                self.trim();
            }
        }

        impl<F: Field, const INLINE: usize> $Op<&Self> for DensePoly<F, INLINE> {
            type Output = Self;

            #[inline]
            fn $op(mut self, other: &Self) -> Self {
                self.$op_assign(other);
                self
            }
        }

        impl<F: Field, const INLINE: usize> $Op for DensePoly<F, INLINE> {
            type Output = Self;

            #[inline]
            fn $op(self, other: Self) -> Self {
                self.$op(&other)
            }
        }
    };
}

termwise_operator!(Add, add, AddAssign, add_assign, add_slice);
termwise_operator!(Sub, sub, SubAssign, sub_assign, sub_slice);
