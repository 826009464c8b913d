//! Inserts rows in batches where the database takes them, and one by one where not.

use futures_util::future::join;

use super::run::Run;
use crate::backend::{Refusal, Session};
use crate::compose::{Job, Maker};
use crate::judge::{Failure, Refused, TRIES, Tie, Trial};
use crate::schema::Table;
use crate::value::Value;

/// How many rows are offered at once. That doubles as they are taken, and drops at a refusal.
pub(super) struct Pace {
    pub(super) rows: usize,
    most: usize,
}

/// PostgreSQL sets up and clears a buffer of 1,000 rows for each `COPY`, so batches are large.
/// Two of them are in memory, so those of a wide table have fewer rows.
const MOST_ROWS: usize = 8192;
const MOST_CELLS: usize = 100_000;

impl Pace {
    /// The first batch is small, since a table that refuses rows shows that soon.
    pub(super) fn new(table: &Table) -> Self {
        Self { rows: 64, most: MOST_ROWS.min(MOST_CELLS / table.columns.len().max(1)) }
    }

    pub(super) fn next(&self) -> usize {
        self.most.min(2 * self.rows)
    }
}

/// Rows whose keys are taken, and why there are no more.
#[derive(Default)]
pub(super) struct Batch {
    pub(super) rows: Vec<Vec<Value>>,
    failure: Option<Failure>,
}

impl Batch {
    pub(super) async fn compose(job: &mut Job, maker: &mut Maker, size: u64) -> Self {
        let mut batch: Self = Self::default();
        for made in 1..=size {
            match job.compose_first(maker) {
                Ok(row) => {
                    job.taken.take(&job.blueprint, &row);
                    batch.rows.push(row);
                }
                Err(stuck) => batch.failure = Some(Failure::stuck(0, stuck)),
            }
            if batch.failure.is_some() || job.is_doubtful {
                break;
            }
            // Lets the batch before this one go on to the database.
            if made % 64 == 0 {
                tokio::task::yield_now().await;
            }
        }
        batch
    }

    pub(super) fn is_empty(&self) -> bool {
        self.rows.is_empty() && self.failure.is_none()
    }
}

impl Run<'_, '_, '_> {
    pub(super) async fn insert_one(
        &mut self,
        jobs: &mut [Job],
        ties: &[Tie],
        refused: Option<Refused>,
    ) -> Result<(), Failure> {
        let trial: Trial<'_> =
            Trial { jobs, ties, careful: true, returning: false, most_duplicates: TRIES };
        trial.run(self.session, &mut self.maker, refused).await.map(drop)
    }

    /// Inserts a batch, and composes the next one, of `next_size`, while the database works on it.
    /// Says how many rows were placed, and what stopped the others.
    pub(super) async fn insert_batch(
        &mut self,
        jobs: &mut [Job],
        batch: &mut Batch,
        pace: &mut Pace,
        next_size: u64,
    ) -> (u64, Option<Failure>) {
        let Batch { rows, failure } = std::mem::take(batch);
        let table = jobs[0].blueprint.table.clone();
        let mut next_size: u64 =
            if failure.is_some() || jobs[0].is_doubtful { 0 } else { next_size };
        let mut rest: &[Vec<Value>] = &rows;
        while let Some(part) =
            rest[..pace.rows.min(rest.len())].chunk_by(|a, b| leave_the_same(a, b)).next()
        {
            let composing =
                Batch::compose(&mut jobs[0], &mut self.maker, std::mem::take(&mut next_size));
            let (outcome, next) = join(offer(self.session, &table, part), composing).await;
            if !next.is_empty() {
                *batch = next;
            }
            match outcome {
                Ok(()) => {
                    jobs[0].note_stored(part.len());
                    jobs[0].note_fit();
                    pace.rows = pace.next();
                }
                // Fewer and fewer are offered, until the row at fault stands alone.
                Err(refusal) if part.len() > 1 && refusal.is_about_the_row() => {
                    pace.rows = part.len().div_ceil(4);
                    continue;
                }
                Err(refusal) => {
                    jobs[0].misfits += 1;
                    jobs[0].taken.release(&jobs[0].blueprint, &part[0]);
                    let refused: Refused = Refused { refusal, rows: part[..1].to_vec() };
                    if let Err(failure) = self.insert_one(jobs, &[], Some(refused)).await {
                        for row in rest[1..].iter().chain(&std::mem::take(batch).rows) {
                            jobs[0].taken.release(&jobs[0].blueprint, row);
                        }
                        return ((rows.len() - rest.len()) as u64, Some(failure));
                    }
                }
            }
            rest = &rest[part.len()..];
        }
        (rows.len() as u64, failure)
    }
}

/// Whether two rows leave the same columns to the database.
fn leave_the_same(one: &[Value], other: &[Value]) -> bool {
    one.iter().zip(other).all(|(a, b)| matches!(a, Value::Default) == matches!(b, Value::Default))
}

async fn offer(
    session: &mut (dyn Session + '_),
    table: &Table,
    rows: &[Vec<Value>],
) -> Result<(), Refusal> {
    session.mark().await?;
    let outcome = session.insert_all(table, rows).await;
    session.settle(outcome).await
}
