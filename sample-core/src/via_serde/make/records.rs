//! Makes a struct: first the fields that were given, then the rest in the order of their links.

use super::{Gap, Made, Maker, Task, pass_over, show};
use crate::via_serde::data::{Data, Entry};
use crate::via_serde::refusal::missing_field;
use crate::via_serde::schema::{Field, Form, Record, Schema, Style};
use crate::walk::{self, Cursor, Sampler, enter};

impl Maker<'_> {
    pub(super) fn record(
        &mut self,
        sampler: &mut Sampler,
        task: Task<'_>,
        record: &Record,
    ) -> Made {
        let mut values: Vec<Data> = Vec::new();
        values.resize_with(record.fields.len(), || Data::Hole);
        if !values.is_empty() {
            let mut entered: walk::Record = enter(sampler, record.typed);
            if task.given.is_some() || self.supplies.is_some() {
                self.given_fields(sampler, task, record, &mut entered, &mut values)?;
            }
            let schema: &Schema = self.schema;
            for &index in &record.order {
                if !matches!(values[index], Data::Hole) {
                    continue;
                }
                values[index] = entered.field_with(
                    sampler,
                    index as u16,
                    |sampler| self.field(sampler, task, record, index, None),
                    |made, observer| {
                        made.iter().for_each(|data| {
                            show(schema, record.fields[index].node, data, observer)
                        })
                    },
                )?;
            }
        }
        let mut data: Data = record.around(values);
        if let (Some(given), Data::Map(entries)) = (task.given, &mut data) {
            self.other_entries(task, record, given, entries)?;
        }
        Ok(data)
    }

    /// The rest of the record follows these, as it follows what a builder sets.
    fn given_fields(
        &mut self,
        sampler: &mut Sampler,
        task: Task<'_>,
        record: &Record,
        entered: &mut walk::Record,
        values: &mut [Data],
    ) -> Result<(), Box<Gap>> {
        for &index in &record.by_influence {
            let field: &Field = &record.fields[index];
            let given: Option<&Data> = task.given.and_then(|given| record.value_in(given, index));
            let supply = self
                .supplies
                .as_ref()
                .and_then(|it| it.for_path(&self.trail, (record.name, field.name)));
            if given.is_none() && supply.is_none() {
                continue;
            }
            entered.go_to(sampler, index as u16);
            let place: Cursor = sampler.cursor;
            let supplied: Option<Data> =
                supply.filter(|_| given.is_none()).map(|supply| supply.make(sampler));
            values[index] =
                self.field(sampler, task, record, index, given.or(supplied.as_ref()))?;
            entered.follow(sampler, place, &|observer| {
                show(self.schema, field.node, &values[index], observer)
            });
        }
        Ok(())
    }

    /// Keys that were given and are no known field.
    fn other_entries(
        &self,
        task: Task<'_>,
        record: &Record,
        given: &Data,
        entries: &mut Vec<Entry>,
    ) -> Result<(), Box<Gap>> {
        for (key, value) in given.entries().iter().filter(|(key, _)| !record.knows(key)) {
            if record.style != Style::Open {
                let names: Vec<String> =
                    record.fields.iter().map(|it| format!("`{}`", it.name)).collect();
                let key: &str = key.as_text().unwrap_or_default();
                return Err(
                    self.gap(task, &format!("it has no field `{key}`, only {}", names.join(", ")))
                );
            }
            entries.push((key.clone(), value.clone()));
        }
        Ok(())
    }

    #[inline]
    fn field(
        &mut self,
        sampler: &mut Sampler,
        outer: Task<'_>,
        record: &Record,
        index: usize,
        given: Option<&Data>,
    ) -> Made {
        let field: &Field = &record.fields[index];
        let line: u16 = sampler.cursor.in_force.line;
        if self.supplies.is_some() {
            self.trail.push((record.name, field.name));
        }
        let made: Made =
            self.place(sampler, outer.part(record.tags.len() + index, field.node, given));
        self.trail.pop();
        made.or_else(|gap| {
            sampler.cursor.in_force.line = line;
            self.without(sampler, outer, field, gap)
        })
    }

    /// A field with no value is left out, in case it has a default, until the type says that it misses it.
    #[cold]
    fn without(
        &self,
        sampler: &mut Sampler,
        outer: Task<'_>,
        field: &Field,
        mut gap: Box<Gap>,
    ) -> Made {
        let is_missed: bool = self.retries.at(outer.address).is_some_and(|retry| {
            missing_field(&retry.message).is_some_and(|name| field.is_called(name))
        });
        let is_optional: bool = matches!(self.schema.form(field.node), Form::Optional(_));
        if gap.is_given || !is_optional && (field.is_required || is_missed) {
            gap.path.push(field.name);
            return Err(gap);
        }
        pass_over(sampler, gap, if is_optional { "`None`" } else { "left out" })?;
        Ok(if is_optional { self.schema.nodes[field.node].absence.data() } else { Data::Absent })
    }
}
