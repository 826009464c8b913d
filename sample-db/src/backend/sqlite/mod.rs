//! SQLite.

mod catalog;
mod definition;
mod types;

use futures_util::TryStreamExt;
use sqlx::sqlite::{SqliteConnectOptions, SqlitePoolOptions, SqliteRow};
use sqlx::{
    AssertSqlSafe, Connection, Executor, Row, Sqlite, SqliteConnection, SqlitePool, Transaction,
    TypeInfo, ValueRef,
};

use super::sql::Query;
use super::{Answer, Borrowed, Cause, EachRow, Purpose, Refusal, Session, Source};
use crate::error::{Result, fail};
use crate::schema::{Kind, Schema, Table};
use crate::value::Value;

type Work<'c> = Transaction<'c, Sqlite>;

pub(super) async fn connect(options: SqliteConnectOptions) -> Result<SqlitePool> {
    let path = options.get_filename().to_owned();
    // One connection, so that calls queue here and not on the file's lock.
    let pool = SqlitePoolOptions::new().max_connections(1).test_before_acquire(false);
    match pool.idle_timeout(None).max_lifetime(None).connect_with(options).await {
        Ok(pool) => Ok(pool),
        Err(_) if !path.exists() => fail!(
            "there is no file `{}`; check the path, or create the database and its tables first",
            path.display()
        ),
        Err(error) => fail!("cannot open `{}`: {}", path.display(), refusal(error).message),
    }
}

impl Source for SqlitePool {
    fn begin(&self, purpose: Purpose) -> Answer<'_, Box<dyn Session + '_>> {
        // A transaction that starts as a reader cannot wait for another writer; it fails.
        let statement: &str = if purpose == Purpose::Read { "BEGIN" } else { "BEGIN IMMEDIATE" };
        Box::pin(async move {
            Ok(Box::new(self.begin_with(statement).await.map_err(refusal)?) as Box<dyn Session>)
        })
    }
}

impl Borrowed for SqliteConnection {
    fn begin(&mut self) -> Answer<'_, Box<dyn Session + '_>> {
        Box::pin(async move {
            Ok(Box::new(Connection::begin(self).await.map_err(refusal)?) as Box<dyn Session>)
        })
    }
}

impl Session for Work<'_> {
    fn commit<'a>(self: Box<Self>) -> Answer<'a, ()>
    where
        Self: 'a,
    {
        Box::pin(async move { Transaction::commit(*self).await.map_err(refusal) })
    }

    fn roll_back<'a>(self: Box<Self>) -> Answer<'a, ()>
    where
        Self: 'a,
    {
        Box::pin(async move { self.rollback().await.map_err(refusal) })
    }

    fn read_schema(&mut self) -> Answer<'_, Schema> {
        Box::pin(async move { catalog::read(self).await.map_err(refusal) })
    }

    fn run<'a>(&'a mut self, sql: &'a str) -> Answer<'a, ()> {
        Box::pin(async move {
            self.execute(sqlx::raw_sql(AssertSqlSafe(sql))).await.map(drop).map_err(refusal)
        })
    }

    fn fetch<'a>(&'a mut self, query: Query<'a>, each: EachRow<'a>) -> Answer<'a, ()> {
        Box::pin(async move {
            let mut statement = sqlx::query(AssertSqlSafe(query.sql));
            for (value, kind) in query.parameters {
                statement = match value {
                    Value::Null => statement.bind(None::<i64>),
                    Value::Bool(flag) => statement.bind(flag),
                    Value::Int(whole) => statement.bind(whole),
                    Value::Real(real) => statement.bind(real),
                    Value::Bytes(bytes) => statement.bind(bytes),
                    // The column's affinity makes a number of a decimal's text.
                    _ => statement.bind(value.text(kind)),
                };
            }
            let mut rows = statement.fetch(&mut **self);
            while let Some(row) = rows.try_next().await.map_err(refusal)? {
                let cells = query.kinds.iter().enumerate().map(|(at, kind)| stored(&row, at, kind));
                each(cells.collect::<sqlx::Result<_>>().map_err(refusal)?);
            }
            Ok(())
        })
    }

    fn insert_all<'a>(&'a mut self, table: &'a Table, rows: &'a [Vec<Value>]) -> Answer<'a, ()> {
        Box::pin((self as &mut dyn Session).insert_plainly(table, rows))
    }

    fn insert_together<'a>(
        &'a mut self,
        rows: &'a [(&'a Table, &'a [Value])],
    ) -> Answer<'a, Vec<Vec<Value>>> {
        Box::pin(async move {
            let session: &mut dyn Session = self;
            if let [(table, row)] = *rows {
                return insert(session, table, row).await;
            }
            let deferred =
                session.cell(Query::number("PRAGMA defer_foreign_keys".to_owned())).await?;
            session.run("PRAGMA defer_foreign_keys = ON").await?;
            let stored = insert_circle(session, rows).await;
            if deferred == Value::Int(0) {
                session.run("PRAGMA defer_foreign_keys = OFF").await?;
            }
            stored
        })
    }

    fn reserve<'a>(&'a mut self, table: &'a Table, column: usize) -> Answer<'a, Value> {
        Box::pin(async move {
            let greatest: Value =
                (self as &mut dyn Session).cell(Query::greatest(table, column)).await?;
            Ok(Value::Int(
                greatest.typed(&Kind::Int { bits: 64 }).as_int().unwrap_or(0).saturating_add(1),
            ))
        })
    }

    /// A row id always follows the greatest one.
    fn catch_up<'a>(&'a mut self, _: &'a Table) -> Answer<'a, ()> {
        Box::pin(async { Ok(()) })
    }

    /// It always looks a parent up by its index.
    fn forget_plans(&mut self) -> Answer<'_, ()> {
        Box::pin(async { Ok(()) })
    }

    /// Only foreign keys can be deferred here, and their parents are rows that we have read.
    fn judge_at_once(&mut self) -> Answer<'_, ()> {
        Box::pin(async { Ok(()) })
    }
}

