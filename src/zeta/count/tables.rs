//! Splitting by Zech logarithms, with a table of the roots of every cubic up to scaling.

use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;

use super::Tally;
use super::extension::{BaseField, Extension};
use super::orbits::Orbits;
use crate::Splitting::{self, Inert, PartiallyRamified, PartiallySplit, Split, TotallyRamified};
use crate::{Budget, Result};

/// The most elements that a tabulated field may have.
pub(super) const MAX_SIZE: u64 = 1 << 20;

/// The logarithm that stands for zero.
const ZERO: u32 = u32::MAX;

/// GF(qᵏ), whose elements are logarithms to the base γ.
struct Tables {
    p: u64,
    /// qᵏ − 1.
    units: u32,
    /// 1 + γⁱ.
    zech: Vec<u32>,
    /// The number of roots of γⁱ·z³ + z + 1.
    roots: Vec<u8>,
    /// 0, 1, …, p − 1.
    integers: Vec<u32>,
    /// −1, −3, 2 and 27, which the depressed cubic needs.
    constants: [u32; 4],
    /// The generator a of GF(q).
    generator: u32,
}

/// The finite places of one degree, for a form given by the digits of its coefficients.
pub(super) fn tally(
    base: &BaseField,
    form: &[Vec<u64>; 4],
    orbits: &Orbits,
    budget: &Budget,
) -> Result<Tally> {
    let field = shared(base, orbits.degree, budget)?;
    let form: [Vec<u32>; 4] = form.each_ref().map(|digits| {
        digits
            .chunks(base.degree())
            .map(|digits| field.evaluate_digits(digits, field.generator))
            .collect()
    });
    let splitting =
        |x| field.splitting(form.each_ref().map(|f| field.evaluate(f.iter().copied(), x)));
    let mut tally = orbits.tally(1 << 14, budget, &|runs| {
        let mut tally = Tally::default();
        runs.flatten().for_each(|x| tally.add(splitting(x as u32), 1));
        tally
    })?;
    if orbits.degree == 1 {
        tally.add(splitting(ZERO), 1);
    }
    Ok(tally)
}

/// The tables of the latest fields are kept, since curves come in families.
#[cfg(feature = "std")]
fn shared(base: &BaseField, degree: usize, budget: &Budget) -> Result<Arc<Tables>> {
    use std::sync::{PoisonError, RwLock};

    static KEPT: RwLock<Vec<(BaseField, usize, Arc<Tables>)>> = RwLock::new(Vec::new());
    let find = |kept: &[(BaseField, usize, Arc<Tables>)]| {
        kept.iter().find(|entry| (entry.1, &entry.0) == (degree, base)).map(|entry| entry.2.clone())
    };
    if let Some(tables) = find(&KEPT.read().unwrap_or_else(PoisonError::into_inner)) {
        return Ok(tables);
    }
    let mut kept = KEPT.write().unwrap_or_else(PoisonError::into_inner);
    if let Some(tables) = find(&kept) {
        return Ok(tables);
    }
    let tables = Arc::new(Tables::new(base, degree, budget)?);
    kept.push((base.clone(), degree, tables.clone()));
    while kept.iter().map(|entry| u64::from(entry.2.units)).sum::<u64>() > 3 * MAX_SIZE {
        kept.remove(0);
    }
    Ok(tables)
}

#[cfg(not(feature = "std"))]
fn shared(base: &BaseField, degree: usize, budget: &Budget) -> Result<Arc<Tables>> {
    Tables::new(base, degree, budget).map(Arc::new)
}

