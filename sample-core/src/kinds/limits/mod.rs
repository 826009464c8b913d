//! What a field's settings and validation rules allow.
//!
//! Limits travel with the position, as its meaning does, so they reach through aliases, `Option`,
//! pointers and newtypes to the type that can keep to them.

#![allow(missing_docs, reason = "public only for derived code")]

mod accepts;
mod aiming;
mod declared;
mod lengths;
mod ranged;
mod spelling;

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use std::ops::{Bound, RangeBounds};
use std::sync::Arc;

pub use accepts::Accepts;
pub(crate) use accepts::{Len, Range, Sequence, Text, accepts};

pub(crate) use aiming::Distances;
pub(crate) use declared::Rules;
pub(crate) use ranged::Line;
pub use ranged::Ranged;
pub(crate) use ranged::{Sealed, interval_of, on_grid, ranged};
pub use spelling::Spelling;

use sample_infer::plan::Format;
use util_email::EmailAddress;

use declared::Rule;
use lengths::{Lengths, Unit};

use super::Label;
use super::text::{is_card_number, pattern};
use crate::interval::{Interval, Scalar};
use crate::size::Size;

#[derive(Clone)]
pub struct Limits {
    pub(crate) interval: Interval,
    /// The interval is the user's `range`, which is to be covered evenly. A validation rule only
    /// keeps out what breaks it.
    pub(crate) even_range: bool,
    lengths: Lengths,
    pub(crate) even_length: bool,
    pub(crate) choices: Option<Arc<[String]>>,
    pub(crate) pattern: Option<&'static str>,
    /// A validation rule's patterns. Unlike the user's `pattern`, they only keep out what breaks them.
    pub(crate) rule_patterns: Vec<&'static str>,
    pub(crate) format: Option<Format>,
    /// With `Format::Ip`, an IPv6 address will not do.
    only_ipv4: bool,
    /// A key that the map around this value must have.
    pub(crate) key: Option<String>,
    /// The validation rules that all this stands for, and those whose arguments we cannot read.
    rules: Rules,
    unread: Rules,
    /// Under a property test, the ends of a range come up often, and a number may be shrunk.
    pub(crate) tries_ends: bool,
    pub(crate) distances: Option<Arc<Distances>>,
    pub(crate) required: bool,
    /// Where the field's `sequence` stands.
    pub(crate) count: Option<u64>,
    pub(crate) spelling: Spelling,
    inner: Option<Arc<Self>>,
    /// A mistake in the settings, reported once the field is known.
    pub(crate) fault: Option<String>,
    /// The record and the field that the limits stand on, which may lie outside a newtype.
    pub(crate) origin: Option<Label>,
}

impl Limits {
    #[must_use]
    pub const fn none() -> Self {
        Self {
            interval: Interval::ALL,
            even_range: false,
            lengths: Lengths::ANY,
            even_length: false,
            choices: None,
            pattern: None,
            rule_patterns: Vec::new(),
            format: None,
            only_ipv4: false,
            key: None,
            rules: Rules::NONE,
            unread: Rules::NONE,
            tries_ends: false,
            distances: None,
            required: false,
            count: None,
            spelling: Spelling::ANY,
            inner: None,
            fault: None,
            origin: None,
        }
    }

    #[must_use]
    pub fn range<T: Accepts<Range<E>>, E: accepts::RangeEnd>(
        mut self,
        range: impl RangeBounds<E>,
    ) -> Self {
        self.even_range = matches!(range.start_bound(), Bound::Unbounded)
            == matches!(range.end_bound(), Bound::Unbounded);
        for (bound, low) in [(range.start_bound(), true), (range.end_bound(), false)] {
            let (Bound::Included(end) | Bound::Excluded(end)) = bound else { continue };
            let inclusive: bool = matches!(bound, Bound::Included(_));
            match end.read(!low && inclusive) {
                Ok(end) => self.interval.narrow(low, inclusive, end),
                Err(fault) => self.fault = Some(fault),
            }
        }
        self
    }

