//! The laws of [`PolyRing`], against plain vectors of coefficients.

use alloc::vec;
use alloc::vec::Vec;

use num_traits::{Inv, One, Zero};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use super::field::awkward_elements;
use super::kernels::{mixture, schoolbook};
use super::{SEED, Verdict, Violation, same};
use crate::{Field, PolyRing};

/// Checks the laws of [`PolyRing`], at sizes around word boundaries and the Karatsuba threshold,
/// and on all pairs of short polynomials over a tiny field. The coefficient field is taken on
/// trust: see [`check_field`](super::check_field).
///
/// # Errors
///
/// The first law found broken.
pub fn check_poly_ring<R: PolyRing>() -> Result<(), Violation> {
    let rng = &mut StdRng::seed_from_u64(SEED);
    let (zero, one) = (R::Field::zero(), R::Field::one());
    law!(
        "zero, one and x",
        is(&R::zero(), &[]) && is(&R::one(), &[one]) && is(&R::x(), &[zero, one])
    );

    let q = u64::try_from(R::Field::order()).unwrap_or(u64::MAX);
    let digits = |index: u64| (0..5).map(move |i| index / q.saturating_pow(i) % q);
    let short = |index| R::from_coefficients(digits(index).map(R::Field::from_index));
    for index in 0..if q <= 5 { 27 * 27 } else { 0 } {
        check_pair(&short(index / 27), &short(index % 27), R::Field::random(rng), rng)?;
    }

    let threshold = R::Field::KARATSUBA_THRESHOLD.clamp(2, 200);
    let mut sizes = vec![0, 1, 2, 3, 4, 7, 12, 13, 22];
    sizes.extend([threshold - 1, threshold, threshold + 1, 2 * threshold + 1]);
    // Only small fields pack several coefficients in a word, and large ones are slow.
    if q <= 256 {
        sizes.extend([31, 32, 33, 43, 63, 64, 65, 127, 128, 129, 192, 257, 600]);
    }
    let awkward = awkward_elements::<R::Field>();
    for &size in &sizes {
        let random = R::random(size, rng);
        law!("random stays below its size", random.size() <= size, size);
        law!("random reaches its size", (0..64).any(|_| R::random(size, rng).size() == size), size);
        let another = sizes[rng.gen_range(0..sizes.len())];
        for other in [0, 1, 2, size / 2, size.saturating_sub(1), size, another] {
            let (f, g) = (sample::<R>(&awkward, size, rng)?, sample(&awkward, other, rng)?);
            let factor = mixture(&awkward, 1, rng)[0];
            check_pair(&f, &g, factor, rng)?;
            if size + other < 100 {
                let common: R = sample(&awkward, rng.gen_range(1..6), rng)?;
                check_pair(&g.times(&common), &f.times(&common), -one, rng)?;
            }
        }
        check_pair(&random, &random, -one, rng)?;
    }
    Ok(())
}

/// A polynomial of exactly this size, built from a list with trailing zeros.
fn sample<R: PolyRing>(
    awkward: &[R::Field],
    size: usize,
    rng: &mut StdRng,
) -> Result<R, Violation> {
    let mut list = mixture(awkward, size, rng);
    if let Some(leading) = list.last_mut().filter(|leading| leading.is_zero()) {
        *leading = R::Field::one();
    }
    list.resize(size + [0, 1, 70][rng.gen_range(0..3)], R::Field::zero());
    let f = R::from_coefficients(list.iter().copied());
    law!("from_coefficients keeps the terms and drops trailing zeros", is(&f, &list), list);
    Ok(f)
}

fn terms<R: PolyRing>(f: &R) -> Vec<R::Field> {
    (0..f.size()).map(|power| f.coefficient(power)).collect()
}

/// Whether `f` has these coefficients, and equals and hashes as their polynomial.
fn is<R: PolyRing>(f: &R, list: &[R::Field]) -> bool {
    let list = &list[..list.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1)];
    terms(f) == list && same(f, &R::from_coefficients(list.iter().copied()))
}

