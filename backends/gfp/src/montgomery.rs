//! Arithmetic on words modulo a prime p below 2⁶³.
//!
//! The residue x is held as −2⁶⁴·x mod p. This is Montgomery's form but for the sign, which lets a
//! value that fits one word reduce in two multiplications, with no correction. For p = 2 the same
//! formulas hold with x as it is and 2⁶³ in the place of 1/p.

use core::hint::select_unpredictable;

/// Primes below this are *narrow*: [`NARROW_TERMS`] of their products add up within a word.
pub(crate) const NARROW_LIMIT: u64 = 1 << 30;
pub(crate) const NARROW_TERMS: usize = 16;

/// A prime with its constants. Methods take and return encoded residues, each below p.
#[derive(Clone, Copy, Debug)]
pub struct Montgomery {
    pub(crate) p: u64,
    /// 1/p modulo 2⁶⁴.
    pub(crate) inverse: u64,
}

impl Montgomery {
    pub(crate) const fn new(p: u64) -> Self {
        if p == 2 {
            return Self { p, inverse: 1 << 63 };
        }
        // Newton's iteration, which doubles the number of correct bits.
        let mut inverse = p;
        while p.wrapping_mul(inverse) != 1 {
            inverse = inverse.wrapping_mul(2_u64.wrapping_sub(p.wrapping_mul(inverse)));
        }
        Self { p, inverse }
    }

    /// The encoding of any integer, by a division: for constants, not for inner loops.
    pub(crate) const fn encode(self, integer: u64) -> u64 {
        if self.p == 2 {
            return integer & 1;
        }
        (self.p - (((integer as u128) << 64) % self.p as u128) as u64) % self.p
    }

    /// The factor by which [`mul`](Self::mul) encodes any word.
    pub(crate) const fn encoder(self) -> u64 {
        self.encode(self.encode(1))
    }

    #[inline(always)]
    pub(crate) fn decode(self, x: u64) -> u64 {
        self.reduce_word(x)
    }

    #[inline(always)]
    pub(crate) fn add(self, x: u64, y: u64) -> u64 {
        self.below_p(x + y)
    }

    #[inline(always)]
    pub(crate) fn sub(self, x: u64, y: u64) -> u64 {
        let (difference, borrow) = x.overflowing_sub(y);
        select_unpredictable(borrow, difference.wrapping_add(self.p), difference)
    }

    /// `value` modulo p, for a value below 2p.
    #[inline(always)]
    fn below_p(self, value: u64) -> u64 {
        let (difference, borrow) = value.overflowing_sub(self.p);
        select_unpredictable(borrow, value, difference)
    }

    /// −`value`/2⁶⁴ modulo p.
    #[inline(always)]
    pub(crate) fn reduce_word(self, value: u64) -> u64 {
        ((u128::from(value.wrapping_mul(self.inverse)) * u128::from(self.p)) >> 64) as u64
    }

    /// −`value`/2⁶⁴ modulo p, for a value below 2⁶⁴·p.
    #[inline(always)]
    fn reduce(self, value: u128) -> u64 {
        self.sub(self.reduce_word(value as u64), (value >> 64) as u64)
    }

    /// The product. One factor may be any word.
    #[inline(always)]
    pub(crate) fn mul(self, x: u64, y: u64) -> u64 {
        self.reduce(u128::from(x) * u128::from(y))
    }

    /// An empty sum of products. The caller sets `fits_word` only if it will stay below 2⁶⁴.
    #[inline(always)]
    pub(crate) fn sum(self, fits_word: bool) -> Sum {
        Sum { modulus: self, fits_word, terms: 0, value: 0 }
    }

    /// The inverse, by Kaliski's binary algorithm, given the [`encoder`](Self::encoder).
    #[inline]
    pub(crate) fn invert(self, x: u64, encoder: u64) -> Option<u64> {
        if x == 0 || self.p == 2 {
            return (x != 0).then_some(x);
        }
        // Throughout, a and b are odd, x·u ≡ ±a·2^twos, x·v ≡ ∓b·2^twos and a·v + b·u = p.
        let mut twos = x.trailing_zeros();
        let (mut a, mut b, mut u, mut v, mut negated) = (x >> twos, self.p, 1_u64, 0_u64, false);
        while a != b {
            let (difference, swap) = a.overflowing_sub(b);
            let shift = difference.trailing_zeros();
            let distance = select_unpredictable(swap, b.wrapping_sub(a), difference);
            (a, b) = (distance >> shift, select_unpredictable(swap, a, b));
            (u, v) = (u + v, select_unpredictable(swap, u, v) << shift);
            (twos, negated) = (twos + shift, negated ^ swap);
        }
        // The encoded inverse is 2¹²⁸/x = ±u·2^(128 − twos), where twos ≤ 126. Each of the four
        // reductions below divides by −2⁶⁴, and the encoder is 2¹²⁸.
        let halved = |y: u64, times: u32| self.reduce(u128::from(y) << (64 - times));
        let cofactor = halved(select_unpredictable(negated, v, u), twos / 2);
        Some(self.mul(cofactor, halved(self.mul(encoder, encoder), twos - twos / 2)))
    }
}

/// A sum of products, reduced once at the end.
pub(crate) struct Sum {
    modulus: Montgomery,
    fits_word: bool,
    terms: usize,
    /// Below 2⁶⁴·p.
    value: u128,
}

impl Sum {
    #[inline(always)]
    pub(crate) fn plus(mut self, x: u64, y: u64) -> Self {
        if self.fits_word {
            self.value = (self.value as u64 + x * y).into();
            return self;
        }
        self.value += u128::from(x) * u128::from(y);
        self.terms += 1;
        // Two products stay below 2⁶⁴·p; a further one may pass it, but not twice over.
        if self.terms > 2 {
            let high = self.modulus.below_p((self.value >> 64) as u64);
            self.value = u128::from(high) << 64 | u128::from(self.value as u64);
        }
        self
    }

    /// Adds the coefficient `k` of the product of two polynomials, whose terms `word` reads.
    #[inline(always)]
    pub(crate) fn plus_column<T>(
        mut self,
        x: &[T],
        y: &[T],
        k: usize,
        word: impl Fn(&T) -> u64,
    ) -> Self {
        let (start, end) = ((k + 1).saturating_sub(y.len()), x.len().min(k + 1));
        if start < end {
            let (x, y) = (&x[start..end], &y[k + 1 - end..][..end - start]);
            for i in 0..x.len() {
                self = self.plus(word(&x[i]), word(&y[x.len() - 1 - i]));
            }
        }
        self
    }

    #[inline(always)]
    pub(crate) fn reduce(self) -> u64 {
        self.modulus.reduce(self.value)
    }
}
