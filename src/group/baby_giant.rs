//! Shanks's baby steps and giant steps, in any number of dimensions.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::black_box;
use core::ops::Range;
use core::sync::atomic::AtomicU64;
use core::sync::atomic::Ordering::Relaxed;

use num_bigint::BigInt;

use super::grid::{Axis, Grid, MAX_LANES};
use super::search::{Equation, Search, Unknowns};
use crate::{Error, Result, Stage, parallel};

impl Search<'_> {
    /// The table takes some axes whole and a part of the next, and the giant steps take the rest.
    pub(super) fn baby_giant(&self, equation: &Equation<'_>) -> Result<Option<Vec<BigInt>>> {
        let (speed, members) = (self.speed(), equation.members);
        let (below, above) = match equation.unknowns {
            Unknowns::Interval { below, above, .. } => (below, above),
            Unknowns::Residues { prime } => (0, prime - 1),
        };
        let axis = |member, weight, count: u128| Axis {
            member,
            weight,
            count: count.try_into().unwrap_or(u64::MAX),
        };
        let (width, babies) = (below + above + 1, speed.baby_steps(equation.misses()));
        let (mut split, mut part) = (1, babies as u128);
        while split + 1 < members.len() && part >= width {
            (split, part) = (split + 1, part / width);
        }
        let part = part.min(if speed.is_symmetric { width / 2 + 1 } else { width });
        let stride = if speed.is_symmetric { 2 * part - 1 } else { part };

        let mut origin = vec![BigInt::ZERO; members.len()];
        let axes = (1..split).map(|i| axis(i, 1, width)).chain([axis(split, 1, part)]).collect();
        let baby = Grid::new(self.group, members, origin.clone(), axes, lanes(babies));
        let table = Table::new(baby.rows() * baby.lanes(), speed.memory)?;
        if let Some(relation) = self.fill(&table, &baby, equation)? {
            return Ok(Some(relation));
        }

        let (back, forth) = (below.div_ceil(stride), above.div_ceil(stride));
        (origin[0], origin[split]) = (1.into(), -BigInt::from(back * stride));
        let whole = (split + 1..members.len()).map(|i| axis(i, 1, width));
        let axes = [axis(split, stride, back + forth + 1)].into_iter().chain(whole).collect();
        let expected = (equation.misses() * (1.0 / (speed.reach() * babies))).value();
        let giant = Grid::new(self.group, members, origin, axes, lanes(expected));
        let tasks = Tasks::new(&giant, expected, back as u64 / giant.lanes());
        let total = (2.0 * expected).min(giant.rows() as f64 * giant.lanes() as f64);
        let meter = self.budget.start(Stage::GiantSteps, total as u64)?;
        parallel::find(tasks.count, &|task| {
            let rows = tasks.rows(task);
            let found = giant.scan(rows.clone(), |first, keys| {
                table.fetch(keys);
                (first..).zip(keys).find_map(|(point, &key)| {
                    table.matches(key).find_map(|other| {
                        let (left, right) = (giant.coefficients(point), baby.coefficients(other));
                        equation.relation(self.group, &left, &right)
                    })
                })
            });
            meter.advance((rows.end - rows.start) * giant.lanes()).map(|()| found)
        })
    }

    /// Stops at a useful relation, since an element of small order would flood the table.
    fn fill(
        &self,
        table: &Table,
        grid: &Grid<'_>,
        equation: &Equation<'_>,
    ) -> Result<Option<Vec<BigInt>>> {
        let (size, origin) = (grid.rows() * grid.lanes(), grid.coefficients(0));
        let zero = self.group.key(&self.group.combination(&[], &[]));
        let (tasks, meter) =
            (Tasks::new(grid, size as f64, 0), self.budget.start(Stage::BabySteps, size)?);
        parallel::find(tasks.count, &|task| {
            let rows = tasks.rows(task);
            let found = grid.scan(rows.clone(), |first, keys| {
                table.fetch(keys);
                (first..).zip(keys).for_each(|(point, &key)| table.insert(key, point));
                let mut zeros = (first..).zip(keys).filter(|&(_, &key)| key == zero);
                zeros.find_map(|(point, _)| {
                    equation.relation(self.group, &grid.coefficients(point), &origin)
                })
            });
            meter.advance((rows.end - rows.start) * grid.lanes()).map(|()| found)
        })
    }
}

