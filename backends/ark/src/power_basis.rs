//! A basis 1, a, …, aⁿ⁻¹ of an arkworks field, whose own basis in a tower is not of that form.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::Any;
use core::iter::{repeat_with, successors};

use ark_ff::{FftField, Field};
use num_traits::Zero;
use rand::SeedableRng;
use rand::rngs::StdRng;
use spin::Once;

use crate::Error;
use crate::base::{add_scaled, check_arithmetic, uniform};

type Matrix<F> = Vec<Vec<<F as Field>::BasePrimeField>>;

pub(crate) struct PowerBasis<F: Field> {
    pub generator: F,
    /// Row i holds the coordinates of arkworks' i-th basis element.
    change: Matrix<F>,
}

/// A list of values, one for each type: Rust has no generic statics.
struct Entry {
    value: Box<dyn Any + Send + Sync>,
    next: Once<Box<Entry>>,
}

impl<F: Field> PowerBasis<F> {
    /// The basis, found once for each field.
    pub fn get() -> Result<&'static Self, Error> {
        static BASES: Once<Box<Entry>> = Once::new();
        let mut cell = &BASES;
        loop {
            let entry = cell.get().unwrap_or_else(|| {
                // Outside the cell, which a panic in the field would poison for every other.
                let value = Box::new(Self::find());
                cell.call_once(|| Box::new(Entry { value, next: Once::new() }))
            });
            if let Some(basis) = entry.value.downcast_ref::<Result<Self, Error>>() {
                return basis.as_ref().map_err(|&error| error);
            }
            cell = &entry.next;
        }
    }

    fn find() -> Result<Self, Error> {
        check_arithmetic::<F::BasePrimeField>()?;
        let n = F::extension_degree() as usize;
        let unit = |i| (0..n).map(move |j| F::BasePrimeField::from(i == j));
        let mut rng = StdRng::seed_from_u64(0);
        // At least half of a field's elements lie in no subfield.
        let random =
            repeat_with(|| F::from_base_prime_field_elems((0..n).map(|_| uniform(&mut rng))));
        let prime = (n == 1).then(|| F::from_base_prime_field(F::BasePrimeField::GENERATOR));
        let units = (1..n).filter_map(|i| F::from_base_prime_field_elems(unit(i)));
        let mut candidates = prime.into_iter().chain(units).chain(random.take(128).flatten());
        let basis = |generator| Some(Self { generator, change: invert_powers(F::ONE, generator)? });
        let basis = candidates.find_map(basis).ok_or(Error::Reducible)?;
        basis.check().map(|()| basis)
    }

    /// Rabin's test of the generator's minimal polynomial, as arkworks accepts any tower.
    fn check(&self) -> Result<(), Error> {
        let (a, n) = (self.generator, self.change.len());
        let frobenius = |x: &F| Some(x.pow(F::characteristic()));
        let conjugates: Vec<F> = successors(Some(a), frobenius).take(n + 1).collect();
        let is_unit = |d: usize| invert_powers(conjugates[d] - a, a).is_some();
        if conjugates[n] != a || !(1..n).filter(|&d| n.is_multiple_of(d)).all(is_unit) {
            return Err(Error::Reducible);
        }
        let agree = [1, n - 1].into_iter().all(|power| a.frobenius_map(power) == conjugates[power]);
        if agree { Ok(()) } else { Err(Error::FaultyFrobenius) }
    }

    pub fn coordinates(&self, x: F) -> Vec<F::BasePrimeField> {
        let mut sum = alloc::vec![Zero::zero(); self.change.len()];
        for (c, row) in x.to_base_prime_field_elements().zip(&self.change) {
            add_scaled(&mut sum, c, row);
        }
        sum
    }
}

/// The inverse of the matrix whose rows are `first`·aⁱ, by Gauss–Jordan elimination.
fn invert_powers<F: Field>(first: F, a: F) -> Option<Matrix<F>> {
    let n = F::extension_degree() as usize;
    let augmented = |(i, power): (usize, F)| {
        power.to_base_prime_field_elements().chain((0..n).map(|j| (i == j).into())).collect()
    };
    let powers = successors(Some(first), |&power| Some(power * a)).take(n);
    let mut rows: Matrix<F> = powers.enumerate().map(augmented).collect();
    for column in 0..n {
        let found = (column..n).find(|&i| !rows[i][column].is_zero())?;
        rows.swap(column, found);
        let unit = rows[column][column].inverse()?;
        let pivot: Vec<_> = rows[column].iter().map(|&c| c * unit).collect();
        for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
            let factor = -row[column];
            add_scaled(row, factor, &pivot);
        }
        rows[column] = pivot;
    }
    Some(rows.into_iter().map(|mut row| row.split_off(n)).collect())
}
