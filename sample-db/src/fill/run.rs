//! Fills the tables in order.

use super::batch::{Batch, Pace};
use super::summary::{Line, Summary};
use super::{Progress, Share, count, job};
use crate::backend::Session;
use crate::compose::{Job, Maker, Model};
use crate::error::{Error, Result};
use crate::judge::{Failure, Tie};

pub(super) struct Run<'a, 's, 'p> {
    model: &'a Model,
    pub(super) session: &'a mut (dyn Session + 's),
    pub(super) maker: Maker,
    shares: &'a [Share],
    before: &'a [u64],
    progress: &'a mut Progress<'p>,
    done: u64,
    /// For each table that got fewer rows than it should, why.
    shortfalls: Vec<Option<(String, Error)>>,
    /// For each table, the time by which its rows must have come to be.
    latest: Vec<Option<i64>>,
}

/// From this many rows on, it pays to have the database plan its look-ups afresh.
const MANY: u64 = 500;

/// Tables in a circle are filled to these fractions in turn, so that later rows find parents by
/// every foreign key. No row is ever updated.
const ROUNDS: &[u64] = &[32, 8, 2, 1];

/// A table is taken to be full when this many rows in succession could not be placed.
const MISSES: u32 = 3;

impl<'a, 's, 'p> Run<'a, 's, 'p> {
    pub(super) fn new(
        model: &'a Model,
        session: &'a mut (dyn Session + 's),
        maker: Maker,
        shares: &'a [Share],
        before: &'a [u64],
        progress: &'a mut Progress<'p>,
    ) -> Self {
        let shortfalls = shares.iter().map(|_| None).collect();
        Self {
            model,
            session,
            maker,
            shares,
            before,
            progress,
            done: 0,
            shortfalls,
            latest: vec![None; shares.len()],
        }
    }

    fn wanted(&self, table: usize) -> u64 {
        if let Share::Rows(rows) = self.shares[table] { rows } else { 0 }
    }

    /// Rows that triggers add count too.
    async fn added(&mut self, table: usize) -> Result<u64> {
        Ok(count(self.session, self.model, table).await?.saturating_sub(self.before[table]))
    }

    pub(super) async fn fill(mut self) -> Result<Summary> {
        let model: &Model = self.model;
        let tables: Vec<usize> =
            (0..self.shares.len()).filter(|&table| self.wanted(table) > 0).collect();
        let groups: Vec<Vec<usize>> = model.groups(&tables);
        for &table in groups.iter().flatten().rev() {
            let latest: Option<i64> =
                self.latest[table].into_iter().chain(model.blueprint(table)?.latest).min();
            for parent in model.sources(table) {
                self.latest[parent] = self.latest[parent].into_iter().chain(latest).min();
            }
        }
        for group in &groups {
            let is_circle: bool =
                group.len() > 1 || model.parents(group[0], false).contains(&group[0]);
            let knots: Vec<Vec<usize>> = model.knots(group);
            for &fraction in if is_circle { ROUNDS } else { &[1] } {
                for knot in &knots {
                    self.fill_knot(knot, fraction).await?;
                }
            }
            for &table in group {
                let is_empty: bool = self.before[table] == 0
                    && self.shortfalls[table].is_some()
                    && self.added(table).await? == 0;
                if let Some((_, error)) = self.shortfalls[table].take_if(|_| is_empty) {
                    return Err(error);
                }
            }
        }
        let mut lines: Vec<Line> = Vec::new();
        for (table, share) in self.shares.iter().enumerate() {
            let name: String = model.table(table).name.clone();
            lines.push(match *share {
                Share::LeftAlone(why) => Line { name, added: None, note: why.to_owned() },
                Share::Rows(wanted) => {
                    let added: u64 = self.added(table).await?;
                    let note: String = match &self.shortfalls[table] {
                        _ if added == wanted => String::new(),
                        _ if added > wanted => "with those that triggers added".to_owned(),
                        Some((reason, _)) => format!("not {wanted}: {reason}"),
                        None => {
                            format!("not {wanted}: a trigger or a policy took the others elsewhere")
                        }
                    };
                    self.session.catch_up(model.table(table)).await?;
                    Line { name, added: Some(added), note }
                }
            });
        }
        Ok(Summary { lines })
    }

    /// Tables that cannot do without each other. Mostly that is one table, with no such need.
    async fn fill_knot(&mut self, knot: &[usize], fraction: u64) -> Result<()> {
        let mut ties: Vec<Tie> = Vec::new();
        let mut is_self_contained: bool = knot.len() > 1 || fraction == ROUNDS[0];
        for (child, &table) in knot.iter().enumerate() {
            let blueprint = self.model.blueprint(table)?;
            for (at, reference) in blueprint.table.references.iter().enumerate() {
                if let Some(parent) = knot
                    .iter()
                    .position(|&member| member == reference.parent)
                    .filter(|_| blueprint.needs(at))
                {
                    is_self_contained |= blueprint.is_one_to_one(&reference.columns);
                    ties.push(Tie { child, reference: at, parent });
                }
            }
        }
        if !ties.is_empty() && is_self_contained {
            self.fill_together(knot, &ties, fraction).await?;
        }
        for &table in knot {
            self.fill_together(&[table], &[], fraction).await?;
        }
        Ok(())
    }

    async fn fill_together(&mut self, tables: &[usize], ties: &[Tie], fraction: u64) -> Result<()> {
        let mut left: u64 = u64::MAX;
        for &table in tables {
            left = left.min(
                self.wanted(table).div_ceil(fraction).saturating_sub(self.added(table).await?),
            );
        }
        if left == 0 {
            return Ok(());
        }
        if left >= MANY {
            self.session.forget_plans().await?;
        }
        let mut jobs: Vec<Job> = Vec::new();
        for (at, &table) in tables.iter().enumerate() {
            let tied: Vec<usize> =
                ties.iter().filter(|tie| tie.child == at).map(|tie| tie.reference).collect();
            jobs.push(job::prepare(self.model, self.session, table, &tied, left).await?);
            jobs[at].window.before = self.latest[table];
        }
        let (mut batch, mut pace, mut misses): (Batch, Pace, u32) =
            (Batch::default(), Pace::new(&jobs[0].blueprint.table), 0);
        while left > 0 {
            let (placed, failure): (u64, Option<Failure>) = if ties.is_empty() {
                if batch.is_empty() {
                    let size: u64 = left.min(pace.rows as u64);
                    batch = Batch::compose(&mut jobs[0], &mut self.maker, size).await;
                }
                let next_size: u64 = (pace.next() as u64).min(left - batch.rows.len() as u64);
                self.insert_batch(&mut jobs, &mut batch, &mut pace, next_size).await
            } else {
                let failure = self.insert_one(&mut jobs, ties, None).await.err();
                (failure.is_none().into(), failure)
            };
            left -= placed;
            if failure.is_some() {
                pace.rows = 1;
            }
            misses = if placed > 0 { 0 } else { misses + 1 };
            self.done += placed * tables.len() as u64;
            let total: u64 = (0..self.shares.len()).map(|table| self.wanted(table)).sum();
            (self.progress)(&self.model.table(tables[0]).name, self.done, total);
            let reason: String = match &failure {
                Some(Failure::Full(_, reason)) => reason.clone(),
                Some(Failure::Refused(refused)) if misses >= MISSES || jobs[0].patience == 0 => {
                    refused.refusal.message.split(": Key ").take(1).collect()
                }
                None | Some(Failure::Refused(_)) => continue,
                Some(_) => String::new(),
            };
            let Some(error) = failure.map(|failure| failure.into_error(&jobs)) else { continue };
            if reason.is_empty() {
                return Err(error);
            }
            // What rows in a circle ran into says more than that a table then lacks its parents.
            if fraction == 1 && (!ties.is_empty() || self.shortfalls[tables[0]].is_none()) {
                self.shortfalls[tables[0]] = Some((reason, error));
            }
            break;
        }
        Ok(())
    }
}
