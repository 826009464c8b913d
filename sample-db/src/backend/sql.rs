//! Writes statements. Every identifier is quoted and every value is bound.

use crate::schema::{Dialect, Kind, Table, quoted};
use crate::value::Value;

#[derive(Default)]
pub(crate) struct Query<'a> {
    pub(crate) sql: String,
    pub(crate) parameters: Vec<(&'a Value, &'a Kind)>,
    /// What each column of the answer holds.
    pub(crate) kinds: Vec<&'a Kind>,
}

/// Columns, and the values that they have or are to have.
pub(crate) type Cells = [(usize, Value)];

impl<'a> Query<'a> {
    /// A query that answers with one integer.
    pub(crate) fn number(sql: String) -> Self {
        Self { sql, parameters: Vec::new(), kinds: vec![&Kind::Int { bits: 64 }] }
    }

    pub(crate) fn count(table: &Table) -> Self {
        Self::number(format!("SELECT CAST(count(*) AS text) FROM {}", table.own_rows()))
    }

    pub(crate) fn greatest(table: &Table, column: usize) -> Self {
        let name: String = quoted(&table.columns[column].name);
        Self::number(format!("SELECT CAST(max({name}) AS text) FROM {}", table.sql()))
    }

    /// These columns of the rows that have these values.
    pub(crate) fn select(table: &'a Table, columns: &[usize], wanted: &'a Cells) -> Self {
        let mut query: Self = Self::default();
        let (list, filter) = (query.answer(table, columns), query.filter(table, wanted));
        query.sql = format!("SELECT {list} FROM {} AS t{filter}", table.own_rows());
        query
    }

    pub(crate) fn ordered_by(mut self, table: &Table, columns: &[usize]) -> Self {
        let name = |&at: &usize| format!("t.{}", quoted(&table.columns[at].name));
        self.sql += &format!(" ORDER BY {}", joined(columns.iter().map(name)));
        self
    }

    pub(crate) fn at_most(mut self, rows: usize) -> Self {
        self.sql += &format!(" LIMIT {rows}");
        self
    }

    pub(crate) fn update(table: &'a Table, changes: &'a Cells, wanted: &'a Cells) -> Self {
        let mut query: Self = Self::default();
        let changes: String =
            joined(changes.iter().map(|(at, value)| query.equation(table, *at, value)));
        let (filter, list) =
            (query.filter(table, wanted), query.answer(table, &table.every_column()));
        let verb: &str = if overrides_conflicts(table) { "UPDATE OR ABORT" } else { "UPDATE" };
        query.sql = format!("{verb} {} SET {changes}{filter} RETURNING {list}", table.own_rows());
        query
    }

    /// An `INSERT` of rows that all leave the same columns to the database.
    pub(super) fn insertion<R: AsRef<[Value]> + ?Sized + 'a>(
        &mut self,
        table: &'a Table,
        rows: impl Iterator<Item = &'a R>,
    ) -> String {
        let mut rows = rows.map(R::as_ref).peekable();
        let columns: Vec<usize> = rows.peek().map(|row| written(row)).unwrap_or_default();
        let verb: &str = if overrides_conflicts(table) { "INSERT OR ABORT" } else { "INSERT" };
        if columns.is_empty() {
            return format!("{verb} INTO {} DEFAULT VALUES", table.sql());
        }
        let tuples: String = joined(rows.map(|row| {
            format!("({})", joined(columns.iter().map(|&at| self.bind(table, at, &row[at]))))
        }));
        let identity: &str = match table.dialect {
            Dialect::Postgres => " OVERRIDING SYSTEM VALUE",
            Dialect::Sqlite => "",
        };
        format!(
            "{verb} INTO {} ({}){identity} VALUES {tuples}",
            table.sql(),
            names(table, &columns)
        )
    }

    /// The list that selects or returns these columns. PostgreSQL gives each as text.
    pub(super) fn answer(&mut self, table: &'a Table, columns: &[usize]) -> String {
        if columns.is_empty() {
            return "NULL".to_owned();
        }
        joined(columns.iter().map(|&at| {
            let (name, kind) = (quoted(&table.columns[at].name), &table.columns[at].ty.kind);
            self.kinds.push(kind);
            match (table.dialect, kind) {
                (Dialect::Sqlite, _) => name,
                (_, Kind::Array(_) | Kind::Composite(_)) => format!("to_json({name})::text"),
                (_, Kind::Decimal { .. }) => format!("{name}::numeric::text"),
                // A cast would add the mask to a plain address.
                (_, Kind::Other(ty)) if ty == "inet" => format!("abbrev({name})"),
                _ => format!("{name}::text"),
            }
        }))
    }

    fn filter(&mut self, table: &'a Table, wanted: &'a Cells) -> String {
        let terms = wanted.iter().map(|(at, value)| self.equation(table, *at, value));
        let terms: String = terms.collect::<Vec<String>>().join(" AND ");
        if terms.is_empty() { terms } else { format!(" WHERE {terms}") }
    }

    fn equation(&mut self, table: &'a Table, column: usize, value: &'a Value) -> String {
        format!("{} = {}", quoted(&table.columns[column].name), self.bind(table, column, value))
    }

    fn bind(&mut self, table: &'a Table, column: usize, value: &'a Value) -> String {
        let ty = &table.columns[column].ty;
        self.parameters.push((value, &ty.kind));
        match table.dialect {
            Dialect::Postgres => format!("${}::{}", self.parameters.len(), ty.cast),
            Dialect::Sqlite if matches!(value, Value::Time(_)) && !ty.cast.is_empty() => {
                format!("strftime({}, ?)", ty.cast)
            }
            Dialect::Sqlite => "?".to_owned(),
        }
    }
}

/// `OR ABORT` also overrides the statements of triggers, so it is used only where it must be.
fn overrides_conflicts(table: &Table) -> bool {
    table.dialect == Dialect::Sqlite && table.needs_plain_insert
}

/// The columns that a row does not leave to the database.
pub(crate) fn written(row: &[Value]) -> Vec<usize> {
    (0..row.len()).filter(|&at| !matches!(row[at], Value::Default)).collect()
}

pub(super) fn names(table: &Table, columns: &[usize]) -> String {
    joined(columns.iter().map(|&at| quoted(&table.columns[at].name)))
}

fn joined(parts: impl Iterator<Item = String>) -> String {
    parts.collect::<Vec<String>>().join(", ")
}

/// Plain inserts of as many rows each as both databases take parameters for.
pub(super) fn insertions<'a>(
    table: &'a Table,
    rows: &'a [Vec<Value>],
) -> impl Iterator<Item = Query<'a>> {
    let width: usize = rows.first().map_or(0, |row| written(row).len());
    let each: usize = 2000_usize.checked_div(width).unwrap_or(1).clamp(1, 100);
    rows.chunks(each).map(move |chunk| {
        let mut query: Query<'a> = Query::default();
        query.sql = query.insertion(table, chunk.iter());
        query
    })
}
