//! Table fields against the laws and against schoolbook arithmetic on coordinates.

use cubicff_table::{Error, Modulus, TableConfig, TableField, table_config};
use cubicff_traits::Field;
use cubicff_traits::laws::check_field;
use num_traits::{One, Zero};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

fn digits<F: Field>(x: F) -> Vec<u64> {
    x.coordinates().iter().map(|digit| digit.try_into().unwrap()).collect()
}

fn schoolbook_product(x: &[u64], y: &[u64], modulus: &Modulus) -> Vec<u64> {
    let p = modulus.characteristic();
    x.iter().rev().fold(vec![0; y.len()], |mut sum, digit| {
        sum.insert(0, 0);
        let carry = p - sum.pop().unwrap();
        let terms = sum.iter().zip(y).zip(modulus.coefficients());
        terms.map(|((s, y), m)| (s + digit * y + carry * m) % p).collect()
    })
}

/// A random element, with the ends of the range of logarithms overrepresented.
fn element<F: Field>(rng: &mut StdRng) -> F {
    let last = F::generator().inv().unwrap_or_else(F::one);
    let awkward = [F::zero(), F::zero(), F::one(), -F::one(), last];
    awkward.get(rng.gen_range(0..12)).copied().unwrap_or_else(|| F::random(rng))
}

fn check_scalars<C: TableConfig>(rng: &mut StdRng) {
    let modulus = TableField::<C>::modulus();
    let p = modulus.characteristic();
    for _ in 0..2000 {
        let [x, y] = [(); 2].map(|()| element::<TableField<C>>(rng));
        let sum: Vec<_> = digits(x).iter().zip(digits(y)).map(|(x, y)| (x + y) % p).collect();
        assert_eq!(digits(x + y), sum);
        assert_eq!(digits(x * y), schoolbook_product(&digits(x), &digits(y), modulus));
    }
}

/// The slice kernels, which are vector code where possible, against scalar loops.
fn check_slices<F: Field>(rng: &mut StdRng) {
    const LENGTHS: [usize; 17] = [0, 1, 5, 6, 12, 15, 16, 17, 31, 32, 33, 63, 64, 65, 96, 128, 200];
    for _ in 0..300 {
        let [target, left, right]: [Vec<F>; 3] = [(); 3].map(|()| {
            (0..LENGTHS[rng.gen_range(0..LENGTHS.len())]).map(|_| element(rng)).collect()
        });
        let factor = element::<F>(rng);
        let after = |kernel: &dyn Fn(&mut [F])| {
            let mut changed = target.clone();
            kernel(&mut changed);
            changed
        };
        let plus = |c: F| after(&|t| t.iter_mut().zip(&left).for_each(|(t, &s)| *t += c * s));
        assert_eq!(after(&|t| F::add_scaled(t, factor, &left)), plus(factor));
        assert_eq!(after(&|t| F::add_slice(t, &left)), plus(F::one()));
        assert_eq!(after(&|t| F::sub_slice(t, &left)), plus(-F::one()));
        let scaled = after(&|t| t.iter_mut().for_each(|t| *t *= factor));
        assert_eq!(after(&|t| F::scale_slice(t, factor)), scaled);
        let convolved = after(&|t| {
            for (i, &x) in left.iter().enumerate() {
                t.iter_mut().skip(i).zip(&right).for_each(|(t, &y)| *t += x * y);
            }
        });
        assert_eq!(after(&|t| F::convolve(t, &left, &right)), convolved);
    }
}

fn check<C: TableConfig>() {
    let rng = &mut StdRng::seed_from_u64(7);
    check_scalars::<C>(rng);
    check_slices::<TableField<C>>(rng);
}

/// Checks each field fixed at compile time and chosen at run time, whose layouts can differ.
/// The laws are slow to compile, so only some fields ask for them.
macro_rules! fields {
    ($($name:ident: $p:literal, $modulus:expr $(, $laws:ident)?;)*) => {$(
        #[test]
        fn $name() {
            table_config!(Fixed, characteristic = $p, modulus = $modulus);
            table_config!(Chosen);
            TableField::<Chosen>::configure(TableField::<Fixed>::modulus()).unwrap();
            check::<Fixed>();
            check::<Chosen>();
            $($laws::<TableField<Fixed>>().unwrap();)?
        }
    )*};
}

fields! {
    order_2: 2, [1, 1], check_field;
    order_3_with_root_zero: 3, [0, 1], check_field;
    order_4: 2, [1, 1, 1];
    order_9_not_primitive: 3, [1, 0, 1];
    order_25_not_monic: 5, [4, 0, 2], check_field;
    order_243: 3, [1, 2, 0, 0, 0, 1];
    order_256_not_primitive: 2, [1, 1, 0, 1, 1, 0, 0, 0, 1], check_field;
    order_257: 257, [5, 1];
    order_4096: 2, [1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1];
    order_4099: 4099, [1, 1];
    order_59049: 3, [2, 1, 0, 0, 2, 2, 2, 0, 0, 0, 1];
    order_63001: 251, [1, 0, 1];
    order_65521: 65521, [3, 1], check_field;
    order_65536: 2, [1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], check_field;
}

#[test]
fn irreducibles_are_as_many_as_gauss_says() {
    for (p, degree, expected) in [(2, 8, 30), (3, 6, 116), (5, 4, 150), (7, 2, 21)] {
        let monic = |tail: u64| (0..=degree).map(move |i| (tail / u64::pow(p, i)) % p);
        let candidates = (p.pow(degree)..2 * p.pow(degree)).map(|i| monic(i).collect::<Vec<_>>());
        assert_eq!(candidates.filter(|f| Modulus::new(p, f).is_ok()).count(), expected);
    }
}

#[test]
fn bad_moduli_are_refused() {
    for p in [0, 1, 4, 65_535] {
        assert_eq!(Modulus::new(p, &[1, 1]), Err(Error::NotPrime));
    }
    assert_eq!(Modulus::new(3, &[]), Err(Error::Constant));
    assert_eq!(Modulus::new(3, &[1, 3]), Err(Error::Constant));
    assert_eq!(Modulus::new(3, &[1, 0, 2, 0, 1]), Err(Error::Reducible));
    assert_eq!(Modulus::new(3, &[1; 12]), Err(Error::TooLarge));
    assert_eq!(Modulus::new(2, &[1; 100]), Err(Error::TooLarge));
    assert_eq!(Modulus::new(u64::MAX, &[1, 1]), Err(Error::TooLarge));
}

#[test]
fn a_field_is_chosen_once() {
    table_config!(Chosen, max_order = 9);
    table_config!(Fixed, characteristic = 3, modulus = [2, 2, 1]);
    let configure = |f: &[u64]| TableField::<Chosen>::configure(&Modulus::new(3, f).unwrap());
    assert_eq!(configure(&[1, 2, 0, 1]), Err(Error::TooLarge));
    assert_eq!(configure(&[1, 0, 1]), Ok(()));
    assert_eq!(configure(&[2, 0, 2]), Ok(()));
    assert_eq!(configure(&[2, 2, 1]), Err(Error::AlreadyConfigured));
    let other = TableField::<Chosen>::modulus();
    assert_eq!(TableField::<Fixed>::configure(other), Err(Error::AlreadyConfigured));
    check::<Chosen>();
}

#[test]
#[should_panic(expected = "must be configured")]
fn only_zero_exists_before_the_choice() {
    table_config!(Unset);
    let zero = TableField::<Unset>::zero();
    assert!((zero * zero - zero).is_zero());
    TableField::<Unset>::one();
}
