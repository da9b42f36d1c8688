//! Sizes beyond which input is refused at once.
//!
//! They are set by time, not by memory. Arithmetic is quadratic in the degree, and factoring is
//! cubic, so a job near a limit takes minutes over a small field and longer over a large one. The
//! long computations on the Jacobian are limited by a [`Budget`](crate::Budget) instead.

use crate::{Error, PolyRing, Result};

/// The greatest degree in x of an equation, and of a power or a value in a text.
pub const MAX_DEGREE: usize = 30_000;

/// The greatest degree in y of any part of an equation's text.
pub const MAX_DEGREE_IN_Y: usize = 1000;

/// The greatest degree of a square-free polynomial that is factored or taken as a place.
pub const MAX_FACTOR_DEGREE: usize = 2000;

/// The greatest length of a text, in bytes.
pub const MAX_LENGTH: usize = 10_000_000;

/// The greatest degree of a modulus in a text. Each backend has its own, lower limit.
pub const MAX_MODULUS_DEGREE: usize = 4096;

/// The greatest depth of brackets in a text.
pub const MAX_NESTING: usize = 1000;

/// The most generators that a text may give for one ideal.
pub const MAX_GENERATORS: usize = 1000;

/// The most decimal digits of an integer in a text, such as the multiplier of a class.
pub const MAX_DIGITS: usize = 1_000_000;

/// Refuses a `degree` above [`MAX_DEGREE`].
pub(crate) fn check_degree(what: &'static str, degree: u128) -> Result<()> {
    if degree > MAX_DEGREE as u128 {
        return Err(Error::TooLarge { what, limit: MAX_DEGREE });
    }
    Ok(())
}

/// Refuses a degree above [`MAX_FACTOR_DEGREE`].
pub(crate) fn check_factoring(f: &impl PolyRing) -> Result<()> {
    if f.degree() > Some(MAX_FACTOR_DEGREE) {
        let what = "the degree of a polynomial to factor";
        return Err(Error::TooLarge { what, limit: MAX_FACTOR_DEGREE });
    }
    Ok(())
}
