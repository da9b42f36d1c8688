//! The inner loops, and the choice among their versions.
//!
//! Each kernel exists in plain Rust, for AVX2, and for AVX-512 as found since Ice Lake and Zen 4.
//! Building with `--cfg cubicff_no_avx512` passes over the last, and `--cfg cubicff_portable`
//! leaves both vector versions out.

/// Evaluates `$value` on the nonzero planes of the named trits, and on their negative planes.
#[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
macro_rules! both_planes {
    (|$($trits:ident),*| $value:expr) => {
        Trits {
            nonzero: { $(let $trits = $trits.nonzero;)* $value },
            negative: { $(let $trits = $trits.negative;)* $value },
        }
    };
}

#[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
mod avx2;
#[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
mod avx512;
mod divstep;
mod linear;
mod portable;
#[cfg(test)]
mod tests;
pub(crate) mod thirds;

pub(crate) use linear::LinearMap;

use crate::Trit;
use crate::trits::Trits;

/// The largest degree whose unreduced products fit one word.
pub(crate) const MAX_SHORT_DEGREE: usize = 32;

/// Defines each kernel as the widest version that the processor has, if the condition holds, and
/// otherwise as its portable one.
macro_rules! kernels {
    ($(
        $(#[$doc:meta])*
        fn $name:ident($($arg:ident: $type:ty),*) $(-> $output:ty)?
        $(where $worthwhile:expr)?;
    )*) => {$(
        $(#[$doc])*
        #[inline(always)]
        #[allow(unsafe_code)]
        pub(crate) fn $name($($arg: $type),*) $(-> $output)? {
            #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
            if true $(&& $worthwhile)? {
                // Out of line, so that callers compile one test and two calls.
                #[inline(never)]
                #[allow(unused_unsafe)] // Where AVX2 borrows the portable kernel.
                fn narrower($($arg: $type),*) $(-> $output)? {
                    if avx2::available() {
                        // SAFETY: the processor has the feature that the kernel enables.
                        return unsafe { avx2::$name($($arg),*) };
                    }
                    portable::$name($($arg),*)
                }
                if avx512::available() {
                    // SAFETY: the processor has every feature that the kernel enables.
                    return unsafe { avx512::$name($($arg),*) };
                }
                return narrower($($arg),*);
            }
            portable::$name($($arg),*)
        }
    )*};
}

kernels! {
    /// `target += factor·x^shift·source` for a shift below 64, as far as `target` reaches.
    fn add_shifted(target: &mut [Trits], factor: Trit, shift: usize, source: &[Trits])
    where source.len() >= 8;

    /// `target += left·right`, as far as `target` reaches. It is quicker if `left` is the shorter.
    fn add_product(target: &mut [Trits], left: &[Trits], right: &[Trits]);

    /// A product that fits one word, where `left` has at most `size` ≤ 32 coefficients.
    fn word_product(left: Trits, size: usize, right: Trits) -> Trits;

    /// `target += x^offset·source(x³)`, as far as `target` reaches.
    fn add_spread(target: &mut [Trits], offset: usize, source: &[Trits]);

    /// Fills `target` with every third coefficient of `source`, from `offset` on.
    fn gather(target: &mut [Trits], offset: usize, source: &[Trits]);

    /// `target += map(source)`.
    fn add_image(target: &mut [Trits], map: &LinearMap, source: &[Trits]);

    /// A product in a field of degree n ≤ 32, whose `reduction` sends xⁱ to xⁿ⁺ⁱ.
    fn short_product(left: Trits, right: Trits, reduction: &LinearMap) -> Trits;

    /// Σ `left·right` in such a field.
    fn short_dot(pairs: impl Iterator<Item = (Trits, Trits)>, reduction: &LinearMap) -> Trits;

    /// Inverts a nonzero `value` modulo a monic irreducible of this degree, given its other
    /// coefficients from the top down.
    fn invert(value: &mut [Trits], reversed_tail: &[Trits], degree: usize)
    where degree > 64;
}
