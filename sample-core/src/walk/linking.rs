//! Carries requests and values between the sampler and a record's solver.

use super::steering::push;
use super::{Observer, Options, Record, Sampler};
use crate::links::{Bound, Request, Solver, Typed, Value};

/// Gives the record that has just been entered a solver, unless it has no use for one. `requested`
/// says that the request just below is for it.
pub(super) fn start(sampler: &mut Sampler, typed: Typed, requested: bool) -> bool {
    let bound: &'static Bound = Bound::of(typed);
    if !requested && !bound.is_active {
        return false;
    }
    sampler.cursor.in_force.requested = requested;
    let usual_digits: u32 = sampler.context().country().minor_digits;
    let asked: Option<Request> =
        sampler.request().filter(|request| request.asks_of_record(usual_digits)).cloned();
    sampler.cursor.in_force.requested = false;
    if asked.is_none() && !bound.is_active {
        return false;
    }
    let options: Option<bool> =
        (sampler.options != Options::Mixed).then_some(sampler.options == Options::Always);
    let solver: Solver = Solver::new(
        bound,
        sampler.cursor.at,
        sampler.now,
        sampler.countries,
        asked,
        options,
        usual_digits,
    );
    push(
        &mut sampler.steering.get_or_insert_default().solvers,
        &mut sampler.cursor.in_force.solvers,
        solver,
    );
    true
}

pub(super) fn solver<'a>(record: &Record, sampler: &'a mut Sampler) -> Option<&'a mut Solver> {
    let top: usize =
        usize::from(record.inside.in_force.solvers).checked_sub(1).filter(|_| record.linked)?;
    sampler.steering.as_deref_mut()?.solvers.get_mut(top)
}

/// Passes on what the links ask of the field that the sampler has moved to.
pub(super) fn ask(record: &Record, sampler: &mut Sampler, field: u16) {
    let Some(solver) = solver(record, sampler) else { return };
    let (request, moved) = (solver.request(field), solver.role_moved(field));
    if let Some(attempt) = moved {
        sampler.cursor.at.subject.vary(attempt);
    }
    if let Some(request) = request {
        sampler.ask(request);
    }
}

/// The value of a field that is in a link.
pub(super) fn read(
    record: &Record,
    sampler: &mut Sampler,
    field: u16,
    show: &dyn Fn(&mut Observer<'_>),
) -> Option<Value> {
    let is_linked: bool = solver(record, sampler)?.is_linked(field);
    let shown: Value =
        is_linked.then(|| Observer::read(sampler, record.plan.fields.get(field).meaning, show))?;
    Some(solver(record, sampler)?.or_told(field, shown))
}

/// The solver that will read the value at the sampler's position, if one will.
#[cfg(feature = "serde")]
pub(crate) fn waiting_solver(sampler: &mut Sampler) -> Option<&mut Solver> {
    let top: usize = usize::from(sampler.cursor.in_force.solvers).checked_sub(1)?;
    sampler.steering.as_deref_mut()?.solvers.get_mut(top).filter(|it| it.reads(&sampler.cursor.at))
}

pub(super) fn observe(record: &Record, sampler: &mut Sampler, field: u16, value: Value) {
    if let Some(solver) = solver(record, sampler) {
        solver.observe(field, value);
    }
}

/// Says whether the links take a value. If not, the sampler is left at the place of the next try.
pub(super) fn offer(
    record: &Record,
    sampler: &mut Sampler,
    field: u16,
    tries: &mut u64,
    show: &dyn Fn(&mut Observer<'_>),
) -> bool {
    let Some(value) = read(record, sampler, field, show) else { return true };
    let Some(attempt) =
        solver(record, sampler).and_then(|solver| solver.objection(field, &value, *tries))
    else {
        observe(record, sampler, field, value);
        return true;
    };
    *tries += 1;
    record.go_to(sampler, field);
    sampler.cursor.at.try_again(attempt);
    false
}
