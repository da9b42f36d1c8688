//! A test of irreducibility that the compiler can run.
//!
//! By Berlekamp's criterion, f of degree n is irreducible exactly when it is square-free and cubing
//! modulo f fixes only the constants. Constant functions cannot call traits, so this
//! has its own few lines of arithmetic.

/// 128 trits, as the masks of the ones and of the twos.
#[derive(Clone, Copy)]
struct Limb(u128, u128);

const ZERO: Row = [Limb(0, 0); WIDTH];

/// Room for the degree itself, so that x·g fits before it is reduced.
const WIDTH: usize = crate::MAX_DEGREE / 128 + 1;

type Row = [Limb; WIDTH];

/// Panics unless the terms add up to an irreducible polynomial of this degree.
pub const fn assert_irreducible(degree: usize, terms: &[(i8, usize)]) {
    assert!(degree >= 1 && degree <= crate::MAX_DEGREE, "the degree must be between 1 and 1024");
    let (mut modulus, mut index) = (ZERO, 0);
    while index < terms.len() {
        let (coefficient, power) = terms[index];
        assert!(power <= degree, "the modulus has a term above the degree of the field");
        add_term(&mut modulus, coefficient.rem_euclid(3) as u8, power);
        index += 1;
    }
    assert!(digit(&modulus, degree) != 0, "the modulus has a lower degree than the field");
    assert!(is_irreducible(&modulus, degree), "the modulus is reducible");
}

const fn is_irreducible(modulus: &Row, degree: usize) -> bool {
    is_square_free(modulus, degree) && fixes_only_constants(modulus, degree)
}

/// Euclid's algorithm on f and f′.
const fn is_square_free(modulus: &Row, degree: usize) -> bool {
    let (mut a, mut b, mut power) = (*modulus, ZERO, 1);
    while power <= degree {
        add_term(&mut b, digit(modulus, power) * (power % 3) as u8 % 3, power - 1);
        power += 1;
    }
    // Both rows keep their formal leading term at x^degree, and so are only ever multiplied by x.
    let (mut a_size, mut b_size) = (degree + 1, degree);
    while b_size > 0 {
        times_x(&mut b, degree);
        if digit(&b, degree) != 0 {
            if b_size < a_size {
                (a, b, a_size, b_size) = (b, a, b_size, a_size);
            }
            cancel(&mut b, &a, degree);
        }
        b_size -= 1;
    }
    a_size == 1
}

/// Whether x³ⁱ − xⁱ for 0 < i < n are independent, by elimination.
const fn fixes_only_constants(modulus: &Row, degree: usize) -> bool {
    let pivots = &mut [ZERO; crate::MAX_DEGREE];
    let (mut power, mut exponent) = (ZERO, 0);
    add_term(&mut power, 1, 0);
    while exponent < 3 * (degree - 1) {
        times_x(&mut power, degree);
        if digit(&power, degree) != 0 {
            cancel(&mut power, modulus, degree);
        }
        exponent += 1;
        if exponent % 3 == 0 {
            let mut row = power;
            add_term(&mut row, 2, exponent / 3);
            if !insert(pivots, &mut row, degree) {
                return false;
            }
        }
    }
    true
}

/// Reduces `row` and files it under its leading term, unless it vanishes.
const fn insert(pivots: &mut [Row], row: &mut Row, degree: usize) -> bool {
    let mut limb = degree / 128 + 1;
    while limb > 0 {
        let nonzero = row[limb - 1].0 | row[limb - 1].1;
        if nonzero == 0 {
            limb -= 1;
            continue;
        }
        let top = 128 * (limb - 1) + nonzero.ilog2() as usize;
        if digit(&pivots[top], top) == 0 {
            pivots[top] = *row;
            return true;
        }
        cancel(row, &pivots[top], top);
    }
    false
}

const fn digit(row: &Row, power: usize) -> u8 {
    let (limb, bit) = (row[power / 128], 1 << (power % 128));
    (limb.0 & bit != 0) as u8 + 2 * (limb.1 & bit != 0) as u8
}

const fn add_term(row: &mut Row, coefficient: u8, power: usize) {
    let (sum, place) = ((digit(row, power) + coefficient) % 3, power % 128);
    let limb = &mut row[power / 128];
    limb.0 = limb.0 & !(1 << place) | ((sum & 1) as u128) << place;
    limb.1 = limb.1 & !(1 << place) | ((sum >> 1) as u128) << place;
}

const fn times_x(row: &mut Row, degree: usize) {
    let (mut limb, mut below) = (0, Limb(0, 0));
    while limb <= degree / 128 {
        let old = row[limb];
        row[limb] = Limb(old.0 << 1 | below.0 >> 127, old.1 << 1 | below.1 >> 127);
        (limb, below) = (limb + 1, old);
    }
}

/// Adds or subtracts `other`, so that the common leading term `x^top` cancels.
const fn cancel(row: &mut Row, other: &Row, top: usize) {
    let (subtract, mut limb) = (digit(row, top) == digit(other, top), top / 128 + 1);
    while limb > 0 {
        limb -= 1;
        let (Limb(x1, x2), Limb(y1, y2)) = (row[limb], other[limb]);
        let (y1, y2) = if subtract { (y2, y1) } else { (y1, y2) };
        let differ = (x1 | y2) ^ (x2 | y1);
        row[limb] = Limb((x2 | y2) ^ differ, (x1 | y1) ^ differ);
    }
}

#[cfg(test)]
mod tests {
    use cubicff_traits::{PolyRing, poly};
    use rand::SeedableRng;
    use rand::rngs::StdRng;

    use super::*;
    use crate::{Gf3Poly, default_modulus};

    fn verdict(f: &Gf3Poly) -> bool {
        let (mut row, degree) = (ZERO, f.size() - 1);
        f.coefficients().enumerate().for_each(|(power, c)| add_term(&mut row, c.digit(), power));
        is_irreducible(&row, degree)
    }

    #[test]
    fn agrees_with_distinct_degree_factoring() {
        let rng = &mut StdRng::seed_from_u64(1);
        for size in (2..12).cycle().take(4000).chain((120..140).cycle().take(400)) {
            let f = Gf3Poly::random(size, rng);
            assert!(f.is_constant() || verdict(&f) == poly::is_irreducible(&f), "{f:?}");
        }
    }

    #[test]
    fn tells_primes_from_their_products() {
        for degree in [64, 127, 128, 129, 256] {
            let prime = default_modulus(degree).unwrap();
            assert!(verdict(&prime));
            for other in [prime.clone(), prime.square(), poly::reversed(&prime, degree + 1)] {
                assert!(!verdict(&prime.times(&other)));
            }
        }
    }
}