    /// `range = ..`, which has no ends to take a type from.
    #[must_use]
    pub fn whole_range(self) -> Self {
        Self { even_range: true, ..self }
    }

    #[must_use]
    pub fn len<T: Accepts<Len>>(mut self, len: impl Size) -> Self {
        let (least, end): (Option<usize>, Option<u128>) = len.ends();
        let most: Option<usize> =
            end.map_or(Some(usize::MAX), |end: u128| Some(end.checked_sub(1)? as usize));
        self.even_length = end.is_some();
        self.lengths
            .narrow(Unit::Characters, most.map_or((1, 0), |most| (least.unwrap_or(0), most)));
        self
    }

    #[must_use]
    pub fn choices<T: Accepts<Text>, C: AsRef<str>>(self, choices: &[C]) -> Self {
        Self {
            choices: Some(choices.iter().map(|choice| choice.as_ref().to_owned()).collect()),
            ..self
        }
    }

    #[must_use]
    pub fn pattern<T: Accepts<Text>>(self, pattern: &'static str) -> Self {
        Self { pattern: Some(pattern), ..self }
    }

    #[must_use]
    pub fn counted<T: Accepts<Sequence>>(self) -> Self {
        Self { required: true, even_range: true, ..self }
    }

    /// A validation rule's bound. `None` stands for a type of bound that we cannot read.
    #[must_use]
    pub fn value(mut self, low: bool, inclusive: bool, end: Option<Scalar>) -> Self {
        match end {
            Some(end) => self.interval.narrow(low, inclusive, end),
            None => self.unread.add(Rule::Range),
        }
        self
    }

    #[must_use]
    pub fn characters(self, low: bool, inclusive: bool, end: Option<Scalar>) -> Self {
        self.counted_in(Unit::Characters, low, inclusive, end)
    }

    #[must_use]
    pub fn bytes(self, low: bool, inclusive: bool, end: Option<Scalar>) -> Self {
        self.counted_in(Unit::Bytes, low, inclusive, end)
    }

    #[must_use]
    pub fn utf16(self, low: bool, inclusive: bool, end: Option<Scalar>) -> Self {
        self.counted_in(Unit::Utf16, low, inclusive, end)
    }

    #[must_use]
    pub fn graphemes(self, low: bool, inclusive: bool, end: Option<Scalar>) -> Self {
        self.counted_in(Unit::Graphemes, low, inclusive, end)
    }

    fn counted_in(mut self, unit: Unit, low: bool, inclusive: bool, end: Option<Scalar>) -> Self {
        let Some(end) = end else {
            self.unread.add(Rule::Length);
            return self;
        };
        let mut counts: Interval = Interval::ALL;
        counts.narrow(low, inclusive, end);
        let clamp = |count: i128| -> usize { count.clamp(0, usize::MAX as i128) as usize };
        let (least, most): (i128, i128) = counts.grid(0);
        self.lengths.narrow(unit, (clamp(least), clamp(most)));
        self
    }

    /// A validation rule's regular expression.
    #[must_use]
    pub fn matching(mut self, pattern: &'static str) -> Self {
        self.rule_patterns.push(pattern);
        self
    }

    #[must_use]
    pub fn only_ipv4(self) -> Self {
        Self { only_ipv4: true, ..self }
    }

    #[must_use]
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    #[must_use]
    pub fn required(self) -> Self {
        Self { required: true, ..self }
    }

    #[must_use]
    pub fn spelling(self, spelling: Spelling) -> Self {
        Self { spelling, ..self }
    }

    #[must_use]
    pub fn inner(self, inner: Self) -> Self {
        Self { inner: Some(Arc::new(inner)), ..self }
    }

