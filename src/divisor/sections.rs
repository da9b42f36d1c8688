//! The functions whose poles a divisor bounds, and the equivalent divisors that they cut out.

use core::array;

use num_traits::Inv;

use super::{Effective, Gauge};
use crate::order::ReducedForm;
use crate::ring::reduction::{self, Divider};
use crate::ring::{Triangular, Vector, hermite, vector};
use crate::{PolyRing, poly};

/// A reduced basis α₀, α₁, α₂ of the lattice ⟨s⟩/J of a divisor E (Hess).
///
/// Let D be E plus any multiple of the pole divisor of x. Then L(D) has the basis xʲ·αᵢ/s, for
/// 3j ≤ deg D − eᵢ, where eᵢ is the degree of the effective divisor that αᵢ cuts out.
pub(crate) struct Sections<'a, R: PolyRing> {
    reduced: &'a ReducedForm<R>,
    divisor: &'a Effective<R>,
    gauge: Gauge<R>,
    rows: [R; 3],
}

impl<'a, R: PolyRing> Sections<'a, R> {
    pub(crate) fn new(reduced: &'a ReducedForm<R>, divisor: &'a Effective<R>) -> Self {
        let gauge = Gauge::new(reduced, divisor.infinite.as_deref());
        let (Triangular { h00, h10, h11, h20, h21, h22 }, zero) = (&divisor.finite, &R::zero());
        let mut rows =
            [[h00, zero, zero], [h10, h11, zero], [h20, h21, h22]].map(|row| gauge.pack(row));
        reduction::reduce(&mut rows);
        Self { reduced, divisor, gauge, rows }
    }

    /// e₀ ≤ e₁ ≤ e₂. They are congruent modulo 3, and their mean is g + 2 by Riemann-Roch.
    pub(crate) fn degrees(&self) -> [usize; 3] {
        let thirds = self.rows.each_ref().map(|row| (row.size() - 1) / 3);
        thirds.map(|third| self.reduced.genus() + 2 + 3 * third - thirds.iter().sum::<usize>())
    }

    /// Whether the weights are consecutive numbers.
    pub(crate) fn is_balanced(&self) -> bool {
        self.rows[2].size() == self.rows[0].size() + 2
    }

    /// αᵢ.
    pub(crate) fn function(&self, i: usize) -> Vector<R> {
        self.gauge.unpack(&self.rows[i])
    }

    /// The coordinates of ρα₀ and ρα₁.
    pub(crate) fn action_of_rho(&self) -> [Vector<R>; 2] {
        let divider = Divider::new(&self.rows);
        array::from_fn(|i| {
            let product = self.reduced.form.times_rho(&self.function(i));
            divider.coordinates(self.gauge.pack(product.each_ref()))
        })
    }

    /// The divisor that α₀ cuts out: steps 4 and 5 of CompRed in one.
    ///
    /// The lattice divided by α₀ is the inverse of the new ideal. It has the basis 1, α₁/α₀, α₂/α₀,
    /// and the coordinates of ρ and ω in that basis determine it. They are those of ρα₀ and ωα₀,
    /// which depend only on the heaviest terms.
    pub(crate) fn least_divisor(&self) -> Effective<R> {
        let (form, divider) = (&self.reduced.form, Divider::new(&self.rows));
        let rho = form.times_rho(&self.head(1));
        let rho = divider.coordinates(self.gauge.pack(rho.each_ref()));
        let omega = form.times_omega(&self.head(2));
        let omega = divider.coordinates(self.gauge.pack(omega.each_ref()));
        let mut moved = Effective::finite(overmodule(rho, omega));
        if !self.reduced.is_totally_ramified() && moved.degree() < self.degrees()[0] {
            let norm_degree = self.divisor.finite.norm_degree() + moved.degree();
            moved =
                Effective::new(moved.finite, self.infinite_part(&self.function(0), norm_degree));
        }
        moved
    }

    /// The divisor that Σ cᵢαᵢ cuts out, for polynomials cᵢ that are not all zero.
    pub(crate) fn divisor_of(&self, coefficients: &Vector<R>) -> Effective<R> {
        let form = &self.reduced.form;
        let alpha = vector::apply(coefficients, &array::from_fn(|i| self.function(i)));
        let (adjugate, norm) = form.adjugate(&alpha);
        let rows = self.divisor.finite.rows().map(|row| form.multiply(&row, &adjugate));
        let finite = Triangular::span_modulo(rows, &norm.times(&self.divisor.finite.h00));
        Effective::new(finite.split_content().1, self.infinite_part(&alpha, norm.size() - 1))
    }

    /// The terms of α₀ that multiplication by ρ (1) or ω (2) can raise to α₀'s own weight.
    fn head(&self, by: usize) -> Vector<R> {
        if !self.gauge.is_plain() {
            return self.function(0);
        }
        let floor = self.rows[0].size().saturating_sub(3 * self.reduced.degrees[by] + 3);
        self.gauge.unpack(&self.rows[0].shifted_down(floor).shifted_up(floor))
    }

    /// The old infinite part's inverse divided by α, computed to the precision of α's norm.
    fn infinite_part(&self, alpha: &Vector<R>, norm_degree: usize) -> Triangular<R> {
        let unit = Triangular::unit();
        let old = self.divisor.infinite.as_deref().unwrap_or(&unit);
        let (pole, alpha) = self.reduced.to_chart(alpha);
        let precision = 3 * pole - norm_degree + old.h00.size() - 1;
        let chart = self.reduced.chart.map(|coefficient| coefficient.truncated(precision));
        let truncated = |vector: Vector<R>| vector.map(|entry| entry.truncated(precision));
        let adjugate = vector::adjugate_row(&chart.matrix(&truncated(alpha)).map(truncated), 0);
        let multiples = chart.matrix(&truncated(adjugate));
        let rows = old.rows().map(|row| truncated(vector::apply(&row, &multiples)));
        Triangular::span_modulo(rows, &R::one().shifted_up(precision)).split_content().1
    }
}

/// The primitive multiple of the module in whose basis 1, ξ₁, ξ₂ the elements ρ and ω have these
/// coordinates.
pub(crate) fn overmodule<R: PolyRing>(
    [r0, r1, r2]: Vector<R>,
    [o0, o1, o2]: Vector<R>,
) -> Triangular<R> {
    // Change the basis to 1, ξ, η with ρ = r + pξ.
    let (p, u1, u2) = poly::extended_gcd(&r1, &r2);
    let determinant = r1.times(&o2) - r2.times(&o1);
    let unit = determinant.leading().inv().unwrap_or_else(|| determinant.leading());
    let s = if p.is_one() { determinant } else { determinant.quotient(&p) }.scaled(unit);
    let w = u1.times(&o1) + u2.times(&o2);
    hermite::from_overmodule([r0, p], [o0, w, s])
}
