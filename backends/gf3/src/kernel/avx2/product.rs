//! Products and linear maps, by looking up subset sums.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::vectorised;
use crate::kernel::linear::Block;
use crate::kernel::{LinearMap, MAX_SHORT_DEGREE};
use crate::trits::Trits;

/// Four trits in the low half of each byte lane.
type Quartets = Trits<__m256i>;

/// 64 coefficients of a product, not yet reduced modulo 3. That of x^(8b + 4v + q) is byte b of
/// quadword q of vector v, so shifting every quadword by a byte multiplies by x⁸.
type Counts = [__m256i; 2];

/// The subset sums modulo 3 of any four trits, whose nonzero bits lie below their negative ones.
type SubsetSums = [[u8; 16]; 256];

/// Bit i of the subset selects trit i, as in an inner product.
static FORWARD: SubsetSums = subset_sums([0, 1, 2, 3]);
/// Bit i selects trit 3 − i, as in a convolution.
static BACKWARD: SubsetSums = subset_sums([3, 2, 1, 0]);

const fn subset_sums(order: [usize; 4]) -> SubsetSums {
    let (mut sums, mut entry) = ([[0; 16]; 256], 0usize);
    while entry < 256 * 16 {
        let (trits, subset) = (entry / 16, entry % 16);
        if subset != 0 {
            let last = trits >> order[subset.trailing_zeros() as usize];
            let digit = (last & 1) + (last >> 4 & 1);
            sums[trits][subset] = (sums[trits][subset & (subset - 1)] + digit as u8) % 3;
        }
        entry += 1;
    }
    sums
}

