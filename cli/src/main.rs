//! The `cubicff` command. Its manual is docs/cli.md.

mod answers;
mod args;
mod batch;
mod failure;
mod field;
mod input;
mod output;
mod report;
mod session;

use std::io::ErrorKind;
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::sync::Arc;

use clap::CommandFactory;

use args::{Cli, Command, Common, Family, OneCurve};
use failure::{Failure, Result, about};
use input::Lines;
use output::Output;
use report::{Format, Report};
use session::Question;

fn main() -> ExitCode {
    match run(args::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(cause)) if cause.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            output::complain(&failure.to_string());
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> Result<()> {
    match command {
        Command::Info { family } => survey(&family, Question::Info),
        Command::Split { curve, primes } => ask_each(&curve, &primes, &Question::Split),
        Command::Ideal { curve, factor, expressions } => {
            ask_each(&curve, &expressions, &|expression| Question::Ideal { expression, factor })
        }
        Command::Class { curve, steps, expressions } => {
            ask_each(&curve, &expressions, &|expression| Question::Class { expression, steps })
        }
        Command::RiemannRoch { curve, divisors } => {
            ask_each(&curve, &divisors, &Question::RiemannRoch)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "cubicff", &mut script);
            let mut output = Output::new(Format::Text);
            output.write(&String::from_utf8_lossy(&script)).and_then(|()| output.flush())
        }
    }
}

/// Asks one question about each argument.
fn ask_each(of: &OneCurve, arguments: &[String], ask: &dyn Fn(String) -> Question) -> Result<()> {
    let questions = arguments.iter().map(|argument| input::text(argument).map(ask));
    answer(&of.common, &of.curve, &questions.collect::<Result<Vec<_>>>()?)
}

/// Asks one question about each curve.
fn survey(Family { source, common }: &Family, question: Question) -> Result<()> {
    let Some(path) = &source.curves else {
        return answer(common, source.curve.as_deref().unwrap_or_default(), &[question]);
    };
    let ring = field::choose(common)?;
    let work = move |equation: &str, report: &mut Report| ring(equation)?.answer(&question, report);
    let mut output = Output::new(format(common));
    let outcome = batch::run(Lines::open(path)?, threads(common), Arc::new(work), &mut output);
    output.flush().and(outcome)
}

/// Answers questions about one curve, and stops at the first that is refused.
fn answer(common: &Common, equation: &str, questions: &[Question]) -> Result<()> {
    let session = field::choose(common)?(&input::text(equation)?).map_err(about("--curve"))?;
    let mut output = Output::new(format(common));
    for (number, question) in (1..).zip(questions) {
        let subject =
            if questions.len() > 1 { format!("argument {number}") } else { String::new() };
        let mut report = Report::new(output.format());
        session.answer(question, &mut report).map_err(about(&subject))?;
        output.write(&report.finish())?;
        output.flush()?;
    }
    Ok(())
}

fn format(common: &Common) -> Format {
    if common.json { Format::Json } else { Format::Text }
}

fn threads(common: &Common) -> usize {
    let cores = || std::thread::available_parallelism().ok();
    common.threads.or_else(cores).map_or(1, NonZeroUsize::get)
}
