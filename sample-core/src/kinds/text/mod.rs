//! Text that suits a field's name. Each string takes one allocation.

pub(crate) mod address;
mod card;
mod checksum;
mod file;
mod fit;
mod force;
mod forms;
mod line;
mod made_from;
mod national;
mod odd;
pub(crate) mod pattern;
mod pieces;
pub(crate) mod writers;

pub(crate) use card::is_card_number;
pub(crate) use pieces::{Digits, Part, concat, hyphenated};
use sample_infer::plan::Text;

use super::{Context, Reading, Wish, table};
use crate::random::{Stream, scale};
use crate::size::MOST_ITEMS;
use crate::world::Facet;

const KINDS: &[TextKind] = sample_infer::with_texts!(table);

/// How a kind of text is written.
pub(crate) struct TextKind {
    pub(crate) about: &'static str,
    make: Make,
    pub(crate) form: Form,
    pub(crate) facet: Facet,
    /// The text belongs to the subject, so every field that asks for it gets the same.
    pub(crate) own: bool,
}

enum Make {
    OneOf(&'static [&'static str]),
    /// With the most bytes that the parts can take.
    Parts(&'static [Part], usize),
    /// From one up to this many different sentences.
    Sentences(&'static [&'static str], u64),
    With(Writer),
    /// As `With`, for a writer that gives each item of a list another word.
    Distinct(Writer),
}

type Writer = fn(&mut Context<'_>) -> String;

/// What must stay true of a text when it is cut, padded or numbered.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Free words, which may take a number to make them distinct.
    Words,
    Prose,
    /// From a closed list, so worth many tries to find one that fits.
    Name,
    /// Characters of this alphabet, at any length.
    Token(&'static [u8]),
    /// A token that stays unique to its record at any length.
    Id(&'static [u8]),
    /// Letters, then the digits that make it unique.
    Numbered,
    Email,
    /// It has capitals, small letters, a sign and digits.
    Password,
    Link,
    Path,
    /// It has a key of its own for a map.
    Entry,
    Fixed,
}

impl TextKind {
    const fn new(about: &'static str, make: Make, form: Form) -> Self {
        Self { about, make, form, facet: Facet::None, own: false }
    }

    const fn one_of(about: &'static str, words: &'static [&'static str]) -> Self {
        Self::new(about, Make::OneOf(words), Form::Words)
    }

    const fn parts(about: &'static str, parts: &'static [Part]) -> Self {
        Self::new(about, Make::Parts(parts, pieces::longest(parts)), Form::Words)
    }

    const fn prose(about: &'static str, sentences: &'static [&'static str], most: u64) -> Self {
        Self::new(about, Make::Sentences(sentences, most), Form::Prose)
    }

    const fn with(about: &'static str, make: Writer) -> Self {
        Self::new(about, Make::With(make), Form::Fixed)
    }

    const fn form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    const fn stating(self, facet: Facet) -> Self {
        Self { facet, form: Form::Name, ..self }
    }

    /// As `stating`, in the form that it has.
    const fn facet(self, facet: Facet) -> Self {
        Self { facet, ..self }
    }

    const fn own(self) -> Self {
        Self { own: true, ..self }
    }

    #[inline(always)]
    pub(crate) fn of(text: Text) -> &'static Self {
        &KINDS[text as usize]
    }

    /// The table that it is picked from, if it is one word of a table.
    pub(crate) fn words(&self) -> Option<&'static [&'static str]> {
        if let Make::OneOf(words) = self.make { Some(words) } else { None }
    }

    /// Whether it has enough different words for a list of any usual length.
    pub(crate) fn fills_a_list(&self) -> bool {
        let is_new = |words: &[&str], at: usize| !words[..at].contains(&words[at]);
        matches!(self.make, Make::Distinct(_))
            || self.words().is_some_and(|words| {
                (0..words.len()).filter(|&at| is_new(words, at)).count() >= MOST_ITEMS as usize
            })
    }

    /// The text, heeding no limits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write(&self, context: &mut Context<'_>) -> String {
        if self.own {
            if context.world.has_pins() && context.at.attempt == 0 {
                if let Some(text) = context.person().pinned_text(self.about) {
                    return text.to_owned();
                }
            }
            context.at.stream = Stream(context.at.subject.person ^ u64::from(context.at.attempt));
        }
        match self.make {
            Make::OneOf(words) => pieces::word(context, words),
            Make::Parts(parts, longest) => pieces::assemble(context, parts, longest),
            Make::Sentences(sentences, most) => pieces::sentences(context, sentences, most),
            Make::With(make) | Make::Distinct(make) => make(context),
        }
    }
}

impl Context<'_> {
    /// The text that the field's name asks for.
    #[inline(always)]
    pub(crate) fn text(&mut self) -> String {
        let kind: &'static TextKind = TextKind::of(self.at.meaning.text);
        if self.at.manner.has_edges() { self.odd_text(kind) } else { self.text_of(kind) }
    }

    #[inline(always)]
    pub(crate) fn text_of(&mut self, kind: &'static TextKind) -> String {
        self.explain(Reading::Text, kind.about);
        match self.limits {
            Some(limits) => self.fitted_text(kind, limits),
            None if self.at.spread > 0 || self.wish.is_some() => self.spread_text(kind),
            None => kind.write(self),
        }
    }

    fn wished_text(&mut self, wish: &Wish, kind: &TextKind) -> String {
        if let Some(text) = &wish.text {
            return text.clone();
        }
        let own: String = kind.write(self);
        if let Some(source) = &wish.source { self.made_from(source, own) } else { own }
    }

    /// The text, with a number after it if distinct ones are running out.
    fn spread_text(&mut self, kind: &TextKind) -> String {
        let bits: u64 = self.at.choice_bits();
        let text: String = match self.wish {
            // Later tries do without the wish, which the limits may not allow.
            Some(wish) if self.at.attempt < 8 || self.limits.is_none() => {
                self.wished_text(wish, kind)
            }
            _ => kind.write(self),
        };
        if self.at.spread == 0 || !matches!(kind.form, Form::Words | Form::Prose | Form::Entry) {
            return text;
        }
        let number: u64 = 2 + scale(bits, 8 << self.at.spread.min(40));
        concat(&[
            &text,
            if text.contains(' ') { " " } else { "-" },
            Digits::new(number, 1).as_str(),
        ])
    }

    /// Text of this kind as a type with a syntax of its own, which a `one_of` or `pattern` may break.
    pub(crate) fn parsed_text<T: std::str::FromStr<Err: std::fmt::Display>>(
        &mut self,
        kind: &'static TextKind,
    ) -> T {
        let text: String = self.text_of(kind);
        if self.wish.is_some() && text.parse::<T>().is_err() {
            // A guessed link gives way.
            self.wish = None;
            return self.parsed_text(kind);
        }
        text.parse().unwrap_or_else(|error: T::Err| {
            self.contradiction(&format!("{text:?} is no `{}`: {error}", std::any::type_name::<T>()))
        })
    }
}
