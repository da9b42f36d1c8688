//! The laws of [`Field`] on single elements.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::successors;

use num_bigint::BigUint;
use num_traits::{One, Pow, Zero};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use super::{SEED, Verdict, Violation, kernels, same};
use crate::Field;

/// Fields up to this order are checked on all triples of elements.
const TINY: u64 = 32;

/// Checks the laws of [`Field`]: on all triples in a field of up to 32 elements, and otherwise on
/// awkward and random ones.
///
/// # Errors
///
/// The first law found broken.
pub fn check_field<F: Field>() -> Result<(), Violation> {
    let rng = &mut StdRng::seed_from_u64(SEED);
    check_basis::<F>()?;
    check_integers::<F>(rng)?;
    let tiny = u64::try_from(F::order()).ok().filter(|&q| q <= TINY);
    let elements: Vec<F> = match tiny {
        Some(q) => (0..q).map(F::from_index).collect(),
        None => awkward_elements().into_iter().chain((0..24).map(|_| F::random(rng))).collect(),
    };
    for &x in &elements {
        for &y in &elements {
            match tiny {
                Some(_) => elements.iter().try_for_each(|&z| check_ring(x, y, z))?,
                None => check_ring(x, y, F::random(rng))?,
            }
        }
        check_element(x, F::random(rng))?;
    }
    // Powers cost a product for each bit of q, so large fields try only a few.
    let stride = 1 + F::order().bits() as usize / 64;
    elements.iter().step_by(stride).try_for_each(|&x| check_powers(x, rng.r#gen()))?;
    check_sampling::<F>(rng)?;
    kernels::check::<F>(rng)
}

/// Elements that stress carries, word boundaries and reduction.
pub(super) fn awkward_elements<F: Field>() -> Vec<F> {
    let (p, n, a) = (F::characteristic(), F::degree(), F::generator());
    let mut elements = vec![F::zero(), F::one(), -F::one(), a, a + F::one(), -a];
    for digit in [BigUint::one(), &p - 1_u8, &p >> 1, (&p >> 1) + 1_u8] {
        elements.push(F::from_coordinates(&vec![digit; n]));
    }
    let boundaries = [31, 32, 63, 64, 127, 128, 255, 256].into_iter().filter(|&i| i < n);
    elements.extend(boundaries.chain([n / 2, n - 1]).map(|i| a.pow(i as u64)));
    let integers = [u64::from(u32::MAX), 1 << 32, (1 << 63) - 1, u64::MAX];
    elements.extend(integers.map(F::from_u64));
    elements
}

fn check_basis<F: Field>() -> Verdict {
    let (p, n) = (F::characteristic(), F::degree());
    law!("degree is positive and characteristic exceeds 1", n > 0 && p > BigUint::one(), p, n);
    law!("order is p^n", F::order() == Pow::pow(&p, n), F::order());
    law!("zero differs from one", F::zero() != F::one());
    for (i, power) in successors(Some(F::one()), |&x| Some(x * F::generator())).take(n).enumerate()
    {
        let unit = (0..n).map(|j| BigUint::from(u8::from(i == j)));
        law!("coordinates are taken in powers of generator", unit.eq(power.coordinates()), i);
    }
    Ok(())
}

fn check_integers<F: Field>(rng: &mut StdRng) -> Verdict {
    let (p, n) = (F::characteristic(), F::degree());
    let digits = |mut integer: BigUint, count: usize| {
        let mut digits = vec![BigUint::zero(); n];
        for digit in &mut digits[..count] {
            (*digit, integer) = (&integer % &p, integer / &p);
        }
        digits
    };
    let mut integers: Vec<BigUint> = (0..=TINY).chain([rng.r#gen()]).map(BigUint::from).collect();
    let powers = [8, 16, 31, 32, 63, 64, 128, 300].map(|bits| BigUint::one() << bits);
    for edge in powers.into_iter().chain([p.clone(), &p * &p, F::order()]) {
        integers.extend([&edge - 1_u8, &edge + 1_u8, edge]);
    }
    for integer in &integers {
        let image = F::from_biguint(integer);
        law!(
            "from_biguint reduces mod p",
            image.coordinates() == digits(integer.clone(), 1),
            integer
        );
        let Ok(word) = u64::try_from(integer) else { continue };
        law!("from_u64 reduces mod p", same(&F::from_u64(word), &image), word);
        let expected = if *integer < F::order() {
            digits(integer.clone(), n)
        } else {
            let places = successors(Some(integer.clone()), |rest| Some(rest / &p));
            let all: Vec<BigUint> = places.take(64).map(|rest| rest % &p).collect();
            F::from_coordinates(&all).coordinates()
        };
        law!("from_index reads base-p digits", F::from_index(word).coordinates() == expected, word);
    }
    for length in [0, 1, n, n + 1, 2 * n + 3] {
        let list: Vec<BigUint> = integers.iter().rev().cycle().take(length).cloned().collect();
        let horner = |sum: F, c| sum * F::generator() + F::from_biguint(c);
        let expected = list.iter().rev().fold(F::zero(), horner);
        law!(
            "from_coordinates evaluates at generator",
            F::from_coordinates(&list) == expected,
            list
        );
    }
    Ok(())
}

fn check_ring<F: Field>(x: F, y: F, z: F) -> Verdict {
    law!("addition commutes", same(&(x + y), &(y + x)), x, y);
    law!("addition associates", same(&((x + y) + z), &(x + (y + z))), x, y, z);
    law!("subtraction undoes addition", same(&(x - y + y), &x) && x - y == x + -y, x, y);
    law!("multiplication commutes", same(&(x * y), &(y * x)), x, y);
    law!("multiplication associates", same(&((x * y) * z), &(x * (y * z))), x, y, z);
    law!("multiplication distributes", same(&(x * (y + z)), &(x * y + x * z)), x, y, z);
    law!("equality sees the value", (x == y) == (x - y).is_zero(), x, y);
    let [mut sum, mut difference, mut product] = [x; 3];
    sum += y;
    difference -= y;
    product *= y;
    law!("assignments match operators", [sum, difference, product] == [x + y, x - y, x * y], x, y);
    Ok(())
}

fn check_element<F: Field>(x: F, y: F) -> Verdict {
    let (zero, one, p) = (F::zero(), F::one(), F::characteristic());
    law!("zero is neutral", same(&(x + zero), &x) && same(&(x * zero), &zero), x);
    law!("one is neutral", same(&(x * one), &x), x);
    law!("negation cancels", same(&(x + -x), &zero) && same(&-zero, &zero), x);
    law!(
        "is_zero and is_one match equality",
        (x.is_zero(), x.is_one()) == (x == zero, x == one),
        x
    );
    law!("square is x·x", same(&x.square(), &(x * x)), x);
    match x.inv() {
        Some(inverse) => law!("inv inverts", same(&(x * inverse), &one), x),
        None => law!("inv fails only on zero", x == zero, x),
    }
    let coordinates = x.coordinates();
    let reduced = coordinates.len() == F::degree() && coordinates.iter().all(|c| *c < p);
    law!("coordinates are n integers below p", reduced, x);
    law!("from_coordinates undoes coordinates", same(&F::from_coordinates(&coordinates), &x), x);
    let sums = coordinates.iter().zip(y.coordinates()).map(|(c, d)| (c + d) % &p);
    law!("coordinates are additive", sums.eq((x + y).coordinates()), x, y);
    Ok(())
}

fn check_powers<F: Field>(x: F, word: u64) -> Verdict {
    let power = |exponent: &BigUint| {
        let step = |(product, base): (F, F), bit| {
            (if exponent.bit(bit) { product * base } else { product }, base * base)
        };
        (0..exponent.bits()).fold((F::one(), x), step).0
    };
    let q = F::order();
    let words = [0, 1, 2, 3, 1 << 32, word, u64::MAX].map(BigUint::from);
    for exponent in words.into_iter().chain([&q - 1_u8, (&q << 64) + word]) {
        let expected = power(&exponent);
        law!(
            "pow_big is repeated multiplication",
            same(&x.pow_big(&exponent), &expected),
            x,
            exponent
        );
        if let Ok(small) = u64::try_from(&exponent) {
            law!("pow is repeated multiplication", same(&x.pow(small), &expected), x, small);
        }
    }
    law!("order satisfies x^q = x", power(&q) == x, x);
    law!("frobenius is x^p", same(&x.frobenius(), &power(&F::characteristic())), x);
    law!("inverse_frobenius undoes frobenius", same(&x.frobenius().inverse_frobenius(), &x), x);
    Ok(())
}

/// A uniform sampler fails this with probability below 2⁻⁴⁰.
fn check_sampling<F: Field>(rng: &mut StdRng) -> Verdict {
    if let Some(q) = u64::try_from(F::order()).ok().filter(|&q| q <= 256) {
        let samples: Vec<F> = (0..256 * q).map(|_| F::random(rng)).collect();
        for x in (0..q).map(F::from_index) {
            let count = samples.iter().filter(|&&sample| sample == x).count();
            law!("random is uniform, zero included", (120..=420).contains(&count), x, count);
        }
        return Ok(());
    }
    // Each coordinate must reach every residue of a small p, and every eighth of a large one.
    let p = F::characteristic();
    let bins = u8::try_from(&p).map_or(8, |p| p.min(8));
    let mut reached = vec![0_u16; F::degree()];
    for _ in 0..64 * usize::from(bins) {
        for (mask, c) in reached.iter_mut().zip(F::random(rng).coordinates()) {
            *mask |= 1 << u8::try_from(c * bins / &p).map_or(bins, |bin| bin.min(bins));
        }
    }
    let missed = reached.iter().position(|&mask| mask != (1 << bins) - 1);
    law!("random is uniform in each coordinate", missed.is_none(), missed);
    Ok(())
}
