//! What a backend of cubicff implements: [`Field`], and optionally [`PolyRing`].
#![no_std]

extern crate alloc;

mod dense;
mod field;
mod karatsuba;
pub mod poly;
mod poly_ring;

pub use dense::DensePoly;
pub use field::Field;
pub use poly_ring::PolyRing;
