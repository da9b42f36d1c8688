//! The maximal order of any separable cubic, in any characteristic.

use alloc::vec;

use num_bigint::BigUint;

use super::{CubicOrder, ReducedForm};
use crate::ring::{CubicForm, Reshaping, Root, Vector, multiple_root, vector};
use crate::{Error, Field, PolyRing, Result, poly};

/// The maximal order of a cubic in any characteristic, with ideal arithmetic by Hermite forms.
///
/// The cubic S·y³ + U·y² + V·y + W is itself the form of an order. By the criterion of Davenport
/// and Heilbronn, a form's order fails to be maximal at P exactly when P divides the form, or when
/// the form vanishes modulo P² at a multiple root. Either defect names an element to adjoin.
#[derive(Clone, Debug)]
pub struct GeneralOrder<R: PolyRing> {
    equation: [R; 4],
    form: CubicForm<R>,
    /// S·y.
    scaled_generator: Vector<R>,
}

impl<R: PolyRing> GeneralOrder<R> {
    /// The order of the cubic in y with these coefficients, constant term first.
    ///
    /// # Errors
    ///
    /// As [`Curve::new`](crate::Curve::new).
    pub fn new(coefficients: &[R]) -> Result<Self> {
        let equation = super::cubic(coefficients)?;
        let [w, v, u, s] = equation.clone();
        let form = CubicForm::new([s, u, v, w]);
        check_separable(&form)?;
        let mut order = Reshaping { form, elements: [[R::zero(), -R::one(), R::zero()]] };
        maximise(&mut order);
        let Reshaping { form, elements: [scaled_generator] } = order;
        ReducedForm::new(&form)?;
        Ok(Self { equation, form, scaled_generator })
    }
}

impl<R: PolyRing> CubicOrder for GeneralOrder<R> {
    type Ring = R;

    fn equation(&self) -> &[R; 4] {
        &self.equation
    }

    fn form(&self) -> &CubicForm<R> {
        &self.form
    }

    fn generator(&self) -> (Vector<R>, R) {
        (self.scaled_generator.clone(), self.equation[3].clone())
    }
}

/// Refuses a cubic with a multiple root.
pub(super) fn check_separable<R: PolyRing>(form: &CubicForm<R>) -> Result<()> {
    if !form.discriminant().is_zero() {
        return Ok(());
    }
    // A multiple root lies in GF(q)(x), unless it is the cube root of −d/a in characteristic 3.
    let CubicForm { a, b, c, d } = form;
    let pure = b.is_zero() && c.is_zero() && R::Field::characteristic() == BigUint::from(3_u8);
    let is_cube = poly::derivative(a).times(d) == poly::derivative(d).times(a);
    Err(if pure && !is_cube { Error::Inseparable } else { Error::Reducible })
}

/// Whether the ring of a form with nonzero discriminant is integrally closed.
pub(crate) fn is_maximal<R: PolyRing>(form: &CubicForm<R>) -> bool {
    let mut order = Reshaping { form: form.clone(), elements: [] };
    maximise(&mut order);
    order.form == *form
}

fn maximise<R: PolyRing, const N: usize>(order: &mut Reshaping<R, N>) {
    order.divide(&vector::content(&R::zero(), order.form.coefficients()));
    // Primes that behave alike are treated together, so nothing is ever factored.
    let mut pending = vec![poly::radical(&singular_support(&order.form))];
    while let Some(primes) = pending.pop() {
        if primes.is_constant() {
            continue;
        }
        match enlarge(order, &primes) {
            Step::Enlarged => pending.push(primes),
            Step::Maximal => {}
            Step::Differ(some) => pending.extend([primes.quotient(&some), some]),
        }
    }
}

/// A polynomial that every prime of the index divides, and few others.
fn singular_support<R: PolyRing>(form: &CubicForm<R>) -> R {
    let discriminant = form.discriminant();
    let repeated = discriminant.gcd(&poly::derivative(&discriminant));
    if repeated.is_one() {
        return repeated;
    }
    // The multiple root must also be a root of the form's derivative in x, so Bézout's resultant of
    // the two vanishes.
    let (f, derivative) = (form.coefficients(), form.coefficients().map(poly::derivative));
    let m = |i: usize, j: usize| f[i].times(&derivative[j]) - f[j].times(&derivative[i]);
    let bezout = [
        [m(0, 1), m(0, 2), m(0, 3)],
        [m(0, 2), m(0, 3) + m(1, 2), m(1, 3)],
        [m(0, 3), m(1, 3), m(2, 3)],
    ];
    repeated.gcd(&vector::expand(&bezout).1)
}

/// What happened at the primes of a square-free polynomial.
enum Step<R> {
    Enlarged,
    Maximal,
    /// The primes of this factor behave otherwise than the rest, and the order is unchanged.
    Differ(R),
}

fn enlarge<R: PolyRing, const N: usize>(order: &mut Reshaping<R, N>, primes: &R) -> Step<R> {
    let separate = |f: &R| Some(primes.gcd(f)).filter(|some| !some.is_one() && some != primes);
    let residues = order.form.map(|coefficient| coefficient.modulo(primes));
    // Once each of these is zero or a unit, the residues behave as those of a single prime.
    let (discriminant, [hessian, ..]) = (residues.discriminant(), residues.hessian());
    let mut deciding = residues.coefficients().into_iter().chain([&discriminant, &hessian]);
    if let Some(some) = deciding.find_map(separate) {
        return Step::Differ(some);
    }
    if residues.coefficients().into_iter().all(R::is_zero) {
        order.divide(primes);
        return Step::Enlarged;
    }
    let Some((root, _)) = multiple_root(&residues, primes) else { return Step::Maximal };
    let CubicForm { a, b, c, d } = &order.form;
    let excess = match &root {
        Root::Infinite => a.quotient(primes),
        Root::Finite(r) => (((a.times(r) + b).times(r) + c).times(r) + d).quotient(primes),
    };
    if !primes.divides(&excess) {
        return separate(&excess).map_or(Step::Maximal, Step::Differ);
    }
    match &root {
        Root::Infinite => order.flip(),
        Root::Finite(r) => order.shear(r),
    }
    order.adjoin_omega_over(primes);
    Step::Enlarged
}
