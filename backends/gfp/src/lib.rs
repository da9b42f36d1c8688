//! Prime fields below 2⁶³, for cubicff.
#![no_std]

extern crate alloc;

mod integer;
mod montgomery;
mod prime_field;

pub use prime_field::{ConstantPrime, Gfp, PrimeField};
