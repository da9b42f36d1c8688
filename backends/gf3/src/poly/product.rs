//! Products of several words.

use alloc::vec;
use alloc::vec::Vec;

use crate::trits::Trits;
use crate::{Trit, kernel};

/// The number of words from which Karatsuba's method wins.
const KARATSUBA_WORDS: usize = 16;

/// `target += left·right`, where the product fits.
pub(super) fn add_product(target: &mut [Trits], left: &[Trits], right: &[Trits]) {
    let (short, long) = if left.len() <= right.len() { (left, right) } else { (right, left) };
    if short.len() < KARATSUBA_WORDS {
        return kernel::add_product(target, short, long);
    }
    let half = long.len().div_ceil(2);
    if short.len() <= half {
        for (index, block) in long.chunks(half).enumerate() {
            add_product(&mut target[index * half..], short, block);
        }
        return;
    }
    let ((a0, a1), (b0, b1)) = (short.split_at(half), long.split_at(half));
    add_product(&mut target[half..], &sum(a0, a1), &sum(b0, b1));
    for (a, b, position) in [(a0, b0, 0), (a1, b1, 2 * half)] {
        let mut product = vec![Trits::ZERO; a.len() + b.len()];
        add_product(&mut product, a, b);
        kernel::add_shifted(&mut target[position..], Trit::ONE, 0, &product);
        kernel::add_shifted(&mut target[half..], Trit::MINUS_ONE, 0, &product);
    }
}

fn sum(long: &[Trits], short: &[Trits]) -> Vec<Trits> {
    let mut sum = long.to_vec();
    kernel::add_shifted(&mut sum, Trit::ONE, 0, short);
    sum
}
