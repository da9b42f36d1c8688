//! The paper's way of writing a primitive ideal.

use super::congruence::ratio;
use crate::PolyRing;
use crate::ring::{Triangular, Vector, vector};

/// A primitive ideal as the paper writes it: \[s, s′(u + ρ), s″(v + wρ + ω)\].
///
/// Here s, s′ and s″ are monic, s′s″ divides s, and s″ is prime to s′ and divides the index I. The
/// other entries are reduced, u modulo s/s′, w modulo s′ and v modulo s/s″, so equal ideals have
/// equal bases. [`Ideal::paper_basis`](crate::Ideal::paper_basis) returns one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PaperBasis<R: PolyRing> {
    pub(super) s: R,
    /// s′.
    pub(super) sp: R,
    /// s″.
    pub(super) spp: R,
    pub(super) u: R,
    pub(super) v: R,
    pub(super) w: R,
}

/// An integral ideal ⟨d⟩·J, as its content d and its primitive part J.
pub(super) type Scaled<R> = (R, PaperBasis<R>);

impl<R: PolyRing> PaperBasis<R> {
    /// s, which generates the ideal's intersection with GF(q)\[x\].
    pub fn s(&self) -> &R {
        &self.s
    }

    /// s′.
    pub fn s_prime(&self) -> &R {
        &self.sp
    }

    /// s″, which is 1 on a nonsingular model.
    pub fn s_double_prime(&self) -> &R {
        &self.spp
    }

    /// u.
    pub fn u(&self) -> &R {
        &self.u
    }

    /// v.
    pub fn v(&self) -> &R {
        &self.v
    }

    /// w.
    pub fn w(&self) -> &R {
        &self.w
    }

    /// The normal form of `[s, s′, s″]` with any representatives `[u, v, w]`.
    pub(super) fn new([s, sp, spp]: [R; 3], [u, v, w]: [&R; 3]) -> Self {
        let u = u.modulo(&s.quotient(&sp));
        // Reducing w subtracts a multiple of the second element, which changes v.
        let reduced = w.modulo(&sp);
        let v = (reduced.minus(w).times(&u) + v).modulo(&s.quotient(&spp));
        Self { s, sp, spp, u, v, w: reduced }
    }

    /// \[s, s′(u + ρ), v + wρ + ω\], the shape of Types I and II.
    pub(super) fn off_index([s, sp]: [R; 2], entries: [&R; 3]) -> Self {
        Self::new([s, sp, R::one()], entries)
    }

    pub(super) fn unit() -> Self {
        let [s, sp, spp] = [(); 3].map(|()| R::one());
        Self { s, sp, spp, u: R::zero(), v: R::zero(), w: R::zero() }
    }

    pub(super) fn is_unit(&self) -> bool {
        self.s.is_one()
    }

    /// The first, second or third element of the basis, counted from 0.
    pub(super) fn element(&self, index: usize) -> Vector<R> {
        match index {
            0 => vector::scalar(self.s.clone()),
            1 => [self.sp.times(&self.u), self.sp.clone(), R::zero()],
            _ => [self.spp.times(&self.v), self.spp.times(&self.w), self.spp.clone()],
        }
    }

    /// The factor of this ideal that has the given `[s, s′, s″]` and the same u, v and w.
    pub(super) fn factor(&self, diagonal: [R; 3]) -> Self {
        Self::new(diagonal, [&self.u, &self.v, &self.w])
    }

    /// Reads a Hermite form, whose last row a + bρ + s″ω need not be a multiple of s″.
    pub(crate) fn from_triangular(ideal: &Triangular<R>) -> Self {
        let Triangular { h00: s, h10, h11: sp, h20: a, h21: b, h22: spp } = ideal.clone();
        let u = if sp.is_one() { h10 } else { h10.quotient(&sp) };
        if spp.is_one() {
            return Self { s, sp, spp, u, v: a, w: b };
        }
        let w = ratio(&b, &spp, &sp);
        let v = ((spp.times(&w) - b).times(&u) + a).modulo(&s).quotient(&spp);
        Self { s, sp, spp, u, v, w }
    }

    pub(crate) fn into_triangular(self) -> Triangular<R> {
        if !self.spp.is_one() {
            return Triangular::from_rows([0, 1, 2].map(|index| self.element(index)));
        }
        let Self { s, sp, spp, u, v, w } = self;
        let h10 = if sp.is_one() { u } else { u.times(&sp) };
        Triangular { h00: s, h10, h11: sp, h20: v, h21: w, h22: spp }
    }
}
