//! The choice between counting places and searching groups, by a model of their costs.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{FromPrimitive, Pow, Signed, ToPrimitive};

use super::count::{self, Tally};
use super::{LPolynomial, Memo, bounds, polynomial};
use crate::budget::Cost;
use crate::group::{Candidates, Speed};
use crate::{Budget, Error, Result, Splitting};

/// A curve without its ring, so that this module is compiled once.
pub(super) trait Oracle {
    fn profile(&self) -> Profile;

    /// How the finite places of each of these degrees split.
    fn tally(&self, degrees: Range<usize>, budget: &Budget) -> Result<Vec<Tally>>;

    /// A guess that only steers the search.
    fn is_geometrically_galois(&self) -> bool;

    /// The degrees of the ramified places, if the extension is Galois.
    fn galois_ramification(&self) -> Option<Vec<usize>>;

    /// L(1).
    fn jacobian_order(&self, candidates: Candidates, budget: &Budget) -> Result<BigInt>;

    /// L(−1), unless the field is too large for it to be compiled.
    fn twist_order(&self, candidates: Candidates, budget: &Budget) -> Result<Option<BigInt>>;
}

/// What the costs depend on.
pub(super) struct Profile {
    pub(super) characteristic: BigUint,
    pub(super) order: BigUint,
    pub(super) degree: usize,
    pub(super) element_size: usize,
    pub(super) genus: usize,
    pub(super) infinity: Splitting,
    /// Whether the straight-line formulas apply.
    pub(super) is_quartic: bool,
    pub(super) has_twist: bool,
}

impl Profile {
    /// The cost of a product in GF(q), with its share of sums.
    pub(super) fn product(&self) -> f64 {
        let words = self.element_size.div_ceil(8) as f64;
        if self.degree == 1 || self.order.bits() <= 16 { 1.5 * words * words } else { 5.0 * words }
    }

    /// The cost of an addition in the Jacobian, with its table access.
    pub(super) fn addition(&self) -> f64 {
        if self.is_quartic {
            return 30.0 + 90.0 * self.product();
        }
        let genus = self.genus as f64;
        let reduction = 700.0 * genus + (25.0 * genus * genus + 300.0) * self.product();
        if self.infinity == Splitting::TotallyRamified { reduction } else { 1.3 * reduction }
    }

    pub(super) fn twist_addition(&self) -> f64 {
        5.0 * self.addition()
    }

    /// The cost of drawing an element and finding its order from a multiple, in additions.
    fn overhead(&self) -> f64 {
        2000.0 + 10.0 * self.genus as f64 * self.order.bits() as f64
    }

    /// The cost of counting the places of each degree up to 0, 1, …, g.
    fn counting(&self) -> Vec<Cost> {
        let degree = |k| count::cost(self, k);
        let sums = (1..=self.genus).scan(Cost::ZERO, |sum, k| {
            *sum = *sum + degree(k);
            Some(*sum)
        });
        [Cost::ZERO].into_iter().chain(sums).collect()
    }

    /// The mean of |h − E| for the Euler product E over that many degrees: its first missing term.
    fn spread(&self, known: usize) -> Cost {
        let next = known as f64 + 1.0;
        Cost::of(&self.order).power(self.genus as f64 - next / 2.0) * (0.8 / libm::sqrt(next))
    }

    /// The cost of finding h by a search, unless the interval is too wide to single it out.
    fn search(&self, known: usize, budget: &Budget) -> Option<Cost> {
        let root = Cost::of(&self.order).power(0.5);
        let tail =
            root.power(-(known as f64) - 1.0) * (2.0 * self.genus as f64 / (known as f64 + 1.0));
        // The ends of the interval differ by a factor below 2 if the tail is below 0.346.
        (tail.value() < 0.3 * (1.0 - 1.0 / root.value())).then(|| {
            let (addition, memory) = (self.addition(), budget.memory_limit());
            let speed = Speed { addition, is_symmetric: self.is_quartic, memory };
            speed.cost(self.spread(known) * 2.0) + Cost::new(self.overhead() * addition)
        })
    }

