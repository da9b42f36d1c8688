//! Each vector kernel against its portable twin.

use alloc::vec::Vec;

use cubicff_traits::{Field, PolyRing, poly};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::Gf3Poly;
use crate::trits::WORD;

/// Words that are random or, to fill the counters to the brim, constant.
fn words(count: impl Into<proptest::collection::SizeRange>) -> impl Strategy<Value = Vec<Trits>> {
    (vec(any::<(u64, u64)>(), count), 0..5).prop_map(|(bits, kind)| {
        let word = |(nonzero, negative): (u64, u64)| match kind {
            0 => Trits { nonzero: !0, negative: 0 },
            1 => Trits { nonzero: !0, negative: !0 },
            2 => Trits { nonzero, negative: negative & nonzero } >> (negative as usize % WORD),
            _ => Trits { nonzero, negative: negative & nonzero },
        };
        bits.into_iter().map(word).collect()
    })
}

fn word() -> impl Strategy<Value = Trits> {
    words(1).prop_map(|words| words[0])
}

/// Checks that `$run` gives the same with `$kernel` in its portable version, in the one chosen for
/// this processor, and in that for AVX2, which a processor with AVX-512 would never choose.
macro_rules! assert_same {
    ($kernel:ident, $run:expr) => {{
        let plain = {
            use portable::$kernel;
            $run
        };
        prop_assert_eq!(&$run, &plain);
        #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
        #[allow(unsafe_code, unused_unsafe)]
        if avx2::available() {
            use avx2::$kernel;
            // SAFETY: the processor has the feature that the kernel enables.
            prop_assert_eq!(&unsafe { $run }, &plain);
        }
    }};
}

/// The same for a kernel that writes to its first argument.
macro_rules! assert_twins {
    ($kernel:ident($target:expr $(, $argument:expr)*)) => {
        assert_same!($kernel, {
            let mut target = $target.to_vec();
            $kernel(&mut target $(, $argument)*);
            target
        })
    };
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn sums(target in words(0..24), source in words(0..20), c in 0..3u64, shift in 0..WORD) {
        assert_twins!(add_shifted(target, Trit::from_u64(c), shift, &source));
    }

    #[test]
    fn thirds(target in words(0..9), source in words(0..5), offset in 0..200usize) {
        assert_twins!(add_spread(target, offset, &source));
        assert_twins!(gather(target, offset, &source));
    }

    #[test]
    fn products(target in words(0..12), left in words(0..6), right in words(0..6)) {
        assert_twins!(add_product(target, &left, &right));
    }

    #[test]
    fn word_products(left in word(), right in word(), size in 1..=32usize) {
        let (left, right) = (left.truncated(size), right >> (size - 1));
        assert_same!(word_product, word_product(left, size, right));
    }

    #[test]
    fn images(columns in words(40), source in words(5), target in words(5), size in 1..=320usize) {
        let column = |words| Gf3Poly::from_words(words).truncated(size);
        let columns: Vec<_> = columns.windows(5).map(column).collect();
        let map = LinearMap::new(columns.iter().map(Gf3Poly::words).cycle().take(size));
        assert_twins!(add_image(target, &map, &source));
    }

    #[test]
    fn short_products(
        columns in words(32), left in words(1..20), right in words(20), degree in 1..=32usize,
    ) {
        let nonzero = |c: &Trits| [(*c | Trits::ONE).truncated(degree)];
        let columns: Vec<_> = columns.iter().take(degree).map(nonzero).collect();
        let map = &LinearMap::new(columns.iter().map(|column| &column[..]));
        let pairs = left.iter().zip(&right);
        let pairs = pairs.map(|(l, r)| (l.truncated(degree), r.truncated(degree)));
        assert_same!(short_dot, short_dot(pairs.clone(), map));
        for (l, r) in pairs {
            assert_same!(short_product, short_product(l, r, map));
        }
    }

    /// The steps are the same whether or not the modulus is irreducible.
    #[test]
    fn inverses(value in words(16), tail in words(16), degree in 60..=1024usize) {
        let tail = poly::reversed(&Gf3Poly::from_words(&tail).truncated(degree), degree);
        assert_twins!(invert(value[..degree.div_ceil(WORD)], tail.words(), degree));
    }
}
