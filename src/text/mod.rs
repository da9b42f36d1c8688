//! Reading and writing mathematics.
//!
//! Curves, elements, ideals, places, divisors and classes implement `Display`, and what they write
//! is read back by [`Curve::parse`], [`Curve::parse_element`], [`Curve::parse_ideal`],
//! [`Curve::parse_divisor`] and [`Jacobian::parse_class`]. The functions here do the same for
//! polynomials and field elements, whose types belong to the backends.
//!
//! ```
//! # #[cfg(feature = "gf3")] {
//! use cubicff::{Curve, gf3::Gf3Poly};
//!
//! let curve = Curve::<Gf3Poly>::parse("y³ − y = x⁴ + x")?;
//! assert_eq!(curve.to_string(), "y^3 + 2*y + 2*x^4 + 2*x");
//! let square = curve.parse_ideal("<x, y>^2")?;
//! assert_eq!(format!("{square:#}"), "<x^2, y + x, y^2>");
//! # }
//! # Ok::<(), cubicff::Error>(())
//! ```
//!
//! | Text | Made of | Example |
//! |---|---|---|
//! | Function | `x`, `y`, the field's generator `a`, the integral basis `rho` and `omega`, integers, `+ - * / ^` | `(y^2 + a)/(x + 1)` |
//! | Ideal | `<f, g, …>` or `[f, g, …]`, `*`, `/`, `^`, and `+` for the sum of ideals | `<x, y>^-2 * <x + 1>` |
//! | Divisor | Integer multiples of ideals, `inf1`, `inf2`, `inf3` (or a lone `inf`), `div(f)` and the canonical divisor `K` | `3*inf1 - 2*<x, y> + K` |
//! | Class | As an ideal, also with `inf1`, …, `div(f)` and `K` as factors, and exponents of any size | `<x, y>^(3^200) * inf2` |
//!
//! Polynomials may be pasted from SageMath, Magma, GP, Python or LaTeX: `**`, `2x^2y`, `x^{10}`,
//! `x¹⁰`, `X` for x, `Y` or `T` for y, and `α`, `\alpha`, `z10` or `$.1` for a. Ambiguous text, such
//! as `1/2x`, and text beyond the [`limits`](crate::limits) give a [`TextError`].

mod display;
mod error;
mod formula;
mod fraction;
mod function;
mod lexer;
mod machine;
mod modulus;
mod program;
mod tree;

use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Pow};

pub use error::TextError;
use formula::Formula;
use fraction::Fraction;
use function::Functions;
use machine::Machine;
pub use modulus::parse_modulus;
use program::{ClassStep, Program, Sort, Step, pop};

use crate::{Class, Curve, Divisor, Element, Error, Field, Ideal, Jacobian, PolyRing, Result};

impl<R: PolyRing> Curve<R> {
    /// Reads an equation `H` or `left = right` that is cubic in y, in the syntax of
    /// [`text`](crate::text). Denominators in x are cleared.
    ///
    /// # Errors
    ///
    /// [`Error::Text`], [`Error::CubicInX`], and otherwise as [`Curve::new`].
    pub fn parse(equation: &str) -> Result<Self> {
        let coefficients = evaluate::<R>(&Program::compile(equation, Sort::Equation)?)?.numerators;
        let is_cubic_in_x = coefficients.iter().filter_map(R::degree).max() == Some(3);
        match Self::new(&coefficients) {
            Err(Error::NotCubic { degree: degree @ 1.. }) if is_cubic_in_x => {
                Err(Error::CubicInX { degree })
            }
            curve => curve,
        }
    }

    /// Reads a function, such as `(y^2 + a)/(x + 1)`, in the syntax of [`text`](crate::text).
    ///
    /// # Errors
    ///
    /// [`Error::Text`].
    pub fn parse_element(&self, text: &str) -> Result<Element<R>> {
        Ok(Machine::run(self, &Program::compile(text, Sort::Function)?)?.pop_element())
    }

    /// Evaluates an ideal, such as `<x, y>^-2 * <x + 1>`, in the syntax of [`text`](crate::text).
    ///
    /// # Errors
    ///
    /// [`Error::Text`].
    pub fn parse_ideal(&self, text: &str) -> Result<Ideal<R>> {
        Ok(pop(&mut Machine::run(self, &Program::compile(text, Sort::Ideal)?)?.ideals))
    }

    /// Evaluates a divisor, such as `3*inf1 - 2*<x, y> + K`, in the syntax of [`text`](crate::text).
    ///
    /// # Errors
    ///
    /// [`Error::Text`].
    pub fn parse_divisor(&self, text: &str) -> Result<Divisor<R>> {
        Ok(pop(&mut Machine::run(self, &Program::compile(text, Sort::Divisor)?)?.divisors))
    }
}

impl<R: PolyRing> FromStr for Curve<R> {
    type Err = Error;

