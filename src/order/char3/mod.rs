//! The maximal order in characteristic 3, after Bauer and Webster.
//!
//! Each type of place has a module, and `docs/paper.md` lists where the formulas depart from the
//! printed ones. Variables are the paper's letters, with `p` for a prime mark: `spp1` is s₁″.

mod any_type;
mod basis;
mod components;
mod congruence;
mod mixed;
mod primes;
mod standard_form;
mod type1;
mod type2;
mod type3;
mod type4;

use alloc::vec::Vec;

pub use basis::PaperBasis;
pub use standard_form::{PlaceType, StandardForm};

use super::CubicOrder;
use crate::ring::{CubicForm, Prime, Triangular, Vector};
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

    /// Propositions 7.1 to 7.4 and 7.6.
    fn primes_above(&self, prime: &R) -> Vec<Prime<R>> {
        primes::above(&self.standard, prime)
    }

    /// Propositions 7.1 to 7.3, 7.5, 7.7 and 7.8.
    fn product_above(&self, factors: &[(&Prime<R>, usize)]) -> (R, Triangular<R>) {
        let (content, product) = primes::product(&self.standard, factors);
        (content, product.into_triangular())
    }

    /// Proposition 8.1.
    fn contains(&self, outer: &Triangular<R>, inner: &Triangular<R>) -> bool {
        let [i1, i2] = [inner, outer].map(PaperBasis::from_triangular);
        any_type::is_subset(&i1, &i2)
    }

    /// Section 9.
    fn multiply(&self, left: &Triangular<R>, right: &Triangular<R>) -> (R, Triangular<R>) {
        if left.is_unit() || right.is_unit() {
            return (R::one(), if left.is_unit() { right } else { left }.clone());
        }
        let [i1, i2] = [left, right].map(PaperBasis::from_triangular);
        let (content, product) = mixed::multiply(&self.standard, &i1, &i2);
        (content, product.into_triangular())
    }

    /// Propositions 8.2 to 8.4.
    fn invert(&self, ideal: &Triangular<R>) -> Triangular<R> {
        mixed::invert(&self.standard, &PaperBasis::from_triangular(ideal)).into_triangular()
    }

    /// Propositions 8.8 to 8.13.
    fn divide(
        &self,
        content: &R,
        dividend: &Triangular<R>,
        divisor: &Triangular<R>,
    ) -> (R, Triangular<R>) {
        let [i1, i2] = [divisor, dividend].map(PaperBasis::from_triangular);
        let (content, quotient) = mixed::divide(&self.standard, (content, &i2), &i1);
        (content, quotient.into_triangular())
    }
}
