//! Nanoseconds for one operation on polynomials with a given number of coefficients.

mod timer;

use std::hint::black_box;

use cubicff_gf3::typenum::{U5, U10, U13, U97};
use cubicff_gf3::{Gf3, Gf3Poly, with_field};
use cubicff_traits::{DensePoly, Field, PolyRing, RingVisitor};
use num_traits::One;
use rand::SeedableRng;
use rand::rngs::StdRng;

/// Times `operation` on random monic polynomials of these sizes.
fn time<R: PolyRing, T>(sizes: [usize; 2], operation: impl Fn(&mut R, &R) -> T) -> f64 {
    let rng = &mut StdRng::seed_from_u64(0);
    let mut monic = |size| R::random(size - 1, rng) + R::monomial(R::Field::one(), size - 1);
    let mut pairs: Vec<_> = (0..(1024 / sizes[0]).max(1)).map(|_| sizes.map(&mut monic)).collect();
    timer::nanoseconds(pairs.len(), || {
        for [f, g] in black_box(&mut pairs) {
            black_box(&operation(f, g));
        }
    })
}

fn table<R: PolyRing>(title: &str, sizes: &[usize]) {
    let columns = ["size", "clone", "add_multiple", "times", "div_rem", "gcd_cofactor"];
    let columns = columns.into_iter().chain(["interleave", "every_third"]);
    println!("\n{title}\n{}", columns.map(|name| format!("{name:>13}")).collect::<String>());
    let factor = R::Field::generator();
    for &n in sizes {
        let times = [
            time::<R, _>([n, n], |f, _| f.clone()),
            time::<R, _>([n + 2, n], |f, g| f.add_multiple(black_box(factor), black_box(1), g)),
            time::<R, _>([n, n], |f, g| f.times(g)),
            time::<R, _>([2 * n - 1, n], |f, g| f.div_rem(g)),
            time::<R, _>([n - 1, n], |f, g| f.gcd_cofactor(g)),
            time::<R, _>([n, n], |f, g| R::interleave([f, g, g], black_box([0, 4, 8]))),
            time::<R, _>([3 * n, 1], |f, _| f.every_third(black_box(1))),
        ];
        println!("{n:>13}{}", times.map(|time| format!("{time:>13.1}")).concat());
    }
}

const DENSE_SIZES: [usize; 7] = [4, 7, 11, 30, 70, 210, 1000];

struct Table;

impl RingVisitor for Table {
    type Output = ();

    fn visit<R: PolyRing>(self) {
        table::<R>("GF(3^5), chosen at run time", &DENSE_SIZES);
    }
}

fn main() {
    table::<Gf3Poly>("GF(3)", &[4, 11, 31, 60, 100, 210, 1000, 7000]);
    table::<DensePoly<Gf3<U5>, 40>>("GF(3^5)", &DENSE_SIZES);
    with_field(5, None, Table).expect("the class is used once");
    table::<DensePoly<Gf3<U10>, 40>>("GF(3^10)", &DENSE_SIZES);
    table::<DensePoly<Gf3<U13>>>("GF(3^13)", &[4, 11, 30, 100]);
    table::<DensePoly<Gf3<U97>>>("GF(3^97)", &[4, 11, 30, 100]);
}
