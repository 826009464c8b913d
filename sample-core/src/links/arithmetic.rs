//! Sums, products and counts: forward from their terms, or back from a result that was set.

use sample_infer::plan::{Form, Link, Number as Kind, Port};

use super::slot::round;
use super::solver::Number::{self, Absent, Hidden, Is, Open};
use super::{Solver, Value};
use crate::interval::{Amount, ONE};
use crate::world::Bill;

/// Enough tries to find a multiple of any usual quantity.
const MOST_TRIES_TO_DIVIDE: u64 = 400;

/// The terms of a sum, each with its sign.
pub(super) fn terms(link: &Link) -> impl Iterator<Item = (u16, Amount)> + Clone {
    let minus: usize = if let Form::Sum { minus } = link.form { minus.into() } else { 0 };
    let plus: usize = link.fields.len() - 1 - minus;
    link.fields[1..].iter().enumerate().map(move |(nth, &at)| (at, if nth < plus { 1 } else { -1 }))
}

/// The result, the sum that is multiplied, and the factor.
pub(super) fn factors(link: &Link) -> Option<[u16; 3]> {
    match (link.form, &link.fields[..]) {
        (Form::Product, &[result, a, b]) => Some([result, a, b]),
        (Form::Quotient, &[b, result, a]) => Some([result, a, b]),
        _ => None,
    }
}

impl Solver {
    /// Chooses every number that follows from those that are known.
    pub(super) fn settle(&mut self) {
        let links: &[Link] = &self.bound.links;
        self.take_asked_number();
        loop {
            while links.iter().fold(false, |changed, link| self.solve(link) | changed) {}
            if !links.iter().any(|link| self.share_out(link)) {
                return;
            }
        }
    }

    /// Gives a slot its number. Says whether it was open.
    pub(super) fn choose(&mut self, at: u16, number: Number, is_firm: bool) -> bool {
        if self.number(at) != Open {
            return false;
        }
        let number: Number = match number {
            Is(amount) => Is(self.slot(at).span(self.digits).nearest(amount)),
            other => other,
        };
        let state = &mut self.states[usize::from(at)];
        (state.number, state.is_firm) = (number, is_firm);
        true
    }

    /// Works out the one number of a link that is open, if only one is.
    fn solve(&mut self, link: &Link) -> bool {
        let first: u16 = link.fields[0];
        match link.form {
            Form::Sum { .. } => self.solve_sum(link),
            Form::Product | Form::Quotient => self.solve_product(link),
            Form::Tax => {
                let (base, rate) = (link.fields[1], Amount::from(Bill::rate(&self.at.subject)));
                match (self.number(first), self.number(base)) {
                    (Open, Is(base)) => self.choose(
                        first,
                        Is(self.floor(first, base.saturating_mul(rate) / 100)),
                        false,
                    ),
                    (Is(tax), Open) if tax > 0 => self.choose(
                        base,
                        Is(self.floor(base, tax.saturating_mul(100) / rate)),
                        true,
                    ),
                    _ => false,
                }
            }
            Form::SumOver(_) | Form::Count if self.number(first) == Open => {
                self.over_list(link).is_some_and(|number| self.choose(first, number, false))
            }
            Form::Between | Form::Lasts => self.solve_length(link),
            Form::Page => self.solve_page(link),
            _ => false,
        }
    }

    fn floor(&self, at: u16, amount: Amount) -> Amount {
        amount - amount.rem_euclid(self.step(at))
    }

    /// The sum or the count of a list that has been made.
    pub(super) fn over_list(&self, link: &Link) -> Option<Number> {
        let items: &[Value] = match self.made(link.fields[1])? {
            Value::List(items) => items,
            Value::Absent => &[],
            _ => return self.slot(link.fields[0]).spare.then_some(Hidden),
        };
        let Form::SumOver(port) = link.form else { return Some(Is(items.len() as Amount * ONE)) };
        let unit = self.unit(link.fields[0]);
        // Where the lines' taxes are added up apart, a line that has only a total counts without its tax.
        let is_taxed: bool = port == Port::Net
            && self.links_of(link.fields[1]).any(|other| other.form == Form::SumOver(Port::Tax));
        // The same goes for their discounts, which must not be taken off twice.
        let is_discount = |other: &&Link| {
            other.form == Form::SumOver(Port::Measure) && other.words.starts_with("discou")
        };
        let discounts: Option<&Link> =
            self.links_of(link.fields[1]).find(is_discount).filter(|_| port == Port::Net);
        let worth = |item: &Value| -> Amount {
            let price = |_| {
                Some(
                    item.worth(Port::Price, "", unit)?.saturating_mul(item.worth(
                        Port::Quantity,
                        "",
                        None,
                    )?) / ONE,
                )
            };
            if let Some(full) = discounts.and_then(price) {
                return round(full, self.step(link.fields[0]));
            }
            let tax = item.worth(Port::Tax, "", unit).filter(|_| {
                is_taxed
                    && item.port(Port::Net, "").is_none()
                    && item.port(Port::Total, "").is_some()
            });
            item.worth(port, &link.words, unit).unwrap_or(0).saturating_sub(tax.unwrap_or(0))
        };
        Some(Is(items.iter().map(worth).fold(0, Amount::saturating_add)))
    }

