//! The group algorithms, on products of cyclic groups whose answers are known.

use alloc::collections::BTreeSet;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::hash::BuildHasher;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU64};

use foldhash::quality::FixedState;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use rand::rngs::StdRng;
use rand::{Rng, RngCore, SeedableRng};

use super::{AnyGroup, Candidates, Factored, Group, Member, Search, Span};
use crate::{Budget, Error, Stage};

type Tuple = [u64; 4];

/// ∏ Z/nᵢ, which counts its additions.
struct Product {
    moduli: Tuple,
    is_symmetric: bool,
    additions: AtomicU64,
}

impl Group for Product {
    type Element = Tuple;

    fn identity(&self) -> Tuple {
        [0; 4]
    }

    fn add(&self, left: &Tuple, right: &Tuple) -> Tuple {
        self.additions.fetch_add(1, Relaxed);
        core::array::from_fn(|i| (left[i] + right[i]) % self.moduli[i])
    }

    fn negate(&self, element: &Tuple) -> Tuple {
        core::array::from_fn(|i| (self.moduli[i] - element[i]) % self.moduli[i])
    }

    fn random(&self, rng: &mut dyn RngCore) -> Tuple {
        self.moduli.map(|n| rng.gen_range(0..n))
    }

    fn hash_up_to_sign(&self, element: &Tuple) -> Option<u64> {
        self.is_symmetric
            .then(|| FixedState::default().hash_one(self.negate(element).min(*element)))
    }
}

impl Product {
    fn new(moduli: Tuple, is_symmetric: bool) -> Self {
        Self { moduli, is_symmetric, additions: AtomicU64::new(0) }
    }

    fn order(&self) -> BigInt {
        self.moduli.into_iter().map(BigInt::from).product()
    }

    fn factored(&self) -> Factored {
        Factored::new(&self.order(), &Budget::default()).unwrap()
    }

    fn search<'a>(&'a self, budget: &'a Budget) -> Search<'a> {
        Search { group: self, addition: 1.0, budget }
    }

    /// The span, by listing it.
    fn list(&self, generators: &[Member]) -> BTreeSet<Tuple> {
        let (mut members, mut fresh) = (BTreeSet::new(), vec![self.identity()]);
        while let Some(member) = fresh.pop() {
            if members.insert(member) {
                fresh.extend(generators.iter().map(|g| self.add(&member, g.get())));
            }
        }
        members
    }
}

