//! The kernels in plain Rust.

use crate::Trit;
use crate::trits::{Trits, WORD};

/// `target += factor·x^shift·source` for a shift below 64, as far as `target` reaches.
#[inline]
pub(crate) fn add_shifted(target: &mut [Trits], factor: Trit, shift: usize, source: &[Trits]) {
    let mut below = Trits::ZERO;
    for (slot, &word) in target.iter_mut().zip(source) {
        let word = word * factor;
        *slot += word.shifted_in(below, shift);
        below = word;
    }
    if let Some(slot) = target.get_mut(source.len()) {
        *slot += Trits::ZERO.shifted_in(below, shift);
    }
}

/// `target += left·right`, as far as `target` reaches.
pub(crate) fn add_product(target: &mut [Trits], left: &[Trits], right: &[Trits]) {
    for (i, &x) in left.iter().enumerate().take(target.len()) {
        for (j, &y) in right.iter().enumerate() {
            let mut sum = Trits::<u128>::default();
            for power in (0..x.size().min(WORD)).rev() {
                sum = (sum << 1) + (y * x.get(power)).widen();
            }
            target.iter_mut().skip(i + j).zip(sum.halves()).for_each(|(slot, half)| *slot += half);
        }
    }
}
