//! Shifts and sums of long rows of trits.

use core::arch::x86_64::*;
use core::array::from_fn;
use core::mem::transmute;

use super::vectorised;
use crate::Trit;
use crate::kernel::divstep::{self, Row};
use crate::kernel::portable;
use crate::trits::Trits;

vectorised! {
    /// The compiler vectorises the portable loop.
    pub(in crate::kernel) fn add_shifted(
        target: &mut [Trits],
        factor: Trit,
        shift: usize,
        source: &[Trits],
    ) {
        portable::add_shifted(target, factor, shift, source);
    }

    pub(in crate::kernel) fn invert(value: &mut [Trits], reversed_tail: &[Trits], degree: usize) {
        match degree {
            ..=256 => divstep::invert::<Wide<1>>(value, reversed_tail, degree),
            257..=512 => divstep::invert::<Wide<2>>(value, reversed_tail, degree),
            _ => divstep::invert::<Wide<{ crate::MAX_DEGREE / 256 }>>(value, reversed_tail, degree),
        }
    }
}

/// 256·`N` trits. Word `N`·q + v is quadword q of vector v, so that a shift carries across lanes
/// only once. Only [`invert`] makes one, so its methods run only on a processor with AVX2.
#[derive(Clone, Copy)]
struct Wide<const N: usize>([Trits<__m256i>; N]);

impl<const N: usize> Row for Wide<N> {
    #[inline(always)]
    fn load(words: &[Trits]) -> Self {
        Self(from_fn(|v| {
            let words: [Trits; 4] = from_fn(|q| words.get(N * q + v).copied().unwrap_or_default());
            let planes = [words.map(|word| word.nonzero), words.map(|word| word.negative)];
            // SAFETY: both types are 64 bytes of plain data.
            unsafe { transmute::<[[u64; 4]; 2], Trits<__m256i>>(planes) }
        }))
    }

    #[inline(always)]
    fn store(self, words: &mut [Trits]) {
        for (index, slot) in words.iter_mut().enumerate() {
            // SAFETY: both types are 64 bytes of plain data.
            let planes = unsafe { transmute::<Trits<__m256i>, [[u64; 4]; 2]>(self.0[index % N]) };
            *slot = Trits { nonzero: planes[0][index / N], negative: planes[1][index / N] };
        }
    }

    #[inline(always)]
    fn times_x(mut self) -> Self {
        let mut below = self.0[N - 1];
        // SAFETY: see the type.
        unsafe {
            let zero = _mm256_setzero_si256();
            below = both_planes!(|below| {
                _mm256_blend_epi32::<0x03>(_mm256_permute4x64_epi64::<0x90>(below), zero)
            });
            for slot in &mut self.0 {
                let words = *slot;
                *slot = both_planes!(|words, below| {
                    _mm256_or_si256(_mm256_slli_epi64::<1>(words), _mm256_srli_epi64::<63>(below))
                });
                below = words;
            }
        }
        self
    }

    #[inline(always)]
    fn over_x(mut self) -> Self {
        let mut above = self.0[0];
        // SAFETY: see the type.
        unsafe {
            let zero = _mm256_setzero_si256();
            above = both_planes!(|above| {
                _mm256_blend_epi32::<0xc0>(_mm256_permute4x64_epi64::<0xf9>(above), zero)
            });
            for slot in self.0.iter_mut().rev() {
                let words = *slot;
                *slot = both_planes!(|words, above| {
                    _mm256_or_si256(_mm256_srli_epi64::<1>(words), _mm256_slli_epi64::<63>(above))
                });
                above = words;
            }
        }
        self
    }

    #[inline(always)]
    fn plus_multiple(mut self, factor: Trits, other: Self) -> Self {
        // SAFETY: see the type.
        unsafe {
            let factor = both_planes!(|factor| _mm256_set1_epi64x(factor as i64));
            for (x, y) in self.0.iter_mut().zip(&other.0) {
                let nonzero = _mm256_and_si256(y.nonzero, factor.nonzero);
                let flipped = _mm256_xor_si256(y.negative, factor.negative);
                let negative = _mm256_and_si256(flipped, nonzero);
                let s = _mm256_xor_si256(x.nonzero, negative);
                let t = _mm256_xor_si256(x.negative, nonzero);
                x.nonzero =
                    _mm256_or_si256(_mm256_xor_si256(s, x.negative), _mm256_xor_si256(t, negative));
                x.negative = _mm256_and_si256(s, t);
            }
        }
        self
    }

    #[inline(always)]
    fn replaced_if(mut self, condition: bool, other: Self) -> Self {
        // SAFETY: see the type.
        unsafe {
            let mask = _mm256_set1_epi64x(-i64::from(condition));
            for (slot, &new) in self.0.iter_mut().zip(&other.0) {
                let old = *slot;
                *slot = both_planes!(|old, new| _mm256_blendv_epi8(old, new, mask));
            }
        }
        self
    }
}
