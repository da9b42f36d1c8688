//! Splitting 64 values of x at once in a field too large for tables, by one fixed exponentiation.

use alloc::vec::Vec;
use core::ops::Range;

use super::Tally;
use super::orbits::Orbits;
use crate::Splitting::{Inert, PartiallySplit, Split};
use crate::{Budget, Result};

pub(super) const LANES: usize = 64;

/// GF(Q), acting on blocks of [`LANES`] elements.
pub(super) trait Lanes: Sync {
    type Block: Clone + Sync;

    fn add(&self, target: &mut Self::Block, other: &Self::Block);

    fn subtract(&self, target: &mut Self::Block, other: &Self::Block);

    fn times(&self, left: &Self::Block, right: &Self::Block) -> Self::Block;

    fn square(&self, block: &Self::Block) -> Self::Block;

    /// Only asked for in characteristic 3.
    fn cube(&self, block: &Self::Block) -> Self::Block;

    /// The inverses of the nonzero lanes.
    fn inverse(&self, block: &Self::Block) -> Self::Block;

    /// A bit for each lane in which the two agree.
    fn equal(&self, left: &Self::Block, right: &Self::Block) -> u64;

    /// For a positive exponent.
    fn power(&self, block: &Self::Block, exponent: u64) -> Self::Block {
        (0..exponent.ilog2()).rev().fold(block.clone(), |power, bit| {
            let square = self.square(&power);
            if exponent >> bit & 1 == 1 { self.times(&square, block) } else { square }
        })
    }
}

/// How to split a cubic, from the values of a few polynomials in x.
#[derive(Clone, Copy)]
pub(super) enum Criterion {
    /// z³ − Az + B in characteristic 3, from A ≠ 0 and B.
    Additive,
    /// The same with A = b²Δ and B = −aΔ², from a, b and Δ.
    Reciprocal,
    /// w³ + G, from G ≠ 0.
    Kummer,
    /// w³ − 3Hw + G outside characteristic 3, from H and G, where HG(G² − 4H³) ≠ 0.
    Dickson,
}

/// A curve over a field in lanes. Constants fill a whole block.
pub(super) struct Counter<L: Lanes> {
    pub(super) field: L,
    pub(super) criterion: Criterion,
    /// The coefficients of the criterion's inputs, constant first.
    pub(super) inputs: Vec<Vec<L::Block>>,
    /// 0, 1, 2 and −1.
    pub(super) integers: [L::Block; 4],
    /// 1, γ, …, γ⁶³ for a primitive γ.
    pub(super) first_block: L::Block,
    /// The constant γ⁶⁴.
    pub(super) stride: L::Block,
}

impl<L: Lanes> Counter<L> {
    /// The places among the orbits that the criterion decides.
    pub(super) fn tally(&self, orbits: &Orbits, budget: &Budget) -> Result<Tally> {
        let (field, size) = (&self.field, orbits.field_size());
        let squares = core::iter::successors(Some(self.stride.clone()), |s| Some(field.square(s)));
        let strides: Vec<L::Block> = squares.take(size.ilog2() as usize).collect();
        orbits.tally(1 << 16, budget, &|runs| {
            let (mut tally, mut x, mut position) = (Tally::default(), self.first_block.clone(), 0);
            for_each_block(runs, &mut |block, mask| {
                let gap = block - position;
                for (_, stride) in strides.iter().enumerate().filter(|(bit, _)| gap >> bit & 1 == 1)
                {
                    x = field.times(&x, stride);
                }
                position = block;
                let [decided, split, inert] = self.classify(&x, size).map(|lanes| lanes & mask);
                let count = |lanes: u64| (lanes & decided).count_ones().into();
                tally.add(Split, count(split));
                tally.add(Inert, count(inert));
                tally.add(PartiallySplit, count(!split & !inert));
            });
            tally
        })
    }

