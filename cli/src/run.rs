//! Putting questions to one curve or to a file of them.

use std::io::{IsTerminal, stderr, stdout};
use std::path::Path;
use std::sync::Arc;

use cubicff::Budget;

use crate::args::{Common, Effort, OneCurve, Survey};
use crate::failure::{Failure, Result, about};
use crate::input::{self, Lines};
use crate::output::Output;
use crate::progress::Bar;
use crate::report::{Format, Report};
use crate::session::Question;
use crate::{batch, field};

/// Asks one question about each argument.
pub fn ask_each(
    OneCurve { curve, common }: &OneCurve,
    effort: &Effort,
    arguments: &[String],
    ask: &dyn Fn(String) -> Question,
) -> Result<()> {
    let questions = arguments.iter().map(|argument| input::text(argument).map(ask));
    answer(common, effort, curve, &questions.collect::<Result<Vec<_>>>()?)
}

/// Asks one question about each curve.
pub fn survey(Survey { family, effort }: &Survey, question: Question) -> Result<()> {
    let (source, common) = (&family.source, &family.common);
    let Some(path) = &source.curves else {
        return answer(common, effort, source.curve.as_deref().unwrap_or_default(), &[question]);
    };
    let (ring, threads) = (field::choose(common)?, start_threads(common)?);
    let budget = budget(effort, threads);
    let work = move |equation: &str, report: &mut Report| {
        let session = ring(equation)?;
        report.put("curve", session.equation());
        session.answer(&question, &budget, report)
    };
    // Results on a terminal show their own progress.
    let wants_bar = stderr().is_terminal() && !stdout().is_terminal();
    let bar = wants_bar.then(|| Bar::new(count_curves(path))).flatten();
    let mut output = Output::new(format(common), bar);
    let outcome = batch::run(Lines::open(path)?, threads, Arc::new(work), &mut output);
    output.flush().and(outcome)
}

/// Answers questions about one curve, and stops at the first that is refused.
fn answer(common: &Common, effort: &Effort, equation: &str, questions: &[Question]) -> Result<()> {
    let session = field::choose(common)?(&input::text(equation)?).map_err(about("--curve"))?;
    start_threads(common)?;
    let (mut output, mut budget) =
        (Output::new(format(common), Bar::new(Some(0))), budget(effort, 1));
    if let Some(bar) = output.bar().cloned() {
        budget = budget.with_progress(move |progress| bar.follow(progress));
    }
    for (number, question) in (1..).zip(questions) {
        let subject =
            if questions.len() > 1 { format!("argument {number}") } else { String::new() };
        let mut report = Report::new(output.format());
        session.answer(question, &budget, &mut report).map_err(about(&subject))?;
        output.bar().inspect(|bar| bar.clear());
        output.write(&report.finish())?;
        output.flush()?;
    }
    Ok(())
}

/// The budget of one of several jobs that run at once.
fn budget(effort: &Effort, jobs: usize) -> Budget {
    Budget::default()
        .with_cost_limit(effort.cost_limit.unwrap_or(Budget::DEFAULT_COST_LIMIT))
        .with_memory_limit(effort.memory_limit.unwrap_or(Budget::DEFAULT_MEMORY_LIMIT) / jobs)
}

/// Sets up the library's threads, and returns their number.
fn start_threads(common: &Common) -> Result<usize> {
    let pool = rayon::ThreadPoolBuilder::new().stack_size(batch::STACK_BYTES);
    let started = pool.num_threads(common.threads.unwrap_or(0)).build_global();
    started.map_err(|cause| Failure::Thread(cause.to_string()))?;
    Ok(rayon::current_num_threads())
}

/// The number of curves in a file that can be read twice.
fn count_curves(path: &Path) -> Option<u64> {
    let lines = (path != Path::new("-") && path.is_file()).then(|| Lines::open(path))?.ok()?;
    Some(lines.map_while(Result::ok).filter(|line| !line.trim().is_empty()).count() as u64)
}

fn format(common: &Common) -> Format {
    if common.json { Format::Json } else { Format::Text }
}
