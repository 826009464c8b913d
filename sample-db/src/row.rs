//! A stored row, and how it is read into the user's types.

use std::cell::Cell;
use std::fmt;
use std::sync::Arc;

use sample_core::uuid::Uuid;
use serde::de::DeserializeOwned;
use serde::de::value::MapDeserializer;
use serde_json::Value as Json;

use crate::error::{Error, Result};
use crate::schema::{Kind, Table};
use crate::value::time::{self, write_instant};
use crate::value::{Value, hex};

/// A row as the database stored it, with its defaults and generated columns.
#[derive(Clone)]
pub struct Row {
    pub(crate) table: Arc<Table>,
    pub(crate) values: Arc<[Value]>,
}

impl Row {
    /// One column, as any type that serde can make of it. Use an `Option` for one that may be NULL.
    ///
    /// A time, a decimal and a UUID also read as a `String`, JSON as any type of its shape, and an
    /// enum's label `in_progress` as the variant `InProgress`.
    ///
    /// # Errors
    ///
    /// If the table has no such column, or its value is no `T`.
    pub fn get<T: DeserializeOwned>(&self, column: &str) -> Result<T> {
        let at: usize = self.table.column(column)?;
        let mut readings = spellings(&self.values[at], &self.table.columns[at].ty.kind)
            .into_iter()
            .map(T::deserialize);
        let first = readings.next().unwrap_or_else(|| T::deserialize(Json::Null));
        first.or_else(|error| {
            readings.find_map(std::result::Result::ok).ok_or_else(|| self.misread::<T>(at, &error))
        })
    }

    /// The whole row, as a struct whose fields are named after its columns.
    ///
    /// # Errors
    ///
    /// If a field has no column, or a value does not fit its field.
    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T> {
        let columns = &self.table.columns;
        let all: Vec<Vec<Json>> = self
            .values
            .iter()
            .zip(columns)
            .map(|(value, column)| spellings(value, &column.ty.kind))
            .collect();
        let mut chosen: Vec<usize> = vec![0; all.len()];
        let mut first_error: Option<(usize, serde_json::Error)> = None;
        loop {
            // The column that was being read when an error arose gets its next spelling.
            let reading: Cell<usize> = Cell::new(0);
            let entries = (0..=all.len()).filter_map(|at| {
                reading.set(at);
                Some((columns.get(at)?.name.as_str(), all[at][chosen[at]].clone()))
            });
            let error = match T::deserialize(MapDeserializer::<_, serde_json::Error>::new(entries))
            {
                Ok(value) => return Ok(value),
                Err(error) => error,
            };
            let at: usize = reading.get();
            if at == all.len() {
                let cure: String = format!(
                    "its columns are {}",
                    self.table.column_names(&self.table.every_column())
                );
                return Err(Error::new(format!(
                    "a row of `{}` is no `{}`: {error}; {cure}",
                    self.table.name,
                    std::any::type_name::<T>()
                )));
            }
            let (_, error) =
                first_error.take().filter(|&(column, _)| column == at).unwrap_or((at, error));
            chosen[at] += 1;
            if chosen[at] == all[at].len() {
                return Err(self.misread::<T>(at, &error));
            }
            first_error = Some((at, error));
        }
    }

    fn misread<T>(&self, at: usize, error: &serde_json::Error) -> Error {
        let column = &self.table.columns[at];
        let cure: String = match &self.values[at] {
            Value::Null => "it is NULL, so read it as an `Option`, or set it".to_owned(),
            value => format!("it holds the `{}` {}", column.ty.name, value.shown(&column.ty.kind)),
        };
        Error::new(format!(
            "cannot read `{}.{}` for `{}`: {error}; {cure}",
            self.table.name,
            column.name,
            std::any::type_name::<T>()
        ))
    }
}

