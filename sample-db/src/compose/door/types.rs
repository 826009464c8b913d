//! The Rust type that a struct would have for a column, through which its values are made and shown.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::Duration;

use chrono::{DateTime, NaiveDate, NaiveTime, Utc};
use rust_decimal::Decimal;
use sample_core::__private::{Observer, Sort, Text, choice, fill, stating_variant};
use sample_core::uuid::Uuid;
use sample_core::{Sample, Sampler};
use sample_infer::{description, stated_fact, variant_words};

use super::names::{Store, kept};
use crate::check::Bounds;
use crate::schema::{Column, Fallback, Kind};
use crate::value::Value;
use crate::value::time::{self, DAY};

struct RustType {
    name: &'static str,
    sort: &'static Sort,
    generate: fn(&mut Sampler) -> Value,
    show: fn(&Value, &mut Observer<'_>),
}

/// `$into` makes a value of the type's, and `$of` goes back where the sampler can follow it.
macro_rules! rust_type {
    ($ty:ty, $name:literal, $into:expr, $of:expr) => {
        &RustType {
            name: $name,
            sort: &<$ty>::__SORT,
            generate: |sampler| {
                let into: fn($ty) -> Value = $into;
                into(<$ty>::__generate(sampler))
            },
            show: |value, observer| {
                let of: fn(&Value) -> Option<$ty> = $of;
                if let Some(value) = of(value) {
                    value.__show(observer);
                }
            },
        }
    };
    ($ty:ty, $name:literal) => {
        rust_type!($ty, $name, |whole| Value::Int(whole.into()), |value| value
            .as_int()
            .map(|whole| whole as $ty))
    };
}

fn rust_type(kind: &Kind) -> &'static RustType {
    match kind {
        Kind::Bool => rust_type!(bool, "bool", Value::Bool, |value| Some(value.as_int()? != 0)),
        Kind::Int { bits: 8 } => rust_type!(i8, "i8"),
        Kind::Int { bits: 16 } => rust_type!(i16, "i16"),
        Kind::Int { bits: 32 } => rust_type!(i32, "i32"),
        Kind::Int { .. } | Kind::Decimal { digits: Some((_, ..=0)) } => {
            rust_type!(i64, "i64", Value::Int, Value::as_int)
        }
        Kind::Decimal { .. } => rust_type!(Decimal, "Decimal", Value::Decimal, Value::as_decimal),
        Kind::Real => {
            rust_type!(f64, "f64", Value::Real, |value| value.as_decimal()?.try_into().ok())
        }
        Kind::Bytes => rust_type!(Vec<u8>, "u8", Value::Bytes, |_| None),
        Kind::Uuid => rust_type!(Uuid, "Uuid", |id| Value::Text(id.to_string()), |value| value
            .as_text()?
            .parse()
            .ok()),
        Kind::Json => {
            rust_type!(serde_json::Value, "Value", |json| Value::Text(json.to_string()), |_| None)
        }
        Kind::Date => rust_type!(
            NaiveDate,
            "NaiveDate",
            |date| Value::Time(i64::from(date.to_epoch_days()) * DAY),
            |value| Some(instant(value)?.date_naive())
        ),
        Kind::Timestamp { .. } => rust_type!(
            DateTime<Utc>,
            "DateTime",
            |time| Value::Time(time.timestamp_micros()),
            instant
        ),
        Kind::Clock => rust_type!(
            NaiveTime,
            "NaiveTime",
            |clock| Value::Time(time::since_midnight(clock)),
            |value| Some(instant(value)?.time())
        ),
        Kind::Interval => rust_type!(
            Duration,
            "Duration",
            |length| Value::Time(length.as_micros() as i64),
            |value| {
                instant(value)?.timestamp_micros().try_into().ok().map(Duration::from_micros)
            }
        ),
        Kind::Array(of) if of.kind.is_text() => rust_type!(
            Vec<String>,
            "String",
            |items| Value::List(items.into_iter().map(Value::Text).collect()),
            |value| {
                let Value::List(items) = value else { return None };
                items.iter().map(|item| item.as_text().map(str::to_owned)).collect()
            }
        ),
        _ => rust_type!(String, "String", Value::Text, |value| value.as_text().map(str::to_owned)),
    }
}

/// Bytes that are called an id are a UUID, as sqlx and rusqlite store one.
fn binary_id(column: &Column, bounds: &Bounds) -> Option<&'static RustType> {
    let is_id =
        || matches!(variant_words(&column.name).rsplit(' ').next(), Some("id" | "uuid" | "guid"));
    let has_room: bool = (bounds.length.0..=bounds.length.1).contains(&16);
    (matches!(column.ty.kind, Kind::Bytes) && has_room && is_id()).then_some(rust_type!(
        Uuid,
        "Uuid",
        |id| Value::Bytes(id.into_bytes().into()),
        |value| if let Value::Bytes(bytes) = value { Uuid::from_slice(bytes).ok() } else { None }
    ))
}

