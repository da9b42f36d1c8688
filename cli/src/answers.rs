//! Each command's results on ideals and divisors, and their keys.

use std::fmt::Display;

use cubicff::order::{PlaceType, StandardForm};
use cubicff::{Class, Curve, Divisor, Error, Field, Ideal, Place, PolyRing, Result};
use cubicff::{Splitting, paper, text};
use serde_json::Value;

use crate::report::Report;

const MAX_BASIS_BYTES: usize = 100_000_000;

pub fn info<R: PolyRing>(curve: &Curve<R>, report: &mut Report) -> Result<()> {
    put_field(&R::Field::characteristic(), R::Field::degree(), text::modulus::<R::Field>(), report);
    report.put("curve", curve.to_string());
    report.put("genus", curve.genus());
    report.put("discriminant", text::polynomial(&curve.discriminant()));
    put_splitting("infinity", curve.splitting_at_infinity(), report);
    let places = curve.infinite_places();
    let rows = places.iter().map(|place| infinite_place(place, report.part()));
    report.put_rows("infinite_places", rows.collect::<Result<_>>()?);
    report.put("unit_rank", curve.unit_rank());
    report.put("galois", curve.is_galois());
    report.put("singular", curve.is_singular());
    report.put("index", text::polynomial(&curve.index()));
    let basis = curve.integral_basis().map(|f| f.to_string());
    let named = basis.iter().zip(["", "rho = ", "omega = "]).map(|(f, name)| format!("{name}{f}"));
    report.put_either("integral_basis", &basis[..], named.collect::<Value>());
    let model = curve.standard_form().map(|model| standard_form(model, report.part()));
    report.put("standard_form", model);
    Ok(())
}

fn standard_form<R: PolyRing>(model: &StandardForm<R>, mut report: Report) -> Report {
    let one = R::one();
    let equation = [model.b().clone(), -model.a().clone(), R::zero(), one.clone()];
    let equation = text::fraction(&equation, &one).replace('y', "z");
    let [top, bottom] = model.substitution().clone().map(|[slope, constant]| [constant, slope]);
    let z = match &bottom {
        [denominator, slope] if slope.is_zero() => text::fraction(&top, denominator),
        _ => format!("({})/({})", text::fraction(&top, &one), text::fraction(&bottom, &one)),
    };
    if !report.is_json() {
        report.put("standard_form", vec![equation, format!("z = {z}")]);
        return report;
    }
    report.put("equation", equation);
    report.put("z", z);
    for (key, f) in [("A", model.a()), ("B", model.b()), ("I", model.index()), ("i", model.shift())]
    {
        report.put(key, text::polynomial(f));
    }
    report
}

pub fn split<R: PolyRing>(curve: &Curve<R>, prime: &str, report: &mut Report) -> Result<()> {
    let prime = text::parse_polynomial::<R>(prime)?.monic();
    let places = curve.places_above(&prime)?;
    report.put("place", text::polynomial(&prime));
    put_splitting("splitting", curve.splitting(&prime)?, report);
    let rows = places.iter().map(|prime| place(prime, report.part())).collect();
    report.put_rows("primes", rows);
    Ok(())
}

pub fn ideal<R: PolyRing>(ideal: &Ideal<R>, factor: bool, report: &mut Report) -> Result<()> {
    report.put("ideal", written(ideal, report));
    put_basis(ideal, report);
    if factor {
        let row = |(prime, exponent): &(Place<R>, i64)| {
            let mut row = report.part();
            row.put_either("exponent", *exponent, format!("exponent {exponent}"));
            place(prime, row)
        };
        report.put_rows("factors", ideal.factor()?.iter().map(row).collect());
    }
    Ok(())
}

pub fn class<R: PolyRing>(class: &Class<R>, report: &mut Report) {
    let divisor = class.divisor();
    report.put("class", written(class, report));
    put_basis(divisor.ideal(), report);
    if class.curve().splitting_at_infinity() != Splitting::TotallyRamified {
        report.put_json("infinite", divisor.infinite_coefficients());
        report.put("base_divisor", written(&class.jacobian().base_divisor(), report));
    }
}

