//! The regulator, fundamental units, and generators of principal ideals.
//!
//! A unit is a function whose divisor lies at infinity. So the units, up to constants, are the
//! relations in the Jacobian among the infinite places.

mod lattice;
mod power_product;

use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

pub use power_product::PowerProduct;

use crate::{Budget, Class, Curve, Divisor, Error, Ideal, Jacobian, PolyRing, Result};

impl<R: PolyRing> Curve<R> {
    /// The regulator R: the order of the group of classes of degree-zero divisors at infinity. It
    /// is 1 if the unit rank is 0.
    ///
    /// # Errors
    ///
    /// As [`Self::class_number`], which it needs unless the unit rank is 0.
    pub fn regulator(&self, budget: &Budget) -> Result<BigUint> {
        if self.unit_rank() == 0 {
            return Ok(1_u8.into());
        }
        let infinite = InfiniteClasses::new(self)?;
        Ok(infinite.jacobian.span(&infinite.classes, budget)?.order().into_parts().1)
    }

    /// The order of the maximal order's ideal class group: h·f/R, where f is the gcd of the degrees
    /// of the infinite places.
    ///
    /// # Errors
    ///
    /// As [`Self::class_number`].
    pub fn ideal_class_number(&self, budget: &Budget) -> Result<BigUint> {
        Ok(self.class_number(budget)? * self.infinite_places()[0].degree()
            / self.regulator(budget)?)
    }

    /// A basis of the maximal order's units modulo constants, with valuations at infinity as small
    /// as can be. None vanishes at the first infinite place.
    ///
    /// # Errors
    ///
    /// As [`Self::regulator`].
    pub fn fundamental_units(&self, budget: &Budget) -> Result<Vec<PowerProduct<R>>> {
        if self.unit_rank() == 0 {
            return Ok(Vec::new());
        }
        let infinite = InfiniteClasses::new(self)?;
        let mut relations = infinite.jacobian.span(&infinite.classes, budget)?.relations()?;
        lattice::reduce(&mut relations);
        relations
            .into_iter()
            .map(|relation| infinite.function(&self.zero_divisor(), relation))
            .collect()
    }
}

impl<R: PolyRing> Ideal<R> {
    /// A function that generates the ideal, or `None` if the ideal is not principal. Of all the
    /// generators, which differ by units, it is nearly the smallest.
    ///
    /// # Errors
    ///
    /// As [`Curve::regulator`], unless a generator is among the ideal's smallest functions.
    pub fn generator(&self, budget: &Budget) -> Result<Option<PowerProduct<R>>> {
        let (curve, divisor) = (self.curve(), self.divisor());
        let first = &curve.infinite_places()[0];
        let (multiple, remainder) = self.degree().div_rem(&(first.degree() as i64));
        if remainder != 0 {
            return Ok(None);
        }
        if curve.unit_rank() == 0 {
            return PowerProduct::with_divisor(
                &divisor.plus_multiple(-multiple, &first.divisor()),
                &[],
            );
        }

        // A divisor of degree at least 3g + 6 has the whole reduced basis among its sections.
        let fibres = self.degree().div_euclid(3) + curve.genus() as i64 + 3;
        let space = (-&divisor).plus_multiple(fibres, &curve.fibre_at_infinity()).functions();
        let norm = self.norm();
        let has_norm = |(top, bottom): (R, R)| (top.monic(), bottom) == norm;
        if let Some(f) = space.generators().find(|f| has_norm(f.norm())) {
            return PowerProduct::single(f.clone()).map(Some);
        }

        let infinite = InfiniteClasses::new(curve)?;
        // Spreading the poles evenly makes the shortest correction give the smallest generator.
        let (thirds, extra) = self.degree().div_mod_floor(&3);
        let spread = divisor.plus_multiple(-thirds, &curve.fibre_at_infinity());
        let start = spread.plus_multiple(-extra, &first.divisor());
        let span = infinite.jacobian.span(&infinite.classes, budget)?;
        let target = -infinite.jacobian.divisor_class(&start)?;
        let Some(mut coordinates) = span.coordinates(&target.member())? else { return Ok(None) };
        let mut relations = span.relations()?;
        lattice::reduce(&mut relations);
        lattice::reduce_modulo(&mut coordinates, &relations);
        infinite.function(&start, coordinates).map(Some)
    }
}

/// The divisors P − deg(P)·P₁ for the infinite places P after the first, with their classes.
struct InfiniteClasses<R: PolyRing> {
    jacobian: Jacobian<R>,
    divisors: Vec<Divisor<R>>,
    classes: Vec<Class<R>>,
}

impl<R: PolyRing> InfiniteClasses<R> {
    fn new(curve: &Curve<R>) -> Result<Self> {
        let (jacobian, places) = (curve.jacobian(), curve.infinite_places());
        let divisors: Vec<Divisor<R>> = (places[1..].iter())
            .map(|place| {
                place.divisor().plus_multiple(-(place.degree() as i64), &places[0].divisor())
            })
            .collect();
        let classes = divisors.iter().map(|d| jacobian.divisor_class(d)).collect::<Result<_>>()?;
        Ok(Self { jacobian, divisors, classes })
    }

    /// The function of a divisor that the group algorithms found to be principal.
    fn function(&self, start: &Divisor<R>, coordinates: Vec<BigInt>) -> Result<PowerProduct<R>> {
        let terms: Vec<_> = coordinates.into_iter().zip(self.divisors.iter().cloned()).collect();
        PowerProduct::with_divisor(start, &terms)?
            .ok_or(Error::Inconsistent("a relation among classes is not a principal divisor"))
    }
}
