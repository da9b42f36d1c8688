//! The operators of a field that follow from the others.

/// Implements `+=`, `-=`, `*=` and `Pow<u64>` for a [`Field`](crate::Field), from its `+`, `-`, `*`
/// and [`square`](crate::Field::square).
///
/// Write `derive_operators!(MyField)`, or `derive_operators!([const P: u64] MyField<P>)` with the
/// generic parameters in brackets.
#[macro_export]
macro_rules! derive_operators {
    ([$($generics:tt)*] $Field:ty) => {
        $crate::derive_operators!(@assign [$($generics)*] $Field, AddAssign, add_assign, +);
        $crate::derive_operators!(@assign [$($generics)*] $Field, SubAssign, sub_assign, -);
        $crate::derive_operators!(@assign [$($generics)*] $Field, MulAssign, mul_assign, *);

        impl<$($generics)*> $crate::num_traits::Pow<u64> for $Field {
            type Output = Self;

            fn pow(self, exponent: u64) -> Self {
                let Some(top) = exponent.checked_ilog2() else {
                    return $crate::num_traits::One::one();
                };
                (0..top).rev().fold(self, |power, bit| {
                    let square = $crate::Field::square(power);
                    if exponent >> bit & 1 == 1 { square * self } else { square }
                })
            }
        }
    };
    (@assign [$($generics:tt)*] $Field:ty, $Trait:ident, $method:ident, $operator:tt) => {
        impl<$($generics)*> ::core::ops::$Trait for $Field {
            #[inline]
            fn $method(&mut self, other: Self) {
                *self = *self $operator other;
            }
        }
    };
    ($Field:ty) => {
        $crate::derive_operators!([] $Field);
    };
}
