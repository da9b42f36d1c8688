//! The one slice kernel that AVX2 has: adding a multiple, on which products and division rest.
//!
//! It does what the dense layout does, lane by lane. A field of at most 256 elements finds Zech's
//! logarithms by byte shuffles; a larger one gathers them from memory.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;
use core::ptr;

use crate::{TableConfig, TableField, Tables};

cpufeatures::new!(features, "avx2");

/// The codes in a vector, and the least length that the kernel takes.
pub(crate) const LANES: usize = 16;

/// `target[i] += factor·source[i]`. Returns false, having done nothing, if scalar code must do it.
#[inline(always)]
pub(crate) fn add_scaled<C: TableConfig>(
    target: &mut [TableField<C>],
    factor: TableField<C>,
    source: &[TableField<C>],
) -> bool {
    // The two look-ups of the spaced layout are about as quick as a gather.
    if TableField::<C>::ONE != 1 && C::tables().units() >= 256 {
        return false;
    }
    let Some(exponent) = factor.exponent() else { return true };
    let (target, source) = (ptr::from_mut(target), ptr::from_ref(source));
    // SAFETY: an element is a transparent u16, and the new borrows replace the old ones.
    let (target, source) = unsafe { (&mut *(target as *mut [u16]), &*(source as *const [u16])) };
    add_scaled_codes(C::tables(), TableField::<C>::ONE, target, exponent, source)
}

/// Not generic, so that it is compiled once for all fields.
#[inline(never)]
fn add_scaled_codes(
    tables: &Tables,
    one: u16,
    target: &mut [u16],
    exponent: u16,
    source: &[u16],
) -> bool {
    let (length, units) = (target.len().min(source.len()), tables.units());
    let Some(conversions) = tables.conversions() else { return false };
    if length < LANES || !features::get() {
        return false;
    }
    let (target, source) = (&mut target[..length], &source[..length]);
    // SAFETY: the processor has AVX2, and the tables are filled.
    unsafe {
        if units < 256 {
            let rows = &conversions.narrow_zech.as_chunks().0[..usize::from(units).div_ceil(16)];
            add_blocks(units, one, target, exponent, source, |k| shuffled(rows, k));
        } else {
            let zech = |[k, l]: [__m256i; 2]| [gathered(tables, k), gathered(tables, l)];
            add_blocks(units, one, target, exponent, source, zech);
        }
    }
    true
}

/// Works on two vectors at a time, of slices of the same length. `zech` gives the dense codes of
/// 1 + gᵏ for k below q − 1, and anything for k = q − 1.
#[target_feature(enable = "avx2")]
fn add_blocks(
    units: u16,
    one: u16,
    target: &mut [u16],
    exponent: u16,
    source: &[u16],
    zech: impl Fn([__m256i; 2]) -> [__m256i; 2],
) {
    let splat = |code: u16| _mm256_set1_epi16(code as i16);
    let (units, offset, exponent) = (splat(units), splat(one - 1), splat(exponent));
    let is_zero = |x| _mm256_cmpeq_epi16(x, _mm256_setzero_si256());
    let times = |x, exponent| {
        let wrapped = _mm256_subs_epu16(x, _mm256_sub_epi16(units, exponent));
        let unwrapped = _mm256_and_si256(is_zero(wrapped), _mm256_add_epi16(x, exponent));
        _mm256_andnot_si256(is_zero(x), _mm256_or_si256(wrapped, unwrapped))
    };
    let load = |codes: &[u16], start: usize| {
        // SAFETY: the slice is as long as a vector.
        let codes = unsafe { _mm256_loadu_si256(codes[start..start + LANES].as_ptr().cast()) };
        _mm256_subs_epu16(codes, offset)
    };
    // The last vector may overlap the one before, so it is read before anything is written.
    let last = target.len() - LANES;
    let last_codes = load(target, last);
    for start in (0..target.len()).step_by(2 * LANES) {
        let starts = [start.min(last), (start + LANES).min(last)];
        let ordered = |start: usize| {
            let x = if start == last { last_codes } else { load(target, start) };
            let y = times(load(source, start), exponent);
            (_mm256_min_epu16(x, y), _mm256_max_epu16(x, y))
        };
        let terms = [ordered(starts[0]), ordered(starts[1])];
        let gap = |(low, high)| _mm256_sub_epi16(high, low);
        let quotients = zech([gap(terms[0]), gap(terms[1])]);
        for v in 0..2 {
            let (low, high) = terms[v];
            let sum = times(quotients[v], _mm256_sub_epi16(low, splat(1)));
            let sum = _mm256_blendv_epi8(sum, high, is_zero(low));
            let codes = _mm256_add_epi16(sum, _mm256_andnot_si256(is_zero(sum), offset));
            // SAFETY: both types are 32 bytes of plain data.
            let codes = unsafe { transmute::<__m256i, [u16; LANES]>(codes) };
            target[starts[v]..][..LANES].copy_from_slice(&codes);
        }
    }
}

