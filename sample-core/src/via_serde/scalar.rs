//! The values that hold no others, each made as the type with the same job makes its own.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV6};
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use sample_infer::plan::{Meaning, Text, Topic};

use super::data::Data;
use super::times::Layout;
use crate::kinds::text::TextKind;
use crate::links::Sort;
use crate::walk::{Sample, Sampler};
use crate::world::calendar::{self, DAY};

#[derive(Clone)]
pub(super) enum Scalar {
    Written(&'static Format),
    /// Text of one kind, whatever the field is called.
    Kind(Text),
    Time(Layout),
    /// All the values that the type was seen to take.
    OneOf(Vec<Data>),
    Token {
        prefix: String,
        alphabet: &'static str,
        length: usize,
    },
    Bytes(usize),
}

pub(super) struct Format {
    /// Words in a type's name or messages that speak for this format.
    pub(super) hints: &'static [&'static str],
    pub(super) sort: Sort,
    write: fn(&mut Sampler) -> Data,
}

impl Format {
    /// Whether it is a plain text or number, which only a name gives a meaning.
    pub(super) fn follows_name(&self) -> bool {
        std::ptr::eq(self, &TEXT) || matches!(self.sort, Sort::Whole(..)) || self.hints == ["f64"]
    }
}

const fn format(
    hints: &'static [&'static str],
    sort: Sort,
    write: fn(&mut Sampler) -> Data,
) -> Format {
    Format { hints, sort, write }
}

const fn whole<T: Sample + TryInto<i128>>(name: &'static [&'static str]) -> Format {
    format(name, T::__SORT, |sampler| {
        Data::Whole(T::__generate(sampler).try_into().unwrap_or(i128::MAX))
    })
}

const fn displayed<T: Sample + ToString>(hints: &'static [&'static str]) -> Format {
    format(hints, T::__SORT, |sampler| Data::text(T::__generate(sampler).to_string()))
}

/// Each has its type's name as its first hint.
static PRIMITIVES: [Format; 16] = [
    format(&["bool"], Sort::Flag, |sampler| Data::Flag(bool::__generate(sampler))),
    format(&["f64"], Sort::Fraction, |sampler| Data::Real(f64::__generate(sampler))),
    // Through text, so that the links see 0.1 and not the `f64` next to it.
    format(&["f32"], Sort::Fraction, |sampler| {
        Data::Real(f32::__generate(sampler).to_string().parse().unwrap_or(0.0))
    }),
    displayed::<char>(&["char"]),
    whole::<u8>(&["u8"]),
    whole::<u16>(&["u16"]),
    whole::<u32>(&["u32"]),
    whole::<u64>(&["u64"]),
    whole::<u128>(&["u128"]),
    whole::<usize>(&["usize"]),
    whole::<i8>(&["i8"]),
    whole::<i16>(&["i16"]),
    whole::<i32>(&["i32"]),
    whole::<i64>(&["i64"]),
    whole::<i128>(&["i128"]),
    whole::<isize>(&["isize"]),
];

pub(super) fn primitive(name: &str) -> Option<&'static Format> {
    PRIMITIVES.iter().find(|format| format.hints[0] == name)
}

pub(super) static TEXT: Format =
    format(&[], Sort::Text, |sampler| Data::text(String::__generate(sampler)));
pub(super) static NULL: Format = format(&[], Sort::Other, |_| Data::Null);
pub(super) static JSON: Format =
    format(&[], Sort::Other, |sampler| serde_json::Value::__generate(sampler).into());
pub(super) static BYTES: Format =
    format(&[], Sort::Other, |sampler| Data::Bytes(Sample::__generate(sampler)));
pub(super) static PATH: Format =
    format(&[], Sort::Text, |sampler| Data::text(PathBuf::__generate(sampler).to_string_lossy()));
pub(super) static DURATION: Format = format(&[], Sort::Duration, |sampler| {
    let duration: Duration = Sample::__generate(sampler);
    Data::Map(vec![
        (Data::word("secs"), Data::Whole(duration.as_secs().into())),
        (Data::word("nanos"), Data::Whole(duration.subsec_nanos().into())),
    ])
});
pub(super) static URL: Format = format(&["url", "uri", "iri"], Sort::Text, |sampler| {
    let named: Text = sampler.cursor.at.meaning.text;
    of_kind(sampler, if named.is_url() { named } else { Text::Url })
});

#[cfg(feature = "rust_decimal")]
type Decimal = rust_decimal::Decimal;
#[cfg(not(feature = "rust_decimal"))]
type Decimal = f64;

