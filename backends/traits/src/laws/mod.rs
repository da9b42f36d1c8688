//! Seeded checks of the laws that every backend must obey.
//!
//! One line tests a backend: `laws::check_field::<MyField>()?`, and
//! `laws::check_poly_ring::<MyRing>()?` if it brings its own polynomials. Every provided method is
//! held against its definition, so overrides are covered too.

use alloc::string::String;
use core::hash::{Hash, Hasher};

/// Returns a [`Violation`] of the named law, showing the witnesses, unless the condition holds.
macro_rules! law {
    ($name:expr, $holds:expr $(, $witness:expr)* $(,)?) => {
        if !$holds {
            let witness = alloc::format!("{:?}", ($(&$witness,)*));
            return Err($crate::laws::Violation { law: $name, witness });
        }
    };
}

mod field;
mod kernels;
mod poly_ring;

pub use field::check_field;
pub use poly_ring::check_poly_ring;

/// A law that a backend breaks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the law \"{law}\" fails at {witness}")]
pub struct Violation {
    law: &'static str,
    witness: String,
}

impl Violation {
    /// The law, which begins with the name of the method or operation at fault.
    pub fn law(&self) -> &'static str {
        self.law
    }

    /// The inputs on which it fails, in their `Debug` form.
    pub fn witness(&self) -> &str {
        &self.witness
    }
}

type Verdict = Result<(), Violation>;

const SEED: u64 = 0x1009_0737;

/// Whether two values are equal and hash alike.
fn same<T: Eq + Hash>(left: &T, right: &T) -> bool {
    left == right && fingerprint(left) == fingerprint(right)
}

fn fingerprint(value: &impl Hash) -> u64 {
    /// The Fowler–Noll–Vo hash, as `core` offers none.
    struct Fnv(u64);

    impl Hasher for Fnv {
        fn write(&mut self, bytes: &[u8]) {
            let step = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
            self.0 = bytes.iter().fold(self.0, step);
        }

        fn finish(&self) -> u64 {
            self.0
        }
    }

    let mut hasher = Fnv(0xcbf2_9ce4_8422_2325);
    value.hash(&mut hasher);
    hasher.finish()
}
