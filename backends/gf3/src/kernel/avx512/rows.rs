//! Shifts and sums of long rows of trits.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::vectorised;
use crate::Trit;
use crate::kernel::divstep::{self, Row};
use crate::kernel::{avx2, thirds};
use crate::trits::Trits;

vectorised! {
    /// Four words a vector, with the two planes in alternate lanes.
    pub(in crate::kernel) fn add_shifted(
        target: &mut [Trits],
        factor: Trit,
        shift: usize,
        source: &[Trits],
    ) {
        const NEGATIVE_LANES: u8 = 0xaa;
        let (keep, flip) = factor.masks();
        let (keep, flip) = (keep as u8, flip as u8 & NEGATIVE_LANES);
        let swapped = |words| _mm512_shuffle_epi32::<0x4e>(words);
        let xor = |x, y| _mm512_xor_si512(x, y);
        let (shifts, mut below) = (_mm512_set1_epi64(shift as i64), _mm512_setzero_si512());
        let whole = target.len().min(source.len()) / 4 * 4;
        let slots = target[..whole].as_chunks_mut::<4>().0;
        for (slot, &words) in slots.iter_mut().zip(source.as_chunks::<4>().0) {
            // SAFETY: four words are 64 bytes of plain data, as is a vector.
            let [x, words] = unsafe { transmute::<[[Trits; 4]; 2], [__m512i; 2]>([*slot, words]) };
            let carried = _mm512_alignr_epi64::<6>(words, below);
            let y = _mm512_maskz_shldv_epi64(keep, words, carried, shifts);
            let y = _mm512_mask_xor_epi64(y, flip, y, swapped(y));
            let (other_x, other_y) = (swapped(x), swapped(y));
            let signs = xor(other_x, other_y);
            let nonzero = _mm512_or_si512(xor(x, signs), xor(y, signs));
            let sum =
                _mm512_mask_and_epi64(nonzero, NEGATIVE_LANES, xor(other_x, y), xor(x, other_y));
            // SAFETY: as above.
            *slot = unsafe { transmute::<__m512i, [Trits; 4]>(sum) };
            below = words;
        }
        let word = |index: usize| source.get(index).copied().unwrap_or_default();
        for (index, slot) in target.iter_mut().enumerate().take(source.len() + 1).skip(whole) {
            *slot += word(index).shifted_in(word(index.wrapping_sub(1)), shift) * factor;
        }
    }

    pub(in crate::kernel) fn add_spread(target: &mut [Trits], offset: usize, source: &[Trits]) {
        thirds::add_spread(target, offset, source, |bits| _pdep_u64(bits, thirds::EVERY_THIRD));
    }

    pub(in crate::kernel) fn gather(target: &mut [Trits], offset: usize, source: &[Trits]) {
        thirds::gather(target, offset, source, |bits| _pext_u64(bits, thirds::EVERY_THIRD));
    }

    /// A row of half the width has the shorter latency, and a longer one does not fit.
    pub(in crate::kernel) fn invert(value: &mut [Trits], reversed_tail: &[Trits], degree: usize) {
        match degree {
            257..=512 => divstep::invert::<Wide>(value, reversed_tail, degree),
            _ => avx2::invert(value, reversed_tail, degree),
        }
    }
}

/// 512 trits, a vector for each plane. Only [`invert`] makes one, so its methods run only on a
/// processor that has their instructions.
#[derive(Clone, Copy)]
struct Wide(__m512i, __m512i);

impl Row for Wide {
    #[inline(always)]
    fn load(words: &[Trits]) -> Self {
        let words = <[Trits; 8]>::load(words);
        let planes = [words.map(|word| word.nonzero), words.map(|word| word.negative)];
        // SAFETY: both types are 128 bytes of plain data.
        let [nonzero, negative] = unsafe { transmute::<[[u64; 8]; 2], [__m512i; 2]>(planes) };
        Self(nonzero, negative)
    }

    #[inline(always)]
    fn store(self, words: &mut [Trits]) {
        // SAFETY: both types are 128 bytes of plain data.
        let planes = unsafe { transmute::<[__m512i; 2], [[u64; 8]; 2]>([self.0, self.1]) };
        for ((slot, nonzero), negative) in words.iter_mut().zip(planes[0]).zip(planes[1]) {
            *slot = Trits { nonzero, negative };
        }
    }

    #[inline(always)]
    fn times_x(self) -> Self {
        // SAFETY: see the type.
        unsafe {
            let zero = _mm512_setzero_si512();
            Self(
                _mm512_shldi_epi64::<1>(self.0, _mm512_alignr_epi64::<7>(self.0, zero)),
                _mm512_shldi_epi64::<1>(self.1, _mm512_alignr_epi64::<7>(self.1, zero)),
            )
        }
    }

    #[inline(always)]
    fn over_x(self) -> Self {
        // SAFETY: see the type.
        unsafe {
            let zero = _mm512_setzero_si512();
            Self(
                _mm512_shrdi_epi64::<1>(self.0, _mm512_alignr_epi64::<1>(zero, self.0)),
                _mm512_shrdi_epi64::<1>(self.1, _mm512_alignr_epi64::<1>(zero, self.1)),
            )
        }
    }

    #[inline(always)]
    fn plus_multiple(self, factor: Trits, other: Self) -> Self {
        // SAFETY: see the type.
        unsafe {
            let nonzero = _mm512_and_si512(other.0, _mm512_set1_epi64(factor.nonzero as i64));
            let flipped = _mm512_xor_si512(other.1, _mm512_set1_epi64(factor.negative as i64));
            let negative = _mm512_and_si512(flipped, nonzero);
            let (s, t) = (_mm512_xor_si512(self.0, negative), _mm512_xor_si512(self.1, nonzero));
            Self(
                _mm512_or_si512(_mm512_xor_si512(s, self.1), _mm512_xor_si512(t, negative)),
                _mm512_and_si512(s, t),
            )
        }
    }

    #[inline(always)]
    fn replaced_if(self, condition: bool, other: Self) -> Self {
        const CHOOSE: i32 = 0xca;
        // SAFETY: see the type.
        unsafe {
            let mask = _mm512_set1_epi64(-i64::from(condition));
            Self(
                _mm512_ternarylogic_epi64::<CHOOSE>(mask, other.0, self.0),
                _mm512_ternarylogic_epi64::<CHOOSE>(mask, other.1, self.1),
            )
        }
    }
}
