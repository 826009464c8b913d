//! Makes the fields of a record from its plan, whether the derive wrote that or it came at run time.

#![allow(missing_docs, reason = "public only for derived code")]

use sample_infer::plan::{End, Field, Money, Plan, Role};

use super::{Cursor, Observer, Sample, Sampler, linking, recursion};
use crate::kinds::{Context, Position};
use crate::links::{Typed, Value};
use crate::world::{Subject, World};

/// A record that is being made. After each field the sampler comes back inside it, so the order of
/// the fields does not matter.
pub struct Record {
    pub(super) plan: &'static Plan,
    pub(super) inside: Cursor,
    /// It has a solver, which is the top one in force inside it.
    pub(super) linked: bool,
    /// Nothing bears on a field here but its own plan.
    plain: bool,
}

/// Starts the record that belongs at the sampler's position.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn enter(sampler: &mut Sampler, typed: Typed) -> Record {
    // The enum around a variant is the node.
    if sampler.shrinking().is_some() && !typed.plan.name.contains("::") {
        sampler.visit_node(typed.plan.name);
    }
    let (plan, outer, requested) =
        (typed.plan, sampler.cursor.at.meaning, sampler.cursor.in_force.requested);
    Record::step_inside(sampler, plan);
    let linked: bool = match (sampler.recorder(), plan) {
        (Some(mut recorder), _) => {
            recorder.record(typed, outer);
            false
        }
        (None, Plan { wrapped: Some(_), .. }) => false,
        (None, _) => {
            (requested || !plan.links.0.is_empty()) && linking::start(sampler, typed, requested)
        }
    };
    Record::here(sampler, plan, linked)
}

impl Record {
    /// As `enter`, for a value that is only looked at.
    pub(super) fn enter_unrecorded(sampler: &mut Sampler, plan: &'static Plan) -> Self {
        Self::step_inside(sampler, plan);
        Self::here(sampler, plan, false)
    }

    #[inline(always)]
    fn here(sampler: &Sampler, plan: &'static Plan, linked: bool) -> Self {
        let Position { meaning, spread, .. } = &sampler.cursor.at;
        let is_usual: bool = matches!(
            (plan.wrapped, meaning.end, meaning.money, spread),
            (None, End::Neither, Money::No | Money::Sum, 0)
        );
        Self {
            plan,
            inside: sampler.cursor,
            plain: is_usual && !linked && sampler.is_unsteered(),
            linked,
        }
    }

    #[inline(always)]
    fn step_inside(sampler: &mut Sampler, plan: &'static Plan) {
        sampler.cursor.at.enter(plan);
        match plan.wrapped {
            Some(_) => sampler.cursor.leave_top(),
            None => sampler.cursor.go_below(),
        }
        recursion::nest(sampler);
    }

    /// Moves the sampler to a field. That of a newtype stands in the newtype's own place.
    pub(crate) fn go_to(&self, sampler: &mut Sampler, field: u16) {
        if let Plan { wrapped: None, fields, .. } = self.plan {
            sampler.cursor.at.go_to_field(&self.inside.at, field, &fields.get(field));
            sampler.cursor.at.inherit(&self.inside.at.meaning);
            if let Some(mut recorder) = sampler.recorder() {
                recorder.field();
            }
            if self.linked {
                linking::ask(self, sampler, field);
            }
        }
    }

    /// Makes a field that has no settings.
    #[inline(always)]
    pub fn field<T: Sample>(&self, sampler: &mut Sampler, field: u16) -> T {
        self.field_with(sampler, field, T::__generate, T::__show)
    }

