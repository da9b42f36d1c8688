//! Proved bounds on L(1) and L(−1), in integer arithmetic. `docs/zeta.md` derives them.

use core::ops::RangeInclusive;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};

use super::LPolynomial;

/// Reals as integers over a common denominator, rounded in a stated direction.
struct FixedPoint {
    one: BigInt,
}

#[derive(Clone, Copy, PartialEq)]
enum Round {
    Down,
    Up,
}

impl Round {
    fn divide(self, numerator: &BigInt, denominator: &BigInt) -> BigInt {
        match self {
            Self::Down => numerator.div_floor(denominator),
            Self::Up => numerator.div_ceil(denominator),
        }
    }
}

impl FixedPoint {
    fn exp(&self, x: &BigInt, round: Round) -> BigInt {
        if x.is_negative() {
            let opposite = if round == Round::Up { Round::Down } else { Round::Up };
            return round.divide(&(&self.one * &self.one), &self.exp(&-x, opposite));
        }
        let (mut sum, mut term, mut k) = (BigInt::ZERO, self.one.clone(), 0_u32);
        // Once k ≥ 2x each term is at most half the one before, so the rest is at most twice the next.
        while term > BigInt::one() || &self.one * k < x * 2 {
            sum += &term;
            k += 1;
            term = round.divide(&(term * x), &(&self.one * k));
        }
        if round == Round::Up { sum + term * 2 } else { sum }
    }
}

/// The interval that holds h, given s₁, …, s_λ, and the truncated Euler product in it.
///
/// log h = g·log q − Σ s_k/(k·qᵏ), and by Weil's bound the terms beyond λ add up to at most
/// 2g/((λ + 1)·√q^λ·(√q − 1)).
pub(super) fn class_number(
    q: &BigInt,
    genus: usize,
    sums: &[BigInt],
) -> (RangeInclusive<BigInt>, BigInt) {
    let (scale, known) = (Pow::pow(q, genus), sums.len());
    let reals = FixedPoint { one: BigInt::one() << (scale.bits() + 32) };
    let (one, root) = (&reals.one, (q * &reals.one * &reals.one).sqrt());
    let denominator = Pow::pow(&root, known) * (&root - one) * (known + 1);
    let tail = (Pow::pow(one, known + 2) * (2 * genus)).div_ceil(&denominator);
    let product = |shift: BigInt, round: Round| {
        let term = |(s, k): (&BigInt, usize)| round.divide(&-(s * one), &(Pow::pow(q, k) * k));
        let logarithm = sums.iter().zip(1..).map(term).sum::<BigInt>() + shift;
        round.divide(&(reals.exp(&logarithm, round) * &scale), one)
    };
    (product(-&tail, Round::Down)..=product(tail, Round::Up), product(BigInt::ZERO, Round::Down))
}

/// The interval that holds a_{g−1}, where `given` makes the L-polynomial for each value of it.
///
/// The power sum s_{g−1} is linear in that value, and so is s_g if g > 2. Both obey Weil's bound.
pub(super) fn last_but_one(
    q: &BigInt,
    given: &dyn Fn(BigInt) -> LPolynomial,
) -> RangeInclusive<BigInt> {
    let [at_0, at_1] = [0, 1].map(|value| given(value.into()).power_sums());
    let genus = at_0.len();
    let allowed = |k: usize| {
        let (bound, slope) = (weil_bound(q, genus, k), &at_1[k - 1] - &at_0[k - 1]);
        let (offset, slope) = (-&at_0[k - 1] * slope.signum(), slope.abs());
        (!slope.is_zero())
            .then(|| ((&offset - &bound).div_ceil(&slope), (offset + bound).div_floor(&slope)))
    };
    let constraints = (genus - 1..=genus).filter(|&k| 2 * (genus - 1) > k).filter_map(allowed);
    let (low, high) = constraints.reduce(|(a, b), (c, d)| (a.max(c), b.min(d))).unwrap_or_default();
    low..=high
}

/// The integer part of 2g·√qᵏ.
pub(super) fn weil_bound(q: &BigInt, genus: usize, k: usize) -> BigInt {
    (Pow::pow(q, k) * (4 * genus * genus)).sqrt()
}
