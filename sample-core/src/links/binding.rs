//! Fits a plan's links to the types of its fields, once for each type.

use std::cell::RefCell;
use std::sync::{Mutex, PoisonError};

use sample_infer::plan::{Form, Link, Number, Origin, Plan, Port, Text};

use super::gates::Gates;
use super::slot::Slot;
use super::{Sort, Typed, family};
use crate::kinds::text::{self, TextKind};
use crate::lookup::Lookup;

/// The links that a record's types can keep.
pub(crate) struct Bound {
    pub(crate) plan: &'static Plan,
    pub(super) slots: Vec<Slot>,
    pub(crate) links: Vec<Link>,
    pub(super) ports: Vec<Link>,
    pub(super) gates: Gates,
    /// Whether there is anything to keep, when no record around this one asks for more.
    pub(crate) is_active: bool,
    /// The price times the quantity, in a record that has no field for that.
    product: Option<u16>,
}

type Known = Lookup<(usize, usize), &'static Bound>;

static KNOWN: Mutex<Known> = Mutex::new(Lookup::EMPTY);

thread_local! {
    /// Saves threads from waiting for each other.
    static NEAR: RefCell<Known> = const { RefCell::new(Lookup::EMPTY) };
}

impl Bound {
    pub(crate) fn of(typed: Typed) -> &'static Self {
        let address: (usize, usize) = typed.address();
        let shared = || -> &'static Self {
            let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
            known.entry(address, || Box::leak(Box::new(Self::new(typed))))
        };
        let near = |near: &RefCell<Known>| *near.borrow_mut().entry(address, shared);
        NEAR.try_with(near).unwrap_or_else(|_| shared())
    }

    fn new(typed: Typed) -> Self {
        let plan: &'static Plan = typed.plan;
        let described = plan.fields.iter().zip(typed.field_sorts()).zip(plan.remarks.iter());
        let mut slots: Vec<Slot> = described
            .map(|((field, sort), remark)| Slot::new(field, sort, remark.origin == Origin::Setting))
            .collect();
        let links: Vec<Link> = plan.links.iter().collect();
        let last: u16 = links
            .iter()
            .flat_map(|link| &link.fields)
            .copied()
            .filter(|&at| at != Link::NO_FIELD)
            .max()
            .unwrap_or(0);
        slots.resize_with(slots.len().max(usize::from(last) + 1), || Slot::SPARE);
        let ports: Vec<Link> = plan.ports.iter().collect();
        ports.iter().for_each(|port| slots[usize::from(port.fields[0])].is_offered = true);
        let mut bound = Self {
            plan,
            slots,
            links,
            ports,
            gates: Gates::default(),
            is_active: false,
            product: None,
        };
        bound.keep(|bound, link| bound.fits(link));
        Gates::fit(&mut bound);
        // Each round may leave another spare value with nothing to come from.
        for _ in 0..3 {
            bound.keep(|bound, link| bound.is_fed(link));
        }
        bound.spread_money();
        bound.keep(|bound, link| {
            !matches!(link.form, Form::Holds | Form::Includes)
                || family::passes_anything(bound, link)
        });
        bound.is_active = !bound.links.is_empty();
        bound.add_product();
        for (index, link) in bound.links.iter().enumerate() {
            for &at in link.fields.iter().filter(|&&at| at != Link::NO_FIELD) {
                bound.slots[usize::from(at)].links.push(index);
            }
        }
        bound
    }

    /// Keeps the links that pass, as the test may have changed them.
    fn keep(&mut self, passes: impl Fn(&Self, &mut Link) -> bool) {
        let mut links: Vec<Link> = self.links.clone();
        links.retain_mut(|link| passes(self, link));
        self.links = links;
    }

    #[inline(always)]
    pub(super) fn slot(&self, at: u16) -> &Slot {
        &self.slots[at as usize]
    }

    /// Whether the link's fields are of the sorts that its form needs. A lesser one that is not is left out.
    fn fits(&self, link: &mut Link) -> bool {
        match link.form {
            Form::Sum { .. } => drop_terms(link, |at| self.slot(at).is_number()),
            Form::OneOf => link.fields.retain(|&at| self.slot(at).can_be_off()),
            Form::Page => {
                let is_fit = |at: u16| {
                    at != Link::NO_FIELD && (self.slot(at).is_number() || self.slot(at).is_flag())
                };
                link.fields
                    .iter_mut()
                    .filter(|at| !is_fit(**at))
                    .for_each(|at| *at = Link::NO_FIELD);
            }
            _ => {}
        }
        let slots: Vec<&Slot> = link
            .fields
            .iter()
            .filter(|&&at| at != Link::NO_FIELD)
            .map(|&at| self.slot(at))
            .collect();
        match (link.form, slots.as_slice()) {
            (Form::Sum { .. } | Form::Product | Form::Quotient | Form::Tax, all)
            | (Form::AtMost { .. } | Form::AtLeast { .. } | Form::Below, all) => {
                all.iter().all(|slot| slot.is_number())
            }
            (Form::SumOver(port), [total, list]) => {
                total.is_number() && list.list && can_add(list, port, &link.words)
            }
            (Form::Count, [count, list]) => count.is_number() && (list.list || list.given),
            (Form::After, all) => all.iter().all(|slot| slot.is_time()),
            (Form::Between, [length, start, end]) | (Form::Lasts, [end, start, length]) => {
                length.is_number() && start.is_time() && end.is_time()
            }
            (Form::Repeats, [copy, original]) => {
                copy.is_plain()
                    && (original.is_plain()
                        || original.list
                            && matches!(
                                original.core,
                                Sort::Text | Sort::Whole(..) | Sort::Id | Sort::Variants(_)
                            ))
            }
            (Form::Identifies, [id, record]) => id.is_plain() && offers(record, Port::Id),
            (Form::Differs, all) => all.iter().all(|slot| !slot.list && may_repeat(slot)),
            (Form::Distinct, [list]) => list.list && self.may_repeat_in_list(list),
            (Form::Needs, [_, needed]) => needed.is_switch(),
            (Form::Together | Form::Excludes, all) => {
                all.iter().all(|slot| slot.can_be_off()) && all.iter().any(|slot| slot.is_switch())
            }
            (Form::OneOf | Form::Page, all) => all.len() > 1,
            (Form::Selected, [option, _]) => option.optional,
            (Form::Reached, [mark, _]) => mark.can_be_off(),
            (Form::Progress, [part, _, whole @ ..]) => {
                part.is_number() && whole.iter().all(|slot| slot.is_number())
            }
            (Form::Signals, [number, switch]) => number.is_number() && switch.is_switch(),
            (Form::Lapsed, [time, switch]) => time.is_time() && switch.is_switch(),
            (Form::MadeFrom(_), [text, sources @ ..]) => {
                matches!(text.core, Sort::Text)
                    && !text.list
                    && sources.iter().all(|slot| slot.is_plain())
            }
            (Form::Priced, [currency]) => currency.is_plain(),
            (Form::Holds | Form::Includes, [child, ..]) => matches!(child.core, Sort::Record(_)),
            _ => false,
        }
    }

    /// Whether each spare value that the link reads has a link that gives it.
    fn is_fed(&self, link: &mut Link) -> bool {
        let is_fed =
            |at: u16| !self.slot(at).spare || self.links.iter().any(|giver| giver.fields[0] == at);
        let is_read = |at: u16| {
            !self.slot(at).spare || self.links.iter().any(|reader| reader.fields[1..].contains(&at))
        };
        match link.form {
            Form::Page => {
                link.fields
                    .iter_mut()
                    .filter(|at| **at != Link::NO_FIELD && !is_fed(**at))
                    .for_each(|at| *at = Link::NO_FIELD);
                return true;
            }
            Form::Progress => return true,
            Form::Sum { .. } => drop_terms(link, is_fed),
            // The lines' own taxes come before a rate that is only assumed.
            Form::Tax
                if self.links.iter().any(|other| {
                    other.fields[0] == link.fields[0] && other.form == Form::SumOver(Port::Tax)
                }) =>
            {
                return false;
            }
            _ => {}
        }
        // A sum whose main term is unknown still holds its other terms.
        let is_bill: bool = matches!(link.form, Form::Sum { .. }) && link.fields.len() > 2
            || matches!(link.form, Form::Tax | Form::Product);
        is_read(link.fields[0]) && (is_bill || link.fields[1..].iter().all(|&at| is_fed(at)))
    }

    /// What is added to money, or compared with it, is money.
    fn spread_money(&mut self) {
        for _ in 0..3 {
            for link in &self.links {
                let alike: &[u16] = match link.form {
                    Form::Sum { .. } | Form::Tax | Form::AtMost { .. } | Form::AtLeast { .. } => {
                        &link.fields
                    }
                    Form::Product => &link.fields[..2],
                    Form::Quotient if self.slots[usize::from(link.fields[0])].money => {
                        &link.fields[..2]
                    }
                    Form::Quotient => &link.fields[1..],
                    _ => &[],
                };
                let is_money: bool = alike.iter().any(|&at| self.slots[usize::from(at)].money);
                alike.iter().for_each(|&at| self.slots[usize::from(at)].money |= is_money);
                let result: &mut Slot = &mut self.slots
                    [usize::from(if link.form == Form::Page { 0 } else { link.fields[0] })];
                result.money |= matches!(
                    link.form,
                    Form::SumOver(Port::Total | Port::Net | Port::Tax | Port::Debit)
                );
                result.signed |= link.words == "signed";
            }
        }
        for link in self.links.iter().filter(|link| link.form == Form::Quotient) {
            self.slots[usize::from(link.fields[0])].signed |=
                self.slots[usize::from(link.fields[1])].signed;
        }
    }

    fn add_product(&mut self) {
        let (None, Some(price), Some(quantity)) =
            (self.port(Port::Total, ""), self.port(Port::Price, ""), self.port(Port::Quantity, ""))
        else {
            return;
        };
        if self.slot(price).is_number() && self.slot(quantity).is_number() {
            let product: u16 = self.slots.len() as u16;
            self.slots.push(Slot { money: true, ..Slot::SPARE });
            self.links.push(Link {
                form: Form::Product,
                fields: vec![product, price, quantity],
                words: String::new(),
            });
            self.product = Some(product);
        }
    }

    /// The field at a port. Empty `words` match any.
    pub(super) fn port(&self, port: Port, words: &str) -> Option<u16> {
        let is_wanted = |link: &&Link| {
            link.form == Form::Offers(port) && (words.is_empty() || link.words == words)
        };
        self.ports.iter().find(is_wanted).map(|link| link.fields[0])
    }

    /// The slot that a sum over a list of these records reads.
    pub(super) fn worth(&self, port: Port, words: &str) -> Option<u16> {
        match port {
            Port::Net | Port::Total => {
                self.port(port, "").or(self.port(Port::Total, "")).or(self.product)
            }
            Port::Debit | Port::Credit => self.port(port, "").or(self.port(Port::Total, "")),
            _ => self.port(port, words),
        }
    }

    /// The links that the user can see the effect of.
    pub(crate) fn visible_links(&self) -> &[Link] {
        &self.links[..self.links.len() - usize::from(self.product.is_some())]
    }

    fn may_repeat_in_list(&self, list: &Slot) -> bool {
        match list.core {
            Sort::Variants(_) => true,
            Sort::Whole(..) => {
                list.meaning.number == Number::Level
                    && list.meaning.text != Text::Unknown
                    && !matches!(list.core, Sort::Whole(0, 255))
            }
            // Words from a table that is long enough never repeat in a list.
            Sort::Text => may_repeat(list) && !TextKind::of(list.meaning.text).fills_a_list(),
            Sort::Record(item) => {
                item.plan != self.plan
                    && list
                        .ports()
                        .iter()
                        .any(|port| port.form == Form::Offers(Port::Key) && port.words != "city")
            }
            _ => false,
        }
    }
}

