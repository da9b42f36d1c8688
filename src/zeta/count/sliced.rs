//! GF(pᵈ) with each coordinate of 64 elements side by side, so that one word operation serves many.

use alloc::vec;
use alloc::vec::Vec;
use core::array;

use num_traits::{ConstZero, FromPrimitive, NumAssign};

use super::Tally;
use super::extension::{BaseField, Extension};
use super::lanes::{Counter, Criterion, LANES, Lanes};
use super::orbits::Orbits;
use crate::{Budget, Result};

/// 64 elements of GF(p).
trait Plane: Copy + Sync {
    const ZERO: Self;

    fn new(digit: impl Fn(usize) -> u64) -> Self;

    /// Adds a product, perhaps without reducing it.
    fn add_product(&mut self, left: &Self, right: &Self);

    fn add(&mut self, other: &Self);

    fn subtract(&mut self, other: &Self);

    fn reduce(&mut self, _p: u64) {}

    /// A bit for each nonzero lane of a reduced plane.
    fn support(&self) -> u64;
}

/// GF(2).
impl Plane for u64 {
    const ZERO: Self = 0;

    fn new(digit: impl Fn(usize) -> u64) -> Self {
        (0..LANES).map(|lane| digit(lane) << lane).sum()
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        *self ^= left & right;
    }

    fn add(&mut self, other: &Self) {
        *self ^= other;
    }

    fn subtract(&mut self, other: &Self) {
        *self ^= other;
    }

    fn support(&self) -> u64 {
        *self
    }
}

/// GF(3), as the nonzero lanes and the negative ones. The sum is that of Boothby and Bradshaw.
#[derive(Clone, Copy)]
struct Trits(u64, u64);

impl Plane for Trits {
    const ZERO: Self = Self(0, 0);

    fn new(digit: impl Fn(usize) -> u64) -> Self {
        Self(Plane::new(|lane| digit(lane).min(1)), Plane::new(|lane| digit(lane) >> 1))
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        let nonzero = left.0 & right.0;
        self.add(&Self(nonzero, (left.1 ^ right.1) & nonzero));
    }

    #[inline]
    fn add(&mut self, other: &Self) {
        let (u, v) = (self.0 ^ other.1, self.1 ^ other.0);
        *self = Self((u ^ self.1) | (v ^ other.1), u & v);
    }

    fn subtract(&mut self, other: &Self) {
        self.add(&Self(other.0, other.0 ^ other.1));
    }

    fn support(&self) -> u64 {
        self.0
    }
}

/// An integer in a type that every processor multiplies in vectors.
///
/// A product is reduced to within ±3p/4, and at most one sum follows before the next. So the
/// coordinates of a product in GF(pᵈ) stay below 4dp², which the type must hold exactly.
trait Digit: Copy + Sync + NumAssign + ConstZero + FromPrimitive {
    /// The function that reduces modulo p.
    fn reducer(p: u64) -> impl Fn(Self) -> Self;
}

impl Digit for i16 {
    #[inline]
    fn reducer(p: u64) -> impl Fn(Self) -> Self {
        let (inverse, p) = (((0x1_0000 + p as u32 / 2) / p as u32) as Self, p as Self);
        move |x| x - ((i32::from(x + p / 2) * i32::from(inverse)) >> 16) as Self * p
    }
}

impl Digit for f64 {
    #[inline]
    fn reducer(p: u64) -> impl Fn(Self) -> Self {
        // Adding this pushes the fraction out of the mantissa.
        const ROUNDER: f64 = (3_u64 << 51) as f64;
        let (inverse, p) = (1.0 / p as f64, p as f64);
        move |x| x - (x * inverse + ROUNDER - ROUNDER) * p
    }
}

/// Any other GF(p).
impl<D: Digit> Plane for [D; LANES] {
    const ZERO: Self = [D::ZERO; LANES];

    fn new(digit: impl Fn(usize) -> u64) -> Self {
        array::from_fn(|lane| D::from_u64(digit(lane)).unwrap_or(D::ZERO))
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        for lane in 0..LANES {
            self[lane] += left[lane] * right[lane];
        }
    }

    fn add(&mut self, other: &Self) {
        self.iter_mut().zip(other).for_each(|(x, &y)| *x += y);
    }

    fn subtract(&mut self, other: &Self) {
        self.iter_mut().zip(other).for_each(|(x, &y)| *x -= y);
    }

    #[inline]
    fn reduce(&mut self, p: u64) {
        let reduce = D::reducer(p);
        self.iter_mut().for_each(|x| *x = reduce(*x));
    }

    fn support(&self) -> u64 {
        Plane::new(|lane| (!self[lane].is_zero()).into())
    }
}

struct Sliced<P> {
    p: u64,
    degree: usize,
    taps: Vec<(usize, P)>,
}

