//! The kernel of a linear form modulo a polynomial, on vectors packed as in lattice reduction.

use core::mem::swap;

use num_traits::{Inv, Zero};

use crate::{Field, PolyRing};

/// A packed vector, and the value that a linear form takes on it modulo s.
pub(crate) struct Relation<R> {
    pub(crate) value: R,
    pub(crate) vector: R,
}

impl<R: PolyRing> Relation<R> {
    /// Reduces the value modulo the divisor's, given the `inverse` of its leading coefficient, or
    /// else by pseudo-division.
    #[inline]
    fn reduce(&mut self, divisor: &Self, inverse: Option<R::Field>) {
        let (size, leading) = (divisor.value.size(), divisor.value.leading());
        while let Some(shift) = self.value.size().checked_sub(size) {
            let top = self.value.leading();
            match inverse {
                Some(inverse) => self.subtract(top * inverse, shift, divisor),
                None if shift == 0 => self.scale(leading).subtract(top, 0, divisor),
                // Two terms of the quotient share one scaling.
                None => {
                    let below = size
                        .checked_sub(2)
                        .map_or_else(Zero::zero, |i| divisor.value.coefficient(i));
                    let next = self.value.coefficient(size + shift - 2) * leading - top * below;
                    self.scale(leading.square()).subtract(top * leading, shift, divisor);
                    self.subtract(next, shift - 1, divisor);
                }
            }
        }
    }

    #[inline]
    fn scale(&mut self, factor: R::Field) -> &mut Self {
        self.value.scale(factor);
        self.vector.scale(factor);
        self
    }

    #[inline]
    fn subtract(&mut self, factor: R::Field, shift: usize, other: &Self) {
        self.value.add_multiple(-factor, shift, &other.value);
        self.vector.add_multiple(-factor, 3 * shift, &other.vector);
    }
}

/// A reduced basis of the kernel of a linear form modulo s, if the form is onto.
///
/// This is Euclid's algorithm on four polynomials. The divisor is always the relation whose value
/// is largest for its vector's weight, so dividing by it leaves the others' heaviest terms alone.
pub(crate) fn kernel<R: PolyRing>(mut relations: [Relation<R>; 3], s: &R) -> Option<[R; 3]> {
    let mut divisor = Relation { value: s.clone(), vector: R::zero() };
    // A round touches about three times that many coefficients: scale them all, or invert once.
    let scaling_pays = 3 * s.size() < R::Field::INVERSE_COST;
    let excess = |r: &&mut Relation<R>| 3 * r.value.size() as isize - r.vector.size() as isize;
    while let Some(next) = relations.iter_mut().filter(|r| !r.value.is_zero()).max_by_key(excess) {
        swap(next, &mut divisor);
        let inverse = if scaling_pays { None } else { divisor.value.leading().inv() };
        relations.iter_mut().for_each(|relation| relation.reduce(&divisor, inverse));
    }
    divisor.value.is_constant().then(|| relations.map(|relation| relation.vector))
}
