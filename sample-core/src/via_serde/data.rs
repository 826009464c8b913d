//! A value in serde's data model, before a type has read it.

use std::borrow::Cow;

use serde_json::Value;

use super::times::Layout;

pub(super) type Entry = (Data, Data);

/// As in JSON, an `Option` and a newtype leave no trace, and a variant is its name or a map of one entry.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Data {
    /// A field or an item that is left out. It keeps the positions of those after it.
    Absent,
    Null,
    Flag(bool),
    Whole(i128),
    Real(f64),
    Text(Cow<'static, str>),
    Bytes(Vec<u8>),
    /// Microseconds since 1970, which are written out only when they are read.
    Time(i64, Layout),
    List(Vec<Data>),
    Map(Vec<Entry>),
    /// In a probe: notes what the type asks for here.
    Hole,
    /// In a probe: notes what the type says to this value.
    Watched(Box<Data>),
}

impl Data {
    pub(super) const fn word(text: &'static str) -> Self {
        Self::Text(Cow::Borrowed(text))
    }

    pub(super) fn text(text: impl Into<String>) -> Self {
        Self::Text(Cow::Owned(text.into()))
    }

    pub(super) fn as_text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(super) fn entries(&self) -> &[Entry] {
        if let Self::Map(entries) = self { entries } else { &[] }
    }

    pub(super) fn get(&self, name: &str) -> Option<&Self> {
        self.entries().iter().find(|(key, _)| key.as_text() == Some(name)).map(|(_, value)| value)
    }

    /// How many values it holds, with itself.
    pub(super) fn size(&self) -> usize {
        1 + match self {
            Self::List(items) => items.iter().map(Self::size).sum(),
            Self::Map(entries) => entries.iter().map(|(_, value)| value.size()).sum(),
            Self::Watched(inner) => inner.size(),
            _ => 0,
        }
    }

    pub(super) fn to_json(&self) -> Value {
        match self {
            Self::Flag(on) => (*on).into(),
            Self::Whole(number) => {
                u64::try_from(*number).map_or((*number as i64).into(), Value::from)
            }
            Self::Real(number) => (*number).into(),
            Self::Text(text) => text.as_ref().into(),
            Self::List(items) => items.iter().map(Self::to_json).collect(),
            Self::Map(entries) => entries
                .iter()
                .map(|(key, value)| (key.as_text().unwrap_or_default(), value.to_json()))
                .collect(),
            _ => Value::Null,
        }
    }
}

impl From<Value> for Data {
    fn from(json: Value) -> Self {
        match json {
            Value::Null => Self::Null,
            Value::Bool(on) => Self::Flag(on),
            Value::Number(number) => (number.as_i64().map(i128::from))
                .or(number.as_u64().map(i128::from))
                .map_or(Self::Real(number.as_f64().unwrap_or(f64::NAN)), Self::Whole),
            Value::String(text) => Self::text(text),
            Value::Array(items) => Self::List(items.into_iter().map(Self::from).collect()),
            Value::Object(entries) => Self::Map(
                entries.into_iter().map(|(key, value)| (Self::text(key), value.into())).collect(),
            ),
        }
    }
}
