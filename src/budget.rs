//! Limits, progress and cancellation for long computations.

use alloc::string::ToString;
use alloc::sync::Arc;
use core::fmt;
use core::ops::{Add, Mul};
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU64};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::{Error, Result};

/// What a long computation may spend, and how it is watched and stopped.
///
/// Cost is counted in *steps* of about a nanosecond on one core. It comes from a fixed model and
/// never from a clock, so a job is accepted or refused alike on every machine. A budget may turn an
/// answer into an error, but never into another answer.
///
/// ```
/// use cubicff::Budget;
///
/// let budget = Budget::default()
///     .with_memory_limit(64 << 20)
///     .with_progress(|progress| eprintln!("{}: {}", progress.stage, progress.done));
/// assert_eq!(budget.cost_limit(), Budget::DEFAULT_COST_LIMIT);
/// ```
#[derive(Clone)]
pub struct Budget {
    cost_limit: u64,
    memory_limit: usize,
    progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
    cancel_flag: Option<Arc<AtomicBool>>,
}

/// A report on the stage that is running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done. A computation may pass through a stage several times.
    pub stage: Stage,
    /// The places or group operations done in this stage, which begins with a report of 0.
    pub done: u64,
    /// Their expected number, at least `done`. A search may end sooner, or raise it.
    pub total: u64,
}

/// The long parts of a computation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// Splitting all places of GF(q)(x) of one degree.
    Counting {
        /// That degree.
        degree: usize,
    },
    /// Filling the table of a search.
    BabySteps,
    /// Looking for a match in that table.
    GiantSteps,
    /// Searching by pseudo-random walks, since the table would exceed the memory limit.
    Kangaroos,
}

impl Budget {
    /// 10¹² steps: about a quarter of an hour on one core.
    pub const DEFAULT_COST_LIMIT: u64 = 1_000_000_000_000;

    /// 1 GiB.
    pub const DEFAULT_MEMORY_LIMIT: usize = 1 << 30;

    /// Refuses, with [`Error::OutOfReach`], any job whose expected cost is above so many steps.
    #[must_use]
    pub fn with_cost_limit(self, steps: u64) -> Self {
        Self { cost_limit: steps, ..self }
    }

    /// Keeps search tables within so many bytes, at some cost in time. Field tables and working
    /// space take up to 50 MB besides.
    #[must_use]
    pub fn with_memory_limit(self, bytes: usize) -> Self {
        Self { memory_limit: bytes, ..self }
    }

    /// Calls `report` many times a second, from any of the working threads.
    #[must_use]
    pub fn with_progress(self, report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(report)), ..self }
    }

    /// Ends the computation with [`Error::Cancelled`] soon after `flag` becomes true.
    #[must_use]
    pub fn with_cancel_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { cancel_flag: Some(flag), ..self }
    }

    /// The cost limit, in steps.
    pub fn cost_limit(&self) -> u64 {
        self.cost_limit
    }

    /// The memory limit, in bytes.
    pub fn memory_limit(&self) -> usize {
        self.memory_limit
    }

    pub(crate) fn afford(&self, what: &'static str, cost: Cost) -> Result<()> {
        if cost > Cost::new(self.cost_limit as f64) {
            return Err(Error::OutOfReach { what, cost: cost.steps(), limit: self.cost_limit });
        }
        self.check_cancelled()
    }

    pub(crate) fn check_cancelled(&self) -> Result<()> {
        match &self.cancel_flag {
            Some(flag) if flag.load(Relaxed) => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }

    pub(crate) fn start(&self, stage: Stage, total: u64) -> Result<Meter<'_>> {
        let meter = Meter { budget: self, stage, total, done: AtomicU64::new(0) };
        meter.advance(0).map(|()| meter)
    }
}

impl Default for Budget {
    fn default() -> Self {
        let (cost_limit, memory_limit) = (Self::DEFAULT_COST_LIMIT, Self::DEFAULT_MEMORY_LIMIT);
        Self { cost_limit, memory_limit, progress: None, cancel_flag: None }
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("cost_limit", &self.cost_limit)
            .field("memory_limit", &self.memory_limit)
            .finish_non_exhaustive()
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Counting { degree } => write!(f, "places of degree {degree}"),
            Self::BabySteps => f.write_str("baby steps"),
            Self::GiantSteps => f.write_str("giant steps"),
            Self::Kangaroos => f.write_str("kangaroos"),
        }
    }
}

/// The progress of one stage, shared by its threads.
pub(crate) struct Meter<'a> {
    budget: &'a Budget,
    stage: Stage,
    total: u64,
    done: AtomicU64,
}

impl Meter<'_> {
    /// Reports more work, and fails if the computation is cancelled.
    pub(crate) fn advance(&self, work: u64) -> Result<()> {
        if let Some(report) = &self.budget.progress {
            let done = self.done.fetch_add(work, Relaxed) + work;
            let total = if done > self.total { done + self.total / 4 } else { self.total };
            report(Progress { stage: self.stage, done, total });
        }
        self.budget.check_cancelled()
    }
}

/// An estimate, kept as its binary logarithm since q^g can overflow a float.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Cost(f64);

impl Cost {
    pub(crate) const ZERO: Self = Self(f64::NEG_INFINITY);

    pub(crate) fn new(value: f64) -> Self {
        Self(libm::log2(value))
    }

    pub(crate) fn of(value: &BigUint) -> Self {
        let shift = value.bits().saturating_sub(64);
        Self(libm::log2((value >> shift).to_f64().unwrap_or(0.0)) + shift as f64)
    }

    pub(crate) fn power(self, exponent: f64) -> Self {
        Self(self.0 * exponent)
    }

    pub(crate) fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    pub(crate) fn bits(self) -> f64 {
        self.0
    }

    pub(crate) fn value(self) -> f64 {
        libm::exp2(self.0)
    }

    fn steps(self) -> BigUint {
        let shift = (self.0 as u64).saturating_sub(60);
        BigUint::from(libm::ceil(libm::exp2(self.0 - shift as f64)) as u64) << shift
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (low, high) = (self.0.min(other.0), self.0.max(other.0));
        Self(if high - low < 30.0 { high + libm::log2(1.0 + libm::exp2(low - high)) } else { high })
    }
}

impl Mul<f64> for Cost {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "logarithms add")]
    fn mul(self, factor: f64) -> Self {
        Self(self.0 + libm::log2(factor))
    }
}

/// Shows the first two digits of a large number, as in 3.1e48.
pub(crate) struct Rounded<'a>(pub(crate) &'a BigUint);

impl fmt::Display for Rounded<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Writing out a number of millions of digits would take longer than a refusal should.
        let hidden =
            (self.0.bits().saturating_sub(4096) as f64 * core::f64::consts::LOG10_2) as u64;
        let digits = match hidden {
            0 => self.0.to_string(),
            _ => Cost(Cost::of(self.0).0 - hidden as f64 * core::f64::consts::LOG2_10)
                .steps()
                .to_string(),
        };
        match digits.len() {
            ..=6 => f.write_str(&digits),
            length => {
                write!(f, "{}.{}e{}", &digits[..1], &digits[1..2], hidden + length as u64 - 1)
            }
        }
    }
}
