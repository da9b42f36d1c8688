//! Curves with every type of place, and ideals with known exponents.

use std::iter::repeat_with;

use cubicff::order::{Char3Order, CubicForm, PlaceType, Prime, Triangular, Vector};
use cubicff::rand::Rng;
use cubicff::rand::rngs::StdRng;
use cubicff::{CubicOrder, Curve, PolyRing, Splitting, poly};

use super::branches::{KINDS, Kind};
use crate::support::{self, nonzero};

/// An integral ideal, as its content and its primitive part.
pub type Integral<R> = (R, Triangular<R>);

/// The same basis as a [`Char3Order`], with the trait's Hermite forms in place of its formulas.
#[derive(Debug)]
pub struct Hermite<R: PolyRing>(Char3Order<R>);

impl<R: PolyRing> CubicOrder for Hermite<R> {
    type Ring = R;

    fn equation(&self) -> &[R; 4] {
        self.0.equation()
    }

    fn form(&self) -> &CubicForm<R> {
        self.0.form()
    }

    fn generator(&self) -> (Vector<R>, R) {
        self.0.generator()
    }
}

/// A place of GF(q)(x), with the primes that Hermite forms find above it.
pub struct Fibre<R: PolyRing> {
    pub kind: Kind,
    pub below: R,
    /// In the order of [`Splitting::signature`].
    pub primes: Vec<Prime<R>>,
}

impl<R: PolyRing> Fibre<R> {
    pub fn factors(&self, exponents: &[usize]) -> Vec<(&Prime<R>, usize)> {
        self.primes.iter().zip(exponents.iter().copied()).collect()
    }
}

pub struct Fixture<R: PolyRing> {
    pub curve: Curve<R>,
    pub hermite: Hermite<R>,
    /// Two places of each kind.
    pub fibres: Vec<Fibre<R>>,
}

impl<R: PolyRing> Fixture<R> {
    pub fn random(rng: &mut StdRng) -> Self {
        repeat_with(|| Self::attempt(rng)).flatten().next().unwrap()
    }

    pub fn without_places(curve: Curve<R>) -> Self {
        let hermite = Hermite(Char3Order::new(curve.equation()).unwrap());
        Self { curve, hermite, fibres: Vec::new() }
    }

    /// The paper's formulas.
    pub fn paper(&self) -> &dyn CubicOrder<Ring = R> {
        self.curve.order()
    }

    /// The ideal with these exponents above each place, by Hermite forms.
    pub fn ideal(&self, exponents: &[Vec<usize>]) -> Triangular<R> {
        self.fibres.iter().zip(exponents).fold(Triangular::unit(), |ideal, (fibre, exponents)| {
            let local = self.hermite.product_above(&fibre.factors(exponents)).1;
            self.hermite.multiply(&ideal, &local).1
        })
    }

    fn attempt(rng: &mut StdRng) -> Option<Self> {
        let mut primes: Vec<R> = Vec::new();
        for _ in 0..200 {
            let degree = rng.gen_range(1..=2 + primes.len() / 4).min(4);
            let prime = support::prime(degree, rng);
            if !primes.contains(&prime) && primes.len() < 24 {
                primes.push(prime);
            }
        }
        let [two, two_b, three, three_b, four, four_b, unramified] = primes.first_chunk()?;
        let product = |factors: &[&R]| factors.iter().fold(R::one(), |p, f| p.times(f));
        let index = product(&[three, three_b, four, four_b]);
        let e = product(&[two, two, two_b, three, three, three_b, &nonzero(1, rng)]);
        // Where F vanishes, so do some of the values that the printed formulas divide by.
        let f = product(&[four, unramified, &nonzero(rng.gen_range(1..12), rng)]);
        let equation = [product(&[&f, &index, &index]), -e.times(&index), R::zero(), R::one()];
        let Self { curve, hermite, mut fibres } = Self::without_places(Curve::new(&equation).ok()?);
        for below in primes {
            let kind = match hermite.splitting(&below) {
                Splitting::Split => Kind::Split,
                Splitting::PartiallySplit => Kind::PartiallySplit,
                Splitting::Inert => Kind::Inert,
                Splitting::TotallyRamified if below.divides(&curve.index()) => Kind::III,
                Splitting::TotallyRamified => Kind::II,
                Splitting::PartiallyRamified => Kind::IV,
            };
            if fibres.iter().filter(|fibre| fibre.kind == kind).count() < 2 {
                let mut primes = hermite.primes_above(&below);
                primes.sort_by_key(|prime| (prime.ramification_index(), prime.residue_degree()));
                fibres.push(Fibre { kind, below, primes });
            }
        }
        fibres.sort_by(|a, b| poly::compare(&a.below, &b.below));
        (fibres.len() == 2 * KINDS.len()).then_some(Self { curve, hermite, fibres })
    }
}

impl Kind {
    pub fn place_type(self) -> PlaceType {
        match self {
            Self::Split | Self::PartiallySplit | Self::Inert => PlaceType::I,
            Self::II => PlaceType::II,
            Self::III => PlaceType::III,
            Self::IV => PlaceType::IV,
        }
    }
}
