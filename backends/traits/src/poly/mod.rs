//! Algorithms on polynomials, written once against [`PolyRing`](crate::PolyRing).

mod calculus;
pub(crate) mod euclid;
mod factor;
mod listing;

pub use calculus::{derivative, evaluate, power, reversed};
pub use euclid::{
    crt, divide_mod, extended_gcd, inverse_mod, lcm, part_dividing, power_mod, valuation,
};
pub use factor::{
    factor, inverse_frobenius_mod, is_irreducible, is_square, radical, roots,
    square_free_decomposition,
};
pub use listing::{compare, irreducibles};
