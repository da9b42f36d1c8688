//! The Jacobian as an abstract group: invariant factors, orders and logarithms.

use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::group::{Member, Span};
use crate::jacobian::Point;
use crate::{Budget, Class, Jacobian, PolyRing, Result};

/// The Jacobian as a direct sum of cyclic groups.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GroupStructure<R: PolyRing> {
    invariant_factors: Vec<BigUint>,
    generators: Vec<Class<R>>,
}

impl<R: PolyRing> GroupStructure<R> {
    /// The orders of the summands, each above 1 and dividing the next. The trivial group has none.
    pub fn invariant_factors(&self) -> &[BigUint] {
        &self.invariant_factors
    }

    /// A generator of each summand.
    pub fn generators(&self) -> &[Class<R>] {
        &self.generators
    }
}

impl<R: PolyRing> Jacobian<R> {
    /// The number of classes: [`Curve::class_number`](crate::Curve::class_number).
    ///
    /// # Errors
    ///
    /// [`Error::OutOfReach`](crate::Error::OutOfReach) and
    /// [`Error::Cancelled`](crate::Error::Cancelled).
    pub fn class_number(&self, budget: &Budget) -> Result<BigUint> {
        self.curve().class_number(budget)
    }

    /// The invariant factors, with generators that are the same in every run.
    ///
    /// # Errors
    ///
    /// As [`Self::class_number`].
    pub fn structure(&self, budget: &Budget) -> Result<GroupStructure<R>> {
        let summands =
            self.search(budget).structure(self.curve().factored_class_number(budget)?)?;
        let class = |member: &Member| self.wrap(member.get::<Point<R>>().clone());
        Ok(GroupStructure {
            invariant_factors: summands
                .iter()
                .map(|(order, _)| order.magnitude().clone())
                .collect(),
            generators: summands.iter().map(|(_, member)| class(member)).collect(),
        })
    }

    /// The subgroup that some of this Jacobian's classes generate.
    pub(crate) fn span<'a>(&'a self, classes: &[Class<R>], budget: &'a Budget) -> Result<Span<'a>> {
        let order = self.curve().factored_class_number(budget)?;
        Span::new(self.search(budget), order, classes.iter().map(Class::member).collect())
    }
}

impl<R: PolyRing> Class<R> {
    /// The least positive n for which n times the class is zero.
    ///
    /// This needs the class number, which the curve computes once.
    ///
    /// # Errors
    ///
    /// As [`Jacobian::class_number`].
    pub fn order(&self, budget: &Budget) -> Result<BigUint> {
        if self.is_zero() {
            return Ok(1_u8.into());
        }
        Ok(self.jacobian().span(core::slice::from_ref(self), budget)?.order().into_parts().1)
    }

    /// The least n ≥ 0 for which n times this class is `target`, or `None` if there is none.
    ///
    /// Beyond the class number, it costs about √ℓ additions for the largest prime ℓ in the
    /// [order](Self::order).
    ///
    /// # Errors
    ///
    /// [`Error::DifferentCurves`](crate::Error::DifferentCurves), and as [`Jacobian::class_number`].
    pub fn log(&self, target: &Self, budget: &Budget) -> Result<Option<BigUint>> {
        self.curve().check_same(target.curve())?;
        let span = self.jacobian().span(core::slice::from_ref(self), budget)?;
        Ok(span.coordinates(&target.member())?.map(|x| x[0].magnitude().clone()))
    }

    /// The class as a [`Span`] takes it.
    pub(crate) fn member(&self) -> Member {
        Member::new(self.point().clone())
    }
}
