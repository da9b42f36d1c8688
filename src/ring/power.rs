//! Powers under any associative product.

/// `base^exponent` by squaring and multiplying, or `None` for the empty product.
pub(crate) fn power<T: Clone>(base: &T, exponent: u64, times: impl Fn(&T, &T) -> T) -> Option<T> {
    let power = (0..exponent.checked_ilog2()?).rev().fold(base.clone(), |power, bit| {
        let square = times(&power, &power);
        if exponent >> bit & 1 == 1 { times(&square, base) } else { square }
    });
    Some(power)
}
