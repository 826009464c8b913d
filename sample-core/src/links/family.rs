//! What a record asks of those nested in it, and how they answer.

use std::sync::Arc;

use sample_infer::plan::{Form, Link, Moment, Port};

use super::gates;
use super::slot::Slot;
use super::solver::Number::{Is, Open};
use super::{Bound, Solver, Sort, Value};
use crate::interval::{self, Amount, ONE, Span};
use crate::kinds::Wish;

/// What the links ask of a field.
#[derive(Clone)]
pub(crate) struct Request {
    /// Of a record, its number is for the field at `port`.
    pub(crate) wish: Wish,
    pub(super) port: (Port, &'static str),
    pub(crate) list: Option<ListRequest>,
    pub(super) family: Option<Arc<Family>>,
    /// The id that the record is to have.
    pub(super) id: Option<Value>,
    /// Its place in its list, from 0.
    pub(super) ordinal: Option<usize>,
    /// Whether it is a debit, or a credit.
    pub(super) debit: Option<bool>,
}

#[derive(Clone, Copy)]
pub(crate) struct ListRequest {
    pub(super) count: Span,
    /// What the items add up to.
    pub(super) sum: Span,
    /// The least that an item can add.
    pub(super) step: Amount,
    pub(super) distinct: bool,
    /// The debits equal the credits.
    pub(super) balanced: bool,
}

/// What the children of a record take from it.
#[derive(Default)]
pub(crate) struct Family {
    /// Ids, each under the name by which a child refers to it.
    ids: Vec<(&'static str, Value)>,
    currency: Option<Value>,
    pub(crate) created: Option<i64>,
    /// For a struct that is only a part of its record: the status, and what the lines add up to.
    status: Option<Value>,
    goods: Option<Amount>,
}

impl Request {
    pub(super) const NONE: Self = Self {
        wish: Wish::NONE,
        port: (Port::Total, ""),
        list: None,
        family: None,
        id: None,
        ordinal: None,
        debit: None,
    };

    /// For a record that is made for this parent.
    pub(crate) fn for_child(family: Arc<Family>) -> Self {
        Self { family: Some(family), ..Self::NONE }
    }

    /// Whether a record has anything to take from it. `usual_digits` are those of its own country's money.
    pub(crate) fn asks_of_record(&self, usual_digits: u32) -> bool {
        self.family.is_some()
            || self.id.is_some()
            || self.ordinal.is_some()
            || self.wish.number != Span::ALL
            || self.wish.minor_digits.is_some_and(|digits| digits != usual_digits)
    }

    /// For the next item of a list whose first had this currency.
    pub(super) fn priced_in(&mut self, currency: &str) {
        let Family { ids, created, .. } = self.family.as_deref().map_or(Family::default(), |own| {
            Family { ids: own.ids.clone(), created: own.created, ..Family::default() }
        });
        self.family = Some(Arc::new(Family {
            ids,
            created,
            currency: Some(Value::Text(currency.to_uppercase())),
            ..Family::default()
        }));
    }
}

impl Family {
    /// Of a record that has been made.
    pub(crate) fn of(record: &Value) -> Self {
        let Value::Record(bound, fields) = record else { return Self::default() };
        let mut family: Self = Self::new(bound, |wanted| {
            fields.iter().find(|(field, _)| *field == wanted).map(|(_, value)| value)
        });
        family.currency = record
            .port(Port::Currency, "")
            .and_then(Value::words)
            .map(|code| Value::Text(code.to_uppercase()));
        family
    }

