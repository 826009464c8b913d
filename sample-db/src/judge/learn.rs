//! What a refusal tells of the columns to vary.

use crate::backend::{Cause, Refusal};
use crate::check::{Hints, Tweak};
use crate::compose::{Job, Slot, Tweaks};
use crate::dice::Dice;
use crate::schema::{Column, Fallback, Kind, Table};
use crate::value::Value;

impl Job {
    /// The unique key that a refusal is about.
    pub(super) fn refusing_key(&self, refusal: &Refusal) -> Option<usize> {
        let table: &Table = &self.blueprint.table;
        if let Some(name) = &refusal.constraint {
            return table.keys.iter().position(|key| key.name == *name);
        }
        // SQLite gives the columns, and PostgreSQL names nothing when it has waited in vain.
        let listed: &str = refusal.message.strip_prefix("UNIQUE constraint failed: ")?;
        let named = |&column: &usize| format!("{}.{}", table.bare_name, table.columns[column].name);
        self.blueprint.keys.iter().position(|key| {
            key.columns.iter().map(named).collect::<Vec<String>>().join(", ") == listed
        })
    }

    /// The position of the check that a refusal is about.
    pub(super) fn refusing_check(&self, refusal: &Refusal) -> Option<usize> {
        self.blueprint
            .checks
            .iter()
            .position(|(check, _)| Some(&check.name) == refusal.constraint.as_ref())
    }

    /// The columns that a refusal is likely to be about, and constants that may be of use.
    pub(super) fn suspects(&self, refusal: &Refusal) -> Hints {
        let table: &Table = &self.blueprint.table;
        if let Some(check) = self.refusing_check(refusal) {
            let mut hints: Hints = self.blueprint.checks[check].1.clone();
            // One domain may serve several columns.
            let same = self
                .blueprint
                .checks
                .iter()
                .filter(|(other, _)| Some(&other.name) == refusal.constraint.as_ref());
            hints.columns = same.flat_map(|(_, hints)| hints.columns.clone()).collect();
            return hints;
        }
        let mut hints: Hints = Hints::of(&table.triggers, &table.columns);
        if let Some(key) = self.refusing_key(refusal) {
            let key = &self.blueprint.keys[key];
            hints.columns = key
                .predicate
                .iter()
                .flat_map(|predicate| predicate.columns())
                .chain(key.columns.clone())
                .collect();
        } else if hints.columns.is_empty() {
            hints.columns = table.every_column();
        }
        hints
    }

    /// Sets the next try apart from the one that was refused.
    pub(super) fn learn(&mut self, refusal: &Refusal, row: &[Value], dice: &mut Dice) {
        if refusal.cause == Cause::Values && refusal.constraint.is_none() {
            let table: &Table = &self.blueprint.table;
            self.picker.shun(&Hints::of(&table.triggers, &table.columns).columns, row);
        }
        self.pressure.tries += 1;
        self.patience = self.patience.saturating_sub(1);
        if refusal.cause == Cause::Duplicate {
            let crowded: Vec<usize> = self
                .refusing_key(refusal)
                .map_or((0..self.blueprint.keys.len()).collect(), |key| vec![key]);
            self.pressure.crowded.retain(|key| !crowded.contains(key));
            self.pressure.crowded.extend(crowded);
            if let Some(key) = self.refusing_key(refusal).filter(|_| self.pressure.tries > 2) {
                self.take_over_defaults(key);
            }
            if self.pressure.tries < 20
                || self.refusing_key(refusal).is_some_and(|key| self.blueprint.keys[key].is_read)
            {
                return;
            }
        }
        // A message may quote the row, so only its first letters tell one refusal from another.
        let name: String = refusal.constraint.clone().unwrap_or_else(|| {
            refusal.message.chars().filter(|letter| letter.is_alphabetic()).take(16).collect()
        });
        let earlier: Option<usize> =
            self.pressure.tweaks.iter().position(|(known, _)| *known == name);
        let lesson = self
            .lessons
            .iter()
            .find(|(known, _)| *known == name)
            .filter(|_| earlier.is_none() || dice.one_in(3));
        let tweaks: Tweaks = match lesson {
            Some((_, tweaks)) => tweaks.clone(),
            // A row that is only drawn afresh looks most real.
            None if self.pressure.tries < 4 || dice.one_in(4) => Vec::new(),
            None => self.random_tweaks(refusal, dice),
        };
        self.pressure.tweaks.retain(|(known, _)| *known != name);
        self.pressure.tweaks.push((name, tweaks));
    }

    /// A default that is made from the clock repeats itself within a transaction.
    fn take_over_defaults(&mut self, key: usize) {
        for &column in &self.blueprint.keys[key].columns {
            let own: &Column = &self.blueprint.table.columns[column];
            if self.slots[column] == Slot::Set(Value::Default)
                && matches!(own.fallback, Fallback::Default(_))
                && !matches!(own.ty.kind, Kind::Other(_))
                && self.blueprint.rules.of(column).is_none()
            {
                self.slots[column] = Slot::Free;
            }
        }
    }

    fn random_tweaks(&self, refusal: &Refusal, dice: &mut Dice) -> Tweaks {
        let table: &Table = &self.blueprint.table;
        let mut hints: Hints = self.suspects(refusal);
        let named: Vec<usize> = Hints::of(&refusal.message, &table.columns).columns;
        if !named.is_empty() && dice.one_in(2) {
            hints.columns = named;
        }
        hints.columns.retain(|&column| !matches!(self.slots[column], Slot::Set(_)));
        let count: usize = 1 + dice.below(hints.columns.len().min(3));
        let tweak = |_| {
            let &column = dice.pick(&hints.columns)?;
            Some((
                column,
                Tweak::random(
                    &table.columns[column],
                    &self.blueprint.bounds[column],
                    &hints,
                    dice,
                )?,
            ))
        };
        (0..count).filter_map(tweak).collect()
    }
}
