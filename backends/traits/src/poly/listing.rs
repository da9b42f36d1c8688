//! An order on polynomials that is the same on every backend.

use core::cmp::Ordering;

use num_traits::One;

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

/// The monic irreducible polynomials of a degree, lazily, in the order of [`compare`].
pub fn irreducibles<R: PolyRing>(degree: usize) -> impl Iterator<Item = R> {
    // No caller can exhaust 2⁶⁴ candidates, so larger counts need not be exact.
    let q = u64::try_from(R::Field::order()).unwrap_or(u64::MAX);
    let count = q.saturating_pow(u32::try_from(degree).unwrap_or(u32::MAX));
    let monic = move |mut index: u64| {
        let digits = (0..degree).map(|_| {
            let digit = index % q;
            index /= q;
            R::Field::from_index(digit)
        });
        R::from_coefficients(digits.chain([R::Field::one()]))
    };
    (0..count).map(monic).filter(is_irreducible)
}
