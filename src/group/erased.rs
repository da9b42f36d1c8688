//! A [`Group`] behind a trait object, so that searches are compiled once and not for each field.

use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::any::Any;
use core::hash::BuildHasher;

use foldhash::quality::FixedState;
use num_bigint::BigInt;
use rand::RngCore;

use super::{Group, linear_combination};

/// An element of an [`AnyGroup`].
#[derive(Clone)]
pub(crate) struct Member(Arc<dyn Any + Send + Sync>);

impl Member {
    pub(crate) fn new<E: Any + Send + Sync>(element: E) -> Self {
        Self(Arc::new(element))
    }

    pub(crate) fn get<E: Any>(&self) -> &E {
        self.0.downcast_ref().expect("a member stays with the group that made it")
    }
}

/// What the searches need of a group. Their inner loops run inside a [`Herd`].
pub(crate) trait AnyGroup: Sync {
    fn sum(&self, left: &Member, right: &Member) -> Member;

    /// Σ `coefficients[i]`·`members[i]`.
    fn combination(&self, coefficients: &[BigInt], members: &[Member]) -> Member;

    fn is_zero(&self, member: &Member) -> bool;

    fn draw(&self, rng: &mut dyn RngCore) -> Member;

    /// A hash of the member.
    fn key(&self, member: &Member) -> u64;

    /// Whether a member shares its key with its negative.
    fn is_symmetric(&self) -> bool;

    fn herd(&self, starts: &[Member], jumps: &[Member]) -> Box<dyn Herd + '_>;
}

/// Elements that move together, by batched additions.
pub(crate) trait Herd: Send {
    /// Adds the jump `choices[i]` to element i, and writes its new key.
    fn step(&mut self, choices: &[u8], keys: &mut [u64]);
}

struct Walkers<'a, G: Group> {
    group: &'a G,
    elements: Vec<G::Element>,
    jumps: Vec<G::Element>,
}

impl<G: Group<Element: Any>> AnyGroup for G {
    fn sum(&self, left: &Member, right: &Member) -> Member {
        Member::new(self.add(left.get(), right.get()))
    }

    fn combination(&self, coefficients: &[BigInt], members: &[Member]) -> Member {
        Member::new(linear_combination(
            self,
            coefficients.iter().zip(members.iter().map(Member::get)),
        ))
    }

    fn is_zero(&self, member: &Member) -> bool {
        *member.get::<G::Element>() == self.identity()
    }

    fn draw(&self, rng: &mut dyn RngCore) -> Member {
        Member::new(self.random(rng))
    }

    fn key(&self, member: &Member) -> u64 {
        key(self, member.get())
    }

    fn is_symmetric(&self) -> bool {
        self.hash_up_to_sign(&self.identity()).is_some()
    }

    fn herd(&self, starts: &[Member], jumps: &[Member]) -> Box<dyn Herd + '_> {
        let unwrap = |members: &[Member]| members.iter().map(Member::get).cloned().collect();
        Box::new(Walkers { group: self, elements: unwrap(starts), jumps: unwrap(jumps) })
    }
}

impl<G: Group> Herd for Walkers<'_, G> {
    fn step(&mut self, choices: &[u8], keys: &mut [u64]) {
        self.group.add_batch(&mut self.elements, |i| &self.jumps[usize::from(choices[i])]);
        for (slot, element) in keys.iter_mut().zip(&self.elements) {
            *slot = key(self.group, element);
        }
    }
}

#[inline]
fn key<G: Group>(group: &G, element: &G::Element) -> u64 {
    group.hash_up_to_sign(element).unwrap_or_else(|| FixedState::default().hash_one(element))
}
