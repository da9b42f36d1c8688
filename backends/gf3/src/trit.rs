//! The prime field.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use cubicff_traits::Field;
use num_bigint::BigUint;
use num_traits::{Inv, One, Pow, Zero};
use rand::{Rng, RngCore};

/// An element of GF(3). Its generator is −1, the root of the Conway polynomial a + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Trit(i8);

impl Trit {
    pub(crate) const ONE: Self = Self(1);
    pub(crate) const MINUS_ONE: Self = Self(-1);

    /// From two bits, of which `negative` implies `nonzero`.
    #[inline(always)]
    pub(crate) fn from_bits(nonzero: bool, negative: bool) -> Self {
        Self(i8::from(nonzero) | -i8::from(negative))
    }

    /// The two bits, each as 0 or −1.
    #[inline(always)]
    pub(crate) fn masks(self) -> (i8, i8) {
        (-(self.0 & 1), self.0 >> 7)
    }

    /// The residue 0, 1 or 2.
    #[inline]
    pub(crate) fn digit(self) -> u8 {
        self.0.rem_euclid(3) as u8
    }
}

impl Field for Trit {
    const INVERSE_COST: usize = 0;

    fn characteristic() -> BigUint {
        3u8.into()
    }

    fn degree() -> usize {
        1
    }

    fn generator() -> Self {
        Self::MINUS_ONE
    }

    fn coordinates(self) -> Vec<BigUint> {
        vec![self.digit().into()]
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        Self(rng.gen_range(-1..=1))
    }

    #[inline]
    fn from_u64(integer: u64) -> Self {
        Self([0, 1, -1][(integer % 3) as usize])
    }

    #[inline]
    fn frobenius(self) -> Self {
        self
    }

    #[inline]
    fn add_scaled(target: &mut [Self], factor: Self, source: &[Self]) {
        target.iter_mut().zip(source).for_each(|(t, &s)| *t += factor * s);
    }

    #[inline]
    fn invert_slice(_: &mut [Self]) {}
}

impl Zero for Trit {
    #[inline(always)]
    fn zero() -> Self {
        Self(0)
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl One for Trit {
    #[inline(always)]
    fn one() -> Self {
        Self::ONE
    }
}

impl Inv for Trit {
    type Output = Option<Self>;

    #[inline(always)]
    fn inv(self) -> Option<Self> {
        (self.0 != 0).then_some(self)
    }
}

impl Pow<u64> for Trit {
    type Output = Self;

    #[inline]
    fn pow(self, exponent: u64) -> Self {
        match exponent {
            0 => Self::ONE,
            _ if exponent % 2 == 1 => self,
            _ => self * self,
        }
    }
}

impl Neg for Trit {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Add for Trit {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // x + x = −x, and any other sum is the integer one.
        Self(core::hint::select_unpredictable(self == other, -self.0, self.0 + other.0))
    }
}

impl Sub for Trit {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Mul for Trit {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }
}

assign_operators!([] Trit);
