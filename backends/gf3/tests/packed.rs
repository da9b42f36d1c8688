//! Packed fields against polynomials stored one coefficient at a time.

use cubicff_gf3::typenum::*;
use cubicff_gf3::{
    Error, Gf3Poly, PackedConfig, PackedField, Trit, default_modulus, packed_config, with_field,
};
use cubicff_traits::{DensePoly, Field, PolyRing, RingVisitor, conway, poly};
use num_traits::{Inv, One};
use rand::SeedableRng;
use rand::rngs::StdRng;

type Plain = DensePoly<Trit>;

fn plain<F: Field>(x: F) -> Plain {
    Plain::from_coefficients(x.coordinates().iter().map(Trit::from_biguint))
}

fn from_digits(digits: &[u8]) -> Gf3Poly {
    Gf3Poly::from_coefficients(digits.iter().map(|&digit| Trit::from_u64(digit.into())))
}

fn check<C: PackedConfig>(rng: &mut StdRng) {
    let modulus = Plain::from_coefficients(PackedField::<C>::modulus().coefficients());
    let degree = PackedField::<C>::degree();
    // Constant coordinates fill the counters of the vector kernels to the brim.
    let ones = PackedField::<C>::from_coordinates(&vec![1u8.into(); degree]);
    let mut elements = vec![ones, -ones];
    elements.extend((0..2 + 200 / degree).map(|_| PackedField::<C>::random(rng)));
    let others: Vec<_> = elements.iter().copied().cycle().skip(1).take(elements.len()).collect();
    let mut dot = Plain::from_coefficients([]);
    for (&x, &y) in elements.iter().zip(&others) {
        let product = plain(x).times(&plain(y)).modulo(&modulus);
        assert_eq!(plain(x * y), product);
        assert_eq!(plain(x - y), plain(x) - plain(y));
        assert_eq!(x.frobenius(), x * x * x);
        assert_eq!(x.frobenius().inverse_frobenius(), x);
        assert_eq!(x.inv().map(plain), poly::inverse_mod(&plain(x), &modulus));
        dot += &product;
    }
    assert_eq!(plain(Field::dot(&elements, &others)), dot);
    assert_eq!(PackedField::dot(&[ones; 100], &[-ones; 100]), -ones.square());
}

fn check_dense_modulus<C: PackedConfig>(degree: usize) {
    let rng = &mut StdRng::seed_from_u64(degree as u64);
    let random = || Gf3Poly::random(degree, rng) - Gf3Poly::monomial(Trit::one(), degree);
    let modulus = std::iter::repeat_with(random).find(poly::is_irreducible).unwrap();
    PackedField::<C>::configure(&modulus).unwrap();
    check::<C>(rng);
}

macro_rules! dense_moduli {
    ($name:ident, $class:ty: $($degree:literal)*) => {
        #[test]
        fn $name() {
            $({
                packed_config!(Chosen, max_degree = $class);
                check_dense_modulus::<Chosen>($degree);
            })*
        }
    };
}

dense_moduli!(dense_in_one_word, U64: 1 2 8 9 13 15 16 17 24 25 31 32 33 63 64);
dense_moduli!(dense_in_two_words, U128: 13 65 128);
dense_moduli!(dense_in_many_words, U1024: 64 129 256 257 512 513);

#[test]
fn the_largest_degree() {
    packed_config!(Largest, max_degree = U1024);
    PackedField::<Largest>::configure(&default_modulus(1024).unwrap()).unwrap();
    check::<Largest>(&mut StdRng::seed_from_u64(0));
}

#[test]
fn moduli_fixed_at_compile_time() {
    packed_config!(Trinomial, degree = U97, modulus = [(-1, 97), (2, 12), (1, 0)]);
    #[rustfmt::skip]
    packed_config!(Cyclotomic, degree = U16, modulus = [
        (1, 0), (1, 1), (1, 2), (1, 3), (1, 4), (1, 5), (1, 6), (1, 7), (1, 8), (1, 9), (1, 10),
        (1, 11), (1, 12), (1, 13), (1, 14), (1, 15), (1, 16),
    ]);
    let rng = &mut StdRng::seed_from_u64(0);
    check::<Trinomial>(rng);
    check::<Cyclotomic>(rng);
    let other = default_modulus(97).unwrap();
    assert_eq!(PackedField::<Trinomial>::configure(&other), Err(Error::AlreadyConfigured));
}

#[test]
fn default_moduli_follow_the_rule() {
    assert_eq!(default_modulus(20), Ok(from_digits(conway(3, 20).unwrap())));
    for degree in [58, 64, 100] {
        assert_eq!(conway(3, degree), None);
        let candidate = |tail: u64| {
            let digits = (0..12).map(|place| Trit::from_u64(tail / 3u64.pow(place)));
            Plain::from_coefficients(digits) + Plain::monomial(Trit::one(), degree)
        };
        let first = (0..).map(candidate).find(poly::is_irreducible).unwrap();
        assert!(default_modulus(degree).unwrap().coefficients().eq(first.coefficients()));
    }
}

/// Tells whether the generator is a root of the polynomial, and the degree of the field.
struct IsRoot<'a>(&'a Gf3Poly);

impl RingVisitor for IsRoot<'_> {
    type Output = (bool, usize);

    fn visit<R: PolyRing>(self) -> (bool, usize) {
        let lift = |c: Trit| R::Field::from_coordinates(&c.coordinates());
        let f = R::from_coefficients(self.0.coefficients().map(lift));
        (poly::evaluate(&f, R::Field::generator()) == num_traits::zero(), R::Field::degree())
    }
}

#[test]
fn fields_chosen_at_run_time() {
    let (x, square) = (Gf3Poly::x(), from_digits(&[1, 2, 1]));
    let choose = |degree, modulus| with_field(degree, modulus, IsRoot(&x));
    assert!(matches!(choose(0, None), Err(Error::DegreeOutOfRange { degree: 0, .. })));
    assert!(matches!(choose(usize::MAX, None), Err(Error::DegreeOutOfRange { max: 1024, .. })));
    assert!(matches!(choose(3, Some(&square)), Err(Error::WrongDegree { expected: 3, .. })));
    assert_eq!(choose(2, Some(&square)), Err(Error::Reducible));
    assert_eq!(choose(1, Some(&x)), Ok((true, 1)));
    for degree in [1, 11, 11, 128, 129, 257] {
        let modulus = default_modulus(degree).unwrap();
        assert_eq!(with_field(degree, None, IsRoot(&modulus)), Ok((true, degree)));
    }
    assert_eq!(choose(5, None), Err(Error::AlreadyConfigured));
    assert_eq!(choose(12, None), Err(Error::AlreadyConfigured));
}

#[test]
#[should_panic(expected = "must be configured")]
fn no_product_before_the_choice() {
    packed_config!(Unset, max_degree = U64);
    PackedField::<Unset>::one().square();
}
