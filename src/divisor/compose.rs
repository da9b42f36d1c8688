//! Products of ideals up to polynomial factors.
//!
//! The primitive inverse of a typical ideal is [s, sρ, v + wρ + ω], where w is a root of the form
//! modulo s and v ≡ −w(aw + b). Multiplying two of them glues or lifts that root.

use crate::ring::vector::{self, multiple};
use crate::ring::{CubicForm, Triangular, hermite};
use crate::{PolyRing, poly};

/// The primitive part of a product of primitive ideals.
pub(crate) fn compose<R: PolyRing>(
    form: &CubicForm<R>,
    left: &Triangular<R>,
    right: &Triangular<R>,
) -> Triangular<R> {
    compose_typical(form, left, right).unwrap_or_else(|| hermite::multiply(form, left, right).1)
}

/// The product, if the ideals are coprime, or typical and equal.
pub(crate) fn compose_typical<R: PolyRing>(
    form: &CubicForm<R>,
    left: &Triangular<R>,
    right: &Triangular<R>,
) -> Option<Triangular<R>> {
    let (large, small) =
        if left.h00.size() < right.h00.size() { (right, left) } else { (left, right) };
    if small.is_unit() {
        Some(large.clone())
    } else if large == small && large.is_cyclic_inverse() {
        lift(form, large)
    } else {
        glue(large, small)
    }
}

/// The Chinese remainder theorem (Theorem 9.1), if the minima are coprime.
fn glue<R: PolyRing>(large: &Triangular<R>, small: &Triangular<R>) -> Option<Triangular<R>> {
    let (s1, s2) = (&large.h00, &small.h00);
    let inverse = poly::inverse_mod(s1, s2)?;
    let solve = |r1: &R, r2: &R| s1.times(&r2.minus(r1).modulo(s2).times(&inverse).modulo(s2)) + r1;
    if large.is_cyclic_inverse() && small.is_cyclic_inverse() {
        let (v, w) = (solve(&large.h20, &small.h20), solve(&large.h21, &small.h21));
        return Some(Triangular::cyclic_inverse(s1.times(s2), v, w));
    }
    // Each row is a multiple of either operand's row, modulo that operand's minimum.
    let second = |r1: &R, r2: &R| solve(&r1.times(&small.h11), &r2.times(&large.h11));
    let third = |r1: &R, r2: &R| solve(&r1.times(&small.h22), &r2.times(&large.h22));
    Some(Triangular::from_rows([
        vector::scalar(s1.times(s2)),
        [second(&large.h10, &small.h10), large.h11.times(&small.h11), R::zero()],
        [third(&large.h20, &small.h20), third(&large.h21, &small.h21), large.h22.times(&small.h22)],
    ]))
}

/// A Hensel step from s to s², if the ideal meets no ramified prime.
fn lift<R: PolyRing>(form: &CubicForm<R>, ideal: &Triangular<R>) -> Option<Triangular<R>> {
    let CubicForm { a, b, c, d } = form;
    let Triangular { h00: s, h20: v, h21: w, .. } = ideal;
    let slope = c.minus(&b.times(w)) - multiple(3, v.clone());
    let inverse = poly::inverse_mod(&slope, s)?;

    // w(aw + b) = s·carry − v, which turns the form's value at w into s·value.
    let aw = a.times(w);
    let carry = (w.times(&aw.plus(b)) + v).quotient(s);
    let value = (w.times(&c.minus(v)) + d).quotient(s) + carry.times(w);
    let step = value.modulo(s).times(&inverse).modulo(s);
    let v_step = (step.times(&(multiple(2, aw) + b)) - carry).modulo(s);
    Some(Triangular::cyclic_inverse(s.square(), s.times(&v_step) + v, w.minus(&s.times(&step))))
}
