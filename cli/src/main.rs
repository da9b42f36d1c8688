//! The `cubicff` command. Its manual is docs/cli.md.

mod answers;
mod args;
mod batch;
mod failure;
mod field;
mod groups;
mod input;
mod output;
mod progress;
mod report;
mod run;
mod session;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::CommandFactory;

use args::{Cli, Command, Effort, Survey};
use failure::{Failure, Result};
use output::Output;
use report::Format;
use run::{ask_each, survey};
use session::Question;

fn main() -> ExitCode {
    match dispatch(args::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(cause)) if cause.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            output::complain(&format!("error: {failure}"));
            ExitCode::FAILURE
        }
    }
}

fn dispatch(command: Command) -> Result<()> {
    let quick = &Effort::default();
    match command {
        Command::Info(family) => {
            survey(&Survey { family, effort: Effort::default() }, Question::Info)
        }
        Command::Split { curve, primes } => ask_each(&curve, quick, &primes, &Question::Split),
        Command::Ideal { curve, factor, expressions } => {
            let question = |expression| Question::Ideal { expression, factor };
            ask_each(&curve, quick, &expressions, &question)
        }
        Command::Class { curve, steps, expressions } => {
            let question = |expression| Question::Class { expression, steps };
            ask_each(&curve, quick, &expressions, &question)
        }
        Command::Zeta(options) => survey(&options, Question::Zeta),
        Command::ClassNumber(options) => survey(&options, Question::ClassNumber),
        Command::ClassGroup(options) => survey(&options, Question::ClassGroup),
        Command::Order { curve, effort, expressions } => {
            ask_each(&curve, &effort, &expressions, &Question::Order)
        }
        Command::Log { curve, effort, base, targets } => {
            let base = input::text(&base)?;
            let question = |target| Question::Log { base: base.clone(), target };
            ask_each(&curve, &effort, &targets, &question)
        }
        Command::RiemannRoch { curve, dimension, divisors } => {
            let question = |divisor| Question::RiemannRoch { divisor, basis: !dimension };
            ask_each(&curve, quick, &divisors, &question)
        }
        Command::Regulator(options) => survey(&options, Question::Regulator),
        Command::Units { survey: options, power_product } => {
            survey(&options, Question::Units { power_product })
        }
        Command::Principal { curve, effort, power_product, expressions } => {
            let question = |expression| Question::Principal { expression, power_product };
            ask_each(&curve, &effort, &expressions, &question)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "cubicff", &mut script);
            let mut output = Output::new(Format::Text, None);
            output.write(&String::from_utf8_lossy(&script)).and_then(|()| output.flush())
        }
    }
}
