//! The slice kernels: scalar for a few elements, and vector code from the lengths where it wins.

use num_traits::Zero;

use crate::{TableConfig, TableField};
#[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
use crate::{avx2, avx512::Kernels};

impl<C: TableConfig> TableField<C> {
    /// The vector kernels, if there are any and this many scalar steps would take longer.
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    #[inline(always)]
    fn kernels(steps: usize) -> Option<Kernels> {
        let (spaced, kernels) = (Self::ONE != 1, Kernels::new::<C>);
        if steps < if spaced { 16 } else { 6 } {
            return None;
        }
        kernels().filter(|kernels| kernels.is_narrow() || !spaced && steps >= 12)
    }
}

#[inline]
pub(crate) fn add_scaled<C: TableConfig>(
    target: &mut [TableField<C>],
    factor: TableField<C>,
    source: &[TableField<C>],
) {
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    if let Some(kernels) = TableField::<C>::kernels(source.len().min(target.len())) {
        return kernels.add_scaled(target, factor, source);
    } else if source.len() >= avx2::LANES && avx2::add_scaled(target, factor, source) {
        return;
    }
    target.iter_mut().zip(source).for_each(|(t, &s)| *t += factor * s);
}

#[inline]
pub(crate) fn add<C: TableConfig>(target: &mut [TableField<C>], source: &[TableField<C>]) {
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    if let Some(kernels) = TableField::<C>::kernels(source.len().min(target.len())) {
        return kernels.add_scaled(target, num_traits::one(), source);
    } else if source.len() >= avx2::LANES && avx2::add_scaled(target, num_traits::one(), source) {
        return;
    }
    target.iter_mut().zip(source).for_each(|(t, &s)| *t += s);
}

#[inline]
pub(crate) fn scale<C: TableConfig>(target: &mut [TableField<C>], factor: TableField<C>) {
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    if target.len() >= 16
        && let (Some(kernels), Some(exponent)) = (Kernels::new::<C>(), factor.exponent())
    {
        return kernels.scale(target, exponent);
    }
    target.iter_mut().for_each(|t| *t *= factor);
}

#[inline]
pub(crate) fn convolve<C: TableConfig>(
    target: &mut [TableField<C>],
    left: &[TableField<C>],
    right: &[TableField<C>],
) {
    #[cfg(all(target_arch = "x86_64", not(cubicff_portable)))]
    if let Some(kernels) = TableField::<C>::kernels(left.len().saturating_mul(right.len()))
        && kernels.is_narrow()
    {
        return kernels.convolve(target, left, right);
    }
    for (i, &factor) in left.iter().enumerate().take(target.len()) {
        if !factor.is_zero() {
            add_scaled(&mut target[i..], factor, right);
        }
    }
}
