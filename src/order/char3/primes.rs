//! Section 7: the primes above one place P, and the products of their powers.
#![allow(non_snake_case, reason = "the paper's letters")]

use alloc::vec;
use alloc::vec::Vec;

use super::basis::Scaled;
use super::congruence::ratio;
use super::standard_form::cube_root;
use super::type4::Exponents;
use super::{PaperBasis, PlaceType, StandardForm, type1, type2, type3};
use crate::PolyRing;
use crate::poly::power;
use crate::ring::{Prime, Root, Triangular, vector};

/// Propositions 7.1 to 7.4 and 7.6: the primes above P.
pub(super) fn above<R: PolyRing>(model: &StandardForm<R>, P: &R) -> Vec<Prime<R>> {
    let prime = |basis: PaperBasis<R>, e| Prime::new(basis.into_triangular(), e);
    let diagonal = || [P.clone(), R::one()];
    match model.place_type(P) {
        PlaceType::I => {
            let roots = roots(model, P);
            let linear = |u| prime(type1::with_root(model, P.clone(), u), 1);
            match &roots[..] {
                [] => vec![Prime::new(Triangular::from_rows(vector::diagonal(P)), 1)],
                [u] => vec![linear(u), prime(complement(model, P.clone(), u), 1)],
                _ => roots.iter().map(linear).collect(),
            }
        }
        PlaceType::II => {
            let f = cube_root(&model.f.times(&model.index.square()), P);
            vec![prime(type2::ideal(model, diagonal(), &f), 3)]
        }
        PlaceType::III => vec![prime(type3::ideal(diagonal()), 3)],
        PlaceType::IV => {
            let zero = R::zero();
            let with = |v| PaperBasis::off_index(diagonal(), [&zero, v, &zero]);
            vec![prime(with(&model.e), 1), prime(with(&zero), 2)]
        }
    }
}

/// The product of powers of distinct primes above one place.
pub(super) fn product<R: PolyRing>(
    model: &StandardForm<R>,
    factors: &[(&Prime<R>, usize)],
) -> Scaled<R> {
    let Some(&(first, n)) = factors.first() else { return (R::one(), PaperBasis::unit()) };
    let P = first.basis.minimum();
    // 𝔭ⁿ = ⟨P⟩^⌊n/3⌋·𝔭^(n mod 3), where the place is totally ramified.
    let remainder = || [power(P, (n % 3).min(1)), power(P, n % 3 / 2)];
    match model.place_type(P) {
        PlaceType::I => unramified_product(model, P, factors),
        PlaceType::II => (power(P, n / 3), type2::ideal(model, remainder(), &first.basis.h10)),
        PlaceType::III => (power(P, n / 3), type3::ideal(remainder())),
        PlaceType::IV => {
            let exponent = |e| factors.iter().find(|(p, _)| p.ramification == e).map_or(0, |f| f.1);
            let (i, j) = (exponent(1), exponent(2));
            Exponents { a: power(P, i), c: power(P, j / 2), e: power(P, j % 2) }.ideal(model)
        }
    }
}

/// Propositions 7.5, 7.7 and 7.8, after the power of ⟨P⟩ is taken out.
fn unramified_product<R: PolyRing>(
    model: &StandardForm<R>,
    P: &R,
    factors: &[(&Prime<R>, usize)],
) -> Scaled<R> {
    let whole_fibre = factors.iter().map(|(prime, _)| prime.residue_degree()).sum::<usize>() == 3;
    let common = factors.iter().map(|&(_, n)| n).min().filter(|_| whole_fibre).unwrap_or(0);
    let mut rest = factors.iter().filter(|(_, n)| *n > common).map(|&(p, n)| (p, n - common));
    let lifted = |u: R, n| {
        let modulus = power(P, n);
        (type1::lift(model, u, P.clone(), &modulus), modulus)
    };
    let primitive = match (rest.next(), rest.next()) {
        (None, _) => PaperBasis::unit(),
        (Some((q, i)), None) if q.residue_degree() == 2 => {
            let (u, s) = lifted(-model.index.times(&q.basis.h21), i);
            complement(model, s, &u)
        }
        (Some((p, i)), None) => {
            let (u, s) = lifted(p.basis.h10.clone(), i);
            type1::with_root(model, s, &u)
        }
        (Some(one), Some(other)) => {
            let [(p, i), (q, k)] = if one.1 <= other.1 { [one, other] } else { [other, one] };
            two_primes(model, lifted(p.basis.h10.clone(), i), lifted(q.basis.h10.clone(), k))
        }
    };
    (power(P, common), primitive)
}

/// The u with P | N(u + ρ), for P of Type I: the paper's −α.
fn roots<R: PolyRing>(model: &StandardForm<R>, P: &R) -> Vec<R> {
    // The roots θ of the cubic form are the values of ρ/I.
    let root = |theta| match theta {
        Root::Finite(theta) => Some(-model.index.times(&theta)),
        Root::Infinite => None,
    };
    model.form().roots(P).into_iter().filter_map(root).collect()
}

/// Propositions 7.6 and 7.7: \[s, sρ, N − Mρ + ω\] with M = u/I and N = u²/I, which holds the two
/// roots of the minimal polynomial of ρ modulo s that are not −u.
fn complement<R: PolyRing>(model: &StandardForm<R>, s: R, u: &R) -> PaperBasis<R> {
    let M = ratio(u, &model.index, &s);
    PaperBasis::off_index([s.clone(), s], [&R::zero(), &M.times(u), &-M])
}

/// Proposition 7.8: 𝔭ⁱ𝔮ⁱ⁺ʲ, from the roots u = −X of 𝔭 modulo Pⁱ and of 𝔮 modulo Pⁱ⁺ʲ. For j = 0 it
/// is the (𝔭𝔮)ⁱ of Proposition 7.7.
fn two_primes<R: PolyRing>(
    model: &StandardForm<R>,
    (up, Pi): (R, R),
    (uq, Pij): (R, R),
) -> PaperBasis<R> {
    let G = ratio(&(up + &uq), &model.index, &Pi);
    let q = type1::with_root(model, Pij, &uq);
    let H = G.times(&uq) + &q.v;
    PaperBasis::off_index([q.s, Pi], [&uq, &H, &G])
}
