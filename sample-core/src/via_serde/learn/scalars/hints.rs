//! The candidates that the words of a type's name or message speak for.

use sample_infer::plan::Text;

use super::tokens::{HEX, token};
use crate::via_serde::scalar::{SYNTAXES, Scalar};
use crate::via_serde::times::{self, Layout};

/// Kinds of text, by a word of a type's name or message.
const HINTED_KINDS: &[(&str, Text)] = &[
    ("email", Text::Email),
    ("mailbox", Text::Email),
    ("version", Text::Version),
    ("semver", Text::Version),
    ("ulid", Text::Ulid),
    ("cidr", Text::Cidr),
    ("net", Text::Cidr),
    ("network", Text::Cidr),
    ("mac", Text::Mac),
    ("mime", Text::MediaType),
    ("tz", Text::TimeZone),
    ("timezone", Text::TimeZone),
    ("method", Text::HttpMethod),
    ("regex", Text::Regex),
    ("phone", Text::Phone),
    ("currency", Text::Currency),
    ("country", Text::CountryCode),
    ("language", Text::LanguageCode),
    ("locale", Text::Locale),
    ("color", Text::HexColor),
];

const TIME_WORDS: &[&str] =
    &["date", "time", "datetime", "timestamp", "zoned", "rfc3339", "iso8601"];

pub(super) fn time_layouts() -> impl Iterator<Item = Scalar> {
    times::TEXTS.iter().map(|letters| Scalar::Time(Layout::Text(letters)))
}

/// The candidates that these words speak for.
pub(super) fn hinted(words: &[String]) -> Vec<Scalar> {
    let says = |hint: &&str| words.iter().any(|word| word == hint);
    let mut candidates: Vec<Scalar> = Vec::new();
    if TIME_WORDS.iter().any(says) {
        candidates.extend(time_layouts());
    }
    candidates.extend(
        SYNTAXES.into_iter().filter(|format| format.hints.iter().any(says)).map(Scalar::Written),
    );
    candidates.extend(
        HINTED_KINDS.iter().filter(|(hint, _)| says(hint)).map(|&(_, kind)| Scalar::Kind(kind)),
    );
    if says(&"hex") {
        candidates.extend([32, 40, 64, 24].map(|length| token("", HEX, length)));
    }
    candidates
}
