//! The machine that evaluates functions.

use alloc::vec::Vec;

use num_bigint::{BigInt, Sign};
use num_traits::{Inv, One, ToPrimitive, Zero};

use super::fraction::{Fraction, Monomial, check_degrees};
use super::lexer::Symbol;
use super::program::{FunctionStep, pop, small_exponent};
use crate::{Curve, Element, Error, Field, PolyRing, Result, limits};

/// A function in the cheapest form that holds it. On a curve, only an element has y³ or beyond.
enum Value<R: PolyRing> {
    Monomial(Monomial<R::Field>),
    Fraction(Fraction<R>),
    Element(Element<R>),
}

pub(super) struct Functions<'a, R: PolyRing> {
    curve: Option<&'a Curve<R>>,
    stack: Vec<Value<R>>,
}

impl<'a, R: PolyRing> Functions<'a, R> {
    pub(super) fn new(curve: Option<&'a Curve<R>>) -> Self {
        Self { curve, stack: Vec::new() }
    }

    pub(super) fn step(&mut self, step: &FunctionStep) -> Result<()> {
        let value = match step {
            FunctionStep::Integer(n) => constant(R::Field::from_biguint(n.magnitude()), n.sign()),
            FunctionStep::Symbol(symbol) => self.symbol(*symbol)?,
            FunctionStep::Negate => pop(&mut self.stack).negated(),
            FunctionStep::Invert => self.pop_inverse()?,
            FunctionStep::Power(exponent) => self.pop_power(exponent)?,
            FunctionStep::Add => self.pop_sum()?,
            FunctionStep::Multiply => self.pop_product()?,
            FunctionStep::DropModulus => match pop(&mut self.stack) {
                Value::Monomial(modulus) if modulus.coefficient.is_zero() => return Ok(()),
                _ => return Err(Error::Syntax("this is a residue of another field")),
            },
        };
        self.stack.push(value);
        Ok(())
    }

    /// The last result, where there is no curve.
    pub(super) fn pop_fraction(&mut self) -> Fraction<R> {
        pop(&mut self.stack).into_fraction().in_lowest_terms()
    }

    pub(super) fn pop_element(&mut self, curve: &Curve<R>) -> Element<R> {
        pop(&mut self.stack).into_element(curve)
    }

    fn symbol(&self, symbol: Symbol) -> Result<Value<R>> {
        let coefficient = R::Field::one();
        match (symbol, self.curve) {
            (Symbol::X, _) => Ok(Value::Monomial(Monomial { coefficient, x: 1, y: 0 })),
            (Symbol::Y, _) => Ok(Value::Monomial(Monomial { coefficient, x: 0, y: 1 })),
            (Symbol::Generator(Some(degree)), _) if degree != R::Field::degree() => {
                Err(Error::Syntax("this names the generator of a field of another degree"))
            }
            (Symbol::Generator(_), _) => Ok(constant(R::Field::generator(), Sign::Plus)),
            (_, Some(curve)) => {
                let [_, rho, omega] = curve.integral_basis();
                Ok(Value::Element(if symbol == Symbol::Rho { rho } else { omega }))
            }
            (_, None) => Err(Error::Syntax("rho and omega exist only on a curve: use x and y")),
        }
    }

    fn pop_sum(&mut self) -> Result<Value<R>> {
        let (right, left) = (pop(&mut self.stack), pop(&mut self.stack));
        if let Some(curve) = self.curve
            && (left.is_element() || right.is_element())
        {
            let sum = left.into_element(curve).plus(&right.into_element(curve));
            check_height(sum.height())?;
            return Ok(Value::Element(sum));
        }
        Ok(Value::Fraction(match (left, right) {
            (Value::Monomial(f), Value::Monomial(g)) if (f.x, f.y) == (g.x, g.y) => {
                let coefficient = f.coefficient + g.coefficient;
                return Ok(Value::Monomial(Monomial { coefficient, ..f }));
            }
            (f, Value::Monomial(g)) | (Value::Monomial(g), f) => {
                f.into_fraction().plus_monomial(g)?
            }
            (f, g) => f.into_fraction().plus(g.into_fraction())?,
        }))
    }

