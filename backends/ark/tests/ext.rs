//! Extensions, as arkworks fields and through the adapter.

use std::collections::BTreeSet;

use ark_bn254::{Fq, Fq2};
use ark_ff::{Field as ArkField, UniformRand, Zero, batch_inversion};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Flags};
use cubicff_ark::{Ark, DEGREES, Error, Ext, F3, F3n, built_in_modulus, ext_config, with_field};
use cubicff_traits::{Field, PolyRing, RingVisitor, conway, laws, poly};
use rand::SeedableRng;
use rand::rngs::StdRng;

ext_config!(Gaussian, base = Fq, modulus = [1, 0, 1]);

/// Checks the laws, and that the generator is a root of the Conway polynomial.
struct Laws;

impl RingVisitor for Laws {
    type Output = usize;

    fn visit<R: PolyRing>(self) -> usize {
        laws::check_field::<R::Field>().unwrap();
        laws::check_poly_ring::<R>().unwrap();
        let terms = conway(3, R::Field::degree()).unwrap().iter();
        let modulus = R::from_coefficients(terms.map(|&c| Field::from_u64(c.into())));
        assert!(poly::evaluate(&modulus, Field::generator()).is_zero());
        R::Field::degree()
    }
}

#[test]
fn ready_made_fields_obey_the_laws() {
    for &n in DEGREES {
        assert_eq!(with_field(3, n, None, Laws), Ok(n));
    }
    assert_eq!(size_of::<Ark<F3n<97>>>(), 97);
}

#[test]
fn other_sizes_and_moduli_are_refused() {
    assert_eq!(with_field(3, 2, Some(&[1, 4, 2, 3]), Laws), Ok(2));
    for other in [&[1, 0, 1][..], &[2, 2], &[], &[2, 2, 1, 1], &[0, 0, 0]] {
        assert_eq!(with_field(3, 2, Some(other), Laws), Err(Error::OtherModulus(2)));
    }
    assert_eq!(with_field(5, 2, None, Laws), Err(Error::NotBuiltIn { p: 5, n: 2 }));
    assert!(built_in_modulus(3, 4).unwrap_err().to_string().contains("1, 2, 3, 5, 10, 97"));
}

#[test]
fn long_ternary_products_suit_any_modulus() {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    struct Shifted;
    // Putting x + 1 for x makes a modulus dense.
    fn shifted(n: usize) -> Vec<F3> {
        type R = cubicff_traits::DensePoly<Ark<F3>>;
        let line = R::x() + R::constant(Field::from_u64(1));
        let horner = |sum: R, &c: &u8| sum.times(&line) + R::constant(F3::new(c).into());
        let f = conway(3, n).unwrap().iter().rev().fold(R::zero(), horner);
        f.coefficients().map(Ark::into_inner).collect()
    }
    ext_config!(@implement Shifted, 32, F3, { shifted(32) });
    ext_config!(@implement Shifted, 131, F3, { shifted(131) });
    laws::check_field::<Ark<Ext<Shifted, 32>>>().unwrap();
    let all_twos = Ext::<Shifted, 131>::new([F3::new(2); 131]);
    assert_eq!(all_twos.square() * all_twos, all_twos.frobenius_map(1));
    assert_eq!(all_twos.pow(Ark::<Ext<Shifted, 131>>::order().to_u64_digits()), all_twos);
}

