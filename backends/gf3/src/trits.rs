//! Machine words of trits, the unit of every packed polynomial.

use core::hint::select_unpredictable;
use core::ops::{Add, AddAssign, BitOr, Mul, Neg, Shl, Shr, Sub};

use num_traits::{AsPrimitive, PrimInt};

use crate::Trit;

/// The trits in a [`Trits<u64>`].
pub(crate) const WORD: usize = 64;

/// An integer that holds one bit of each trit.
pub trait Plane: PrimInt + Default + 'static {
    const BITS: usize = 8 * size_of::<Self>();

    /// Extends 0 or −1 to the whole width.
    fn from_mask(mask: i8) -> Self;
}

impl<P: PrimInt + Default + 'static> Plane for P
where
    i8: AsPrimitive<P>,
{
    #[inline(always)]
    fn from_mask(mask: i8) -> Self {
        mask.as_()
    }
}

/// A polynomial over GF(3) with one coefficient for each bit of `P`.
///
/// The encoding, and its sum in six operations, are from Boothby and Bradshaw, "Bitslicing and the
/// Method of Four Russians over larger finite fields".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Trits<P = u64> {
    pub(crate) nonzero: P,
    /// A subset of `nonzero`.
    pub(crate) negative: P,
}

impl Trits {
    pub(crate) const ZERO: Self = Self { nonzero: 0, negative: 0 };
    pub(crate) const ONE: Self = Self { nonzero: 1, negative: 0 };

    /// The top word of `self·x^(64 + shift) + below·x^shift`, modulo x¹²⁸, for a shift below 64.
    #[inline(always)]
    pub(crate) fn shifted_in(self, below: Self, shift: usize) -> Self {
        self << shift | below >> 1 >> (WORD - 1 - shift)
    }

    #[inline(always)]
    pub(crate) fn widen(self) -> Trits<u128> {
        Trits { nonzero: self.nonzero.into(), negative: self.negative.into() }
    }
}

impl Trits<u128> {
    #[inline(always)]
    pub(crate) fn halves(self) -> [Trits; 2] {
        [self, self >> WORD]
            .map(|half| Trits { nonzero: half.nonzero as u64, negative: half.negative as u64 })
    }
}

impl<P: Plane> Trits<P> {
    #[inline(always)]
    pub(crate) fn constant(value: Trit) -> Self {
        let (nonzero, negative) = value.masks();
        Self { nonzero: P::from_mask(nonzero), negative: P::from_mask(negative) }.truncated(1)
    }

    /// Moves or clears the same bits of both planes.
    #[inline(always)]
    pub(crate) fn map(self, change: impl Fn(P) -> P) -> Self {
        Self { nonzero: change(self.nonzero), negative: change(self.negative) }
    }

    /// `other` if the condition holds, without a branch.
    #[inline(always)]
    pub(crate) fn replaced_if(self, condition: bool, other: Self) -> Self {
        Self {
            nonzero: select_unpredictable(condition, other.nonzero, self.nonzero),
            negative: select_unpredictable(condition, other.negative, self.negative),
        }
    }

    /// The degree plus one.
    #[inline(always)]
    pub(crate) fn size(self) -> usize {
        P::BITS - self.nonzero.leading_zeros() as usize
    }

    #[inline(always)]
    pub(crate) fn get(self, power: usize) -> Trit {
        let bit = |plane: P| plane >> power & P::one() == P::one();
        Trit::from_bits(bit(self.nonzero), bit(self.negative))
    }

    /// The coefficient of `x^power`, repeated in every place.
    #[inline(always)]
    pub(crate) fn repeated(self, power: usize) -> Self {
        self.map(|plane| (plane << (P::BITS - 1 - power)).signed_shr(P::BITS as u32 - 1))
    }

    /// The product place by place.
    #[inline(always)]
    pub(crate) fn termwise(self, other: Self) -> Self {
        let nonzero = self.nonzero & other.nonzero;
        Self { nonzero, negative: (self.negative ^ other.negative) & nonzero }
    }

    /// The remainder modulo `x^size`, for a size below the width.
    #[inline(always)]
    pub(crate) fn truncated(self, size: usize) -> Self {
        self.map(|plane| plane & !(P::max_value() << size))
    }
}

impl<P: Plane> Add for Trits<P> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (s, t) = (self.nonzero ^ other.negative, self.negative ^ other.nonzero);
        Self { nonzero: (s ^ self.negative) | (t ^ other.negative), negative: s & t }
    }
}

impl<P: Plane> AddAssign for Trits<P> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<P: Plane> Neg for Trits<P> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { nonzero: self.nonzero, negative: self.negative ^ self.nonzero }
    }
}

impl<P: Plane> Sub for Trits<P> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl<P: Plane> Mul<Trit> for Trits<P> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: Trit) -> Self {
        let (keep, flip) = factor.masks();
        self.termwise(Self { nonzero: P::from_mask(keep), negative: P::from_mask(flip) })
    }
}

/// The sum of polynomials with no power of x in common.
impl<P: Plane> BitOr for Trits<P> {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self { nonzero: self.nonzero | other.nonzero, negative: self.negative | other.negative }
    }
}

impl<P: Plane> Shl<usize> for Trits<P> {
    type Output = Self;

    #[inline(always)]
    fn shl(self, shift: usize) -> Self {
        self.map(|plane| plane << shift)
    }
}

impl<P: Plane> Shr<usize> for Trits<P> {
    type Output = Self;

    #[inline(always)]
    fn shr(self, shift: usize) -> Self {
        self.map(|plane| plane >> shift)
    }
}

/// The degree plus one of a polynomial of several words.
#[inline]
pub(crate) fn size(words: &[Trits]) -> usize {
    let top = words.iter().rposition(|word| word.nonzero != 0);
    top.map_or(0, |top| top * WORD + words[top].size())
}

/// The coefficient of `x^power`, which is zero beyond the words.
#[inline(always)]
pub(crate) fn coefficient(words: &[Trits], power: usize) -> Trit {
    words.get(power / WORD).unwrap_or(&Trits::ZERO).get(power % WORD)
}

/// The 64 coefficients from `x^start` on, which are zero beyond the words.
#[inline(always)]
pub(crate) fn window(words: &[Trits], start: usize) -> Trits {
    let word = |index: usize| words.get(index).copied().unwrap_or_default();
    let (index, shift) = (start / WORD, start % WORD);
    word(index) >> shift | word(index + 1) << 1 << (WORD - 1 - shift)
}
