//! Fields chosen at run time, and what is refused.

use cubicff_gfp::{Error, Gf2n, Gfp, Gfpn, Modulus, field_config, max_degree};
use cubicff_traits::{DensePoly, Field, PolyRing, RingVisitor, laws, poly};
use num_bigint::BigUint;
use num_traits::{One, Zero};
use rand::SeedableRng;
use rand::rngs::StdRng;

/// Checks the laws, and holds products against schoolbook arithmetic on big integers.
struct Check<'a>(&'a Modulus);

impl RingVisitor for Check<'_> {
    type Output = ();

    fn visit<R: PolyRing>(self) {
        let (p, n, f) = (self.0.characteristic(), self.0.degree(), self.0.coefficients());
        assert_eq!((R::Field::characteristic(), R::Field::degree()), (p.into(), n));
        let modulus = R::from_coefficients(f.iter().map(|&c| Field::from_u64(c)));
        assert!(poly::evaluate(&modulus, Field::generator()).is_zero());
        // The laws take many powers, which are slow in the largest degrees.
        if p == 2 || n < 50 {
            laws::check_field::<R::Field>().unwrap();
        }
        if n < 5 {
            laws::check_poly_ring::<R>().unwrap();
        }
        let rng = &mut StdRng::seed_from_u64(p);
        let largest = R::Field::from_coordinates(&vec![(p - 1).into(); n]);
        for [x, y] in [[largest; 2], [Field::random(rng), Field::random(rng)]] {
            let mut product = vec![BigUint::zero(); n];
            let factor = y.coordinates();
            for c in x.coordinates().iter().rev() {
                product.insert(0, BigUint::zero());
                let top = p - product.remove(n);
                for (i, term) in product.iter_mut().enumerate() {
                    *term = (&*term + &top * f[i] + c * &factor[i]) % p;
                }
            }
            assert_eq!((x * y).coordinates(), product);
            assert!(x.is_zero() || (x * num_traits::Inv::inv(x).unwrap()).is_one());
        }
    }
}

/// A configuration stands for one field, so each field gets a process: the checks compile once.
#[test]
fn every_kind_of_field_obeys_the_laws() {
    const P30: u64 = (1 << 30) - 35;
    const P63: u64 = (1 << 63) - 25;
    #[rustfmt::skip]
    const FIELDS: &[(u64, usize)] = &[
        (2, 1), (3, 1), (251, 1), (65_537, 1), (P30, 1), ((1 << 30) + 3, 1), ((1 << 32) + 15, 1),
        (P63, 1), (2, 2), (2, 16), (251, 2), (257, 2), (2, 17), (2, 63), (2, 64), (2, 127), (2, 128),
        (2, 200), (2, 512), (2, 575), (3, 11), (3, 12), (3, 84), (3, 85), (3, 263), (3, 336), (5, 27),
        (7, 39), (7, 40), (127, 5), (65_521, 3), (10_007, 4), ((1 << 31) - 1, 2), ((1 << 31) - 1, 8),
        ((1 << 31) + 11, 2), ((1 << 32) - 5, 3), (P30, 8), (P30, 9), ((1 << 62) + 135, 3), (P63, 2),
        (P63, 4), (P63, 5), (P63, 16),
    ];
    field_config!(Chosen);
    if let Ok(index) = std::env::var("CUBICFF_TEST_FIELD") {
        let (p, n) = FIELDS[index.parse::<usize>().unwrap()];
        let modulus = Modulus::new(p, n, None).unwrap();
        return modulus.visit::<Chosen, _>(Check(&modulus)).unwrap();
    }
    for (index, field) in FIELDS.iter().enumerate() {
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        child.arg("every_kind_of_field").env("CUBICFF_TEST_FIELD", index.to_string());
        let output = child.output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(report.contains("ok. 1 passed"), "{field:?}: {report}");
    }
}

#[test]
fn constant_configurations_obey_the_laws() {
    field_config!(Nine, characteristic = 3, modulus = [2, 0, 2]);
    field_config!(Aes, characteristic = 2, modulus = [1, 1, 0, 1, 1, 0, 0, 0, 1]);
    Check(Gfpn::<Nine, 2>::modulus().unwrap()).visit::<DensePoly<Gfpn<Nine, 2>>>();
    laws::check_field::<Gfpn<Aes>>().unwrap();
    type Byte = Gf2n<Aes, 1>;
    laws::check_field::<Byte>().unwrap();
    // The worked example of FIPS 197, section 4.2.
    assert_eq!(Byte::from_index(0x57) * Byte::from_index(0x83), Byte::from_index(0xc1));
}

#[test]
fn exactly_the_irreducible_moduli_are_accepted() {
    fn check<const P: u64>(n: usize) {
        for index in 0..P.pow(n as u32) {
            let f: Vec<u64> = (0..n as u32).map(|i| index / P.pow(i) % P).chain([P - 1]).collect();
            let dense =
                DensePoly::<Gfp<P>>::from_coefficients(f.iter().map(|&c| Field::from_u64(c)));
            let monic: Vec<u64> = dense.clone().monic().coefficients().map(Gfp::value).collect();
            let expected = poly::is_irreducible(&dense).then_some(monic).ok_or(Error::Reducible);
            assert_eq!(Modulus::new(P, n, Some(&f)).map(|m| m.coefficients().to_vec()), expected);
        }
    }
    (1..=9).for_each(check::<2>);
    (1..=6).for_each(check::<3>);
    (1..=4).for_each(check::<5>);
}

#[test]
fn bad_parameters_are_named() {
    for p in [0, 1, 4, 561, u64::MAX] {
        assert_eq!(Modulus::new(p, 1, None), Err(Error::NotPrime(p)));
    }
    let beyond = (1 << 63) + 29;
    assert_eq!(Modulus::new(beyond, 1, None), Err(Error::CharacteristicTooLarge(beyond)));
    for (p, degree) in [(5, 0), (2, 576), (3, 337), (5, usize::MAX)] {
        let limit = max_degree(p);
        assert_eq!(Modulus::new(p, degree, None), Err(Error::DegreeOutOfRange { degree, limit }));
    }
    for f in [&[][..], &[2, 1], &[2, 1, 5], &[2, 0, 1, 1]] {
        assert_eq!(Modulus::new(5, 2, Some(f)), Err(Error::WrongDegree(2)));
    }
    field_config!(Split, characteristic = 5, modulus = [1, 0, 1]);
    assert_eq!(Gfpn::<Split>::modulus(), Err(Error::Reducible));
}

#[test]
fn a_configuration_stands_for_one_field() -> Result<(), Error> {
    field_config!(Chosen);
    let (first, second) = (Modulus::new(7, 3, None)?, Modulus::new(7, 3, Some(&[2, 0, 0, 1]))?);
    assert_eq!(Gfpn::<Chosen>::modulus(), Err(Error::NotConfigured));
    assert!(std::panic::catch_unwind(Gfpn::<Chosen>::one).is_err());
    assert_eq!(Gf2n::<Chosen>::configure(&first), Err(Error::WrongType));
    Gfpn::<Chosen>::configure(&first)?;
    Gfpn::<Chosen>::configure(&first)?;
    assert_eq!(Gfpn::<Chosen>::configure(&second), Err(Error::AlreadyConfigured));
    assert_eq!(Gfpn::<Chosen>::from_u64(8), One::one());
    assert!(std::panic::catch_unwind(Gfpn::<Chosen, 2>::one).is_err());
    Ok(())
}
