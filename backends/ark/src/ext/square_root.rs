//! Square roots, by the method of Tonelli and Shanks.

use alloc::vec::Vec;
use core::iter::successors;

use ark_ff::{Field, LegendreSymbol, PrimeField, UniformRand};
use num_bigint::BigUint;
use num_traits::{One, Pow, Zero};
use rand::SeedableRng;
use rand::rngs::StdRng;

use super::{Ext, ExtConfig};

/// The 2-part of the group of units, whose order is 2^`twos`·t with t odd.
pub(super) struct TwoSylow<F, const N: usize> {
    twos: usize,
    /// (t − 1)/2.
    half_odd_part: Vec<u64>,
    generator: [F; N],
}

impl<P: ExtConfig<N>, const N: usize> Ext<P, N> {
    fn two_sylow() -> &'static TwoSylow<P::Fp, N> {
        P::cache().two_sylow.call_once(|| {
            let p: BigUint = P::Fp::MODULUS.into();
            let units = Pow::pow(p, N) - 1_u8;
            let twos = units.trailing_zeros().unwrap_or(0) as usize;
            let odd_part = (&units >> twos).to_u64_digits();
            // Half of all units yield a generator. In characteristic 2 the subgroup is trivial.
            let (mut rng, mut generator) = (StdRng::seed_from_u64(0), Self::ONE);
            while twos > 0 && generator.squared(twos - 1) != Self::NEG_ONE {
                generator = Field::pow(&Self::rand(&mut rng), &odd_part);
            }
            let half_odd_part = (units >> (twos + 1)).to_u64_digits();
            TwoSylow { twos, half_odd_part, generator: generator.0 }
        })
    }

    fn squared(self, times: usize) -> Self {
        (0..times).fold(self, |power, _| power.square())
    }

    /// x^((t + 1)/2) and xᵗ: a first guess at the root, and its square divided by x.
    fn guess_root(self) -> (Self, Self) {
        let power = Field::pow(&self, &Self::two_sylow().half_odd_part);
        (power * self, power.square() * self)
    }

    pub(super) fn quadratic_character(self) -> LegendreSymbol {
        if self.is_zero() {
            LegendreSymbol::Zero
        } else if self.guess_root().1.squared(Self::two_sylow().twos.saturating_sub(1)).is_one() {
            LegendreSymbol::QuadraticResidue
        } else {
            LegendreSymbol::QuadraticNonResidue
        }
    }

    pub(super) fn square_root(self) -> Option<Self> {
        let (mut root, mut error) = self.guess_root();
        let (mut generator, mut twos) = (Self(Self::two_sylow().generator), Self::two_sylow().twos);
        // Throughout, root² = error·x, and the generator has order 2^twos.
        while !error.is_one() && !error.is_zero() {
            let squares = successors(Some(error), |power| Some(power.square()));
            let depth = squares.take(twos).position(|power| power.is_one())?;
            let correction = generator.squared(twos - depth - 1);
            (generator, twos) = (correction.square(), depth);
            (root, error) = (root * correction, error * generator);
        }
        Some(root)
    }
}
