//! Which branches of the formulas an operation takes, derived from the operands' exponents.

use std::cell::RefCell;
use std::collections::BTreeSet;

use cubicff::rand::Rng;
use cubicff::rand::rngs::StdRng;

/// The three kinds of Type I place, and the other types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(clippy::upper_case_acronyms, reason = "Roman numerals")]
pub enum Kind {
    Split,
    PartiallySplit,
    Inert,
    II,
    III,
    IV,
}

pub const KINDS: [Kind; 6] =
    [Kind::Split, Kind::PartiallySplit, Kind::Inert, Kind::II, Kind::III, Kind::IV];

impl Kind {
    /// The exponents of ⟨P⟩.
    fn ramification(self) -> &'static [usize] {
        match self {
            Self::Split => &[1, 1, 1],
            Self::PartiallySplit => &[1, 1],
            Self::Inert => &[1],
            Self::II | Self::III => &[3],
            Self::IV => &[1, 2],
        }
    }

    /// Every vector of exponents up to 4 times the ramification index.
    pub fn patterns(self) -> Vec<Vec<usize>> {
        self.ramification().iter().fold(vec![vec![]], |heads, e| {
            let extend = |head: Vec<usize>| (0..=4 * e).map(move |n| [&head[..], &[n]].concat());
            heads.into_iter().flat_map(extend).collect()
        })
    }

    /// Those of [`Self::patterns`] that give a primitive ideal.
    pub fn primitive_patterns(self) -> Vec<Vec<usize>> {
        self.patterns().into_iter().filter(|x| self.content(x) == 0).collect()
    }

    /// The exponents of a primitive ideal, which misses the place unless `present`.
    pub fn random_pattern(self, present: bool, rng: &mut StdRng) -> Vec<usize> {
        let draw = |e: &usize| if present { rng.gen_range(0..=4 * e) } else { 0 };
        self.primitive_part(&self.ramification().iter().map(draw).collect::<Vec<_>>())
    }

    /// The exponent of ⟨P⟩.
    pub fn content(self, x: &[usize]) -> usize {
        x.iter().zip(self.ramification()).map(|(n, e)| n / e).min().unwrap()
    }

    fn primitive_part(self, x: &[usize]) -> Vec<usize> {
        let content = self.content(x);
        x.iter().zip(self.ramification()).map(|(n, e)| n - content * e).collect()
    }

    /// A primitive Type I ideal as \[Pᵏ, u + ρ, …\]·\[Pˡ, Pˡρ, …\]: for the first factor its prime and
    /// k, and for the second the prime of degree 1 that it lacks and l.
    fn single_and_pair(self, x: &[usize]) -> [(usize, usize); 2] {
        if self == Self::PartiallySplit {
            return [(0, x[0]), (0, x[1])];
        }
        let mut order = [0, 1, 2];
        order.sort_by_key(|&i| x[i]);
        let [least, middle, most] = order;
        [(most, x[most] - x[middle]), (least, x[middle])]
    }
}

fn sum(x: &[usize], y: &[usize]) -> Vec<usize> {
    x.iter().zip(y).map(|(m, n)| m + n).collect()
}

/// A branch at one kind of place, or one of the operation as a whole.
type Branch = (Option<Kind>, &'static str);

/// The branches that some case skipped, and those that some case took.
#[derive(Default)]
pub struct Coverage(RefCell<[BTreeSet<Branch>; 2]>);

impl Coverage {
    pub fn note(&self, kind: Option<Kind>, branch: &'static str, taken: bool) {
        self.0.borrow_mut()[usize::from(taken)].insert((kind, branch));
    }

    /// Asserts that there were that many branches, each both taken and not taken.
    pub fn assert_complete(&self, branches: usize) {
        let [skipped, taken] = &*self.0.borrow();
        let one_sided: Vec<_> = skipped.symmetric_difference(taken).collect();
        assert!(one_sided.is_empty(), "never or always taken: {one_sided:?}");
        assert_eq!(taken.len(), branches, "{taken:?}");
    }

    /// The product of primitive ideals with the exponents x and y above one place, then its
    /// division by the first.
    pub fn note_place(&self, kind: Kind, x: &[usize], y: &[usize]) {
        if [x, y].iter().any(|z| z.iter().all(|&n| n == 0)) {
            return;
        }
        let note = |branch, taken| self.note(Some(kind), branch, taken);
        let (content, z) = (kind.content(&sum(x, y)), kind.primitive_part(&sum(x, y)));
        note("nonprimitive division", content > 0);
        match kind {
            Kind::Split | Kind::PartiallySplit => {
                let [(p1, k1), (q1, l1)] = kind.single_and_pair(x);
                let [(p2, k2), (q2, l2)] = kind.single_and_pair(y);
                let [(p3, k3), (_, l3)] = kind.single_and_pair(&z);
                let d1 = if p1 == q2 { k1.min(l2) } else { 0 };
                let d2 = if p2 == q1 { k2.min(l1) } else { 0 };
                let singles = content == 0 && k1 > 0 && k2 > 0;
                note("9.6: D1", d1 > 0);
                note("9.6: D2", d2 > 0);
                note("9.2: the root is lifted", singles && p1 == p2);
                note("9.2: Bezout's identity", content == 0 && l3 > 0);
                note("8.8: d", content == 0 && k1 > 0 && k3 > 0 && p1 == p3);
                note("8.11: D1", content > 0 && l1 > 0);
                note("8.11: D2", content > l1 && k1 > 0);
                note("8.11: part of the divisor is left", content > 0 && content < k1 + l1);
                if kind == Kind::Split {
                    note("9.6: D3", content > d1 + d2);
                    note("9.2: two primes pair up", singles && p1 != p2);
                    let shared = content == 0 && k1 > 0 && k3 > 0 && p1 != p3;
                    note("8.8: the moduli share a factor", shared);
                    note("8.2: s' is a proper divisor", k1 > 0 && l1 > 0);
                }
            }
            Kind::II | Kind::III => {
                note("d", (x[0], y[0]) == (1, 1));
                note("D1", (x[0], y[0]) == (1, 2));
                note("D2", (x[0], y[0]) == (2, 1));
                note("D3", (x[0], y[0]) == (2, 2));
            }
            Kind::IV => {
                note("both exponents of q are odd", x[1] % 2 == 1 && y[1] % 2 == 1);
                for (branch, taken) in [
                    ("p^i", z[0] > 1 && z[1] == 0),
                    ("p q", z == [1, 1]),
                    ("p^i q", z[0] > 1 && z[1] == 1),
                    ("q", z == [0, 1]),
                    ("q^2i", z[1] > 2 && z[1] % 2 == 0),
                    ("q^(2i+1)", z[1] > 2 && z[1] % 2 == 1),
                ] {
                    note(branch, taken);
                }
            }
            Kind::Inert => unreachable!("a primitive ideal holds no inert prime"),
        }
    }
}
