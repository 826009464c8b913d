//! Numbers that suit a record's case.

use sample_infer::plan::Topic;

use super::articles;
use crate::data::topics::jobs;
use crate::kinds::Context;
use crate::kinds::number::Room;
use crate::world::Matter;

const WORDS_A_MINUTE: i64 = 200;

/// A point of the case's range that is the same for every field of the record.
fn within_range(matter: &Matter) -> i64 {
    let [least, most]: [u32; 2] = matter.case.range;
    i64::from(least) + matter.dice(91).roll(u64::from(most - least) + 1) as i64
}

/// The whole units of a price. A record's prices lie near each other.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn price(context: &mut Context<'_>) -> i64 {
    let matter: Matter = context.topics().matter(Topic::Product);
    let (usual, [least, most]): (i64, [u32; 2]) = (within_range(&matter), matter.case.range);
    let reach: i64 = usual / 10 + 1;
    context.between((usual - reach).max(least.into()), (usual + reach).min(most.into()))
}

pub(crate) fn grams(context: &mut Context<'_>, _: Room) -> i64 {
    let matter: Matter = context.topics().matter(Topic::Product);
    let grams: i64 = i64::from(matter.case.size) * (95 + matter.dice(92).roll(11) as i64) / 100;
    if grams > 200 { grams - grams % 10 } else { grams }
}

pub(crate) fn whole_kilos(context: &mut Context<'_>, room: Room) -> i64 {
    ((grams(context, room) + 500) / 1000).max(1)
}

/// In tenths, for a type with a fraction.
pub(crate) fn stars(context: &mut Context<'_>, room: Room) -> i64 {
    let stars: i64 =
        if context.at.is_retry() { context.between(1, 5) } else { context.topics().stars().into() };
    if room.fraction { stars * 10 } else { stars }
}

/// Each level has a band of the job's range.
pub(crate) fn salary(context: &mut Context<'_>, _: Room) -> i64 {
    let [least, most]: [i64; 2] =
        context.topics().matter(Topic::Job).case.range.map(|thousands| i64::from(thousands) * 2);
    let (level, levels): (i64, i64) = (context.topics().level() as i64, jobs::LEVELS.len() as i64);
    let edge = |level: i64| -> i64 { least + (most - least) * level / levels };
    context.between(edge(level), edge(level + 1)) * 500
}

pub(crate) fn employees(context: &mut Context<'_>, room: Room) -> i64 {
    let employees: i64 = context.topics().employees();
    let employees: i64 =
        if context.at.is_retry() { context.between(1, 2 * employees.max(1)) } else { employees };
    employees.min(room.max)
}

/// In cents, or in whole units where the type has no room for those.
pub(crate) fn revenue(context: &mut Context<'_>, room: Room) -> i64 {
    let each: i64 = within_range(&context.topics().matter(Topic::Company));
    let thousands: i64 = context.topics().employees() * each * context.between(95, 105) / 100;
    // A hundred yen are about a dollar, so cents serve as whole yen.
    let scale: i64 = if room.max > u32::MAX.into() { 100_000 } else { 1000 };
    (thousands * scale).min(room.max)
}

pub(crate) fn word_count(context: &mut Context<'_>, room: Room) -> i64 {
    articles::words(context).min(room.max)
}

pub(crate) fn reading_minutes(context: &mut Context<'_>, _: Room) -> i64 {
    (articles::words(context).max(1) + WORDS_A_MINUTE - 1) / WORDS_A_MINUTE
}
