//! Type I, the unramified places. Inversion and division serve Type II as well.
//!
//! Ideals are \[s, s′(u + ρ), v + wρ + ω\], and I is a unit modulo s.
#![allow(non_snake_case, reason = "the paper's letters")]

use super::basis::Scaled;
use super::congruence::{crt, precisions, ratio};
use super::{PaperBasis, StandardForm};
use crate::ring::{Vector, vector};
use crate::{PolyRing, poly};

/// A general product: Proposition 9.6 or 9.7.
type Product<R> = fn(&StandardForm<R>, &PaperBasis<R>, &PaperBasis<R>) -> Scaled<R>;

/// Propositions 7.4 and 7.5: \[s, u + ρ, v + ω\], where s divides the norm of u + ρ.
pub(super) fn with_root<R: PolyRing>(model: &StandardForm<R>, s: R, u: &R) -> PaperBasis<R> {
    let v = ratio(&model.a.minus(&u.square()), &model.index, &s);
    PaperBasis::off_index([s, R::one()], [u, &v, &R::zero()])
}

/// Lifts a root of N(u + ρ) = u³ − Au − FI² from the modulus `known` to its multiple `target`,
/// which has the same primes.
///
/// Adding h to u adds h³ − Ah to the norm, so each step of Newton's iteration triples the precision.
pub(super) fn lift<R: PolyRing>(model: &StandardForm<R>, u: R, known: R, target: &R) -> R {
    precisions(known, 3, target).fold(u, |u, m| ratio(&norm(model, &u), &model.a, &m) + u)
}

/// Proposition 8.2: ⟨s⟩/I₁.
pub(super) fn invert<R: PolyRing>(model: &StandardForm<R>, i1: &PaperBasis<R>) -> PaperBasis<R> {
    let (PaperBasis { s, sp, u, v, w, .. }, I, E) = (i1, &model.index, &model.e);
    let Sp = s.quotient(sp);
    let U = -I.times(w);
    let W = -ratio(u, I, &Sp);
    let V = E.minus(v) + W.times(&U);
    PaperBasis::off_index([s.clone(), Sp], [&U, &V, &W])
}

/// Proposition 8.8: I₂/I₁, for I₂ ⊆ I₁. Lemma 8.5 is the case s₁′ = 1, s₂′ = s₁ = s₂.
fn divide_primitive<R: PolyRing>(
    model: &StandardForm<R>,
    i2: &PaperBasis<R>,
    i1: &PaperBasis<R>,
) -> PaperBasis<R> {
    if i1.is_unit() {
        return i2.clone();
    }
    let PaperBasis { s: s1, sp: sp1, u: u1, .. } = i1;
    let PaperBasis { s: s2, sp: sp2, u: u2, v: v2, w: w2, .. } = i2;
    let (t1, t2) = (s1.quotient(sp1), s2.quotient(sp2));
    let d = vector::content(&t2, [&t1, &u1.minus(u2)]);
    let (S, Sp) = (s2.quotient(&sp1.times(&d)), sp2.times(&d).quotient(s1));
    // The paper takes these two moduli to be coprime. At a split place they need not be.
    let (m1, m2) = (t1.quotient(&d), t2.quotient(&d));
    let U = join_roots(model, (&(model.index.times(w2) - u1), &m1), (u2, &m2));
    PaperBasis::off_index([S, Sp], [&U, v2, w2])
}

/// Proposition 8.11: ⟨d⟩·I₂/I₁, where that is integral, with the `product` of the operands' type.
pub(super) fn divide<R: PolyRing>(
    model: &StandardForm<R>,
    (d, i2): (&R, &PaperBasis<R>),
    i1: &PaperBasis<R>,
    product: Product<R>,
) -> Scaled<R> {
    let PaperBasis { s: s1, sp: sp1, .. } = i1;
    let D1 = sp1.gcd(d);
    let D2 = s1.quotient(sp1).gcd(&d.quotient(&D1));
    let D12 = D1.times(&D2);
    let D3 = d.quotient(&D12);
    if D12.is_one() {
        return (D3, divide_primitive(model, i2, i1));
    }
    let rest = i1.factor([s1.quotient(&D12), sp1.quotient(&D1), R::one()]);
    let Id = divide_primitive(model, i2, &rest);
    let Im = invert(model, &i1.factor([D12, D1, R::one()]));
    if Id.is_unit() {
        return (D3, Im);
    }
    let (D, J) = product(model, &Id, &Im);
    (D.times(&D3), J)
}

