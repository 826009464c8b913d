//! A linked field, as its name and its type together make it.

use sample_infer::plan::{Field, Form, Link, Meaning, Number, Port, Role, Text};

use super::{Sort, Typed};
use crate::interval::{self, Amount, ONE, Span};
use crate::kinds::number::{NumberKind, Room};

/// Variants that say that there is nothing.
const NOTHING: &[&str] = &["none", "disabled", "off", "never"];

/// A type that holds itself in options and newtypes alone has no sort at its core.
const MOST_LAYERS: usize = 12;

pub(crate) struct Slot {
    /// The sort inside any options, newtypes and one list.
    pub(super) core: Sort,
    pub(super) optional: bool,
    pub(super) list: bool,
    pub(super) meaning: Meaning,
    pub(super) role: Role,
    /// Its value comes from the user's code, so its type may be any.
    pub(super) given: bool,
    /// It stands for a value that the record does not hold.
    pub(super) spare: bool,
    pub(super) money: bool,
    pub(super) signed: bool,
    /// It is a list of debits and credits.
    pub(super) balances: bool,
    /// It stands at one of the record's ports.
    pub(super) is_offered: bool,
    /// What the type can hold, if it holds a number.
    pub(super) room: Option<Room>,
    /// The positions of the links that it is in.
    pub(super) links: Vec<usize>,
}

impl Slot {
    pub(super) const SPARE: Self = Self {
        core: Sort::Fraction,
        optional: false,
        list: false,
        meaning: Meaning::UNKNOWN,
        role: Role::OWN,
        given: false,
        spare: true,
        money: false,
        signed: false,
        balances: false,
        is_offered: false,
        room: Some(Room::FRACTION),
        links: Vec::new(),
    };

    pub(super) fn new(field: Field, sort: Sort, given: bool) -> Self {
        let mut slot: Self = Self::peeled(field, sort);
        slot.given = given && matches!(sort, Sort::Other);
        slot.money = slot.meaning.number.is_money()
            || matches!(slot.meaning.number, Number::Change | Number::Salary);
        slot.signed = matches!(slot.meaning.number, Number::Change | Number::Difference);
        slot.room = if slot.given { Some(Room::FRACTION) } else { slot.own_room(3) };
        slot.balances = slot.list && super::family::balances(&slot);
        slot
    }

    fn peeled(field: Field, mut core: Sort) -> Self {
        let mut slot: Self =
            Self { meaning: field.meaning, role: field.role, spare: false, ..Self::SPARE };
        for _ in 0..MOST_LAYERS {
            core = match core {
                Sort::Optional(&inner) => {
                    slot.optional |= !slot.list;
                    inner
                }
                Sort::Later(sort) => sort(),
                Sort::List(_) if slot.list => Sort::Other,
                Sort::List(&item) => {
                    slot.list = true;
                    item
                }
                Sort::Record(
                    typed @ Typed {
                        plan: &sample_infer::plan::Plan { wrapped: Some(field), fields, .. },
                        ..
                    },
                ) => {
                    slot.meaning = slot.meaning.within(fields.get(field).meaning);
                    typed.field_sorts()[usize::from(field)]
                }
                _ => return Self { core, ..slot },
            };
        }
        Self { core: Sort::Other, ..slot }
    }

    /// The field of another record at one of its ports.
    pub(super) fn offered(typed: Typed, port: Port) -> Option<Self> {
        let field: u16 =
            typed.plan.ports.iter().find(|link| link.form == Form::Offers(port))?.fields[0];
        Some(Self::peeled(typed.plan.fields.get(field), typed.field_sorts()[usize::from(field)]))
    }

    /// A record holds what its total does, to some `depth`.
    fn own_room(&self, depth: u8) -> Option<Room> {
        match self.core {
            Sort::Record(typed) => {
                Self::offered(typed, Port::Total)?.own_room(depth.checked_sub(1)?)
            }
            Sort::Whole(min, max) => {
                Some(Room { min, max, fraction: false, times: max >= i32::MAX.into() })
            }
            Sort::Fraction => Some(Room::FRACTION),
            Sort::Duration => Some(Room::WHOLE),
            Sort::Text if self.meaning.text == Text::Numeral => Some(Room::FRACTION),
            _ => None,
        }
    }

    /// The ports of the record that it holds.
    pub(super) fn ports(&self) -> Vec<Link> {
        if let Sort::Record(typed) = self.core {
            typed.plan.ports.iter().collect()
        } else {
            Vec::new()
        }
    }

