//! Cubic function fields over finite fields.
#![no_std]

pub use cubicff_traits::{Field, PolyRing};
