//! What is worked out once for each modulus.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::successors;

use cubicff_traits::{PolyRing, poly};
use num_traits::One;

use crate::kernel::{self, LinearMap};
use crate::trits::{Trits, WORD};
use crate::{Gf3Poly, Trit};

pub(super) struct Parameters {
    pub degree: usize,
    pub modulus: Gf3Poly,
    /// The coefficients of the modulus from xⁿ⁻¹ down.
    pub reversed_tail: Gf3Poly,
    /// The product with xⁿ, which folds the top half of a product onto the bottom half.
    pub reduction: LinearMap,
    pub cube: LinearMap,
    pub cube_root: LinearMap,
}

impl Parameters {
    /// For a monic irreducible modulus.
    pub fn new(modulus: Gf3Poly) -> Self {
        let degree = modulus.size() - 1;
        // The map that sends xⁱ to first·ratioⁱ.
        let geometric = |first: Gf3Poly, ratio: Gf3Poly| {
            let next = |image: &Gf3Poly| Some(image.times(&ratio).modulo(&modulus));
            let images: Vec<_> = successors(Some(first), next).take(degree).collect();
            LinearMap::new(images.iter().map(Gf3Poly::words))
        };
        let power = |exponent| Gf3Poly::monomial(Trit::ONE, exponent).modulo(&modulus);
        let cube = geometric(Gf3Poly::one(), power(3));
        let root = (1..degree).fold(power(1), |conjugate, _| {
            let [mut source, mut image] =
                [(); 2].map(|()| vec![Trits::ZERO; degree.div_ceil(WORD)]);
            source[..conjugate.words().len()].copy_from_slice(conjugate.words());
            kernel::add_image(&mut image, &cube, &source);
            Gf3Poly::from_words(&image)
        });
        Self {
            degree,
            reversed_tail: poly::reversed(&modulus.truncated(degree), degree),
            reduction: geometric(power(degree), power(1)),
            cube_root: geometric(Gf3Poly::one(), root),
            cube,
            modulus,
        }
    }
}
