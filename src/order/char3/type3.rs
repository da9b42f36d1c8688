//! Type III, the totally ramified places that divide the index.
//!
//! A primitive ideal is \[s, ρ, s″ω\], with 𝔭² above s″ and 𝔭 above s/s″.
#![allow(non_snake_case, reason = "the paper's letters")]

use super::PaperBasis;
use super::basis::Scaled;
use super::type2::multiply_totally_ramified;
use crate::PolyRing;

/// Proposition 7.2 at all places of s at once: \[s, ρ, s″ω\].
pub(super) fn ideal<R: PolyRing>([s, spp]: [R; 2]) -> PaperBasis<R> {
    PaperBasis { s, spp, ..PaperBasis::unit() }
}

/// Proposition 8.3: ⟨s⟩/I₁.
pub(super) fn invert<R: PolyRing>(i1: &PaperBasis<R>) -> PaperBasis<R> {
    ideal([i1.s.clone(), i1.s.quotient(&i1.spp)])
}

/// Proposition 8.9: I₂/I₁, for I₂ ⊆ I₁. Lemma 8.6 is the case s₁″ = 1, s₂″ = s₁ = s₂.
fn divide_primitive<R: PolyRing>(i2: &PaperBasis<R>, i1: &PaperBasis<R>) -> PaperBasis<R> {
    let (PaperBasis { s: s1, spp: spp1, .. }, PaperBasis { s: s2, spp: spp2, .. }) = (i1, i2);
    let d = s1.quotient(spp1).gcd(&s2.quotient(spp2));
    ideal([s2.quotient(&spp1.times(&d)), spp2.times(&d).quotient(s1)])
}

/// Proposition 8.12: ⟨d⟩·I₂/I₁, where that is integral.
pub(super) fn divide<R: PolyRing>((d, i2): (&R, &PaperBasis<R>), i1: &PaperBasis<R>) -> Scaled<R> {
    let PaperBasis { s: s1, spp: spp1, .. } = i1;
    let D1 = spp1.gcd(d);
    let D2 = s1.quotient(spp1).gcd(&d.quotient(&D1));
    let D12 = D1.times(&D2);
    let D3 = d.quotient(&D12);
    let Id = divide_primitive(i2, &ideal([s1.quotient(&D12), spp1.quotient(&D1)]));
    let Im = invert(&ideal([D12, D1]));
    let (D, J) = multiply(&Id, &Im);
    (D.times(&D3), J)
}

/// Propositions 9.4 and 9.8: I₁I₂.
pub(super) fn multiply<R: PolyRing>(i1: &PaperBasis<R>, i2: &PaperBasis<R>) -> Scaled<R> {
    let (D, diagonal) = multiply_totally_ramified([&i1.s, &i1.spp], [&i2.s, &i2.spp]);
    (D, ideal(diagonal))
}
