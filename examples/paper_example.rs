//! Section 13 of Bauer and Webster: the distinguished ideal in the class of I₁⁶, step by step.
//!
//! Several values in the paper are misprinted; `docs/paper.md` compares them with these.

use cubicff::gf3::{Gf3, typenum::U10};
use cubicff::{Curve, DensePoly, paper, text};

fn main() -> cubicff::Result<()> {
    // The default modulus of GF(3¹⁰) is the paper's, so `a` is its α.
    let curve = Curve::<DensePoly<Gf3<U10>>>::parse("y^3 - y + x^4 + a")?;
    let ideal = curve.parse_ideal("<x, rho - a^9 - a^8 + a^7 + a^6 + a^5 - a^4 - a^3>")?;
    let cube = ideal.pow(3)?;
    let steps = paper::comp_red(&cube, &cube)?;

    println!("{curve} = 0 has genus {}.", curve.genus());
    println!("I1 = {ideal}");
    println!("Step 1: I2 = I1^6 = {}", steps.product());
    println!("Step 2: I3 = <x^6>/I2 = {}", steps.inverse());
    println!("Step 3: alpha = {}", text::coordinates(steps.minimal_element()));
    println!("Step 4: <alpha> = {}", steps.principal());
    println!("Step 5: <alpha>/I3 = {}", steps.distinguished());
    println!("That is I1^2: {}", *steps.distinguished() == ideal.pow(2)?);
    Ok(())
}
