//! Sampling through `Deserialize`, and the bridges to other crates.

#![allow(dead_code, reason = "many fields are there only to be read by serde")]

mod attribute;
mod bridges;
mod checked;
mod failures;
mod foreign;
mod forms;
mod given;
mod hand_written;
mod same_as_derive;

use sample_core::Sampler;
use serde::de::DeserializeOwned;

type Time = chrono::DateTime<chrono::Utc>;

fn many<T: DeserializeOwned + 'static>() -> Vec<T> {
    let mut sampler: Sampler = Sampler::seeded(7);
    (0..200).map(|_| sampler.sample_serde()).collect()
}

/// Asserts that each pattern matches some of the values.
macro_rules! assert_has {
    ($values:expr, $($pattern:pat),+ $(,)?) => {
        $(assert!($values.iter().any(|value| matches!(value, $pattern)), "no {}", stringify!($pattern));)+
    };
}

/// Declares a type that reads a text and keeps it if `$check` gives no complaint.
macro_rules! checked_text {
    ($name:ident, |$text:ident| $is_good:expr, $complaint:literal) => {
        #[derive(Debug, PartialEq, serde::Deserialize)]
        #[serde(try_from = "String")]
        struct $name(String);

        impl TryFrom<String> for $name {
            type Error = &'static str;

            fn try_from($text: String) -> Result<Self, Self::Error> {
                if $is_good { Ok(Self($text)) } else { Err($complaint) }
            }
        }
    };
}

use {assert_has, checked_text};
