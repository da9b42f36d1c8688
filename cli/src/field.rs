//! From `--field`, `--modulus` and `--backend` to a ring.

use std::num::NonZeroU64;

use cubicff::num_bigint::BigUint;
use cubicff::num_traits::{One, Pow, ToPrimitive, Zero};
use cubicff::text;

use crate::args::{Backend, Common};
use crate::failure::{Failure, Result, about};
use crate::input;
use crate::session::{Choose, Ring};

/// Beyond the largest field of any backend, yet small enough to take roots of at once.
const MAX_BITS: u64 = 4096;

const ADVICE: &str = "write a prime power, such as 3^10, 59049 or GF(3^10)";

pub fn choose(options: &Common) -> Result<Ring> {
    let q = order(&input::text(&options.field)?)?;
    let (p, n) = prime_power(&q).map_err(refuse)?;
    let read = |modulus| text::parse_modulus(&input::text(modulus)?, p).map_err(about("--modulus"));
    let modulus = options.modulus.as_deref().map(read).transpose()?;
    let (p, modulus) = (p.get(), modulus.as_deref());
    let ring = match options.backend {
        #[cfg(feature = "ark")]
        Backend::Ark => cubicff::ark::with_field(p, n, modulus, Choose).map_err(refuse),
        #[cfg(feature = "gf3")]
        Backend::Native if p == 3 => {
            use cubicff::gf3::{Gf3Poly, Trit, with_field};
            use cubicff::{Field, PolyRing};
            let trits =
                |c: &[u64]| Gf3Poly::from_coefficients(c.iter().copied().map(Trit::from_u64));
            with_field(n, modulus.map(trits).as_ref(), Choose).map_err(refuse)
        }
        #[cfg(feature = "gfp")]
        Backend::Native => {
            cubicff::gfp::field_config!(Chosen);
            let field = cubicff::gfp::Modulus::new(p, n, modulus);
            field.and_then(|field| field.visit::<Chosen, _>(Choose)).map_err(refuse)
        }
        #[allow(unreachable_patterns, reason = "only builds without a backend get here")]
        _ => Err(refuse("this build leaves out the backend that it needs")),
    };
    ring.map_err(|failure| {
        let name = if n == 1 { p.to_string() } else { format!("{p}^{n}") };
        Failure::Field(format!("GF({name}): {failure}"))
    })
}

fn refuse(reason: impl ToString) -> Failure {
    Failure::Field(reason.to_string())
}

/// The q of `q`, `GF(q)`, `F_q` or Magma's `GF(p, n)`.
fn order(field: &str) -> Result<BigUint> {
    let field = field.trim().trim_end_matches(';');
    let names = ["GF", "gf", "FiniteField", "\\mathbb{F}", "𝔽", "F"];
    let bare = names.iter().find_map(|name| field.strip_prefix(name));
    let integer =
        bare.map_or(field.into(), |rest| rest.trim_start_matches('_').replacen(',', ")^(", 1));
    let unreadable = || refuse(format!("--field: cannot read `{field:.40}`: {ADVICE}"));
    match text::parse_integer(&integer) {
        Ok(q) => q.to_biguint().ok_or_else(unreadable),
        Err(cubicff::Error::Text(e)) if matches!(e.cause(), cubicff::Error::TooLarge { .. }) => {
            Ok(BigUint::one() << MAX_BITS)
        }
        Err(_) => Err(unreadable()),
    }
}

fn prime_power(q: &BigUint) -> Result<(NonZeroU64, usize), String> {
    if q.bits() > MAX_BITS {
        return Err("--field: the field is too large: the largest ones are GF(3^1024), \
                    GF(2^575) and GF(p^16) for p below 2^63"
            .into());
    }
    let (mut p, mut n) = (q.clone(), 1);
    for exponent in 2..q.bits() as u32 {
        while p.bits() > u64::from(exponent)
            && let root = p.nth_root(exponent)
            && Pow::pow(&root, exponent) == p
        {
            (p, n) = (root, n * exponent as usize);
        }
    }
    if !is_prime(&p) {
        return Err(format!("--field: {q} is not a prime power: {ADVICE}"));
    }
    let word = p.to_u64().and_then(NonZeroU64::new);
    Ok((word.ok_or("--field: the characteristic must be below 2^63")?, n))
}

/// Miller and Rabin's test, on bases that decide every n below 2⁶⁴.
fn is_prime(n: &BigUint) -> bool {
    if n.bits() < 2 {
        return false;
    }
    let minus_one = n - 1_u8;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    [2_u8, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(|base| {
        let start = BigUint::from(base).modpow(&(&minus_one >> twos), n);
        let squares = std::iter::successors(Some(start.clone()), |x| Some(x * x % n));
        (start.is_zero() && *n == base.into())
            || start.is_one()
            || squares.take(twos as usize).any(|x| x == minus_one)
    })
}
