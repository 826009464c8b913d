//! The error that a type gives our deserializer, and what can be read from it.

use std::cell::RefCell;
use std::fmt;
use std::mem::ManuallyDrop;

use super::listener;
use crate::replay::quietly;

#[derive(Debug)]
pub(super) struct Refusal(pub(super) Box<Refused>);

#[derive(Debug)]
pub(super) struct Refused {
    pub(super) message: String,
    /// The positions in maps and lists that lead to the value, innermost first.
    pub(super) path: Vec<usize>,
}

impl Refusal {
    pub(super) fn new(message: String) -> Self {
        listener::hear(&message);
        Self(Box::new(Refused { message, path: Vec::new() }))
    }

    pub(super) fn at(mut self, position: usize) -> Self {
        self.0.path.push(position);
        self
    }
}

thread_local! {
    /// The positions that a panic has come out of.
    static UNWOUND: RefCell<Vec<usize>> = const { RefCell::new(Vec::new()) };
}

/// Stands on the stack while the value at a position is read, so that a panic has a path too.
pub(super) struct Inside(pub(super) usize);

impl Inside {
    #[inline]
    pub(super) fn leave<T>(self, result: Result<T, Refusal>) -> Result<T, Refusal> {
        let position: usize = ManuallyDrop::new(self).0;
        result.map_err(|refusal| refusal.at(position))
    }
}

impl Drop for Inside {
    fn drop(&mut self) {
        _ = UNWOUND.try_with(|path| path.borrow_mut().push(self.0));
    }
}

/// A type that panics at what it is given has refused it.
#[inline]
pub(super) fn catching(read: impl FnOnce() -> Result<(), Refusal>) -> Result<(), Refusal> {
    quietly(read).unwrap_or_else(|panic| {
        let said: Option<&str> =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
        let mut refusal: Refusal =
            Refusal::new(format!("it panicked: {}", said.unwrap_or("with no message")));
        refusal.0.path = UNWOUND.try_with(RefCell::take).unwrap_or_default();
        Err(refusal)
    })
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl std::error::Error for Refusal {}

impl serde::de::Error for Refusal {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::new(message.to_string())
    }
}

// These read serde's standard messages, and not its calls of `missing_field` and the like, because a
// type that goes through `serde_json::Value` passes on only the text.

pub(super) fn missing_field(message: &str) -> Option<&str> {
    message.split_once("missing field `")?.1.split('`').next()
}

pub(super) fn duplicate_field(message: &str) -> Option<&str> {
    message.split_once("duplicate field `")?.1.split('`').next()
}

/// The names that an enum would have taken.
pub(super) fn known_variants(message: &str) -> Option<Vec<&str>> {
    let names: &str = expected(message.split_once("unknown variant `")?.1)?;
    Some(names.split('`').skip(1).step_by(2).collect())
}

/// The names that a struct would have taken.
pub(super) fn known_fields(message: &str) -> Option<Vec<&str>> {
    let names: &str = expected(message.split_once("unknown field `")?.1)?;
    Some(names.split('`').skip(1).step_by(2).collect())
}

/// The name of a flattened enum whose key is missing.
pub(super) fn keyless_enum(message: &str) -> Option<&str> {
    message.split_once("no variant of enum ")?.1.strip_suffix(" found in flattened data")
}

pub(super) fn expected(message: &str) -> Option<&str> {
    Some(message.split_once(", expected ")?.1)
}

/// The name of an untagged enum that has run out of variants.
pub(super) fn unmatched_enum(message: &str) -> Option<&str> {
    message.strip_prefix("data did not match any variant of untagged enum ")
}

/// Whether a tuple wants more elements.
pub(super) fn is_short_tuple(message: &str) -> bool {
    message.starts_with("invalid length") && expected(message).is_some_and(is_tuple)
}

pub(super) fn is_tuple(expected: &str) -> bool {
    ["a tuple of", "an array of length", "tuple "].iter().any(|start| expected.starts_with(start))
}
