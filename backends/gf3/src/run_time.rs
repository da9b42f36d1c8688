//! Fields chosen at run time.

use alloc::vec::Vec;

use cubicff_table::{Modulus, TableField, table_config};
use cubicff_traits::{DensePoly, PolyRing, RingVisitor};
use typenum::{U64, U128, U256, U1024};

use crate::{Error, Gf3Poly, PackedConfig, PackedField, default_modulus, modulus, packed_config};

table_config!(Tabulated);
packed_config!(UpTo64, max_degree = U64);
packed_config!(UpTo128, max_degree = U128);
packed_config!(UpTo256, max_degree = U256);
packed_config!(UpTo1024, max_degree = U1024);

/// Runs `visitor` on the fastest ring of polynomials over GF(3ⁿ), with the given modulus or else
/// the [default](default_modulus).
///
/// The visitor is compiled six times: for GF(3) and for degrees up to 10, 64, 128, 256 and 1024.
/// Each of those classes holds one field for the life of the process.
///
/// ```
/// use cubicff_gf3::with_field;
/// use cubicff_traits::{PolyRing, RingVisitor, poly};
/// use num_traits::One;
///
/// struct SquareRootsOfMinusOne;
///
/// impl RingVisitor for SquareRootsOfMinusOne {
///     type Output = usize;
///
///     fn visit<R: PolyRing>(self) -> usize {
///         poly::roots(&(R::x().square() + R::one())).len()
///     }
/// }
///
/// assert_eq!(with_field(5, None, SquareRootsOfMinusOne), Ok(0));
/// assert_eq!(with_field(20, None, SquareRootsOfMinusOne), Ok(2));
/// ```
///
/// # Errors
///
/// If the degree is out of range, the modulus is not an irreducible of that degree, or an earlier
/// call chose another field of the same class.
pub fn with_field<V: RingVisitor>(
    degree: usize,
    modulus: Option<&Gf3Poly>,
    visitor: V,
) -> Result<V::Output, Error> {
    let modulus = match modulus {
        Some(modulus) => modulus::of_degree(degree, modulus)?,
        None => default_modulus(degree)?,
    };
    match degree {
        // Another linear modulus has another root `a`, which takes a table.
        1 if modulus == default_modulus(1)? => Ok(visitor.visit::<Gf3Poly>()),
        ..=10 => {
            configure_tables(&modulus)?;
            Ok(visitor.visit::<DensePoly<TableField<Tabulated>, 40>>())
        }
        11..=64 => with_packed::<UpTo64, 12, V>(&modulus, visitor),
        65..=128 => with_packed::<UpTo128, 12, V>(&modulus, visitor),
        129..=256 => with_packed::<UpTo256, 6, V>(&modulus, visitor),
        _ => with_packed::<UpTo1024, 2, V>(&modulus, visitor),
    }
}

/// For an irreducible modulus of degree at most 10, so that only an earlier choice can interfere.
fn configure_tables(modulus: &Gf3Poly) -> Result<(), Error> {
    let digits: Vec<u64> = modulus.coefficients().map(|c| c.digit().into()).collect();
    let configured = Modulus::new(3, &digits).and_then(|m| TableField::<Tabulated>::configure(&m));
    configured.map_err(|_| Error::AlreadyConfigured)
}

/// Large elements get a small `INLINE`, which keeps polynomials cheap to move.
fn with_packed<C: PackedConfig, const INLINE: usize, V: RingVisitor>(
    modulus: &Gf3Poly,
    visitor: V,
) -> Result<V::Output, Error> {
    PackedField::<C>::configure(modulus)?;
    Ok(visitor.visit::<DensePoly<PackedField<C>, INLINE>>())
}
