//! Extensions of any degree, as arkworks fields.

mod config;
mod operators;
mod quotient;
mod serialization;
mod square_root;
mod ternary;

use core::iter::successors;

use ark_ff::{AdditiveGroup, Field, LegendreSymbol, SqrtPrecomputation};
use ark_serialize::Flags;
pub use config::{ExtCache, ExtConfig};
use quotient::{Quotient, constant};

use crate::Error;
use crate::base::add_scaled;

/// An element of the extension of degree `N` that `P` configures: an [`ark_ff::Field`].
///
/// # Panics
///
/// If [`check`](Self::check) gives an error, everything that depends on the modulus panics with its
/// message. As everywhere in arkworks, so does division by zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ext<P: ExtConfig<N>, const N: usize>([P::Fp; N]);

impl<P: ExtConfig<N>, const N: usize> Ext<P, N> {
    /// The element Σ cᵢ·aⁱ, where a is the root of the modulus.
    pub const fn new(coefficients: [P::Fp; N]) -> Self {
        Self(coefficients)
    }

    /// The coefficients that [`new`](Self::new) takes.
    pub const fn coefficients(&self) -> &[P::Fp; N] {
        &self.0
    }

    /// Checks that `P` configures a field. This happens by itself before the first product.
    ///
    /// # Errors
    ///
    /// If the modulus is reducible or not of degree `N`, or the prime field miscomputes.
    pub fn check() -> Result<(), Error> {
        Self::checked().as_ref().map(|_| ()).map_err(|&error| error)
    }

    #[inline]
    fn checked() -> &'static Result<Quotient<P::Fp, N>, Error> {
        P::cache().quotient.call_once(|| Quotient::new(P::modulus()))
    }

    #[inline]
    fn ring() -> &'static Quotient<P::Fp, N> {
        Self::checked().as_ref().unwrap_or_else(|error| panic!("{error}"))
    }
}

impl<P: ExtConfig<N>, const N: usize> AdditiveGroup for Ext<P, N> {
    type Scalar = Self;

    const ZERO: Self = Self([P::Fp::ZERO; N]);
}

impl<P: ExtConfig<N>, const N: usize> Field for Ext<P, N> {
    type BasePrimeField = P::Fp;

    // The constants for square roots are found at run time; see `sqrt`.
    const SQRT_PRECOMP: Option<SqrtPrecomputation<Self>> = None;
    const ONE: Self = Self(constant(P::Fp::ONE));
    const NEG_ONE: Self = Self(constant(P::Fp::NEG_ONE));

    fn extension_degree() -> u64 {
        N as u64
    }

    fn to_base_prime_field_elements(&self) -> impl Iterator<Item = P::Fp> {
        self.0.into_iter()
    }

    fn from_base_prime_field_elems(elements: impl IntoIterator<Item = P::Fp>) -> Option<Self> {
        let (mut elements, mut sum) = (elements.into_iter(), Self::ZERO);
        for c in &mut sum.0 {
            *c = elements.next()?;
        }
        elements.next().is_none().then_some(sum)
    }

    fn from_base_prime_field(element: P::Fp) -> Self {
        Self(constant(element))
    }

    fn from_random_bytes_with_flags<F: Flags>(bytes: &[u8]) -> Option<(Self, F)> {
        let (share, mut element) = (bytes.len() / N, Self::ZERO);
        for (i, c) in element.0[..N - 1].iter_mut().enumerate() {
            *c = P::Fp::from_random_bytes(&bytes[i * share..][..share])?;
        }
        let (last, flags) = P::Fp::from_random_bytes_with_flags(&bytes[(N - 1) * share..])?;
        element.0[N - 1] = last;
        Some((element, flags))
    }

    fn legendre(&self) -> LegendreSymbol {
        self.quadratic_character()
    }

    fn sqrt(&self) -> Option<Self> {
        self.square_root()
    }

    #[inline]
    fn square(&self) -> Self {
        *self * self
    }

    fn square_in_place(&mut self) -> &mut Self {
        *self = self.square();
        self
    }

    fn inverse(&self) -> Option<Self> {
        Self::ring().invert(&self.0).map(Self)
    }

    fn inverse_in_place(&mut self) -> Option<&mut Self> {
        *self = self.inverse()?;
        Some(self)
    }

    fn frobenius_map_in_place(&mut self, power: usize) {
        let (ring, power) = (Self::ring(), power % N);
        let images = P::cache().frobenius[power].call_once(|| {
            let conjugate = (0..power).fold(ring.root(), |root, _| ring.frobenius(&root));
            successors(Some(Self::ONE.0), |x| Some(ring.mul(x, &conjugate))).take(N).collect()
        });
        let coefficients = core::mem::take(self).0;
        coefficients.iter().zip(images).for_each(|(&c, image)| add_scaled(&mut self.0, c, image));
    }

    fn mul_by_base_prime_field(&self, factor: &P::Fp) -> Self {
        Self(self.0.map(|c| c * factor))
    }
}
