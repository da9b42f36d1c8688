//! Divisors and Riemann-Roch spaces.

use std::collections::HashSet;

use cubicff::rand::Rng;
use cubicff::{Curve, Divisor, PolyRing, poly};

use crate::support::{self, element, on_curves, place_pool};

fn dimension<R: PolyRing>(divisor: &Divisor<R>) -> i64 {
    divisor.riemann_roch().unwrap().dimension() as i64
}

pub fn principal_divisors_have_degree_zero<R: PolyRing>() {
    on_curves::<R>(10, 5, |curve, rng| {
        let [f, g] = [(); 2].map(|()| element(curve, rng));
        let divisor = f.divisor().unwrap();
        assert_eq!(divisor.degree(), 0);
        assert_eq!((&f * &g).unwrap().divisor(), &divisor + g.divisor().unwrap());
        assert_eq!(dimension(&divisor), 1);
        let support = divisor.support().unwrap();
        assert_eq!(support.iter().map(|(place, n)| place.degree() as i64 * n).sum::<i64>(), 0);
        assert!(curve.jacobian().divisor_class(&divisor).unwrap().is_zero());
    });
}

pub fn infinite_places_are_numbered_by_the_expansion_of_y<R: PolyRing>() {
    support::property(10, |rng| {
        // Far out, y is close to one of three polynomials, which may begin alike.
        let head = R::random(3, rng).shifted_up(6);
        let mut roots = [0, 1, 2].map(|_| R::random(4, rng).shifted_up(2) + &head);
        roots.sort_by(poly::compare);
        let [r, s, t] = &roots;
        let v = r.times(s) + r.plus(s).times(t);
        let equation = [R::one() - r.times(s).times(t), v, -(r.plus(s) + t), R::one()];
        if r == s || s == t {
            return;
        }
        let curve = Curve::new(&equation).unwrap();
        for (place, root) in curve.infinite_places().iter().zip(roots) {
            assert!((curve.y() - curve.polynomial(root)).unwrap().valuation(place).unwrap() > 0);
        }
    });
}

pub fn the_riemann_roch_theorem_holds<R: PolyRing>() {
    on_curves::<R>(10, 5, |curve, rng| {
        let (genus, canonical) = (curve.genus() as i64, curve.canonical_divisor());
        assert_eq!((canonical.degree(), dimension(&canonical)), (2 * genus - 2, genus));
        let (finite, infinite) = (place_pool(curve, rng), curve.infinite_places());
        for _ in 0..3 {
            let divisor =
                (support::divisor(&finite, rng) + support::divisor(&infinite, rng)).unwrap();
            // Only degrees between 0 and 2g − 2 put the theorem to the test.
            let steps = (rng.gen_range(-1..=2 * genus + 3) - divisor.degree())
                / infinite[0].degree() as i64;
            let divisor = (divisor + infinite[0].divisor().multiple(steps).unwrap()).unwrap();
            let speciality = dimension(&(&canonical - &divisor).unwrap());
            assert_eq!(dimension(&divisor) - speciality, divisor.degree() + 1 - genus);

            let space = divisor.riemann_roch().unwrap();
            let cut = |f: cubicff::Element<R>| (f.divisor().unwrap() + &divisor).unwrap();
            let members: HashSet<_> = space.basis().map(cut).collect();
            assert_eq!(members.len(), space.dimension());
            assert!(members.iter().all(Divisor::is_effective));
        }
    });
}
