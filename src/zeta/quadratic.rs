//! GF(q²), for the one group order that needs it.

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_bigint::BigUint;
use num_traits::{Inv, One, Pow, Zero};
use rand::rngs::StdRng;
use rand::{RngCore, SeedableRng};

use crate::Field;

/// u + v·t, where t² = t + c. This shape of modulus serves every characteristic.
///
/// A generic type has no static storage, so each element with v ≠ 0 carries c. The others may
/// carry zero in its place. Coordinates are those of u and then of v, not powers of the generator
/// as [`Field`] asks; the group law only uses them to sort.
#[derive(Clone, Copy, Debug)]
pub(super) struct Quadratic<F> {
    u: F,
    v: F,
    c: F,
}

impl<F: Field> Quadratic<F> {
    pub(super) fn embed(u: F) -> Self {
        Self { u, v: F::zero(), c: F::zero() }
    }

    /// The q-th power, which takes t to 1 − t.
    pub(super) fn conjugate(self) -> Self {
        Self { u: self.u + self.v, v: -self.v, ..self }
    }

    #[inline]
    fn joined(self, other: Self, u: F, v: F) -> Self {
        Self { u, v, c: if self.c.is_zero() { other.c } else { self.c } }
    }
}

impl<F: Field> Field for Quadratic<F> {
    const INVERSE_COST: usize = F::INVERSE_COST / 4 + 2;

    fn characteristic() -> BigUint {
        F::characteristic()
    }

    fn degree() -> usize {
        2 * F::degree()
    }

    /// t, for the first c of a fixed sequence at which the q-th power swaps the modulus's roots.
    #[inline(never)]
    fn generator() -> Self {
        let (q, rng) = (F::order(), &mut StdRng::seed_from_u64(0));
        loop {
            let t = Self { u: F::zero(), v: F::one(), c: F::random(rng) };
            if t.pow_big(&q) == t.conjugate() && !t.c.is_zero() {
                return t;
            }
        }
    }

    fn coordinates(self) -> Vec<BigUint> {
        [self.u.coordinates(), self.v.coordinates()].concat()
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        Self { u: F::random(rng), v: F::random(rng), ..Self::generator() }
    }

    fn from_u64(integer: u64) -> Self {
        Self::embed(F::from_u64(integer))
    }

    fn from_index(index: u64) -> Self {
        match u64::try_from(F::order()) {
            Ok(q) if index >= q => Self {
                u: F::from_index(index % q),
                v: F::from_index(index / q),
                ..Self::generator()
            },
            _ => Self::embed(F::from_index(index)),
        }
    }
}

// Few operations are made in this field, so it is compiled for size.
impl<F: Field> Mul for Quadratic<F> {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        let (low, high) = (self.u * other.u, self.v * other.v);
        self.joined(other, low + high * self.c, (self.u + self.v) * (other.u + other.v) - low)
    }
}

impl<F: Field> Add for Quadratic<F> {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        self.joined(other, self.u + other.u, self.v + other.v)
    }
}

impl<F: Field> Sub for Quadratic<F> {
    type Output = Self;

    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        self.joined(other, self.u - other.u, self.v - other.v)
    }
}

impl<F: Field> Neg for Quadratic<F> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::zero() - self
    }
}

impl<F: Field> AddAssign for Quadratic<F> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<F: Field> SubAssign for Quadratic<F> {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl<F: Field> MulAssign for Quadratic<F> {
    fn mul_assign(&mut self, other: Self) {
        *self = *self * other;
    }
}

impl<F: Field> Inv for Quadratic<F> {
    type Output = Option<Self>;

    #[inline(never)]
    fn inv(self) -> Option<Self> {
        let norm = (self * self.conjugate()).u;
        Some(self.conjugate() * Self::embed(norm.inv()?))
    }
}

impl<F: Field> Pow<u64> for Quadratic<F> {
    type Output = Self;

    fn pow(self, exponent: u64) -> Self {
        self.pow_big(&exponent.into())
    }
}

impl<F: Field> Zero for Quadratic<F> {
    fn zero() -> Self {
        Self::embed(F::zero())
    }

    fn is_zero(&self) -> bool {
        self.u.is_zero() && self.v.is_zero()
    }
}

impl<F: Field> One for Quadratic<F> {
    fn one() -> Self {
        Self::embed(F::one())
    }
}

impl<F: Field> PartialEq for Quadratic<F> {
    fn eq(&self, other: &Self) -> bool {
        (self.u, self.v) == (other.u, other.v)
    }
}

impl<F: Field> Eq for Quadratic<F> {}

impl<F: Field> Hash for Quadratic<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.u, self.v).hash(state);
    }
}
