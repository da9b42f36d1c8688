//! Multiples by sliding windows, with the doublings shared between terms (Straus).

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint, Sign};

use super::Group;

/// n·`element`.
pub(crate) fn multiple<G: Group>(group: &G, n: &BigUint, element: &G::Element) -> G::Element {
    sum_of_windows(group, vec![Windows::new(group, n, element.clone())])
}

/// Σ nᵢ·gᵢ.
pub(crate) fn linear_combination<'a, G: Group<Element: 'a>>(
    group: &G,
    terms: impl IntoIterator<Item = (&'a BigInt, &'a G::Element)>,
) -> G::Element {
    let windows = |(n, element): (&BigInt, &G::Element)| {
        let base = if n.sign() == Sign::Minus { group.negate(element) } else { element.clone() };
        Windows::new(group, n.magnitude(), base)
    };
    sum_of_windows(group, terms.into_iter().map(windows).collect())
}

/// One term n·g, cut into small odd multiples of g.
struct Windows<E> {
    /// g, 3g, 5g, …
    odd_multiples: Vec<E>,
    /// The bit at which each window starts, ascending, and the index of its multiple.
    windows: Vec<(u64, usize)>,
}

impl<E> Windows<E> {
    fn new<G: Group<Element = E>>(group: &G, n: &BigUint, base: E) -> Self {
        let cost = |width: &u64| (1 << (width - 1)) + n.bits() / (width + 1);
        let width = (1..=10).min_by_key(cost).unwrap_or(1);
        let (mut windows, mut bit) = (Vec::new(), 0);
        while bit < n.bits() {
            if n.bit(bit) {
                windows
                    .push((bit, (1..width).map(|k| usize::from(n.bit(bit + k)) << (k - 1)).sum()));
                bit += width;
            } else {
                bit += 1;
            }
        }
        let last = windows.iter().map(|&(_, index)| index).max().unwrap_or(0);
        let double = (last > 0).then(|| group.add(&base, &base));
        let mut odd_multiples = vec![base];
        if let Some(double) = double {
            (0..last).for_each(|i| odd_multiples.push(group.add(&odd_multiples[i], &double)));
        }
        Self { odd_multiples, windows }
    }
}

fn sum_of_windows<G: Group>(group: &G, mut terms: Vec<Windows<G::Element>>) -> G::Element {
    let top = terms.iter().filter_map(|term| term.windows.last()).map(|&(bit, _)| bit).max();
    let mut sum: Option<G::Element> = None;
    for bit in (0..=top.unwrap_or(0)).rev() {
        sum = sum.map(|sum| group.add(&sum, &sum));
        for term in &mut terms {
            if let Some((_, index)) = term.windows.pop_if(|(start, _)| *start == bit) {
                let addend = &term.odd_multiples[index];
                sum = Some(sum.map_or_else(|| addend.clone(), |sum| group.add(&sum, addend)));
            }
        }
    }
    sum.unwrap_or_else(|| group.identity())
}