/// Entries of a table of bytes, and zero beyond its end.
#[inline]
#[target_feature(enable = "avx2")]
fn shuffled(rows: &[[u8; 16]], indices: [__m256i; 2]) -> [__m256i; 2] {
    let zero = _mm256_setzero_si256();
    let (mut indices, mut entries) = (_mm256_packus_epi16(indices[0], indices[1]), zero);
    for &row in rows {
        // SAFETY: both types are 16 bytes of plain data.
        let row = _mm256_broadcastsi128_si256(unsafe { transmute::<[u8; 16], __m128i>(row) });
        // An index from 16 on gets its top bit set, for which a shuffle gives zero.
        let picks = _mm256_adds_epu8(indices, _mm256_set1_epi8(0x70));
        entries = _mm256_or_si256(entries, _mm256_shuffle_epi8(row, picks));
        indices = _mm256_sub_epi8(indices, _mm256_set1_epi8(16));
    }
    [_mm256_unpacklo_epi8(entries, zero), _mm256_unpackhi_epi8(entries, zero)]
}

/// Entries of Zech's table, which must be filled.
#[inline]
#[target_feature(enable = "avx2")]
fn gathered(tables: &Tables, indices: __m256i) -> __m256i {
    let (table, zero) = (tables.zech_table().as_ptr().cast(), _mm256_setzero_si256());
    let indices = _mm256_min_epu16(indices, _mm256_set1_epi16((u16::MAX - 1) as i16));
    let gather = |k| {
        // SAFETY: each lane reads the entries k and k + 1 of a table that is no longer written,
        // and k is below 65,535.
        _mm256_blend_epi16::<0xaa>(unsafe { _mm256_i32gather_epi32::<2>(table, k) }, zero)
    };
    let (low, high) = (_mm256_unpacklo_epi16(indices, zero), _mm256_unpackhi_epi16(indices, zero));
    _mm256_packus_epi32(gather(low), gather(high))
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use cubicff_traits::Field;
    use rand::rngs::StdRng;
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::table_config;

    /// Calls the kernel itself, which a processor with AVX-512 would never choose.
    fn check<C: TableConfig>() {
        let rng = &mut StdRng::seed_from_u64(2);
        // Zeros and ±1 are frequent, so that terms vanish and cancel in the large fields too.
        let mut element = || match rng.gen_range(0..6) {
            small @ 0..3 => TableField::<C>::from_u64(small) - TableField::from_u64(1),
            _ => TableField::random(rng),
        };
        for case in 0..2000 {
            let mut target: Vec<_> = (0..LANES + case % 83).map(|_| element()).collect();
            let source: Vec<_> = (0..LANES + case % 71).map(|_| element()).collect();
            let (factor, mut expected) = (element(), target.clone());
            if add_scaled(&mut target, factor, &source) {
                expected.iter_mut().zip(&source).for_each(|(t, &s)| *t += factor * s);
            } else {
                assert!(!features::get());
            }
            assert_eq!(target, expected);
        }
    }

    #[test]
    fn agrees_with_scalar_code() {
        macro_rules! fields {
            ($($p:literal, $modulus:expr;)*) => {$({
                table_config!(Fixed, characteristic = $p, modulus = $modulus);
                table_config!(Dense);
                TableField::<Dense>::configure(TableField::<Fixed>::modulus()).unwrap();
                check::<Dense>();
                if TableField::<Fixed>::modulus().order() <= 256 {
                    check::<Fixed>();
                }
            })*};
        }
        fields! {
            2, [1, 1];
            17, [1, 1];
            3, [1, 2, 0, 0, 0, 1];
            2, [1, 0, 1, 1, 1, 0, 0, 0, 1];
            257, [1, 1];
            3, [2, 1, 0, 0, 2, 2, 2, 0, 0, 0, 1];
            2, [1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1];
        }
    }
}
