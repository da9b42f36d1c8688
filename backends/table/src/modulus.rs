//! Moduli, checked at compile time or at run time by the same code.

/// The size of the largest field that has tables.
pub const MAX_ORDER: usize = 1 << 16;

/// The degree of the largest field, in characteristic 2.
pub(crate) const MAX_DEGREE: usize = 16;

/// Why a field cannot be set up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
#[non_exhaustive]
pub enum Error {
    /// The characteristic is not prime.
    NotPrime,
    /// The modulus is constant.
    Constant,
    /// The modulus has a proper factor.
    Reducible,
    /// The field has more elements than its configuration allows.
    TooLarge,
    /// The configuration already stands for another field.
    AlreadyConfigured,
}

impl Error {
    /// The text of the error, also in constant expressions.
    pub const fn message(self) -> &'static str {
        match self {
            Self::NotPrime => "the characteristic is not prime",
            Self::Constant => "the modulus is constant",
            Self::Reducible => "the modulus is reducible",
            Self::TooLarge => "the field is too large for logarithm tables",
            Self::AlreadyConfigured => "the field is already configured with another modulus",
        }
    }
}

/// A monic irreducible polynomial over GF(p) that gives a field of at most [`MAX_ORDER`] elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modulus {
    prime: u64,
    degree: usize,
    coefficients: [u64; MAX_DEGREE + 1],
}

impl Modulus {
    /// Checks the polynomial with these coefficients, constant first, and makes it monic.
    ///
    /// # Errors
    ///
    /// If `prime` is not prime, the polynomial is not irreducible or the field is too large.
    pub const fn new(prime: u64, coefficients: &[u64]) -> Result<Self, Error> {
        if prime > MAX_ORDER as u64 {
            return Err(Error::TooLarge);
        }
        if !is_prime(prime) {
            return Err(Error::NotPrime);
        }
        let mut size = coefficients.len();
        while size > 0 && coefficients[size - 1].is_multiple_of(prime) {
            size -= 1;
        }
        if size < 2 {
            return Err(Error::Constant);
        }
        let degree = size - 1;
        if degree > MAX_DEGREE || prime.saturating_pow(degree as u32) > MAX_ORDER as u64 {
            return Err(Error::TooLarge);
        }
        let mut unit = 1;
        while coefficients[degree] % prime * unit % prime != 1 {
            unit += 1;
        }
        let mut modulus = Self { prime, degree, coefficients: [0; MAX_DEGREE + 1] };
        while size > 0 {
            size -= 1;
            modulus.coefficients[size] = coefficients[size] % prime * unit % prime;
        }
        if modulus.has_factor() { Err(Error::Reducible) } else { Ok(modulus) }
    }

    /// The prime p.
    pub const fn characteristic(&self) -> u64 {
        self.prime
    }

    /// The degree n.
    pub const fn degree(&self) -> usize {
        self.degree
    }

    /// The number of elements pⁿ of the field.
    pub const fn order(&self) -> usize {
        self.prime.pow(self.degree as u32) as usize
    }

    /// The n + 1 coefficients, constant first.
    pub fn coefficients(&self) -> &[u64] {
        &self.coefficients[..=self.degree]
    }

    /// Trial division, by at most 510 polynomials.
    const fn has_factor(&self) -> bool {
        let mut degree = 1;
        while 2 * degree <= self.degree {
            let mut tail = 0;
            while tail < self.prime.pow(degree as u32) {
                if self.is_divisible(degree, tail) {
                    return true;
                }
                tail += 1;
            }
            degree += 1;
        }
        false
    }

    /// Divides by `x^degree` minus the polynomial whose coefficients are the digits of `tail`.
    const fn is_divisible(&self, degree: usize, tail: u64) -> bool {
        let (mut rest, mut top) = (self.coefficients, self.degree);
        while top >= degree {
            let (mut digits, mut place) = (tail, top - degree);
            while digits > 0 {
                rest[place] = (rest[place] + rest[top] * digits) % self.prime;
                digits /= self.prime;
                place += 1;
            }
            top -= 1;
        }
        while top > 0 && rest[top] == 0 {
            top -= 1;
        }
        rest[top] == 0
    }
}

const fn is_prime(number: u64) -> bool {
    let mut divisor = 2;
    while divisor * divisor <= number {
        if number.is_multiple_of(divisor) {
            return false;
        }
        divisor += 1;
    }
    number >= 2
}
