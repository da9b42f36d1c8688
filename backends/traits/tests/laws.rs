//! The law checks accept sound backends and name the fault in broken ones.

mod support;

use cubicff_traits::laws::{Violation, check_field, check_poly_ring};
use cubicff_traits::{DensePoly, Field};
use support::*;

const LARGE: u64 = (1 << 61) - 1;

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
