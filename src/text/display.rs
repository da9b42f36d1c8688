//! `Display` for curves and their objects. Whatever is written here can be read back.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter};

use num_bigint::BigUint;

use super::formula::Formula;
use crate::ring::vector;
use crate::{Class, Curve, Divisor, Element, Ideal, Place, PolyRing, PowerProduct, Splitting};

/// The left side of the equation H = 0.
impl<R: PolyRing> Display for Curve<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&Formula::in_y(self.equation()).into_text())
    }
}

/// A polynomial in x and y over a polynomial in x.
impl<R: PolyRing> Display for Element<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&element(self).into_text())
    }
}

/// In characteristic 3, the content times the paper's basis
/// `[s, s'*(u + rho), s''*(v + w*rho + omega)]`. Elsewhere, and always in the alternate form
/// `{:#}`, the [basis](Ideal::basis) `<b1, b2, b3>` in x and y, with each member made monic.
impl<R: PolyRing> Display for Ideal<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&ideal(self, f.alternate()))
    }
}

/// The prime [`Ideal`], or `inf1`, `inf2` or `inf3` in the order of [`Curve::infinite_places`]. A
/// lone infinite place is `inf`.
impl<R: PolyRing> Display for Place<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.divisor(), f)
    }
}

/// The finite part as one [`Ideal`], plus multiples of the infinite places: `<…> - 2*inf1`.
impl<R: PolyRing> Display for Divisor<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&sum(finite_part(self, f.alternate()), self.infinite_coefficients()))
    }
}

/// The [representative](Class::divisor), written multiplicatively: `<…> * inf2^3`.
impl<R: PolyRing> Display for Class<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let divisor = self.divisor();
        match product(finite_part(&divisor, f.alternate()), divisor.infinite_coefficients()) {
            text if text.is_empty() => Display::fmt(divisor.ideal(), f),
            text => f.pad(&text),
        }
    }
}

/// The factors, without multiplying them out: `(y + x) * (y^2 + 1)^2 * (y/x)^4`.
impl<R: PolyRing> Display for PowerProduct<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let power = |(base, n): (&Element<R>, BigUint)| match n.bits() {
            1 => format!("({base})"),
            _ => format!("({base})^{n}"),
        };
        let factors: Vec<String> = self.factors().map(power).collect();
        f.pad(&if factors.is_empty() { "1".into() } else { factors.join(" * ") })
    }
}

/// A few words, such as `totally ramified`.
impl Display for Splitting {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::TotallyRamified => "totally ramified",
            Self::PartiallyRamified => "partially ramified",
            Self::Split => "split",
            Self::PartiallySplit => "partially split",
            Self::Inert => "inert",
        })
    }
}

fn element<R: PolyRing>(f: &Element<R>) -> Formula {
    let (coefficients, denominator) = f.coefficients();
    Formula::in_y(&coefficients).over(Formula::polynomial(&denominator))
}

/// The constant multiple whose leading term, in y and then in x, has the coefficient 1.
fn monic<R: PolyRing>(f: &Element<R>) -> Formula {
    let (coefficients, denominator) = f.coefficients();
    let top = coefficients.iter().rfind(|coefficient| !coefficient.is_zero());
    let unit = top.map_or_else(R::one, |top| R::constant(top.leading()));
    Formula::in_y(&vector::divided(&coefficients, &unit)).over(Formula::polynomial(&denominator))
}

fn ideal<R: PolyRing>(ideal: &Ideal<R>, in_y: bool) -> String {
    let Some(basis) = ideal.paper_basis().filter(|_| !in_y) else {
        return Formula::list('<', ideal.basis().each_ref().map(monic), '>').into_text();
    };
    let (above, below) = ideal.content();
    let diagonal = [basis.s(), basis.s_prime(), basis.s_double_prime()].map(Formula::polynomial);
    let entries = [basis.u(), basis.v(), basis.w()].map(Formula::polynomial);
    triangular([above, below].map(Formula::polynomial), diagonal, entries)
}

fn triangular(content: [Formula; 2], diagonal: [Formula; 3], [u, v, w]: [Formula; 3]) -> String {
    let ([above, below], [s, s1, s2]) = (content, diagonal);
    let second = Formula::in_integral_basis([u, Formula::atom("1"), Formula::zero()]);
    let third = Formula::in_integral_basis([v, w, Formula::atom("1")]);
    above
        .over(below)
        .times(Formula::list('[', [s, s1.times(second), s2.times(third)], ']'))
        .into_text()
}

fn finite_part<R: PolyRing>(divisor: &Divisor<R>, in_y: bool) -> String {
    if divisor.ideal().is_one() { String::new() } else { ideal(divisor.ideal(), in_y) }
}

fn sum(mut text: String, coefficients: &[i64]) -> String {
    for (place, n) in infinite_terms(coefficients) {
        text.push_str(match (text.is_empty(), n < 0) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        });
        text += &if n.abs() == 1 { place } else { format!("{}*{place}", n.abs()) };
    }
    if text.is_empty() { "0".into() } else { text }
}

fn product(mut text: String, exponents: &[i64]) -> String {
    for (place, n) in infinite_terms(exponents) {
        text.push_str(if text.is_empty() { "" } else { " * " });
        text += &if n == 1 { place } else { format!("{place}^{n}") };
    }
    text
}

/// The names of the infinite places that occur, with their coefficients.
fn infinite_terms(coefficients: &[i64]) -> impl Iterator<Item = (String, i64)> {
    let name = |number| if coefficients.len() == 1 { "inf".into() } else { format!("inf{number}") };
    (1_usize..).zip(coefficients).filter(|(_, n)| **n != 0).map(move |(i, &n)| (name(i), n))
}
