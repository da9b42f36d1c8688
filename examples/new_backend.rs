//! A complete backend: GF(127²), as Gaussian integers modulo 127.

use std::error::Error;
use std::ops::{Add, Mul, Neg, Sub};

use cubicff::num_bigint::BigUint;
use cubicff::num_traits::{Inv, One, Pow, Zero};
use cubicff::rand::{Rng, RngCore};
use cubicff::{Budget, Curve, DensePoly, Field, derive_operators, laws};

/// A prime that is 3 modulo 4, so that −1 is not a square.
const P: u32 = 127;

/// re + im·a, with a² = −1. Both parts are below P, so the derived `Eq` and `Hash` are right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Gaussian {
    re: u32,
    im: u32,
}

fn gaussian(re: u32, im: u32) -> Gaussian {
    Gaussian { re: re % P, im: im % P }
}

impl Field for Gaussian {
    fn characteristic() -> BigUint {
        P.into()
    }

    fn degree() -> usize {
        2
    }

    fn generator() -> Self {
        gaussian(0, 1)
    }

    fn coordinates(self) -> Vec<BigUint> {
        vec![self.re.into(), self.im.into()]
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        gaussian(rng.gen_range(0..P), rng.gen_range(0..P))
    }

    // Optional: the default raises to the power p.
    fn frobenius(self) -> Self {
        gaussian(self.re, P - self.im)
    }
}

impl Add for Gaussian {
    type Output = Self;

    fn add(self, z: Self) -> Self {
        gaussian(self.re + z.re, self.im + z.im)
    }
}

impl Sub for Gaussian {
    type Output = Self;

    fn sub(self, z: Self) -> Self {
        gaussian(self.re + P - z.re, self.im + P - z.im)
    }
}

impl Neg for Gaussian {
    type Output = Self;

    fn neg(self) -> Self {
        Self::zero() - self
    }
}

impl Mul for Gaussian {
    type Output = Self;

    fn mul(self, z: Self) -> Self {
        gaussian(self.re * z.re + (P - self.im) * z.im, self.re * z.im + self.im * z.re)
    }
}

impl Inv for Gaussian {
    type Output = Option<Self>;

    fn inv(self) -> Option<Self> {
        (!self.is_zero()).then(|| self.pow(u64::from(P * P - 2)))
    }
}

impl Zero for Gaussian {
    fn zero() -> Self {
        gaussian(0, 0)
    }

    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }
}

impl One for Gaussian {
    fn one() -> Self {
        gaussian(1, 0)
    }
}

derive_operators!(Gaussian);

fn main() -> Result<(), Box<dyn Error>> {
    laws::check_field::<Gaussian>()?;
    let curve = Curve::<DensePoly<Gaussian>>::parse("y^3 = x^4 + a*x + 1")?;
    let class_number = curve.jacobian().class_number(&Budget::default())?;
    println!("{curve} has genus {} and class number {class_number}", curve.genus());
    Ok(())
}
