//! Each form that serde's derive has.

use std::collections::{BTreeMap, HashMap};

use sample_core::{Options, Sampler};
use serde::Deserialize;
use serde_json::Value;
use uuid::Uuid;

use crate::{Time, assert_has, many};

#[derive(Debug, Deserialize)]
struct Person {
    email: String,
    nickname: Option<String>,
    created_at: Time,
}

#[test]
fn renames_aliases_defaults_and_strictness() {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields, rename_all = "kebab-case")]
    struct Account {
        #[serde(alias = "a", alias = "z")]
        contact_email: String,
        #[serde(rename = "city")]
        wibble: String,
        #[serde(default)]
        tags: Vec<String>,
        #[serde(skip)]
        cache: u8,
        level: Level,
    }
    #[derive(Deserialize)]
    enum Level {
        #[serde(alias = "l", alias = "lo", alias = "LOW")]
        Low,
        High,
    }

    let accounts: Vec<Account> = many();
    assert!(
        accounts
            .iter()
            .all(|it| it.contact_email.contains('@') && !it.tags.is_empty() && it.cache == 0)
    );
    assert!(
        (70..130).contains(&accounts.iter().filter(|it| matches!(it.level, Level::Low)).count())
    );
}

#[test]
fn flattened_structs_maps_and_enums() {
    #[derive(Deserialize)]
    struct Member {
        id: Uuid,
        phone: Option<String>,
        #[serde(flatten)]
        person: Person,
        #[serde(flatten)]
        plan: Plan,
        #[serde(flatten)]
        rest: HashMap<String, Value>,
    }
    #[derive(Deserialize)]
    #[serde(tag = "plan")]
    enum Plan {
        Free,
        Paid { seats: u16 },
    }
    #[derive(Deserialize)]
    struct Reply {
        id: u32,
        #[serde(flatten)]
        outcome: Outcome,
    }
    #[derive(Deserialize)]
    #[serde(rename_all = "lowercase")]
    enum Outcome {
        Result(Person),
        Error { message: String },
    }

    let members: Vec<Member> = many();
    assert!(members.iter().all(|it| it.person.email.contains('@')));
    assert_has!(
        members,
        Member { phone: Some(_), plan: Plan::Free, .. },
        Member { phone: None, plan: Plan::Paid { .. }, .. },
        Member { person: Person { nickname: Some(_), .. }, .. },
    );
    assert_has!(
        many::<Reply>(),
        Reply { outcome: Outcome::Result(_), .. },
        Reply { outcome: Outcome::Error { .. }, .. }
    );
}

