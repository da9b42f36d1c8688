//! Bases and logarithms in p-groups: the method of Pohlig and Hellman, in any rank (Teske).

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Pow, Zero};

use super::search::{Equation, Unknowns};
use super::{Factored, Member, Search};
use crate::{Error, Result};

/// A p-subgroup, as a direct sum of cyclic groups.
#[derive(Clone)]
pub(super) struct Sylow {
    prime: u128,
    /// No p-subgroup has more than p^`bound` elements.
    bound: u32,
    /// By descending order.
    basis: Vec<Part>,
}

/// An element of order p^`height`.
#[derive(Clone)]
pub(super) struct Part {
    pub(super) member: Member,
    pub(super) height: u32,
    /// Its multiple of order p, or zero.
    socle: Member,
    /// Its coordinates in the caller's generators, as far as the caller keeps track.
    pub(super) coordinates: Vec<BigInt>,
}

impl Sylow {
    pub(super) fn trivial(prime: u128, bound: u32) -> Self {
        Self { prime, bound, basis: Vec::new() }
    }

    /// A trivial subgroup for each prime of a group's order.
    pub(super) fn all_trivial(order: &Factored) -> Vec<Self> {
        order.factors().iter().map(|&(prime, bound)| Self::trivial(prime, bound)).collect()
    }

    pub(super) fn basis(&self) -> &[Part] {
        &self.basis
    }

    pub(super) fn power(&self, exponent: u32) -> BigInt {
        Pow::pow(BigInt::from(self.prime), exponent)
    }

    pub(super) fn order(&self) -> BigInt {
        self.power(self.length())
    }

    pub(super) fn exponent(&self) -> BigInt {
        self.power(self.basis.first().map_or(0, |part| part.height))
    }

    pub(super) fn is_complete(&self) -> bool {
        self.length() >= self.bound
    }

    fn length(&self) -> u32 {
        self.basis.iter().map(|part| part.height).sum()
    }

    /// The multiple of a member by the part prime to p of a multiple of its order.
    pub(super) fn project(
        &self,
        search: &Search<'_>,
        member: &Member,
        multiple: &Factored,
        coordinates: Vec<BigInt>,
    ) -> Result<Part> {
        let mut cofactor = multiple.value();
        while cofactor.is_multiple_of(self.prime) {
            cofactor /= self.prime;
        }
        self.part(search, search.multiple(cofactor, member), coordinates)
    }

    fn part(&self, search: &Search<'_>, member: Member, coordinates: Vec<BigInt>) -> Result<Part> {
        let (mut socle, mut next) = (member.clone(), member.clone());
        for height in 0..=self.bound {
            if search.group.is_zero(&next) {
                return Ok(Part { member, height, socle, coordinates });
            }
            (socle, next) = (next.clone(), search.multiple(self.prime, &next));
        }
        Err(Error::Inconsistent("an element's order does not divide the group's"))
    }

    /// Enlarges the subgroup to contain the element.
    pub(super) fn insert(&mut self, search: &Search<'_>, mut part: Part) -> Result<()> {
        while part.height > 0 && !self.is_complete() {
            let digits = self.digits(search, &part)?;
            let shortest = digits.as_ref().and_then(|x| x.iter().rposition(|x| !x.is_zero()));
            if let Some(digits) = &digits {
                part = self.lowered(search, part, digits)?;
            }
            // If shorter basis elements were needed, this one takes the place of one of them.
            let displaced = match shortest {
                Some(i) if self.basis[i].height >= part.height => continue,
                Some(i) => Some(self.basis.remove(i)),
                None => None,
            };
            self.basis
                .insert(self.basis.partition_point(|other| other.height >= part.height), part);
            let Some(displaced) = displaced else { break };
            part = displaced;
        }
        Ok(())
    }

    /// The element's coordinates after adding members of the subgroup until it vanishes, if it can.
    pub(super) fn cancel(
        &self,
        search: &Search<'_>,
        mut part: Part,
    ) -> Result<Option<Vec<BigInt>>> {
        while part.height > 0 {
            let height = part.height;
            if self.basis.first().is_none_or(|tallest| tallest.height < height) {
                return Ok(None);
            }
            let Some(digits) = self.digits(search, &part)? else { return Ok(None) };
            part = self.lowered(search, part, &digits)?;
            if part.height == height {
                return Ok(None);
            }
        }
        Ok(Some(part.coordinates))
    }

    /// The residues xᵢ for which the socles satisfy t + Σ xᵢ·bᵢ = 0.
    fn digits(&self, search: &Search<'_>, part: &Part) -> Result<Option<Vec<BigInt>>> {
        if self.basis.is_empty() {
            return Ok(None);
        }
        let prime = BigInt::from(self.prime);
        let mut members = vec![part.socle.clone()];
        members.extend(self.basis.iter().map(|part| part.socle.clone()));
        let equation = Equation {
            members: &members,
            unknowns: Unknowns::Residues { prime: self.prime },
            is_solvable: self.is_complete(),
            is_useful: &|relation| !relation[0].is_multiple_of(&prime),
        };
        Ok(search.solve("a discrete logarithm", &equation)?.map(|relation| {
            let inverse = relation[0].extended_gcd(&prime).x;
            relation[1..].iter().map(|x| (x * &inverse).mod_floor(&prime)).collect()
        }))
    }

    /// Adds the basis elements that are at least as tall. The height falls unless others are needed.
    fn lowered(&self, search: &Search<'_>, part: Part, digits: &[BigInt]) -> Result<Part> {
        let (mut factors, mut members) = (vec![BigInt::from(1)], vec![part.member]);
        let (mut coordinates, modulus) = (part.coordinates, self.power(self.bound));
        for (other, digit) in self.basis.iter().zip(digits) {
            let Some(excess) = other.height.checked_sub(part.height) else { break };
            let factor = digit * self.power(excess);
            for (sum, term) in coordinates.iter_mut().zip(&other.coordinates) {
                *sum = (&*sum + &factor * term) % &modulus;
            }
            factors.push(factor);
            members.push(other.member.clone());
        }
        self.part(search, search.group.combination(&factors, &members), coordinates)
    }
}
