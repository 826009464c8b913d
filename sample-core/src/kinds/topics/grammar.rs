//! Writes out the grammars of `data/topics`, whose first page gives their syntax.

use crate::data::topics::{DAYS, MONTHS};
use crate::kinds::text::Digits;
use crate::random::{Stream, scale};
use crate::world::Matter;

/// The most columns that a table may have.
const COLUMNS: usize = 4;

/// A text that is being written about one case.
pub(super) struct Composer {
    pub(super) text: String,
    pub(super) stream: Stream,
    pub(super) matter: Matter,
    /// How often each column has been read, so that the next entry is another one.
    turns: [u64; COLUMNS],
}

impl Composer {
    /// `capacity` should be enough for the whole text, which then takes one allocation.
    #[inline]
    pub(super) fn new(matter: Matter, stream: Stream, capacity: usize) -> Self {
        Self { text: String::with_capacity(capacity), stream, matter, turns: [0; COLUMNS] }
    }

    /// Adds one of the texts that the grammar allows.
    pub(super) fn write(&mut self, grammar: &'static str) {
        // Iterators would cost several times as much in an unoptimised build.
        let bytes: &[u8] = grammar.as_bytes();
        let (mut from, mut at, end): (usize, usize, usize) = (0, 0, bytes.len());
        while at < end {
            let opening: u8 = bytes[at];
            if !matches!(opening, b'{' | b'[' | b'<') {
                at += 1;
                continue;
            }
            if from < at {
                self.text.push_str(&grammar[from..at]);
            }
            let rest: &'static str = &grammar[at + 1..];
            let (length, count): (usize, u64) = measure(rest.as_bytes());
            match opening {
                b'{' => {
                    let nth: u64 = self.stream.below(count);
                    self.write(choice(rest, nth));
                }
                b'[' => self.write(choice(rest, scale(self.matter.step, count))),
                _ => self.slot(&rest[..length]),
            }
            at += length + 2;
            from = at;
        }
        if from < end {
            self.text.push_str(&grammar[from..]);
        }
    }

    fn slot(&mut self, name: &'static str) {
        let (start, matter): (usize, Matter) = (self.text.len(), self.matter);
        match name {
            "place" => self.text.push_str(matter.place()),
            "name" | "Name" => self.write(matter.case.name),
            "group" => self.text.push_str(matter.group.name),
            "month" => self.text.push_str(matter.dice(77).pick(MONTHS)),
            "day" => self.text.push_str(matter.dice(78).pick(DAYS)),
            _ => match name.split_once('-').map(|(low, high)| (low.parse(), high.parse())) {
                Some((Ok(low), Ok(high))) => {
                    let number: i64 = self.stream.between(low, high);
                    self.text.push_str(Digits::new(number as u64, 1).as_str());
                }
                _ => self.column(name),
            },
        }
        if name.as_bytes()[0].is_ascii_uppercase() {
            self.text[start..=start].make_ascii_uppercase();
        }
    }

    fn column(&mut self, name: &str) {
        let Matter { table, case, .. } = self.matter;
        let Some(at) = table.columns.iter().position(|it| it.eq_ignore_ascii_case(name)) else {
            panic!("the table of {} has no column `{name}`", table.about);
        };
        let count: u64 = measure(case.more[at].as_bytes()).1;
        let first: u64 = self.matter.dice(80 + at as u64).roll(count);
        self.turns[at] += 1;
        self.write(choice(case.more[at], (first + self.turns[at]) % count));
    }
}

/// Where the choice that starts `at` ends: at its bar, at the bracket that closes, or at the end.
fn end_of_choice(bytes: &[u8], mut at: usize) -> usize {
    let (mut depth, end): (u32, usize) = (0, bytes.len());
    while at < end {
        match bytes[at] {
            b'{' | b'[' | b'<' => depth += 1,
            b'}' | b']' | b'>' | b'|' if depth == 0 => break,
            b'}' | b']' | b'>' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
    at
}

/// The bytes up to the bracket that closes, or to the end, and the number of choices in them.
fn measure(bytes: &[u8]) -> (usize, u64) {
    let (mut at, mut count): (usize, u64) = (end_of_choice(bytes, 0), 1);
    while at < bytes.len() && bytes[at] == b'|' {
        (at, count) = (end_of_choice(bytes, at + 1), count + 1);
    }
    (at, count)
}

/// One of the choices that `measure` counts.
fn choice(choices: &'static str, mut nth: u64) -> &'static str {
    let (bytes, mut from): (&[u8], usize) = (choices.as_bytes(), 0);
    while nth > 0 {
        (from, nth) = (end_of_choice(bytes, from) + 1, nth - 1);
    }
    &choices[from..end_of_choice(bytes, from)]
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use sample_infer::plan::Topic;

    use super::*;
    use crate::data::topics;

    fn written(matter: Matter, seed: u64, grammar: &'static str) -> String {
        let mut composer: Composer = Composer::new(matter, Stream(seed), 0);
        composer.write(grammar);
        composer.text
    }

    fn all(grammar: &'static str) -> Vec<String> {
        let texts = (0..200).map(|key| written(Matter::usual(Topic::Article, key), !key, grammar));
        texts.collect::<BTreeSet<String>>().into_iter().collect()
    }

    #[test]
    fn choices_nest_and_may_be_empty() {
        assert_eq!(all("a{|b{c|<1-2>}}."), ["a.", "ab1.", "ab2.", "abc."]);
    }

    #[test]
    fn choices_in_square_brackets_keep_in_step() {
        assert_eq!(all("[a|b|c] [A|B|C]"), ["a A", "b B", "c C"]);
    }

    #[test]
    fn a_column_gives_each_entry_before_any_comes_again() {
        for text in all("<habit>;<habit>;<habit>") {
            assert_eq!(text.split(';').collect::<BTreeSet<&str>>().len(), 3, "{text}");
        }
    }

    /// The sizes of the choices in square brackets.
    fn steps(grammar: &str) -> impl Iterator<Item = u64> {
        grammar.split('[').skip(1).map(|rest| measure(rest.as_bytes()).1)
    }

    #[test]
    fn every_table_is_well_formed() {
        for table in topics::all() {
            assert!(table.columns.len() <= COLUMNS);
            for (group, case) in table
                .groups
                .iter()
                .flat_map(|group| group.cases.iter().map(move |case| (group, case)))
            {
                assert_eq!(case.more.len(), table.columns.len(), "{}", case.name);
                assert!(case.range[0] <= case.range[1], "{}", case.name);
                let sizes: BTreeSet<u64> = steps(case.name).chain(steps(case.text)).collect();
                assert!(sizes.len() <= 1, "{} is out of step", case.name);
                let tags: BTreeSet<&str> =
                    case.keywords.split(' ').chain(group.tags.split(' ')).collect();
                assert!(tags.len() >= 5, "{} cannot fill a list of tags", case.name);

                let sentences =
                    [&[case.text], group.remarks, table.remarks, table.reasons].concat();
                for key in 0..8 {
                    let matter = Matter { table, group, case, ..Matter::usual(Topic::Job, key) };
                    for &grammar in sentences.iter().chain([&case.name]) {
                        let text: String = written(matter, key, grammar);
                        assert!(text.is_ascii() && !text.contains("  "), "{text}");
                        assert!(!text.contains(['{', '}', '[', ']', '<', '>', '|']), "{text}");
                        let is_sentence: bool = text.starts_with(|it: char| !it.is_lowercase())
                            && text.ends_with(['.', '?']);
                        assert!(is_sentence || grammar == case.name, "{text}");
                    }
                }
            }
        }
    }
}
