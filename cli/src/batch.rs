//! `--curves`: many curves at once, with the results in the order of the file.
//!
//! A reader hands each line to the workers, and a slot for its result to the writer. Both queues
//! are bounded, so memory is constant, and a result appears as soon as all before it have.

use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread;

use crate::failure::{Failure, Result, explain};
use crate::input::Lines;
use crate::output::Output;
use crate::report::{Format, Report};

/// How far each worker may run ahead of a slow curve.
const LOOKAHEAD: usize = 64;

/// That of a main thread. Polynomials over the largest fields hold kilobytes inline.
pub const STACK_BYTES: usize = 8 << 20;

/// Fills in the report on one equation.
pub type Work = dyn Fn(&str, &mut Report) -> cubicff::Result<()> + Send + Sync;

/// A finished report, or the number of a refused line and the reason.
type Outcome = Result<String, (u64, cubicff::Error)>;

struct Job {
    line: u64,
    equation: String,
    slot: SyncSender<Outcome>,
}

pub fn run(lines: Lines, threads: usize, work: Arc<Work>, output: &mut Output) -> Result<()> {
    let (jobs, waiting) = sync_channel::<Job>(LOOKAHEAD * threads);
    let (slots, outcomes) = sync_channel(LOOKAHEAD * threads);
    let (waiting, format) = (Arc::new(Mutex::new(waiting)), output.format());
    // No thread is joined: on a closed pipe the process ends without waiting for work or input.
    for _ in 0..threads {
        let (waiting, work) = (Arc::clone(&waiting), Arc::clone(&work));
        spawn(move || {
            while let Some(job) = waiting.lock().ok().and_then(|waiting| waiting.recv().ok()) {
                let _ = job.slot.send(outcome(&job, format, &*work));
            }
        })?;
    }
    spawn(move || {
        let _ = read(lines, &jobs, &slots);
    })?;

    let (mut refused, mut total) = (0, 0);
    while let Some(slot) = receive(&outcomes, output)? {
        match receive(&slot?, output)?.expect("a worker answers every job that it takes") {
            Ok(report) => output.write(&report)?,
            Err((line, cause)) => {
                refused += 1;
                refuse(line, &cause, output)?;
            }
        }
        total += 1;
        output.bar().inspect(|bar| bar.advance(1));
    }
    if total == 0 {
        output.warn("warning: there are no curves in the file")?;
    }
    if refused == 0 { Ok(()) } else { Err(Failure::SomeCurves { refused, total }) }
}

fn spawn(task: impl FnOnce() + Send + 'static) -> Result<()> {
    let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(task);
    thread.map(drop).map_err(|cause| Failure::Thread(cause.to_string()))
}

/// Stops early, with `None`, if the file fails or the writer has gone.
fn read(
    lines: Lines,
    jobs: &SyncSender<Job>,
    slots: &SyncSender<Result<Receiver<Outcome>>>,
) -> Option<()> {
    for (line, equation) in (1..).zip(lines) {
        let equation = equation.map_err(|failure| slots.send(Err(failure))).ok()?;
        if !equation.trim().is_empty() {
            let (slot, outcome) = sync_channel(1);
            slots.send(Ok(outcome)).ok()?;
            jobs.send(Job { line, equation, slot }).ok()?;
        }
    }
    Some(())
}

fn outcome(job: &Job, format: Format, work: &Work) -> Outcome {
    let mut report = Report::new(format);
    report.put("line", job.line);
    work(&job.equation, &mut report).map(|()| report.finish()).map_err(|cause| (job.line, cause))
}

/// The next message. Results are flushed only when there is time to, before waiting.
fn receive<T>(channel: &Receiver<T>, output: &mut Output) -> Result<Option<T>> {
    match channel.try_recv() {
        Ok(message) => Ok(Some(message)),
        Err(_) => output.flush().map(|()| channel.recv().ok()),
    }
}

fn refuse(line: u64, cause: &cubicff::Error, output: &mut Output) -> Result<()> {
    if output.format() == Format::Text {
        return output.warn(&format!("error: line {line}: {}", explain(cause, true)));
    }
    let mut report = Report::new(Format::Json);
    report.put("line", line);
    report.put("error", explain(cause, false));
    output.write(&report.finish())
}
