//! The boundary between the command and the ring. Only this module and [`crate::answers`] are
//! generic, since they are compiled once for every ring.

use std::cell::OnceCell;

use cubicff::{Curve, Jacobian, PolyRing, Result};
use cubicff_traits::RingVisitor;

use crate::answers;
use crate::report::Report;

/// What a command asks about a curve.
#[derive(Clone)]
pub enum Question {
    Info,
    Split(String),
    Ideal { expression: String, factor: bool },
    Class { expression: String, steps: bool },
    RiemannRoch(String),
}

/// A curve over some ring.
pub trait Session {
    fn answer(&self, question: &Question, report: &mut Report) -> Result<()>;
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
    fn answer(&self, question: &Question, report: &mut Report) -> Result<()> {
        let curve = &self.curve;
        let jacobian = || self.jacobian.get_or_init(|| curve.jacobian());
        match question {
            Question::Info => answers::info(curve, report),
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
            Question::RiemannRoch(divisor) => {
                answers::riemann_roch(&curve.parse_divisor(divisor)?, report)?;
            }
        }
        Ok(())
    }
}