vectorised! {
    /// The same 16 bytes in both halves, as a shuffle wants its table.
    #[inline]
    fn table(bytes: [u8; 16]) -> __m256i {
        // SAFETY: both types are 16 bytes of plain data.
        _mm256_broadcastsi128_si256(unsafe { transmute::<[u8; 16], __m128i>(bytes) })
    }

    #[inline]
    fn low_nibbles(bytes: __m256i) -> __m256i {
        _mm256_and_si256(bytes, _mm256_set1_epi8(15))
    }

    #[inline]
    fn high_nibbles(bytes: __m256i) -> __m256i {
        low_nibbles(_mm256_srli_epi16::<4>(bytes))
    }

    /// The residues 0, 1 and 2 of counts below 224: 16 ≡ 1.
    #[inline]
    fn digits(counts: __m256i) -> __m256i {
        let residues = table([0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0]);
        let low = _mm256_shuffle_epi8(residues, low_nibbles(counts));
        _mm256_shuffle_epi8(residues, _mm256_add_epi8(low, high_nibbles(counts)))
    }

    /// The tables for the trits 8·`index` to 8·`index` + 3 of `word`, and for the next four.
    #[inline]
    fn octet(sums: &SubsetSums, word: Trits, index: usize) -> [__m256i; 2] {
        const LOW: u64 = 0x0f0f_0f0f_0f0f_0f0f;
        let quartet = |word: Trits| {
            let keys = word.nonzero & LOW | (word.negative & LOW) << 4;
            table(sums[usize::from((keys >> (8 * index)) as u8)])
        };
        [quartet(word), quartet(word >> 4)]
    }

    /// The inner product of an [`octet`] with the eight trits in each lane, as a count up to 8.
    #[inline]
    fn inner(octet: [__m256i; 2], first: Quartets, second: Quartets) -> __m256i {
        let half = |sums, row: Quartets| {
            let nonzero = _mm256_shuffle_epi8(sums, row.nonzero);
            _mm256_add_epi8(nonzero, _mm256_shuffle_epi8(sums, row.negative))
        };
        _mm256_add_epi8(half(octet[0], first), half(octet[1], second))
    }

    /// Byte b of quadword q holds the trits 8b + q to 8b + q + 3 of `word`.
    #[inline]
    fn windows(word: Trits) -> Quartets {
        let starts = _mm256_setr_epi64x(0, 1, 2, 3);
        let plane = |bits| low_nibbles(_mm256_srlv_epi64(_mm256_set1_epi64x(bits as i64), starts));
        Trits { nonzero: plane(word.nonzero), negative: plane(word.negative) }
    }

    /// Adds the first `octets` ≤ 8 octets of `left` times `right` to `counts`, and returns what
    /// passes on to the next word. The top seven trits of `right` are only partly multiplied: the
    /// rest is done when it is the word `below`. A coefficient gains at most 64 in all.
    #[inline]
    fn accumulate(
        counts: &mut Counts,
        left: Trits,
        octets: usize,
        right: Trits,
        below: Trits,
    ) -> Counts {
        let early = windows(right.shifted_in(below, 7));
        let (middle, late) = (windows(right.shifted_in(below, 3)), windows(right >> 1));
        let mut carry = [_mm256_setzero_si256(); 2];
        for index in 0..octets.min(8) {
            let factor = octet(&BACKWARD, left, index);
            let terms = [inner(factor, middle, early), inner(factor, late, middle)];
            let up = _mm256_set1_epi64x(8 * index as i64);
            let down = _mm256_sub_epi64(_mm256_set1_epi64x(64), up);
            for v in 0..2 {
                counts[v] = _mm256_add_epi8(counts[v], _mm256_sllv_epi64(terms[v], up));
                carry[v] = _mm256_add_epi8(carry[v], _mm256_srlv_epi64(terms[v], down));
            }
        }
        carry
    }

    /// The residues of counts below 224.
    #[inline]
    fn residues(counts: Counts) -> Trits {
        let both = _mm256_or_si256(digits(counts[0]), _mm256_slli_epi64::<4>(digits(counts[1])));
        let plane = |bits| {
            let bits = _mm256_and_si256(bits, _mm256_set1_epi8(0x11));
            _mm256_sllv_epi64(bits, _mm256_setr_epi64x(0, 1, 2, 3))
        };
        let (ones, twos) = (plane(both), plane(_mm256_srli_epi64::<1>(both)));
        let (even, odd) = (_mm256_unpacklo_epi64(ones, twos), _mm256_unpackhi_epi64(ones, twos));
        let pairs = _mm256_or_si256(even, odd);
        let all = _mm_or_si128(_mm256_castsi256_si128(pairs), _mm256_extracti128_si256::<1>(pairs));
        let (ones, twos) = (_mm_cvtsi128_si64(all) as u64, _mm_extract_epi64::<1>(all) as u64);
        Trits { nonzero: ones | twos, negative: twos }
    }

    pub(in crate::kernel) fn word_product(left: Trits, size: usize, right: Trits) -> Trits {
        let mut counts = [_mm256_setzero_si256(); 2];
        accumulate(&mut counts, left, size.div_ceil(8).min(4), right, Trits::ZERO);
        residues(counts)
    }

    pub(in crate::kernel) fn add_product(target: &mut [Trits], left: &[Trits], right: &[Trits]) {
        let zero = [_mm256_setzero_si256(); 2];
        for (i, &factor) in left.iter().enumerate().take(target.len()) {
            let octets = factor.size().div_ceil(8);
            let (mut below, mut carry) = (Trits::ZERO, zero);
            for (j, slot) in target[i..].iter_mut().enumerate().take(right.len() + 1) {
                let (word, mut counts) = (right.get(j).copied().unwrap_or_default(), carry);
                carry = match word.shifted_in(below, 7).nonzero | word.nonzero {
                    0 => zero,
                    _ => accumulate(&mut counts, factor, octets, word, below),
                };
                *slot += residues(counts);
                below = word;
            }
        }
    }

    /// The first 32·`HALVES` coefficients of the image under one band of a map.
    #[inline]
    fn band_image<const HALVES: usize>(band: &[Block], source: &[Trits]) -> Trits {
        let mut counts = [_mm256_setzero_si256(); HALVES];
        // 2 + 27·8 is below 224.
        for blocks in band.chunks(27) {
            for block in blocks {
                let input = octet(&FORWARD, block.input(source), 0);
                // SAFETY: both types are 128 bytes of plain data, two planes of 64.
                let rows = unsafe { transmute::<Trits<[u8; 64]>, Trits<[__m256i; 2]>>(block.rows) };
                for (half, count) in counts.iter_mut().enumerate() {
                    let (x, y) = (rows.nonzero[half], rows.negative[half]);
                    let first = Trits { nonzero: low_nibbles(x), negative: low_nibbles(y) };
                    let second = Trits { nonzero: high_nibbles(x), negative: high_nibbles(y) };
                    *count = _mm256_add_epi8(*count, inner(input, first, second));
                }
            }
            counts.iter_mut().for_each(|count| *count = digits(*count));
        }
        counts.iter().rev().fold(Trits::ZERO, |image, &digits| {
            let above = |bound| {
                let lanes = _mm256_cmpgt_epi8(digits, _mm256_set1_epi8(bound));
                u64::from(_mm256_movemask_epi8(lanes) as u32)
            };
            image << 32 | Trits { nonzero: above(0), negative: above(1) }
        })
    }

    pub(in crate::kernel) fn add_image(target: &mut [Trits], map: &LinearMap, source: &[Trits]) {
        for (slot, band) in target.iter_mut().zip(&map.bands) {
            *slot += match map.dimension {
                ..=MAX_SHORT_DEGREE => band_image::<1>(band, source),
                _ => band_image::<2>(band, source),
            };
        }
    }

    /// Adds a product in a short field to `counts`, and leaves them at most 2.
    #[inline(never)]
    fn add_short_product(counts: &mut Counts, left: Trits, right: Trits, degree: usize) {
        accumulate(counts, left, degree.div_ceil(8).min(4), right, Trits::ZERO);
        *counts = [digits(counts[0]), digits(counts[1])];
    }

    #[inline(never)]
    fn short_reduce(counts: &Counts, reduction: &LinearMap) -> Trits {
        let (product, degree) = (residues(*counts), reduction.dimension);
        product.truncated(degree) + band_image::<1>(&reduction.bands[0], &[product >> degree])
    }

    pub(in crate::kernel) fn short_product(
        left: Trits,
        right: Trits,
        reduction: &LinearMap,
    ) -> Trits {
        let mut counts = [_mm256_setzero_si256(); 2];
        accumulate(&mut counts, left, reduction.dimension.div_ceil(8).min(4), right, Trits::ZERO);
        short_reduce(&counts, reduction)
    }

    /// Only this loop is compiled again for each caller.
    pub(in crate::kernel) fn short_dot(
        pairs: impl Iterator<Item = (Trits, Trits)>,
        reduction: &LinearMap,
    ) -> Trits {
        let mut counts = [_mm256_setzero_si256(); 2];
        for (left, right) in pairs {
            add_short_product(&mut counts, left, right, reduction.dimension);
        }
        short_reduce(&counts, reduction)
    }
}
