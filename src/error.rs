//! Why an input was refused.

use alloc::boxed::Box;

use crate::text::TextError;

use num_bigint::BigUint;

use crate::budget::Rounded;

/// The result of an operation that can refuse its input.
pub type Result<T, E = Error> = core::result::Result<T, E>;

/// Why an input was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The equation's degree in y is not 3.
    #[error("the equation has degree {degree} in y, but must be cubic in y")]
    NotCubic {
        /// The degree in y, taken as 0 for the zero polynomial.
        degree: usize,
    },
    /// The text of an equation is cubic in x, but not in y.
    #[error("the equation has degree {degree} in y, but is cubic in x: swap x and y")]
    CubicInX {
        /// The degree in y.
        degree: usize,
    },
    /// The cubic has a root in GF(q)(x).
    #[error("the equation is reducible: it has a root y in GF(q)(x), so it defines no cubic field")]
    Reducible,
    /// The cubic is S·y³ + W in characteristic 3.
    #[error("the equation is inseparable: in characteristic 3 it needs a term in y or y^2")]
    Inseparable,
    /// The cubic defines GF(q³)(x).
    #[error("the equation only extends the constant field to GF(q^3), where it becomes reducible")]
    ConstantExtension,
    /// An algorithm for characteristic 3 met another field.
    #[error("the standard form y^3 - A*y + B needs a field of characteristic 3")]
    WrongCharacteristic,
    /// A [`CubicOrder`](crate::CubicOrder) broke one of the trait's laws.
    #[error("the order is invalid: {0}")]
    InvalidOrder(&'static str),
    /// The operands belong to different curves.
    #[error("the operands belong to different curves")]
    DifferentCurves,
    /// A divisor or denominator is zero.
    #[error("division by zero")]
    DivisionByZero,
    /// Every generator of an ideal is zero.
    #[error("the zero ideal is not a fractional ideal: give a nonzero generator")]
    ZeroIdeal,
    /// The zero function has no divisor and no valuation.
    #[error("the zero function has no divisor and no valuation")]
    ZeroFunction,
    /// A place of GF(q)(x) was named by a polynomial that is not prime.
    #[error("a place needs an irreducible polynomial in x of degree at least 1")]
    ReduciblePlace,
    /// An infinite place was used where only finite ones make sense.
    #[error("an infinite place is not an ideal of the maximal order")]
    InfinitePlace,
    /// MinElement or CompRed met a curve on which least norms are not unique.
    #[error("MinElement and CompRed need infinity to be totally ramified")]
    NotTotallyRamified,
    /// A computation would cost more than its [`Budget`](crate::Budget) allows.
    #[error(
        "{what} would cost about {} steps, over the limit of {}",
        Rounded(cost),
        Rounded(&BigUint::from(*limit))
    )]
    OutOfReach {
        /// What was to be computed.
        what: &'static str,
        /// The estimate, in steps of about a nanosecond on one core.
        cost: BigUint,
        /// The budget's cost limit.
        limit: u64,
    },
    /// The system refused a table that the [`Budget`](crate::Budget) allows.
    #[error("no memory for a table of {bytes} bytes: lower the memory limit")]
    OutOfMemory {
        /// The size of the table.
        bytes: usize,
    },
    /// The [`Budget`](crate::Budget)'s cancel flag was raised.
    #[error("the computation was cancelled")]
    Cancelled,
    /// A result contradicted a theorem, so the library or a backend has a fault.
    #[error("a consistency check failed, which is a bug in cubicff or in its backend: {0}")]
    Inconsistent(&'static str),
    /// A result would be too large to write down.
    #[error("{what} would exceed the limit of {limit}")]
    TooLarge {
        /// What is too large.
        what: &'static str,
        /// The greatest value allowed.
        limit: usize,
    },
    /// A text cannot be read or evaluated. This holds the place and the cause.
    #[error(transparent)]
    Text(Box<TextError>),
    /// The [cause](TextError::cause) where a text breaks the rules of [`text`](crate::text): what
    /// is wrong and what to write instead.
    #[error("{0}")]
    Syntax(&'static str),
}
