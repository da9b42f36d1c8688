//! Fields whose elements are packed vectors of trits.

pub(crate) mod berlekamp;
mod config;
mod field;
mod parameters;

pub use config::{Capacity, ModulusChoice, PackedConfig, Setup};
pub use field::PackedField;
