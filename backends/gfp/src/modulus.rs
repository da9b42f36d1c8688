//! A field's defining polynomial, checked.

use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::integer::is_prime;
use crate::montgomery::Montgomery;
use crate::quotient::{Binary, Packed, Quotient};
use crate::{Error, default_modulus};

/// The largest degree offered in characteristic `p`: 575 for p = 2, and otherwise 16·⌊64/(b + 1)⌋
/// for p of b bits. That is 336 for p = 3, 256 for 5 and 7, 32 below 2³¹, and at least 16.
pub fn max_degree(p: u64) -> usize {
    match p {
        2 => Binary::max_degree(p, Binary::MAX_WORDS),
        _ => Packed::max_degree(p.clamp(2, u64::MAX >> 1), Packed::MAX_WORDS),
    }
}

/// A prime p below 2⁶³ and a monic irreducible polynomial of degree n, which define GF(pⁿ).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Modulus {
    p: u64,
    coefficients: Vec<u64>,
}

impl Modulus {
    /// The modulus of GF(pⁿ): the given one, constant first, taken modulo p and made monic, or else
    /// the default.
    ///
    /// The default is the Conway polynomial, which SageMath and Magma use where they know it, if it is
    /// [tabulated](cubicff_traits::conway) or quick to find from its definition:
    ///
    /// - for n = 1, where it makes `a` the least primitive root;
    /// - for n prime with (pⁿ − 1)/(p − 1) below 2⁶⁴: every p for n = 2, p < 2³² for n = 3;
    /// - for n = 4 with p < 2²⁰.
    ///
    /// Otherwise it is the first irreducible xⁿ + t(x), with the t in order of their largest
    /// coefficient and then of t(p), their coefficients taken between 0 and p − 1.
    ///
    /// ```
    /// use cubicff_gfp::{Error, Modulus};
    ///
    /// assert_eq!(Modulus::new(101, 2, None)?.coefficients(), [2, 97, 1]);
    /// assert_eq!(Modulus::new(5, 2, Some(&[1, 0, 1])), Err(Error::Reducible));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If p is composite or too large, n is zero or beyond [`max_degree`], or the given modulus is
    /// reducible or of another degree.
    pub fn new(p: u64, n: usize, coefficients: Option<&[u64]>) -> Result<Self, Error> {
        if !is_prime(p) {
            return Err(Error::NotPrime(p));
        }
        if p >= 1 << 63 {
            return Err(Error::CharacteristicTooLarge(p));
        }
        if !(1..=max_degree(p)).contains(&n) {
            return Err(Error::DegreeOutOfRange { degree: n, limit: max_degree(p) });
        }
        let Some(given) = coefficients else {
            return Ok(Self { p, coefficients: default_modulus::find(p, n) });
        };
        if given.iter().rposition(|c| c % p != 0) != Some(n) {
            return Err(Error::WrongDegree(n));
        }
        let prime = Montgomery::new(p);
        let unit =
            prime.invert(prime.encode(given[n]), prime.encoder()).ok_or(Error::WrongDegree(n))?;
        // A plain integer times an encoded residue is a plain residue.
        let coefficients: Vec<u64> = given[..=n].iter().map(|&c| prime.mul(c, unit)).collect();
        is_irreducible(p, &coefficients).then_some(Self { p, coefficients }).ok_or(Error::Reducible)
    }

    /// The prime p.
    pub fn characteristic(&self) -> u64 {
        self.p
    }

    /// The degree n.
    pub fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// The n + 1 coefficients, each below p, from the constant to the leading 1.
    pub fn coefficients(&self) -> &[u64] {
        &self.coefficients
    }
}

/// Whether the monic `f` is irreducible.
pub(crate) fn is_irreducible(p: u64, f: &[u64]) -> bool {
    match f {
        [_, _] => true,
        [0, ..] => false,
        _ if p == 2 => ben_or::<Binary, { Binary::MAX_WORDS }>(p, f),
        _ => ben_or::<Packed, { Packed::MAX_WORDS }>(p, f),
    }
}

/// Ben-Or's test: f is prime to x^(pⁱ) − x for every i up to half its degree.
fn ben_or<Q: Quotient, const W: usize>(p: u64, f: &[u64]) -> bool {
    let (ring, exponent) = (Q::new(p, f), BigUint::from(p));
    let x = ring.root::<W>();
    let mut conjugate = x;
    (0..(f.len() - 1) / 2).all(|_| {
        conjugate = ring.power(&conjugate, &exponent);
        ring.invert(&ring.sub(&conjugate, &x)).is_some()
    })
}