/// The forms that a type may expect a value in, the most natural first.
fn spellings(value: &Value, kind: &Kind) -> Vec<Json> {
    let text = || Json::String(value.text(kind));
    let document = |text: &str| serde_json::from_str::<Json>(text).ok();
    match (value, kind) {
        (Value::Null | Value::Default, _) => vec![Json::Null],
        (&Value::Bool(flag), _) => vec![flag.into(), u8::from(flag).into()],
        (&Value::Int(whole @ (0 | 1)), _) => vec![whole.into(), (whole == 1).into(), text()],
        (&Value::Int(whole), _) => vec![whole.into(), text()],
        (&Value::Real(real), _) if real.is_finite() => vec![real.into(), text()],
        (Value::Decimal(_), _) => [text()]
            .into_iter()
            .chain(value.as_int().map(Json::from))
            .chain(document(&value.text(kind)))
            .collect(),
        (Value::Bytes(bytes), _) => {
            let id: Option<Json> = Uuid::from_slice(bytes).ok().map(|id| id.to_string().into());
            let text: String = String::from_utf8(bytes.clone()).unwrap_or_else(|_| hex(bytes));
            [bytes.clone().into(), text.into()].into_iter().chain(id).collect()
        }
        (&Value::Time(micros), &Kind::Timestamp { zoned, .. }) => instants(micros, zoned),
        (Value::Text(stored), Kind::Json) => document(stored).into_iter().chain([text()]).collect(),
        (Value::Text(stored), _) => {
            let capitalised = |word: &str| {
                word.chars()
                    .take(1)
                    .flat_map(char::to_uppercase)
                    .chain(word.chars().skip(1).flat_map(char::to_lowercase))
                    .collect::<String>()
            };
            let is_label: bool =
                stored.chars().all(|letter| letter.is_alphanumeric() || "_- ".contains(letter));
            let variant = is_label
                .then(|| stored.split(['_', '-', ' ']).map(capitalised).collect::<String>().into());
            let times = time::read_instant(stored)
                .map(|micros| instants(micros, false))
                .unwrap_or_default();
            let length = time::read_interval(stored).filter(|_| matches!(kind, Kind::Interval));
            let duration = length.map(|micros| serde_json::json!({ "secs": micros / time::SECOND, "nanos": micros % time::SECOND * 1000 }));
            [text()]
                .into_iter()
                .chain(document(stored))
                .chain(times)
                .chain(duration)
                .chain(variant)
                .collect()
        }
        (Value::List(items), _) => {
            let inner = |at: usize, item: &Value| match kind {
                // The fields change their spellings together, so text must have only its own.
                Kind::Composite(fields) if fields[at].1.kind.is_text() => {
                    spellings(item, &Kind::TEXT)[..1].to_vec()
                }
                Kind::Composite(fields) => spellings(item, &fields[at].1.kind),
                Kind::Array(of)
                    if !matches!(item, Value::List(_)) || matches!(of.kind, Kind::Composite(_)) =>
                {
                    spellings(item, &of.kind)
                }
                _ => spellings(item, kind),
            };
            let all: Vec<Vec<Json>> =
                items.iter().enumerate().map(|(at, item)| inner(at, item)).collect();
            let whole = |choice: usize| {
                let each = all.iter().map(|forms| forms[choice.min(forms.len() - 1)].clone());
                match kind {
                    Kind::Composite(fields) => {
                        fields.iter().map(|(name, _)| name.clone()).zip(each).collect()
                    }
                    _ => each.collect::<Json>(),
                }
            };
            (0..all.iter().map(Vec::len).max().unwrap_or(1)).map(whole).collect()
        }
        _ => vec![text()],
    }
}

/// With and without a zone, and as the `time` crate writes one.
fn instants(micros: i64, zoned: bool) -> Vec<Json> {
    let mut local: String = String::new();
    write_instant(micros, 'T', &mut local);
    let spaced: String = local.replace('T', " ") + if local.contains('.') { "" } else { ".0" };
    let mut forms: Vec<Json> = vec![
        format!("{local}Z").into(),
        local.into(),
        format!("{spaced} +00:00:00").into(),
        spaced.into(),
    ];
    if !zoned {
        forms.swap(0, 1);
    }
    forms
}

impl fmt::Debug for Row {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct(&self.table.name);
        for (column, value) in self.table.columns.iter().zip(self.values.iter()) {
            fields.field(&column.name, &format_args!("{}", value.shown(&column.ty.kind)));
        }
        fields.finish()
    }
}
