//! Hands over the items of a list and the entries of a map, and notes which of them was refused.

use std::iter::Enumerate;
use std::slice::IterMut;

use serde::de::{self, DeserializeSeed, Error};

use super::{Feed, read};
use crate::via_serde::data::{Data, Entry};
use crate::via_serde::listener;
use crate::via_serde::refusal::{Inside, Refusal};

pub(super) struct Items<'de>(Enumerate<IterMut<'de, Data>>);

impl<'de> Items<'de> {
    pub(super) fn new(items: &'de mut [Data]) -> Self {
        Self(items.iter_mut().enumerate())
    }

    fn next(&mut self) -> Option<(usize, &'de mut Data)> {
        self.0.find(|(_, item)| !matches!(item, Data::Absent))
    }
}

impl<'de> de::SeqAccess<'de> for Items<'de> {
    type Error = Refusal;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Refusal> {
        let Some((position, item)) = self.next() else { return Ok(None) };
        Inside(position).leave(read(item, |feed| seed.deserialize(feed))).map(Some)
    }
}

pub(super) struct Entries<'de> {
    rest: Enumerate<IterMut<'de, Entry>>,
    value: Option<&'de mut Data>,
    /// The entry that is being read, and whether it is watched. A hand-written visitor checks a value
    /// before it asks for the next key.
    present: Option<(usize, bool)>,
}

impl<'de> Entries<'de> {
    #[inline]
    pub(super) fn new(entries: &'de mut [Entry]) -> Self {
        Self { rest: entries.iter_mut().enumerate(), value: None, present: None }
    }

    #[inline]
    fn next_key(&mut self) -> Option<&'de mut Data> {
        self.present = None;
        let (position, (key, value)) =
            self.rest.find(|(_, entry)| !matches!(entry.1, Data::Absent))?;
        self.present = Some((position, matches!(value, Data::Watched(_))));
        self.value = Some(value);
        Some(key)
    }

    pub(super) fn blame(&self, refusal: Refusal) -> Refusal {
        let Some((position, is_watched)) = self.present else { return refusal };
        if is_watched {
            listener::overrule(&refusal);
        }
        refusal.at(position)
    }
}

impl<'de> de::MapAccess<'de> for Entries<'de> {
    type Error = Refusal;

    #[inline]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Refusal> {
        let Some(key) = Entries::next_key(self) else { return Ok(None) };
        read(key, |feed| seed.deserialize(Feed { is_key: true, ..feed })).map(Some)
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Refusal> {
        let (Some(value), Some((position, _))) = (self.value.take(), self.present) else {
            return Err(Refusal::custom("a value was asked for before its key"));
        };
        let inside: Inside = Inside(position);
        let result: Result<S::Value, Refusal> = read(value, |feed| seed.deserialize(feed));
        // `blame` adds the position to an error.
        std::mem::forget(inside);
        result
    }
}
