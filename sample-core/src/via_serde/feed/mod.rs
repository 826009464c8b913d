//! The deserializer, which hands `Data` to a type. Probes and sampled values both go through it, so
//! each type's `Deserialize` is compiled once.

mod collections;
mod variants;

use std::any::type_name;
use std::borrow::Cow;

use collections::{Entries, Items};
use serde::de::value::MapDeserializer;
use serde::de::{self, Error, Expected, Unexpected, Visitor};
use variants::Variant;

use super::data::Data;
use super::listener::{self, Ask, Method, Names};
use super::refusal::Refusal;

/// Options and newtypes around one value. More than this are a type that holds only itself.
const MOST_LAYERS: u8 = 24;

/// The newtype by which `serde_json::value::RawValue` asks for JSON as text.
const RAW_JSON: &str = "$serde_json::private::RawValue";

pub(super) struct Feed<'de> {
    data: &'de mut Data,
    layers: u8,
    /// JSON has only text for a key, whatever its type.
    is_key: bool,
}

#[inline]
pub(super) fn read<'de, T>(
    data: &'de mut Data,
    reader: impl FnOnce(Feed<'de>) -> Result<T, Refusal>,
) -> Result<T, Refusal> {
    let (feed, is_watched) = Feed::open(data, type_name::<T>());
    let result: Result<T, Refusal> = reader(feed);
    if is_watched {
        listener::stop_watching(result.as_ref().ok().map(listener::variant_of));
    }
    result
}

impl<'de> Feed<'de> {
    #[inline]
    fn open(data: &'de mut Data, type_name: &'static str) -> (Self, bool) {
        let (data, is_watched): (&mut Data, bool) = match data {
            Data::Watched(inner) => {
                listener::start_watching(type_name);
                (inner, true)
            }
            data => (data, false),
        };
        if let Data::Time(time, layout) = *data {
            *data = layout.write(time);
        }
        (Self { data, layers: 0, is_key: false }, is_watched)
    }

    #[inline]
    fn note(&self, method: Method, type_name: &'static str, visitor: &dyn Expected) {
        if let Data::Hole = self.data {
            listener::ask(Ask { method, type_name, expecting: visitor.to_string() });
        }
    }

    fn mismatch(&self, visitor: &dyn Expected) -> Refusal {
        let unexpected: Unexpected<'_> = match &*self.data {
            Data::Flag(on) => Unexpected::Bool(*on),
            Data::Whole(number) => Unexpected::Signed(*number as i64),
            Data::Real(number) => Unexpected::Float(*number),
            Data::Text(text) => Unexpected::Str(text),
            Data::Bytes(bytes) => Unexpected::Bytes(bytes),
            Data::List(_) => Unexpected::Seq,
            Data::Map(_) => Unexpected::Map,
            _ => Unexpected::Unit,
        };
        Refusal::invalid_type(unexpected, visitor)
    }

    fn inside(self) -> Result<Self, Refusal> {
        if self.layers == MOST_LAYERS {
            return Err(Refusal::custom("each value would have to hold another, without end"));
        }
        Ok(Self { layers: self.layers + 1, ..self })
    }

    fn parse_key(&mut self) {
        let Some(text) = self.data.as_text().filter(|_| self.is_key) else { return };
        if let Ok(parsed) = text.parse().map(Data::Whole).or(text.parse().map(Data::Flag)) {
            *self.data = parsed;
        }
    }

    #[inline]
    fn scalar<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        match self.data {
            Data::Null => visitor.visit_unit(),
            Data::Flag(on) => visitor.visit_bool(*on),
            Data::Whole(number) => match (u64::try_from(*number), i64::try_from(*number)) {
                (Ok(number), _) => visitor.visit_u64(number),
                (_, Ok(number)) => visitor.visit_i64(number),
                _ => visitor.visit_i128(*number),
            },
            Data::Real(number) => visitor.visit_f64(*number),
            Data::Text(text) => visitor.visit_borrowed_str(text),
            Data::Bytes(bytes) => visitor.visit_borrowed_bytes(bytes),
            _ => Err(self.mismatch(&visitor)),
        }
    }

    fn list<V: Visitor<'de>>(self, method: Method, visitor: V) -> Result<V::Value, Refusal> {
        self.note(method, type_name::<V::Value>(), &visitor);
        let Data::List(items) = self.data else { return Err(self.mismatch(&visitor)) };
        visitor.visit_seq(Items::new(items))
    }

    fn map<V: Visitor<'de>>(self, method: Method, visitor: V) -> Result<V::Value, Refusal> {
        self.note(method, type_name::<V::Value>(), &visitor);
        let Data::Map(entries) = self.data else { return Err(self.mismatch(&visitor)) };
        let mut entries: Entries<'de> = Entries::new(entries);
        visitor.visit_map(&mut entries).map_err(|refusal| entries.blame(refusal))
    }
}

