//! Any finite field of at most 65,536 elements, by tables of Zech logarithms.
//!
//! A field fixed at compile time takes one line, and a reducible modulus does not compile:
//!
//! ```
//! use cubicff_table::{TableField, table_config};
//! use cubicff_traits::Field;
//!
//! table_config!(Order25, characteristic = 5, modulus = [2, 0, 1]); // a² + 2
//! type Gf25 = TableField<Order25>;
//! assert_eq!(Gf25::generator().square(), Gf25::from_u64(3));
//! ```
//!
//! A field chosen at run time is configured once, before its first use:
//!
//! ```
//! use cubicff_table::{Modulus, TableField, table_config};
//! use cubicff_traits::Field;
//!
//! table_config!(Chosen);
//! TableField::<Chosen>::configure(&Modulus::new(2, &[1, 1, 1])?)?;
//! assert_eq!(TableField::<Chosen>::order(), 4u8.into());
//! # Ok::<(), cubicff_table::Error>(())
//! ```
//!
//! Slices of elements use AVX-512 or AVX2, whichever is the widest that the processor has. Building
//! with `--cfg cubicff_no_avx512` stops at AVX2, and `--cfg cubicff_portable` uses neither. Nothing
//! here runs in constant time.
#![no_std]

extern crate alloc;

#[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
mod avx2;
#[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
mod avx512;
mod config;
mod field;
mod modulus;
mod powers;
mod slices;
mod tables;

pub use config::TableConfig;
pub use field::TableField;
pub use modulus::{Error, MAX_ORDER, Modulus};
pub use tables::Tables;