    /// As `field`, for a value that `make` makes at the sampler's position and `show` shows.
    pub fn field_with<T>(
        &self,
        sampler: &mut Sampler,
        field: u16,
        mut make: impl FnMut(&mut Sampler) -> T,
        show: impl Fn(&T, &mut Observer<'_>),
    ) -> T {
        self.go_to(sampler, field);
        let mut tries: u64 = 0;
        loop {
            let value: T = make(sampler);
            sampler.cursor = self.inside;
            if !self.linked
                || linking::offer(self, sampler, field, &mut tries, &|observer| {
                    show(&value, observer)
                })
            {
                return value;
            }
        }
    }

    /// Whether the links would have the field's value made again, and with which attempt.
    pub(crate) fn objection(
        &self,
        sampler: &mut Sampler,
        field: u16,
        tries: u64,
        show: &dyn Fn(&mut Observer<'_>),
    ) -> Option<u64> {
        let value: Value = linking::read(self, sampler, field, show)?;
        linking::solver(self, sampler)?.objection(field, &value, tries)
    }

    /// As `field`, for a type that `write` makes from a context alone.
    ///
    /// In a plain record it copies no cursor, and changes only what the next field sets afresh. An
    /// optimiser then knows the field's plan and keeps little more than its writer, which makes eight
    /// numbers 3 times as fast and a 12-field customer 1.5 times.
    #[inline(always)]
    pub(crate) fn leaf<T: Sample>(
        &self,
        sampler: &mut Sampler,
        field: u16,
        write: impl FnOnce(&mut Context<'_>) -> T,
    ) -> T {
        if !self.plain {
            return Self::steered_leaf(sampler, self.plan, self.linked, field);
        }
        let (at, inside) = (&mut sampler.cursor.at, &self.inside.at);

        // They are so already, but the optimiser cannot know that.
        at.spread = 0;
        at.manner = at.manner.without_edges();
        let planned: Field = self.plan.fields.get(field);
        at.go_to_field(inside, field, &planned);
        let world = World { now: sampler.now, countries: sampler.countries, pins: &[] };
        let value: T = write(&mut Context { at, world, limits: None, wish: None, notes: None });
        if !matches!(planned.role, Role::OWN) {
            at.subject = inside.subject;
        }
        value
    }

    /// The sampler stands inside the record. Taking the cursor from there spares a plain record its
    /// copy, which was a fifth of the time of eight numbers.
    #[cold]
    #[inline(never)]
    fn steered_leaf<T: Sample>(
        sampler: &mut Sampler,
        plan: &'static Plan,
        linked: bool,
        field: u16,
    ) -> T {
        Self { plan, inside: sampler.cursor, linked, plain: false }.field(sampler, field)
    }

    /// Lets the fields that are still to be made follow the value of the one at `place`.
    pub(crate) fn follow(
        &mut self,
        sampler: &mut Sampler,
        place: Cursor,
        show: &dyn Fn(&mut Observer<'_>),
    ) {
        self.follow_fitted(sampler, place, None, show);
    }

    /// As `follow`. If the sampler itself made the value fit, it is true of the subject `found`.
    pub(crate) fn follow_fitted(
        &mut self,
        sampler: &mut Sampler,
        place: Cursor,
        found: Option<Subject>,
        show: &dyn Fn(&mut Observer<'_>),
    ) {
        if let Some(value) = linking::read(self, sampler, place.at.field, show) {
            linking::observe(self, sampler, place.at.field, value);
        }
        self.pin(sampler, place, found, show);
    }

    /// Keeps what the value at `place` says of the subject, and leaves that field.
    pub(super) fn pin(
        &mut self,
        sampler: &mut Sampler,
        place: Cursor,
        found: Option<Subject>,
        show: &dyn Fn(&mut Observer<'_>),
    ) {
        sampler.cursor = place;
        sampler.cursor.in_force.requested = false;
        Observer::pin(sampler, found, show);
        self.come_back(sampler);
    }

    /// Comes back inside the record, after code of the user's that may have moved the sampler.
    pub fn resume(&self, sampler: &mut Sampler) {
        sampler.cursor = self.inside;
    }

    /// Leaves a field, and keeps the pins that it added.
    pub(super) fn come_back(&mut self, sampler: &mut Sampler) {
        self.inside.in_force.pins = sampler.cursor.in_force.pins;
        self.plain &= sampler.is_unsteered();
        sampler.cursor = self.inside;
    }
}
