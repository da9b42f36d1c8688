//! Cubic function fields over finite fields.
#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod budget;
mod curve;
mod divisor;
mod error;
mod group;
mod ideal;
mod jacobian;
pub mod limits;
mod operators;
pub mod order;
pub mod paper;
mod parallel;
mod ring;
pub mod text;
mod units;
mod zeta;

pub use budget::{Budget, Progress, Stage};
pub use curve::{Curve, Element};
pub use divisor::{Divisor, RiemannRochSpace};
pub use error::{Error, Result};
pub use ideal::{Ideal, Place};
pub use jacobian::{Class, Jacobian};
pub use order::CubicOrder;
pub use ring::Splitting;
pub use units::PowerProduct;
pub use zeta::{GroupStructure, LPolynomial};

#[cfg(feature = "ark")]
pub use cubicff_ark as ark;
#[cfg(feature = "gf3")]
pub use cubicff_gf3 as gf3;
#[cfg(feature = "gfp")]
pub use cubicff_gfp as gfp;
pub use cubicff_traits::{
    Counting, Counts, DensePoly, Field, PolyRing, RingVisitor, conway, count, derive_operators,
    laws, poly,
};
pub use {num_bigint, num_traits, rand};
