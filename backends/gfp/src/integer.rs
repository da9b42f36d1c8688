//! Primality, factoring and primitive roots of machine words, at compile time or at run time.

const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

const fn multiply_mod(x: u64, y: u64, modulus: u64) -> u64 {
    (x as u128 * y as u128 % modulus as u128) as u64
}

const fn power_mod(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut power = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = multiply_mod(power, base, modulus);
        }
        (base, exponent) = (multiply_mod(base, base, modulus), exponent >> 1);
    }
    power
}

/// The Miller–Rabin test, which the first twelve primes as bases make a proof below 2⁶⁴.
pub(crate) const fn is_prime(n: u64) -> bool {
    if n < 2 {
        return false;
    }
    let twos = (n - 1).trailing_zeros();
    let mut index = 0;
    while index < SMALL_PRIMES.len() && SMALL_PRIMES[index] < n {
        let mut power = power_mod(SMALL_PRIMES[index], (n - 1) >> twos, n);
        let mut squarings = 0;
        while power != n - 1 && (power != 1 || squarings > 0) {
            (power, squarings) = (multiply_mod(power, power, n), squarings + 1);
            if squarings >= twos {
                return false;
            }
        }
        index += 1;
    }
    true
}

const fn gcd(mut x: u64, mut y: u64) -> u64 {
    while y != 0 {
        (x, y) = (y, x % y);
    }
    x
}

/// Some prime factor of `n` > 1.
const fn prime_factor(n: u64) -> u64 {
    let mut trial = 2;
    while trial < 1 << 10 {
        if n.is_multiple_of(trial) {
            return trial;
        }
        trial += 1;
    }
    if is_prime(n) { n } else { prime_factor(proper_factor(n)) }
}

/// Pollard's rho with Brent's cycle finding, for a composite `n` without small factors.
const fn proper_factor(n: u64) -> u64 {
    const BATCH: u64 = 32;
    let mut increment = 1;
    loop {
        let (mut anchor, mut walker, mut product, mut steps) = (0_u64, 2, 1, 0_u64);
        // After a failure, a gcd at each step keeps the factors from all appearing at once.
        let batch = if increment == 1 { BATCH } else { 1 };
        let divisor = loop {
            steps += 1;
            if steps & (steps - 1) == 0 {
                anchor = walker;
            }
            walker = ((walker as u128 * walker as u128 + increment) % n as u128) as u64;
            product = multiply_mod(product, anchor.abs_diff(walker), n);
            if steps & (batch - 1) == 0 && gcd(product, n) != 1 {
                break gcd(product, n);
            }
        };
        if divisor != n {
            return divisor;
        }
        increment += 1;
    }
}

/// The distinct primes of `n` > 0, followed by zeros: a word has at most fifteen.
pub(crate) const fn prime_factors(mut n: u64) -> [u64; 16] {
    let (mut primes, mut count) = ([0; 16], 0);
    while n > 1 {
        primes[count] = prime_factor(n);
        while n.is_multiple_of(primes[count]) {
            n /= primes[count];
        }
        count += 1;
    }
    primes
}

/// The least generator of the units modulo the prime `p`.
pub(crate) const fn least_primitive_root(p: u64) -> u64 {
    let primes = prime_factors(p - 1);
    let (mut root, mut index) = (1, 0);
    while primes[index] != 0 {
        let fails = power_mod(root, (p - 1) / primes[index], p) == 1;
        (root, index) = if fails { (root + 1, 0) } else { (root, index + 1) };
    }
    root
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_matches_trial_division() {
        for n in 0..20_000_u64 {
            assert_eq!(is_prime(n), n > 1 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
        // Strong pseudoprimes to the first four and the first nine primes.
        assert!(!is_prime(151 * 751 * 28_351) && !is_prime(149_491 * 747_451 * 34_233_211));
    }

    #[test]
    fn factors_are_prime_and_complete() {
        let hard = [1031 * 1031, 1031 * 1033, 4_294_967_291 * 4_294_967_279, 2_097_143_u64.pow(3)];
        for n in hard.into_iter().chain(u64::MAX - 200..=u64::MAX).chain(1..200) {
            let mut rest = n;
            for prime in prime_factors(n).into_iter().take_while(|&prime| prime != 0) {
                assert!(is_prime(prime) && rest % prime == 0, "{n}");
                while rest % prime == 0 {
                    rest /= prime;
                }
            }
            assert_eq!(rest, 1, "{n}");
        }
    }

    #[test]
    fn primitive_roots_are_the_linear_conway_polynomials() {
        for p in (2..100).filter(|&p| is_prime(p)) {
            let constant = cubicff_traits::conway(p, 1).unwrap()[0];
            assert_eq!(least_primitive_root(p), p - u64::from(constant));
        }
    }
}