/// The first row is built by single additions, so short scans get short rows.
fn lanes(steps: f64) -> u64 {
    (libm::sqrt(steps) as u64).clamp(8, MAX_LANES)
}

/// The rows of a grid in runs of equal length, from a centre outwards.
struct Tasks {
    rows: u64,
    length: u64,
    count: u64,
    centre: u64,
}

impl Tasks {
    fn new(grid: &Grid<'_>, expected_steps: f64, centre_row: u64) -> Self {
        let (rows, length) =
            (grid.rows(), (expected_steps as u64 / grid.lanes() / 32).clamp(8, 256));
        Self { rows, length, count: rows.div_ceil(length), centre: centre_row / length }
    }

    fn rows(&self, task: u64) -> Range<u64> {
        let (before, after) = (self.centre, self.count - 1 - self.centre);
        let run = match task {
            _ if task > 2 * before => task,
            _ if task / 2 >= after && task != 2 * after => self.count - 1 - task,
            _ if task % 2 == 1 => self.centre + task.div_ceil(2),
            _ => self.centre - task / 2,
        };
        run * self.length..self.rows.min((run + 1) * self.length)
    }
}

/// Open addressing without locks. A slot holds the low half of a key, and a point's number plus 1.
struct Table(Vec<AtomicU64>);

impl Table {
    fn new(entries: u64, memory: usize) -> Result<Self> {
        let entries = entries as usize;
        let slots = (2 * entries).min(memory / 8).max(entries + entries / 16) + 1;
        let mut table = Vec::new();
        table
            .try_reserve_exact(slots)
            .map_err(|_| Error::OutOfMemory { bytes: slots.saturating_mul(8) })?;
        table.resize_with(slots, AtomicU64::default);
        Ok(Self(table))
    }

    fn home(&self, key: u64) -> usize {
        ((u128::from(key) * self.0.len() as u128) >> 64) as usize
    }

    fn probes(&self, key: u64) -> impl Iterator<Item = &AtomicU64> {
        self.0[self.home(key)..].iter().chain(&self.0)
    }

    /// Reads the slots of a batch with no branch in between, so that the cache misses overlap.
    fn fetch(&self, keys: &[u64]) {
        let read = |slot: usize| self.0[slot.min(self.0.len() - 1)].load(Relaxed);
        let homes = keys.iter().map(|&key| self.home(key));
        black_box(homes.fold(0, |sum, home| sum ^ read(home) ^ read(home + 7)));
    }

    fn insert(&self, key: u64, point: u64) {
        let entry = key << 32 | (point + 1);
        self.probes(key).find(|slot| {
            slot.load(Relaxed) == 0 && slot.compare_exchange(0, entry, Relaxed, Relaxed).is_ok()
        });
    }

    fn matches(&self, key: u64) -> impl Iterator<Item = u64> {
        let entries =
            self.probes(key).map(|slot| slot.load(Relaxed)).take_while(|&entry| entry != 0);
        entries
            .filter(move |entry| entry >> 32 == key & 0xffff_ffff)
            .map(|entry| (entry & 0xffff_ffff) - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tasks_cover_all_rows_from_the_centre_outwards() {
        for (count, centre) in (1..12).flat_map(|count| (0..count).map(move |c| (count, c))) {
            let tasks = Tasks { rows: 3 * count - 1, length: 3, count, centre };
            assert!(
                (0..count).is_sorted_by_key(|task| tasks.rows(task).start.abs_diff(3 * centre))
            );
            let mut rows: Vec<u64> = (0..count).flat_map(|task| tasks.rows(task)).collect();
            rows.sort_unstable();
            assert!(rows.into_iter().eq(0..tasks.rows));
        }
    }
}
