//! Cubic rings over GF(q)\[x\], given by binary cubic forms, and their ideals by linear algebra.
//!
//! Nothing here knows a curve or a characteristic.

mod form;
pub(crate) mod hermite;
pub(crate) mod kernel;
mod power;
mod primes;
pub(crate) mod reduction;
mod reshape;
mod residue;
mod triangular;
pub(crate) mod vector;

pub use form::CubicForm;
pub(crate) use power::power;
pub use primes::{Prime, Splitting};
pub(crate) use primes::{Root, multiple_root};
pub(crate) use reshape::Reshaping;
pub use triangular::Triangular;
pub use vector::Vector;
