//! What a call asks for, and what that means in the schema.

use crate::Row;
use crate::check::Bounds;
use crate::compose::Model;
use crate::error::{Result, fail, listed};
use crate::rules::cells_of;
use crate::schema::Table;
use crate::schema::names::find;
use crate::value::{Given, Value};

#[derive(Default)]
pub(super) struct Request {
    pub(super) table: String,
    pub(super) sets: Vec<(String, Given)>,
    pub(super) structs: Vec<Given>,
    /// Each with a column of its foreign key, if one was named.
    pub(super) parents: Vec<(Option<String>, Row)>,
}

/// A row to make.
#[derive(Clone, Default)]
pub(super) struct Order {
    pub(super) table: usize,
    pub(super) cells: Vec<(usize, Value)>,
    /// The columns that `set` gave. A parent that they name must be there already.
    pub(super) insisted: Vec<usize>,
    /// Each with the position of its foreign key.
    pub(super) parents: Vec<(usize, Row)>,
    /// Those that were given and are no parents of the row itself, each with its table.
    pub(super) ancestors: Vec<(usize, Row)>,
    /// The time by which it must have come to be.
    pub(super) before: Option<i64>,
}

impl Request {
    /// Whether it names something that a later migration may have added.
    pub(super) fn is_ahead_of(&self, model: &Model) -> bool {
        let Ok(table) = model.schema.table(&self.table) else { return true };
        self.sets.iter().any(|(column, _)| model.table(table).column(column).is_err())
    }

    pub(super) fn resolve(&self, model: &Model) -> Result<Order> {
        let mut order: Order =
            Order { table: model.schema.table(&self.table)?, ..Order::default() };
        let table: &Table = model.table(order.table);
        let mut sets: Vec<(usize, Value)> = Vec::new();
        for (name, given) in &self.sets {
            let column: usize = table.column(name)?;
            order.insisted.push(column);
            sets.push((column, table.given(column, given)?));
        }
        let (named, unnamed): (Vec<_>, Vec<_>) =
            self.parents.iter().partition(|(column, _)| column.is_some());
        for (column, row) in named.into_iter().chain(unnamed) {
            order.place(model, column.as_deref(), row)?;
        }
        for given in &self.structs {
            order.cells.extend(cells_of(table, given)?);
        }
        let is_of_a_parent = |column: &usize| {
            order.parents.iter().any(|(at, _)| table.references[*at].columns.contains(column))
        };
        let on_the_way = |column: &usize| {
            let leading = |ancestor: usize| {
                table.references.iter().any(|reference| {
                    reference.columns.contains(column)
                        && model.leads_to(reference.parent, ancestor, false)
                })
            };
            order.ancestors.iter().any(|&(ancestor, _)| leading(ancestor))
        };
        order.cells.retain(|(column, _)| !is_of_a_parent(column) && !on_the_way(column));
        order.cells.extend(sets);
        let bounds: &[Bounds] = &model.blueprint(order.table)?.bounds;
        order.cells.iter_mut().for_each(|(column, value)| respell(value, &bounds[*column]));
        Ok(order)
    }
}

/// A check's list of texts is as good as an enum, so the variant `InProgress` finds `in_progress`.
fn respell(value: &mut Value, bounds: &Bounds) {
    let (Value::Text(text), Some(choices)) = (value, &bounds.choices) else { return };
    let labels = || choices.iter().filter_map(Value::as_text);
    if let Some(label) = find(text, labels()).and_then(|at| labels().nth(at)) {
        label.clone_into(text);
    }
}

impl Order {
    /// Finds the foreign key that a given row is meant for.
    fn place(&mut self, model: &Model, column: Option<&str>, row: &Row) -> Result<()> {
        let table: &Table = model.table(self.table);
        let parent: usize = model.schema.table(&row.table.name)?;
        let (own, other): (&str, &str) = (&table.name, &row.table.name);
        let label = |&at: &usize| table.column_names(&table.references[at].columns);
        let all: Vec<usize> = (0..table.references.len())
            .filter(|&at| table.references[at].parent == parent)
            .collect();
        if row.values.len() != model.table(parent).columns.len() {
            fail!(
                "`{other}` has changed since that row was made; make the row after the migration"
            );
        }
        if all.is_empty() && column.is_none() {
            if !model.leads_to(self.table, parent, false) {
                let parents = model
                    .parents(self.table, false)
                    .into_iter()
                    .map(|parent| &model.table(parent).name);
                fail!(
                    "no foreign key leads from `{own}` to `{other}`; its parents are {}",
                    listed(parents)
                );
            } else if self.ancestors.iter().any(|&(table, _)| table == parent) {
                fail!(
                    "two rows of `{other}` were given, which `{own}` refers to only through its parents; make those parents first"
                );
            }
            self.ancestors.push((parent, row.clone()));
            return Ok(());
        }
        let mut open: Vec<usize> = all.clone();
        open.retain(|&at| {
            self.parents.iter().all(|&(taken, _)| taken != at)
                && !table.references[at].columns.iter().all(|column| self.insisted.contains(column))
        });
        if let Some(name) = column {
            let column: usize = table.column(name)?;
            open.retain(|&at| table.references[at].columns.contains(&column));
        } else if open.len() > 1 {
            // `user_id` is the user, and `approved_by` somebody else.
            let is_namesake = |&at: &usize| {
                table.references[at].columns.iter().any(|&column| {
                    is_named_after(&table.columns[column].name, &row.table.bare_name)
                })
            };
            let namesakes: Vec<usize> = open.iter().copied().filter(is_namesake).collect();
            open = if namesakes.len() == 1 { namesakes } else { open };
        }
        let is_one_key: bool = open.windows(2).all(|pair| {
            let [first, second] = [pair[0], pair[1]].map(|at| &table.references[at].columns);
            first.iter().all(|column| second.contains(column))
                || second.iter().all(|column| first.contains(column))
        });
        match (&open[..], column) {
            ([], Some(name)) => fail!(
                "`{own}.{name}` is no open foreign key to `{other}`; those to that table are {}",
                listed(all.iter().map(label))
            ),
            ([], None) => fail!(
                "`{own}` has its row of `{other}` already, in {}; give only one",
                listed(all.iter().map(label))
            ),
            _ if is_one_key => self.parents.extend(open.iter().map(|&at| (at, row.clone()))),
            _ => {
                let example =
                    &table.columns[*table.references[open[0]].columns.last().unwrap_or(&0)].name;
                fail!(
                    "`{own}` refers to `{other}` by {}; say which, as in `.of_as(\"{example}\", &row)`",
                    listed(open.iter().map(label))
                )
            }
        }
        Ok(())
    }
}

/// Whether `user_id` is named after `users`, or `CategoryId` after `Categories`.
fn is_named_after(column: &str, table: &str) -> bool {
    let [column, table] = [column, table].map(|name| name.to_lowercase().replace('_', ""));
    let stem: &str = column.strip_suffix("id").unwrap_or(&column);
    let ending = table.strip_prefix(stem.strip_suffix('y').unwrap_or(stem));
    matches!(ending, Some("" | "s" | "es" | "y" | "ys" | "ies"))
}
