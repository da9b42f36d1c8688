//! The grammar of the command line, and its help.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use cubicff::num_traits::ToPrimitive;

const SYNTAX: &str = "\
Example:
  cubicff class --field 3^10 --curve 'y^3 - y + x^4 + a' \\
      '<x, y - a^9 - a^8 + a^7 + a^6 + a^5 - a^4 - a^3>^6'

Polynomials are in x, y and the field's generator a, as Sage, Magma, GP or LaTeX write them.
An ideal is <f, g, ...>, and ideals combine by *, /, ^ and +. Any text can be given as @FILE.
The exit status is 0 for success, 1 for refused input and 2 for wrong usage.";

/// Cubic function fields over finite fields: ideals, class groups and zeta functions.
#[derive(Parser)]
#[command(name = "cubicff", bin_name = "cubicff", version, after_help = SYNTAX)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Genus, discriminant, infinite places, integral basis and standard form
    #[command(after_help = "Example:
  cubicff info --field 3 --curve 'y^3 - y = 1/x + x^2'")]
    Info(Family),

    /// The prime ideals above irreducible polynomials
    #[command(after_help = "Example:
  cubicff split --field 3 --curve 'y^3 - x*y + x^4 + 1' x 'x + 1' 'x^2 + 1'")]
    Split {
        #[command(flatten)]
        curve: OneCurve,
        /// Irreducible polynomials in x
        #[arg(required = true, value_name = "POLYNOMIAL")]
        primes: Vec<String>,
    },

    /// The exact value of products, quotients, powers and sums of ideals
    #[command(after_help = "Example:
  cubicff ideal --field 3 --curve 'y^3 - y + x^4' --factor '<x, y>^2 * <x + 1> / <y + 1>'")]
    Ideal {
        #[command(flatten)]
        curve: OneCurve,
        /// Also list the prime factors
        #[arg(long)]
        factor: bool,
        /// Ideals <f, g, ...> combined by *, /, ^ and +
        #[arg(required = true, value_name = "IDEAL")]
        expressions: Vec<String>,
    },

    /// The reduced representative of a class in the Jacobian
    #[command(after_help = "Examples:
  cubicff class --field 3 --curve 'y^3 - y + x^4' '<x, y>^(10^100) / <x, y + 1>'
  cubicff class --field 3 --curve 'y^3 - y + x^4' --steps '<x, y>^3 * <x, y + 1>^2'
  cubicff class --field 7 --curve 'y^3 + x^6 + x + 1' 'inf1^10 / inf2^10'")]
    Class {
        #[command(flatten)]
        curve: OneCurve,
        /// Show the five steps of CompRed, where infinity is totally ramified
        #[arg(long)]
        steps: bool,
        /// Ideals and infinite places combined by *, / and ^, with exponents of any size
        #[arg(required = true, value_name = "CLASS")]
        expressions: Vec<String>,
    },

    /// The L-polynomial, class number, point counts and p-rank
    #[command(after_help = "Example:
  cubicff zeta --field 9 --curve 'y^3 - y + x^4 + a*x'")]
    Zeta(Survey),

    /// The order of the Jacobian
    #[command(after_help = "Example:
  cubicff class-number --field 3^5 --curve 'y^3 - x*y + x^4 + a'")]
    ClassNumber(Survey),

    /// The invariant factors of the Jacobian, with generators
    #[command(after_help = "Example:
  cubicff class-group --field 9 --curve 'y^3 + y = x^4'")]
    ClassGroup(Survey),

    /// The order of a class
    #[command(after_help = "Example:
  cubicff order --field 27 --curve 'y^3 - y + x^4 + a*x' '<x, y>'")]
    Order {
        #[command(flatten)]
        curve: OneCurve,
        #[command(flatten)]
        effort: Effort,
        /// Classes, written as for the command `class`
        #[arg(required = true, value_name = "CLASS")]
        expressions: Vec<String>,
    },

    /// The least n for which BASE^n is in the class of TARGET
    #[command(after_help = "Example:
  cubicff log --field 27 --curve 'y^3 - y + x^4 + a*x' '<x, y>' '<x, y>^-1'")]
    Log {
        #[command(flatten)]
        curve: OneCurve,
        #[command(flatten)]
        effort: Effort,
        /// A class, written as for the command `class`
        base: String,
        /// One class or more
        #[arg(required = true, value_name = "TARGET")]
        targets: Vec<String>,
    },

    /// The dimension and a basis of the Riemann-Roch space of a divisor
    #[command(after_help = "Example:
  cubicff riemann-roch --field 3 --curve 'y^3 - y + x^4' K '9*inf - 2*<x, y>'")]
    RiemannRoch {
        #[command(flatten)]
        curve: OneCurve,
        /// Leave out the basis
        #[arg(long)]
        dimension: bool,
        /// Sums of integer multiples of ideals, inf1, inf2, inf3 (or a lone inf), div(f) and K
        #[arg(required = true, value_name = "DIVISOR")]
        divisors: Vec<String>,
    },

    /// The regulator and the ideal class number
    #[command(after_help = "Example:
  cubicff regulator --field 7 --curve 'y^3 + x^6 + x + 1'")]
    Regulator(Survey),

    /// Fundamental units of the maximal order
    #[command(after_help = "Example:
  cubicff units --field 3 --curve 'y^3 - x^2*y + x + 1'")]
    Units {
        #[command(flatten)]
        survey: Survey,
        /// Give power products even if the regulator is at most 10,000
        #[arg(long)]
        power_product: bool,
    },

    /// Whether an ideal is principal, with a generator
    #[command(after_help = "Example:
  cubicff principal --field 3 --curve 'y^3 - y + x^4' '<x, y>' '<x, y>^4'")]
    Principal {
        #[command(flatten)]
        curve: OneCurve,
        #[command(flatten)]
        effort: Effort,
        /// Give a power product even if the generator can be written out
        #[arg(long)]
        power_product: bool,
        /// Ideals <f, g, ...> combined by *, /, ^ and +
        #[arg(required = true, value_name = "IDEAL")]
        expressions: Vec<String>,
    },

    /// A script that completes commands and flags in a shell
    #[command(after_help = "Example:
  cubicff completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// The options of every computation.
