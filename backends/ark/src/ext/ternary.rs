//! Long products over GF(3), summed in bytes and reduced at the end.

use ark_ff::PrimeField;

/// How many coefficients of the product are summed together, in vector registers.
pub(super) const BLOCK: usize = 32;

/// A byte holds a residue and this many more terms, each at most 2.
const TERMS: usize = 126;

/// Writes x·y to the 2N entries of `product`. `F` is GF(3), and N is at least [`BLOCK`].
pub(super) fn multiply<F: PrimeField, const N: usize>(product: &mut [F], x: &[F; N], y: &[F; N]) {
    let digit = |c: &F| u8::from(*c == F::ONE) + 2 * u8::from(*c == F::NEG_ONE);
    // 0, y and −y, each between N zeros on either side.
    let mut multiples = [[[0_u8; N]; 3]; 3];
    for (i, c) in y.iter().enumerate() {
        (multiples[1][1][i], multiples[2][1][i]) = (digit(c), digit(&-*c));
    }
    let multiples = multiples.as_flattened().as_flattened();
    // Where the row xᵢ·y·xⁱ has its constant term.
    let origins: [usize; N] = core::array::from_fn(|i| usize::from(digit(&x[i])) * 3 * N + N - i);

    for (block, start) in product.chunks_mut(BLOCK).zip((0..).step_by(BLOCK)) {
        let rows = &origins[usize::saturating_sub(start + 1, N)..N.min(start + BLOCK)];
        let mut sums = [0_u8; BLOCK];
        for batch in rows.chunks(TERMS) {
            for origin in batch {
                let terms = &multiples[origin + start..][..BLOCK];
                sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
            }
            sums.iter_mut().for_each(|sum| *sum %= 3);
        }
        for (c, sum) in block.iter_mut().zip(sums) {
            *c = if sum == 0 {
                F::ZERO
            } else if sum == 1 {
                F::ONE
            } else {
                F::NEG_ONE
            };
        }
    }
}
