//! Every spelling that is accepted, every mistake that is named, and the limits.
#![cfg(feature = "gf3")]

use cubicff::gf3::{Gf3, typenum::U10};
use cubicff::limits::{MAX_DEGREE, MAX_DIGITS, MAX_GENERATORS, MAX_LENGTH, MAX_NESTING};
use cubicff::num_bigint::BigInt;
use cubicff::num_traits::{One, Pow, Zero};
use cubicff::rand::rngs::StdRng;
use cubicff::rand::seq::SliceRandom;
use cubicff::rand::{Rng, SeedableRng};
use cubicff::{DensePoly, Error, Field, PolyRing, Result, text};

type F = Gf3<U10>;
type R = DensePoly<F>;
type Curve = cubicff::Curve<R>;

const PAPER: &str = "y^3 - y + x^4 + a";
const PRIME: &str = "<x, y - a^9 - a^8 + a^7 + a^6 + a^5 - a^4 - a^3>";
const THREE_INFINITIES: &str = "y^3 - x^2*y + x + 1";

fn curve(equation: &str) -> Curve {
    equation.parse().unwrap_or_else(|error| panic!("{equation}: {error}"))
}

/// The text that an error points at, and its cause.
fn fault<T>(text: &str, outcome: Result<T>) -> (&str, Error) {
    match outcome {
        Err(Error::Text(error)) => (&text[error.span()], error.cause().clone()),
        Err(other) => panic!("{text:.80}: {other}, which points nowhere"),
        Ok(_) => panic!("{text:.80} is accepted"),
    }
}

/// Each case has a text, the part of it to blame, and words of the message.
fn assert_faults<T>(parse: impl Fn(&str) -> Result<T>, cases: &[(&str, &str, &str)]) {
    for &(text, part, words) in cases {
        let (blamed, cause) = fault(text, parse(text));
        assert_eq!(blamed, part, "{text}: {cause}");
        assert!(cause.to_string().contains(words), "{text}: {cause}");
    }
}

#[test]
fn pasted_equations_mean_the_same() {
    let (one, a) = (F::one(), F::generator());
    let constant = R::monomial(one, 10) + R::monomial(a, 2) + R::constant(a.square());
    let expected = [constant, R::monomial(-one, 2), R::zero(), R::one()];
    for spelling in [
        "y^3 + 2*x^2*y + x^10 + a*x^2 + a^2",
        "y**3 + 2*x**2*y + x**10 + a*x**2 + a**2",
        "y^3+2x^2y+x^10+ax^2+aa",
        "y(y + x)(y - x) + x^10 + a(x^2 + a)",
        r"$y^{3} - x^{2}y + x^{10} + \alpha x^2 + \alpha^{2}$",
        r"y^3 + 2 \cdot x^2\,y + \frac{x^{11}}{x} + \alpha \left(x^2 + \alpha\right).",
        "y³ − x²y + x¹⁰ + αx² + α²",
        "y³\u{a0}–\u{2009}x²·y + x¹¹x⁻¹ + α×x² + alpha²",
        "T^3 - X^2*T + X^10 + a*X^2 + a^2",
        "Y^3 - x^2*Y + x^10 + z10*x^2 + z_{10}^2",
        "y^3 + 2*x^2*y + x^10 + $.1*x^2 + $.1^2;",
        "Mod(1, 3)*y^3 + Mod(2, 3)*x^2*y + (x^10 + Mod(a, a^10 - a^6 - a^5 - a^4 + a - 1)*x^2 + a^2)",
        "-2*y^3 + -1*x^2*y + 1000000000000000000000000000000*x^10 + a^59049*x^2 + a^-59046",
        "+y^3 = x^2*y - x^10 - a*x^2 - a^2",
        "y^3 + x^10 == x^2*y - a*x^2 - a^2 ;\n",
        "\u{feff}y^3 +\r\n\t2*x^2*y\n + x^1\\\n0 + a*x^2 + a^2",
        "y^3/x^2 - y + x^(2^3) + a = -(a/x)^2",
        "y^3 + x^2/-1*y + x^(3*3 + 1) + a*x^2^1 + a^2 + y^7 - y^7",
    ] {
        assert_eq!(curve(spelling).equation(), &expected, "{spelling}");
    }
    assert_eq!(curve("y^3 - y = 1/x + x^2").to_string(), "x*y^3 + 2*x*y + 2*x^3 + 2");
    assert_eq!(curve("-y^3 + y + x^4").to_string(), "2*y^3 + y + x^4");
}

