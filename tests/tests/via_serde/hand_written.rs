//! Types whose `Deserialize` is written by hand, in the styles of well-known clients.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::atomic::{AtomicUsize, Ordering};

use sample_core::{Options, Sampler};
use serde::de::{Error, IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::{assert_has, many};

/// Implements `Deserialize` with the body of a `visit_map`. With names, the type asks for a struct.
macro_rules! visits_map {
    ($name:ident, $fields:expr, |$map:ident| $body:block) => {
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                struct Reader;
                impl<'de> Visitor<'de> for Reader {
                    type Value = $name;

                    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                        formatter.write_str(stringify!($name))
                    }

                    fn visit_map<A: MapAccess<'de>>(self, mut $map: A) -> Result<$name, A::Error> $body
                }
                let fields: &'static [&'static str] = $fields;
                match fields {
                    [] => deserializer.deserialize_map(Reader),
                    _ => deserializer.deserialize_struct(stringify!($name), fields, Reader),
                }
            }
        }
    };
}

#[test]
fn a_required_field_that_is_read_as_an_option_is_not_left_empty() {
    #[derive(Deserialize)]
    struct Mount {
        path: String,
    }
    #[derive(Default)]
    struct Container {
        name: String,
        mounts: Vec<Mount>,
        shell: Option<String>,
    }
    visits_map!(Container, &["name", "mounts", "shell"], |map| {
        let mut made: Container = Container::default();
        while let Some(key) = map.next_key::<String>()? {
            match key.as_str() {
                "name" => made.name = map.next_value::<Option<_>>()?.unwrap_or_default(),
                "mounts" => made.mounts = map.next_value::<Option<_>>()?.unwrap_or_default(),
                _ => made.shell = map.next_value()?,
            }
        }
        Ok(made)
    });
    let all: Vec<Container> = many();
    assert!(all.iter().all(|it| !it.name.is_empty() && !it.mounts.is_empty()));
    assert_has!(all, Container { shell: None, .. }, Container { shell: Some(_), .. });
    assert_eq!(
        Sampler::seeded(1).with_options(Options::Never).sample_serde::<Container>().name,
        ""
    );
}

#[test]
fn keys_are_learned_from_their_enum_and_a_recursion_may_be_left_out() {
    #[derive(Deserialize)]
    #[serde(field_identifier, rename_all = "snake_case")]
    enum Key {
        Framed,
        HelpUrl,
        Inner,
    }
    enum Widget {
        Button(String),
        Frame(Box<Widget>),
    }
    visits_map!(Widget, &[], |map| {
        let (mut framed, mut url, mut inner): (bool, String, Option<Widget>) = Default::default();
        loop {
            match map.next_key() {
                Ok(Some(Key::Framed)) => framed = map.next_value()?,
                Ok(Some(Key::HelpUrl)) => url = map.next_value()?,
                Ok(Some(Key::Inner)) => inner = Some(map.next_value()?),
                Ok(None) => break,
                Err(_) => _ = map.next_value::<IgnoredAny>()?,
            }
        }
        match (framed, inner) {
            (false, _) => Ok(Widget::Button(url)),
            (true, Some(inner)) => Ok(Widget::Frame(Box::new(inner))),
            (true, None) => Err(Error::missing_field("inner")),
        }
    });
    let all: Vec<Widget> = many();
    assert_has!(all, Widget::Button(_), Widget::Frame(_));
    assert!(
        all.iter().all(|it| !matches!(it, Widget::Button(url) if !url.starts_with("https://")))
    );
}

#[test]
fn a_map_that_checks_a_key_after_its_value_is_filled() {
    struct Headers(BTreeMap<String, String>);
    visits_map!(Headers, &[], |map| {
        let mut headers: BTreeMap<String, String> = BTreeMap::new();
        while let Some((key, value)) = map.next_entry::<String, String>()? {
            if key.contains(' ') {
                return Err(Error::custom("a header's name has no space"));
            }
            headers.insert(key, value);
        }
        Ok(Headers(headers))
    });
    assert!(many::<Headers>().iter().all(|it| !it.0.is_empty()));
}

#[test]
fn a_type_that_reads_its_input_again_is_known_inside_itself() {
    #[derive(Deserialize)]
    struct Shape {
        title: String,
        left: Option<Box<Slot>>,
        right: Option<Box<Slot>>,
    }
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Attempt {
        Read(Shape),
        Unread(serde_json::Value),
    }
    #[derive(Deserialize)]
    #[serde(try_from = "Attempt")]
    struct Slot(Shape);
    impl TryFrom<Attempt> for Slot {
        type Error = serde_json::Error;

        fn try_from(attempt: Attempt) -> Result<Self, Self::Error> {
            match attempt {
                Attempt::Read(shape) => Ok(Self(shape)),
                Attempt::Unread(json) => Shape::deserialize(json).map(Self),
            }
        }
    }
    let explained: String = sample_core::explain::<sample_core::ViaSerde<Slot>>();
    assert!(explained.contains("until the recursion ends"), "{explained}");
    assert!(many::<Slot>().iter().all(|it| !it.0.title.is_empty()));
}

#[test]
fn a_large_value_that_is_often_refused_is_made_smaller() {
    static READS: AtomicUsize = AtomicUsize::new(0);
    #[derive(Deserialize)]
    #[serde(try_from = "[u32; 32]")]
    struct Row;
    impl TryFrom<[u32; 32]> for Row {
        type Error = &'static str;

        fn try_from(cells: [u32; 32]) -> Result<Self, Self::Error> {
            READS.fetch_add(1, Ordering::Relaxed);
            if cells[0].is_multiple_of(8) { Err("no") } else { Ok(Self) }
        }
    }
    let mut sampler: Sampler = Sampler::seeded(1);
    sampler.sample_serde::<Vec<Vec<Vec<Vec<Vec<Row>>>>>>();
    READS.store(0, Ordering::Relaxed);
    (0..20).for_each(|_| drop(sampler.sample_serde::<Vec<Vec<Vec<Vec<Vec<Row>>>>>>()));
    assert!(READS.load(Ordering::Relaxed) < 20 * 1000, "{READS:?}");
}

#[test]
fn a_visitor_that_takes_only_true() {
    struct Yes(bool);
    impl Visitor<'_> for Yes {
        type Value = Self;

        fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            formatter.write_str("true")
        }

        fn visit_bool<E: Error>(self, on: bool) -> Result<Self, E> {
            if on { Ok(Self(on)) } else { Err(E::custom("it is false")) }
        }
    }
    impl<'de> Deserialize<'de> for Yes {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_any(Self(false))
        }
    }
    assert!(many::<Yes>().iter().all(|it| it.0));
}
