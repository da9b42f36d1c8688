//! Text that knows when it needs brackets.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::{Field, PolyRing};

/// A sum of products, as text.
pub(super) struct Formula {
    text: String,
    terms: usize,
}

impl Formula {
    /// A name, a number or anything else that needs no brackets.
    pub(super) fn atom(text: impl Into<String>) -> Self {
        Self { text: text.into(), terms: 1 }
    }

    pub(super) fn polynomial<R: PolyRing>(f: &R) -> Self {
        let nonzero = f.coefficients().enumerate().filter(|(_, c)| !c.is_zero());
        let mut terms =
            nonzero.rev().map(|(power, c)| (power, Self::in_generator(&c.coordinates())));
        Self::in_powers_of("x", &mut terms)
    }

    /// Σ cᵢ·aⁱ, for coordinates that come constant first.
    pub(super) fn in_generator(coordinates: &[BigUint]) -> Self {
        let nonzero = coordinates.iter().enumerate().filter(|(_, c)| !c.is_zero());
        let mut terms = nonzero.rev().map(|(power, c)| (power, Self::atom(c.to_string())));
        Self::in_powers_of("a", &mut terms)
    }

    /// Σ cⱼ·yʲ, for coefficients that come constant first.
    pub(super) fn in_y<R: PolyRing>(coefficients: &[R]) -> Self {
        Self::in_powers_of("y", &mut coefficients.iter().map(Self::polynomial).enumerate().rev())
    }

    /// u + v·ρ + w·ω, in the paper's order.
    pub(super) fn in_integral_basis([u, v, w]: [Self; 3]) -> Self {
        u.plus(v.times(Self::atom("rho"))).plus(w.times(Self::atom("omega")))
    }

    fn in_powers_of(variable: &str, terms: &mut dyn Iterator<Item = (usize, Self)>) -> Self {
        terms.fold(Self::zero(), |sum, (power, coefficient)| {
            sum.plus(match power {
                0 => coefficient,
                1 => coefficient.times(Self::atom(variable)),
                _ => coefficient.times(Self::atom(format!("{variable}^{power}"))),
            })
        })
    }

    /// The generators of an ideal, in angle or square brackets.
    pub(super) fn list(open: char, members: [Self; 3], close: char) -> Self {
        let members: Vec<String> = members.into_iter().map(Self::into_text).collect();
        Self::atom(format!("{open}{}{close}", members.join(", ")))
    }

    pub(super) fn zero() -> Self {
        Self { text: String::new(), terms: 0 }
    }

    fn plus(mut self, other: Self) -> Self {
        if self.terms > 0 && other.terms > 0 {
            self.text.push_str(" + ");
        }
        self.text.push_str(&other.text);
        Self { terms: self.terms + other.terms, ..self }
    }

    pub(super) fn times(self, other: Self) -> Self {
        match (&*self.text, &*other.text) {
            ("", _) | (_, "1") => self,
            (_, "") | ("1", _) => other,
            _ => Self::atom(format!("{}*{}", self.into_factor(), other.into_factor())),
        }
    }

    pub(super) fn over(self, denominator: Self) -> Self {
        let bottom = match &*denominator.text {
            "1" => return self,
            text if text.contains(['*', '+']) => format!("({text})"),
            _ => denominator.text,
        };
        Self::atom(format!("{}/{bottom}", self.into_factor()))
    }

    fn into_factor(self) -> String {
        if self.terms > 1 { format!("({})", self.text) } else { self.into_text() }
    }

    pub(super) fn into_text(self) -> String {
        if self.terms == 0 { "0".into() } else { self.text }
    }
}
