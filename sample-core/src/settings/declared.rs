//! Keeps what serde's and prost's attributes declare. As with `Probe`, a type that lacks a trait
//! reaches a method behind `Deref` that does nothing, so no attribute of theirs breaks a build.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use super::convert_again;
use super::probe::Fallback;
use crate::links::Typed;
use crate::walk::{Cursor, Sample, Sampler, enter, fill::choice};

/// Whether a value keeps to the validation rules on its fields.
type IsValid<T> = fn(&mut Sampler, &T) -> bool;

/// `#[serde(try_from = "S")]` on `T`.
pub struct Conversion<S, T>(PhantomData<fn(S) -> T>);

impl<S, T> Conversion<S, T> {
    pub const NEW: Self = Self(PhantomData);
}

impl<S: Sample + TryInto<T>, T> Conversion<S, T> {
    /// `None` if it refuses all that we try, as a parser of a private format does.
    pub fn accepted(&self, sampler: &mut Sampler, plan: Typed, is_valid: IsValid<T>) -> Option<T> {
        let outer: Cursor = sampler.cursor;
        enter(sampler, plan);
        let start: Cursor = sampler.cursor;
        for attempt in 1..=300 {
            let converted: Option<T> = S::__generate(sampler).try_into().ok();
            if let Some(value) = converted.filter(|value| is_valid(sampler, value)) {
                return Some(value);
            }
            sampler.cursor = start;
            convert_again(sampler, attempt, attempt.saturating_sub(200) / 8);
        }
        sampler.cursor = outer;
        None
    }
}

impl<S, T> Deref for Conversion<S, T> {
    type Target = Fallback;

    fn deref(&self) -> &Fallback {
        &Fallback
    }
}

/// The keys that a record has in serialised data: its own, and those of the records flattened into it.
pub struct Taken<'a>(pub &'a [&'a str], pub &'a [fn() -> Typed]);

#[must_use]
pub fn record_of<T: Sample>() -> Typed {
    T::__RECORD
}

impl Taken<'_> {
    /// The key, or another if a field has it in any case style.
    fn free(&self, key: &str) -> Option<String> {
        let letters = |name: &str| -> String { name.replace(['_', '-'], "").to_lowercase() };
        let flattened =
            self.1.iter().flat_map(|record| record().plan.remarks.iter()).map(|remark| remark.name);
        let own: String = letters(key);
        flattened
            .chain(self.0.iter().copied())
            .any(|name| letters(name) == own)
            .then(|| format!("x_{key}"))
    }
}

/// A field with `#[serde(flatten)]`.
pub struct Flattened<'a, T>(&'a mut T, Fallback);

impl<'a, T> Flattened<'a, T> {
    pub fn new(value: &'a mut T) -> Self {
        Self(value, Fallback)
    }
}

impl<T, K, V> Flattened<'_, T>
where
    T: Default + IntoIterator<Item = (K, V)> + FromIterator<(K, V)>,
    K: AsRef<str> + From<String>,
{
    pub fn rename_keys(&mut self, taken: &Taken<'_>) {
        let renamed = |(key, value): (K, V)| (taken.free(key.as_ref()).map_or(key, K::from), value);
        *self.0 = std::mem::take(self.0).into_iter().map(renamed).collect();
    }
}

#[cfg(feature = "serde_json")]
impl Flattened<'_, serde_json::Value> {
    /// Only an object can be flattened.
    pub fn make_object(&mut self, taken: &Taken<'_>) {
        let mut object: serde_json::Map<String, serde_json::Value> = match self.0.take() {
            serde_json::Value::Object(object) => object,
            other => [("value".to_owned(), other)].into_iter().collect(),
        };
        Flattened::new(&mut object).rename_keys(taken);
        *self.0 = object.into();
    }
}

impl<T> Deref for Flattened<'_, T> {
    type Target = Fallback;

    fn deref(&self) -> &Fallback {
        &self.1
    }
}

impl<T> DerefMut for Flattened<'_, T> {
    fn deref_mut(&mut self) -> &mut Fallback {
        &mut self.1
    }
}

impl Fallback {
    pub fn accepted<T>(&self, _: &mut Sampler, _: Typed, _: IsValid<T>) -> Option<T> {
        None
    }

    pub fn rename_keys(&mut self, _: &Taken<'_>) {}

    pub fn make_object(&mut self, _: &Taken<'_>) {}
}

/// Stands in for the `is_valid` that prost gives an enum, where that was written by hand.
pub trait Enumeration {
    #[must_use]
    fn is_valid(number: i32) -> bool {
        number == 0
    }
}

impl<T> Enumeration for T {}

/// One of an enum's numbers below 1,024. Every enum of proto3 has a zero.
pub fn enumerated(sampler: &mut Sampler, is_valid: fn(i32) -> bool) -> i32 {
    let numbers: Vec<i32> = (0..1024).filter(|&number| is_valid(number)).collect();
    if numbers.is_empty() {
        return (1024..=i32::from(u16::MAX))
            .chain(-1024..0)
            .find(|&number| is_valid(number))
            .unwrap_or_default();
    }
    numbers[choice(sampler, numbers.len() as u64) as usize]
}
