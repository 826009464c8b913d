//! A subject's names, gender and birthday.

use super::calendar::{Civil, DAY, last_leap_day};
use super::{Pin, Place, Subject, World};
use crate::data::countries::{Country, Name, Surnames};
use crate::data::padded::{Padded, padded_table};
use crate::random::Dice;

/// Names that people have and that forms refuse: a man's, a woman's, and either's family name.
#[rustfmt::skip]
const AWKWARD: [&[Name]; 3] = [
    padded_table![("Bo", "bo"), ("Jean-François", "jeanfrancois"), ("D'Andre", "dandre"), ("İsmail", "ismail"), ("José María", "josemaria"), ("J", "j"), ("Þórður", "thordur"), ("محمد", "muhammad")],
    padded_table![("Io", "io"), ("Anne-Marie", "annemarie"), ("Ka'iulani", "kaiulani"), ("Zoe\u{308}", "zoe"), ("Mary Jane", "maryjane"), ("Małgorzata", "malgorzata"), ("Thị Hương", "thihuong"), ("秀英", "xiuying")],
    padded_table![("O", "o"), ("Ng", "ng"), ("Null", "null"), ("O'Brien", "obrien"), ("O’Neill", "oneill"), ("van der Berg", "vanderberg"), ("St. John", "stjohn"), ("Groß", "gross"), ("𠮷田", "yoshida"), ("Featherstonehaugh-Cholmondeley", "featherstonehaugh")],
];

/// The person that a record is about.
#[derive(Clone, Copy)]
pub(crate) struct Person<'a> {
    pub(crate) subject: &'a Subject,
    pub(crate) world: &'a World<'a>,
}

pub(crate) struct Names<'a> {
    /// As written, and in `a` to `z`.
    pub(crate) given: (Padded<'a>, Padded<'a>),
    pub(crate) family: (Padded<'a>, Padded<'a>),
    pub(crate) female: bool,
    pub(crate) country: &'static Country,
}

impl<'a> Person<'a> {
    /// Dice that always fall the same for this person and this `purpose`.
    #[inline(always)]
    pub(crate) fn dice(self, purpose: u64) -> Dice {
        Dice::for_purpose(self.subject.person, purpose)
    }

    #[inline(always)]
    pub(crate) fn names(self) -> Names<'a> {
        if self.world.has_pins() { self.pinned_names() } else { self.natural_names(None) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn natural_names(self, female: Option<bool>) -> Names<'static> {
        let country: &'static Country = Place::country_of(self.subject, self.world);
        let mut dice: Dice = self.dice(10);
        let rolled: bool = dice.roll(2) == 0;
        let female: bool = if let Some(female) = female { female } else { rolled };
        let family: Name = dice.pick(country.family_names_of(female));
        let given: Name = dice.pick([country.male_names, country.female_names][female as usize]);
        Names { given, family, female, country }
    }

    #[cold]
    fn pinned_names(self) -> Names<'a> {
        let mut names: Names<'a> = self.natural_names(self.set_gender());
        if self.is_awkward(15, 5) {
            names.given = self.dice(16).pick(AWKWARD[usize::from(names.female)]);
        }
        if self.is_awkward(17, 4) {
            names.family = self.dice(18).pick(AWKWARD[2]);
        }
        for (name, is_given) in [(&mut names.given, true), (&mut names.family, false)] {
            if let Some((written, ascii)) = self.set_name(is_given) {
                *name = (written, if ascii.len() == 0 { name.1 } else { ascii });
            }
        }
        names
    }

    fn is_awkward(self, purpose: u64, one_in: u64) -> bool {
        matches!(self.world.pins, [Pin::Awkward, ..]) && self.dice(purpose).roll(one_in) == 0
    }

    /// The text of the kind that is described so, if it was set or made to fit.
    pub(crate) fn pinned_text(self, about: &str) -> Option<&'a str> {
        self.world.pinned(|pin| pin.text(self.subject.person, about))
    }

    /// The parts of the last name, as written. Most countries have no second, and a last name
    /// that was set is whole.
    #[inline(always)]
    pub(crate) fn surnames(self, names: &Names<'a>) -> (Padded<'a>, Option<Padded<'a>>) {
        let second = || self.dice(14).pick(names.country.family_names).0;
        match names.country.surnames {
            Surnames::SecondAfter if self.set_name(false).is_none() => {
                (names.family.0, Some(second()))
            }
            Surnames::SecondBefore if self.set_name(false).is_none() => {
                (second(), Some(names.family.0))
            }
            _ => (names.family.0, None),
        }
    }

    pub(crate) fn set_name(self, given: bool) -> Option<(Padded<'a>, Padded<'a>)> {
        self.world.pinned(|pin| pin.name(self.subject.person, given))
    }

    pub(crate) fn has_set_name(self) -> bool {
        self.set_name(true).or(self.set_name(false)).is_some()
    }

    /// Whether the person is a woman, if that was set.
    pub(crate) fn set_gender(self) -> Option<bool> {
        self.world.pinned(|pin| pin.female(self.subject.person))
    }

    /// In days since 1970. People are from 18 to 80 years old.
    pub(crate) fn birthday(self) -> i64 {
        let set: Option<i64> = self.world.pinned(|pin| pin.birthday(self.subject.person));
        set.unwrap_or_else(|| self.birthday_at_age(self.natural_age()))
    }

    pub(crate) fn age(self) -> i64 {
        if !self.world.has_pins() {
            return self.natural_age();
        }
        let (born, today) = (Civil::from_days(self.birthday()), self.today());
        (today.year - born.year - i64::from((today.month, today.day) < (born.month, born.day)))
            .max(0)
    }

    /// The lower of two rolls, more often than not, as there are more young adults than old.
    #[inline(always)]
    fn natural_age(self) -> i64 {
        let mut dice: Dice = self.dice(11);
        let (first, second) = (dice.roll(63), dice.roll(90));
        18 + if second < first { second } else { first } as i64
    }

    /// A few days clear of today's date, so the age holds in every time zone and for a long test.
    pub(super) fn birthday_at_age(self, age: i64) -> i64 {
        let today: Civil = self.today();
        let latest: i64 = Civil { year: today.year - age, ..today }.to_days() - 3;
        if self.is_awkward(19, 2) {
            let leap_day: i64 = last_leap_day(latest);
            if latest - leap_day < 358 {
                return leap_day;
            }
        }
        latest - self.dice(12).roll(358) as i64
    }

    fn today(self) -> Civil {
        Civil::from_days(self.world.now.div_euclid(DAY))
    }
}

pub(crate) fn is_female(gender: &str) -> Option<bool> {
    match gender.to_lowercase().as_str() {
        "f" | "female" | "woman" => Some(true),
        "m" | "male" | "man" => Some(false),
        _ => None,
    }
}
