//! Work on all cores with the `parallel` feature, and on one without it.

use alloc::vec;
use alloc::vec::Vec;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU64};

#[cfg(feature = "parallel")]
use rayon::prelude::*;

use crate::Result;

pub(crate) fn threads() -> usize {
    #[cfg(feature = "parallel")]
    return rayon::current_num_threads();
    #[cfg(not(feature = "parallel"))]
    1
}

/// The images of the items, in order.
pub(crate) fn map<T: Send, U: Send>(items: &mut [T], f: &(dyn Fn(&mut T) -> U + Sync)) -> Vec<U> {
    #[cfg(feature = "parallel")]
    if items.len() > 1 {
        return items.par_iter_mut().map(f).collect();
    }
    items.iter_mut().map(f).collect()
}

/// Starts the tasks in order, until one of them fails or finds something.
pub(crate) fn find<T: Send>(
    tasks: u64,
    task: &(dyn Fn(u64) -> Result<Option<T>> + Sync),
) -> Result<Option<T>> {
    let (next, finished) = (AtomicU64::new(0), AtomicBool::new(false));
    let work = |(): &mut ()| {
        let claim = || Some(next.fetch_add(1, Relaxed)).filter(|&i| i < tasks);
        let open = core::iter::from_fn(claim).take_while(|_| !finished.load(Relaxed));
        open.map(task).find_map(Result::transpose).inspect(|_| finished.store(true, Relaxed))
    };
    let workers = if tasks > 1 { tasks.min(threads() as u64) as usize } else { 1 };
    map(&mut vec![(); workers], &work).into_iter().flatten().next().transpose()
}
