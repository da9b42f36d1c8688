//! Each command's results on the Jacobian, and their keys. Integers that can be large are strings.

use cubicff::num_bigint::BigUint;
use cubicff::{GroupStructure, LPolynomial, PolyRing};
use serde_json::Value;

use crate::answers;
use crate::report::Report;

pub fn zeta(l: &LPolynomial, report: &mut Report) {
    let genus = l.coefficients().len() / 2;
    report.put_either("l_polynomial", decimal(l.coefficients()), l.to_string());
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

fn decimal(integers: impl IntoIterator<Item: ToString>) -> Vec<String> {
    integers.into_iter().map(|n| n.to_string()).collect()
}
