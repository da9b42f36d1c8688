//! The element type.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::hint::select_unpredictable as select;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use cubicff_traits::Field;
use num_bigint::BigUint;
use num_traits::{Inv, One, Pow, Zero};
use rand::{Rng, RngCore};

use crate::tables::{Conversions, code_of_one};
use crate::{Error, Modulus, TableConfig, slices};

/// An element of the field that `C` names, stored as its logarithm in two bytes.
///
/// # Panics
///
/// If the field is left to run time, making a nonzero element or asking for the size of the field
/// panics until [`configure`](Self::configure) has succeeded.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct TableField<C: TableConfig> {
    code: u16,
    config: PhantomData<C>,
}

impl<C: TableConfig> TableField<C> {
    pub(crate) const ONE: u16 = code_of_one(C::MAX_ORDER);

    /// Chooses the field for the rest of the process. Repeating the same choice is harmless.
    ///
    /// # Errors
    ///
    /// If `C` already stands for another modulus, or bounds the size below that of this field.
    pub fn configure(modulus: &Modulus) -> Result<(), Error> {
        if modulus.order() > C::MAX_ORDER {
            return Err(Error::TooLarge);
        }
        let chosen = C::tables().fill(&C::MODULUS.unwrap_or(*modulus), Self::ONE);
        if chosen.modulus == *modulus { Ok(()) } else { Err(Error::AlreadyConfigured) }
    }

    /// The modulus of the field.
    pub fn modulus() -> &'static Modulus {
        &Self::conversions().modulus
    }

    #[inline]
    fn conversions() -> &'static Conversions {
        C::tables().conversions().unwrap_or_else(Self::first_use)
    }

    #[cold]
    fn first_use() -> &'static Conversions {
        let modulus = C::MODULUS.expect("a run-time field must be configured before it is used");
        C::tables().fill(&modulus, Self::ONE)
    }

    #[inline(always)]
    const fn new(code: u16) -> Self {
        Self { code, config: PhantomData }
    }

    /// The logarithm of a nonzero element.
    #[inline(always)]
    pub(crate) fn exponent(self) -> Option<u16> {
        self.code.checked_sub(Self::ONE)
    }

    fn index(self) -> u64 {
        self.exponent().map_or(0, |k| Self::conversions().indices[usize::from(k)].into())
    }

    /// The power with an exponent that is positive, though it may be given modulo q − 1.
    #[inline]
    fn positive_power(self, exponent: u32) -> Self {
        self.exponent().map_or(self, |k| {
            let power = u32::from(k) * exponent % u32::from(C::tables().units());
            Self::new(Self::ONE + power as u16)
        })
    }
}

impl<C: TableConfig> Field for TableField<C> {
    const INVERSE_COST: usize = 1;
    const KARATSUBA_THRESHOLD: usize = 128;

    fn characteristic() -> BigUint {
        Self::modulus().characteristic().into()
    }

    fn degree() -> usize {
        Self::modulus().degree()
    }

    fn generator() -> Self {
        match Self::modulus().coefficients() {
            &[constant, _] => -Self::from_u64(constant),
            _ => Self::from_index(Self::modulus().characteristic()),
        }
    }

    fn coordinates(self) -> Vec<BigUint> {
        let (index, prime) = (self.index(), Self::modulus().characteristic());
        (0..Self::degree() as u32).map(|place| (index / prime.pow(place) % prime).into()).collect()
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        let codes = &Self::conversions().codes;
        Self::new(codes[rng.gen_range(0..codes.len() as u32) as usize])
    }

    #[inline]
    fn from_u64(integer: u64) -> Self {
        let Conversions { modulus, codes, .. } = Self::conversions();
        Self::new(codes[(integer % modulus.characteristic()) as usize])
    }

    #[inline]
    fn from_index(index: u64) -> Self {
        let Conversions { modulus, codes, .. } = Self::conversions();
        if index < codes.len() as u64 {
            return Self::new(codes[index as usize]);
        }
        let prime = modulus.characteristic();
        Self::from_index(index / prime) * Self::generator() + Self::from_u64(index)
    }

    #[inline]
    fn frobenius(self) -> Self {
        self.positive_power(Self::modulus().characteristic() as u32)
    }

    #[inline]
    fn inverse_frobenius(self) -> Self {
        let Conversions { modulus, codes, .. } = Self::conversions();
        self.positive_power(codes.len() as u32 / modulus.characteristic() as u32)
    }

    #[inline]
    fn add_scaled(target: &mut [Self], factor: Self, source: &[Self]) {
        slices::add_scaled(target, factor, source);
    }

    #[inline]
    fn add_slice(target: &mut [Self], source: &[Self]) {
        slices::add(target, source);
    }

    #[inline]
    fn sub_slice(target: &mut [Self], source: &[Self]) {
        slices::add_scaled(target, -Self::one(), source);
    }

    #[inline]
    fn convolve(target: &mut [Self], left: &[Self], right: &[Self]) {
        slices::convolve(target, left, right);
    }

    #[inline]
    fn scale_slice(target: &mut [Self], factor: Self) {
        slices::scale(target, factor);
    }

    #[inline]
    fn invert_slice(values: &mut [Self]) {
        values.iter_mut().for_each(|value| *value = value.inv().unwrap_or(*value));
    }
}

impl<C: TableConfig> Debug for TableField<C> {
    /// Shows the argument of [`Field::from_index`].
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{}", self.index())
    }
}

impl<C: TableConfig> Zero for TableField<C> {
    #[inline(always)]
    fn zero() -> Self {
        Self::new(0)
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.code == 0
    }
}

impl<C: TableConfig> One for TableField<C> {
    #[inline(always)]
    fn one() -> Self {
        // Arithmetic relies on this: whoever holds a nonzero element has filled tables.
        Self::conversions();
        Self::new(Self::ONE)
    }

    #[inline(always)]
    fn is_one(&self) -> bool {
        self.code == Self::ONE
    }
}

impl<C: TableConfig> Inv for TableField<C> {
    type Output = Option<Self>;

    #[inline]
    fn inv(self) -> Option<Self> {
        let k = self.exponent()?;
        Some(Self::new(Self::ONE + select(k == 0, 0, C::tables().units() - k)))
    }
}

impl<C: TableConfig> Pow<u64> for TableField<C> {
    type Output = Self;

    #[inline]
    fn pow(self, exponent: u64) -> Self {
        if exponent == 0 {
            return Self::one();
        }
        self.positive_power((exponent % Self::conversions().indices.len() as u64) as u32)
    }
}

impl<C: TableConfig> Neg for TableField<C> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(C::tables().negative(Self::ONE, self.code))
    }
}

macro_rules! operator {
    ($Op:ident, $op:ident, $OpAssign:ident, $op_assign:ident, |$x:ident, $y:ident| $body:expr) => {
        impl<C: TableConfig> $Op for TableField<C> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, $y: Self) -> Self {
                let $x = self;
                Self::new($body)
            }
        }

        impl<C: TableConfig> $OpAssign for TableField<C> {
            #[inline(always)]
            fn $op_assign(&mut self, other: Self) {
                *self = self.$op(other);
            }
        }
    };
}

operator!(Add, add, AddAssign, add_assign, |x, y| C::tables().sum(Self::ONE, x.code, y.code));
operator!(Sub, sub, SubAssign, sub_assign, |x, y| x.add(y.neg()).code);
operator!(Mul, mul, MulAssign, mul_assign, |x, y| C::tables().product(Self::ONE, x.code, y.code));