pub fn steps<R: PolyRing>(curve: &Curve<R>, expression: &str, report: &mut Report) -> Result<()> {
    if curve.splitting_at_infinity() != Splitting::TotallyRamified {
        return Err(Error::NotTotallyRamified);
    }
    let [left, right] = text::parse_product(curve, expression)?;
    let steps = paper::comp_red(&left, &right)?;
    let alpha = steps.minimal_element();
    let in_paper_basis = !report.is_json() && curve.standard_form().is_some();
    let values = [
        ("left", "I1", written(&left, report)),
        ("right", "I2", written(&right, report)),
        ("product", "1. I3 = I1*I2", written(steps.product(), report)),
        ("inverse", "2. J = inverse of I3", written(steps.inverse(), report)),
        (
            "minimal_element",
            "3. alpha, least in J",
            if in_paper_basis { text::coordinates(alpha) } else { alpha.to_string() },
        ),
        ("principal", "4. <alpha>", written(steps.principal(), report)),
        ("distinguished", "5. <alpha>/J", written(steps.distinguished(), report)),
    ];
    let mut part = report.part();
    for (key, label, value) in values {
        part.put(if report.is_json() { key } else { label }, value);
    }
    report.put("steps", part);
    Ok(())
}

pub fn riemann_roch<R: PolyRing>(
    divisor: &Divisor<R>,
    basis: bool,
    report: &mut Report,
) -> Result<()> {
    let space = divisor.riemann_roch()?;
    report.put("divisor", written(divisor, report));
    report.put("degree", divisor.degree());
    report.put("dimension", space.dimension());
    if basis {
        let mut functions = Vec::new();
        for f in space.basis().map(|f| f.to_string()) {
            // The rest are mostly multiples of the same function, and no shorter.
            if f.len().saturating_mul(space.dimension()) > MAX_BASIS_BYTES {
                let what = "the basis, which --dimension leaves out, in bytes";
                return Err(Error::TooLarge { what, limit: MAX_BASIS_BYTES });
            }
            functions.push(f);
        }
        report.put("basis", functions);
    }
    Ok(())
}

/// The order of y there helps to tell the infinite places apart.
fn infinite_place<R: PolyRing>(place: &Place<R>, mut row: Report) -> Result<Report> {
    row.put("name", place.to_string());
    put_indices(place.ramification_index(), place.residue_degree(), &mut row);
    let valuation = place.curve().y().valuation(place)?;
    row.put_either("valuation_of_y", valuation, format!("v(y) = {valuation}"));
    Ok(row)
}

/// Completes the row of a finite place.
fn place<R: PolyRing>(place: &Place<R>, mut row: Report) -> Report {
    put_indices(place.ramification_index(), place.residue_degree(), &mut row);
    row.put_json("degree", place.degree());
    put_type(place.place_type(), &mut row);
    row.put("ideal", written(place, &row));
    if let Some(prime) = place.ideal().filter(|_| row.is_json()) {
        put_basis(&prime, &mut row);
    }
    row
}

fn put_basis<R: PolyRing>(ideal: &Ideal<R>, report: &mut Report) {
    if report.is_json() {
        let generators = format!("{ideal:#}");
        report.put("basis", generators.trim_matches(['<', '>']).split(", ").collect::<Value>());
    }
    let (numerator, denominator) = ideal.norm();
    report.put("norm", text::fraction(&[numerator], &denominator));
}

/// An ideal, place, divisor or class. JSON has them in the user's own x and y.
pub fn written(value: &dyn Display, report: &Report) -> String {
    if report.is_json() { format!("{value:#}") } else { value.to_string() }
}

fn put_field(p: &dyn Display, n: usize, modulus: String, report: &mut Report) {
    let q = if n == 1 { p.to_string() } else { format!("{p}^{n}") };
    report.put_either("field", &*q, format!("GF({q})"));
    if n > 1 || report.is_json() {
        report.put("modulus", modulus);
    }
}

fn put_splitting(key: &str, splitting: Splitting, report: &mut Report) {
    let pairs = splitting.signature().iter();
    report.put_either(
        key,
        pairs.map(|&(e, f)| vec![e, f]).collect::<Value>(),
        splitting.to_string(),
    );
}

fn put_indices(e: usize, f: usize, row: &mut Report) {
    row.put_either("e", e, format!("e = {e}"));
    row.put_either("f", f, format!("f = {f}"));
}

fn put_type(kind: Option<PlaceType>, row: &mut Report) {
    let kind = kind.map(|kind| format!("{kind:?}"));
    row.put_either("type", kind.clone(), kind.map(|kind| format!("type {kind}")));
}
