//! Seeded properties, random curves and slow reference computations.

use std::collections::HashSet;

use cubicff::num_traits::One;
use cubicff::rand::rngs::StdRng;
use cubicff::rand::seq::SliceRandom;
use cubicff::rand::{Rng, SeedableRng};
use cubicff::{Class, Curve, Divisor, Element, Field, Ideal, Jacobian, Place, PolyRing};
use cubicff::{Splitting, poly};
use proptest::prelude::any;
use proptest::test_runner::{Config, RngSeed, TestRunner};

pub const SPLITTINGS: [Splitting; 5] = [
    Splitting::TotallyRamified,
    Splitting::PartiallyRamified,
    Splitting::Split,
    Splitting::PartiallySplit,
    Splitting::Inert,
];

/// Runs a property on a fixed sequence of generators. A failure reports the generator's seed.
pub fn property(cases: u32, check: impl Fn(&mut StdRng)) {
    run(cases, &check);
}

// Not generic, so that proptest is compiled once.
fn run(cases: u32, check: &dyn Fn(&mut StdRng)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&any::<u64>(), |seed| {
        check(&mut StdRng::seed_from_u64(seed));
        Ok(())
    });
    outcome.unwrap();
}

/// Runs a property on that many random curves of each splitting of infinity.
pub fn on_curves<R: PolyRing>(cases: u32, genus: usize, check: impl Fn(&Curve<R>, &mut StdRng)) {
    for splitting in SPLITTINGS {
        property(cases, |rng| check(&curve(splitting, rng.gen_range(0..=genus), rng), rng));
    }
}

pub fn order<R: PolyRing>() -> u64 {
    u64::try_from(R::Field::order()).unwrap_or(u64::MAX)
}

/// A polynomial with small integer coefficients, constant first.
pub fn integers<R: PolyRing>(coefficients: &[i64]) -> R {
    let image = |&n: &i64| {
        let magnitude = R::Field::from_u64(n.unsigned_abs());
        if n < 0 { -magnitude } else { magnitude }
    };
    R::from_coefficients(coefficients.iter().map(image))
}

pub fn nonzero<R: PolyRing>(size: usize, rng: &mut StdRng) -> R {
    std::iter::repeat_with(|| R::random(size, rng)).find(|f| !f.is_zero()).unwrap()
}

pub fn prime<R: PolyRing>(degree: usize, rng: &mut StdRng) -> R {
    let monic = || R::random(degree, rng) + R::monomial(R::Field::one(), degree);
    std::iter::repeat_with(monic).find(poly::is_irreducible).unwrap()
}

/// A curve of that genus and splitting, half of the time in a disguised, singular model.
pub fn curve<R: PolyRing>(splitting: Splitting, genus: usize, rng: &mut StdRng) -> Curve<R> {
    // By the residue theorem, no function on an elliptic curve over GF(2) has three simple poles.
    let genus =
        if (order::<R>(), genus, splitting) == (2, 1, Splitting::Split) { 2 } else { genus };
    loop {
        // A form with these degrees has genus at most m + n − 2.
        let m = rng.gen_range((genus + 2).div_ceil(3)..=(genus + 2) / 2);
        let n = genus + 2 - m;
        let ramified = match splitting {
            Splitting::TotallyRamified => 3,
            Splitting::PartiallyRamified => 2,
            _ => 0,
        };
        let mut sizes = [2 * n - m + 1, n + 1, m + 1, 2 * m - n + 1];
        let first = if rng.r#gen() { 0 } else { 4 - ramified };
        sizes[first..].iter_mut().take(ramified).for_each(|size| *size -= 1);
        let equation = sizes.map(|size| R::random(size, rng));
        let equation = if rng.r#gen() { disguised(&equation, rng) } else { equation };
        if let Ok(curve) = Curve::new(&equation)
            && (curve.genus(), curve.splitting_at_infinity()) == (genus, splitting)
        {
            return curve;
        }
    }
}

