//! Vectors and 3×3 matrices of polynomials.

use core::array;

use crate::PolyRing;

/// The coordinates of an element of a cubic ring in the basis 1, ρ, ω.
pub type Vector<R> = [R; 3];

/// Three row vectors.
pub(crate) type Matrix<R> = [Vector<R>; 3];

/// The vector of an element of GF(q)\[x\].
pub(crate) fn scalar<R: PolyRing>(value: R) -> Vector<R> {
    [value, R::zero(), R::zero()]
}

pub(crate) fn diagonal<R: PolyRing>(value: &R) -> Matrix<R> {
    array::from_fn(|i| array::from_fn(|j| if i == j { value.clone() } else { R::zero() }))
}

pub(crate) fn is_zero<R: PolyRing>(vector: &Vector<R>) -> bool {
    vector.iter().all(R::is_zero)
}

pub(crate) fn scaled<R: PolyRing>(vector: &Vector<R>, factor: &R) -> Vector<R> {
    vector.each_ref().map(|entry| entry.times(factor))
}

pub(crate) fn divided<R: PolyRing>(vector: &Vector<R>, divisor: &R) -> Vector<R> {
    vector.each_ref().map(|entry| entry.quotient(divisor))
}

/// s·u + t·v.
pub(crate) fn combination<R: PolyRing>(s: &R, u: &Vector<R>, t: &R, v: &Vector<R>) -> Vector<R> {
    array::from_fn(|j| s.times(&u[j]) + t.times(&v[j]))
}

/// The monic gcd of `start` and all `entries`.
pub(crate) fn content<'a, R: PolyRing>(start: &R, entries: impl IntoIterator<Item = &'a R>) -> R {
    let step = |gcd: R, entry| if gcd.is_one() { gcd } else { gcd.gcd(entry) };
    entries.into_iter().fold(start.clone().monic(), step)
}

/// The row vector times the matrix.
pub(crate) fn apply<R: PolyRing>(vector: &Vector<R>, matrix: &Matrix<R>) -> Vector<R> {
    array::from_fn(|j| {
        vector[0].times(&matrix[0][j])
            + vector[1].times(&matrix[1][j])
            + vector[2].times(&matrix[2][j])
    })
}

/// One row of the adjugate.
pub(crate) fn adjugate_row<R: PolyRing>(m: &Matrix<R>, row: usize) -> Vector<R> {
    let (k, l) = ((row + 1) % 3, (row + 2) % 3);
    array::from_fn(|column| {
        let (i, j) = ((column + 1) % 3, (column + 2) % 3);
        m[i][k].times(&m[j][l]) - m[i][l].times(&m[j][k])
    })
}

/// The first row of the adjugate, and the determinant.
pub(crate) fn expand<R: PolyRing>(m: &Matrix<R>) -> (Vector<R>, R) {
    let cofactors = adjugate_row(m, 0);
    let determinant = (0..3).fold(R::zero(), |sum, i| sum + cofactors[i].times(&m[i][0]));
    (cofactors, determinant)
}

/// The adjugate and the determinant, whose quotient is the inverse.
pub(crate) fn invert<R: PolyRing>(m: &Matrix<R>) -> (Matrix<R>, R) {
    let (first, determinant) = expand(m);
    ([first, adjugate_row(m, 1), adjugate_row(m, 2)], determinant)
}

/// The image of a small integer times `f`.
pub(crate) fn multiple<R: PolyRing>(integer: u64, f: R) -> R {
    f.scaled(crate::Field::from_u64(integer))
}
