//! Why a field cannot be set up.

/// Why a field cannot be set up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The characteristic is not prime.
    #[error("the characteristic {0} is not prime")]
    NotPrime(u64),
    /// The characteristic is 2⁶³ or more.
    #[error("the characteristic {0} is not below 2^63")]
    CharacteristicTooLarge(u64),
    /// The degree is zero, or beyond [`max_degree`](crate::max_degree).
    #[error("the degree {degree} is not between 1 and {limit}, the limit in this characteristic")]
    DegreeOutOfRange {
        /// The degree asked for.
        degree: usize,
        /// The largest degree in this characteristic.
        limit: usize,
    },
    /// The modulus, taken modulo p, does not have the degree of the field.
    #[error("the modulus must have degree {0}, the degree of the field")]
    WrongDegree(usize),
    /// The modulus has a proper factor.
    #[error("the modulus is reducible")]
    Reducible,
    /// The element type is too short for the field, or made for another kind of field.
    #[error("the element type cannot hold this field")]
    WrongType,
    /// A run-time configuration has not been given its field.
    #[error("the field must be configured before it is used")]
    NotConfigured,
    /// The configuration already stands for another field.
    #[error("the field is already configured with another modulus")]
    AlreadyConfigured,
}