    fn from_str(equation: &str) -> Result<Self> {
        Self::parse(equation)
    }
}

impl<R: PolyRing> Jacobian<R> {
    /// Evaluates a class, such as `<x, y>^(3^200) * inf2`, in the syntax of [`text`](crate::text).
    /// Products, quotients and powers are reduced at each step. The operands of `+` are exact.
    ///
    /// # Errors
    ///
    /// [`Error::Text`].
    pub fn parse_class(&self, text: &str) -> Result<Class<R>> {
        let (mut machine, mut classes) = (Machine::new(self.curve()), Vec::<Class<R>>::new());
        Program::compile(text, Sort::Class)?.run(&mut |step| {
            let Step::Class(step) = step else { return machine.step(step) };
            let class = match step {
                ClassStep::OfDivisor => self.divisor_class(&pop(&mut machine.divisors))?,
                ClassStep::Add => (pop(&mut classes) + pop(&mut classes))?,
                ClassStep::Multiple(factor) => &pop(&mut classes) * factor,
            };
            classes.push(class);
            Ok(())
        })?;
        Ok(pop(&mut classes))
    }
}

/// Reads an ideal as the two operands of [`comp_red`](crate::paper::comp_red): the factors of a
/// product, or else the value and the unit ideal.
///
/// # Errors
///
/// [`Error::Text`].
pub fn parse_product<R: PolyRing>(curve: &Curve<R>, text: &str) -> Result<[Ideal<R>; 2]> {
    let mut program = Program::compile(text, Sort::Ideal)?;
    let is_product = program.keep_factors();
    let mut ideals = Machine::run(curve, &program)?.ideals;
    let right = if is_product { pop(&mut ideals) } else { curve.unit_ideal() };
    Ok([pop(&mut ideals), right])
}

/// Reads a polynomial in x.
///
/// # Errors
///
/// [`Error::Text`].
pub fn parse_polynomial<R: PolyRing>(text: &str) -> Result<R> {
    let program = Program::compile(text, Sort::Function)?;
    let Fraction { mut numerators, denominator, .. } = evaluate::<R>(&program)?;
    if numerators.len() > 1 || !denominator.is_one() {
        return program.refuse("only a polynomial in x fits here, without y or a denominator");
    }
    Ok(numerators.pop().unwrap_or_else(R::zero))
}

/// Reads an element of the field, as an expression in `a`.
///
/// # Errors
///
/// [`Error::Text`].
pub fn parse_constant<F: Field>(text: &str) -> Result<F> {
    let program = Program::compile(text, Sort::Function)?;
    let fraction = evaluate::<crate::DensePoly<F>>(&program)?;
    if fraction.degrees() != (0, 0) {
        return program.refuse("only an element of the field fits here, without x or y");
    }
    Ok(fraction.numerators.first().map_or_else(F::zero, PolyRing::leading))
}

/// Reads an integer, such as `-7` or `3^97 - 1`.
///
/// # Errors
///
/// [`Error::Text`].
pub fn parse_integer(text: &str) -> Result<BigInt> {
    program::integer(text)
}

/// Writes a polynomial in x as SageMath, Magma and GP read it: `(a + 1)*x^2 + 2*x + a`.
pub fn polynomial<R: PolyRing>(f: &R) -> String {
    Formula::polynomial(f).into_text()
}

/// Writes the polynomial in y with these coefficients, constant first, over a denominator.
pub fn fraction<R: PolyRing>(coefficients: &[R], denominator: &R) -> String {
    Formula::in_y(coefficients).over(Formula::polynomial(denominator)).into_text()
}

/// Writes a function in the integral basis: `x + 2*rho + x*omega`.
pub fn coordinates<R: PolyRing>(f: &Element<R>) -> String {
    let (numerators, denominator) = f.coordinates();
    let numerator = Formula::in_integral_basis(numerators.each_ref().map(Formula::polynomial));
    numerator.over(Formula::polynomial(denominator)).into_text()
}

/// Writes an element of the field as a polynomial in `a`.
pub fn constant<F: Field>(value: F) -> String {
    Formula::in_generator(&value.coordinates()).into_text()
}

/// Writes the monic polynomial over GF(p) of which the generator `a` is a root.
pub fn modulus<F: Field>() -> String {
    let mut coefficients = (-Pow::pow(F::generator(), F::degree() as u64)).coordinates();
    coefficients.push(BigUint::one());
    Formula::in_generator(&coefficients).into_text()
}

/// The value of a program that needs no curve.
fn evaluate<R: PolyRing>(program: &Program<'_>) -> Result<Fraction<R>> {
    let mut functions = Functions::new(None);
    program.run(&mut |step| match step {
        Step::Function(step) => functions.step(step),
        _ => unreachable!("a function is made of functions"),
    })?;
    Ok(functions.pop_fraction())
}
