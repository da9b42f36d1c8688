//! Listing a box of linear combinations by batched additions.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::BigInt;

use super::{AnyGroup, Member};

/// Batches of this size hide the shared inversion, and keep enough table reads in flight.
pub(super) const MAX_LANES: u64 = 128;

/// The multiples 0, `weight`, 2·`weight`, … of one member.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub(super) member: usize,
    pub(super) weight: u128,
    pub(super) count: u64,
}

/// An origin plus every sum of one multiple from each axis, and perhaps a few beyond their ends.
///
/// The points are numbered with the first axis running fastest, and cut into rows of equal length.
/// One jump takes a whole row to the next.
pub(super) struct Grid<'a> {
    group: &'a dyn AnyGroup,
    members: &'a [Member],
    origin: Vec<BigInt>,
    axes: Vec<Axis>,
    /// How many axes lie within a row.
    inner: usize,
    first_row: Vec<Member>,
    /// For each outer axis, the jump that advances it and rewinds those before it.
    carries: Vec<Member>,
}

impl<'a> Grid<'a> {
    pub(super) fn new(
        group: &'a dyn AnyGroup,
        members: &'a [Member],
        origin: Vec<BigInt>,
        mut axes: Vec<Axis>,
        max_lanes: u64,
    ) -> Self {
        let (mut inner, mut room) = (0, max_lanes);
        while let Some(axis) = axes.get(inner).filter(|axis| axis.count <= room) {
            (inner, room) = (inner + 1, room / axis.count);
        }
        // With this much room, rounding up adds less than a quarter to the grid.
        if let Some(&axis) = axes.get(inner).filter(|_| room >= 8) {
            let rows = axis.count.div_ceil(room);
            let lanes = axis.count.div_ceil(rows);
            axes[inner].count = lanes;
            inner += 1;
            axes.insert(
                inner,
                Axis { weight: axis.weight * u128::from(lanes), count: rows, ..axis },
            );
        }

        let mut first_row = vec![group.combination(&origin, members)];
        for axis in &axes[..inner] {
            let step = group.combination(&[axis.weight.into()], &members[axis.member..]);
            for i in 0..first_row.len() * (axis.count as usize - 1) {
                first_row.push(group.sum(&first_row[i], &step));
            }
        }
        let (mut carries, mut jump) = (Vec::new(), vec![BigInt::ZERO; members.len()]);
        for axis in &axes[inner..] {
            jump[axis.member] += axis.weight;
            carries.push(group.combination(&jump, members));
            jump[axis.member] -= BigInt::from(axis.weight) * axis.count;
        }
        Self { group, members, origin, axes, inner, first_row, carries }
    }

    pub(super) fn lanes(&self) -> u64 {
        self.first_row.len() as u64
    }

    pub(super) fn rows(&self) -> u64 {
        self.axes[self.inner..].iter().fold(1, |rows, axis| rows.saturating_mul(axis.count))
    }

    /// The coefficients of the point with that number.
    pub(super) fn coefficients(&self, point: u64) -> Vec<BigInt> {
        advanced(self.origin.clone(), &self.axes, point)
    }

    /// Shows `visit` the first number and the keys of each row, until it finds something.
    pub(super) fn scan<T>(
        &self,
        rows: Range<u64>,
        mut visit: impl FnMut(u64, &[u64]) -> Option<T>,
    ) -> Option<T> {
        let (outer, lanes) = (&self.axes[self.inner..], self.first_row.len());
        let offset = advanced(vec![BigInt::ZERO; self.members.len()], outer, rows.start);
        let mut jumps = self.carries.clone();
        jumps.push(self.group.combination(&offset, self.members));
        let mut herd = self.group.herd(&self.first_row, &jumps);
        let (mut choices, mut keys) = (vec![outer.len() as u8; lanes], vec![0; lanes]);
        rows.into_iter().find_map(|row| {
            herd.step(&choices, &mut keys);
            let carry = digits(outer, row + 1).position(|digit| digit > 0);
            choices.fill(carry.unwrap_or(0) as u8);
            visit(row * lanes as u64, &keys)
        })
    }
}

fn digits(axes: &[Axis], mut number: u64) -> impl Iterator<Item = u64> {
    axes.iter().map(move |axis| {
        let digit = number % axis.count;
        number /= axis.count;
        digit
    })
}

fn advanced(mut coefficients: Vec<BigInt>, axes: &[Axis], number: u64) -> Vec<BigInt> {
    for (axis, digit) in axes.iter().zip(digits(axes, number)) {
        coefficients[axis.member] += BigInt::from(axis.weight) * digit;
    }
    coefficients
}
