//! Has the sampler's reader plan a table, and asks it what single names mean.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use sample_core::__private::{LOCALES, Sort, Typed};
use sample_core::Locale;
use sample_infer::description::{Field, Record};
use sample_infer::plan::{Meaning, Plan, Text};
use sample_infer::{Fault, by_influence};

use crate::schema::{Kind, Table};

/// A plan, with what follows from it.
pub(super) struct Kept {
    pub(super) plan: &'static Plan,
    pub(super) typed: Typed,
    /// The order in which set columns steer the others, and that in which the rest are made.
    pub(super) by_influence: Vec<usize>,
    pub(super) order: Vec<usize>,
    /// For each column that is in a link, the first of all those that it is linked to, however far.
    pub(super) groups: Vec<Option<usize>>,
    /// A column whose `like` has no known word, and the word that may have been meant.
    pub(super) meaningless: Option<(usize, Option<&'static str>)>,
}

impl Kept {
    pub(super) fn meaning(&self, column: usize) -> Meaning {
        self.plan.fields.get(column as u16).meaning
    }
}

/// The sampler never frees a plan, and a suite opens the same schema many times.
pub(super) fn kept<T: ?Sized + Sync>(
    store: &Store<T>,
    key: String,
    make: impl FnOnce() -> &'static T,
) -> &'static T {
    store.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_insert_with(make)
}

pub(super) type Store<T> = Mutex<BTreeMap<String, &'static T>>;

pub(super) fn plan(table: &str, columns: Vec<(Field, Sort)>) -> &'static Kept {
    static PLANS: Store<Kept> = Mutex::new(BTreeMap::new());
    kept(&PLANS, format!("{table:?} {columns:?}"), || {
        let (fields, sorts): (Vec<Field>, Vec<Sort>) = columns.into_iter().unzip();
        let planned =
            sample_infer::plan(&Record { name: table.to_owned(), fields, ..Record::default() });
        let plan: &'static Plan = Box::leak(Box::new(planned.plan));
        let unlinked = (0..sorts.len()).filter(|column| !planned.order.contains(column));
        Box::leak(Box::new(Kept {
            plan,
            by_influence: by_influence(plan),
            order: planned.order.iter().copied().chain(unlinked).collect(),
            groups: groups(plan, sorts.len()),
            meaningless: planned.faults.iter().find_map(|(at, fault)| match fault {
                Fault::Meaningless { meant } => Some((*at, *meant)),
                _ => None,
            }),
            typed: Typed::described(plan, sorts.leak()),
        }))
    })
}

fn groups(plan: &Plan, columns: usize) -> Vec<Option<usize>> {
    // Links also go through values that no column holds.
    let mut groups: BTreeMap<usize, usize> = BTreeMap::new();
    for link in plan.links.iter() {
        let fields =
            link.fields.iter().filter(|&&field| field != sample_infer::plan::Link::NO_FIELD);
        let joined: Vec<usize> =
            fields.map(|&field| *groups.entry(field.into()).or_insert(field.into())).collect();
        let first: usize = joined.iter().copied().min().unwrap_or(0);
        groups.values_mut().filter(|group| joined.contains(group)).for_each(|group| *group = first);
    }
    (0..columns).map(|column| groups.get(&column).copied()).collect()
}

fn reading(table: &str, column: &str) -> Text {
    plan(table, vec![(Field::named(column, "String"), Sort::Text)]).meaning(0).text
}

/// The kind of time that a text column holds, by its name.
pub(crate) fn reads_as_time(table: &str, column: &str) -> Option<Kind> {
    match reading(table, column) {
        Text::Date => Some(Kind::Date),
        Text::DateTime => Some(Kind::Timestamp { zoned: false, places: 0 }),
        _ => None,
    }
}

/// Whether a `name` in it would be a person's, or it has a column that only people have.
pub(crate) fn is_of_people(table: &Table) -> bool {
    let is_personal = |column: &str| match reading(&table.bare_name, column) {
        // A `creator` or an `owner` holds a username too, but that of someone else.
        Text::Username => {
            let column: String = column.to_lowercase();
            ["name", "login", "nick", "handle"].iter().any(|word| column.contains(word))
        }
        text => matches!(text, Text::FirstName | Text::PasswordHash),
    };
    reading(&table.bare_name, "name") == Text::FullName
        || table.columns.iter().any(|column| is_personal(&column.name))
}

/// Each with its tag: `de-DE`.
pub(crate) fn locales() -> Vec<(String, Locale)> {
    let tagged = |&locale: &Locale| {
        let name: String = format!("{locale:?}");
        (format!("{}-{}", name[..2].to_lowercase(), name[2..].to_uppercase()), locale)
    };
    LOCALES.iter().map(tagged).collect()
}
