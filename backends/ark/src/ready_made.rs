//! GF(3) and some of its extensions.

use ark_ff::{BigInt, SmallFp, SmallFpConfig, SqrtPrecomputation};
use cubicff_traits::{DensePoly, RingVisitor, conway};

use crate::{Ark, Error, Ext, ext_config};

/// GF(3) in one byte.
pub type F3 = SmallFp<F3Config>;

/// GF(3ᴺ) on its Conway polynomial, in `N` bytes, for `N` among [`DEGREES`].
pub type F3n<const N: usize> = Ext<Conway3, N>;

/// The configuration of [`F3`]: plain residues, with operations that compilers vectorise.
#[derive(Clone, Copy, Debug)]
pub struct F3Config;

/// A value below 6, modulo 3.
#[inline(always)]
fn settle(value: u8) -> F3 {
    F3::from_raw(value.min(value.wrapping_sub(3)))
}

impl SmallFpConfig for F3Config {
    type T = u8;

    const MODULUS: u8 = 3;
    const MODULUS_U128: u128 = 3;
    const GENERATOR: F3 = Self::NEG_ONE;
    const ZERO: F3 = F3::from_raw(0);
    const ONE: F3 = F3::from_raw(1);
    const NEG_ONE: F3 = F3::from_raw(2);
    const TWO_ADICITY: u32 = 1;
    const TWO_ADIC_ROOT_OF_UNITY: F3 = Self::NEG_ONE;
    const SQRT_PRECOMP: Option<SqrtPrecomputation<F3>> =
        Some(SqrtPrecomputation::Case3Mod4 { modulus_plus_one_div_four: &[1] });

    #[inline(always)]
    fn add_assign(a: &mut F3, b: &F3) {
        *a = settle(a.value + b.value);
    }

    #[inline(always)]
    fn sub_assign(a: &mut F3, b: &F3) {
        *a = settle(a.value + 3 - b.value);
    }

    #[inline(always)]
    fn double_in_place(a: &mut F3) {
        *a = settle(2 * a.value);
    }

    #[inline(always)]
    fn neg_in_place(a: &mut F3) {
        *a = settle(3 - a.value);
    }

    #[inline(always)]
    fn mul_assign(a: &mut F3, b: &F3) {
        *a = settle(a.value * b.value);
    }

    fn sum_of_products<const T: usize>(a: &[F3; T], b: &[F3; T]) -> F3 {
        a.iter().zip(b).map(|(&a, b)| a * b).sum()
    }

    #[inline(always)]
    fn square_in_place(a: &mut F3) {
        *a = settle(a.value * a.value);
    }

    #[inline(always)]
    fn inverse(a: &F3) -> Option<F3> {
        (a.value != 0).then_some(*a)
    }

    #[inline(always)]
    fn new(value: u8) -> F3 {
        F3::from_raw(value % 3)
    }

    #[inline(always)]
    fn from_bigint(integer: BigInt<1>) -> Option<F3> {
        (integer.0[0] < 3).then(|| F3::from_raw(integer.0[0] as u8))
    }

    #[inline(always)]
    fn into_bigint(a: F3) -> BigInt<1> {
        BigInt([a.value.into()])
    }
}

/// The configuration of [`F3n`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Conway3;

/// The modulus of the ready-made GF(pⁿ), constant first.
///
/// # Errors
///
/// If there is no such field; the message lists those there are.
pub fn built_in_modulus(p: u64, n: usize) -> Result<&'static [u8], Error> {
    conway(p, n).filter(|_| p == 3 && DEGREES.contains(&n)).ok_or(Error::NotBuiltIn { p, n })
}

/// Whether `given`, taken modulo 3, is a nonzero multiple of `monic`.
fn is_associate(given: &[u64], monic: &[u8]) -> bool {
    let term = |i: usize| given.get(i).map_or(0, |c| c % 3);
    let leading = term(monic.len() - 1);
    let expected = |i: usize| monic.get(i).map_or(0, |&c| leading * u64::from(c) % 3);
    leading != 0 && (0..given.len()).all(|i| term(i) == expected(i))
}

macro_rules! ready_made {
    ($($n:literal),*) => {
        /// The n for which GF(3ⁿ) is ready-made.
        pub const DEGREES: &[usize] = &[$($n),*];

        $(ext_config!(@implement Conway3, $n, F3, {
            conway(3, $n).into_iter().flatten().map(|&c| F3::new(c))
        });)*

        /// Runs `visitor` on polynomials over the ready-made GF(pⁿ). A `modulus`, constant first,
        /// must be the [built-in one](built_in_modulus) up to a constant factor.
        ///
        /// # Errors
        ///
        /// If there is no such field, or it has another modulus.
        pub fn with_field<V: RingVisitor>(
            p: u64,
            n: usize,
            modulus: Option<&[u64]>,
            visitor: V,
        ) -> Result<V::Output, Error> {
            let built_in = built_in_modulus(p, n)?;
            if modulus.is_some_and(|given| !is_associate(given, built_in)) {
                return Err(Error::OtherModulus(n));
            }
            match n {
                $($n => Ok(visitor.visit::<DensePoly<Ark<F3n<$n>>>>()),)*
                _ => Err(Error::NotBuiltIn { p, n }),
            }
        }
    };
}

ready_made!(1, 2, 3, 5, 10, 97);
