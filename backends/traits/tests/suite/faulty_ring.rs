//! GF(5)\[x\] with only the required methods, and optional faults.

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use cubicff_traits::PolyRing;
use num_traits::{One, Zero};

use crate::plain::Plain;

pub const STOPS_AFTER_A_WORD: u8 = 1;
pub const KEEPS_LEADING_ZEROS: u8 = 2;
pub const OVERSHOOTS_THE_FLOOR: u8 = 3;

type F = Plain<5>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bare<const FAULT: u8>(Vec<F>);

impl<const FAULT: u8> Bare<FAULT> {
    fn trim(&mut self) {
        while self.0.pop_if(|c| c.is_zero()).is_some() {}
    }
}

impl<const FAULT: u8> PolyRing for Bare<FAULT> {
    type Field = F;

    fn from_coefficients(coefficients: impl IntoIterator<Item = F>) -> Self {
        let mut f = Self(Vec::from_iter(coefficients));
        f.trim();
        f
    }

    fn size(&self) -> usize {
        self.0.len()
    }

    fn coefficient(&self, power: usize) -> F {
        *self.0.get(power).unwrap_or(&F::zero())
    }

    fn add_multiple(&mut self, factor: F, shift: usize, other: &Self) {
        self.0.resize(self.size().max(shift + other.size()), F::zero());
        (0..other.size()).for_each(|i| self.0[shift + i] += factor * other.0[i]);
        if FAULT != KEEPS_LEADING_ZEROS {
            self.trim();
        }
    }

    fn add_multiple_above(&mut self, factor: F, shift: usize, other: &Self, floor: usize) {
        let skipped = (floor + usize::from(FAULT == OVERSHOOTS_THE_FLOOR)).saturating_sub(shift);
        self.add_multiple(factor, shift + skipped, &other.shifted_down(skipped));
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = Self::zero();
        let terms = if FAULT == STOPS_AFTER_A_WORD { 64 } else { usize::MAX };
        for (i, &c) in self.0.iter().enumerate().take(terms) {
            product.add_multiple(c, i, other);
        }
        product
    }
}

macro_rules! operators {
    ($($Trait:ty => $items:tt)*) => {$(impl<const FAULT: u8> $Trait for Bare<FAULT> $items)*};
}

operators! {
    Zero => { fn zero() -> Self { Self(vec![]) } fn is_zero(&self) -> bool { self.0.is_empty() } }
    One => { fn one() -> Self { Self(vec![F::one()]) } }
    AddAssign<&Self> => { fn add_assign(&mut self, g: &Self) { self.add_multiple(F::one(), 0, g) } }
    SubAssign<&Self> => { fn sub_assign(&mut self, g: &Self) { self.add_multiple(-F::one(), 0, g) } }
    Add<&Self> => { type Output = Self; fn add(mut self, g: &Self) -> Self { self += g; self } }
    Sub<&Self> => { type Output = Self; fn sub(mut self, g: &Self) -> Self { self -= g; self } }
    Add => { type Output = Self; fn add(self, g: Self) -> Self { self + &g } }
    Sub => { type Output = Self; fn sub(self, g: Self) -> Self { self - &g } }
    Neg => { type Output = Self; fn neg(self) -> Self { Self::zero() - self } }
    Mul => { type Output = Self; fn mul(self, g: Self) -> Self { self.times(&g) } }
}
