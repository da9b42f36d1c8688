//! The rings GF(p)\[x\]/(f), as values that operate on arrays of words.
//!
//! They serve the extension fields, and also the test of f itself, so f need not be irreducible.

mod binary;
mod carryless;
mod packed;

use alloc::vec::Vec;

pub use binary::Binary;
use num_bigint::BigUint;
pub use packed::Packed;
use spin::Once;

use crate::Slot;

/// GF(p)\[x\]/(f). Each element has one encoding in `W` ≥ [`words`](Self::words) words, and zero
/// is all zeros.
pub trait Quotient: 'static + Send + Sync + Sized {
    const INVERSE_COST: usize;

    /// The largest degree that fits `words` words; at most 1 if p does not suit this encoding.
    fn max_degree(p: u64, words: usize) -> usize;

    /// The ring modulo a monic f of degree 2 or more with f(0) ≠ 0, given constant first.
    fn new(p: u64, modulus: &[u64]) -> Self;

    /// Where a configuration keeps its ring of this kind.
    fn cell(slot: &Slot) -> &Once<Self>;

    fn words(&self) -> usize;

    /// The element with these coefficients: at most deg f of them, each below p.
    fn encode<const W: usize>(&self, digits: impl Iterator<Item = u64>) -> [u64; W];

    /// The deg f coefficients.
    fn decode<const W: usize>(&self, x: &[u64; W]) -> Vec<u64>;

    fn one<const W: usize>(&self) -> [u64; W];

    fn add<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W];

    fn sub<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W];

    fn mul<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W];

    /// The inverse, if `x` is prime to f.
    fn invert<const W: usize>(&self, x: &[u64; W]) -> Option<[u64; W]>;

    /// The class of x.
    fn root<const W: usize>(&self) -> [u64; W] {
        self.encode([0, 1].into_iter())
    }

    /// A power with a positive exponent.
    fn power<const W: usize>(&self, x: &[u64; W], exponent: &BigUint) -> [u64; W] {
        (0..exponent.bits() - 1).rev().fold(*x, |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, x) } else { square }
        })
    }
}
