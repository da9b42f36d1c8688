//! The order of a group, proved by finding a subgroup whose order divides only one candidate.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use rand::SeedableRng;
use rand::rngs::StdRng;

use super::factor::MAX_BITS;
use super::search::{Equation, Unknowns};
use super::sylow::Sylow;
use super::{Factored, Member, Search};
use crate::{Error, Result};

/// So many uniform elements generate a group below 2¹²⁶ except with a probability below 2⁻⁸⁰⁰.
pub(super) const MAX_DRAWS: usize = 1000;

const NO_CANDIDATE: Error = Error::Inconsistent("no candidate is the order of the group");

/// An arithmetic progression that is known to contain a group's order.
#[derive(Clone, Debug)]
pub(crate) struct Candidates {
    pub(crate) first: BigInt,
    /// An upper bound, which need not be a term.
    pub(crate) last: BigInt,
    pub(crate) step: BigInt,
    /// The likeliest value, and the mean distance from it. They only steer the search.
    pub(crate) centre: BigInt,
    pub(crate) spread: f64,
}

impl Candidates {
    /// Whether no candidate divides another, so that the whole group is sure to single out one.
    pub(crate) fn are_separable(&self) -> bool {
        self.first.is_positive() && self.last < &self.first * 2
    }

    /// Keeps the candidates that are congruent to `residue`.
    pub(crate) fn restrict(&mut self, residue: &BigInt, modulus: &BigInt) -> Result<()> {
        let bezout = self.step.extended_gcd(modulus);
        let (quotient, remainder) = (residue - &self.first).div_rem(&bezout.gcd);
        let period = modulus / bezout.gcd;
        self.first += (quotient * bezout.x).mod_floor(&period) * &self.step;
        self.step *= period;
        if remainder.is_zero() && self.first <= self.last { Ok(()) } else { Err(NO_CANDIDATE) }
    }

    fn is_settled(&self) -> bool {
        &self.first + &self.step > self.last
    }
}

impl Search<'_> {
    /// The order of the group, which must be among separable candidates.
    pub(crate) fn group_order(&self, mut candidates: Candidates) -> Result<BigInt> {
        // A search may overshoot the candidates a little.
        let (bits, limit) = (candidates.last.bits() as usize, MAX_BITS - 2);
        if bits > limit {
            return Err(Error::TooLarge { what: "the bits of a group's order", limit });
        }
        let (mut sylows, rng) = (BTreeMap::new(), &mut StdRng::seed_from_u64(0));
        for _ in 0..MAX_DRAWS {
            if candidates.is_settled() {
                return Ok(candidates.first);
            }
            let member = self.group.draw(rng);
            let multiple = Factored::new(&self.annihilator(&member, &candidates)?, self.budget)?;
            let mut parts = Vec::new();
            for &(prime, _) in multiple.factors() {
                let bound = (1_u128 << bits).ilog(prime);
                let sylow = sylows.entry(prime).or_insert_with(|| Sylow::trivial(prime, bound));
                let part = sylow.project(self, &member, &multiple, Vec::new())?;
                candidates.restrict(&BigInt::ZERO, &sylow.power(part.height))?;
                parts.push((prime, part));
            }
            // The element's order usually settles it. If not, the subgroup so far is small.
            for (prime, part) in parts {
                if let Some(sylow) = sylows.get_mut(&prime).filter(|_| !candidates.is_settled()) {
                    sylow.insert(self, part)?;
                    candidates.restrict(&BigInt::ZERO, &sylow.order())?;
                }
            }
        }
        Err(NO_CANDIDATE)
    }

    /// A positive multiple of the member's order, searched for from the centre outwards.
    fn annihilator(&self, member: &Member, candidates: &Candidates) -> Result<BigInt> {
        let Candidates { first, last, step, centre, spread } = candidates;
        let steps_to = |value: &BigInt| ((value - first) / step).to_u128().unwrap_or(0);
        let (width, below) = (steps_to(last), steps_to(centre.min(last)));
        let spread = (spread / step.to_f64().unwrap_or(1.0)).min(width as f64 / 2.0);
        let centre = first + step * below;
        let value = |relation: &[BigInt]| (&relation[0] * &centre + &relation[1] * step).abs();
        let equation = Equation {
            members: &[self.multiple(centre.clone(), member), self.multiple(step.clone(), member)],
            unknowns: Unknowns::Interval { below, above: width - below, spread },
            is_solvable: true,
            is_useful: &|relation| !value(relation).is_zero(),
        };
        let relation = self.solve("the order of the group", &equation)?;
        relation.as_deref().map(value).ok_or(NO_CANDIDATE)
    }
}
