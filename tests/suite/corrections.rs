//! Small cases on which the printed paper is wrong or silent, with their true values. The list of
//! corrections is in `docs/paper.md`.
//!
//! The cases are defined over GF(3), and hold over its extensions except where they say otherwise.

use std::collections::HashSet;

use cubicff::order::Triangular;
use cubicff::paper::{can_basis, comp_red, min_element};
use cubicff::text::parse_polynomial;
use cubicff::{Curve, Error, Field, Ideal, PolyRing, Splitting};

use crate::support::class_number_by_places;

/// Curves on which the place x is split, and of Type II, III and IV.
const SPLIT: &str = "y^3 - y + x";
const TYPE_II: &str = "y^3 - x*y + x + 1";
const TYPE_III: &str = "y^3 - x^2*y + x^2";
const TYPE_IV: &str = "y^3 - x*y + x^2";

const EXAMPLE_6_2: &str = "y^3 - (x^2 + x - 1)*(x^2 + 1)*y - x^8 + x^6 + x^5 + x^4 + x^2 + 1";

fn curve<R: PolyRing>(equation: &str) -> Curve<R> {
    Curve::parse(equation).unwrap()
}

fn polynomial<R: PolyRing>(text: &str) -> R {
    parse_polynomial(text).unwrap()
}

/// The ideal with this GF(q)\[x\]-basis, unless the three elements span no ideal. This uses Hermite
/// forms alone.
fn try_basis<R: PolyRing>(curve: &Curve<R>, basis: &str) -> Option<Ideal<R>> {
    let elements: Vec<_> = basis.split(',').map(|f| curve.parse_element(f).unwrap()).collect();
    let rows = elements.iter().map(|element| element.coordinates().0.clone());
    let module = Triangular::span(rows, &elements[0].coordinates().0[0]).unwrap();
    let ideal = curve.ideal(&elements).unwrap();
    (ideal.norm().0 == module.norm()).then_some(ideal)
}

fn basis<R: PolyRing>(curve: &Curve<R>, basis: &str) -> Ideal<R> {
    try_basis(curve, basis).unwrap_or_else(|| panic!("[{basis}] is not an ideal"))
}

/// A product of powers of primes by section 7, checked against the products of their bases.
fn product<R: PolyRing>(factors: &[(&Ideal<R>, i64)]) -> Ideal<R> {
    let curve = factors[0].0.curve();
    let places: Vec<_> =
        factors.iter().map(|(p, n)| (p.factor().unwrap().remove(0).0, *n)).collect();
    let primes = factors.iter().flat_map(|&(prime, n)| (0..n).map(move |_| prime));
    let expected = primes.fold(curve.unit_ideal(), |ideal, prime| {
        let products = ideal.basis().map(|f| prime.basis().map(|g| (&f * g).unwrap()));
        curve.ideal(products.as_flattened()).unwrap()
    });
    let found = curve.ideal_from_factors(&places).unwrap();
    assert_eq!(found, expected);
    found
}

