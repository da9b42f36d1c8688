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

// One field for each set of kernels. `packed.rs` goes through the boundaries between them.
fields!(degree_1: U1, degree_5: U5, degree_10: U10, degree_16: U16, degree_20: U20);
fields!(degree_32: U32, degree_64: U64, degree_97: U97, degree_512: U512, degree_513: U513);

#[test]
fn bit_sliced_ring() -> Result<(), Violation> {
    check_poly_ring::<Gf3Poly>()
}
