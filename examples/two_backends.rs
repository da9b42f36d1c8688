//! One generic function on two backends: the same result, and the time that each takes.

use std::time::{Duration, Instant};

use cubicff::ark::{Ark, F3n};
use cubicff::gf3::{Gf3, typenum::U10};
use cubicff::num_bigint::BigInt;
use cubicff::{Curve, DensePoly, Field, Result};

/// A large multiple of a point, as text, and the time for the multiple alone.
fn multiple<F: Field>() -> Result<(String, Duration)> {
    let curve = Curve::<DensePoly<F>>::parse("y^3 - (x^2 + a)*y + x^4 + x")?;
    let point = curve.jacobian().parse_class("<x, y>")?;
    let multiplier = BigInt::from(10).pow(1000);
    let start = Instant::now();
    let multiple = &point * &multiplier;
    let time = start.elapsed();
    Ok((multiple.ideal().to_string(), time))
}

fn main() -> Result<()> {
    let (native, native_time) = multiple::<Gf3<U10>>()?;
    let (arkworks, arkworks_time) = multiple::<Ark<F3n<10>>>()?;
    assert_eq!(native, arkworks);
    println!("10^1000 * <x, y> over GF(3^10), on both backends:\n{native}\n");
    println!("native   {native_time:>10.2?}\narkworks {arkworks_time:>10.2?}");
    Ok(())
}
