//! Which values of a table's unique keys are taken. Only a hash of each is kept.

use std::borrow::Cow;
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::{Blueprint, Slot};
use crate::check::{Expr, Scope};
use crate::schema::{Column, Key, Kind};
use crate::value::Value;

pub(crate) struct KeyRule {
    parts: Vec<Expr>,
    pub(crate) predicate: Option<Expr>,
    nulls_equal: bool,
    /// Those that its parts are made of.
    pub(crate) columns: Vec<usize>,
    /// We can work out its parts and its condition.
    pub(crate) is_read: bool,
}

impl KeyRule {
    pub(super) fn new(key: &Key, scope: Scope<'_>) -> Self {
        // What we cannot work out is at least a function of its columns.
        let read = |sql: &String| match scope.parse(sql) {
            part if part.is_read() => vec![part],
            part => part.columns().into_iter().map(Expr::Column).collect(),
        };
        let parts: Vec<Expr> = key.parts.iter().flat_map(read).collect();
        let columns: Vec<usize> = parts.iter().flat_map(Expr::columns).collect();
        let is_read: bool =
            key.parts.iter().chain(&key.predicate).all(|sql| scope.parse(sql).is_read());
        Self {
            is_read,
            parts,
            predicate: key.predicate.as_deref().map(|sql| scope.parse(sql)),
            nulls_equal: key.nulls_equal,
            columns,
        }
    }

    pub(super) fn lone_column(&self) -> Option<usize> {
        if let [part] = &self.parts[..] { part.as_column() } else { None }
    }

    /// `None` if the row collides with no other, or only the database can tell.
    fn fingerprint(&self, row: &[Value], columns: &[Column]) -> Option<u64> {
        if self.predicate.as_ref().is_some_and(|predicate| predicate.truth(row) != Some(true)) {
            return None;
        }
        let mut hasher: DefaultHasher = DefaultHasher::new();
        for part in &self.parts {
            let value: Cow<'_, Value> =
                part.value(row).filter(|value| self.nulls_equal || !value.is_null())?;
            match (part.as_column().map(|column| &columns[column].ty.kind), &*value) {
                (Some(Kind::Text { folds: true, .. }), Value::Text(text)) => {
                    text.to_lowercase().hash(&mut hasher)
                }
                (Some(kind), value) => value.typed(kind).hash(&mut hasher),
                (None, value) => value.hash(&mut hasher),
            }
        }
        Some(hasher.finish())
    }
}

#[derive(Default)]
pub(crate) struct Taken {
    /// For each key of the table.
    hashes: Vec<HashSet<u64>>,
}

impl Taken {
    /// The columns to read of the rows that are there already.
    pub(crate) fn columns(blueprint: &Blueprint) -> Vec<usize> {
        let is_ours = |key: &&KeyRule| {
            key.columns.iter().all(|&column| blueprint.slots[column] != Slot::Set(Value::Default))
        };
        let of_key = |key: &KeyRule| {
            [key.columns.clone(), key.predicate.as_ref().map(Expr::columns).unwrap_or_default()]
                .concat()
        };
        let mut columns: Vec<usize> =
            blueprint.keys.iter().filter(is_ours).flat_map(of_key).collect();
        columns.sort_unstable();
        columns.dedup();
        columns
    }

    pub(crate) fn rows(&self) -> usize {
        self.hashes.iter().map(HashSet::len).max().unwrap_or(0)
    }

    pub(crate) fn take(&mut self, blueprint: &Blueprint, row: &[Value]) {
        self.hashes.resize_with(blueprint.keys.len(), HashSet::new);
        for (key, hashes) in blueprint.keys.iter().zip(&mut self.hashes) {
            hashes.extend(key.fingerprint(row, &blueprint.table.columns));
        }
    }

    pub(crate) fn release(&mut self, blueprint: &Blueprint, row: &[Value]) {
        for (key, hashes) in blueprint.keys.iter().zip(&mut self.hashes) {
            if let Some(hash) = key.fingerprint(row, &blueprint.table.columns) {
                hashes.remove(&hash);
            }
        }
    }

    pub(super) fn collision(&self, blueprint: &Blueprint, row: &[Value]) -> Option<usize> {
        blueprint.keys.iter().zip(&self.hashes).position(|(key, hashes)| {
            key.fingerprint(row, &blueprint.table.columns)
                .is_some_and(|hash| hashes.contains(&hash))
        })
    }

    /// A key that collides whatever is drawn for the other columns.
    pub(super) fn settled_collision(&self, blueprint: &Blueprint, slots: &[Slot]) -> Option<usize> {
        let settled = |column: usize| match &slots[column] {
            Slot::Parent(_) if blueprint.bounds[column].present != Some(true) => None,
            slot => slot.value(),
        };
        let is_settled = |key: &KeyRule| {
            key.predicate.is_none() && key.columns.iter().all(|&column| settled(column).is_some())
        };
        let mut candidates = blueprint
            .keys
            .iter()
            .zip(&self.hashes)
            .enumerate()
            .filter(|(_, (key, _))| is_settled(key));
        candidates.find_map(|(at, (key, hashes))| {
            let row: Vec<Value> = (0..slots.len())
                .map(|column| settled(column).cloned().unwrap_or(Value::Default))
                .collect();
            hashes.contains(&key.fingerprint(&row, &blueprint.table.columns)?).then_some(at)
        })
    }
}
