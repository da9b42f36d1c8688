//! The ring GF(3)\[x\].

mod euclid;
mod product;
mod storage;

use core::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use cubicff_traits::PolyRing;
use num_traits::{One, Zero};
pub use storage::Gf3Poly;
use storage::INLINE;

use crate::kernel::thirds::{gather_bits, spread_bits};
use crate::trits::{self, Trits, WORD};
use crate::{Trit, kernel};

impl Gf3Poly {
    pub(crate) fn from_words(words: &[Trits]) -> Self {
        Self::from_fn(words.len() * WORD, |i| words[i])
    }

    /// [`PolyRing::add_multiple`] for several words, leaving out the first `skipped` of `other`.
    fn add_long_multiple(&mut self, factor: Trit, shift: usize, other: &Self, skipped: usize) {
        if shift < WORD
            && other.size + shift <= INLINE * WORD
            && let Some(words) = self.inline_mut()
        {
            // A fixed length unrolls, and has no branch to mispredict.
            kernel::add_shifted(words, factor, shift, &other.storage()[..INLINE]);
            self.size = trits::size(words);
        } else if let Some(source @ [_, ..]) = other.words().get(skipped..) {
            self.edit(shift + other.size, |words| {
                let target = &mut words[shift / WORD + skipped..];
                kernel::add_shifted(target, factor, shift % WORD, source);
            });
        }
    }

    fn long_product(&self, longer: &Self) -> Self {
        let mut product = Self::ZERO;
        if self.size != 0 {
            let size = self.size + longer.size - 1;
            product::add_product(product.words_mut(size), self.words(), longer.words());
            product.size = size;
        }
        product
    }
}

impl PolyRing for Gf3Poly {
    type Field = Trit;

    #[inline]
    fn from_coefficients(coefficients: impl IntoIterator<Item = Trit>) -> Self {
        let mut poly = Self::ZERO;
        for (power, coefficient) in coefficients.into_iter().enumerate() {
            let word = &mut poly.words_mut(power + 1)[power / WORD];
            *word = *word | Trits::constant(coefficient) << (power % WORD);
        }
        poly.size = trits::size(poly.storage());
        poly
    }

    #[inline(always)]
    fn size(&self) -> usize {
        self.size
    }

    #[inline(always)]
    fn coefficient(&self, power: usize) -> Trit {
        trits::coefficient(self.storage(), power)
    }

    #[inline(always)]
    fn add_multiple(&mut self, factor: Trit, shift: usize, other: &Self) {
        self.add_multiple_above(factor, shift, other, 0);
    }

    #[inline]
    fn add_multiple_above(&mut self, factor: Trit, shift: usize, other: &Self, floor: usize) {
        if self.size <= WORD && shift < WORD && shift + other.size <= WORD {
            self.set_word(self.word() + (other.word() << shift) * factor);
        } else {
            self.add_long_multiple(factor, shift, other, floor.saturating_sub(shift) / WORD);
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let (short, long) = if self.size <= other.size { (self, other) } else { (other, self) };
        if short.size <= 4 && long.size <= WORD - 3 {
            // Four fixed steps beat both a call and a loop whose length is hard to predict.
            let term = |power| (long.word() << power).termwise(short.word().repeated(power));
            Self::from_word(term(0) + term(1) + (term(2) + term(3)))
        } else if short.size + long.size <= WORD + 1 {
            Self::from_word(kernel::word_product(short.word(), short.size, long.word()))
        } else {
            short.long_product(long)
        }
    }

    #[inline(always)]
    fn constant(value: Trit) -> Self {
        Self::from_word(Trits::constant(value))
    }

    #[inline]
    fn scale(&mut self, factor: Trit) {
        if self.size <= WORD {
            self.set_word(self.word() * factor);
        } else {
            self.edit(0, |words| words.iter_mut().for_each(|word| *word = *word * factor));
        }
    }

    #[inline]
    fn monic(self) -> Self {
        let unit = self.leading();
        self.scaled(unit)
    }

    #[inline]
    fn shifted_down(&self, shift: usize) -> Self {
        Self::from_fn(self.size.saturating_sub(shift), |i| {
            trits::window(self.storage(), shift + i * WORD)
        })
    }

    #[inline]
    fn truncated(&self, size: usize) -> Self {
        Self::from_fn(size.min(self.size), |i| {
            let word = self.storage()[i];
            if i == size / WORD { word.truncated(size % WORD) } else { word }
        })
    }

    #[inline]
    fn interleave(parts: [&Self; 3], offsets: [usize; 3]) -> Self {
        let nonzero = || parts.into_iter().zip(offsets).filter(|(part, _)| part.size != 0);
        let size = nonzero().map(|(part, offset)| offset + 3 * part.size - 2).max().unwrap_or(0);
        if size <= WORD {
            let terms = nonzero().map(|(part, offset)| part.word().map(spread_bits) << offset);
            return Self::from_word(terms.fold(Trits::ZERO, Add::add));
        }
        let mut sum = Self::ZERO;
        sum.edit(size, |words| {
            nonzero().for_each(|(part, offset)| kernel::add_spread(words, offset, part.words()));
        });
        sum
    }

    #[inline]
    fn every_third(&self, offset: usize) -> Self {
        if self.size <= WORD && offset < WORD {
            return Self::from_word((self.word() >> offset).map(gather_bits));
        }
        let (mut part, size) = (Self::ZERO, self.size.saturating_sub(offset).div_ceil(3));
        part.edit(size, |words| kernel::gather(words, offset, self.storage()));
        part
    }

    #[inline]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        euclid::div_rem(self, divisor)
    }

    #[inline]
    fn quotient(&self, divisor: &Self) -> Self {
        euclid::div_rem(self, divisor).0
    }

    #[inline]
    fn modulo(&self, modulus: &Self) -> Self {
        euclid::div_rem(self, modulus).1
    }

    fn gcd(&self, other: &Self) -> Self {
        euclid::gcd::<false>(self, other).0
    }

    fn gcd_cofactor(&self, other: &Self) -> (Self, Self) {
        euclid::gcd::<true>(self, other)
    }
}

impl Zero for Gf3Poly {
    #[inline(always)]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.size == 0
    }
}

impl One for Gf3Poly {
    #[inline(always)]
    fn one() -> Self {
        Self::from_word(Trits::ONE)
    }

    #[inline(always)]
    fn is_one(&self) -> bool {
        self.size == 1 && self.word().negative == 0
    }
}

impl Neg for Gf3Poly {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.scaled(Trit::MINUS_ONE)
    }
}

impl Mul for Gf3Poly {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        self.times(&other)
    }
}

macro_rules! signed_sum {
    ($Op:ident, $op:ident, $OpAssign:ident, $op_assign:ident, $sign:expr) => {
        impl $OpAssign<&Self> for Gf3Poly {
            #[inline]
            fn $op_assign(&mut self, other: &Self) {
                self.add_multiple($sign, 0, other);
            }
        }

        impl<Rhs: core::borrow::Borrow<Self>> $Op<Rhs> for Gf3Poly {
            type Output = Self;

            #[inline]
            fn $op(mut self, other: Rhs) -> Self {
                self.$op_assign(other.borrow());
                self
            }
        }
    };
}

signed_sum!(Add, add, AddAssign, add_assign, Trit::ONE);
signed_sum!(Sub, sub, SubAssign, sub_assign, Trit::MINUS_ONE);
