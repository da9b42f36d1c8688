//! Inversion by the division steps of Bernstein and Yang, "Fast constant-time gcd computation and
//! modular inversion".
//!
//! It is Euclid's algorithm on reversed polynomials: the leading terms stay at x⁰, so each of the
//! 2n − 1 steps is two shifts by one place and two sums, with no branch.

use core::array::from_fn;
use core::hint::select_unpredictable as select;

use crate::trits::{Trits, WORD, window};

/// A polynomial of fixed width, held in registers where possible.
pub(super) trait Row: Copy {
    /// Pads with zeros.
    fn load(words: &[Trits]) -> Self;
    /// Fills `words`, which is no wider than the row.
    fn store(self, words: &mut [Trits]);
    /// The constant term, [repeated](Trits::repeated) like every scalar here.
    #[inline(always)]
    fn constant_term(self) -> Trits {
        let mut first = [Trits::ZERO];
        self.store(&mut first);
        first[0].repeated(0)
    }
    fn times_x(self) -> Self;
    fn over_x(self) -> Self;
    fn plus_multiple(self, factor: Trits, other: Self) -> Self;
    fn replaced_if(self, condition: bool, other: Self) -> Self;
}

#[inline(always)]
pub(super) fn invert<R: Row>(value: &mut [Trits], reversed_tail: &[Trits], degree: usize) {
    reverse(value, degree);
    // f is split as lead + x·tail, because n + 1 coefficients may not fit a row.
    let (mut lead, mut tail, mut g) =
        (Trits::ONE.repeated(0), R::load(reversed_tail), R::load(value));
    let (mut f_cofactor, mut g_cofactor) = (R::load(&[]), R::load(&[Trits::ONE]));
    // deg f − deg g, counting leading zeros of g.
    let mut excess = 1i64;
    for _ in 1..2 * degree {
        let (g_lead, g_tail, shifted) = (g.constant_term(), g.over_x(), f_cofactor.times_x());
        let factor = g_lead.termwise(-lead);
        let swap = excess & g_lead.nonzero as i64 > 0;
        g = g_tail.plus_multiple(factor, tail);
        f_cofactor = shifted.replaced_if(swap, g_cofactor);
        g_cofactor = g_cofactor.plus_multiple(factor, shifted);
        lead.negative = select(swap, g_lead.negative, lead.negative);
        tail = tail.replaced_if(swap, g_tail);
        excess = 1 + select(swap, -excess, excess);
    }
    R::load(&[]).plus_multiple(lead, f_cofactor).store(value);
    reverse(value, degree);
}

/// Reverses the first `size` coefficients, which end in the last word, and drops the others.
#[inline(always)]
fn reverse(words: &mut [Trits], size: usize) {
    words.reverse();
    words.iter_mut().for_each(|word| *word = word.map(u64::reverse_bits));
    let padding = words.len() * WORD - size;
    for index in 0..words.len() {
        words[index] = window(words, index * WORD + padding);
    }
}

impl<const N: usize> Row for [Trits; N] {
    #[inline(always)]
    fn load(words: &[Trits]) -> Self {
        from_fn(|i| words.get(i).copied().unwrap_or_default())
    }

    #[inline(always)]
    fn store(self, words: &mut [Trits]) {
        words.iter_mut().zip(self).for_each(|(slot, word)| *slot = word);
    }

    #[inline(always)]
    fn constant_term(self) -> Trits {
        self[0].repeated(0)
    }

    #[inline(always)]
    fn times_x(self) -> Self {
        from_fn(|i| self[i].shifted_in(if i == 0 { Trits::ZERO } else { self[i - 1] }, 1))
    }

    #[inline(always)]
    fn over_x(self) -> Self {
        from_fn(|i| window(&self, i * WORD + 1))
    }

    #[inline(always)]
    fn plus_multiple(self, factor: Trits, other: Self) -> Self {
        from_fn(|i| self[i] + other[i].termwise(factor))
    }

    #[inline(always)]
    fn replaced_if(self, condition: bool, other: Self) -> Self {
        from_fn(|i| self[i].replaced_if(condition, other[i]))
    }
}
