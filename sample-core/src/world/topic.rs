//! What a record is about: one case of a topic's table, and the few numbers that go with it.

use sample_infer::plan::Topic;

use super::calendar::DAY;
use super::topic_pins::{Fact, TopicPin};
use super::{Pin, Subject, World};
use crate::data::names::PLACE_NAMES;
use crate::data::topics::{Case, Group, Table, companies, jobs, reviews};
use crate::random::{Dice, Stream, derive};

/// A subject's case of one topic.
#[derive(Clone, Copy)]
pub(crate) struct Matter {
    pub(crate) table: &'static Table,
    pub(crate) group: &'static Group,
    pub(crate) case: &'static Case,
    /// Decides the choices that hold throughout the record.
    pub(crate) key: u64,
    /// Bits for the choices in square brackets.
    pub(crate) step: u64,
    /// The record's name is one that was set and that no case has, so the case does not describe it.
    pub(crate) is_foreign: bool,
}

impl Matter {
    /// The case that a key gives if nothing was set. The table must have cases.
    #[inline]
    pub(crate) fn usual(topic: Topic, key: u64) -> Self {
        let table: &'static Table = Table::of(topic);
        let mut dice: Dice = Stream(key).dice();
        // The invented name comes first.
        dice.roll(PLACE_NAMES.len() as u64);
        let group: &'static Group = &table.groups[dice.roll(table.groups.len() as u64) as usize];
        let case: &'static Case = &group.cases[dice.roll(group.cases.len() as u64) as usize];
        Self { table, group, case, key, step: dice.0, is_foreign: false }
    }

    /// The invented name that goes with it.
    pub(crate) fn place(&self) -> &'static str {
        Stream(self.key).dice().pick(PLACE_NAMES)
    }

    /// Dice that are the same for every field of the record.
    #[inline]
    pub(crate) fn dice(&self, purpose: u64) -> Dice {
        Dice(derive(self.key, purpose))
    }
}

/// The topics of one subject.
#[derive(Clone, Copy)]
pub(crate) struct Topics<'a> {
    pub(crate) subject: &'a Subject,
    pub(crate) world: &'a World<'a>,
}

impl<'a> Topics<'a> {
    /// What was set of a topic, latest first.
    pub(super) fn facts(self, wanted: Topic) -> impl Iterator<Item = &'a Fact> {
        self.world.pins.iter().rev().filter_map(move |pin| match pin {
            Pin::Topic(TopicPin { key, topic, fact })
                if *key == self.subject.person && *topic == wanted =>
            {
                Some(fact)
            }
            _ => None,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn matter(self, topic: Topic) -> Matter {
        let set: Option<&Matter> =
            if self.world.has_pins() { self.set_matter(topic) } else { None };
        if let Some(&set) = set { set } else { Matter::usual(topic, self.subject.person) }
    }

    #[cold]
    fn set_matter(self, topic: Topic) -> Option<&'a Matter> {
        self.facts(topic)
            .find_map(|fact| if let Fact::Case(_, it) = fact { Some(it) } else { None })
    }

    pub(super) fn set_grade(self, topic: Topic) -> Option<u8> {
        self.facts(topic).find_map(|fact| if let Fact::Grade(it) = *fact { Some(it) } else { None })
    }

    /// A company's employees or an article's words, if that was set.
    pub(crate) fn set_count(self, topic: Topic) -> Option<i64> {
        self.facts(topic).find_map(|fact| if let Fact::Count(it) = *fact { Some(it) } else { None })
    }

    fn dice(self, purpose: u64) -> Dice {
        Dice(derive(self.subject.person, purpose))
    }

    /// A review's, from 1 to 5.
    pub(crate) fn stars(self) -> u8 {
        self.set_grade(Topic::Review).unwrap_or_else(|| self.dice(70).pick(reviews::STARS))
    }

    /// Three stars go either way.
    pub(crate) fn recommends(self) -> bool {
        u64::from(self.stars()) + self.dice(71).roll(2) > 3
    }

    /// A job's place in `jobs::LEVELS`.
    pub(crate) fn level(self) -> usize {
        self.set_grade(Topic::Job).unwrap_or_else(|| self.dice(72).pick(jobs::USUAL_LEVELS)).into()
    }

    pub(crate) fn employees(self) -> i64 {
        self.set_count(Topic::Company).unwrap_or_else(|| {
            let size: u8 = self
                .set_grade(Topic::Company)
                .unwrap_or_else(|| self.dice(73).pick(companies::USUAL_SIZES));
            let [least, most]: [u32; 2] = companies::SIZES[usize::from(size)].1;
            Stream(self.dice(74).0).skewed(least.into(), most.into())
        })
    }

    /// A company's place in `companies::SIZES`.
    pub(crate) fn size(self) -> usize {
        let employees: i64 = self.employees();
        let smaller = companies::SIZES.iter().filter(|size| i64::from(size.1[1]) < employees);
        smaller.count().min(companies::SIZES.len() - 1)
    }

    /// When the company was founded. A larger one is older, and any is older than its record.
    pub(crate) fn founding(self) -> i64 {
        let least: i64 = i64::from(companies::SIZES[self.size()].2) * 366;
        let days: i64 = Stream(self.dice(75).0).skewed(least, 4 * least + 2000);
        (self.world.now - days * DAY).min(self.subject.origin - DAY)
    }
}
