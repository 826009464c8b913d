//! Finds a parent for one foreign key.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use super::spread::{Spread, uneven};
use super::{Blueprint, Descent, Slot};
use crate::dice::Dice;
use crate::value::Value;

/// Some columns of every row of a table, in one run of cells.
pub(crate) struct Pool {
    pub(crate) width: usize,
    pub(crate) cells: Vec<Value>,
    /// When each row came to be, if its table says.
    pub(crate) births: Vec<Option<i64>>,
}

impl Pool {
    pub(super) fn row(&self, row: usize) -> &[Value] {
        &self.cells[row * self.width..][..self.width]
    }
}

/// The choice of a parent for one foreign key.
pub(super) struct Choice {
    /// The key's position among the table's own, unless it is guessed.
    pub(super) declared: Option<usize>,
    pub(super) is_needed: bool,
    pub(super) parent_name: String,
    pub(super) pool: Pool,
    /// The child's columns, as they stand in a row of the pool. Those of the key come first, and
    /// then those that are only carried over.
    pub(super) columns: Vec<usize>,
    pub(super) key_length: usize,
    /// Where each parent may have one child, the next in turn.
    pub(super) turn: Option<usize>,
    /// Whose turn it was when the last try began.
    pub(super) last_turn: Option<usize>,
    spread: Spread,
    /// The keys of the parents with which a trigger has refused a row.
    shunned: HashSet<u64>,
    /// For each set of columns that earlier choices have settled, the rows by their values in them.
    indexes: HashMap<Vec<usize>, HashMap<u64, Vec<u32>>>,
}

/// How often another parent is drawn in the place of one that is shunned.
const REDRAWS: usize = 32;

impl Choice {
    /// The pool holds the key's columns and then the carried ones, in that order. `children` are
    /// the positions that the new rows will have in their table.
    pub(super) fn new(
        blueprint: &Blueprint,
        descent: &Descent<'_>,
        parent_name: &str,
        pool: Pool,
        children: Range<usize>,
    ) -> Self {
        let key: &[usize] = &descent.reference.columns;
        let carried = descent.carried.iter().map(|&(column, _)| column);
        let columns: Vec<usize> = key.iter().copied().chain(carried).collect();
        Self {
            declared: descent.declared,
            is_needed: descent.declared.is_some_and(|reference| blueprint.needs(reference)),
            parent_name: parent_name.to_owned(),
            spread: Spread::new(children.len(), pool.births.len()),
            pool,
            columns,
            key_length: key.len(),
            turn: blueprint.is_one_to_one(key).then_some(children.start),
            last_turn: None,
            shunned: HashSet::new(),
            indexes: HashMap::new(),
        }
    }

    pub(super) fn key(&self) -> &[usize] {
        &self.columns[..self.key_length]
    }

    pub(super) fn shun(&mut self, refused: &[Value]) {
        let key: u64 = fingerprint(self.key().iter().map(|&column| &refused[column]));
        self.shunned.insert(key);
    }

    /// A row that agrees with what is settled of the first `length` columns.
    pub(super) fn find(
        &mut self,
        slots: &[Slot],
        length: usize,
        is_uneven: bool,
        dice: &mut Dice,
    ) -> Option<usize> {
        let mut row: usize = self.draw(slots, length, is_uneven, dice)?;
        for _ in 0..if self.shunned.is_empty() || self.turn.is_some() { 0 } else { REDRAWS } {
            if !self.shunned.contains(&fingerprint(self.pool.row(row)[..self.key_length].iter())) {
                break;
            }
            row = self.draw(slots, length, is_uneven, dice)?;
        }
        Some(row)
    }

    fn draw(
        &mut self,
        slots: &[Slot],
        length: usize,
        is_uneven: bool,
        dice: &mut Dice,
    ) -> Option<usize> {
        let settled = || {
            self.columns[..length].iter().enumerate().filter_map(|(at, &column)| {
                Some((at, slots[column].value().filter(|value| !value.is_null())?))
            })
        };
        let places: Vec<usize> = settled().map(|(at, _)| at).collect();
        let pool: &Pool = &self.pool;
        let rows: Option<&[u32]> = if places.is_empty() {
            None
        } else {
            let wanted: u64 = fingerprint(settled().map(|(_, value)| value));
            let index = self.indexes.entry(places).or_insert_with_key(|places| {
                let mut index: HashMap<u64, Vec<u32>> = HashMap::new();
                for row in 0..pool.births.len() {
                    index
                        .entry(fingerprint(places.iter().map(|&at| &pool.row(row)[at])))
                        .or_default()
                        .push(row as u32);
                }
                index
            });
            Some(index.get(&wanted)?)
        };
        let count: usize = rows.map_or(pool.births.len(), <[u32]>::len);
        let at: usize = match &mut self.turn {
            _ if count == 0 => return None,
            Some(turn) if rows.is_none() => std::mem::replace(turn, *turn + 1) % count,
            _ if is_uneven && rows.is_none() => self.spread.next(count, dice),
            _ if is_uneven => uneven(dice.fraction(), count),
            _ => dice.below(count),
        };
        Some(rows.map_or(at, |rows| rows[at] as usize))
    }
}

fn fingerprint<'a>(values: impl Iterator<Item = &'a Value>) -> u64 {
    let mut hasher: DefaultHasher = DefaultHasher::new();
    values.for_each(|value| value.hash(&mut hasher));
    hasher.finish()
}
