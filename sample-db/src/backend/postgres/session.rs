//! One call's transaction on PostgreSQL.

use futures_util::TryStreamExt;
use serde_json::Value as Json;
use sqlx::{AssertSqlSafe, Executor, Postgres, Row, Transaction};

use super::{catalog, copy, refusal};
use crate::backend::sql::{Query, written};
use crate::backend::{Answer, Cause, EachRow, Refusal, Session};
use crate::schema::{Fallback, Kind, Schema, Table, quoted};
use crate::value::Value;

pub(super) struct Work<'c> {
    pub(super) transaction: Transaction<'c, Postgres>,
    /// On the caller's connection, the `lock_timeout` to put back.
    pub(super) callers_timeout: Option<String>,
}

impl Session for Work<'_> {
    fn commit<'a>(mut self: Box<Self>) -> Answer<'a, ()>
    where
        Self: 'a,
    {
        Box::pin(async move {
            if let Some(timeout) = self.callers_timeout.take() {
                let restore =
                    sqlx::query("SELECT set_config('lock_timeout', $1, true)").bind(timeout);
                self.transaction.execute(restore).await.map_err(refusal)?;
            }
            self.transaction.commit().await.map_err(refusal)
        })
    }

    fn roll_back<'a>(self: Box<Self>) -> Answer<'a, ()>
    where
        Self: 'a,
    {
        Box::pin(async move { self.transaction.rollback().await.map_err(refusal) })
    }

    fn read_schema(&mut self) -> Answer<'_, Schema> {
        Box::pin(async move {
            let document =
                sqlx::query_scalar(catalog::QUERY).fetch_one(&mut *self.transaction).await;
            let document: String = document.map_err(refusal)?;
            let catalog =
                serde_json::from_str(&document).map_err(|error| Refusal::new(Cause::Other, error));
            catalog.map(catalog::Catalog::into_schema)
        })
    }

    fn run<'a>(&'a mut self, sql: &'a str) -> Answer<'a, ()> {
        Box::pin(async move {
            self.transaction
                .execute(sqlx::raw_sql(AssertSqlSafe(sql)))
                .await
                .map(drop)
                .map_err(refusal)
        })
    }

    fn fetch<'a>(&'a mut self, query: Query<'a>, each: EachRow<'a>) -> Answer<'a, ()> {
        Box::pin(async move {
            let mut statement = sqlx::query(AssertSqlSafe(query.sql));
            for (value, kind) in query.parameters {
                statement = statement.bind((!value.is_null()).then(|| value.text(kind)));
            }
            let mut rows = statement.fetch(&mut *self.transaction);
            while let Some(row) = rows.try_next().await.map_err(refusal)? {
                let cells = query.kinds.iter().enumerate().map(|(at, kind)| {
                    let text: Option<&str> = row.try_get_unchecked(at)?;
                    Ok(text.map_or(Value::Null, |text| stored(text, kind)))
                });
                each(cells.collect::<sqlx::Result<_>>().map_err(refusal)?);
            }
            Ok(())
        })
    }

    fn insert_all<'a>(&'a mut self, table: &'a Table, rows: &'a [Vec<Value>]) -> Answer<'a, ()> {
        Box::pin(async move {
            // A row that is judged alone takes a round trip less by `INSERT`.
            if rows.len() > 1 && !table.needs_plain_insert && !written(&rows[0]).is_empty() {
                return copy::copy(&mut self.transaction, table, rows).await.map_err(refusal);
            }
            (self as &mut dyn Session).insert_plainly(table, rows).await
        })
    }

    /// Foreign keys are checked at the end of a statement, so one statement can close a circle.
    fn insert_together<'a>(
        &'a mut self,
        rows: &'a [(&'a Table, &'a [Value])],
    ) -> Answer<'a, Vec<Vec<Value>>> {
        Box::pin(async move {
            let mut query: Query<'a> = Query::default();
            let mut inserts: Vec<String> = Vec::new();
            for &(table, row) in rows {
                let insert: String = query.insertion(table, std::iter::once(row));
                inserts.push(format!(
                    "{insert} RETURNING {}",
                    query.answer(table, &table.every_column())
                ));
            }
            query.sql = if let [insert] = &inserts[..] {
                insert.clone()
            } else {
                let named = inserts
                    .iter()
                    .enumerate()
                    .map(|(at, insert)| (format!("r{at} AS ({insert})"), format!("r{at}")));
                let (parts, names): (Vec<String>, Vec<String>) = named.unzip();
                format!("WITH {} SELECT * FROM {}", parts.join(", "), names.join(", "))
            };
            let mut stored: Vec<Vec<Value>> = Vec::new();
            let mut split = |cells: Vec<Value>| {
                let mut cells = cells.into_iter();
                stored.extend(rows.iter().map(|(_, row)| cells.by_ref().take(row.len()).collect()));
            };
            self.fetch(query, &mut split).await?;
            Ok(stored)
        })
    }

    fn reserve<'a>(&'a mut self, table: &'a Table, column: usize) -> Answer<'a, Value> {
        Box::pin(async move {
            let Fallback::Serial(sequence) = &table.columns[column].fallback else {
                return Ok(Value::Default);
            };
            let next = sqlx::query_scalar("SELECT nextval($1::regclass)").bind(sequence);
            next.fetch_one(&mut *self.transaction).await.map(Value::Int).map_err(refusal)
        })
    }

    fn catch_up<'a>(&'a mut self, table: &'a Table) -> Answer<'a, ()> {
        Box::pin(async move {
            for column in &table.columns {
                let Fallback::Serial(Some(sequence)) = &column.fallback else { continue };
                // A role may insert into an identity column with no right to its sequence.
                let sql: String = format!(
                    "SELECT setval(seqrelid, greatest) FROM pg_sequence, \
                     (SELECT max({})::int8 AS greatest FROM {}) AS t \
                     WHERE seqrelid = $1::regclass AND seqincrement > 0 AND CASE \
                     WHEN has_sequence_privilege(seqrelid, 'UPDATE') \
                     AND has_sequence_privilege(seqrelid, 'SELECT, USAGE') \
                     THEN greatest BETWEEN coalesce(pg_sequence_last_value(seqrelid) + 1, seqstart) AND seqmax END",
                    quoted(&column.name),
                    table.sql(),
                );
                let statement = sqlx::query(AssertSqlSafe(sql)).bind(sequence);
                self.transaction.execute(statement).await.map_err(refusal)?;
            }
            Ok(())
        })
    }

    fn forget_plans(&mut self) -> Answer<'_, ()> {
        self.run("DISCARD PLANS")
    }

    fn judge_at_once(&mut self) -> Answer<'_, ()> {
        match self.callers_timeout {
            Some(_) => Box::pin(async { Ok(()) }),
            None => self.run("SET CONSTRAINTS ALL IMMEDIATE"),
        }
    }
}

/// Arrays and composites come as JSON, and all else in its type's own notation.
fn stored(text: &str, kind: &Kind) -> Value {
    match kind {
        Kind::Array(_) | Kind::Composite(_) => {
            nested(&serde_json::from_str(text).unwrap_or_default(), kind)
        }
        // It is read back as PostgreSQL wrote it, since months have no fixed length.
        Kind::Interval => Value::Text(text.to_owned()),
        _ => Value::read(text, kind),
    }
}

fn nested(json: &Json, kind: &Kind) -> Value {
    match (json, kind) {
        (Json::Null, _) => Value::Null,
        (_, Kind::Json) => Value::Text(json.to_string()),
        (Json::Array(items), Kind::Array(of)) => {
            let is_row = |item: &Json| item.is_array() && !matches!(of.kind, Kind::Json);
            Value::List(
                items
                    .iter()
                    .map(|item| nested(item, if is_row(item) { kind } else { &of.kind }))
                    .collect(),
            )
        }
        (_, Kind::Composite(fields)) => {
            Value::List(fields.iter().map(|(name, ty)| nested(&json[name], &ty.kind)).collect())
        }
        (Json::String(text), _) => stored(text, kind),
        _ => Value::read(&json.to_string(), kind),
    }
}