macro_rules! tagged {
    ($test:ident, $($tagging:meta)?) => {
        #[test]
        fn $test() {
            #[derive(Debug, Deserialize)]
            $(#[$tagging])?
            enum Event {
                Joined(Person),
                Moved { city: String, wibble: Option<u8>, #[serde(default)] wobble: Vec<u8>, size: Size, at: (f32, u8) },
                Both { left: Box<Event>, right: Box<Event> },
                Counted { by_id: BTreeMap<String, u32>, url: url::Url, people: Vec<Person> },
                Left,
            }
            #[derive(Debug, Deserialize)]
            enum Size { Small, Exact(u8), Between { min: u8, max: u8 } }
            #[derive(Debug, Deserialize)]
            #[serde(tag = "wrapped")]
            enum Buffered { Yes { event: Event } }

            let buffered = many::<Buffered>().into_iter().map(|Buffered::Yes { event }| event);
            for events in [many::<Event>(), buffered.collect()] {
                assert_has!(
                    events,
                    Event::Joined(Person { nickname: Some(_), .. }),
                    Event::Moved { wibble: Some(_), size: Size::Small, .. },
                    Event::Moved { wibble: None, .. },
                    Event::Moved { size: Size::Exact(_), .. },
                    Event::Moved { size: Size::Between { .. }, .. },
                    Event::Both { .. },
                    Event::Counted { .. },
                    Event::Left,
                );
                for event in events {
                    match event {
                        Event::Joined(person) => assert!(person.email.contains('@')),
                        Event::Moved { wobble, .. } => assert!(!wobble.is_empty()),
                        Event::Counted { by_id, people, .. } => assert!(!by_id.is_empty() && !people.is_empty()),
                        _ => {}
                    }
                }
            }
        }
    };
}

tagged!(externally_tagged_enums,);
tagged!(internally_tagged_enums, serde(tag = "event"));
tagged!(adjacently_tagged_enums, serde(tag = "t", content = "c"));
tagged!(untagged_enums, serde(untagged));

#[test]
fn untagged_scalars_and_catch_alls() {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Setting {
        Flag(bool),
        Count(u8),
        Ratio(f64),
        Text(String),
        Many(Vec<Setting>),
    }
    #[derive(Deserialize)]
    #[serde(tag = "type")]
    enum Message {
        Mail {
            email: String,
        },
        Call {
            phone: String,
        },
        #[serde(other)]
        Unknown,
    }

    assert_has!(
        many::<Setting>(),
        Setting::Flag(_),
        Setting::Count(_),
        Setting::Ratio(_),
        Setting::Text(_),
        Setting::Many(_)
    );
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Item {
        Person(Person),
        Place { city: String, latitude: f64 },
        Unknown(Value),
    }
    let items: Vec<Item> = many();
    assert_has!(items, Item::Person(Person { nickname: Some(_), .. }), Item::Place { .. });
    assert!(!items.iter().any(|item| matches!(item, Item::Unknown(_))));
    assert_has!(many::<Message>(), Message::Mail { .. }, Message::Call { .. });
}

#[test]
fn integers_as_variants() {
    #[derive(serde_repr::Deserialize_repr)]
    #[repr(i32)]
    enum Code {
        Parse = -32700,
        Ok = 0,
        Teapot = 418,
    }
    assert_has!(many::<Code>(), Code::Parse, Code::Ok, Code::Teapot);
}

#[test]
fn transparent_types_are_read_by_their_names() {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Email(String);
    #[derive(Deserialize)]
    struct Letter {
        wibble: Email,
    }
    assert!(many::<Letter>().iter().all(|letter| letter.wibble.0.contains('@')));
}

#[test]
fn typed_keys_bytes_and_json() {
    #[derive(PartialEq, Eq, Hash, Deserialize)]
    enum Side {
        Buy,
        Sell,
    }
    #[derive(Deserialize)]
    struct Bag {
        by_number: HashMap<u32, String>,
        by_id: HashMap<Uuid, bool>,
        by_side: HashMap<Side, f64>,
        text: std::ffi::CString,
        digest: [u8; 32],
        metadata: Value,
        raw: Box<serde_json::value::RawValue>,
        nothing: (),
        initial: char,
        count: std::num::NonZeroU8,
    }
    for bag in many::<Bag>() {
        assert!(![bag.by_number.len(), bag.by_id.len(), bag.by_side.len()].contains(&0));
        assert!(bag.digest.iter().any(|&byte| byte > 127));
        assert!(bag.metadata.is_object() && bag.raw.get().starts_with('{'));
    }
}

#[test]
fn recursion_stays_small() {
    #[derive(Deserialize)]
    struct Folder {
        children: Vec<Folder>,
        links: BTreeMap<String, Folder>,
        next: Option<Box<Folder>>,
    }
    fn size(folder: &Folder) -> usize {
        1 + folder
            .children
            .iter()
            .chain(folder.links.values())
            .chain(folder.next.as_deref())
            .map(size)
            .sum::<usize>()
    }
    #[derive(Deserialize)]
    enum Expr {
        Add(Box<Expr>, Box<Expr>),
        Number(u8),
    }
    #[derive(Deserialize)]
    struct Chain(Option<Box<Chain>>);

    let mut sampler: Sampler = Sampler::seeded(1).with_options(Options::Always);
    assert!((0..50).all(|_| (2..250).contains(&size(&sampler.sample_serde()))));
    assert_has!(many::<Expr>(), Expr::Add(..), Expr::Number(_));
    assert!(sampler.sample_serde::<Chain>().0.is_none());
}

#[test]
fn a_type_that_goes_through_json() {
    struct Indirect(Person);

    impl<'de> Deserialize<'de> for Indirect {
        fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            serde_json::from_value(Value::deserialize(deserializer)?)
                .map(Self)
                .map_err(serde::de::Error::custom)
        }
    }
    assert!(many::<Indirect>().iter().all(|it| it.0.email.contains('@')));
}

#[test]
fn a_flattened_enum_is_found_by_its_own_name_and_told_from_the_options_beside_it() {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    enum LinkGadget {
        GadgetId(String),
        GadgetRef(String),
    }
    #[derive(Deserialize)]
    struct Link {
        description: Option<String>,
        title: Option<String>,
        #[serde(flatten)]
        gadget: LinkGadget,
    }
    assert_has!(
        many::<Link>(),
        Link { gadget: LinkGadget::GadgetId(_), description: None, .. },
        Link { gadget: LinkGadget::GadgetRef(_), title: Some(_), .. }
    );
    let explained: String = sample_core::explain::<sample_core::ViaSerde<Link>>();
    assert!(explained.contains("one of 2 variants"), "{explained}");
}

#[test]
fn an_untagged_scalar_in_an_untagged_map() {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Single {
        Text(String),
        Whole(u64),
        Real(f64),
    }
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Variables {
        Lines(Vec<String>),
        Pairs(std::collections::BTreeMap<String, Option<Single>>),
    }
    let has_value =
        |it: &Variables| matches!(it, Variables::Pairs(all) if all.values().any(Option::is_some));
    assert!(many::<Variables>().iter().any(has_value));
}
