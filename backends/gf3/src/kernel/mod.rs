//! The inner loops.

mod portable;

pub(crate) use portable::{add_product, add_shifted};
