//! GF(3ⁿ) for every n up to 1024, and bit-sliced GF(3)\[x\].
//!
//! [`Gf3<N>`](Gf3) is the field of degree `N` on its [default modulus](default_modulus):
//!
//! ```
//! use cubicff_gf3::{Gf3, typenum::U97};
//! use cubicff_traits::Field;
//!
//! let a = Gf3::<U97>::generator();
//! assert_eq!((a * a * a).inverse_frobenius(), a);
//! ```
//!
//! | n | Element | Polynomials |
//! |---|---|---|
//! | 1 | [`Trit`] | [`Gf3Poly`] |
//! | 2 to 10 | [`TableField`](cubicff_table::TableField), a logarithm | [`DensePoly`] |
//! | 11 to 1024 | [`PackedField`], two bits a coordinate | [`DensePoly`] |
//!
//! For a modulus of your own, use [`packed_config!`] or, up to n = 10,
//! [`table_config!`](cubicff_table::table_config). For a field chosen at run time, use
//! [`with_field`].
//!
//! Products use AVX-512 or AVX2, whichever is the widest that the processor has. Building with
//! `--cfg cubicff_no_avx512` stops at AVX2, and `--cfg cubicff_portable` uses neither. Nothing here
//! runs in constant time.
//!
//! [`DensePoly`]: cubicff_traits::DensePoly
#![no_std]

extern crate alloc;

/// Derives `+=`, `-=` and `*=` for a `Copy` type.
macro_rules! assign_operators {
    ([$($generics:tt)*] $type:ty) => {
        assign_operators!([$($generics)*] $type, AddAssign, add_assign, add);
        assign_operators!([$($generics)*] $type, SubAssign, sub_assign, sub);
        assign_operators!([$($generics)*] $type, MulAssign, mul_assign, mul);
    };
    ([$($generics:tt)*] $type:ty, $OpAssign:ident, $op_assign:ident, $op:ident) => {
        impl<$($generics)*> $OpAssign for $type {
            #[inline(always)]
            fn $op_assign(&mut self, other: Self) {
                *self = self.$op(other);
            }
        }
    };
}

mod degree;
mod kernel;
mod modulus;
mod packed;
mod poly;
mod run_time;
mod trit;
mod trits;

pub use degree::{Degree, Gf3};
pub use modulus::{Error, MAX_DEGREE, default_modulus};
#[doc(hidden)] // For `packed_config!`.
pub use packed::berlekamp::assert_irreducible;
pub use packed::{Capacity, ModulusChoice, PackedConfig, PackedField, Setup};
pub use poly::Gf3Poly;
pub use run_time::with_field;
pub use trit::Trit;
pub use typenum;
