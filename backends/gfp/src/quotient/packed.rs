//! GF(p)\[x\]/(f) for any p, with as many coefficients in a word as fit.

use alloc::vec::Vec;
use core::array::from_fn;
use core::mem::swap;

use spin::Once;

use super::Quotient;
use crate::Slot;
use crate::montgomery::Montgomery;

/// Up to this degree each coefficient has a word to itself, and products are straight-line code.
const UNPACKED_DEGREE: usize = 4;

/// The arithmetic of [`Gfpn`](crate::Gfpn).
// Coefficients are Montgomery residues. A spare bit above each lets one addition serve a word.
#[derive(Debug)]
pub struct Packed {
    prime: Montgomery,
    encoder: u64,
    one: u64,
    degree: usize,
    /// xⁿ − f, and its length without leading zeros.
    tail: Vec<u64>,
    tail_size: usize,
    /// Whether a sum of 2n products stays within a word.
    fits_word: bool,
    /// The length of p; a coefficient takes one bit more.
    bits: u32,
    /// Coefficients in a word.
    lanes: usize,
    words: usize,
    /// The spare bit of every lane.
    guards: u64,
    /// p in every lane.
    primes: u64,
}

/// Calls a method with scratch space for the least `SIZE` above the degree.
macro_rules! by_degree {
    ($ring:ident.$method:ident $arguments:tt) => {
        match $ring.degree {
            2 => $ring.$method::<3, W> $arguments,
            3 => $ring.$method::<4, W> $arguments,
            4 => $ring.$method::<5, W> $arguments,
            ..12 => $ring.$method::<12, W> $arguments,
            12..40 => $ring.$method::<40, W> $arguments,
            _ => $ring.$method::<{ Packed::MAX_DEGREE + 1 }, W> $arguments,
        }
    };
}

impl Packed {
    /// Enough words for any field that is offered at run time.
    pub(crate) const MAX_WORDS: usize = 16;
    const MAX_DEGREE: usize = Self::MAX_WORDS * Self::full_lanes(2);

    const fn full_lanes(p: u64) -> usize {
        (u64::BITS / (p.ilog2() + 2)) as usize
    }

    /// The degree, as a constant where the `SIZE` that [`by_degree!`] chose implies it.
    #[inline(always)]
    fn degree_for<const SIZE: usize>(&self) -> usize {
        if SIZE <= UNPACKED_DEGREE + 1 { SIZE - 1 } else { self.degree }
    }

    /// Reduces every lane, each below 2p.
    #[inline(always)]
    fn settle(&self, word: u64) -> u64 {
        let large = (word + (self.guards - self.primes)) & self.guards;
        word - (self.primes & (large - (large >> self.bits)))
    }

    #[inline(always)]
    fn unpack<const SIZE: usize, const W: usize>(&self, n: usize, x: &[u64; W]) -> [u64; SIZE] {
        let mut terms = [0; SIZE];
        if n <= UNPACKED_DEGREE {
            terms.iter_mut().zip(x).take(n).for_each(|(term, &word)| *term = word);
            return terms;
        }
        for (chunk, &(mut word)) in terms[..n].chunks_mut(self.lanes).zip(x) {
            for term in chunk {
                (*term, word) = (word & ((1 << self.bits) - 1), word >> 1 >> self.bits);
            }
        }
        terms
    }

    #[inline(always)]
    fn pack<const W: usize>(&self, terms: &[u64]) -> [u64; W] {
        if terms.len() <= UNPACKED_DEGREE {
            return from_fn(|i| terms.get(i).copied().unwrap_or(0));
        }
        let mut words = [0; W];
        for (word, chunk) in words.iter_mut().zip(terms.chunks(self.lanes)) {
            *word = chunk.iter().rev().fold(0, |word, term| word << 1 << self.bits | term);
        }
        words
    }

    /// With xⁿ = f + t and x·y = q·f + r, column k of x·y + q·t is r's below n and q's from n on.
    /// It needs only higher terms of q, so the columns run downwards, each reduced once.
    #[inline(always)]
    fn product<const SIZE: usize, const W: usize>(
        &self,
        fits_word: bool,
        x: &[u64; W],
        y: &[u64; W],
    ) -> [u64; W] {
        let n = self.degree_for::<SIZE>();
        let (x, y) = (self.unpack::<SIZE, W>(n, x), self.unpack::<SIZE, W>(n, y));
        let tail = &self.tail[..if n <= UNPACKED_DEGREE { n } else { self.tail_size }];
        let (mut quotient, mut remainder) = ([0; SIZE], [0; SIZE]);
        macro_rules! columns {
            ($($k:expr),*) => {$(
                if $k < 2 * n - 1 {
                    let k: usize = $k;
                    let sum = self.prime.sum(fits_word).plus_column(&x[..n], &y[..n], k, |&c| c);
                    let term = sum.plus_column(&quotient[..n - 1], tail, k, |&c| c).reduce();
                    *(if k >= n { &mut quotient[k - n] } else { &mut remainder[k] }) = term;
                }
            )*};
        }
        if SIZE <= UNPACKED_DEGREE + 1 {
            // Spelled out, as the compiler does not unroll the loop.
            columns!(6, 5, 4, 3, 2, 1, 0);
        } else {
            for k in (0..2 * n - 1).rev() {
                columns!(k);
            }
        }
        self.pack(&remainder[..n])
    }

