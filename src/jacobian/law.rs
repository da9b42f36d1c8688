//! The group law on canonical representatives.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash, Hasher};

use foldhash::quality::FixedState;
use num_traits::{Inv, Zero};
use rand::RngCore;

use super::anchor::Anchor;
use super::genus3::{Pencil, PendingSum, Quartic};
use super::random;
use crate::divisor::{Effective, Module, Sections};
use crate::group::Group;
use crate::ring::Vector;
use crate::{Curve, Field, PolyRing};

/// A class without its handle on the curve.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Point<R: PolyRing> {
    /// Every class of degree 3 on a [`Quartic`].
    Pencil(Pencil<R::Field>),
    General(General<R>),
}

/// A class in two forms, since a sum takes the module of one operand and the divisor of the other.
#[derive(Clone, Debug)]
pub(crate) struct General<R: PolyRing> {
    /// The canonical form: the distinguished ideal where infinity is totally ramified, and otherwise
    /// the divisor that the [`Anchor`] picks, which is equivalent to the class less the padding.
    pub(super) divisor: Effective<R>,
    module: Module<R>,
    /// The coordinates of ω·e₀ in the module.
    omega: Vector<R>,
}

impl<R: PolyRing> General<R> {
    fn new(module: Module<R>, anchor: Option<&Anchor<R>>, curve: &Curve<R>) -> Self {
        let (least, omega) = module.least_divisor(curve.reduced());
        let divisor = match anchor {
            Some(anchor) => anchor.canonical(&module, least, curve),
            None => least,
        };
        Self { divisor, module, omega }
    }
}

impl<R: PolyRing> PartialEq for General<R> {
    fn eq(&self, other: &Self) -> bool {
        self.divisor == other.divisor
    }
}

impl<R: PolyRing> Eq for General<R> {}

impl<R: PolyRing> Hash for General<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.divisor.hash(state);
    }
}

/// The Jacobian of a curve, as a [`Group`].
#[derive(Debug)]
pub(crate) struct Law<R: PolyRing> {
    pub(super) curve: Curve<R>,
    /// `None` where infinity is totally ramified: there the weights alone single out one function.
    pub(super) anchor: Option<Anchor<R>>,
    quartic: Option<Quartic<R::Field>>,
    identity: Point<R>,
}

impl<R: PolyRing> Law<R> {
    pub(super) fn new(curve: &Curve<R>) -> Self {
        let anchor = (!curve.reduced().is_totally_ramified()).then(|| Anchor::new(curve));
        let zero = Effective::zero();
        let start = anchor.as_ref().map_or(&zero, |anchor| &anchor.minus_padding);
        let module = Sections::new(curve.reduced(), start).module();
        let identity = Point::General(General::new(module, anchor.as_ref(), curve));
        Self { curve: curve.clone(), anchor, quartic: Quartic::new(curve.reduced()), identity }
    }

    /// The class of a divisor whose degree is a multiple of 3, or is made so by a totally ramified
    /// infinite place, less the multiple of the poles of x that has the same degree.
    pub(super) fn class_of(&self, divisor: &Effective<R>) -> Point<R> {
        let reduced = self.curve.reduced();
        let sections = match &self.anchor {
            Some(anchor) => Sections::of_sum(reduced, divisor, &anchor.minus_padding),
            None => Sections::new(reduced, divisor),
        };
        self.point(sections.module())
    }

