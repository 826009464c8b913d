//! A table's parents in a fill, and what its rows take over from them.

use super::door::is_of_people;
use super::{Blueprint, Model, Slot};
use crate::error::Result;
use crate::schema::{Reference, Table};

/// A foreign key, declared or guessed.
pub(crate) struct Descent<'a> {
    pub(crate) reference: &'a Reference,
    /// Its position among the table's own.
    pub(crate) declared: Option<usize>,
    /// Pairs of a column and its namesake in the parent, where the two should agree though no
    /// constraint says so. A position past the table's columns stands for one that only its parents
    /// have, in which they should agree with each other.
    pub(crate) carried: Vec<(usize, usize)>,
}

impl Model {
    pub(crate) fn descents(&self, table: usize) -> Result<Vec<Descent<'_>>> {
        let child: &Blueprint = self.blueprint(table)?;
        let columns = &child.table.columns;
        let declared = child.table.references.iter().zip((0..).map(Some));
        let guessed = self.guesses(table).iter().filter(|guess| child.is_open(guess.columns[0]));
        let mut descents: Vec<Descent<'_>> = Vec::new();
        let mut foreign: Vec<(&str, usize)> = Vec::new();
        for (reference, declared) in declared.chain(guessed.zip(std::iter::repeat(None))) {
            let mut carried: Vec<(usize, usize)> = self.currencies(child, reference);
            for (source, column) in self.table(reference.parent).columns.iter().enumerate() {
                let is_shared = |&owner: &usize| {
                    owner != reference.parent && owner != table && !is_of_people(self.table(owner))
                };
                let Some(owner) = self.owner(reference.parent, source).filter(is_shared) else {
                    continue;
                };
                match columns.iter().position(|own| own.name == column.name) {
                    Some(at) if reference.columns.contains(&at) || child.is_one_to_one(&[at]) => {}
                    Some(at) if self.owner(table, at) == Some(owner) => carried.push((at, source)),
                    None if !reference.targets.contains(&source) => {
                        let entry: (&str, usize) = (&column.name, owner);
                        let at: Option<usize> = foreign.iter().position(|&known| known == entry);
                        carried.push((columns.len() + at.unwrap_or(foreign.len()), source));
                        foreign.push(entry);
                    }
                    _ => {}
                }
            }
            descents.push(Descent { reference, declared, carried });
        }
        let is_in_two = |at: usize| foreign[at + 1..].contains(&foreign[at]);
        for descent in &mut descents {
            descent.carried.retain(|&(at, _)| at.checked_sub(columns.len()).is_none_or(is_in_two));
        }
        Ok(descents)
    }

    /// Pairs of a column that holds a currency and its namesake in the parent.
    pub(crate) fn currencies(&self, child: &Blueprint, key: &Reference) -> Vec<(usize, usize)> {
        let parent: &Table = self.table(key.parent);
        let columns = child.table.columns.iter().enumerate();
        let own = columns.filter(|&(at, _)| child.planned.is_currency(at) && !child.refers(at));
        own.filter_map(|(at, own)| {
            let mut others = parent.columns.iter();
            Some((at, others.position(|its| its.name == own.name && its.ty.name == own.ty.name)?))
        })
        .collect()
    }

    /// The table whose key a column holds. That may be the key of another in its turn.
    fn owner(&self, table: usize, column: usize) -> Option<usize> {
        let step = |&(table, column): &(usize, usize)| {
            let mut references = self.table(table).references.iter().chain(self.guesses(table));
            let reference: &Reference = references.find(|other| other.columns == [column])?;
            Some((reference.parent, reference.targets[0]))
        };
        let chain = std::iter::successors(step(&(table, column)), step);
        chain.take(self.schema.tables.len()).last().map(|(owner, _)| owner)
    }
}

impl Blueprint {
    /// Whether no default, rule or check has a say in a column, so that a guess may.
    fn is_open(&self, column: usize) -> bool {
        self.slots[column] == Slot::Free
            && self.rules.of(column).is_none()
            && self.bounds[column].choices.is_none()
            && !self.is_in_a_condition(column)
    }
}
