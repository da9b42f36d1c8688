//! Square-free decomposition, and factoring by the method of Cantor and Zassenhaus.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;
use num_traits::Pow;
use rand::SeedableRng;
use rand::rngs::StdRng;

use super::{compare, derivative, divide_mod, power_mod};
use crate::{Field, PolyRing};

/// Coprime, square-free, monic fᵢ with distinct exponents eᵢ such that `f` is a constant times
/// ∏ fᵢ^eᵢ. Constants, zero included, have no factors.
pub fn square_free_decomposition<R: PolyRing>(f: &R) -> Vec<(R, usize)> {
    let p = usize::try_from(R::Field::characteristic()).unwrap_or(usize::MAX);
    let (mut parts, mut rest, mut scale) = (Vec::new(), f.clone().monic(), 1_usize);
    while !rest.is_constant() {
        let repeated = rest.gcd(&derivative(&rest));
        // The primes whose exponent is prime to p, once each.
        let mut primes = rest.quotient(&repeated);
        rest = repeated;
        let mut exponent = scale;
        while !primes.is_one() {
            let deeper = primes.gcd(&rest);
            if deeper.size() < primes.size() {
                parts.push((primes.quotient(&deeper), exponent));
            }
            (rest, primes, exponent) = (rest.quotient(&deeper), deeper, exponent + scale);
        }
        (rest, scale) = (root_of_section(&rest, 0, p), scale.saturating_mul(p));
    }
    parts
}

/// The polynomial fᵢ in f = Σ xⁱ·fᵢᵖ, 0 ≤ i < p.
fn root_of_section<R: PolyRing>(f: &R, i: usize, p: usize) -> R {
    R::from_coefficients(f.coefficients().skip(i).step_by(p).map(Field::inverse_frobenius))
}

/// The product of the distinct monic prime factors: the square-free part.
pub fn radical<R: PolyRing>(f: &R) -> R {
    square_free_decomposition(f).iter().fold(R::one(), |product, (part, _)| product.times(part))
}

/// Whether `f` is the square of a polynomial, its leading coefficient included.
pub fn is_square<R: PolyRing>(f: &R) -> bool {
    let root_of_leading = R::x().square() - R::constant(f.leading());
    square_free_decomposition(f).iter().all(|(_, exponent)| exponent % 2 == 0)
        && !roots(&root_of_leading).is_empty()
}

/// The p-th root of `f` modulo a square-free `modulus`, without factoring it; `None` if the
/// modulus has a repeated factor.
pub fn inverse_frobenius_mod<R: PolyRing>(f: &R, modulus: &R) -> Option<R> {
    if modulus.is_zero() || !modulus.gcd(&derivative(modulus)).is_one() {
        return None;
    }
    let p = R::Field::characteristic();
    if p == BigUint::from(2_u8) {
        // With r² = x, f = (f₀ + r·f₁)², and modulus = (m₀ + r·m₁)² vanishes.
        let section = |g: &R, i: usize| root_of_section(g, i, 2);
        let r = divide_mod(&section(modulus, 0), &section(modulus, 1), modulus)?;
        return Some((section(f, 0) + r.times(&section(f, 1))).modulo(modulus));
    }
    if p == BigUint::from(3_u8) {
        // With r³ = x, modulus and x·modulus give two linear relations among 1, r and r², and the
        // determinant cubed is the derivative of the modulus squared, a unit.
        let [m0, m1, m2] = [0, 1, 2].map(|i| root_of_section(modulus, i, 3));
        let determinant = m1.square() - m0.times(&m2);
        let r = divide_mod(&(m2.square().shifted_up(1) - m0.times(&m1)), &determinant, modulus)?;
        let horner = |sum: R, i: usize| (sum.times(&r) + root_of_section(f, i, 3)).modulo(modulus);
        return Some([2, 1, 0].into_iter().fold(R::zero(), horner));
    }
    let mut root = (R::zero(), R::one());
    for (part, degree) in distinct_degrees(modulus) {
        let exponent = Pow::pow(&p, R::Field::degree() * degree - 1);
        let local = power_mod(f, &exponent, &part);
        root = (super::crt((&root.0, &root.1), (&local, &part))?, root.1.times(&part));
    }
    Some(root.0)
}

