//! What `unique` and `sequence` remember. This is the only state that one record leaves for the next.

use std::collections::HashSet;

use crate::data::countries::City;
use crate::lookup::Lookup;
use crate::random::Search;

/// The type's path, the struct's or variant's name, and the field's position.
pub(crate) type FieldId = (&'static str, &'static str, u16);

#[derive(Default)]
pub(crate) struct Ledger(Lookup<FieldId, Account>);

pub(crate) struct Account {
    counted: u64,
    /// Hashes of the values so far. Two values with one hash only cost a retry.
    seen: HashSet<u64>,
    pub(crate) search: Search,
    /// By the address of a city, the values since the last new one.
    misses: Lookup<usize, u64>,
}

impl Ledger {
    pub(crate) fn account(&mut self, field: FieldId) -> &mut Account {
        let open = || Account {
            counted: 0,
            seen: HashSet::new(),
            search: Search::new(true),
            misses: Lookup::EMPTY,
        };
        self.0.entry(field, open)
    }
}

impl Account {
    pub(crate) fn count(&mut self) -> u64 {
        self.counted += 1;
        self.counted
    }

    /// How many values in a row from this city were not new.
    pub(crate) fn misses_in(&mut self, city: &'static City) -> &mut u64 {
        self.misses.entry(std::ptr::from_ref(city).addr(), || 0)
    }

    pub(crate) fn offer(&mut self, fingerprint: u64) -> (bool, Search) {
        let is_new: bool = self.seen.insert(fingerprint);
        self.search.record(is_new);
        (is_new, self.search)
    }
}
