//! From what a user gives, through serde, to a column's value.

use chrono::NaiveDate;
use sample_core::uuid::Uuid;
use serde::Serialize;
use serde_json::{Map, Value as Json};

use super::Value;
use super::time::{DAY, SECOND};
use crate::error::{Error, Result, fail};
use crate::schema::names::{find, unknown};
use crate::schema::{Dialect, Kind, Type};

/// A value whose column is not known yet, or why it could not be serialised.
pub(crate) type Given = std::result::Result<Json, String>;

pub(crate) fn serialized<T: Serialize + ?Sized>(value: &T) -> Given {
    let json: Json = serde_json::to_value(value).map_err(|error| error.to_string())?;
    let is_float: bool =
        matches!(std::any::type_name::<T>().trim_start_matches('&'), "f32" | "f64");
    if json.is_null() && is_float {
        return Err("it is not a finite number; give \"NaN\" or \"Infinity\" as text".to_owned());
    }
    Ok(json)
}

impl Value {
    /// Text is passed on as it is, for the database to read.
    pub(crate) fn given(json: &Json, ty: &Type, dialect: Dialect) -> Result<Self> {
        Ok(match (json, &ty.kind) {
            (Json::Null, _) => Self::Null,
            // A text that holds a document is that document, as it is in SQL.
            (Json::String(text), Kind::Json) if is_document(text) => Self::Text(text.clone()),
            (_, Kind::Json) => Self::Text(json.to_string()),
            (Json::String(text), Kind::Enum(labels)) => {
                let known = || labels.iter().map(String::as_str);
                match find(text, known()) {
                    Some(at) => Self::Text(labels[at].clone()),
                    None => return Err(unknown(&format!("`{}`", ty.name), "label", text, known())),
                }
            }
            // serde gives a `Uuid` as its text.
            (Json::String(text), Kind::Bytes) => match Uuid::try_parse(text) {
                Ok(id) if text.len() == 36 => Self::Bytes(id.into_bytes().into()),
                _ if dialect == Dialect::Postgres => Self::Bytes(text.clone().into_bytes()),
                _ => Self::Text(text.clone()),
            },
            // SQLite would store it, and the program that reads it would fail.
            (Json::String(text), Kind::Int { .. })
                if dialect == Dialect::Sqlite && Self::number(text).is_none() =>
            {
                fail!("{json} is no `{}`; give a whole number, such as 1234", ty.name)
            }
            (Json::String(text), _) if text.contains('\0') && dialect == Dialect::Postgres => {
                fail!("PostgreSQL cannot store a NUL character in text; use a `bytea` column")
            }
            (Json::String(text), _) => Self::Text(text.clone()),
            (Json::Bool(flag), _) => Self::Bool(*flag),
            (Json::Number(number), Kind::Text { .. }) => Self::Text(number.to_string()),
            (Json::Number(number), Kind::Real) => Self::Real(number.as_f64().unwrap_or_default()),
            (Json::Number(number), _) => {
                Self::number(&number.to_string()).unwrap_or(Self::Text(number.to_string()))
            }
            (Json::Array(items), Kind::Bytes) => {
                let bytes = items.iter().map(|item| u8::try_from(item.as_u64()?).ok());
                Self::Bytes(bytes.collect::<Option<_>>().ok_or_else(|| misfit(json, ty))?)
            }
            (Json::Array(items), Kind::Array(of)) => {
                let item = |item: &Json| {
                    let is_row: bool = item.is_array()
                        && !matches!(of.kind, Kind::Json | Kind::Bytes | Kind::Composite(_));
                    Self::given(item, if is_row { ty } else { of }, dialect)
                };
                Self::List(items.iter().map(item).collect::<Result<_>>()?)
            }
            (Json::Array(items), Kind::Composite(fields)) if items.len() == fields.len() => {
                let each = items.iter().zip(fields);
                Self::List(
                    each.map(|(item, (_, ty))| Self::given(item, ty, dialect))
                        .collect::<Result<_>>()?,
                )
            }
            (Json::Object(entries), Kind::Composite(fields)) => {
                composite(entries, fields, ty, dialect)?
            }
            (Json::Object(ends), Kind::Range { of, multiple: false }) if ends.len() == 2 => {
                let end = |name: &str| -> Result<String> {
                    let end: &Json = ends.get(name).ok_or_else(|| misfit(json, ty))?;
                    Ok(Self::given(end, of, dialect)?.text(&of.kind))
                };
                Self::Text(format!("[{},{})", end("start")?, end("end")?))
            }
            (_, kind) if kind.is_time() => Self::Time(time(json).ok_or_else(|| misfit(json, ty))?),
            (_, Kind::Text { .. }) => Self::Text(json.to_string()),
            (Json::Array(items), Kind::Other(name)) if name == "vector" && !items.is_empty() => {
                Self::Text(json.to_string())
            }
            _ => return Err(misfit(json, ty)),
        })
    }
}

fn is_document(text: &str) -> bool {
    text.trim_start().starts_with(['{', '[']) && serde_json::from_str::<Json>(text).is_ok()
}

fn misfit(json: &Json, ty: &Type) -> Error {
    Error::new(format!("{json} is no `{}`; give that type, or its form as text", ty.name))
}

fn composite(
    entries: &Map<String, Json>,
    fields: &[(String, Type)],
    ty: &Type,
    dialect: Dialect,
) -> Result<Value> {
    let names = || fields.iter().map(|(name, _)| name.as_str());
    let mut values: Vec<Value> = vec![Value::Null; fields.len()];
    for (name, json) in entries {
        let at: usize = find(name, names())
            .ok_or_else(|| unknown(&format!("`{}`", ty.name), "field", name, names()))?;
        values[at] = Value::given(json, &fields[at].1, dialect)?;
    }
    Ok(Value::List(values))
}

/// The forms in which std's `SystemTime` and `Duration`, and the `time` crate's types, serialise.
fn time(json: &Json) -> Option<i64> {
    let numbers: Vec<i64> = match json {
        Json::Array(items) => items.iter().map(Json::as_i64).collect::<Option<_>>()?,
        _ => {
            let part = |name: &str| {
                json.get(name).or_else(|| json.get(format!("{name}_since_epoch")))?.as_i64()
            };
            return part("secs")?.checked_mul(SECOND)?.checked_add(part("nanos")? / 1000);
        }
    };
    let seconds = |parts: &[i64]| {
        parts.iter().try_fold(0_i64, |sum, &part| sum.checked_mul(60)?.checked_add(part))
    };
    let day = |year: i64, ordinal: i64| {
        let date = NaiveDate::from_yo_opt(year.try_into().ok()?, ordinal.try_into().ok()?)?;
        Some(i64::from(date.to_epoch_days()) * DAY)
    };
    match numbers[..] {
        [year, ordinal] => day(year, ordinal),
        [year, ordinal, _, _, _, nanos, ref offset @ ..] => {
            let clock: i64 = seconds(&numbers[2..5])?.checked_sub(seconds(offset)?)?;
            day(year, ordinal)?.checked_add(clock.checked_mul(SECOND)?)?.checked_add(nanos / 1000)
        }
        _ => None,
    }
}