/// `f + factor·x^shift·g`.
fn combination<F: Field>(f: &[F], factor: F, shift: usize, g: &[F]) -> Vec<F> {
    let mut sum = f.to_vec();
    sum.resize(f.len().max(shift + g.len()), F::zero());
    sum[shift..].iter_mut().zip(g).for_each(|(s, &c)| *s += factor * c);
    sum
}

fn product<F: Field>(f: &[F], g: &[F]) -> Vec<F> {
    schoolbook(&vec![F::zero(); f.len() + g.len()], f, g)
}

fn check_pair<R: PolyRing>(f: &R, g: &R, factor: R::Field, rng: &mut StdRng) -> Verdict {
    let shifts =
        [0, 1, 2, 5, 63, 64, 65, 128, f.size(), f.size() / 2, f.size().saturating_sub(g.size())];
    let mut shift = || shifts[rng.gen_range(0..shifts.len())];
    check_access(f)?;
    check_arithmetic(f, g)?;
    for factor in [factor, R::Field::one()] {
        check_shifts(f, g, factor, shift(), shift())?;
    }
    let sum = f.plus(g);
    check_interleaving([f, g, &sum], [shift(), shift(), shift()])?;
    check_interleaving([g, &sum, f], [3 * shift() + 2, 0, 3 * shift() + 1])?;
    check_division(f, g)
}

fn check_access<R: PolyRing>(f: &R) -> Verdict {
    let (a, zero) = (terms(f), R::Field::zero());
    let beyond = [f.size(), f.size() + 64, usize::MAX].map(|power| f.coefficient(power));
    law!("coefficient is zero beyond the degree", beyond == [zero; 3], f);
    law!("degree is size - 1", f.degree() == a.len().checked_sub(1), f);
    law!("is_constant", f.is_constant() == (a.len() <= 1), f);
    law!("is_zero and is_one", (f.is_zero(), f.is_one()) == (a.is_empty(), a == [One::one()]), f);
    law!("leading is the last coefficient", f.leading() == a.last().copied().unwrap_or(zero), f);
    let listed = f.coefficients().len() == a.len()
        && f.coefficients().eq(a.iter().copied())
        && f.coefficients().rev().eq(a.iter().rev().copied());
    law!("coefficients lists the terms", listed, f);
    law!("clone copies", is(&f.clone(), &a), f);
    let unit = f.leading().inv().unwrap_or(zero);
    law!("monic divides by leading", is(&f.clone().monic(), &combination(&[], unit, 0, &a)), f);
    Ok(())
}

fn check_arithmetic<R: PolyRing>(f: &R, g: &R) -> Verdict {
    let (a, b, one) = (terms(f), terms(g), R::Field::one());
    law!("equality sees the coefficients", (f == g) == (a == b), f, g);
    let all = |results: &[R], list: Vec<R::Field>| results.iter().all(|result| is(result, &list));
    let (mut sum, mut difference) = (f.clone(), f.clone());
    sum += g;
    difference -= g;
    let sums = [sum, f.plus(g), f.clone() + g, f.clone() + g.clone()];
    law!("addition is termwise", all(&sums, combination(&a, one, 0, &b)), f, g);
    let differences = [difference, f.minus(g), f.clone() - g, f.clone() - g.clone()];
    law!("subtraction is termwise", all(&differences, combination(&a, -one, 0, &b)), f, g);
    law!("subtraction undoes addition", is(&f.plus(g).minus(f), &b), f, g);
    law!("negation is termwise", is(&-f.clone(), &combination(&[], -one, 0, &a)), f);
    let products = [f.times(g), g.times(f), f.clone() * g.clone()];
    law!("times is the convolution", all(&products, product(&a, &b)), f, g);
    law!("square is f·f", is(&g.square(), &product(&b, &b)), g);
    Ok(())
}

