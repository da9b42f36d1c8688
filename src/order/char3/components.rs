//! The factorisation J = J₁J₂J₃J₄ at the end of section 7, by gcds alone.

use super::{PaperBasis, StandardForm};
use crate::PolyRing;
use crate::poly::part_dividing;

impl<R: PolyRing> StandardForm<R> {
    /// The factors of a monic polynomial whose places have Type I, II, III and IV.
    pub(crate) fn type_parts(&self, f: &R) -> [R; 4] {
        // Without a ramified place this is one gcd, and the only one.
        let ramified = part_dividing(f, &self.a);
        if ramified.is_one() {
            return [f.clone(), R::one(), R::one(), R::one()];
        }
        let singular = part_dividing(&ramified, &self.index);
        let third = part_dividing(&singular, &self.e);
        let fourth = singular.quotient(&third);
        [f.quotient(&ramified), ramified.quotient(&singular), third, fourth]
    }

    /// The components J₁, J₂, J₃ and J₄ of a primitive ideal.
    pub(crate) fn components(&self, ideal: &PaperBasis<R>) -> [PaperBasis<R>; 4] {
        self.type_parts(&ideal.s).map(|t| {
            if t.is_one() {
                PaperBasis::unit()
            } else if t.size() == ideal.s.size() {
                ideal.clone()
            } else {
                let (sp, spp) = (t.gcd(&ideal.sp), t.gcd(&ideal.spp));
                ideal.factor([t, sp, spp])
            }
        })
    }
}
