//! How each column of a table gets its value.

use std::sync::Arc;

use super::door::Planned;
use super::keys::KeyRule;
use super::{Slot, inner, notation};
use crate::check::{Bounds, Constraints, Expr, Hints, Scope};
use crate::error::Result;
use crate::rules::TableRules;
use crate::schema::{Check, Column, Fallback, Kind, Table};
use crate::value::{Value, time};

pub(crate) struct Blueprint {
    pub(crate) table: Arc<Table>,
    pub(crate) planned: Planned,
    pub(crate) rules: TableRules,
    pub(crate) bounds: Vec<Bounds>,
    pub(crate) slots: Vec<Slot>,
    /// These two are as in `Constraints`.
    pub(crate) checks: Vec<(Check, Hints)>,
    pub(crate) conditions: Vec<(Expr, usize)>,
    pub(crate) keys: Vec<KeyRule>,
    /// For an array, a composite or a range, how its parts are made.
    pub(super) inner: Vec<Option<Arc<Self>>>,
    /// An integer primary key that the database does not number.
    pub(crate) counted: Option<usize>,
    /// For each foreign key, the nullable columns that no other one needs.
    pub(crate) optional: Vec<Vec<usize>>,
    /// The time by which a check or a partition has its rows come to be, and so their parents.
    pub(crate) latest: Option<i64>,
}

impl Blueprint {
    pub(crate) fn new(table: &Arc<Table>, rules: TableRules) -> Result<Self> {
        let scope: Scope<'_> =
            Scope { dialect: table.dialect, columns: &table.columns, value: None };
        let Constraints { mut bounds, checks, conditions } = Constraints::of(table, scope);
        let mut slots: Vec<Slot> = vec![Slot::Free; bounds.len()];
        rules.narrow(table, &mut bounds, &mut slots)?;
        for _ in 0..conditions.len().min(bounds.len()) {
            conditions
                .iter()
                .for_each(|(condition, _)| condition.pass_on_ends(&table.columns, &mut bounds));
        }
        let mut blueprint: Self = Self {
            table: table.clone(),
            planned: Planned::new(table, &bounds, &rules)?,
            keys: table.keys.iter().map(|key| KeyRule::new(key, scope)).collect(),
            inner: table
                .columns
                .iter()
                .map(|column| inner::blueprint(table, column))
                .collect::<Result<_>>()?,
            rules,
            bounds,
            slots,
            checks,
            conditions,
            counted: None,
            optional: Vec::new(),
            latest: None,
        };
        for column in 0..table.columns.len() {
            if blueprint.rules.of(column).is_none() {
                blueprint.slots[column] = blueprint.slot(column, scope);
            }
        }
        blueprint.counted =
            blueprint.keys.first().and_then(KeyRule::lone_column).filter(|&column| {
                matches!(table.columns[column].ty.kind, Kind::Int { .. })
                    && blueprint.planned.is_id(column)
                    && !blueprint.refers(column)
                    && blueprint.rules.of(column).is_none()
            });
        blueprint.optional = (0..table.references.len())
            .map(|reference| blueprint.optional_columns(reference))
            .collect();
        blueprint.latest =
            blueprint.planned.birth.and_then(|column| blueprint.earliest_end(column));
        Ok(blueprint)
    }

