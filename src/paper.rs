//! MinElement, CanBasis and CompRed: sections 10 to 12 of Bauer and Webster, step by step.
//!
//! A [`Class`](crate::Class) computes the same ideals faster, on matrices.

use crate::divisor::Gauge;
use crate::ring::reduction::ReducedBasis;
use crate::ring::{Triangular, vector};
use crate::{Element, Error, Ideal, PolyRing, Result};

/// MinElement: the nonzero element of an ideal whose norm has the least degree. It is unique up to
/// a constant (Theorem 6.3), which is chosen to make its last nonzero coordinate monic.
///
/// The columns are weighed in a basis whose pole orders differ modulo 3. That is the paper's basis
/// unless 3 divides deg FI², so the curves that the paper excludes need no special case.
///
/// # Errors
///
/// [`Error::NotTotallyRamified`].
pub fn min_element<R: PolyRing>(ideal: &Ideal<R>) -> Result<Element<R>> {
    let (curve, reduced) = (ideal.curve(), ideal.curve().reduced());
    if !reduced.is_totally_ramified() {
        return Err(Error::NotTotallyRamified);
    }
    let gauge = Gauge::new(reduced, None);
    let rows = ideal.triangular().rows().map(|row| gauge.pack(reduced.enter(&row).each_ref()));
    let lightest = gauge.unpack(ReducedBasis::reducing(rows).row(0));
    let (numerator, denominator) = ideal.content();
    let alpha = vector::scaled(&reduced.leave(&lightest), numerator);
    Ok(curve.fraction(alpha, denominator.clone()).monic())
}

/// CanBasis: the canonical basis of the principal ideal ⟨α⟩.
///
/// # Errors
///
/// [`Error::ZeroIdeal`] for α = 0.
pub fn can_basis<R: PolyRing>(alpha: &Element<R>) -> Result<Ideal<R>> {
    let (curve, (numerator, denominator)) = (alpha.curve(), alpha.coordinates());
    // Step 1: the rows α, αρ and αω.
    let matrix = curve.form().matrix(numerator);
    // Steps 2, 4 and 5: a reduced triangular basis, found modulo the determinant N(α).
    let norm = vector::expand(&matrix).1;
    let triangular = Triangular::span(matrix, &norm).ok_or(Error::ZeroIdeal)?;
    // Steps 3 and 6: the content d and the primitive part.
    Ok(curve.scaled_ideal(triangular.split_content(), denominator.clone()))
}

/// CompRed: the distinguished ideal in the class of a product, with the values on the way.
///
/// # Errors
///
/// [`Error::NotTotallyRamified`] and [`Error::DifferentCurves`].
pub fn comp_red<R: PolyRing>(left: &Ideal<R>, right: &Ideal<R>) -> Result<CompRed<R>> {
    let product = (left * right)?.primitive_part();
    let inverse = product.inverse().primitive_part();
    let minimal_element = min_element(&inverse)?;
    let principal = can_basis(&minimal_element)?;
    let (curve, (d, _)) = (left.curve(), principal.content());
    let quotient = curve.order().divide(d, principal.triangular(), inverse.triangular());
    let distinguished = curve.scaled_ideal(quotient, R::one());
    Ok(CompRed { product, inverse, minimal_element, principal, distinguished })
}

/// The five steps of [`comp_red`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompRed<R: PolyRing> {
    product: Ideal<R>,
    inverse: Ideal<R>,
    minimal_element: Element<R>,
    principal: Ideal<R>,
    distinguished: Ideal<R>,
}

impl<R: PolyRing> CompRed<R> {
    /// Step 1: I₃, the primitive part of I₁I₂.
    pub fn product(&self) -> &Ideal<R> {
        &self.product
    }

    /// Step 2: Ī₃, the primitive ideal in the inverse class.
    pub fn inverse(&self) -> &Ideal<R> {
        &self.inverse
    }

    /// Step 3: the element α of least norm in Ī₃.
    pub fn minimal_element(&self) -> &Element<R> {
        &self.minimal_element
    }

    /// Step 4: ⟨α⟩.
    pub fn principal(&self) -> &Ideal<R> {
        &self.principal
    }

    /// Step 5: ⟨α⟩/Ī₃, the distinguished ideal.
    pub fn distinguished(&self) -> &Ideal<R> {
        &self.distinguished
    }
}
