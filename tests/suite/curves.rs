//! Orders, their invariants and their elements.

use cubicff::num_traits::Zero;
use cubicff::order::{CubicForm, GeneralOrder, Vector};
use cubicff::rand::Rng;
use cubicff::{CubicOrder, Curve, Error, Field, PolyRing, Splitting, poly};

use crate::support::{self, disguised, element, integers, nonzero, on_curves, property};

pub fn invariants_do_not_depend_on_the_model<R: PolyRing>() {
    on_curves::<R>(10, 6, |curve, rng| {
        let equation = disguised(curve.equation(), rng);
        let general = Curve::from_order(GeneralOrder::new(&equation).unwrap()).unwrap();
        let prime = support::prime(rng.gen_range(1..=3), rng);
        for other in [Curve::new(&equation).unwrap(), general] {
            assert_eq!(other.genus(), curve.genus());
            assert_eq!(other.discriminant(), curve.discriminant());
            assert_eq!(other.splitting_at_infinity(), curve.splitting_at_infinity());
            assert_eq!(other.splitting(&prime), curve.splitting(&prime));
            assert_eq!(other.is_galois(), curve.is_galois());
        }
    });
}

pub fn the_index_accounts_for_the_discriminant<R: PolyRing>() {
    on_curves::<R>(8, 5, |curve, _| {
        let [w, v, u, s] = curve.equation().clone();
        let content = s.gcd(&u).gcd(&v).gcd(&w);
        let form = CubicForm::new([s, u, v, w].map(|coefficient| coefficient.quotient(&content)));
        assert_eq!(
            form.discriminant().monic(),
            curve.index().square().times(&curve.discriminant())
        );
    });
}

pub fn the_standard_form_gives_the_invariants<R: PolyRing>() {
    let in_characteristic_3 = R::Field::from_u64(3).is_zero();
    on_curves::<R>(12, 6, |curve, _| {
        assert_eq!(curve.standard_form().is_some(), in_characteristic_3);
        let Some(standard) = curve.standard_form() else { return };
        assert_eq!(standard.genus(), curve.genus());
        assert_eq!(standard.splitting_at_infinity(), curve.splitting_at_infinity());
        assert_eq!(standard.is_artin_schreier(), curve.is_galois());
        assert!(standard.shift().degree() < standard.index().degree());

        let [[k, l], [m, n]] = standard.substitution().clone();
        let z = (curve.element(&[l, k]) / curve.element(&[n, m])).unwrap();
        let (a, b) = (standard.a().clone(), standard.b().clone());
        let value = (&z * &z - curve.polynomial(a.clone())) * &z + curve.polynomial(b.clone());
        assert!(value.unwrap().is_zero());

        let again = Curve::new(&[b, -a, R::zero(), R::one()]).unwrap();
        let identity = [[R::one(), R::zero()], [R::zero(), R::one()]];
        assert_eq!(again.standard_form().unwrap().substitution(), &identity);
        assert_eq!(&again.index(), standard.index());
    });
}

pub fn galois_curves_have_no_partial_splitting<R: PolyRing>() {
    property(12, |rng| {
        // Shanks's simplest cubics are cyclic in every characteristic.
        let t = R::random(3, rng).shifted_up(1) + R::monomial(nonzero::<R>(1, rng).leading(), 4);
        let shanks = [-R::one(), -(t.clone() + integers::<R>(&[3])), -t, R::one()];
        assert!(Curve::new(&disguised(&shanks, rng)).unwrap().is_galois());
    });
    on_curves::<R>(8, 3, |curve, rng| {
        let partial = |_| {
            let splitting = curve.splitting(&support::prime(rng.gen_range(1..=8), rng)).unwrap();
            matches!(splitting, Splitting::PartiallySplit | Splitting::PartiallyRamified)
        };
        assert_eq!(curve.is_galois(), !(0..100).any(partial));
    });
}

pub fn bad_equations_are_named<R: PolyRing>() {
    let refusal = |equation: &[R]| Curve::new(equation).unwrap_err();
    assert_eq!(refusal(&[]), Error::NotCubic { degree: 0 });
    assert_eq!(refusal(&[R::x(), R::zero(), R::one(), R::zero()]), Error::NotCubic { degree: 2 });
    assert_eq!(refusal(&vec![R::x(); 5]), Error::NotCubic { degree: 4 });
    property(150, |rng| {
        let [l0, q0, q1] = [(); 3].map(|()| R::random(rng.gen_range(0..4), rng));
        let [l1, q2] = [(); 2].map(|()| nonzero::<R>(rng.gen_range(1..3), rng));
        let middle = [l0.times(&q1) + l1.times(&q0), l0.times(&q2) + l1.times(&q1)];
        let [v, u] = middle;
        assert_eq!(refusal(&[l0.times(&q0), v, u, l1.times(&q2)]), Error::Reducible);

        let cubic: R = support::prime(3, rng);
        let constant = std::array::from_fn(|j| R::constant(cubic.coefficient(j)));
        assert_eq!(refusal(&disguised(&constant, rng)), Error::ConstantExtension);

        if R::Field::from_u64(3).is_zero() {
            let pure = [R::x(), R::zero(), R::zero(), R::one()];
            assert_eq!(refusal(&disguised(&pure, rng)), Error::Inseparable);
            let cube = [poly::power(&l0, 3), R::zero(), R::zero(), poly::power(&l1, 3)];
            assert_eq!(refusal(&cube), Error::Reducible);
        }
    });
}