fn instant(value: &Value) -> Option<DateTime<Utc>> {
    if let Value::Time(micros) = *value { Some(time::utc(micros)) } else { None }
}

/// A column, as the sampler sees it.
pub(super) struct Field {
    ty: &'static RustType,
    optional: bool,
    /// A text with a list of values is an enum. These are the words of its variants.
    variants: Option<&'static [&'static str]>,
    /// What such an enum states about the row, as a currency does.
    fact: Option<Text>,
}

/// A value on its way through the sampler.
pub(super) struct Made<'a> {
    pub(super) field: &'a Field,
    pub(super) value: Value,
}

impl Field {
    pub(super) fn new(column: &Column, bounds: &Bounds) -> Self {
        static VARIANTS: Store<[&str]> = Mutex::new(BTreeMap::new());
        let labels = bounds.choices.as_deref().filter(|choices| !choices.is_empty());
        let words: Option<Vec<String>> = labels.and_then(|labels| {
            labels.iter().map(|label| label.as_text().map(variant_words)).collect()
        });
        let variants = words.map(|words| {
            kept(&VARIANTS, format!("{words:?}"), || {
                words.into_iter().map(|words| &*words.leak()).collect::<Vec<&str>>().leak()
            })
        });
        Self {
            ty: binary_id(column, bounds).unwrap_or_else(|| rust_type(&column.ty.kind)),
            optional: bounds.present != Some(true),
            variants,
            fact: variants.and_then(|_| stated_fact(&column.name)),
        }
    }

    pub(super) fn described(
        &self,
        column: &Column,
        like: Option<&str>,
    ) -> (description::Field, Sort) {
        static SORTS: Store<Sort> = Mutex::new(BTreeMap::new());
        let sort: Sort = match (&column.ty.kind, self.variants) {
            // We do not know what the database will put there.
            _ if matches!(column.fallback, Fallback::Generated(_) | Fallback::Serial(_)) => {
                Sort::Other
            }
            (_, Some(variants)) => Sort::Variants(variants),
            (Kind::Array(of), _) if !of.kind.is_text() => Sort::Other,
            (Kind::Composite(_) | Kind::Range { .. } | Kind::Bits { .. } | Kind::Other(_), _) => {
                Sort::Other
            }
            _ => *self.ty.sort,
        };
        let field: description::Field = description::Field {
            like: like.map(str::to_owned),
            optional: self.optional,
            list: matches!(column.ty.kind, Kind::Array(_)) || matches!(self.ty.sort, Sort::List(_)),
            ..description::Field::named(&column.name, self.ty.name)
        };
        let optional =
            || Sort::Optional(kept(&SORTS, format!("{sort:?}"), || Box::leak(Box::new(sort))));
        (field, if self.optional { optional() } else { sort })
    }

    /// What the column's name and links call for.
    pub(super) fn generate(&self, sampler: &mut Sampler, optional: bool) -> Value {
        maybe(sampler, optional, self.ty.generate)
    }

    pub(super) fn choose(&self, sampler: &mut Sampler, optional: bool, choices: &[Value]) -> Value {
        maybe(sampler, optional, |sampler| {
            let at: usize = match (self.fact, self.variants) {
                (Some(fact), Some(variants)) if variants.len() == choices.len() => {
                    stating_variant(sampler, fact, variants)
                }
                _ => choice(sampler, choices.len().max(1) as u64) as usize,
            };
            choices.get(at).cloned().unwrap_or(Value::Null)
        })
    }
}

fn maybe(
    sampler: &mut Sampler,
    optional: bool,
    mut make: impl FnMut(&mut Sampler) -> Value,
) -> Value {
    if !optional {
        return make(sampler);
    }
    let value: Option<Value> = fill(sampler, make);
    value.unwrap_or(Value::Null)
}

impl Made<'_> {
    pub(super) fn show(&self, observer: &mut Observer<'_>) {
        let Field { ty, variants, fact, .. } = *self.field;
        let own = |all: &'static [&'static str]| {
            let words: String = variant_words(self.value.as_text()?);
            Some((*all.iter().find(|known| **known == words)?, all))
        };
        match variants.and_then(own) {
            _ if self.value.is_null() => None::<bool>.__show(observer),
            Some((own, all)) => {
                if let (false, Some(fact)) = (observer.variant(own, all), fact) {
                    observer.text_of(fact, own);
                }
            }
            None => (ty.show)(&self.value, observer),
        }
    }
}
