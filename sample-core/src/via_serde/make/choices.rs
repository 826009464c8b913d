//! Chooses whether an `Option` has a value, and which variant an enum is.

use sample_infer::plan::Chance;

use super::{Gap, Made, Maker, Task, pass_over};
use crate::random::scale;
use crate::via_serde::data::Data;
use crate::via_serde::schema::{Absence, Body, Enum, Form, NodeId, Variant};
use crate::walk::collection::is_present;
use crate::walk::recursion::stating_variant;
use crate::walk::{Cursor, Options, Sampler};

impl Maker<'_> {
    pub(super) fn optional(
        &mut self,
        sampler: &mut Sampler,
        mut task: Task<'_>,
        inner: NodeId,
    ) -> Made {
        let absence: Absence = self.schema.nodes[task.node].absence;
        let mut is_some: bool = is_present(sampler, None);
        if !is_some && absence == Absence::Avoided {
            let wished: Option<bool> = sampler.request().and_then(|request| request.wish.present);
            is_some = sampler.options == Options::Mixed && wished.is_none();
        }
        if let Some(cost) = self.cost(task.node, inner, 3) {
            is_some &= task.budget >= cost;
            task.budget /= cost;
            let is_aside: bool =
                matches!(sampler.cursor.at.meaning.chance, Chance::Aside | Chance::Rare);
            if is_aside
                && matches!(self.schema.bare(inner), Form::Record(it) if it.name == sampler.cursor.at.plan.name)
            {
                // A fork has a parent, but that has none of its own.
                is_some &= sampler.options != Options::Mixed
                    || scale(sampler.cursor.at.choice_bits(), 100) < 20;
                task.budget = 0;
            }
        }
        if !is_some && task.given.is_none() {
            return Ok(absence.data());
        }
        let line: u16 = sampler.cursor.in_force.line;
        self.value(sampler, task.of(inner)).or_else(|gap| {
            sampler.cursor.in_force.line = line;
            pass_over(sampler, gap, "`None`").map(|()| absence.data())
        })
    }

    pub(super) fn variant(&mut self, sampler: &mut Sampler, task: Task<'_>, choice: &Enum) -> Made {
        if let Some(given) = task.given {
            return match self.schema.variant_in(choice, given) {
                Some(index) => self.content(sampler, task, &choice.variants[index]),
                None => Ok(given.clone()),
            };
        }
        if let Some(fact) = choice.fact {
            return Ok(Data::word(
                choice.variants[stating_variant(sampler, fact, choice.words)].name,
            ));
        }
        let bits: u64 = sampler.stream().bits();
        let height: usize = self.schema.nodes[task.node].recursion.height;
        let is_affordable = |variant: &&Variant| -> bool {
            variant.content().is_none_or(|content| {
                self.cost(task.node, content, 2).is_none_or(|cost| cost <= task.budget)
                    || self.schema.nodes[content].recursion.height < height
            })
        };
        let affordable = || choice.variants.iter().filter(is_affordable);
        let count: usize = affordable().count();
        let first: usize =
            next_to_explain(sampler, choice).unwrap_or(scale(bits, count as u64) as usize);
        let Some(chosen) = affordable().cycle().nth(first) else {
            return Err(self.gap(task, "no variant ends"));
        };
        if let Body::Unit = chosen.body {
            return Ok(Data::word(chosen.name));
        }
        let turns: Vec<&Variant> = affordable().cycle().skip(first).take(count).collect();
        let start: Cursor = sampler.cursor;
        let mut failure: Option<Box<Gap>> = None;
        for variant in turns {
            match self.content(sampler, task, variant) {
                Err(gap) if !gap.is_given => failure = failure.or(Some(gap)),
                made => return made,
            }
            sampler.cursor = start;
        }
        Err(failure.unwrap_or_else(|| self.gap(task, "no variant ends")))
    }

    fn content(&mut self, sampler: &mut Sampler, mut task: Task<'_>, variant: &Variant) -> Made {
        let Some(content) = variant.content() else { return Ok(Data::word(variant.name)) };
        task.budget /= self.cost(task.node, content, 2).unwrap_or(1);
        let given = |key: &str| task.given.and_then(|given| given.get(key));
        let made: Made = match variant.body {
            Body::External(_) => self.place(sampler, task.part(0, content, given(variant.name))),
            Body::Adjacent { key, .. } => self.place(sampler, task.part(1, content, given(key))),
            _ => self.value(sampler, task.of(content)),
        };
        made.map(|content| variant.around(content))
    }
}

/// Under `explain`, notes the enum, and gives the variant whose fields are to be shown next.
#[inline]
fn next_to_explain(sampler: &mut Sampler, choice: &Enum) -> Option<usize> {
    let at: usize = sampler.cursor.in_force.line.into();
    let line = sampler.steering.as_deref_mut()?.explained.as_mut()?.0.get_mut(at)?;
    let count: usize = choice.variants.len();
    if line.notes.0.is_empty() {
        let of: &str = if choice.name.is_empty() { "" } else { " of " };
        line.notes.add(&format!("one of {count} variants{of}{}", choice.name), None);
    }
    if line.recursive || choice.variants.iter().all(|variant| variant.content().is_none()) {
        return None;
    }
    line.variants = line.variants.max(count);
    line.visits += 1;
    Some((line.visits - 1) % count)
}
