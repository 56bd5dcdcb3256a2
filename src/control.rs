//! Interrupts, lack of memory, unlucky primes, progress reports, threads and vector units.
//!
//! A computation that must stop unwinds the stack with a [`Stop`], so that every destructor
//! runs: memory is freed, threads are joined and child processes killed.

use crate::thresholds::control::{BAND_ROWS, BAND_WORK, PARALLEL_WORK, THREAD_BYTES};
use std::cell::Cell;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicU8, AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{channel, RecvTimeoutError};
use std::sync::{LazyLock, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

/// Why a computation unwinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Interrupted = 1,
    OutOfMemory,
    UnluckyPrime,
}

/// What the host program offers to its own thread.
#[derive(Clone, Copy)]
pub struct Host {
    pub interrupted: fn() -> bool,
    /// Hears of a new stage, or with `None` that the last one goes on.
    pub report: Option<fn(Option<&str>)>,
}

/// A listener hears at least this often that the work goes on.
const HEARTBEAT: Duration = Duration::from_secs(5);

thread_local! {
    static HOST: Cell<Option<Host>> = const { Cell::new(None) };
    static LAST_REPORT: Cell<Option<Instant>> = const { Cell::new(None) };
    static IS_WORKER: Cell<bool> = const { Cell::new(false) };
}
/// The stop that was requested, or zero.
static REQUEST: AtomicU8 = AtomicU8::new(0);
static RESTARTS: AtomicU64 = AtomicU64::new(0);

/// Starts a computation on the host's thread.
pub fn attach(host: Host) {
    HOST.set(Some(host));
    LAST_REPORT.set(None);
    REQUEST.store(0, Relaxed);
}

/// Makes every thread unwind at its next checkpoint. This allocates nothing.
pub fn request(stop: Stop) {
    REQUEST.store(stop as u8, Relaxed);
}

pub fn unwind(stop: Stop) -> ! {
    resume_unwind(Box::new(stop))
}

/// Starts the whole call again with other working primes, since one of them divides the input.
pub fn unlucky_prime() -> ! {
    unwind(Stop::UnluckyPrime)
}

/// Zero at the first start of a call; at each later one, another word, which chooses its primes.
pub fn restarts() -> u64 {
    RESTARTS.load(Relaxed)
}

pub fn set_restarts(count: u64) {
    RESTARTS.store(count, Relaxed);
}

fn poll() {
    let Some(host) = HOST.get() else { return };
    if (host.interrupted)() {
        request(Stop::Interrupted);
    } else if let Some(report) = host.report {
        match LAST_REPORT.get() {
            Some(last) if last.elapsed() < HEARTBEAT => return,
            Some(_) => report(None),
            None => {}
        }
        LAST_REPORT.set(Some(Instant::now()));
    }
}

/// Unwinds if a stop was requested. Every long loop calls this.
pub fn checkpoint() {
    poll();
    match REQUEST.load(Relaxed) {
        0 => {}
        code if code == Stop::OutOfMemory as u8 => unwind(Stop::OutOfMemory),
        _ => unwind(Stop::Interrupted),
    }
}

/// Tells the user of a stage of the work, if they listen.
pub fn report(message: impl FnOnce() -> String) {
    if let Some(report) = HOST.get().and_then(|host| host.report) {
        report(Some(&message()));
        checkpoint();
    }
}

/// Locks data that a thread leaves intact when it unwinds.
pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn wanted_threads() -> usize {
    static PROCESSORS: LazyLock<usize> =
        LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));
    let chosen = std::env::var("QGUNITS_THREADS").ok();
    let chosen = chosen.and_then(|text| text.parse::<usize>().ok());
    chosen.filter(|&count| count > 0).unwrap_or(*PROCESSORS)
}

/// The number of threads to start: as many as wanted, unless memory is capped too tightly.
fn threads(tasks: usize) -> usize {
    let wanted = wanted_threads();
    let room = |_| {
        let mut probe = Vec::<u8>::new();
        probe.try_reserve_exact(THREAD_BYTES).ok().map(|()| probe)
    };
    let probes: Vec<_> = (0..wanted.min(tasks).min(256)).map_while(room).collect();
    std::hint::black_box(probes).len()
}

/// `task(0), ..., task(count - 1)`, in parallel if `work` word operations repay it.
/// No thread outlasts the call, and the host's thread stays free to watch for an interrupt.
pub fn map<T: Send>(count: usize, work: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let step = |i: usize| {
        checkpoint();
        task(i)
    };
    let worthwhile = work >= PARALLEL_WORK && count > 1 && !IS_WORKER.get();
    let threads = if worthwhile { threads(count) } else { 1 };
    if threads <= 1 {
        return (0..count).map(step).collect();
    }
    let batch = count.div_ceil(32 * threads);
    let (next, failed) = (AtomicUsize::new(0), AtomicBool::new(false));
    let outcomes = Mutex::new(Vec::with_capacity(count.div_ceil(batch)));
    let work_on = || {
        while !failed.load(Relaxed) {
            let start = next.fetch_add(batch, Relaxed);
            if start >= count {
                break;
            }
            let tasks = start..count.min(start + batch);
            let results = || Vec::from_iter(tasks.map(step));
            let outcome = catch_unwind(AssertUnwindSafe(results));
            failed.fetch_or(outcome.is_err(), Relaxed);
            locked(&outcomes).push((start, outcome));
        }
    };
    std::thread::scope(|scope| {
        let (running, all_ended) = channel::<()>();
        let start = |running| {
            std::thread::Builder::new().spawn_scoped(scope, move || {
                let _running = running;
                IS_WORKER.set(true);
                work_on();
            })
        };
        let workers = Vec::from_iter(std::iter::repeat_n(running, threads).flat_map(start));
        while all_ended.recv_timeout(Duration::from_millis(20)) == Err(RecvTimeoutError::Timeout) {
            poll();
        }
        workers.into_iter().for_each(|worker| drop(worker.join()));
    });
    // If no thread could be started, all the work is left.
    work_on();
    let mut outcomes = std::mem::take(&mut *locked(&outcomes));
    outcomes.sort_by_key(|&(start, _)| start);
    let mut results = Vec::with_capacity(count);
    for (_, outcome) in outcomes {
        results.extend(outcome.unwrap_or_else(|payload| resume_unwind(payload)));
    }
    results
}

