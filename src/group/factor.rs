//! Group orders as products of proved primes.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_integer::{Integer, Roots};
use num_modular::{Montgomery, Reducer};

use crate::{Budget, Error, Result};

/// Rho takes n^(1/4) products, fewer than the group operations that found n. It still needs a
/// fixed width.
pub(super) const MAX_BITS: usize = 126;

/// The strong test to these bases is exact below 2⁷⁸ (Sorenson and Webster).
const SMALL_PRIMES: [u128; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// A positive integer with its prime factors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Factored {
    value: u128,
    /// Primes and their exponents, the largest first: its logarithm decides what is in reach.
    factors: Vec<(u128, u32)>,
}

impl Factored {
    pub(crate) fn new(integer: &BigInt, budget: &Budget) -> Result<Self> {
        match u128::try_from(integer) {
            Ok(value @ 1..) if value >> MAX_BITS == 0 => Self::of(value, budget),
            _ => Err(Error::TooLarge { what: "the bits of a group's order", limit: MAX_BITS }),
        }
    }

    fn of(value: u128, budget: &Budget) -> Result<Self> {
        let (mut exponents, mut parts) = (BTreeMap::new(), vec![value]);
        while let Some(n) = parts.pop() {
            let small = SMALL_PRIMES.into_iter().find(|&p| n % p == 0);
            match small {
                _ if n == 1 => {}
                Some(p) if p < n => parts.extend([p, n / p]),
                None if !is_prime(n, budget)? => {
                    let divisor = proper_divisor(n, budget)?;
                    parts.extend([divisor, n / divisor]);
                }
                _ => *exponents.entry(n).or_insert(0) += 1,
            }
        }
        Ok(Self { value, factors: exponents.into_iter().rev().collect() })
    }

    pub(crate) fn value(&self) -> u128 {
        self.value
    }

    pub(crate) fn factors(&self) -> &[(u128, u32)] {
        &self.factors
    }
}

/// Decides for an n without small factors. Large primes get a certificate, by Lucas's theorem.
fn is_prime(n: u128, budget: &Budget) -> Result<bool> {
    let ring = Montgomery::<u128>::new(n);
    let (one, minus_one, twos) =
        (ring.transform(1), ring.transform(n - 1), (n - 1).trailing_zeros());
    let passes = |base: u128| {
        let power = ring.pow(ring.transform(base), &((n - 1) >> twos));
        let squares = core::iter::successors(Some(power), |&power| Some(ring.sqr(power)));
        power == one || squares.take(twos as usize).any(|power| power == minus_one)
    };
    let probable = SMALL_PRIMES.into_iter().all(passes);
    if !probable || n >> 78 == 0 {
        return Ok(probable);
    }
    for &(prime, _) in Factored::of(n - 1, budget)?.factors() {
        let is_witness = |base: u128| ring.pow(ring.transform(base), &((n - 1) / prime)) != one;
        if !(2..n).find(|&base| !passes(base) || is_witness(base)).is_some_and(passes) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Pollard's rho with Brent's cycle finding, for an odd composite.
fn proper_divisor(n: u128, budget: &Budget) -> Result<u128> {
    if n.sqrt().pow(2) == n {
        return Ok(n.sqrt());
    }
    let (ring, mut constant) = (Montgomery::<u128>::new(n), 0);
    loop {
        constant += 1;
        let (mut runner, mut saved, mut product, mut divisor) = (2, 2, 1, 1);
        let mut steps = 0_u64;
        while divisor == 1 {
            steps += 1;
            runner = ring.add(&ring.sqr(runner), &constant);
            product = ring.mul(&product, &runner.abs_diff(saved));
            // Rare gcds would merge small factors, which appear early.
            if steps < 64 || steps.is_multiple_of(1 << (steps.ilog2() - 4).min(12)) {
                budget.check_cancelled()?;
                divisor = product.gcd(&n);
            }
            if steps.is_power_of_two() {
                saved = runner;
            }
        }
        if divisor < n {
            return Ok(divisor);
        }
    }
}
