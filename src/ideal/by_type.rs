//! Ideals as the paper sees them, on a curve with a standard form.

use core::array;

use super::Ideal;
use crate::PolyRing;
use crate::order::PaperBasis;

impl<R: PolyRing> Ideal<R> {
    /// The [primitive part](Self::primitive_part) as \[s, s′(u + ρ), s″(v + wρ + ω)\], if the curve
    /// has a [standard form](crate::Curve::standard_form).
    pub fn paper_basis(&self) -> Option<PaperBasis<R>> {
        self.curve.standard_form().map(|_| PaperBasis::from_triangular(&self.primitive))
    }

    /// The four coprime factors whose places have [Type](crate::order::PlaceType) I, II, III and
    /// IV, if the curve has a [standard form](crate::Curve::standard_form). Their product is the
    /// ideal. They are found by gcds, without factoring.
    pub fn type_components(&self) -> Option<[Self; 4]> {
        let model = self.curve.standard_form()?;
        let primitive = model.components(&PaperBasis::from_triangular(&self.primitive));
        let [above, below] = [&self.numerator, &self.denominator].map(|f| model.type_parts(f));
        Some(array::from_fn(|k| {
            let integral = (above[k].clone(), primitive[k].clone().into_triangular());
            self.curve.scaled_ideal(integral, below[k].clone())
        }))
    }
}
