//! The size of a function at infinity, as the degree of one polynomial.

use alloc::boxed::Box;
use core::array;

use crate::order::ReducedForm;
use crate::ring::vector::{self, Matrix};
use crate::ring::{Triangular, Vector};
use crate::{PolyRing, poly};

/// Packs the coordinates of α, in the reduced form's basis, into a polynomial. A third of its degree
/// is, up to a constant, the least δ for which α/x^δ has no worse poles at infinity than allowed.
pub(crate) struct Gauge<R: PolyRing> {
    offsets: [usize; 3],
    twist: Option<Box<Twist<R>>>,
}

/// The change to a basis of the functions whose poles at infinity are allowed.
struct Twist<R> {
    forward: Matrix<R>,
    backward: Matrix<R>,
    /// The powers of x by which each coordinate has grown after going there and back.
    surplus: [usize; 3],
}

impl<R: PolyRing> Gauge<R> {
    /// Allows the poles of an effective divisor, given by its primitive inverse in the chart.
    pub(crate) fn new(reduced: &ReducedForm<R>, poles: Option<&Triangular<R>>) -> Self {
        let Some(poles) = poles else { return Self { offsets: reduced.weights, twist: None } };
        // With s = t^σ, the allowed functions have the basis H/s, and s/H is integral too.
        let (basis, size) = (poles.rows(), poles.h00.size());
        let surplus_of_adjugate = poles.norm_degree() + 1 - size;
        let in_x = |entry: &R| poly::reversed(entry, size);
        let adjugate = vector::invert(&basis).0;
        let forward = array::from_fn(|i| {
            let entry =
                |e: &R| in_x(&e.shifted_down(surplus_of_adjugate)).shifted_up(reduced.degrees[i]);
            adjugate[i].each_ref().map(entry)
        });
        let backward = basis.map(|row| row.each_ref().map(in_x));
        let surplus = reduced.degrees.map(|degree| degree + size - 1);
        Self { offsets: [2, 1, 0], twist: Some(Box::new(Twist { forward, backward, surplus })) }
    }

    /// Whether no poles are allowed, so that multiplication respects the terms' weights.
    pub(crate) fn is_plain(&self) -> bool {
        self.twist.is_none()
    }

    pub(crate) fn pack(&self, alpha: [&R; 3]) -> R {
        match &self.twist {
            None => R::interleave(alpha, self.offsets),
            Some(twist) => {
                let twisted = vector::apply(&alpha.map(R::clone), &twist.forward);
                R::interleave(twisted.each_ref(), self.offsets)
            }
        }
    }

    pub(crate) fn unpack(&self, row: &R) -> Vector<R> {
        let parts = self.offsets.map(|offset| row.every_third(offset));
        let Some(twist) = &self.twist else { return parts };
        let grown = vector::apply(&parts, &twist.backward);
        array::from_fn(|j| grown[j].shifted_down(twist.surplus[j]))
    }
}
