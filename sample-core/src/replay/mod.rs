//! The running test's seed.
//!
//! A run has one token. Each test, known by its thread's name, gets a stream that follows from the
//! token and that name, so its values do not depend on which other tests run.

mod announce;
mod cause;
mod token;

use std::cell::Cell;

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread::{self, Thread};

pub(crate) use announce::quietly;
pub(crate) use cause::Cause;
use token::Token;

use crate::ledger::Ledger;
use crate::lookup::Lookup;
use crate::random::derive;

pub(crate) struct TestStream {
    pub(crate) seed: u64,
    token: Token,
    /// Threads that a test spawns cannot be traced back to it, so they all share one stream.
    spawned: bool,
    next_index: AtomicU64,
    samplers: AtomicU64,
    ledger: Mutex<Ledger>,
}

static TOKEN: LazyLock<Result<Token, String>> = LazyLock::new(Token::for_this_run);
static STREAMS: Mutex<Lookup<String, &'static TestStream>> = Mutex::new(Lookup::EMPTY);

thread_local! {
    static CURRENT: Cell<Option<&'static TestStream>> = const { Cell::new(None) };
}

impl TestStream {
    #[inline]
    pub(crate) fn current() -> &'static Self {
        match CURRENT.get() {
            Some(stream) => stream,
            None => Self::open(),
        }
    }

    /// The run's time, in microseconds since 1970.
    #[inline(always)]
    pub(crate) fn now(&self) -> i64 {
        self.token.now
    }

    /// Counts one more sampler. Gives its number, and the index of the test's next record.
    pub(crate) fn add_sampler(&self) -> (u64, u64) {
        (self.samplers.fetch_add(1, Ordering::Relaxed), self.next_index.load(Ordering::Relaxed))
    }

    #[cold]
    fn open() -> &'static Self {
        let token: Token = token();
        let thread: Thread = thread::current();
        let name: &str = test_name(&thread).unwrap_or_default();
        let stream: &'static Self = lock(&STREAMS).entry(name.to_owned(), || {
            Box::leak(Box::new(Self {
                seed: name
                    .bytes()
                    .fold(token.seed, |seed: u64, byte: u8| derive(seed, byte.into())),
                token,
                spawned: name.is_empty(),
                next_index: AtomicU64::new(0),
                samplers: AtomicU64::new(0),
                ledger: Mutex::default(),
            }))
        });
        CURRENT.set(Some(stream));
        announce::prepare(stream);
        stream
    }

    #[inline(always)]
    pub(crate) fn take_indices(&self, count: u64) -> u64 {
        self.next_index.fetch_add(count, Ordering::Relaxed)
    }

    pub(crate) fn ledger(&self) -> MutexGuard<'_, Ledger> {
        lock(&self.ledger)
    }

    /// The setting that replays this run.
    pub(crate) fn setting(&self) -> String {
        self.token.to_string()
    }
}

fn token() -> Token {
    TOKEN.clone().unwrap_or_else(|message: String| panic!("{message}"))
}

/// The run's time, for values that have a seed from elsewhere.
#[cfg(feature = "proptest")]
pub(crate) fn present() -> i64 {
    token().now
}

/// The test harness names a thread after its test's path. Pools put other characters in theirs.
fn test_name(thread: &Thread) -> Option<&str> {
    thread.name().filter(|name| {
        name.chars().all(|letter| letter.is_alphanumeric() || "_:#".contains(letter))
    })
}

/// A test that failed while it held the lock has left nothing half done.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
