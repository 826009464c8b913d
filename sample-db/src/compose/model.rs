//! A schema with the user's rules: all that is worked out once for a database.

use std::sync::{Arc, OnceLock};

use super::Blueprint;
use crate::error::Result;
use crate::rules::{Rules, TableRules};
use crate::schema::order::{circles, reaches};
use crate::schema::{Reference, Schema, Table};

pub(crate) struct Model {
    pub(crate) schema: Arc<Schema>,
    pub(crate) rules: Vec<TableRules>,
    /// A test uses a few tables of many, so each is planned when it is first needed.
    blueprints: Vec<OnceLock<Arc<Blueprint>>>,
    guesses: OnceLock<Vec<Vec<Reference>>>,
}

impl Model {
    /// Every mistake in the rules shows here, and not when their table is first used.
    pub(crate) fn new(schema: Arc<Schema>, rules: &Rules) -> Result<Self> {
        let blueprints = schema.tables.iter().map(|_| OnceLock::new()).collect();
        let model: Self =
            Self { guesses: OnceLock::new(), rules: rules.resolve(&schema)?, schema, blueprints };
        for table in (0..model.rules.len()).filter(|&table| !model.rules[table].columns.is_empty())
        {
            model.blueprint(table)?;
        }
        Ok(model)
    }

    pub(crate) fn table(&self, table: usize) -> &Arc<Table> {
        &self.schema.tables[table]
    }

    pub(crate) fn blueprint(&self, table: usize) -> Result<&Arc<Blueprint>> {
        if let Some(blueprint) = self.blueprints[table].get() {
            return Ok(blueprint);
        }
        let mut blueprint: Blueprint =
            Blueprint::new(self.table(table), self.rules[table].clone())?;
        for child in &self.schema.tables {
            for reference in child.references.iter().filter(|reference| reference.parent == table) {
                for (&column, &target) in reference.columns.iter().zip(&reference.targets) {
                    blueprint.serve(target, &child.columns[column].ty.kind);
                }
            }
        }
        Ok(self.blueprints[table].get_or_init(|| Arc::new(blueprint)))
    }

    /// The tables that this one refers to, or only those that each of its rows needs.
    pub(crate) fn parents(&self, table: usize, needed_only: bool) -> Vec<usize> {
        let references = self.table(table).references.iter().enumerate();
        let is_needed =
            |at: usize| self.blueprint(table).is_ok_and(|blueprint| blueprint.needs(at));
        references
            .filter(|&(at, _)| !needed_only || is_needed(at))
            .map(|(_, reference)| reference.parent)
            .collect()
    }

    /// The foreign keys that a table seems to have, though it does not declare them.
    pub(super) fn guesses(&self, table: usize) -> &[Reference] {
        &self.guesses.get_or_init(|| self.schema.guessed_references())[table]
    }

    /// The tables that a fill takes this one's parents from.
    pub(crate) fn sources(&self, table: usize) -> Vec<usize> {
        let guessed = self.guesses(table).iter().map(|guess| guess.parent);
        self.parents(table, false).into_iter().chain(guessed).collect()
    }

    /// These tables in groups, parents first. The tables of a group refer to each other.
    pub(crate) fn groups(&self, tables: &[usize]) -> Vec<Vec<usize>> {
        circles(tables, &|table| self.sources(table))
    }

    /// A group in knots, parents first. The tables of a knot cannot do without each other.
    pub(crate) fn knots(&self, group: &[usize]) -> Vec<Vec<usize>> {
        circles(group, &|table| self.parents(table, true))
    }

    /// Whether a row of `table` needs one of `ancestor`, however far up.
    pub(crate) fn leads_to(&self, table: usize, ancestor: usize, needed_only: bool) -> bool {
        reaches(table, ancestor, &|table| self.parents(table, needed_only))
    }
}
