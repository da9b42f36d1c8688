//! Counting the places of GF(q)(x) of one degree k by how they split.
//!
//! A place is a Frobenius orbit of values of x in GF(qᵏ), and splits as the binary cubic form
//! factors at that value.

mod extension;
mod lanes;
mod native;
mod orbits;
mod sliced;
mod tables;
#[cfg(all(test, feature = "gf3", feature = "gfp"))]
mod tests;

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use num_traits::{Pow, ToPrimitive, Zero};

use super::plan::Profile;
use crate::budget::Cost;
use crate::ring::CubicForm;
use crate::ring::vector::multiple;
use crate::{Budget, Error, Field, PolyRing, Result, Splitting, poly};
use extension::BaseField;
use lanes::Criterion;
use orbits::Orbits;

/// GF(qᵏ) must have at most so many bits, which keeps products of digits exact in floats.
const MAX_BITS: u32 = 48;

/// How many places split in each way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Tally([u64; 5]);

impl Tally {
    pub(super) fn add(&mut self, splitting: Splitting, places: u64) {
        self.0[splitting as usize] += places;
    }

    /// The roots of the form at one value of x for each place, in an extension of its residue field.
    pub(super) fn roots(&self, extension: usize) -> u64 {
        use Splitting::*;
        let roots = |splitting: Splitting| {
            let degrees = splitting.signature().iter().map(|&(_, f)| f);
            let roots: usize = degrees.filter(|&f| extension.is_multiple_of(f)).sum();
            self.0[splitting as usize] * roots as u64
        };
        [TotallyRamified, PartiallyRamified, Split, PartiallySplit, Inert].map(roots).iter().sum()
    }
}

/// Beyond these sizes tables leave the caches, and in a prime field they save less.
fn uses_tables(size: f64, degree_over_p: usize) -> bool {
    size < if degree_over_p == 1 { 20_000.0 } else { tables::MAX_SIZE as f64 + 0.5 }
}

/// The cost of one degree.
pub(super) fn cost(profile: &Profile, degree: usize) -> Cost {
    let (size, digits) = (Cost::of(&profile.order).power(degree as f64), degree * profile.degree);
    let terms = 3.0 * profile.genus as f64 + 8.0;
    let square = digits as f64 * digits as f64;
    let place = match profile.characteristic.to_u64() {
        _ if uses_tables(size.value(), digits) => 5.0 * terms + size.bits() * degree as f64,
        _ if digits == 1 => (terms + 2.0 * size.bits()) * profile.product(),
        Some(2) => (terms + 2.0 * size.bits()) * square / 50.0,
        Some(3) => (terms + size.bits() / 2.0) * square / 30.0,
        Some(..=40) => (terms + 3.0 * size.bits()) * (square + 16.0) / 12.0,
        _ => (terms + 3.0 * size.bits()) * (square + 8.0) / 4.0,
    };
    size * (place / degree as f64)
}

/// The finite places of each of these degrees.
pub(super) fn tallies<R: PolyRing>(
    form: &CubicForm<R>,
    degrees: Range<usize>,
    budget: &Budget,
) -> Result<Vec<Tally>> {
    if Pow::pow(R::Field::order(), degrees.end - 1).bits() > MAX_BITS.into() {
        return Err(Error::TooLarge {
            what: "the bits of a field to count over",
            limit: MAX_BITS as usize,
        });
    }
    let base = base_field::<R>();
    let coefficients = form.coefficients().map(|f| digits(f, f.size()));
    let tally = |degree| {
        let orbits = Orbits::new(base.order(), degree);
        match uses_tables(orbits.field_size() as f64, degree * base.degree()) {
            true => tables::tally(&base, &coefficients, &orbits, budget),
            false => tally_by_powers(form, &base, &orbits, budget),
        }
    };
    degrees.map(tally).collect()
}

fn base_field<R: PolyRing>() -> BaseField {
    BaseField {
        p: R::Field::characteristic().to_u64().unwrap_or(0),
        top_power: digits(&R::constant(R::Field::generator().pow(R::Field::degree() as u64)), 1),
    }
}

/// The coordinates of each coefficient, one after another.
fn digits<R: PolyRing>(f: &R, size: usize) -> Vec<u64> {
    let coordinates = (0..size).flat_map(|i| f.coefficient(i).coordinates());
    coordinates.map(|digit| digit.to_u64().unwrap_or(0)).collect()
}

/// A criterion decides all but a few places in bulk. Those few are found by factoring.
fn tally_by_powers<R: PolyRing>(
    form: &CubicForm<R>,
    base: &BaseField,
    orbits: &Orbits,
    budget: &Budget,
) -> Result<Tally> {
    let (criterion, inputs, exceptions) = criterion(form);
    let mut tally = if orbits.field_size() == base.p {
        let inputs: Vec<Vec<R::Field>> =
            inputs.iter().map(|f| f.coefficients().collect()).collect();
        native::tally(criterion, &inputs, orbits, budget)?
    } else {
        let inputs: Vec<Vec<u64>> = inputs.iter().map(|f| digits(f, f.size())).collect();
        sliced::tally(base, criterion, &inputs, orbits, budget)?
    };
    // The orbits leave out x = 0.
    for (prime, _) in poly::factor(&exceptions.shifted_up(1)) {
        if prime.size() == orbits.degree + 1 {
            tally.add(form.splitting(&prime), 1);
        }
    }
    Ok(tally)
}

/// The criterion for a form, its inputs, and a nonzero polynomial whose roots it passes over.
fn criterion<R: PolyRing>(form: &CubicForm<R>) -> (Criterion, Vec<R>, R) {
    let CubicForm { a, b, c, d } = form;
    let (discriminant, [h, middle, _]) = (form.discriminant(), form.hessian());
    if R::Field::from_u64(3).is_zero() {
        return match b.is_zero() {
            true => (Criterion::Additive, vec![-a.times(c), a.square().times(d)], a.times(c)),
            false => {
                let exceptions = b.times(&discriminant);
                (Criterion::Reciprocal, vec![a.clone(), b.clone(), discriminant], exceptions)
            }
        };
    }
    // w = 3aθ + b is a root of w³ − 3Hw + G, and G² − 4H³ = −27a²·discriminant.
    let g = multiple(2, b.times(&h)) - multiple(3, a.times(&middle));
    if h.is_zero() {
        return (Criterion::Kummer, vec![g.clone()], g);
    }
    let exceptions = h.times(&g).times(a).times(&discriminant);
    (Criterion::Dickson, vec![h, g], exceptions)
}
