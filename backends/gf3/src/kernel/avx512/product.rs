//! Products and linear maps, by counting bits.

use core::arch::x86_64::*;
use core::iter::once;

use super::{RESIDUE_ONE, RESIDUE_TWO, REVERSE, lanes, tiny, vector, vectorised};
use crate::kernel::LinearMap;
use crate::kernel::linear::Block;
use crate::trits::Trits;

/// Eight trits in each byte lane.
type Octets = Trits<__m512i>;

vectorised! {
    /// Adds the inner product in each lane, which is at most 16, to `counts`.
    #[inline]
    fn accumulate(counts: __m512i, x: Octets, y: Octets) -> __m512i {
        let nonzero = _mm512_and_si512(x.nonzero, y.nonzero);
        let negative = _mm512_and_si512(nonzero, _mm512_xor_si512(x.negative, y.negative));
        let inner = _mm512_add_epi8(_mm512_popcnt_epi8(nonzero), _mm512_popcnt_epi8(negative));
        _mm512_add_epi8(counts, inner)
    }

    /// Makes any counts at most 5, keeping them modulo 3: 64 ≡ 1.
    #[inline]
    fn shrink(counts: __m512i) -> __m512i {
        let top = _mm512_and_si512(_mm512_srli_epi16::<6>(counts), _mm512_set1_epi8(3));
        _mm512_add_epi8(top, _mm512_permutexvar_epi8(counts, lanes!(|count| count % 3)))
    }

    /// The residues of counts below 64.
    #[inline]
    fn residues(counts: __m512i) -> Trits {
        let test = |bits| _mm512_bitshuffle_epi64_mask(_mm512_set1_epi64(bits), counts);
        Trits { nonzero: test(RESIDUE_ONE | RESIDUE_TWO), negative: test(RESIDUE_TWO) }
    }

    #[inline]
    fn broadcast(word: Trits) -> Octets {
        both_planes!(|word| _mm512_set1_epi64(word as i64))
    }

    /// A broadcast word with each byte reversed, as a convolution wants it.
    #[inline]
    fn reversed(word: Trits) -> Octets {
        let word = broadcast(word);
        both_planes!(|word| _mm512_gf2p8affine_epi64_epi8::<0>(word, _mm512_set1_epi64(REVERSE)))
    }

    /// One byte of a broadcast word, in every lane.
    #[inline]
    fn octet(word: Octets, index: usize) -> Octets {
        both_planes!(|word| _mm512_shuffle_epi8(word, _mm512_set1_epi8(index as i8)))
    }

    /// Lane k holds the trits k − 7 to k of `word`, running on into the word `below`.
    #[inline]
    fn windows(word: Octets, below: Octets) -> Octets {
        let to_top = _mm512_setr_epi64(56, 48, 40, 32, 24, 16, 8, 0);
        both_planes!(|word, below| {
            let aligned = _mm512_shldv_epi64(word, below, to_top);
            _mm512_multishift_epi64_epi8(lanes!(|lane| 49 + lane % 8), aligned)
        })
    }

    /// The counts, at most 16·`OCTETS`, of a product that fits one word. The windows wrap around,
    /// but only where they meet zeros of `left`.
    #[inline]
    fn word_counts<const OCTETS: usize>(left: Trits, right: Trits) -> __m512i {
        let (left, right) = (reversed(left), broadcast(right));
        let (mut counts, mut starts) = (_mm512_setzero_si512(), lanes!(|lane| lane + 57));
        for index in 0..OCTETS {
            let windows = both_planes!(|right| _mm512_multishift_epi64_epi8(starts, right));
            counts = accumulate(counts, octet(left, index), windows);
            starts = _mm512_sub_epi8(starts, _mm512_set1_epi8(8));
        }
        counts
    }

    #[inline]
    fn rows(block: &Block) -> Octets {
        let rows = &block.rows;
        both_planes!(|rows| vector(rows))
    }

    pub(in crate::kernel) fn word_product(left: Trits, size: usize, right: Trits) -> Trits {
        residues(match size {
            ..=16 => word_counts::<2>(left, right),
            _ => shrink(word_counts::<4>(left, right)),
        })
    }

    pub(in crate::kernel) fn add_product(target: &mut [Trits], left: &[Trits], right: &[Trits]) {
        let zero = broadcast(Trits::ZERO);
        for (i, &factor) in left.iter().enumerate().take(target.len()) {
            let (octets, factor) = (factor.size().div_ceil(8), reversed(factor));
            let (mut below, mut earlier) = (zero, zero);
            for (j, slot) in target[i..].iter_mut().enumerate().take(right.len() + 1) {
                let word = broadcast(right.get(j).copied().unwrap_or_default());
                let current = windows(word, below);
                let mut counts = accumulate(_mm512_setzero_si512(), octet(factor, 0), current);
                macro_rules! steps {
                    ($($index:literal)*) => {$(
                        if $index < octets {
                            let moved = both_planes!(|current, earlier| {
                                _mm512_alignr_epi64::<{ 8 - $index }>(current, earlier)
                            });
                            counts = accumulate(counts, octet(factor, $index), moved);
                        }
                    )*};
                }
                steps!(1 2 3 4 5 6 7);
                *slot += residues(shrink(counts));
                (below, earlier) = (word, current);
            }
        }
    }

    pub(in crate::kernel) fn add_image(target: &mut [Trits], map: &LinearMap, source: &[Trits]) {
        for (slot, band) in target.iter_mut().zip(&map.bands) {
            let mut counts = _mm512_setzero_si512();
            // 5 + 15·16 fits a byte.
            for blocks in band.chunks(15) {
                for block in blocks {
                    let input = octet(broadcast(source[block.position / 8]), block.position % 8);
                    counts = accumulate(counts, input, rows(block));
                }
                counts = shrink(counts);
            }
            *slot += residues(counts);
        }
    }

    /// Reduces the counts of a product, which are below 64.
    #[inline]
    fn short_reduce<const OCTETS: usize>(mut counts: __m512i, reduction: &LinearMap) -> Trits {
        let degree = reduction.dimension;
        let high = broadcast(residues(counts) >> degree);
        // No column of the reduction is zero, so no block is missing.
        for (index, block) in reduction.bands[0].iter().enumerate().take(OCTETS) {
            counts = accumulate(counts, octet(high, index), rows(block));
        }
        residues(shrink(counts)).truncated(degree)
    }

    pub(in crate::kernel) fn short_product(
        left: Trits,
        right: Trits,
        reduction: &LinearMap,
    ) -> Trits {
        match reduction.dimension {
            degree @ ..=tiny::MAX_DEGREE => tiny::product(left, right, degree, &reduction.layers),
            17..=24 => short_reduce::<3>(word_counts::<3>(left, right), reduction),
            _ => short_dot(once((left, right)), reduction),
        }
    }

    #[inline]
    pub(in crate::kernel) fn short_dot(
        pairs: impl Iterator<Item = (Trits, Trits)>,
        reduction: &LinearMap,
    ) -> Trits {
        if reduction.dimension <= tiny::MAX_DEGREE {
            return tiny::dot(pairs, reduction.dimension, &reduction.layers);
        }
        let mut counts = _mm512_setzero_si512();
        for (left, right) in pairs {
            let product = match reduction.dimension {
                ..=24 => word_counts::<3>(left, right),
                _ => word_counts::<4>(left, right),
            };
            counts = shrink(_mm512_add_epi8(counts, product));
        }
        short_reduce::<4>(counts, reduction)
    }
}
