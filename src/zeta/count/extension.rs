//! A model of GF(qᵏ) over its prime field, made at run time. This slow arithmetic only sets up the
//! fast ones.

use alloc::vec;
use alloc::vec::Vec;

use super::MAX_BITS;
use crate::group::Factored;
use crate::{Budget, Result};

/// GF(q), by the coordinates of aⁿ.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct BaseField {
    pub(super) p: u64,
    pub(super) top_power: Vec<u64>,
}

impl BaseField {
    pub(super) fn degree(&self) -> usize {
        self.top_power.len()
    }

    pub(super) fn order(&self) -> u64 {
        self.p.pow(self.degree() as u32)
    }
}

/// GF(p)\[X\] modulo a polynomial, with a primitive element γ. Unless the degree is 1, p² < 2⁴⁸.
pub(super) struct Extension {
    pub(super) p: u64,
    pub(super) degree: usize,
    /// The nonzero terms of X^`degree`, as powers of X and their coefficients.
    pub(super) taps: Vec<(usize, u64)>,
    gamma: Vec<u64>,
}

impl Extension {
    /// Takes the first modulus at which γ = X has order pᵈ − 1, which also proves it irreducible.
    pub(super) fn new(p: u64, degree: usize, budget: &Budget) -> Result<Self> {
        Self::first_primitive(p, degree, budget, &|digits| Self::modulo(p, &digits))
    }

    /// GF(q) on its own modulus, where X is a and needs no search.
    pub(super) fn of_base(base: &BaseField, budget: &Budget) -> Result<Self> {
        let with = |gamma| Self { gamma, ..Self::modulo(base.p, &base.top_power) };
        Self::first_primitive(base.p, base.degree(), budget, &with)
    }

    fn first_primitive(
        p: u64,
        degree: usize,
        budget: &Budget,
        model: &dyn Fn(Vec<u64>) -> Self,
    ) -> Result<Self> {
        let units = p.pow(degree as u32) - 1;
        let factored = Factored::new(&units.into(), budget)?;
        // In a proper extension, neither binomials nor constants are primitive.
        let mut index = if degree > 1 { p } else { 1 };
        loop {
            let field = model((0..degree as u32).map(|i| index / p.pow(i) % p).collect());
            let is_one = |exponent| field.power_of_gamma(exponent) == field.constant(1);
            if is_one(units) && !factored.factors().iter().any(|&(l, _)| is_one(units / l as u64)) {
                return Ok(field);
            }
            index += 1;
        }
    }

    fn modulo(p: u64, top_power: &[u64]) -> Self {
        let taps = top_power.iter().copied().enumerate().filter(|&(_, digit)| digit > 0).collect();
        let ring = Self { p, degree: top_power.len(), taps, gamma: Vec::new() };
        Self { gamma: ring.x(), ..ring }
    }

    fn x(&self) -> Vec<u64> {
        let mut digits = self.constant(1);
        self.times_x(&mut digits);
        digits
    }

    pub(super) fn constant(&self, value: u64) -> Vec<u64> {
        let mut digits = vec![0; self.degree];
        digits[0] = value;
        digits
    }

    pub(super) fn times_x(&self, digits: &mut [u64]) {
        let top = digits[self.degree - 1];
        digits.copy_within(..self.degree - 1, 1);
        digits[0] = 0;
        for &(i, tap) in &self.taps {
            digits[i] = (digits[i] + top * tap) % self.p;
        }
    }

    pub(super) fn multiply(&self, left: &[u64], right: &[u64]) -> Vec<u64> {
        const { assert!(MAX_BITS + MAX_BITS.ilog2() + 2 < u64::BITS) };
        let mut product = vec![0; 2 * self.degree - 1];
        for (i, l) in left.iter().enumerate() {
            product[i..].iter_mut().zip(right).for_each(|(sum, r)| *sum += l * r);
        }
        for shift in (0..self.degree - 1).rev() {
            let top = product[shift + self.degree] % self.p;
            self.taps.iter().for_each(|&(i, tap)| product[shift + i] += top * tap);
        }
        product[..self.degree].iter().map(|digit| digit % self.p).collect()
    }

    pub(super) fn power_of_gamma(&self, exponent: u64) -> Vec<u64> {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.constant(1), |power, bit| {
            let square = self.multiply(&power, &power);
            if exponent >> bit & 1 == 1 { self.multiply(&square, &self.gamma) } else { square }
        })
    }

    /// Σ `coefficients[i]`·`point`ⁱ, for coefficients in GF(p).
    pub(super) fn evaluate(&self, coefficients: &[u64], point: &[u64]) -> Vec<u64> {
        coefficients.iter().rev().fold(self.constant(0), |sum, coefficient| {
            let mut sum = self.multiply(&sum, point);
            sum[0] = (sum[0] + coefficient) % self.p;
            sum
        })
    }

    /// An image of the generator a of a subfield, by trying the subfield's elements.
    pub(super) fn embedding(&self, base: &BaseField) -> Vec<u64> {
        let mut modulus = base.top_power.clone();
        modulus.push(self.p - 1);
        if self.evaluate(&modulus, &self.x()) == self.constant(0) {
            return self.x();
        }
        let step = self.power_of_gamma((self.p.pow(self.degree as u32) - 1) / (base.order() - 1));
        let mut point = self.constant(base.top_power[0]);
        while self.evaluate(&modulus, &point) != self.constant(0) {
            point = self.multiply(&point, &step);
        }
        point
    }
}
