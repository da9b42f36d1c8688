//! Elementary changes of a cubic form, and what they do to coordinates.

use core::mem::{replace, swap};

use super::CubicForm;
use super::vector::{Vector, multiple};
use crate::PolyRing;

/// A form with root θ that is being changed, and `N` elements kept in its current basis.
pub(crate) struct Reshaping<R: PolyRing, const N: usize> {
    pub(crate) form: CubicForm<R>,
    pub(crate) elements: [Vector<R>; N],
}

impl<R: PolyRing, const N: usize> Reshaping<R, N> {
    /// θ becomes θ − k: the basis becomes ρ + ak and ω + kρ − bk − ak².
    pub(crate) fn shear(&mut self, k: &R) {
        let CubicForm { a, b, c, d } = &mut self.form;
        let ak = a.times(k);
        let drift = (multiple(2, ak.clone()) + &*b).times(k);
        for [e0, e1, e2] in &mut self.elements {
            *e0 += &(drift.times(e2) - ak.times(e1));
            *e1 -= &k.times(e2);
        }
        *c += &b.plus(&ak).times(k);
        *d += &c.times(k);
        *c += &drift;
        *b += &multiple(3, ak);
    }

    /// θ becomes 1/θ: the basis becomes −ω and −ρ.
    pub(crate) fn flip(&mut self) {
        let CubicForm { a, b, c, d } = &mut self.form;
        swap(a, d);
        swap(b, c);
        for [_, e1, e2] in &mut self.elements {
            (*e1, *e2) = (-replace(e2, R::zero()), -replace(e1, R::zero()));
        }
    }

    /// Adjoins ω/P to the ring, where P divides c and P² divides d.
    pub(crate) fn adjoin_omega_over(&mut self, prime: &R) {
        let CubicForm { a, c, d, .. } = &mut self.form;
        (*a, *c, *d) = (a.times(prime), c.quotient(prime), d.quotient(&prime.square()));
        for [_, _, e2] in &mut self.elements {
            *e2 = e2.times(prime);
        }
    }

    /// Adjoins ρ/g and ω/g to the ring, where g divides the form.
    pub(crate) fn divide(&mut self, divisor: &R) {
        self.form = self.form.map(|coefficient| coefficient.quotient(divisor));
        for [_, e1, e2] in &mut self.elements {
            (*e1, *e2) = (e1.times(divisor), e2.times(divisor));
        }
    }
}
