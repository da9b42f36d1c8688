//! The kernels for AVX2. Their contracts are in the parent module.
//!
//! As with AVX-512, each byte lane makes one coefficient of a matrix times a vector, but by looking
//! up instead of counting bits. Four trits of the vector choose a table of their 16 subset sums. A
//! lane holds four trits of its row, and adds the sum at the nonzero ones to the sum at the
//! negative ones, because −1 ≡ 2. That is 128 products of trits in four instructions.
#![allow(unsafe_code)]

mod product;
mod rows;

pub(super) use product::{add_image, add_product, short_dot, short_product, word_product};
pub(super) use rows::{add_shifted, invert};

// BMI2 would serve these two, but its bit deposits are microcoded on AMD processors before Zen 3.
pub(super) use super::portable::{add_spread, gather};

cpufeatures::new!(features, "avx2");

#[inline(always)]
pub(super) fn available() -> bool {
    features::get()
}

/// Compiles functions for exactly the feature that [`available`] checks.
macro_rules! vectorised {
    ($($function:item)*) => { $(#[target_feature(enable = "avx2")] $function)* };
}
use vectorised;
