//! Montgomery's product in GF(2)\[x\], with the processor's carry-less multiplier if it has one.

use super::Binary;

/// A monic polynomial f with f(0) = 1, in bits.
#[derive(Debug)]
pub(super) struct BinaryModulus {
    pub bits: [u64; Binary::MAX_WORDS],
    /// How many words f takes.
    pub words: usize,
    /// 1/f modulo x⁶⁴.
    inverse: u64,
}

impl BinaryModulus {
    pub fn new(bits: [u64; Binary::MAX_WORDS], words: usize) -> Self {
        // Newton's iteration u ← f·u², which doubles the number of correct bits.
        let step = |u: u64, _| word_product(word_product(u, u) as u64, bits[0]) as u64;
        Self { bits, words, inverse: (0..6).fold(1, step) }
    }

    /// x·y/R modulo f, where R = x^(64·words).
    #[inline]
    pub fn product<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        #[cfg(target_arch = "x86_64")]
        if let Some(product) = x86::product(self, x, y) {
            return product;
        }
        self.portable_product(x, y)
    }

    fn portable_product<const W: usize>(&self, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        self.scan(self.words, x, y, |left, right| {
            left.iter().zip(right.iter().rev()).fold(0, |sum, (&l, &r)| sum ^ word_product(l, r))
        })
    }

    /// Forms x·y + m·f column by column, choosing m so that the low half vanishes. `column` sums
    /// the products of one slice with the reverse of another.
    #[inline(always)]
    fn scan<const W: usize>(
        &self,
        words: usize,
        x: &[u64; W],
        y: &[u64; W],
        column: impl Fn(&[u64], &[u64]) -> u128,
    ) -> [u64; W] {
        let (x, y, f) = (&x[..words], &y[..words], &self.bits[..words]);
        let (mut m, mut product, mut sum) = ([0; W], [0; W], 0);
        for k in 0..words {
            sum ^= column(&x[..k + 1], &y[..k + 1]) ^ column(&m[..k], &f[1..k + 1]);
            m[k] = column(&[sum as u64], &[self.inverse]) as u64;
            sum = (sum ^ column(&[m[k]], &f[..1])) >> 64;
        }
        for (word, k) in product[..words].iter_mut().zip(1..) {
            sum ^= column(&x[k..], &y[k..]) ^ column(&m[k..words], &f[k..]);
            (*word, sum) = (sum as u64, sum >> 64);
        }
        product
    }
}

/// The product of two words, four bits at a time.
fn word_product(x: u64, y: u64) -> u128 {
    let mut multiples = [0_u128; 16];
    for i in 1..16 {
        multiples[i] = multiples[i / 2] << 1 ^ if i % 2 == 1 { u128::from(x) } else { 0 };
    }
    (0..16).rev().fold(0, |sum, i| sum << 4 ^ multiples[(y >> (4 * i) & 15) as usize])
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use core::arch::x86_64::{
        _mm_clmulepi64_si128, _mm_cvtsi64_si128, _mm_cvtsi128_si64, _mm_setzero_si128,
        _mm_unpackhi_epi64, _mm_xor_si128,
    };

    use super::BinaryModulus;

    cpufeatures::new!(multiplier, "pclmulqdq");

    #[inline]
    #[allow(unsafe_code)]
    pub fn product<const W: usize>(
        f: &BinaryModulus,
        x: &[u64; W],
        y: &[u64; W],
    ) -> Option<[u64; W]> {
        // SAFETY: the kernel is safe code that needs only PCLMULQDQ, which has just been detected.
        multiplier::get().then(|| unsafe { kernel(f, x, y) })
    }

    #[target_feature(enable = "pclmulqdq")]
    fn kernel<const W: usize>(f: &BinaryModulus, x: &[u64; W], y: &[u64; W]) -> [u64; W] {
        let column = |left: &[u64], right: &[u64]| {
            let mut sum = _mm_setzero_si128();
            for (&l, &r) in left.iter().zip(right.iter().rev()) {
                let (l, r) = (_mm_cvtsi64_si128(l as i64), _mm_cvtsi64_si128(r as i64));
                sum = _mm_xor_si128(sum, _mm_clmulepi64_si128::<0>(l, r));
            }
            let high = _mm_cvtsi128_si64(_mm_unpackhi_epi64(sum, sum));
            u128::from(high as u64) << 64 | u128::from(_mm_cvtsi128_si64(sum) as u64)
        };
        // Constant lengths unroll.
        match f.words {
            1 => f.scan(1, x, y, column),
            2 => f.scan(2, x, y, column),
            3 => f.scan(3, x, y, column),
            4 => f.scan(4, x, y, column),
            words => f.scan(words, x, y, column),
        }
    }
}

#[cfg(test)]
mod tests {
    use core::array::from_fn;

    use rand::rngs::StdRng;
    use rand::{Rng, SeedableRng};

    use super::*;

    #[test]
    fn the_selected_kernel_matches_the_portable_one() {
        let mut rng = StdRng::seed_from_u64(1);
        for words in (1..=Binary::MAX_WORDS).cycle().take(900) {
            let mut draw = || from_fn(|i| if i < words { rng.r#gen() } else { 0 });
            let (mut bits, x, y) = (draw(), draw(), draw());
            bits[0] |= 1;
            let f = BinaryModulus::new(bits, words);
            assert_eq!(word_product(f.inverse, bits[0]) as u64, 1);
            assert_eq!(f.product(&x, &y), f.portable_product(&x, &y));
        }
    }
}
