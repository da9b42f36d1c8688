//! Extensions of prime fields.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::iter::successors;
use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use cubicff_traits::{Field, derive_operators};
use num_bigint::BigUint;
use num_traits::{Inv, One, Pow, Zero};
use rand::{Rng, RngCore};

use crate::quotient::{Binary, Packed, Quotient};
use crate::{Error, FieldConfig, Modulus, config};

/// GF(pⁿ) for n ≥ 2, in `WORDS` words.
///
/// Four words hold n ≤ 4 for every p, and n ≤ 4·⌊64/(b + 1)⌋ for p of b bits. Sixteen reach
/// [`max_degree`](crate::max_degree), and n are enough for n < 4.
///
/// ```
/// use cubicff_gfp::{Gfpn, field_config};
/// use cubicff_traits::Field;
///
/// field_config!(Gaussian, characteristic = 10007, modulus = [1, 0, 1]);
/// type F = Gfpn<Gaussian, 2>;
/// assert_eq!(F::generator().square(), -F::from_u64(1));
/// ```
pub type Gfpn<C, const WORDS: usize = 4> = ExtensionField<C, Packed, WORDS>;

/// GF(2ⁿ) for 2 ≤ n < 64·`WORDS` and n ≤ 575, a bit for each coefficient.
///
/// ```
/// use cubicff_gfp::{Gf2n, field_config};
/// use cubicff_traits::Field;
///
/// field_config!(Degree127, characteristic = 2, degree = 127);
/// type F = Gf2n<Degree127, 2>;
/// assert_eq!(F::modulus()?.coefficients()[..3], [1, 1, 0]); // a¹²⁷ + a + 1
/// assert_eq!(F::generator().frobenius(), F::from_index(0b100));
/// # Ok::<(), cubicff_gfp::Error>(())
/// ```
pub type Gf2n<C, const WORDS: usize = 9> = ExtensionField<C, Binary, WORDS>;

/// An element of the field that `C` names. Name it through [`Gfpn`] or [`Gf2n`].
///
/// # Panics
///
/// Arithmetic panics, with the same message, as long as [`modulus`](Self::modulus) gives an error.
pub struct ExtensionField<C, Q, const WORDS: usize>([u64; WORDS], PhantomData<(C, Q)>);

impl<C: FieldConfig, Q: Quotient, const WORDS: usize> ExtensionField<C, Q, WORDS> {
    /// Chooses the field for the rest of the process. Repeating the same choice is harmless.
    ///
    /// # Errors
    ///
    /// If this type cannot hold the field, or `C` already stands for another.
    pub fn configure(modulus: &Modulus) -> Result<(), Error> {
        config::choose::<C>(Self::holding(modulus)?)
    }

    /// The modulus of the field.
    ///
    /// # Errors
    ///
    /// If the constants of `C` define no field, none has been configured, or this type cannot hold
    /// it.
    pub fn modulus() -> Result<&'static Modulus, Error> {
        config::modulus_of::<C>().and_then(Self::holding)
    }

    fn holding(modulus: &Modulus) -> Result<&Modulus, Error> {
        let degrees = 2..=Q::max_degree(modulus.characteristic(), WORDS);
        if degrees.contains(&modulus.degree()) { Ok(modulus) } else { Err(Error::WrongType) }
    }

    fn valid_modulus() -> &'static Modulus {
        Self::modulus().unwrap_or_else(|error| panic!("{error}"))
    }

    #[inline(always)]
    fn ring() -> &'static Q {
        Q::cell(C::slot())
            .get()
            .filter(|ring| ring.words() <= WORDS)
            .unwrap_or_else(Self::first_use)
    }

    #[cold]
    fn first_use() -> &'static Q {
        let modulus = Self::valid_modulus();
        Q::cell(C::slot()).call_once(|| Q::new(modulus.characteristic(), modulus.coefficients()))
    }

    #[inline(always)]
    fn encoded(words: [u64; WORDS]) -> Self {
        Self(words, PhantomData)
    }

    fn from_digits(digits: impl Iterator<Item = u64>) -> Self {
        Self::encoded(Self::ring().encode(digits))
    }
}

