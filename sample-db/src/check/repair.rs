//! Narrows the bounds of a row's columns, so that the row keeps a condition when it is drawn again.

use super::{Bounds, Expr, Hints, Op, Tweak};
use crate::dice::Dice;
use crate::schema::Column;
use crate::value::Value;

/// How far a column may be changed.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Freedom {
    None,
    /// It holds a parent's key, or NULL.
    Presence,
    Whole,
}

pub(crate) struct Repair<'a> {
    pub(crate) columns: &'a [Column],
    pub(crate) row: &'a [Value],
    pub(crate) freedom: &'a [Freedom],
    pub(crate) hints: &'a Hints,
    pub(crate) bounds: &'a mut [Bounds],
    pub(crate) dice: &'a mut Dice,
}

/// How many variations of a row are tried on a condition that cannot be solved for a column.
const VARIATIONS: usize = 60;

impl Repair<'_> {
    /// Says whether it found a way. If it did not, the bounds are as they were.
    pub(crate) fn make(&mut self, condition: &Expr, truth: bool) -> bool {
        if condition.truth(self.row) == Some(truth) {
            return true;
        }
        self.tentatively(|repair| repair.by_form(condition, truth))
            || self.tentatively(|repair| repair.by_trial(condition, truth))
    }

    pub(super) fn tentatively(&mut self, attempt: impl FnOnce(&mut Self) -> bool) -> bool {
        let before: Vec<Bounds> = self.bounds.to_vec();
        attempt(self) || {
            self.bounds.clone_from_slice(&before);
            false
        }
    }

    /// NULL passes a check, so a term that is NULL or unknown may stay so where no way is found.
    fn make_or_leave(&mut self, term: &Expr, truth: bool) -> bool {
        self.make(term, truth) || term.truth(self.row).is_none()
    }

    fn by_form(&mut self, condition: &Expr, truth: bool) -> bool {
        let Expr::Apply(op, operands) = condition else {
            return self
                .narrow(condition, |bounds, kind| bounds.one_of(&[Value::Bool(truth)], kind));
        };
        match (op, &operands[..]) {
            (Op::Not, [inner]) => self.make(inner, !truth),
            (Op::IsTrue, [inner]) => self.make(inner, truth),
            (Op::And | Op::Or, _) if matches!(op, Op::And) == truth => {
                operands.iter().all(|term| self.make_or_leave(term, truth))
            }
            (Op::And | Op::Or, _) => {
                self.dice.rotation(operands.len()).any(|at| self.make(&operands[at], truth))
            }
            (Op::IsNull, &[Expr::Column(column)]) => {
                self.freedom[column] != Freedom::None && self.bounds[column].need(!truth)
            }
            (Op::In(values), [inner]) if truth => {
                self.narrow(inner, |bounds, kind| bounds.one_of(values, kind))
            }
            (Op::In(values), [inner]) => {
                self.narrow(inner, |bounds, kind| bounds.none_of(values, kind))
            }
            (Op::Matches(pattern), [inner]) => {
                let wanted = if truth { Some(pattern) } else { pattern.opposite.as_ref() };
                self.respell(condition, truth)
                    || wanted.filter(|wanted| wanted.recipe.is_some()).is_some_and(|wanted| {
                        self.narrow(inner, |bounds, _| {
                            bounds.pattern.replace(wanted.clone()).is_none() && bounds.settle()
                        })
                    })
            }
            (Op::Compare(comparison), [left, right]) => {
                self.compare(comparison.wanting(truth), left, right)
            }
            (Op::Case, _) => {
                let branches: Vec<&[Expr]> = operands.chunks(2).collect();
                // The branch that the row is in comes first, so that its kind stays as it was drawn.
                let own: Option<usize> = branches.iter().position(|branch| {
                    branch.len() == 1 || branch[0].truth(self.row) == Some(true)
                });
                own.into_iter().chain(self.dice.rotation(branches.len())).any(|at| {
                    self.tentatively(|repair| {
                        let (result, reached) = (
                            &branches[at][branches[at].len() - 1],
                            &branches[at][..branches[at].len() - 1],
                        );
                        branches[..at].iter().all(|passed| repair.make_or_leave(&passed[0], false))
                            && reached.iter().all(|condition| repair.make(condition, true))
                            && repair.make_or_leave(result, truth)
                    })
                })
            }
            _ => false,
        }
    }

    /// Tries the changes that leave a text as real as it was.
    fn respell(&mut self, condition: &Expr, truth: bool) -> bool {
        let mut row: Vec<Value> = self.row.to_vec();
        for column in self.changeable(condition) {
            for tweak in &Tweak::GENTLE {
                let Some(value) = self.tweaked(tweak, column) else { continue };
                row[column] = value;
                if condition.truth(&row) == Some(truth) {
                    return self.pin(column, &row[column]);
                }
            }
            row[column] = self.row[column].clone();
        }
        false
    }

    /// Varies the columns at random until the condition holds. That also solves every way of
    /// writing "exactly one of these".
    fn by_trial(&mut self, condition: &Expr, truth: bool) -> bool {
        let columns: Vec<usize> = self.changeable(condition);
        if columns.is_empty() || !condition.is_read() || condition.is_made_of_conditions() {
            return false;
        }
        if self.respell(condition, truth) {
            return true;
        }
        let mut row: Vec<Value> = self.row.to_vec();
        for variation in 0..VARIATIONS {
            let share: usize = 1 + self.dice.below(columns.len().max(2));
            for &column in &columns {
                row[column] = match (variation % 2, self.dice.one_in(share)) {
                    // `Default` stands for a value that is still to be drawn.
                    (0, true)
                        if self.row[column].is_null()
                            && self.bounds[column].present != Some(false) =>
                    {
                        Value::Default
                    }
                    (0, false) if self.bounds[column].present != Some(true) => Value::Null,
                    (1, true) => self.varied(column).unwrap_or_else(|| self.row[column].clone()),
                    _ => self.row[column].clone(),
                };
            }
            if condition.truth(&row) == Some(truth) {
                return columns.iter().all(|&column| self.pin(column, &row[column]));
            }
        }
        false
    }

    fn changeable(&self, condition: &Expr) -> Vec<usize> {
        condition
            .columns()
            .into_iter()
            .filter(|&column| self.freedom[column] != Freedom::None)
            .collect()
    }

    fn varied(&mut self, column: usize) -> Option<Value> {
        let tweak: Tweak =
            Tweak::random(&self.columns[column], &self.bounds[column], self.hints, self.dice)?;
        self.tweaked(&tweak, column)
    }

    fn tweaked(&mut self, tweak: &Tweak, column: usize) -> Option<Value> {
        let value = tweak.apply(
            &self.row[column],
            &self.columns[column].ty.kind,
            &self.bounds[column],
            self.dice,
        );
        value.filter(|_| self.freedom[column] == Freedom::Whole)
    }

    /// Has the column hold this value when the row is drawn again.
    pub(super) fn pin(&mut self, column: usize, value: &Value) -> bool {
        let (bounds, freedom) = (&mut self.bounds[column], self.freedom[column]);
        if freedom == Freedom::Whole && !matches!(value, Value::Null | Value::Default) {
            bounds.choices = Some([value.clone()].into());
        }
        freedom == Freedom::None || bounds.need(!value.is_null())
    }
}

impl Expr {
    /// Its parts have had their own trials.
    fn is_made_of_conditions(&self) -> bool {
        matches!(self, Self::Apply(Op::And | Op::Or | Op::Not | Op::IsTrue | Op::IsNull, _))
            && !matches!(self, Self::Apply(Op::IsNull, inner) if inner[0].as_column().is_none())
    }
}
