//! The counts of operations whose costs are known.

use std::sync::Barrier;

use cubicff_traits::{Counting, DensePoly, Field, PolyRing, count, laws};
use num_traits::{Inv, Pow};

use crate::plain::{LARGE, Plain};

type F = Counting<Plain<LARGE>>;

fn cost<T>(work: impl FnOnce() -> T) -> String {
    count(work).1.to_string()
}

#[test]
fn counting_obeys_the_laws() {
    laws::check_field::<Counting<Plain<7>>>().unwrap();
}

#[test]
fn textbook_costs() {
    let [x, y, z] = [2, 3, 5].map(F::from_u64);
    assert_eq!(cost(|| (x * y + z.square() - x).inv()), "1I + 1M + 1S + 2A");
    assert_eq!(cost(|| F::dot(&[x, y, z], &[z, y, x])), "0I + 3M + 0S + 2A");
    assert_eq!(cost(|| F::invert_slice(&mut [x; 10])), "1I + 27M + 0S + 0A");
    assert_eq!(cost(|| x.pow(0b10011)), "0I + 2M + 4S + 0A");
    assert_eq!(cost(|| (-x).frobenius()), "0I + 0M + 0S + 1A + 1F");
    assert_eq!(cost(|| F::from_index(u64::MAX) == x), "0I + 0M + 0S + 0A");
    // Two levels of Karatsuba's method, down to 8 coefficients.
    let f = DensePoly::<F>::from_coefficients((2..34).map(F::from_u64));
    assert_eq!(count(|| f.times(&f)).1.products, 9 * 8 * 8);
}

#[test]
fn counts_nest_and_threads_keep_their_own() {
    let (x, barrier) = (F::from_u64(2), &Barrier::new(3));
    std::thread::scope(|scope| {
        for products in 1..=3 {
            scope.spawn(move || {
                let (inner, outer) = count(|| {
                    barrier.wait();
                    let inner = count(|| (0..products).fold(x, |power, _| power * x)).1;
                    barrier.wait();
                    (inner, x * x).0
                });
                assert_eq!((inner.products, outer.products), (products, products + 1));
            });
        }
    });
}