/// The places outside a prime field that the criterion decides, given the digits of its inputs.
pub(super) fn tally(
    base: &BaseField,
    criterion: Criterion,
    inputs: &[Vec<u64>],
    orbits: &Orbits,
    budget: &Budget,
) -> Result<Tally> {
    let model = match orbits.degree {
        1 => Extension::of_base(base, budget)?,
        degree => Extension::new(base.p, base.degree() * degree, budget)?,
    };
    match base.p {
        2 => counter::<u64>(&model, base, criterion, inputs).tally(orbits, budget),
        3 => counter::<Trits>(&model, base, criterion, inputs).tally(orbits, budget),
        p if 4 * model.degree as u64 * p * p < 32_000 => {
            counter::<[i16; LANES]>(&model, base, criterion, inputs).tally(orbits, budget)
        }
        _ => counter::<[f64; LANES]>(&model, base, criterion, inputs).tally(orbits, budget),
    }
}

fn counter<P: Plane>(
    model: &Extension,
    base: &BaseField,
    criterion: Criterion,
    inputs: &[Vec<u64>],
) -> Counter<Sliced<P>> {
    let (p, degree, generator) = (model.p, model.degree, model.embedding(base));
    let constant = |digits: Vec<u64>| digits.into_iter().map(|digit| P::new(|_| digit)).collect();
    let input = |digits: &Vec<u64>| {
        digits
            .chunks(base.degree())
            .map(|digits| constant(model.evaluate(digits, &generator)))
            .collect()
    };
    let powers: Vec<_> = (0..LANES as u64).map(|i| model.power_of_gamma(i)).collect();
    let taps = model.taps.iter().map(|&(i, tap)| (i, P::new(|_| tap))).collect();
    Counter {
        field: Sliced { p, degree, taps },
        criterion,
        inputs: inputs.iter().map(input).collect(),
        integers: [0, 1, 2, p - 1].map(|n| constant(model.constant(n % p))),
        first_block: (0..degree).map(|i| P::new(|lane| powers[lane][i])).collect(),
        stride: constant(model.power_of_gamma(LANES as u64)),
    }
}

impl<P: Plane> Sliced<P> {
    fn reduced(&self, mut planes: Vec<P>) -> Vec<P> {
        for shift in (0..planes.len() - self.degree).rev() {
            let (low, high) = planes.split_at_mut(shift + self.degree);
            high[0].reduce(self.p);
            self.taps.iter().for_each(|(i, tap)| low[shift + i].add_product(&high[0], tap));
        }
        planes.truncate(self.degree);
        planes.iter_mut().for_each(|plane| plane.reduce(self.p));
        planes
    }

    /// The p-th power, which only spreads the coordinates. For small p that beats a product.
    fn frobenius(&self, block: &[P]) -> Vec<P> {
        let mut spread = vec![P::ZERO; (self.degree - 1) * self.p as usize + 1];
        spread.iter_mut().step_by(self.p as usize).zip(block).for_each(|(to, from)| *to = *from);
        self.reduced(spread)
    }
}

impl<P: Plane> Lanes for Sliced<P> {
    type Block = Vec<P>;

    fn add(&self, target: &mut Vec<P>, other: &Vec<P>) {
        target.iter_mut().zip(other).for_each(|(plane, other)| plane.add(other));
    }

    fn subtract(&self, target: &mut Vec<P>, other: &Vec<P>) {
        target.iter_mut().zip(other).for_each(|(plane, other)| plane.subtract(other));
    }

    fn times(&self, left: &Vec<P>, right: &Vec<P>) -> Vec<P> {
        let mut product = vec![P::ZERO; 2 * self.degree - 1];
        for (i, left) in left.iter().enumerate() {
            add_multiple(&mut product[i..], left, right);
        }
        self.reduced(product)
    }

    fn square(&self, block: &Vec<P>) -> Vec<P> {
        if self.p == 2 {
            return self.frobenius(block);
        }
        let mut square = vec![P::ZERO; 2 * self.degree - 1];
        for (i, plane) in block.iter().enumerate() {
            square[2 * i].add_product(plane, plane);
            let mut twice = *plane;
            twice.add(plane);
            add_multiple(&mut square[2 * i + 1..], &twice, &block[i + 1..]);
        }
        self.reduced(square)
    }

    fn cube(&self, block: &Vec<P>) -> Vec<P> {
        self.frobenius(block)
    }

    fn inverse(&self, block: &Vec<P>) -> Vec<P> {
        self.power(block, self.p.pow(self.degree as u32) - 2)
    }

    fn equal(&self, left: &Vec<P>, right: &Vec<P>) -> u64 {
        let mut difference = left.clone();
        self.subtract(&mut difference, right);
        !self.reduced(difference).iter().fold(0, |support, plane| support | plane.support())
    }
}

// Out of line, the compiler knows that the slices do not overlap, and vectorises.
#[inline(never)]
fn add_multiple<P: Plane>(target: &mut [P], factor: &P, source: &[P]) {
    target.iter_mut().zip(source).for_each(|(sum, plane)| sum.add_product(factor, plane));
}
