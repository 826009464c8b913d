//! The state of one record's links while its fields are made.

use sample_infer::plan::{Form, Link, Port};

use super::gates::Says;
use super::slot::Slot;
use super::value::Unit;
use super::{Bound, Request, Sort, Value};
use crate::data::countries::Mix;
use crate::interval::{Amount, ONE, Span};
use crate::kinds::{Context, Position, Source, Wish};
use crate::random::{Dice, derive};
use crate::world::{World, minor_digits};

/// How often a value is made again before a link gives way. A rare variant needs many tries.
const MOST_TRIES: u64 = 2000;
const MOST_TRIES_TO_DIFFER: u64 = 40;

pub(crate) struct Solver {
    pub(super) bound: &'static Bound,
    pub(super) states: Vec<State>,
    /// What the record around this one asks of it.
    pub(super) asked: Option<Request>,
    /// The inside of the record.
    pub(super) at: Position,
    pub(super) world: World<'static>,
    pub(super) currency: Option<String>,
    /// Of the minor unit of the record's money.
    pub(super) digits: u32,
    usual_digits: u32,
    /// The fields whose roles had to become somebody else to differ from another, each with its attempt.
    moved: Vec<(u16, u64)>,
}

/// What is known of one slot.
#[derive(Clone, Default)]
pub(super) struct State {
    pub(super) made: Option<Value>,
    /// The number that it has, or is to have.
    pub(super) number: Number,
    /// Others count on it to have that number, so it must not be `None`.
    pub(super) is_firm: bool,
    /// Whether it is on, or is to be.
    pub(super) on: Option<bool>,
    /// What its maker said that it is, for a type that cannot show itself.
    told: Value,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Number {
    /// Still to be chosen.
    #[default]
    Open,
    Is(Amount),
    Absent,
    /// It was made, and is no number that we can read.
    Hidden,
}

impl Number {
    pub(super) fn amount(self) -> Option<Amount> {
        if let Self::Is(amount) = self { Some(amount) } else { None }
    }
}

impl Solver {
    /// `options` says whether every `Option` is to be `Some`, or none. `digits` are those of the
    /// country's own money.
    pub(crate) fn new(
        bound: &'static Bound,
        at: Position,
        now: i64,
        countries: &'static Mix,
        asked: Option<Request>,
        options: Option<bool>,
        digits: u32,
    ) -> Self {
        let world: World<'static> = World { now, countries, pins: &[] };
        let states: Vec<State> = vec![State::default(); bound.slots.len()];

        let mut solver = Self {
            bound,
            states,
            asked,
            at,
            world,
            currency: None,
            digits,
            usual_digits: digits,
            moved: Vec::new(),
        };
        solver.take_from_parent();
        solver.start_switches(options);
        solver.settle();
        solver
    }

    pub(crate) fn is_linked(&self, field: u16) -> bool {
        let slot: &Slot = self.slot(field);
        slot.is_offered || !slot.links.is_empty()
    }

    #[inline(always)]
    pub(super) fn slot(&self, at: u16) -> &'static Slot {
        self.bound.slot(at)
    }

    #[inline(always)]
    pub(super) fn number(&self, at: u16) -> Number {
        self.states[at as usize].number
    }

    pub(super) fn made(&self, at: u16) -> Option<&Value> {
        self.states[usize::from(at)].made.as_ref()
    }