    pub(super) fn expanded<'a>(&self, point: &'a Point<R>) -> Cow<'a, General<R>> {
        match point {
            Point::General(general) => Cow::Borrowed(general),
            Point::Pencil(_) => {
                Cow::Owned(General::new(self.module(point).into_owned(), None, &self.curve))
            }
        }
    }

    pub(super) fn is_identity(&self, point: &Point<R>) -> bool {
        *point == self.identity
    }

    fn module<'a>(&self, point: &'a Point<R>) -> Cow<'a, Module<R>> {
        match (point, &self.quartic) {
            (Point::General(general), _) => Cow::Borrowed(&general.module),
            (Point::Pencil(pencil), Some(quartic)) => Cow::Owned(quartic.module(pencil)),
            (Point::Pencil(_), None) => unreachable!("only a quartic makes pencils"),
        }
    }

    #[inline]
    fn point(&self, module: Module<R>) -> Point<R> {
        match self.quartic.as_ref().and_then(|_| Pencil::from_module(&module)) {
            Some(pencil) => Point::Pencil(pencil),
            None => Point::General(General::new(module, self.anchor.as_ref(), &self.curve)),
        }
    }

    /// The sum of any operands.
    #[inline(never)]
    fn add_modules(&self, left: &Point<R>, right: &Point<R>) -> Point<R> {
        if self.is_identity(left) || self.is_identity(right) {
            return if self.is_identity(left) { right } else { left }.clone();
        }
        // A pencil has its module at hand, but not its divisor.
        let (left, right) =
            if matches!(right, Point::Pencil(_)) { (right, left) } else { (left, right) };
        let second = self.expanded(right);
        let module = self.add_cyclic(left, &second.divisor, left == right).unwrap_or_else(|| {
            let (first, reduced) = (self.expanded(left), self.curve.reduced());
            let swapped = (left != right).then(|| self.add_cyclic(right, &first.divisor, false));
            swapped.flatten().unwrap_or_else(|| {
                Sections::of_sum(reduced, &first.divisor, &self.padded(&second.divisor)).module()
            })
        });
        self.point(module)
    }

    /// The sum, if the `addend` is finite and has at most one place above each prime.
    fn add_cyclic(
        &self,
        left: &Point<R>,
        addend: &Effective<R>,
        is_double: bool,
    ) -> Option<Module<R>> {
        if addend.infinite.is_some() {
            return None;
        }
        let addend = self.padded(addend);
        let lattice = Some(&addend.finite).filter(|lattice| lattice.is_cyclic_inverse())?;
        let (module, form) = (self.module(left), &self.curve.reduced().form);
        // e₀ vanishes on the divisor of `left`, so it is of no use in a doubling.
        (usize::from(is_double)..3).find_map(|i| match left {
            Point::General(left) if i == 0 => module.times(lattice, i, &left.omega),
            _ => module.times(lattice, i, &module.omega_row(form, i)),
        })
    }

    fn padded<'a>(&self, divisor: &'a Effective<R>) -> Cow<'a, Effective<R>> {
        match self.anchor.as_ref().filter(|anchor| !anchor.padding.finite.is_unit()) {
            Some(anchor) => Cow::Owned(divisor.plus(&anchor.padding, self.curve.reduced())),
            None => Cow::Borrowed(divisor),
        }
    }
}

impl<R: PolyRing> Group for Law<R> {
    type Element = Point<R>;

    fn identity(&self) -> Point<R> {
        self.identity.clone()
    }

    fn add(&self, left: &Point<R>, right: &Point<R>) -> Point<R> {
        if let (Some(quartic), Point::Pencil(p), Point::Pencil(q)) = (&self.quartic, left, right) {
            let pending = quartic.start(p, q);
            if let Some(inverse) = pending.determinant.inv() {
                return Point::Pencil(quartic.finish(&pending, inverse));
            }
        }
        self.add_modules(left, right)
    }

    fn negate(&self, point: &Point<R>) -> Point<R> {
        if let (Some(quartic), Point::Pencil(pencil)) = (&self.quartic, point) {
            return Point::Pencil(quartic.negate(pencil));
        }
        let (reduced, general) = (self.curve.reduced(), self.expanded(point));
        if self.anchor.is_none() && reduced.form.a.is_constant() {
            return self.point(general.module.dual());
        }
        self.class_of(&self.padded(&general.divisor).negated(reduced))
    }

    fn random(&self, rng: &mut dyn RngCore) -> Point<R> {
        self.class_of(&random::divisor(&self.curve, self.anchor.as_ref(), rng))
    }

    fn hash_up_to_sign(&self, point: &Point<R>) -> Option<u64> {
        let hasher = FixedState::default();
        self.quartic.as_ref().map(|_| match point {
            Point::Pencil(pencil) => hasher.hash_one(pencil.conic()),
            _ => hasher.hash_one(point).min(hasher.hash_one(self.negate(point))),
        })
    }

    fn add_batch<'a>(&self, sums: &mut [Point<R>], addend: impl Fn(usize) -> &'a Point<R>) {
        let sharing_pays = R::Field::INVERSE_COST > 3;
        let Some(quartic) = self.quartic.as_ref().filter(|_| sharing_pays) else {
            for (i, sum) in sums.iter_mut().enumerate() {
                *sum = self.add(sum, addend(i));
            }
            return;
        };
        let start = |(i, sum): (usize, &Point<R>)| match (sum, addend(i)) {
            (Point::Pencil(p), Point::Pencil(q)) => Some(quartic.start(p, q)),
            _ => None,
        };
        let pending: Vec<_> = sums.iter().enumerate().map(start).collect();
        let determinant = |sum: &Option<PendingSum<_>>| {
            sum.as_ref().map_or_else(Zero::zero, |sum| sum.determinant)
        };
        let mut inverses: Vec<R::Field> = pending.iter().map(determinant).collect();
        R::Field::invert_slice(&mut inverses);
        for (i, sum) in sums.iter_mut().enumerate() {
            *sum = match &pending[i] {
                Some(pending) if !inverses[i].is_zero() => {
                    Point::Pencil(quartic.finish(pending, inverses[i]))
                }
                _ => self.add_modules(sum, addend(i)),
            };
        }
    }
}
