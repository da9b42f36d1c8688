//! The formulas of sections 7 to 9 against Hermite forms, on rings of characteristic 3.

mod branches;
mod fixture;

use std::collections::HashSet;

use cubicff::order::{GeneralOrder, Triangular};
use cubicff::rand::Rng;
use cubicff::rand::seq::SliceRandom;
use cubicff::{CubicOrder, Curve, PolyRing};

use crate::support::{self, nonzero, property};
use branches::{Coverage, KINDS};
use fixture::{Fixture, Integral};

/// The number of branches that [`Coverage::note_place`] tells apart.
const LOCAL_BRANCHES: usize = 40;

/// Every operation on one pair of primitive ideals. `extra` enlarges the content of a dividend.
fn check_pair<R: PolyRing>(fixture: &Fixture<R>, [a, b]: [&Triangular<R>; 2], extra: &R) {
    let (paper, hermite) = (fixture.paper(), &fixture.hermite);
    let product: Integral<R> = hermite.multiply(a, b);
    assert_eq!(paper.multiply(a, b), product);
    assert_eq!(paper.contains(a, b), hermite.contains(a, b));
    assert_eq!(paper.contains(a, &product.1), hermite.contains(a, &product.1));
    assert_eq!(paper.divide(&product.0, &product.1, a), (R::one(), b.clone()));
    assert_eq!(paper.divide(&product.0.times(extra), &product.1, a), (extra.clone(), b.clone()));
}