#[derive(Args)]
pub struct Common {
    /// The number of elements: 3^10, 59049 or GF(3^10)
    #[arg(long, value_name = "Q")]
    pub field: String,
    /// The polynomial in a that defines the field [default: Conway's, if known]
    #[arg(long, value_name = "M", allow_hyphen_values = true)]
    pub modulus: Option<String>,
    /// The implementation of the field
    #[arg(long, value_name = "NAME", default_value = "native")]
    pub backend: Backend,
    /// Write one JSON object a line
    #[arg(long)]
    pub json: bool,
    /// The number of threads [default: all cores]
    #[arg(long, value_name = "N", value_parser = threads)]
    pub threads: Option<usize>,
}

#[derive(Args)]
pub struct OneCurve {
    /// An equation that is cubic in y, such as 'y^3 - y = x^4 + a'
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    pub curve: String,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Family {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Source {
    /// An equation that is cubic in y, such as 'y^3 - y = x^4 + a'
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    pub curve: Option<String>,
    /// A file with one equation a line, or - for standard input
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub curves: Option<PathBuf>,
}

/// The limits of a long computation.
#[derive(Args, Default)]
pub struct Effort {
    /// Refuse a job above so many steps, of about a nanosecond each [default: 1e12]
    #[arg(long, value_name = "STEPS", value_parser = steps)]
    pub cost_limit: Option<u64>,
    /// The memory for search tables, such as 200M or 8G [default: 1G]
    #[arg(long, value_name = "BYTES", value_parser = bytes)]
    pub memory_limit: Option<usize>,
}

#[derive(Args)]
pub struct Survey {
    #[command(flatten)]
    pub family: Family,
    #[command(flatten)]
    pub effort: Effort,
}

fn steps(text: &str) -> Result<u64, &'static str> {
    let power = || cubicff::text::parse_integer(text).ok()?.to_f64();
    let steps = text.parse().ok().or_else(power).filter(|steps: &f64| *steps >= 0.0);
    // The cast saturates.
    steps.map(|steps| steps as u64).ok_or("write a number such as 1e14 or 2^50")
}

fn bytes(text: &str) -> Result<usize, &'static str> {
    let text = text.to_ascii_uppercase();
    let text = text.trim_end_matches('B').trim_end_matches('I');
    let mut units = ['K', 'M', 'G', 'T'].into_iter().zip(1..);
    let scaled = units.find_map(|(unit, power)| Some((text.strip_suffix(unit)?, power)));
    let (number, power) = scaled.unwrap_or((text, 0));
    let number = number.trim().parse().ok().filter(|number: &f64| *number >= 0.0);
    number.map(|n| (n * 1024_f64.powi(power)) as usize).ok_or("write a size such as 200M or 8G")
}

fn threads(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|n| (1..=1024).contains(n)).ok_or("write a number from 1 to 1024")
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Backend {
    Native,
    Ark,
}

/// Marks an argument as mathematics for clap. It reads as a space, should it be left in place.
const SHIELD: char = '\u{200b}';

/// Parses the process's arguments, or exits with the help or a usage error.
pub fn parse() -> Cli {
    Cli::parse_from(std::env::args_os().map(shield))
}

/// Keeps a divisor such as `-2*inf` from being read as short flags. Allowing hyphens in clap would
/// also swallow any `--json` that follows.
fn shield(argument: OsString) -> OsString {
    let is_mathematics = |text: &str| {
        let rest = text.strip_prefix('-').unwrap_or_default();
        !(rest.starts_with('-') || matches!(rest, "" | "h" | "V"))
    };
    match argument.to_str() {
        Some(text) if is_mathematics(text) => format!("{SHIELD}{text}").into(),
        _ => argument,
    }
}

/// An argument as the user typed it.
pub fn unshield(argument: &str) -> &str {
    argument.strip_prefix(SHIELD).unwrap_or(argument)
}
