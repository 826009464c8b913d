//! Numbers as the links between fields would like them.

use sample_infer::plan::Number;

use super::{Fixed, Room};
use crate::interval::{self, Amount, Interval, ONE, Span};
use crate::kinds::{Context, Wish};

impl Fixed {
    pub(crate) fn amount(self) -> Amount {
        Amount::from(self.units) * interval::step(self.places)
    }
}

impl Context<'_> {
    /// The wish in the unit that the type keeps its number in.
    fn own_span(&self, wish: &Wish, has_fraction: bool) -> Span {
        let is_minor: bool =
            wish.is_money && (!has_fraction || self.at.meaning.number == Number::Cents);
        let scale: Amount = if is_minor { interval::power(self.minor_digits()) } else { 1 };
        Span {
            low: wish.number.low.saturating_mul(scale),
            high: wish.number.high.saturating_mul(scale),
        }
    }

    pub(crate) fn wished_interval(&self, has_fraction: bool) -> Interval {
        self.wish.map_or(Interval::ALL, |wish| self.own_span(wish, has_fraction).interval(6))
    }

    /// The number itself if it will do, or else one that does, with no more places than it needs.
    pub(super) fn wished(&mut self, wish: &Wish, own: Fixed, room: Room) -> Fixed {
        let span: Span = self.own_span(wish, room.fraction);
        if span.contains(own.amount()) {
            return own;
        }
        let grid = |places: u32| -> (Amount, Amount) {
            let step: Amount = interval::step(places);
            let low: Amount =
                span.low.div_euclid(step) + Amount::from(span.low.rem_euclid(step) != 0);
            (low.max(room.min.into()), span.high.div_euclid(step).min(room.max.into()))
        };
        let places: u32 = if room.fraction {
            own.places.max(if wish.is_money && self.at.meaning.number != Number::Cents {
                self.minor_digits().min(2)
            } else {
                0
            })
        } else {
            0
        };
        let mut grids =
            (places..=if room.fraction { 6 } else { 0 }).map(|places| (places, grid(places)));
        let Some((places, (low, high))) = grids.find(|(_, (low, high))| low <= high) else {
            let nearest: Amount =
                span.nearest(own.amount()).saturating_add(ONE / 2).div_euclid(ONE);
            return Fixed {
                units: nearest.clamp(room.min.into(), room.max.into()) as i64,
                places: 0,
            };
        };
        // It stays near the end that it was beyond, and above zero if it can.
        let (low, high): (Amount, Amount) = if own.amount() < span.low {
            (low, high.min(low + low.abs() + 10))
        } else {
            (low.max(if high > 0 { 1 } else { 2 * high - 10 }), high)
        };
        Fixed { units: (low + self.at.stream.up_to(high.abs_diff(low)) as Amount) as i64, places }
    }
}
