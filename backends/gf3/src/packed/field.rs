//! The element type.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::iter::once;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use cubicff_traits::{Field, PolyRing};
use generic_array::GenericArray;
use num_bigint::BigUint;
use num_traits::{Inv, One, Pow, Zero};
use rand::RngCore;
use typenum::Unsigned;

use super::parameters::Parameters;
use super::{Capacity, ModulusChoice, PackedConfig};
use crate::kernel::{self, LinearMap, MAX_SHORT_DEGREE};
use crate::trits::{self, Trits, WORD};
use crate::{Error, Gf3Poly, MAX_DEGREE, Trit, modulus};

type Words<C> = <<C as PackedConfig>::MaxDegree as Capacity>::Words;

/// An element of the field GF(3ⁿ) that `C` names, in 16 bytes for every 64 coordinates.
///
/// # Panics
///
/// If the field is left to run time, whatever depends on the modulus panics until
/// [`configure`](Self::configure) has succeeded.
#[derive(Clone, Copy)]
pub struct PackedField<C: PackedConfig> {
    /// Zero from the degree on.
    words: GenericArray<Trits, Words<C>>,
}

impl<C: PackedConfig> PackedField<C> {
    const WORDS: usize = Words::<C>::USIZE;

    /// Chooses the field for the rest of the process. Repeating the same choice is harmless.
    ///
    /// # Errors
    ///
    /// If the modulus is not irreducible or does not fit, or `C` already stands for another.
    pub fn configure(modulus: &Gf3Poly) -> Result<(), Error> {
        let modulus = modulus::checked(modulus, C::MaxDegree::USIZE.min(MAX_DEGREE))?;
        if C::MODULUS == ModulusChoice::RunTime {
            C::setup().0.call_once(|| Parameters::new(modulus.clone()));
        }
        if *Self::modulus() == modulus { Ok(()) } else { Err(Error::AlreadyConfigured) }
    }

    /// The monic modulus of the field.
    pub fn modulus() -> &'static Gf3Poly {
        &Self::parameters().modulus
    }

    #[inline(always)]
    fn parameters() -> &'static Parameters {
        const { assert!(C::MaxDegree::USIZE <= MAX_DEGREE, "the degree must be at most 1024") };
        C::setup().0.get().unwrap_or_else(Self::first_use)
    }

    #[cold]
    fn first_use() -> &'static Parameters {
        C::setup().0.get().unwrap_or_else(|| {
            let modulus = fixed_modulus(C::MODULUS, C::MaxDegree::USIZE);
            C::setup().0.call_once(|| Parameters::new(modulus))
        })
    }

    #[inline(always)]
    fn from_fn(word: impl Fn(usize) -> Trits) -> Self {
        let mut words = GenericArray::default();
        words.iter_mut().enumerate().for_each(|(index, slot)| *slot = word(index));
        Self { words }
    }

    #[inline(always)]
    fn from_word(word: Trits) -> Self {
        Self::from_fn(|index| if index == 0 { word } else { Trits::ZERO })
    }

    fn from_poly(poly: &Gf3Poly) -> Self {
        let remainder = poly.modulo(Self::modulus());
        Self::from_fn(|index| remainder.words().get(index).copied().unwrap_or_default())
    }

    fn trits(&self) -> impl Iterator<Item = Trit> {
        (0..Self::degree()).map(|power| trits::coefficient(&self.words, power))
    }

    /// Whether an unreduced product fits one word.
    #[inline(always)]
    fn is_short() -> bool {
        Self::WORDS == 1 && Self::degree() <= MAX_SHORT_DEGREE
    }

    #[inline]
    fn image(&self, map: &LinearMap) -> Self {
        let mut image = Self::zero();
        kernel::add_image(&mut image.words, map, &self.words);
        image
    }

    /// Σ left·right, reduced once.
    fn sum_of_products<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)>) -> Self {
        let (degree, reduction) = (Self::degree(), &Self::parameters().reduction);
        if Self::is_short() {
            let pairs = pairs.map(|(left, right)| (left.words[0], right.words[0]));
            return Self::from_word(kernel::short_dot(pairs, reduction));
        }
        let mut halves = GenericArray::<[Trits; 2], Words<C>>::default();
        let (wide, used) = (halves.as_flattened_mut(), degree.div_ceil(WORD));
        for (left, right) in pairs {
            let target = &mut wide[..(2 * degree - 1).div_ceil(WORD)];
            kernel::add_product(target, &left.words[..used], &right.words[..used]);
        }
        let high = Self::from_fn(|index| trits::window(wide, degree + index * WORD));
        let mut sum = Self::from_fn(|index| match degree.saturating_sub(index * WORD) {
            size @ ..WORD => wide[index].truncated(size),
            _ => wide[index],
        });
        kernel::add_image(&mut sum.words, reduction, &high.words);
        sum
    }
}

