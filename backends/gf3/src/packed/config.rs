//! The marker types that name a packed field.

use core::ops::{Add, Div};

use generic_array::ArrayLength;
use spin::Once;
use typenum::{Quot, Sum, U63, U64, Unsigned};

use super::parameters::Parameters;
use crate::trits::Trits;

/// Names one [`PackedField`](crate::PackedField). Declare one with
/// [`packed_config!`](crate::packed_config).
pub trait PackedConfig: 'static + Copy + Send + Sync {
    /// The largest degree, which decides the size of an element.
    type MaxDegree: Capacity;

    /// Where the modulus comes from.
    const MODULUS: ModulusChoice;

    /// A static that no other configuration uses.
    fn setup() -> &'static Setup;
}

/// Where the modulus of a [`PackedConfig`] comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModulusChoice {
    /// The [default](crate::default_modulus) of the largest degree.
    Default,
    /// A sum of terms, each a coefficient and a power of x.
    Terms(&'static [(i8, usize)]),
    /// From [`PackedField::configure`](crate::PackedField::configure).
    RunTime,
}

/// The storage of one [`PackedConfig`].
pub struct Setup(pub(super) Once<Parameters>);

impl Setup {
    /// Storage that is yet to be filled.
    pub const fn empty() -> Self {
        Self(Once::new())
    }
}

/// A [`typenum`] integer as a number of trits. Every one implements it.
pub trait Capacity: Unsigned + Send + Sync {
    /// The number of words of 64 trits.
    type Words: ArrayLength<ArrayType<Trits>: Copy>;
}

impl<N: Unsigned + Send + Sync + Add<U63, Output: Div<U64>>> Capacity for N
where
    Quot<Sum<N, U63>, U64>: ArrayLength<ArrayType<Trits>: Copy>,
{
    type Words = Quot<Sum<N, U63>, U64>;
}

/// Declares a [`PackedConfig`].
///
/// A fixed modulus is a list of terms, each a coefficient and a power:
///
/// ```
/// use cubicff_gf3::{PackedField, packed_config, typenum::U97};
/// use cubicff_traits::Field;
/// use num_traits::{One, Pow};
///
/// packed_config!(Trinomial, degree = U97, modulus = [(1, 97), (1, 12), (-1, 0)]);
/// let a = PackedField::<Trinomial>::generator();
/// assert!((a.pow(97) + a.pow(12)).is_one());
/// ```
///
/// The compiler proves it irreducible, which takes seconds for degrees in the hundreds:
///
/// ```compile_fail,E0080
/// use cubicff_gf3::{packed_config, typenum::U97};
///
/// packed_config!(Reducible, degree = U97, modulus = [(1, 97), (1, 13), (-1, 0)]);
/// ```
///
/// Without a modulus, the field is [configured](crate::PackedField::configure) at run time:
///
/// ```
/// use cubicff_gf3::{PackedField, default_modulus, packed_config, typenum::U128};
/// use cubicff_traits::Field;
///
/// packed_config!(Chosen, max_degree = U128);
/// PackedField::<Chosen>::configure(&default_modulus(100)?)?;
/// assert_eq!(PackedField::<Chosen>::degree(), 100);
/// # Ok::<(), cubicff_gf3::Error>(())
/// ```
#[macro_export]
macro_rules! packed_config {
    ($(#[$meta:meta])* $vis:vis $name:ident, degree = $degree:ty, modulus = $terms:expr) => {
        $crate::packed_config!(
            @declare $(#[$meta])* $vis $name, $degree, $crate::ModulusChoice::Terms(&$terms)
        );
        #[allow(long_running_const_eval)]
        const _: () =
            $crate::assert_irreducible(<$degree as $crate::typenum::Unsigned>::USIZE, &$terms);
    };
    ($(#[$meta:meta])* $vis:vis $name:ident, max_degree = $degree:ty) => {
        $crate::packed_config!(
            @declare $(#[$meta])* $vis $name, $degree, $crate::ModulusChoice::RunTime
        );
    };
    (@declare $(#[$meta:meta])* $vis:vis $name:ident, $degree:ty, $modulus:expr) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug)]
        $vis struct $name;

        impl $crate::PackedConfig for $name {
            type MaxDegree = $degree;
            const MODULUS: $crate::ModulusChoice = $modulus;

            #[inline(always)]
            fn setup() -> &'static $crate::Setup {
                static SETUP: $crate::Setup = $crate::Setup::empty();
                &SETUP
            }
        }
    };
}
