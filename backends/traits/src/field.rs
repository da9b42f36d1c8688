//! The [`Field`] trait.

use alloc::vec::Vec;
use core::fmt::Debug;
use core::hash::Hash;
use core::ops::{AddAssign, MulAssign, Neg, Sub, SubAssign};

use num_bigint::BigUint;
use num_traits::{Inv, One, Pow, Zero};
use rand::RngCore;

/// A finite field GF(q), q = pⁿ, chosen by its type.
///
/// # Laws
///
/// - `+`, `-` and `*` make a commutative ring with `zero() != one()`, and `x.inv()` is `None`
///   exactly when `x` is zero.
/// - `Eq` and `Hash` see the value, never its encoding.
/// - 1, a, …, aⁿ⁻¹ is a basis over GF(p), where a is the [`generator`](Self::generator), and
///   [`coordinates`](Self::coordinates) are taken in it.
/// - An override of a provided method returns what the default returns.
pub trait Field:
    'static
    + Copy
    + Send
    + Sync
    + Debug
    + Eq
    + Hash
    + Zero
    + One
    + Neg<Output = Self>
    + Sub<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + Inv<Output = Option<Self>>
    + Pow<u64, Output = Self>
{
    /// Roughly how many products an inversion costs. It steers algorithms, never results.
    const INVERSE_COST: usize = 100;

    /// The number of coefficients from which Karatsuba's method beats [`convolve`](Self::convolve).
    const KARATSUBA_THRESHOLD: usize = 16;

    /// The prime p.
    fn characteristic() -> BigUint;

    /// The degree n over GF(p).
    fn degree() -> usize;

    /// The root `a` of the field's modulus. It need not generate the multiplicative group.
    fn generator() -> Self;

    /// The n coefficients, each below p, of this element as a polynomial in `a`, constant first.
    fn coordinates(self) -> Vec<BigUint>;

    /// A uniformly random element, zero included.
    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self;

    /// The number of elements q.
    fn order() -> BigUint {
        Pow::pow(Self::characteristic(), Self::degree())
    }

    /// The image of an integer.
    fn from_u64(integer: u64) -> Self {
        let bits = u64::BITS - integer.leading_zeros();
        from_bits((0..bits).rev().map(|bit| integer >> bit & 1 == 1))
    }

    /// The image of an integer of any size.
    fn from_biguint(integer: &BigUint) -> Self {
        match u64::try_from(integer) {
            Ok(small) => Self::from_u64(small),
            Err(_) => from_bits((0..integer.bits()).rev().map(|bit| integer.bit(bit))),
        }
    }

    /// Σ cᵢ·aⁱ, for any number of integers cᵢ of any size.
    fn from_coordinates(coordinates: &[BigUint]) -> Self {
        let generator = Self::generator();
        let horner = |sum: Self, c: &BigUint| sum * generator + Self::from_biguint(c);
        coordinates.iter().rev().fold(Self::zero(), horner)
    }

    /// The element whose coordinates are the base-p digits of `index`, so that `0..q` lists the
    /// field in the same order on every backend.
    fn from_index(mut index: u64) -> Self {
        let Ok(p) = u64::try_from(Self::characteristic()) else {
            return Self::from_u64(index);
        };
        let (mut sum, mut power) = (Self::zero(), Self::one());
        while index > 0 {
            sum += power * Self::from_u64(index % p);
            power *= Self::generator();
            index /= p;
        }
        sum
    }

    /// x².
    #[inline]
    fn square(self) -> Self {
        self * self
    }

    /// xᵉ for an exponent of any size, with 0⁰ = 1.
    fn pow_big(self, exponent: &BigUint) -> Self {
        (0..exponent.bits()).rev().fold(Self::one(), |power, bit| {
            let square = power.square();
            if exponent.bit(bit) { square * self } else { square }
        })
    }

    /// xᵖ.
    fn frobenius(self) -> Self {
        self.pow_big(&Self::characteristic())
    }

    /// The unique p-th root: in characteristic 3, the cube root.
    fn inverse_frobenius(self) -> Self {
        (1..Self::degree()).fold(self, |power, _| power.frobenius())
    }

    /// Σ `left[i]·right[i]` over the shorter slice. An override can reduce once, at the end.
    #[inline]
    fn dot(left: &[Self], right: &[Self]) -> Self {
        let products = left.iter().zip(right).map(|(&l, &r)| l * r);
        products.reduce(|sum, product| sum + product).unwrap_or_else(Self::zero)
    }

    /// `target[i] += source[i]` over the shorter slice.
    #[inline]
    fn add_slice(target: &mut [Self], source: &[Self]) {
        target.iter_mut().zip(source).for_each(|(t, &s)| *t += s);
    }

    /// `target[i] -= source[i]` over the shorter slice.
    #[inline]
    fn sub_slice(target: &mut [Self], source: &[Self]) {
        target.iter_mut().zip(source).for_each(|(t, &s)| *t -= s);
    }

    /// `target[i] += factor·source[i]` over the shorter slice: the inner loop of division, of
    /// gcds and of lattice reduction, where up to a third of `source` is zero.
    #[inline]
    fn add_scaled(target: &mut [Self], factor: Self, source: &[Self]) {
        for (t, &s) in target.iter_mut().zip(source) {
            if !s.is_zero() {
                *t += factor * s;
            }
        }
    }

    /// `target[i] *= factor`.
    #[inline]
    fn scale_slice(target: &mut [Self], factor: Self) {
        for t in target.iter_mut().filter(|t| !t.is_zero()) {
            *t *= factor;
        }
    }

    /// `target[i + j] += left[i]·right[j]` wherever `i + j` is an index of `target`.
    #[inline]
    fn convolve(target: &mut [Self], left: &[Self], right: &[Self]) {
        for (i, &factor) in left.iter().enumerate().take(target.len()) {
            if factor.is_one() {
                Self::add_slice(&mut target[i..], right);
            } else if !factor.is_zero() {
                Self::add_scaled(&mut target[i..], factor, right);
            }
        }
    }

    /// Inverts every nonzero entry and leaves the zeros, with one inversion (Montgomery's trick).
    fn invert_slice(values: &mut [Self]) {
        let mut prefixes = smallvec::SmallVec::<[Self; 4]>::with_capacity(values.len());
        let mut nonzero = values.iter().filter(|value| !value.is_zero());
        let Some(&first) = nonzero.next() else { return };
        let product = nonzero.fold(first, |product, &value| {
            prefixes.push(product);
            product * value
        });
        let Some(mut inverse) = product.inv() else { return };
        for value in values.iter_mut().rev().filter(|value| !value.is_zero()) {
            match prefixes.pop() {
                Some(prefix) => (*value, inverse) = (inverse * prefix, inverse * *value),
                None => *value = inverse,
            }
        }
    }
}

/// The image of the integer with these bits, most significant first.
fn from_bits<F: Field>(bits: impl Iterator<Item = bool>) -> F {
    bits.fold(F::zero(), |sum, bit| if bit { sum + sum + F::one() } else { sum + sum })
}
