//! Nanoseconds for one field operation, as lines of JSON for `benches/peers/fields.py`.

mod timer;

use std::hint::black_box;
use std::iter::repeat_with;
use std::time::Instant;

use cubicff_gf3::typenum::*;
use cubicff_gf3::{Gf3, default_modulus, with_field};
use cubicff_traits::{Field, PolyRing, RingVisitor};
use rand::SeedableRng;
use rand::rngs::StdRng;

/// Times `operation` on independent random operands.
fn time<F: Field>(operation: impl Fn(F, F) -> F) -> f64 {
    let count = if F::degree() <= 20 { 1024 } else { 64 };
    let rng = &mut StdRng::seed_from_u64(0);
    let mut units = repeat_with(|| F::random(rng)).filter(|x| !x.is_zero());
    let [left, right, mut results]: [Vec<F>; 3] =
        [(); 3].map(|()| units.by_ref().take(count).collect());
    timer::nanoseconds(count, || {
        for ((result, &x), &y) in results.iter_mut().zip(black_box(&left)).zip(&right) {
            *result = operation(x, y);
        }
        black_box(&mut results);
    })
}

fn report<F: Field>(choice: &str, start: Instant) {
    black_box(F::generator());
    let setup = start.elapsed().as_nanos();
    let modulus = default_modulus(F::degree()).expect("the degree is in range");
    print!(r#"{{"degree": {}, "choice": "{choice}", "setup": {setup}"#, F::degree());
    for (name, nanoseconds) in [
        ("sum", time::<F>(|x, y| x + y)),
        ("product", time::<F>(|x, y| x * y)),
        ("inverse", time::<F>(|x, y| x.inv().unwrap_or(y))),
        ("cube", time::<F>(|x, _| x.frobenius())),
        ("cube root", time::<F>(|x, _| x.inverse_frobenius())),
    ] {
        print!(r#", "{name}": {nanoseconds:.2}"#);
    }
    println!(r#", "modulus": {modulus:?}}}"#);
}

struct Report(Instant);

impl RingVisitor for Report {
    type Output = ();

    fn visit<R: PolyRing>(self) {
        report::<R::Field>("run time", self.0);
    }
}

fn main() {
    macro_rules! fixed {
        ($($degree:ty),*) => { $(report::<Gf3<$degree>>("compile time", Instant::now());)* };
    }
    fixed!(U2, U5, U7, U10, U13, U20, U41, U60, U72, U97, U193, U509);
    for degree in [5, 13, 97, 193, 509] {
        with_field(degree, None, Report(Instant::now())).expect("each class is used once");
    }
}
