//! Arithmetic on arrays of coefficients modulo a polynomial.

use alloc::vec::Vec;
use core::array::from_fn;
use core::mem::swap;

use ark_ff::{BitIteratorBE, PrimeField};

use super::ternary;
use crate::Error;
use crate::base::{add_scaled, check_arithmetic};

/// The ring F\[x\]/(xᴺ − tail).
pub(super) struct Quotient<F, const N: usize> {
    tail: [F; N],
    /// The length of the tail without leading zeros.
    tail_size: usize,
}

fn size<F: PrimeField>(terms: &[F]) -> usize {
    terms.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1)
}

/// The constant polynomial.
pub(super) const fn constant<F: PrimeField, const N: usize>(value: F) -> [F; N] {
    let mut terms = [F::ZERO; N];
    terms[0] = value;
    terms
}

impl<F: PrimeField, const N: usize> Quotient<F, N> {
    /// The field with this modulus, if it is one.
    pub fn new(modulus: impl IntoIterator<Item = F>) -> Result<Self, Error> {
        check_arithmetic::<F>()?;
        let modulus: Vec<F> = modulus.into_iter().collect();
        let leading = modulus.get(N).filter(|_| N > 0 && size(&modulus) == N + 1);
        let unit = leading.and_then(F::inverse).ok_or(Error::WrongDegree(N))?;
        let tail = from_fn(|i| -modulus[i] * unit);
        let ring = Self { tail, tail_size: size(&tail) };

        // Ben-Or's test: the modulus is prime to x^(pⁱ) − x for every i up to N/2.
        let x = ring.root();
        let mut conjugate = x;
        for _ in 0..N / 2 {
            conjugate = ring.frobenius(&conjugate);
            ring.invert(&from_fn(|i| conjugate[i] - x[i])).ok_or(Error::Reducible)?;
        }
        Ok(ring)
    }

    /// The class of x.
    pub fn root(&self) -> [F; N] {
        if N == 1 { self.tail } else { from_fn(|i| F::from(i == 1)) }
    }

    /// The p-th power, by squaring.
    pub fn frobenius(&self, x: &[F; N]) -> [F; N] {
        BitIteratorBE::without_leading_zeros(F::MODULUS).skip(1).fold(*x, |power, bit| {
            let square = self.mul(&power, &power);
            if bit { self.mul(&square, x) } else { square }
        })
    }

    #[inline]
    pub fn mul(&self, x: &[F; N], y: &[F; N]) -> [F; N] {
        let mut halves = [[F::ZERO; N]; 2];
        let product = halves.as_flattened_mut();
        if N >= ternary::BLOCK && F::MODULUS == 3_u8.into() {
            ternary::multiply(product, x, y);
            self.reduce_by_blocks(product);
        } else {
            for (i, &factor) in x.iter().enumerate() {
                add_scaled(&mut product[i..], factor, y);
            }
            for k in (0..N - 1).rev() {
                let top = product[N + k];
                add_scaled(&mut product[k..], top, &self.tail);
            }
        }
        halves[0]
    }

    /// Folds the high half down, as many terms at a time as the gap below xᴺ in the modulus allows.
    fn reduce_by_blocks(&self, product: &mut [F]) {
        let mut end = 2 * N - 1;
        while end > N {
            let start = end.saturating_sub(N + 1 - self.tail_size).max(N);
            let (low, block) = product[..end].split_at_mut(start);
            if let [top] = *block {
                add_scaled(&mut low[start - N..], top, &self.tail);
            } else {
                for (j, &t) in self.tail[..self.tail_size].iter().enumerate() {
                    if !t.is_zero() {
                        add_scaled(&mut low[start - N + j..], t, block);
                    }
                }
            }
            end = start;
        }
    }

    /// The inverse, by Euclid's algorithm, if `x` is prime to the modulus.
    pub fn invert(&self, x: &[F; N]) -> Option<[F; N]> {
        // Each pair is a remainder and its cofactor. The modulus has one term too many for an
        // array, so its leading 1 is kept aside.
        let (mut upper, mut lower) =
            ([self.tail.map(|t| -t), [F::ZERO; N]], [*x, constant(F::ONE)]);
        let (mut a, mut a_size, mut b, mut b_size) = (&mut upper, N + 1, &mut lower, size(x));
        while b_size > 1 {
            let unit = -b[0][b_size - 1].inverse()?;
            while let Some(shift) = a_size.checked_sub(b_size) {
                let factor = a[0].get(a_size - 1).map_or(unit, |&leading| leading * unit);
                add_scaled(&mut a[0][shift..], factor, &b[0]);
                add_scaled(&mut a[1][shift..], factor, &b[1]);
                a_size = size(&a[0][..a_size - 1]);
            }
            swap(&mut a, &mut b);
            swap(&mut a_size, &mut b_size);
        }
        let unit = b[0][0].inverse()?;
        Some(b[1].map(|c| c * unit))
    }
}
