//! Straight-line arithmetic on the curves y³ + r·y² + p·y + q of genus 3, where r, p and q have
//! degree at most 1, at most 2 and exactly 4 in x.
//!
//! `docs/genus-3.md` derives the formulas, in the same letters.

use core::array;

use crate::divisor::Module;
use crate::order::ReducedForm;
use crate::{Field, PolyRing};

/// A class of degree 3, as the action of y on a basis e₁, e₂, e₃ of a module in that class:
///
/// ```text
/// y·e₁ = a·e₁ + (x + b)·e₂ + c·e₃
/// y·e₂ = d·e₁ + e·e₂ + (x + f)·e₃
/// ```
///
/// The curve determines y·e₃, and the class determines the six numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pencil<F> {
    a: F,
    b: F,
    c: F,
    d: F,
    e: F,
    f: F,
}

/// The coefficients of the curve that the formulas use.
#[derive(Clone, Debug)]
pub(super) struct Quartic<F> {
    /// Minus the leading coefficient of q.
    k: F,
    q3: F,
    q2: F,
    p2: F,
    p1: F,
    r1: F,
    r0: F,
}

/// A sum that waits for the inverse of its determinant, which a batch can share.
pub(super) struct PendingSum<F> {
    pub(super) determinant: F,
    /// The determinant times the matrix X, row by row, without the last entry.
    scaled: [F; 8],
    trace: F,
    /// The first operand, in the coordinate u = x + `origin`.
    left: Pencil<F>,
    origin: F,
}

/// The quotient of the order by a class's ideal, with the basis 1, u = x + f, v = y − a:
/// u² = cε − βu − cv, uv = −cd and v² = dβ + du + εv.
struct Algebra<F> {
    beta: F,
    epsilon: F,
    c_epsilon: F,
    cd: F,
    d_beta: F,
}

impl<F: Field> Quartic<F> {
    /// The curve's coefficients with y = ρ, if it has this shape.
    pub(super) fn new<R: PolyRing<Field = F>>(reduced: &ReducedForm<R>) -> Option<Self> {
        let form = &reduced.form;
        let (p, minus_q) = (form.a.times(&form.c), form.a.square().times(&form.d));
        reduced.is_quartic().then(|| Self {
            k: minus_q.coefficient(4),
            q3: -minus_q.coefficient(3),
            q2: -minus_q.coefficient(2),
            p2: p.coefficient(2),
            p1: p.coefficient(1),
            r1: -form.b.coefficient(1),
            r0: -form.b.coefficient(0),
        })
    }

    /// Everything before the inversion. The determinant is zero if the sum is not typical.
    #[inline]
    pub(super) fn start(&self, left: &Pencil<F>, right: &Pencil<F>) -> PendingSum<F> {
        let (beta, epsilon) = (right.b - right.f, right.e - right.a);
        let (c_epsilon, cd, d_beta) = (right.c * epsilon, right.c * right.d, right.d * beta);
        let algebra = Algebra { beta, epsilon, c_epsilon, cd, d_beta };
        let [p, q, r] = match left == right {
            true => self.tangent_images(left, &algebra),
            false => chord_images(left, right, &algebra),
        };
        // X = P·T/P, where the rows of P are the images and T multiplies by u.
        let times_u = |[p0, p1, p2]: [F; 3]| {
            [F::dot(&[p1, p2], &[c_epsilon, -cd]), p0 - beta * p1, -(right.c * p1)]
        };
        let (rows, columns) = ([p, q, r].map(times_u), [cross(q, r), cross(r, p), cross(p, q)]);
        PendingSum {
            determinant: F::dot(&p, &columns[0]),
            scaled: array::from_fn(|i| F::dot(&rows[i / 3], &columns[i % 3])),
            trace: -beta,
            left: Pencil { b: left.b - right.f, f: left.f - right.f, ..*left },
            origin: right.f,
        }
    }

    /// Conjugates the first operand by u − X.
    #[inline]
    pub(super) fn finish(&self, pending: &PendingSum<F>, inverse: F) -> Pencil<F> {
        let [x11, x12, x13, x21, x22, x23, x31, x32] = pending.scaled.map(|entry| entry * inverse);
        let x33 = pending.trace - x11 - x22;
        let (Pencil { a, b, c, d, e, f }, origin) = (pending.left, pending.origin);
        let twice = origin + origin;
        let g = self.k * (x11 - b - f - twice - twice) - self.q3;
        let h = self.k * (x12 - c) - self.p2;
        let (s, t) = (-(self.k * x13), -(self.k * x23));
        let constants = Pencil {
            a: a + x21 - x13 * g,
            b: b + x22 - x11 - x13 * h,
            c: c + x23 - x12 + x13 * (s + self.r1),
            d: d + x31 - x23 * g,
            e: e + x32 - x21 - x23 * h,
            f: f + x33 - x22 + x23 * (s + self.r1),
        };
        let sum = constants.normalised(s, t);
        Pencil { b: sum.b + origin, f: sum.f + origin, ..sum }
    }

    /// The dual module, on which y acts by the transpose.
    pub(super) fn negate(&self, pencil: &Pencil<F>) -> Pencil<F> {
        let (Pencil { a, b, c, e, f, .. }, [_, h1, h0]) = (*pencil, self.third_row(pencil));
        Pencil { a: -(a + e + self.r0), b: f, c, d: h0, e, f: b }.normalised(-self.r1, h1)
    }

    /// g₁, h₁ and h₀ in y·e₃ = (kx² + g₁x + g₀)·e₁ + (h₁x + h₀)·e₂ − (r + a + e)·e₃.
    #[inline]
    fn third_row(&self, &Pencil { a, b, c, d, e, f }: &Pencil<F>) -> [F; 3] {
        let (g1, h1) = (-(self.q3 + self.k * (b + f)), -(self.p2 + self.k * c));
        [g1, h1, -(self.p1 + d + F::dot(&[c, f, a + e], &[g1, h1, self.r1]))]
    }

