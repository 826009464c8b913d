//! What we ask of a database, and how each of the two does it.

#[cfg(feature = "postgres")]
mod postgres;
pub(crate) mod sql;
#[cfg(feature = "sqlite")]
mod sqlite;
pub(crate) mod url;

use futures_util::future::BoxFuture;

use crate::error::Error;
use crate::schema::{Schema, Table};
use crate::value::Value;

pub(crate) type Answer<'a, T> = BoxFuture<'a, Result<T, Refusal>>;
pub(crate) type EachRow<'a> = &'a mut (dyn FnMut(Vec<Value>) + Send);

/// A pool, which begins a transaction for each call.
pub(crate) trait Source: Send + Sync {
    fn begin(&self, purpose: Purpose) -> Answer<'_, Box<dyn Session + '_>>;
}

/// The caller's connection, on which a call is a savepoint if a transaction is open.
pub(crate) trait Borrowed: Send {
    fn begin(&mut self) -> Answer<'_, Box<dyn Session + '_>>;
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Read,
    /// A few rows, beside other tests.
    Create,
    Fill,
}

/// One call's transaction. It is rolled back if it is dropped.
pub(crate) trait Session: Send {
    fn commit<'a>(self: Box<Self>) -> Answer<'a, ()>
    where
        Self: 'a;

    fn roll_back<'a>(self: Box<Self>) -> Answer<'a, ()>
    where
        Self: 'a;

    fn read_schema(&mut self) -> Answer<'_, Schema>;

    /// Runs statements that have no parameters and give no rows.
    fn run<'a>(&'a mut self, sql: &'a str) -> Answer<'a, ()>;

    fn fetch<'a>(&'a mut self, query: sql::Query<'a>, each: EachRow<'a>) -> Answer<'a, ()>;

    /// Inserts rows that all leave the same columns to the database, in its fastest way.
    fn insert_all<'a>(&'a mut self, table: &'a Table, rows: &'a [Vec<Value>]) -> Answer<'a, ()>;

    /// Inserts rows that may refer to each other, and gives those that were stored.
    fn insert_together<'a>(
        &'a mut self,
        rows: &'a [(&'a Table, &'a [Value])],
    ) -> Answer<'a, Vec<Vec<Value>>>;

    /// Takes the number that a serial column would get next.
    fn reserve<'a>(&'a mut self, table: &'a Table, column: usize) -> Answer<'a, Value>;

    /// Moves each sequence of the table past the numbers in its column.
    fn catch_up<'a>(&'a mut self, table: &'a Table) -> Answer<'a, ()>;

    /// A foreign key's look-up that was planned for a small table would scan a large one.
    fn forget_plans(&mut self) -> Answer<'_, ()>;

    /// Has deferred constraints judge each row at once, for as long as the transaction is ours.
    fn judge_at_once(&mut self) -> Answer<'_, ()>;
}

/// The database's no.
#[derive(Debug, Default)]
pub(crate) struct Refusal {
    pub(crate) cause: Cause,
    pub(crate) message: String,
    pub(crate) constraint: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Cause {
    /// Another row has that key, or another transaction is about to store it.
    Duplicate,
    /// A constraint, a type or a trigger does not take these values.
    Values,
    MissingParent,
    Privilege,
    /// Nothing that other values would change.
    #[default]
    Other,
}

impl Refusal {
    pub(crate) fn new(cause: Cause, message: impl ToString) -> Self {
        Self { cause, message: message.to_string(), constraint: None }
    }

    pub(crate) fn is_about_the_row(&self) -> bool {
        matches!(self.cause, Cause::Duplicate | Cause::Values | Cause::MissingParent)
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        let cure: &str = match refusal.cause {
            Cause::Privilege if refusal.message.contains(" (in ") => {
                "; grant the role what that function needs, or leave the table out"
            }
            Cause::Privilege => {
                "; grant the role SELECT and INSERT on the table and ALL on its sequences, or leave the table out"
            }
            _ => "",
        };
        let error: Self = Self::new(format!("{}{cure}", refusal.message));
        if refusal.is_about_the_row() { error.passing() } else { error }
    }
}

const MARK: &str = "SAVEPOINT sample_db";
const KEEP: &str = "RELEASE SAVEPOINT sample_db";
const UNDO: &str = "ROLLBACK TO SAVEPOINT sample_db; RELEASE SAVEPOINT sample_db";

impl dyn Session + '_ {
    pub(crate) async fn rows(&mut self, query: sql::Query<'_>) -> Result<Vec<Vec<Value>>, Refusal> {
        let mut rows: Vec<Vec<Value>> = Vec::new();
        self.fetch(query, &mut |row| rows.push(row)).await?;
        Ok(rows)
    }

    /// The first cell of a query's answer.
    pub(crate) async fn cell(&mut self, query: sql::Query<'_>) -> Result<Value, Refusal> {
        Ok(self.rows(query).await?.into_iter().flatten().next().unwrap_or(Value::Null))
    }

    /// Inserts the rows with plain statements.
    async fn insert_plainly(&mut self, table: &Table, rows: &[Vec<Value>]) -> Result<(), Refusal> {
        for query in sql::insertions(table, rows) {
            self.fetch(query, &mut drop).await?;
        }
        Ok(())
    }

    /// Starts a step that may be refused without harm to the transaction.
    pub(crate) async fn mark(&mut self) -> Result<(), Refusal> {
        self.run(MARK).await
    }

    /// Ends that step.
    pub(crate) async fn settle<T>(&mut self, outcome: Result<T, Refusal>) -> Result<T, Refusal> {
        match outcome {
            Ok(value) => self.run(KEEP).await.map(|()| value),
            Err(refusal) => match self.run(UNDO).await {
                Ok(()) => Err(refusal),
                // SQLite's `RAISE(ROLLBACK)` ends the transaction, so going on would commit rows.
                Err(_) if refusal.is_about_the_row() => {
                    let cure: &str = "which ended the whole transaction, so no other row could be \
                        tried; give the columns that it is about a rule";
                    Err(Refusal::new(Cause::Other, format!("{}, {cure}", refusal.message)))
                }
                Err(_) => Err(refusal),
            },
        }
    }
}
