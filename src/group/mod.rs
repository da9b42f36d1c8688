//! Algorithms for finite abelian groups, written once against [`Group`].

mod baby_giant;
mod erased;
mod factor;
mod grid;
mod kangaroo;
mod multiple;
mod order;
mod search;
mod span;
mod sylow;
#[cfg(test)]
mod tests;

use core::hash::Hash;

use rand::RngCore;

pub(crate) use erased::{AnyGroup, Member};
pub(crate) use factor::Factored;
pub(crate) use multiple::{linear_combination, multiple};
pub(crate) use order::Candidates;
pub(crate) use search::{Search, Speed};
pub(crate) use span::Span;

/// A finite abelian group whose elements are in canonical form.
pub(crate) trait Group: Sync {
    type Element: Clone + Eq + Hash + Send + Sync;

    fn identity(&self) -> Self::Element;

    /// The sum, of equal operands too.
    fn add(&self, left: &Self::Element, right: &Self::Element) -> Self::Element;

    fn negate(&self, element: &Self::Element) -> Self::Element;

    /// A nearly uniform element.
    fn random(&self, rng: &mut dyn RngCore) -> Self::Element;

    /// A hash that an element shares with its negative, which doubles the reach of a table. A group
    /// that has no cheap one returns `None` for every element.
    fn hash_up_to_sign(&self, element: &Self::Element) -> Option<u64>;

    /// `sums[i] += addend(i)`. Batches of a few dozen can be much cheaper than single sums.
    fn add_batch<'a>(&self, sums: &mut [Self::Element], addend: impl Fn(usize) -> &'a Self::Element)
    where
        Self::Element: 'a,
    {
        for (i, sum) in sums.iter_mut().enumerate() {
            *sum = self.add(sum, addend(i));
        }
    }
}
