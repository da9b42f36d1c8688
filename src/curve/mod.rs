//! A cubic function field, its invariants and its elements.

mod element;
mod galois;
mod infinite_primes;

use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;
use core::hash::{Hash, Hasher};

use num_bigint::BigUint;

pub use element::Element;
pub(crate) use element::reduced_fraction;

use crate::order::{self, Char3Order, CubicOrder, GeneralOrder, ReducedForm, StandardForm};
use crate::ring::vector::{self, Matrix};
use crate::ring::{CubicForm, Prime, Vector};
use crate::zeta::Memo;
use crate::{Error, Field, PolyRing, Result, Splitting, limits, poly};

/// The function field of a curve that is cubic in y over GF(q)\[x\], with its maximal order.
///
/// A `Curve` is a cheap handle: clones share their data, and every element, ideal and class keeps
/// one. Curves built from the same equation by the same kind of order are equal.
///
/// ```
/// # use cubicff::{Curve, gf3::Gf3Poly};
/// let curve = Curve::<Gf3Poly>::parse("y^3 - y = 1/x + x^2")?;
/// assert_eq!(curve.genus(), 3);
/// assert!(curve.element(curve.equation()).is_zero());
/// # Ok::<(), cubicff::Error>(())
/// ```
#[derive(Clone)]
pub struct Curve<R: PolyRing>(Arc<Data<R>>);

struct Data<R: PolyRing> {
    order: Box<dyn CubicOrder<Ring = R>>,
    reduced: ReducedForm<R>,
    /// y, as coordinates over a denominator in lowest terms.
    generator: (Vector<R>, R),
    /// 1, ρ, ω in the basis 1, y, y², over a common denominator.
    basis_in_y: (Matrix<R>, R),
    /// Above t in the chart, in the order of the infinite places.
    infinite_primes: Vec<Prime<R>>,
    /// Behind a trait object, so that lints do not take curves and classes for mutable keys.
    memo: Box<dyn Borrow<Memo> + Send + Sync>,
}

impl<R: PolyRing> Curve<R> {
    /// The curve W + V·y + U·y² + S·y³ = 0, from `[W, V, U, S]`, in any characteristic.
    ///
    /// # Errors
    ///
    /// [`Error::NotCubic`], [`Error::Reducible`], [`Error::Inseparable`] or
    /// [`Error::ConstantExtension`] if the equation defines no geometric cubic extension of
    /// GF(q)(x), and [`Error::TooLarge`] beyond the [`limits`].
    pub fn new(coefficients: &[R]) -> Result<Self> {
        if R::Field::characteristic() == BigUint::from(3_u8) {
            Self::trusting(Box::new(Char3Order::new(coefficients)?))
        } else {
            Self::trusting(Box::new(GeneralOrder::new(coefficients)?))
        }
    }

    /// The curve of an order of the caller's choice.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidOrder`] if the order is not maximal or its generator is no root of its
    /// equation, and otherwise as [`Curve::new`].
    pub fn from_order(order: impl CubicOrder<Ring = R>) -> Result<Self> {
        order::validate(&order)?;
        Self::trusting(Box::new(order))
    }

    pub(crate) fn trusting(order: Box<dyn CubicOrder<Ring = R>>) -> Result<Self> {
        let reduced = ReducedForm::new(order.form())?;
        let (numerator, denominator) = order.generator();
        let (y, d) = element::lowest_terms(numerator, denominator);
        // The rows are 1, d·y and d²·y².
        let square = order.form().multiply(&y, &y);
        let (adjugate, index) = vector::invert(&[vector::scalar(R::one()), y.clone(), square]);
        if index.is_zero() {
            return Err(Error::Reducible);
        }
        let rows = adjugate.map(|[c0, c1, c2]| [c0, c1.times(&d), c2.times(&d.square())]);
        let content = vector::content(&index, rows.as_flattened());
        let basis_in_y =
            (rows.map(|row| vector::divided(&row, &content)), index.quotient(&content));
        let infinite_primes = infinite_primes::sorted(&reduced, &y, &d);
        Ok(Self(Arc::new(Data {
            order,
            reduced,
            infinite_primes,
            generator: (y, d),
            basis_in_y,
            memo: Box::new(Memo::default()),
        })))
    }

