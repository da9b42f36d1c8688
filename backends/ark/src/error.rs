//! Why a field is refused.

use crate::DEGREES;

/// Why a field is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The modulus of an [`Ext`](crate::Ext) does not have degree `N`, or `N` is zero.
    #[error(
        "the modulus must have degree {0}, the degree of the extension, which must be positive"
    )]
    WrongDegree(usize),
    /// The modulus of an extension, or of a step in a tower, has a proper factor.
    #[error("the modulus is reducible, so this type is not a field")]
    Reducible,
    /// The prime field's arithmetic disagrees with that of the integers.
    #[error(
        "this arkworks prime field computes wrongly, as `SmallFp` does for several small primes; \
         use `Fp64` with `derive(MontConfig)`"
    )]
    FaultyPrimeField,
    /// `frobenius_map` is not the p-th power.
    #[error("the Frobenius coefficients of this arkworks field are wrong")]
    FaultyFrobenius,
    /// No ready-made field has this size.
    #[error("the ark backend has GF(3^n) for n in {DEGREES:?}, but not GF({p}^{n})")]
    NotBuiltIn {
        /// The characteristic asked for.
        p: u64,
        /// The degree asked for.
        n: usize,
    },
    /// The ready-made field of this size has another modulus.
    #[error("the ark backend has GF(3^{0}) only on its Conway polynomial")]
    OtherModulus(usize),
}
