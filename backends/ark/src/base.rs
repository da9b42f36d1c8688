//! What the adapter and the extensions need from an arkworks prime field.

use alloc::vec::Vec;

use ark_ff::PrimeField;
use num_bigint::BigUint;
use rand::RngCore;

use crate::Error;

/// A uniformly random element. `SmallFp`'s own sampler never returns zero.
pub(crate) fn uniform<F: PrimeField, G: RngCore + ?Sized>(rng: &mut G) -> F {
    loop {
        let (mut integer, mut bits) = (F::BigInt::default(), F::MODULUS_BIT_SIZE);
        for limb in integer.as_mut() {
            *limb = rng.next_u64().checked_shr(64 - bits.min(64)).unwrap_or(0);
            bits = bits.saturating_sub(64);
        }
        if let Some(element) = (integer < F::MODULUS).then(|| F::from_bigint(integer)).flatten() {
            return element;
        }
    }
}

/// The least nonnegative integer in the residue class.
pub(crate) fn lift<F: PrimeField>(element: F) -> BigUint {
    element.into_bigint().into()
}

/// Holds sums and products of some spread-out residues against big integers, since ark-ff 0.6
/// multiplies wrongly in `SmallFp` for many small primes.
pub(crate) fn check_arithmetic<F: PrimeField>() -> Result<(), Error> {
    let p: BigUint = F::MODULUS.into();
    let image = |integer: BigUint| F::from_bigint((integer % &p).try_into().ok()?);
    let spread = (1..=16_u8).flat_map(|k| [BigUint::from(k) % &p, (&p - 1_u8) * k / 16_u8]);
    let integers: Vec<BigUint> = spread.collect();
    let agree = |a: &BigUint, b: &BigUint| {
        let (x, y) = (image(a.clone())?, image(b.clone())?);
        Some(lift(x) == *a && x * y == image(a * b)? && x + y == image(a + b)?)
    };
    let sound = integers.iter().all(|a| integers.iter().all(|b| agree(a, b) == Some(true)));
    if sound { Ok(()) } else { Err(Error::FaultyPrimeField) }
}

/// `target[i] += factor·source[i]` over the shorter slice.
#[inline(always)]
pub(crate) fn add_scaled<F: PrimeField>(target: &mut [F], factor: F, source: &[F]) {
    target.iter_mut().zip(source).for_each(|(t, &s)| *t += factor * s);
}
