//! What a backend of cubicff implements: [`Field`], and optionally [`PolyRing`].
#![no_std]

extern crate alloc;

mod conway;
mod dense;
mod field;
mod karatsuba;
pub mod laws;
mod operators;
pub mod poly;
mod poly_ring;
mod visitor;

pub use conway::conway;
pub use dense::DensePoly;
pub use field::Field;
pub use poly_ring::PolyRing;
pub use visitor::RingVisitor;
pub use {num_bigint, num_traits, rand};