#[test]
fn the_written_forms_are_fixed() {
    let paper = curve(PAPER);
    let element = paper.parse_element("((a + 1)*x*y^2 + x*y + a + 1)/(2*x^2 + 2)").unwrap();
    assert_eq!(element.to_string(), "((2*a + 2)*x*y^2 + 2*x*y + 2*a + 2)/(x^2 + 1)");
    assert_eq!(text::modulus::<F>(), "a^10 + 2*a^6 + 2*a^5 + 2*a^4 + a + 2");
    assert_eq!(text::polynomial(&R::zero()), "0");

    let plain = curve("y^3 - y + x^4");
    let ideal = plain.parse_ideal("<x, y + 1>^-1 * <x + 1>").unwrap();
    assert_eq!(format!("{ideal}"), "(x + 1)/x*[x, x*rho, 1 + 2*rho + omega]");
    assert_eq!(format!("{ideal:#}"), "<x + 1, (x + 1)*y, ((x + 1)*y^2 + (2*x + 2)*y)/x>");
    assert_eq!(plain.parse_ideal("⟨(x + 1)/x⟩[x, xρ, 1 − ρ + ω]"), Ok(ideal));
    assert_eq!(plain.canonical_divisor().to_string(), "4*inf");
    assert_eq!(plain.jacobian().zero().to_string(), "[1, rho, omega]");

    let split = curve(THREE_INFINITIES);
    for written in ["0", "-inf1 + 3*inf3", "x*[1, rho, omega] + inf1 - 2*inf2"] {
        assert_eq!(split.parse_divisor(written).unwrap().to_string(), written);
    }
}

#[test]
fn the_papers_example_gives_the_square() {
    let paper = curve(PAPER);
    let class = paper.jacobian().parse_class(&format!("{PRIME}^6")).unwrap();
    assert_eq!(Ok(class.ideal()), paper.parse_ideal(&format!("{PRIME}{PRIME}")));
}

#[test]
fn mistakes_in_equations_are_pointed_at() {
    assert_faults(
        Curve::parse,
        &[
            ("", "", "empty"),
            ("y^3 + ", "", "ends early"),
            ("y^3 + beta*x", "beta", "unknown symbol"),
            ("y^3 + t^4", "t", "the variables are x and y"),
            ("y^3 + x % 2", "%", "unknown character"),
            ("y^3 + x\u{fffd}", "\u{fffd}", "UTF-8"),
            ("y^3 + 1.5*x", ".", "no decimals"),
            ("y^3 + x; y", ";", "semicolon"),
            ("y^3 + x4", "4", "operator is missing"),
            ("y^3 + x\ny + 1", "y", "line break"),
            ("y^3 + * x", "*", "is missing here"),
            ("y^3 + x⁻", "⁻", "no digits"),
            ("y^3 + y = 1/2x", "x", "denominator"),
            ("y^3 + y + T^4", "T", "only one letter"),
            ("y^3 + y + z5*x", "z5", "another degree"),
            ("y^3 + y + Mod(1, 5)*x", "Mod(1, 5)", "another field"),
            ("y^3 + Mod(1)", "Mod(1)", "Mod(value, modulus)"),
            (r"y^3 + \frac{1}x", r"\frac{1}", "numerator"),
            ("y^3 + (x + 1", "(", "not closed"),
            ("y^3 + x + 1)", ")", "never opened"),
            ("y^3 + (x + 1}", "}", "does not match"),
            ("y^3 = x = y", "y^3 = x", "one ="),
            ("y^3 + y + x/(a - a)", "x/(a - a)", "division by zero"),
            ("y^3 + y + x/3", "x/3", "division by zero"),
            ("y^2 + 1/y + x", "1/y", "multiply it out"),
            ("y^3 + x^(1/2)", "(1/2)", "only an integer"),
            ("y^3 + x^a", "a", "only an integer"),
            ("y^3 + rho", "rho", "only on a curve"),
            ("y^3 + [x + 1]", "[x + 1]", "cannot be part of a function"),
        ],
    );
    assert_eq!(Curve::parse("y^2 = x^3 + x"), Err(Error::CubicInX { degree: 2 }));
    assert!(Curve::parse("x^3 - x = y^100").unwrap_err().to_string().contains("swap x and y"));
    assert_eq!(Curve::parse("y^2 = x^5 + x"), Err(Error::NotCubic { degree: 2 }));
    assert_eq!(Curve::parse("3*y^3 + x^3"), Err(Error::NotCubic { degree: 0 }));
}

