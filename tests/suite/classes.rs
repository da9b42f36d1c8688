//! The group law, each tier against the one below.

use cubicff::num_bigint::BigInt;
use cubicff::order::GeneralOrder;
use cubicff::paper::{comp_red, min_element};
use cubicff::rand::Rng;
use cubicff::rand::rngs::StdRng;
use cubicff::{Class, Curve, Error, Ideal, PolyRing, Splitting};

use crate::support::{self, SPLITTINGS, ideal, nonzero, on_curves, place_pool, property};

pub fn classes_form_a_group<R: PolyRing>() {
    on_curves::<R>(8, 7, |curve, rng| {
        let jacobian = curve.jacobian();
        let [a, b, c] = [(); 3].map(|()| jacobian.random(rng));
        assert_eq!(&a + &b + &c, &c + &b + &a);
        assert_eq!(&a + &b - &b, Ok(a.clone()));
        assert_eq!(a.double() + &b, &a + &b + &a);
        assert!((&a + -&a).unwrap().is_zero());

        let n = rng.gen_range(0..40);
        assert_eq!(&a * -n, (0..n).fold(jacobian.zero(), |sum, _| (sum - &a).unwrap()));
        let [m, n] = [(); 2].map(|()| BigInt::from(rng.r#gen::<i64>() >> 20));
        assert_eq!(&(&a * &m) * &n, &a * &(&m * &n));
        let combination =
            jacobian.linear_combination(&[(m.clone(), a.clone()), (n.clone(), b.clone())]);
        assert_eq!(combination, &a * &m + &b * &n);
    });
}

pub fn representatives_are_reduced_along_the_base<R: PolyRing>() {
    on_curves::<R>(10, 5, |curve, rng| {
        let (jacobian, mut pool) = (curve.jacobian(), place_pool(curve, rng));
        pool.extend(curve.infinite_places());
        let [d, e] = [(); 2].map(|()| support::divisor(&pool, rng));
        let class = |divisor| jacobian.divisor_class(&divisor).unwrap();
        assert_eq!(class(d.clone()) + class(e.clone()), Ok(class((&d + &e).unwrap())));

        let (base, reduced) = (jacobian.base_divisor(), class(d.clone()).divisor());
        assert!(base.degree() == 1 && reduced.is_effective());
        assert!(reduced.degree() <= curve.genus() as i64);
        assert_eq!(class(reduced.clone()), class(d.clone()));
        let difference =
            (&d - &reduced - base.multiple(d.degree() - reduced.degree()).unwrap()).unwrap();
        assert_eq!(difference.riemann_roch().unwrap().dimension(), 1);
        if base.is_effective() {
            assert_eq!((reduced - base).unwrap().riemann_roch().unwrap().dimension(), 0);
        }
    });
}

pub fn the_jacobian_has_l_of_1_elements<R: PolyRing>() {
    let top_genus =
        (1..).take_while(|&g| support::order::<R>().saturating_pow(g) <= 90).count().min(4);
    on_curves::<R>(5, top_genus, list_jacobian);
}

pub fn curves_without_points_have_canonical_classes<R: PolyRing>() {
    // Such curves are too rare to draw over larger fields.
    if support::order::<R>() > 3 {
        return;
    }
    property(8, |rng| {
        let draw = || support::curve::<R>(Splitting::Inert, rng.gen_range(2..=5), rng);
        let pointless = |curve: &Curve<R>| curve.places_of_degree(1).next().is_none();
        let curve = std::iter::repeat_with(draw).find(pointless).unwrap();
        list_jacobian(&curve, rng);
        let class = curve.jacobian().random(rng);
        assert_eq!(class.jacobian().divisor_class(&class.divisor()), Ok(class));
    });
}

fn list_jacobian<R: PolyRing>(curve: &Curve<R>, rng: &mut StdRng) {
    let (jacobian, h) = (curve.jacobian(), support::class_number_by_places(curve));
    let generators: Vec<_> = (0..24).map(|_| jacobian.random(rng)).collect();
    assert_eq!(support::span(&jacobian, &generators, h).len(), h);
}

/// The sum of classes, CompRed on the order's own formulas, and CompRed on Hermite forms agree.
fn check_tiers<R: PolyRing>(a: &Ideal<R>, b: &Ideal<R>, hermite: &Curve<R>) -> Class<R> {
    let jacobian = a.curve().jacobian();
    let sum = (jacobian.class(a).unwrap() + jacobian.class(b).unwrap()).unwrap();
    assert_eq!(&sum.ideal(), comp_red(a, b).unwrap().distinguished());
    assert_eq!(jacobian.class(&sum.ideal()).as_ref(), Ok(&sum));
    let moved = |ideal: &Ideal<R>| {
        hermite.ideal(&ideal.basis().map(|f| support::transport(&f, hermite))).unwrap()
    };
    assert_eq!(&moved(&sum.ideal()), comp_red(&moved(a), &moved(b)).unwrap().distinguished());
    sum
}

fn check_tiers_on<R: PolyRing>(curve: &Curve<R>, rng: &mut StdRng) {
    let hermite = Curve::from_order(GeneralOrder::new(curve.equation()).unwrap()).unwrap();
    let (jacobian, pool) = (curve.jacobian(), place_pool(curve, rng));
    let [a, b] = [(); 2].map(|()| jacobian.random(rng).ideal());
    let [c, d] = [(); 2].map(|()| ideal(&pool, rng));
    let (inverse, sharing) = (a.inverse(), (&c * &d).unwrap());
    let operands =
        [(&a, &b), (&a, &a), (&a, &inverse), (&a, &c), (&c, &d), (&c, &c), (&c, &sharing)];
    let sums = operands.map(|(left, right)| check_tiers(left, right, &hermite));

    let class = |ideal| jacobian.class(ideal).unwrap();
    let pairs = operands.map(|(left, right)| (class(left), class(right)));
    assert_eq!(jacobian.add_pairs(&pairs).unwrap(), sums);
    assert_eq!(-class(&a), class(&inverse));
}

pub fn matrix_sums_match_comp_red<R: PolyRing>() {
    property(25, |rng| {
        check_tiers_on(
            &support::curve::<R>(Splitting::TotallyRamified, rng.gen_range(0..=13), rng),
            rng,
        );
    });
}

pub fn straight_line_sums_match_comp_red<R: PolyRing>() {
    property(40, |rng| {
        let mut draw = || {
            let w = R::random(4, rng) + nonzero::<R>(1, rng).shifted_up(4);
            let u = if rng.r#gen() { R::random(2, rng) } else { R::zero() };
            Curve::new(&[w, R::random(3, rng), u, nonzero(1, rng)]).ok().filter(|c| c.genus() == 3)
        };
        let curve = std::iter::repeat_with(&mut draw).flatten().next().unwrap();
        check_tiers_on(&curve, rng);
    });
}

pub fn large_fields_and_genera_match_comp_red<R: PolyRing>() {
    let genera: &[usize] = if support::order::<R>() == 3 { &[30, 64, 100] } else { &[3, 4, 5] };
    property(1, |rng| {
        for &genus in genera {
            check_tiers_on(&support::curve::<R>(Splitting::TotallyRamified, genus, rng), rng);
            let jacobian = support::curve::<R>(Splitting::Split, genus, rng).jacobian();
            // Over a large field, no xᵈ + c is irreducible unless each prime of d divides q − 1.
            assert_eq!(jacobian.curve().places_of_degree(5).take(2).count(), 2);
            let [a, b] = [(); 2].map(|()| jacobian.random(rng));
            let divisors = (a.divisor() + b.divisor()).unwrap();
            assert_eq!(a + b, jacobian.divisor_class(&divisors));
        }
    });
}

pub fn min_element_has_the_least_norm<R: PolyRing>() {
    property(15, |rng| {
        let curve = support::curve::<R>(Splitting::TotallyRamified, rng.gen_range(0..=5), rng);
        let ideal = ideal(&place_pool(&curve, rng), rng);
        let alpha = min_element(&ideal).unwrap();
        assert_eq!(ideal.contains(&alpha), Ok(true));
        // Riemann-Roch: no function of the ideal has a smaller pole at infinity.
        let infinity = &curve.infinite_places()[0];
        let smaller = infinity.divisor().multiple(-alpha.valuation(infinity).unwrap() - 1);
        assert_eq!((smaller - ideal.divisor()).unwrap().riemann_roch().unwrap().dimension(), 0);
    });
    property(1, |rng| {
        for splitting in &SPLITTINGS[1..] {
            let curve = support::curve::<R>(*splitting, 1, rng);
            assert_eq!(min_element(&curve.unit_ideal()), Err(Error::NotTotallyRamified));
        }
    });
}
