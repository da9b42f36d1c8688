//! Pollard's kangaroo and rho methods, with the distinguished points of van Oorschot and Wiener.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use super::erased::Herd;
use super::grid::MAX_LANES;
use super::search::{Equation, Search, Speed, Unknowns};
use crate::{Result, Stage, parallel};

const JUMPS: usize = 64;

/// The walkers of one thread.
struct Pack<'a> {
    herd: Box<dyn Herd + 'a>,
    trails: Vec<Trail>,
    keys: Vec<u64>,
    steps: u64,
}

/// Where a walker began and how often it took each jump, which gives its coefficients.
struct Trail {
    start: Vec<BigInt>,
    taken: [u64; JUMPS],
    /// Its key after the last power of two steps, which exposes a cycle (Brent).
    landmark: u64,
}

/// A walker, the key where it stands, and its coefficients.
type Sighting = (usize, u64, Vec<BigInt>);

impl Search<'_> {
    /// Each jump depends only on the place it starts from, so walkers that meet stay together.
    ///
    /// In an interval, tame walkers start near 0, wild ones near t, and all jump forwards. Among
    /// residues they jump anywhere.
    pub(super) fn kangaroos(&self, equation: &Equation<'_>) -> Result<Vec<BigInt>> {
        let (members, rng) = (equation.members, &mut StdRng::seed_from_u64(0));
        let expected = Speed::walk_steps(equation.misses()).value();
        let packs = parallel::threads().min(expected as usize / 4096 + 1);
        let lanes = (expected as u64 / 4096 / packs as u64).clamp(1, MAX_LANES / 2) as usize * 2;
        let walkers = (packs * lanes) as f64;
        let mut draw = |wild: bool| -> Vec<BigInt> {
            match equation.unknowns {
                Unknowns::Interval { spread, .. } => {
                    let longest = (walkers * libm::sqrt(spread)) as u128 + 1;
                    vec![wild.into(), rng.gen_range(1..=longest).into()]
                }
                Unknowns::Residues { prime } => {
                    members.iter().map(|_| rng.gen_range(0..prime).into()).collect()
                }
            }
        };
        let points = |combinations: &[Vec<BigInt>]| -> Vec<_> {
            combinations.iter().map(|c| self.group.combination(c, members)).collect()
        };
        let jumps: Vec<_> = (0..JUMPS).map(|_| draw(false)).collect();
        let jump_points = points(&jumps);
        let pack = |_| {
            let starts: Vec<_> = (0..lanes).map(|lane| draw(lane % 2 == 1)).collect();
            let start_points = points(&starts);
            Pack {
                herd: self.group.herd(&start_points, &jump_points),
                keys: start_points.iter().map(|point| self.group.key(point)).collect(),
                trails: starts
                    .into_iter()
                    .map(|start| Trail { start, taken: [0; JUMPS], landmark: 0 })
                    .collect(),
                steps: 0,
            }
        };
        let mut packs: Vec<Pack<'_>> = (0..packs).map(pack).collect();

        let gap = ((expected / walkers / 64.0) as u64).next_power_of_two();
        let (round, mut traps) = (gap.clamp(4, 512), BTreeMap::new());
        let meter = self.budget.start(Stage::Kangaroos, expected as u64)?;
        loop {
            let sightings = parallel::map(&mut packs, &|pack| pack.run(round, gap, &jumps));
            for (pack, sightings) in packs.iter_mut().zip(sightings) {
                for (lane, key, coefficients) in sightings {
                    let Some(earlier) = traps.insert(key, coefficients) else { continue };
                    match equation.relation(self.group, &traps[&key], &earlier) {
                        Some(relation) => return Ok(relation),
                        // It only follows another walker, so push it off that trail.
                        None => pack.keys[lane] = rng.r#gen(),
                    }
                }
            }
            meter.advance(round * walkers as u64)?;
        }
    }
}

impl Pack<'_> {
    /// Takes some steps, and reports about one point in `gap`, as well as those on a cycle.
    fn run(&mut self, steps: u64, gap: u64, jumps: &[Vec<BigInt>]) -> Vec<Sighting> {
        let (mut choices, mut sightings) = (vec![0; self.keys.len()], Vec::new());
        for _ in 0..steps {
            for (choice, key) in choices.iter_mut().zip(&self.keys) {
                *choice = (key >> (64 - JUMPS.ilog2())) as u8;
            }
            self.herd.step(&choices, &mut self.keys);
            self.steps += 1;
            for (lane, (trail, &key)) in self.trails.iter_mut().zip(&self.keys).enumerate() {
                trail.taken[usize::from(choices[lane])] += 1;
                if key & (gap - 1) == 0 || key == trail.landmark {
                    sightings.push((lane, key, trail.coefficients(jumps)));
                }
                if self.steps.is_power_of_two() {
                    trail.landmark = key;
                }
            }
        }
        sightings
    }
}

impl Trail {
    fn coefficients(&self, jumps: &[Vec<BigInt>]) -> Vec<BigInt> {
        let travelled =
            |i: usize| jumps.iter().zip(self.taken).map(|(jump, n)| &jump[i] * n).sum::<BigInt>();
        self.start.iter().enumerate().map(|(i, start)| start + travelled(i)).collect()
    }
}