/// For each degree that occurs, the product of the square-free `f`'s primes of that degree.
fn distinct_degrees<R: PolyRing>(f: &R) -> impl Iterator<Item = (R, usize)> {
    let q = R::Field::order();
    let (mut rest, mut frobenius, mut degree) = (f.clone().monic(), R::x(), 0);
    core::iter::from_fn(move || {
        loop {
            let remaining = rest.degree().filter(|&remaining| remaining > 0)?;
            degree += 1;
            if remaining < 2 * degree {
                return Some((core::mem::replace(&mut rest, R::one()), remaining));
            }
            frobenius = power_mod(&frobenius, &q, &rest);
            let part = rest.gcd(&frobenius.minus(&R::x()));
            if !part.is_one() {
                rest = rest.quotient(&part);
                return Some((part, degree));
            }
        }
    })
}

/// The primes of `f`, a product of distinct primes of one `degree`.
fn equal_degree_factors<R: PolyRing>(f: R, degree: usize) -> Vec<R> {
    // The seed affects only the running time: callers sort the factors.
    let mut rng = StdRng::seed_from_u64(0);
    let (mut primes, mut composites) = (Vec::new(), vec![f]);
    while let Some(f) = composites.pop() {
        if f.degree() == Some(degree) {
            primes.push(f);
            continue;
        }
        let divisor = f.gcd(&coin_toss(&R::random(f.size() - 1, &mut rng), degree, &f));
        if divisor.is_one() || divisor == f {
            composites.push(f);
        } else {
            composites.extend([f.quotient(&divisor), divisor]);
        }
    }
    primes
}

/// A function of `seed` that vanishes modulo about half of the primes of that `degree`.
fn coin_toss<R: PolyRing>(seed: &R, degree: usize, modulus: &R) -> R {
    let residues = Pow::pow(R::Field::order(), degree);
    if residues.bit(0) {
        return power_mod(seed, &(residues >> 1), modulus) - R::one();
    }
    let trace_step = |sum: R, _| sum.square().modulo(modulus) + seed;
    (1..R::Field::degree() * degree).fold(seed.clone(), trace_step)
}

/// The monic prime factors with their exponents, in the order of [`compare`]. Constants, zero
/// included, have none.
pub fn factor<R: PolyRing>(f: &R) -> Vec<(R, usize)> {
    let mut factors = Vec::new();
    for (square_free, exponent) in square_free_decomposition(f) {
        for (part, degree) in distinct_degrees(&square_free) {
            let primes = equal_degree_factors(part, degree);
            factors.extend(primes.into_iter().map(|prime| (prime, exponent)));
        }
    }
    factors.sort_by(|(f, _), (g, _)| compare(f, g));
    factors
}

/// Whether `f` is prime. Constants are not.
pub fn is_irreducible<R: PolyRing>(f: &R) -> bool {
    // A reducible f, square-free or not, has a prime of at most half its degree.
    distinct_degrees(f).next().is_some_and(|(_, degree)| Some(degree) == f.degree())
}

/// The distinct roots in the field, in the order of [`Field::from_index`]. Constants, zero
/// included, have none.
pub fn roots<R: PolyRing>(f: &R) -> Vec<R::Field> {
    if f.is_constant() {
        return Vec::new();
    }
    let split = f.gcd(&(power_mod(&R::x(), &R::Field::order(), f) - R::x()));
    if split.is_one() {
        return Vec::new();
    }
    let linear = equal_degree_factors(split, 1);
    let mut roots: Vec<R::Field> = linear.iter().map(|prime| -prime.coefficient(0)).collect();
    roots.sort_by(|&r, &s| compare(&R::constant(r), &R::constant(s)));
    roots
}
