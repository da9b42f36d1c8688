//! The mathematical tests, written once and run on every backend.

mod classes;
mod corrections;
mod curves;
mod divisors;
mod formulas;
mod ideals;
mod references;
mod support;
mod text;
mod units;
mod zeta;

/// One test for each generic function, on one ring.
macro_rules! tests {
    ($ring:ty; $($module:ident::{$($test:ident),* $(,)?})*) => {
        $($(#[test] fn $test() { crate::$module::$test::<$ring>() })*)*
    };
}

macro_rules! suite {
    ($($(#[$condition:meta])* $name:ident: $ring:ty,)*) => {$(
        $(#[$condition])*
        mod $name {
            tests! {
                $ring;
                curves::{
                    invariants_do_not_depend_on_the_model,
                    the_index_accounts_for_the_discriminant,
                    the_standard_form_gives_the_invariants,
                    galois_curves_have_no_partial_splitting,
                    bad_equations_are_named,
                    outside_orders_are_checked,
                    elements_form_a_field,
                    objects_cross_threads,
                    curves_do_not_mix,
                }
                ideals::{
                    ideals_form_a_group,
                    products_are_generated_by_products,
                    places_multiply_to_the_prime_below,
                    factoring_recovers_the_exponents,
                }
                references::{reference_cases_hold, stored_text_keeps_its_meaning}
                text::{what_is_written_is_read_back, expressions_follow_the_operators}
                zeta::{
                    reference_curves_have_their_zeta_functions,
                    point_counts_match_the_places,
                    the_structure_lists_the_jacobian,
                    logarithms_round_trip,
                    budgets_are_kept,
                }
                divisors::{
                    principal_divisors_have_degree_zero,
                    infinite_places_are_numbered_by_the_expansion_of_y,
                    the_riemann_roch_theorem_holds,
                }
                units::{
                    units_have_constant_norm_and_give_the_regulator,
                    principal_ideals_have_generators,
                }
                classes::{
                    classes_form_a_group,
                    representatives_are_reduced_along_the_base,
                    the_jacobian_has_l_of_1_elements,
                    curves_without_points_have_canonical_classes,
                    matrix_sums_match_comp_red,
                    straight_line_sums_match_comp_red,
                    min_element_has_the_least_norm,
                }
            }
        }
    )*};
}

suite! {
    #[cfg(feature = "gf3")]
    gf3: cubicff::gf3::Gf3Poly,
    #[cfg(feature = "gf3")]
    gf9: cubicff::DensePoly<cubicff::gf3::Gf3<cubicff::gf3::typenum::U2>>,
    #[cfg(feature = "gfp")]
    gf2: cubicff::DensePoly<cubicff::gfp::Gfp<2>>,
    #[cfg(feature = "gfp")]
    gf5: cubicff::DensePoly<cubicff::gfp::Gfp<5>>,
    #[cfg(feature = "ark")]
    ark_gf3: crate::ArkRing<1>,
    #[cfg(feature = "ark")]
    ark_gf9: crate::ArkRing<2>,
}

#[cfg(feature = "ark")]
type ArkRing<const N: usize> = cubicff::DensePoly<cubicff::ark::Ark<cubicff::ark::F3n<N>>>;

/// What needs no small field, on an arkworks prime of 254 bits.
#[cfg(feature = "ark")]
mod ark_bn254 {
    tests! {
        cubicff::DensePoly<cubicff::ark::Ark<ark_bn254::Fq>>;
        curves::{elements_form_a_field}
        classes::{large_fields_and_genera_match_comp_red}
    }
}

#[cfg(feature = "gf3")]
mod several_words {
    tests! { cubicff::gf3::Gf3Poly; classes::{large_fields_and_genera_match_comp_red} }
}

/// The paper's formulas, for rings of characteristic 3. Tests in braces hold on that ring alone.
macro_rules! paper_suite {
    ($($(#[$condition:meta])* $name:ident: $ring:ty $({$($extra:tt)*})?,)*) => {$(
        $(#[$condition])*
        mod $name {
            tests! {
                $ring;
                formulas::{
                    primes_and_their_products_match_hermite_forms,
                    all_pairs_above_one_place_match_hermite_forms,
                    ideals_of_mixed_type_match_hermite_forms,
                    nonsingular_models_match_hermite_forms,
                    components_hold_the_places_of_their_type,
                    the_paper_basis_is_a_reduced_basis,
                }
                corrections::{
                    section_2_standard_form,
                    section_6_norms,
                    section_7_prime_powers,
                    section_8_division,
                    section_9_multiplication,
                    sections_10_and_11_algorithms,
                }
                $($($extra)*)?
            }
        }
    )*};
}

paper_suite! {
    #[cfg(feature = "gf3")]
    paper_gf3: cubicff::gf3::Gf3Poly { corrections::{example_6_2_has_27_classes} },
    #[cfg(feature = "gf3")]
    paper_gf9: cubicff::DensePoly<cubicff::gf3::Gf3<cubicff::gf3::typenum::U2>>,
    #[cfg(feature = "gf3")]
    paper_gf27: cubicff::DensePoly<cubicff::gf3::Gf3<cubicff::gf3::typenum::U3>>,
    #[cfg(feature = "ark")]
    paper_ark_gf3: crate::ArkRing<1> { corrections::{example_6_2_has_27_classes} },
    #[cfg(feature = "ark")]
    paper_ark_gf9: crate::ArkRing<2>,
    #[cfg(feature = "ark")]
    paper_ark_gf27: crate::ArkRing<3>,
}

#[cfg(feature = "gf3")]
tests! {
    cubicff::DensePoly<cubicff::gf3::Gf3<cubicff::gf3::typenum::U10>>;
    corrections::{section_13_worked_example}
    zeta::{reference_curves_have_their_zeta_functions, genus_3_takes_at_most_6q_additions}
}
