//! A plain prime field that leaves every provided method at its default, with optional faults.

use std::hash::{Hash, Hasher};
use std::ops::{Add, Mul, Neg, Sub};

use cubicff_traits::Field;
use num_bigint::BigUint;
use num_traits::{Inv, One, Pow, Zero};
use rand::{Rng, RngCore};

pub const LARGE: u64 = (1 << 61) - 1;

pub const SOUND: u8 = 0;
pub const WRONG_PRODUCT: u8 = 1;
pub const NEVER_SAMPLES_ZERO: u8 = 2;
pub const HASHES_ENCODING: u8 = 3;
pub const INVERTS_ZERO: u8 = 4;

/// The residue is the first field; the second records whether a negation made it.
#[derive(Clone, Copy, Debug)]
pub struct Plain<const P: u64, const FAULT: u8 = SOUND>(u64, bool);

impl<const P: u64, const FAULT: u8> Field for Plain<P, FAULT> {
    fn characteristic() -> BigUint {
        P.into()
    }

    fn degree() -> usize {
        1
    }

    fn generator() -> Self {
        Self::one()
    }

    fn coordinates(self) -> Vec<BigUint> {
        vec![self.0.into()]
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        Self(rng.gen_range(u64::from(FAULT == NEVER_SAMPLES_ZERO)..P), false)
    }
}

macro_rules! implement {
    ($($Trait:ty { $($body:tt)* })*) => {
        $(impl<const P: u64, const FAULT: u8> $Trait for Plain<P, FAULT> { $($body)* })*
    };
}

implement! {
    Eq {}
    PartialEq { fn eq(&self, other: &Self) -> bool { self.0 == other.0 } }
    Hash {
        fn hash<H: Hasher>(&self, state: &mut H) {
            (self.0, self.1 && FAULT == HASHES_ENCODING).hash(state);
        }
    }
    Zero {
        fn zero() -> Self { Self(0, false) }
        fn is_zero(&self) -> bool { self.0 == 0 }
    }
    One { fn one() -> Self { Self(1, false) } }
    Neg { type Output = Self; fn neg(self) -> Self { Self((P - self.0) % P, true) } }
    Add { type Output = Self; fn add(self, y: Self) -> Self { Self((self.0 + y.0) % P, false) } }
    Sub { type Output = Self; fn sub(self, y: Self) -> Self { self + -y } }
    Mul {
        type Output = Self;
        fn mul(self, y: Self) -> Self {
            let error = u128::from(FAULT == WRONG_PRODUCT && self.0 == P - 1 && y.0 == P - 1);
            Self(((u128::from(self.0) * u128::from(y.0) + error) % u128::from(P)) as u64, false)
        }
    }
    Inv {
        type Output = Option<Self>;
        fn inv(self) -> Option<Self> {
            (self.0 != 0 || FAULT == INVERTS_ZERO).then(|| self.pow(P - 2))
        }
    }
}

cubicff_traits::derive_operators!([const P: u64, const FAULT: u8] Plain<P, FAULT>);
