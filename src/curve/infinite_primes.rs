//! The order in which the infinite places are numbered.
//!
//! Stored divisors and classes name these places by number, so the order may depend only on the
//! user's equation, never on the basis used inside.

use alloc::vec::Vec;

use crate::order::ReducedForm;
use crate::ring::{Prime, Splitting, Triangular, Vector, hermite};
use crate::{PolyRing, poly};

/// The primes above t = 1/x in the chart, by ramification index and residue degree, and then by the
/// expansion in t of y = `numerator`/`denominator`.
pub(super) fn sorted<R: PolyRing>(
    reduced: &ReducedForm<R>,
    numerator: &Vector<R>,
    denominator: &R,
) -> Vec<Prime<R>> {
    let mut primes = reduced.chart.primes_above(&R::x());
    Prime::sort(&mut primes);
    if reduced.splitting != Splitting::Split {
        return primes;
    }
    let [y0, y1, y2] = reduced.to_chart(&reduced.enter(numerator)).1;
    let denominator = poly::reversed(denominator, denominator.size());
    // Modulo [tᴺ, u + ρ, v + ω], the first N terms, with the most significant leading.
    let expansion = |power: &Triangular<R>| {
        let value = y0.minus(&y1.times(&power.h10)) - y2.times(&power.h20);
        let series = poly::divide_mod(&value, &denominator, &power.h00).unwrap_or_else(R::zero);
        poly::reversed(&series, power.h00.size())
    };
    let mut powers: Vec<Triangular<R>> = primes.iter().map(|prime| prime.basis.clone()).collect();
    loop {
        let expansions: Vec<R> = powers.iter().map(expansion).collect();
        let rank = |f: &R| expansions.iter().filter(|g| poly::compare(*g, f).is_lt()).count();
        let ranked =
            |wanted| Some(primes[expansions.iter().position(|f| rank(f) == wanted)?].clone());
        // The three conjugates of y differ, so some precision separates them.
        if let Some(sorted) = (0..3).map(ranked).collect() {
            return sorted;
        }
        powers.iter_mut().for_each(|p| *p = hermite::multiply(&reduced.chart, p, p).1);
    }
}
