//! Column types, sorted by how their values are made.

use super::Check;
use crate::value::time::{DAY, SECOND};

#[derive(Clone, Debug)]
pub(crate) struct Type {
    pub(crate) kind: Kind,
    /// As the schema has it.
    pub(crate) name: String,
    /// The type to cast a bound text to. It has no length and is no domain, since a cast to either
    /// would cut a long text in silence where an assignment refuses it. On SQLite it is the literal
    /// with which `strftime` writes its times, if the schema has one.
    pub(crate) cast: String,
    /// Those of its domains, in which `VALUE` stands for the value.
    pub(crate) checks: Vec<Check>,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Bool,
    Int {
        bits: u32,
    },
    /// The precision and the scale, if they are declared.
    Decimal {
        digits: Option<(u32, i32)>,
    },
    Real,
    /// `folds` is set where letter case makes no difference.
    Text {
        most: Option<usize>,
        folds: bool,
    },
    Bytes,
    Uuid,
    Json,
    Date,
    /// `places` counts the decimal places of its seconds.
    Timestamp {
        zoned: bool,
        places: u32,
    },
    Clock,
    Interval,
    Enum(Vec<String>),
    Array(Box<Type>),
    Composite(Vec<(String, Type)>),
    Range {
        of: Box<Type>,
        multiple: bool,
    },
    Bits {
        length: usize,
    },
    /// A type with a notation of its own, such as `inet` or `ltree`, by its name in the catalogue.
    Other(String),
}

impl Kind {
    pub(crate) const TEXT: Self = Self::Text { most: None, folds: false };

    pub(crate) fn is_number(&self) -> bool {
        matches!(self, Self::Int { .. } | Self::Decimal { .. } | Self::Real)
    }

    pub(crate) fn is_instant(&self) -> bool {
        matches!(self, Self::Date | Self::Timestamp { .. })
    }

    pub(crate) fn is_time(&self) -> bool {
        self.is_instant() || matches!(self, Self::Clock | Self::Interval)
    }

    pub(crate) fn is_text(&self) -> bool {
        matches!(self, Self::Text { .. })
    }

    /// The microseconds between two neighbouring times.
    pub(crate) fn tick(&self) -> i64 {
        match *self {
            Self::Date => DAY,
            Self::Timestamp { places, .. } => SECOND / 10_i64.pow(places.min(6)),
            _ => SECOND,
        }
    }

    /// The decimal places of a number that has a fixed count of them.
    pub(crate) fn places(&self) -> Option<i32> {
        match *self {
            Self::Int { .. } => Some(0),
            Self::Decimal { digits } => digits.map(|(_, scale)| scale),
            _ => None,
        }
    }
}
