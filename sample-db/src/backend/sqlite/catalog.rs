//! Reads a schema from SQLite's pragmas. Virtual tables and those behind them are left out.

use std::sync::Arc;

use sqlx::{SqliteConnection, query_as, query_scalar};

use super::definition::Definition;
use super::types::declared;
use crate::compose::door::reads_as_time;
use crate::schema::{Column, Dialect, Fallback, Key, Kind, Reference, Schema, Table, quoted};

const TABLES: &str = "SELECT m.name, m.sql FROM sqlite_schema m \
    JOIN pragma_table_list l ON l.name = m.name AND l.schema = 'main' AND l.type = 'table' \
    WHERE m.type = 'table' AND m.name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY m.name";
const COLUMNS: &str =
    "SELECT name, type, \"notnull\", dflt_value, pk, hidden FROM pragma_table_xinfo(?)";
const INDEXES: &str = "SELECT l.name, m.sql, l.origin = 'pk' FROM pragma_index_list(?) l \
    LEFT JOIN sqlite_schema m ON m.name = l.name AND m.type = 'index' WHERE l.\"unique\" ORDER BY l.origin <> 'pk', l.name";
const PARTS: &str = "SELECT name, coll FROM pragma_index_xinfo(?) WHERE key ORDER BY seqno";
const REFERENCES: &str =
    "SELECT id, \"table\", \"from\", \"to\" FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq";
const TRIGGERS: &str = "SELECT coalesce(group_concat(sql, ' '), '') FROM sqlite_schema \
    WHERE type = 'trigger' AND tbl_name = ? COLLATE NOCASE AND sql LIKE '%INSERT%'";

/// A column's name, type, NOT NULL, default, place in the primary key, and whether it is generated.
type ColumnEntry = (String, String, bool, Option<String>, i64, i64);
/// A foreign key's number and parent, and one of its columns with that column's target.
type ReferenceEntry = (i64, String, String, Option<String>);

pub(super) async fn read(connection: &mut SqliteConnection) -> sqlx::Result<Schema> {
    let entries: Vec<(String, String)> = query_as(TABLES).fetch_all(&mut *connection).await?;
    let (mut tables, mut primaries): (Vec<Table>, Vec<Vec<usize>>) = Default::default();
    for (name, sql) in entries {
        let (table, primary) = table(connection, name, &Definition::of(&sql)).await?;
        tables.push(table);
        primaries.push(primary);
    }
    for at in 0..tables.len() {
        let entries: Vec<ReferenceEntry> =
            query_as(REFERENCES).bind(&tables[at].name).fetch_all(&mut *connection).await?;
        let each = entries.chunk_by(|left, right| left.0 == right.0);
        let mut references: Vec<Reference> =
            each.filter_map(|parts| reference(&tables[at], parts, &tables, &primaries)).collect();
        references.sort_by(|left, right| left.columns.cmp(&right.columns));
        tables[at].references = references;
    }
    Ok(Schema { tables: tables.into_iter().map(Arc::new).collect() })
}

