//! The tables of a field, and arithmetic on the codes of its elements.
//!
//! With g primitive, zero has the code 0 and gᵏ the code `one + k`, for k below q − 1. A sum is
//! x·(1 + y/x), so everything rests on Zech's table of the codes of 1 + gᵏ.
//!
//! - In the *dense* layout `one` is 1, which leaves room for 65,536 elements. Exponents are
//!   reduced, and zeros noticed, by conditional moves.
//! - In the *spaced* layout `one` is at least q. The sum or difference of two codes then shows
//!   whether one of them was zero, so a product is one look-up and a sum is two.
//!
//! Neither branches, and every index is below the length of its table by its type alone.

use alloc::boxed::Box;
use alloc::vec;
use core::hint::select_unpredictable as select;
use core::sync::atomic::{AtomicU16, Ordering::Relaxed};

use spin::Once;

use crate::powers::primitive_powers;
use crate::{MAX_ORDER, Modulus};

/// Spaced tables of larger fields would not stay in the first-level cache.
const MAX_SPACED_ORDER: usize = 4096;

/// The code of 1, which decides the layout, for fields of at most `max_order` elements.
pub(crate) const fn code_of_one(max_order: usize) -> u16 {
    if max_order <= MAX_SPACED_ORDER { max_order as u16 } else { 1 }
}

/// The storage of one [`TableConfig`](crate::TableConfig). Only the pages in use take memory.
// Arithmetic reads the atomics without asking whether they are filled: a nonzero element is only
// ever made after `filled` is set, and zeros get the right answer from any state of the tables.
pub struct Tables {
    /// q − 1.
    units: AtomicU16,
    minus_one: AtomicU16,
    /// By the difference of the codes of y and x: the code of 1 + y/x.
    zech: [AtomicU16; MAX_ORDER],
    /// Spaced layout only, by the sum of two codes: the code of the product.
    products: [AtomicU16; MAX_ORDER],
    filled: Once<Conversions>,
}

/// What is not needed for sums and products.
pub(crate) struct Conversions {
    pub modulus: Modulus,
    /// The index of gᵏ, by k.
    pub indices: Box<[u16]>,
    /// The code of an element, by its index.
    pub codes: Box<[u16]>,
    /// The start of Zech's table in the dense layout, as bytes, for the vector kernels.
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    pub narrow_zech: [u8; 256],
}

impl Tables {
    /// Tables that are yet to be filled.
    pub const fn empty() -> Self {
        Self {
            units: AtomicU16::new(0),
            minus_one: AtomicU16::new(0),
            zech: [const { AtomicU16::new(0) }; MAX_ORDER],
            products: [const { AtomicU16::new(0) }; MAX_ORDER],
            filled: Once::new(),
        }
    }

    #[inline]
    pub(crate) fn conversions(&self) -> Option<&Conversions> {
        self.filled.get()
    }

    /// Fills the tables, unless that has been done.
    pub(crate) fn fill(&self, modulus: &Modulus, one: u16) -> &Conversions {
        self.filled.call_once(|| {
            let indices = primitive_powers(modulus).into_boxed_slice();
            let mut codes = vec![0; modulus.order()].into_boxed_slice();
            for (&index, code) in indices.iter().zip(one..=u16::MAX) {
                codes[usize::from(index)] = code;
            }
            let prime = modulus.characteristic() as usize;
            self.units.store(indices.len() as u16, Relaxed);
            self.minus_one.store(codes[prime - 1], Relaxed);
            // Adding 1 steps through each run of p indices, and from its end to its start.
            for run in codes.chunks_exact(prime) {
                for (&code, &next) in run.iter().zip(run[1..].iter().chain(run)) {
                    if code != 0 {
                        self.zech[usize::from(code - one)].store(next, Relaxed);
                    }
                }
            }
            if one != 1 {
                self.fill_spaced(one);
            }
            Conversions {
                modulus: *modulus,
                indices,
                codes,
                #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
                narrow_zech: core::array::from_fn(|k| {
                    self.zech(k as u16).saturating_sub(one - 1) as u8
                }),
            }
        })
    }

    fn fill_spaced(&self, one: u16) {
        let set = |table: &[AtomicU16], at: u16, code| table[usize::from(at)].store(code, Relaxed);
        let units = self.units();
        for k in 0..units {
            set(&self.products, 2 * one + k, one + k);
            set(&self.products, 2 * one + units + k, one + k);
            set(&self.zech, k.wrapping_sub(units), self.zech(k));
            // For 0 + y and x + 0: whatever makes the product that follows y and x.
            set(&self.zech, one + k, 2 * one + k);
            set(&self.zech, (one + k).wrapping_neg(), one);
        }
    }

    #[inline(always)]
    pub(crate) fn units(&self) -> u16 {
        self.units.load(Relaxed)
    }

    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    #[inline(always)]
    pub(crate) fn zech_table(&self) -> &[AtomicU16; MAX_ORDER] {
        &self.zech
    }

    #[inline(always)]
    fn zech(&self, difference: u16) -> u16 {
        self.zech[usize::from(difference)].load(Relaxed)
    }

    #[inline(always)]
    pub(crate) fn product(&self, one: u16, x: u16, y: u16) -> u16 {
        if one != 1 {
            return self.products[usize::from(x.wrapping_add(y))].load(Relaxed);
        }
        select(x == 0, 0, self.rotated(y, u32::from(x).wrapping_sub(1)))
    }

    /// x·g^exponent in the dense layout.
    #[inline(always)]
    fn rotated(&self, x: u16, exponent: u32) -> u16 {
        let (sum, units) = (u32::from(x).wrapping_add(exponent), u32::from(self.units()));
        select(x == 0, 0, select(sum > units, sum.wrapping_sub(units), sum)) as u16
    }

    #[inline(always)]
    pub(crate) fn sum(&self, one: u16, x: u16, y: u16) -> u16 {
        if one != 1 {
            return self.product(one, x, self.zech(y.wrapping_sub(x)));
        }
        let (low, high) = (x.min(y), x.max(y));
        select(low == 0, high, self.rotated(self.zech(high - low), u32::from(low).wrapping_sub(1)))
    }

    #[inline(always)]
    pub(crate) fn negative(&self, one: u16, x: u16) -> u16 {
        self.product(one, x, self.minus_one.load(Relaxed))
    }
}