/// The order GF(q)\[x\]\[y\] of a monic cubic, offered as if it were maximal.
#[derive(Debug)]
struct EquationOrder<R: PolyRing> {
    equation: [R; 4],
    form: CubicForm<R>,
    generator: Vector<R>,
}

impl<R: PolyRing> CubicOrder for EquationOrder<R> {
    type Ring = R;

    fn equation(&self) -> &[R; 4] {
        &self.equation
    }

    fn form(&self) -> &CubicForm<R> {
        &self.form
    }

    fn generator(&self) -> (Vector<R>, R) {
        (self.generator.clone(), R::one())
    }
}

pub fn outside_orders_are_checked<R: PolyRing>() {
    let curve = |v: &[i64], w: &[i64], shift: i64| {
        let (v, w): (R, R) = (integers(v), integers(w));
        let form = CubicForm::new([R::one(), R::zero(), v.clone(), w.clone()]);
        let generator = [integers(&[0, shift]), -R::one(), R::zero()];
        Curve::from_order(EquationOrder { equation: [w, v, R::zero(), R::one()], form, generator })
    };
    assert_eq!(curve(&[1], &[0, 1], 0).unwrap().genus(), 0);
    assert!(matches!(curve(&[1], &[0, 1], 1), Err(Error::InvalidOrder(_))));
    assert!(matches!(curve(&[0, 1], &[0, 0, 1], 0), Err(Error::InvalidOrder(_))));
}

pub fn elements_form_a_field<R: PolyRing>() {
    on_curves::<R>(6, 4, |curve, rng| {
        let [f, g, h] = [(); 3].map(|()| element(curve, rng));
        assert!(curve.element(curve.equation()).is_zero());
        assert_eq!(&f * &g * &h, &h * &g * &f);
        assert_eq!((&f + &g) * &h, &f * &h + (&g * &h).unwrap());
        assert_eq!(&f * &g / &g, Ok(f.clone()));
        assert_eq!(f.pow(-2).unwrap() * &f * &f, Ok(curve.polynomial(R::one())));
        assert_eq!(&f / curve.polynomial(R::zero()), Err(Error::DivisionByZero));
        assert_eq!(support::transport(&f, curve), f);

        // Cayley-Hamilton: the middle coefficient is N(f)·Tr(1/f).
        let scalar =
            |(top, bottom): (R, R)| (curve.polynomial(top) / curve.polynomial(bottom)).unwrap();
        let middle = (scalar(f.norm()) * scalar(f.inverse().unwrap().trace())).unwrap();
        assert_eq!(((&f - scalar(f.trace())) * &f + middle) * &f, Ok(scalar(f.norm())));
    });
}

pub fn objects_cross_threads<R: PolyRing>() {
    property(1, |rng| {
        let class = support::curve::<R>(Splitting::Inert, 2, rng).jacobian().random(rng);
        let (shared, moved) = (&class.divisor(), class.clone());
        let both = || (shared.ideal().clone(), moved);
        let (ideal, returned) = std::thread::scope(|scope| scope.spawn(both).join().unwrap());
        assert_eq!((ideal, returned), (class.ideal(), class));
    });
}

pub fn curves_do_not_mix<R: PolyRing>() {
    property(3, |rng| {
        let [one, other] = [1, 2].map(|genus| support::curve::<R>(Splitting::Split, genus, rng));
        let refused = Some(Error::DifferentCurves);
        assert_eq!((one.y() + other.y()).err(), refused);
        assert_eq!(one.ideal(&[other.y()]).err(), refused);
        assert_eq!((one.unit_ideal() * other.unit_ideal()).err(), refused);
        assert_eq!(one.y().valuation(&other.infinite_places()[0]).err(), refused);
        assert_eq!((one.zero_divisor() - other.zero_divisor()).err(), refused);
        assert_eq!(one.jacobian().class(&other.unit_ideal()).err(), refused);
        assert_eq!((one.jacobian().zero() + other.jacobian().zero()).err(), refused);

        let twin = Curve::new(one.equation()).unwrap();
        let class = one.jacobian().random(rng);
        assert_eq!(&class + twin.jacobian().zero(), Ok(class));
    });
}
