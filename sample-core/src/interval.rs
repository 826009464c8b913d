//! Ranges over numbers of any type, so that one mechanism serves integers, decimals and times.

use std::cmp::Ordering;

/// A number, or a time or duration in seconds.
#[derive(Clone, Copy, Debug)]
pub enum Scalar {
    /// So many units with this many decimal places.
    Exact(i128, u32),
    /// Above `i128::MAX`.
    Huge(u128),
    Real(f64),
}

/// A number in millionths, so that sums and products are exact.
pub(crate) type Amount = i128;

pub(crate) const ONE: Amount = 1_000_000;

/// Ten to the power of `places`, which is at most 18.
#[inline(always)]
pub(crate) const fn power(places: u32) -> Amount {
    const POWERS: &[i64; 19] = &{
        let (mut powers, mut at): ([i64; 19], usize) = ([1; 19], 1);
        while at < 19 {
            powers[at] = 10 * powers[at - 1];
            at += 1;
        }
        powers
    };
    POWERS[places as usize] as Amount
}

/// One in the last of so many decimal places, which are at most six.
#[inline(always)]
pub(crate) const fn step(places: u32) -> Amount {
    power(6 - places)
}

/// The amounts from `low` to `high`, both included.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Span {
    pub(crate) low: Amount,
    pub(crate) high: Amount,
}

impl Span {
    pub(crate) const ALL: Self = Self { low: Amount::MIN, high: Amount::MAX };

    pub(crate) const fn exactly(amount: Amount) -> Self {
        Self { low: amount, high: amount }
    }

    pub(crate) const fn from(low: Amount) -> Self {
        Self { low, ..Self::ALL }
    }

    pub(crate) const fn up_to(high: Amount) -> Self {
        Self { high, ..Self::ALL }
    }

    /// What both hold, or the nearest end of this one if they do not meet.
    pub(crate) fn and(self, other: Self) -> Self {
        Self { low: self.nearest(other.low), high: self.nearest(other.high) }
    }

    pub(crate) fn nearest(self, amount: Amount) -> Amount {
        if amount > self.high {
            self.high
        } else if amount < self.low {
            self.low
        } else {
            amount
        }
    }

    pub(crate) fn contains(self, amount: Amount) -> bool {
        self.low <= amount && amount <= self.high
    }

    /// As an interval of numbers that have this many decimal places.
    pub(crate) fn interval(self, places: u32) -> Interval {
        let end =
            |end: Amount, open: Amount| (end != open).then_some((Scalar::Exact(end, places), true));
        Interval::new(end(self.low, Amount::MIN), end(self.high, Amount::MAX))
    }
}

/// Which way to go to the nearest point of a grid.
#[derive(Clone, Copy, PartialEq)]
enum Round {
    Down,
    Up,
}

impl Scalar {
    pub(crate) fn real(self) -> f64 {
        match self {
            // Parsing rounds once, and so correctly.
            Self::Exact(units, places) => format!("{units}e-{places}").parse().unwrap_or(f64::NAN),
            Self::Huge(whole) => whole as f64,
            Self::Real(real) => real,
        }
    }

    /// The nearest amount, unless it is too large to compute with.
    pub(crate) fn amount(self) -> Option<Amount> {
        let amount: Amount = match self {
            Self::Real(real) if real.is_finite() => (real * ONE as f64).round() as Amount,
            // `units` gives the same, for a thirtieth more instructions in an order with links.
            Self::Exact(units, places @ 0..=6) if units.unsigned_abs() < 1 << 100 => {
                units * step(places)
            }
            Self::Exact(..) => self.units(6, Round::Down).0,
            _ => return None,
        };
        (amount.unsigned_abs() < 1 << 100).then_some(amount)
    }

    /// A float as the decimal that it was written as: 0.1, not the binary number next to it.
    fn exact(self) -> Option<(i128, u32)> {
        match self {
            Self::Exact(units, places) => Some((units, places)),
            Self::Huge(_) => None,
            Self::Real(real) => {
                let text: String = real.to_string();
                let places: usize =
                    text.split_once('.').map_or(0, |(_, fraction): (&str, &str)| fraction.len());
                Some((text.replace('.', "").parse().ok()?, places as u32))
            }
        }
    }

    pub(crate) fn places(self) -> u32 {
        self.exact().map_or(0, |(_, places): (i128, u32)| places)
    }

    /// The nearest number of units with these places, and whether that is the value itself.
    fn units(self, places: u32, round: Round) -> (i128, bool) {
        let beyond =
            || -> (i128, bool) { (if self.real() < 0.0 { i128::MIN } else { i128::MAX }, false) };
        let Some((units, own)) = self.exact() else { return beyond() };
        if own <= places {
            let scaled: Option<i128> =
                10_i128.checked_pow(places - own).and_then(|factor| units.checked_mul(factor));
            return scaled.map_or_else(beyond, |units: i128| (units, true));
        }
        let divisor: i128 = 10_i128.saturating_pow(own - places);
        let on_grid: bool = units.rem_euclid(divisor) == 0;
        (units.div_euclid(divisor) + i128::from(!on_grid && round == Round::Up), on_grid)
    }

