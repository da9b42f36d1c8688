//! The [`CubicOrder`] trait, its two implementations, and the types in its signatures.
//!
//! [`Curve::new`](crate::Curve::new) picks an order by itself. This module is for those who supply
//! their own, or who want the paper's standard form.

mod char3;
mod general;
mod infinity;

use alloc::vec::Vec;
use core::fmt::Debug;

use num_traits::One;

pub use crate::ring::{CubicForm, Prime, Triangular, Vector};
pub use char3::{Char3Order, PaperBasis, PlaceType, StandardForm};
pub use general::GeneralOrder;
pub(crate) use infinity::ReducedForm;

use crate::ring::{self, hermite, vector};
use crate::{Error, PolyRing, Result, Splitting};

/// The maximal order of a cubic function field: the integral closure of GF(q)\[x\].
///
/// An implementation supplies a [`CubicForm`] and the map to the user's y. Everything else has a
/// default that works by Hermite forms, which an order with better formulas overrides.
///
/// # Laws
///
/// - The ring of [`form`](Self::form) is a maximal order in a field with constant field GF(q).
/// - [`generator`](Self::generator) is a root of [`equation`](Self::equation).
/// - An override of a provided method returns what the default returns.
///
/// [`Curve::from_order`](crate::Curve::from_order) checks the first two.
///
/// Callers pass only monic irreducible polynomials as `prime`, and only primitive ideals of this
/// order as [`Triangular`] operands: ideals that no polynomial of positive degree divides.
pub trait CubicOrder: Debug + Send + Sync + 'static {
    /// GF(q)\[x\].
    type Ring: PolyRing;

    /// The user's cubic in y, constant term first.
    fn equation(&self) -> &[Self::Ring; 4];

    /// The multiplication table of the basis 1, ρ, ω.
    fn form(&self) -> &CubicForm<Self::Ring>;

    /// The user's y, as coordinates and their common denominator.
    fn generator(&self) -> (Vector<Self::Ring>, Self::Ring);

    /// The model y³ − Ay + B, if the basis is the one that the paper derives from it.
    fn standard_form(&self) -> Option<&StandardForm<Self::Ring>> {
        None
    }

    /// How `prime` splits.
    fn splitting(&self, prime: &Self::Ring) -> Splitting {
        self.form().splitting(prime)
    }

    /// The prime ideals above `prime`, in any order.
    fn primes_above(&self, prime: &Self::Ring) -> Vec<Prime<Self::Ring>> {
        self.form().primes_above(prime)
    }

    /// A product of powers of distinct primes above one polynomial, as its content and its
    /// primitive part.
    fn product_above(
        &self,
        factors: &[(&Prime<Self::Ring>, usize)],
    ) -> (Self::Ring, Triangular<Self::Ring>) {
        factors.iter().fold((One::one(), Triangular::unit()), |product, &(prime, exponent)| {
            let factor = power(self, &prime.basis.clone().split_content(), exponent);
            multiply_integral(self, &product, &factor)
        })
    }

    /// Whether `inner` is a subset of `outer`.
    fn contains(&self, outer: &Triangular<Self::Ring>, inner: &Triangular<Self::Ring>) -> bool {
        inner.rows().iter().all(|row| outer.contains(row))
    }

    /// The product, as its content and its primitive part.
    fn multiply(
        &self,
        left: &Triangular<Self::Ring>,
        right: &Triangular<Self::Ring>,
    ) -> (Self::Ring, Triangular<Self::Ring>) {
        hermite::multiply(self.form(), left, right)
    }

    /// The primitive ideal ⟨s⟩/J in the inverse class of J, where s is the minimum of J.
    fn invert(&self, ideal: &Triangular<Self::Ring>) -> Triangular<Self::Ring> {
        hermite::invert(self.form(), ideal)
    }

    /// ⟨`content`⟩·`dividend`/`divisor`, as its content and its primitive part. The caller knows
    /// that it is integral, and `content` is monic.
    fn divide(
        &self,
        content: &Self::Ring,
        dividend: &Triangular<Self::Ring>,
        divisor: &Triangular<Self::Ring>,
    ) -> (Self::Ring, Triangular<Self::Ring>) {
        let (extra, quotient) = self.multiply(dividend, &self.invert(divisor));
        (content.times(&extra).quotient(divisor.minimum()), quotient)
    }
}

/// An integral ideal, as its content and its primitive part.
pub(crate) type Integral<R> = (R, Triangular<R>);

fn multiply_integral<R: PolyRing>(
    order: &(impl CubicOrder<Ring = R> + ?Sized),
    left: &Integral<R>,
    right: &Integral<R>,
) -> Integral<R> {
    let (content, product) = order.multiply(&left.1, &right.1);
    (content.times(&left.0).times(&right.0), product)
}

pub(crate) fn power<R: PolyRing>(
    order: &(impl CubicOrder<Ring = R> + ?Sized),
    base: &Integral<R>,
    exponent: usize,
) -> Integral<R> {
    ring::power(base, exponent as u64, |left, right| multiply_integral(order, left, right))
        .unwrap_or_else(|| (R::one(), Triangular::unit()))
}

/// Checks the laws that make an order's form and generator those of its equation.
pub(crate) fn validate<R: PolyRing>(order: &impl CubicOrder<Ring = R>) -> Result<()> {
    let (form, (y, denominator)) = (order.form(), order.generator());
    let [w, v, u, s] = cubic(order.equation())?;
    general::check_separable(form)?;
    if !general::is_maximal(form) {
        return Err(Error::InvalidOrder("its form is not that of a maximal order"));
    }
    let (mut value, mut scale) = (vector::scalar(s), R::one());
    for coefficient in [u, v, w] {
        scale = scale.times(&denominator);
        value = form.multiply(&value, &y);
        value[0] += &coefficient.times(&scale);
    }
    if denominator.is_zero() || !vector::is_zero(&value) {
        return Err(Error::InvalidOrder("its generator is not a root of its equation"));
    }
    Ok(())
}

/// The four coefficients of a cubic of acceptable size.
fn cubic<R: PolyRing>(coefficients: &[R]) -> Result<[R; 4]> {
    let degree = coefficients.iter().rposition(|c| !c.is_zero()).unwrap_or(0);
    let (3, Some(cubic)) = (degree, coefficients.first_chunk::<4>()) else {
        return Err(Error::NotCubic { degree });
    };
    let degree_in_x = cubic.iter().filter_map(R::degree).max().unwrap_or(0);
    crate::limits::check_degree("the equation's degree in x", degree_in_x as u128)?;
    Ok(cubic.clone())
}
