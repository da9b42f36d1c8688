//! The marker type of an extension.

use alloc::vec::Vec;
use core::fmt::Debug;
use core::hash::Hash;

use ark_ff::PrimeField;
use spin::Once;

use super::quotient::Quotient;
use super::square_root::TwoSylow;
use crate::Error;

/// Configures [`Ext<Self, N>`](crate::Ext). [`ext_config!`](crate::ext_config) writes it in a line.
///
/// ```
/// use cubicff_ark::{Ext, ExtCache, ExtConfig, F3};
///
/// #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
/// struct Order27;
///
/// impl ExtConfig<3> for Order27 {
///     type Fp = F3;
///
///     fn modulus() -> impl IntoIterator<Item = F3> {
///         [-1, -1, 0, 1].map(F3::from) // x³ − x − 1
///     }
///
///     fn cache() -> &'static ExtCache<F3, 3> {
///         static CACHE: ExtCache<F3, 3> = ExtCache::empty();
///         &CACHE
///     }
/// }
///
/// assert_eq!(Ext::<Order27, 3>::check(), Ok(()));
/// ```
pub trait ExtConfig<const N: usize>: 'static + Copy + Send + Sync + Debug + Eq + Hash {
    /// The prime field.
    type Fp: PrimeField;

    /// The `N` + 1 coefficients of an irreducible polynomial, constant first.
    fn modulus() -> impl IntoIterator<Item = Self::Fp>;

    /// A static that no other configuration uses.
    fn cache() -> &'static ExtCache<Self::Fp, N>;
}

/// What an [`Ext`](crate::Ext) computes from its modulus, each part when it is first needed.
pub struct ExtCache<F, const N: usize> {
    pub(super) quotient: Once<Result<Quotient<F, N>, Error>>,
    /// For each power of Frobenius, the images of the basis.
    pub(super) frobenius: [Once<Vec<[F; N]>>; N],
    pub(super) two_sylow: Once<TwoSylow<F, N>>,
}

impl<F, const N: usize> ExtCache<F, N> {
    /// A cache that holds nothing yet.
    pub const fn empty() -> Self {
        Self {
            quotient: Once::new(),
            frobenius: [const { Once::new() }; N],
            two_sylow: Once::new(),
        }
    }
}

/// Declares an [`ExtConfig`]: `ext_config!(pub Name, base = Fp, modulus = [-1, -1, 0, 1])`.
///
/// The coefficients run from the constant up. Each is an integer or an element of the base.
#[macro_export]
macro_rules! ext_config {
    ($(#[$meta:meta])* $vis:vis $name:ident, base = $Fp:ty, modulus = [$($c:expr),+ $(,)?]) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $vis struct $name;

        $crate::ext_config!(@implement $name, [$(stringify!($c)),+].len() - 1, $Fp, {
            [$(<$Fp>::from($c)),+]
        });
    };
    (@implement $name:ident, $n:expr, $Fp:ty, $modulus:block) => {
        impl $crate::ExtConfig<{ $n }> for $name {
            type Fp = $Fp;

            fn modulus() -> impl IntoIterator<Item = $Fp> $modulus

            #[inline(always)]
            fn cache() -> &'static $crate::ExtCache<$Fp, { $n }> {
                static CACHE: $crate::ExtCache<$Fp, { $n }> = $crate::ExtCache::empty();
                &CACHE
            }
        }
    };
}
