//! Sections 2 to 5 of the paper: the standard model and the invariants that it shows.

use num_bigint::BigUint;
use num_traits::One;

use crate::order::{ReducedForm, cubic, general};
use crate::ring::CubicForm;
use crate::{Error, Field, PolyRing, Result, Splitting, poly};

/// The standard model z³ − Az + B of a cubic in characteristic 3 (Definition 2.1), with the data of
/// its integral basis 1, ρ = z − i, ω = (z² + iz + i² − A)/I (section 3).
///
/// A curve that is already standard keeps its equation, and then z = y.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StandardForm<R: PolyRing> {
    pub(super) a: R,
    pub(super) b: R,
    /// I.
    pub(super) index: R,
    /// i.
    pub(super) shift: R,
    /// E = A/I.
    pub(super) e: R,
    /// F = (i³ − iA + B)/I².
    pub(super) f: R,
    substitution: [[R; 2]; 2],
}

/// The paper's classification of a finite place P by the discriminant Δ = A³/I².
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum PlaceType {
    /// Unramified: P does not divide A.
    I,
    /// Totally ramified, and prime to the index.
    II,
    /// Totally ramified, and a divisor of the index.
    III,
    /// 𝔭𝔮²: P divides the index, and A exactly once.
    IV,
}

impl<R: PolyRing> StandardForm<R> {
    /// The standard model of the cubic in y with these coefficients, constant term first.
    ///
    /// # Errors
    ///
    /// [`Error::WrongCharacteristic`], and otherwise as [`Curve::new`](crate::Curve::new).
    pub fn new(coefficients: &[R]) -> Result<Self> {
        if R::Field::characteristic() != BigUint::from(3_u8) {
            return Err(Error::WrongCharacteristic);
        }
        let [w, v, u, s] = cubic(coefficients)?;
        let cubic = CubicForm::new([s, u, v, w]);
        general::check_separable(&cubic)?;
        let mut model = Model::without_square_term(&cubic);
        model.remove_singularities();
        model.reduce_degree();

        let Model { a, b, substitution } = model;
        let index = poly::radical(&singular_locus(&a, &b));
        let shift = cube_root(&-b.clone(), &index);
        let (e, f) = (a.quotient(&index), translate(&a, &b, &shift).quotient(&index.square()));
        let standard = Self { a, b, index, shift, e, f, substitution: lowest_terms(substitution) };
        ReducedForm::new(&standard.form())?;
        Ok(standard)
    }

    /// A.
    pub fn a(&self) -> &R {
        &self.a
    }

    /// B.
    pub fn b(&self) -> &R {
        &self.b
    }

    /// The index I of z, monic and square-free (Proposition 3.1).
    pub fn index(&self) -> &R {
        &self.index
    }

    /// The i in ρ = z − i, of degree less than that of I.
    pub fn shift(&self) -> &R {
        &self.shift
    }

    /// The change of variable: `[[k, l], [m, n]]` stands for z = (ky + l)/(my + n).
    pub fn substitution(&self) -> &[[R; 2]; 2] {
        &self.substitution
    }

    /// Proposition 2.2: whether this model has an affine singular point.
    pub fn is_singular(&self) -> bool {
        !self.index.is_one()
    }

    /// Theorem 2.3: the field is an Artin-Schreier extension exactly when A is a square.
    pub fn is_artin_schreier(&self) -> bool {
        poly::is_square(&self.a)
    }

    /// Theorem 4.2.
    pub fn splitting_at_infinity(&self) -> Splitting {
        let degree = self.a.size() - 1;
        if is_wild(&self.a, &self.b) {
            Splitting::TotallyRamified
        } else if degree % 2 == 1 {
            Splitting::PartiallyRamified
        } else {
            let (constant, one) = (self.b.coefficient(3 * degree / 2), R::Field::one());
            let mut leading = R::from_coefficients([constant, -self.a.leading()]);
            leading.add_term(one, 3);
            Splitting::unramified(poly::roots(&leading).len())
        }
    }

    /// Theorems 5.2 and 5.3.
    pub fn genus(&self) -> usize {
        let [a, b, index] = [&self.a, &self.b, &self.index].map(|f| f.size() - 1);
        if is_wild(&self.a, &self.b) { b - index - 1 } else { (3 * a + a % 2 - 2 * index - 4) / 2 }
    }

    pub(crate) fn place_type(&self, prime: &R) -> PlaceType {
        match (prime.divides(&self.index), prime.divides(&self.e)) {
            (false, false) => PlaceType::I,
            (false, true) => PlaceType::II,
            (true, true) => PlaceType::III,
            (true, false) => PlaceType::IV,
        }
    }

