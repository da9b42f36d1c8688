//! The functions whose poles a divisor bounds, and the equivalent divisors that they cut out.

use num_traits::Zero;

use super::compose::{compose, compose_typical};
use super::{Effective, Gauge};
use crate::order::ReducedForm;
use crate::ring::reduction::{ReducedBasis, Reduction};
use crate::ring::{Triangular, Vector, hermite};
use crate::{PolyRing, poly};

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
        for (count, generator) in
            hermite::product_generators(&reduced.form, left, right).enumerate()
        {
            reduction.insert(gauge.pack(generator.each_ref()));
            if count >= 2 && reduction.weight() == weight {
                break;
            }
        }
        Self { reduced, gauge, basis: reduction.finish() }
    }

    fn of_lattice(reduced: &'a ReducedForm<R>, gauge: Gauge<R>, lattice: &Triangular<R>) -> Self {
        let (Triangular { h00, h10, h11, h20, h21, h22 }, zero) = (lattice, &R::zero());
        let mut reduction = Reduction::new();
        for row in [[h00, zero, zero], [h10, h11, zero], [h20, h21, h22]] {
            reduction.insert(gauge.pack(row));
        }
        Self { reduced, gauge, basis: reduction.finish() }
    }

    /// e₀ ≤ e₁ ≤ e₂. They are congruent modulo 3, and their mean is g + 2 by Riemann-Roch.
    pub(crate) fn degrees(&self) -> [usize; 3] {
        let thirds = [0, 1, 2].map(|i| (self.basis.row(i).size() - 1) / 3);
        thirds.map(|third| self.reduced.genus() + 2 + 3 * third - thirds.iter().sum::<usize>())
    }

    /// Whether the weights are consecutive numbers.
    pub(crate) fn is_balanced(&self) -> bool {
        self.basis.row(2).size() == self.basis.row(0).size() + 2
    }

    /// αᵢ.
    pub(crate) fn function(&self, i: usize) -> Vector<R> {
        self.gauge.unpack(self.basis.row(i))
    }

    /// The coordinates of ραᵢ.
    pub(crate) fn rho_times(&self, i: usize) -> Vector<R> {
        self.coordinates(&self.reduced.form.times_rho(&self.head(i, 1)))
    }

    /// The divisor that α₀ cuts out: steps 4 and 5 of CompRed in one.
    ///
    /// The lattice divided by α₀ is the inverse of the new ideal. It has the basis 1, α₁/α₀, α₂/α₀,
    /// and the coordinates of ρ and ω in that basis determine it. They are those of ρα₀ and ωα₀,
    /// which depend only on the heaviest terms.
    pub(crate) fn least_divisor(&self) -> Effective<R> {
        let rho = self.rho_times(0);
        let omega = self.coordinates(&self.reduced.form.times_omega(&self.head(0, 2)));
        let mut moved = Effective::finite(overmodule(&rho, &omega));
        if self.reduced.is_totally_ramified() {
            return moved;
        }
        let degrees = self.degrees();
        let missing = degrees[0] - moved.degree();
        if missing > 0 {
            // Divided by powers of x, the same basis and the same coordinates serve at infinity.
            let in_chart = |coordinates: &Vector<R>, degree: usize| {
                [0, 1, 2].map(|j| {
                    let size = (degree + 1).saturating_sub((degrees[j] - degrees[0]) / 3);
                    let head = size.min(missing + 1);
                    poly::reversed(&coordinates[j].shifted_down(size - head), head)
                })
            };
            let [_, m, n] = self.reduced.degrees;
            let at_infinity = local_overmodule(in_chart(&rho, m), in_chart(&omega, n), missing);
            moved.infinite = Some(at_infinity.into());
        }
        moved
    }

    fn coordinates(&self, [a0, a1, a2]: &Vector<R>) -> Vector<R> {
        self.basis.coordinates(self.gauge.pack([a0, a1, a2]))
    }

    /// The terms of αᵢ that multiplication by ρ (1) or ω (2) can raise to the weight of α₀.
    fn head(&self, i: usize, by: usize) -> Vector<R> {
        if !self.gauge.is_plain() {
            return self.function(i);
        }
        let floor = self.basis.row(0).size().saturating_sub(3 * self.reduced.degrees[by] + 3);
        self.gauge.unpack(&self.basis.row(i).shifted_down(floor).shifted_up(floor))
    }
}

/// The primitive multiple of the module in whose basis 1, ξ₁, ξ₂ the elements ρ and ω have these
/// coordinates.
pub(crate) fn overmodule<R: PolyRing>(
    [r0, r1, r2]: &Vector<R>,
    [o0, o1, o2]: &Vector<R>,
) -> Triangular<R> {
    // Change the basis to 1, ξ, η with ρ = r + pξ.
    let (p, u1, u2) = poly::extended_gcd(r1, r2);
    let determinant = r1.times(o2) - r2.times(o1);
    let s = if p.is_one() { determinant } else { determinant.quotient(&p) }.monic();
    hermite::from_overmodule([r0, &p], [o0, &(u1.times(o1) + u2.times(o2)), &s])
}

/// [`overmodule`] at the prime t alone, where its index is `t^index`.
fn local_overmodule<R: PolyRing>(
    mut rho: Vector<R>,
    mut omega: Vector<R>,
    index: usize,
) -> Triangular<R> {
    let order = |f: &R| f.coefficients().position(|c| !c.is_zero()).unwrap_or(index);
    if order(&rho[1]) > order(&rho[2]) {
        rho.swap(1, 2);
        omega.swap(1, 2);
    }
    let exponent = order(&rho[1]).min(index);
    let (p, s) = (R::one().shifted_up(exponent), R::one().shifted_up(index - exponent));
    let w = poly::divide_mod(&omega[1], &rho[1].shifted_down(exponent), &s).unwrap_or_else(R::zero);
    hermite::from_overmodule([&rho[0], &p], [&omega[0], &w, &s])
}
