//! The rule that [`Modulus::new`](crate::Modulus::new) documents.

use alloc::vec;
use alloc::vec::Vec;

use cubicff_traits::conway;
use num_bigint::BigUint;
use num_traits::Pow;

use crate::integer::{is_prime, least_primitive_root, prime_factors};
use crate::modulus::is_irreducible;
use crate::quotient::{Packed, Quotient};

type Element = [u64; Packed::MAX_WORDS];

/// The search for a quartic takes a small multiple of p steps.
const QUARTIC_LIMIT: u64 = 1 << 20;

pub(crate) fn find(p: u64, n: usize) -> Vec<u64> {
    let tabulated = conway(p, n).map(|bytes| bytes.iter().map(|&c| c.into()).collect());
    tabulated.or_else(|| conway_by_definition(p, n)).unwrap_or_else(|| first_irreducible(p, n))
}

/// Steps the `digits`, least significant first, to the next number in base `base`, or wraps to
/// zero and returns `false`.
fn increment(digits: &mut [u64], base: u64) -> bool {
    digits.iter_mut().any(|digit| {
        *digit = if *digit + 1 == base { 0 } else { *digit + 1 };
        *digit != 0
    })
}

fn first_irreducible(p: u64, n: usize) -> Vec<u64> {
    let (mut f, mut base) = (vec![0; n], 2);
    f.push(1);
    // By base p every polynomial has had its turn, and some are irreducible.
    while !is_irreducible(p, &f) {
        if !increment(&mut f[..n], base) {
            base += 1;
        }
    }
    f
}

/// The primitive Σ (−1)ⁿ⁻ⁱ·cᵢ·xⁱ with the least (cₙ₋₁, …, c₀) whose root has, as its norm to each
/// subfield, a root of that subfield's Conway polynomial; `None` where that is not quick.
fn conway_by_definition(p: u64, n: usize) -> Option<Vec<u64>> {
    let factors_of_order = match n {
        1 => return Some(vec![p - least_primitive_root(p), 1]),
        4 if p < QUARTIC_LIMIT => vec![p - 1, p + 1, p * p + 1],
        _ if is_prime(n as u64) => {
            vec![p - 1, (1..n).try_fold(1_u64, |sum, _| sum.checked_mul(p)?.checked_add(1))?]
        }
        _ => return None,
    };
    let units = Pow::pow(BigUint::from(p), n) - 1_u8;
    let primes = factors_of_order.into_iter().flat_map(prime_factors).filter(|&prime| prime != 0);
    let cofactors: Vec<BigUint> = primes.map(|prime| &units / prime).collect();
    let quadratic = if n == 4 { Some(find(p, 2)) } else { None };

    let mut c = vec![0; n + 1];
    (c[0], c[n]) = (least_primitive_root(p), 1);
    loop {
        if quadratic.as_ref().is_none_or(|g| may_lie_over(p, &c, g)) {
            let signed = |i: usize| if (n - i) % 2 == 1 { (p - c[i]) % p } else { c[i] };
            let f: Vec<u64> = (0..=n).map(signed).collect();
            let ring = Packed::new(p, &f);
            let x: Element = ring.root();
            if quadratic
                .as_ref()
                .is_none_or(|g| is_root(&ring, &ring.power(&x, &(p * p + 1).into()), g))
                && is_irreducible(p, &f)
                && cofactors.iter().all(|exponent| ring.power(&x, exponent) != ring.one())
            {
                return Some(f);
            }
        }
        if !increment(&mut c[1..n], p) {
            return None;
        }
    }
}

/// A quick necessary test that the quartic with digits `c` lies over the quadratic `g`.
///
/// It is then the norm of x² − t·x + β, with β a root of g. If c₃ = 0 the conjugate of t is −t, so
/// c₂ = Tr β − t² and c₁² = t²·disc g.
fn may_lie_over(p: u64, c: &[u64], g: &[u64]) -> bool {
    let (t_squared, discriminant) = (2 * p - g[1] - c[2], g[1] * g[1] + 4 * (p - g[0]));
    c[3] != 0 || c[1] * c[1] % p == t_squared * discriminant % p
}

fn is_root(ring: &Packed, x: &Element, g: &[u64]) -> bool {
    let horner = |sum, &c| ring.add(&ring.mul(&sum, x), &ring.encode([c].into_iter()));
    g.iter().rev().fold(Element::default(), horner) == Element::default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_definition_gives_the_tabulated_polynomials() {
        for p in (2..100).filter(|&p| is_prime(p)) {
            for n in [1, 2, 3, 4, 5, 7] {
                assert_eq!(conway_by_definition(p, n), Some(find(p, n)), "{p}^{n}");
            }
        }
    }

    #[test]
    fn every_tabulated_polynomial_is_within_the_limit_and_irreducible() {
        for (p, n) in (2..100).flat_map(|p| (1..300).map(move |n| (p, n))) {
            if conway(p, n).is_some() {
                assert!(n <= crate::max_degree(p) && is_irreducible(p, &find(p, n)), "{p}^{n}");
            }
        }
    }

    #[test]
    fn the_sparse_rule_gives_standard_binary_moduli() {
        // Those of AES, of GCM, and of the NIST curves B-163 and B-571.
        for [n, high, middle, low] in
            [[8, 4, 3, 1], [128, 7, 2, 1], [163, 7, 6, 3], [571, 10, 5, 2]]
        {
            let f = first_irreducible(2, n);
            assert!((0..=n).filter(|&i| f[i] == 1).eq([0, low, middle, high, n]), "{n}");
        }
    }
}
