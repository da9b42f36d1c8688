//! Functions too large to write out.

use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

use crate::{Curve, Divisor, Element, Error, PolyRing, Result};

/// The greatest order of a zero or pole at infinity that [`PowerProduct::expand`] accepts.
const MAX_VALUATION: usize = 30_000;

/// A function as a product of powers of small functions.
///
/// A unit's degree is about the regulator, which is about qᵍ. This form has one factor of degree
/// about g for each bit of that.
#[derive(Clone, Debug)]
pub struct PowerProduct<R: PolyRing> {
    curve: Curve<R>,
    /// fₖ in ∏ fₖ^(2ᵏ).
    bases: Vec<Element<R>>,
    valuations: Vec<BigInt>,
}

impl<R: PolyRing> PowerProduct<R> {
    /// The function with the divisor `start` + Σ nᵢ·Dᵢ, if there is one. All have degree zero, and
    /// the Dᵢ lie at infinity.
    ///
    /// This is double-and-add on the negated divisor, keeping the functions that reduce it.
    pub(super) fn with_divisor(
        start: &Divisor<R>,
        terms: &[(BigInt, Divisor<R>)],
    ) -> Result<Option<Self>> {
        let curve = start.curve();
        // Any divisor of degree at least g has a section.
        let room = curve.fibre_at_infinity().multiple(curve.genus().div_ceil(3) as i64)?;
        let top = terms.iter().map(|(n, _)| n.bits()).max().unwrap_or(0).max(1);
        let (mut rest, mut bases) = (curve.zero_divisor(), Vec::new());
        for bit in (0..top).rev() {
            rest = rest.multiple(2)?;
            for (n, divisor) in terms.iter().filter(|(n, _)| n.magnitude().bit(bit)) {
                rest = rest.plus_multiple(if n.is_negative() { 1 } else { -1 }, divisor);
            }
            let bound = if bit == 0 { &rest - start } else { &rest + &room }?;
            let Some(f) = bound.functions().basis().next() else { return Ok(None) };
            if bit > 0 {
                rest = (rest + f.divisor()?)?;
            }
            bases.push(f);
        }
        bases.reverse();
        let valuation = |(i, &own): (usize, &i64)| {
            terms.iter().map(|(n, divisor)| n * divisor.infinite_coefficients()[i]).sum::<BigInt>()
                + own
        };
        let valuations = start.infinite_coefficients().iter().enumerate().map(valuation).collect();
        Ok(Some(Self { curve: curve.clone(), bases, valuations }))
    }

    /// A function as its own only factor.
    pub(super) fn single(f: Element<R>) -> Result<Self> {
        let valuations = f.divisor()?.infinite_coefficients().iter().map(|&n| n.into()).collect();
        Ok(Self { curve: f.curve().clone(), bases: alloc::vec![f], valuations })
    }

    /// The factors with their exponents, which ascend.
    pub fn factors(&self) -> impl Iterator<Item = (&Element<R>, BigUint)> {
        let one = self.curve.polynomial(R::one());
        let nontrivial = self.bases.iter().enumerate().filter(move |(_, f)| **f != one);
        nontrivial.map(|(bit, f)| (f, BigUint::one() << bit))
    }

    /// The valuations at [`Curve::infinite_places`].
    pub fn infinite_valuations(&self) -> &[BigInt] {
        &self.valuations
    }

    /// The product, written out.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if a valuation at infinity is beyond ±30,000. Those of fundamental units
    /// never are while the regulator is at most 10,000.
    pub fn expand(&self) -> Result<Element<R>> {
        if self.bases.len() > 1
            && self.valuations.iter().any(|n| *n.magnitude() > MAX_VALUATION.into())
        {
            let what = "the valuation at infinity of a function written out";
            return Err(Error::TooLarge { what, limit: MAX_VALUATION });
        }
        // Every partial product has few finite zeros and poles, so denominators stay small.
        let horner = |product: Element<R>, f| product.times(&product).times(f);
        Ok(self.bases.iter().rev().fold(self.curve.polynomial(R::one()), horner))
    }
}
