//! arkworks fields for cubicff.
//!
//! - [`Ark<F>`](Ark) makes any [`ark_ff::Field`] a cubicff [`Field`](cubicff_traits::Field).
//! - [`Ext<P, N>`](Ext) is an `ark_ff::Field` of any degree over an arkworks prime field. arkworks'
//!   own towers cannot give GF(27), as x³ − c is a cube in characteristic 3.
//! - [`F3`] and [`F3n<N>`](F3n) are ready-made, and [`with_field`] picks among them at run time.
//!
//! ```
//! use cubicff_ark::{Ark, F3, ext_config, Ext};
//! use cubicff_traits::{Field, laws};
//!
//! ext_config!(Order81, base = F3, modulus = [2, 1, 0, 0, 1]); // a⁴ + a + 2
//! type Gf81 = Ark<Ext<Order81, 4>>;
//!
//! assert_eq!(Gf81::order(), 81_u8.into());
//! laws::check_field::<Gf81>()?;
//! # Ok::<(), laws::Violation>(())
//! ```
#![no_std]

extern crate alloc;

mod adapter;
mod base;
mod error;
mod ext;
mod power_basis;
mod ready_made;

pub use adapter::Ark;
pub use ark_ff;
pub use error::Error;
pub use ext::{Ext, ExtCache, ExtConfig};
pub use ready_made::{Conway3, DEGREES, F3, F3Config, F3n, built_in_modulus, with_field};
