//! The maximal order of any separable cubic, in any characteristic.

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
    for (prime, _) in poly::factor(&poly::radical(&singular_support(&order.form))) {
        while enlarge(order, &prime) {}
    }
}

/// A polynomial that every prime of the index divides, and few others, which keeps factoring cheap.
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

/// Enlarges the order at `prime`, or leaves it as it is and returns `false`.
fn enlarge<R: PolyRing, const N: usize>(order: &mut Reshaping<R, N>, prime: &R) -> bool {
    if order.form.coefficients().into_iter().all(|coefficient| prime.divides(coefficient)) {
        order.divide(prime);
        return true;
    }
    let square = prime.square();
    let CubicForm { a, b, c, d } = &order.form;
    match multiple_root(&order.form, prime) {
        Some((Root::Infinite, _)) if square.divides(a) => order.flip(),
        Some((Root::Finite(r), _))
            if square.divides(&(((a.times(&r) + b).times(&r) + c).times(&r) + d)) =>
        {
            order.shear(&r);
        }
        _ => return false,
    }
    order.adjoin_omega_over(prime);
    true
}