fn check_shifts<R: PolyRing>(
    f: &R,
    g: &R,
    factor: R::Field,
    shift: usize,
    floor: usize,
) -> Verdict {
    let (a, b, one) = (terms(f), terms(g), R::Field::one());
    let expected = combination(&a, factor, shift, &b);
    let (mut whole, mut upper, mut scaled) = (f.clone(), f.clone(), f.clone());
    whole.add_multiple(factor, shift, g);
    law!("add_multiple adds factor·x^shift·g", is(&whole, &expected), f, factor, shift, g);
    upper.add_multiple_above(factor, shift, g, floor);
    let allowed = |i| {
        let c = upper.coefficient(i);
        c == whole.coefficient(i) || i < floor && c == f.coefficient(i)
    };
    let valid = (0..expected.len().max(upper.size())).all(allowed) && is(&upper, &terms(&upper));
    law!("add_multiple_above is exact from the floor up", valid, f, factor, shift, g, floor);
    scaled.scale(factor);
    let multiple = combination(&[], factor, 0, &a);
    law!("scale multiplies each term", is(&scaled, &multiple), f, factor);
    law!("scaled multiplies each term", is(&f.clone().scaled(factor), &multiple), f, factor);
    law!("constant", is(&R::constant(factor), &[factor]), factor);
    let monomial = combination(&[], factor, shift, &[one]);
    let mut sum = f.clone();
    sum.add_term(factor, shift);
    law!("add_term adds a monomial", sum == f.plus(&R::monomial(factor, shift)), f, factor, shift);
    law!("monomial", is(&R::monomial(factor, shift), &monomial), factor, shift);
    law!("shifted_up", is(&f.shifted_up(shift), &combination(&[], one, shift, &a)), f, shift);
    let (low, high) = a.split_at(shift.min(a.len()));
    law!("shifted_down", is(&f.shifted_down(shift), high), f, shift);
    law!("truncated", is(&f.truncated(shift), low), f, shift);
    let thirds: Vec<R::Field> = high.iter().step_by(3).copied().collect();
    law!("every_third", is(&f.every_third(shift), &thirds), f, shift);
    Ok(())
}

fn check_interleaving<R: PolyRing>(parts: [&R; 3], offsets: [usize; 3]) -> Verdict {
    let mut sum = Vec::new();
    for (part, offset) in parts.into_iter().zip(offsets) {
        sum.resize(sum.len().max(offset + 3 * part.size()), R::Field::zero());
        sum[offset..].iter_mut().step_by(3).zip(terms(part)).for_each(|(s, c)| *s += c);
    }
    law!("interleave", is(&R::interleave(parts, offsets), &sum), parts, offsets);
    Ok(())
}

fn check_division<R: PolyRing>(f: &R, g: &R) -> Verdict {
    let times = |f: &R, g: &R| R::from_coefficients(product(&terms(f), &terms(g)));
    let (quotient, remainder) = f.div_rem(g);
    let reduced = if g.is_zero() { quotient.is_zero() } else { remainder.size() < g.size() };
    law!("div_rem divides", reduced && times(&quotient, g) + &remainder == *f, f, g);
    law!("div_rem normalises", [&quotient, &remainder].iter().all(|h| is(*h, &terms(*h))), f, g);
    law!("quotient matches div_rem", same(&f.quotient(g), &quotient), f, g);
    law!("modulo matches div_rem", same(&f.modulo(g), &remainder), f, g);
    law!("divides matches div_rem", g.divides(f) == remainder.is_zero(), f, g);

    // A common divisor that is a combination of f and g is the greatest.
    let (gcd, cofactor) = f.gcd_cofactor(g);
    let common = gcd == gcd.clone().monic() && gcd.divides(f) && gcd.divides(g);
    law!("gcd_cofactor gives a monic common divisor", common, f, g);
    law!("gcd_cofactor gives u·f ≡ d", g.divides(&times(&cofactor, f).minus(&gcd)), f, g);
    let bound = if g.is_zero() { f.size().min(1) } else { g.size() - gcd.size() };
    law!("gcd_cofactor gives the least cofactor", cofactor.size() <= bound, f, g);
    law!("gcd matches gcd_cofactor", same(&f.gcd(g), &gcd) && same(&g.gcd(f), &gcd), f, g);
    Ok(())
}