    fn pop_product(&mut self) -> Result<Value<R>> {
        let (right, left) = (pop(&mut self.stack), pop(&mut self.stack));
        if let Some(curve) = self.curve
            && left.degree_in_y() + right.degree_in_y() > 2
        {
            let (f, g) = (left.into_element(curve), right.into_element(curve));
            check_height(f.height() + g.height())?;
            return Ok(Value::Element(f.times(&g)));
        }
        match (left, right) {
            (Value::Monomial(f), Value::Monomial(g)) => {
                monomial(f.coefficient * g.coefficient, f.x + g.x, f.y + g.y)
            }
            (f, g) => f.into_fraction().times(&g.into_fraction()).map(Value::Fraction),
        }
    }

    fn pop_inverse(&mut self) -> Result<Value<R>> {
        match (pop(&mut self.stack), self.curve) {
            (Value::Monomial(Monomial { coefficient, x: 0, y: 0 }), _) => {
                monomial(coefficient.inv().ok_or(Error::DivisionByZero)?, 0, 0)
            }
            (f, Some(curve)) if f.degree_in_y() > 0 => {
                let inverse = f.into_element(curve).inverse()?;
                check_height(inverse.height())?;
                Ok(Value::Element(inverse))
            }
            (f, _) => f.into_fraction().inverse().map(Value::Fraction),
        }
    }

    fn pop_power(&mut self, exponent: &BigInt) -> Result<Value<R>> {
        let base =
            if exponent.sign() == Sign::Minus { self.pop_inverse()? } else { pop(&mut self.stack) };
        let n = exponent.magnitude().to_usize().unwrap_or(usize::MAX);
        match (base, self.curve) {
            (f, Some(curve)) if f.degree_in_y().saturating_mul(n) > 2 => {
                f.into_element(curve).pow(small_exponent(exponent)?.abs()).map(Value::Element)
            }
            (Value::Element(_), _) => monomial(R::Field::one(), 0, 0),
            (Value::Monomial(Monomial { coefficient, x, y }), _) => {
                let power = coefficient.pow_big(exponent.magnitude());
                monomial(power, x.saturating_mul(n), y.saturating_mul(n))
            }
            (Value::Fraction(f), _) => {
                small_exponent(exponent)?;
                let one = constant(R::Field::one(), Sign::Plus).into_fraction();
                f.power(n, one).map(Value::Fraction)
            }
        }
    }
}

impl<R: PolyRing> Value<R> {
    fn is_element(&self) -> bool {
        matches!(self, Self::Element(_))
    }

    /// An element counts as 3, so that whatever involves it is computed on the curve.
    fn degree_in_y(&self) -> usize {
        match self {
            Self::Monomial(f) => f.y,
            Self::Fraction(f) => f.degrees().1,
            Self::Element(_) => 3,
        }
    }

    fn negated(self) -> Self {
        match self {
            Self::Monomial(f) => Self::Monomial(Monomial { coefficient: -f.coefficient, ..f }),
            Self::Fraction(f) => Self::Fraction(f.negated()),
            Self::Element(f) => Self::Element(-f),
        }
    }

    fn into_fraction(self) -> Fraction<R> {
        match self {
            Self::Monomial(f) => Fraction::new(f),
            Self::Fraction(f) => f,
            Self::Element(_) => {
                unreachable!("whatever involves an element is computed on its curve")
            }
        }
    }

    fn into_element(self, curve: &Curve<R>) -> Element<R> {
        if let Self::Element(f) = self {
            return f;
        }
        let Fraction { numerators, denominator, .. } = self.into_fraction();
        let top = curve.element(&numerators);
        let (coordinates, bottom) = top.coordinates();
        curve.fraction(coordinates.clone(), bottom.times(&denominator))
    }
}

fn constant<R: PolyRing>(magnitude: R::Field, sign: Sign) -> Value<R> {
    let coefficient = if sign == Sign::Minus { -magnitude } else { magnitude };
    Value::Monomial(Monomial { coefficient, x: 0, y: 0 })
}

fn monomial<R: PolyRing>(coefficient: R::Field, x: usize, y: usize) -> Result<Value<R>> {
    check_degrees(x, y)?;
    Ok(Value::Monomial(Monomial { coefficient, x, y }))
}

fn check_height(height: usize) -> Result<()> {
    limits::check_degree("the degree of a function", height as u128)
}
