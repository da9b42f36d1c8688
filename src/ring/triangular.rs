//! The canonical basis of an integral ideal.

use core::cmp::Ordering;

use super::vector::{self, Matrix, Vector};
use crate::{PolyRing, poly};

/// A GF(q)\[x\]-basis of a nonzero integral ideal, in Hermite normal form: lower triangular over
/// 1, ρ, ω, with a monic diagonal, and every other entry reduced modulo the diagonal entry above
/// it. Equal ideals have equal bases.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Triangular<R: PolyRing> {
    pub(crate) h00: R,
    pub(crate) h10: R,
    pub(crate) h11: R,
    pub(crate) h20: R,
    pub(crate) h21: R,
    pub(crate) h22: R,
}

impl<R: PolyRing> Triangular<R> {
    /// The whole ring.
    pub fn unit() -> Self {
        Self::multiples_of(R::one())
    }

    /// The module spanned by `generators` and by the multiples of `modulus`, or `None` if the
    /// modulus is zero.
    pub fn span(generators: impl IntoIterator<Item = Vector<R>>, modulus: &R) -> Option<Self> {
        (!modulus.is_zero()).then(|| Self::span_modulo(generators, modulus))
    }

    /// The three basis vectors.
    pub fn rows(&self) -> [Vector<R>; 3] {
        [self.row(0), self.row(1), self.row(2)]
    }

    /// The monic generator s of the ideal's intersection with GF(q)\[x\].
    pub fn minimum(&self) -> &R {
        &self.h00
    }

    /// The norm: the product of the diagonal.
    pub fn norm(&self) -> R {
        self.h00.times(&self.h11).times(&self.h22)
    }

    /// Whether the ideal contains an element.
    pub fn contains(&self, element: &Vector<R>) -> bool {
        let mut rest = element.clone();
        (0..3).rev().all(|column| {
            self.reduce_column(&mut rest, column);
            rest[column].is_zero()
        })
    }

    pub(crate) fn is_unit(&self) -> bool {
        self.h00.is_one()
    }

    pub(crate) fn norm_degree(&self) -> usize {
        self.h00.size() + self.h11.size() + self.h22.size() - 3
    }

    pub(crate) fn row(&self, index: usize) -> Vector<R> {
        match index {
            0 => vector::scalar(self.h00.clone()),
            1 => [self.h10.clone(), self.h11.clone(), R::zero()],
            _ => [self.h20.clone(), self.h21.clone(), self.h22.clone()],
        }
    }

    /// [s, sρ, v + wρ + ω], for a monic s and v, w reduced modulo s.
    pub(crate) fn cyclic_inverse(s: R, v: R, w: R) -> Self {
        Self { h11: s.clone(), h00: s, h10: R::zero(), h20: v, h21: w, h22: R::one() }
    }

    /// Whether the ideal has the shape of [`Self::cyclic_inverse`].
    pub(crate) fn is_cyclic_inverse(&self) -> bool {
        self.h22.size() == 1 && self.h11.size() == self.h00.size()
    }

    /// The normal form of lower triangular rows with a monic diagonal.
    pub(crate) fn from_rows([[h00, ..], [h10, h11, _], [h20, h21, h22]]: Matrix<R>) -> Self {
        Self { h00, h10, h11, h20, h21, h22 }.normalised()
    }

    /// [`Self::span`] for a modulus known to be nonzero.
    pub(crate) fn span_modulo(
        generators: impl IntoIterator<Item = Vector<R>>,
        modulus: &R,
    ) -> Self {
        Self::span_to_degree(generators, modulus.clone().monic(), 0)
    }

    /// The span for a monic modulus, which stops reading generators when its norm has the `degree`
    /// that it is known to end with.
    pub(crate) fn span_to_degree(
        generators: impl IntoIterator<Item = Vector<R>>,
        modulus: R,
        degree: usize,
    ) -> Self {
        let (mut basis, mut generators) =
            (Self::multiples_of(modulus.clone()), generators.into_iter());
        while basis.norm_degree() > degree
            && let Some(generator) = generators.next()
        {
            basis.insert(generator, &modulus);
        }
        basis.normalised()
    }

    /// The content d and the primitive ideal J such that this ideal is ⟨d⟩·J.
    pub(crate) fn split_content(self) -> (R, Self) {
        // In an ideal, whatever divides these divides the first column too.
        let content = vector::content(&self.h22, [&self.h11, &self.h21]);
        if content.is_one() {
            return (content, self);
        }
        let [h00, h10, h11, h20, h21, h22] = self.entries().map(|entry| entry.quotient(&content));
        (content, Self { h00, h10, h11, h20, h21, h22 })
    }

    /// A total order that is the same on every backend.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        let pairs = self.entries().into_iter().zip(other.entries());
        pairs.fold(Ordering::Equal, |order, (f, g)| order.then_with(|| poly::compare(f, g)))
    }

    fn entries(&self) -> [&R; 6] {
        [&self.h00, &self.h10, &self.h11, &self.h20, &self.h21, &self.h22]
    }

    fn multiples_of(s: R) -> Self {
        Self { h22: s.clone(), ..Self::cyclic_inverse(s, R::zero(), R::zero()) }
    }

    fn normalised(mut self) -> Self {
        self.h10 = self.h10.modulo(&self.h00);
        let (quotient, h21) = self.h21.div_rem(&self.h11);
        self.h20 = (self.h20 - quotient.times(&self.h10)).modulo(&self.h00);
        Self { h21, ..self }
    }

    /// Reduces one entry of `vector` by the row that ends in that column.
    fn reduce_column(&self, vector: &mut Vector<R>, column: usize) {
        let (pivot, left): (&R, &[&R]) = match column {
            0 => (&self.h00, &[]),
            1 => (&self.h11, &[&self.h10]),
            _ => (&self.h22, &[&self.h20, &self.h21]),
        };
        if vector[column].size() >= pivot.size() {
            let quotient;
            (quotient, vector[column]) = vector[column].div_rem(pivot);
            vector.iter_mut().zip(left).for_each(|(entry, h)| *entry -= &quotient.times(h));
        }
    }

    /// Enlarges the module, which contains the multiples of `modulus`, by one vector.
    fn insert(&mut self, mut vector: Vector<R>, modulus: &R) {
        for column in [2, 1] {
            self.reduce_column(&mut vector, column);
            if vector[column].is_zero() {
                continue;
            }
            let (pivot, left): (&mut R, &mut [&mut R]) = match column {
                1 => (&mut self.h11, &mut [&mut self.h10]),
                _ => (&mut self.h22, &mut [&mut self.h20, &mut self.h21]),
            };
            // A unimodular step puts the gcd in the row and zero in the vector.
            let (gcd, s, t) = poly::extended_gcd(&vector[column], pivot);
            let (u, v) = (pivot.quotient(&gcd), vector[column].quotient(&gcd));
            for (entry, h) in vector.iter_mut().zip(left) {
                let merged = s.times(entry) + t.times(h);
                *entry = (u.times(entry) - v.times(h)).modulo(modulus);
                **h = merged.modulo(modulus);
            }
            *pivot = gcd;
        }
        self.h00 = self.h00.gcd(&vector[0]);
    }
}
