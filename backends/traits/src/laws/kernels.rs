//! The laws of [`Field`] on slices.

use alloc::vec;
use alloc::vec::Vec;

use rand::Rng;
use rand::rngs::StdRng;

use super::Verdict;
use super::field::awkward_elements;
use crate::Field;

/// Lengths on both sides of the usual vector widths and block sizes.
const LENGTHS: [usize; 21] =
    [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 129, 300];

pub(super) fn check<F: Field>(rng: &mut StdRng) -> Verdict {
    let awkward = awkward_elements::<F>();
    let mut draw = |length: usize| mixture(&awkward, length, rng);
    // Large fields are slow, and only a few of their elements fit a vector.
    let longest = if F::order().bits() > 128 { 33 } else { usize::MAX };
    for length in LENGTHS.into_iter().filter(|&length| length <= longest) {
        for (left, right) in [(length, length), (length, length + 3), (length + 2, length)] {
            for factor in [F::zero(), F::one(), -F::one(), draw(1)[0]] {
                check_termwise(&draw(left), factor, &draw(right))?;
            }
        }
        for other in [0, 1, 3, length.min(33)] {
            for room in [length / 2, (length + other).saturating_sub(1), length + other + 2] {
                check_convolution(&draw(room), &draw(length), &draw(other))?;
            }
            check_convolution(&draw(length + other), &draw(other), &draw(length))?;
        }
    }
    // Equal extreme entries overflow an accumulator that is reduced too late.
    for &x in &awkward {
        for length in [2, 3, 4, 5, 9, 70] {
            check_termwise(&vec![x; length], x, &vec![x; length])?;
        }
        check_convolution(&[x; 37], &[x; 19], &[x; 19])?;
    }
    Ok(())
}

/// Random elements, about a third of them drawn from `awkward`, whose first is zero.
pub(super) fn mixture<F: Field>(awkward: &[F], length: usize, rng: &mut StdRng) -> Vec<F> {
    let draw = |_| match rng.gen_range(0..6) {
        0 => F::zero(),
        1 => awkward[rng.gen_range(0..awkward.len())],
        _ => F::random(rng),
    };
    (0..length).map(draw).collect()
}

/// `target` after `kernel` has run on a copy.
fn after<F: Field>(target: &[F], kernel: impl FnOnce(&mut [F])) -> Vec<F> {
    let mut copy = target.to_vec();
    kernel(&mut copy);
    copy
}

fn check_termwise<F: Field>(target: &[F], factor: F, source: &[F]) -> Verdict {
    let plus = |factor: F| -> Vec<F> {
        let term = |(i, &t): (usize, &F)| source.get(i).map_or(t, |&s| t + factor * s);
        target.iter().enumerate().map(term).collect()
    };
    let dot = target.iter().zip(source).fold(F::zero(), |sum, (&t, &s)| sum + t * s);
    law!("dot sums the products", F::dot(target, source) == dot, target, source);
    let sum = after(target, |t| F::add_slice(t, source));
    law!("add_slice adds termwise", sum == plus(F::one()), target, source);
    let difference = after(target, |t| F::sub_slice(t, source));
    law!("sub_slice subtracts termwise", difference == plus(-F::one()), target, source);
    let combination = after(target, |t| F::add_scaled(t, factor, source));
    law!("add_scaled adds a multiple", combination == plus(factor), target, factor, source);
    let scaled = after(target, |t| F::scale_slice(t, factor));
    law!("scale_slice scales", target.iter().map(|&t| t * factor).eq(scaled), target, factor);
    let inverses = after(target, F::invert_slice);
    let inverted = |(&t, u): (&F, F)| if t.is_zero() { u.is_zero() } else { (t * u).is_one() };
    law!("invert_slice inverts and keeps zeros", target.iter().zip(inverses).all(inverted), target);
    Ok(())
}

/// `target + left·right`, cut to the length of `target`.
pub(super) fn schoolbook<F: Field>(target: &[F], left: &[F], right: &[F]) -> Vec<F> {
    after(target, |sum| {
        for (i, &l) in left.iter().enumerate() {
            sum.iter_mut().skip(i).zip(right).for_each(|(s, &r)| *s += l * r);
        }
    })
}

fn check_convolution<F: Field>(target: &[F], left: &[F], right: &[F]) -> Verdict {
    let sum = after(target, |t| F::convolve(t, left, right));
    law!("convolve adds the product", sum == schoolbook(target, left, right), target, left, right);
    Ok(())
}
