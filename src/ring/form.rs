//! The multiplication table of a cubic ring.

use super::vector::{self, Matrix, Vector, multiple};
use crate::PolyRing;

/// The binary cubic form aX³ + bX²Y + cXY² + dY³, and the ring with basis 1, ρ, ω that it
/// defines (Delone and Faddeev):
///
/// ```text
/// ρω = −ad      ρ² = −ac + bρ − aω      ω² = −bd + dρ − cω
/// ```
///
/// If θ is a root of aθ³ + bθ² + cθ + d, then ρ = −aθ and ω = d/θ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CubicForm<R: PolyRing> {
    pub(crate) a: R,
    pub(crate) b: R,
    pub(crate) c: R,
    pub(crate) d: R,
}

impl<R: PolyRing> CubicForm<R> {
    /// The form with the coefficients `[a, b, c, d]`.
    pub fn new([a, b, c, d]: [R; 4]) -> Self {
        Self { a, b, c, d }
    }

    /// `[a, b, c, d]`.
    pub fn coefficients(&self) -> [&R; 4] {
        [&self.a, &self.b, &self.c, &self.d]
    }

    /// The discriminant of the form, which is that of the basis 1, ρ, ω.
    pub fn discriminant(&self) -> R {
        let Self { a, b, c, d } = self;
        let (ad, bc) = (a.times(d), b.times(c));
        let cubes = a.times(c).times(&c.square()) + d.times(b).times(&b.square());
        bc.square() + ad.times(&(multiple(18, bc) - multiple(27, ad.clone()))) - multiple(4, cubes)
    }

    /// The product of two elements.
    pub fn multiply(&self, u: &Vector<R>, v: &Vector<R>) -> Vector<R> {
        if u[1].is_zero() && u[2].is_zero() {
            return vector::scaled(v, &u[0]);
        }
        let (Self { a, b, c, d }, [u0, u1, u2], [v0, v1, v2]) = (self, u, v);
        let (rho_rho, omega_omega) = (u1.times(v1), u2.times(v2));
        let (a_rho, d_omega) = (a.times(&rho_rho), d.times(&omega_omega));
        let mixed = a.times(&(u1.times(v2) + u2.times(v1)));
        [
            u0.times(v0) - c.times(&a_rho) - d.times(&mixed) - b.times(&d_omega),
            u0.times(v1) + u1.times(v0) + b.times(&rho_rho) + d_omega,
            u0.times(v2) + u2.times(v0) - c.times(&omega_omega) - a_rho,
        ]
    }

    /// The norm of an element.
    pub fn norm(&self, element: &Vector<R>) -> R {
        self.adjugate(element).1
    }

    /// The trace of an element.
    pub fn trace(&self, [e0, e1, e2]: &Vector<R>) -> R {
        multiple(3, e0.clone()) + self.b.times(e1) - self.c.times(e2)
    }

    pub(crate) fn map(&self, f: impl FnMut(&R) -> R) -> Self {
        Self::new(self.coefficients().map(f))
    }

    pub(crate) fn times_rho(&self, [e0, e1, e2]: &Vector<R>) -> Vector<R> {
        let constant = self.a.times(&(self.c.times(e1) + self.d.times(e2)));
        [-constant, self.b.times(e1) + e0, -self.a.times(e1)]
    }

    pub(crate) fn times_omega(&self, [e0, e1, e2]: &Vector<R>) -> Vector<R> {
        let constant = self.d.times(&(self.a.times(e1) + self.b.times(e2)));
        [-constant, self.d.times(e2), e0.minus(&self.c.times(e2))]
    }

    /// The rows α, αρ and αω.
    pub(crate) fn matrix(&self, alpha: &Vector<R>) -> Matrix<R> {
        [alpha.clone(), self.times_rho(alpha), self.times_omega(alpha)]
    }

    /// N(α)/α, which lies in the ring, and N(α).
    pub(crate) fn adjugate(&self, alpha: &Vector<R>) -> (Vector<R>, R) {
        vector::expand(&self.matrix(alpha))
    }

    /// The Hessian, a quadratic form. It is a square where two roots meet, and zero where all do.
    pub(crate) fn hessian(&self) -> [R; 3] {
        let Self { a, b, c, d } = self;
        [
            b.square() - multiple(3, a.times(c)),
            b.times(c) - multiple(9, a.times(d)),
            c.square() - multiple(3, b.times(d)),
        ]
    }
}
