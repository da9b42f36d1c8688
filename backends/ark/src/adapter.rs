//! Any arkworks field as a cubicff field.

use alloc::vec::Vec;
use core::ops::{Add, Mul, Neg, Sub};

use ark_ff::PrimeField;
use cubicff_traits::{Field, derive_operators};
use num_bigint::BigUint;
use num_traits::{Inv, One, Zero};
use rand::RngCore;

use crate::Error;
use crate::base::{lift, uniform};
use crate::power_basis::PowerBasis;

/// An element of the arkworks field `F`, as a cubicff [`Field`].
///
/// In a prime field the generator `a` is arkworks' `GENERATOR`. Otherwise it is the first of
/// arkworks' basis elements that lies in no subfield (u in the usual `Fp2`, v in `Fp6`, w in
/// `Fp12`, the root of the modulus in [`Ext`](crate::Ext)), or a fixed other element if none does.
///
/// ```
/// use cubicff_ark::Ark;
/// use cubicff_traits::Field;
///
/// type F = Ark<ark_bn254::Fq2>;
/// assert_eq!(F::generator().square(), -F::from_u64(1));
/// assert_eq!(F::from(ark_bn254::Fq2::from(7)).into_inner().c0, 7.into());
/// ```
///
/// # Panics
///
/// If [`check`](Self::check) gives an error, asking for the field's size, generator or coordinates
/// panics with its message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Ark<F>(F);

impl<F: ark_ff::Field> Ark<F> {
    /// The arkworks element.
    #[inline]
    pub fn into_inner(self) -> F {
        self.0
    }

    /// Checks that `F` is a field, which arkworks leaves to whoever configures it. For an
    /// [`Ext`](crate::Ext), call [`Ext::check`](crate::Ext::check) first.
    ///
    /// # Errors
    ///
    /// If the prime field miscomputes, a modulus is reducible, or the Frobenius map is wrong.
    pub fn check() -> Result<(), Error> {
        PowerBasis::<F>::get().map(|_| ())
    }

    fn basis() -> &'static PowerBasis<F> {
        PowerBasis::get().unwrap_or_else(|error| panic!("{error}"))
    }
}

impl<F: ark_ff::Field> From<F> for Ark<F> {
    #[inline]
    fn from(element: F) -> Self {
        Self(element)
    }
}

impl<F: ark_ff::Field> Field for Ark<F> {
    // An estimate: a few products, and a binary gcd in the prime field, whose share of the cost
    // falls with the degree.
    const INVERSE_COST: usize = {
        let degree = size_of::<F>() / size_of::<F::BasePrimeField>();
        4 + 3 * F::BasePrimeField::MODULUS_BIT_SIZE as usize / 4 / (degree * degree)
    };
    const KARATSUBA_THRESHOLD: usize = if size_of::<F>() <= 8 { 32 } else { 8 };

    fn characteristic() -> BigUint {
        Self::basis();
        F::BasePrimeField::MODULUS.into()
    }

    fn degree() -> usize {
        F::extension_degree() as usize
    }

    fn generator() -> Self {
        Self(Self::basis().generator)
    }

    fn coordinates(self) -> Vec<BigUint> {
        Self::basis().coordinates(self.0).into_iter().map(lift).collect()
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        let element = F::from_base_prime_field_elems((0..Self::degree()).map(|_| uniform(rng)));
        Self(element.expect("an arkworks field has as many coordinates as its degree"))
    }

    #[inline]
    fn from_u64(integer: u64) -> Self {
        Self(integer.into())
    }

    #[inline]
    fn square(self) -> Self {
        Self(self.0.square())
    }

    fn frobenius(self) -> Self {
        Self(self.0.frobenius_map(1))
    }

    fn inverse_frobenius(self) -> Self {
        Self(self.0.frobenius_map(Self::degree() - 1))
    }
}

impl<F: ark_ff::Field> Zero for Ark<F> {
    #[inline]
    fn zero() -> Self {
        Self(F::ZERO)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<F: ark_ff::Field> One for Ark<F> {
    #[inline]
    fn one() -> Self {
        Self(F::ONE)
    }
}

impl<F: ark_ff::Field> Neg for Ark<F> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<F: ark_ff::Field> Inv for Ark<F> {
    type Output = Option<Self>;

    fn inv(self) -> Option<Self> {
        self.0.inverse().map(Self)
    }
}

macro_rules! forward {
    ($($Trait:ident $method:ident),*) => {$(
        impl<F: ark_ff::Field> $Trait for Ark<F> {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}

forward!(Add add, Sub sub, Mul mul);
derive_operators!([F: ark_ff::Field] Ark<F>);