    /// The coefficients of the equation, constant term first.
    pub fn equation(&self) -> &[R; 4] {
        self.order().equation()
    }

    /// The maximal order.
    pub fn order(&self) -> &dyn CubicOrder<Ring = R> {
        &*self.0.order
    }

    /// The paper's model y³ − Ay + B, in characteristic 3.
    pub fn standard_form(&self) -> Option<&StandardForm<R>> {
        self.order().standard_form()
    }

    /// The genus.
    pub fn genus(&self) -> usize {
        self.reduced().genus()
    }

    /// The discriminant of the maximal order, made monic.
    pub fn discriminant(&self) -> R {
        self.form().discriminant().monic()
    }

    /// The monic index in the maximal order of the order that the equation defines, which for a
    /// monic equation is GF(q)\[x\]\[y\]. Its square is the quotient of their discriminants.
    pub fn index(&self) -> R {
        // For an equation S·y³ + …, the lattice 1, y, y² has index 1/S³ in the equation's order.
        let (rows, denominator) = &self.0.basis_in_y;
        let leading = &self.equation()[3];
        let leading = leading.quotient(&vector::content(leading, self.equation()));
        let scaled = leading.square().times(&poly::power(denominator, 3));
        scaled.quotient(&vector::expand(rows).1).monic()
    }

    /// Whether the equation has a singular point over a finite x, counting y = ∞.
    pub fn is_singular(&self) -> bool {
        !self.index().is_one()
    }

    /// Whether the field is a Galois extension of GF(q)(x): in characteristic 3, an Artin-Schreier
    /// extension.
    pub fn is_galois(&self) -> bool {
        galois::is_galois(self.form())
    }

    /// How the infinite place of GF(q)(x) splits.
    pub fn splitting_at_infinity(&self) -> Splitting {
        self.reduced().splitting
    }

    /// How the place of an irreducible polynomial splits.
    ///
    /// # Errors
    ///
    /// [`Error::ReduciblePlace`] if the polynomial is not irreducible, and [`Error::TooLarge`]
    /// beyond the [`limits`].
    pub fn splitting(&self, prime: &R) -> Result<Splitting> {
        Ok(self.order().splitting(&monic_prime(prime)?))
    }

    /// The rank of the maximal order's unit group: one less than the number of infinite places.
    pub fn unit_rank(&self) -> usize {
        self.splitting_at_infinity().signature().len() - 1
    }

    pub(crate) fn form(&self) -> &CubicForm<R> {
        self.order().form()
    }

    pub(crate) fn memo(&self) -> &Memo {
        (*self.0.memo).borrow()
    }

    pub(crate) fn reduced(&self) -> &ReducedForm<R> {
        &self.0.reduced
    }

    pub(crate) fn infinite_primes(&self) -> &[Prime<R>] {
        &self.0.infinite_primes
    }

    #[inline]
    pub(crate) fn check_same(&self, other: &Self) -> Result<()> {
        if self == other { Ok(()) } else { Err(Error::DifferentCurves) }
    }
}

pub(crate) fn monic_prime<R: PolyRing>(prime: &R) -> Result<R> {
    limits::check_factoring(prime)?;
    poly::is_irreducible(prime).then(|| prime.clone().monic()).ok_or(Error::ReduciblePlace)
}

impl<R: PolyRing> PartialEq for Curve<R> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.form() == other.form() && self.0.generator == other.0.generator)
    }
}

impl<R: PolyRing> Eq for Curve<R> {}

impl<R: PolyRing> Hash for Curve<R> {
    // Hashing an ideal or a class should not cost a pass over its curve.
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.genus().hash(state);
    }
}

impl<R: PolyRing> fmt::Debug for Curve<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Curve").field(self.equation()).finish()
    }
}
