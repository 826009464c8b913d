//! Tables as the database describes them.

mod guess;
pub(crate) mod names;
pub(crate) mod order;
mod types;

use std::sync::Arc;

pub(crate) use types::{Kind, Type};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Dialect {
    Postgres,
    Sqlite,
}

pub(crate) struct Schema {
    /// In the order of their names.
    pub(crate) tables: Vec<Arc<Table>>,
}

#[derive(Debug)]
pub(crate) struct Table {
    pub(crate) dialect: Dialect,
    /// As messages give it: with its schema only if a query would need that.
    pub(crate) name: String,
    pub(crate) schema: String,
    pub(crate) bare_name: String,
    pub(crate) columns: Vec<Column>,
    pub(crate) keys: Vec<Key>,
    pub(crate) references: Vec<Reference>,
    pub(crate) checks: Vec<Check>,
    /// The source of its insert triggers, which hints at what they refuse.
    pub(crate) triggers: String,
    /// Other tables inherit from it, and their rows are not its own.
    pub(crate) has_heirs: bool,
    /// The usual way to insert would go wrong: COPY skips rules and refuses row security, and
    /// SQLite's `ON CONFLICT REPLACE` deletes rows.
    pub(crate) needs_plain_insert: bool,
    /// It is partitioned, and has no partition yet.
    pub(crate) holds_nothing: bool,
}

#[derive(Debug)]
pub(crate) struct Column {
    pub(crate) name: String,
    pub(crate) ty: Type,
    pub(crate) nullable: bool,
    pub(crate) fallback: Fallback,
}

/// What the database puts in a column that an insert leaves out. Expressions are SQL.
#[derive(Debug, PartialEq)]
pub(crate) enum Fallback {
    None,
    Default(String),
    /// The next number of this sequence. SQLite's row ids have none.
    Serial(Option<String>),
    Generated(String),
}

/// A primary key, a unique constraint or a unique index.
#[derive(Debug, PartialEq, serde::Deserialize)]
pub(crate) struct Key {
    pub(crate) name: String,
    /// Each a column or an expression, in SQL.
    pub(crate) parts: Vec<String>,
    pub(crate) predicate: Option<String>,
    pub(crate) nulls_equal: bool,
}

/// A foreign key.
#[derive(Debug)]
pub(crate) struct Reference {
    pub(crate) name: String,
    pub(crate) columns: Vec<usize>,
    /// The position of the table that it refers to, and of that table's columns.
    pub(crate) parent: usize,
    pub(crate) targets: Vec<usize>,
}

/// A CHECK or exclusion constraint, or the bounds of a table's partitions.
#[derive(Clone, Debug, serde::Deserialize)]
pub(crate) struct Check {
    pub(crate) name: String,
    pub(crate) sql: String,
    /// The source of the functions that it calls.
    #[serde(default)]
    pub(crate) called: String,
}

/// An identifier as SQL, whatever it holds.
pub(crate) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

impl Table {
    pub(crate) fn sql(&self) -> String {
        format!("{}.{}", quoted(&self.schema), quoted(&self.bare_name))
    }

    /// What to select from, to get the rows that keys and foreign keys see.
    pub(crate) fn own_rows(&self) -> String {
        format!("{}{}", if self.has_heirs { "ONLY " } else { "" }, self.sql())
    }

    pub(crate) fn column_names(&self, columns: &[usize]) -> String {
        let names: Vec<&str> = columns.iter().map(|&at| self.columns[at].name.as_str()).collect();
        names.join(", ")
    }

    pub(crate) fn every_column(&self) -> Vec<usize> {
        (0..self.columns.len()).collect()
    }
}