    fn new<'a>(bound: &'static Bound, value: impl Fn(u16) -> Option<&'a Value>) -> Self {
        let mut family: Self = Self::default();
        for port in &bound.ports {
            match (port.form, value(port.fields[0])) {
                (Form::Offers(Port::Id | Port::Scope), Some(id)) => {
                    family.ids.extend(port.words.split(' ').map(|name| (name, id.clone())))
                }
                (Form::Offers(Port::Created), Some(time)) => family.created = time.time(),
                _ => {}
            }
        }
        family
    }
}

/// Whether the nested record of a `Holds` or `Includes` link has a use for anything that this one has.
pub(super) fn passes_anything(bound: &Bound, link: &Link) -> bool {
    let child: &Slot = bound.slot(link.fields[0]);
    let own = |port: Port| bound.port(port, "").is_some();
    let is_named = |name: &str| -> bool {
        let mut ids = bound
            .ports
            .iter()
            .filter(|port| matches!(port.form, Form::Offers(Port::Id | Port::Scope)));
        ids.any(|port| port.words.split(' ').any(|own| own == name))
            || name == "parent" && own(Port::Id) && holds_its_like(bound, child)
    };
    let is_wanted = |port: &Link| match (link.form, port.form) {
        (Form::Includes, Form::Offers(Port::Stage)) => own(Port::Stage),
        (Form::Includes, Form::Offers(Port::Net)) => link.fields.len() > 1,
        (Form::Holds, Form::Offers(Port::Reference | Port::Scope)) => is_named(&port.words),
        (Form::Holds, Form::Offers(Port::Created)) => {
            // The timeline already puts the items of a list after the record's own creation.
            let is_needed =
                |at: u16| !child.list || bound.slot(at).meaning.moment != Moment::Created;
            bound.port(Port::Created, "").is_some_and(is_needed) && !child.role.older
        }
        (Form::Holds, Form::Offers(Port::Ordinal)) => child.list,
        _ => false,
    };
    let takes_currency: bool = (own(Port::Currency) && !child.role.older
        || is_priced(bound, link.fields[0]))
        && child.has_currency(2);
    child.ports().iter().any(is_wanted)
        || link.form == Form::Holds && (takes_currency || child.balances)
}

fn holds_its_like(bound: &Bound, child: &Slot) -> bool {
    child.list && matches!(child.core, Sort::Record(item) if item.plan == bound.plan)
}

/// Whether the field's money is the record's own.
fn is_priced(bound: &Bound, field: u16) -> bool {
    let is_summed = |link: &Link| {
        matches!(link.form, Form::SumOver(_) | Form::Includes) && link.fields.contains(&field)
    };
    bound.slot(field).money && !bound.slot(field).list || bound.links.iter().any(is_summed)
}

/// Whether the items of a list are debits and credits.
pub(super) fn balances(list: &Slot) -> bool {
    let Sort::Record(item) = list.core else { return false };
    let has_sides = |side: Slot| matches!(side.core, Sort::Variants(all) if all.contains(&"debit") && all.contains(&"credit"));
    Slot::offered(item, Port::Debit).is_some()
        || Slot::offered(item, Port::Side).is_some_and(has_sides)
}

impl Solver {
    fn family(&self) -> Option<&Family> {
        self.asked.as_ref()?.family.as_deref()
    }

    pub(super) fn is_priced(&self, field: u16) -> bool {
        self.links_of(field).any(|link| link.form == Form::Holds) && is_priced(self.bound, field)
    }

    pub(super) fn take_from_parent(&mut self) {
        let Some(asked) = &self.asked else { return };
        self.digits = asked.wish.minor_digits.unwrap_or(self.digits);
        let (debit, family): (Option<bool>, Option<Arc<Family>>) =
            (asked.debit, asked.family.clone());
        if let Some((debit, field)) = debit.zip(self.bound.port(Port::Debit, "")) {
            self.switch(field, debit);
        }
        let Some(family) = family else { return };
        if let Some(code) = family.currency.as_ref().and_then(Value::words) {
            self.take_currency(code);
        }
        if let Some(status) = &family.status {
            let is_mark =
                |port: &&Link| port.form == Form::Offers(Port::Stage) && !port.words.is_empty();
            let marks: Vec<Link> = self.bound.ports.iter().filter(is_mark).cloned().collect();
            self.follow(&marks, &gates::row(self.bound, &marks, status, &[]).unwrap_or_default());
        }
    }

    /// The slot that the parent's wish for a number is for.
    fn asked_slot(&self) -> Option<(u16, Span)> {
        let Request { wish, port: (port, words), .. } =
            self.asked.as_ref().filter(|asked| asked.wish.number != Span::ALL)?;
        Some((self.bound.worth(*port, words)?, wish.number))
    }

    pub(super) fn asked_span(&self, at: u16) -> Span {
        self.asked_slot().filter(|(slot, _)| *slot == at).map_or(Span::ALL, |(_, span)| span)
    }

    pub(super) fn take_asked_number(&mut self) {
        if self.asked.is_none() {
            return;
        }
        let worth = self
            .asked_slot()
            .filter(|(_, span)| span.low == span.high)
            .map(|(slot, span)| (slot, span.low));
        let goods =
            self.bound.port(Port::Net, "").zip(self.family().and_then(|family| family.goods));
        for (slot, amount) in [worth, goods].into_iter().flatten() {
            self.choose(slot, Is(amount), true);
        }
        let Some(nth) = self.asked.as_ref().and_then(|asked| asked.ordinal) else { return };
        for port in self.bound.ports.iter().filter(|it| it.form == Form::Offers(Port::Ordinal)) {
            let number: usize = match port.words.as_str() {
                "first" => usize::from(nth == 0),
                "1" => nth + 1,
                _ => nth,
            };
            self.choose(port.fields[0], Is(number as Amount * ONE), true);
        }
    }