pub fn section_2_standard_form<R: PolyRing>() {
    let with_square_term = curve::<R>("y^3 + y^2 + x");
    let standard = with_square_term.standard_form().unwrap();
    assert_eq!([standard.a(), standard.b()], [&polynomial("-x"), &polynomial("x^2")]);
    assert_eq!(with_square_term.discriminant(), R::x());

    // (2.1).
    let removable = curve::<R>("y^3 - x^2*y + x^4 + x^2 - 1");
    assert!(removable.standard_form().unwrap().a().is_one());
    assert!(removable.parse_element("(y - 1)/x").unwrap().is_integral());
    assert!(!removable.parse_element("(y + 1)/x").unwrap().is_integral());

    // Definition 2.1 admits these. T³ − T + 1 has its roots in GF(27).
    let refusal = |equation| Curve::<R>::parse(equation).unwrap_err();
    assert_eq!(refusal("y^3 - x*y + x - 1"), Error::Reducible);
    assert_eq!(refusal("y^3 + x"), Error::Inseparable);
    let has_roots = R::Field::degree().is_multiple_of(3);
    let constant = if has_roots { Error::Reducible } else { Error::ConstantExtension };
    assert_eq!(refusal("y^3 - x^2*y + x^3"), constant);

    // The index is the radical of d, which is x² and x³ here.
    for equation in ["y^3 - x^2*y + 1", "y^3 - x^3*y + x^2"] {
        assert_eq!(curve::<R>(equation).standard_form().unwrap().index(), &R::x());
    }

    // Theorem 2.3 with A = −1, which is a square in the extensions of even degree.
    let (minus_one, is_square) = (curve::<R>("y^3 + y + x"), R::Field::degree().is_multiple_of(2));
    assert_eq!(minus_one.standard_form().unwrap().is_artin_schreier(), is_square);
    assert_eq!(minus_one.splitting(&R::x()) == Ok(Splitting::PartiallySplit), !is_square);
}

pub fn section_6_norms<R: PolyRing>() {
    let omega = curve::<R>(SPLIT).parse_element("omega").unwrap();
    assert_eq!(omega.norm().0, polynomial("x^2"));

    let example = curve::<R>(EXAMPLE_6_2);
    let standard = example.standard_form().unwrap();
    assert_eq!(standard.shift(), &polynomial("-x^3 - x^2"));
    assert_eq!(standard.index(), standard.a());
    assert_eq!(example.parse_element("rho").unwrap().norm().0.degree(), Some(9));
    assert_eq!((example.genus(), example.y().norm().0.degree()), (3, Some(8)));

    let smaller = curve::<R>("y^3 - (x^3 + x)*y + x^5 - x^2");
    let standard = smaller.standard_form().unwrap();
    assert_eq!([standard.index(), standard.shift()], [standard.a(), &polynomial("x^2 + x")]);
}

pub fn section_7_prime_powers<R: PolyRing>() {
    let split = curve::<R>(SPLIT);
    let [p, q, r] = ["x, rho - 1, omega", "x, rho, omega + 1", "x, rho + 1, omega"];
    let [p, q, r] = [p, q, r].map(|prime| basis(&split, prime));
    // Proposition 7.5. For 𝔭 the printed recursion divides by Z₁ = 0.
    assert_eq!(product(&[(&q, 2)]), basis(&split, "x^2, rho - x, omega + 1"));
    assert_eq!(product(&[(&p, 2)]), basis(&split, "x^2, rho - 1 - x, omega + x"));
    // Proposition 7.7.
    assert_eq!(product(&[(&p, 1), (&q, 1)]), basis(&split, "x, x*rho, 1 - rho + omega"));
    let square = basis(&split, "x^2, x^2*rho, x + 1 - (1 - x)*rho + omega");
    assert_eq!(product(&[(&p, 2), (&q, 2)]), square);
    // Proposition 7.8. With the larger power on 𝔭, the printed formula divides by X = 0.
    assert_eq!(product(&[(&p, 1), (&q, 2)]), basis(&split, "x^2, x*rho, x + 1 - rho + omega"));
    assert_eq!(try_basis(&split, "x^2, x*rho, 1 - x - rho + omega"), None);
    for (once, often) in [(&p, &q), (&q, &p), (&q, &r)] {
        assert_eq!(product(&[(once, 1), (often, 4)]).degree(), 5);
    }

    // The prime of Proposition 7.6, which splits further where −1 is a square.
    let partial = curve::<R>("y^3 + y + x");
    let places = partial.places_above(&R::x()).unwrap();
    let quadratic = places.iter().find(|place| place.residue_degree() == 2);
    let expected = (R::Field::degree() % 2 == 1).then(|| basis(&partial, "x, x*rho, omega"));
    assert_eq!(quadratic.and_then(|place| place.ideal()), expected);

    // The two missing shapes of Type IV.
    let four = curve::<R>(TYPE_IV);
    let [p, q] = ["x, rho, 1 + omega", "x, rho, omega"].map(|prime| basis(&four, prime));
    assert_eq!(product(&[(&p, 2), (&q, 1)]), basis(&four, "x^2, 2*x + rho, x*(1 + omega)"));
    assert_eq!(product(&[(&q, 3)]), basis(&four, "x^2, x*rho, x + (x + 1)*rho + omega"));

    // The second element of J₂ is s′(u + ρ), not s(u + ρ).
    let prime = basis(&curve::<R>(TYPE_II), "x, 1 + rho, 2 + omega");
    let second = prime.type_components().unwrap()[1].paper_basis().unwrap();
    assert_eq!([second.s(), second.s_prime()], [&R::x(), &R::one()]);
}

