//! Lattice reduction: the loop of MinElement, and of Hess's Riemann-Roch algorithm.
//!
//! A row is a vector packed by [`PolyRing::interleave`], so its weight is its size, and its
//! heaviest column is that size modulo 3. A basis is reduced when its heaviest columns differ.

use core::mem::swap;

use num_traits::{Inv, One, Zero};

use crate::{Field, PolyRing};

/// A reduced basis of the span of the rows inserted so far.
pub(crate) struct Reduction<R: PolyRing> {
    /// For each column, the row that is heaviest there, or zero.
    rows: [R; 3],
    /// The inverses of their leading coefficients, or zero until one is needed.
    inverses: [R::Field; 3],
}

impl<R: PolyRing> Reduction<R> {
    pub(crate) fn new() -> Self {
        Self { rows: [R::zero(), R::zero(), R::zero()], inverses: [Zero::zero(); 3] }
    }

    /// The sum of the weights. Among lattices of rank 3 it grows with the determinant's degree.
    pub(crate) fn weight(&self) -> usize {
        self.rows.iter().map(R::size).sum()
    }

    /// Of two rows that are heaviest in the same column, reduces the heavier by the lighter, until
    /// the new row finds a free column or some row vanishes.
    pub(crate) fn insert(&mut self, mut row: R) {
        while !row.is_zero() {
            let column = row.size() % 3;
            let pivot = &mut self.rows[column];
            if pivot.is_zero() || pivot.size() > row.size() {
                swap(pivot, &mut row);
                self.inverses[column] = Zero::zero();
            } else if R::Field::INVERSE_COST > 4 && row.size() < 3 * R::Field::INVERSE_COST {
                self.cancel_by_scaling(&mut row);
            } else {
                if self.inverses[column].is_zero() {
                    self.inverses[column] = pivot.leading().inv().unwrap_or_else(Zero::zero);
                }
                let factor = -(row.leading() * self.inverses[column]);
                row.add_multiple(factor, row.size() - pivot.size(), pivot);
            }
        }
    }

    /// The basis of a lattice of rank 3.
    pub(crate) fn finish(self) -> ReducedBasis<R> {
        let mut columns = [0, 1, 2];
        for (i, j) in [(0, 1), (1, 2), (0, 1)] {
            if self.rows[columns[i]].size() > self.rows[columns[j]].size() {
                columns.swap(i, j);
            }
        }
        let mut inverses = [0, 1, 2].map(|column| self.rows[column].leading());
        if R::Field::INVERSE_COST > 4 {
            R::Field::invert_slice(&mut inverses);
        } else {
            inverses = inverses.map(|leading| leading.inv().unwrap_or(leading));
        }
        ReducedBasis { rows: self.rows, inverses, columns }
    }

    /// Cancels up to three leading terms without an inversion. The row is scaled by the pivots'
    /// leading coefficients instead, and looking ahead lets the steps share one scaling.
    fn cancel_by_scaling(&self, row: &mut R) {
        let mut steps = [(R::Field::zero(), 0, &self.rows[0]); 3];
        let (mut count, mut scale) = (0, R::Field::one());
        for size in (1..=row.size()).rev().take(6) {
            let (pivot, term) = (&self.rows[size % 3], row.coefficient(size - 1));
            if pivot.is_zero() || pivot.size() > size {
                if term.is_zero() { continue } else { break }
            }
            let mut rest = if count == 0 { term } else { scale * term };
            for (factor, shift, earlier) in &mut steps[..count] {
                if let Some(power) = (size - 1).checked_sub(*shift) {
                    rest -= *factor * earlier.coefficient(power);
                }
                *factor *= pivot.leading();
            }
            scale = if count == 0 { pivot.leading() } else { scale * pivot.leading() };
            steps[count] = (rest, size - pivot.size(), pivot);
            count += 1;
            if count == steps.len() {
                break;
            }
        }
        row.scale(scale);
        for &(factor, shift, pivot) in &steps[..count] {
            row.add_multiple(-factor, shift, pivot);
        }
    }
}

/// Three rows that are heaviest in different columns.
pub(crate) struct ReducedBasis<R: PolyRing> {
    /// By heaviest column.
    rows: [R; 3],
    inverses: [R::Field; 3],
    /// The columns in the order of their rows' weights.
    columns: [usize; 3],
}

impl<R: PolyRing> ReducedBasis<R> {
    pub(crate) fn new(rows: [R; 3]) -> Self {
        let mut reduction = Reduction::new();
        rows.into_iter().for_each(|row| reduction.insert(row));
        reduction.finish()
    }

    /// The rows by weight. The first is the lightest nonzero vector of the lattice.
    pub(crate) fn row(&self, index: usize) -> &R {
        &self.rows[self.columns[index]]
    }

    /// The coordinates of a vector of the lattice, by long division. Its terms below the leading
    /// one of the first row play no part, and may be wrong.
    pub(crate) fn coordinates(&self, mut vector: R) -> [R; 3] {
        let floor = self.row(0).size() - 1;
        // The quotients, packed like the rows and placed at the weights that they cancel.
        let (mut quotients, one) = (R::zero(), R::one());
        loop {
            let (size, column) = (vector.size(), vector.size() % 3);
            let Some(shift) = size.checked_sub(self.rows[column].size()) else { break };
            let factor = vector.leading() * self.inverses[column];
            vector.add_multiple_above(-factor, shift, &self.rows[column], floor);
            quotients.add_multiple(factor, size - 1 - floor, &one);
        }
        let quotient = |index: usize| quotients.every_third(self.row(index).size() - 1 - floor);
        [quotient(0), quotient(1), quotient(2)]
    }
}
