//! Places, valuations and factoring.

use alloc::vec::Vec;

use super::Ideal;
use crate::curve::monic_prime;
use crate::order::PlaceType;
use crate::ring::{CubicForm, Prime, Vector, hermite, vector};
use crate::{Curve, Element, Error, PolyRing, Result, limits, poly};

/// A place of the function field: a prime ideal of the maximal order, or a place above infinity.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place<R: PolyRing> {
    curve: Curve<R>,
    /// For an infinite place, a prime above t in the chart at infinity.
    prime: Prime<R>,
    infinite_index: Option<usize>,
}

impl<R: PolyRing> Curve<R> {
    /// The places above an irreducible polynomial, sorted by ramification index, then by residue
    /// degree, then by basis.
    ///
    /// # Errors
    ///
    /// As [`Self::splitting`].
    pub fn places_above(&self, prime: &R) -> Result<Vec<Place<R>>> {
        Ok(self.places_above_prime(&monic_prime(prime)?))
    }

    /// The one, two or three places above infinity, sorted by ramification index and then by residue
    /// degree. Three places are sorted by their expansions of y in falling powers of x: by the first
    /// coefficient that differs, in the order of [`Field::from_index`](crate::Field::from_index).
    pub fn infinite_places(&self) -> Vec<Place<R>> {
        let place =
            |(index, prime)| Place { curve: self.clone(), prime, infinite_index: Some(index) };
        self.infinite_primes().iter().cloned().enumerate().map(place).collect()
    }

    /// Every place of a degree, lazily: the infinite ones, then the finite ones by residue degree
    /// and by the polynomial below them.
    pub fn places_of_degree(&self, degree: usize) -> impl Iterator<Item = Place<R>> + use<R> {
        let curve = self.clone();
        let finite = (1..=3)
            .filter(move |&f| degree.is_multiple_of(f))
            .flat_map(move |f| poly::irreducibles(degree / f))
            .flat_map(move |prime| curve.places_above_prime(&prime));
        self.infinite_places()
            .into_iter()
            .chain(finite)
            .filter(move |place| place.degree() == degree)
    }

    /// The product of powers of places. Powers above one polynomial are combined by the formulas of
    /// the paper's section 7.
    ///
    /// # Errors
    ///
    /// [`Error::InfinitePlace`], [`Error::DifferentCurves`], and [`Error::TooLarge`] beyond the
    /// [`limits`].
    pub fn ideal_from_factors(&self, factors: &[(Place<R>, i64)]) -> Result<Ideal<R>> {
        let mut height = 0;
        for (place, exponent) in factors {
            self.check_same(&place.curve)?;
            let below = place.below().ok_or(Error::InfinitePlace)?;
            height += (below.size() - 1) as u128 * u128::from(exponent.unsigned_abs());
            limits::check_degree("the degree of a product of places", height)?;
        }
        let mut sorted: Vec<(&Prime<R>, i64)> =
            factors.iter().map(|(p, e)| (&p.prime, *e)).collect();
        sorted.sort_by(|(p, _), (q, _)| p.basis.compare(&q.basis));
        let mut product = self.unit_ideal();
        for fibre in sorted.chunk_by(|(p, _), (q, _)| p.basis.minimum() == q.basis.minimum()) {
            let part = |sign: i64| {
                let powers: Vec<(&Prime<R>, usize)> = (fibre.chunk_by(|(p, _), (q, _)| p == q))
                    .map(|same| (same[0].0, sign * same.iter().map(|(_, e)| e).sum::<i64>()))
                    .filter_map(|(prime, e)| {
                        Some((prime, usize::try_from(e).ok().filter(|&e| e > 0)?))
                    })
                    .collect();
                self.scaled_ideal(self.order().product_above(&powers), R::one())
            };
            product = product.times(&part(1).over(&part(-1)));
        }
        Ok(product)
    }

    /// [`Self::places_above`] for a polynomial known to be monic and irreducible.
    pub(crate) fn places_above_prime(&self, prime: &R) -> Vec<Place<R>> {
        let mut primes = self.order().primes_above(prime);
        Prime::sort(&mut primes);
        let place = |prime| Place { curve: self.clone(), prime, infinite_index: None };
        primes.into_iter().map(place).collect()
    }
}

impl<R: PolyRing> Place<R> {
    /// The curve of which this is a place.
    pub fn curve(&self) -> &Curve<R> {
        &self.curve
    }

    /// The monic irreducible polynomial below a finite place; `None` for an infinite one.
    pub fn below(&self) -> Option<&R> {
        self.infinite_index.is_none().then(|| self.prime.basis.minimum())
    }

    /// The position of an infinite place in [`Curve::infinite_places`]; `None` for a finite one.
    pub fn infinite_index(&self) -> Option<usize> {
        self.infinite_index
    }

    /// The degree of the residue field over GF(q).
    pub fn degree(&self) -> usize {
        self.prime.basis.norm_degree()
    }

    /// The ramification index e over GF(q)(x).
    pub fn ramification_index(&self) -> usize {
        self.prime.ramification_index()
    }

