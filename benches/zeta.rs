//! L-polynomials, class numbers and logarithms. Each run starts from a new curve, since a curve
//! remembers its answers.

use std::time::Duration;

use criterion::{BatchSize, Criterion};
use cubicff::gf3::typenum::{U2, U10};
use cubicff::gf3::{Gf3, Gf3Poly};
use cubicff::gfp::Gfp;
use cubicff::rand::SeedableRng;
use cubicff::rand::rngs::StdRng;
use cubicff::{Budget, Curve, DensePoly, PolyRing};

type Prime = DensePoly<Gfp<100_003>>;

fn on_curve<R: PolyRing, T>(
    c: &mut Criterion,
    name: &str,
    equation: &str,
    job: impl Fn(&Curve<R>) -> T,
) {
    let curve = || Curve::parse(equation).unwrap();
    c.bench_function(name, |b| {
        b.iter_batched_ref(curve, |curve| job(curve), BatchSize::SmallInput)
    });
}

fn l_polynomial<R: PolyRing>(c: &mut Criterion, name: &str, equation: &str) {
    let job = |curve: &Curve<R>| curve.l_polynomial(&Budget::default()).unwrap();
    on_curve(c, &format!("L-polynomial/{name}"), equation, job);
}

fn main() {
    let quick = Criterion::default().sample_size(10).warm_up_time(Duration::from_millis(200));
    let c = &mut quick.measurement_time(Duration::from_secs(1)).configure_from_args();
    let quartic = "y^3 + (x^2 + a)*y + x^4 + a*x + 1";
    l_polynomial::<Gf3Poly>(c, "genus 4, GF(3)", "y^3 + (x^3 + x + 1)*y + x^5 + x + 2");
    l_polynomial::<Gf3Poly>(c, "genus 16, GF(3)", "y^3 + (x^2 + 1)*y + x^17 + x^5 + x + 1");
    l_polynomial::<DensePoly<Gf3<U2>>>(c, "genus 3, GF(9)", quartic);
    l_polynomial::<DensePoly<Gf3<U10>>>(c, "genus 3, GF(3^10)", quartic);

    for (method, memory) in [("baby steps", Budget::DEFAULT_MEMORY_LIMIT), ("kangaroos", 0)] {
        let budget = Budget::default().with_memory_limit(memory);
        let job = |curve: &Curve<Prime>| curve.class_number(&budget).unwrap();
        on_curve(c, &format!("class number/genus 3, GF(100003), {method}"), quartic, job);
    }

    let (jacobian, budget) =
        (Curve::<Prime>::parse(quartic).unwrap().jacobian(), Budget::default());
    let base = jacobian.random(&mut StdRng::seed_from_u64(0));
    let target = &base * 123_456_789_012_345;
    c.bench_function("logarithm/genus 3, GF(100003)", |b| {
        b.iter(|| base.log(&target, &budget).unwrap())
    });
    c.final_summary();
}