pub fn primes_and_their_products_match_hermite_forms<R: PolyRing>() {
    property(3, |rng| {
        let fixture = Fixture::<R>::random(rng);
        for fibre in &fixture.fibres {
            let primes = fixture.paper().primes_above(&fibre.below);
            assert_eq!(primes.len(), fibre.primes.len());
            assert_eq!(HashSet::<_>::from_iter(&primes), HashSet::from_iter(&fibre.primes));
            let place = &fixture.curve.places_above(&fibre.below).unwrap()[0];
            assert_eq!(place.place_type(), Some(fibre.kind.place_type()));

            // Large exponents take several steps of lifting.
            let large = fibre.primes.iter().map(|_| rng.gen_range(0..40)).collect();
            for exponents in fibre.kind.patterns().into_iter().chain([large]) {
                let mut factors = fibre.factors(&exponents);
                factors.retain(|&(_, n)| n > 0 || rng.r#gen());
                factors.shuffle(rng);
                let expected = fixture.hermite.product_above(&factors);
                assert_eq!(fixture.paper().product_above(&factors), expected, "{exponents:?}");
            }
        }
    });
}

pub fn all_pairs_above_one_place_match_hermite_forms<R: PolyRing>() {
    let coverage = Coverage::default();
    property(1, |rng| {
        let fixture = Fixture::<R>::random(rng);
        for kind in KINDS {
            let fibre = fixture.fibres.iter().find(|fibre| fibre.kind == kind).unwrap();
            let patterns = kind.primitive_patterns();
            let ideal = |x: &Vec<usize>| fixture.hermite.product_above(&fibre.factors(x)).1;
            let ideals: Vec<_> = patterns.iter().map(ideal).collect();
            for (x, a) in patterns.iter().zip(&ideals) {
                assert_eq!(fixture.paper().invert(a), fixture.hermite.invert(a), "{kind:?} {x:?}");
                for (y, b) in patterns.iter().zip(&ideals) {
                    check_pair(&fixture, [a, b], &fibre.below);
                    coverage.note_place(kind, x, y);
                }
            }
        }
    });
    coverage.assert_complete(LOCAL_BRANCHES);
}

pub fn ideals_of_mixed_type_match_hermite_forms<R: PolyRing>() {
    let coverage = Coverage::default();
    property(6, |rng| {
        let fixture = Fixture::<R>::random(rng);
        let (paper, hermite, fibres) = (fixture.paper(), &fixture.hermite, &fixture.fibres);
        for _ in 0..30 {
            let density = *[0.2, 0.6, 0.9].choose(rng).unwrap();
            let [x, y] = [(); 2].map(|()| -> Vec<_> {
                fibres.iter().map(|f| f.kind.random_pattern(rng.gen_bool(density), rng)).collect()
            });
            let (a, b) = (fixture.ideal(&x), fixture.ideal(&y));
            let extra = (0..3).fold(R::one(), |d, _| d.times(&fibres.choose(rng).unwrap().below));
            check_pair(&fixture, [&a, &b], &extra);
            assert_eq!(paper.invert(&a), hermite.invert(&a));
            assert_eq!(paper.divide(a.minimum(), &b, &a), hermite.divide(a.minimum(), &b, &a));

            let shared = a.minimum().gcd(b.minimum());
            let types = fibres.iter().filter(|f| f.below.divides(&shared));
            let types: HashSet<_> = types.map(|f| f.kind.place_type()).collect();
            let nontrivial = a != Triangular::unit() && b != Triangular::unit();
            coverage.note(None, "9.1", nontrivial && types.is_empty());
            coverage.note(None, "shared places of all four types", types.len() == 4);
            coverage.note(
                None,
                "8.1",
                nontrivial && hermite.contains(&a, &hermite.multiply(&a, &b).1),
            );
            for (fibre, (x, y)) in fibres.iter().zip(x.iter().zip(&y)) {
                coverage.note_place(fibre.kind, x, y);
            }
        }
    });
    coverage.assert_complete(LOCAL_BRANCHES + 3);
}

pub fn components_hold_the_places_of_their_type<R: PolyRing>() {
    property(3, |rng| {
        let Fixture { curve, fibres, .. } = Fixture::<R>::random(rng);
        let places = fibres.iter().flat_map(|fibre| curve.places_above(&fibre.below).unwrap());
        let factors: Vec<_> = places.map(|place| (place, rng.gen_range(-2..=4))).collect();
        let components = curve.ideal_from_factors(&factors).unwrap().type_components().unwrap();
        for (index, component) in components.into_iter().enumerate() {
            let mut own = factors.clone();
            own.retain(|(place, _)| place.place_type().unwrap() as usize == index);
            assert_eq!(curve.ideal_from_factors(&own), Ok(component));
        }
    });
}

pub fn the_paper_basis_is_a_reduced_basis<R: PolyRing>() {
    property(8, |rng| {
        let Fixture { curve, fibres, .. } = Fixture::<R>::random(rng);
        let places = fibres.iter().flat_map(|fibre| curve.places_above(&fibre.below).unwrap());
        let factors: Vec<_> = places.map(|place| (place, rng.gen_range(0..=3))).collect();
        let ideal = curve.ideal_from_factors(&factors).unwrap();
        let basis = ideal.paper_basis().unwrap();
        let (s, sp, spp) = (basis.s(), basis.s_prime(), basis.s_double_prime());
        let (u, v, w) = (basis.u(), basis.v(), basis.w());
        let rows =
            [[sp.times(u), sp.clone(), R::zero()], [spp.times(v), spp.times(w), spp.clone()]];
        assert_eq!(Triangular::span(rows, s).as_ref(), Some(ideal.triangular()));
        assert_eq!(s.times(sp).times(spp), ideal.triangular().norm());
        assert!(sp.times(spp).divides(s) && sp.gcd(spp).is_one() && spp.divides(&curve.index()));
        assert!(u.degree() < s.quotient(sp).degree() && w.degree() < sp.degree());
        assert!(v.degree() < s.quotient(spp).degree());
    });
    let equation = [R::x(), -R::one(), R::zero(), R::one()];
    let unit = Curve::from_order(GeneralOrder::new(&equation).unwrap()).unwrap().unit_ideal();
    assert_eq!((unit.paper_basis(), unit.type_components()), (None, None));
}

/// A nonsingular model inverts without splitting by type, which no [`Fixture`] would show.
pub fn nonsingular_models_match_hermite_forms<R: PolyRing>() {
    property(20, |rng| {
        let draw = || {
            let a = support::prime::<R>(1, rng).times(&nonzero(3, rng));
            Curve::new(&[R::random(6, rng), -a, R::zero(), R::one()]).ok()
        };
        let smooth = |curve: &Curve<R>| !curve.standard_form().unwrap().is_singular();
        let curve = std::iter::repeat_with(draw).flatten().find(smooth).unwrap();
        let fixture = Fixture::without_places(curve);
        let pool = support::place_pool(&fixture.curve, rng);
        let [a, b] = [(); 2].map(|()| support::ideal(&pool, rng).triangular().clone());
        check_pair(&fixture, [&a, &b], &R::x());
        assert_eq!(fixture.paper().invert(&a), fixture.hermite.invert(&a));
    });
}
