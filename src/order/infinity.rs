//! The basis of a maximal order that is also integral at infinity.

use core::mem::swap;

use crate::ring::vector::{self, Matrix};
use crate::ring::{CubicForm, Reshaping, Root, Splitting, Vector, multiple_root};
use crate::{Error, PolyRing, Result, poly};

/// A form of the maximal order such that 1, ρ/xᵐ, ω/xⁿ is an integral basis at infinity, with
/// 0 < m ≤ n and m + n = g + 2.
///
/// The degrees of a, b, c, d are at most 2m − n, m, n, 2n − m. Their coefficients in those degrees
/// make a form over GF(q) whose factors are the infinite places.
#[derive(Clone, Debug)]
pub(crate) struct ReducedForm<R: PolyRing> {
    pub(crate) form: CubicForm<R>,
    /// The form of 1, ρ/xᵐ, ω/xⁿ, over the polynomials in t = 1/x. It is maximal at t.
    pub(crate) chart: CubicForm<R>,
    /// 0, m and n.
    pub(crate) degrees: [usize; 3],
    /// 3·`degrees` + (2, 1, 0) or (2, 0, 1). Where infinity is totally ramified, these exceed the
    /// pole orders of 1, ρ, ω by 2, so an element has the weight of its heaviest term.
    pub(crate) weights: [usize; 3],
    pub(crate) splitting: Splitting,
    /// The order's own basis in this one, and conversely, unless the two are equal.
    change: Option<[Matrix<R>; 2]>,
}

impl<R: PolyRing> ReducedForm<R> {
    /// Runs the test of Davenport and Heilbronn at t until it finds nothing more to adjoin.
    ///
    /// The functions without poles then span 3 − #{m, n positive} dimensions, which exposes
    /// reducible cubics and constant extensions.
    pub(crate) fn new(form: &CubicForm<R>) -> Result<Self> {
        let identity = vector::diagonal(&R::one());
        let mut order = Reshaping { form: form.clone(), elements: identity.clone() };
        let top = form.coefficients().into_iter().filter_map(R::degree).max().unwrap_or(0);
        let (mut m, mut n) = (top, top);
        let root = loop {
            if order.form.a.is_zero() || order.form.d.is_zero() {
                return Err(Error::Reducible);
            }
            if m > n {
                order.flip();
                swap(&mut m, &mut n);
            }
            // Since a is nonzero, n ≤ 2m.
            let bounds = [2 * m - n, m, n, 2 * n - m];
            let leading = terms_of_degree(&order.form, bounds);
            if m == 0 {
                let inert = leading.splitting(&R::x()) == Splitting::Inert;
                return Err(if inert { Error::ConstantExtension } else { Error::Reducible });
            }
            if leading.coefficients().into_iter().all(R::is_zero) {
                (m, n) = (m - 1, n - 1);
                continue;
            }
            let Some((root, _)) = multiple_root(&leading, &R::x()) else { break None };
            match &root {
                Root::Infinite if order.form.a.size() < bounds[0] => m -= 1,
                Root::Infinite => break Some(root),
                Root::Finite(theta) => {
                    order.shear(&theta.shifted_up(n - m));
                    if order.form.d.size() >= bounds[3] {
                        break Some(root);
                    }
                    n -= 1;
                }
            }
        };
        let rho_is_lighter = matches!(root, Some(Root::Infinite));
        if order.form.a.is_constant() {
            // With a = −1, as in the paper's basis, ω needs no division to be expressed in ρ.
            order.divide(&-order.form.a.clone());
        }

        let Reshaping { form, elements } = order;
        let bounds = [2 * m - n, m, n, 2 * n - m];
        let chart = CubicForm::new(core::array::from_fn(|i| {
            poly::reversed(form.coefficients()[i], bounds[i] + 1)
        }));
        let weights = if rho_is_lighter { [2, 3 * m, 3 * n + 1] } else { [2, 3 * m + 1, 3 * n] };
        let change = (elements != identity).then(|| {
            let (adjugate, unit) = vector::invert(&elements);
            [elements, adjugate.each_ref().map(|row| vector::divided(row, &unit))]
        });
        let splitting = chart.splitting(&R::x());
        Ok(Self { form, chart, degrees: [0, m, n], weights, splitting, change })
    }

    pub(crate) fn genus(&self) -> usize {
        self.degrees[1] + self.degrees[2] - 2
    }

    pub(crate) fn is_totally_ramified(&self) -> bool {
        self.splitting == Splitting::TotallyRamified
    }

    /// Whether x and ρ have poles of orders 3 and 4 at a single place.
    pub(crate) fn is_quartic(&self) -> bool {
        self.is_totally_ramified() && self.weights == [2, 6, 10]
    }

    /// Whether this basis is the order's own.
    pub(crate) fn is_order_basis(&self) -> bool {
        self.change.is_none()
    }

    /// From the order's own basis to this one.
    pub(crate) fn enter(&self, element: &Vector<R>) -> Vector<R> {
        self.convert(element, 0)
    }

    /// From this basis to the order's own.
    pub(crate) fn leave(&self, element: &Vector<R>) -> Vector<R> {
        self.convert(element, 1)
    }

    /// The least δ for which α/x^δ has no pole at infinity, and α/x^δ in the chart.
    pub(crate) fn to_chart(&self, alpha: &Vector<R>) -> (usize, Vector<R>) {
        let degree = |j: usize| Some(alpha[j].degree()? + self.degrees[j]);
        let delta = (0..3).filter_map(degree).max().unwrap_or(0);
        let entry =
            |j: usize| poly::reversed(&alpha[j], (delta + 1).saturating_sub(self.degrees[j]));
        (delta, core::array::from_fn(entry))
    }

    fn convert(&self, element: &Vector<R>, direction: usize) -> Vector<R> {
        match &self.change {
            Some(change) => vector::apply(element, &change[direction]),
            None => element.clone(),
        }
    }
}

fn terms_of_degree<R: PolyRing>(form: &CubicForm<R>, degrees: [usize; 4]) -> CubicForm<R> {
    let term = |i: usize| R::constant(form.coefficients()[i].coefficient(degrees[i]));
    CubicForm::new(core::array::from_fn(term))
}
