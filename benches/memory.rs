//! The heap memory of one class addition, by genus.

mod common;

use cubicff::DensePoly;
use cubicff::PolyRing;
use cubicff::gf3::typenum::U5;
use cubicff::gf3::{Gf3, Gf3Poly};

fn report<R: PolyRing>(ring: &str) {
    for genus in [3, 4, 10, 30, 100, 1000] {
        let classes = common::classes(&common::smooth::<R>(genus), (10_000 / genus).min(200));
        let measure = |pair: &[_]| allocation_counter::measure(|| drop(&pair[0] + &pair[1]));
        let sums: Vec<_> = classes.windows(2).map(measure).collect();
        let allocations = sums.iter().map(|sum| sum.count_total).max().unwrap_or(0);
        let bytes = sums.iter().map(|sum| sum.bytes_max).max().unwrap_or(0);
        println!("| {ring} | {genus} | {allocations} | {bytes} |");
    }
}

fn main() {
    println!("| Ring | Genus | Most allocations | Peak bytes |\n|---|--:|--:|--:|");
    report::<Gf3Poly>("`Gf3Poly`");
    report::<DensePoly<Gf3<U5>, 40>>("`DensePoly<Gf3<U5>, 40>`");
}