#[test]
fn bad_moduli_are_refused_before_any_product() {
    ext_config!(Cube, base = F3, modulus = [-1, 0, 0, 1]);
    ext_config!(TwoQuadratics, base = F3, modulus = [1, 0, 0, 0, 1]);
    ext_config!(Short, base = F3, modulus = [1, 1, 3]);
    assert_eq!(Ext::<Cube, 3>::check(), Err(Error::Reducible));
    assert_eq!(Ext::<TwoQuadratics, 4>::check(), Err(Error::Reducible));
    assert_eq!(Ext::<Short, 2>::check(), Err(Error::WrongDegree(2)));
    let panic = std::panic::catch_unwind(|| Ext::<Cube, 3>::ONE.square()).unwrap_err();
    assert_eq!(panic.downcast_ref(), Some(&Error::Reducible.to_string()));
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Sign(bool);

impl Flags for Sign {
    const BIT_SIZE: usize = 1;

    fn u8_bitmask(&self) -> u8 {
        u8::from(self.0) << 7
    }

    fn from_u8(byte: u8) -> Option<Self> {
        Some(Self(byte >> 7 == 1))
    }
}

fn bytes(x: impl CanonicalSerialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    x.serialize_compressed(&mut bytes).unwrap();
    assert_eq!(bytes.len(), x.compressed_size());
    bytes
}

/// Checks arkworks' own interface on random elements, and returns how many distinct ones it saw.
fn check_interface<F: ArkField>(samples: usize) -> usize {
    let rng = &mut StdRng::seed_from_u64(4);
    let elements: BTreeSet<F> = (0..samples).map(|_| F::rand(rng)).collect();
    let half = (Ark::<F>::order() >> 1_u8).to_u64_digits();
    for &x in &elements {
        let euler = x.pow(&half);
        assert_eq!((x.legendre().is_qr(), x.legendre().is_zero()), (euler.is_one(), x.is_zero()));
        assert_eq!(x.sqrt().map(|root| root.square()), (euler != F::NEG_ONE).then_some(x));
        assert!([Some(x), Some(-x)].contains(&x.square().sqrt()));
        let twice = x.pow(F::characteristic()).pow(F::characteristic());
        assert_eq!(x.frobenius_map(F::extension_degree() as usize + 2), twice);

        let plain = bytes(x);
        assert_eq!(F::deserialize_compressed(&plain[..]).unwrap(), x);
        assert_eq!(F::from_random_bytes(&plain), Some(x));
        assert!(F::deserialize_compressed(&plain[1..]).is_err());
        let mut flagged = Vec::new();
        x.serialize_with_flags(&mut flagged, Sign(true)).unwrap();
        assert_eq!(flagged.len(), x.serialized_size_with_flags::<Sign>());
        assert_eq!(F::deserialize_with_flags(&flagged[..]).unwrap(), (x, Sign(true)));
    }
    let units: Vec<F> = elements.iter().copied().filter(|x| !x.is_zero()).collect();
    let mut inverses = units.clone();
    batch_inversion(&mut inverses);
    assert_eq!(inverses.iter().product::<F>(), F::ONE / units.into_iter().product::<F>());
    elements.len()
}

#[test]
fn extensions_are_arkworks_fields() {
    assert_eq!(check_interface::<F3n<1>>(100), 3);
    assert_eq!(check_interface::<F3n<2>>(300), 9);
    assert_eq!(check_interface::<F3n<3>>(1000), 27);
    assert_eq!(check_interface::<F3n<97>>(8), 8);
    assert_eq!(check_interface::<Ext<Gaussian, 2>>(20), 20);
    check_interface::<F3n<10>>(100);
    assert!(F3n::<2>::deserialize_compressed(&[0, 3][..]).is_err());
    assert_eq!(F3n::<3>::new([1, 1, 2].map(F3::new)).to_string(), "2*a^2 + a + 1");
    assert_eq!((F3n::<3>::from(-7) + F3n::from(1_u8)).to_string(), "0");
}

#[test]
fn a_quadratic_extension_matches_that_of_arkworks() {
    let rng = &mut StdRng::seed_from_u64(2);
    let ours = |x: Fq2| Ext::<Gaussian, 2>::new([x.c0, x.c1]);
    for _ in 0..50 {
        let (x, y) = (Fq2::rand(rng), Fq2::rand(rng));
        assert_eq!([ours(x) * ours(y), ours(x) / ours(y)], [ours(x * y), ours(x / y)]);
        assert_eq!((ours(x).cmp(&ours(y)), bytes(ours(x))), (x.cmp(&y), bytes(x)));
    }
}
