//! Sizes beyond which input is refused at once.

use crate::{Error, Result};

/// The greatest degree in x of an equation's coefficient, and of a power's norm.
pub const MAX_DEGREE: usize = 100_000;

/// Refuses a `degree` above [`MAX_DEGREE`].
pub(crate) fn check_degree(what: &'static str, degree: u128) -> Result<()> {
    if degree > MAX_DEGREE as u128 {
        return Err(Error::TooLarge { what, limit: MAX_DEGREE });
    }
    Ok(())
}
