//! Roots of a small polynomial in θ over the residue field GF(q)\[x\]/(P).

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;
use num_traits::Pow;
use rand::SeedableRng;
use rand::rngs::StdRng;

use crate::{Field, PolyRing, poly};

/// The distinct roots modulo the monic `prime` of the nonzero polynomial with these coefficients,
/// constant first.
pub(super) fn roots<R: PolyRing>(coefficients: [&R; 4], prime: &R) -> Vec<R> {
    let residues = coefficients.map(|coefficient| coefficient.modulo(prime));
    if prime.size() == 2 {
        let f = R::from_coefficients(residues.iter().map(|residue| residue.coefficient(0)));
        return poly::roots(&f).into_iter().map(R::constant).collect();
    }
    let field = ResidueField { prime, order: Pow::pow(R::Field::order(), prime.size() - 1) };
    let f = field.monic(trimmed(residues.into()));
    let mut frobenius = field.power(&[R::zero(), R::one()], &field.order, &f);
    add_term(&mut frobenius, 1, &-R::one());
    field.split(field.gcd(f, trimmed(frobenius)))
}

/// Polynomials over it are vectors of residues, constant first, without trailing zeros.
struct ResidueField<'a, R> {
    prime: &'a R,
    order: BigUint,
}

impl<R: PolyRing> ResidueField<'_, R> {
    /// The roots of a monic product of distinct linear factors (Cantor and Zassenhaus).
    fn split(&self, mut f: Vec<R>) -> Vec<R> {
        // The seed affects only the running time: callers sort the primes.
        let mut rng = StdRng::seed_from_u64(0);
        let mut roots = Vec::new();
        let mut factor = f.clone();
        while f.len() > 1 {
            if factor.len() == 2 {
                roots.push(-factor[0].clone());
                f = self.div_rem(f, &factor).0;
                factor = f.clone();
                continue;
            }
            let seed = [(); 2].map(|()| R::random(self.prime.size() - 1, &mut rng));
            let divisor = self.gcd(factor.clone(), self.coin_toss(&seed, &factor));
            if divisor.len() > 1 {
                factor = divisor;
            }
        }
        roots
    }

    /// A function of `seed` that vanishes at about half of the roots of `f`.
    fn coin_toss(&self, seed: &[R; 2], f: &[R]) -> Vec<R> {
        if self.order.bit(0) {
            let mut character = self.power(seed, &(&self.order >> 1), f);
            add_term(&mut character, 0, &-R::one());
            return trimmed(character);
        }
        let mut trace = Vec::new();
        for _ in 1..self.order.bits() {
            trace = self.multiply(&trace, &trace, f);
            seed.iter().enumerate().for_each(|(power, term)| add_term(&mut trace, power, term));
        }
        trimmed(trace)
    }

    fn power(&self, base: &[R], exponent: &BigUint, f: &[R]) -> Vec<R> {
        (0..exponent.bits()).rev().fold(vec![R::one()], |power, bit| {
            let square = self.multiply(&power, &power, f);
            if exponent.bit(bit) { self.multiply(&square, base, f) } else { square }
        })
    }

    fn multiply(&self, left: &[R], right: &[R], f: &[R]) -> Vec<R> {
        let mut product = Vec::new();
        for (i, l) in left.iter().enumerate() {
            right.iter().enumerate().for_each(|(j, r)| add_term(&mut product, i + j, &l.times(r)));
        }
        self.div_rem(product, f).1
    }

    /// Division by a monic polynomial.
    fn div_rem(&self, mut f: Vec<R>, divisor: &[R]) -> (Vec<R>, Vec<R>) {
        let mut quotient = Vec::new();
        while let Some(shift) = f.len().checked_sub(divisor.len()) {
            let Some(top) = f.pop().map(|top| top.modulo(self.prime)) else { break };
            f[shift..].iter_mut().zip(divisor).for_each(|(term, d)| *term -= &top.times(d));
            quotient.insert(0, top);
        }
        (quotient, trimmed(f.iter().map(|term| term.modulo(self.prime)).collect()))
    }

    /// The monic gcd, for a monic `f`.
    fn gcd(&self, mut f: Vec<R>, mut g: Vec<R>) -> Vec<R> {
        while !g.is_empty() {
            let divisor = self.monic(g);
            (g, f) = (self.div_rem(f, &divisor).1, divisor);
        }
        f
    }

    fn monic(&self, f: Vec<R>) -> Vec<R> {
        match f.last().and_then(|leading| poly::inverse_mod(leading, self.prime)) {
            Some(inverse) => f.iter().map(|term| term.times(&inverse).modulo(self.prime)).collect(),
            None => f,
        }
    }
}

fn add_term<R: PolyRing>(f: &mut Vec<R>, power: usize, term: &R) {
    f.resize(f.len().max(power + 1), R::zero());
    f[power] += term;
}

fn trimmed<R: PolyRing>(mut f: Vec<R>) -> Vec<R> {
    while f.pop_if(|term| term.is_zero()).is_some() {}
    f
}
