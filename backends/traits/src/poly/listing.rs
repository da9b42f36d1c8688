//! An order on polynomials that is the same on every backend.

use core::cmp::Ordering;

use num_traits::{One, Pow};

use super::is_irreducible;
use crate::{Field, PolyRing};

/// Compares by degree, then by the coefficients from the top, each in the order of
/// [`Field::from_index`].
pub fn compare<R: PolyRing>(f: &R, g: &R) -> Ordering {
    f.size().cmp(&g.size()).then_with(|| {
        let difference = f.coefficients().zip(g.coefficients()).rfind(|(c, d)| c != d);
        difference.map_or(Ordering::Equal, |(c, d)| {
            c.coordinates().iter().rev().cmp(d.coordinates().iter().rev())
        })
    })
}

/// The monic irreducible polynomials of a degree, lazily.
///
/// In degree 1, and over fields of at most 256 elements, they come in the order of [`compare`].
/// Otherwise that order is shifted by a fixed polynomial, since it begins with the q binomials, of
/// which often none is irreducible.
pub fn irreducibles<R: PolyRing>(degree: usize) -> impl Iterator<Item = R> {
    // No caller can exhaust 2⁶⁴ candidates, so larger counts need not be exact.
    let q = u64::try_from(R::Field::order()).unwrap_or(u64::MAX);
    let count = q.saturating_pow(u32::try_from(degree).unwrap_or(u32::MAX));
    let scrambled = |power: usize| R::Field::from_index(u64::MAX / 7).pow(1_000_003 + power as u64);
    let shift =
        R::from_coefficients((0..if q > 256 && degree > 1 { degree } else { 0 }).map(scrambled));
    let monic = move |mut index: u64| {
        let digits = (0..degree).map(|_| {
            let digit = index % q;
            index /= q;
            R::Field::from_index(digit)
        });
        R::from_coefficients(digits.chain([R::Field::one()])) + &shift
    };
    (0..count).map(monic).filter(is_irreducible)
}
