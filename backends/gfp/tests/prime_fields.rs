//! Prime fields at the word boundaries, against num-bigint.

use cubicff_gfp::Gfp;
use cubicff_traits::{DensePoly, Field, laws};
use num_bigint::BigUint;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

fn check<F: Field>(p: u64) {
    assert_eq!(F::order(), p.into());
    laws::check_field::<F>().unwrap();
    laws::check_poly_ring::<DensePoly<F>>().unwrap();
    let word = || prop_oneof![any::<u64>(), 0..3_u64, p - 2..=p + 1, u64::MAX - 2..];
    let verdict = TestRunner::deterministic().run(&[word(), word(), word()], |words| {
        let ([x, y, z], [a, b, c]) = (words.map(F::from_u64), words.map(BigUint::from));
        let value = |element: F| element.coordinates().remove(0);
        prop_assert_eq!(value(x + y), (&a + &b) % p);
        prop_assert_eq!(value(x - y), (&a + &b * (p - 1)) % p);
        prop_assert_eq!(value(x * y), &a * &b % p);
        prop_assert_eq!(value(F::dot(&[x, y, z], &[y, z, z])), (&a * &b + (&b + &c) * &c) % p);
        prop_assert_eq!(x.inv().map(value), a.modinv(&p.into()));
        Ok(())
    });
    verdict.unwrap();
}

macro_rules! primes {
    ($($name:ident: $p:expr,)*) => {$(
        #[test]
        fn $name() {
            check::<Gfp<{ $p }>>($p);
        }
    )*};
}

primes! {
    two: 2,
    three: 3,
    below_2_8: 251,
    above_2_8: 257,
    below_2_16: 65_521,
    above_2_16: 65_537,
    below_2_30: (1 << 30) - 35,
    above_2_30: (1 << 30) + 3,
    below_2_31: (1 << 31) - 1,
    above_2_31: (1 << 31) + 11,
    below_2_32: (1 << 32) - 5,
    above_2_32: (1 << 32) + 15,
    below_2_62: (1 << 62) - 57,
    above_2_62: (1 << 62) + 135,
    below_2_63: (1 << 63) - 25,
}
