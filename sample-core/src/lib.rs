//! Test data that looks real, agrees with itself, is safe to use and replays from a seed.
//!
//! ```
//! use sample_core::{Sample, gen_list, gen_one};
//!
//! #[derive(Debug, Sample)]
//! struct User {
//!     id: u64,
//!     first_name: String,
//!     last_name: String,
//!     email: String,
//!     city: String,
//! }
//!
//! let user: User = gen_one();
//! assert!(user.email.contains('@'));
//! assert_eq!(gen_list::<User>(3).len(), 3);
//! ```
//!
//! The [derive](derive@Sample) reads each field's name and type, and [`explain`] shows what it
//! made of them. [`gen_one`] and its siblings draw on the running test's seed, which a failing
//! test prints as `SAMPLE_SEED=…`. A [`Sampler`] gives you the seed, the time and the locale.
//!
//! # Cargo features
//!
//! | feature | adds |
//! | --- | --- |
//! | `chrono`, `rust_decimal`, `uuid` (default) | `Sample` for that crate's types, and the crate itself as a re-export |
//! | `bigdecimal`, `bytes`, `chrono-tz`, `http`, `indexmap`, `ipnet`, `jiff`, `num-bigint`, `prost-types`, `secrecy`, `semver`, `serde_json`, `time`, `ulid`, `url` | `Sample` for that crate's types |
//! | `pattern` | `#[sample(pattern = "..")]` |
//! | `serde` | `gen_serde` and `ViaSerde` for any `Deserialize` type, `trace`, `to_map`, JSON export, and serde for the ready-made types |
//! | `csv` | CSV export, and `serde` |
//! | `fake` | `ViaFake` and `ViaSample`, for `Dummy` and `Sample` types inside each other, and `rand` |
//! | `rand` | `Sampler::from_rng`, and the distribution `Samples` |
//! | `proptest` | `strategy` |
//! | `rayon` | `Sampler::par_list` |

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
// The layers, lowest first. A module uses only those before it, which a test checks.
mod data;
mod interval;
mod lookup;
mod random;
mod type_names;

mod ledger;
mod size;
mod world;

mod kinds;
mod replay;

mod links;

mod walk;

mod types;

mod bridges;
mod builder;
mod entry;
mod explain;
#[cfg(feature = "serde")]
mod export;
mod overrides;
mod property;
mod relations;
#[cfg(feature = "__vocabulary")]
mod rows;
mod settings;
mod shard;
#[cfg(feature = "serde")]
mod via_serde;

#[cfg(feature = "fake")]
pub use bridges::fake::{ViaFake, ViaSample};
#[cfg(feature = "rand")]
pub use bridges::rand::Samples;
#[cfg(feature = "chrono")]
pub use chrono;
pub use data::countries::Locale;
pub use entry::{r#gen, gen_list, gen_map, gen_one, gen_opt, gen_set, one_of};
pub use explain::explain;
#[cfg(feature = "csv")]
pub use export::csv::{Csv, write_csv};
#[cfg(feature = "serde")]
pub use export::inspect::Inspect;
#[cfg(feature = "serde")]
pub use export::json::{write_json, write_json_lines};
pub use kinds::limits::Ranged;
pub use property::for_all::for_all;
#[cfg(feature = "proptest")]
pub use property::strategy::strategy;
#[cfg(feature = "rust_decimal")]
pub use rust_decimal;
pub use sample_derive::Sample;
pub use size::Size;
pub use types::ready_made::{
    City, Country, CountryCode, FirstName, FullName, LastName, LoremIpsum, ProgrammingLanguage,
    ShortString,
};
pub use util_email::EmailAddress;
#[cfg(feature = "uuid")]
pub use uuid;
#[cfg(feature = "serde")]
pub use via_serde::{SerdeError, ViaSerde, gen_serde, gen_serde_with, try_gen_serde};
pub use walk::{Options, Sample, Sampler};