    /// A default is kept where it is likely to be better than what we would make.
    fn slot(&mut self, at: usize, scope: Scope<'_>) -> Slot {
        let column: &Column = &scope.columns[at];
        let is_unknown_type: bool =
            matches!(&column.ty.kind, Kind::Other(name) if !notation::is_known(name));
        let is_left: bool = match &column.fallback {
            Fallback::Generated(sql) => {
                // It may be part of a foreign key, whose parent must then have this value.
                self.bounds[at].choices = scope.parse(sql).constant().map(|value| [value].into());
                true
            }
            _ if self.refers(at) => false,
            Fallback::Serial(_) => self.bounds[at].choices.is_none(),
            Fallback::Default(sql) if !sql.to_uppercase().starts_with("NULL") => {
                let is_constant: bool = scope.parse(sql).constant().is_some();
                let is_constrained: bool = self.bounds[at].choices.is_some()
                    || self.keys.iter().any(|key| key.columns.contains(&at))
                    || self.checks.iter().any(|(_, hints)| hints.columns.contains(&at));
                match column.ty.kind {
                    _ if is_unknown_type => true,
                    // Such as a number in the application's own format. A random one would not replay.
                    Kind::Text { .. } | Kind::Int { .. } if !is_constant => {
                        !self.planned.is_time(at)
                            && !["uuid", "random", "current_setting"]
                                .iter()
                                .any(|word| sql.contains(word))
                    }
                    Kind::Json => !is_constrained,
                    Kind::Text { .. } | Kind::Int { .. } => {
                        !is_constrained
                            && !self.planned.is_known(at, &column.ty.kind)
                            && sql != "''"
                            && !sql.starts_with("''::")
                    }
                    _ => false,
                }
            }
            _ if is_unknown_type && column.nullable => return Slot::Set(Value::Null),
            _ => false,
        };
        if is_left { Slot::Set(Value::Default) } else { Slot::Free }
    }

    /// The start of the period that a column's checks keep it in, if that period has an end.
    fn earliest_end(&self, column: usize) -> Option<i64> {
        let kind: &Kind = &self.table.columns[column].ty.kind;
        let mut periods: Vec<Bounds> = vec![self.bounds[column].clone()];
        for (condition, _) in
            self.conditions.iter().filter(|(condition, _)| condition.columns().contains(&column))
        {
            let branches = condition.branches().iter().map(|branch| {
                let mut bounds: Bounds = self.bounds[column].clone();
                for term in
                    branch.clone().into_terms().iter().filter(|term| term.columns() == [column])
                {
                    bounds.absorb(term, kind);
                }
                bounds
            });
            periods = Some(branches.collect::<Vec<Bounds>>())
                .filter(|each| each.iter().all(|bounds| bounds.high.is_some()))
                .unwrap_or(periods);
        }
        let end = periods
            .iter()
            .map(|period| period.high)
            .collect::<Option<Vec<_>>>()?
            .into_iter()
            .max()?;
        let start = periods.iter().map(|period| period.low.unwrap_or(end)).min()?;
        let is_past: bool = end < (time::now() - time::DAY).into();
        start.try_into().ok().filter(|_| is_past && kind.is_instant())
    }

    fn optional_columns(&self, reference: usize) -> Vec<usize> {
        let references = &self.table.references;
        let own: &[usize] = &references[reference].columns;
        let is_nullable = |&column: &usize| {
            self.bounds[column].present != Some(true)
                && !matches!(self.table.columns[column].fallback, Fallback::Generated(_))
        };
        let nullable: Vec<usize> = own.iter().copied().filter(is_nullable).collect();
        let is_own = |column: &usize| {
            references.iter().all(|other| other.columns == own || !other.columns.contains(column))
        };
        let exclusive: Vec<usize> = nullable.iter().copied().filter(is_own).collect();
        if exclusive.is_empty() { nullable } else { exclusive }
    }

    /// Has a key suit a column that refers to it. That column may be narrower, and a row whose key
    /// is NULL can be no parent.
    pub(super) fn serve(&mut self, key: usize, referring: &Kind) {
        self.bounds[key].fit_in(referring);
        if self.slots[key] == Slot::Free
            && self.rules.of(key).is_none()
            && !self.refers(key)
            && !self.is_in_a_condition(key)
        {
            self.bounds[key].need(true);
        }
    }

    pub(super) fn is_in_a_condition(&self, column: usize) -> bool {
        self.conditions.iter().any(|(condition, _)| condition.columns().contains(&column))
    }

    /// Whether every row must have a parent by this foreign key.
    pub(crate) fn needs(&self, reference: usize) -> bool {
        self.optional[reference].is_empty()
    }

    pub(crate) fn refers(&self, column: usize) -> bool {
        self.table.references.iter().any(|reference| reference.columns.contains(&column))
    }

    /// Whether no two rows may agree in these columns.
    pub(crate) fn is_one_to_one(&self, columns: &[usize]) -> bool {
        self.keys.iter().any(|key| {
            key.predicate.is_none()
                && !key.columns.is_empty()
                && key.columns.iter().all(|column| columns.contains(column))
        })
    }
}
