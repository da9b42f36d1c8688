//! Moving between f(x) and f(x³), given a way to do so for the bits of one word.

use crate::trits::{Trits, WORD, window};

/// The 22 bits whose position is a multiple of 3.
pub(super) const EVERY_THIRD: u64 = 0x9249_2492_4924_9249;

/// `MASKS[k]` keeps runs of 2ᵏ bits that start 3·2ᵏ apart, 22 bits in all.
const MASKS: [u64; 6] = [
    EVERY_THIRD,
    0x30c3_0c30_c30c_30c3,
    0xf00f_00f0_0f00_f00f,
    0x003f_0000_ff00_00ff,
    0x003f_0000_0000_ffff,
    0x0000_0000_003f_ffff,
];

/// Sends bit i to bit 3i.
#[inline(always)]
pub(crate) fn spread_bits(bits: u64) -> u64 {
    (0..5).rev().fold(bits & MASKS[5], |bits, k| (bits | bits << (2 << k)) & MASKS[k])
}

/// Sends bit 3i to bit i.
#[inline(always)]
pub(crate) fn gather_bits(bits: u64) -> u64 {
    (0..5).fold(bits & MASKS[0], |bits, k| (bits | bits >> (2 << k)) & MASKS[k + 1])
}

#[inline(always)]
pub(super) fn add_spread(
    target: &mut [Trits],
    offset: usize,
    source: &[Trits],
    spread: impl Fn(u64) -> u64 + Copy,
) {
    let mut slots = target.iter_mut().skip(offset / WORD);
    let mut below = Trits::ZERO;
    let mut add = |word: Trits| {
        *slots.next()? += word.shifted_in(below, offset % WORD);
        below = word;
        Some(())
    };
    // The coefficients 22 and 43 land on 66 = 64 + 2 and on 129 = 128 + 1.
    source.iter().try_for_each(|&word| {
        add(word.map(spread))?;
        add((word >> 22).map(spread) << 2)?;
        add((word >> 43).map(spread) << 1)
    });
    add(Trits::ZERO);
}

#[inline(always)]
pub(super) fn gather(
    target: &mut [Trits],
    offset: usize,
    source: &[Trits],
    gather: impl Fn(u64) -> u64 + Copy,
) {
    for (index, slot) in target.iter_mut().enumerate() {
        let part = |first| window(source, offset + 3 * (index * WORD + first)).map(gather) << first;
        *slot = part(0) | part(22) | part(44);
    }
}
