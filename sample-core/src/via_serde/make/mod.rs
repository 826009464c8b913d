//! Makes the data for a schema, by the steps that derived code and the impls of `Sample` take.

mod choices;
mod collections;
mod records;
mod retries;
mod show;

use retries::Retries;
use show::show;

use super::data::Data;
use super::error::SerdeError;
use super::refusal::{Refusal, catching};
use super::schema::{Form, NodeId, Schema};
use super::supplies::Supplies;
use crate::links::Value;
use crate::random::derive;
use crate::walk::{Cursor, Observer, Options, Sampler, enter, waiting_solver};

/// Roughly the most values at any one level of a recursion.
const BUDGET: usize = 100;

/// How many values may be made in vain before the whole is made smaller.
const MOST_WASTED: usize = 10_000;

/// Why there is no value for a place. An `Option`, a collection or an enum around it can do without.
pub(super) struct Gap {
    /// The names of the fields that lead there, innermost first.
    pub(super) path: Vec<&'static str>,
    pub(super) type_name: &'static str,
    pub(super) message: String,
    /// It is the user's own value that is wrong, so nothing may pass over it.
    pub(super) is_given: bool,
}

type Made = Result<Data, Box<Gap>>;

/// What is handed down from a value to those inside it.
#[derive(Clone, Copy)]
struct Task<'a> {
    node: NodeId,
    /// What the user gave for it, whole or in part.
    given: Option<&'a Data>,
    /// A hash of the positions that lead to it in the data.
    address: u64,
    budget: usize,
}

impl<'a> Task<'a> {
    /// For a value that stands in the same place.
    fn of(self, node: NodeId) -> Self {
        Self { node, ..self }
    }

    #[inline]
    fn part(self, position: usize, node: NodeId, given: Option<&'a Data>) -> Self {
        Self { node, given, address: address_of(self.address, position), budget: self.budget }
    }
}

#[inline]
fn address_of(outer: u64, position: usize) -> u64 {
    derive(outer, position as u64)
}

struct Maker<'a> {
    schema: &'a Schema,
    supplies: Option<Supplies>,
    /// The records and fields that lead here. It is kept only for the supplies.
    trail: Vec<(&'static str, &'static str)>,
    retries: Retries,
}

/// Makes data until `read` takes it. Each time, only the part that was refused is made differently.
pub(super) fn make(
    schema: &Schema,
    sampler: &mut Sampler,
    given: Option<&Data>,
    type_name: &'static str,
    read: &mut dyn FnMut(&mut Data) -> Result<(), Refusal>,
) -> Result<(), SerdeError> {
    sampler.cursor.leave_top();
    let start: Cursor = sampler.cursor;
    let mut maker: Maker<'_> = Maker {
        schema,
        supplies: Supplies::of(sampler),
        trail: Vec::new(),
        retries: Retries::default(),
    };
    loop {
        let task: Task<'_> = Task { node: schema.root, given, address: 0, budget: BUDGET };
        let mut data: Data =
            maker.whole(sampler, task).map_err(|gap| SerdeError::new(type_name, *gap))?;
        sampler.cursor = start;
        // The finished value cannot be looked into, so a derived record around it is told of the data.
        let value: Option<Value> = waiting_solver(sampler).is_some().then(|| {
            Observer::read(sampler, start.at.meaning, &|observer| {
                show(schema, schema.root, &data, observer)
            })
        });
        let Err(refusal) = catching(|| read(&mut data)) else {
            if let Some((value, solver)) = value.zip(waiting_solver(sampler)) {
                solver.tell(&start.at, value);
            }
            return Ok(());
        };
        maker.retries.note(*refusal.0, data.size());
    }
}

