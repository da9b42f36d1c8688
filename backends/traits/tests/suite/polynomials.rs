//! The algorithms of `poly`, against brute force and theorems.

use cubicff_traits::{DensePoly, Field, PolyRing, poly};
use num_bigint::BigUint;
use num_traits::One;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::plain::{LARGE, Plain};

type Verdict = Result<(), TestCaseError>;

/// Products of powers of short factors, so that zero, constants, shared and repeated factors and
/// p-th powers are all common.
fn polynomials<R: PolyRing>() -> impl Strategy<Value = R> {
    let factor = prop_oneof![vec(any::<u64>(), 1..6), vec(0..2_u64, 2..4)];
    let exponent = prop::sample::select(&[1, 1, 1, 1, 2, 3, 4, 5, 6, 9][..]);
    vec((factor, exponent), 0..4).prop_map(|factors| {
        factors.into_iter().fold(R::one(), |product, (terms, exponent)| {
            let factor = R::from_coefficients(terms.into_iter().map(Field::from_index));
            product * repeated(&factor, exponent)
        })
    })
}

fn repeated<R: PolyRing>(f: &R, times: usize) -> R {
    (0..times).fold(R::one(), |product, _| product.times(f))
}

fn expand<R: PolyRing>(factors: &[(R, usize)]) -> R {
    factors.iter().fold(R::one(), |product, (f, exponent)| product * repeated(f, *exponent))
}

/// The monic polynomials of a degree, in the order of their indices.
fn monics<R: PolyRing>(q: u64, degree: u32) -> impl Iterator<Item = R> {
    let digits =
        move |index: u64| (0..=degree).map(move |i| Field::from_index(index / q.pow(i) % q));
    (q.pow(degree)..2 * q.pow(degree)).map(move |index| R::from_coefficients(digits(index)))
}

/// Rabin's test, which shares no step with the distinct-degree search.
fn is_prime<R: PolyRing>(f: &R) -> bool {
    let n = f.degree().unwrap_or(0);
    let moved = |d: usize| poly::power_mod(&R::x(), &R::Field::order().pow(d as u32), f) - R::x();
    n > 0
        && f.divides(&moved(n))
        && (1..n).all(|d| !n.is_multiple_of(d) || f.gcd(&moved(d)).is_one())
}

fn calculus<R: PolyRing>([f, g, h]: &[R; 3]) -> Verdict {
    let point = h.leading() + h.coefficient(1);
    let line = R::x() - R::constant(point);
    prop_assert_eq!(R::constant(poly::evaluate(f, point)), f.modulo(&line));
    let slope = poly::evaluate(&f.quotient(&line), point);
    prop_assert_eq!(poly::evaluate(&poly::derivative(f), point), slope);
    let leibniz = poly::derivative(f).times(g) + poly::derivative(g).times(f);
    prop_assert_eq!(poly::derivative(&f.times(g)), leibniz);
    let exponent = g.size() % 7;
    prop_assert_eq!(poly::power(f, exponent), repeated(f, exponent));
    prop_assert_eq!(
        poly::power_mod(f, &BigUint::from(exponent), h),
        repeated(f, exponent).modulo(h)
    );
    let (size, reversed) = (g.size(), poly::reversed(f, g.size()));
    prop_assert!(reversed.size() <= size);
    prop_assert!((0..size).all(|i| reversed.coefficient(i) == f.coefficient(size - 1 - i)));
    Ok(())
}

fn congruences<R: PolyRing>([f, g, h]: &[R; 3]) -> Verdict {
    let (gcd, u, v) = poly::extended_gcd(f, g);
    prop_assert!(gcd.divides(f) && gcd.divides(g) && gcd == gcd.clone().monic());
    prop_assert_eq!(&(u.times(f) + v.times(g)), &gcd);
    let lcm = poly::lcm(f, g);
    prop_assert!(f.divides(&lcm) && g.divides(&lcm));
    prop_assert_eq!(lcm.times(&gcd), f.times(g).monic());

    let solves = |x: R, right: &R| x == x.modulo(g) && g.divides(&(x.times(f) - right));
    let expected = gcd.is_one().then_some(true);
    prop_assert_eq!(poly::inverse_mod(f, g).map(|x| solves(x, &R::one())), expected);
    prop_assert_eq!(poly::divide_mod(h, f, g).map(|x| solves(x, h)), expected);

    prop_assert_eq!(poly::crt((&h.plus(f), f), (&h.minus(g), g)), Some(h.modulo(&lcm)));
    let solution = poly::crt((h, f), (&R::x(), g));
    let valid = |x: R| x == x.modulo(&lcm) && f.divides(&x.minus(h)) && g.divides(&(x - R::x()));
    prop_assert_eq!(solution.map(valid), gcd.divides(&h.minus(&R::x())).then_some(true));
    Ok(())
}

