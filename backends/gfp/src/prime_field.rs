//! Prime fields.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::hash::Hash;
use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use cubicff_traits::{Field, derive_operators};
use num_bigint::BigUint;
use num_traits::{Inv, One, Zero};
use rand::{Rng, RngCore};

use crate::integer::{is_prime, least_primitive_root};
use crate::montgomery::{Montgomery, NARROW_LIMIT, NARROW_TERMS};

/// The field GF(`P`), for a prime below 2⁶³. Its generator `a` is the least primitive root.
///
/// ```
/// use cubicff_gfp::Gfp;
/// use cubicff_traits::Field;
///
/// type F = Gfp<10007>;
/// assert_eq!((F::from_u64(5004) * F::from_u64(2)).value(), 1);
/// assert_eq!(F::generator().value(), 5);
/// ```
///
/// Any other `P` does not build:
///
/// ```compile_fail,E0080
/// # use cubicff_traits::Field;
/// cubicff_gfp::Gfp::<10005>::from_u64(2);
/// ```
pub type Gfp<const P: u64> = PrimeField<ConstantPrime<P>>;

/// Where a [`PrimeField`] finds its constants.
pub trait PrimeSource: 'static + Copy + Send + Sync + Eq + Hash {
    /// Whether p is known to be below [`NARROW_LIMIT`].
    const NARROW: bool;

    fn modulus() -> Montgomery;

    /// The encoding of 1.
    fn one() -> u64;

    /// See [`Montgomery::encoder`].
    fn encoder() -> u64;

    /// The generator, as an integer.
    fn root() -> u64;
}

/// The marker of [`Gfp`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ConstantPrime<const P: u64>;

impl<const P: u64> ConstantPrime<P> {
    const MODULUS: Montgomery = {
        assert!(P < 1 << 63 && is_prime(P), "Gfp<P> needs a prime P below 2^63");
        Montgomery::new(P)
    };

    // Factoring P − 1 can take some 10⁵ steps.
    #[allow(long_running_const_eval)]
    const ROOT: u64 = least_primitive_root(Self::MODULUS.p);
}

impl<const P: u64> PrimeSource for ConstantPrime<P> {
    const NARROW: bool = P < NARROW_LIMIT;

    #[inline(always)]
    fn modulus() -> Montgomery {
        Self::MODULUS
    }

    #[inline(always)]
    fn one() -> u64 {
        const { Self::MODULUS.encode(1) }
    }

    #[inline(always)]
    fn encoder() -> u64 {
        const { Self::MODULUS.encoder() }
    }

    fn root() -> u64 {
        Self::ROOT
    }
}

/// An element of a prime field, in one word. Name it through [`Gfp`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PrimeField<S>(u64, PhantomData<S>);

impl<S: PrimeSource> PrimeField<S> {
    #[inline(always)]
    fn encoded(word: u64) -> Self {
        Self(word, PhantomData)
    }

    /// The least nonnegative integer in this residue class.
    #[inline]
    pub fn value(self) -> u64 {
        S::modulus().decode(self.0)
    }

    /// The product, with a modulus that a loop has read once.
    #[inline(always)]
    fn product(modulus: Montgomery, x: Self, y: Self) -> u64 {
        if S::NARROW { modulus.reduce_word(x.0 * y.0) } else { modulus.mul(x.0, y.0) }
    }
}

impl<S: PrimeSource> Field for PrimeField<S> {
    const INVERSE_COST: usize = if S::NARROW { 35 } else { 55 };
    const KARATSUBA_THRESHOLD: usize = if S::NARROW { 64 } else { 32 };

    fn characteristic() -> BigUint {
        S::modulus().p.into()
    }

    fn degree() -> usize {
        1
    }

    fn generator() -> Self {
        Self::from_u64(S::root())
    }

    fn coordinates(self) -> Vec<BigUint> {
        vec![self.value().into()]
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        Self::encoded(rng.gen_range(0..S::modulus().p))
    }