impl Tables {
    fn new(base: &BaseField, degree: usize, budget: &Budget) -> Result<Self> {
        let (p, model) = (base.p, Extension::new(base.p, base.degree() * degree, budget)?);
        let units = base.order().pow(degree as u32) as u32 - 1;
        // An element's index has its coordinates as digits. `zech` first holds that of 1 + γⁱ.
        let (mut logarithms, mut power) = (vec![ZERO; units as usize + 1], model.constant(1));
        let mut zech = vec![0; units as usize];
        for (i, successor) in (0..).zip(&mut zech) {
            let index = power.iter().rev().fold(0, |index, digit| index * p + digit);
            logarithms[index as usize] = i;
            *successor = (if power[0] == p - 1 { index - power[0] } else { index + 1 }) as u32;
            model.times_x(&mut power);
        }
        zech.iter_mut().for_each(|entry| *entry = logarithms[*entry as usize]);
        let integers = logarithms[..p as usize].to_vec();
        let constants = [-1, -3, 2, 27].map(|n: i64| integers[n.rem_euclid(p as i64) as usize]);
        let mut field =
            Self { p, units, zech, roots: Vec::new(), integers, constants, generator: ZERO };

        let mut roots = vec![0; units as usize];
        for z in (0..units).filter(|&z| field.zech[z as usize] != ZERO) {
            let minus_cube = field.times(field.times(z, z), field.times(z, constants[0]));
            roots[field.over(field.zech[z as usize], minus_cube) as usize] += 1;
        }
        field.roots = roots;

        let modulus = [&base.top_power[..], &[p - 1]].concat();
        let mut subfield = (0..units).step_by((u64::from(units) / (base.order() - 1)) as usize);
        field.generator =
            subfield.find(|&x| field.evaluate_digits(&modulus, x) == ZERO).unwrap_or(ZERO);
        Ok(field)
    }

    #[inline]
    fn reduce(&self, sum: u32) -> u32 {
        sum.min(sum.wrapping_sub(self.units))
    }

    #[inline]
    fn times(&self, x: u32, y: u32) -> u32 {
        if x == ZERO || y == ZERO { ZERO } else { self.reduce(x + y) }
    }

    /// For a nonzero y.
    #[inline]
    fn over(&self, x: u32, y: u32) -> u32 {
        self.times(x, self.units - y)
    }

    #[inline]
    fn plus(&self, x: u32, y: u32) -> u32 {
        if x == ZERO || y == ZERO {
            return x.min(y);
        }
        self.times(x.min(y), self.zech[x.abs_diff(y) as usize])
    }

    #[inline]
    fn evaluate(&self, coefficients: impl DoubleEndedIterator<Item = u32>, x: u32) -> u32 {
        coefficients.rev().fold(ZERO, |sum, coefficient| self.plus(self.times(sum, x), coefficient))
    }

    fn evaluate_digits(&self, digits: &[u64], x: u32) -> u32 {
        self.evaluate(digits.iter().map(|&digit| self.integers[digit as usize]), x)
    }

    /// How a nonzero binary cubic form factors.
    #[inline]
    fn splitting(&self, form: [u32; 4]) -> Splitting {
        let [a, b, c, d] = match form {
            [ZERO, b, c, ZERO] => return if b.max(c) == ZERO { PartiallyRamified } else { Split },
            [ZERO, b, c, d] => [d, c, b, ZERO],
            _ => form,
        };
        // Pass to the monic w³ + bw² + cw + d, and then to one without a square term.
        let (c, d) = (self.times(a, c), self.times(self.times(a, a), d));
        let [_, minus_three, two, twenty_seven] = self.constants;
        if b == ZERO {
            return self.depressed_splitting(c, d);
        }
        if self.p == 3 {
            // A shift by c/b leaves w³ + bw² + e, whose reciprocal has no square term.
            let shift = self.over(c, b);
            let e = self.evaluate([d, c, b, 0].into_iter(), shift);
            return match e {
                ZERO => PartiallyRamified,
                _ => self.depressed_splitting(self.over(b, e), self.over(0, e)),
            };
        }
        let minus_3c = self.times(minus_three, c);
        let h = self.plus(self.times(b, b), minus_3c);
        let g = self.plus(self.times(two, h), minus_3c);
        let g = self.plus(self.times(b, g), self.times(twenty_seven, d));
        self.depressed_splitting(self.times(minus_three, h), g)
    }

    /// How z³ + `linear`·z + `constant` factors.
    #[inline]
    fn depressed_splitting(&self, linear: u32, constant: u32) -> Splitting {
        match (linear, constant) {
            (ZERO, _) if constant == ZERO || self.p == 3 => TotallyRamified,
            (ZERO, _) if !self.units.is_multiple_of(3) => PartiallySplit,
            (ZERO, _) if constant.is_multiple_of(3) => Split,
            (ZERO, _) => Inert,
            (_, ZERO) if self.p == 2 => PartiallyRamified,
            (_, ZERO) if (linear + self.constants[0]).is_multiple_of(2) => Split,
            (_, ZERO) => PartiallySplit,
            _ => {
                let ratio = self.over(constant, linear);
                let roots = self.roots[self.over(self.times(ratio, ratio), linear) as usize];
                [Inert, PartiallySplit, PartiallyRamified, Split][usize::from(roots)]
            }
        }
    }
}
