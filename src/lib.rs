//! Cubic function fields over finite fields: maximal orders, ideals, divisors, Jacobians, zeta
//! functions and units.
//!
//! The example of Bauer and Webster, *Computations in Cubic Function Fields of Characteristic
//! Three*, section 13:
//!
//! ```
//! use cubicff::gf3::{Gf3, typenum::U10};
//! use cubicff::{Curve, DensePoly};
//!
//! let curve = Curve::<DensePoly<Gf3<U10>>>::parse("y^3 - y + x^4 + a")?;
//! let ideal = curve.parse_ideal("<x, y - a^9 - a^8 + a^7 + a^6 + a^5 - a^4 - a^3>")?;
//! let class = curve.jacobian().class(&ideal)?;
//! assert_eq!((class * 6).ideal(), ideal.pow(2)?);
//! # Ok::<(), cubicff::Error>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | Find a genus, a discriminant or a splitting | [`Curve`] |
//! | Compute with functions, ideals and places | [`Element`], [`Ideal`], [`Place`] |
//! | Find a Riemann-Roch space | [`Divisor`] |
//! | Add classes, or find orders and logarithms | [`Jacobian`], [`Class`] |
//! | Find an L-polynomial, a class number or units | [`Curve::l_polynomial`], [`Curve::class_number`], [`Curve::fundamental_units`] |
//! | Follow the paper's algorithms | [`paper`], [`order`] |
//! | Supply a field, a polynomial type or an order | [`Field`], [`PolyRing`], [`CubicOrder`], [`laws`] |
//!
//! Every type takes the ring GF(q)\[x\] as its parameter. [`DensePoly`] is that ring over any field.
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `gf3` | Yes | GF(3ⁿ), and bit-sliced GF(3)\[x\] |
//! | `gfp` | Yes | GF(p) for p < 2⁶³, and its extensions |
//! | `ark` | No | Any arkworks field |
//! | `parallel` | Yes | Long computations on all cores; implies `std` |
//! | `std` | Yes | Shared tables, and operation counts for each thread. Without it, `alloc` suffices. |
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

/// Runs the code of the manual as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/backends.md")]
#[doc = include_str!("../docs/tutorial.md")]
struct Manual;