    /// The lanes where the criterion applies, where it says split, and where it says inert.
    fn classify(&self, x: &L::Block, size: u64) -> [u64; 3] {
        let (field, [zero, one, ..]) = (&self.field, &self.integers);
        let input = |i: usize| {
            let mut coefficients = self.inputs[i].iter().rev();
            let leading = coefficients.next().unwrap_or(zero).clone();
            coefficients.fold(leading, |sum, coefficient| {
                let mut sum = field.times(&sum, x);
                field.add(&mut sum, coefficient);
                sum
            })
        };
        match self.criterion {
            Criterion::Additive => self.additive(&input(0), &input(1), size),
            Criterion::Reciprocal => {
                // The sign of B is that of z, and changes nothing.
                let delta = input(2);
                let constant = field.times(&input(0), &field.square(&delta));
                self.additive(&field.times(&field.square(&input(1)), &delta), &constant, size)
            }
            Criterion::Kummer if size % 3 == 2 => [!field.equal(&input(0), zero), 0, 0],
            Criterion::Kummer => {
                let character = field.power(&input(0), size / 3);
                let cubes = field.equal(&character, one);
                [!field.equal(&character, zero), cubes, !cubes]
            }
            Criterion::Dickson => self.dickson(&input(0), &input(1), size),
        }
    }

    /// Modulo z³ − Az + B, z^Q is αz + β with α = ±1. It fixes one root, all three, or none.
    fn additive(&self, a: &L::Block, b: &L::Block, size: u64) -> [u64; 3] {
        let (field, [zero, one, ..]) = (&self.field, &self.integers);
        // The composite of two such maps, each as α and −β. The second is for n cubings.
        let compose = |mut outer: [L::Block; 2], [alpha, minus_beta]: &[L::Block; 2], n: u32| {
            (0..n).for_each(|_| outer = outer.each_ref().map(|block| field.cube(block)));
            let [factor, mut constant] = outer;
            field.add(&mut constant, &field.times(&factor, minus_beta));
            [field.times(&factor, alpha), constant]
        };
        let (once, degree) = ([a.clone(), b.clone()], size.ilog(3));
        let [alpha, minus_beta] = (0..degree.ilog2()).rev().fold(once.clone(), |map, bit| {
            let doubled = compose(map.clone(), &map, degree >> (bit + 1));
            if degree >> bit & 1 == 1 { compose(doubled, &once, 1) } else { doubled }
        });
        let (shifts, fixed) = (field.equal(&alpha, one), field.equal(&minus_beta, zero));
        [!field.equal(a, zero), shifts & fixed, shifts & !fixed]
    }

    /// Let u + 1/u = G²/H³ − 2, and m = (Q ± 1)/3. The cubic splits if uᵐ = 1, and is inert if uᵐ is
    /// another cube root of 1. The Lucas sequence Vₙ = uⁿ + u⁻ⁿ tells, in two products a bit.
    fn dickson(&self, h: &L::Block, g: &L::Block, size: u64) -> [u64; 3] {
        let (field, [zero, _, two, minus_one]) = (&self.field, &self.integers);
        let minus = |mut block: L::Block, other: &L::Block| {
            field.subtract(&mut block, other);
            block
        };
        let ratio =
            field.times(&field.square(g), &field.inverse(&field.times(&field.square(h), h)));
        let (trace, m) = (minus(ratio.clone(), two), (size + 1) / 3);
        let exceptions =
            field.equal(h, zero) | field.equal(&ratio, zero) | field.equal(&trace, two);
        let mut pair = [two.clone(), trace.clone()];
        for bit in (0..=m.ilog2()).rev().map(|i| (m >> i & 1) as usize) {
            pair[1 - bit] = minus(field.times(&pair[0], &pair[1]), &trace);
            pair[bit] = minus(field.square(&pair[bit]), two);
        }
        [!exceptions, field.equal(&pair[0], two), field.equal(&pair[0], minus_one)]
    }
}

/// Cuts ascending runs into blocks, each given by its number and a mask of its lanes.
fn for_each_block(runs: &mut dyn Iterator<Item = Range<u64>>, visit: &mut dyn FnMut(u64, u64)) {
    let (lanes, mut current, mut mask) = (LANES as u64, 0, 0);
    for mut run in runs {
        while !run.is_empty() {
            let (block, first) = (run.start / lanes, run.start % lanes);
            if block != current && mask != 0 {
                visit(current, core::mem::take(&mut mask));
            }
            let length = (run.end - run.start).min(lanes - first);
            (current, run.start) = (block, run.start + length);
            mask |= u64::MAX >> (lanes - length) << first;
        }
    }
    visit(current, mask);
}
