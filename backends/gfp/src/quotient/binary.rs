//! GF(2)\[x\]/(f), a bit for each coefficient.

use alloc::vec::Vec;
use core::array::from_fn;
use core::mem::swap;

use spin::Once;

use super::Quotient;
use super::carryless::BinaryModulus;
use crate::Slot;

type Bits = [u64; Binary::MAX_WORDS];

/// The arithmetic of [`Gf2n`](crate::Gf2n).
// An element u is held as u·R modulo f, with R = x^(64·words): Montgomery's form reduces by whole
// words, whatever the degree and the shape of f.
#[derive(Debug)]
pub struct Binary {
    modulus: BinaryModulus,
    degree: usize,
    /// R, R² and R³ modulo f.
    powers: [Bits; 3],
}

impl Binary {
    pub(crate) const MAX_WORDS: usize = 9;

    /// The plain inverse of the bits `x` modulo f, by Euclid's algorithm on `N` words.
    #[inline(always)]
    fn inverse<const N: usize, const W: usize>(&self, x: &[u64; W]) -> Option<[u64; W]> {
        let words = self.modulus.words.min(N);
        // Each pair is a remainder and its cofactor.
        let mut first: [[u64; N]; 2] = [resized(x), resized(&[1])];
        let mut second = [resized(&self.modulus.bits), [0; N]];
        let (mut a_degree, mut a) = (degree(&first[0])?, &mut first);
        let (mut b_degree, mut b) = (self.degree, &mut second);
        while a_degree > 0 {
            if a_degree < b_degree {
                swap(&mut a, &mut b);
                swap(&mut a_degree, &mut b_degree);
            }
            let live = if N <= 2 { N } else { a_degree / 64 + 1 };
            add_shifted(&mut a[0][..live], &b[0], a_degree - b_degree);
            let live_cofactor =
                if N <= 2 { N } else { words.min((self.degree - b_degree) / 64 + 1) };
            add_shifted(&mut a[1][..live_cofactor], &b[1], a_degree - b_degree);
            a_degree = degree(&a[0][..live])?;
        }
        Some(resized(&a[1]))
    }
}

#[inline(always)]
fn resized<const W: usize>(words: &[u64]) -> [u64; W] {
    from_fn(|i| words.get(i).copied().unwrap_or(0))
}

fn from_bits<const W: usize>(bits: impl Iterator<Item = u64>) -> [u64; W] {
    let mut words = [0; W];
    bits.enumerate().for_each(|(i, bit)| words[i / 64] |= bit << (i % 64));
    words
}

#[inline(always)]
fn degree(words: &[u64]) -> Option<usize> {
    let top = words.iter().rposition(|&word| word != 0)?;
    Some(64 * top + words[top].ilog2() as usize)
}

/// `target += x^shift·source`, as far as `target` reaches.
#[inline(always)]
fn add_shifted(target: &mut [u64], source: &[u64], shift: usize) {
    let mut below = 0;
    for (word, &next) in target[shift / 64..].iter_mut().zip(source) {
        *word ^= next << (shift % 64) | below >> 1 >> (63 - shift % 64);
        below = next;
    }
}

impl Quotient for Binary {
    const INVERSE_COST: usize = 25;

    fn max_degree(p: u64, words: usize) -> usize {
        if p == 2 { (64 * words.min(Self::MAX_WORDS)).saturating_sub(1) } else { 0 }
    }

    fn new(_: u64, modulus: &[u64]) -> Self {
        let (bits, n) = (from_bits(modulus.iter().copied()), modulus.len() - 1);
        let times_x = |power: Bits, _| {
            let mut next = if degree(&power) == Some(n - 1) { bits } else { Bits::default() };
            add_shifted(&mut next, &power, 1);
            next
        };
        let modulus = BinaryModulus::new(bits, n / 64 + 1);
        let [r, r2] = [1, 2].map(|k| (0..64 * k * modulus.words).fold(resized(&[1]), times_x));
        Self { powers: [r, r2, modulus.product(&r2, &r2)], modulus, degree: n }
    }

    #[inline(always)]
    fn cell(slot: &Slot) -> &Once<Self> {
        &slot.binary
    }

    #[inline(always)]
    fn words(&self) -> usize {
        self.modulus.words
    }

    fn encode<const W: usize>(&self, digits: impl Iterator<Item = u64>) -> [u64; W] {
        self.mul(&from_bits(digits), &resized(&self.powers[1]))
    }

    fn decode<const W: usize>(&self, x: &[u64; W]) -> Vec<u64> {
        let plain = self.mul(x, &resized(&[1]));
        (0..self.degree).map(|i| plain[i / 64] >> (i % 64) & 1).collect()
    }

    #[inline(always)]
    fn one<const W: usize>(&self) -> [u64; W] {
        resized(&self.powers[0])
    }

    #[inline(always)]
    fn add<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        from_fn(|i| x[i] ^ y[i])
    }

    #[inline(always)]
    fn sub<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        self.add(x, y)
    }

    #[inline]
    fn mul<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        self.modulus.product(x, y)
    }

    fn invert<const W: usize>(&self, x: &[u64; W]) -> Option<[u64; W]> {
        let plain = match self.modulus.words {
            1 => self.inverse::<1, W>(x),
            2 => self.inverse::<2, W>(x),
            _ => self.inverse::<W, W>(x),
        };
        Some(self.mul(&plain?, &resized(&self.powers[2])))
    }
}
