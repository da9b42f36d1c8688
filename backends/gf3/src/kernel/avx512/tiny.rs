//! Fields of degree up to 16, whose unreduced products fit 32 byte lanes.
//!
//! The counts stay in the vector until the end: reduction adds permuted copies of their top half.

use alloc::vec::Vec;
use core::arch::x86_64::*;
use core::array::from_fn;
use core::mem::transmute;

use super::{RESIDUE_ONE, RESIDUE_TWO, REVERSE, lanes, vectorised};
use crate::Trit;
use crate::trits::{Trits, coefficient};

pub(super) const MAX_DEGREE: usize = 16;

/// Two terms of each row of a reduction, in the lanes i and 16 + i. The byte j stands for
/// coefficient j of the top half, 16 + j for its negative, and 15, which is always zero, for none.
pub(in crate::kernel) type Layer = [u8; 32];

/// The layers of a reduction that sends xʲ to `images[j]`, or none if the degree is too large.
pub(in crate::kernel) fn layers(images: &[&[Trits]]) -> Vec<Layer> {
    if images.len() > MAX_DEGREE {
        return Vec::new();
    }
    let rows: [Vec<u8>; MAX_DEGREE] = from_fn(|row| {
        let top_half = images.iter().zip(0..images.len() as u8 - 1);
        let terms = top_half.filter_map(|(image, j)| match coefficient(image, row) {
            Trit::ONE => Some(j),
            Trit::MINUS_ONE => Some(16 + j),
            _ => None,
        });
        terms.collect()
    });
    let depth = rows.iter().map(|row| row.len().div_ceil(2)).max().unwrap_or(0);
    let layer = |k: usize| from_fn(|lane| *rows[lane % 16].get(2 * k + lane / 16).unwrap_or(&15));
    (0..depth).map(layer).collect()
}

/// The constant vector whose lane `$lane` is `$value`.
macro_rules! half_lanes {
    (|$lane:ident| $value:expr) => {
        _mm512_castsi512_si256(lanes!(|$lane| $value))
    };
}

vectorised! {
    /// The counts of a product, at most 32.
    #[inline]
    fn counts(left: Trits, right: Trits) -> __m256i {
        let both = |word: Trits| _mm256_set1_epi64x((word.nonzero | word.negative << 32) as i64);
        let left = _mm256_gf2p8affine_epi64_epi8::<0>(both(left), _mm256_set1_epi64x(REVERSE));
        let octet = |index| _mm256_shuffle_epi8(left, _mm256_set1_epi8(index));
        // Windows of the signs stray into the other plane, but only where they are masked out.
        let windows = |start| {
            let starts = _mm256_add_epi8(half_lanes!(|lane| lane), _mm256_set1_epi8(start));
            _mm256_multishift_epi64_epi8(starts, both(right))
        };
        let step = |index: i8| {
            let nonzero = _mm256_and_si256(octet(index), windows(-7 - 8 * index));
            let signs = _mm256_xor_si256(octet(4 + index), windows(25 - 8 * index));
            let negative = _mm256_and_si256(nonzero, signs);
            _mm256_add_epi8(_mm256_popcnt_epi8(nonzero), _mm256_popcnt_epi8(negative))
        };
        _mm256_add_epi8(step(0), step(1))
    }

    /// Reduces counts that are at most 32, and below 32 from the degree on.
    #[inline]
    fn reduce(counts: __m256i, degree: usize, layers: &[Layer]) -> Trits {
        let picks = _mm256_add_epi8(half_lanes!(|lane| lane % 16), _mm256_set1_epi8(degree as i8));
        let top = _mm256_permutexvar_epi8(picks, counts);
        let top = _mm256_permutexvar_epi8(top, half_lanes!(|count| count % 3));
        let terms = _mm256_shuffle_epi8(half_lanes!(|lane| lane % 16 * (1 + lane / 16) % 3), top);
        let mut sum = _mm256_zextsi128_si256(_mm256_castsi256_si128(counts));
        for &layer in layers {
            // SAFETY: both types are 32 bytes of plain data.
            let layer = unsafe { transmute::<Layer, __m256i>(layer) };
            sum = _mm256_add_epi8(sum, _mm256_permutexvar_epi8(layer, terms));
        }
        // At most 32 + 15·2.
        let sum = _mm_add_epi8(_mm256_castsi256_si128(sum), _mm256_extracti128_si256::<1>(sum));
        let test = |bits| _mm_bitshuffle_epi64_mask(_mm_set1_epi64x(bits), sum).into();
        Trits { nonzero: test(RESIDUE_ONE | RESIDUE_TWO), negative: test(RESIDUE_TWO) }
            .truncated(degree)
    }

    #[inline]
    pub(super) fn product(left: Trits, right: Trits, degree: usize, layers: &[Layer]) -> Trits {
        reduce(counts(left, right), degree, layers)
    }

    #[inline]
    pub(super) fn dot(
        pairs: impl Iterator<Item = (Trits, Trits)>,
        degree: usize,
        layers: &[Layer],
    ) -> Trits {
        let [low, high] = [half_lanes!(|count| count % 3), half_lanes!(|count| (32 + count) % 3)];
        let mut sum = _mm256_setzero_si256();
        for (left, right) in pairs {
            sum = _mm256_permutex2var_epi8(low, _mm256_add_epi8(sum, counts(left, right)), high);
        }
        reduce(sum, degree, layers)
    }
}
