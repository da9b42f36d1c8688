//! What a backend of cubicff implements: [`Field`], and optionally [`PolyRing`].
//!
//! # A field of your own
//!
//! Give the operators and five methods. [`DensePoly`] then supplies the polynomials, and [`laws`]
//! checks the whole. This is GF(4), with a² = a + 1:
//!
//! ```
//! use core::ops::{Add, Mul, Neg, Sub};
//!
//! use cubicff_traits::num_bigint::BigUint;
//! use cubicff_traits::num_traits::{Inv, One, Zero};
//! use cubicff_traits::rand::RngCore;
//! use cubicff_traits::{DensePoly, Field, derive_operators, laws};
//!
//! #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
//! struct Gf4(u8);
//!
//! impl Field for Gf4 {
//!     fn characteristic() -> BigUint { 2_u8.into() }
//!     fn degree() -> usize { 2 }
//!     fn generator() -> Self { Gf4(0b10) }
//!     fn coordinates(self) -> Vec<BigUint> { vec![(self.0 & 1).into(), (self.0 >> 1).into()] }
//!     fn random<G: RngCore + ?Sized>(rng: &mut G) -> Self { Gf4(rng.next_u32() as u8 & 3) }
//! }
//!
//! impl Mul for Gf4 {
//!     type Output = Self;
//!     fn mul(self, y: Self) -> Self {
//!         let product = (self.0 * (y.0 & 1)) ^ (self.0 * (y.0 & 2));
//!         Gf4(if product >= 0b100 { product ^ 0b111 } else { product })
//!     }
//! }
//!
//! impl Inv for Gf4 {
//!     type Output = Option<Self>;
//!     fn inv(self) -> Option<Self> { (self.0 != 0).then(|| self * self) }
//! }
//!
//! impl Add for Gf4 { type Output = Self; fn add(self, y: Self) -> Self { Gf4(self.0 ^ y.0) } }
//! impl Sub for Gf4 { type Output = Self; fn sub(self, y: Self) -> Self { self + y } }
//! impl Neg for Gf4 { type Output = Self; fn neg(self) -> Self { self } }
//! impl Zero for Gf4 { fn zero() -> Self { Gf4(0) } fn is_zero(&self) -> bool { self.0 == 0 } }
//! impl One for Gf4 { fn one() -> Self { Gf4(1) } }
//! derive_operators!(Gf4);
//!
//! laws::check_field::<Gf4>()?;
//! laws::check_poly_ring::<DensePoly<Gf4>>()?;
//! # Ok::<(), laws::Violation>(())
//! ```
#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod conway;
mod counting;
mod dense;
mod field;
mod karatsuba;
pub mod laws;
mod operators;
pub mod poly;
mod poly_ring;
mod visitor;

pub use conway::conway;
pub use counting::{Counting, Counts, count};
pub use dense::DensePoly;
pub use field::Field;
pub use poly_ring::PolyRing;
pub use visitor::RingVisitor;
pub use {num_bigint, num_traits, rand};
