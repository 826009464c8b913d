//! Finds or makes the parent for one foreign key.

use super::graph::{DEEPEST, Graph};
use super::request::Order;
use crate::Row;
use crate::compose::{Job, Slot};
use crate::error::{Result, fail};
use crate::schema::{Fallback, Reference};
use crate::value::Value;

/// A row in the making, and the parents that it has so far.
pub(super) struct Member {
    pub(super) order: Order,
    pub(super) parents: Vec<(usize, Row)>,
}

impl Member {
    /// Swaps two parents of one table where a check such as `first_id < second_id` wants that.
    pub(super) fn put_in_order(&self, job: &mut Job) {
        let is_ours = |column: usize| {
            let references = &job.blueprint.table.references;
            let is_given: bool = self.order.cells.iter().any(|&(given, _)| given == column)
                || self
                    .order
                    .parents
                    .iter()
                    .any(|&(given, _)| references[given].columns.contains(&column));
            references
                .iter()
                .find(|reference| reference.columns == [column] && !is_given)
                .map(|reference| reference.parent)
        };
        for (condition, _) in &job.blueprint.conditions {
            let [first, second] = condition.columns()[..] else { continue };
            let row: Vec<Value> = job
                .slots
                .iter()
                .map(|slot| slot.value().cloned().unwrap_or(Value::Default))
                .collect();
            if is_ours(first).is_some()
                && is_ours(first) == is_ours(second)
                && condition.truth(&row) == Some(false)
            {
                job.slots.swap(first, second);
            }
        }
    }
}

impl Graph<'_, '_> {
    /// Whether an optional parent is to be made: its key was given, or it leads to a given ancestor.
    pub(super) fn is_wanted(&self, job: &Job, reference: usize) -> bool {
        let parent: usize = job.blueprint.table.references[reference].parent;
        let leads_on = |&ancestor: &usize| {
            self.model.leads_to(parent, ancestor, false)
                && *self.model.table(parent).name != job.blueprint.table.name
                && self.depth < DEEPEST / 4
        };
        job.blueprint.optional[reference].iter().all(|&column| job.slots[column].value().is_some())
            || self.unreached.iter().any(leads_on)
    }

    /// Takes a parent that is there already. Says whether the foreign key is settled.
    pub(super) async fn find_parent(
        &mut self,
        member: &mut Member,
        job: &mut Job,
        at: usize,
    ) -> Result<bool> {
        let blueprint = job.blueprint.clone();
        let reference: &Reference = &blueprint.table.references[at];
        let settled: Vec<(usize, Value)> = settled_key(job, reference);
        if settled.iter().any(|(_, value)| value.is_null()) {
            return Ok(true);
        }
        let agrees =
            |row: &&Row| settled.iter().all(|(target, value)| row.values[*target].equals(value));
        // Two foreign keys to one table get two rows, as a message has a sender and a recipient.
        let is_unused = |row: &&Row| {
            member
                .parents
                .iter()
                .all(|(_, used)| used.table.name != row.table.name || used.values != row.values)
        };
        let is_whole: bool = settled.len() == reference.columns.len();
        let is_own_kind: bool = reference.parent == member.order.table;
        let known = [
            self.given
                .get(&reference.parent)
                .filter(|_| is_whole || !is_own_kind || blueprint.needs(at)),
            self.met.get(&reference.parent).filter(|_| is_whole || blueprint.needs(at)),
        ];
        let known =
            known.into_iter().flatten().filter(agrees).find(|row| is_whole || is_unused(row));
        let ordered =
            member.order.parents.iter().find(|&&(given, _)| given == at).map(|(_, row)| row);
        if let Some(row) = ordered.filter(|row| !agrees(row)) {
            fail!(
                "the given row of `{}` disagrees with another parent or a value in ({}) of `{}`; give rows that belong together",
                row.table.name,
                blueprint.table.column_names(&reference.columns),
                blueprint.table.name
            );
        }
        let mut found: Option<Row> = ordered.or(known).cloned();
        if found.is_none() && is_whole {
            found = self.fetch(reference.parent, &settled).await?;
            match &found {
                Some(row) if self.depth == 1 => {
                    self.adopt_ancestors(vec![(reference.parent, row.clone())]).await?
                }
                None if reference
                    .columns
                    .iter()
                    .any(|column| member.order.insisted.contains(column)) =>
                {
                    let parent = self.model.table(reference.parent);
                    let key = settled.iter().map(|(target, value)| {
                        format!(
                            "{} = {}",
                            parent.columns[*target].name,
                            value.shown(&parent.columns[*target].ty.kind)
                        )
                    });
                    fail!(
                        "`{}` has no row with {}, so `{}` would break `{}`; make the parent first and give it with `of`, or leave the column unset",
                        parent.name,
                        key.collect::<Vec<String>>().join(", "),
                        blueprint.table.name,
                        reference.name
                    );
                }
                _ => {}
            }
        }
        let Some(row) = found else { return Ok(false) };
        self.attach(member, job, at, row)?;
        Ok(true)
    }

