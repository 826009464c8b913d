//! A field's value, whatever its type.

use sample_infer::plan::Port;

use super::Bound;
use crate::interval::{self, Amount, ONE};
use crate::kinds::text::hyphenated;

#[derive(Clone, Default)]
pub(crate) enum Value {
    /// Of a type that does not show its values.
    #[default]
    Hidden,
    Absent,
    Flag(bool),
    Number {
        amount: Amount,
        /// If it is money, it is in the currency's minor unit.
        minor: bool,
    },
    /// Microseconds since 1970, or since midnight.
    Time(i64),
    /// In seconds.
    Duration(Amount),
    Text(String),
    #[cfg_attr(not(feature = "uuid"), allow(dead_code))]
    Id(u128),
    /// A variant's words, and those of all the enum's variants.
    Variant(&'static str, &'static [&'static str]),
    List(Vec<Value>),
    /// The fields that a record shows, by their positions.
    Record(&'static Bound, Vec<(u16, Value)>),
}

/// Money in a currency whose minor unit has so many digits, or any other number.
pub(super) type Unit = Option<u32>;

impl Value {
    pub(super) fn words(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Variant(words, _) => Some(words),
            _ => None,
        }
    }

    /// The value itself, or the first item of a list.
    pub(super) fn first(&self) -> Option<&Self> {
        if let Self::List(items) = self { items.first() } else { Some(self) }
    }

    /// The value as a part of a text.
    pub(super) fn to_text(&self) -> Option<String> {
        match *self {
            Self::Number { amount, .. } => Some((amount / ONE).to_string()),
            Self::Id(bits) => Some(hyphenated(bits)),
            _ => self.words().map(str::to_owned),
        }
    }

    pub(crate) fn time(&self) -> Option<i64> {
        if let Self::Time(time) = *self { Some(time) } else { None }
    }

    /// What a record offers at a port.
    pub(crate) fn port(&self, port: Port, words: &str) -> Option<&Self> {
        let Self::Record(bound, fields) = self else { return None };
        let wanted: u16 = bound.port(port, words)?;
        fields.iter().find(|(field, _)| *field == wanted).map(|(_, value)| value)
    }

    /// The value as a number. Money is in the currency's major unit.
    pub(super) fn amount(&self, unit: Unit) -> Option<Amount> {
        match (self, unit) {
            (&Self::Number { amount, minor: true }, Some(digits)) => {
                Some(amount / interval::power(digits))
            }
            (&Self::Number { amount, .. } | &Self::Duration(amount), _) => Some(amount),
            (&Self::Flag(on), _) => Some(Amount::from(on) * ONE),
            (Self::Record(..), _) => self.worth(Port::Total, "", unit),
            _ => None,
        }
    }

    /// What an item adds to a sum over its list.
    pub(super) fn worth(&self, port: Port, words: &str, unit: Unit) -> Option<Amount> {
        let at = |port: Port, unit: Unit| self.port(port, words)?.amount(unit);
        match (self, port) {
            (Self::Absent, _) => Some(0),
            (Self::Record(..), Port::Net) => {
                at(port, unit).or_else(|| self.worth(Port::Total, words, unit))
            }
            (Self::Record(..), Port::Total) => at(port, unit).or_else(|| {
                let product: Amount =
                    at(Port::Price, unit)?.saturating_mul(at(Port::Quantity, None)?) / ONE;
                Some(super::slot::round(product, interval::step(unit?)))
            }),
            (Self::Record(..), Port::Debit) if self.port(Port::Side, "").is_some() => {
                let is_debit: bool = self.port(Port::Side, "")?.words() == Some("debit");
                if is_debit { at(Port::Total, unit) } else { Some(0) }
            }
            (Self::Record(..), _) => self.port(port, words)?.worth(Port::Total, "", unit),
            _ => self.amount(unit),
        }
    }

    /// The currency of a sum of money, or of the first one inside.
    pub(super) fn currency(&self) -> Option<&str> {
        match self {
            Self::List(items) => items.first()?.currency(),
            Self::Record(_, fields) => match self.port(Port::Currency, "") {
                Some(currency) => currency.words(),
                None => fields.iter().find_map(|(_, value)| value.currency()),
            },
            _ => None,
        }
    }

    /// Whether the two are known to be the same thing.
    pub(super) fn repeats(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Flag(own), Self::Flag(other)) => own == other,
            (Self::Number { amount: own, .. }, Self::Number { amount: other, .. }) => own == other,
            (Self::Id(own), Self::Id(other)) => own == other,
            (Self::Record(..), Self::Record(..)) => self
                .port(Port::Key, "")
                .zip(other.port(Port::Key, ""))
                .is_some_and(|(own, other)| own.repeats(other)),
            _ => self
                .words()
                .zip(other.words())
                .is_some_and(|(own, other)| own.eq_ignore_ascii_case(other)),
        }
    }
}
