//! The unit that a doc comment states: "in milliseconds", "(bytes)", "seconds since the epoch".

use crate::plan::{Meaning, Moment, Number};
use crate::vocabulary::lists;

/// A unit's spellings, what it measures, and what it is when counted from 1970.
const UNITS: &[(&str, Number, Option<Number>)] = &[
    ("nanoseconds nanos ns", Number::Nanoseconds, Some(Number::UnixNanoseconds)),
    ("microseconds micros µs us", Number::Microseconds, Some(Number::UnixMicroseconds)),
    ("milliseconds millis ms msec", Number::Milliseconds, Some(Number::UnixMilliseconds)),
    ("seconds secs sec", Number::Seconds, Some(Number::UnixSeconds)),
    ("minutes mins", Number::Minutes, None),
    ("hours", Number::Hours, None),
    ("days", Number::Days, None),
    ("weeks", Number::Weeks, None),
    ("months", Number::Months, None),
    ("years", Number::Years, None),
    ("bytes", Number::Bytes, None),
    ("megabytes mebibytes mb mib", Number::Megabytes, None),
    ("kilobytes gigabytes kb kib gb gib", Number::PowerOfTwo, None),
    ("cents pence", Number::Cents, None),
    ("percent percentage %", Number::Percent, None),
    ("basis", Number::BasisPoints, None),
    ("grams", Number::Grams, None),
    ("kilograms kg", Number::Weight, None),
    ("kilometres kilometers km miles metres meters", Number::Distance, None),
    ("pixels px", Number::Width, None),
    ("celsius c", Number::Temperature, None),
    ("degrees", Number::Angle, None),
];

/// The kind of number that these words call for, and the word that says so.
pub(super) fn stated(
    doc: &[String],
    named: Meaning,
    type_name: &str,
) -> Option<(Number, &'static str)> {
    let has = |list: &str| -> bool { doc.iter().any(|word| lists(list, word)) };
    let from_1970: bool =
        has("epoch 1970") || has("unix posix") && has("time timestamp seconds milliseconds");
    let states = |at: usize| -> bool {
        let before: &str = at.checked_sub(1).map_or("", |before: usize| &doc[before]);
        let after: &str = doc.get(at + 1).map_or("", String::as_str);
        let is_short: bool = matches!(doc[at].as_str(), "us" | "c");
        let counts: bool = before == "of" && at > 1 && doc[at - 2] == "number";
        before == "(" && !is_short
            || (before == "in" || from_1970 || at == 0 || counts) && !is_short && after != "ago"
            || before == "degrees"
            || doc[at] == "percentage"
    };
    let mut units = (0..doc.len())
        .filter(|&at| states(at))
        .filter_map(|at| UNITS.iter().find(|(words, ..)| lists(words, &doc[at])));
    let first = units.next();
    // "In degrees Celsius" is no angle.
    let unit = units.next().filter(|second| second.1 == Number::Temperature).or(first);
    let Some(&(words, number, unix)) = unit else {
        return (from_1970 && !named.number.is_unix_time())
            .then_some((Number::UnixSeconds, "unix"));
    };
    let clue: &str = words.split(' ').next().unwrap_or(words);
    let is_time: bool = from_1970
        || named.number.is_unix_time()
            && (has("timestamp")
                || !matches!(named.moment, Moment::Unknown | Moment::Start | Moment::End));
    match unix {
        Some(unix) if is_time => Some((unix, clue)),
        _ if already_in(named.number, number, type_name) => None,
        _ => Some((number, clue)),
    }
}

/// Whether the name's own kind is in that unit, and says more.
fn already_in(named: Number, unit: Number, type_name: &str) -> bool {
    use Number::{
        Age, Angle, BodyTemperature, BodyWeight, Cents, Height, Latitude, Longitude, Oxygen,
        Percent, SmallPercent, Temperature, Weight, Width, Years,
    };
    match (unit, named) {
        (Cents, _) => {
            named.is_money() && !matches!(type_name, "f32" | "f64" | "Decimal" | "String")
        }
        (Percent, SmallPercent | Oxygen)
        | (Number::Milliseconds, Number::PlayingTime)
        | (Years, Age)
        | (Weight, BodyWeight)
        | (Width, Height)
        | (Temperature, BodyTemperature)
        | (Angle, Latitude | Longitude | Temperature | BodyTemperature) => true,
        _ => matches!(named, Number::Id | Number::EntityId | Number::Flag | Number::Mtu),
    }
}