    /// Whether the record that it holds, or one inside that, has a currency.
    pub(super) fn has_currency(&self, depth: u8) -> bool {
        let Sort::Record(typed) = self.core else { return false };
        let inner = |(field, sort): (Field, Sort)| {
            depth > 0 && Self::peeled(field, sort).has_currency(depth - 1)
        };
        Self::offered(typed, Port::Currency).is_some()
            || typed.plan.fields.iter().zip(typed.field_sorts()).any(inner)
    }

    pub(super) fn is_number(&self) -> bool {
        self.room.is_some() && !self.list
    }

    pub(super) fn is_time(&self) -> bool {
        let is_time: bool = match self.core {
            Sort::Time => true,
            Sort::Text => matches!(self.meaning.text, Text::Date | Text::DateTime),
            _ => {
                self.room.is_some_and(|room| room.times)
                    && NumberKind::of(self.meaning.number).tick.is_some()
            }
        };
        !self.list && is_time || self.given
    }

    /// Whether it can stand in a text, and be compared.
    pub(super) fn is_plain(&self) -> bool {
        !self.list
            && matches!(self.core, Sort::Text | Sort::Whole(..) | Sort::Id | Sort::Variants(_))
            || self.given
    }

    pub(super) fn is_flag(&self) -> bool {
        !self.list
            && (matches!(self.core, Sort::Flag)
                || matches!(self.core, Sort::Whole(..)) && self.meaning.number == Number::Flag)
    }

    /// Whether it has a value that is on and one that is off.
    pub(super) fn is_switch(&self) -> bool {
        let has_nothing: bool =
            matches!(self.core, Sort::Variants(all) if all.iter().any(|words| is_nothing(words)));
        self.optional
            || self.list
            || self.is_flag()
            || self.is_tally()
            || has_nothing
            || self.given
            || self.spare
    }

    /// Whether it counts something, and so is off at zero.
    pub(super) fn is_tally(&self) -> bool {
        let counts: bool = matches!(
            self.meaning.number,
            Number::Count
                | Number::LargeCount
                | Number::Retries
                | Number::Quantity
                | Number::Unknown
        );
        counts && !self.money && !self.list && matches!(self.core, Sort::Whole(..))
    }

    /// As `is_switch`, where no money counts as off.
    pub(super) fn can_be_off(&self) -> bool {
        self.is_switch() || self.money && self.is_number()
    }

    /// Whether it keeps money in the minor unit.
    fn is_minor(&self) -> bool {
        self.money
            && (self.room.is_some_and(|room| !room.fraction)
                || self.meaning.number == Number::Cents)
    }

    /// The least difference between two of its values, where money has a minor unit of so many digits.
    pub(super) fn step(&self, digits: u32) -> Amount {
        match self.room {
            _ if self.money => interval::step(digits),
            Some(Room { fraction: false, .. }) => ONE,
            _ => 1,
        }
    }

    /// As `step`, where a price may have fractions of a cent.
    pub(super) fn finest_step(&self, digits: u32) -> Amount {
        if self.room.is_some_and(|room| room.fraction) && !self.is_minor() {
            1
        } else {
            self.step(digits)
        }
    }

    /// A number of the field's own type as an amount.
    pub(super) fn amount(&self, own: Amount, digits: u32) -> Amount {
        if self.is_minor() { own / interval::power(digits) } else { own }
    }

    /// The numbers that make sense for it and fit its type.
    pub(super) fn span(&self, digits: u32) -> Span {
        let Some(Room { min, max, .. }) = self.room else { return Span::ALL };
        let amount = |whole: i64| self.amount(Amount::from(whole) * ONE, digits);
        Span { low: if self.signed { amount(min) } else { 0 }, high: amount(max) }
    }

    /// What stands for the whole in it: 100 in a percentage.
    pub(super) fn whole(&self) -> Amount {
        match self.meaning.number {
            Number::Percent | Number::SmallPercent => 100 * ONE,
            Number::Ratio if self.room.is_some_and(|room| !room.fraction) => 100 * ONE,
            Number::BasisPoints => 10_000 * ONE,
            _ => ONE,
        }
    }
}

pub(super) fn is_nothing(variant: &str) -> bool {
    NOTHING.contains(&variant)
}

/// To the nearest multiple of `step`.
pub(super) fn round(amount: Amount, step: Amount) -> Amount {
    amount.saturating_add(step / 2).div_euclid(step).saturating_mul(step)
}