type Stored = std::result::Result<Vec<Vec<Value>>, Refusal>;

async fn insert(session: &mut (dyn Session + '_), table: &Table, row: &[Value]) -> Stored {
    let mut query: Query<'_> = Query::default();
    let insert: String = query.insertion(table, std::iter::once(row));
    query.sql = format!("{insert} RETURNING {}", query.answer(table, &table.every_column()));
    let returned: Vec<Vec<Value>> = session.rows(query).await?;
    // `RETURNING` does not show what an `AFTER` trigger goes on to change.
    let key: Option<Vec<usize>> = table.keys.first().and_then(|key| {
        let column = |part: &String| {
            table.columns.iter().position(|column| crate::schema::quoted(&column.name) == *part)
        };
        key.parts.iter().map(column).collect()
    });
    let (Some(key), [row], false) = (key, &returned[..], table.triggers.is_empty()) else {
        return Ok(returned);
    };
    let key: Vec<(usize, Value)> = key.into_iter().map(|at| (at, row[at].clone())).collect();
    let settled: Vec<Vec<Value>> =
        session.rows(Query::select(table, &table.every_column(), &key)).await?;
    Ok(if settled.len() == 1 { settled } else { returned })
}

/// Ending a deferral forgets what is still wrong. Nothing is, if all the rows are stored: they refer
/// to each other, and to rows that were read or made in this transaction.
async fn insert_circle(session: &mut (dyn Session + '_), rows: &[(&Table, &[Value])]) -> Stored {
    let mut stored: Vec<Vec<Value>> = Vec::new();
    for &(table, row) in rows {
        stored.extend(insert(session, table, row).await?);
    }
    Ok(stored)
}

fn stored(row: &SqliteRow, at: usize, kind: &Kind) -> sqlx::Result<Value> {
    let raw = row.try_get_raw(at)?;
    Ok(match (raw.type_info().name(), kind) {
        _ if raw.is_null() => Value::Null,
        ("INTEGER", Kind::Bool) => match row.try_get_unchecked(at)? {
            flag @ (0 | 1) => Value::Bool(flag == 1),
            other => Value::Int(other),
        },
        ("INTEGER", _) => Value::Int(row.try_get_unchecked(at)?),
        ("REAL", _) => Value::Real(row.try_get_unchecked(at)?),
        ("BLOB", _) => Value::Bytes(row.try_get_unchecked(at)?),
        (_, Kind::Int { .. }) => Value::read(row.try_get_unchecked(at)?, kind),
        _ => Value::Text(String::from_utf8_lossy(row.try_get_unchecked(at)?).into_owned()),
    })
}

fn refusal(error: sqlx::Error) -> Refusal {
    let Some(error) = error.as_database_error() else { return Refusal::new(Cause::Other, error) };
    let code: u32 = error.code().and_then(|code| code.parse().ok()).unwrap_or(0);
    let message: &str = error.message();
    // The low byte is the primary result code: 19 for a constraint, and 20 for a wrong type.
    let cause: Cause = match (code & 0xff, code >> 8) {
        (19, 6 | 8 | 10) => Cause::Duplicate,
        (19, 3) => Cause::MissingParent,
        (19 | 20, _) => Cause::Values,
        _ if message.contains("malformed JSON") => Cause::Values,
        _ => Cause::Other,
    };
    if message.starts_with("foreign key mismatch") || message.starts_with("no such table") {
        let cure: &str = "a foreign key or a trigger refers to a table or a unique key that is not \
            there, so mend the schema or leave the table out";
        return Refusal::new(cause, format!("{message}; {cure}"));
    }
    let named = message
        .split_once("CHECK constraint failed: ")
        .or_else(|| message.split_once("failed: index "));
    let constraint: Option<String> = named.map(|(_, name)| match cause {
        Cause::Duplicate => name.trim_matches('\'').to_owned(),
        _ => name.to_owned(),
    });
    Refusal { cause, message: message.to_owned(), constraint }
}
