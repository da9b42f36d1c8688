//! Type IV, the places with ⟨P⟩ = 𝔭𝔮².
//!
//! The two primes can be told apart by a gcd, so an ideal is determined by its [`Exponents`].
//! Products and quotients work on those and build the basis afresh. That replaces Lemma 8.7 and
//! Propositions 8.10, 8.13, 9.5 and 9.9, whose congruences fail for higher powers.
#![allow(non_snake_case, reason = "the paper's letters")]

use super::basis::Scaled;
use super::congruence::{crt, precisions, ratio};
use super::{PaperBasis, StandardForm};
use crate::PolyRing;

/// The integral ideal in which, above each P, 𝔭 has the exponent v(a) and 𝔮 has 2·v(c) + v(e).
pub(super) struct Exponents<R> {
    pub(super) a: R,
    pub(super) c: R,
    /// Square-free.
    pub(super) e: R,
}

impl<R: PolyRing> Exponents<R> {
    fn of(ideal: &PaperBasis<R>) -> Self {
        let g = odd_without_p(ideal);
        Self {
            a: ideal.s.quotient(&ideal.sp.times(&g)),
            c: ideal.sp.clone(),
            e: ideal.spp.times(&g),
        }
    }

    /// The content and the basis: Propositions 7.3, 7.5 and 7.7 at all places at once, with the
    /// shapes 𝔭ⁱ𝔮 and 𝔮²ⁱ⁺¹ that section 7 leaves out.
    pub(super) fn ideal(&self, model: &StandardForm<R>) -> Scaled<R> {
        let (I, E, F) = (&model.index, &model.e, &model.f);
        let D = self.a.gcd(&self.c);
        let (a, c) = (self.a.quotient(&D), self.c.quotient(&D));
        let Spp = a.gcd(&self.e);
        let g = self.e.quotient(&Spp);
        let cg = c.times(&g);
        let S = a.times(&cg);
        // z + ω and −It + ρ lie in the powers of 𝔭, and E − z + tρ + ω in those of 𝔮².
        let z = simple_root(model, &S);
        let t = ratio(F, &z, &S);
        let U = -I.times(&t).modulo(&a.times(&g));
        let W = t.modulo(&c);
        let V = crt((&(U.times(&W) + &z), &a.quotient(&Spp)), (&E.minus(&z), &cg));
        (D, PaperBasis::new([S, c, Spp], [&U, &V, &W]))
    }
}

/// The s_I of Proposition 8.4: the places where the ideal is an odd power of 𝔮.
fn odd_without_p<R: PolyRing>(ideal: &PaperBasis<R>) -> R {
    let PaperBasis { s, sp, spp, v, .. } = ideal;
    s.quotient(&sp.times(spp)).gcd(v)
}

/// The −Z of Proposition 7.5: the root of N(z + ω) = z³ − Ez² + F²I modulo S that is E modulo each
/// prime. Each step of Newton's iteration doubles the precision.
fn simple_root<R: PolyRing>(model: &StandardForm<R>, S: &R) -> R {
    let (I, E, F) = (&model.index, &model.e, &model.f);
    let (radical, constant) = (S.gcd(I), F.modulo(S).square().times(I));
    let start = E.modulo(&radical);
    precisions(radical, 2, S).fold(start, |z, m| {
        let norm = z.minus(E).times(&z.square()) + &constant;
        z.minus(&ratio(&norm, &E.times(&z), &m))
    })
}

/// Proposition 8.4, with congruences that hold for every power: ⟨s⟩/I₁.
pub(super) fn invert<R: PolyRing>(model: &StandardForm<R>, i1: &PaperBasis<R>) -> PaperBasis<R> {
    let (PaperBasis { s, sp, spp, u, v, w }, I, E, F) = (i1, &model.index, &model.e, &model.f);
    let Spp = odd_without_p(i1);
    let Sp = s.quotient(&sp.times(spp).times(&Spp));
    let U = -I.times(w);
    let W = ratio(F, &v.minus(&u.times(w)), &Sp);
    let V = crt((&I.times(&W.square()), &spp.times(&Sp)), (&(E.minus(v) + U.times(&W)), sp));
    PaperBasis::new([s.clone(), Sp, Spp], [&U, &V, &W])
}

/// In place of Propositions 8.10 and 8.13: ⟨d⟩·I₂/I₁, where that is integral.
pub(super) fn divide<R: PolyRing>(
    model: &StandardForm<R>,
    (d, i2): (&R, &PaperBasis<R>),
    i1: &PaperBasis<R>,
) -> Scaled<R> {
    let (x1, x2) = (Exponents::of(i1), Exponents::of(i2));
    let (h, e) = add_parities(&x1.e, &x2.e);
    let a = d.times(&x2.a).quotient(&x1.a);
    let c = d.times(&x2.c).times(&h).quotient(&x1.c.times(&x1.e));
    Exponents { a, c, e }.ideal(model)
}

/// In place of Propositions 9.5 and 9.9: I₁I₂.
pub(super) fn multiply<R: PolyRing>(
    model: &StandardForm<R>,
    i1: &PaperBasis<R>,
    i2: &PaperBasis<R>,
) -> Scaled<R> {
    let (x1, x2) = (Exponents::of(i1), Exponents::of(i2));
    let (h, e) = add_parities(&x1.e, &x2.e);
    Exponents { a: x1.a.times(&x2.a), c: x1.c.times(&x2.c).times(&h), e }.ideal(model)
}

/// The places where 𝔮 has an odd exponent in both ideals, and those where it has in just one.
fn add_parities<R: PolyRing>(e1: &R, e2: &R) -> (R, R) {
    let h = e1.gcd(e2);
    let e = e1.quotient(&h).times(&e2.quotient(&h));
    (h, e)
}
