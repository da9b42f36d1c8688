//! The functions whose poles a divisor bounds.

use super::compose::{compose, compose_typical};
use super::module::cut_degrees;
use super::{Effective, Gauge, Module};
use crate::PolyRing;
use crate::order::ReducedForm;
use crate::ring::reduction::{ReducedBasis, Reduction};
use crate::ring::{Triangular, Vector, hermite};

/// A reduced basis α₀, α₁, α₂ of the lattice ⟨s⟩/J of a divisor E (Hess).
///
/// Let D be E plus any multiple of the pole divisor of x. Then L(D) has the basis xʲ·αᵢ/s, for
/// 3j ≤ deg D − eᵢ, where eᵢ is the degree of the effective divisor that αᵢ cuts out.
pub(crate) struct Sections<'a, R: PolyRing> {
    reduced: &'a ReducedForm<R>,
    gauge: Gauge<R>,
    basis: ReducedBasis<R>,
}

impl<'a, R: PolyRing> Sections<'a, R> {
    pub(crate) fn new(reduced: &'a ReducedForm<R>, divisor: &Effective<R>) -> Self {
        Self::of_lattice(reduced, Gauge::new(reduced, divisor.infinite.as_deref()), &divisor.finite)
    }

    /// The sections of a sum, up to a polynomial factor.
    pub(crate) fn of_sum(
        reduced: &'a ReducedForm<R>,
        left: &Effective<R>,
        right: &Effective<R>,
    ) -> Self {
        let gauge = match (left.infinite.as_deref(), right.infinite.as_deref()) {
            (Some(left), Some(right)) => {
                let poles = compose(&reduced.chart, left, right);
                Gauge::new(reduced, Some(&poles).filter(|poles| !poles.is_unit()))
            }
            (poles, None) | (None, poles) => Gauge::new(reduced, poles),
        };
        let (left, right) = (&left.finite, &right.finite);
        if let Some(product) = compose_typical(&reduced.form, left, right) {
            return Self::of_lattice(reduced, gauge, &product);
        }
        // No Hermite form is needed: reduce generators until the determinant is right.
        let weight = gauge.weight_of_ideal(left.norm_degree() + right.norm_degree());
        let mut reduction = Reduction::new();
        let generators = hermite::product_generators(
            &reduced.form,
            left,
            right,
            &[(0, 0), (1, 0), (2, 0), (0, 2), (2, 2)],
        );
        for (count, generator) in generators.enumerate() {
            reduction.insert(gauge.pack(generator.each_ref()));
            if count >= 2 && reduction.weight() == weight {
                break;
            }
        }
        Self { reduced, gauge, basis: reduction.finish() }
    }

    fn of_lattice(reduced: &'a ReducedForm<R>, gauge: Gauge<R>, lattice: &Triangular<R>) -> Self {
        let (Triangular { h00, h10, h11, h20, h21, h22 }, zero) = (lattice, &R::zero());
        let rows = [[h00, zero, zero], [h10, h11, zero], [h20, h21, h22]];
        Self { reduced, basis: ReducedBasis::reducing(rows.map(|row| gauge.pack(row))), gauge }
    }

    /// e₀ ≤ e₁ ≤ e₂.
    pub(crate) fn degrees(&self) -> [usize; 3] {
        cut_degrees([0, 1, 2].map(|i| self.basis.offset(i) / 3), self.reduced.genus())
    }

    /// αᵢ.
    pub(crate) fn function(&self, i: usize) -> Vector<R> {
        self.gauge.unpack(self.basis.row(i))
    }

    /// The action of ρ on the basis.
    pub(crate) fn module(&self) -> Module<R> {
        let offsets = [0, 1, 2].map(|j| self.basis.offset(j));
        let row = |i: usize| {
            let [a0, a1, a2] = &self.reduced.form.times_rho(&self.function(i));
            let packed = self.basis.packed_coordinates(self.gauge.pack([a0, a1, a2]));
            offsets.map(|offset| packed.every_third(offset))
        };
        let matrix = [row(0), row(1), row(2)];
        Module::new(matrix.each_ref().map(|row| row.each_ref()), offsets)
    }
}
