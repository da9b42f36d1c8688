//! Seeded curves and classes for the benchmarks.

use cubicff::num_traits::One;
use cubicff::rand::SeedableRng;
use cubicff::rand::rngs::StdRng;
use cubicff::rand::seq::SliceRandom;
use cubicff::{Class, Curve, PolyRing};

pub fn rng() -> StdRng {
    StdRng::seed_from_u64(1)
}

/// The first curve of the drawn equations that is `wanted`.
pub fn draw<R: PolyRing>(
    equation: impl Fn(&mut StdRng) -> [R; 4],
    wanted: impl Fn(&Curve<R>) -> bool,
) -> Curve<R> {
    let rng = &mut rng();
    loop {
        if let Some(curve) = Curve::new(&equation(rng)).ok().filter(&wanted) {
            return curve;
        }
    }
}

/// A curve y³ + p·y + q with deg p ≤ 2 and deg q = g + 1, for a genus g ≥ 3 that is 0 or 1
/// modulo 3. Infinity is totally ramified.
pub fn smooth<R: PolyRing>(genus: usize) -> Curve<R> {
    let equation = |rng: &mut StdRng| {
        let q = R::random(genus + 1, rng) + R::monomial(R::Field::one(), genus + 1);
        [q, R::random(3, rng), R::zero(), R::one()]
    };
    draw(equation, |curve| curve.genus() == genus)
}

/// A random walk through the Jacobian. Atypical classes are left in, as often as they occur.
pub fn classes<R: PolyRing>(curve: &Curve<R>, count: usize) -> Vec<Class<R>> {
    let (jacobian, rng) = (curve.jacobian(), &mut rng());
    let mut classes: Vec<Class<R>> = (0..count.min(8)).map(|_| jacobian.random(rng)).collect();
    while classes.len() < count {
        let terms = (0..3).filter_map(|_| classes.choose(rng));
        classes.push(terms.fold(jacobian.zero(), |sum, term| (sum + term).expect("one curve")));
    }
    classes
}
