//! Existing arkworks fields obey the laws, and types that are not fields are refused.

use ark_ff::{Fp2, Fp2Config, Fp3, Fp3Config, Fp64, MontBackend, MontConfig, MontFp, define_field};
use cubicff_ark::{Ark, Error, F3};
use cubicff_traits::laws::{Violation, check_field, check_poly_ring};
use cubicff_traits::{DensePoly, Field};

#[derive(MontConfig)]
#[modulus = "7"]
#[generator = "3"]
struct Seven;
type F7 = Fp64<MontBackend<Seven, 1>>;

/// Adjoins a cube root of `C`, with the Frobenius coefficients that suit `C` = 2.
struct Cubic<const C: u64>;

impl<const C: u64> Fp3Config for Cubic<C> {
    type Fp = F7;
    const NONRESIDUE: F7 = F7::new(ark_ff::BigInt([C]));
    const FROBENIUS_COEFF_FP3_C1: &[F7] = &[MontFp!("1"), MontFp!("4"), MontFp!("2")];
    const FROBENIUS_COEFF_FP3_C2: &[F7] = &[MontFp!("1"), MontFp!("2"), MontFp!("4")];
    const TWO_ADICITY: u32 = 1;
    const TRACE_MINUS_ONE_DIV_TWO: &[u64] = &[85];
    const QUADRATIC_NONRESIDUE_TO_T: Fp3<Self> = Fp3::new(MontFp!("6"), MontFp!("0"), MontFp!("0"));
}

/// Adjoins a square root of `C` to GF(3).
struct Quadratic<const C: u8>;

impl<const C: u8> Fp2Config for Quadratic<C> {
    type Fp = F3;
    const NONRESIDUE: F3 = F3::from_raw(C);
    const FROBENIUS_COEFF_FP2_C1: &[F3] = &[F3::from_raw(1), F3::from_raw(2)];
}

#[test]
fn small_fields_obey_the_laws() -> Result<(), Violation> {
    define_field!(modulus = "3", generator = "2", name = Small3);
    check_field::<Ark<Small3>>()?;
    check_field::<Ark<F3>>()?;
    check_field::<Ark<F7>>()?;
    check_field::<Ark<Fp2<Quadratic<2>>>>()?;
    check_field::<Ark<Fp3<Cubic<2>>>>()
}

#[test]
fn a_prime_of_254_bits_obeys_the_laws() -> Result<(), Violation> {
    assert_eq!(Ark::<ark_bn254::Fq>::order().bits(), 254);
    check_field::<Ark<ark_bn254::Fq>>()?;
    check_poly_ring::<DensePoly<Ark<ark_bn254::Fq>>>()
}

#[test]
fn towers_obey_the_laws() -> Result<(), Violation> {
    check_field::<Ark<ark_bn254::Fq2>>()?;
    check_field::<Ark<ark_bn254::Fq6>>()?;
    check_field::<Ark<ark_bn254::Fq12>>()
}

#[test]
fn the_generator_of_a_tower_is_its_top_root() {
    // w⁶ = 9 + u and u² = −1, so w¹² = 18·w⁶ − 82.
    type F = Ark<ark_bn254::Fq12>;
    let sixth = F::generator().pow_big(&6_u8.into());
    assert_eq!(sixth.square(), F::from_u64(18) * sixth - F::from_u64(82));
}

#[test]
fn false_fields_are_refused() {
    assert_eq!(Ark::<Fp2<Quadratic<1>>>::check(), Err(Error::Reducible));
    assert_eq!(Ark::<Fp2<Quadratic<0>>>::check(), Err(Error::Reducible));
    assert_eq!(Ark::<Fp3<Cubic<6>>>::check(), Err(Error::Reducible));
    assert_eq!(Ark::<Fp3<Cubic<3>>>::check(), Err(Error::FaultyFrobenius));
    assert!(std::panic::catch_unwind(Ark::<Fp2<Quadratic<1>>>::order).is_err());
}

/// ark-ff 0.6.0 miscomputes in all of these; a version that mends them must pass the laws.
#[test]
fn small_fp_is_sound_or_refused() {
    fn check<F: ark_ff::Field>() {
        match Ark::<F>::check() {
            Ok(()) => check_field::<Ark<F>>().unwrap(),
            Err(error) => assert_eq!(error, Error::FaultyPrimeField),
        }
    }
    define_field!(modulus = "5", generator = "2", name = Small5);
    define_field!(modulus = "13", generator = "2", name = Small13);
    define_field!(modulus = "101", generator = "2", name = Small101);
    define_field!(modulus = "257", generator = "3", name = Small257);
    check::<Small5>();
    check::<Small13>();
    check::<Small101>();
    check::<Small257>();
}
