//! Products, sums and inverses in fields chosen at run time.

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use cubicff_gfp::{Modulus, field_config};
use cubicff_traits::{Field, PolyRing, RingVisitor};
use num_traits::Inv;
use rand::SeedableRng;
use rand::rngs::StdRng;

/// Enough operands that the processor cannot learn the branches.
const COUNT: usize = 1024;

struct Measure<'a>(&'a mut Criterion, String);

impl RingVisitor for Measure<'_> {
    type Output = ();

    fn visit<R: PolyRing>(self) {
        let rng = &mut StdRng::seed_from_u64(0);
        let operands: Vec<[R::Field; 6]> =
            (0..COUNT).map(|_| [(); 6].map(|()| Field::random(rng))).collect();
        let mut group = self.0.benchmark_group(self.1);
        group.throughput(Throughput::Elements(COUNT as u64));
        macro_rules! measure {
            ($name:expr, |$x:ident| $result:expr) => {
                group.bench_function($name, |bencher| {
                    bencher.iter(|| operands.iter().for_each(|$x| _ = black_box($result)));
                });
            };
        }
        measure!("sum", |x| x[0] + x[1]);
        measure!("product", |x| x[0] * x[1]);
        measure!("dot of three", |x| Field::dot(&x[..3], &x[3..]));
        measure!("inverse", |x| x[0].inv());
    }
}

fn fields(criterion: &mut Criterion) {
    macro_rules! fields {
        ($(($p:expr, $n:expr)),*) => {$({
            field_config!(Chosen);
            let measure = Measure(criterion, format!("GF({}^{})", $p, $n));
            Modulus::new($p, $n, None).unwrap().visit::<Chosen, _>(measure).unwrap();
        })*};
    }
    const LARGE: u64 = (1 << 63) - 25;
    fields!(
        (100_000_039, 1),
        (LARGE, 1),
        (10_007, 2),
        (10_007, 4),
        (LARGE, 2),
        (5, 27),
        (2, 63),
        (2, 127),
        (2, 509)
    );
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(50))
        .measurement_time(Duration::from_millis(200))
        .nresamples(1001)
        .sample_size(10);
    targets = fields
}
criterion_main!(benches);
