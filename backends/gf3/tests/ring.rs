//! Bit-sliced polynomials against ones stored a coefficient at a time.

use std::hash::{BuildHasher, RandomState};

use cubicff_gf3::{Gf3Poly, Trit};
use cubicff_traits::{DensePoly, Field, PolyRing};
use num_traits::{One, Zero};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::SeedableRng;
use rand::rngs::StdRng;

/// Small numbers, those around the ends of words, and a few beyond Karatsuba's threshold.
fn size() -> impl Strategy<Value = usize> {
    prop_oneof![
        10 => 0..40usize,
        10 => 0..300usize,
        20 => (1..10usize, 0..5usize).prop_map(|(halves, nudge)| 32 * halves + nudge - 2),
        1 => 0..1200usize,
    ]
}

fn monic<R: PolyRing<Field = Trit>>(size: usize, rng: &mut StdRng) -> R {
    let Some(degree) = size.checked_sub(1) else { return R::zero() };
    R::random(degree, rng) + R::monomial(Trit::one(), degree)
}

/// The result of every operation, on operands that depend only on the arguments.
fn results<R: PolyRing<Field = Trit>>(sizes: [usize; 3], shift: usize, seed: u64) -> Vec<R> {
    let rng = &mut StdRng::seed_from_u64(seed);
    let [f, g, h]: [R; 3] = sizes.map(|size| monic(size, rng));
    let (g, factor) = (if seed & 1 == 1 { -g } else { g }, Trit::random(rng));
    // Equal to f, but with room left over from a longer past.
    let mut roomy = f.plus(&h.shifted_up(300)) - h.shifted_up(300);
    let mut results = vec![roomy.clone(), roomy.times(&g), roomy.modulo(&g), roomy.gcd(&g)];
    let (mut plain, mut partial) = (f.clone(), f.clone());
    roomy.add_multiple(factor, shift, &g);
    plain.add_multiple(factor, shift, &g);
    partial.add_multiple_above(factor, shift, &g, sizes[2]);
    results.extend([roomy, plain, partial.shifted_down(sizes[2]), f.clone().scaled(factor)]);
    results.extend([f.minus(&g), f.shifted_down(shift), f.truncated(shift), g.clone().monic()]);
    let common = h.truncated(20);
    let cofactors = f.times(&common).gcd_cofactor(&g.times(&common));
    results.extend(
        [f.div_rem(&g), f.gcd_cofactor(&g), cofactors].into_iter().flat_map(<[R; 2]>::from),
    );
    let packed = R::interleave([&f, &g, &h], [shift, seed as usize % 9, 2]);
    results.extend([packed.every_third(shift), f.every_third(seed as usize % 5), packed]);
    results
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_operation(sizes in [size(), size(), size()], shift in size(), seed: u64) {
        let hasher = RandomState::new();
        let expected = results::<DensePoly<Trit>>(sizes, shift, seed);
        for (index, found) in results::<Gf3Poly>(sizes, shift, seed).iter().enumerate() {
            let expected = Gf3Poly::from_coefficients(expected[index].coefficients());
            prop_assert_eq!(found, &expected, "result {}", index);
            prop_assert_eq!(hasher.hash_one(found), hasher.hash_one(&expected));
        }
    }
}

#[test]
fn long_products_and_quotients() {
    let rng = &mut StdRng::seed_from_u64(0);
    for sizes in [[1024, 1025], [1100, 2049], [1100, 5000], [4097, 4160], [2048, 4096]] {
        let [f, g]: [Gf3Poly; 2] = sizes.map(|size| monic(size, rng));
        let mut expected = Gf3Poly::zero();
        f.coefficients().enumerate().for_each(|(shift, c)| expected.add_multiple(c, shift, &g));
        assert_eq!(f.times(&g), expected);
        let remainder = Gf3Poly::random(f.size() - 1, rng);
        assert_eq!((expected + &remainder).div_rem(&f), (g, remainder));
    }
}