pub fn section_8_division<R: PolyRing>() {
    let four = curve::<R>(TYPE_IV);
    // Proposition 8.4.
    let inverse = basis(&four, "x^2, 2*x + rho, 2*x + 1 + omega").inverse().primitive_part();
    assert_eq!(inverse, basis(&four, "x^2, x^2*rho, x + (x + 1)*rho + omega"));

    for (equation, dividend, divisor, quotient) in [
        // Proposition 8.8.
        (SPLIT, "x^2, x*(1+rho), 2*x+omega", "x, 2+rho, omega", "x^2, 2*x+1+rho, 2*x+omega"),
        // Propositions 8.10 and 8.13.
        (TYPE_IV, "x, rho, x*omega", "x, rho, omega", "x, rho, 1+omega"),
        // Proposition 8.12.
        (TYPE_III, "x, rho, x*omega", "x, rho, omega", "x, rho, omega"),
    ] {
        let curve = curve::<R>(equation);
        assert_eq!(basis(&curve, dividend) / basis(&curve, divisor), Ok(basis(&curve, quotient)));
    }
}

pub fn section_9_multiplication<R: PolyRing>() {
    let (one, x) = ("1, rho, omega", "x, x*rho, x*omega");
    let (two, two_squared) = ("x, 1+rho, 2+omega", "x, x*rho, 1+2*rho+omega");
    for (equation, left, right, product) in [
        // Theorem 9.1.
        ("y^3 - y + x^2 + x", one, "x+1, 1+rho, omega", "x+1, 1+rho, omega"),
        ("y^3 - y + x^2 + x", "x, 2+rho, omega", "x+1, 1+rho, omega", "x^2+x, x+2+rho, omega"),
        // Proposition 9.2.
        (SPLIT, "x, 1+rho, omega", "x, 1+rho, omega", "x^2, 2*x+1+rho, 2*x+omega"),
        // Proposition 9.3.
        (TYPE_II, two, two, two_squared),
        // Proposition 9.5.
        (TYPE_IV, "x, rho, omega", "x^2, 2*x+rho, 2*x+1+omega", "x^2, 2*x+rho, x*(1+omega)"),
        // Proposition 9.7.
        (TYPE_II, two_squared, two_squared, "x^2, x*(1+rho), x*(2+omega)"),
        (TYPE_II, one, two_squared, two_squared),
        // Proposition 9.9.
        (TYPE_IV, "x, rho, omega", "x, rho, x*omega", x),
        (TYPE_IV, "x, rho, 1+omega", "x, x*rho, rho+omega", x),
    ] {
        let curve = curve::<R>(equation);
        assert_eq!(basis(&curve, left) * basis(&curve, right), Ok(basis(&curve, product)));
    }
    // What Propositions 9.3 and 9.7 give as printed.
    for printed in ["x, x*rho, 1+rho+omega", "x, 1+rho, 1+omega", "x, x*rho, 1+omega"] {
        assert_eq!(try_basis(&curve::<R>(TYPE_II), printed), None);
    }
}

