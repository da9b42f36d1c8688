//! Karatsuba's multiplication on slices of coefficients.

use alloc::vec;

use crate::Field;

/// Adds `left·right` to `target`, which has room for the whole product.
pub(crate) fn add_product<F: Field>(target: &mut [F], left: &[F], right: &[F]) {
    let (short, long) = if left.len() <= right.len() { (left, right) } else { (right, left) };
    if short.len() < threshold::<F>() {
        return F::convolve(target, short, long);
    }
    // Each level takes under 4·⌈n/2⌉ coefficients, and there are at most 64 levels.
    let mut scratch = vec![F::zero(); 4 * long.len().min(2 * short.len()) + 256];
    recurse(target, short, long, &mut scratch);
}

fn threshold<F: Field>() -> usize {
    F::KARATSUBA_THRESHOLD.max(2)
}

fn recurse<F: Field>(target: &mut [F], left: &[F], right: &[F], scratch: &mut [F]) {
    let (short, long) = if left.len() <= right.len() { (left, right) } else { (right, left) };
    if short.len() < threshold::<F>() {
        return F::convolve(target, short, long);
    }
    let half = long.len().div_ceil(2);
    if short.len() <= half {
        for (index, block) in long.chunks(short.len()).enumerate() {
            recurse(&mut target[index * short.len()..], short, block, scratch);
        }
        return;
    }
    let ((a0, a1), (b0, b1)) = (short.split_at(half), long.split_at(half));
    let (buffer, scratch) = scratch.split_at_mut(2 * half);

    let (a_sum, b_sum) = buffer.split_at_mut(half);
    a_sum.copy_from_slice(a0);
    F::add_slice(a_sum, a1);
    b_sum.copy_from_slice(b0);
    F::add_slice(b_sum, b1);
    recurse(&mut target[half..], a_sum, b_sum, scratch);

    for (a, b, position) in [(a0, b0, 0), (a1, b1, 2 * half)] {
        let product = &mut buffer[..a.len() + b.len() - 1];
        product.fill(F::zero());
        recurse(product, a, b, scratch);
        F::add_slice(&mut target[position..], product);
        F::sub_slice(&mut target[half..], product);
    }
}
