//! Reads what a table's new rows depend on: the keys that are taken, and those of its parents.

use std::ops::Range;
use std::sync::Arc;

use crate::backend::sql::Query;
use crate::backend::{Refusal, Session};
use crate::compose::{Blueprint, Descent, Job, Model, Pool, Taken};
use crate::error::{Error, Result};
use crate::schema::Table;
use crate::value::Value;

/// For this many `rows`. `tied` are the foreign keys whose parents are made together with the row.
pub(super) async fn prepare(
    model: &Model,
    session: &mut (dyn Session + '_),
    table: usize,
    tied: &[usize],
    rows: u64,
) -> Result<Job> {
    let blueprint: &Arc<Blueprint> = model.blueprint(table)?;
    let own: &Table = &blueprint.table;
    let mut job: Job = Job::new(blueprint);
    session.catch_up(own).await?;

    let columns: Vec<usize> = Taken::columns(blueprint);
    let mut row: Vec<Value> = vec![Value::Default; own.columns.len()];
    let mut take = |cells: Vec<Value>| {
        columns.iter().zip(cells).for_each(|(&column, cell)| row[column] = cell);
        job.taken.take(blueprint, &row);
    };
    if !columns.is_empty() {
        session.fetch(Query::select(own, &columns, &[]), &mut take).await?;
    }
    if let Some(column) = blueprint.counted {
        job.counter = Some(session.cell(Query::greatest(own, column)).await?.as_int().unwrap_or(0));
    }
    let children: Range<usize> = job.taken.rows()..job.taken.rows() + rows as usize;
    for descent in model.descents(table)? {
        let parent: &Blueprint = model.blueprint(descent.reference.parent)?;
        let pool: Pool = match descent.declared {
            Some(reference) if tied.contains(&reference) => continue,
            Some(_) => pool(session, parent, &descent).await.map_err(|refusal| {
                Error::from(refusal).about(format_args!("cannot read `{}`", parent.table.name))
            })?,
            // A guess must not fail the call, and the role may have no right to that table.
            None => {
                session.mark().await?;
                let read = pool(session, parent, &descent).await;
                let Ok(pool) = session.settle(read).await else { continue };
                pool
            }
        };
        job.picker.add(blueprint, &descent, &parent.table.name, pool, children.clone());
    }
    Ok(job)
}

/// The keys are read from the table, so they hold whatever a sequence, a default or a trigger made.
async fn pool(
    session: &mut (dyn Session + '_),
    parent: &Blueprint,
    descent: &Descent<'_>,
) -> std::result::Result<Pool, Refusal> {
    let (key, carried) = (&descent.reference.targets, &descent.carried);
    let birth: Option<usize> = parent.planned.birth;
    let columns: Vec<usize> =
        key.iter().copied().chain(carried.iter().map(|&(_, source)| source)).chain(birth).collect();
    let mut pool: Pool =
        Pool { width: key.len() + carried.len(), cells: Vec::new(), births: Vec::new() };
    let mut add = |mut cells: Vec<Value>| {
        if !cells[..key.len()].contains(&Value::Null) {
            pool.births
                .push(birth.and_then(|column| parent.planned.instant(column, &cells.pop()?)));
            pool.cells.extend(cells);
        }
    };
    let query: Query<'_> =
        Query::select(&parent.table, &columns, &[]).ordered_by(&parent.table, key);
    session.fetch(query, &mut add).await?;
    Ok(pool)
}
