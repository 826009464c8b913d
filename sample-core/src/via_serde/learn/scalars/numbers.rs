//! Finds the numbers, flags or letters that a type takes.

use super::trial::Trial;
use crate::links::Sort;
use crate::via_serde::data::Data;
use crate::via_serde::learn::clues;
use crate::via_serde::scalar::{Format, Scalar};
use crate::via_serde::times::Layout;

/// Last words of a type that is a number with named constants, as `SymbolKind` is.
const ENUMERATING: &[&str] = &["format", "kind", "mode", "reason", "severity", "tag", "type"];

impl Trial<'_> {
    /// The numbers that mean something to a type that takes any.
    pub(super) fn constants(&mut self, taken: &Scalar) -> Option<Scalar> {
        if !matches!(taken.sort(), Sort::Whole(..)) {
            return None;
        }
        // An enum has one variant for each, and one for all the rest.
        let variants: Vec<Option<u64>> =
            (0..64).map(|it| self.variant_of(Data::Whole(it))).collect();
        let is_alone = |own: &Option<u64>| variants.iter().filter(|it| *it == own).count() == 1;
        let named: Vec<i128> =
            (0..).zip(&variants).filter(|(_, it)| is_alone(it)).map(|(at, _)| at).collect();
        let numbers: Vec<i128> = match named.len() {
            2.. => named,
            // Some lists of constants start at 0 and some at 1, but all have these.
            _ if clues::ends_in(self.name, ENUMERATING) => vec![1, 2],
            _ => return None,
        };
        self.those_taken(numbers.into_iter().map(Data::Whole))
    }

    pub(super) fn number(&mut self, format: &'static Format) -> Option<Scalar> {
        let natural: Scalar = Scalar::Written(format);
        let said: Vec<String> = clues::words(&format!("{} {}", self.name, self.messages[0]));
        let says = |word: &str| said.iter().any(|it| it == word);
        let usual: Vec<Data> = match format.sort {
            Sort::Whole(_, most)
                if most > 1 << 30
                    && (says("unix") || says("datetime") || says("offsetdatetime")) =>
            {
                let units: [(&str, i64); 3] =
                    [("nanoseconds", 1), ("microseconds", 1000), ("milliseconds", 1_000_000)];
                let tick: i64 = units
                    .iter()
                    .find(|(unit, _)| says(unit))
                    .map_or(1_000_000_000, |&(_, tick)| tick);
                if let Some(time) = self.first([Scalar::Time(Layout::Unix(tick))]) {
                    return Some(time);
                }
                vec![Data::Whole(1)]
            }
            Sort::Whole(_, most) => {
                [most.min(1_000_003), 101, 7, 2].map(|it| Data::Whole(it.into())).to_vec()
            }
            Sort::Fraction => vec![Data::Real(1234.5), Data::Real(0.5)],
            Sort::Flag => {
                let taken: Option<Scalar> = self.those_taken([Data::Flag(true), Data::Flag(false)]);
                return if matches!(&taken, Some(Scalar::OneOf(both)) if both.len() == 2) {
                    Some(natural)
                } else {
                    taken
                };
            }
            _ => {
                return self
                    .often(natural, 1)
                    .or_else(|| self.those_taken(('A'..='Z').chain('0'..='9').map(Data::text)));
            }
        };
        if usual.into_iter().all(|number| self.takes(number)) {
            return Some(natural);
        }
        self.read_name();
        let round = [
            200, 201, 204, 255, 256, 301, 400, 404, 500, 1000, 1024, 2000, 2024, 8080, 10_000,
            65_535,
        ];
        let mut wholes: Vec<i128> =
            (-1..=128).chain(round).chain(clues::numbers(&self.messages)).collect();
        wholes.sort_unstable();
        wholes.dedup();
        let fractions = (1..20)
            .filter(|_| matches!(format.sort, Sort::Fraction))
            .map(|it| Data::Real(f64::from(it) / 20.0));
        let taken: Option<Scalar> =
            self.those_taken(wholes.into_iter().map(Data::Whole).chain(fractions));
        // Few values are the variants of an enum, and many are a range.
        match &taken {
            Some(Scalar::OneOf(values))
                if values.len() <= 32 && !matches!(format.sort, Sort::Fraction) =>
            {
                taken
            }
            Some(_) => self.often(natural, 16).or(taken),
            None => self.often(natural, 4),
        }
    }
}
