//! Solving t + Σ xᵢ·gᵢ = 0 in about the square root of the number of possibilities.

use alloc::vec::Vec;

use num_bigint::BigInt;

use super::{AnyGroup, Member};
use crate::budget::Cost;
use crate::{Budget, Result};

/// A group, and what may be spent in it.
#[derive(Clone, Copy)]
pub(crate) struct Search<'a> {
    pub(crate) group: &'a dyn AnyGroup,
    /// The cost of one addition in a batch.
    pub(crate) addition: f64,
    pub(crate) budget: &'a Budget,
}

/// What the cost of a search depends on, which can be estimated before its group is set up.
#[derive(Clone, Copy)]
pub(crate) struct Speed {
    pub(crate) addition: f64,
    pub(crate) is_symmetric: bool,
    pub(crate) memory: usize,
}

/// The equation t + Σ xᵢ·gᵢ = 0.
pub(super) struct Equation<'a> {
    /// t, g₁, g₂, …
    pub(super) members: &'a [Member],
    pub(super) unknowns: Unknowns,
    /// Whether a solution is known to exist. Random walks cannot show that none does.
    pub(super) is_solvable: bool,
    /// Whether a relation among the members, with any coefficient of t, is of use.
    pub(super) is_useful: &'a (dyn Fn(&[BigInt]) -> bool + Sync),
}

/// Where the xᵢ lie.
#[derive(Clone, Copy)]
pub(super) enum Unknowns {
    /// One integer in −`below`..=`above`, whose mean absolute value is `spread`.
    Interval { below: u128, above: u128, spread: f64 },
    /// Residues modulo the prime order of the independent gᵢ.
    Residues { prime: u128 },
}

/// A table entry takes 8 bytes, and a quarter of the slots stay empty.
const BYTES_PER_BABY_STEP: f64 = 8.0 / 0.75;

impl Speed {
    /// The expected cost of finding a solution that comes after so many others, on average.
    pub(crate) fn cost(self, misses: Cost) -> Cost {
        self.table_steps(misses).min(Self::walk_steps(misses)) * self.addition
    }

    /// The best size for the table.
    pub(super) fn baby_steps(self, misses: Cost) -> f64 {
        let room = self.memory.max(1 << 12) as f64 / BYTES_PER_BABY_STEP;
        (misses * (1.0 / self.reach())).power(0.5).value().min(room).clamp(1.0, 2e9)
    }

    /// The possibilities that one table entry rules out at each giant step.
    pub(super) fn reach(self) -> f64 {
        if self.is_symmetric { 2.0 } else { 1.0 }
    }

    fn table_steps(self, misses: Cost) -> Cost {
        let babies = self.baby_steps(misses);
        Cost::new(babies) + misses * (1.0 / (self.reach() * babies))
    }

    pub(super) fn walk_steps(misses: Cost) -> Cost {
        misses.power(0.5) * 3.0
    }
}

impl Equation<'_> {
    /// The expected number of possibilities before the solution.
    pub(super) fn misses(&self) -> Cost {
        match self.unknowns {
            Unknowns::Interval { spread, .. } => Cost::new(2.0 * spread + 1.0),
            Unknowns::Residues { prime } => {
                let all = Cost::new(prime as f64).power((self.members.len() - 1) as f64);
                if self.is_solvable { all * 0.5 } else { all }
            }
        }
    }

    /// The sum or the difference of two combinations with equal keys, if it is a useful relation.
    pub(super) fn relation(
        &self,
        group: &dyn AnyGroup,
        left: &[BigInt],
        right: &[BigInt],
    ) -> Option<Vec<BigInt>> {
        let signed = |sign: i8| left.iter().zip(right).map(|(l, r)| l + r * sign).collect();
        [-1, 1].into_iter().map(signed).find(|relation: &Vec<BigInt>| {
            (self.is_useful)(relation) && group.is_zero(&group.combination(relation, self.members))
        })
    }
}

impl Search<'_> {
    pub(super) fn speed(&self) -> Speed {
        let (is_symmetric, memory) = (self.group.is_symmetric(), self.budget.memory_limit());
        Speed { addition: self.addition, is_symmetric, memory }
    }

    pub(super) fn multiple(&self, n: impl Into<BigInt>, member: &Member) -> Member {
        self.group.combination(&[n.into()], core::slice::from_ref(member))
    }

    /// A useful relation among the members, checked in the group, or `None` if the equation has no
    /// solution. Which relation comes back may depend on the threads.
    pub(super) fn solve(
        &self,
        what: &'static str,
        equation: &Equation<'_>,
    ) -> Result<Option<Vec<BigInt>>> {
        let misses = equation.misses();
        let (table, walk) = (self.speed().table_steps(misses), Speed::walk_steps(misses));
        if equation.is_solvable && walk < table && misses > Cost::new(1e4) {
            self.budget.afford(what, walk * self.addition)?;
            self.kangaroos(equation).map(Some)
        } else {
            self.budget.afford(what, table * self.addition)?;
            self.baby_giant(equation)
        }
    }
}
