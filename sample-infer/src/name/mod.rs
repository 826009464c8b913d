//! Reads one name: a pure function of a field's and a struct's words.
//!
//! A macro cannot see through aliases, so a name gets three readings (as text, as a number and as
//! a time) and the field's type picks its own when it is sampled.

mod money;
mod owner;
mod phrase;
mod reading;
mod role;
pub(crate) mod suggest;
pub(crate) mod words;

pub(crate) use owner::Owner;
use phrase::Phrase;
use reading::Reading;
pub(crate) use role::role_key;

use crate::plan::{
    Certainty, Chance, End, Meaning, Moment, Money, Number, Role, Shares, Text, Topic,
};
use crate::vocabulary::grammar;

/// All that a name says.
#[derive(Clone)]
pub(crate) struct Sense {
    pub(crate) meaning: Meaning,
    /// The words that decided the text, the number and the time.
    pub(crate) clues: [String; 3],
    pub(crate) role: Role,
    /// The field is `x_id`, and takes the value of `x.id`.
    pub(crate) refers: bool,
    /// Fields with one stem draw from one stream: `min_price` with `max_price`, `password` with
    /// `confirm_password`, `author_id` with `author`.
    pub(crate) stem: Option<String>,
}

impl Sense {
    /// Reads a field's name. `type_name` is the last word of its type as written.
    pub(crate) fn of(field: &str, owner: &Owner, type_name: &str) -> Self {
        let mut words: Vec<String> = words::split(field);
        let chance: Chance = chance(&words);
        let whole: usize = words.len();
        drop_repetition(&mut words, owner);
        let end: End = take_range_end(&mut words, owner, type_name);
        let stem: Option<String> = (words.len() < whole).then(|| words.join("_"));
        let name: Phrase<'_> = Phrase::new(words, owner);
        let referent: Option<String> = referent(&name).filter(|_| stem.is_none());
        let sure: bool = name.head().is_some_and(|head| !head.row.vague && name.is_last(head));
        let (role, shares): (Role, Shares) = role::role(&name, type_name);
        let completed: Option<Phrase<'_>> = name.completed_by_owner();
        let said: &Phrase<'_> = completed.as_ref().unwrap_or(&name);
        let (text, moment) = (said.as_text(), name.as_moment());
        let (number, money): (Reading<Number>, Money) = number(&name, said, type_name);
        Self {
            meaning: Meaning {
                text: text.kind,
                number: number.kind,
                moment: moment.kind,
                certainty: if sure { Certainty::Sure } else { Certainty::Vague },
                chance,
                end,
                money,
                shares,
                topic: Topic::Unknown,
            },
            clues: [text.clue, number.clue, moment.clue],
            role,
            refers: referent.is_some(),
            stem: stem.or(referent),
        }
    }

    pub(crate) fn means_something(&self) -> bool {
        let Meaning { text, number, moment, .. } = self.meaning;
        (text, number, moment) != (Text::Unknown, Number::Unknown, Moment::Unknown)
    }

    pub(crate) fn is_sure(&self) -> bool {
        self.meaning.certainty >= Certainty::Sure
    }
}

impl Number {
    pub(crate) fn is_unix_time(self) -> bool {
        use Number::{UnixMicroseconds, UnixMilliseconds, UnixNanoseconds, UnixSeconds};
        matches!(self, UnixSeconds | UnixMilliseconds | UnixMicroseconds | UnixNanoseconds)
    }
}

