//! What a class addition may cost, in field operations and in allocations.

#[path = "../benches/common/mod.rs"]
mod common;

use cubicff::gf3::{Gf3, Gf3Poly, typenum::U5};
use cubicff::gfp::Gfp;
use cubicff::{Counting, Counts, Curve, DensePoly, PolyRing, count};

/// Large enough for every sum to be typical, and with dear inversions.
type Counted = DensePoly<Counting<Gfp<1_000_000_007>>>;

/// The inversions, and the products with the squarings.
fn cost((_, counts): (impl Sized, Counts)) -> (usize, usize) {
    (counts.inversions, counts.products + counts.squarings)
}

#[test]
fn genus_3_takes_one_inversion_and_90_or_109_products() {
    for equation in
        ["5y^3 + (x^2 + 2x + 3)y + 7x^4 + x^3 + 11", "y^3 = x^4 + x + 1", "y^3 + xy^2 + x^4 + 1"]
    {
        let classes = common::classes::<Counted>(&Curve::parse(equation).unwrap(), 21);
        assert_eq!(cost(count(|| &classes[0] + &classes[1])), (1, 90));
        assert_eq!(cost(count(|| classes[0].double())), (1, 109));

        let pairs: Vec<_> =
            classes.windows(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect();
        assert_eq!(cost(count(|| classes[0].jacobian().add_pairs(&pairs))), (1, 20 * 93 - 3));
    }
}

#[test]
fn higher_genera_take_at_most_30_g_squared_products() {
    for (genus, most_inversions) in [(4, 5), (10, 5), (30, 34)] {
        let classes = common::classes(&common::smooth::<Counted>(genus), 2);
        let (inversions, products) = cost(count(|| &classes[0] + &classes[1]));
        assert!(inversions <= most_inversions, "{inversions} inversions in genus {genus}");
        assert!(products <= 30 * genus * genus, "{products} products in genus {genus}");
    }
}

fn allocations<R: PolyRing>(genus: usize) -> u64 {
    let classes = common::classes(&common::smooth::<R>(genus), 500);
    let add_all =
        || classes.windows(2).for_each(|pair| drop((&pair[0] + &pair[1], pair[0].double())));
    allocation_counter::measure(add_all).count_total
}

#[test]
fn small_genera_do_not_allocate() {
    for genus in [3, 4, 10] {
        assert_eq!(allocations::<Gf3Poly>(genus), 0, "genus {genus} over GF(3)");
    }
    for genus in [3, 4] {
        assert_eq!(allocations::<DensePoly<Gf3<U5>, 40>>(genus), 0, "genus {genus} over GF(243)");
    }
}
