//! The kernels for AVX-512. Their contracts are in the parent module.
//!
//! Products and linear maps are both a matrix times a vector, and both count bits. Each of the 64
//! byte lanes makes one coefficient of the result: it holds eight trits of its row, meets eight
//! trits of the vector, and adds the number of nonzero products to the number of negative ones,
//! because −1 ≡ 2. That is 512 products of trits in six instructions.
#![allow(unsafe_code)]

mod product;
mod rows;
pub(super) mod tiny;

use core::arch::x86_64::*;
use core::array::from_fn;

pub(super) use product::{add_image, add_product, short_dot, short_product, word_product};
pub(super) use rows::{add_shifted, add_spread, gather, invert};

cpufeatures::new!(
    features,
    "avx512f",
    "avx512bw",
    "avx512vl",
    "avx512vbmi",
    "avx512vbmi2",
    "avx512bitalg",
    "gfni",
    "bmi2"
);

#[inline(always)]
pub(super) fn available() -> bool {
    !cfg!(cubicff_no_avx512) && features::get()
}

/// Compiles functions for exactly the features that [`available`] checks.
macro_rules! vectorised {
    ($($function:item)*) => {$(
        #[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2")]
        #[target_feature(enable = "avx512bitalg,gfni,bmi2")]
        $function
    )*};
}
use vectorised;

/// The constant vector whose lane `$lane` is `$value`.
macro_rules! lanes {
    (|$lane:ident| $value:expr) => {
        const {
            let (mut bytes, mut $lane) = ([0; 64], 0u8);
            while $lane < 64 {
                bytes[$lane as usize] = $value;
                $lane += 1;
            }
            super::vector(bytes)
        }
    };
}
use lanes;

/// Bit k is set if k ≡ 1 modulo 3, and if k ≡ 2.
const RESIDUE_ONE: i64 = 0x2492_4924_9249_2492;
const RESIDUE_TWO: i64 = RESIDUE_ONE << 1;

/// The matrix over GF(2) that reverses the bits of a byte.
const REVERSE: i64 = 0x8040_2010_0804_0201_u64 as i64;

#[inline(always)]
const fn vector(bytes: [u8; 64]) -> __m512i {
    // SAFETY: both types are 64 bytes of plain data.
    unsafe { core::mem::transmute(bytes) }
}

/// The rows of a matrix of bits with these columns.
pub(super) fn transpose(columns: [u64; 8]) -> [u8; 64] {
    from_fn(|row| columns.iter().rev().fold(0, |byte, bits| byte << 1 | (bits >> row & 1) as u8))
}
