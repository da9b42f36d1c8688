//! The group of order L(−1): the classes D − σD over GF(q²), where σ is the q-th power.
//!
//! The Jacobian over GF(q²) has L(1)·L(−1) classes, and the kernel of 1 − σ has L(1).

use alloc::boxed::Box;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{One, Zero};
use rand::RngCore;

use super::quadratic::Quadratic;
use crate::group::{Candidates, Group, Search};
use crate::jacobian::Point;
use crate::order::{CubicForm, CubicOrder, Triangular, Vector};
use crate::{Budget, Curve, DensePoly, Field, Jacobian, PolyRing, Result};

type Ring<F> = DensePoly<Quadratic<F>, 4>;

/// This module compiles the group law again, which fields of larger elements could never use.
pub(super) const fn is_compiled<F: Field>() -> bool {
    size_of::<F>() <= 32
}

/// L(−1), for the curve whose maximal order has a form with these coefficients.
pub(super) fn order<F: Field>(
    form: [Vec<F>; 4],
    candidates: Candidates,
    addition: f64,
    budget: &Budget,
) -> Result<BigInt> {
    let [a, b, c, d] = form.map(|f| Ring::from_coefficients(f.into_iter().map(Quadratic::embed)));
    let equation = [d.clone(), c.clone(), b.clone(), a.clone()];
    let order = Extended { equation, form: CubicForm::new([a, b, c, d]) };
    let group = &Twist(Curve::trusting(Box::new(order))?.jacobian());
    Search { group, addition, budget }.group_order(candidates)
}

/// A maximal order stays maximal when the constants are extended.
#[derive(Debug)]
struct Extended<F: Field> {
    equation: [Ring<F>; 4],
    form: CubicForm<Ring<F>>,
}

impl<F: Field> CubicOrder for Extended<F> {
    type Ring = Ring<F>;

    fn equation(&self) -> &[Ring<F>; 4] {
        &self.equation
    }

    fn form(&self) -> &CubicForm<Ring<F>> {
        &self.form
    }

    fn generator(&self) -> (Vector<Ring<F>>, Ring<F>) {
        ([Zero::zero(), One::one(), Zero::zero()], -self.form.a.clone())
    }
}

struct Twist<F: Field>(Jacobian<Ring<F>>);

impl<F: Field> Group for Twist<F> {
    type Element = Point<Ring<F>>;

    fn identity(&self) -> Self::Element {
        self.0.law().identity()
    }

    fn add(&self, left: &Self::Element, right: &Self::Element) -> Self::Element {
        self.0.law().add(left, right)
    }

    fn negate(&self, element: &Self::Element) -> Self::Element {
        self.0.law().negate(element)
    }

    /// P − σP for a random place P of a degree d with qᵈ ≥ 8(g + 2). By Weil's bound a nontrivial
    /// character averages under 1/2 on these, so they soon generate the group.
    fn random(&self, rng: &mut dyn RngCore) -> Self::Element {
        let curve = self.0.curve();
        let enough =
            (8 * (curve.genus() as u64 + 2) - 1).ilog(F::order().try_into().unwrap_or(u64::MAX));
        let degree = enough as usize + 1;
        let conjugate =
            |f: &Ring<F>| Ring::from_coefficients(f.coefficients().map(Quadratic::conjugate));
        loop {
            let place = curve.form().random_prime(degree, rng);
            let image =
                Triangular::from_rows(place.rows().map(|row| row.each_ref().map(conjugate)));
            let class = |basis| self.0.class(&curve.scaled_ideal((One::one(), basis), One::one()));
            if let (Ok(place), Ok(image)) = (class(place), class(image)) {
                return self.add(place.point(), &self.negate(image.point()));
            }
        }
    }

    fn hash_up_to_sign(&self, element: &Self::Element) -> Option<u64> {
        self.0.law().hash_up_to_sign(element)
    }
}