/// Texts with a syntax, other than times.
pub(super) static SYNTAXES: [&Format; 15] = [
    &URL,
    &format(&["uuid", "guid"], Sort::Id, |sampler| of_kind(sampler, Text::Uuid)),
    &displayed::<Decimal>(&["decimal", "float", "numeric"]),
    &displayed::<u32>(&["digit", "integer", "int", "number"]),
    &displayed::<u8>(&["digit", "integer", "int", "number"]),
    &displayed::<IpAddr>(&["ip"]),
    &displayed::<Ipv4Addr>(&["ipv4", "ipv"]),
    &displayed::<Ipv6Addr>(&["ipv6", "ipv"]),
    &displayed::<SocketAddr>(&["socket"]),
    &format(&["socket"], Sort::Other, |sampler| {
        Data::text(std::net::SocketAddrV4::__generate(sampler).to_string())
    }),
    &displayed::<SocketAddrV6>(&["socket"]),
    &displayed::<bool>(&["bool", "boolean"]),
    &format(&["duration", "span"], Sort::Other, |sampler| {
        Data::text(format!("PT{}S", Duration::__generate(sampler).as_secs()))
    }),
    &format(&["duration"], Sort::Other, |sampler| {
        Data::text(format!("{}s", Duration::__generate(sampler).as_secs()))
    }),
    &format(&["base64", "base", "bytes", "byte"], Sort::Other, |sampler| {
        Data::text(base64(String::__generate(sampler).as_bytes()))
    }),
];

fn of_kind(sampler: &mut Sampler, kind: Text) -> Data {
    let named: Meaning = sampler.cursor.at.meaning;
    if kind != named.text {
        // The topic goes with the name's own kind, and another may find nothing in its table.
        sampler.cursor.at.meaning.topic = Topic::Unknown;
    }
    let text: Data = Data::text(sampler.context().text_of(TextKind::of(kind)));
    sampler.cursor.at.meaning = named;
    text
}

/// Spaces fill the last group, so that decoders with and without padding both take it.
fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let group = |chunk: &[u8]| -> [char; 4] {
        let bits: usize =
            (0..3).fold(0, |bits, at| bits << 8 | usize::from(*chunk.get(at).unwrap_or(&b' ')));
        [18, 12, 6, 0].map(|shift| char::from(DIGITS[bits >> shift & 63]))
    };
    bytes.chunks(3).flat_map(group).collect()
}

impl Scalar {
    pub(super) fn sort(&self) -> Sort {
        match self {
            Self::Written(format) => format.sort,
            Self::Kind(_) => Sort::Text,
            Self::Time(_) => Sort::Time,
            Self::OneOf(_) | Self::Token { .. } | Self::Bytes(_) => Sort::Other,
        }
    }

    #[inline]
    pub(super) fn write(&self, sampler: &mut Sampler) -> Data {
        match self {
            Self::Written(format) => (format.write)(sampler),
            Self::Kind(kind) => of_kind(sampler, *kind),
            Self::Time(layout) => Data::Time(time(sampler, *layout), *layout),
            Self::OneOf(values) => {
                let about: &str = if values.len() == 1 {
                    "the only value that its type takes"
                } else {
                    "one of the values that its type takes"
                };
                sampler.context().explain_type(about);
                sampler.one_of(values)
            }
            Self::Token { prefix, alphabet, length } => {
                sampler.context().explain_type("a token of the form that its type takes");
                let letters =
                    (0..*length).map(|_| char::from(sampler.stream().pick(alphabet.as_bytes())));
                Data::text(prefix.chars().chain(letters).collect::<String>())
            }
            Self::Bytes(length) => {
                sampler.context().explain_type("bytes");
                Data::Bytes((0..*length).map(|_| sampler.stream().bits() as u8).collect())
            }
        }
    }
}

fn time(sampler: &mut Sampler, layout: Layout) -> i64 {
    if sampler.limits().is_some() {
        return (calendar::nanos(SystemTime::__generate(sampler)) / 1000) as i64;
    }
    if layout.has_date() {
        return sampler.context().instant(!layout.has_clock());
    }
    #[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
    let time: i64 = sampler.context().time_of_day();
    #[cfg(not(any(feature = "chrono", feature = "jiff", feature = "time")))]
    let time: i64 = sampler.context().instant(false);
    time.rem_euclid(DAY) / calendar::SECOND * calendar::SECOND
}
