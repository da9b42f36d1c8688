//! The powers of a primitive element, from which the tables are made.
//!
//! An element is named here by its *index*: the integer whose base-p digits are its coordinates.

use alloc::vec;
use alloc::vec::Vec;
use core::array::from_fn;
use core::iter::successors;

use crate::modulus::{MAX_DEGREE, Modulus};

type Digits = [u16; MAX_DEGREE];

/// The indices of g⁰, g¹, …, g^(q−2) for a primitive element g, which is `a` if `a` will do.
pub(crate) fn primitive_powers(modulus: &Modulus) -> Vec<u16> {
    let first = if modulus.degree() == 1 { 1 } else { modulus.characteristic() as usize };
    (first..modulus.order())
        .map(|candidate| powers(modulus, candidate))
        .find(|powers| powers.len() == modulus.order() - 1)
        .expect("the units of a finite field are cyclic")
}

/// The distinct powers of a nonzero element. Multiplying by it is linear, so two small tables,
/// for the low and the high digits, give each power from the one before.
fn powers(modulus: &Modulus, index: usize) -> Vec<u16> {
    let (prime, degree) = (modulus.characteristic() as u16, modulus.degree());
    let weights: Digits = from_fn(|i| if i < degree { prime.pow(i as u32) } else { 0 });
    let digits = weights.map(|weight| (index as u16).checked_div(weight).unwrap_or(0) % prime);
    let images: Vec<_> =
        successors(Some(digits), |image| Some(times_root(image, modulus))).take(degree).collect();
    let (low, high) = images.split_at(degree.div_ceil(2));
    let (low, high) = (span(low, prime), span(high, prime));

    let mut powers = Vec::with_capacity(modulus.order());
    let (mut power, split) = (1, low.len() as u16);
    loop {
        powers.push(power);
        let next = sum(&low[usize::from(power % split)], &high[usize::from(power / split)], prime);
        power = next.iter().zip(&weights).map(|(digit, weight)| digit * weight).sum();
        if power == 1 {
            return powers;
        }
    }
}

/// Every combination of `basis`, in the order of the indices of their coefficients.
fn span(basis: &[Digits], prime: u16) -> Vec<Digits> {
    let mut span = vec![Digits::default()];
    for vector in basis {
        for earlier in 0..span.len() * usize::from(prime - 1) {
            span.push(sum(&span[earlier], vector, prime));
        }
    }
    span
}

#[inline]
fn sum(left: &Digits, right: &Digits, prime: u16) -> Digits {
    from_fn(|i| {
        let gap = prime - right[i];
        left[i].wrapping_sub(gap).wrapping_add(if left[i] < gap { prime } else { 0 })
    })
}

fn times_root(digits: &Digits, modulus: &Modulus) -> Digits {
    let (prime, degree) = (modulus.characteristic(), modulus.degree());
    let carry = prime - u64::from(digits[degree - 1]);
    let mut product = Digits::default();
    for (i, coefficient) in modulus.coefficients()[..degree].iter().enumerate() {
        let below = i.checked_sub(1).map_or(0, |below| digits[below]);
        product[i] = ((u64::from(below) + carry * coefficient) % prime) as u16;
    }
    product
}
