//! Lattice reduction: the loop of MinElement, and of Hess's Riemann-Roch algorithm.
//!
//! A row is a vector packed by [`PolyRing::interleave`], so its weight is its size, and its
//! heaviest column is that size modulo 3. A basis is reduced when its heaviest columns differ.

use core::mem::swap;

use num_traits::{Inv, Zero};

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
        ReducedBasis::new(self.rows)
    }
}

/// Three rows that are heaviest in different columns.
pub(crate) struct ReducedBasis<R: PolyRing> {
    rows: [R; 3],
    /// The inverses of their leading coefficients.
    inverses: [R::Field; 3],
    by_weight: [usize; 3],
    by_column: [usize; 3],
}

impl<R: PolyRing> ReducedBasis<R> {
    /// Takes rows that are already reduced.
    pub(crate) fn new(rows: [R; 3]) -> Self {
        let (mut by_weight, mut by_column) = ([0; 3], [0; 3]);
        for (i, row) in rows.iter().enumerate() {
            by_weight[rows.iter().filter(|other| other.size() < row.size()).count()] = i;
            by_column[row.size() % 3] = i;
        }
        let mut inverses = rows.each_ref().map(R::leading);
        // Sharing one inversion among three costs six products.
        if R::Field::INVERSE_COST > 3 {
            R::Field::invert_slice(&mut inverses);
        } else {
            inverses = inverses.map(|leading| leading.inv().unwrap_or(leading));
        }
        Self { rows, inverses, by_weight, by_column }
    }

    /// Reduces three independent rows.
    pub(crate) fn reducing(rows: [R; 3]) -> Self {
        let mut reduction = Reduction::new();
        rows.into_iter().for_each(|row| reduction.insert(row));
        reduction.finish()
    }

    /// The rows in ascending weight. The first is the lightest nonzero vector of the lattice.
    pub(crate) fn row(&self, index: usize) -> &R {
        &self.rows[self.by_weight[index]]
    }

    /// The degree of the first row.
    pub(crate) fn floor(&self) -> usize {
        self.row(0).size() - 1
    }

    /// The degree of a row, less the greatest multiple of 3 below all of them.
    pub(crate) fn offset(&self, index: usize) -> usize {
        self.row(index).size() - 1 - self.floor() / 3 * 3
    }

    /// The coordinates of a vector of the lattice, by long division, packed by the rows'
    /// [offsets](Self::offset). Its terms below the [floor](Self::floor) play no part, and may be wrong.
    pub(crate) fn packed_coordinates(&self, mut vector: R) -> R {
        let (floor, mut coordinates) = (self.floor(), R::zero());
        loop {
            let (size, i) = (vector.size(), self.by_column[vector.size() % 3]);
            let Some(shift) = size.checked_sub(self.rows[i].size()) else { return coordinates };
            let factor = vector.leading() * self.inverses[i];
            vector.add_multiple_above(-factor, shift, &self.rows[i], floor);
            coordinates.add_term(factor, size - 1 - floor / 3 * 3);
        }
    }
}
