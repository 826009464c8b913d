//! Finds tables and columns by the names that people type.

use super::{Schema, Table};
use crate::error::{Error, Result, fail, listed};

/// Tables that only a migration tool would name so.
const OF_TOOLS: &str = "_sqlx_migrations __diesel_schema_migrations seaql_migrations \
    refinery_schema_history flyway_schema_history databasechangelog databasechangeloglock \
    alembic_version ar_internal_metadata django_migrations knex_migrations knex_migrations_lock \
    _prisma_migrations __drizzle_migrations goose_db_version gorp_migrations atlas_schema_revisions \
    __efmigrationshistory sequelizemeta pgmigrations kysely_migration kysely_migration_lock \
    mikro_orm_migrations doctrine_migration_versions phinxlog typeorm_metadata _yoyo_migration";

/// Names that both tools and applications use.
const SHARED_WITH_TOOLS: &str =
    "migrations schema_migrations schema_migration schema_version db_migrations data_migrations";

/// The position of a name. Letter case and underscores count only where they tell two names apart,
/// so `firstName` finds `first_name`, and the variant `InProgress` the label `in progress`.
pub(crate) fn find<'a>(typed: &str, known: impl Iterator<Item = &'a str> + Clone) -> Option<usize> {
    known.clone().position(|name| name == typed).or_else(|| {
        let typed: String = folded(typed);
        let mut alike = known.enumerate().filter(|(_, name)| folded(name) == typed);
        alike.next().filter(|_| alike.next().is_none()).map(|(at, _)| at)
    })
}

pub(super) fn folded(name: &str) -> String {
    name.to_lowercase().replace(['_', '-', ' ', '"'], "")
}

/// Says that `owner` has no such `thing`, and what may have been meant.
pub(crate) fn unknown<'a>(
    owner: &str,
    thing: &str,
    typed: &str,
    known: impl Iterator<Item = &'a str> + Clone,
) -> Error {
    let longer = || known.clone().find(|name| typed.len() > 2 && name.starts_with(typed));
    let hint: String = match sample_infer::closest(typed, known.clone()).or_else(longer) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("it has {}", listed(known)),
    };
    Error::new(format!("{owner} has no {thing} `{}`; {hint}", typed.escape_debug()))
}

impl Schema {
    /// By its name, with or without its schema.
    pub(crate) fn table(&self, typed: &str) -> Result<usize> {
        let names = || self.tables.iter().map(|table| table.name.as_str());
        let full: Vec<String> = self
            .tables
            .iter()
            .map(|table| format!("{}.{}", table.schema, table.bare_name))
            .collect();
        if let Some(at) =
            find(typed, names()).or_else(|| find(typed, full.iter().map(String::as_str)))
        {
            return Ok(at);
        }
        let is_called = |&at: &usize| folded(&self.tables[at].bare_name) == folded(typed);
        match (0..self.tables.len()).filter(is_called).collect::<Vec<usize>>()[..] {
            [at] => Ok(at),
            [] if self.tables.is_empty() => {
                fail!(
                    "the database has no table `{typed}`, nor any other; run your migrations first"
                )
            }
            [] => {
                let hidden = self.tables.iter().filter(|table| table.name != table.bare_name);
                let known = names().chain(hidden.map(|table| table.bare_name.as_str()));
                Err(unknown("the database", "table", typed, known))
            }
            ref several => fail!(
                "`{typed}` could be any of {}; give one of those names",
                listed(several.iter().map(|&at| &full[at]))
            ),
        }
    }
}

impl Table {
    pub(crate) fn column(&self, typed: &str) -> Result<usize> {
        let names = || self.columns.iter().map(|column| column.name.as_str());
        find(typed, names())
            .ok_or_else(|| unknown(&format!("`{}`", self.name), "column", typed, names()))
    }

    /// A table with a common name is taken for a tool's if a tool has written to it, or if it has
    /// the `dirty` flag of golang-migrate, which empties its table after the last step down.
    pub(crate) fn is_a_migration_tools(&self, has_rows: bool) -> bool {
        let is_in =
            |names: &str| names.split(' ').any(|name| self.bare_name.eq_ignore_ascii_case(name));
        let has_flag: bool = self.columns.iter().any(|column| column.name == "dirty");
        is_in(OF_TOOLS)
            || self.schema == "sqitch"
            || is_in(SHARED_WITH_TOOLS) && self.references.is_empty() && (has_rows || has_flag)
    }
}
