//! Finds the texts that a type takes.

use sample_infer::plan::Text;

use super::hints::{hinted, time_layouts};
use super::tokens::{BASE_62, token};
use super::trial::Trial;
use crate::kinds::text::TextKind;
use crate::via_serde::data::Data;
use crate::via_serde::learn::clues;
use crate::via_serde::scalar::{SYNTAXES, Scalar, TEXT, URL};

macro_rules! texts {
    ($($kind:ident)*) => { &[$(Text::$kind),*] };
}

const EVERY_KIND: &[Text] = sample_infer::with_texts!(texts);

/// A type that takes this takes any text.
const FREE_TEXT: &str =
    "Any text: Zoë's 2 (or 3) <words>, at a length that a code or a name would not have!";

impl Trial<'_> {
    pub(super) fn text(&mut self) -> Option<Scalar> {
        let natural: Scalar = Scalar::Written(&TEXT);
        let named: Vec<String> = clues::words(self.name);
        let is_link: bool = named.last().is_some_and(|word| URL.hints.contains(&word.as_str()));
        if !is_link && self.takes(Data::word(FREE_TEXT)) {
            if self.place.is_key() {
                // A map may check a key only after its value, so the way to that is a plain word.
                self.takes(Data::word("name"));
            }
            return Some(natural);
        }
        self.read_name();
        self.takes(self.draw(&natural, 0));
        // In a buffer, what the visitor expects stands in for its name.
        let expected: Vec<String> = clues::words(&self.messages[0]);
        // An id keeps its form from record to record, so another try would not help.
        let least: usize = if self.meaning.text == Text::TextId { 32 } else { 16 };
        // `ShowId` is an id, though `show_id` reads as a flag.
        let is_misread_id: bool = least < 32 && named.iter().any(|word| word == "id");
        let is_time: bool = matches!(self.meaning.text, Text::Date | Text::DateTime);
        (self.first(hinted(&named)))
            .or_else(|| self.first(hinted(&expected)))
            .or_else(|| self.first(is_time.then(time_layouts).into_iter().flatten()))
            .or_else(|| self.first(is_misread_id.then(|| token("", BASE_62, 22))))
            .or_else(|| self.often(natural.clone(), least))
            .or_else(|| self.first(hinted(&clues::words(&self.messages.join(" ")))))
            .or_else(|| self.listed_words())
            .or_else(|| {
                self.first(
                    (least == 32 || named.iter().any(|word| word == "id"))
                        .then(|| token("", BASE_62, 22)),
                )
            })
            .or_else(|| self.first(SYNTAXES.map(Scalar::Written).into_iter().chain(time_layouts())))
            .or_else(|| self.tokens(""))
            .or_else(|| self.prefixed_tokens())
            .or_else(|| self.first(EVERY_KIND.iter().copied().map(Scalar::Kind)))
            .or_else(|| self.often(natural, 3))
            .or_else(|| self.any_words())
    }

    /// Words from the type's messages, if it takes them and nothing like them.
    fn listed_words(&mut self) -> Option<Scalar> {
        let messages: Vec<String> = self.messages.clone();
        let is_closed = |trial: &mut Self, word: &str| {
            let other: String = word
                .chars()
                .map(|it| {
                    if it.is_ascii_digit() {
                        '7'
                    } else if it.is_ascii_lowercase() {
                        'q'
                    } else if it.is_ascii_uppercase() {
                        'Q'
                    } else {
                        it
                    }
                })
                .collect();
            trial.takes(Data::text(word)) && !trial.takes(Data::text(other))
        };
        let words: Vec<Data> = clues::phrases(&messages)
            .into_iter()
            .filter(|word| is_closed(self, word))
            .map(Data::text)
            .collect();
        self.those_taken(words)
    }

    /// The last resort, for a closed set whose members the type does not name.
    fn any_words(&mut self) -> Option<Scalar> {
        let messages: Vec<String> = self.messages.clone();
        let tables =
            EVERY_KIND.iter().filter_map(|&kind| TextKind::of(kind).words()).flatten().copied();
        let mut words: Vec<&str> = tables.chain(clues::phrases(&messages)).collect();
        words.sort_unstable();
        words.dedup();
        let last: String = self.last.clone();
        let taken: Option<Scalar> = self.those_taken(words.into_iter().map(Data::text));
        self.last = last;
        taken
    }
}
