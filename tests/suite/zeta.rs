//! Zeta functions, group structure, orders and logarithms.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex};

use cubicff::num_bigint::BigUint;
use cubicff::rand::Rng;
use cubicff::{Budget, Curve, Error, PolyRing, Splitting, Stage};

use crate::support::{self, on_curves, order, property};

/// The greatest genus in which q^g is at most `size`.
fn top_genus<R: PolyRing>(size: u64) -> usize {
    size.ilog(order::<R>()) as usize
}

fn joined(integers: &[impl ToString]) -> String {
    integers.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

pub fn reference_curves_have_their_zeta_functions<R: PolyRing>() {
    let (budget, q) = (Budget::default(), order::<R>().to_string());
    let lines = include_str!("../data/zeta.txt").lines();
    let cases = lines.map(|line| line.split(';').map(str::trim).collect::<Vec<_>>());
    let cases: Vec<_> = cases.filter(|case| case[0] == q).collect();
    assert!(!cases.is_empty());
    for case in cases {
        let curve = Curve::<R>::parse(case[1]).unwrap();
        assert_eq!(joined(curve.l_polynomial(&budget).unwrap().coefficients()), case[2]);
        if case[3] != "?" {
            let structure = curve.jacobian().structure(&budget).unwrap();
            assert_eq!(joined(structure.invariant_factors()), case[3]);
        }
    }
}

pub fn point_counts_match_the_places<R: PolyRing>() {
    on_curves::<R>(4, top_genus::<R>(100_000), |curve, _| {
        let l = curve.l_polynomial(&Budget::default()).unwrap();
        assert_eq!(l.coefficients().len(), 2 * curve.genus() + 1);
        let places: Vec<_> =
            (1..=top_genus::<R>(130)).flat_map(|d| curve.places_of_degree(d)).collect();
        for (k, count) in (1..=top_genus::<R>(130)).zip(l.point_counts()) {
            let degrees = places.iter().map(|place| place.degree()).filter(|d| k % d == 0);
            assert_eq!(count, degrees.sum::<usize>().into());
        }
        // The class number is prime to p if the p-rank is 0.
        let p_divides_h =
            l.class_number() % <R::Field as cubicff::Field>::characteristic() == BigUint::ZERO;
        assert!(l.p_rank() <= curve.genus() && (l.p_rank() > 0 || !p_divides_h));
    });
}

pub fn the_structure_lists_the_jacobian<R: PolyRing>() {
    on_curves::<R>(4, top_genus::<R>(90).min(4), |curve, rng| {
        let (jacobian, budget) = (curve.jacobian(), Budget::default());
        let (structure, h) =
            (jacobian.structure(&budget).unwrap(), support::class_number_by_places(curve));
        let (factors, generators) = (structure.invariant_factors(), structure.generators());
        assert_eq!(jacobian.class_number(&budget), Ok(h.into()));
        assert_eq!(support::span(&jacobian, generators, h).len(), h);
        assert_eq!(factors.iter().product::<BigUint>(), h.into());
        assert!(factors.windows(2).all(|pair| &pair[1] % &pair[0] == BigUint::ZERO));
        assert!(generators.iter().zip(factors).all(|(class, n)| (class * n).is_zero()));

        let base = jacobian.random(rng) * rng.gen_range(1..5);
        let multiples = support::span(&jacobian, std::slice::from_ref(&base), h);
        assert_eq!(base.order(&budget), Ok(multiples.len().into()));
        for target in [(); 4].map(|()| jacobian.random(rng)) {
            let found = base.log(&target, &budget).unwrap().map(|n| &base * &n);
            assert_eq!(found.as_ref(), multiples.get(&target));
        }
    });
}

pub fn logarithms_round_trip<R: PolyRing>() {
    on_curves::<R>(3, top_genus::<R>(1_000_000), |curve, rng| {
        let (base, n) = (curve.jacobian().random(rng), BigUint::from(rng.r#gen::<u64>()));
        let budget = Budget::default().with_memory_limit(if rng.r#gen() { 0 } else { 1 << 20 });
        let order = base.order(&budget).unwrap();
        assert_eq!(base.log(&(&base * &n), &budget), Ok(Some(n % order)));
    });
}

pub fn budgets_are_kept<R: PolyRing>() {
    property(1, |rng| {
        let mut curve = |genus| support::curve::<R>(Splitting::TotallyRamified, genus, rng);
        let (small, large, budget) = (curve(3), curve(150), Budget::default());
        for error in
            [large.l_polynomial(&budget).unwrap_err(), large.class_number(&budget).unwrap_err()]
        {
            assert!(error.to_string().ends_with("steps, over the limit of 1.0e12"), "{error}");
        }
        let (nothing, raised) =
            (budget.clone().with_cost_limit(0), Arc::new(AtomicBool::new(true)));
        assert!(matches!(small.class_number(&nothing), Err(Error::OutOfReach { limit: 0, .. })));
        assert_eq!(
            small.class_number(&budget.clone().with_cancel_flag(raised)),
            Err(Error::Cancelled)
        );
        // Failures leave no trace, and a known answer costs nothing.
        assert_eq!(small.class_number(&budget), Ok(support::class_number_by_places(&small).into()));
        assert!(small.class_number(&nothing).is_ok());
        let [a, b] = [small, large].map(|curve| curve.jacobian().zero());
        assert_eq!(a.log(&b, &budget), Err(Error::DifferentCurves));
    });
}

#[cfg_attr(not(feature = "gf3"), expect(dead_code))]
pub fn genus_3_takes_at_most_6q_additions<R: PolyRing>() {
    property(8, |rng| {
        let (p, q) = (support::nonzero(3, rng), R::random(4, rng) + R::x().shifted_up(3));
        let curve = Curve::new(&[q, p, R::zero(), R::one()]).unwrap();
        let stages = Arc::new(Mutex::new(Vec::new()));
        let log = stages.clone();
        let budget = Budget::default().with_progress(move |progress| {
            let mut log = log.lock().unwrap();
            match log.last_mut() {
                _ if matches!(progress.stage, Stage::Counting { .. }) => {}
                Some(done) if progress.done > 0 => *done = progress.done.max(*done),
                _ => log.push(0),
            }
        });
        let h = curve.class_number(&budget).unwrap();
        assert!((&curve.jacobian().random(rng) * &h).is_zero());
        assert!((1..=6 * order::<R>()).contains(&stages.lock().unwrap().iter().sum()));
    });
}
