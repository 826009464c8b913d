//! The places whose values the type has refused, in the making of one value.

use super::address_of;
use crate::via_serde::refusal::Refused;

const MOST_ATTEMPTS: u64 = 100;

/// For the whole value, which nothing can do without.
const MOST_WHOLE_ATTEMPTS: u64 = 1000;

/// For a place that is refused in the same words as one that was hopeless.
const MOST_ATTEMPTS_IN_VAIN: u64 = 4;

/// At all places together.
const MOST_REFUSALS: u32 = 5000;

pub(super) struct Retry {
    address: u64,
    pub(super) attempts: u64,
    /// The last that the type said.
    pub(super) message: String,
    pub(super) is_hopeless: bool,
}

#[derive(Default)]
pub(super) struct Retries {
    places: Vec<Retry>,
    refusals: u32,
    /// The size of all the data that was refused.
    pub(super) wasted: usize,
}

impl Retries {
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    pub(super) fn at(&self, address: u64) -> Option<&Retry> {
        self.places.iter().find(|retry| retry.address == address)
    }

    pub(super) fn note(&mut self, Refused { message, path }: Refused, size: usize) {
        self.wasted += size;
        self.refusals += 1;
        // A place that is hopeless and still comes back lies inside a value that is made as one.
        let mut address: u64 = 0;
        let mut is_inside_hopeless: bool = false;
        for &position in path.iter().rev().filter(|_| self.refusals < MOST_REFUSALS) {
            let inner: u64 = address_of(address, position);
            is_inside_hopeless = self.at(inner).is_some_and(|retry| retry.is_hopeless);
            if is_inside_hopeless {
                break;
            }
            address = inner;
        }
        let is_known: bool =
            self.places.iter().any(|retry| retry.is_hopeless && retry.message == message);
        let most: u64 = match address {
            _ if is_inside_hopeless || self.refusals >= MOST_REFUSALS => 1,
            _ if is_known => MOST_ATTEMPTS_IN_VAIN,
            0 => MOST_WHOLE_ATTEMPTS,
            _ => MOST_ATTEMPTS,
        };
        let attempts: u64 = self.at(address).map_or(0, |retry| retry.attempts) + 1;
        self.places.retain(|retry| retry.address != address);
        self.places.push(Retry { address, attempts, message, is_hopeless: attempts >= most });
    }
}