    /// The images of the basis under a map from the ideal to its algebra that kills its square.
    #[inline]
    fn tangent_images(&self, pencil: &Pencil<F>, algebra: &Algebra<F>) -> [[F; 3]; 3] {
        let Pencil { a, b, c, d, e, f } = *pencil;
        let Algebra { beta, epsilon, c_epsilon, cd, d_beta } = *algebra;
        // The third row reduces to m₀ + m₁u + m₂v and n₀ + h₁u, and y + r + a + e to z + r₁u + v.
        let ([g1, h1, h0], r1) = (self.third_row(pencil), self.r1);
        let (m1, m2) = (g1 + g1 + self.q3, h1 + self.p2);
        let m0_without_r =
            F::dot(&[h1, g1, m2, self.k * f], &[a, -(b + f + f), -(e + epsilon), -beta]) - self.q2;
        let (m0, n0) = (m0_without_r - r1 * d, h0 - f * h1);
        let (z, c_m1) = (a + a + e + self.r0 - r1 * f, c * m1);
        [
            [F::dot(&[beta, c], &[z, n0 + r1 * epsilon]) - cd, z + c * h1, beta - r1 * c],
            [d_beta - c * m0_without_r, d - c_m1, epsilon + z - c * m2],
            [F::dot(&[m1, m2 + h1, m0], &[c_epsilon, -cd, beta]), m0, n0 - c_m1 + beta * m2],
        ]
    }

    /// The whole matrix.
    pub(super) fn module<R: PolyRing<Field = F>>(&self, pencil: &Pencil<F>) -> Module<R> {
        let (Pencil { a, b, c, d, e, f }, [g1, h1, h0]) = (*pencil, self.third_row(pencil));
        let g0 = h1 * a - self.r1 * d - self.q2 - g1 * (b + f) - self.k * (b * f - c * e);
        let (zero, one) = (F::zero(), F::one());
        // Entry i of a column has its coefficients at 2 − i, 5 − i and 8 − i.
        let columns = [
            R::from_coefficients([g0, d, a, g1, zero, zero, self.k]),
            R::from_coefficients([h0, e, b, h1, zero, one, zero]),
            R::from_coefficients([-(a + e + self.r0), f, c, -self.r1, one, zero, zero]),
        ];
        Module::from_columns(columns, [2, 1, 0])
    }
}

impl<F: Field> Pencil<F> {
    /// The class of a module, if it has degree 3.
    pub(super) fn from_module<R: PolyRing<Field = F>>(module: &Module<R>) -> Option<Self> {
        if !module.is_balanced() {
            return None;
        }
        let (constant, slope) =
            (|i, j| module.coefficient(i, j, 0), |i, j| module.coefficient(i, j, 1));
        // Scale e₂ by λ and e₃ by λμ, which makes both x + b and x + f monic.
        let (lambda, mu) = (slope(0, 1), slope(1, 2));
        let both = (lambda * mu).inv()?;
        let (b, c) = (constant(0, 1) * mu * both, constant(0, 2) * both);
        let (d, f) = (constant(1, 0) * lambda, constant(1, 2) * lambda * both);
        // Adding r·e₂ to e₃ removes the term rx from e.
        let r = slope(1, 1);
        let constants =
            Self { a: constant(0, 0), b: b - r * c, c, d, e: constant(1, 1) - r * f, f };
        Some(constants.normalised(slope(0, 0), slope(1, 0) * lambda))
    }

    /// The conic (x + b)(x + f) + c(y − e), which meets the curve in the class and in its negative.
    #[inline]
    pub(super) fn conic(&self) -> [F; 3] {
        [self.c, self.b + self.f, F::dot(&[self.b, self.c], &[self.f, -self.e])]
    }

    /// Removes extra terms sx from a and tx from d, by changing e₂ and e₃.
    #[inline]
    fn normalised(self, s: F, t: F) -> Self {
        let Self { a, b, c, d, e, f } = self;
        let (sb, sc) = (s * b, s * c);
        let (a, f) = (a - sb, f + sc);
        Self {
            a: a - t * c,
            b: b - sc,
            c,
            d: d + F::dot(&[s, t], &[a - e, -f]),
            e: e + sb - s * f,
            f,
        }
    }
}

/// The generators of the first operand's ideal, which are the 2×2 minors of y minus its two rows,
/// modulo the ideal of the second.
#[inline]
fn chord_images<F: Field>(
    left: &Pencil<F>,
    right: &Pencil<F>,
    algebra: &Algebra<F>,
) -> [[F; 3]; 3] {
    let Pencil { c, d, .. } = *left;
    let (a, e, b, f) = (left.a - right.a, left.e - right.a, left.b - right.f, left.f - right.f);
    [
        [F::dot(&[b, c], &[f, -e]) + algebra.c_epsilon, b + f - algebra.beta, c - right.c],
        [F::dot(&[c, -a], &[d, f]) - algebra.cd, -a, f],
        [F::dot(&[a, d], &[e, -b]) + algebra.d_beta, right.d - d, algebra.epsilon - a - e],
    ]
}

#[inline]
fn cross<F: Field>([p0, p1, p2]: [F; 3], [q0, q1, q2]: [F; 3]) -> [F; 3] {
    let minor = |a: F, b: F, c: F, d: F| F::dot(&[a, -b], &[d, c]);
    [minor(p1, p2, q1, q2), minor(p2, p0, q2, q0), minor(p0, p1, q0, q1)]
}