    /// With the limits of a field that is to be a copy of this one, unless no length suits both.
    #[must_use]
    pub fn shared_with(self, copy: Self) -> Self {
        let both: Self = self.clone().and(&Self { rules: Rules::NONE, ..copy });
        let (least, most): (usize, usize) = both.length();
        if least.max(both.spelling.added()) <= most { both } else { self }
    }

    /// The least and the most items, or characters of ASCII text.
    pub(crate) fn length(&self) -> (usize, usize) {
        let (least, most): (usize, usize) = self.lengths.of_ascii();
        (least.max((!self.spelling.infix.is_empty()).into()), most)
    }

    /// Whether the text is too short, and whether it is too long.
    pub(crate) fn misfit(&self, text: &str) -> (bool, bool) {
        self.lengths.misfit(text)
    }

    pub(crate) fn allows_text(&self, text: &str) -> bool {
        let well_formed: bool = match self.format {
            Some(Format::Email) => text.parse::<EmailAddress>().is_ok(),
            Some(Format::Url) => text.split_once(':').is_some_and(|(scheme, rest)| {
                !scheme.is_empty() && !rest.trim_matches('/').is_empty()
            }),
            Some(Format::Ip) if self.only_ipv4 => text.parse::<Ipv4Addr>().is_ok(),
            Some(Format::Ip) => text.parse::<IpAddr>().is_ok(),
            Some(Format::IpV6) => text.parse::<Ipv6Addr>().is_ok(),
            Some(Format::CardNumber) => is_card_number(text),
            None => true,
        };
        well_formed
            && self.misfit(text) == (false, false)
            && self.spelling.allows(text)
            && self
                .choices
                .as_deref()
                .is_none_or(|choices| choices.iter().any(|choice| choice == text))
            && self.rule_patterns.iter().all(|rule| pattern::is_match(rule, text) != Some(false))
    }

    /// A collection uses up the length. What is about single values goes on to its items.
    pub(crate) fn for_items(self) -> Self {
        let Self { interval, even_range, choices, pattern, inner, origin, .. }: Self = self;
        let passed: Self = Self {
            interval,
            even_range,
            choices,
            pattern,
            origin,
            key: Some(self.spelling.infix.into_owned()).filter(|key| !key.is_empty()),
            tries_ends: self.tries_ends,
            distances: self.distances,
            ..Self::none()
        };
        inner.map_or(passed.clone(), |inner: Arc<Self>| passed.and(&inner))
    }

    /// garde counts an `Option` as a container, so its `inner` rules apply to what is in it.
    pub(crate) fn inside_option(&self) -> Option<Self> {
        Some(Self { inner: None, required: false, ..self.clone() }.and(self.inner.as_deref()?))
    }

    /// What both allow.
    pub(crate) fn and(self, other: &Self) -> Self {
        Self {
            interval: self.interval.and(&other.interval),
            even_range: self.even_range || other.even_range,
            lengths: self.lengths.and(other.lengths),
            even_length: self.even_length || other.even_length,
            choices: match (self.choices, &other.choices) {
                (Some(own), Some(others)) => {
                    Some(own.iter().filter(|&choice| others.contains(choice)).cloned().collect())
                }
                (own, others) => own.or_else(|| others.clone()),
            },
            pattern: self.pattern.or(other.pattern),
            rule_patterns: [&self.rule_patterns[..], &other.rule_patterns].concat(),
            format: self.format.or(other.format),
            only_ipv4: self.only_ipv4 || other.only_ipv4,
            key: self.key,
            rules: self.rules.or(other.rules),
            unread: self.unread.or(other.unread),
            tries_ends: self.tries_ends || other.tries_ends,
            distances: self.distances.or_else(|| other.distances.clone()),
            required: self.required || other.required,
            count: self.count.or(other.count),
            spelling: self.spelling.and(&other.spelling),
            inner: self.inner.or_else(|| other.inner.clone()),
            fault: self.fault,
            origin: other.origin.or(self.origin),
        }
    }
}
