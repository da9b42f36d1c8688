//! The time of one class addition: beside SageMath, by genus, by field and by splitting of infinity.

mod common;

use std::time::Duration;

use criterion::{BatchSize, Criterion};
use cubicff::gf3::typenum::{U2, U5, U97};
use cubicff::gf3::{Gf3, Gf3Poly};
use cubicff::gfp::Gfp;
use cubicff::rand::rngs::StdRng;
use cubicff::{Budget, Curve, DensePoly, Field, PolyRing, Splitting};

type Gf243 = DensePoly<Gf3<U5>, 40>;

/// Times sums of consecutive classes of a walk that is too long for the branch predictor to learn.
fn addition<R: PolyRing>(criterion: &mut Criterion, group: &str, curve: &Curve<R>) {
    let (genus, field) = (curve.genus(), field_name::<R>());
    let classes = std::cell::LazyCell::new(|| common::classes(curve, (20_000 / genus).min(4096)));
    criterion.bench_function(&format!("{group}/{field}/genus {genus}"), |bencher| {
        let mut pairs = classes.windows(2).cycle();
        bencher.iter(|| pairs.next().map(|pair| &pair[0] + &pair[1]));
    });
}

fn field_name<R: PolyRing>() -> String {
    match R::Field::degree() {
        1 => format!("GF({})", R::Field::characteristic()),
        n => format!("GF({}^{n})", R::Field::characteristic()),
    }
}

fn beside_sage(criterion: &mut Criterion) {
    for line in include_str!("curves.txt").lines().filter(|line| !line.starts_with('#')) {
        match line.split("; ").collect::<Vec<_>>()[..] {
            ["add", "1", text] => {
                addition::<Gf3Poly>(criterion, "sage/add", &text.parse().unwrap())
            }
            ["add", "5", text] => addition::<Gf243>(criterion, "sage/add", &text.parse().unwrap()),
            ["zeta", "2", text] => {
                // A curve remembers its L-polynomial, so each run needs a new one.
                let curve = || Curve::<DensePoly<Gf3<U2>>>::parse(text).unwrap();
                let zeta = |curve: &mut Curve<_>| curve.l_polynomial(&Budget::default());
                criterion.bench_function("sage/zeta/GF(3^2)/genus 3", |bencher| {
                    bencher.iter_batched_ref(curve, zeta, BatchSize::SmallInput);
                });
            }
            _ => panic!("no benchmark for {line}"),
        }
    }
}

fn growth<R: PolyRing>(criterion: &mut Criterion) {
    for genus in [10, 100, 1000] {
        addition(criterion, "growth", &common::smooth::<R>(genus));
    }
}

/// Curves of genus 10 whose four coefficients have about the same degree.
fn splittings<R: PolyRing>(criterion: &mut Criterion) {
    use Splitting::{Inert, PartiallyRamified, PartiallySplit, Split, TotallyRamified};
    for splitting in [TotallyRamified, PartiallyRamified, Split, PartiallySplit, Inert] {
        let ramification = splitting.signature().iter().map(|&(e, _)| e).max().unwrap_or(1);
        let size = |j: usize| if ramification > 1 && j < ramification { 6 } else { 7 };
        let equation = |rng: &mut StdRng| [0, 1, 2, 3].map(|j| R::random(size(j), rng));
        let wanted =
            |curve: &Curve<R>| (curve.genus(), curve.splitting_at_infinity()) == (10, splitting);
        addition(criterion, &format!("infinity/{splitting:?}"), &common::draw(equation, wanted));
    }
}

/// Genus 3 where inversions are dear: single sums, and sums that share an inversion.
fn large_field<R: PolyRing>(criterion: &mut Criterion) {
    let curve = common::smooth::<R>(3);
    addition(criterion, "single", &curve);
    let classes = common::classes(&curve, 101);
    let pairs: Vec<_> = classes.windows(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect();
    criterion.bench_function(&format!("batch of 100/{}/genus 3", field_name::<R>()), |bencher| {
        bencher.iter(|| classes[0].jacobian().add_pairs(&pairs));
    });
}

fn main() {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .sample_size(20)
        .configure_from_args();
    beside_sage(&mut criterion);
    growth::<Gf3Poly>(&mut criterion);
    growth::<Gf243>(&mut criterion);
    splittings::<Gf3Poly>(&mut criterion);
    splittings::<Gf243>(&mut criterion);
    large_field::<DensePoly<Gf3<U97>>>(&mut criterion);
    for genus in [3, 4] {
        addition(&mut criterion, "single", &common::smooth::<DensePoly<Gfp<1_000_000_007>>>(genus));
    }
    criterion.final_summary();
}
