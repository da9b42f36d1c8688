//! Each command's results on the Jacobian, and their keys. Integers that can be large are strings.

use cubicff::num_bigint::BigUint;
use cubicff::{Budget, Curve, GroupStructure, LPolynomial, PolyRing, PowerProduct, Result};
use serde_json::Value;

use crate::answers;
use crate::report::Report;

/// The greatest regulator for which units are written out.
const MAX_EXPANDED: u32 = 10_000;

pub fn zeta(l: &LPolynomial, report: &mut Report) {
    let genus = l.coefficients().len() / 2;
    report.put_either(
        if report.is_json() { "l_polynomial" } else { "L-polynomial" },
        decimal(l.coefficients()),
        l.to_string(),
    );
    report.put("class_number", l.class_number().to_string());
    let counts = decimal(l.point_counts().take(genus.max(1)));
    report.put_either("point_counts", &counts[..], counts.join(", "));
    report.put(if report.is_json() { "p_rank" } else { "p-rank" }, l.p_rank());
}

pub fn class_group<R: PolyRing>(group: &GroupStructure<R>, report: &mut Report) {
    put_invariants(group.invariant_factors(), report);
    let generators = group.generators().iter().map(|class| answers::written(class, report));
    report.put("generators", generators.collect::<Value>());
}

fn put_invariants(orders: &[BigUint], report: &mut Report) {
    let factors: Vec<String> = orders.iter().map(|order| format!("Z/{order}")).collect();
    let text = if factors.is_empty() { "trivial".into() } else { factors.join(" x ") };
    report.put_either("class_group", decimal(orders), text);
    report.put("class_number", orders.iter().product::<BigUint>().to_string());
}

pub fn log(log: Option<BigUint>, report: &mut Report) {
    let log = log.map(|log| log.to_string());
    let text = log.clone().unwrap_or("none: the target is not a power of the base".into());
    report.put_either("log", log, text);
}

pub fn regulator<R: PolyRing>(
    curve: &Curve<R>,
    budget: &Budget,
    report: &mut Report,
) -> Result<()> {
    report.put("regulator", curve.regulator(budget)?.to_string());
    report.put("unit_rank", curve.unit_rank());
    // In unit rank 0 the regulator is known even if the class number is out of reach.
    let (h, ideal) = match curve.class_number(budget) {
        Err(cubicff::Error::OutOfReach { .. }) => (None, None),
        h => (Some(h?.to_string()), Some(curve.ideal_class_number(budget)?.to_string())),
    };
    report.put("class_number", h);
    report.put("ideal_class_number", ideal);
    Ok(())
}

pub fn units<R: PolyRing>(
    curve: &Curve<R>,
    power_product: bool,
    budget: &Budget,
    report: &mut Report,
) -> Result<()> {
    let (regulator, units) = (curve.regulator(budget)?, curve.fundamental_units(budget)?);
    let expand = !power_product && regulator <= MAX_EXPANDED.into();
    report.put("regulator", regulator.to_string());
    put_units(units.iter().map(|unit| Function::new(unit, expand)).collect(), report);
    Ok(())
}

pub fn principal<R: PolyRing>(
    generator: Option<&PowerProduct<R>>,
    power_product: bool,
    report: &mut Report,
) {
    report.put("principal", generator.is_some());
    let generator = generator.map(|f| Function::new(f, !power_product));
    report.put("generator", generator.as_ref().map(|f| &*f.text));
    report.put_json("power_product", generator.map(|f| f.factors));
}

/// A function that may be too large to write out.
struct Function {
    /// Written out, or else as a product.
    text: String,
    /// Pairs of a base and an exponent, or null if the function is written out.
    factors: Value,
    valuations: Vec<String>,
}

impl Function {
    fn new<R: PolyRing>(f: &PowerProduct<R>, expand: bool) -> Self {
        let pairs = || f.factors().map(|(base, n)| vec![base.to_string(), n.to_string()]).collect();
        let (text, factors) = match expand.then(|| f.expand()) {
            Some(Ok(expanded)) => (expanded.to_string(), Value::Null),
            _ => (f.to_string(), pairs()),
        };
        Self { text, factors, valuations: decimal(f.infinite_valuations()) }
    }
}

fn put_units(units: Vec<Function>, report: &mut Report) {
    let valuations = units.iter().map(|unit| &unit.valuations[..]);
    let lines: Value = valuations.clone().map(|row| format!("({})", row.join(", "))).collect();
    report.put_either("valuations", valuations.collect::<Value>(), lines);
    let (texts, factors): (Vec<_>, Vec<_>) = units.into_iter().map(|f| (f.text, f.factors)).unzip();
    report.put("units", texts);
    report.put_json("power_products", factors);
}

fn decimal(integers: impl IntoIterator<Item: ToString>) -> Vec<String> {
    integers.into_iter().map(|n| n.to_string()).collect()
}
