//! Moving between f(x) and f(x³) by bit tricks.

use super::Gf3Poly;
use crate::trits::{Trits, WORD, window};

/// The coefficients of f that one word of f(x³) takes at a time.
const GROUP: usize = 21;

/// `MASKS[k]` keeps runs of 2ᵏ bits that start 3·2ᵏ apart, 21 bits in all.
const MASKS: [u64; 6] = [
    0x1249_2492_4924_9249,
    0x10c3_0c30_c30c_30c3,
    0x100f_00f0_0f00_f00f,
    0x001f_0000_ff00_00ff,
    0x001f_0000_0000_ffff,
    0x0000_0000_001f_ffff,
];

/// Sends bit i to bit 3i, for i below 21.
#[inline(always)]
fn spread(bits: u64) -> u64 {
    (0..5).rev().fold(bits & MASKS[5], |bits, k| (bits | bits << (2 << k)) & MASKS[k])
}

/// Sends bit 3i to bit i, for i below 21.
#[inline(always)]
fn gather(bits: u64) -> u64 {
    (0..5).fold(bits & MASKS[0], |bits, k| (bits | bits >> (2 << k)) & MASKS[k + 1])
}

/// `words += x^start·group`, where the sum fits.
#[inline(always)]
fn add_at(words: &mut [Trits], start: usize, group: Trits) {
    let (index, shift) = (start / WORD, start % WORD);
    words[index] += group << shift;
    if let Some(next) = words.get_mut(index + 1) {
        *next += Trits::ZERO.shifted_in(group, shift);
    }
}

#[inline]
pub(super) fn interleave(parts: [&Gf3Poly; 3], offsets: [usize; 3]) -> Gf3Poly {
    let nonzero = || parts.into_iter().zip(offsets).filter(|(part, _)| part.size != 0);
    let size = nonzero().map(|(part, offset)| offset + 3 * part.size - 2).max().unwrap_or(0);
    if size <= 3 * GROUP {
        let terms = nonzero().map(|(part, offset)| part.word().map(spread) << offset);
        return Gf3Poly::from_word(terms.fold(Trits::ZERO, |sum, term| sum + term));
    }
    let mut sum = Gf3Poly::ZERO;
    sum.edit(size, |words| {
        for (part, offset) in nonzero() {
            for start in (0..part.size).step_by(GROUP) {
                add_at(words, offset + 3 * start, window(part.storage(), start).map(spread));
            }
        }
    });
    sum
}

#[inline]
pub(super) fn every_third(poly: &Gf3Poly, offset: usize) -> Gf3Poly {
    let size = poly.size.saturating_sub(offset).div_ceil(3);
    let group = |start: usize| window(poly.storage(), offset + 3 * start).map(gather);
    if size <= GROUP {
        return Gf3Poly::from_word(group(0));
    }
    let mut part = Gf3Poly::ZERO;
    part.edit(size, |words| {
        (0..size).step_by(GROUP).for_each(|start| add_at(words, start, group(start)));
    });
    part
}