/// Proposition 9.2: I₁I₂, where that is primitive.
fn multiply_primitive<R: PolyRing>(
    model: &StandardForm<R>,
    i1: &PaperBasis<R>,
    i2: &PaperBasis<R>,
) -> PaperBasis<R> {
    let PaperBasis { s: s1, sp: sp1, u: u1, .. } = i1;
    let PaperBasis { s: s2, sp: sp2, u: u2, .. } = i2;
    let (t1, t2) = (s1.quotient(sp1), s2.quotient(sp2));
    let d = t1.gcd(&t2);
    let d1 = d.gcd(&u1.minus(u2));
    // Above d/d₁ the operands hold different primes, which pair up.
    let paired = d.quotient(&d1);
    let (S, Sp) = (s1.times(s2).quotient(&paired), sp1.times(sp2).times(&paired));
    let U = join_roots(model, (u1, &t1.quotient(&paired)), (u2, &t2.quotient(&paired)));
    if Sp.is_one() {
        return with_root(model, S, &U);
    }
    let [v3, w3, _] = third_element(model, i1, i2, &S);
    PaperBasis::off_index([S, Sp], [&U, &v3, &w3])
}

/// The element v₃ + w₃ρ + ω of Proposition 9.2, modulo S: a combination of as few of the six
/// products of basis elements as it takes to make the coefficient of ω equal to 1.
fn third_element<R: PolyRing>(
    model: &StandardForm<R>,
    i1: &PaperBasis<R>,
    i2: &PaperBasis<R>,
    S: &R,
) -> Vector<R> {
    let form = model.form();
    let mut sum = [R::zero(), R::zero(), S.clone()];
    // The paper's terms a₆, a₅, a₄, a₃, a₂ and a₁. The first is the likeliest to be enough.
    for (j, k) in [(2, 2), (2, 1), (1, 2), (1, 1), (0, 2), (2, 0)] {
        let [e, b, c] = form.multiply(&i1.element(j), &i2.element(k)).map(|entry| entry.modulo(S));
        let (gcd, a, rest) = poly::extended_gcd(&c, &sum[2]);
        let combine = |new: &R, old: &R| (a.times(new) + rest.times(old)).modulo(S);
        sum = [combine(&e, &sum[0]), combine(&b, &sum[1]), gcd];
        if sum[2].is_one() {
            break;
        }
    }
    sum
}

/// Proposition 9.6: I₁I₂ = ⟨D⟩·I₁′I₂′J.
pub(super) fn multiply<R: PolyRing>(
    model: &StandardForm<R>,
    i1: &PaperBasis<R>,
    i2: &PaperBasis<R>,
) -> Scaled<R> {
    let PaperBasis { s: s1, sp: sp1, u: u1, v: v1, w: w1, .. } = i1;
    let PaperBasis { s: s2, sp: sp2, u: u2, w: w2, .. } = i2;
    if sp1.is_one() && sp2.is_one() {
        return (R::one(), multiply_primitive(model, i1, i2));
    }
    let I = &model.index;
    let D1 = vector::content(sp2, [&s1.quotient(sp1), &(I.times(w2) + u1)]);
    let D2 = vector::content(sp1, [&s2.quotient(sp2), &(I.times(w1) + u2)]);
    let (sp1, sp2) = (sp1.quotient(&D2), sp2.quotient(&D1));
    let shared = sp1.gcd(&sp2);
    let D3 = shared.quotient(&shared.gcd(&w1.minus(w2)));
    let D = D1.times(&D2).times(&D3);
    let I1p = i1.factor([s1.quotient(&D), sp1.quotient(&D3), R::one()]);
    let I2p = i2.factor([s2.quotient(&D), sp2.quotient(&D3), R::one()]);
    let product = multiply_primitive(model, &I1p, &I2p);
    if D3.is_one() {
        return (D, product);
    }
    // 𝔭𝔮·𝔭𝔯 = ⟨P⟩𝔭, and the root of 𝔭 follows from those of 𝔮 and 𝔯, since the three add up to 0.
    let U = I.times(&w1.plus(w2));
    let J = PaperBasis::off_index([D3, R::one()], [&U, v1, w1]);
    (D, multiply_primitive(model, &product, &J))
}

/// The U of Propositions 8.8 and 9.2: the root of N(u + ρ) modulo m₁m₂ that is r₁ modulo m₁ and r₂
/// modulo m₂. Only Type I places divide both moduli.
fn join_roots<R: PolyRing>(model: &StandardForm<R>, (r1, m1): (&R, &R), (r2, m2): (&R, &R)) -> R {
    let u3 = crt((r1, m1), (r2, m2));
    let g = m1.gcd(m2);
    if g.is_one() {
        return u3;
    }
    let L = m1.quotient(&g).times(m2);
    let k = ratio(&norm(model, &u3).quotient(&L), &model.a, &g);
    u3 + k.times(&L)
}

/// N(u + ρ) = u³ − Au − FI².
fn norm<R: PolyRing>(model: &StandardForm<R>, u: &R) -> R {
    (u.square() - &model.a).times(u) - model.f.times(&model.index.square())
}
