//! The kernels in plain Rust. Their contracts are in the parent module.

use super::{LinearMap, divstep, thirds};
use crate::Trit;
use crate::trits::{Trits, WORD};

#[inline]
pub(super) fn add_shifted(target: &mut [Trits], factor: Trit, shift: usize, source: &[Trits]) {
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

/// Horner's rule on `left`, two trits at a time, from a table of the multiples of each word of
/// `right`.
pub(super) fn add_product(target: &mut [Trits], left: &[Trits], right: &[Trits]) {
    let mut multiples = [Trits::<u128>::default(); 16];
    for (j, word) in right.iter().enumerate().take(target.len()) {
        // The index has the two nonzero bits below the two negative ones.
        let (low, high) = (word.widen(), word.widen() << 1);
        let monic = [(0b01, low), (0b10, high), (0b11, low + high), (0b0111, high - low)];
        for (index, multiple) in monic {
            multiples[index] = multiple;
            multiples[index ^ (index & 3) << 2] = -multiple;
        }
        for (i, factor) in left.iter().enumerate() {
            let mut sum = Trits::<u128>::default();
            for pair in (0..factor.size().div_ceil(2)).rev() {
                let bits = (*factor >> (2 * pair)).truncated(2);
                sum = (sum << 2) + multiples[(bits.nonzero | bits.negative << 2) as usize];
            }
            target.iter_mut().skip(i + j).zip(sum.halves()).for_each(|(slot, half)| *slot += half);
        }
    }
}

#[inline]
pub(super) fn word_product(left: Trits, size: usize, right: Trits) -> Trits {
    (0..size).fold(Trits::ZERO, |sum, power| sum + (right << power).termwise(left.repeated(power)))
}

pub(super) fn add_spread(target: &mut [Trits], offset: usize, source: &[Trits]) {
    thirds::add_spread(target, offset, source, thirds::spread_bits);
}

pub(super) fn gather(target: &mut [Trits], offset: usize, source: &[Trits]) {
    thirds::gather(target, offset, source, thirds::gather_bits);
}

pub(super) fn add_image(target: &mut [Trits], map: &LinearMap, source: &[Trits]) {
    for (slot, band) in target.iter_mut().zip(&map.bands) {
        for block in band {
            let input = block.input(source);
            let terms = block
                .columns
                .iter()
                .enumerate()
                .map(|(i, &column)| column.termwise(input.repeated(i)));
            *slot = terms.fold(*slot, |sum, term| sum + term);
        }
    }
}

#[inline(never)]
pub(super) fn short_product(left: Trits, right: Trits, reduction: &LinearMap) -> Trits {
    short_dot(core::iter::once((left, right)), reduction)
}

pub(super) fn short_dot(
    pairs: impl Iterator<Item = (Trits, Trits)>,
    reduction: &LinearMap,
) -> Trits {
    let degree = reduction.dimension;
    let sum = pairs.fold(Trits::ZERO, |sum, (left, right)| sum + word_product(left, degree, right));
    let mut reduced = [sum.truncated(degree)];
    add_image(&mut reduced, reduction, &[sum >> degree]);
    reduced[0]
}

pub(super) fn invert(value: &mut [Trits], reversed_tail: &[Trits], degree: usize) {
    match degree.div_ceil(WORD) {
        1 => divstep::invert::<[Trits; 1]>(&mut value[..1], reversed_tail, degree),
        2 => divstep::invert::<[Trits; 2]>(&mut value[..2], reversed_tail, degree),
        3..=4 => divstep::invert::<[Trits; 4]>(value, reversed_tail, degree),
        5..=8 => divstep::invert::<[Trits; 8]>(value, reversed_tail, degree),
        _ => divstep::invert::<[Trits; crate::MAX_DEGREE / WORD]>(value, reversed_tail, degree),
    }
}