pub fn sections_10_and_11_algorithms<R: PolyRing>() {
    // The printed weights give an element whose norm has degree 6.
    let ideal = basis(&curve::<R>(EXAMPLE_6_2), "x^2 + 1, rho, omega");
    let alpha = min_element(&ideal).unwrap();
    assert_eq!((ideal.contains(&alpha), alpha.norm().0.degree()), (Ok(true), Some(5)));

    // CanBasis ends with a third element that s″ = x does not divide.
    let four = curve::<R>(TYPE_IV);
    let principal = can_basis(&four.parse_element("x - rho - x*omega").unwrap()).unwrap();
    assert_eq!(principal, basis(&four, "x^2 + x, (x + 1)*rho, x*omega + rho - x"));
    assert_eq!(principal, basis(&four, "x^2 + x, (x + 1)*rho, x*(-1 - rho + omega)"));
    let form = principal.paper_basis().unwrap();
    assert_eq!([form.s_double_prime(), form.v(), form.w()], [&R::x(), &-R::one(), &-R::one()]);
}

/// For GF(3) alone. As printed, CompRed has 33 different outputs here.
pub fn example_6_2_has_27_classes<R: PolyRing>() {
    let curve = curve::<R>(EXAMPLE_6_2);
    let mut ideals = vec![curve.unit_ideal()];
    for prime in (1..=3).flat_map(|d| curve.places_of_degree(d)).filter_map(|place| place.ideal()) {
        let mut next = 0;
        while let Some(ideal) = ideals.get(next) {
            ideals.extend(Some((ideal * &prime).unwrap()).filter(|ideal| ideal.degree() <= 3));
            next += 1;
        }
    }
    let reduce = |a, b| comp_red(a, b).unwrap().distinguished().clone();
    let classes: HashSet<_> = ideals.iter().map(|ideal| reduce(ideal, &ideals[0])).collect();
    assert_eq!((classes.len(), class_number_by_places(&curve)), (27, 27));
    assert!(classes.iter().all(|a| classes.iter().all(|b| classes.contains(&reduce(a, b)))));
}

/// For GF(3¹⁰) alone, on the paper's modulus, which is Conway's.
pub fn section_13_worked_example<R: PolyRing>() {
    assert!(polynomial::<R>("a^10 - a^6 - a^5 - a^4 + a - 1").is_zero());
    let curve = curve::<R>("y^3 - y + x^4 + a");
    let with_u = |text: &str| text.replace('u', "(-a^9 - a^8 + a^7 + a^6 + a^5 - a^4 - a^3)");
    let ideal = |text| basis(&curve, &with_u(text));
    assert_eq!(curve.genus(), 3);
    assert_eq!(try_basis(&curve, &with_u("x, u + rho, u^2 + 1 + omega")), None);

    let first = ideal("x, u + rho, 1 - u^2 + omega");
    let cube = first.pow(3).unwrap();
    assert_eq!(cube, ideal("x^3, u + rho, 1 - u^2 + omega"));
    let steps = comp_red(&cube, &cube).unwrap();
    assert_eq!(steps.product(), &ideal("x^6, u - x^4 + rho, 1 - u^2 - u*x^4 + omega"));
    assert_eq!(steps.inverse(), &ideal("x^6, x^6*rho, u^2 + u*x^4 + (x^4 - u)*rho + omega"));
    let alpha = curve.parse_element(&with_u("x^2*(u^2 - u*rho + omega)")).unwrap();
    assert_eq!((steps.minimal_element(), alpha.norm().0), (&alpha, polynomial("x^14")));
    assert_eq!(steps.principal(), &ideal("x^6, x^6*rho, x^2*(u^2 - u*rho + omega)"));
    assert_eq!(steps.distinguished(), &ideal("x^2, u + rho, 1 - u^2 + omega"));
    assert_eq!(first.pow(2).as_ref(), Ok(steps.distinguished()));
    assert_eq!(first.pow(4), can_basis(&curve.parse_element(&with_u("u + rho")).unwrap()));
}
