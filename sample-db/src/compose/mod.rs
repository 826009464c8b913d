//! Makes rows that keep to all that we can read of a table.

mod blueprint;
mod choice;
mod descent;
pub(crate) mod door;
mod draft;
mod inner;
mod keys;
mod model;
mod notation;
mod parents;
mod spread;

use std::sync::Arc;

pub(crate) use blueprint::Blueprint;
pub(crate) use choice::Pool;
pub(crate) use descent::Descent;
pub(crate) use keys::Taken;
pub(crate) use model::Model;
pub(crate) use parents::Picker;
use sample_core::Sampler;

use self::draft::Draft;
use crate::check::Tweak;
use crate::dice::Dice;
use crate::error::Error;
use crate::value::Value;

/// All the randomness of one call.
pub(crate) struct Maker {
    sampler: Sampler,
    pub(crate) dice: Dice,
    /// The sampler's present, in microseconds since 1970.
    now: i64,
}

/// What is settled about a column before its row is drawn.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Slot {
    Free,
    Set(Value),
    /// A parent's key, which a nullable column may go without.
    Parent(Value),
    /// NULL, unless a check asks for a parent to be made.
    Orphan,
}

impl Slot {
    pub(crate) fn value(&self) -> Option<&Value> {
        match self {
            Self::Set(Value::Default) | Self::Free | Self::Orphan => None,
            Self::Set(value) | Self::Parent(value) => Some(value),
        }
    }
}

/// When a row may have come to be: after its parents, and before a child whose time is settled.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Window {
    pub(crate) after: Option<i64>,
    pub(crate) before: Option<i64>,
}

/// Why no row could be made.
pub(crate) enum Stuck {
    /// A check asks for a parent in this column.
    Orphan(usize),
    /// No more rows fit, for this reason.
    Full(String),
    Failed(Error),
}

impl From<Error> for Stuck {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// The making of one table's rows.
pub(crate) struct Job {
    pub(crate) blueprint: Arc<Blueprint>,
    pub(crate) slots: Vec<Slot>,
    pub(crate) window: Window,
    pub(crate) picker: Picker,
    pub(crate) taken: Taken,
    /// The last number given to an integer key that the database does not number.
    pub(crate) counter: Option<i64>,
    pub(crate) pressure: Pressure,
    /// For each refusal that took many tries, the tweaks that overcame it.
    pub(crate) lessons: Vec<(String, Tweaks)>,
    /// The last row breaks a check as we read it, and was only made for the database to judge.
    pub(crate) is_doubtful: bool,
    /// How many more refusals are put up with. Each stored row earns some, so that a table which is
    /// nearly full is not tried at length for every last row.
    pub(crate) patience: usize,
    /// How many rows in succession were refused at their first try.
    pub(crate) misfits: usize,
}

pub(crate) type Tweaks = Vec<(usize, Tweak)>;

/// What earlier tries at the same row have shown.
#[derive(Clone, Default)]
pub(crate) struct Pressure {
    pub(crate) tries: usize,
    /// The keys that they collided on.
    pub(crate) crowded: Vec<usize>,
    /// How to vary the row, for each refusal so far.
    pub(crate) tweaks: Vec<(String, Tweaks)>,
}

/// The most rows drawn in search of a free key, and of one that keeps the checks.
const DRAWS: usize = 2000;
const BROKEN_DRAWS: usize = 40;

/// After this many misfits, the tweaks that overcame refusals are applied from the first try on.
const HABIT: usize = 16;

const PATIENCE: usize = 3000;
const PATIENCE_PER_ROW: usize = 25;

impl Job {
    pub(crate) fn new(blueprint: &Arc<Blueprint>) -> Self {
        Self {
            blueprint: blueprint.clone(),
            slots: blueprint.slots.clone(),
            window: Window::default(),
            picker: Picker::default(),
            taken: Taken::default(),
            counter: None,
            pressure: Pressure::default(),
            lessons: Vec::new(),
            is_doubtful: false,
            patience: PATIENCE,
            misfits: 0,
        }
    }

    pub(crate) fn note_stored(&mut self, rows: usize) {
        self.patience = PATIENCE.min(self.patience + rows * PATIENCE_PER_ROW);
    }

    /// The database has taken a row at its first try.
    pub(crate) fn note_fit(&mut self) {
        if self.misfits < HABIT || self.lessons.is_empty() {
            self.misfits = 0;
        }
    }

    /// The first try at a row of a batch.
    pub(crate) fn compose_first(&mut self, maker: &mut Maker) -> Result<Vec<Value>, Stuck> {
        if self.misfits >= HABIT && !self.lessons.is_empty() {
            self.pressure =
                Pressure { tries: 1, crowded: Vec::new(), tweaks: self.lessons.clone() };
            let outcome = self.compose(maker);
            self.pressure = Pressure::default();
            // A tweak may have left no room where there is some.
            if !matches!(outcome, Err(Stuck::Full(_))) {
                return outcome;
            }
            self.misfits = 0;
        }
        self.compose(maker)
    }

    /// A row whose keys are free. The caller takes them, if it keeps the row.
    pub(crate) fn compose(&mut self, maker: &mut Maker) -> Result<Vec<Value>, Stuck> {
        let blueprint: &Blueprint = &self.blueprint;
        let mut pressure: Pressure = self.pressure.clone();
        let (mut draws, mut broken, mut obstacle): (usize, usize, Option<usize>) = (0, 0, None);
        let most_draws: usize = if pressure.tweaks.is_empty() { DRAWS } else { BROKEN_DRAWS };
        // Picking parents is cheap, and the last free pair of many takes a lot of picks.
        for _ in 0..DRAWS + 10 * self.taken.rows() {
            let (mut slots, mut window) = (self.slots.clone(), self.window);
            pressure.tries += 1;
            if !self.picker.pick(
                blueprint,
                &mut slots,
                &mut window,
                pressure.tries,
                &mut maker.dice,
            )? {
                continue;
            }
            if let Some(key) = self.taken.settled_collision(blueprint, &slots) {
                self.picker.pass_over(&blueprint.keys[key].columns);
                obstacle = Some(key);
                continue;
            }
            if let (Some(column), Some(last)) = (blueprint.counted, &mut self.counter)
                && slots[column] == Slot::Free
                && blueprint.bounds[column].allows(&Value::Int(last.saturating_add(1)))
            {
                *last = last.saturating_add(1);
                slots[column] = Slot::Set(Value::Int(*last));
            }
            blueprint.rules.apply(&blueprint.table, &mut slots, &mut maker.sampler)?;
            let draft: Draft<'_> = Draft {
                blueprint,
                slots: &slots,
                window,
                pressure: &pressure,
                rows: self.taken.rows(),
            };
            let (row, is_sound): (Vec<Value>, bool) = draft.finish(maker)?;
            broken += usize::from(!is_sound);
            if !is_sound && broken < BROKEN_DRAWS {
                continue;
            }
            self.is_doubtful = !is_sound;
            let Some(key) = self.taken.collision(blueprint, &row) else { return Ok(row) };
            obstacle = Some(key);
            if !pressure.crowded.contains(&key) {
                pressure.crowded.push(key);
            }
            draws += 1;
            if draws == most_draws {
                break;
            }
        }
        Err(Stuck::Full(match obstacle {
            Some(key) => {
                format!("the key `{}` has no free value left", blueprint.table.keys[key].name)
            }
            None => "no parents agree in the columns that its foreign keys share".to_owned(),
        }))
    }
}
