//! Hands over a variant's name, and then its content.

use serde::de::{self, DeserializeSeed, Error, Expected, Unexpected, Visitor};

use super::{Feed, read};
use crate::via_serde::data::Data;
use crate::via_serde::listener::{Method, Names};
use crate::via_serde::refusal::{Inside, Refusal};

pub(super) struct Variant<'de> {
    name: &'de mut Data,
    content: Content<'de>,
}

impl<'de> Variant<'de> {
    pub(super) fn of(feed: Feed<'de>, expected: &dyn Expected) -> Result<Self, Refusal> {
        if feed.data.as_text().is_none() && feed.data.entries().len() != 1 {
            return Err(feed.mismatch(expected));
        }
        Ok(match feed.data {
            Data::Map(entries) => {
                let (name, content) = &mut entries[0];
                Self { name, content: Content(Some(content)) }
            }
            name => Self { name, content: Content(None) },
        })
    }
}

impl<'de> de::EnumAccess<'de> for Variant<'de> {
    type Error = Refusal;
    type Variant = Content<'de>;

    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Content<'de>), Refusal> {
        Ok((read(self.name, |feed| seed.deserialize(feed))?, self.content))
    }
}

pub(super) struct Content<'de>(Option<&'de mut Data>);

impl<'de> Content<'de> {
    fn read<T>(self, reader: impl FnOnce(Feed<'de>) -> Result<T, Refusal>) -> Result<T, Refusal> {
        match self.0 {
            Some(data) => Inside(0).leave(read(data, reader)),
            None => Err(Refusal::invalid_type(Unexpected::UnitVariant, &"a variant with a value")),
        }
    }
}

impl<'de> de::VariantAccess<'de> for Content<'de> {
    type Error = Refusal;

    fn unit_variant(self) -> Result<(), Refusal> {
        if self.0.is_none() {
            return Ok(());
        }
        self.read(|feed| {
            feed.note(Method::UnitVariant, "", &"");
            Ok(())
        })
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Refusal> {
        self.read(|feed| seed.deserialize(feed))
    }

    fn tuple_variant<V: Visitor<'de>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.read(|feed| feed.list(Method::TupleStruct("", length), visitor))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: Names,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.read(|feed| feed.map(Method::Struct("", fields), visitor))
    }
}