impl Maker<'_> {
    fn gap(&self, task: Task<'_>, message: &str) -> Box<Gap> {
        let inner: NodeId = if let Form::Optional(inner) = self.schema.form(task.node) {
            *inner
        } else {
            task.node
        };
        let type_name: &'static str = self.schema.nodes[inner].type_name;
        Box::new(Gap {
            path: Vec::new(),
            type_name,
            message: message.to_owned(),
            is_given: task.given.is_some(),
        })
    }

    /// Each refusal costs all the data again, so a large value that is often refused is made smaller.
    #[inline]
    fn whole(&mut self, sampler: &mut Sampler, mut task: Task<'_>) -> Made {
        let settings: (Options, bool) = (sampler.options, sampler.minimal);
        if self.retries.wasted > MOST_WASTED {
            (task.budget, sampler.minimal) = (0, true);
        }
        if self.retries.wasted > 2 * MOST_WASTED && sampler.options == Options::Mixed {
            sampler.options = Options::Never;
        }
        let made: Made = self.place(sampler, task);
        (sampler.options, sampler.minimal) = settings;
        made
    }

    /// A value with an address of its own, which the type may have refused before.
    #[inline]
    fn place(&mut self, sampler: &mut Sampler, task: Task<'_>) -> Made {
        if self.retries.is_empty() { self.value(sampler, task) } else { self.again(sampler, task) }
    }

    #[cold]
    fn again(&mut self, sampler: &mut Sampler, task: Task<'_>) -> Made {
        let Some(retry) = self.retries.at(task.address) else { return self.value(sampler, task) };
        if retry.is_hopeless {
            let mut gap: Box<Gap> = self.gap(task, &retry.message);
            gap.is_given |= self.is_supplied(task.node);
            return Err(gap);
        }
        let attempt: u64 = retry.attempts;
        sampler.cursor.at.go_to_attempt(attempt);
        if attempt >= 16 {
            // What follows from the path and the serial, as an id does, has stayed the same so far.
            sampler.cursor.at.path = derive(sampler.cursor.at.path, attempt);
        }
        // A link is a guess, and gives way to the type's own check.
        sampler.cursor.in_force.requested &= attempt < 4;
        let settings: (Options, bool) = (sampler.options, sampler.minimal);
        if attempt >= 8 {
            // A check of a whole record is often about which of its fields are there.
            let turns = [
                settings,
                (Options::Never, true),
                (Options::Mixed, false),
                (Options::Always, false),
            ];
            (sampler.options, sampler.minimal) = turns[attempt as usize % turns.len()];
        }
        let made: Made = self.value(sampler, task);
        (sampler.options, sampler.minimal) = settings;
        made
    }

    fn is_supplied(&self, node: NodeId) -> bool {
        let is_inside =
            || matches!(self.schema.form(node), Form::Optional(inner) if self.is_supplied(*inner));
        self.supplies.as_ref().is_some_and(|it| {
            it.for_type(self.schema.nodes[node].type_name).is_some() || is_inside()
        })
    }

    #[inline]
    fn value(&mut self, sampler: &mut Sampler, task: Task<'_>) -> Made {
        match (self.schema.form(task.node), task.given, &self.supplies) {
            (Form::Scalar(scalar), None, None) => Ok(scalar.write(sampler)),
            (_, None, Some(supplies)) => {
                let supplied: Option<Data> = supplies
                    .for_type(self.schema.nodes[task.node].type_name)
                    .map(|it| it.make(sampler));
                self.by_form(sampler, Task { given: supplied.as_ref(), ..task })
            }
            _ => self.by_form(sampler, task),
        }
    }

    fn by_form(&mut self, sampler: &mut Sampler, task: Task<'_>) -> Made {
        let schema: &Schema = self.schema;
        match (schema.form(task.node), task.given) {
            (_, None) if schema.nodes[task.node].recursion.height == usize::MAX => {
                Err(self.gap(task, "each value would have to hold another, without end"))
            }
            (Form::Unlearned(message), None) => Err(self.gap(task, message)),
            (Form::Scalar(scalar), None) => Ok(scalar.write(sampler)),
            (_, Some(Data::Null)) => Ok(Data::Null),
            (Form::Optional(inner), _) => self.optional(sampler, task, *inner),
            (Form::Same(inner), _) => self.inside(sampler, task, *inner),
            (Form::Newtype(typed, inner), _) => {
                enter(sampler, *typed);
                self.inside(sampler, task, *inner)
            }
            (Form::Enum(choice), _) => self.variant(sampler, task, choice),
            (Form::Record(record), None | Some(Data::Map(_))) => self.record(sampler, task, record),
            (Form::List(list), None) => self.list(sampler, task, list),
            (Form::List(list), Some(Data::List(items))) => {
                self.given_items(sampler, task, list.item, items)
            }
            (Form::Map { key, value }, None) => self.map(sampler, task, *key, *value),
            (Form::Map { value, .. }, Some(Data::Map(entries))) => {
                self.given_entries(sampler, task, *value, entries)
            }
            (Form::Tuple(parts), None) => self.tuple(sampler, task, parts),
            (_, Some(given)) => Ok(given.clone()),
        }
    }

    /// The value of a newtype, which answers for it under its own name.
    fn inside(&mut self, sampler: &mut Sampler, task: Task<'_>, inner: NodeId) -> Made {
        self.value(sampler, task.of(inner)).map_err(|mut gap| {
            let type_name: &'static str = self.schema.nodes[task.node].type_name;
            if gap.path.is_empty() && !type_name.is_empty() {
                gap.type_name = type_name;
            }
            gap
        })
    }

    /// What it costs to go from a node to one that it holds, if that can lead back to it.
    fn cost(&self, outer: NodeId, inner: NodeId, least: usize) -> Option<usize> {
        let (outer, inner) =
            (self.schema.nodes[outer].recursion, self.schema.nodes[inner].recursion);
        (outer.cycle == inner.cycle).then(|| inner.ways_back.max(least))
    }
}

/// Does without a value, and tells `explain` why.
fn pass_over(sampler: &mut Sampler, gap: Box<Gap>, outcome: &str) -> Result<(), Box<Gap>> {
    if gap.is_given {
        return Err(gap);
    }
    if sampler.is_explaining() {
        let path: String = gap.path.iter().rev().copied().collect::<Vec<&str>>().join(".");
        let what: String = if path.is_empty() { "it".to_owned() } else { format!("`{path}`") };
        let message: String = gap.message.replace('\n', " ");
        let note: String =
            format!("{outcome}, since no value was found that {what} takes ({message})");
        let start: String = format!("{outcome}, since");
        if let Some(notes) = sampler
            .context()
            .notes
            .filter(|notes| !notes.0.iter().any(|it| it.about.starts_with(&start)))
        {
            notes.add(&note, None);
        }
    }
    Ok(())
}