    /// The residue degree f over GF(q)(x).
    pub fn residue_degree(&self) -> usize {
        self.prime.residue_degree()
    }

    /// The paper's type, for a finite place of a curve with a standard form.
    pub fn place_type(&self) -> Option<PlaceType> {
        Some(self.curve.standard_form()?.place_type(self.below()?))
    }

    /// The prime ideal of a finite place; `None` for an infinite one.
    pub fn ideal(&self) -> Option<Ideal<R>> {
        let basis = self.infinite_index.is_none().then(|| self.prime.basis.clone())?;
        Some(self.curve.scaled_ideal(basis.split_content(), R::one()))
    }

    pub(crate) fn prime(&self) -> &Prime<R> {
        &self.prime
    }

    /// The least valuation of integral elements, not all zero, in the basis that the prime uses.
    pub(crate) fn valuation_of_integral(&self, elements: &[Vector<R>]) -> i64 {
        let finite = self.infinite_index.is_none();
        let form = if finite { self.curve.form() } else { &self.curve.reduced().chart };
        valuation(form, &self.prime, elements) as i64
    }

    /// The valuation of a nonzero polynomial in x.
    fn valuation_of_polynomial(&self, f: &R) -> i64 {
        let below = match self.below() {
            Some(prime) => poly::valuation(f, prime).unwrap_or(0) as i64,
            None => 1 - f.size() as i64,
        };
        below * self.ramification_index() as i64
    }
}

impl<R: PolyRing> Element<R> {
    /// The order of the function's zero at a place, negative for a pole.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroFunction`] and [`Error::DifferentCurves`].
    pub fn valuation(&self, place: &Place<R>) -> Result<i64> {
        self.curve().check_same(&place.curve)?;
        if self.is_zero() {
            return Err(Error::ZeroFunction);
        }
        let (numerator, denominator) = self.coordinates();
        let reduced = self.curve().reduced();
        let (pole, integral) = match place.infinite_index {
            Some(_) => reduced.to_chart(&reduced.enter(numerator)),
            None => (0, numerator.clone()),
        };
        let pole = (pole * place.ramification_index()) as i64;
        Ok(place.valuation_of_integral(&[integral])
            - pole
            - place.valuation_of_polynomial(denominator))
    }
}

impl<R: PolyRing> Ideal<R> {
    /// The exponent of a finite place in the ideal.
    ///
    /// # Errors
    ///
    /// [`Error::InfinitePlace`] and [`Error::DifferentCurves`].
    pub fn valuation(&self, place: &Place<R>) -> Result<i64> {
        self.curve.check_same(&place.curve)?;
        place.below().ok_or(Error::InfinitePlace)?;
        Ok(self.exponent(place))
    }

    /// The prime factors with their nonzero exponents, sorted by the polynomial below them and then
    /// as in [`Curve::places_above`].
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] beyond the [`limits`].
    pub fn factor(&self) -> Result<Vec<(Place<R>, i64)>> {
        let support = self.numerator.times(&self.denominator).times(self.primitive.minimum());
        let support = poly::radical(&support);
        limits::check_factoring(&support)?;
        let primes = poly::factor(&support);
        let places = primes.iter().flat_map(|(prime, _)| self.curve.places_above_prime(prime));
        let factors = places.map(|place| (place.clone(), self.exponent(&place)));
        Ok(factors.filter(|&(_, exponent)| exponent != 0).collect())
    }

    /// The exponent of a finite place of the same curve.
    pub(crate) fn exponent(&self, place: &Place<R>) -> i64 {
        place.valuation_of_integral(&self.primitive.rows())
            + place.valuation_of_polynomial(&self.numerator)
            - place.valuation_of_polynomial(&self.denominator)
    }
}

/// The greatest k with all `elements` in 𝔭ᵏ, for elements that are not all zero.
fn valuation<R: PolyRing>(form: &CubicForm<R>, prime: &Prime<R>, elements: &[Vector<R>]) -> usize {
    let below = prime.basis.minimum();
    let content = vector::content(&R::zero(), elements.as_flattened());
    let common = poly::valuation(&content, below).unwrap_or(0) * prime.ramification;
    let primitive: Vec<Vector<R>> = elements.iter().map(|e| vector::divided(e, &content)).collect();
    // Elements without a common factor lie in no ideal that has one.
    let holds = |(content, ideal): &(R, crate::ring::Triangular<R>)| {
        content.is_one() && primitive.iter().all(|element| ideal.contains(element))
    };
    let mut squares = Vec::new();
    let mut square = prime.basis.clone().split_content();
    while holds(&square) {
        let next = hermite::multiply(form, &square.1, &square.1);
        squares.push(core::mem::replace(&mut square, next).1);
    }
    let Some(mut power) = squares.pop() else { return common };
    let mut exponent = 1;
    for square in squares.iter().rev() {
        let larger = hermite::multiply(form, &power, square);
        exponent *= 2;
        if holds(&larger) {
            (power, exponent) = (larger.1, exponent + 1);
        }
    }
    common + exponent
}