    /// The known terms added up, and the open ones. `None` if the sum cannot be kept.
    pub(super) fn split_terms(&self, link: &Link) -> Option<(Amount, Vec<(u16, Amount)>)> {
        let (mut known, mut open): (Amount, Vec<(u16, Amount)>) = (0, Vec::new());
        for (at, sign) in terms(link) {
            match self.number(at) {
                Is(amount) => known = known.saturating_add(amount.saturating_mul(sign)),
                Open => open.push((at, sign)),
                Absent if at != link.fields[1] => {}
                Absent | Hidden => return None,
            }
        }
        Some((known, open))
    }

    /// How many of the fields that give the link's first are still to be chosen.
    fn open_terms(&self, link: &Link) -> usize {
        link.fields[1..].iter().filter(|&&at| self.number(at) == Open).count()
    }

    fn has_one_open(&self, link: &Link) -> bool {
        self.open_terms(link) + usize::from(self.number(link.fields[0]) == Open) == 1
    }

    fn solve_sum(&mut self, link: &Link) -> bool {
        let total: u16 = link.fields[0];
        if !self.has_one_open(link) {
            return false;
        }
        let Some((known, open)) = self.split_terms(link) else { return false };
        match (self.number(total), &open[..]) {
            (Open, []) => self.choose(total, Is(known), false),
            (Is(total), &[(term, sign)]) => {
                self.choose(term, Is(total.saturating_sub(known).saturating_mul(sign)), true)
            }
            _ => false,
        }
    }

    fn solve_product(&mut self, link: &Link) -> bool {
        let Some([result, a, b]) = factors(link) else { return false };
        if !self.has_one_open(link) && self.number(b) != Absent {
            return false;
        }
        let (whole, step) = (self.slot(b).whole(), self.step(result));
        let times = |a: Amount, b: Amount| round(a.saturating_mul(b) / whole, step);
        // The shortest factor that gives the result.
        let factor = |at: u16, result: Amount, other: Amount| -> Number {
            let exact: Amount = result.saturating_mul(whole).checked_div(other).unwrap_or(0);
            let can_hold = |step: &Amount| *step >= self.slot(at).finest_step(self.digits);
            let mut rounded = [ONE, 100_000, 10_000, 1000, 100, 10, 1]
                .into_iter()
                .filter(can_hold)
                .map(|step| round(exact, step));
            Is(match link.form {
                // A rate is shown with few places, though it then no longer gives its part to the last digit.
                Form::Quotient if at == b => round(
                    exact,
                    self.step(at).max(if whole == ONE && !self.slot(at).money {
                        100
                    } else {
                        10_000
                    }),
                ),
                _ => rounded
                    .clone()
                    .find(|&factor| times(factor, other) == result)
                    .or(rounded.next_back())
                    .unwrap_or(exact),
            })
        };
        let (at, number): (u16, Number) =
            match (self.number(result), self.number(a), self.number(b)) {
                (Open, Is(a), Is(b)) => (result, Is(times(a, b))),
                (Open, _, Absent) if whole > ONE && link.form == Form::Product => (result, Is(0)),
                (Is(result), Is(a), Open) => (b, factor(b, result, a)),
                (Is(result), Open, Is(b)) if b != 0 => (a, factor(a, result, b)),
                _ => return false,
            };
        self.choose(at, number, at != link.fields[0])
    }

    /// Whether a total and a quantity that rules have made leave a price with no fraction of a cent.
    pub(super) fn divides(&self, field: u16, value: &Value, tries: u64) -> bool {
        let number = |at: u16| {
            if at == field { value.amount(self.unit(at)) } else { self.number(at).amount() }
        };
        let divides = |[result, price, quantity]: [u16; 3]| -> Option<bool> {
            let units: Amount = Some(number(quantity)?)
                .filter(|units| units % ONE == 0 && self.slot(quantity).whole() == ONE)?
                / ONE;
            (price != field && self.made(price).is_none()).then_some(
                number(result)?.checked_rem(units.saturating_mul(self.step(price)))? == 0,
            )
        };
        let products = self.links_of(field).filter(|link| link.form == Form::Product);
        tries >= MOST_TRIES_TO_DIVIDE
            || products.filter_map(factors).all(|fields| divides(fields) != Some(false))
    }

