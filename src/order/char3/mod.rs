//! The maximal order in characteristic 3, after Bauer and Webster.

mod basis;
mod components;
mod congruence;
mod standard_form;

pub use basis::PaperBasis;
pub use standard_form::{PlaceType, StandardForm};

use super::CubicOrder;
use crate::ring::{CubicForm, Vector};
use crate::{PolyRing, Result, Splitting};

/// The maximal order of a cubic in characteristic 3, in the paper's basis and with the paper's
/// ideal arithmetic.
#[derive(Clone, Debug)]
pub struct Char3Order<R: PolyRing> {
    equation: [R; 4],
    standard: StandardForm<R>,
    form: CubicForm<R>,
}

impl<R: PolyRing> Char3Order<R> {
    /// The order of the cubic in y with these coefficients, constant term first.
    ///
    /// # Errors
    ///
    /// As [`StandardForm::new`].
    pub fn new(coefficients: &[R]) -> Result<Self> {
        let standard = StandardForm::new(coefficients)?;
        Ok(Self { equation: super::cubic(coefficients)?, form: standard.form(), standard })
    }
}

impl<R: PolyRing> CubicOrder for Char3Order<R> {
    type Ring = R;

    fn equation(&self) -> &[R; 4] {
        &self.equation
    }

    fn form(&self) -> &CubicForm<R> {
        &self.form
    }

    fn generator(&self) -> (Vector<R>, R) {
        // z = (ky + l)/(my + n) gives y = (nz − l)/(k − mz), and z = i + ρ.
        let [[k, l], [m, n]] = self.standard.substitution();
        let i = &self.standard.shift;
        let numerator = [n.times(i) - l, n.clone(), R::zero()];
        let (adjugate, norm) = self.form.adjugate(&[k.minus(&m.times(i)), -m.clone(), R::zero()]);
        (self.form.multiply(&numerator, &adjugate), norm)
    }

    fn standard_form(&self) -> Option<&StandardForm<R>> {
        Some(&self.standard)
    }

    /// Theorem 4.1.
    fn splitting(&self, prime: &R) -> Splitting {
        match self.standard.place_type(prime) {
            PlaceType::I => Splitting::unramified(self.form.roots(prime).len()),
            PlaceType::II | PlaceType::III => Splitting::TotallyRamified,
            PlaceType::IV => Splitting::PartiallyRamified,
        }
    }
}