    /// The table ρ² = Iω + A, ω² = −Eω − Fρ, ρω = −FI.
    pub(super) fn form(&self) -> CubicForm<R> {
        CubicForm::new([-self.index.clone(), R::zero(), self.e.clone(), -self.f.clone()])
    }
}

/// z³ − Az + B on its way to standard form.
struct Model<R> {
    a: R,
    b: R,
    substitution: [[R; 2]; 2],
}

impl<R: PolyRing> Model<R> {
    /// The start of section 2, with N and A corrected.
    fn without_square_term(cubic: &CubicForm<R>) -> Self {
        let CubicForm { a: s, b: u, c: v, d: w } = cubic;
        if u.is_zero() {
            let substitution = [[s.clone(), R::zero()], [R::zero(), R::one()]];
            return Self { a: -s.times(v), b: s.square().times(w), substitution };
        }
        // N = S·V³ − U²·V² + U³·W is minus the discriminant.
        let n = -cubic.discriminant();
        let (a, b) = (-n.times(&u.square()), n.square().times(s));
        Self { a, b, substitution: [[R::zero(), n], [u.clone(), -v.clone()]] }
    }

    /// Replaces z by (z − i)/Q: equation (2.1).
    fn substitute(&mut self, i: &R, q: &R) {
        self.b = translate(&self.a, &self.b, i).quotient(&poly::power(q, 3));
        self.a = self.a.quotient(&q.square());
        let [top, bottom] = &mut self.substitution;
        for (upper, lower) in top.iter_mut().zip(bottom) {
            *upper -= &i.times(lower);
            *lower = lower.times(q);
        }
    }

    /// Removes every Q with Q² | A and Q³ | i³ − iA + B, at all primes at once, without factoring.
    fn remove_singularities(&mut self) {
        let mut candidates = poly::radical(&self.a);
        loop {
            candidates = dividing_to_power(&candidates, &self.a, 2);
            let i = cube_root(&-self.b.clone(), &candidates);
            candidates = dividing_to_power(&candidates, &translate(&self.a, &self.b, &i), 3);
            if candidates.is_one() {
                return;
            }
            self.substitute(&i.modulo(&candidates), &candidates);
        }
    }

    /// Lowers the degree of B until (2.2) or (2.3) holds.
    fn reduce_degree(&mut self) {
        let (mut b, mut i) = (self.b.clone(), R::zero());
        while is_wild(&self.a, &b) && b.size() % 3 == 1 {
            let (leading, power) = (b.leading(), b.size() / 3);
            let root = -leading.inverse_frobenius();
            i.add_term(root, power);
            b.add_term(-leading, 3 * power);
            b.add_multiple(-root, power, &self.a);
        }
        self.substitute(&i, &R::one());
    }
}

/// Whether 2·deg B > 3·deg A.
fn is_wild<R: PolyRing>(a: &R, b: &R) -> bool {
    b.degree().map(|degree| 2 * degree) > a.degree().map(|degree| 3 * degree)
}

/// i³ − iA + B, the constant term after z becomes z − i.
fn translate<R: PolyRing>(a: &R, b: &R, i: &R) -> R {
    (i.square() - a).times(i) + b
}

/// Proposition 2.2: gcd(A, A′³B + B′³), whose primes are those of the index.
fn singular_locus<R: PolyRing>(a: &R, b: &R) -> R {
    let cubed_slope = |f: &R| poly::power(&poly::derivative(f).modulo(a), 3).modulo(a);
    a.gcd(&(cubed_slope(a).times(&b.modulo(a)) + cubed_slope(b)))
}

/// The cube root modulo a square-free polynomial.
pub(super) fn cube_root<R: PolyRing>(f: &R, square_free: &R) -> R {
    poly::inverse_frobenius_mod(f, square_free).unwrap_or_else(R::zero)
}

/// The product of those primes of the square-free `primes` whose given power divides `f`.
fn dividing_to_power<R: PolyRing>(primes: &R, f: &R, power: usize) -> R {
    let step = |(primes, f): (R, R), _| {
        let primes = primes.gcd(&f);
        let rest = f.quotient(&primes);
        (primes, rest)
    };
    (0..power).fold((primes.clone(), f.clone()), step).0
}

fn lowest_terms<R: PolyRing>(matrix: [[R; 2]; 2]) -> [[R; 2]; 2] {
    let content = crate::ring::vector::content(&R::zero(), matrix.as_flattened());
    matrix.map(|row| row.map(|entry| entry.quotient(&content)))
}
