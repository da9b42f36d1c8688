//! The stopwatch of the benchmarks. `benches/peers/timer.h` times the peers in the same way.

use std::time::{Duration, Instant};

/// Nanoseconds for each of the `count` operations in `batch`: the best of many short runs, which
/// other work on the machine disturbs least.
pub fn nanoseconds(count: usize, mut batch: impl FnMut()) -> f64 {
    let (begin, mut best, mut repeats) = (Instant::now(), f64::INFINITY, 1);
    while begin.elapsed() < Duration::from_millis(40) || best.is_infinite() {
        let start = Instant::now();
        (0..repeats).for_each(|_| batch());
        match start.elapsed() {
            short if short < Duration::from_micros(50) => repeats *= 2,
            time => best = best.min(time.as_secs_f64() * 1e9 / (count * repeats) as f64),
        }
    }
    best
}