    /// The cost of finding L(−1), given h and the places of degree up to g − 2.
    fn twist_search(&self) -> Cost {
        let exponent = if self.genus == 2 { 0.5 } else { self.genus as f64 / 2.0 - 1.0 };
        let steps = Cost::of(&self.order).power(exponent / 2.0) * 4.0;
        (steps + Cost::new(self.overhead())) * self.twist_addition()
    }
}

/// A computation under way.
struct Job<'a> {
    curve: &'a dyn Oracle,
    memo: &'a Memo,
    budget: &'a Budget,
    profile: Profile,
    q: BigInt,
    /// The places of degree 1, 2, …, with infinity.
    tallies: Vec<Tally>,
}

pub(super) fn class_number<'a>(
    curve: &dyn Oracle,
    memo: &'a Memo,
    budget: &Budget,
) -> Result<&'a BigInt> {
    memo.class_number.get_or_try_init(|| {
        if let Some(known) = memo.l_polynomial.get() {
            return Ok(Box::new(known.at_sign(1)));
        }
        let mut job = Job::new(curve, memo, budget);
        let counting = job.profile.counting();
        let searching = |known| Some((counting[known] + job.profile.search(known, budget)?, known));
        let genus = job.profile.genus;
        let (cost, known) = cheapest((counting[genus], genus), (0..genus).filter_map(searching));
        budget.afford("the class number", cost)?;
        job.class_number(known).map(Box::new)
    })
}

/// Of the g unknown coefficients, L(1) can stand in for the last and L(−1) for the one before.
pub(super) fn l_polynomial<'a>(
    curve: &dyn Oracle,
    memo: &'a Memo,
    budget: &Budget,
) -> Result<&'a LPolynomial> {
    memo.l_polynomial.get_or_try_init(|| {
        let mut job = Job::new(curve, memo, budget);
        let (profile, counting) = (&job.profile, job.profile.counting());
        let plan = |missing: usize| {
            let known = profile.genus.checked_sub(missing)?;
            let search = match memo.class_number.get() {
                Some(_) => Cost::ZERO,
                None => profile.search(known, budget)?,
            };
            let twist = if missing == 2 {
                profile.has_twist.then(|| profile.twist_search())?
            } else {
                Cost::ZERO
            };
            Some((counting[known] + search + twist, known))
        };
        let all = (counting[profile.genus], profile.genus);
        let (cost, known) = cheapest(all, [1, 2].into_iter().filter_map(plan));
        budget.afford("the L-polynomial", cost)?;
        job.l_polynomial(known).map(Box::new)
    })
}

fn cheapest(first: (Cost, usize), others: impl Iterator<Item = (Cost, usize)>) -> (Cost, usize) {
    others.fold(first, |best, plan| if plan.0 < best.0 { plan } else { best })
}

impl<'a> Job<'a> {
    fn new(curve: &'a dyn Oracle, memo: &'a Memo, budget: &'a Budget) -> Self {
        let profile = curve.profile();
        Self { curve, memo, budget, q: profile.order.clone().into(), profile, tallies: Vec::new() }
    }

    /// s_k = qᵏ + 1 − N_k for k up to `known`.
    fn power_sums(&mut self, known: usize) -> Result<Vec<BigInt>> {
        let counted = self.tallies.len();
        if counted < known {
            self.tallies.extend(self.curve.tally(counted + 1..known + 1, self.budget)?);
            self.tallies[0].add(self.profile.infinity, u64::from(counted == 0));
        }
        let sum = |k: usize| {
            let divisors = (1..=k).filter(|&d| k.is_multiple_of(d));
            let points: u64 = divisors.map(|d| d as u64 * self.tallies[d - 1].roots(k / d)).sum();
            Pow::pow(&self.q, k) + 1 - points
        };
        Ok((1..=known).map(sum).collect())
    }

    /// For a plan that falls through, which takes a very small field.
    fn afford_counting(&self, known: usize) -> Result<()> {
        self.budget.afford("counting places", self.profile.counting()[known])
    }

