//! Choosing and checking moduli.

use cubicff_traits::{Field, PolyRing, conway, poly};
use num_traits::One;

use crate::{Gf3Poly, Trit};

/// The largest degree of a field.
pub const MAX_DEGREE: usize = 1024;

/// Why a field cannot be set up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The degree is zero, or too large.
    #[error("the degree of the field must be between 1 and {max}, but it is {degree}")]
    #[non_exhaustive]
    DegreeOutOfRange {
        /// The degree asked for.
        degree: usize,
        /// The largest one possible.
        max: usize,
    },
    /// The degree of the modulus is not that of the field.
    #[error("the modulus must have degree {expected}")]
    #[non_exhaustive]
    WrongDegree {
        /// The degree of the field.
        expected: usize,
    },
    /// The modulus has a proper factor.
    #[error("the modulus is reducible")]
    Reducible,
    /// The configuration already stands for another field.
    #[error("the field is already configured with another modulus")]
    AlreadyConfigured,
}

fn check_degree(degree: usize, max: usize) -> Result<(), Error> {
    if (1..=max).contains(&degree) { Ok(()) } else { Err(Error::DegreeOutOfRange { degree, max }) }
}

/// The monic multiple of an irreducible polynomial of degree at most `max`.
pub(crate) fn checked(modulus: &Gf3Poly, max: usize) -> Result<Gf3Poly, Error> {
    check_degree(modulus.degree().unwrap_or(0), max)?;
    if poly::is_irreducible(modulus) { Ok(modulus.clone().monic()) } else { Err(Error::Reducible) }
}

/// The monic multiple of an irreducible polynomial of this degree.
pub(crate) fn of_degree(degree: usize, modulus: &Gf3Poly) -> Result<Gf3Poly, Error> {
    check_degree(degree, MAX_DEGREE)?;
    if modulus.degree() != Some(degree) {
        return Err(Error::WrongDegree { expected: degree });
    }
    checked(modulus, degree)
}

/// The modulus of [`Gf3`](crate::Gf3): the [Conway polynomial](conway) where it is tabulated.
///
/// Elsewhere it is the irreducible xⁿ + t(x) whose tail t comes first, when tails are read as
/// numbers in base 3 with the digits 0, 1 and 2. Such a tail is short, as those of Conway
/// polynomials of prime degree are, and that makes products quick.
///
/// ```
/// use cubicff_traits::PolyRing;
///
/// let modulus = cubicff_gf3::default_modulus(509)?;
/// assert!(modulus.truncated(509).size() < 12);
/// # Ok::<(), cubicff_gf3::Error>(())
/// ```
///
/// # Errors
///
/// If the degree is 0 or above [`MAX_DEGREE`].
pub fn default_modulus(degree: usize) -> Result<Gf3Poly, Error> {
    check_degree(degree, MAX_DEGREE)?;
    if let Some(digits) = conway(3, degree) {
        return Ok(Gf3Poly::from_coefficients(digits.iter().map(|&d| Trit::from_u64(d.into()))));
    }
    // Counting in base 3 ends: there is an irreducible of every degree.
    let (mut candidate, one) = (Gf3Poly::monomial(Trit::ONE, degree), Gf3Poly::one());
    while !poly::is_irreducible(&candidate) {
        let twos = candidate.coefficients().take_while(|&c| c == Trit::MINUS_ONE).count();
        (0..=twos).for_each(|place| candidate.add_multiple(Trit::ONE, place, &one));
    }
    Ok(candidate)
}
