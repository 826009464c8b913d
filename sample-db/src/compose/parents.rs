//! Picks a row's parents among the rows that are there.

use std::ops::Range;

use super::choice::{Choice, Pool};
use super::{Blueprint, Descent, Slot, Stuck, Window};
use crate::dice::Dice;
use crate::value::Value;

#[derive(Default)]
pub(crate) struct Picker {
    choices: Vec<Choice>,
    /// How many slots the choices use, with those for columns that only the parents have.
    width: usize,
}

/// After this many tries at a row, its parents are picked evenly and carry nothing over.
const REALISTIC_TRIES: usize = 12;

/// After this many, a guessed foreign key is given up, since a guess must not cost a row.
const GUESSING_TRIES: usize = 100;

/// How often parents are picked in search of those that agree in all that they carry.
const SEARCHES: usize = 24;

/// How well the parents that were picked go together.
#[derive(Clone, Copy, PartialEq)]
enum Accord {
    Broken,
    /// They keep the constraints, but belong to different tenants or the like.
    Valid,
    Whole,
}

impl Picker {
    pub(crate) fn add(
        &mut self,
        blueprint: &Blueprint,
        descent: &Descent<'_>,
        parent_name: &str,
        pool: Pool,
        children: Range<usize>,
    ) {
        let choice: Choice = Choice::new(blueprint, descent, parent_name, pool, children);
        self.width = choice.columns.iter().fold(self.width, |width, column| width.max(column + 1));
        self.choices.push(choice);
        // The choice that settles most comes first, so that the others can follow it.
        self.choices.sort_by_key(|choice| {
            (!choice.is_needed, choice.turn.is_none(), usize::MAX - choice.columns.len())
        });
    }

    /// Avoids the parents that a refused row has in these columns, while there are others.
    pub(crate) fn shun(&mut self, columns: &[usize], refused: &[Value]) {
        for choice in &mut self.choices {
            if choice.key().iter().any(|column| columns.contains(column)) {
                choice.shun(refused);
            }
        }
    }

    /// The parent in these columns has its one child already. Any other whose turn it was keeps it.
    pub(super) fn pass_over(&mut self, columns: &[usize]) {
        let is_taken = |choice: &&Choice| {
            choice.turn.is_some() && columns.iter().all(|column| choice.key().contains(column))
        };
        let Some(taken) = self.choices.iter().find(is_taken) else { return };
        let taken: Vec<usize> = taken.key().to_vec();
        for choice in &mut self.choices {
            if choice.key().iter().all(|column| !taken.contains(column)) {
                choice.turn = choice.last_turn;
            }
        }
    }

    /// Says whether it found parents that agree with each other as far as they must.
    pub(super) fn pick(
        &mut self,
        blueprint: &Blueprint,
        slots: &mut Vec<Slot>,
        window: &mut Window,
        tries: usize,
        dice: &mut Dice,
    ) -> Result<bool, Stuck> {
        self.choices.iter_mut().for_each(|choice| choice.last_turn = choice.turn);
        let width: usize = slots.len();
        slots.resize(width.max(self.width), Slot::Free);
        // A parent whose turn it is would lose it to a search.
        let may_search: bool = tries <= REALISTIC_TRIES
            && self.choices.iter().all(|choice| choice.turn.is_none())
            && self.choices.iter().any(|choice| choice.columns.len() > choice.key_length);
        let start: Option<(Vec<Slot>, Window)> = may_search.then(|| (slots.clone(), *window));
        let mut accord: Accord = self.pick_once(blueprint, slots, window, tries, dice)?;
        for _ in 0..SEARCHES {
            let Some(start) = start.as_ref().filter(|_| accord == Accord::Valid) else { break };
            let (mut others, mut their_window) = start.clone();
            if self.pick_once(blueprint, &mut others, &mut their_window, tries, dice)?
                == Accord::Whole
            {
                (*slots, *window, accord) = (others, their_window, Accord::Whole);
            }
        }
        slots.truncate(width);
        Ok(accord != Accord::Broken)
    }

    fn pick_once(
        &mut self,
        blueprint: &Blueprint,
        slots: &mut [Slot],
        window: &mut Window,
        tries: usize,
        dice: &mut Dice,
    ) -> Result<Accord, Stuck> {
        let is_realistic: bool = tries <= REALISTIC_TRIES || tries.is_multiple_of(4);
        let allows = |column: usize, value: &Value| {
            blueprint.bounds.get(column).is_none_or(|bounds| bounds.allows(value))
        };
        let mut accord: Accord = Accord::Whole;
        for choice in &mut self.choices {
            if choice.key().iter().any(|&column| slots[column].value().is_some_and(Value::is_null))
                || choice.declared.is_none() && tries > GUESSING_TRIES
            {
                continue;
            }
            let carrying: Option<usize> = is_realistic
                .then(|| choice.find(slots, choice.columns.len(), true, dice))
                .flatten();
            let found =
                carrying.or_else(|| choice.find(slots, choice.key_length, is_realistic, dice));
            let fits = |&row: &usize| {
                choice.key().iter().zip(choice.pool.row(row)).all(|(&at, value)| allows(at, value))
            };
            let Some(row) = found.filter(fits) else {
                if choice.is_needed && choice.pool.births.is_empty() {
                    return Err(Stuck::Full(format!(
                        "each of its rows needs one of `{}`, which has none",
                        choice.parent_name
                    )));
                } else if choice.is_needed {
                    return Ok(Accord::Broken);
                } else if let Some(reference) = choice.declared {
                    go_without(&blueprint.optional[reference], slots);
                }
                continue;
            };
            if carrying.is_none() {
                accord = Accord::Valid;
            }
            let taken: &[usize] = if carrying.is_some() { &choice.columns } else { choice.key() };
            for (at, (&column, value)) in taken.iter().zip(choice.pool.row(row)).enumerate() {
                if slots[column] == Slot::Free && !value.is_null() && allows(column, value) {
                    slots[column] = if at < choice.key_length || blueprint.refers(column) {
                        Slot::Parent(value.clone())
                    } else {
                        Slot::Set(value.clone())
                    };
                }
            }
            window.after = window.after.max(choice.pool.births[row]);
        }
        Ok(accord)
    }
}

/// Makes a foreign key NULL, by these columns of it.
fn go_without(optional: &[usize], slots: &mut [Slot]) {
    let free: Vec<usize> =
        optional.iter().copied().filter(|&column| slots[column] == Slot::Free).collect();
    // With none of them free, one that another key has filled must give way.
    let given_way = optional
        .last()
        .filter(|&&column| free.is_empty() && matches!(slots[column], Slot::Parent(_)));
    free.iter().chain(given_way).for_each(|&column| slots[column] = Slot::Set(Value::Null));
}
