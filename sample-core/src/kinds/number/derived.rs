//! Numbers that follow from the record's person, place or timeline, and so agree with other fields.

use sample_infer::plan::{Moment, Topic};

use super::Room;
use crate::kinds::Context;
use crate::kinds::text::address;
use crate::random::Stream;
use crate::world::calendar::{Civil, DAY, MINUTE, SECOND};
use crate::world::{Bill, Place, Sum};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn age(context: &mut Context<'_>, _: Room) -> i64 {
    if context.is_end() { context.between(18, 80) } else { context.person().age() }
}

/// In millionths of a degree. An integer too narrow for that holds whole degrees.
pub(super) fn coordinate<const LATITUDE: bool>(context: &mut Context<'_>, room: Room) -> i64 {
    let place: Place = context.place();
    let millionths: i64 = if context.is_end() {
        place.near_centre(LATITUDE, context.dice())
    } else {
        place.coordinate(LATITUDE)
    };
    if room.max < 180_000_000 { millionths / 1_000_000 } else { millionths }
}

pub(super) fn calling_code(context: &mut Context<'_>, _: Room) -> i64 {
    context.country().calling_code.into()
}

pub(super) fn house(context: &mut Context<'_>, _: Room) -> i64 {
    address::house(context).0 as i64
}

/// The postcode's digits, where it has only digits.
pub(super) fn postcode(context: &mut Context<'_>, _: Room) -> i64 {
    let digits: String = address::postcode(context).replace([' ', '-'], "");
    digits.parse().unwrap_or_else(|_| context.between(10_000, 99_999))
}

/// Unix time in units of `NANOS`. A type that holds no times gets an offset in the same order,
/// which makes `start: usize` and `end: usize` a span.
pub(super) fn unix_time<const NANOS: i64>(context: &mut Context<'_>, room: Room) -> i64 {
    let time: i64 = context.instant(false);
    if !room.times {
        let quarters: i64 = (time - context.at.subject.origin).max(0) / (15 * MINUTE);
        return quarters * room.max.min(1600) / 1600;
    }
    let fine: Option<i64> = (i128::from(time) * 1000).div_euclid(NANOS.into()).try_into().ok();
    fine.filter(|&fine| fine <= room.max)
        .unwrap_or(time.div_euclid(SECOND))
        .clamp(room.min, room.max)
}

/// The date that the name's other words point to, as in `birth_year`. Its year, month and day are
/// separate fields, so it comes from the subject.
fn named_date(context: &mut Context<'_>) -> Option<Civil> {
    if context.at.meaning.moment == Moment::Unknown || context.is_end() {
        return None;
    }
    context.at.stream = Stream(context.person().dice(32).0);
    Some(Civil::from_days(context.instant(true).div_euclid(DAY)))
}

pub(super) fn year(context: &mut Context<'_>, room: Room) -> i64 {
    let this_year: i64 = Civil::from_days(context.world.now.div_euclid(DAY)).year;
    let year: i64 = named_date(context)
        .map_or_else(|| this_year - context.at.stream.skewed(0, 35), |date: Civil| date.year);
    if year > room.max { year % 100 } else { year }
}

pub(super) fn month(context: &mut Context<'_>, _: Room) -> i64 {
    named_date(context).map_or_else(|| context.between(1, 12), |date: Civil| date.month)
}

/// Without a date to go by it stops at 28, which every month has.
pub(super) fn day(context: &mut Context<'_>, _: Room) -> i64 {
    named_date(context).map_or_else(|| context.between(1, 28), |date: Civil| date.day)
}

/// In cents, ending as prices in shops do.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn price(context: &mut Context<'_>, _: Room) -> i64 {
    let whole: i64 = match context.at.meaning.topic {
        Topic::Product => crate::kinds::topics::numbers::price(context),
        _ => context.at.stream.skewed(3, 499),
    };
    whole * 100 + context.pick(&[99, 99, 99, 95, 50, 49, 0, 0])
}

pub(super) fn bill(context: &mut Context<'_>, sum: Sum) -> i64 {
    let bill: Bill = if context.is_end() {
        Bill::any(context.dice())
    } else {
        Bill::of(&context.at.subject, &context.world)
    };
    bill.cents(sum)
}
