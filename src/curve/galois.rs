//! Whether a cubic extension is Galois.

use num_traits::{Inv, One, Zero};

use crate::ring::CubicForm;
use crate::{Field, PolyRing, poly};

/// Whether the quadratic resolvent has a root.
pub(super) fn is_galois<R: PolyRing>(form: &CubicForm<R>) -> bool {
    if !R::Field::from_u64(2).is_zero() {
        return poly::is_square(&form.discriminant());
    }
    let CubicForm { a, b, c, d } = form;
    let constant = poly::power(b, 3).times(d) + poly::power(c, 3).times(a) + a.times(d).square();
    has_root_in_characteristic_2(&(b.times(c) + a.times(d)), constant)
}

/// Whether z² + `linear`·z + `constant` has a polynomial root, which is found from the top down.
fn has_root_in_characteristic_2<R: PolyRing>(linear: &R, mut constant: R) -> bool {
    let (middle, one) = (linear.size().saturating_sub(1), R::Field::one());
    while let Some(degree) = constant.degree() {
        let leading = constant.leading();
        let term = if degree > 2 * middle {
            (degree % 2 == 0).then(|| (leading.inverse_frobenius(), degree / 2))
        } else if degree == 2 * middle {
            let top = R::from_coefficients([leading, linear.leading(), one]);
            poly::roots(&top).first().map(|&root| (root, middle))
        } else {
            linear.leading().inv().map(|inverse| leading * inverse).zip(degree.checked_sub(middle))
        };
        let Some((coefficient, power)) = term else { return false };
        constant.add_multiple(coefficient, power, linear);
        constant.add_term(coefficient.square(), 2 * power);
    }
    true
}