impl<C: FieldConfig, Q: Quotient, const WORDS: usize> Field for ExtensionField<C, Q, WORDS> {
    const INVERSE_COST: usize = Q::INVERSE_COST;
    const KARATSUBA_THRESHOLD: usize = 6;

    fn characteristic() -> BigUint {
        Self::valid_modulus().characteristic().into()
    }

    fn degree() -> usize {
        Self::valid_modulus().degree()
    }

    fn generator() -> Self {
        Self::encoded(Self::ring().root())
    }

    fn coordinates(self) -> Vec<BigUint> {
        Self::ring().decode(&self.0).into_iter().map(BigUint::from).collect()
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        let p = Self::valid_modulus().characteristic();
        Self::from_digits((0..Self::degree()).map(|_| rng.gen_range(0..p)))
    }

    fn from_u64(integer: u64) -> Self {
        Self::from_digits([integer % Self::valid_modulus().characteristic()].into_iter())
    }

    fn from_index(index: u64) -> Self {
        let p = Self::valid_modulus().characteristic();
        let mut places = successors(Some(index), |&rest| (rest >= p).then_some(rest / p));
        let low = Self::from_digits(places.by_ref().take(Self::degree()).map(|rest| rest % p));
        let Some(high) = places.next() else { return low };
        low + Self::generator().pow(Self::degree() as u64) * Self::from_index(high)
    }

    fn frobenius(self) -> Self {
        self.pow(Self::valid_modulus().characteristic())
    }
}

impl<C: FieldConfig, Q: Quotient, const WORDS: usize> Debug for ExtensionField<C, Q, WORDS> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Self::ring().decode(&self.0).fmt(formatter)
    }
}

/// Implements traits whose derived forms would put needless bounds on `Q`, and the operators.
macro_rules! implement {
    ($($Trait:ty { $($items:tt)* })*) => {$(
        impl<C: FieldConfig, Q: Quotient, const WORDS: usize> $Trait for ExtensionField<C, Q, WORDS> {
            $($items)*
        }
    )*};
}

implement! {
    Copy {}
    Clone {
        #[inline(always)]
        fn clone(&self) -> Self { *self }
    }
    Eq {}
    PartialEq {
        #[inline(always)]
        fn eq(&self, other: &Self) -> bool {
            self.0.iter().zip(other.0).fold(0, |any, (x, y)| any | (x ^ y)) == 0
        }
    }
    Hash {
        fn hash<H: Hasher>(&self, state: &mut H) {
            self.0[..Self::ring().words()].iter().for_each(|&word| state.write_u64(word));
        }
    }
    Zero {
        #[inline(always)]
        fn zero() -> Self { Self::encoded([0; WORDS]) }
        #[inline(always)]
        fn is_zero(&self) -> bool { *self == Self::zero() }
    }
    One {
        #[inline]
        fn one() -> Self { Self::encoded(Self::ring().one()) }
    }
    Add {
        type Output = Self;
        #[inline]
        fn add(self, other: Self) -> Self { Self::encoded(Self::ring().add(&self.0, &other.0)) }
    }
    Sub {
        type Output = Self;
        #[inline]
        fn sub(self, other: Self) -> Self { Self::encoded(Self::ring().sub(&self.0, &other.0)) }
    }
    Neg {
        type Output = Self;
        #[inline]
        fn neg(self) -> Self { Self::zero() - self }
    }
    Mul {
        type Output = Self;
        #[inline]
        fn mul(self, other: Self) -> Self { Self::encoded(Self::ring().mul(&self.0, &other.0)) }
    }
    Inv {
        type Output = Option<Self>;
        fn inv(self) -> Option<Self> { Self::ring().invert(&self.0).map(Self::encoded) }
    }
}

derive_operators!([C: FieldConfig, Q: Quotient, const WORDS: usize] ExtensionField<C, Q, WORDS>);
