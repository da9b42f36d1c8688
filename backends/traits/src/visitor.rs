//! Generic code on a field that is chosen at run time.

use crate::PolyRing;

/// A computation that works over any ring. A backend picks the type for a field given at run time
/// and calls [`visit`](Self::visit) with it.
pub trait RingVisitor {
    /// The result of the computation.
    type Output;

    /// Runs the computation over `R`.
    fn visit<R: PolyRing>(self) -> Self::Output;
}