    #[inline]
    fn from_u64(integer: u64) -> Self {
        Self::encoded(S::modulus().mul(integer, S::encoder()))
    }

    #[inline]
    fn from_index(index: u64) -> Self {
        let p = S::modulus().p;
        if index < p {
            return Self::from_u64(index);
        }
        Self::from_u64(index) + Self::generator() * Self::from_index(index / p)
    }

    #[inline]
    fn frobenius(self) -> Self {
        self
    }

    #[inline(always)]
    fn dot(left: &[Self], right: &[Self]) -> Self {
        let terms = left.len().min(right.len());
        let mut sum = S::modulus().sum(S::NARROW && terms <= NARROW_TERMS);
        for i in 0..terms {
            sum = sum.plus(left[i].0, right[i].0);
        }
        Self::encoded(sum.reduce())
    }

    #[inline]
    fn add_slice(target: &mut [Self], source: &[Self]) {
        let modulus = S::modulus();
        target.iter_mut().zip(source).for_each(|(t, s)| t.0 = modulus.add(t.0, s.0));
    }

    #[inline]
    fn sub_slice(target: &mut [Self], source: &[Self]) {
        let modulus = S::modulus();
        target.iter_mut().zip(source).for_each(|(t, s)| t.0 = modulus.sub(t.0, s.0));
    }

    #[inline]
    fn add_scaled(target: &mut [Self], factor: Self, source: &[Self]) {
        let modulus = S::modulus();
        for (t, &s) in target.iter_mut().zip(source) {
            t.0 = modulus.add(t.0, Self::product(modulus, factor, s));
        }
    }

    #[inline]
    fn scale_slice(target: &mut [Self], factor: Self) {
        let modulus = S::modulus();
        target.iter_mut().for_each(|t| t.0 = Self::product(modulus, factor, *t));
    }

    #[inline]
    fn convolve(target: &mut [Self], left: &[Self], right: &[Self]) {
        let (short, long) = if left.len() <= right.len() { (left, right) } else { (right, left) };
        if short.len() <= 3 {
            for (shift, &factor) in short.iter().enumerate().take(target.len()) {
                Self::add_scaled(&mut target[shift..], factor, long);
            }
            return;
        }
        // Column by column, so that each coefficient is reduced once.
        let modulus = S::modulus();
        let fits_word =
            S::NARROW && (modulus.p * modulus.p).checked_mul(short.len() as u64).is_some();
        for (k, t) in target.iter_mut().enumerate().take(short.len() + long.len() - 1) {
            t.0 = modulus
                .add(t.0, modulus.sum(fits_word).plus_column(short, long, k, |c| c.0).reduce());
        }
    }
}

impl<S: PrimeSource> Debug for PrimeField<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(formatter)
    }
}

impl<S: PrimeSource> Zero for PrimeField<S> {
    #[inline(always)]
    fn zero() -> Self {
        Self::encoded(0)
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl<S: PrimeSource> One for PrimeField<S> {
    #[inline(always)]
    fn one() -> Self {
        Self::encoded(S::one())
    }
}

impl<S: PrimeSource> Add for PrimeField<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::encoded(S::modulus().add(self.0, other.0))
    }
}

impl<S: PrimeSource> Sub for PrimeField<S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::encoded(S::modulus().sub(self.0, other.0))
    }
}

impl<S: PrimeSource> Neg for PrimeField<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::zero() - self
    }
}

impl<S: PrimeSource> Mul for PrimeField<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::encoded(Self::product(S::modulus(), self, other))
    }
}

impl<S: PrimeSource> Inv for PrimeField<S> {
    type Output = Option<Self>;

    fn inv(self) -> Option<Self> {
        S::modulus().invert(self.0, S::encoder()).map(Self::encoded)
    }
}

derive_operators!([S: PrimeSource] PrimeField<S>);
