//! The choice of a type for a field given at run time.

use core::marker::PhantomData;
use core::sync::atomic::Ordering::Relaxed;

use cubicff_table::TableField;
use cubicff_traits::{DensePoly, RingVisitor};

use crate::montgomery::{Montgomery, NARROW_LIMIT};
use crate::prime_field::PrimeSource;
use crate::quotient::Packed;
use crate::{Error, FieldConfig, Gf2n, Gfpn, Modulus, PrimeField, config};

impl Modulus {
    /// Makes `C` stand for this field and runs `visitor` on the fastest polynomial ring over it.
    ///
    /// The visitor is compiled for six rings: over primes below 2³⁰, over larger primes, over
    /// extensions of up to 65,536 elements by tables, over GF(2ⁿ), and over other extensions in
    /// four words and in sixteen.
    ///
    /// ```
    /// use cubicff_gfp::{Error, Modulus, field_config};
    /// use cubicff_traits::{PolyRing, RingVisitor, poly};
    ///
    /// struct CubeRootsOfUnity;
    ///
    /// impl RingVisitor for CubeRootsOfUnity {
    ///     type Output = usize;
    ///
    ///     fn visit<R: PolyRing>(self) -> usize {
    ///         poly::roots(&(R::x().shifted_up(2) - R::one())).len()
    ///     }
    /// }
    ///
    /// field_config!(Chosen);
    /// assert_eq!(Modulus::new(10007, 2, None)?.visit::<Chosen, _>(CubeRootsOfUnity), Ok(3));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `C` already stands for another field. Each field of a process needs its own `C`.
    pub fn visit<C: FieldConfig, V: RingVisitor>(&self, visitor: V) -> Result<V::Output, Error> {
        config::choose::<C>(self)?;
        let p = self.characteristic();
        Ok(if let [constant, _] = *self.coefficients() {
            let prime = Montgomery::new(p);
            let constants = [p, prime.inverse, prime.encode(1), prime.encoder(), p - constant];
            // Every visit stores the same values, before the visitor can name the type.
            C::slot().prime.iter().zip(constants).for_each(|(cell, c)| cell.store(c, Relaxed));
            if p < NARROW_LIMIT {
                visitor.visit::<DensePoly<PrimeField<ChosenPrime<C, true>>>>()
            } else {
                visitor.visit::<DensePoly<PrimeField<ChosenPrime<C, false>>>>()
            }
        } else if let Ok(small) = cubicff_table::Modulus::new(p, self.coefficients()) {
            TableField::<C>::configure(&small).map_err(|_| Error::AlreadyConfigured)?;
            visitor.visit::<DensePoly<TableField<C>, 28>>()
        } else if Gf2n::<C>::configure(self).is_ok() {
            visitor.visit::<DensePoly<Gf2n<C>, 6>>()
        } else if Gfpn::<C>::configure(self).is_ok() {
            visitor.visit::<DensePoly<Gfpn<C>, 8>>()
        } else {
            visitor.visit::<DensePoly<Gfpn<C, { Packed::MAX_WORDS }>, 4>>()
        })
    }
}

/// The prime that `C` stands for. Only [`Modulus::visit`] hands out this type, once it is set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ChosenPrime<C, const NARROW: bool>(PhantomData<C>);

impl<C: FieldConfig, const NARROW: bool> PrimeSource for ChosenPrime<C, NARROW> {
    const NARROW: bool = NARROW;

    #[inline(always)]
    fn modulus() -> Montgomery {
        let [p, inverse, ..] = &C::slot().prime;
        Montgomery { p: p.load(Relaxed), inverse: inverse.load(Relaxed) }
    }

    #[inline(always)]
    fn one() -> u64 {
        let [_, _, one, ..] = &C::slot().prime;
        one.load(Relaxed)
    }

    #[inline(always)]
    fn encoder() -> u64 {
        let [.., encoder, _] = &C::slot().prime;
        encoder.load(Relaxed)
    }

    fn root() -> u64 {
        let [.., root] = &C::slot().prime;
        root.load(Relaxed)
    }
}
