//! Every plan against counting alone. On fields this small the planner would never search.

use num_traits::{One, Zero};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use super::*;
use crate::gfp::Gfp;
use crate::{Curve, DensePoly, PolyRing, poly};

fn plans_agree<R: PolyRing>(curve: &Curve<R>) {
    let (genus, budget) = (curve.genus(), Budget::default());
    let plan = |known| Job::new(curve, &Memo::default(), &budget).l_polynomial(known).unwrap();
    let counted = plan(genus);
    let (h, sums) = (counted.at_sign(1), counted.power_sums());
    for known in 0..genus {
        let q = curve.profile().order.into();
        assert!(bounds::class_number(&q, genus, &sums[..known]).0.contains(&h));
        if known + 2 >= genus {
            assert_eq!(plan(known), counted, "{curve:?}");
        } else {
            assert_eq!(
                Job::new(curve, &Memo::default(), &budget).class_number(known),
                Ok(h.clone())
            );
        }
    }
}

/// Curves with coefficients of about that size, until each splitting of infinity has had its turn.
fn on_random_curves<R: PolyRing>(size: usize, genera: Range<usize>) {
    let (rng, mut seen) = (&mut StdRng::seed_from_u64(1), [0; 5]);
    while seen.iter().any(|&count| count < 3) {
        let equation = [(); 4].map(|()| R::random(rng.gen_range(size.div_ceil(2)..=size), rng));
        let Ok(curve) = Curve::new(&equation) else { continue };
        let count = &mut seen[curve.splitting_at_infinity() as usize];
        if *count < 3 && genera.contains(&curve.genus()) {
            *count += 1;
            plans_agree(&curve);
        }
    }
}

#[test]
fn plans_agree_in_characteristic_2() {
    on_random_curves::<DensePoly<Gfp<2>>>(3, 1..5);
    on_random_curves::<DensePoly<Gfp<2>>>(8, 11..15);
}

#[test]
fn plans_agree_over_a_prime_field() {
    on_random_curves::<DensePoly<Gfp<31>>>(3, 1..5);
}

#[test]
fn plans_agree_on_galois_and_supersingular_curves() {
    type Ring = DensePoly<Gfp<31>>;
    let rng = &mut StdRng::seed_from_u64(1);
    let random = (0..40).map(|i| Ring::random(4 + i % 3, rng));
    let binomials = (2..6).map(|n| poly::power(&Ring::x(), n) + Ring::one());
    for f in random.chain(binomials) {
        plans_agree(&Curve::new(&[f, Ring::zero(), Ring::zero(), Ring::one()]).unwrap());
    }
    // Shanks's cubic y³ + ty² + (t + 1)y + 1 is cyclic, though GF(2) has no cube roots of unity.
    for size in 3..9 {
        let t = DensePoly::<Gfp<2>>::random(size, rng) + DensePoly::x().shifted_up(size - 1);
        let curve = Curve::new(&[One::one(), t.plus(&One::one()), t, One::one()]).unwrap();
        assert!(curve.is_galois());
        plans_agree(&curve);
    }
}