/// Panics on a configuration that has yet to be configured, or that is wrong in itself, which
/// [`packed_config!`](crate::packed_config) never declares.
fn fixed_modulus(choice: ModulusChoice, degree: usize) -> Gf3Poly {
    let modulus = match choice {
        ModulusChoice::RunTime => panic!("a run-time field must be configured before it is used"),
        ModulusChoice::Default => modulus::default_modulus(degree),
        ModulusChoice::Terms(terms) => {
            let sum = terms.iter().fold(Gf3Poly::zero(), |sum, &(coefficient, power)| {
                sum + Gf3Poly::monomial(Trit::from_u64(coefficient.rem_euclid(3) as u64), power)
            });
            modulus::of_degree(degree, &sum)
        }
    };
    modulus.unwrap_or_else(|error| panic!("{error}"))
}

impl<C: PackedConfig> Field for PackedField<C> {
    const INVERSE_COST: usize = 12;
    const KARATSUBA_THRESHOLD: usize = if Self::WORDS == 1 { 12 } else { 4 };

    fn characteristic() -> BigUint {
        3u8.into()
    }

    #[inline(always)]
    fn degree() -> usize {
        match C::MODULUS {
            ModulusChoice::RunTime => Self::parameters().degree,
            _ => C::MaxDegree::USIZE,
        }
    }

    fn generator() -> Self {
        Self::from_poly(&Gf3Poly::x())
    }

    fn coordinates(self) -> Vec<BigUint> {
        self.trits().map(|trit| trit.digit().into()).collect()
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        Self::from_poly(&Gf3Poly::random(Self::degree(), rng))
    }

    #[inline]
    fn from_u64(integer: u64) -> Self {
        Self::from_word(Trits::constant(Trit::from_u64(integer)))
    }

    fn from_coordinates(coordinates: &[BigUint]) -> Self {
        Self::from_poly(&Gf3Poly::from_coefficients(coordinates.iter().map(Trit::from_biguint)))
    }

    fn from_index(index: u64) -> Self {
        let rests = core::iter::successors(Some(index), |&rest| (rest >= 3).then_some(rest / 3));
        Self::from_poly(&Gf3Poly::from_coefficients(rests.map(Trit::from_u64)))
    }

    #[inline]
    fn frobenius(self) -> Self {
        self.image(&Self::parameters().cube)
    }

    #[inline]
    fn inverse_frobenius(self) -> Self {
        self.image(&Self::parameters().cube_root)
    }

    #[inline]
    fn dot(left: &[Self], right: &[Self]) -> Self {
        Self::sum_of_products(left.iter().zip(right))
    }

    fn convolve(target: &mut [Self], left: &[Self], right: &[Self]) {
        if left.is_empty() || right.is_empty() {
            return;
        }
        for (power, slot) in target.iter_mut().enumerate().take(left.len() + right.len() - 1) {
            let last = power.min(right.len() - 1);
            let pairs = left[power - last..].iter().zip(right[..=last].iter().rev());
            *slot += Self::sum_of_products(pairs);
        }
    }
}

impl<C: PackedConfig> PartialEq for PackedField<C> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.words == other.words
    }
}

impl<C: PackedConfig> Eq for PackedField<C> {}

impl<C: PackedConfig> Hash for PackedField<C> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        Trits::hash_slice(&self.words, state);
    }
}

impl<C: PackedConfig> Debug for PackedField<C> {
    /// Lists the coordinates up to the last nonzero one.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Gf3Poly::from_words(&self.words).fmt(formatter)
    }
}

impl<C: PackedConfig> Zero for PackedField<C> {
    #[inline(always)]
    fn zero() -> Self {
        Self::from_word(Trits::ZERO)
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.words.iter().all(|word| word.nonzero == 0)
    }
}

impl<C: PackedConfig> One for PackedField<C> {
    #[inline(always)]
    fn one() -> Self {
        Self::from_word(Trits::ONE)
    }
}

impl<C: PackedConfig> Inv for PackedField<C> {
    type Output = Option<Self>;

    #[inline]
    fn inv(mut self) -> Option<Self> {
        let Parameters { degree, reversed_tail, .. } = Self::parameters();
        (!self.is_zero()).then(|| {
            let words = &mut self.words[..degree.div_ceil(WORD)];
            kernel::invert(words, reversed_tail.words(), *degree);
            self
        })
    }
}

impl<C: PackedConfig> Pow<u64> for PackedField<C> {
    type Output = Self;

    fn pow(self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self::one(), |power, bit| {
            if exponent >> bit & 1 == 1 { power.square() * self } else { power.square() }
        })
    }
}

impl<C: PackedConfig> Neg for PackedField<C> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::from_fn(|index| -self.words[index])
    }
}

impl<C: PackedConfig> Add for PackedField<C> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::from_fn(|index| self.words[index] + other.words[index])
    }
}

impl<C: PackedConfig> Sub for PackedField<C> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::from_fn(|index| self.words[index] - other.words[index])
    }
}

impl<C: PackedConfig> Mul for PackedField<C> {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        if Self::is_short() {
            let reduction = &Self::parameters().reduction;
            Self::from_word(kernel::short_product(self.words[0], other.words[0], reduction))
        } else {
            Self::sum_of_products(once((&self, &other)))
        }
    }
}

assign_operators!([C: PackedConfig] PackedField<C>);
