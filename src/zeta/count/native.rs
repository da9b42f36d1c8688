//! Places of degree 1 over a prime field, in the backend's own arithmetic.

use alloc::vec;
use alloc::vec::Vec;
use core::marker::PhantomData;

use rand::SeedableRng;
use rand::rngs::StdRng;

use super::Tally;
use super::lanes::{Counter, Criterion, LANES, Lanes};
use super::orbits::Orbits;
use crate::group::Factored;
use crate::{Budget, Field, Result};

struct Native<F>(PhantomData<F>);

pub(super) fn tally<F: Field>(
    criterion: Criterion,
    inputs: &[Vec<F>],
    orbits: &Orbits,
    budget: &Budget,
) -> Result<Tally> {
    let (units, rng) = (orbits.field_size() - 1, &mut StdRng::seed_from_u64(0));
    let factored = Factored::new(&units.into(), budget)?;
    let is_primitive =
        |x: F| factored.factors().iter().all(|&(l, _)| !x.pow(units / l as u64).is_one());
    let mut gamma = F::zero();
    while gamma.is_zero() || !is_primitive(gamma) {
        gamma = F::random(rng);
    }
    let constant = |&value: &F| vec![value; LANES];
    let counter = Counter {
        field: Native(PhantomData),
        criterion,
        inputs: inputs.iter().map(|f| f.iter().map(constant).collect()).collect(),
        integers: [F::zero(), F::one(), F::from_u64(2), -F::one()].each_ref().map(constant),
        first_block: (0..LANES as u64).map(|i| gamma.pow(i)).collect(),
        stride: constant(&gamma.pow(LANES as u64)),
    };
    counter.tally(orbits, budget)
}

impl<F: Field> Lanes for Native<F> {
    type Block = Vec<F>;

    #[inline(never)]
    fn add(&self, target: &mut Vec<F>, other: &Vec<F>) {
        F::add_slice(target, other);
    }

    #[inline(never)]
    fn subtract(&self, target: &mut Vec<F>, other: &Vec<F>) {
        F::sub_slice(target, other);
    }

    #[inline(never)]
    fn times(&self, left: &Vec<F>, right: &Vec<F>) -> Vec<F> {
        left.iter().zip(right).map(|(&l, &r)| l * r).collect()
    }

    fn square(&self, block: &Vec<F>) -> Vec<F> {
        self.times(block, block)
    }

    fn cube(&self, block: &Vec<F>) -> Vec<F> {
        block.iter().map(|x| x.frobenius()).collect()
    }

    fn inverse(&self, block: &Vec<F>) -> Vec<F> {
        let mut inverses = block.clone();
        F::invert_slice(&mut inverses);
        inverses
    }

    #[inline(never)]
    fn equal(&self, left: &Vec<F>, right: &Vec<F>) -> u64 {
        left.iter().zip(right).rev().fold(0, |mask, (l, r)| mask << 1 | u64::from(l == r))
    }
}
