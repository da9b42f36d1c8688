//! Ideals and places.

use cubicff::rand::Rng;
use cubicff::rand::seq::SliceRandom;
use cubicff::{Element, Error, PolyRing, poly};

use crate::support::{self, element, ideal, on_curves, place_pool};

pub fn ideals_form_a_group<R: PolyRing>() {
    on_curves::<R>(8, 4, |curve, rng| {
        let pool = place_pool(curve, rng);
        let [a, b, c] = [(); 3].map(|()| ideal(&pool, rng));
        assert_eq!(&a * &b * &c, &c * &b * &a);
        assert_eq!(&a * &b / &b, Ok(a.clone()));
        assert_eq!(&a / &b, &a * b.inverse());
        assert!((&a * a.inverse()).unwrap().is_one());
        assert_eq!(a.pow(3), &a * &a * &a);
        assert_eq!((&a + &b) * &c, &a * &c + (&b * &c).unwrap());

        let ((a_top, a_bottom), (b_top, b_bottom)) = (a.norm(), b.norm());
        let (top, bottom) = (&a * &b).unwrap().norm();
        assert_eq!(top.times(&a_bottom).times(&b_bottom), bottom.times(&a_top).times(&b_top));
    });
}

pub fn products_are_generated_by_products<R: PolyRing>() {
    on_curves::<R>(8, 4, |curve, rng| {
        let pool = place_pool(curve, rng);
        let [a, b] = [(); 2].map(|()| ideal(&pool, rng));
        let products = a.basis().map(|f| b.basis().map(|g| (&f * g).unwrap()));
        assert_eq!(curve.ideal(products.as_flattened()), &a * &b);
        assert_eq!(curve.ideal(&[a.basis(), b.basis()].concat()), &a + &b);

        let inside = |f: &Element<R>| a.contains(f).unwrap();
        assert_eq!(a.contains_ideal(&b), Ok(b.basis().iter().all(inside)));
        assert_eq!(a.contains_ideal(&b), Ok((&b / &a).unwrap().is_integral()));
        assert_eq!(curve.ideal(&[curve.polynomial(R::zero())]), Err(Error::ZeroIdeal));
    });
}

pub fn places_multiply_to_the_prime_below<R: PolyRing>() {
    on_curves::<R>(5, 4, |curve, rng| {
        let ramified = poly::factor(&curve.discriminant()).into_iter().map(|(prime, _)| prime);
        for prime in ramified.chain([1, 1, 2, 3, 4].map(|degree| support::prime(degree, rng))) {
            let places = curve.places_above(&prime).unwrap();
            let signature: Vec<_> =
                places.iter().map(|p| (p.ramification_index(), p.residue_degree())).collect();
            assert_eq!(signature, curve.splitting(&prime).unwrap().signature());
            let product = places.iter().fold(curve.unit_ideal(), |product, place| {
                let ideal = place.ideal().unwrap();
                assert_eq!(curve.ideal(&ideal.basis()).as_ref(), Ok(&ideal));
                (product * ideal.pow(place.ramification_index() as i64).unwrap()).unwrap()
            });
            assert_eq!(curve.ideal(&[curve.polynomial(prime)]), Ok(product));
        }
        assert_eq!(curve.places_above(&R::x().square()), Err(Error::ReduciblePlace));
        assert_eq!(curve.splitting(&R::one()), Err(Error::ReduciblePlace));
    });
}

pub fn factoring_recovers_the_exponents<R: PolyRing>() {
    on_curves::<R>(6, 4, |curve, rng| {
        let mut pool = place_pool(curve, rng);
        pool.shuffle(rng);
        let factors: Vec<_> =
            pool.into_iter().take(5).map(|p| (p, rng.gen_range(-5..=9))).collect();
        let power = |(place, e): &(cubicff::Place<R>, i64)| place.ideal().unwrap().pow(*e).unwrap();
        let product = factors.iter().map(power).fold(curve.unit_ideal(), |a, b| (a * b).unwrap());
        assert_eq!(curve.ideal_from_factors(&factors).as_ref(), Ok(&product));

        let found = product.factor().unwrap();
        assert_eq!(found.len(), factors.iter().filter(|(_, e)| *e != 0).count());
        assert!(found.iter().all(|factor| factors.contains(factor)));

        let f = element(curve, rng);
        let principal = curve.ideal(std::slice::from_ref(&f)).unwrap();
        assert_eq!(cubicff::paper::can_basis(&f).as_ref(), Ok(&principal));
        for (place, _) in &factors {
            assert_eq!(f.valuation(place), principal.valuation(place));
        }
    });
}
