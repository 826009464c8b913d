//! Lets the database judge a row, and tries others in its place a bounded number of times.

mod circle;
mod failure;
mod learn;

pub(crate) use circle::Tie;
pub(crate) use failure::{Failure, Refused};

use crate::backend::{Cause, Refusal, Session};
use crate::compose::{Job, Maker, Pressure, Stuck};
use crate::schema::Table;
use crate::value::Value;

/// How many rows the database may refuse in the place of one.
pub(crate) const TRIES: usize = 300;

/// A row that breaks a check as we read it is the best of many already, so it counts as this many.
const DOUBTFUL: usize = 60;

/// One row for each job. Several are rows that need each other.
pub(crate) struct Trial<'a> {
    pub(crate) jobs: &'a mut [Job],
    pub(crate) ties: &'a [Tie],
    /// Each try gets a savepoint. Without, the first refusal ends the call's transaction.
    pub(crate) careful: bool,
    /// The stored rows are wanted.
    pub(crate) returning: bool,
    pub(crate) most_duplicates: usize,
}

impl Trial<'_> {
    /// `refused` is a first try that was made elsewhere.
    pub(crate) async fn run(
        mut self,
        session: &mut (dyn Session + '_),
        maker: &mut Maker,
        refused: Option<Refused>,
    ) -> Result<Vec<Vec<Value>>, Failure> {
        let outcome = self.try_rows(session, maker, refused).await;
        for job in self.jobs {
            let pressure: Pressure = std::mem::take(&mut job.pressure);
            if outcome.is_ok() && pressure.tries > 4 && !pressure.tweaks.is_empty() {
                job.lessons
                    .retain(|(known, _)| pressure.tweaks.iter().all(|(name, _)| name != known));
                job.lessons.extend(pressure.tweaks);
            }
        }
        outcome
    }

    async fn try_rows(
        &mut self,
        session: &mut (dyn Session + '_),
        maker: &mut Maker,
        mut last: Option<Refused>,
    ) -> Result<Vec<Vec<Value>>, Failure> {
        let (mut spent, mut duplicates): (usize, usize) = (0, 0);
        loop {
            if let Some(refused) = last.take() {
                let is_duplicate: bool = refused.refusal.cause == Cause::Duplicate;
                duplicates += usize::from(is_duplicate);
                spent += if self.jobs.iter().any(|job| job.is_doubtful) { DOUBTFUL } else { 1 };
                if !refused.refusal.is_about_the_row() {
                    return Err(Failure::Fatal(refused.error(self.jobs)));
                } else if !self.careful {
                    return Err(Failure::Fatal(refused.error(self.jobs).passing()));
                } else if spent >= TRIES
                    || self.jobs[0].patience == 0
                    || duplicates > self.most_duplicates
                    || refused.is_settled(self.jobs)
                {
                    return Err(Failure::Refused(Box::new(refused)));
                }
                for (job, row) in self.jobs.iter_mut().zip(&refused.rows) {
                    job.learn(&refused.refusal, row, &mut maker.dice);
                    if is_duplicate && duplicates == 1 {
                        session.catch_up(&job.blueprint.table).await?;
                    }
                }
                last = Some(refused);
            }
            let rows: Vec<Vec<Value>> =
                match circle::compose(session, maker, self.jobs, self.ties).await? {
                    Ok(rows) => rows,
                    // A tweak may have left no room where there is some.
                    Err((_, Stuck::Full(_)))
                        if self.jobs.iter().any(|job| !job.pressure.tweaks.is_empty()) =>
                    {
                        continue;
                    }
                    Err((job, stuck)) => return Err(Failure::stuck(job, stuck)),
                };
            match self.offer(session, &rows).await {
                Ok(stored) => {
                    for (job, row) in self.jobs.iter_mut().zip(&rows) {
                        job.taken.take(&job.blueprint, row);
                        job.note_stored(1);
                    }
                    return Ok(stored);
                }
                Err(refusal) => last = Some(Refused { refusal, rows }),
            }
        }
    }

    async fn offer(
        &self,
        session: &mut (dyn Session + '_),
        rows: &[Vec<Value>],
    ) -> Result<Vec<Vec<Value>>, Refusal> {
        let mut paired: Vec<(&Table, &[Value])> = self
            .jobs
            .iter()
            .zip(rows)
            .map(|(job, row)| (&*job.blueprint.table, &row[..]))
            .collect();
        // The trigger of one row in a circle may add another, unless that is there already.
        let shift: usize = self.jobs[0].pressure.tries % paired.len();
        paired.rotate_left(shift);
        if self.careful {
            session.mark().await?;
        }
        let outcome = if self.returning || rows.len() > 1 {
            session.insert_together(&paired).await.and_then(|mut stored| {
                match stored.len() == rows.len() {
                    true => {
                        stored.rotate_right(shift);
                        Ok(stored)
                    }
                    false => Err(Refusal::new(
                        Cause::Values,
                        "a trigger dropped the row, or stored it elsewhere",
                    )),
                }
            })
        } else {
            session.insert_all(paired[0].0, rows).await.map(|()| Vec::new())
        };
        if self.careful { session.settle(outcome).await } else { outcome }
    }
}
