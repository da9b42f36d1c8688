//! The boundary between the command and the ring. Only this module, [`answers`] and
//! [`groups`] are generic, since they are compiled once for every ring.

use std::cell::OnceCell;

use cubicff::{Budget, Curve, Jacobian, PolyRing, Result, RingVisitor};

use crate::report::Report;
use crate::{answers, groups};

/// What a command asks about a curve.
pub enum Question {
    Info,
    Split(String),
    Ideal { expression: String, factor: bool },
    Class { expression: String, steps: bool },
    RiemannRoch { divisor: String, basis: bool },
    Zeta,
    ClassNumber,
    ClassGroup,
    Order(String),
    Log { base: String, target: String },
    Regulator,
    Units { power_product: bool },
    Principal { expression: String, power_product: bool },
}

/// A curve over some ring.
pub trait Session {
    fn equation(&self) -> String;

    fn answer(&self, question: &Question, budget: &Budget, report: &mut Report) -> Result<()>;
}

/// The ring of the run, as a way to read its curves.
pub type Ring = fn(equation: &str) -> Result<Box<dyn Session>>;

/// Turns a backend's choice of a type into a [`Ring`].
pub struct Choose;

impl RingVisitor for Choose {
    type Output = Ring;

    fn visit<R: PolyRing>(self) -> Ring {
        |equation| Ok(Box::new(Over::<R> { curve: equation.parse()?, jacobian: OnceCell::new() }))
    }
}

struct Over<R: PolyRing> {
    curve: Curve<R>,
    jacobian: OnceCell<Jacobian<R>>,
}

impl<R: PolyRing> Session for Over<R> {
    fn equation(&self) -> String {
        self.curve.to_string()
    }

    fn answer(&self, question: &Question, budget: &Budget, report: &mut Report) -> Result<()> {
        let curve = &self.curve;
        let jacobian = || self.jacobian.get_or_init(|| curve.jacobian());
        match question {
            Question::Info => answers::info(curve, report)?,
            Question::Split(prime) => answers::split(curve, prime, report)?,
            Question::Ideal { expression, factor } => {
                answers::ideal(&curve.parse_ideal(expression)?, *factor, report)?;
            }
            Question::Class { expression, steps } => {
                if *steps {
                    answers::steps(curve, expression, report)?;
                }
                answers::class(&jacobian().parse_class(expression)?, report);
            }
            Question::RiemannRoch { divisor, basis } => {
                answers::riemann_roch(&curve.parse_divisor(divisor)?, *basis, report)?;
            }
            Question::Zeta => groups::zeta(&curve.l_polynomial(budget)?, report),
            Question::ClassNumber => {
                report.put("class_number", curve.class_number(budget)?.to_string());
            }
            Question::ClassGroup => groups::class_group(&jacobian().structure(budget)?, report),
            Question::Order(class) => {
                report.put("order", jacobian().parse_class(class)?.order(budget)?.to_string());
            }
            Question::Log { base, target } => {
                let (base, target) =
                    (jacobian().parse_class(base)?, jacobian().parse_class(target)?);
                groups::log(base.log(&target, budget)?, report);
            }
            Question::Regulator => groups::regulator(curve, budget, report)?,
            Question::Units { power_product } => {
                groups::units(curve, *power_product, budget, report)?
            }
            Question::Principal { expression, power_product } => {
                let generator = curve.parse_ideal(expression)?.generator(budget)?;
                groups::principal(generator.as_ref(), *power_product, report);
            }
        }
        Ok(())
    }
}
