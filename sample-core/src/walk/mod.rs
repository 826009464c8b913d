//! Walks through a type: the `Sample` trait, the sampler, and where in a record it stands.

pub(crate) mod collection;
mod cursor;
pub(crate) mod edits;
pub(crate) mod fill;
mod linking;
mod observer;
mod rand_traits;
mod reading;
mod record;
pub(crate) mod recorder;
pub(crate) mod recursion;
pub(crate) mod replacement;
mod sample;
mod sampler;
mod scope;
mod settling;
mod steering;

pub(crate) use cursor::Cursor;
#[cfg(feature = "serde")]
pub(crate) use linking::waiting_solver;
pub use observer::Observer;
pub(crate) use observer::{Show, Verdict};
pub use record::{Record, enter};
pub use sample::Sample;
pub(crate) use sample::{leaf, through_sampler};
pub(crate) use sampler::Edges;
pub use sampler::{Options, Sampler, drawing_sampler, test_sampler};
pub(crate) use scope::Scope;
pub use settling::OwnLimits;
pub(crate) use steering::Open;
