//! GF(p) for any prime below 2⁶³, and its extensions, for cubicff.
//!
//! | Field | Type |
//! |---|---|
//! | GF(p), fixed at compile time | [`Gfp`] |
//! | GF(pⁿ) | [`Gfpn`], named by [`field_config!`] |
//! | GF(2ⁿ) | [`Gf2n`], named by [`field_config!`] |
//! | Up to 65,536 elements, by logarithms | [`table::TableField`] |
//! | Any of these, chosen at run time | [`Modulus::visit`] |
//!
//! [`Modulus::new`] gives the rule for default moduli, and [`max_degree`] the limits. Elements are
//! `Copy`, and their arithmetic never allocates. None of it runs in constant time.
#![no_std]

extern crate alloc;

mod config;
mod default_modulus;
mod dispatch;
mod error;
mod extension_field;
mod integer;
mod modulus;
mod montgomery;
mod prime_field;
mod quotient;

pub use config::{FieldConfig, Slot};
pub use cubicff_table as table;
pub use error::Error;
pub use extension_field::{ExtensionField, Gf2n, Gfpn};
pub use modulus::{Modulus, max_degree};
pub use prime_field::{ConstantPrime, Gfp, PrimeField};