#[test]
fn mistakes_in_expressions_are_pointed_at() {
    let (plain, split) = (curve("y^3 - y + x^4"), curve(THREE_INFINITIES));
    assert_faults(
        |text| plain.parse_ideal(text),
        &[
            ("<x> * <0, y^3 - y + x^4>", "<0, y^3 - y + x^4>", "zero ideal"),
            ("<1/(y^3 - y + x^4)>", "1/(y^3 - y + x^4)", "division by zero"),
            ("<>", ">", "is missing here"),
            ("(x, y)", ",", "<f, g>"),
            ("x + 1", "x + 1", "angle brackets"),
            ("<x, y> + x", "x", "angle brackets"),
            ("<x, y> - <x>", "<x, y> - <x>", "multiplicatively"),
            ("2*<x, y>", "2", "ambiguous"),
            ("<x, y> * inf", "inf", "only an ideal"),
        ],
    );
    assert_faults(
        |text| split.parse_divisor(text),
        &[
            ("2*inf", "inf", "inf1, inf2 or inf3"),
            ("inf4", "inf4", "three infinite places"),
            ("K + 3", "3", "no divisor"),
            ("div(0)", "div(0)", "zero function"),
            ("div x", "div", "div(f)"),
            ("2*(x + 1)*<x, y>", "2", "ambiguous"),
            ("(<x> + <y>)^2", "(<x> + <y>)^2", "additively"),
        ],
    );
    let jacobian = split.jacobian();
    assert_faults(
        |text| jacobian.parse_class(text),
        &[
            ("inf1 - inf2", "inf1 - inf2", "multiplicatively"),
            ("3*<x, y>", "3", "ambiguous"),
            ("inf1 + inf2", "inf1", "only an ideal"),
        ],
    );
    assert_faults(text::parse_polynomial::<R>, &[("x*y", "x*y", "in x"), ("1/x", "1/x", "in x")]);
    assert_faults(text::parse_constant::<F>, &[("a*x", "a*x", "element of the field")]);
}

#[test]
fn messages_show_the_place() {
    let error = Curve::parse("y³ +\n  α·x + bx").unwrap_err();
    let advice = "unknown symbol: the variables are x and y, and the field's generator is a";
    assert_eq!(format!("{error}"), format!("`bx` at line 2, column 9: {advice}"));
    assert_eq!(format!("{error:#}"), format!("{advice}\n    α·x + bx\n          ^^"));
    let long = format!("{}?{}", "x + ".repeat(1000), " + x".repeat(1000));
    assert!(format!("{:#}", Curve::parse(&long).unwrap_err()).len() < 300);
}

#[test]
fn moduli_are_read_over_the_prime_field() {
    let modulus = |text: &str| text::parse_modulus(text, 7.try_into().unwrap());
    for spelling in ["a^2 + 6*a + 3", "x² − x + 10", "(α + 3)^2 + 1", "Mod(1, 7)*$.1^2 - $.1 - 4;"]
    {
        assert_eq!(modulus(spelling), Ok(vec![3, 6, 1]), "{spelling}");
    }
    assert_faults(
        modulus,
        &[
            ("a^2 + x", "x", "polynomial in a"),
            ("a^2 + 1/a", "1/a", "polynomial in a"),
            ("a^99999999999", "a^99999999999", "limit"),
        ],
    );
}

#[test]
fn text_beyond_the_limits_is_refused() {
    let plain = curve("y^3 - y + x^4");
    let half = MAX_DEGREE / 2 + 1;
    for text in [
        "<x^99999999999>".into(),
        "<y^99999999999>".into(),
        "<(x + y)^(10^30)>".into(),
        "<(x + 1)^-9223372036854775808>".into(),
        "<x, y>^99999999999".into(),
        "<x^9^9^9>".into(),
        format!("<x^{half} * x^{half}>"),
        format!("<x^{half}> * <x^{half}>"),
        format!("<1/x^{half} + 1/(x^{half} + 1)>"),
        format!("<{}>", "1".repeat(MAX_DIGITS + 1)),
        format!("<{}x>", "x, ".repeat(MAX_GENERATORS)),
        "(".repeat(100_000),
        " ".repeat(MAX_LENGTH + 1),
    ] {
        let (_, cause) = fault(&text, plain.parse_ideal(&text));
        assert!(matches!(cause, Error::TooLarge { .. }), "{text:.80}: {cause}");
    }
    for text in ["y^99999999999", "(y + 1)^5000", "(x + y + 1)^1000", "x^1000*y^1000"] {
        assert!(matches!(fault(text, Curve::parse(text)).1, Error::TooLarge { .. }), "{text}");
    }
}