    pub(super) fn order_for(&mut self, job: &Job, reference: usize) -> Order {
        let reference: &Reference = &job.blueprint.table.references[reference];
        let mut cells: Vec<(usize, Value)> = settled_key(job, reference);
        // A check on the child's column binds the parent too.
        for (&column, &target) in reference.columns.iter().zip(&reference.targets) {
            let choices = job.blueprint.bounds[column]
                .choices
                .as_deref()
                .filter(|_| job.slots[column].value().is_none());
            let is_ours: bool = !matches!(
                self.model.table(reference.parent).columns[target].fallback,
                Fallback::Generated(_)
            );
            cells.extend(
                choices
                    .and_then(|choices| self.maker.dice.pick(choices))
                    .filter(|_| is_ours)
                    .map(|choice| (target, choice.clone())),
            );
        }
        let set_times = job
            .slots
            .iter()
            .enumerate()
            .filter_map(|(column, slot)| job.blueprint.planned.instant(column, slot.value()?));
        Order {
            table: reference.parent,
            cells,
            before: set_times.chain(job.window.before).chain(job.blueprint.latest).min(),
            ..Order::default()
        }
    }

    pub(super) async fn make_parent(
        &mut self,
        member: &mut Member,
        job: &mut Job,
        reference: usize,
    ) -> Result<()> {
        let order: Order = self.order_for(job, reference);
        let row: Row = if self.model.rules[order.table].is_left_alone {
            let Some(row) = self.any_row(&order).await? else {
                fail!(
                    "`{}` needs a row of `{}`, which is left alone and has none that fits; add one first",
                    job.blueprint.table.name,
                    self.model.table(order.table).name
                )
            };
            row
        } else {
            self.make(order).await?
        };
        self.attach(member, job, reference, row)
    }

    fn attach(&mut self, member: &mut Member, job: &mut Job, at: usize, parent: Row) -> Result<()> {
        let blueprint = job.blueprint.clone();
        let reference: &Reference = &blueprint.table.references[at];
        for (&column, &target) in reference.columns.iter().zip(&reference.targets) {
            if parent.values[target].is_null() {
                fail!(
                    "`{}` refers to `{}.{}`, which is NULL in that parent; set it there",
                    blueprint.table.name,
                    parent.table.name,
                    parent.table.columns[target].name
                );
            } else if !matches!(blueprint.table.columns[column].fallback, Fallback::Generated(_)) {
                job.slots[column] = Slot::Set(parent.values[target].clone());
            }
        }
        for (column, source) in &self.model.currencies(&blueprint, reference) {
            let value: &Value = &parent.values[*source];
            if job.slots[*column] == Slot::Free
                && !value.is_null()
                && blueprint.bounds[*column].allows(value)
            {
                job.slots[*column] = Slot::Set(value.clone());
            }
        }
        job.window.after = job
            .window
            .after
            .max(self.model.blueprint(reference.parent)?.planned.born(&parent.values));
        self.unreached.retain(|&ancestor| ancestor != reference.parent);
        self.met.entry(reference.parent).or_insert_with(|| parent.clone());
        member.parents.push((at, parent));
        Ok(())
    }
}

/// The parent's columns, for those of a foreign key that have their values.
fn settled_key(job: &Job, reference: &Reference) -> Vec<(usize, Value)> {
    let pairs = reference.columns.iter().zip(&reference.targets);
    pairs
        .filter_map(|(&column, &target)| Some((target, job.slots[column].value()?.clone())))
        .collect()
}