/// FNV-1a. Its results decide sampled values, so it must not depend on the platform or on std.
pub(crate) fn fnv(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// `author` for `author_id`, unless that is the struct's own id.
fn referent(name: &Phrase<'_>) -> Option<String> {
    let [entity @ .., id] = name.words.as_slice() else { return None };
    let is_other: bool = entity.last().is_some_and(|word| entity.len() > 1 || !name.owner.is(word));
    (id == "id" && is_other).then(|| entity.join("_"))
}

/// `said` is the name as its struct completes it.
fn number(name: &Phrase<'_>, said: &Phrase<'_>, type_name: &str) -> (Reading<Number>, Money) {
    let number: Reading<Number> = Some(name.as_number())
        .filter(|own| own.kind != Number::Unknown)
        .unwrap_or_else(|| said.as_number());
    let number: Reading<Number> = in_fraction(name, type_name)
        .filter(|_| number.kind == Number::UnixSeconds)
        .unwrap_or(number);
    // `is_paid` and `num_payments` only mention money.
    let (refined, money) = match number.kind {
        Number::Flag => (None, Money::No),
        Number::Count if name.words != ["total"] => (None, Money::No),
        _ => money::refine(name, type_name),
    };
    (refined.unwrap_or(number), money)
}

/// What a word for a time means in a number with a fraction: a `due: Decimal` is a sum, and a
/// `start: f64` or an `analysis_time: f64` is a length of time.
fn in_fraction(name: &Phrase<'_>, type_name: &str) -> Option<Reading<Number>> {
    let (last, before): (&String, &[String]) = name.words.split_last()?;
    let says_nothing = |word: &String| -> bool {
        crate::vocabulary::lookup(word).is_empty() && !grammar::CLOCKS.has(word)
    };
    let kind: Number = match (type_name, last.as_str()) {
        ("f32" | "f64" | "Decimal" | "BigDecimal", "due") => Number::Amount,
        ("f64", "start" | "begin" | "end") if before.is_empty() => Number::Elapsed,
        ("f32" | "f64", "time") if before.last().is_some_and(says_nothing) => Number::Seconds,
        ("f32", _) => Number::Elapsed,
        _ => return None,
    };
    Some(Reading::new(kind, last))
}

fn chance(words: &[String]) -> Chance {
    let has = |set: &grammar::WordSet| -> bool {
        words.iter().any(|word| set.has(word) || set.has(&words::singular(word)))
    };
    if has(&grammar::RARE) {
        Chance::Rare
    } else if has(&grammar::SELDOM_TRUE) {
        Chance::Seldom
    } else if has(&grammar::OFTEN_TRUE) {
        Chance::Often
    } else {
        Chance::Even
    }
}

/// `confirm_password` repeats `password`; `order_confirmation` repeats nothing.
fn drop_repetition(words: &mut Vec<String>, owner: &Owner) {
    if let Some(at) = words.iter().position(|word| grammar::REPEATING.has(word)) {
        let rest: Vec<String> = without(words, at);
        if matches!(Phrase::new(rest.clone(), owner).as_text().kind, Text::Password | Text::Email) {
            *words = rest;
        }
    }
}

/// Takes out a word such as `min`, and gives the end of the range that it marks.
fn take_range_end(words: &mut Vec<String>, owner: &Owner, type_name: &str) -> End {
    // Each number in the `start: Position` of a range is at most that in its `end`.
    let is_place: bool = words.len() == 1
        && grammar::SPANS.has(&owner.subject)
        && words::split(type_name).last().is_some_and(|word| grammar::PLACES_IN_TEXT.has(word));
    for (at, word) in words.iter().enumerate() {
        let always: bool = grammar::LOWEST.has(word) || grammar::HIGHEST.has(word);
        if !always && !grammar::OPENING.has(word) && !grammar::CLOSING.has(word) {
            continue;
        }
        let rest: Vec<String> = without(words, at);
        let is_plain_number = || -> bool {
            let name: Phrase<'_> = Phrase::new(rest.clone(), owner);
            let at_edge: bool = at == 0 || at == rest.len();
            let numeric: bool = matches!(name.as_text().kind, Text::Numeral | Text::Version)
                || rest.is_empty()
                    && !matches!(word.as_str(), "start" | "begin" | "end" | "from" | "to");
            let number: Number = name.as_number().kind;
            at_edge
                && numeric
                && !number.is_unix_time()
                && !matches!(number, Number::Latitude | Number::Longitude)
        };
        if always || is_place || is_plain_number() {
            let low: bool = grammar::LOWEST.has(word) || grammar::OPENING.has(word);
            *words = rest;
            return if low { End::Lowest } else { End::Highest };
        }
    }
    End::Neither
}

fn without(words: &[String], at: usize) -> Vec<String> {
    [&words[..at], &words[at + 1..]].concat()
}