/// A table without its foreign keys, and the columns of its primary key.
async fn table(
    connection: &mut SqliteConnection,
    name: String,
    definition: &Definition,
) -> sqlx::Result<(Table, Vec<usize>)> {
    let entries: Vec<ColumnEntry> =
        query_as(COLUMNS).bind(&name).fetch_all(&mut *connection).await?;
    let mut primary: Vec<usize> = (0..entries.len()).filter(|&at| entries[at].4 > 0).collect();
    primary.sort_by_key(|&at| entries[at].4);
    let mut columns: Vec<Column> = entries
        .into_iter()
        .enumerate()
        .map(|(at, entry)| column(&name, entry, at, definition))
        .collect();

    let indexes: Vec<(String, Option<String>, bool)> =
        query_as(INDEXES).bind(&name).fetch_all(&mut *connection).await?;
    let mut keys: Vec<Key> = Vec::new();
    // The only primary key that needs no index is the row id.
    if let ([id], false) = (&primary[..], indexes.iter().any(|index| index.2)) {
        columns[*id].fallback = Fallback::Serial(None);
        let parts: Vec<String> = vec![quoted(&columns[*id].name)];
        keys.push(Key {
            name: format!("PRIMARY KEY ({})", columns[*id].name),
            parts,
            predicate: None,
            nulls_equal: false,
        });
    }
    for (index, sql, is_primary) in indexes {
        let parts: Vec<(Option<String>, String)> =
            query_as(PARTS).bind(&index).fetch_all(&mut *connection).await?;
        let written: Definition = Definition::of(sql.as_deref().unwrap_or_default());
        let parts = parts.into_iter().enumerate().filter_map(|(at, (column, collation))| {
            let sql: String = column.as_deref().map(quoted).or_else(|| written.part(at))?;
            let folds: bool = collation.eq_ignore_ascii_case("NOCASE");
            Some(if folds { format!("lower({sql})") } else { sql })
        });
        let parts: Vec<String> = parts.collect();
        let name: String = if sql.is_some() {
            index
        } else {
            let sort: &str = if is_primary { "PRIMARY KEY" } else { "UNIQUE" };
            format!("{sort} ({})", parts.join(", ").replace('"', ""))
        };
        keys.push(Key { name, parts, predicate: written.predicate(), nulls_equal: false });
    }
    let table: Table = Table {
        dialect: Dialect::Sqlite,
        triggers: query_scalar(TRIGGERS).bind(&name).fetch_one(connection).await?,
        schema: "main".to_owned(),
        bare_name: name.clone(),
        name,
        columns,
        keys,
        references: Vec::new(),
        checks: definition.checks(),
        has_heirs: false,
        needs_plain_insert: definition.resolves_conflicts(),
        holds_nothing: false,
    };
    Ok((table, primary))
}

fn column(table: &str, entry: ColumnEntry, at: usize, definition: &Definition) -> Column {
    let (name, type_name, required, default, key_place, hidden) = entry;
    let mut ty = declared(&type_name, definition.ignores_case(at));
    // SQLite has no types for times and JSON, so they are mostly declared as text.
    if matches!(ty.kind, Kind::Text { most: None | Some(19..), .. }) {
        let by_function = [
            ("json_valid", Kind::Json),
            ("datetime", Kind::Timestamp { zoned: false, places: 0 }),
            ("time", Kind::Clock),
        ];
        let checked =
            by_function.into_iter().find(|(function, _)| definition.applies(function, &name));
        let dated = || definition.applies("date", &name).then_some(Kind::Date);
        ty.kind = checked
            .map(|(_, kind)| kind)
            .or_else(|| reads_as_time(table, &name))
            .or_else(dated)
            .unwrap_or(ty.kind);
    }
    if let Some(format) = definition.time_format(at, &name)
        && (ty.kind.is_text() || ty.kind.is_instant())
    {
        let has_clock: bool = ["%H", "%R", "%T"].iter().any(|part| format.contains(part));
        ty.kind = if has_clock { Kind::Timestamp { zoned: false, places: 0 } } else { Kind::Date };
        ty.cast = format;
    }
    let fallback: Fallback = match default {
        _ if hidden > 1 => Fallback::Generated(definition.generation(at).unwrap_or_default()),
        Some(sql) => Fallback::Default(sql),
        None => Fallback::None,
    };
    // For the sake of old files SQLite lets a primary key be NULL, which nobody means.
    Column { name, ty, nullable: !required && key_place == 0, fallback }
}

fn reference(
    table: &Table,
    parts: &[ReferenceEntry],
    tables: &[Table],
    primaries: &[Vec<usize>],
) -> Option<Reference> {
    let position = |table: &Table, name: &str| {
        table.columns.iter().position(|column| column.name.eq_ignore_ascii_case(name))
    };
    let parent: usize =
        tables.iter().position(|table| table.name.eq_ignore_ascii_case(&parts[0].1))?;
    let columns: Vec<usize> =
        parts.iter().map(|part| position(table, &part.2)).collect::<Option<_>>()?;
    let targets = parts.iter().enumerate().map(|(at, part)| match &part.3 {
        Some(target) => position(&tables[parent], target),
        None => primaries[parent].get(at).copied(),
    });
    let name: String = format!("FOREIGN KEY ({})", table.column_names(&columns));
    Some(Reference { name, columns, parent, targets: targets.collect::<Option<_>>()? })
}
