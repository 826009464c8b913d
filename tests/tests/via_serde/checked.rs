//! Types that parse or check what they are given.

use std::collections::HashSet;
use std::net::{Ipv6Addr, SocketAddr};

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime};
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::{Time, checked_text, many};

fn parsed<'de, D: Deserializer<'de>, T: std::str::FromStr<Err: std::fmt::Display>>(
    deserializer: D,
) -> Result<T, D::Error> {
    <&str>::deserialize(deserializer)?.parse().map_err(D::Error::custom)
}

#[test]
fn times_in_each_layout_lie_on_the_timeline() {
    fn slashed<'de, D: Deserializer<'de>>(deserializer: D) -> Result<NaiveDate, D::Error> {
        NaiveDate::parse_from_str(&String::deserialize(deserializer)?, "%d/%m/%Y")
            .map_err(D::Error::custom)
    }
    #[derive(Deserialize)]
    struct Job {
        #[serde(with = "chrono::serde::ts_seconds")]
        created_at: Time,
        #[serde(with = "chrono::serde::ts_milliseconds")]
        updated_at: Time,
        started_at: NaiveDateTime,
        finished_at: time::OffsetDateTime,
        #[serde(deserialize_with = "slashed")]
        due: NaiveDate,
        opens: NaiveTime,
        wibble: std::time::SystemTime,
    }
    for job in many::<Job>() {
        assert!(job.created_at <= job.updated_at && (2010..2027).contains(&job.created_at.year()));
        assert!(job.started_at.and_utc().timestamp() <= job.finished_at.unix_timestamp());
        assert!((2010..2030).contains(&job.due.year()));
    }
}

#[test]
fn texts_with_a_syntax() {
    checked_text!(
        Blob,
        |text| text.len().is_multiple_of(4)
            && text.bytes().all(|it| it.is_ascii_alphanumeric() || b"+/=".contains(&it)),
        "invalid base64"
    );
    #[derive(Deserialize)]
    struct Server {
        a: url::Url,
        b: uuid::Uuid,
        c: Ipv6Addr,
        d: SocketAddr,
        #[serde(deserialize_with = "parsed")]
        e: semver::Version,
        #[serde(deserialize_with = "parsed")]
        port: u16,
        #[serde(deserialize_with = "parsed")]
        latitude: f64,
        f: Blob,
    }
    for server in many::<Server>() {
        assert!(server.a.scheme() == "https" && server.b.get_version_num() == 4);
        assert!(server.port > 0 && server.latitude.abs() <= 90.0 && !server.f.0.is_empty());
    }
}

#[test]
fn ids_with_a_prefix_an_alphabet_or_a_length() {
    checked_text!(
        CustomerId,
        |text| text.starts_with("cus_"),
        "expected id to start with \"cus_\""
    );
    checked_text!(TeamId, |text| text.starts_with("team_"), "bad id");
    checked_text!(
        Digest,
        |text| text.len() == 56 && text.bytes().all(|it| it.is_ascii_hexdigit()),
        "must be 56 characters"
    );
    checked_text!(
        Key,
        |text| text.len() == 3 && text.bytes().all(|it| it.is_ascii_uppercase()),
        "no"
    );
    checked_text!(Mood, |text| ["glad", "sad"].contains(&text.as_str()), "must be glad or sad");

    let all: Vec<(CustomerId, TeamId, Digest, Key, Mood)> = many();
    assert_eq!(
        all.iter().map(|it| (&it.0.0, &it.1.0, &it.2.0)).collect::<HashSet<_>>().len(),
        all.len()
    );
    assert_eq!(all.iter().map(|it| &it.4.0).collect::<HashSet<_>>().len(), 2);
}

#[test]
fn checks_of_numbers_lists_and_whole_records() {
    macro_rules! checked {
        ($name:ident($raw:ty as $text:literal), |$value:ident| $is_good:expr) => {
            #[derive(Deserialize)]
            #[serde(try_from = $text)]
            struct $name($raw);

            impl TryFrom<$raw> for $name {
                type Error = &'static str;

                fn try_from($value: $raw) -> Result<Self, Self::Error> {
                    if $is_good { Ok(Self($value)) } else { Err("refused") }
                }
            }
        };
    }
    #[derive(Deserialize)]
    struct Contact {
        email: Option<String>,
        phone: Option<String>,
    }
    checked!(Stars(u8 as "u8"), |stars| (1..=5).contains(&stars));
    checked!(Share(f64 as "f64"), |share| (0.0..1.0).contains(&share));
    checked!(Triples(Vec<u8> as "Vec<u8>"), |list| list.len().is_multiple_of(3));
    checked!(OneWay(Contact as "Contact"), |contact| contact.email.is_some() != contact.phone.is_some());

    let all: Vec<(Stars, Share, Triples, Vec<OneWay>)> = many();
    assert_eq!(all.iter().map(|it| it.0.0).collect::<HashSet<u8>>().len(), 5);
    assert!(all.iter().all(|it| !it.2.0.is_empty() && !it.3.is_empty()));
}

