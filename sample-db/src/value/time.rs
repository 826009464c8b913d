//! Times as text, and as microseconds.

use std::fmt::Write;

use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, Timelike, Utc};

pub(crate) const SECOND: i64 = 1_000_000;
pub(crate) const HOUR: i64 = 3600 * SECOND;
pub(crate) const DAY: i64 = 24 * HOUR;

pub(crate) fn utc(micros: i64) -> DateTime<Utc> {
    DateTime::from_timestamp_micros(micros).unwrap_or_default()
}

/// The wall clock, which is what `now()` in a constraint means.
pub(crate) fn now() -> i64 {
    DateTime::<Utc>::from(std::time::SystemTime::now()).timestamp_micros()
}

/// The units that `start_of` knows.
pub(crate) const UNITS: [&str; 6] = ["minute", "hour", "day", "week", "month", "year"];

/// As `date_trunc` gives it in UTC.
pub(crate) fn start_of(unit: &str, micros: i64) -> Option<i64> {
    let time: DateTime<Utc> = utc(micros);
    let (tick, days): (i64, u32) = match unit {
        "minute" => (60 * SECOND, 0),
        "hour" => (HOUR, 0),
        "day" => (DAY, 0),
        "week" => (DAY, time.weekday().num_days_from_monday()),
        "month" => (DAY, time.day0()),
        "year" => (DAY, time.ordinal0()),
        _ => return None,
    };
    Some(micros - micros.rem_euclid(tick) - i64::from(days) * DAY)
}

/// An ISO 8601 date or time. One without an offset is in UTC.
pub(crate) fn read_instant(text: &str) -> Option<i64> {
    let text: &str = text.trim();
    let date: NaiveDate = text.get(..10)?.parse().ok()?;
    if text.len() == 10 {
        return Some(date.and_time(NaiveTime::MIN).and_utc().timestamp_micros());
    }
    let rest: &str = text.get(11..)?;
    let (clock, zone) = rest.split_at(rest.find(['+', '-', 'Z', 'z', ' ']).unwrap_or(rest.len()));
    let local: NaiveDateTime = date.and_time(clock.parse().ok()?);
    let offset: i64 = match zone.trim() {
        "" | "Z" | "z" | "UTC" => 0,
        zone => {
            let digits: String = format!("{:0<4}", zone.get(1..)?.replace(':', ""));
            let part = |at: usize| digits.get(at..at + 2)?.parse::<i64>().ok();
            (part(0)? * 60 + part(2)?) * if zone.starts_with('-') { -60 } else { 60 }
        }
    };
    Some(local.and_utc().timestamp_micros() - offset * SECOND)
}

pub(crate) fn read_clock(text: &str) -> Option<i64> {
    text.trim().parse().ok().map(since_midnight)
}

pub(crate) fn since_midnight(time: NaiveTime) -> i64 {
    i64::from(time.num_seconds_from_midnight()) * SECOND + i64::from(time.nanosecond() / 1000)
}

/// `18 years`, `-1 day` or `2 days 04:00:00`. Months and years have their mean lengths.
pub(crate) fn read_interval(text: &str) -> Option<i64> {
    let mut words = text.split_whitespace().peekable();
    words.peek()?;
    let mut total: f64 = 0.0;
    while let Some(word) = words.next() {
        if word.contains(':') {
            let parts = word.trim_start_matches('-').split(':').zip([HOUR, 60 * SECOND, SECOND]);
            let length: Option<f64> =
                parts.map(|(part, unit)| Some(part.parse::<f64>().ok()? * unit as f64)).sum();
            total += length? * if word.starts_with('-') { -1.0 } else { 1.0 };
            continue;
        }
        let unit: i64 = match words.next()?.trim_end_matches('s') {
            "year" => 365 * DAY + DAY / 4,
            "mon" | "month" => 30 * DAY + 10 * HOUR,
            "week" => 7 * DAY,
            "day" => DAY,
            "hour" => HOUR,
            "min" | "minute" => 60 * SECOND,
            "sec" | "second" => SECOND,
            _ => return None,
        };
        total += word.parse::<f64>().ok()? * unit as f64;
    }
    Some(total.round() as i64)
}

pub(crate) fn read_any(text: &str) -> Option<i64> {
    read_instant(text).or_else(|| read_clock(text))
}

pub(crate) fn write_date(micros: i64, out: &mut String) {
    let time: DateTime<Utc> = utc(micros);
    let _ = write!(out, "{:04}-{:02}-{:02}", time.year(), time.month(), time.day());
}

/// The hours go past 24 for a long interval.
pub(crate) fn write_clock(micros: i64, out: &mut String) {
    let sign: &str = if micros < 0 { "-" } else { "" };
    let (seconds, fraction) = (micros.abs() / SECOND, micros.abs() % SECOND);
    let _ = write!(out, "{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    if fraction != 0 {
        let _ = write!(out, ".{fraction:06}");
    }
}

pub(crate) fn write_instant(micros: i64, between: char, out: &mut String) {
    write_date(micros, out);
    out.push(between);
    write_clock(micros.rem_euclid(DAY), out);
}
