//! L-polynomials, class numbers and the structure of the Jacobian. See `docs/zeta.md`.

mod bounds;
mod count;
mod plan;
mod polynomial;
mod quadratic;
mod structure;
mod twist;

use alloc::boxed::Box;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;
use once_cell::race::OnceBox;

pub use polynomial::LPolynomial;
pub use structure::GroupStructure;

use crate::group::{Candidates, Factored, Search};
use crate::{Budget, Curve, Field, Jacobian, PolyRing, Result, Splitting, poly};
use count::Tally;
use plan::{Oracle, Profile};

/// What a curve remembers of its long computations.
#[derive(Default)]
pub(crate) struct Memo {
    l_polynomial: OnceBox<LPolynomial>,
    class_number: OnceBox<BigInt>,
    factored: OnceBox<Factored>,
}

impl<R: PolyRing> Curve<R> {
    /// The numerator of the zeta function, from counts of places and orders of groups.
    ///
    /// The curve remembers it. The answer is proved, and depends on neither chance nor threads.
    ///
    /// ```
    /// # #[cfg(feature = "gf3")] {
    /// use cubicff::{Budget, Curve, gf3::Gf3Poly};
    ///
    /// let l = Curve::<Gf3Poly>::parse("y^3 + y = x^4")?.l_polynomial(&Budget::default())?;
    /// assert_eq!(l.to_string(), "27*T^6 + 27*T^4 + 9*T^2 + 1");
    /// assert_eq!((l.class_number(), l.p_rank()), (64_u8.into(), 0));
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::OutOfReach`](crate::Error::OutOfReach), before any long work, and
    /// [`Error::Cancelled`](crate::Error::Cancelled).
    pub fn l_polynomial(&self, budget: &Budget) -> Result<LPolynomial> {
        plan::l_polynomial(self, self.memo(), budget).cloned()
    }

    /// The class number h = L(1), the order of the Jacobian. It often costs far less than the
    /// [L-polynomial](Self::l_polynomial).
    ///
    /// The curve remembers it. The answer is proved, and depends on neither chance nor threads.
    ///
    /// # Errors
    ///
    /// As [`Self::l_polynomial`].
    pub fn class_number(&self, budget: &Budget) -> Result<BigUint> {
        Ok(plan::class_number(self, self.memo(), budget)?.magnitude().clone())
    }

    pub(crate) fn factored_class_number(&self, budget: &Budget) -> Result<&Factored> {
        self.memo().factored.get_or_try_init(|| {
            Factored::new(plan::class_number(self, self.memo(), budget)?, budget).map(Box::new)
        })
    }
}

impl<R: PolyRing> Jacobian<R> {
    fn search<'a>(&'a self, budget: &'a Budget) -> Search<'a> {
        Search { group: self.law(), addition: self.curve().profile().addition(), budget }
    }
}

impl<R: PolyRing> Oracle for Curve<R> {
    fn profile(&self) -> Profile {
        let reduced = self.reduced();
        Profile {
            characteristic: R::Field::characteristic(),
            order: R::Field::order(),
            degree: R::Field::degree(),
            element_size: size_of::<R::Field>(),
            genus: self.genus(),
            infinity: reduced.splitting,
            is_quartic: reduced.weights == [2, 6, 10]
                && reduced.is_totally_ramified()
                && reduced.form.b.is_zero(),
            has_twist: twist::is_compiled::<R::Field>(),
        }
    }

    fn tally(&self, degrees: core::ops::Range<usize>, budget: &Budget) -> Result<Vec<Tally>> {
        count::tallies(&self.reduced().form, degrees, budget)
    }

    fn is_geometrically_galois(&self) -> bool {
        self.is_galois()
            || (!R::Field::from_u64(2).is_zero() && poly::is_square(&self.discriminant()))
    }

    fn galois_ramification(&self) -> Option<Vec<usize>> {
        self.is_galois().then(|| {
            let finite =
                poly::factor(&self.discriminant()).into_iter().map(|(prime, _)| prime.size() - 1);
            finite
                .chain((self.splitting_at_infinity() == Splitting::TotallyRamified).then_some(1))
                .collect()
        })
    }

    fn jacobian_order(&self, candidates: Candidates, budget: &Budget) -> Result<BigInt> {
        self.jacobian().search(budget).group_order(candidates)
    }

    fn twist_order(&self, candidates: Candidates, budget: &Budget) -> Result<Option<BigInt>> {
        if const { twist::is_compiled::<R::Field>() } {
            let form = self.reduced().form.coefficients().map(|f| f.coefficients().collect());
            twist::order(form, candidates, self.profile().twist_addition(), budget).map(Some)
        } else {
            Ok(None)
        }
    }
}
