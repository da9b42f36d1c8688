//! Type II, the totally ramified places that are prime to the index.
//!
//! A primitive ideal holds 𝔭² above s′ and 𝔭 above s/s′, so s is square-free. Inversion and division
//! are those of Type I.
#![allow(non_snake_case, reason = "the paper's letters")]

use super::basis::Scaled;
use super::congruence::{crt, ratio};
use super::{PaperBasis, StandardForm};
use crate::PolyRing;

/// Proposition 7.1 at all places of S at once: 𝔭² above S′ and 𝔭 above S/S′, where f³ ≡ FI²
/// modulo S.
pub(super) fn ideal<R: PolyRing>(model: &StandardForm<R>, [S, Sp]: [R; 2], f: &R) -> PaperBasis<R> {
    // V = f²/I belongs to W modulo S. Reducing W modulo S′ turns it into −f²/I above S/S′.
    let W = -ratio(f, &model.index, &S);
    let V = -W.times(f);
    PaperBasis::off_index([S, Sp], [f, &V, &W])
}

/// The cube root f of FI² modulo s, read from an ideal's basis.
fn cube_root<R: PolyRing>(model: &StandardForm<R>, ideal: &PaperBasis<R>) -> R {
    let PaperBasis { s, sp, u, w, .. } = ideal;
    crt((u, &s.quotient(sp)), (&-model.index.times(w), sp))
}

/// Proposition 9.7: I₁I₂ = ⟨D⟩·I₁′I₂′J.
///
/// S and S′ are those of Proposition 9.3 for I₁′I₂′, the first times the D₃ of J = \[D₃, f + ρ, …\].
pub(super) fn multiply<R: PolyRing>(
    model: &StandardForm<R>,
    i1: &PaperBasis<R>,
    i2: &PaperBasis<R>,
) -> Scaled<R> {
    let (D, diagonal) = multiply_totally_ramified([&i1.s, &i1.sp], [&i2.s, &i2.sp]);
    let f = crt((&cube_root(model, i1), &i1.s), (&cube_root(model, i2), &i2.s));
    (D, ideal(model, diagonal, &f))
}

/// What Propositions 9.3 and 9.7 share with 9.4 and 9.8. An ideal is given as `[s, t]`, with 𝔭²
/// above t and 𝔭 above s/t. Returns the content D of the product, and its primitive part.
pub(super) fn multiply_totally_ramified<R: PolyRing>(
    [s1, t1]: [&R; 2],
    [s2, t2]: [&R; 2],
) -> (R, [R; 2]) {
    // Propositions 9.7 and 9.8: 𝔭·𝔭² = ⟨P⟩ above D₁ and D₂, and 𝔭²·𝔭² = ⟨P⟩𝔭 above D₃.
    let (single1, single2) = (s1.quotient(t1), s2.quotient(t2));
    let (D1, D2, D3) = (single1.gcd(t2), single2.gcd(t1), t1.gcd(t2));
    let D = D1.times(&D2).times(&D3);
    let (s1, t1) = (s1.quotient(&D), t1.quotient(&D2.times(&D3)));
    let (s2, t2) = (s2.quotient(&D), t2.quotient(&D1.times(&D3)));
    // Propositions 9.3 and 9.4: 𝔭·𝔭 = 𝔭² above d.
    let d = single1.gcd(&single2);
    (D, [s1.times(&s2).quotient(&d).times(&D3), d.times(&t1).times(&t2)])
}
