//! Who, what and where a record is about, and since when.

use sample_infer::plan::{Role, Shares};

use super::calendar::{DAY, MINUTE};
use super::timeline::LIFE_CYCLE;
use crate::random::{derive, scale};

#[derive(Clone, Copy)]
pub(crate) struct Subject {
    /// The part that the subject plays, the same in every record. It keys unique numbers.
    pub(crate) cast: u64,
    /// It keys the product, problem or job that the record is about too.
    pub(crate) person: u64,
    pub(crate) city: u64,
    pub(crate) country: u64,
    /// When the record was created, in microseconds since 1970.
    pub(crate) origin: i64,
}

impl Subject {
    pub(crate) const NOBODY: Self = Self { cast: 0, person: 0, city: 0, country: 0, origin: 0 };

    /// The tries from which `vary` changes each.
    pub(crate) const ANOTHER_PERSON: u64 = 8;
    pub(crate) const ANOTHER_CITY: u64 = 16;
    pub(crate) const ANOTHER_COUNTRY: u64 = 128;

    /// The subject of a top-level record, created in the last three years.
    #[inline(always)]
    pub(crate) fn first(cast: u64, key: u64, now: i64) -> Self {
        let age: i64 =
            LIFE_CYCLE + scale(key.rotate_left(24), (1095 * DAY - LIFE_CYCLE) as u64) as i64;
        Self { cast, person: key, city: key, country: key, origin: now - age }
    }

    /// Becomes the subject of a field.
    #[inline(always)]
    pub(crate) fn follow(&mut self, role: Role, shares: Shares) {
        if role.key != 0 {
            self.take_role(role.key.into(), shares);
        }
        if role.older {
            self.age();
        }
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn take_role(&mut self, role: u64, shares: Shares) {
        self.cast = self.cast.rotate_left(17).wrapping_add(role);
        let key: u64 = derive(self.person, role);
        if !matches!(shares, Shares::Person) {
            self.person = key;
        }
        if !matches!(shares, Shares::City) {
            self.move_house(key, shares);
        }
    }

    /// A buyer was there before the order.
    fn age(&mut self) {
        self.origin -= DAY + scale(derive(self.person, 2), 365 * DAY as u64) as i64;
    }

    /// An item is somebody else, and came after the record that lists it.
    pub(crate) fn become_item(&mut self, path: u64, stream: u64, shares: Shares, now: i64) {
        if matches!(shares, Shares::Topic) {
            return;
        }
        self.cast ^= path;
        self.person = derive(stream, 3);
        self.move_house(self.person, shares);
        let room: i64 = (now - LIFE_CYCLE - self.origin).max(0) / 2;
        self.origin += 2 * MINUTE + scale(self.person.rotate_left(24), room as u64) as i64;
    }

    /// Most dealings stay inside one country.
    #[inline(always)]
    fn move_house(&mut self, key: u64, shares: Shares) {
        self.city = key;
        if matches!(shares, Shares::Nothing) {
            // All ones for a move abroad. A branch would be guessed wrong once in every three roles.
            let abroad: u64 = (((key & 3) as i64 - 1) >> 2) as u64;
            self.country ^= (self.country ^ key) & abroad;
        }
    }

    /// For a further try at a value: first another person, then another city, then another country.
    pub(crate) fn vary(&mut self, attempt: u64) {
        if attempt >= Self::ANOTHER_PERSON {
            self.person = derive(self.person, !attempt);
        }
        if attempt >= Self::ANOTHER_CITY {
            self.city = derive(self.city, !attempt);
        }
        if attempt >= Self::ANOTHER_COUNTRY {
            self.country = derive(self.country, !attempt);
        }
    }
}
