//! What records are about. A record takes one case of its topic's table, and its fields read that.
//!
//! Every text is a small grammar:
//!
//! | written | gives |
//! | --- | --- |
//! | `{red\|green}` | one of them, drawn each time |
//! | `[daily\|weekly]` | one of them, the same in position throughout a record |
//! | `<2-9>` | a number |
//! | `<name>`, `<group>` | the name of the record's case, or of its group |
//! | `<place>`, `<month>`, `<day>` | an invented name, a month or a working day, the same throughout a record |
//! | `<habit>` | the next entry in that column of the case. `<Habit>` starts with a capital. |

pub(crate) mod articles;
pub(crate) mod companies;
mod devices;
mod education;
mod finance;
mod games;
mod general;
mod health;
mod hr;
pub(crate) mod jobs;
mod logistics;
mod media;
pub(crate) mod products;
pub(crate) mod reviews;
mod software;
pub(crate) mod tickets;
mod travel;

use sample_infer::plan::Topic;

pub(crate) struct Table {
    /// For `explain`.
    pub(crate) about: &'static str,
    pub(crate) groups: &'static [Group],
    /// The names of the lists in each case's `more`.
    pub(crate) columns: &'static [&'static str],
    /// Sentences that may follow the text of any case.
    pub(crate) remarks: &'static [&'static str],
    /// With none, a case's text is its reason too.
    pub(crate) reasons: &'static [&'static str],
}

/// A category.
pub(crate) struct Group {
    /// With none, a case's first keyword is its category.
    pub(crate) name: &'static str,
    /// What may go before a name, as an invented brand may.
    pub(crate) styles: &'static [&'static str],
    /// Between spaces.
    pub(crate) tags: &'static str,
    /// Sentences that may follow the text of its cases.
    pub(crate) remarks: &'static [&'static str],
    pub(crate) cases: &'static [Case],
}

/// One thing that a record can be about.
pub(crate) struct Case {
    pub(crate) name: &'static str,
    /// Between spaces. The first is its type, and all are its tags.
    pub(crate) keywords: &'static str,
    /// The first sentence of its description.
    pub(crate) text: &'static str,
    /// The least and the most of its money: a price, a salary, revenue for each employee.
    pub(crate) range: [u32; 2],
    /// A product's grams, or a ticket's priority.
    pub(crate) size: u32,
    /// For each of the table's columns, entries between bars.
    pub(crate) more: &'static [&'static str],
}

impl Table {
    const EMPTY: Self = Self { about: "", groups: &[], columns: &[], remarks: &[], reasons: &[] };

    #[inline(always)]
    pub(crate) fn of(topic: Topic) -> &'static Self {
        &TABLES[topic as usize]
    }
}

impl Group {
    const EMPTY: Self = Self { name: "", styles: &[], tags: "", remarks: &[], cases: &[] };
}

impl Case {
    pub(crate) fn keyword(&self) -> &'static str {
        self.keywords.split(' ').next().unwrap_or_default()
    }
}

const fn case(name: &'static str, keywords: &'static str, text: &'static str) -> Case {
    Case { name, keywords, text, range: [0, 0], size: 0, more: &[] }
}

/// Declares a constant for each topic, named as its variant is in `sample-infer`.
macro_rules! tables {
    ($($name:ident = $table:expr;)*) => {$(
        #[allow(non_upper_case_globals)]
        pub(super) const $name: Table = $table;
    )*};
}

/// Declares topics whose cases are in no groups. They take the trade's tags and remarks.
macro_rules! trade {
    (tags: $tags:literal, remarks: $remarks:expr;
     $($name:ident, $about:literal: [$($case:expr),* $(,)?] reasons $reasons:expr;)*) => {
        use super::{Group, Table};

        const REMARKS: &[&str] = &$remarks;

        super::tables! {$(
            $name = Table {
                about: $about,
                groups: &[Group { tags: $tags, cases: &[$($case),*], ..Group::EMPTY }],
                columns: &[],
                remarks: REMARKS,
                reasons: &$reasons,
            };
        )*}
    };
}

use {tables, trade};

/// In the order of the variants. A topic without a table fails the build here.
static TABLES: &[Table] = {
    use self::{
        articles::*, companies::*, devices::*, education::*, finance::*, games::*, general::*,
        health::*, hr::*, jobs::*, logistics::*, media::*, products::*, reviews::*, software::*,
        tickets::*, travel::*,
    };
    macro_rules! list {
        ($($name:ident)*) => { &[$($name),*] };
    }
    sample_infer::with_topics!(list)
};

/// Every table, for tests of the grammars.
#[cfg(test)]
pub(crate) fn all() -> &'static [Table] {
    TABLES
}

#[rustfmt::skip]
pub(crate) const MONTHS: &[&str] = &[
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October",
    "November", "December",
];

pub(crate) const DAYS: &[&str] = &["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