fn factoring<R: PolyRing>([f, g, _]: &[R; 3]) -> Verdict {
    let factors = poly::factor(f);
    let monic = if f.is_zero() { R::one() } else { f.clone().monic() };
    prop_assert_eq!(&expand(&factors), &monic);
    prop_assert!(factors.is_sorted_by(|(a, _), (b, _)| poly::compare(a, b).is_lt()));
    for (prime, exponent) in &factors {
        prop_assert!(prime.leading().is_one() && is_prime(prime) && poly::is_irreducible(prime));
        prop_assert_eq!(poly::valuation(f, prime), Some(*exponent));
    }
    prop_assert_eq!(poly::is_irreducible(f), matches!(factors[..], [(_, 1)]));
    let times = poly::valuation(f, g);
    let exact = |k: usize| repeated(g, k).divides(f) && !repeated(g, k + 1).divides(f);
    prop_assert_eq!(times.map(exact), (!f.is_zero() && g.size() != 1).then_some(true));

    // The product of the primes, each to the power that `choose` gives it.
    let select = |choose: &dyn Fn(&R, usize) -> usize| {
        expand(&Vec::from_iter(factors.iter().map(|(prime, e)| (prime.clone(), choose(prime, *e)))))
    };
    prop_assert_eq!(poly::radical(f), select(&|_, _| 1));
    let shared = select(&|prime, e| if prime.divides(g) { e } else { 0 });
    prop_assert_eq!(poly::part_dividing(f, g), if f.is_zero() { R::zero() } else { shared });
    let parts = poly::square_free_decomposition(f);
    prop_assert_eq!(expand(&parts), monic);
    for (part, exponent) in parts {
        prop_assert!(!part.is_constant() && part == select(&|_, e| usize::from(e == exponent)));
    }

    let linear = factors.iter().filter(|(prime, _)| prime.size() == 2);
    let mut roots: Vec<R::Field> = linear.map(|(prime, _)| -prime.coefficient(0)).collect();
    roots.sort_by_key(|root| Vec::from_iter(root.coordinates().into_iter().rev()));
    prop_assert_eq!(poly::roots(f), roots);

    let square_free = !f.is_zero() && factors.iter().all(|&(_, e)| e == 1);
    prop_assert_eq!(poly::inverse_frobenius_mod(g, f).is_some(), square_free);
    let (p, modulus) = (R::Field::characteristic(), poly::radical(f).scaled(-R::Field::one()));
    let root =
        poly::inverse_frobenius_mod(&(poly::power_mod(g, &p, &modulus) + &modulus), &modulus);
    prop_assert_eq!(root, Some(g.modulo(&modulus)));
    Ok(())
}

fn check<F: Field>(cases: u32) {
    let mut runner = TestRunner::new_with_rng(
        ProptestConfig { failure_persistence: None, ..ProptestConfig::with_cases(cases) },
        TestRunner::deterministic().new_rng(),
    );
    let inputs = [(); 3].map(|()| polynomials::<DensePoly<F>>());
    let all = |triple| calculus(&triple).and(congruences(&triple)).and(factoring(&triple));
    runner.run(&inputs, all).unwrap();

    let Some(q) = u64::try_from(F::order()).ok().filter(|&q| q < 10) else {
        // In some of these degrees, none of the q binomials is irreducible.
        for degree in 2..=7 {
            let primes: Vec<DensePoly<F>> = poly::irreducibles(degree).take(2).collect();
            assert_ne!(primes[0], primes[1]);
            assert!(
                primes
                    .iter()
                    .all(|f| f.degree() == Some(degree) && f.leading().is_one() && is_prime(f))
            );
        }
        return;
    };
    for degree in (0..).take_while(|&degree| q.pow(degree) < 1000) {
        let all: Vec<DensePoly<F>> = monics(q, degree).collect();
        assert!(all.is_sorted_by(|f, g| poly::compare(f, g).is_lt()));
        let divisors: Vec<DensePoly<F>> = (1..=degree / 2).flat_map(|d| monics(q, d)).collect();
        let primes =
            all.into_iter().filter(|f| degree > 0 && !divisors.iter().any(|d| d.divides(f)));
        assert!(poly::irreducibles::<DensePoly<F>>(degree as usize).eq(primes));
    }
}

#[test]
fn characteristic_2() {
    use cubicff_gfp::{Gf2n, field_config};
    field_config!(Eight, characteristic = 2, degree = 3);
    check::<Plain<2>>(500);
    check::<Gf2n<Eight, 1>>(200);
}

#[test]
fn characteristic_3() {
    use cubicff_gfp::{Gfpn, field_config};
    field_config!(Nine, characteristic = 3, degree = 2);
    check::<Plain<3>>(500);
    check::<Gfpn<Nine, 2>>(200);
}

#[test]
fn characteristic_5() {
    use cubicff_gfp::{Gfpn, field_config};
    field_config!(Cubic, characteristic = 5, degree = 3);
    check::<Plain<5>>(500);
    check::<Gfpn<Cubic, 3>>(60);
}

#[test]
fn large_characteristic() {
    check::<cubicff_gfp::Gfp<LARGE>>(100);
}
