//! Invariants, ideals and classes computed by SageMath, and text that users may have stored.

use cubicff::paper::comp_red;
use cubicff::{Curve, Ideal, PolyRing, Splitting, text};

use crate::support::order;

pub fn reference_cases_hold<R: PolyRing>() {
    let q = order::<R>();
    let cases = include_str!("../data/ideals.txt").split("\ncurve; ");
    let cases: Vec<&str> = cases.filter_map(|case| case.strip_prefix(&format!("{q}; "))).collect();
    assert!(!cases.is_empty());
    cases.into_iter().for_each(check_case::<R>);
}

fn check_case<R: PolyRing>(case: &str) {
    let mut lines = case.lines().map(|line| line.split("; ").collect::<Vec<_>>());
    let head = lines.next().unwrap();
    let curve = Curve::<R>::parse(head[0]).unwrap();
    assert_eq!(curve.genus().to_string(), head[1]);
    assert_eq!(Ok(curve.discriminant()), text::parse_polynomial(head[2]));
    assert_eq!(pairs(curve.splitting_at_infinity()), head[3]);

    let ideal = |text: &str| curve.parse_ideal(text);
    let [mut a, mut b]: [Ideal<R>; 2] = [curve.unit_ideal(), curve.unit_ideal()];
    for line in lines {
        match line[..] {
            ["place", prime, expected] => {
                let prime = text::parse_polynomial(prime).unwrap();
                assert_eq!(pairs(curve.splitting(&prime).unwrap()), expected);
            }
            ["ideals", left, right] => [a, b] = [left, right].map(|text| ideal(text).unwrap()),
            ["product", expected] => {
                assert_eq!(&a * &b, ideal(expected));
                assert_eq!(ideal(expected) / &b, Ok(a.clone()));
            }
            ["sum", expected] => assert_eq!(&a + &b, ideal(expected)),
            ["reduced", expected] => {
                let (jacobian, expected) = (curve.jacobian(), ideal(expected).unwrap());
                assert_eq!(comp_red(&a, &b).unwrap().distinguished(), &expected);
                let sum = jacobian.class(&a) + jacobian.class(&b).unwrap();
                assert_eq!(sum.unwrap().ideal(), expected);
            }
            _ => panic!("unknown line {line:?}"),
        }
    }
}

fn pairs(splitting: Splitting) -> String {
    splitting.signature().iter().map(|(e, f)| format!("{e},{f}")).collect::<Vec<_>>().join(" ")
}

pub fn stored_text_keeps_its_meaning<R: PolyRing>() {
    let prefix = format!("{}; ", order::<R>());
    let cases = include_str!("../data/stored.txt").lines().filter_map(|l| l.strip_prefix(&prefix));
    let cases: Vec<Vec<&str>> = cases.map(|case| case.split("; ").collect()).collect();
    assert!(!cases.is_empty());
    for case in cases {
        let curve = Curve::<R>::parse(case[0]).unwrap();
        let (jacobian, [_, rho, omega]) = (curve.jacobian(), curve.integral_basis());
        assert_eq!([case[1], case[2]].map(|text| curve.parse_element(text)), [Ok(rho), Ok(omega)]);
        assert_eq!(curve.parse_divisor(case[3]), Ok(jacobian.base_divisor()));
        let class = jacobian.parse_class(case[4]).unwrap();
        assert!(case[5..].iter().all(|text| jacobian.parse_class(text).as_ref() == Ok(&class)));
    }
}