#[test]
fn long_text_within_the_limits_is_read() {
    let mut rng = StdRng::seed_from_u64(1);
    let (mut sum, mut coefficients) = (String::new(), vec![F::zero(); MAX_DEGREE + 1]);
    for _ in 0..100_000 {
        let (i, j) = (rng.gen_range(0..10), rng.gen_range(0..=MAX_DEGREE));
        sum += &format!("+ a^{i}*x^{j}");
        coefficients[j] += F::generator().pow(i);
    }
    assert_eq!(text::parse_polynomial(&sum), Ok(R::from_coefficients(coefficients)));

    let nested = format!("{}x{}", "(".repeat(MAX_NESTING), ")".repeat(MAX_NESTING));
    for text in [nested, "-".repeat(100_000) + "x", "x".to_owned() + &"^1".repeat(100_000)] {
        assert_eq!(text::parse_polynomial(&text), Ok(R::x()));
    }
    let (nines, multiplier) = ("9".repeat(100_000), BigInt::from(10).pow(100_000_u32) - 1);
    assert_eq!(text::parse_integer(&nines).as_ref(), Ok(&multiplier));
    let jacobian = curve(PAPER).jacobian();
    let multiple = jacobian.parse_class(&format!("{PRIME}^{nines}")).unwrap();
    assert_eq!(multiple, jacobian.parse_class(PRIME).unwrap() * multiplier);
}

/// `CUBICFF_FUZZ=1000000` makes this a long run.
#[test]
fn mutated_text_is_refused_or_read_back() {
    const SEEDS: [&str; 8] = [
        PAPER,
        THREE_INFINITIES,
        "(x + 1)*y^3 + x^2*y^2 - y = 1/x + x^2",
        r"T³ − \frac{α}{x²}T + Mod(2, 3)x^{5}",
        "<x, y + 1>^-2 * (x + 1)*[x, rho, omega] + <y/x>",
        "3*inf1 - 2*<x, y> + K - div(x/y)",
        "(<x, y> * inf2^3)^(2^5 - 1) / K",
        "(y^2 + a*x)/(x*rho + 1)^2",
    ];
    let alphabet: Vec<char> = SEEDS.concat().chars().chain("0;.$\n\\⁻_z".chars()).collect();
    let split = curve(THREE_INFINITIES);
    let (jacobian, mut rng) = (split.jacobian(), StdRng::seed_from_u64(2));
    let rounds = std::env::var("CUBICFF_FUZZ").map_or(3000, |rounds| rounds.parse().unwrap());
    let mut accepted = 0;
    for _ in 0..rounds {
        let mut characters: Vec<char> = SEEDS.choose(&mut rng).unwrap().chars().collect();
        for _ in 0..rng.gen_range(1..=3) {
            let start = rng.gen_range(0..characters.len());
            let end = characters.len().min(start + rng.gen_range(0..3));
            let inserted = (0..rng.gen_range(0..3)).map(|_| *alphabet.choose(&mut rng).unwrap());
            characters.splice(start..end, inserted);
        }
        let text = String::from_iter(characters);
        let outcomes = [
            reads_back(&text, Curve::parse),
            reads_back(&text, |text| split.parse_element(text)),
            reads_back(&text, |text| split.parse_ideal(text)),
            reads_back(&text, |text| split.parse_divisor(text)),
            reads_back(&text, |text| jacobian.parse_class(text)),
        ];
        accepted += usize::from(outcomes.contains(&true));
    }
    assert!(accepted > rounds / 20, "only {accepted} texts got past the parser");
}

fn reads_back<T: std::fmt::Display + Eq>(text: &str, parse: impl Fn(&str) -> Result<T>) -> bool {
    let value = parse(text).inspect_err(|error| assert!(!format!("{error:#}").is_empty()));
    value.is_ok_and(|value| {
        assert!(parse(&value.to_string()) == Ok(value), "{text}");
        true
    })
}
