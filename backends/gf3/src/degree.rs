//! The field of each degree.

use core::marker::PhantomData;

use cubicff_table::{TableField, table_config};
use cubicff_traits::{Field, conway};
use typenum::{
    Bit, U1, U2, U3, U4, U5, U6, U7, U8, U9, U10, U11, U12, U13, U14, U15, UInt, Unsigned,
};

use crate::{Capacity, MAX_DEGREE, ModulusChoice, PackedConfig, PackedField, Setup, Trit};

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

/// The packed field of degree `N` on the default modulus.
#[derive(Clone, Copy)]
pub struct Standard<N>(PhantomData<N>);

impl<N: Capacity> PackedConfig for Standard<N> {
    type MaxDegree = N;
    const MODULUS: ModulusChoice = ModulusChoice::Default;

    #[inline(always)]
    fn setup() -> &'static Setup {
        // A static cannot be generic, so one array serves every degree.
        static SETUPS: [Setup; MAX_DEGREE + 1] = [const { Setup::empty() }; MAX_DEGREE + 1];
        &SETUPS[N::USIZE]
    }
}

macro_rules! packed {
    ($($degree:ty),*) => {$(
        impl Degree for $degree {
            type Field = PackedField<Standard<Self>>;
        }
    )*};
}

packed!(U11, U12, U13, U14, U15);

/// Every degree of five or more bits.
impl<U: Unsigned, A: Bit, B: Bit, C: Bit, D: Bit, E: Bit> Degree
    for UInt<UInt<UInt<UInt<UInt<U, A>, B>, C>, D>, E>
where
    Self: Capacity,
{
    type Field = PackedField<Standard<Self>>;
}
