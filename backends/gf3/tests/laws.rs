//! The laws of the traits, on every representation.

use cubicff_gf3::typenum::*;
use cubicff_gf3::{Gf3, Gf3Poly};
use cubicff_traits::laws::{Violation, check_field, check_poly_ring};

macro_rules! fields {
    ($($name:ident: $degree:ty),*) => {$(
        #[test]
        fn $name() -> Result<(), Violation> {
            check_field::<Gf3<$degree>>()
        }
    )*};
}

fields!(degree_1: U1, degree_2: U2, degree_5: U5, degree_6: U6, degree_8: U8, degree_10: U10);

#[test]
fn bit_sliced_ring() -> Result<(), Violation> {
    check_poly_ring::<Gf3Poly>()
}
