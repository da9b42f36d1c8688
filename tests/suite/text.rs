//! Text means what the library computes.

use cubicff::num_bigint::BigInt;
use cubicff::rand::Rng;
use cubicff::{Curve, Field, PolyRing, text};

use crate::support::{divisor, element, ideal, on_curves, place_pool};

pub fn what_is_written_is_read_back<R: PolyRing>() {
    on_curves::<R>(6, 4, |curve, rng| {
        assert_eq!(curve.to_string().parse::<Curve<R>>().unwrap().equation(), curve.equation());
        let constant = R::Field::random(rng);
        assert_eq!(text::parse_constant(&text::constant(constant)), Ok(constant));
        let polynomial = R::random(rng.gen_range(0..6), rng);
        assert_eq!(text::parse_polynomial(&text::polynomial(&polynomial)), Ok(polynomial));
        assert_eq!(text::parse_polynomial(&text::modulus::<R::Field>()), Ok(R::zero()));

        let f = element(curve, rng);
        for written in [f.to_string(), text::coordinates(&f)] {
            assert_eq!(curve.parse_element(&written).as_ref(), Ok(&f), "{written}");
        }
        let mut pool = place_pool(curve, rng);
        let a = ideal(&pool, rng);
        for written in [format!("{a}"), format!("{a:#}")] {
            assert_eq!(curve.parse_ideal(&written).as_ref(), Ok(&a), "{written}");
        }
        pool.extend(curve.infinite_places());
        for place in &pool {
            assert_eq!(curve.parse_divisor(&place.to_string()), Ok(place.divisor()), "{place}");
        }
        let d = divisor(&pool, rng);
        for written in [format!("{d}"), format!("{d:#}")] {
            assert_eq!(curve.parse_divisor(&written).as_ref(), Ok(&d), "{written}");
        }
        let jacobian = curve.jacobian();
        for class in [jacobian.zero(), jacobian.random(rng), jacobian.divisor_class(&d).unwrap()] {
            for written in [format!("{class}"), format!("{class:#}")] {
                assert_eq!(jacobian.parse_class(&written).as_ref(), Ok(&class), "{written}");
            }
        }
    });
}

pub fn expressions_follow_the_operators<R: PolyRing>() {
    on_curves::<R>(3, 3, |curve, rng| {
        let [f, g] = [(); 2].map(|()| element(curve, rng));
        let written = format!("-({f})^-2*({g}) + y^5/({g}) - x*rho");
        let [_, rho, _] = curve.integral_basis();
        let sum = -(f.pow(-2).unwrap() * &g).unwrap() + (curve.y().pow(5).unwrap() / &g).unwrap();
        assert_eq!(curve.parse_element(&written), sum - (curve.x() * rho).unwrap(), "{written}");

        let pool = place_pool(curve, rng);
        let [a, b, c] = [(); 3].map(|()| ideal(&pool, rng));
        let written = format!("({a})^2 / ({b}) + ({c})^-1 <{f}>");
        let right = (c.inverse() * curve.ideal(std::slice::from_ref(&f)).unwrap()).unwrap();
        let exact = (a.pow(2).unwrap() / &b + right).unwrap();
        assert_eq!(curve.parse_ideal(&written).as_ref(), Ok(&exact), "{written}");
        let factors = text::parse_product(curve, &format!("{a:#} * {b:#}"));
        assert_eq!(factors, Ok([a.clone(), b.clone()]));
        assert_eq!(text::parse_product(curve, &written), Ok([exact.clone(), curve.unit_ideal()]));

        let infinity = curve.infinite_places().pop().unwrap();
        let written = format!("3*{infinity} - 2*({a}) + K - div({f})");
        let known = infinity.divisor().multiple(3).unwrap() - a.divisor().multiple(2).unwrap();
        let sum = known + curve.canonical_divisor() - f.divisor().unwrap();
        assert_eq!(curve.parse_divisor(&written), sum, "{written}");

        let jacobian = curve.jacobian();
        let written = format!("({a})^(1 - 10^25) / {infinity} * ({a:#} + {b:#}) * div({g})");
        let multiple = jacobian.class(&a).unwrap() * (1 - BigInt::from(10).pow(25));
        let sum = multiple - jacobian.divisor_class(&infinity.divisor()).unwrap()
            + jacobian.class(&(a + b).unwrap()).unwrap();
        assert_eq!(jacobian.parse_class(&written), sum, "{written}");
    });
}
