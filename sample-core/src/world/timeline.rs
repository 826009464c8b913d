//! A subject's timeline.
//!
//! Each stage of a life cycle has a window after the record's creation, and the windows do not
//! overlap, so times run forward whichever fields a record has.

use super::calendar::{DAY, HOUR, MINUTE, SECOND};
use super::{Person, Subject, Topics, World};
use crate::random::{Dice, Stream, derive};

/// The time that all the stages of a record take.
pub(crate) const LIFE_CYCLE: i64 = 32 * DAY;

/// The stages of a life cycle are over by this time after creation.
pub(crate) const SETTLED: i64 = 26 * DAY;

/// The times of the subject that a record is about.
#[derive(Clone, Copy)]
pub(crate) struct Timeline<'a> {
    pub(crate) subject: &'a Subject,
    pub(crate) world: &'a World<'a>,
    pub(crate) pace: Pace,
}

/// The timeline of a young record, and of all that it holds, runs faster, so that its stages have
/// passed as well. This is how much of its usual length it has, in parts of 2^32; 0 for all.
#[derive(Clone, Copy)]
pub(crate) struct Pace(u32);

impl Pace {
    pub(crate) const USUAL: Self = Self(0);

    /// How far back a young record's origin lies, before its timeline is squeezed.
    const REACH: i64 = LIFE_CYCLE + DAY;

    /// Makes some records young: one in 32 each is from the last hour, day, week and month.
    #[inline(always)]
    pub(crate) fn of_record(subject: &mut Subject, now: i64) -> Self {
        match subject.person >> 22 & 31 {
            age @ 0..4 => {
                Self::at_age(subject, now, [HOUR, DAY, 7 * DAY, LIFE_CYCLE][age as usize])
            }
            _ => Self::USUAL,
        }
    }

    /// Moves a subject's origin to some time within this age.
    pub(crate) fn at_age(subject: &mut Subject, now: i64, most: i64) -> Self {
        let mut dice: Dice = Dice(derive(subject.person, 21));
        let age: i64 = most / 20 + dice.roll((most - most / 20).max(0) as u64) as i64;
        if age >= Self::REACH {
            subject.origin = now - age;
            return Self::USUAL;
        }
        subject.origin =
            now - LIFE_CYCLE - Dice(derive(subject.person, 22)).roll(DAY as u64) as i64;
        Self((((i128::from(age.max(0)) << 32) / i128::from(Self::REACH)) as u32).max(1))
    }

    #[inline(always)]
    fn squeeze(self, time: i64, now: i64) -> i64 {
        if self.0 == 0 {
            return time;
        }
        let squeezed: i64 = (now - time).min(Self::REACH);
        time + squeezed - ((i128::from(squeezed) * i128::from(self.0)) >> 32) as i64
    }
}

/// A place on the timeline.
#[derive(Clone, Copy)]
pub(crate) enum When {
    /// In this window after creation.
    Stage(i64, i64),
    /// Between these thousandths of the way from the last stage to now.
    Lately(i64, i64),
    /// In this window after now.
    Ahead(i64, i64),
    /// Part of the record's one appointment, which lies in the future if `ahead`.
    Span {
        part: Part,
        ahead: bool,
    },
    Birth,
    /// Of the subject's company.
    Founding,
}

#[derive(Clone, Copy)]
pub(crate) enum Part {
    Start,
    Started,
    Finished,
    EndSameDay,
    End,
    /// As `End`, but never in the future.
    Left,
}

impl Timeline<'_> {
    /// A time as it would be if none were set. A type without hours sets `whole_days`, so that an
    /// end still comes after its start.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn draw(self, when: When, whole_days: bool, stream: &mut Stream) -> i64 {
        let origin: i64 = self.subject.origin;
        match when {
            When::Stage(from, to) => {
                self.pace.squeeze(origin + stream.between(from, to), self.world.now)
            }
            When::Lately(from, to) => {
                let thousandth: i64 = (self.world.now - origin - SETTLED) / 1000;
                self.pace.squeeze(
                    origin + SETTLED + stream.between(from * thousandth, to * thousandth),
                    self.world.now,
                )
            }
            When::Ahead(from, to) => self.world.now + stream.between(from, to),
            When::Span { part, ahead } => self.span(part, ahead, whole_days, stream),
            When::Birth => Person { subject: self.subject, world: self.world }.birthday() * DAY,
            When::Founding => Topics { subject: self.subject, world: self.world }.founding(),
        }
    }

    fn span(self, part: Part, ahead: bool, whole_days: bool, stream: &mut Stream) -> i64 {
        const QUARTER: i64 = 15 * MINUTE;
        let origin: i64 = self.subject.origin;
        let mut dice: Dice = Dice(derive(origin as u64, 20));
        let day: i64 = if ahead {
            self.world.now.div_euclid(DAY) + 2 + dice.roll(30) as i64
        } else {
            origin.div_euclid(DAY) + 2
        };
        // Between 08:00 and 15:00, so that an end on the same day is later on the clock too.
        let anchor: i64 = day * DAY + 8 * HOUR + dice.roll(29) as i64 * QUARTER;
        let next_day: i64 = if whole_days { DAY } else { 0 };
        let offset: i64 = match part {
            Part::Start => stream.between(0, 2) * QUARTER,
            Part::Started => stream.between(2 * QUARTER + SECOND, 3 * QUARTER),
            Part::Finished => next_day + stream.between(3 * QUARTER + SECOND, 3 * HOUR),
            Part::EndSameDay => next_day + stream.between(4, 14) * QUARTER,
            Part::End | Part::Left => stream.between(1, 14) * DAY + stream.between(4, 14) * QUARTER,
        };
        match part {
            _ if ahead => anchor + offset,
            // An appointment that has just begun may end in the future.
            Part::EndSameDay | Part::End => {
                self.pace.squeeze(anchor + 2 * QUARTER, self.world.now) - 2 * QUARTER + offset
            }
            Part::Start | Part::Started | Part::Finished | Part::Left => {
                self.pace.squeeze(anchor + offset, self.world.now)
            }
        }
    }
}