/// Leaves out the terms of a sum that fail the test, but for its main one.
fn drop_terms(link: &mut Link, is_kept: impl Fn(u16) -> bool) {
    let Form::Sum { minus } = &mut link.form else { return };
    let first_minus: usize = link.fields.len() - usize::from(*minus);
    *minus = link.fields[first_minus..].iter().filter(|&&at| is_kept(at)).count() as u8;
    let lesser: Vec<u16> = link.fields.split_off(2);
    link.fields.extend(lesser.into_iter().filter(|&at| is_kept(at)));
}

fn offers(slot: &Slot, port: Port) -> bool {
    slot.ports().iter().any(|link| link.form == Form::Offers(port))
}

fn can_add(list: &Slot, port: Port, words: &str) -> bool {
    match (list.core, port) {
        (Sort::Record(_), Port::Net | Port::Total) => {
            list.room.is_some() || offers(list, Port::Price)
        }
        (Sort::Record(_), Port::Measure) => {
            list.ports().iter().any(|link| link.form == Form::Offers(port) && link.words == words)
        }
        (Sort::Record(_), Port::Debit) => list.balances,
        (Sort::Record(_), _) => offers(list, port),
        (_, Port::Total) => list.room.is_some(),
        _ => false,
    }
}

/// Whether two values of it are the same often enough to be worth a look.
fn may_repeat(slot: &Slot) -> bool {
    match slot.core {
        Sort::Text => !matches!(
            TextKind::of(slot.meaning.text).form,
            text::Form::Id(_) | text::Form::Token(_)
        ),
        Sort::Whole(_, max) => {
            max < i32::MAX.into() || !matches!(slot.meaning.number, Number::Id | Number::EntityId)
        }
        Sort::Flag | Sort::Fraction | Sort::Variants(_) => true,
        Sort::Record(_) => offers(slot, Port::Key),
        _ => slot.given,
    }
}