macro_rules! primitives {
    ($($method:ident $name:literal)*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Refusal> {
            self.note(Method::Primitive($name), type_name::<V::Value>(), &visitor);
            self.parse_key();
            self.scalar(visitor)
        }
    )*};
}

impl<'de> de::Deserializer<'de> for Feed<'de> {
    type Error = Refusal;

    primitives! {
        deserialize_bool "bool" deserialize_f32 "f32" deserialize_f64 "f64"
        deserialize_i8 "i8" deserialize_i16 "i16" deserialize_i32 "i32" deserialize_i64 "i64"
        deserialize_u8 "u8" deserialize_u16 "u16" deserialize_u32 "u32" deserialize_u64 "u64"
        deserialize_i128 "i128" deserialize_u128 "u128"
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Primitive("char"), type_name::<V::Value>(), &visitor);
        self.scalar(visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Any, type_name::<V::Value>(), &visitor);
        match self.data {
            Data::List(_) => self.list(Method::Any, visitor),
            Data::Map(_) => self.map(Method::Any, visitor),
            _ => self.scalar(visitor),
        }
    }

    #[inline]
    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Text, type_name::<V::Value>(), &visitor);
        let Data::Text(text) = self.data else { return Err(self.mismatch(&visitor)) };
        visitor.visit_borrowed_str(text)
    }

    #[inline]
    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        match self.data {
            Data::Text(Cow::Owned(text)) => visitor.visit_string(std::mem::take(text)),
            _ => self.deserialize_str(visitor),
        }
    }

    #[inline]
    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Identifier, type_name::<V::Value>(), &visitor);
        match self.data {
            Data::Text(text) => visitor.visit_borrowed_str(text),
            Data::Whole(index) => visitor.visit_u64(*index as u64),
            _ => Err(self.mismatch(&visitor)),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Bytes, type_name::<V::Value>(), &visitor);
        match self.data {
            Data::List(_) => self.list(Method::Bytes, visitor),
            _ => self.scalar(visitor),
        }
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.deserialize_bytes(visitor)
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Option, type_name::<V::Value>(), &visitor);
        match self.data {
            Data::Null => visitor.visit_none(),
            _ => visitor.visit_some(self.inside()?),
        }
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Unit, type_name::<V::Value>(), &visitor);
        let Data::Null = self.data else { return Err(self.mismatch(&visitor)) };
        visitor.visit_unit()
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.note(Method::Unit, type_name::<V::Value>(), &visitor);
        visitor.visit_unit()
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        if name == RAW_JSON {
            self.note(Method::RawJson, type_name::<V::Value>(), &visitor);
            let entry: (&str, String) = (RAW_JSON, self.data.to_json().to_string());
            return visitor.visit_map(MapDeserializer::new(std::iter::once(entry)));
        }
        self.note(Method::Newtype(name), type_name::<V::Value>(), &visitor);
        visitor.visit_newtype_struct(self.inside()?)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.list(Method::List, visitor)
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.list(Method::Tuple(length), visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.list(Method::TupleStruct(name, length), visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.map(Method::Map, visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: Names,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.map(Method::Struct(name, fields), visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: Names,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.note(Method::Enum(name, variants), type_name::<V::Value>(), &visitor);
        let variant: Variant<'de> = Variant::of(self, &visitor)?;
        visitor.visit_enum(variant)
    }
}