    /// The number that a field would have if it were in no link.
    pub(super) fn natural(&self, at: u16) -> Amount {
        let slot = self.slot(at);
        let Some(room) = slot.room else { return 0 };
        let own: Amount = self.unlinked(at, |context| {
            if slot.spare {
                context.at.meaning.number = Kind::Subtotal;
            }
            context.number(room).amount()
        });
        slot.amount(own, self.digits)
    }

    /// Chooses several numbers at once: the terms of a result that is known, or a main term that
    /// nothing gives.
    fn share_out(&mut self, link: &Link) -> bool {
        let result: Number =
            if link.form == Form::Page { Open } else { self.number(link.fields[0]) };
        match (link.form, result) {
            (Form::Sum { .. }, Is(total)) => self.share_sum(link, total),
            (Form::Product, Is(result)) if self.open_terms(link) == 2 => {
                let [_, price, quantity] = [link.fields[0], link.fields[1], link.fields[2]];
                let mut factor: Amount = self.natural(quantity);
                if self.slot(quantity).whole() == ONE {
                    let divides = |units: &Amount| result % (units * self.step(price)) == 0;
                    factor = (1..=(factor / ONE).min(1000)).rev().find(divides).unwrap_or(1) * ONE;
                }
                self.choose(quantity, Is(factor), true)
            }
            (Form::Sum { .. }, Open) => {
                let main: u16 = link.fields[1];
                let is_unfed: bool = self.slot(main).spare
                    && self.links_of(main).all(|other| other.fields[0] != main);
                let is_late: bool = link.fields[2..]
                    .iter()
                    .all(|&at| self.made(at).is_some() || self.slot(at).spare);
                let taken: Amount = terms(link)
                    .filter(|(_, sign)| *sign < 0)
                    .filter_map(|(at, _)| self.number(at).amount())
                    .fold(0, Amount::saturating_add);
                is_unfed
                    && is_late
                    && self.choose(main, Is(self.natural(main).saturating_add(taken)), false)
            }
            _ => false,
        }
    }

    /// The open terms keep the proportions that they would have had, and the first takes the remainder.
    fn share_sum(&mut self, link: &Link, total: Amount) -> bool {
        if self.open_terms(link) < 2 {
            return false;
        }
        let Some((known, open)) = self.split_terms(link) else { return false };
        let left: Amount = total.saturating_sub(known);
        let main: Amount =
            self.number(link.fields[1]).amount().unwrap_or_else(|| self.natural(link.fields[1]));
        let mut usual: Vec<Amount> = open
            .iter()
            .map(|&(at, sign)| sign * self.usual_term(at, link.fields[1], main, sign))
            .collect();
        if usual.iter().sum::<Amount>().signum() * left.signum() < 0 {
            usual
                .iter_mut()
                .filter(|term| term.signum() != left.signum())
                .for_each(|term| *term = 0);
        }
        let sum: Amount = usual.iter().sum();
        let taker: usize = open.iter().position(|&(_, sign)| (sign < 0) == (left < 0)).unwrap_or(0);
        for (nth, (&(at, sign), term)) in open.iter().zip(usual).enumerate() {
            let share: Amount =
                term.saturating_mul(left).checked_div(sum).unwrap_or(0).saturating_mul(sign);
            if nth != taker {
                self.choose(at, Is(round(share, self.step(at).max(ONE / 1000))), true);
            }
        }
        true
    }

    /// What a term would be beside a main term of this size.
    fn usual_term(&self, at: u16, main_slot: u16, main: Amount, sign: Amount) -> Amount {
        let by_rate = self.links_of(at).filter(|link| link.fields[0] == at).find_map(|link| {
            match link.form {
                Form::Tax => Some(main.saturating_mul(Bill::rate(&self.at.subject).into()) / 100),
                Form::Product if at != main_slot => {
                    let rate: u16 = link.fields[2];
                    let amount: Amount = if self.number(rate) == Open {
                        self.natural(rate)
                    } else {
                        self.number(rate).amount().unwrap_or(0)
                    };
                    Some(main.saturating_mul(amount) / self.slot(rate).whole())
                }
                _ => None,
            }
        });
        let usual: Amount = by_rate.unwrap_or_else(|| {
            if sign < 0 { self.natural(at).min(main / 4) } else { self.natural(at) }
        });
        // Far more than any sum that is not set, and small enough to add up.
        usual.clamp(0, 1 << 90)
    }
}
