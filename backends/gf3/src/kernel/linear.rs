//! Linear maps of GF(3)ⁿ: reduction, cubing and cube roots.

use alloc::vec::Vec;
use core::array::from_fn;

use crate::trits::{Trits, WORD};

/// An n × n matrix in blocks of 64 rows and 8 columns. Zero blocks are left out, so that a sparse
/// modulus is quicker without being a special case.
pub(crate) struct LinearMap {
    pub(super) dimension: usize,
    /// The blocks that make each word of the image, from left to right.
    pub(super) bands: Vec<Vec<Block>>,
    /// The matrix once more, as the reduction of a tiny field.
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    pub(super) layers: Vec<super::avx512::tiny::Layer>,
}

/// A block, by rows for the vector kernels and by columns for the portable ones.
#[repr(C, align(64))]
pub(super) struct Block {
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    pub rows: Trits<[u8; WORD]>,
    pub columns: [Trits; 8],
    /// The first column, divided by 8.
    pub position: usize,
}

impl LinearMap {
    /// The map that sends xⁱ to `images[i]`.
    pub(crate) fn new<'a>(images: impl Iterator<Item = &'a [Trits]>) -> Self {
        let images: Vec<_> = images.collect();
        let band = |word: usize| {
            let entry = |image: &&[Trits]| image.get(word).copied();
            let groups = images.chunks(8).enumerate().map(|(position, group)| {
                (position, from_fn(|i| group.get(i).and_then(entry).unwrap_or_default()))
            });
            groups.filter(|(_, columns)| *columns != [Trits::ZERO; 8]).map(Block::new).collect()
        };
        let dimension = images.len();
        Self {
            dimension,
            bands: (0..dimension.div_ceil(WORD)).map(band).collect(),
            #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
            layers: super::avx512::tiny::layers(&images),
        }
    }
}

impl Block {
    fn new((position, columns): (usize, [Trits; 8])) -> Self {
        Self {
            #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
            rows: Trits {
                nonzero: super::avx512::transpose(columns.map(|column| column.nonzero)),
                negative: super::avx512::transpose(columns.map(|column| column.negative)),
            },
            columns,
            position,
        }
    }

    /// The word of `source` whose lowest eight trits this block acts on.
    #[inline(always)]
    pub(super) fn input(&self, source: &[Trits]) -> Trits {
        source[self.position / 8] >> (self.position % 8 * 8)
    }
}
