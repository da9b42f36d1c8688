//! One exponent i for each Frobenius orbit of the powers γⁱ that generate GF(qᵏ) over GF(q).
//!
//! Frobenius rotates the k base-q digits of i, so these are the Lyndon words: those smaller than all
//! their rotations. They are listed by the method of Fredricksen, Kessler and Maiorana.

use alloc::vec;
use core::ops::Range;
use core::sync::atomic::AtomicU64;
use core::sync::atomic::Ordering::Relaxed;

use super::Tally;
use crate::{Budget, Result, Stage, parallel};

pub(super) struct Orbits {
    q: u64,
    pub(super) degree: usize,
}

impl Orbits {
    pub(super) fn new(q: u64, degree: usize) -> Self {
        Self { q, degree }
    }

    pub(super) fn field_size(&self) -> u64 {
        self.q.pow(self.degree as u32)
    }

    /// Adds up the tallies of all ranges of `length` exponents, on all cores.
    pub(super) fn tally(
        &self,
        length: u64,
        budget: &Budget,
        task: &(dyn Fn(&mut dyn Iterator<Item = Range<u64>>) -> Tally + Sync),
    ) -> Result<Tally> {
        let (size, sums) = (self.field_size(), [const { AtomicU64::new(0) }; 5]);
        let meter =
            budget.start(Stage::Counting { degree: self.degree }, size / self.degree as u64)?;
        parallel::find::<()>(size.div_ceil(length), &|i| {
            let mut runs = self.runs(i * length..(size - 1).min((i + 1) * length)).peekable();
            if runs.peek().is_some() {
                let Tally(counts) = task(&mut runs);
                for (sum, count) in sums.iter().zip(counts) {
                    sum.fetch_add(count, Relaxed);
                }
                meter.advance(counts.iter().sum())?;
            }
            Ok(None)
        })?;
        Ok(Tally(sums.map(AtomicU64::into_inner)))
    }

    /// The exponents within a range, as runs that differ in the last digit only.
    pub(super) fn runs(&self, range: Range<u64>) -> impl Iterator<Item = Range<u64>> {
        let (q, last) = (self.q, self.degree - 1);
        let (mut prefix, mut rest) = (vec![0; last], range.start / q);
        prefix.iter_mut().rev().for_each(|digit| (*digit, rest) = (rest % q, rest / q));
        // Raise the prefix to the first that can begin a Lyndon word, and find its period.
        let mut period = 1;
        for i in 1..last {
            if prefix[i] > prefix[i - period] {
                period = i + 1;
            } else if prefix[i] < prefix[i - period] {
                (i..last).for_each(|j| prefix[j] = prefix[j - period]);
            }
        }
        let mut is_live = true;
        let runs = core::iter::from_fn(move || {
            let base = prefix.iter().fold(0, |base, digit| (base + digit) * q);
            let least = last.checked_sub(period).map_or(0, |i| prefix[i] + 1);
            let run = (base + least).max(range.start)..(base + q).min(range.end);
            let run = (is_live && base < range.end).then_some(run);
            match prefix.iter().rposition(|&digit| digit < q - 1) {
                Some(i) => {
                    (prefix[i], period) = (prefix[i] + 1, i + 1);
                    (period..last).for_each(|j| prefix[j] = prefix[j - period]);
                }
                None => is_live = false,
            }
            run
        });
        runs.filter(|run| !run.is_empty())
    }
}
