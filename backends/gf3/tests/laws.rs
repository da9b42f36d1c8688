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
fields!(degree_11: U11, degree_16: U16, degree_17: U17, degree_20: U20, degree_24: U24);
fields!(degree_25: U25, degree_32: U32, degree_33: U33, degree_60: U60, degree_64: U64);
fields!(degree_65: U65, degree_97: U97, degree_128: U128, degree_129: U129, degree_193: U193);
fields!(degree_509: U509, degree_512: U512, degree_513: U513);

#[test]
fn bit_sliced_ring() -> Result<(), Violation> {
    check_poly_ring::<Gf3Poly>()
}
