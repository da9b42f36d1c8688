//! Short vectors among the divisors of degree zero at infinity.
//!
//! A vector holds the coefficients of the infinite places after the first. The first has degree 1,
//! so the rest determine its coefficient. With three places the length takes all three into account.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// Replaces a basis of rank at most 2 by a shortest one (Lagrange and Gauss), in which each vector
/// has a positive sum or, failing that, a positive first entry.
pub(super) fn reduce(basis: &mut [Vec<BigInt>]) {
    if let [short, long] = basis {
        loop {
            shorten(long, short);
            if inner_product(long, long) >= inner_product(short, short) {
                break;
            }
            core::mem::swap(short, long);
        }
    }
    for vector in basis {
        let sum: BigInt = vector.iter().sum();
        if if sum.is_zero() { &vector[0] } else { &sum }.is_negative() {
            vector.iter_mut().for_each(|entry| *entry = -&*entry);
        }
    }
}

/// Makes `vector` short modulo a reduced basis.
pub(super) fn reduce_modulo(vector: &mut [BigInt], basis: &[Vec<BigInt>]) {
    // Rounding against nearly orthogonal vectors at least halves the excess in each pass.
    while basis.iter().fold(false, |changed, by| shorten(vector, by) | changed) {}
}

/// Subtracts the best multiple of `by`, and says whether that made `vector` shorter.
fn shorten(vector: &mut [BigInt], by: &[BigInt]) -> bool {
    let (twice, length) = (inner_product(vector, by) * 2_u8, inner_product(by, by));
    if twice.abs() <= length {
        return false;
    }
    let nearest = (twice + &length).div_floor(&(length * 2_u8));
    vector.iter_mut().zip(by).for_each(|(entry, term)| *entry -= &nearest * term);
    true
}

fn inner_product(u: &[BigInt], v: &[BigInt]) -> BigInt {
    let first = u.iter().sum::<BigInt>() * v.iter().sum::<BigInt>();
    first + u.iter().zip(v).map(|(s, t)| s * t).sum::<BigInt>()
}