    /// [`product`](Self::product) in a stack frame of its own, so that small degrees do not pay for
    /// the scratch space of large ones.
    #[inline(never)]
    fn sized_product<const SIZE: usize, const W: usize>(
        &self,
        x: &[u64; W],
        y: &[u64; W],
    ) -> [u64; W] {
        if self.fits_word {
            self.product::<SIZE, W>(true, x, y)
        } else {
            self.product::<SIZE, W>(false, x, y)
        }
    }

    /// Euclid's algorithm by cross-multiplication, which leaves one inversion in GF(p).
    #[inline(never)]
    fn inverse<const SIZE: usize, const W: usize>(&self, x: &[u64; W]) -> Option<[u64; W]> {
        let (prime, n) = (self.prime, self.degree_for::<SIZE>());
        let size = |terms: &[u64]| terms.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1);
        // Each pair is a remainder and its cofactor.
        let (mut upper, mut lower) = ([[0; SIZE]; 2], [self.unpack(n, x), [0; SIZE]]);
        upper[0].iter_mut().zip(&self.tail).for_each(|(c, &t)| *c = prime.sub(0, t));
        (upper[0][n], lower[1][0]) = (self.one, self.one);
        let (mut a, mut a_size) = (&mut upper, n + 1);
        let (mut b_size, mut b) = (size(&lower[0][..n]), &mut lower);
        while b_size > 1 {
            while let Some(shift) = a_size.checked_sub(b_size) {
                let (scale, factor) = (b[0][b_size - 1], prime.sub(0, a[0][a_size - 1]));
                for (row, length) in [a_size - 1, n + 2 - b_size].into_iter().enumerate() {
                    let (low, high) = a[row][..length].split_at_mut(shift);
                    low.iter_mut().for_each(|c| *c = prime.mul(scale, *c));
                    for (c, &d) in high.iter_mut().zip(&b[row]) {
                        *c = prime.sum(self.fits_word).plus(scale, *c).plus(factor, d).reduce();
                    }
                }
                a[0][a_size - 1] = 0;
                a_size = size(&a[0][..a_size]);
            }
            swap(&mut a, &mut b);
            swap(&mut a_size, &mut b_size);
        }
        let unit = prime.invert(b[0][0], self.encoder)?;
        b[1][..n].iter_mut().for_each(|c| *c = prime.mul(unit, *c));
        Some(self.pack(&b[1][..n]))
    }
}

impl Quotient for Packed {
    const INVERSE_COST: usize = 7;

    fn max_degree(p: u64, words: usize) -> usize {
        match words {
            ..UNPACKED_DEGREE => words,
            _ => words.min(Self::MAX_WORDS) * Self::full_lanes(p),
        }
    }

    fn new(p: u64, modulus: &[u64]) -> Self {
        let (prime, degree, bits) = (Montgomery::new(p), modulus.len() - 1, p.ilog2() + 1);
        let tail: Vec<u64> = modulus[..degree].iter().map(|&c| prime.encode(p - c)).collect();
        let lanes = if degree <= UNPACKED_DEGREE { 1 } else { Self::full_lanes(p) };
        let ones = (0..lanes).fold(0, |word: u64, _| word << 1 << bits | 1);
        Self {
            prime,
            encoder: prime.encoder(),
            one: prime.encode(1),
            degree,
            tail_size: tail.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1),
            tail,
            fits_word: p
                .checked_mul(p)
                .is_some_and(|square| square <= u64::MAX / 2 / degree as u64),
            bits,
            lanes,
            words: degree.div_ceil(lanes).max(degree.min(UNPACKED_DEGREE)),
            guards: ones << bits,
            primes: ones * p,
        }
    }

    #[inline(always)]
    fn cell(slot: &Slot) -> &Once<Self> {
        &slot.packed
    }

    #[inline(always)]
    fn words(&self) -> usize {
        self.words
    }

    fn encode<const W: usize>(&self, digits: impl Iterator<Item = u64>) -> [u64; W] {
        let mut words = [0; W];
        for (i, digit) in digits.enumerate() {
            let position = (i % self.lanes) as u32 * (self.bits + 1);
            words[i / self.lanes] |= self.prime.mul(digit, self.encoder) << position;
        }
        words
    }

    fn decode<const W: usize>(&self, x: &[u64; W]) -> Vec<u64> {
        let terms = self.unpack::<{ Self::MAX_DEGREE }, W>(self.degree, x);
        terms[..self.degree].iter().map(|&c| self.prime.decode(c)).collect()
    }

    #[inline(always)]
    fn one<const W: usize>(&self) -> [u64; W] {
        from_fn(|i| if i == 0 { self.one } else { 0 })
    }

    #[inline(always)]
    fn add<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        from_fn(|i| self.settle(x[i] + y[i]))
    }

    #[inline(always)]
    fn sub<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        from_fn(|i| self.settle(x[i] + (self.primes - y[i])))
    }

    #[inline]
    fn mul<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        by_degree!(self.sized_product(x, y))
    }

    fn invert<const W: usize>(&self, x: &[u64; W]) -> Option<[u64; W]> {
        by_degree!(self.inverse(x))
    }
}
