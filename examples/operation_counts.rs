//! Counts the field operations in a class addition and in a doubling.
//!
//! Any field can be wrapped in `Counting`. The algorithms trade inversions for products where the
//! field says that inversions are dear, so a prime field and a table field count differently.

use cubicff::gf3::{Gf3, typenum::U10};
use cubicff::gfp::Gfp;
use cubicff::num_traits::One;
use cubicff::rand::{SeedableRng, rngs::StdRng};
use cubicff::{Counting, Counts, count};
use cubicff::{Curve, DensePoly, Field, PolyRing, Result};

fn report<F: Field>(name: &str) -> Result<()> {
    let rng = &mut StdRng::seed_from_u64(1);
    for genus in [3, 4, 10, 30] {
        let mut random = |size| DensePoly::<Counting<F>>::random(size, rng);
        let one = DensePoly::<Counting<F>>::one();
        let constant = random(genus + 1) + one.shifted_up(genus + 1);
        let curve = Curve::new(&[constant, random(3), random(0), one])?;
        let jacobian = curve.jacobian();
        let (a, b) = (jacobian.random(rng), jacobian.random(rng));
        let cell = |counts: Counts| {
            let products = counts.products + counts.squarings;
            let ratio = products as f64 / (genus * genus) as f64;
            format!("{} I + {products} M ({ratio:.1} g²)", counts.inversions)
        };
        let (sum, double) = (count(|| &a + &b).1, count(|| a.double()).1);
        println!("| {name} | {} | {} | {} |", curve.genus(), cell(sum), cell(double));
    }
    Ok(())
}

fn main() -> Result<()> {
    println!("| Field | Genus | Addition | Doubling |\n|---|--:|--:|--:|");
    report::<Gf3<U10>>("GF(3^10)")?;
    report::<Gfp<1_000_000_007>>("GF(10^9 + 7)")
}
