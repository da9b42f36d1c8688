//! GF(3ⁿ) and GF(3)\[x\].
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
mod poly;
mod trit;
mod trits;

pub use degree::{Degree, Gf3};
pub use poly::Gf3Poly;
pub use trit::Trit;
pub use typenum;
