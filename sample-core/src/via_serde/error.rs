//! Why a type could not be sampled through serde.

use std::fmt;

use super::make::Gap;
use crate::type_names::short;

/// A required value that the type would not take, from [`try_gen_serde`](super::try_gen_serde) and its
/// siblings. Its text names the cure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SerdeError {
    root: String,
    path: String,
    type_name: String,
    message: String,
    is_given: bool,
}

impl SerdeError {
    pub(super) fn new(root: &str, gap: Gap) -> Self {
        let path: Vec<&str> = gap.path.into_iter().rev().collect();
        Self {
            root: short(root),
            path: path.join("."),
            // A text that is refused is read by a function of the field's, which other texts do not share.
            type_name: Some(short(gap.type_name)).filter(|it| it != "String").unwrap_or_default(),
            message: gap.message,
            is_given: gap.is_given,
        }
    }

    /// The fields that lead to the value, as serde names them: `spec.containers.image`. It is empty for
    /// the whole value.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The last that the type said.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for SerdeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { root, path, type_name, message, is_given } = self;
        let place: String = if path.is_empty() { "it".to_owned() } else { format!("`{path}`") };
        write!(formatter, "cannot sample `{root}` through serde: ")?;
        if *is_given {
            return write!(
                formatter,
                "{place} does not take the value that was given: {message}; change that value"
            );
        }
        write!(formatter, "no value was found that {place} takes: {message}; supply one with ")?;
        let by_type: String = format!("`Sampler::with_serde_type::<{type_name}>(..)`");
        match (path.is_empty(), type_name.is_empty()) {
            (true, true) => formatter.write_str("`Sampler::sample_serde_with(..)`"),
            (true, false) => write!(formatter, "`Sampler::sample_serde_with(..)` or {by_type}"),
            (false, true) => write!(formatter, "`Sampler::with_serde_path({path:?}, ..)`"),
            (false, false) => {
                write!(formatter, "`Sampler::with_serde_path({path:?}, ..)` or {by_type}")
            }
        }
    }
}

impl std::error::Error for SerdeError {}
