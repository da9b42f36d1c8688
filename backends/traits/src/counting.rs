//! A field that counts its operations, for comparing formulas.

use alloc::vec::Vec;
use core::array::from_fn;
use core::fmt::{self, Display};
use core::ops::{Add, Mul, Neg, Sub};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use num_bigint::BigUint;
use num_traits::{Inv, One, Zero};
use rand::RngCore;

use crate::{Field, derive_operators};

/// The field `F`, with its operations counted by [`count`].
///
/// Every operation that runs is counted, whatever its operands, and `x * x` is a product. Powers
/// and slice kernels take their default forms, so they count as the steps they consist of. The
/// tuning constants are those of `F`, so algorithms take the paths they take over `F`. Comparisons,
/// conversions and sampling are free.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Counting<F>(F);

/// The operations that [`count`] saw. It prints in the usual way, as `1I + 2M + 3S + 4A`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Inversions.
    pub inversions: usize,
    /// Products, apart from squarings.
    pub products: usize,
    /// Calls of [`Field::square`].
    pub squarings: usize,
    /// Sums, differences and negations.
    pub sums: usize,
    /// Frobenius maps and their inverses, printed as `F` where there are any.
    pub frobenius_maps: usize,
}

impl Display for Counts {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { inversions, products, squarings, sums, frobenius_maps } = *self;
        write!(formatter, "{inversions}I + {products}M + {squarings}S + {sums}A")?;
        if frobenius_maps > 0 { write!(formatter, " + {frobenius_maps}F") } else { Ok(()) }
    }
}

/// Runs `work`, and returns its result with the operations it made in any [`Counting`] field.
///
/// Calls may nest. With the `std` feature it counts the calling thread alone, so parallel tests do
/// not disturb each other; without it, all threads together.
pub fn count<T>(work: impl FnOnce() -> T) -> (T, Counts) {
    let read =
        || with_counters(|counters| counters.each_ref().map(|counter| counter.load(Relaxed)));
    let before = read();
    let result = work();
    let after = read();
    let [inversions, products, squarings, sums, frobenius_maps] =
        from_fn(|i| after[i].wrapping_sub(before[i]));
    (result, Counts { inversions, products, squarings, sums, frobenius_maps })
}

/// In the order of the fields of [`Counts`].
enum Operation {
    Inversion,
    Product,
    Squaring,
    Sum,
    Frobenius,
}

type Counters = [AtomicUsize; 5];

#[cfg(feature = "std")]
fn with_counters<T>(access: impl FnOnce(&Counters) -> T) -> T {
    std::thread_local!(static COUNTERS: Counters = Counters::default());
    COUNTERS.with(access)
}

#[cfg(not(feature = "std"))]
fn with_counters<T>(access: impl FnOnce(&Counters) -> T) -> T {
    static COUNTERS: Counters = [const { AtomicUsize::new(0) }; 5];
    access(&COUNTERS)
}

impl Operation {
    fn record<T>(self, result: T) -> T {
        with_counters(|counters| counters[self as usize].fetch_add(1, Relaxed));
        result
    }
}

impl<F: Field> Counting<F> {
    /// The element of `F`.
    pub fn into_inner(self) -> F {
        self.0
    }
}

impl<F: Field> From<F> for Counting<F> {
    fn from(element: F) -> Self {
        Self(element)
    }
}

impl<F: Field> Field for Counting<F> {
    const INVERSE_COST: usize = F::INVERSE_COST;
    const KARATSUBA_THRESHOLD: usize = F::KARATSUBA_THRESHOLD;

    fn characteristic() -> BigUint {
        F::characteristic()
    }

    fn degree() -> usize {
        F::degree()
    }

    fn generator() -> Self {
        F::generator().into()
    }

    fn coordinates(self) -> Vec<BigUint> {
        self.0.coordinates()
    }

    fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self {
        F::random(rng).into()
    }

    fn from_u64(integer: u64) -> Self {
        F::from_u64(integer).into()
    }

    fn from_biguint(integer: &BigUint) -> Self {
        F::from_biguint(integer).into()
    }

    fn from_coordinates(coordinates: &[BigUint]) -> Self {
        F::from_coordinates(coordinates).into()
    }

    fn from_index(index: u64) -> Self {
        F::from_index(index).into()
    }

    fn square(self) -> Self {
        Operation::Squaring.record(Self(self.0.square()))
    }

    fn frobenius(self) -> Self {
        Operation::Frobenius.record(Self(self.0.frobenius()))
    }

    fn inverse_frobenius(self) -> Self {
        Operation::Frobenius.record(Self(self.0.inverse_frobenius()))
    }
}

impl<F: Field> Zero for Counting<F> {
    fn zero() -> Self {
        F::zero().into()
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<F: Field> One for Counting<F> {
    fn one() -> Self {
        F::one().into()
    }
}

impl<F: Field> Neg for Counting<F> {
    type Output = Self;

    fn neg(self) -> Self {
        Operation::Sum.record(Self(-self.0))
    }
}

impl<F: Field> Inv for Counting<F> {
    type Output = Option<Self>;

    fn inv(self) -> Option<Self> {
        Operation::Inversion.record(self.0.inv().map(Self))
    }
}

macro_rules! counted_operators {
    ($($Trait:ident::$method:ident is a $Operation:ident),*) => {$(
        impl<F: Field> $Trait for Counting<F> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Operation::$Operation.record(Self(self.0.$method(other.0)))
            }
        }
    )*};
}

counted_operators!(Add::add is a Sum, Sub::sub is a Sum, Mul::mul is a Product);
derive_operators!([F: Field] Counting<F>);
