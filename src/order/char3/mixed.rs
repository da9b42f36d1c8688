//! Ideals of mixed type: split the operands, work type by type, and recombine by Theorem 9.1.

use super::any_type::{coprime_product, try_coprime_product};
use super::basis::Scaled;
use super::{PaperBasis, PlaceType, StandardForm, type1, type2, type3, type4};
use crate::PolyRing;

/// The types in the order of [`StandardForm::components`].
const TYPES: [PlaceType; 4] = [PlaceType::I, PlaceType::II, PlaceType::III, PlaceType::IV];

/// I₁I₂.
pub(super) fn multiply<R: PolyRing>(
    model: &StandardForm<R>,
    i1: &PaperBasis<R>,
    i2: &PaperBasis<R>,
) -> Scaled<R> {
    if let Some(product) = try_coprime_product(i1, i2) {
        return (R::one(), product);
    }
    let operands = model.components(i1).into_iter().zip(model.components(i2));
    recombine(TYPES.into_iter().zip(operands).map(|(kind, (i1, i2))| match kind {
        _ if i1.is_unit() => (R::one(), i2),
        _ if i2.is_unit() => (R::one(), i1),
        PlaceType::I => type1::multiply(model, &i1, &i2),
        PlaceType::II => type2::multiply(model, &i1, &i2),
        PlaceType::III => type3::multiply(&i1, &i2),
        PlaceType::IV => type4::multiply(model, &i1, &i2),
    }))
}

/// ⟨s⟩/I₁.
pub(super) fn invert<R: PolyRing>(model: &StandardForm<R>, i1: &PaperBasis<R>) -> PaperBasis<R> {
    // Proposition 8.2 needs only that s is prime to the index, so a nonsingular model never splits.
    if !model.is_singular() {
        return type1::invert(model, i1);
    }
    let inverses = TYPES.into_iter().zip(model.components(i1)).map(|(kind, i1)| match kind {
        _ if i1.is_unit() => i1,
        PlaceType::I | PlaceType::II => type1::invert(model, &i1),
        PlaceType::III => type3::invert(&i1),
        PlaceType::IV => type4::invert(model, &i1),
    });
    inverses.fold(PaperBasis::unit(), coprime_product)
}

/// ⟨d⟩·I₂/I₁, where that is integral.
pub(super) fn divide<R: PolyRing>(
    model: &StandardForm<R>,
    (d, i2): (&R, &PaperBasis<R>),
    i1: &PaperBasis<R>,
) -> Scaled<R> {
    let dividends = model.type_parts(d).into_iter().zip(model.components(i2));
    let operands = dividends.zip(model.components(i1));
    recombine(TYPES.into_iter().zip(operands).map(|(kind, ((d, i2), i1))| match kind {
        _ if i1.is_unit() => (d, i2),
        PlaceType::I => type1::divide(model, (&d, &i2), &i1, type1::multiply),
        PlaceType::II => type1::divide(model, (&d, &i2), &i1, type2::multiply),
        PlaceType::III => type3::divide((&d, &i2), &i1),
        PlaceType::IV => type4::divide(model, (&d, &i2), &i1),
    }))
}

fn recombine<R: PolyRing>(components: impl Iterator<Item = Scaled<R>>) -> Scaled<R> {
    components.fold((R::one(), PaperBasis::unit()), |(d1, i1), (d2, i2)| {
        (if d2.is_one() { d1 } else { d1.times(&d2) }, coprime_product(i1, i2))
    })
}