    /// The value that the field takes from the record around this one.
    pub(super) fn inherited(&self, field: u16) -> Option<&Value> {
        let asked: &Request = self.asked.as_ref()?;
        self.bound.ports.iter().filter(|port| port.fields[0] == field).find_map(|port| {
            match port.form {
                Form::Offers(Port::Id) => asked.id.as_ref(),
                Form::Offers(Port::Currency) => self.family()?.currency.as_ref(),
                Form::Offers(Port::Reference | Port::Scope) => self
                    .family()?
                    .ids
                    .iter()
                    .find(|(name, _)| *name == port.words)
                    .map(|(_, id)| id),
                _ => None,
            }
        })
    }

    pub(super) fn born_after(&self, field: u16) -> Option<i64> {
        self.family()?.created.filter(|_| self.bound.port(Port::Created, "") == Some(field))
    }

    /// The variant that a line of a journal is to have.
    pub(super) fn side(&self, field: u16) -> Option<&'static str> {
        let debit: bool = self
            .asked
            .as_ref()?
            .debit
            .filter(|_| self.bound.port(Port::Side, "") == Some(field))?;
        Some(if debit { "debit" } else { "credit" })
    }

    pub(super) fn request_of_child(&self, field: u16, request: &mut Request) {
        let (slot, mut family): (&Slot, Option<Family>) = (self.slot(field), None);
        for link in self.links_of(field) {
            match (link.form, &link.fields[..]) {
                (Form::Identifies, &[id, record]) if record == field && !slot.list => {
                    request.id = self.made(id).cloned()
                }
                (Form::Holds, _) => {
                    let own: &mut Family =
                        family.insert(Family::new(self.bound, |at| self.made(at)));
                    if let Some(id) = self
                        .bound
                        .port(Port::Id, "")
                        .and_then(|id| self.made(id))
                        .filter(|_| holds_its_like(self.bound, slot))
                    {
                        own.ids.push(("parent", id.clone()));
                    }
                    own.ids.extend(self.family().into_iter().flat_map(|outer| {
                        outer.ids.iter().filter(|(name, _)| *name != "parent").cloned()
                    }));
                    own.created = own.created.filter(|_| !slot.role.older);
                    own.currency =
                        self.currency.clone().filter(|_| !slot.role.older).map(Value::Text);
                }
                (Form::Includes, &[part, ref lines @ ..]) if part == field => {
                    let own: &mut Family = family.get_or_insert_default();
                    let is_status = |port: &&Link| {
                        port.form == Form::Offers(Port::Stage) && port.words.is_empty()
                    };
                    own.status = self
                        .bound
                        .ports
                        .iter()
                        .find(is_status)
                        .and_then(|port| self.made(port.fields[0]))
                        .cloned();
                    if let Some(Value::List(items)) =
                        lines.first().and_then(|&lines| self.made(lines))
                    {
                        let mut worths =
                            items.iter().map(|item| item.worth(Port::Net, "", Some(self.digits)));
                        own.goods = worths
                            .try_fold(0, |sum: Amount, worth| Some(sum.saturating_add(worth?)));
                    }
                }
                _ => {}
            }
        }
        request.family = family.map(Arc::new);
    }

    pub(super) fn request_items(&self, field: u16, request: &mut Request) {
        let slot: &Slot = self.slot(field);
        let mut list = ListRequest {
            count: Span::ALL,
            sum: Span::ALL,
            step: ONE,
            distinct: false,
            balanced: false,
        };
        for link in self.links_of(field) {
            let result: u16 = link.fields[0];
            let span = || {
                if self.number(result) == Open {
                    self.span(result)
                } else {
                    self.number(result).amount().map_or(Span::ALL, Span::exactly)
                }
            };
            match link.form {
                Form::Count => list.count = list.count.and(span()),
                // Only one sum can be steered. The first that is set is.
                Form::SumOver(port)
                    if list.sum == Span::ALL
                        || list.sum.low != list.sum.high && self.number(result) != Open =>
                {
                    (list.sum, list.step) = (span(), self.step(result).max(ONE / 1000));
                    (request.port, request.wish.is_money) =
                        ((port, link.words.as_str()), self.slot(result).money);
                }
                Form::Distinct => list.distinct = true,
                Form::Holds => list.balanced = slot.balances,
                _ => {}
            }
        }
        if list.balanced && request.port.0 != Port::Debit {
            (list.sum, list.step) = (Span::ALL, interval::step(self.digits));
        }
        if list.count.low > 0 || list.sum.low > 0 {
            request.wish.present = Some(true);
        }
        request.list = Some(list);
    }

    /// Whether a list came out as the numbers that were chosen before it need.
    pub(super) fn has_planned_items(&self, field: u16) -> bool {
        let mut sums =
            self.links_of(field).filter(|link| matches!(link.form, Form::Count | Form::SumOver(_)));
        let is_off = |link: &Link| {
            self.number(link.fields[0]) != Open
                && self.over_list(link) != Some(self.number(link.fields[0]))
        };
        // Of several sums only one is steered, and the others then follow the list.
        !sums.any(is_off)
    }
}