/// The equation after a random substitution of (ky + l)/(my + n) for y.
pub fn disguised<R: PolyRing>(equation: &[R; 4], rng: &mut StdRng) -> [R; 4] {
    let draw = |rng: &mut StdRng| [(); 4].map(|()| R::random(rng.gen_range(0..=3), rng));
    let invertible = |[k, l, m, n]: &[R; 4]| k.times(n) != l.times(m);
    let [k, l, m, n] = std::iter::repeat_with(|| draw(rng)).find(invertible).unwrap();
    let mut result = [(); 4].map(|()| R::zero());
    for (power, coefficient) in equation.iter().enumerate() {
        let mut term = [coefficient.clone(), R::zero(), R::zero(), R::zero()];
        for factor in 0..3 {
            let (slope, constant) = if factor < power { (&k, &l) } else { (&m, &n) };
            term = std::array::from_fn(|j| {
                term[j].times(constant)
                    + j.checked_sub(1).map_or(R::zero(), |i| term[i].times(slope))
            });
        }
        result.iter_mut().zip(&term).for_each(|(sum, term)| *sum += term);
    }
    result
}

/// A nonzero function, usually with a denominator.
pub fn element<R: PolyRing>(curve: &Curve<R>, rng: &mut StdRng) -> Element<R> {
    let mut coordinates = [nonzero(3, rng), R::random(2, rng), R::random(2, rng)];
    coordinates.shuffle(rng);
    (curve.element_from_coordinates(coordinates) / curve.polynomial(nonzero(2, rng))).unwrap()
}

/// The places above a few small primes, ramified ones among them, so that ideals often share them.
pub fn place_pool<R: PolyRing>(curve: &Curve<R>, rng: &mut StdRng) -> Vec<Place<R>> {
    let ramified = poly::factor(&curve.discriminant()).into_iter().map(|(prime, _)| prime);
    let mut primes: Vec<R> = ramified.filter(|prime| prime.size() <= 3).take(3).collect();
    primes.extend([1, 1, 2].map(|degree| prime(degree, rng)));
    primes.sort_by(poly::compare);
    primes.dedup();
    primes.iter().flat_map(|prime| curve.places_above(prime).unwrap()).collect()
}

pub fn divisor<R: PolyRing>(pool: &[Place<R>], rng: &mut StdRng) -> Divisor<R> {
    (0..rng.gen_range(0..=4)).fold(pool[0].curve().zero_divisor(), |sum, _| {
        let place = pool.choose(rng).unwrap();
        (sum + place.divisor().multiple(rng.gen_range(-2..=4)).unwrap()).unwrap()
    })
}

pub fn ideal<R: PolyRing>(pool: &[Place<R>], rng: &mut StdRng) -> Ideal<R> {
    divisor(pool, rng).ideal().clone()
}

/// The same function on another order of the same equation.
pub fn transport<R: PolyRing>(f: &Element<R>, to: &Curve<R>) -> Element<R> {
    let (coefficients, denominator) = f.coefficients();
    (to.element(&coefficients) / to.polynomial(denominator)).unwrap()
}

/// L(1), from a list of the places of degree at most g.
pub fn class_number_by_places<R: PolyRing>(curve: &Curve<R>) -> usize {
    let (g, q) = (curve.genus(), order::<R>() as i64);
    let mut series = vec![0_i64; g + 1];
    series[0] = 1;
    for place in (1..=g).flat_map(|degree| curve.places_of_degree(degree)) {
        (place.degree()..=g).for_each(|i| series[i] += series[i - place.degree()]);
    }
    for root in [1, q] {
        (1..=g).rev().for_each(|i| series[i] -= root * series[i - 1]);
    }
    ((0..g).map(|i| series[i] * (1 + q.pow((g - i) as u32))).sum::<i64>() + series[g]) as usize
}

/// The subgroup that the classes generate, unless it has more than `limit` elements.
pub fn span<R: PolyRing>(
    jacobian: &Jacobian<R>,
    generators: &[Class<R>],
    limit: usize,
) -> HashSet<Class<R>> {
    let mut members = HashSet::from([jacobian.zero()]);
    for generator in generators {
        let mut coset: Vec<Class<R>> = members.iter().cloned().collect();
        while members.len() <= limit && !members.contains(&(&coset[0] + generator).unwrap()) {
            coset = coset.iter().map(|member| (member + generator).unwrap()).collect();
            members.extend(coset.iter().cloned());
        }
    }
    members
}
