//! The primes of a maximal order above a prime P, read off the roots of its form modulo P.

use alloc::vec;
use alloc::vec::Vec;

use rand::{Rng, RngCore};

use super::vector::{self, multiple};
use super::{CubicForm, Triangular, hermite, residue};
use crate::{PolyRing, poly};

/// The five ways in which a place of GF(q)(x) can split in a cubic field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Splitting {
    /// 𝔭³.
    TotallyRamified,
    /// 𝔭𝔮².
    PartiallyRamified,
    /// 𝔭𝔮𝔯.
    Split,
    /// 𝔭𝔮, where 𝔮 has residue degree 2.
    PartiallySplit,
    /// One prime of residue degree 3.
    Inert,
}

impl Splitting {
    /// The ramification index and the residue degree of each prime, sorted.
    pub fn signature(self) -> &'static [(usize, usize)] {
        match self {
            Self::TotallyRamified => &[(3, 1)],
            Self::PartiallyRamified => &[(1, 1), (2, 1)],
            Self::Split => &[(1, 1), (1, 1), (1, 1)],
            Self::PartiallySplit => &[(1, 1), (1, 2)],
            Self::Inert => &[(1, 3)],
        }
    }

    /// The splitting of an unramified place where the cubic has that many roots.
    pub(crate) fn unramified(roots: usize) -> Self {
        match roots {
            0 => Self::Inert,
            1 => Self::PartiallySplit,
            _ => Self::Split,
        }
    }
}

/// A prime ideal above a prime P of GF(q)\[x\], as a [`CubicOrder`](crate::CubicOrder) gives it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Prime<R: PolyRing> {
    pub(crate) basis: Triangular<R>,
    pub(crate) ramification: usize,
}

impl<R: PolyRing> Prime<R> {
    /// The prime with this basis and this ramification index.
    pub fn new(basis: Triangular<R>, ramification: usize) -> Self {
        Self { basis, ramification }
    }

    /// The basis. For an inert prime it is that of ⟨P⟩.
    pub fn basis(&self) -> &Triangular<R> {
        &self.basis
    }

    /// The ramification index e.
    pub fn ramification_index(&self) -> usize {
        self.ramification
    }

    /// The residue degree f.
    pub fn residue_degree(&self) -> usize {
        let Triangular { h00, h11, h22, .. } = &self.basis;
        [h00, h11, h22].into_iter().filter(|entry| !entry.is_constant()).count()
    }

    /// Sorts by ramification index, residue degree and basis.
    pub(crate) fn sort(primes: &mut [Self]) {
        let key = |prime: &Self| (prime.ramification, prime.residue_degree());
        primes.sort_by(|p, q| key(p).cmp(&key(q)).then_with(|| p.basis.compare(&q.basis)));
    }
}

/// A point of the projective line over a residue field.
pub(crate) enum Root<R> {
    Finite(R),
    Infinite,
}

/// The multiple root and its multiplicity, for a form that is nonzero modulo `prime`. That may be
/// a product of distinct primes which divide the same coefficients, of the form and its Hessian.
pub(crate) fn multiple_root<R: PolyRing>(
    form: &CubicForm<R>,
    prime: &R,
) -> Option<(Root<R>, usize)> {
    let form = form.map(|coefficient| coefficient.modulo(prime));
    let CubicForm { a, b, c, d } = &form;
    if a.is_zero() && b.is_zero() {
        return Some((Root::Infinite, if c.is_zero() { 3 } else { 2 }));
    }
    if !prime.divides(&form.discriminant()) {
        return None;
    }
    // The root of (θ − r)ᵏ·u = u·θᵏ + u₁·θᵏ⁻¹ + … + uₖ is −u₁/(k·u), unless k is the characteristic.
    let root = |k: u64, u: &R, u1: &R, uk: &R| {
        poly::divide_mod(&-u1.clone(), &multiple(k, u.clone()), prime).or_else(|| {
            poly::inverse_frobenius_mod(&poly::divide_mod(&-uk.clone(), u, prime)?, prime)
        })
    };
    let [h0, h1, h2] = form.hessian();
    if prime.divides(&h0) {
        Some((Root::Finite(root(3, a, b, d)?), 3))
    } else {
        Some((Root::Finite(root(2, &h0, &h1, &h2)?), 2))
    }
}

impl<R: PolyRing> CubicForm<R> {
    /// How the monic `prime` splits in this maximal order.
    pub(crate) fn splitting(&self, prime: &R) -> Splitting {
        match multiple_root(self, prime) {
            Some((_, 3)) => Splitting::TotallyRamified,
            Some(_) => Splitting::PartiallyRamified,
            None => Splitting::unramified(self.roots(prime).len()),
        }
    }

    /// The primes of this maximal order above the monic `prime`, in no particular order.
    pub(crate) fn primes_above(&self, prime: &R) -> Vec<Prime<R>> {
        let at = |root: &Root<R>, e: usize| Prime::new(self.prime_at(root, prime), e);
        if let Some((root, multiplicity)) = multiple_root(self, prime) {
            let ramified = at(&root, multiplicity);
            if multiplicity == 3 {
                return vec![ramified];
            }
            let square = hermite::multiply(self, &ramified.basis, &ramified.basis).1;
            return vec![Prime::new(hermite::invert(self, &square), 1), ramified];
        }
        let mut primes: Vec<Prime<R>> = self.roots(prime).iter().map(|root| at(root, 1)).collect();
        match &primes[..] {
            [] => primes.push(Prime::new(Triangular::span_modulo([], prime), 1)),
            [linear] => primes.push(Prime::new(hermite::invert(self, &linear.basis), 1)),
            _ => {}
        }
        primes
    }

    /// The distinct roots modulo `prime`.
    pub(crate) fn roots(&self, prime: &R) -> Vec<Root<R>> {
        let finite = residue::roots([&self.d, &self.c, &self.b, &self.a], prime);
        let infinite = prime.divides(&self.a).then_some(Root::Infinite);
        finite.into_iter().map(Root::Finite).chain(infinite).collect()
    }

    /// A uniformly random prime of that degree and of residue degree 1. There must be one.
    pub(crate) fn random_prime(&self, degree: usize, rng: &mut dyn RngCore) -> Triangular<R> {
        loop {
            let prime = R::random(degree, rng) + R::one().shifted_up(degree);
            if poly::is_irreducible(&prime)
                && let Some(root) = self.roots(&prime).get(rng.gen_range(0..3))
            {
                return self.prime_at(root, &prime);
            }
        }
    }

    /// The prime of residue degree 1 at which θ is `root`.
    fn prime_at(&self, root: &Root<R>, prime: &R) -> Triangular<R> {
        let Self { a, b, c, .. } = self;
        let (minus_rho, minus_omega) = match root {
            Root::Finite(theta) => (a.times(theta), (a.times(theta) + b).times(theta) + c),
            Root::Infinite => (-b.clone(), R::zero()),
        };
        Triangular::from_rows([
            vector::scalar(prime.clone()),
            [minus_rho, R::one(), R::zero()],
            [minus_omega, R::zero(), R::one()],
        ])
    }
}
