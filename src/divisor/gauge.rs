//! The size of a function at infinity, as the size of one polynomial.

use alloc::boxed::Box;

use crate::order::ReducedForm;
use crate::ring::{Triangular, Vector};
use crate::{PolyRing, poly};

/// Packs the coordinates of α, in the reduced form's basis, into a polynomial. A third of its degree
/// is, up to a constant, the least δ for which α/x^δ has no worse poles at infinity than allowed.
pub(crate) struct Gauge<R: PolyRing> {
    offsets: [usize; 3],
    /// The total weight of a reduced basis of the order.
    order_weight: usize,
    twist: Option<Box<Twist<R>>>,
}

/// The lower triangular change to a basis of the functions whose poles at infinity are allowed. Its
/// diagonal consists of powers of x.
struct Twist<R> {
    k10: R,
    k20: R,
    k21: R,
    diagonal: [usize; 3],
}

impl<R: PolyRing> Gauge<R> {
    /// Allows the poles of an effective divisor, given by its primitive inverse H in the chart.
    pub(crate) fn new(reduced: &ReducedForm<R>, poles: Option<&Triangular<R>>) -> Self {
        let [_, m, n] = reduced.degrees;
        let order_weight = 3 * (m + n) + 6;
        let Some(poles) = poles else {
            return Self { offsets: reduced.weights, order_weight, twist: None };
        };
        // The allowed functions have the basis H/t^σ. The change is its inverse times x^σ, and
        // takes the coordinates of α in the chart.
        let Triangular { h00, h10, h11, h20, h21, h22 } = poles;
        let [sigma, sigma1, sigma2] = [h00, h11, h22].map(|power| power.size() - 1);
        let in_x = |entry: &R, degree: usize| poly::reversed(entry, degree + 1);
        let k10 = -in_x(h10, sigma + sigma1).shifted_up(m);
        let k21 = -in_x(h21, sigma1 + sigma2).shifted_up(n);
        let k20 = in_x(&(h21.times(h10) - h20.times(h11)), sigma + sigma1 + sigma2).shifted_up(n);
        let twist = Twist { k10, k20, k21, diagonal: [sigma, sigma1 + m, sigma2 + n] };
        let order_weight = order_weight + 3 * poles.norm_degree();
        Self { offsets: [2, 1, 0], order_weight, twist: Some(Box::new(twist)) }
    }

    /// The total weight of a reduced basis of an ideal whose norm has this degree.
    pub(crate) fn weight_of_ideal(&self, norm_degree: usize) -> usize {
        self.order_weight + 3 * norm_degree
    }

    pub(crate) fn pack(&self, [a0, a1, a2]: [&R; 3]) -> R {
        let Some(twist) = &self.twist else { return R::interleave([a0, a1, a2], self.offsets) };
        let [d0, d1, d2] = twist.diagonal;
        let c0 = a0.shifted_up(d0) + a1.times(&twist.k10) + a2.times(&twist.k20);
        let c1 = a1.shifted_up(d1) + a2.times(&twist.k21);
        R::interleave([&c0, &c1, a2], [2, 1, 3 * d2])
    }

    pub(crate) fn unpack(&self, row: &R) -> Vector<R> {
        let part = |j: usize| row.every_third(self.offsets[j]);
        let Some(twist) = &self.twist else { return [part(0), part(1), part(2)] };
        let [d0, d1, d2] = twist.diagonal;
        let a2 = row.every_third(3 * d2);
        let a1 = (part(1) - a2.times(&twist.k21)).shifted_down(d1);
        let a0 = (part(0) - a1.times(&twist.k10) - a2.times(&twist.k20)).shifted_down(d0);
        [a0, a1, a2]
    }
}