/// Runs a check on each group, with and without symmetry, and with and without room for a table.
fn on_groups(moduli: &[Tuple], check: impl Fn(&Product, Search<'_>, &mut StdRng)) {
    let rng = &mut StdRng::seed_from_u64(1);
    for &moduli in moduli {
        for (is_symmetric, memory) in [(true, 1 << 30), (false, 1 << 30), (true, 0), (false, 0)] {
            let group = Product::new(moduli, is_symmetric);
            check(&group, group.search(&Budget::default().with_memory_limit(memory)), rng);
        }
    }
}

/// Invariant factors, padded with ones.
const SMALL: [Tuple; 6] =
    [[1, 1, 1, 1], [1, 1, 1, 97], [2, 2, 2, 2], [1, 2, 8, 64], [3, 3, 9, 54], [1, 5, 10, 100]];
const LARGE: [Tuple; 6] = [
    [1, 1, 1, 1_000_000_007],
    [1, 1, 30_011, 60_022],
    [244, 244, 244, 244],
    [1, 1009, 1009, 1009 * 1009],
    [2, 1 << 5, 1 << 17, 1 << 40],
    [1, 6, 6 * 101, 6 * 101 * 99_999_989],
];

fn interval(order: &BigInt, below: u64, above: u64) -> Candidates {
    let (first, last) = (order - below, order + above);
    let (centre, spread) = ((&first + &last) / 2, (below + above) as f64 / 4.0);
    Candidates { first, last, step: 1.into(), centre, spread }
}

#[test]
fn the_order_is_found_anywhere_among_the_candidates() {
    on_groups(&[&SMALL[..], &LARGE[..]].concat(), |group, search, rng| {
        let order = group.order();
        let width = u64::try_from(&order / 4).unwrap_or(u64::MAX).min(200_000_000);
        for below in [0, width, rng.gen_range(0..=width)] {
            let mut candidates = interval(&order, below, width - below);
            assert_eq!(search.group_order(candidates.clone()), Ok(order.clone()));
            candidates.restrict(&order, &rng.gen_range(2..30).into()).unwrap();
            assert_eq!(search.group_order(candidates), Ok(order.clone()));
        }
    });
}

#[test]
fn candidates_without_the_order_give_an_error() {
    let (group, budget) = (Product::new(LARGE[0], true), Budget::default());
    let outcome = group.search(&budget).group_order(interval(&900_000_000.into(), 5000, 5000));
    assert!(matches!(outcome, Err(Error::Inconsistent(_))));
}

#[test]
fn the_structure_has_the_invariant_factors_and_independent_generators() {
    on_groups(&[&SMALL[..], &LARGE[..]].concat(), |group, search, _| {
        let factored = group.factored();
        let (orders, generators): (Vec<_>, Vec<_>) =
            search.structure(&factored).unwrap().into_iter().unzip();
        assert!(group.moduli.into_iter().filter(|&n| n > 1).map(BigInt::from).eq(orders.clone()));
        assert!(
            orders
                .iter()
                .zip(&generators)
                .all(|(n, g)| group.is_zero(&search.multiple(n.clone(), g)))
        );
        if factored.value() < 10_000 {
            assert_eq!(group.list(&generators).len() as u128, factored.value());
        }
        // Neither the memory nor the method may show in the generators.
        let other =
            Product::new(group.moduli, true).search(&Budget::default()).structure(&factored);
        assert!(
            other
                .unwrap()
                .iter()
                .zip(&generators)
                .all(|((_, a), b)| a.get::<Tuple>() == b.get::<Tuple>())
        );
    });
}

#[test]
fn spans_match_a_listing() {
    on_groups(&SMALL, |group, search, rng| {
        let factored = group.factored();
        for count in 0..5 {
            let draw = |_| search.multiple(rng.gen_range(1..5), &group.draw(rng));
            let generators: Vec<Member> = (0..count).map(draw).collect();
            let span = Span::new(search, &factored, generators.clone()).unwrap();
            let members = group.list(&generators);
            assert_eq!(span.order(), members.len().into());

            let relations = span.relations().unwrap();
            assert_eq!((0..count).map(|i| &relations[i][i]).product::<BigInt>(), span.order());
            for (i, row) in relations.iter().enumerate() {
                assert!(group.is_zero(&group.combination(row, &generators)));
                assert!(row[i + 1..].iter().all(Zero::is_zero));
                assert!((0..i).all(|j| row[j] == row[j].mod_floor(&relations[j][j])));
            }
            for _ in 0..20 {
                let target = search.multiple(rng.gen_range(1..9), &group.draw(rng));
                let found = span.coordinates(&target).unwrap();
                let value = found.map(|x| *group.combination(&x, &generators).get::<Tuple>());
                assert_eq!(value.as_ref(), members.get(target.get::<Tuple>()));
            }
        }
    });
}

#[test]
fn logarithms_round_trip_in_large_groups() {
    on_groups(&LARGE, |group, search, rng| {
        let factored = group.factored();
        for count in [1, 4] {
            let generators: Vec<Member> = (0..count).map(|_| group.draw(rng)).collect();
            let x: Vec<BigInt> = (0..count).map(|_| rng.next_u64().into()).collect();
            let target = group.combination(&x, &generators);
            let span = Span::new(search, &factored, generators.clone()).unwrap();
            let found = span.coordinates(&target).unwrap().unwrap();
            assert_eq!(
                group.combination(&found, &generators).get::<Tuple>(),
                target.get::<Tuple>()
            );
            assert!(count > 1 || found[0] == &x[0] % span.order());
        }
    });
}

#[test]
fn searches_take_a_square_root_and_respect_the_memory_limit() {
    for (memory, expected, most) in
        [(1 << 30, Stage::GiantSteps, 3), (1 << 12, Stage::Kangaroos, 12)]
    {
        let seen = Arc::new(AtomicBool::new(false));
        let flag = seen.clone();
        let budget = Budget::default().with_memory_limit(memory).with_progress(move |progress| {
            assert!(progress.done <= progress.total);
            flag.fetch_or(progress.stage == expected, Relaxed);
        });
        let group = Product::new([1, 1, 1, 1_000_000_000_000_037], true);
        let candidates = interval(&group.order(), 3_000_000_000, 7_000_000_000);
        assert_eq!(group.search(&budget).group_order(candidates), Ok(group.order()));
        assert!(seen.load(Relaxed) && group.additions.load(Relaxed) < most * 100_000);
    }
}

#[test]
fn searches_are_refused_or_cancelled() {
    let (group, rng) =
        (Product::new([1, 1, 1, (1 << 61) - 1], true), &mut StdRng::seed_from_u64(1));
    let mut log = |budget: &Budget| {
        Span::new(group.search(budget), &group.factored(), vec![group.draw(rng)])?
            .coordinates(&group.draw(rng))
    };
    let refusal = log(&Budget::default().with_cost_limit(1 << 20));
    assert!(
        matches!(refusal, Err(Error::OutOfReach { cost, .. }) if (30..34).contains(&cost.bits()))
    );

    let flag = Arc::new(AtomicBool::new(false));
    let budget = Budget::default().with_memory_limit(0).with_cancel_flag(flag.clone());
    let budget = budget.with_progress(move |progress| flag.store(progress.done > 0, Relaxed));
    assert_eq!(log(&budget), Err(Error::Cancelled));
}

#[test]
fn integers_factor_into_primes() {
    let factors =
        |n: u128| Factored::new(&n.into(), &Budget::default()).map(|f| f.factors().to_vec());
    for n in (1..3000).chain(1_000_000..1_003_000) {
        let found = factors(n).unwrap();
        assert_eq!(found.iter().map(|&(p, e)| p.pow(e)).product::<u128>(), n);
        assert!(found.iter().all(|&(p, _)| (2..=p.isqrt()).all(|d| p % d != 0)));
    }
    let cases: [&[(u128, u32)]; 6] = [
        &[((1 << 107) - 1, 1), (41, 3)],
        &[((1 << 61) - 1, 2)],
        &[(1_000_000_009, 1), (1_000_000_007, 3)],
        &[(61, 12), (2, 24)],
        // The least strong pseudoprimes to the first 12 and the first 13 primes.
        &[(798_330_580_441, 1), (399_165_290_221, 1)],
        &[(2_575_672_364_521, 1), (1_287_836_182_261, 1)],
    ];
    for case in cases {
        assert_eq!(factors(case.iter().map(|&(p, e)| p.pow(e)).product()), Ok(case.to_vec()));
    }
    assert!(matches!(factors(u128::MAX), Err(Error::TooLarge { .. })));
}
