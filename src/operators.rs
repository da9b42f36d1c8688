//! Operators on objects that belong to a curve.
//!
//! They return a `Result`, because the operands may come from different curves, and they accept a
//! `Result` on the left, so that `(&a + &b - &c)?` needs one question mark.

/// Implements a binary operator for values, references and results, from one body on references.
macro_rules! checked_operator {
    ($Type:ident, $Op:ident, $op:ident, |$left:ident, $right:ident| $body:expr) => {
        impl<R: $crate::PolyRing> core::ops::$Op for &$Type<R> {
            type Output = $crate::Result<$Type<R>>;

            fn $op(self, $right: Self) -> Self::Output {
                let $left = self;
                $left.curve().check_same($right.curve())?;
                $body
            }
        }

        checked_operator!(@forward $Type, $Op, $op, $Type<R>, $Type<R>, |l, r| (&l, &r));
        checked_operator!(@forward $Type, $Op, $op, $Type<R>, &$Type<R>, |l, r| (&l, r));
        checked_operator!(@forward $Type, $Op, $op, &$Type<R>, $Type<R>, |l, r| (l, &r));
        checked_operator!(
            @forward $Type, $Op, $op, $crate::Result<$Type<R>>, $Type<R>, |l, r| (&l?, &r)
        );
        checked_operator!(
            @forward $Type, $Op, $op, $crate::Result<$Type<R>>, &$Type<R>, |l, r| (&l?, r)
        );
    };
    (
        @forward $Type:ident, $Op:ident, $op:ident, $Left:ty, $Right:ty,
        |$left:ident, $right:ident| ($left_ref:expr, $right_ref:expr)
    ) => {
        impl<R: $crate::PolyRing> core::ops::$Op<$Right> for $Left {
            type Output = $crate::Result<$Type<R>>;

            fn $op(self, $right: $Right) -> Self::Output {
                let $left = self;
                core::ops::$Op::$op($left_ref, $right_ref)
            }
        }
    };
}

/// Implements negation for values and references, from one body on a reference.
macro_rules! negation {
    ($Type:ident, |$value:ident| $body:expr) => {
        impl<R: $crate::PolyRing> core::ops::Neg for &$Type<R> {
            type Output = $Type<R>;

            fn neg(self) -> $Type<R> {
                let $value = self;
                $body
            }
        }

        impl<R: $crate::PolyRing> core::ops::Neg for $Type<R> {
            type Output = Self;

            fn neg(self) -> Self {
                -&self
            }
        }
    };
}

pub(crate) use {checked_operator, negation};
