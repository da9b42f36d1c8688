//! Regulators, units and principal ideals.

use cubicff::num_bigint::{BigInt, BigUint};
use cubicff::rand::Rng;
use cubicff::{Budget, Curve, PolyRing};

use crate::support::{self, element, on_curves, place_pool};

/// The greatest genus at which the Jacobian has at most a few hundred elements.
fn small_genus<R: PolyRing>() -> usize {
    (1..5).take_while(|&g| support::order::<R>().saturating_pow(g) <= 130).count()
}

/// The classes of the infinite places, listed.
fn infinite_classes<R: PolyRing>(curve: &Curve<R>) -> std::collections::HashSet<cubicff::Class<R>> {
    let jacobian = curve.jacobian();
    let class = |place: &cubicff::Place<R>| jacobian.divisor_class(&place.divisor()).unwrap();
    let classes: Vec<_> = curve.infinite_places()[1..].iter().map(class).collect();
    support::span(&jacobian, &classes, usize::MAX)
}

pub fn units_have_constant_norm_and_give_the_regulator<R: PolyRing>() {
    let budget = Budget::default();
    on_curves::<R>(6, small_genus::<R>(), |curve, _| {
        let regulator = curve.regulator(&budget).unwrap();
        assert_eq!(regulator, infinite_classes(curve).len().into());
        let degree = curve.infinite_places()[0].degree();
        let h = BigUint::from(support::class_number_by_places(curve) * degree);
        assert_eq!(curve.ideal_class_number(&budget).unwrap() * &regulator, h);

        let mut rows = Vec::new();
        for unit in curve.fundamental_units(&budget).unwrap() {
            let expanded = unit.expand().unwrap();
            let (norm, denominator) = expanded.norm();
            assert!(expanded.is_integral() && norm.size() == 1 && denominator.is_one());
            let valuations = expanded.divisor().unwrap().infinite_coefficients().to_vec();
            assert!(
                valuations
                    .iter()
                    .map(|&n| BigInt::from(n))
                    .eq(unit.infinite_valuations().iter().cloned())
            );
            let power = |(f, e): (&cubicff::Element<R>, BigUint)| {
                f.divisor().unwrap().multiple(e.try_into().unwrap())
            };
            let sum = unit.factors().map(power).fold(curve.zero_divisor(), |d, e| (e + d).unwrap());
            assert_eq!(expanded.divisor(), Ok(sum));
            rows.push(valuations);
        }
        let determinant = match &rows[..] {
            [] => 1,
            [u] => u[1],
            [u, v] => u[1] * v[2] - u[2] * v[1],
            _ => panic!("a cubic field has unit rank at most 2"),
        };
        assert_eq!((rows.len(), regulator), (curve.unit_rank(), determinant.unsigned_abs().into()));
    });
}

pub fn principal_ideals_have_generators<R: PolyRing>() {
    let budget = Budget::default();
    on_curves::<R>(6, small_genus::<R>(), |curve, rng| {
        let (jacobian, infinite) = (curve.jacobian(), infinite_classes(curve));
        let first = &curve.infinite_places()[0];
        let random = support::ideal(&place_pool(curve, rng), rng);
        let principal =
            curve.ideal(&[element(curve, rng).pow(rng.gen_range(1..4)).unwrap()]).unwrap();
        for ideal in [random, principal] {
            let degree = first.degree() as i64;
            let balanced =
                ideal.divisor() - first.divisor().multiple(ideal.degree() / degree).unwrap();
            let class = jacobian.divisor_class(&balanced.unwrap()).unwrap();
            let generator = ideal.generator(&budget).unwrap();
            assert_eq!(
                generator.is_some(),
                ideal.degree() % degree == 0 && infinite.contains(&class)
            );
            if let Some(generator) = generator {
                assert_eq!(curve.ideal(&[generator.expand().unwrap()]), Ok(ideal));
            }
        }
    });
}
