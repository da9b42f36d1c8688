//! Greatest common divisors and congruences.

use core::mem::swap;

use num_bigint::BigUint;
use num_traits::{Inv, One};

use crate::{Field, PolyRing};

/// The default of [`PolyRing::gcd_cofactor`].
pub(crate) fn gcd_cofactor<R: PolyRing>(f: &R, modulus: &R) -> (R, R) {
    let (mut upper, mut lower) = ((modulus.clone(), R::zero()), (f.clone(), R::one()));
    let (mut a, mut b) = (&mut upper, &mut lower);
    while !b.0.is_constant() {
        reduce_with_cofactor(a, b);
        swap(&mut a, &mut b);
    }
    let (gcd, cofactor) = if b.0.is_zero() { a } else { b };
    if gcd.size() == modulus.size() {
        return (modulus.clone().monic(), R::zero());
    }
    let unit = gcd.leading().inv().unwrap_or_else(R::Field::one);
    (gcd.clone().scaled(unit), cofactor.clone().scaled(unit))
}

/// Replaces `a.0` by a constant multiple of its remainder modulo `b.0`, and does the same to the
/// cofactors.
fn reduce_with_cofactor<R: PolyRing>(a: &mut (R, R), b: &(R, R)) {
    let (size, lead) = (b.0.size(), b.0.leading());
    let subtract = |a: &mut (R, R), factor: R::Field, shift: usize| {
        a.0.add_multiple(-factor, shift, &b.0);
        a.1.add_multiple(-factor, shift, &b.1);
    };
    if a.0.size() == size + 1 && size + b.1.size() < R::Field::INVERSE_COST {
        // The usual linear quotient, by pseudo-division: scaling is cheaper than inverting.
        let top = a.0.leading();
        let next = a.0.coefficient(size - 1) * lead - top * b.0.coefficient(size - 2);
        let scale = lead.square();
        a.0.scale(scale);
        a.1.scale(scale);
        subtract(a, top * lead, 1);
        subtract(a, next, 0);
    } else if a.0.size() >= size {
        let inverse = if lead.is_one() { lead } else { lead.inv().unwrap_or(lead) };
        while let Some(shift) = a.0.size().checked_sub(size) {
            let factor = a.0.leading() * inverse;
            subtract(a, factor, shift);
        }
    }
}

/// The monic gcd d with cofactors u and v: u·f + v·g = d.
pub fn extended_gcd<R: PolyRing>(f: &R, g: &R) -> (R, R, R) {
    let (gcd, u) = f.gcd_cofactor(g);
    let v = gcd.minus(&u.times(f)).quotient(g);
    (gcd, u, v)
}

/// The monic least common multiple.
pub fn lcm<R: PolyRing>(f: &R, g: &R) -> R {
    f.quotient(&f.gcd(g)).times(g).monic()
}

/// The inverse of `f` modulo `modulus`, if they are coprime.
pub fn inverse_mod<R: PolyRing>(f: &R, modulus: &R) -> Option<R> {
    let (gcd, inverse) = f.modulo(modulus).gcd_cofactor(modulus);
    gcd.is_one().then_some(inverse)
}

/// `numerator / denominator` modulo `modulus`, if the last two are coprime.
pub fn divide_mod<R: PolyRing>(numerator: &R, denominator: &R, modulus: &R) -> Option<R> {
    let inverse = inverse_mod(denominator, modulus)?;
    Some(numerator.modulo(modulus).times(&inverse).modulo(modulus))
}

/// `f^exponent` modulo `modulus`.
pub fn power_mod<R: PolyRing>(f: &R, exponent: &BigUint, modulus: &R) -> R {
    let base = f.modulo(modulus);
    (0..exponent.bits()).rev().fold(R::one().modulo(modulus), |power, bit| {
        let square = power.square().modulo(modulus);
        if exponent.bit(bit) { square.times(&base).modulo(modulus) } else { square }
    })
}

/// The least solution of two congruences, each given as `(residue, modulus)`, or `None` if they
/// contradict each other. The moduli may share a factor.
pub fn crt<R: PolyRing>((r1, m1): (&R, &R), (r2, m2): (&R, &R)) -> Option<R> {
    let r1 = r1.modulo(m1);
    let gap = r2.minus(&r1).modulo(m2);
    if gap.is_zero() {
        return Some(r1);
    }
    let (gcd, cofactor) = m1.gcd_cofactor(m2);
    let (gap, conflict) = gap.div_rem(&gcd);
    let steps = gap.times(&cofactor).modulo(&m2.quotient(&gcd));
    conflict.is_zero().then(|| r1 + m1.times(&steps))
}

/// The largest monic divisor of `f` whose prime factors all divide `support`; zero for zero.
pub fn part_dividing<R: PolyRing>(f: &R, support: &R) -> R {
    if f.is_zero() {
        return R::zero();
    }
    let mut part = f.gcd(support);
    while !part.is_one() {
        let larger = f.gcd(&part.square());
        if larger.size() == part.size() {
            break;
        }
        part = larger;
    }
    part
}

/// How often `prime` divides `f`, or `None` if it does so without end: for `f` zero or `prime` a
/// unit.
pub fn valuation<R: PolyRing>(f: &R, prime: &R) -> Option<usize> {
    if f.is_zero() || prime.size() == 1 {
        return None;
    }
    let (mut rest, mut count) = (f.clone(), 0);
    loop {
        let (quotient, remainder) = rest.div_rem(prime);
        if !remainder.is_zero() {
            return Some(count);
        }
        (rest, count) = (quotient, count + 1);
    }
}
