//! Lattice reduction: the loop of MinElement, and of Hess's Riemann-Roch algorithm.
//!
//! A row is a vector packed by [`PolyRing::interleave`], so its weight is its degree, and its
//! heaviest column is that degree modulo 3.

use core::mem::swap;

use num_traits::{Inv, One};

use crate::{Field, PolyRing};

/// Reduces three independent rows until their heaviest columns differ, and sorts them by weight.
/// The first is then the lightest nonzero vector of the lattice.
pub(crate) fn reduce<R: PolyRing>(rows: &mut [R; 3]) {
    let mut pivots: [Option<Pivot<'_, R>>; 3] = [None, None, None];
    for mut row in rows.iter_mut() {
        loop {
            let Some(pivot) = &mut pivots[row.size() % 3] else {
                let column = row.size() % 3;
                pivots[column] = Some(Pivot::new(row));
                break;
            };
            if pivot.row.size() > row.size() {
                swap(&mut pivot.row, &mut row);
                pivot.inverse = inverse_of_leading(pivot.row);
            }
            let factor = -(row.leading() * pivot.inverse);
            row.add_multiple(factor, row.size() - pivot.row.size(), pivot.row);
        }
    }
    for (i, j) in [(0, 1), (1, 2), (0, 1)] {
        if rows[i].size() > rows[j].size() {
            rows.swap(i, j);
        }
    }
}

/// The lightest row so far that is heaviest in some column.
struct Pivot<'a, R: PolyRing> {
    row: &'a mut R,
    inverse: R::Field,
}

impl<'a, R: PolyRing> Pivot<'a, R> {
    fn new(row: &'a mut R) -> Self {
        Self { inverse: inverse_of_leading(row), row }
    }
}

fn inverse_of_leading<R: PolyRing>(row: &R) -> R::Field {
    let leading = row.leading();
    if leading.is_one() { leading } else { leading.inv().unwrap_or(leading) }
}

/// Division by the rows of a reduced basis.
pub(crate) struct Divider<'a, R: PolyRing> {
    rows: &'a [R; 3],
    inverses: [R::Field; 3],
    /// Which row is heaviest in each column.
    row_of_column: [usize; 3],
}

impl<'a, R: PolyRing> Divider<'a, R> {
    pub(crate) fn new(rows: &'a [R; 3]) -> Self {
        let mut inverses = rows.each_ref().map(R::leading);
        R::Field::invert_slice(&mut inverses);
        let mut row_of_column = [0; 3];
        rows.iter().enumerate().for_each(|(i, row)| row_of_column[row.size() % 3] = i);
        Self { rows, inverses, row_of_column }
    }

    /// The coordinates of a vector of the lattice. Its terms below the weight of the first row
    /// play no part, and may be wrong.
    pub(crate) fn coordinates(&self, mut vector: R) -> [R; 3] {
        let (floor, one) = (self.rows[0].size() - 1, R::one());
        let mut coordinates = [R::zero(), R::zero(), R::zero()];
        loop {
            let i = self.row_of_column[vector.size() % 3];
            let Some(shift) = vector.size().checked_sub(self.rows[i].size()) else {
                return coordinates;
            };
            let factor = vector.leading() * self.inverses[i];
            vector.add_multiple_above(-factor, shift, &self.rows[i], floor);
            coordinates[i].add_multiple(factor, shift / 3, &one);
        }
    }
}