    pub(super) fn links_of(&self, at: u16) -> impl Iterator<Item = &'static Link> + use<> {
        let bound: &'static Bound = self.bound;
        bound.slot(at).links.iter().map(|&index| &bound.links[index])
    }

    pub(super) fn unit(&self, at: u16) -> Unit {
        self.slot(at).money.then_some(self.digits)
    }

    pub(super) fn step(&self, at: u16) -> Amount {
        self.slot(at).step(self.digits)
    }

    /// Dice that always fall the same for this record and this `purpose`.
    pub(super) fn dice(&self, purpose: u64) -> Dice {
        Dice(derive(self.at.path ^ self.at.salt, purpose))
    }

    /// What a writer would make of a field if it were in no link.
    pub(super) fn unlinked<T>(&self, field: u16, write: impl FnOnce(&mut Context<'_>) -> T) -> T {
        let mut at: Position = self.at;
        if !self.slot(field).spare {
            at.go_to_field(&self.at, field, &self.bound.plan.fields.get(field));
            at.meaning = self.slot(field).meaning;
        }
        let wish: Wish = Wish { minor_digits: Some(self.digits), ..Wish::NONE };
        write(&mut Context {
            at: &mut at,
            world: self.world,
            limits: None,
            wish: Some(&wish),
            notes: None,
        })
    }

    /// The attempt by which a field's role was moved, to differ from another.
    pub(crate) fn role_moved(&self, field: u16) -> Option<u64> {
        let role: u32 = self.slot(field).role.key;
        self.moved
            .iter()
            .find(|&&(moved, _)| self.slot(moved).role.key == role && (role != 0 || moved == field))
            .map(|&(_, attempt)| attempt)
    }

    /// What the links ask of the field that is about to be made.
    pub(crate) fn request(&self, field: u16) -> Option<Request> {
        let (slot, state) = (self.slot(field), &self.states[usize::from(field)]);
        let mut request: Request = Request::NONE;
        request.wish.minor_digits = Some(self.digits);
        if !self.is_linked(field) {
            return (self.digits != self.usual_digits).then_some(request);
        }
        let wish: &mut Wish = &mut request.wish;
        if slot.is_number() {
            wish.is_money = slot.money;
            wish.number = state.number.amount().map_or_else(|| self.span(field), Span::exactly);
        }
        match state.number {
            Number::Is(amount) if slot.is_flag() => wish.on = Some(amount != 0),
            Number::Is(amount) if state.is_firm && amount != 0 => wish.present = Some(true),
            Number::Absent if slot.optional => wish.present = Some(false),
            Number::Absent => wish.number = Span::exactly(0),
            _ => {}
        }
        if slot.is_time() {
            self.wish_time(field, wish);
        }
        self.wish_text(field, wish);
        if slot.list {
            self.request_items(field, &mut request);
        }
        self.request_of_child(field, &mut request);
        self.wish_switch(field, &mut request);
        Some(request)
    }

    fn wish_text(&self, field: u16, wish: &mut Wish) {
        if let Some(original) = self.original(field) {
            wish.text = original
                .to_text()
                .filter(|_| matches!(self.slot(field).core, Sort::Text | Sort::Id));
            wish.present = self.inherited(field).map(|_| true);
            if let Some(amount) = original
                .amount(None)
                .or_else(|| Some(original.words()?.parse::<Amount>().ok()?.saturating_mul(ONE)))
            {
                wish.number = Span::exactly(amount);
            }
        }
        if let Some(gate) = self.bound.gates.of(field).filter(|gate| gate.chosen) {
            let fitting: Vec<usize> =
                (0..gate.words.len()).filter(|&at| self.agrees(gate, &gate.rows[at])).collect();
            wish.text = (!fitting.is_empty()).then(|| {
                gate.words[self.unlinked(field, |context| context.pick(&fitting))].to_owned()
            });
        }
        for link in self.links_of(field).filter(|link| link.fields[0] == field) {
            if let Form::MadeFrom(recipe) = link.form {
                let texts: Vec<String> =
                    link.fields[1..].iter().filter_map(|&at| self.made(at)?.to_text()).collect();
                wish.source =
                    (!texts.is_empty()).then_some(Source { recipe, texts, words: &link.words });
            }
        }
    }

    /// The value that the field is to be a copy of.
    fn original(&self, field: u16) -> Option<&Value> {
        let beside = self.links_of(field).find_map(|link| match (link.form, &link.fields[..]) {
            (Form::Repeats, &[copy, original]) => self
                .made(if field == copy { original } else { copy })
                .filter(|_| !self.slot(field).list)?
                .first(),
            (Form::Identifies, &[id, record]) if id == field => {
                self.made(record)?.first()?.port(Port::Id, "")
            }
            _ => None,
        });
        self.inherited(field)
            .or(beside)
            .filter(|value| !matches!(value, Value::Absent | Value::Hidden))
    }

    /// The attempt to make the field again with, if this value will not do. Types that cannot be
    /// asked for a value, such as enums, take part in this way.
    pub(crate) fn objection(&mut self, field: u16, value: &Value, tries: u64) -> Option<u64> {
        let differs = |link: &Link| {
            link.form == Form::Differs
                && link
                    .fields
                    .iter()
                    .any(|&other| self.made(other).is_some_and(|other| other.repeats(value)))
        };
        if tries < MOST_TRIES_TO_DIFFER
            && self.number(field) == Number::Open
            && self.links_of(field).any(differs)
        {
            // First another value, then another person and city, then another country.
            let attempt: u64 =
                tries + [1, 16, 128][usize::from(tries >= 2) + usize::from(tries >= 8)];
            self.moved.retain(|(known, _)| *known != field);
            self.moved.insert(0, (field, attempt));
            return Some(attempt);
        }
        let is_fit: bool = self.is_wanted_variant(field, value)
            && self.suits_its_gate(field, value)
            && self.divides(field, value, tries);
        (!is_fit && tries < MOST_TRIES).then_some(tries + 1)
    }

    fn is_wanted_variant(&self, field: u16, value: &Value) -> bool {
        let &Value::Variant(own, all) = value else { return true };
        let wanted: Option<&str> = self.original(field).and_then(Value::words).or(self.side(field));
        let can_be = |is_wanted: &dyn Fn(&str) -> bool| {
            is_wanted(own) || !all.iter().any(|words| is_wanted(words))
        };
        wanted.is_none_or(|wanted| can_be(&|words| words.eq_ignore_ascii_case(wanted)))
            && self.states[usize::from(field)]
                .on
                .is_none_or(|on| can_be(&|words| super::slot::is_nothing(words) != on))
    }

    /// Whether a status agrees with the fields that are known already, if any status does.
    fn suits_its_gate(&self, field: u16, value: &Value) -> bool {
        let Some(gate) = self.bound.gates.of(field) else { return true };
        let agrees = |row: &[Says]| self.agrees(gate, row);
        gate.row(self.bound, value).is_none_or(|row| agrees(&row))
            || !gate.rows.is_empty() && !gate.rows.iter().any(|row| agrees(row))
    }

    /// Whether the value at this position is a linked field of this record, or an item of one.
    #[cfg(feature = "serde")]
    pub(crate) fn reads(&self, at: &Position) -> bool {
        std::ptr::eq(at.plan, self.bound.plan) && !at.held.as_key && self.is_linked(at.field)
    }

    /// Keeps the value at this position for `or_told`.
    #[cfg(feature = "serde")]
    pub(crate) fn tell(&mut self, at: &Position, value: Value) {
        match &mut self.states[usize::from(at.field)].told {
            Value::List(items) if at.held.as_item => items.push(value),
            told => *told = if at.held.as_item { Value::List(vec![value]) } else { value },
        }
    }

    /// What a field showed, or if that is nothing, what its maker told.
    pub(crate) fn or_told(&self, field: u16, shown: Value) -> Value {
        match (&shown, &self.states[usize::from(field)].told) {
            (Value::Hidden, told) => told.clone(),
            (Value::List(items), Value::List(told)) if items.len() == told.len() => {
                Value::List(told.clone())
            }
            _ => shown,
        }
    }

    /// Takes note of a field's value.
    pub(crate) fn observe(&mut self, field: u16, value: Value) {
        let slot: &Slot = self.slot(field);
        let is_currency: bool = self.bound.port(Port::Currency, "") == Some(field);
        let currency = if is_currency {
            value.words()
        } else {
            value.currency().filter(|_| self.currency.is_none() && self.is_priced(field))
        };
        let is_new_unit: bool = currency.is_some_and(|code| self.take_currency(code));
        let number: Number = self.read(field, &value);
        let state: &mut State = &mut self.states[usize::from(field)];
        let is_as_planned: bool = state.number == number || state.number == Number::Open;
        let is_short: bool = matches!(&value, Value::List(_) | Value::Absent) && slot.list;
        (state.number, state.made) = (number, Some(value));
        if !is_as_planned || is_new_unit || is_short && !self.has_planned_items(field) {
            self.plan_afresh();
        }
        self.observe_switch(field);
        if slot.list || !slot.links.is_empty() || is_new_unit {
            self.settle();
        }
    }

    /// Says whether the minor unit is another now.
    pub(super) fn take_currency(&mut self, code: &str) -> bool {
        self.currency = Some(code.to_uppercase());
        std::mem::replace(&mut self.digits, minor_digits(code)) != self.digits
    }

    fn read(&self, field: u16, value: &Value) -> Number {
        match value {
            Value::Absent => Number::Absent,
            Value::Duration(seconds) => {
                Number::Is(seconds.saturating_mul(ONE) / self.tick(field).max(1))
            }
            _ => value.amount(self.unit(field)).map_or(Number::Hidden, Number::Is),
        }
    }

    /// A setting or a type has overruled a plan, so the numbers that are still to come follow anew.
    fn plan_afresh(&mut self) {
        for at in 0..self.states.len() {
            self.states[at].number = self.states[at]
                .made
                .as_ref()
                .map_or(Number::Open, |value| self.read(at as u16, value));
            self.states[at].is_firm = false;
        }
    }
}
