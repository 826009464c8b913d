//! Foreign keys that a schema does not declare, as those of Rails often do not.

use std::collections::HashMap;

use regex_lite::Regex;

use super::names::folded;
use super::order::reaches;
use super::{Fallback, Kind, Reference, Schema, Table, quoted};

/// The `FROM books WHERE id = NEW.book` of a trigger that does a foreign key's work.
const LOOKUP: &str = concat!(
    r"(?i)\bfrom\s+(?:\w+\.)?(\w+)(?:\s+as)?(?:\s+\w+)?\s+where[\s(]+",
    r"(?:(?:\w+\.)?(\w+)\s*=\s*new\.(\w+)|new\.(\w+)\s*=\s*(?:\w+\.)?(\w+))",
);

impl Schema {
    /// For each table, those that its triggers or its columns' names tell of. None closes a circle.
    pub(crate) fn guessed_references(&self) -> Vec<Vec<Reference>> {
        let lookup: Regex = Regex::new(LOOKUP).expect("the pattern is valid");
        let by_name: HashMap<(&str, String), usize> = (self.tables.iter().zip(0..))
            .map(|(table, at)| ((table.schema.as_str(), folded(&table.bare_name)), at))
            .collect();
        let mut candidates: Vec<(usize, Reference)> = Vec::new();
        for (at, table) in self.tables.iter().enumerate() {
            let lookups: Vec<[String; 3]> = table.lookups(&lookup);
            for column in (0..table.columns.len()).filter(|&column| table.may_refer(column)) {
                let name: String = folded(&table.columns[column].name);
                let looked_up = (lookups.iter().filter(|[.., own]| *own == name))
                    .map(|[parent, target, _]| (parent.clone(), target.as_str()));
                let named = (tables_named_in(&name).into_iter())
                    .flat_map(|parent| [(parent.clone(), "id"), (parent, name.as_str())]);
                let found = looked_up.chain(named).find_map(|(parent, target)| {
                    let parent: usize = *by_name.get(&(table.schema.as_str(), parent))?;
                    let target: usize = self.tables[parent].id(target)?;
                    let kind: &Kind = &self.tables[parent].columns[target].ty.kind;
                    are_alike(kind, &table.columns[column].ty.kind).then(|| Reference {
                        name: String::new(),
                        columns: vec![column],
                        parent,
                        targets: vec![target],
                    })
                });
                candidates.extend(found.map(|reference| (at, reference)));
            }
        }
        // Where two would make a circle, the one that cannot be NULL stays.
        candidates.sort_by_key(|(at, guess)| self.tables[*at].columns[guess.columns[0]].nullable);
        let mut guesses: Vec<Vec<Reference>> = self.tables.iter().map(|_| Vec::new()).collect();
        for (at, guess) in candidates {
            let parents = |table: usize| {
                let references = self.tables[table].references.iter().chain(&guesses[table]);
                references.map(|reference| reference.parent).collect()
            };
            if guess.parent != at && !reaches(guess.parent, at, &parents) {
                guesses[at].push(guess);
            }
        }
        guesses
    }
}

impl Table {
    /// Each a table, its column and the new row's column, all folded.
    fn lookups(&self, lookup: &Regex) -> Vec<[String; 3]> {
        let source: String = self.triggers.replace(['"', '`', '[', ']'], "");
        let names = |found: regex_lite::Captures<'_>| {
            [[1, 1], [2, 5], [3, 4]].map(|[one, other]| {
                folded(found.get(one).or(found.get(other)).map_or("", |name| name.as_str()))
            })
        };
        lookup.captures_iter(&source).map(names).collect()
    }

    /// An `owner_id` beside an `owner_type` refers to a different table in each row.
    fn may_refer(&self, column: usize) -> bool {
        let name: String = folded(&self.columns[column].name);
        let type_name: Option<String> = name.strip_suffix("id").map(|stem| format!("{stem}type"));
        matches!(self.columns[column].fallback, Fallback::None | Fallback::Default(_))
            && self.references.iter().all(|reference| !reference.columns.contains(&column))
            && type_name
                .is_none_or(|name| self.columns.iter().all(|other| folded(&other.name) != name))
    }

    /// The column of this folded name, if it is an id and a key by itself.
    fn id(&self, name: &str) -> Option<usize> {
        let at: usize = self.columns.iter().position(|column| folded(&column.name) == name)?;
        let own: &str = &self.columns[at].name;
        let is_key: bool = self.keys.iter().any(|key| {
            key.predicate.is_none() && (key.parts == [own] || key.parts == [quoted(own)])
        });
        (is_key && name.ends_with("id")).then_some(at)
    }
}

/// `category`, `categories` and so on for `categoryid`.
fn tables_named_in(column: &str) -> Vec<String> {
    let Some(stem) = column.strip_suffix("id").filter(|stem| stem.len() > 2) else {
        return Vec::new();
    };
    let irregular: String = match stem.strip_suffix('y') {
        Some(start) => format!("{start}ies"),
        None if stem == "person" => "people".to_owned(),
        None => format!("{stem}es"),
    };
    vec![format!("{stem}s"), irregular, stem.to_owned()]
}

fn are_alike(key: &Kind, column: &Kind) -> bool {
    matches!(
        (key, column),
        (Kind::Int { .. }, Kind::Int { .. })
            | (Kind::Uuid, Kind::Uuid)
            | (Kind::Text { .. }, Kind::Text { .. })
    )
}