    fn compare(self, other: Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Exact(own, own_places), Self::Exact(other, places)) if own_places == places => {
                Some(own.cmp(&other))
            }
            (Self::Huge(own), Self::Huge(other)) => Some(own.cmp(&other)),
            (Self::Exact(..), Self::Exact(..)) => {
                let places: u32 = self.places().max(other.places());
                Some(self.units(places, Round::Down).0.cmp(&other.units(places, Round::Down).0))
            }
            (Self::Exact(..), Self::Huge(_)) => Some(Ordering::Less),
            (Self::Huge(_), Self::Exact(..)) => Some(Ordering::Greater),
            _ => self.real().partial_cmp(&other.real()),
        }
    }

    /// The value moved by at least `reach`, and by its own size if `proportional`.
    fn moved(self, up: bool, reach: i128, proportional: bool) -> Self {
        let (whole, _): (i128, bool) = self.units(0, Round::Down);
        let step: i128 = if proportional { reach.max(whole.saturating_abs()) } else { reach };
        match self {
            Self::Huge(_) if up => Self::Huge(u128::MAX),
            Self::Real(real) if real.abs() > 1e30 => {
                Self::Real(if up { real + real.abs() } else { real - real.abs() })
            }
            _ if up => Self::Exact(whole.saturating_add(step), 0),
            // Below a positive limit, zero is far enough.
            _ if proportional && self.real() > 0.0 => Self::Exact(0, 0),
            _ => Self::Exact(whole.saturating_sub(step), 0),
        }
    }
}

/// An end, and whether it is included.
pub(crate) type End = Option<(Scalar, bool)>;

/// Which point of an interval is wanted, in steps of the type's own grid.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Aim {
    Anywhere,
    AboveLow(u128),
    BelowHigh(u128),
    /// From the point that is nearest to zero.
    FromZero(u128),
}

impl Aim {
    /// The next point, for a type that lacks this one.
    pub(crate) fn further(self) -> Self {
        match self {
            Self::Anywhere => self,
            Self::AboveLow(steps) => Self::AboveLow(steps.saturating_add(1)),
            Self::BelowHigh(steps) => Self::BelowHigh(steps.saturating_add(1)),
            Self::FromZero(steps) => Self::FromZero(steps.saturating_add(1)),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Interval {
    pub(crate) low: End,
    pub(crate) high: End,
    pub(crate) aim: Aim,
}

impl Interval {
    pub(crate) const ALL: Self = Self::new(None, None);

    pub(crate) const fn new(low: End, high: End) -> Self {
        Self { low, high, aim: Aim::Anywhere }
    }

    pub(crate) const fn aimed(self, aim: Aim) -> Self {
        Self { aim, ..self }
    }

    pub(crate) fn narrow(&mut self, low: bool, inclusive: bool, value: Scalar) {
        let (end, inward) =
            if low { (&mut self.low, Ordering::Greater) } else { (&mut self.high, Ordering::Less) };
        match end.map(|(present, _)| value.compare(present)) {
            Some(Some(Ordering::Equal)) if inclusive => {}
            Some(Some(order)) if order == inward.reverse() => {}
            _ => *end = Some((value, inclusive)),
        }
    }

    pub(crate) fn and(mut self, other: &Self) -> Self {
        for (end, low) in [(other.low, true), (other.high, false)] {
            if let Some((value, inclusive)) = end {
                self.narrow(low, inclusive, value);
            }
        }
        self
    }

    pub(crate) fn is_all(&self) -> bool {
        self.low.is_none() && self.high.is_none()
    }

    pub(crate) fn contains(&self, value: Scalar) -> bool {
        let inside = |end: End, inward: Ordering| -> bool {
            end.is_none_or(|(end, inclusive)| {
                value
                    .compare(end)
                    .is_some_and(|order| order == inward || inclusive && order.is_eq())
            })
        };
        inside(self.low, Ordering::Greater) && inside(self.high, Ordering::Less)
    }

    /// With a missing end put near the other, so that "at least 1000" does not give 10^18.
    pub(crate) fn closed(self, reach: i128, proportional: bool) -> Self {
        let near = |end: End, up: bool| -> End {
            end.map(|(end, _)| (end.moved(up, reach, proportional), true))
        };
        Self {
            low: self.low.or_else(|| near(self.high, false)),
            high: self.high.or_else(|| near(self.low, true)),
            ..self
        }
    }

    /// The first and the last point inside, in units with this many decimal places. The first is
    /// the greater if there are none.
    pub(crate) fn grid(&self, places: u32) -> (i128, i128) {
        let point = |end: End, round: Round, step: i128, open: i128| -> Option<i128> {
            let Some((value, inclusive)) = end else { return Some(open) };
            match value.units(places, round) {
                _ if matches!(value, Scalar::Real(real) if real.is_nan()) => None,
                (units, true) if !inclusive => units.checked_add(step),
                (units, _) => Some(units),
            }
        };
        point(self.low, Round::Up, 1, i128::MIN)
            .zip(point(self.high, Round::Down, -1, i128::MAX))
            .unwrap_or((1, 0))
    }
}
