//! The two statements that hold for ideals of every type: containment and the coprime product.

use super::PaperBasis;
use super::congruence::inverse;
use crate::PolyRing;

/// Proposition 8.1: whether I₁ ⊆ I₂.
pub(super) fn is_subset<R: PolyRing>(i1: &PaperBasis<R>, i2: &PaperBasis<R>) -> bool {
    let PaperBasis { s: s1, sp: sp1, spp: spp1, u: u1, v: v1, w: w1 } = i1;
    let PaperBasis { s: s2, sp: sp2, spp: spp2, u: u2, v: v2, w: w2 } = i2;
    s2.divides(s1)
        && sp2.divides(sp1)
        && spp2.divides(spp1)
        && s2.divides(&sp1.times(&u1.minus(u2)))
        && sp2.divides(&spp1.times(&w1.minus(w2)))
        && s2.divides(&spp1.times(&(v1.minus(v2) - u2.times(&w1.minus(w2)))))
}

/// Theorem 9.1: I₁I₂, or `None` unless s₁ and s₂ are coprime.
pub(super) fn try_coprime_product<R: PolyRing>(
    i1: &PaperBasis<R>,
    i2: &PaperBasis<R>,
) -> Option<PaperBasis<R>> {
    let (gcd, cofactor) = i1.s.gcd_cofactor(&i2.s);
    gcd.is_one().then(|| glue(i1, i2, &cofactor))
}

/// Theorem 9.1: I₁I₂, for coprime s₁ and s₂.
pub(super) fn coprime_product<R: PolyRing>(i1: PaperBasis<R>, i2: PaperBasis<R>) -> PaperBasis<R> {
    match (i1.is_unit(), i2.is_unit()) {
        (true, _) => i2,
        (_, true) => i1,
        _ => glue(&i1, &i2, &inverse(&i1.s, &i2.s)),
    }
}

/// The congruences of Theorem 9.1, all solved with the one inverse of s₁ modulo s₂.
fn glue<R: PolyRing>(i1: &PaperBasis<R>, i2: &PaperBasis<R>, inverse: &R) -> PaperBasis<R> {
    let PaperBasis { s: s1, sp: sp1, spp: spp1, u: u1, v: v1, w: w1 } = i1;
    let PaperBasis { s: s2, sp: sp2, spp: spp2, u: u2, v: v2, w: w2 } = i2;
    // Congruent to r₁ modulo s₁ and to r₂ modulo m₂, which divides s₂.
    let crt = |r1: &R, r2: &R, m2: &R| {
        let gap = r2.minus(r1).modulo(m2);
        s1.times(&gap.times(inverse).modulo(m2)) + r1
    };
    let u3 = crt(u1, u2, &s2.quotient(sp2));
    let w3 = crt(w1, w2, sp2);
    let v3 = crt(&(u1.times(&w3.minus(w1)) + v1), &(u2.times(&w3.minus(w2)) + v2), s2);
    PaperBasis::new([s1.times(s2), sp1.times(sp2), spp1.times(spp2)], [&u3, &v3, &w3])
}
