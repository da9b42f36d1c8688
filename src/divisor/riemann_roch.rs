//! Riemann-Roch spaces.

use alloc::vec::Vec;

use super::{Divisor, Effective, Sections};
use crate::ring::vector;
use crate::{Element, PolyRing, Result, limits};

/// The space L(D) of the functions f with div f + D ≥ 0, together with zero.
#[derive(Clone, Debug)]
pub struct RiemannRochSpace<R: PolyRing> {
    /// Up to three functions f, each with the number of its multiples xʲ·f in the basis.
    generators: Vec<(Element<R>, usize)>,
}

impl<R: PolyRing> RiemannRochSpace<R> {
    /// The dimension over GF(q).
    pub fn dimension(&self) -> usize {
        self.generators.iter().map(|(_, count)| count).sum()
    }

    /// A basis over GF(q), lazily: the multiples by 1, x, x², … of at most three functions.
    pub fn basis(&self) -> impl Iterator<Item = Element<R>> {
        self.generators.iter().flat_map(|(f, count)| {
            (0..*count).map(|power| f.times(&f.curve().polynomial(R::one().shifted_up(power))))
        })
    }

    /// The functions of which the basis lists multiples.
    pub(crate) fn generators(&self) -> impl Iterator<Item = &Element<R>> {
        self.generators.iter().map(|(f, _)| f)
    }
}

impl<R: PolyRing> Divisor<R> {
    /// The Riemann-Roch space, by the lattice reduction of Hess.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge) if an infinite place has a coefficient beyond
    /// the [`limits`].
    pub fn riemann_roch(&self) -> Result<RiemannRochSpace<R>> {
        for coefficient in self.infinite_coefficients() {
            let magnitude = coefficient.unsigned_abs().into();
            limits::check_degree("the coefficient of an infinite place", magnitude)?;
        }
        Ok(self.functions())
    }

    /// [`Self::riemann_roch`] without the limit.
    pub(crate) fn functions(&self) -> RiemannRochSpace<R> {
        let Ok(degree) = usize::try_from(self.degree()) else {
            return RiemannRochSpace { generators: Vec::new() };
        };
        let (curve, effective) = (self.curve(), Effective::from_divisor(self));
        let sections = Sections::new(curve.reduced(), &effective);
        let (zeros, poles) = self.ideal().content();
        let denominator = zeros.times(effective.finite.minimum());
        let generator = |(i, cut): (usize, usize)| {
            let count = degree.checked_sub(cut)? / 3 + 1;
            let alpha = curve.reduced().leave(&sections.function(i));
            Some((
                curve.fraction(vector::scaled(&alpha, poles), denominator.clone()).monic(),
                count,
            ))
        };
        let generators = sections.degrees().into_iter().enumerate().filter_map(generator).collect();
        RiemannRochSpace { generators }
    }
}
