//! A field as the finders of links see it.

use super::lexicon::{FILLER, ID};
use crate::name::words::{is_participle, singular, split};
use crate::plan::stage::stem;
use crate::plan::{End, Meaning, Number, Text};
use crate::planner::Draft;
use crate::vocabulary::grammar::{self, WordSet};
use crate::vocabulary::lists;

pub(super) struct Item {
    pub(super) at: u16,
    /// The words, joined by `_`.
    pub(super) name: String,
    pub(super) written: Vec<String>,
    /// The same words in the singular.
    pub(super) words: Vec<String>,
    pub(super) meaning: Meaning,
    /// The name that keys its stream, if that is not its own.
    pub(super) stem: Option<String>,
    pub(super) refers: bool,
    pub(super) role: u32,
    /// The words of a type that is not std's or a common crate's.
    pub(super) type_words: Vec<String>,
    // What it may be, by its name and its type as written. An alias may be several of these.
    pub(super) is_optional: bool,
    pub(super) is_list: bool,
    pub(super) is_nested: bool,
    pub(super) is_flag: bool,
    pub(super) is_number: bool,
    pub(super) is_time: bool,
    pub(super) is_text: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Written {
    Text,
    Number,
    Flag,
    Time,
    Id,
    /// An alias, or a type of the user's.
    Other,
}

fn written(type_name: &str) -> Written {
    match type_name {
        "String" | "str" | "Cow" | "Url" | "PathBuf" | "EmailAddress" => Written::Text,
        "u8" | "u16" | "u32" | "u64" | "u128" | "usize" | "i8" | "i16" | "i32" | "i64" | "i128"
        | "isize" | "f32" | "f64" | "Decimal" | "BigDecimal" | "Duration" | "TimeDelta"
        | "SignedDuration" => Written::Number,
        "bool" => Written::Flag,
        "DateTime" | "NaiveDateTime" | "NaiveDate" | "NaiveTime" | "SystemTime"
        | "OffsetDateTime" | "PrimitiveDateTime" | "UtcDateTime" => Written::Time,
        "Uuid" => Written::Id,
        _ => Written::Other,
    }
}

/// Whether a type of this name may hold a record.
pub(crate) fn may_nest(type_name: &str) -> bool {
    written(type_name) == Written::Other
}

impl Item {
    pub(super) fn new(at: u16, draft: &Draft<'_>) -> Self {
        let (field, meaning) = (draft.described, draft.sense.meaning);
        let spelt: Vec<String> = split(field.like.as_deref().unwrap_or(&field.name));
        let words: Vec<String> = spelt.iter().map(|word| singular(word)).collect();
        let sort: Written = written(&field.type_name);
        let (other, single) = (sort == Written::Other, !field.list);
        let names_time: bool = meaning.number.is_unix_time();
        let is_time: bool = match sort {
            Written::Time => true,
            Written::Text => matches!(meaning.text, Text::Date | Text::DateTime),
            Written::Number => names_time,
            Written::Other => {
                names_time && matches!(meaning.text, Text::Unknown | Text::Numeral)
                    || matches!(meaning.text, Text::Date | Text::DateTime)
            }
            _ => false,
        };
        let is_flag: bool =
            sort == Written::Flag || sort != Written::Time && meaning.number == Number::Flag;
        let is_id: bool = words.last().is_some_and(|word| ID.has(word) || word == "by");
        let is_number: bool = match sort {
            Written::Number => true,
            Written::Text => {
                meaning.text == Text::Numeral
                    || meaning.text == Text::Unknown && meaning.end != End::Neither
            }
            Written::Other => meaning.text == Text::Numeral || meaning.text == Text::Unknown,
            _ => false,
        };
        Self {
            at,
            name: spelt.join("_"),
            is_optional: field.optional || other,
            // Bytes are one value.
            is_list: field.list && field.type_name != "u8" || other && spelt.last() != words.last(),
            is_nested: other,
            is_flag: single && is_flag,
            is_number: single && is_number && !is_time && !is_flag && !is_id,
            is_time: single && is_time,
            is_text: single && (sort == Written::Text || other),
            written: spelt,
            words,
            meaning,
            stem: draft.sense.stem.clone(),
            refers: draft.sense.refers,
            role: draft.sense.role.key,
            type_words: if other { split(&field.type_name) } else { Vec::new() },
        }
    }

    pub(super) fn has(&self, set: &WordSet) -> bool {
        self.words.iter().chain(&self.written).any(|word| set.has(word))
    }

    pub(super) fn has_word(&self, word: &str) -> bool {
        self.words.iter().any(|own| own == word)
    }

    /// Whether it has one of these words, which have spaces between them.
    pub(super) fn has_any(&self, words: &str) -> bool {
        self.words.iter().any(|word| lists(words, word))
    }

    pub(super) fn last(&self) -> &str {
        self.words.last().map_or("", String::as_str)
    }

    pub(super) fn is_plural(&self) -> bool {
        self.written.last() != self.words.last()
    }

    /// Whether every word is in one of the sets or is filler.
    pub(super) fn is_only(&self, sets: &[&WordSet]) -> bool {
        self.rest(sets).is_empty()
    }

    /// The stems of the words that are in none of the sets and are no filler.
    pub(super) fn rest(&self, sets: &[&WordSet]) -> Vec<String> {
        let is_left = |&(word, written): &(&String, &String)| -> bool {
            !FILLER.has(word) && !sets.iter().any(|set| set.has(word) || set.has(written))
        };
        self.words.iter().zip(&self.written).filter(is_left).map(|(word, _)| stem(word)).collect()
    }

    /// The words but for one.
    pub(super) fn without(&self, at: usize) -> Vec<&str> {
        let others = self.words.iter().enumerate().filter(|(index, _)| *index != at);
        others.map(|(_, word)| word.as_str()).collect()
    }

    pub(super) fn participle(&self) -> Option<&str> {
        self.written
            .iter()
            .map(String::as_str)
            .rfind(|word| word.len() > 3 && is_participle(word) && *word != "speed")
    }

    pub(super) fn is_money(&self) -> bool {
        self.meaning.number.is_money()
            || matches!(self.meaning.number, Number::Salary | Number::Change)
    }

    /// Whether it is a percentage or a share of one.
    pub(super) fn is_share(&self) -> bool {
        matches!(self.meaning.number, Number::Percent | Number::SmallPercent | Number::Ratio)
    }

    /// Whether it says what is to come, not what has happened.
    pub(super) fn is_ahead(&self) -> bool {
        self.has(&grammar::AHEAD)
    }
}
