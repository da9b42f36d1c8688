//! Tests of the traits' provided methods and algorithms, over a plain field.

mod counting;
mod faulty_ring;
mod laws;
mod plain;
mod polynomials;
