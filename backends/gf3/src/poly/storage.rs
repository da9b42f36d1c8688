//! How a [`Gf3Poly`] keeps its words.

use alloc::boxed::Box;
use alloc::vec;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};

use crate::trits::{self, Trits, WORD};

/// The words that need no allocation.
pub(super) const INLINE: usize = 2;

/// A polynomial over GF(3), bit-sliced: one machine instruction acts on 64 coefficients.
///
/// Up to 128 coefficients it does not allocate.
///
/// ```
/// use cubicff_gf3::Gf3Poly;
/// use cubicff_traits::{PolyRing, poly};
///
/// let x = Gf3Poly::x();
/// let f = poly::power(&x, 243).minus(&x);
/// assert_eq!(poly::factor(&f).len(), 3 + 48);
/// ```
pub struct Gf3Poly {
    /// The degree plus one. Every stored coefficient from here on is zero.
    pub(super) size: usize,
    /// The words, unless they have spilled.
    inline: [Trits; INLINE],
    /// Longer than `inline`.
    spilled: Option<Box<[Trits]>>,
}

impl Gf3Poly {
    pub(super) const ZERO: Self = Self { size: 0, inline: [Trits::ZERO; INLINE], spilled: None };

    #[inline(always)]
    pub(super) fn from_word(word: Trits) -> Self {
        let mut poly = Self::ZERO;
        (poly.size, poly.inline[0]) = (word.size(), word);
        poly
    }

    /// The polynomial whose word `i` is `word(i)`, for each word of the first `size` coefficients.
    #[inline(always)]
    pub(super) fn from_fn(size: usize, mut word: impl FnMut(usize) -> Trits) -> Self {
        if size <= WORD {
            return if size == 0 { Self::ZERO } else { Self::from_word(word(0)) };
        }
        let mut poly = Self::ZERO;
        poly.edit(size, |words| words.iter_mut().enumerate().for_each(|(i, slot)| *slot = word(i)));
        poly
    }

    /// All the stored words: at least [`INLINE`], and perhaps zeros at the top.
    #[inline(always)]
    pub(super) fn storage(&self) -> &[Trits] {
        self.spilled.as_deref().unwrap_or(&self.inline)
    }

    /// The words up to the leading one.
    #[inline(always)]
    pub(crate) fn words(&self) -> &[Trits] {
        &self.storage()[..self.size.div_ceil(WORD)]
    }

    /// The first 64 coefficients.
    #[inline(always)]
    pub(super) fn word(&self) -> Trits {
        self.storage()[0]
    }

    /// All the stored words, unless they have spilled. The caller keeps `self.size` true.
    #[inline(always)]
    pub(super) fn inline_mut(&mut self) -> Option<&mut [Trits; INLINE]> {
        self.spilled.is_none().then_some(&mut self.inline)
    }

    /// Replaces a polynomial of at most one word.
    #[inline(always)]
    pub(super) fn set_word(&mut self, word: Trits) {
        self.spilled.as_deref_mut().unwrap_or(&mut self.inline)[0] = word;
        self.size = word.size();
    }

    /// The words of the first `size` coefficients. The caller keeps `self.size` true.
    #[inline(always)]
    pub(super) fn words_mut(&mut self, size: usize) -> &mut [Trits] {
        let count = size.div_ceil(WORD);
        if count > self.storage().len() {
            self.grow(count);
        }
        &mut self.spilled.as_deref_mut().unwrap_or(&mut self.inline)[..count]
    }

    /// Lets `change` rewrite the words, with room for at least `size` coefficients.
    #[inline(always)]
    pub(super) fn edit(&mut self, size: usize, change: impl FnOnce(&mut [Trits])) {
        let words = self.words_mut(size.max(self.size));
        change(words);
        self.size = trits::size(words);
    }

    #[cold]
    fn grow(&mut self, count: usize) {
        let old = self.storage();
        let mut words = vec![Trits::ZERO; count.max(2 * old.len())];
        words[..old.len()].copy_from_slice(old);
        self.spilled = Some(words.into());
    }

    fn clone_spilled(&self) -> Self {
        let mut clone = Self::ZERO;
        clone.size = self.size;
        match self.storage().first_chunk() {
            Some(&inline) if self.size <= INLINE * WORD => clone.inline = inline,
            _ => clone.spilled = Some(self.words().into()),
        }
        clone
    }
}

impl Clone for Gf3Poly {
    #[inline]
    fn clone(&self) -> Self {
        match self.spilled {
            None => Self { size: self.size, inline: self.inline, spilled: None },
            Some(_) => self.clone_spilled(),
        }
    }
}

impl PartialEq for Gf3Poly {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size && self.words() == other.words()
    }
}

impl Eq for Gf3Poly {}

impl Hash for Gf3Poly {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.words().hash(state);
    }
}

impl Debug for Gf3Poly {
    /// Lists the coefficients, constant first.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = (0..self.size).map(|power| trits::coefficient(self.words(), power).digit());
        formatter.debug_list().entries(digits).finish()
    }
}
