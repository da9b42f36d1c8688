//! A progress bar on standard error, if that is a terminal.

use std::io::{IsTerminal, stderr};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use cubicff::Progress;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(400);

#[derive(Clone)]
pub struct Bar {
    bar: ProgressBar,
    start: Instant,
    shown: Arc<AtomicBool>,
}

impl Bar {
    /// A bar with the time left, or only a count if the total is unknown.
    pub fn new(total: Option<u64>) -> Option<Self> {
        let template = match total {
            Some(_) => "{msg} [{bar:30}] {human_pos}/{human_len}, {eta} left",
            None => "{human_pos} {msg} in {elapsed}",
        };
        let style = ProgressStyle::with_template(template).ok()?.progress_chars("=> ");
        let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden());
        let bar = bar.with_style(style).with_message("curves");
        stderr().is_terminal().then(|| Self { bar, start: Instant::now(), shown: Arc::default() })
    }

    /// Shows a stage of a computation.
    pub fn follow(&self, Progress { stage, done, total, .. }: Progress) {
        if done == 0 {
            self.bar.reset();
            self.bar.set_message(stage.to_string());
        }
        self.bar.set_length(total);
        // Threads may report out of order.
        self.advance(done.saturating_sub(self.bar.position()));
    }

    pub fn advance(&self, work: u64) {
        if self.start.elapsed() > DELAY && !self.shown.swap(true, Relaxed) {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.inc(work);
    }

    /// Takes the bar off the screen while `write` runs.
    pub fn suspend(&self, write: impl FnOnce()) {
        self.bar.suspend(write);
    }

    /// Takes the bar off the screen until the next stage begins.
    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }
}