    fn class_number(&mut self, known: usize) -> Result<BigInt> {
        if known == self.profile.genus {
            return Ok(self.l_polynomial(known)?.at_sign(1));
        }
        let sums = self.power_sums(known)?;
        let (interval, mut centre) = bounds::class_number(&self.q, self.profile.genus, &sums);
        let (first, last) = interval.into_inner();
        let mut spread = self.profile.spread(known).value();
        // Frobenius is like a random symplectic matrix, whose even powers have mean trace −1, or
        // else like a unitary one, whose traces vary twice as much.
        if self.curve.is_geometrically_galois() {
            spread *= if known % 2 == 1 { core::f64::consts::SQRT_2 } else { 1.0 };
        } else if known % 2 == 1 {
            centre += BigInt::from_f64(spread / (0.8 * libm::sqrt(known as f64 + 1.0)))
                .unwrap_or_default();
        }
        let mut candidates = Candidates { first, last, step: 1.into(), centre, spread };
        if !candidates.are_separable() {
            self.afford_counting(known + 1)?;
            return self.class_number(known + 1);
        }
        if let Some(degrees) = self.curve.galois_ramification() {
            // L(T) ≡ ∏(1 − T^d)²/((1 − T)(1 − qT))² modulo 3, over the ramified places.
            let zeros: usize =
                degrees.iter().map(|&d| if d.is_multiple_of(3) { 3 } else { 1 }).sum();
            let poles = if &self.q % 3 == BigInt::from(1) { 2 } else { 1 };
            candidates.restrict(&(zeros == poles).into(), &3.into())?;
        }
        self.curve.jacobian_order(candidates, self.budget)
    }

    fn l_polynomial(&mut self, known: usize) -> Result<LPolynomial> {
        let (genus, mut half) =
            (self.profile.genus, polynomial::coefficients(&self.power_sums(known)?));
        if known == genus {
            return self.checked(self.complete(half));
        }
        let memo = &self.memo.class_number;
        let h = memo.get_or_try_init(|| self.class_number(known).map(Box::new))?;
        if known + 2 == genus {
            let Some(coefficient) = self.last_but_one(&half, h)? else {
                self.afford_counting(known + 1)?;
                return self.l_polynomial(known + 1);
            };
            half.push(coefficient);
        }
        self.checked(self.with_class_number(half, h))
    }

    /// a_{g−1}, from L(−1). With h fixed, that grows by ±2(q + 1) for each unit of it.
    fn last_but_one(&self, known: &[BigInt], h: &BigInt) -> Result<Option<BigInt>> {
        let given = |value: BigInt| self.with_class_number([known, &[value]].concat(), h);
        let twisted = |value: &BigInt| given(value.clone()).at_sign(-1);
        let (low, high) = bounds::last_but_one(&self.q, &given).into_inner();
        let (origin, slope) = (twisted(&low), twisted(&(&low + 1)) - twisted(&low));
        let (first, last) =
            (origin.clone().min(twisted(&high)), origin.clone().max(twisted(&high)));
        let (centre, spread) =
            ((&first + &last) / 2, (&last - &first).to_f64().unwrap_or(0.0) / 8.0);
        let candidates = Candidates { first, last, step: slope.abs(), centre, spread };
        if !candidates.are_separable() {
            return Ok(None);
        }
        let order = self.curve.twist_order(candidates, self.budget)?;
        Ok(order.map(|order| low + (order - origin).div_floor(&slope)))
    }

    fn complete(&self, half: Vec<BigInt>) -> LPolynomial {
        LPolynomial::new(self.profile.characteristic.clone(), self.q.clone(), half)
    }

    /// From a₀, …, a_{g−1} and L(1).
    fn with_class_number(&self, mut half: Vec<BigInt>, h: &BigInt) -> LPolynomial {
        let rest = self.complete([&half[..], &[BigInt::ZERO]].concat()).at_sign(1);
        half.push(h - rest);
        self.complete(half)
    }

    fn checked(&self, l: LPolynomial) -> Result<LPolynomial> {
        let bound = |k| bounds::weil_bound(&self.q, self.profile.genus, k);
        let holds = l.power_sums().iter().zip(1..).all(|(s, k)| s.abs() <= bound(k));
        if holds { Ok(l) } else { Err(Error::Inconsistent("the point counts break Weil's bound")) }
    }
}

#[cfg(all(test, feature = "gfp"))]
mod tests;
