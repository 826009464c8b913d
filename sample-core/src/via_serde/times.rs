//! The ways in which types want a time written.

use super::data::Data;
use crate::world::calendar::{Civil, DAY, HOUR, MINUTE, SECOND, parse_time};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Layout {
    /// With the letters of `strftime`. `%f` is a point and six digits.
    Text(&'static &'static str),
    /// Since 1970, in ticks of so many nanoseconds.
    Unix(i64),
    /// These of year, day of the year, hour, minute, second, nanosecond and three parts of an offset.
    Parts(u8, u8),
    /// As std's `SystemTime` is.
    SinceEpoch,
}

/// The fullest first, since a type that takes a time may well take a date too.
pub(super) const TEXTS: &[&str] = &[
    "%Y-%m-%dT%H:%M:%S%fZ",
    "%Y-%m-%dT%H:%M:%SZ",
    "%Y-%m-%dT%H:%M:%S%f+00:00",
    "%Y-%m-%dT%H:%M:%S%f",
    "%Y-%m-%dT%H:%M:%S",
    "%Y-%m-%dT%H:%M:%S%f+00:00[UTC]",
    "%Y-%m-%dT%H:%M:%S+0000",
    "%Y-%m-%d %H:%M:%S%f +00:00:00",
    "%Y-%m-%d %H:%M:%S%f",
    "%Y-%m-%d %H:%M:%S",
    "%Y-%m-%d %H:%M:%S +0000",
    "%Y-%m-%d %H:%M:%S UTC",
    "%Y-%m-%d %H:%M",
    "%a, %d %b %Y %H:%M:%S GMT",
    "%a, %d %b %Y %H:%M:%S +0000",
    "%a %b %d %H:%M:%S +0000 %Y",
    "%Y/%m/%d %H:%M:%S",
    "%b %d, %Y %I:%M:%S %p",
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%d/%m/%Y",
    "%m/%d/%Y",
    "%d.%m.%Y",
    "%H:%M:%S",
    "%H:%M:%S%f",
    "%H:%M",
    "%Y%m%dT%H%M%SZ",
];

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/// 1970 began on a Thursday.
const WEEKDAYS: [&str; 7] = ["Thu", "Fri", "Sat", "Sun", "Mon", "Tue", "Wed"];

impl Layout {
    pub(super) fn has_date(self) -> bool {
        match self {
            Self::Text(letters) => letters.as_bytes()[1] != b'H',
            Self::Parts(first, _) => first == 0,
            Self::Unix(_) | Self::SinceEpoch => true,
        }
    }

    pub(super) fn has_clock(self) -> bool {
        match self {
            Self::Text(letters) => letters.as_bytes().contains(&b'M'),
            Self::Parts(_, end) => end > 2,
            Self::Unix(_) | Self::SinceEpoch => true,
        }
    }

    pub(super) fn write(self, time: i64) -> Data {
        let (days, clock): (i64, i64) = (time.div_euclid(DAY), time.rem_euclid(DAY));
        let whole = |number: i64| -> Data { Data::Whole(number.into()) };
        match self {
            Self::Text(letters) => Data::text(spelled(letters, days, clock)),
            Self::Unix(tick) => Data::Whole((i128::from(time) * 1000).div_euclid(tick.into())),
            Self::SinceEpoch => Data::Map(vec![
                (Data::word("secs_since_epoch"), whole(time.max(0) / SECOND)),
                (Data::word("nanos_since_epoch"), whole(clock % SECOND * 1000)),
            ]),
            Self::Parts(first, end) => {
                let year: i64 = Civil::from_days(days).year;
                let day: i64 = days - Civil { year, month: 1, day: 1 }.to_days() + 1;
                let (minute, second) = (clock / MINUTE % 60, clock / SECOND % 60);
                let parts: [i64; 9] =
                    [year, day, clock / HOUR, minute, second, clock % SECOND * 1000, 0, 0, 0];
                Data::List(parts[first.into()..end.into()].iter().copied().map(whole).collect())
            }
        }
    }

    /// The time that the user gave, if it is in RFC 3339 or counts from 1970.
    pub(super) fn read(self, given: &Data) -> Option<i64> {
        match (given, self) {
            (Data::Time(time, _), _) => Some(*time),
            (Data::Whole(ticks), Self::Unix(tick)) => {
                (ticks.checked_mul(tick.into())? / 1000).try_into().ok()
            }
            (Data::Text(text), _) => rfc_3339(text),
            _ => None,
        }
    }
}

fn spelled(letters: &str, days: i64, clock: i64) -> String {
    fn pair(text: &mut String, number: i64) {
        text.push(char::from(b'0' + (number / 10 % 10) as u8));
        text.push(char::from(b'0' + (number % 10) as u8));
    }

    let date: Civil = Civil::from_days(days);
    let mut text: String = String::with_capacity(40);
    let mut letters = letters.bytes();
    while let Some(letter) = letters.next() {
        if letter != b'%' {
            text.push(char::from(letter & 0x7f));
            continue;
        }
        match letters.next() {
            Some(b'Y') => {
                [date.year / 100, date.year].into_iter().for_each(|it| pair(&mut text, it))
            }
            Some(b'm') => pair(&mut text, date.month),
            Some(b'd') => pair(&mut text, date.day),
            Some(b'H') => pair(&mut text, clock / HOUR),
            Some(b'I') => pair(&mut text, (clock / HOUR + 11) % 12 + 1),
            Some(b'p') => text.push_str(if clock < 12 * HOUR { "AM" } else { "PM" }),
            Some(b'M') => pair(&mut text, clock / MINUTE % 60),
            Some(b'S') => pair(&mut text, clock / SECOND % 60),
            Some(b'a') => text.push_str(WEEKDAYS[days.rem_euclid(7) as usize]),
            Some(b'b') => text.push_str(MONTHS[date.month as usize - 1]),
            _ => {
                text.push('.');
                [clock / 10_000, clock / 100, clock].into_iter().for_each(|it| pair(&mut text, it));
            }
        }
    }
    text
}

fn rfc_3339(text: &str) -> Option<i64> {
    let Some((seconds, rest)) = text.split_at_checked(19) else { return Some(parse_time(text)?.0) };
    let (fraction, zone) = rest.split_at(rest.find(['Z', '+', '-']).unwrap_or(rest.len()));
    let micros: f64 = format!("0{}", fraction.trim()).parse::<f64>().ok()? * 1e6;
    let part =
        |at: usize| -> i64 { zone.get(at..at + 2).and_then(|it| it.parse().ok()).unwrap_or(0) };
    let offset: i64 =
        (part(1) * HOUR + part(4) * MINUTE) * if zone.starts_with('-') { -1 } else { 1 };
    Some(parse_time(seconds)?.0 + micros.round() as i64 - offset)
}
