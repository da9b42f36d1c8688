//! Tables and exponentiation against each other, and against splitting each prime.

use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use super::*;
use crate::DensePoly;
use crate::gf3::{Gf3, Gf3Poly, typenum};
use crate::gfp::Gfp;
use crate::gfp::table::{TableField, table_config};

// Neither modulus is primitive.
table_config!(Gf16, characteristic = 2, modulus = [1, 1, 1, 1, 1]);
table_config!(Gf49, characteristic = 7, modulus = [1, 0, 1]);

/// Random primitive forms, of which some lack b, or b and c, and so meet every criterion.
fn methods_agree<R: PolyRing>(top_degree: usize) {
    let (rng, budget, base) = (&mut StdRng::seed_from_u64(1), Budget::default(), base_field::<R>());
    for case in 0..24 {
        let missing = 1..1 + case % 3;
        let size = |i| if missing.contains(&i) { 0 } else { rng.gen_range(1..6) };
        let form = CubicForm::new([0, 1, 2, 3].map(size).map(|size| R::random(size, rng)));
        let content = form.coefficients().into_iter().fold(R::zero(), |gcd, f| gcd.gcd(f));
        if !content.is_one() || form.discriminant().is_zero() || criterion(&form).2.is_zero() {
            continue;
        }
        let coefficients = form.coefficients().map(|f| digits(f, f.size()));
        for degree in 1..=top_degree {
            let orbits = Orbits::new(base.order(), degree);
            let tally = tables::tally(&base, &coefficients, &orbits, &budget).unwrap();
            assert_eq!(tally_by_powers(&form, &base, &orbits, &budget), Ok(tally), "{form:?}");
            if orbits.field_size() < 400 {
                let mut listed = Tally::default();
                poly::irreducibles(degree).for_each(|prime| listed.add(form.splitting(&prime), 1));
                assert_eq!(tally, listed, "{form:?}");
            }
        }
    }
}

#[test]
fn methods_agree_in_characteristic_2() {
    methods_agree::<DensePoly<Gfp<2>>>(13);
    methods_agree::<DensePoly<TableField<Gf16>>>(3);
}

#[test]
fn methods_agree_in_characteristic_3() {
    methods_agree::<Gf3Poly>(8);
    methods_agree::<DensePoly<Gf3<typenum::U2>>>(4);
}

#[test]
fn methods_agree_in_other_characteristics() {
    methods_agree::<DensePoly<TableField<Gf49>>>(2);
    // The last prime whose square has 16-bit digits, and one beyond.
    methods_agree::<DensePoly<Gfp<61>>>(2);
    methods_agree::<DensePoly<Gfp<67>>>(2);
}

#[test]
fn each_orbit_is_listed_once_however_the_work_is_cut() {
    for (q, degree) in [(2, 1), (2, 2), (2, 11), (3, 6), (4, 4), (7, 3), (23, 2), (23, 1)] {
        let orbits = Orbits::new(q, degree);
        let units = orbits.field_size() - 1;
        let is_least = |&i: &u64| (1..degree as u32).all(|k| i < i * q.pow(k) % units);
        for length in [1, 5, 64, units] {
            let cuts = (0..units).step_by(length as usize).map(|i| i..units.min(i + length));
            assert!(
                cuts.flat_map(|cut| orbits.runs(cut)).flatten().eq((0..units).filter(is_least))
            );
        }
    }
}
