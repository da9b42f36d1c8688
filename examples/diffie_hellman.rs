//! Diffie-Hellman in a Jacobian, with the field fixed at compile time.
//!
//! This shows how to embed the library. It is NOT FOR PRODUCTION: nothing runs in constant time, the
//! secrets come from fixed seeds, the group's order is unknown, and index calculus beats generic
//! attacks on plane quartics.

use cubicff::gf3::{Gf3, typenum::U97};
use cubicff::num_bigint::BigUint;
use cubicff::rand::{Rng, SeedableRng, rngs::StdRng};
use cubicff::{Curve, DensePoly, Result};

type Ring = DensePoly<Gf3<U97>>;

fn secret(seed: u64) -> BigUint {
    BigUint::from_bytes_le(&StdRng::seed_from_u64(seed).r#gen::<[u8; 32]>())
}

fn main() -> Result<()> {
    println!("A demonstration only: not constant-time, and not for production.");
    let jacobian = Curve::<Ring>::parse("y^3 - (x^2 + a)*y + x^4 + x")?.jacobian();
    let base = jacobian.parse_class("<x, y>")?;
    let (first_secret, second_secret) = (secret(1), secret(2));

    // Classes travel as text, which the receiver checks by parsing it.
    let first_message = (&base * &first_secret).to_string();
    let second_message = (&base * &second_secret).to_string();
    let first_key = &jacobian.parse_class(&second_message)? * &first_secret;
    let second_key = &jacobian.parse_class(&first_message)? * &second_secret;

    assert_eq!(first_key, second_key);
    println!("Both sides hold the same class, of degree {}.", first_key.ideal().degree());
    Ok(())
}
