//! The slice kernels for AVX-512, as found since Ice Lake and Zen 4.
//!
//! They do what the dense layout does, lane by lane. A field of at most 256 elements takes byte
//! lanes and keeps Zech's table in four registers; a larger one gathers from memory.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use crate::tables::Conversions;
use crate::{TableConfig, TableField};

cpufeatures::new!(features, "avx512f", "avx512bw", "avx512vbmi", "bmi2");

/// Compiles functions for exactly the features that [`Kernels::new`] checks.
macro_rules! vectorised {
    ($($function:item)*) => {
        $(#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,bmi2")] $function)*
    };
}

/// The proof that the processor has the instructions and that the tables are filled.
#[derive(Clone, Copy)]
pub(crate) struct Kernels(&'static Conversions);

impl Kernels {
    #[inline(always)]
    pub fn new<C: TableConfig>() -> Option<Self> {
        C::tables().conversions().filter(|_| !cfg!(cubicff_no_avx512) && features::get()).map(Self)
    }

    /// Whether the field takes byte lanes.
    #[inline(always)]
    pub fn is_narrow(self) -> bool {
        self.0.codes.len() <= 256
    }

    /// `target[i] += factor·source[i]`.
    #[inline(always)]
    pub fn add_scaled<C: TableConfig>(
        self,
        target: &mut [TableField<C>],
        factor: TableField<C>,
        source: &[TableField<C>],
    ) {
        let Some(exponent) = factor.exponent() else { return };
        // SAFETY: `self` proves that the processor has the features.
        unsafe {
            if self.is_narrow() {
                narrow_add_scaled(self.0, target, exponent, source);
            } else {
                wide_add_scaled(self.0, target, exponent, source);
            }
        }
    }

    /// `target[i] *= g^exponent`.
    #[inline(always)]
    pub fn scale<C: TableConfig>(self, target: &mut [TableField<C>], exponent: u16) {
        // SAFETY: `self` proves that the processor has the features.
        unsafe { scale(target, exponent) }
    }

    /// `target[i + j] += left[i]·right[j]` in a narrow field, best with `left` the shorter.
    #[inline(always)]
    pub fn convolve<C: TableConfig>(
        self,
        target: &mut [TableField<C>],
        left: &[TableField<C>],
        right: &[TableField<C>],
    ) {
        // SAFETY: `self` proves that the processor has the features.
        unsafe { narrow_convolve(self.0, target, left, right) }
    }
}

/// Arithmetic on vectors of dense codes: 0 for zero and k + 1 for gᵏ.
macro_rules! lane_arithmetic {
    (
        $times:ident, $plus:ident, $test:ident, $greater:ident, $add:ident, $sub:ident,
        $mask_sub:ident, $min:ident, $max:ident, $blend:ident, $one:expr
    ) => {
        vectorised! {
            /// x·g^exponent.
            #[inline]
            fn $times(x: __m512i, exponent: __m512i, units: __m512i) -> __m512i {
                let room = $sub(units, exponent);
                $mask_sub($add($test(x, x), x, exponent), $greater(x, room), x, room)
            }

            /// x + y, where `zech` gives the code of 1 + gᵏ.
            #[inline]
            fn $plus(
                x: __m512i,
                y: __m512i,
                units: __m512i,
                zech: impl Fn(__m512i) -> __m512i,
            ) -> __m512i {
                let (low, high) = ($min(x, y), $max(x, y));
                let sum = $times(zech($sub(high, low)), $sub(low, $one), units);
                $blend($test(low, low), high, sum)
            }
        }
    };
}

#[rustfmt::skip]
lane_arithmetic!(
    narrow_times, narrow_plus, _mm512_test_epi8_mask, _mm512_cmpgt_epu8_mask,
    _mm512_maskz_add_epi8, _mm512_sub_epi8, _mm512_mask_sub_epi8, _mm512_min_epu8,
    _mm512_max_epu8, _mm512_mask_blend_epi8, _mm512_set1_epi8(1)
);
#[rustfmt::skip]
lane_arithmetic!(
    wide_times, wide_plus, _mm512_test_epi16_mask, _mm512_cmpgt_epu16_mask,
    _mm512_maskz_add_epi16, _mm512_sub_epi16, _mm512_mask_sub_epi16, _mm512_min_epu16,
    _mm512_max_epu16, _mm512_mask_blend_epi16, _mm512_set1_epi16(1)
);

/// The lanes 0, 1, 2, … times `step`, plus `start`.
const fn progression(start: u8, step: u8) -> __m512i {
    let (mut bytes, mut lane) = ([0u8; 64], 0);
    while lane < 64 {
        bytes[lane] = start + step * lane as u8;
        lane += 1;
    }
    // SAFETY: both types are 64 bytes of plain data.
    unsafe { transmute(bytes) }
}

vectorised! {
    /// How far the codes of `C` lie above the dense ones.
    #[inline]
    fn offset<C: TableConfig>() -> __m512i {
        _mm512_set1_epi16(TableField::<C>::ONE as i16 - 1)
    }

    /// The dense codes of the first 32 elements, padded with zeros.
    #[inline]
    fn load_wide<C: TableConfig>(elements: &[TableField<C>]) -> __m512i {
        let present = _bzhi_u32(!0, elements.len().min(32) as u32);
        // SAFETY: an element is a transparent u16, and the mask selects only lanes in the slice.
        let codes = unsafe { _mm512_maskz_loadu_epi16(present, elements.as_ptr().cast()) };
        _mm512_subs_epu16(codes, offset::<C>())
    }

    #[inline]
    fn store_wide<C: TableConfig>(elements: &mut [TableField<C>], dense: __m512i) {
        let codes = match TableField::<C>::ONE {
            1 => dense,
            _ => _mm512_maskz_add_epi16(_mm512_test_epi16_mask(dense, dense), dense, offset::<C>()),
        };
        let present = _bzhi_u32(!0, elements.len().min(32) as u32);
        // SAFETY: an element is a transparent u16, and the mask selects only lanes in the slice.
        unsafe { _mm512_mask_storeu_epi16(elements.as_mut_ptr().cast(), present, codes) }
    }

    /// The dense codes of the first 64 elements, padded with zeros.
    #[inline]
    fn load_narrow<C: TableConfig>(elements: &[TableField<C>]) -> __m512i {
        let (first, low_bytes) = (load_wide(elements), const { progression(0, 2) });
        match elements.get(32..) {
            Some(rest) => _mm512_permutex2var_epi8(first, low_bytes, load_wide(rest)),
            None => _mm512_permutex2var_epi8(first, low_bytes, _mm512_setzero_si512()),
        }
    }

    #[inline]
    fn store_narrow<C: TableConfig>(elements: &mut [TableField<C>], dense: __m512i) {
        store_wide(elements, _mm512_cvtepu8_epi16(_mm512_castsi512_si256(dense)));
        if let Some(rest) = elements.get_mut(32..) {
            store_wide(rest, _mm512_cvtepu8_epi16(_mm512_extracti64x4_epi64::<1>(dense)));
        }
    }

    /// x + y·g^exponent on byte lanes.
    #[inline]
    fn narrow_step(tables: &Conversions, x: __m512i, y: __m512i, exponent: u16) -> __m512i {
        // SAFETY: both types are 256 bytes of plain data.
        let [a, b, c, d] = unsafe { transmute::<[u8; 256], [__m512i; 4]>(tables.narrow_zech) };
        let units = _mm512_set1_epi8(tables.indices.len() as i8);
        narrow_plus(x, narrow_times(y, _mm512_set1_epi8(exponent as i8), units), units, |k| {
            let low = _mm512_permutex2var_epi8(a, k, b);
            let high = _mm512_permutex2var_epi8(c, k, d);
            _mm512_mask_blend_epi8(_mm512_movepi8_mask(k), low, high)
        })
    }

    fn narrow_add_scaled<C: TableConfig>(
        tables: &Conversions,
        target: &mut [TableField<C>],
        exponent: u16,
        source: &[TableField<C>],
    ) {
        let length = target.len().min(source.len());
        for start in (0..length).step_by(64) {
            let (target, source) = (&mut target[start..length], &source[start..length]);
            let sum = narrow_step(tables, load_narrow(target), load_narrow(source), exponent);
            store_narrow(target, sum);
        }
    }

    fn narrow_convolve<C: TableConfig>(
        tables: &Conversions,
        target: &mut [TableField<C>],
        left: &[TableField<C>],
        right: &[TableField<C>],
    ) {
        let zero = _mm512_setzero_si512();
        for (chunk, factors) in left.chunks(64).enumerate() {
            let Some(target) = target.get_mut(64 * chunk..) else { return };
            let (length, mut below) = (target.len().min(factors.len() + right.len() - 1), zero);
            for (block, slots) in target[..length].chunks_mut(64).enumerate() {
                let current = load_narrow(right.get(64 * block..).unwrap_or_default());
                // Two sums take turns, because each step is a long chain of dependent operations.
                let (mut sum, mut other) = (load_narrow(slots), zero);
                let mut picks = const { progression(64, 1) };
                for factor in factors {
                    if let Some(exponent) = factor.exponent() {
                        let shifted = _mm512_permutex2var_epi8(below, picks, current);
                        (sum, other) = (other, narrow_step(tables, sum, shifted, exponent));
                    }
                    picks = _mm512_sub_epi8(picks, _mm512_set1_epi8(1));
                }
                store_narrow(slots, narrow_step(tables, sum, other, 0));
                below = current;
            }
        }
    }

    fn wide_add_scaled<C: TableConfig>(
        tables: &Conversions,
        target: &mut [TableField<C>],
        exponent: u16,
        source: &[TableField<C>],
    ) {
        let units = _mm512_set1_epi16(tables.indices.len() as i16);
        let gather = |k| {
            let table = C::tables().zech_table().as_ptr().cast();
            // SAFETY: each lane reads the entries k and k + 1 of a table that is no longer written,
            // and k is below q − 1, so below 65,535.
            let pairs = unsafe { _mm512_i32gather_epi32::<2>(_mm512_cvtepu16_epi32(k), table) };
            _mm512_cvtepi32_epi16(pairs)
        };
        let length = target.len().min(source.len());
        for start in (0..length).step_by(32) {
            let (target, source) = (&mut target[start..length], &source[start..length]);
            let term = wide_times(load_wide(source), _mm512_set1_epi16(exponent as i16), units);
            let sum = wide_plus(load_wide(target), term, units, |k| {
                let k = _mm512_min_epu16(k, _mm512_sub_epi16(units, _mm512_set1_epi16(1)));
                let mut codes = _mm512_zextsi256_si512(gather(_mm512_castsi512_si256(k)));
                if source.len() > 16 {
                    let upper = gather(_mm512_extracti64x4_epi64::<1>(k));
                    codes = _mm512_inserti64x4::<1>(codes, upper);
                }
                _mm512_subs_epu16(codes, offset::<C>())
            });
            store_wide(target, sum);
        }
    }

    fn scale<C: TableConfig>(target: &mut [TableField<C>], exponent: u16) {
        let units = _mm512_set1_epi16(C::tables().units() as i16);
        for slots in target.chunks_mut(32) {
            let product = wide_times(load_wide(slots), _mm512_set1_epi16(exponent as i16), units);
            store_wide(slots, product);
        }
    }
}