#[test]
fn another_crates_ids_pass_its_own_check() {
    use rspotify_model::{FullTrack, Id, TrackId};

    assert!(many::<rspotify_model::SimplifiedShow>().iter().all(|show| show.id.id().len() == 22));
    let tracks: Vec<FullTrack> = many();
    let ids: Vec<&TrackId<'_>> = tracks.iter().filter_map(|track| track.id.as_ref()).collect();
    assert!(ids.len() > 100 && ids.iter().all(|id| TrackId::id_is_valid(id.id())));
}

#[test]
fn hand_written_visitors_that_say_less_than_they_need() {
    #[derive(Debug)]
    struct Entry(String, u32);
    struct Reader;

    impl<'de> serde::de::Visitor<'de> for Reader {
        type Value = Entry;

        fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            formatter.write_str("an entry")
        }

        fn visit_seq<A: serde::de::SeqAccess<'de>>(self, mut items: A) -> Result<Entry, A::Error> {
            let short = || A::Error::custom("too short");
            Ok(Entry(
                items.next_element()?.ok_or_else(short)?,
                items.next_element()?.ok_or_else(short)?,
            ))
        }

        fn visit_map<A: serde::de::MapAccess<'de>>(self, mut map: A) -> Result<Entry, A::Error> {
            let (mut email, mut age) = (None, None);
            while let Some(key) = map.next_key::<String>()? {
                if key == "email" {
                    email = Some(map.next_value()?)
                } else {
                    age = Some(map.next_value()?)
                }
            }
            Ok(Entry(
                email.ok_or_else(|| A::Error::missing_field("email"))?,
                age.ok_or_else(|| A::Error::missing_field("age"))?,
            ))
        }
    }
    fn pair<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Entry, D::Error> {
        deserializer.deserialize_seq(Reader)
    }
    fn record<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Entry, D::Error> {
        deserializer.deserialize_struct("Entry", &["email"], Reader)
    }
    #[derive(Deserialize)]
    struct Both(
        #[serde(deserialize_with = "pair")] Entry,
        #[serde(deserialize_with = "record")] Entry,
    );

    for Both(pair, record) in many() {
        assert!(!pair.0.is_empty() && record.0.contains('@') && record.1 < 120);
    }
}

#[test]
fn a_track_lasts_a_few_minutes() {
    let mut sampler: sample_core::Sampler = sample_core::Sampler::seeded(1);
    for _ in 0..20 {
        let track: rspotify_model::SimplifiedTrack = sampler.sample_serde();
        assert!((60..600).contains(&track.duration.num_seconds()), "{}", track.duration);
    }
}

#[test]
fn a_number_that_stands_for_a_constant_is_a_known_one() {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct SymbolKind(i32);
    #[derive(Deserialize)]
    #[serde(from = "u8")]
    enum Opcode {
        Hello,
        Resume,
        Close,
        Unknown(u8),
    }
    impl From<u8> for Opcode {
        fn from(number: u8) -> Self {
            match number {
                7 => Self::Hello,
                10 => Self::Resume,
                31 => Self::Close,
                _ => Self::Unknown(number),
            }
        }
    }
    assert!(many::<SymbolKind>().iter().all(|it| (1..=2).contains(&it.0)));
    let all: Vec<Opcode> = many();
    crate::assert_has!(all, Opcode::Hello, Opcode::Resume, Opcode::Close);
    assert!(!all.iter().any(|it| matches!(it, Opcode::Unknown(_))));
}

#[test]
fn a_time_with_a_twelve_hour_clock() {
    fn read<'de, D: Deserializer<'de>>(input: D) -> Result<chrono::NaiveDateTime, D::Error> {
        chrono::NaiveDateTime::parse_from_str(&String::deserialize(input)?, "%b %e, %Y %l:%M:%S %p")
            .map_err(serde::de::Error::custom)
    }
    #[derive(Deserialize)]
    struct Build {
        #[serde(deserialize_with = "read")]
        started_at: chrono::NaiveDateTime,
        #[serde(deserialize_with = "read")]
        finished_at: chrono::NaiveDateTime,
    }
    assert!(many::<Build>().iter().all(|it| it.started_at <= it.finished_at));
}