/// Cuts the items into one part for each thread that their work repays, and maps the parts.
pub fn map_parts<S: Sync, T: Send>(
    items: &[S],
    work: usize,
    task: impl Fn(&[S]) -> T + Sync,
) -> Vec<T> {
    let useful = items
        .len()
        .div_ceil(BAND_ROWS)
        .min(work / PARALLEL_WORK + 1);
    let count = useful.clamp(1, wanted_threads());
    let cut = |k: usize| k * items.len() / count;
    map(count, work, |k| task(&items[cut(k)..cut(k + 1)]))
}

/// As [`map`], but a task is also given a way to wait for the result of an earlier one.
pub fn pipeline<T: Send + Sync>(
    count: usize,
    work: usize,
    task: impl for<'a> Fn(usize, &'a (dyn Fn(usize) -> &'a T + 'a)) -> T + Sync,
) -> Vec<T> {
    let results = Vec::from_iter((0..count).map(|_| OnceLock::new()));
    let failed = AtomicBool::new(false);
    let earlier = |k: usize| loop {
        if let Some(result) = results[k].get() {
            return result;
        }
        checkpoint();
        if failed.load(Relaxed) {
            unwind(Stop::Interrupted);
        }
        std::thread::yield_now();
    };
    map(count, work, |k| {
        let outcome = catch_unwind(AssertUnwindSafe(|| task(k, &earlier)));
        failed.fetch_or(outcome.is_err(), Relaxed);
        results[k].get_or_init(|| outcome.unwrap_or_else(|payload| resume_unwind(payload)));
    });
    results.into_iter().flat_map(OnceLock::into_inner).collect()
}

/// Cuts rows of `width` entries, each of which costs `row_work` steps, into bands, and calls
/// `task(first row, band)` on each as [`map`] does. The cuts depend on the number of threads.
pub fn for_bands<T: Send>(
    rows: &mut [T],
    width: usize,
    row_work: usize,
    task: impl Fn(usize, &mut [T]) + Sync,
) {
    let height = rows.len() / width.max(1);
    let work = height.saturating_mul(row_work);
    if work < PARALLEL_WORK {
        checkpoint();
        return task(0, rows);
    }
    let threads = if IS_WORKER.get() { 1 } else { wanted_threads() };
    let count = work.div_ceil(BAND_WORK).next_multiple_of(threads);
    let least = BAND_ROWS.min(height.div_ceil(2));
    let step = height.div_ceil(count).next_multiple_of(least);
    let bands: Vec<_> = rows.chunks_mut(step * width).map(Mutex::new).collect();
    let band = |k: usize| task(k * step, &mut locked(&bands[k]));
    map(bands.len(), work, band);
}

/// Calls `task(i, row)` on each row likewise.
pub fn for_rows<T: Send>(
    rows: &mut [T],
    width: usize,
    row_work: usize,
    task: impl Fn(usize, &mut [T]) + Sync,
) {
    for_bands(rows, width, row_work, |first, band| {
        for (i, row) in (first..).zip(band.chunks_mut(width)) {
            task(i, row);
        }
    });
}

/// Runs plain loops with the widest vector units of this processor. The closure, and all that it
/// calls, must be inlined.
#[inline]
pub fn vectorised<T>(loops: impl FnOnce() -> T) -> T {
    pulp::Arch::new().dispatch(loops)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_and_a_stop_passes_through_the_threads() {
        assert!(map(1000, usize::MAX, |i| i * i)
            .into_iter()
            .eq((0..1000).map(|i| i * i)));
        let stopped = catch_unwind(|| {
            map(1000, usize::MAX, |i| {
                if i == 700 {
                    unlucky_prime()
                }
            })
        });
        assert_eq!(
            stopped.unwrap_err().downcast_ref(),
            Some(&Stop::UnluckyPrime)
        );
    }

    #[test]
    fn a_pipeline_passes_results_on_and_ends_when_a_task_stops() {
        let sums = |failing: usize| {
            pipeline(100, usize::MAX, |k, earlier| match k {
                0 => 0,
                _ if k == failing => unlucky_prime(),
                _ => earlier(k - 1) + k,
            })
        };
        assert_eq!(sums(0)[99], 4950);
        let stopped = catch_unwind(|| sums(50)).unwrap_err();
        assert_eq!(stopped.downcast_ref(), Some(&Stop::UnluckyPrime));
    }
}
