//! Division and greatest common divisors, in registers when the operands fit.

use core::hint::select_unpredictable as select;
use core::mem::swap;

use cubicff_traits::PolyRing;
use num_traits::{One, Zero};

use super::Gf3Poly;
use crate::trits::{self, Plane, Trits, WORD};
use crate::{Trit, kernel};

impl Gf3Poly {
    #[inline(always)]
    fn double_word(&self) -> Trits<u128> {
        self.storage()[0].widen() | self.storage()[1].widen() << WORD
    }

    #[inline(always)]
    fn from_double_word(words: Trits<u128>) -> Self {
        Self::from_fn(2 * WORD, |i| words.halves()[i])
    }
}

/// The quotient and the remainder, for a nonzero divisor that is no longer than the dividend.
#[inline(always)]
fn divide<P: Plane>(
    (dividend, size): (Trits<P>, usize),
    (divisor, divisor_size): (Trits<P>, usize),
) -> (Trits<P>, Trits<P>) {
    let (dividend, divisor) = (dividend << (P::BITS - size), divisor << (P::BITS - divisor_size));
    let (quotient, rest) = divide_aligned(dividend, divisor, size - divisor_size + 1);
    (quotient, rest >> 1 >> (P::BITS - divisor_size))
}

/// So many steps of long division. The operands and the remainder start at the top of the word,
/// so that no step needs a variable shift.
#[inline(always)]
fn divide_aligned<P: Plane>(
    mut rest: Trits<P>,
    divisor: Trits<P>,
    steps: usize,
) -> (Trits<P>, Trits<P>) {
    let (top, mut quotient) = (P::BITS - 1, Trits::default());
    let unit = divisor.repeated(top);
    let step = -divisor.termwise(unit) << 1;
    for _ in 0..steps {
        quotient = quotient << 1 | rest >> top;
        rest = (rest << 1) + step.termwise(rest.repeated(top));
    }
    (quotient.termwise(unit), rest)
}

#[inline(always)]
pub(super) fn div_rem(dividend: &Gf3Poly, divisor: &Gf3Poly) -> (Gf3Poly, Gf3Poly) {
    if divisor.size == 0 || dividend.size < divisor.size {
        (Gf3Poly::ZERO, dividend.clone())
    } else if dividend.size <= WORD {
        let (q, r) = divide((dividend.word(), dividend.size), (divisor.word(), divisor.size));
        (Gf3Poly::from_word(q), Gf3Poly::from_word(r))
    } else {
        long_div_rem(dividend, divisor)
    }
}

/// Finds 64 terms of the quotient from the leading words alone, then subtracts one product.
fn long_div_rem(dividend: &Gf3Poly, divisor: &Gf3Poly) -> (Gf3Poly, Gf3Poly) {
    let terms = dividend.size - divisor.size + 1;
    if dividend.size <= 2 * WORD && terms <= 32 {
        let (q, r) =
            divide((dividend.double_word(), dividend.size), (divisor.double_word(), divisor.size));
        return (Gf3Poly::from_double_word(q), Gf3Poly::from_double_word(r));
    }
    let (precision, head) = (terms.min(WORD), leading_word(divisor.words(), divisor.size));
    let reciprocal = divide_aligned(Trits::ONE << (WORD - 1), head, precision).0;
    let (mut quotient, mut remainder) = (Gf3Poly::ZERO, dividend.clone());
    quotient.size = terms;
    remainder.edit(0, |rest| {
        for (index, slot) in quotient.words_mut(terms).iter_mut().enumerate().rev() {
            let count = WORD.min(terms - index * WORD);
            let top = leading_word(rest, index * WORD + count + divisor.size - 1);
            let mut product = [Trits::ZERO; 2];
            kernel::add_product(&mut product, &[reciprocal], &[top]);
            *slot = trits::window(&product, WORD - 1 + precision - count);
            kernel::add_product(&mut rest[index..], &[-*slot], divisor.words());
        }
    });
    (quotient, remainder)
}

/// The 64 coefficients below `x^size`, for a positive size.
#[inline(always)]
fn leading_word(words: &[Trits], size: usize) -> Trits {
    match size.checked_sub(WORD) {
        Some(start) => trits::window(words, start),
        None => words[0] << (WORD - size),
    }
}

/// Euclid's algorithm one leading term at a time, without branching on the data. Returns the monic
/// gcd and the cofactor of `f`.
#[inline(always)]
fn euclid<P: Plane>(f: Trits<P>, modulus: Trits<P>) -> (Trits<P>, Trits<P>) {
    let mut a = (modulus, Trits::default(), modulus.size());
    let mut b = (f, Trits::constant(Trit::ONE), f.size());
    loop {
        let exchange = a.2 < b.2;
        let pick = |x: (Trits<P>, Trits<P>, usize), y: (Trits<P>, Trits<P>, usize)| {
            let size = select(exchange, y.2, x.2);
            (x.0.replaced_if(exchange, y.0), x.1.replaced_if(exchange, y.1), size)
        };
        (a, b) = (pick(a, b), pick(b, a));
        if b.2 <= 1 {
            let (gcd, cofactor, size) = if b.2 == 0 { a } else { b };
            let unit = gcd.get(size.saturating_sub(1));
            return (gcd * unit, cofactor * unit);
        }
        let (aligned, shift) = (b.0 << (a.2 - b.2), a.2 - b.2);
        // Add `b` if the leading signs differ, and subtract it otherwise.
        let signs = Trits { nonzero: P::max_value(), negative: !(a.0.negative ^ aligned.negative) };
        let factor = signs.repeated(a.2 - 1);
        a.0 += aligned.termwise(factor);
        a.1 += (b.1 << shift).termwise(factor);
        a.2 = a.0.size();
    }
}

/// The monic gcd and, if `COFACTOR` is set, the least cofactor of `f`.
#[inline]
pub(super) fn gcd<const COFACTOR: bool>(f: &Gf3Poly, modulus: &Gf3Poly) -> (Gf3Poly, Gf3Poly) {
    let size = f.size.max(modulus.size);
    let (gcd, cofactor) = if size <= WORD {
        let (gcd, cofactor) = euclid(f.word(), modulus.word());
        (Gf3Poly::from_word(gcd), Gf3Poly::from_word(cofactor))
    } else if size <= 2 * WORD {
        let (gcd, cofactor) = euclid(f.double_word(), modulus.double_word());
        (Gf3Poly::from_double_word(gcd), Gf3Poly::from_double_word(cofactor))
    } else {
        long_gcd::<COFACTOR>(f, modulus)
    };
    if COFACTOR && gcd.size != modulus.size { (gcd, cofactor) } else { (gcd, Gf3Poly::ZERO) }
}

fn long_gcd<const COFACTOR: bool>(f: &Gf3Poly, modulus: &Gf3Poly) -> (Gf3Poly, Gf3Poly) {
    let (mut upper, mut lower) = ((modulus.clone(), Gf3Poly::ZERO), (f.clone(), Gf3Poly::one()));
    let (mut a, mut b) = (&mut upper, &mut lower);
    while !b.0.is_zero() {
        while let Some(shift) = a.0.size.checked_sub(b.0.size) {
            let factor = -a.0.leading() * b.0.leading();
            a.0.add_multiple(factor, shift, &b.0);
            if COFACTOR {
                a.1.add_multiple(factor, shift, &b.1);
            }
        }
        swap(&mut a, &mut b);
    }
    (a.0.clone().monic(), a.1.clone().scaled(a.0.leading()))
}
