//! The operators and conversions that `ark_ff::Field` demands.

use core::cmp::Ordering;
use core::fmt::{self, Display};
use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use ark_ff::{AdditiveGroup, Field};
use num_traits::{One, Zero};
use rand::Rng;
use rand::distributions::{Distribution, Standard};
use zeroize::Zeroize;

use super::{Ext, ExtConfig};
use crate::base::uniform;

/// Implements an operator and its assigning form, for the three kinds of right operand.
macro_rules! operator {
    ($Op:ident $op:ident, $Assign:ident $assign:ident, |$x:ident, $y:ident| $update:expr) => {
        operator!(@operand Self, $Op $op, $Assign $assign, |$x, $y| $update);
        operator!(@operand &Self, $Op $op, $Assign $assign, |$x, $y| $update);
        operator!(@operand &mut Self, $Op $op, $Assign $assign, |$x, $y| $update);
    };
    (@operand $Right:ty, $Op:ident $op:ident, $Assign:ident $assign:ident,
        |$x:ident, $y:ident| $update:expr) => {
        impl<P: ExtConfig<N>, const N: usize> $Assign<$Right> for Ext<P, N> {
            #[inline]
            fn $assign(&mut self, other: $Right) {
                let ($x, $y) = (&mut self.0, &other.0);
                $update;
            }
        }

        impl<P: ExtConfig<N>, const N: usize> $Op<$Right> for Ext<P, N> {
            type Output = Self;

            #[inline]
            fn $op(mut self, other: $Right) -> Self {
                self.$assign(other);
                self
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, |x, y| x.iter_mut().zip(y).for_each(|(c, d)| *c += d));
operator!(Sub sub, SubAssign sub_assign, |x, y| x.iter_mut().zip(y).for_each(|(c, d)| *c -= d));
operator!(Mul mul, MulAssign mul_assign, |x, y| *x = Self::ring().mul(x, y));
operator!(Div div, DivAssign div_assign, |x, y| {
    *x = Self::ring().mul(x, &Self::ring().invert(y).expect("division by zero"));
});

macro_rules! folds {
    ($($Item:ty),*) => {$(
        impl<'a, P: ExtConfig<N>, const N: usize> Sum<$Item> for Ext<P, N> {
            fn sum<I: Iterator<Item = $Item>>(terms: I) -> Self {
                terms.fold(Self::ZERO, Add::add)
            }
        }

        impl<'a, P: ExtConfig<N>, const N: usize> Product<$Item> for Ext<P, N> {
            fn product<I: Iterator<Item = $Item>>(factors: I) -> Self {
                factors.fold(Self::ONE, Mul::mul)
            }
        }
    )*};
}

folds!(Self, &'a Self);

macro_rules! from_integers {
    ($($Integer:ty),*) => {$(
        impl<P: ExtConfig<N>, const N: usize> From<$Integer> for Ext<P, N> {
            fn from(integer: $Integer) -> Self {
                Self::from_base_prime_field(integer.into())
            }
        }
    )*};
}

from_integers!(bool, u8, u16, u32, u64, u128, i8, i16, i32, i64, i128);

impl<P: ExtConfig<N>, const N: usize> Neg for Ext<P, N> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl<P: ExtConfig<N>, const N: usize> Default for Ext<P, N> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<P: ExtConfig<N>, const N: usize> Zero for Ext<P, N> {
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        // Without an early exit, the loop vectorises.
        self.0.iter().fold(true, |all, c| all & c.is_zero())
    }
}

impl<P: ExtConfig<N>, const N: usize> One for Ext<P, N> {
    fn one() -> Self {
        Self::ONE
    }
}

/// By coefficients from the top, as in arkworks' own extensions.
impl<P: ExtConfig<N>, const N: usize> Ord for Ext<P, N> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.iter().rev().cmp(other.0.iter().rev())
    }
}

impl<P: ExtConfig<N>, const N: usize> PartialOrd for Ext<P, N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// As a polynomial in `a`, such as `2*a^2 + a + 1`.
impl<P: ExtConfig<N>, const N: usize> Display for Ext<P, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        for (position, (power, c)) in terms.enumerate() {
            formatter.write_str(if position == 0 { "" } else { " + " })?;
            match (power, c.is_one()) {
                (0, _) => write!(formatter, "{c}"),
                (1, true) => write!(formatter, "a"),
                (1, false) => write!(formatter, "{c}*a"),
                (_, true) => write!(formatter, "a^{power}"),
                (_, false) => write!(formatter, "{c}*a^{power}"),
            }?;
        }
        formatter.write_str(if self.is_zero() { "0" } else { "" })
    }
}

impl<P: ExtConfig<N>, const N: usize> Zeroize for Ext<P, N> {
    fn zeroize(&mut self) {
        self.0.iter_mut().for_each(Zeroize::zeroize);
    }
}

impl<P: ExtConfig<N>, const N: usize> Distribution<Ext<P, N>> for Standard {
    fn sample<G: Rng + ?Sized>(&self, rng: &mut G) -> Ext<P, N> {
        Ext(core::array::from_fn(|_| uniform(rng)))
    }
}
