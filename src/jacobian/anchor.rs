//! Canonical divisors in a class, where infinity is not totally ramified.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Pow};

use crate::divisor::{Effective, Module, Sections};
use crate::ring::Triangular;
use crate::{Curve, Divisor, Field, Place, PolyRing};

/// The fixed divisors against which classes are reduced.
///
/// A class c is stored as an effective divisor of degree g equivalent to c − B + kH, where H is the
/// pole divisor of x. The padding B is finite and small, so that a typical sum needs no arithmetic
/// at infinity. If there are several such divisors, the one with the most of the place A is taken.
#[derive(Debug)]
pub(super) struct Anchor<R: PolyRing> {
    /// A, the first place of least degree.
    pub(super) place: Place<R>,
    /// A divisor of degree 1, as its terms: A alone if it has degree 1.
    pub(super) base: Vec<(Place<R>, i64)>,
    /// B, of degree −g modulo 3.
    pub(super) padding: Effective<R>,
    pub(super) minus_padding: Effective<R>,
    /// A small finite divisor of degree 1 modulo 3.
    pub(super) unit: Effective<R>,
    plus_place: Effective<R>,
    minus_place: Effective<R>,
}

impl<R: PolyRing> Anchor<R> {
    pub(super) fn new(curve: &Curve<R>) -> Self {
        let reduced = curve.reduced();
        let effective = |divisor: &Divisor<R>| Effective::from_divisor(divisor);
        let (place, base) = divisor_of_degree_one(curve);
        // Over a tiny field, a place of higher degree meets fewer of the divisors that it pads.
        let is_rare = |degree: &u32| R::Field::order().pow(*degree) >= BigUint::from(32_u8);
        let degrees = (1..).filter(|degree| degree % 3 != 0).filter(is_rare);
        let finite = degrees
            .flat_map(|degree| places(curve, degree as usize))
            .filter(|p| p.below().is_some());
        let mut candidates = finite.map(|place| effective(&place.divisor()));
        let once = candidates
            .find(|divisor| divisor.finite.is_cyclic_inverse())
            .unwrap_or_else(Effective::zero);
        let unit = once.times(once.degree() % 3, reduced);
        let padding = once.times(2 * curve.genus() * once.degree() % 3, reduced);
        let plus_place = effective(&place.divisor());
        let (minus_padding, minus_place) = (padding.negated(reduced), plus_place.negated(reduced));
        Self { place, base, padding, minus_padding, unit, plus_place, minus_place }
    }

    /// The chosen effective divisor of degree g in the class of a module, given the module's least
    /// divisor, whose degree must be g modulo 3.
    pub(super) fn canonical(
        &self,
        module: &Module<R>,
        least: Effective<R>,
        curve: &Curve<R>,
    ) -> Effective<R> {
        // The multiples of e₀ differ by fibres only, so it takes e₁ to make a choice.
        let is_alone = module.degrees(curve.genus())[1] > curve.genus();
        if is_alone { least } else { self.break_tie(least, curve) }
    }

    /// The divisor of degree g that a result of [`Self::canonical`] stands for, without A if A has
    /// degree 1.
    pub(super) fn restore_fibres(&self, chosen: &Effective<R>, curve: &Curve<R>) -> Divisor<R> {
        let fibres = ((curve.genus() - chosen.degree()) / 3) as i64;
        let chosen = chosen.to_divisor(curve);
        if self.place.degree() > 1 {
            return chosen.plus_multiple(fibres, &curve.fibre_at_infinity());
        }
        let fibre = self.place.below().map_or_else(
            || curve.fibre_at_infinity(),
            |prime| curve.scaled_ideal((prime.clone(), Triangular::unit()), R::one()).divisor(),
        );
        let whole = chosen.plus_multiple(fibres, &fibre);
        whole.plus_multiple(-whole.coefficient_of(&self.place), &self.place.divisor())
    }

    /// Removes A from the linear system of `divisor` until one member is left, and puts it back.
    fn break_tie(&self, mut divisor: Effective<R>, curve: &Curve<R>) -> Effective<R> {
        let (reduced, mut degree, mut removed) = (curve.reduced(), curve.genus(), 0);
        loop {
            let sections = Sections::of_sum(reduced, &divisor, &self.minus_place);
            let [least, second, _] = sections.degrees();
            if least + self.place.degree() > degree {
                divisor = first_member(&divisor, degree, curve);
                break;
            }
            (divisor, degree) =
                (sections.module().least_divisor(reduced).0, degree - self.place.degree());
            removed += 1;
            if second > degree {
                break;
            }
        }
        (0..removed).fold(divisor, |sum, _| sum.plus(&self.plus_place, reduced))
    }
}

/// The least member of a linear system, by listing them all. No member contains A, so the dimension
/// is at most deg A, and the field is too small for the curve to have a place of lower degree.
fn first_member<R: PolyRing>(
    divisor: &Effective<R>,
    degree: usize,
    curve: &Curve<R>,
) -> Effective<R> {
    let fibres = ((degree - divisor.degree()) / 3) as i64;
    let whole = divisor.to_divisor(curve).plus_multiple(fibres, &curve.fibre_at_infinity());
    let q = u64::try_from(R::Field::order()).unwrap_or(u64::MAX);
    let (mut span, mut least) = (vec![curve.polynomial(R::zero())], divisor.clone());
    for f in whole.functions().basis() {
        // The functions whose last coordinate is 1 give each member once.
        for zeros in span.iter().filter_map(|g| f.plus(g).divisor().ok()) {
            let member = Effective::from_divisor(&whole.plus_multiple(1, &zeros));
            least = cmp::min_by(least, member, Effective::compare);
        }
        let multiples =
            (0..q).map(|i| f.times(&curve.polynomial(R::constant(Field::from_index(i)))));
        span = multiples.flat_map(|h| span.iter().map(move |g| h.plus(g))).collect();
    }
    least
}

/// The first place of least degree, and a sum of the first places of a few degrees that has degree 1.
fn divisor_of_degree_one<R: PolyRing>(curve: &Curve<R>) -> (Place<R>, Vec<(Place<R>, i64)>) {
    let (mut terms, mut gcd) = (Vec::<(Place<R>, i64)>::new(), 0_i64);
    // By F. K. Schmidt's theorem the degrees of the places are coprime, so this ends.
    for degree in 1.. {
        let step = gcd.extended_gcd(&(degree as i64));
        if step.gcd != gcd
            && let Some(place) = places(curve, degree).next()
        {
            terms.iter_mut().for_each(|(_, coefficient)| *coefficient *= step.x);
            terms.push((place, step.y));
            gcd = step.gcd;
        }
        if gcd == 1 {
            break;
        }
    }
    (terms[0].0.clone(), terms)
}

/// The places of a degree in a fixed order, with repeats.
///
/// A large extension field begins with its prime field, which may hold no point of the curve and be
/// too long to walk through. So degree 1 first tries x = 0, a, 2a², 3a³, …, counting by index.
fn places<R: PolyRing>(curve: &Curve<R>, degree: usize) -> impl Iterator<Item = Place<R>> {
    let scatter = degree == 1 && R::Field::degree() > 1 && R::Field::order().bits() > 16;
    let scattered = (0..if scatter { 256 } else { 0 }).flat_map(|i| {
        let x = R::Field::from_index(i) * R::Field::generator().pow(i);
        curve.places_above_prime(&R::from_coefficients([-x, R::Field::one()]))
    });
    let early = curve.infinite_places().into_iter().chain(scattered);
    early.filter(move |place| place.degree() == degree).chain(curve.places_of_degree(degree))
}
