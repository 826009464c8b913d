//! The numbers that make an id, an email, a username or a slug unique.
//!
//! One sampler never repeats them. A seeded one keeps them short. One that draws on a test's seed
//! makes them wide, so that tests which know nothing of each other can fill one table.

use super::{Context, Position};
use crate::interval::power;
use crate::random::{in_run, numbered, numbered_in_run, permute};

/// Enough for a thousand tests of ten records even if the rest of the text is always the same.
const DIGITS_ALONE: u32 = 11;

impl Position {
    /// The point of `0..count` that belongs to this value.
    pub(crate) fn place_among(&self, count: u64) -> u64 {
        let shuffle: fn(u64, u64, u64) -> u64 =
            if self.manner.is_wide() { in_run } else { permute };
        shuffle(self.serial % count, count, self.path)
    }

    /// The id in `1..=max` that belongs to `serial`, which must be below `max`.
    #[inline(always)]
    pub(super) fn id(&self, serial: u64, max: u64) -> u64 {
        if self.manner.is_wide() {
            return wide_id(serial, max, self.path);
        }
        // Ids at different paths are drawn independently. Longer ones rarely meet by chance.
        numbered(serial, if self.depth <= 1 { 10_000 } else { 1_000_000 }, max, self.path)
    }
}

impl Context<'_> {
    /// The number that ends a slug.
    pub(crate) fn slug_number(&self) -> u64 {
        self.text_number(10, DIGITS_ALONE, self.at.subject.cast.rotate_left(32))
    }

    /// The number of an order, an invoice or an article.
    pub(super) fn document_number(&self) -> u64 {
        self.text_number(100_000, DIGITS_ALONE, self.at.path)
    }

    /// The number that ends a username.
    #[inline]
    pub(super) fn username_number(&self) -> u64 {
        let digits: u32 =
            if self.at.manner.is_wide() && self.has_set_name() { DIGITS_ALONE } else { 8 };
        self.text_number(10, digits, !self.at.subject.cast)
    }

    /// For a wide address: which of `domains` it has, and its number. `None` if there is no room.
    pub(super) fn wide_mailbox(&self, domains: u64) -> Option<(u64, u64)> {
        let digits: u32 = self.digits_beside(14, if self.has_set_name() { 10 } else { 7 })?;
        let first: u64 = domains * power(digits - 1) as u64;
        let both: u64 = numbered_in_run(self.at.serial, first, self.at.subject.cast);
        Some((both % domains, both / domains))
    }

    #[inline]
    fn text_number(&self, first: u64, wide_digits: u32, key: u64) -> u64 {
        match if self.at.manner.is_wide() { self.digits_beside(3, wide_digits) } else { None } {
            Some(digits) => numbered_in_run(self.at.serial, power(digits - 1) as u64, key),
            None => numbered(self.at.serial % u64::MAX, first, u64::MAX, key),
        }
    }

    /// A name that was set may be the same in every test, so it tells no records apart.
    fn has_set_name(&self) -> bool {
        self.world.has_pins() && self.person().has_set_name()
    }

    /// As many of the digits as a limit on the length leaves room for, beside other characters.
    fn digits_beside(&self, others: usize, wanted: u32) -> Option<u32> {
        let Some(limits) = self.limits else { return Some(wanted) };
        let room: usize = limits.length().1.saturating_sub(others + limits.spelling.added());
        (room >= 2).then(|| room.min(wanted as usize) as u32)
    }
}

/// An unsigned id fits the signed column of its width, and any id is exact in JavaScript.
fn wide_id(serial: u64, max: u64, key: u64) -> u64 {
    if max >= 1 << 53 {
        return numbered_in_run(serial, 100_000_000_000, key);
    }
    let count: u64 = max.min(2_000_000_000);
    1 + if serial < count { in_run(serial, count, key) } else { serial }
}
