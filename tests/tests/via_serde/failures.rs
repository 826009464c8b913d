//! Types for which no value can be found.

use sample_core::{Options, Sampler, ViaSerde, explain, gen_serde, try_gen_serde};
use serde::Deserialize;
use serde_json::json;
use util_testing::assert_panics;

use crate::checked_text;

checked_text!(Signature, |text| text == "open sesame", "the signature does not match");

#[derive(Debug, Deserialize)]
struct Envelope {
    letter: Letter,
}

#[derive(Debug, Deserialize)]
struct Letter {
    subject: String,
    signature: Signature,
}

#[test]
fn what_is_not_required_is_left_out_and_explained() {
    #[derive(Deserialize)]
    struct Inbox {
        email: String,
        signature: Option<Signature>,
        latest: Option<Letter>,
        letters: Vec<Letter>,
    }
    let inbox: Inbox = Sampler::seeded(1).with_options(Options::Always).sample_serde();
    assert!(
        inbox.email.contains('@')
            && inbox.signature.is_none()
            && inbox.latest.is_none()
            && inbox.letters.is_empty()
    );
    let report: String = explain::<ViaSerde<Inbox>>();
    assert!(
        report.contains(
            "`None`, since no value was found that it takes (the signature does not match)"
        ),
        "{report}"
    );
    assert!(report.contains("`None`, since no value was found that `signature` takes"), "{report}");
}

#[test]
fn a_required_field_gives_its_path_its_message_and_the_cure() {
    let error = try_gen_serde::<Envelope>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "cannot sample `Envelope` through serde: no value was found that `letter.signature` takes: the \
         signature does not match; supply one with `Sampler::with_serde_path(\"letter.signature\", ..)` or \
         `Sampler::with_serde_type::<Signature>(..)`"
    );
    assert_eq!(assert_panics(gen_serde::<Envelope>).message(), Some(error.to_string().as_str()));
}

#[test]
fn each_cure_works() {
    let word = |_: &mut Sampler| json!("open sesame");
    for mut sampler in [
        Sampler::new().with_serde_path("letter.signature", word),
        Sampler::new().with_serde_type::<Signature>(word),
    ] {
        assert_eq!(sampler.sample_serde::<Envelope>().letter.signature.0, "open sesame");
    }
}

#[test]
fn types_without_a_value_end_in_an_error() {
    #[derive(Debug, Deserialize)]
    struct Ring {
        next: Box<Ring>,
    }
    #[derive(Debug, Deserialize)]
    struct Knot(Box<Knot>);
    #[derive(Debug, Deserialize)]
    #[serde(tag = "type")]
    enum Loop {
        Again { next: Box<Loop> },
    }
    #[derive(Debug, Deserialize)]
    enum Never {}

    assert!(try_gen_serde::<Ring>().unwrap_err().message().contains("without end"));
    assert!(try_gen_serde::<Knot>().unwrap_err().message().contains("without end"));
    assert!(try_gen_serde::<Loop>().is_err());
    assert!(try_gen_serde::<Never>().unwrap_err().message().contains("no variants"));
}

#[test]
fn a_check_that_never_passes_ends_in_an_error() {
    #[derive(Debug, Deserialize)]
    #[serde(try_from = "(u8, u8)")]
    struct Sealed;

    impl TryFrom<(u8, u8)> for Sealed {
        type Error = &'static str;

        fn try_from(_: (u8, u8)) -> Result<Self, Self::Error> {
            Err("sealed")
        }
    }
    assert_eq!(try_gen_serde::<Sealed>().unwrap_err().message(), "sealed");
    assert!(gen_serde::<Vec<Sealed>>().is_empty());
}

#[test]
fn a_panic_of_the_type_counts_as_a_refusal() {
    #[derive(Deserialize)]
    #[serde(from = "Option<u8>")]
    struct Rash(u8);

    impl From<Option<u8>> for Rash {
        fn from(number: Option<u8>) -> Self {
            Self(number.expect("a number"))
        }
    }
    assert_eq!(Sampler::seeded(1).sample_serde::<[Rash; 32]>().len(), 32);
}

#[test]
fn every_kind_of_text_can_be_tried_in_a_field_with_a_topic() {
    #[derive(Deserialize)]
    struct Product {
        name: Option<Signature>,
    }
    assert!(gen_serde::<Product>().name.is_none());
}

#[test]
fn the_cure_for_one_fields_text_is_not_a_supply_of_every_text() {
    fn read<'de, D: serde::Deserializer<'de>>(input: D) -> Result<String, D::Error> {
        Signature::deserialize(input).map(|signature| signature.0)
    }
    #[derive(Debug, Deserialize)]
    struct Note {
        #[serde(deserialize_with = "read")]
        seal: String,
    }
    let error: String = try_gen_serde::<Note>().unwrap_err().to_string();
    assert!(error.ends_with("`Sampler::with_serde_path(\"seal\", ..)`"), "{error}");
}
