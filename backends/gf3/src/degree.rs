//! The field of each degree.

use cubicff_table::{TableField, table_config};
use cubicff_traits::{Field, conway};
use typenum::{U1, U2, U3, U4, U5, U6, U7, U8, U9, U10, Unsigned};

use crate::Trit;

/// GF(3ᴺ) on the default modulus, in the fastest representation for its size.
pub type Gf3<N> = <N as Degree>::Field;

/// A [`typenum`] integer that is the degree of a [`Gf3`].
pub trait Degree: Unsigned {
    /// The field of this degree.
    type Field: Field;
}

impl Degree for U1 {
    type Field = Trit;
}

/// The Conway polynomial of a degree up to 10, padded with zeros.
const fn small_conway(degree: usize) -> [u64; 11] {
    let (digits, mut padded) = (conway(3, degree).expect("small degrees are tabulated"), [0; 11]);
    let mut power = 0;
    while power <= degree {
        padded[power] = digits[power] as u64;
        power += 1;
    }
    padded
}

macro_rules! tabulated {
    ($($degree:ident $name:ident),*) => {$(
        table_config!(pub $name, characteristic = 3, modulus = small_conway($degree::USIZE));

        impl Degree for $degree {
            type Field = TableField<$name>;
        }
    )*};
}

tabulated!(U2 Conway2, U3 Conway3, U4 Conway4, U5 Conway5, U6 Conway6);
tabulated!(U7 Conway7, U8 Conway8, U9 Conway9, U10 Conway10);
