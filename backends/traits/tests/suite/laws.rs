//! The law checks accept sound backends and name the fault in broken ones.

use cubicff_traits::laws::{Violation, check_field, check_poly_ring};
use cubicff_traits::{DensePoly, Field};

use crate::faulty_ring::*;
use crate::plain::*;

fn check<F: Field>() -> Result<(), Violation> {
    check_field::<F>()?;
    check_poly_ring::<DensePoly<F>>()
}

#[test]
fn dense_polynomials_over_sound_fields_pass() -> Result<(), Violation> {
    check::<Plain<2>>()?;
    check::<Plain<3>>()?;
    check::<Plain<5>>()?;
    check::<Plain<257>>()?;
    check::<Plain<LARGE>>()
}

#[test]
fn broken_fields_fail() {
    fn broken<F: Field>() -> &'static str {
        check_field::<F>().unwrap_err().law()
    }
    assert!(broken::<Plain<7, WRONG_PRODUCT>>().starts_with("multiplication"));
    assert!(broken::<Plain<LARGE, WRONG_PRODUCT>>().starts_with("multiplication"));
    assert!(broken::<Plain<3, NEVER_SAMPLES_ZERO>>().starts_with("random"));
    assert!(broken::<Plain<LARGE, HASHES_ENCODING>>().starts_with("negation"));
    assert!(broken::<Plain<5, INVERTS_ZERO>>().starts_with("inv"));
    assert!(broken::<Plain<15>>().starts_with("inv"));
}

#[test]
fn the_provided_methods_of_a_ring_pass() -> Result<(), Violation> {
    check_poly_ring::<Bare<SOUND>>()
}

#[test]
fn broken_rings_fail() {
    fn broken<const FAULT: u8>() -> &'static str {
        check_poly_ring::<Bare<FAULT>>().unwrap_err().law()
    }
    assert_eq!(broken::<STOPS_AFTER_A_WORD>(), "times is the convolution");
    assert!(broken::<KEEPS_LEADING_ZEROS>().starts_with("add_multiple adds"));
    assert!(broken::<OVERSHOOTS_THE_FLOOR>().starts_with("add_multiple_above"));
}
