//! Cubic function fields over finite fields.
#![no_std]

#[cfg(feature = "gfp")]
pub use cubicff_gfp as gfp;
pub use cubicff_traits::{DensePoly, Field, PolyRing, conway, derive_operators, laws, poly};
pub use {num_bigint, num_traits, rand};
