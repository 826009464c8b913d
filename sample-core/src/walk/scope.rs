//! Moves the sampler to the next value that user code asks for, and back.

use super::cursor::Level;
use super::{Cursor, Edges, Sampler, recursion};
use crate::kinds::Manner;
use crate::random::Stream;
use crate::size::{self, sealed::Ends};
use crate::world::Pin;

impl Sampler {
    /// The random numbers of the present position.
    #[inline(always)]
    pub(crate) fn stream(&mut self) -> &mut Stream {
        &mut self.cursor.at.stream
    }

    /// The least number of records that will do, and the number to aim for.
    #[track_caller]
    pub(crate) fn size(&mut self, size: &dyn Ends) -> (usize, usize) {
        size::choose(size, self.stream())
    }

    /// Takes `count` indices, and gives the first.
    #[inline(always)]
    pub(crate) fn take_indices(&mut self, count: u64) -> u64 {
        if let Some(test) = self.test {
            return test.take_indices(count);
        }
        let index: u64 = self.next;
        self.next = index.wrapping_add(count);
        index
    }

    /// Moves to the place of the next value that user code asks for.
    #[cfg_attr(not(debug_assertions), inline)]
    pub(crate) fn scope(&mut self, slots: u64) -> Scope<'_> {
        if !self.cursor.is_idle() {
            return self.scope_within();
        }
        let outer: Outer = Outer::Idle(self.cursor.at.stream);
        self.go_to_next_record(slots);
        Scope { sampler: self, outer }
    }

    #[cold]
    fn scope_within(&mut self) -> Scope<'_> {
        let (call, now) = (self.cursor.calls, self.now);
        self.cursor.calls = call.wrapping_add(1);
        let scope: Scope<'_> = Scope { outer: Outer::Running(self.cursor), sampler: self };
        scope.sampler.cursor.go_to_call(call, now);
        recursion::nest(scope.sampler);
        scope
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn go_to_next_record(&mut self, slots: u64) {
        let index: u64 = self.take_indices(slots);
        self.cursor.level = Level::Top;
        self.cursor.at.manner = Manner::new(self.wide, false);
        if matches!(self.edges, Edges::All) {
            self.start_edge_cases();
        }
        self.cursor.at.go_to_record(self.key, index, self.now);
    }

    #[cold]
    fn start_edge_cases(&mut self) {
        self.cursor.at.manner = Manner::new(self.wide, true);
        self.pin(|pins| pins.pin(Pin::Awkward));
    }

    /// Moves to an item of a container. `offset` is the item's distance from the container's own
    /// index, should it be a top-level record.
    pub(crate) fn go_to_item(&mut self, item: u64, offset: Option<u64>) {
        match (self.cursor.level, offset) {
            (Level::Top, Some(offset)) => {
                let index: u64 = self.cursor.at.serial.wrapping_add(offset);
                self.cursor.at.go_to_record(self.key, index, self.now);
            }
            _ => self.cursor.go_to_item(item, self.now),
        }
    }
}

/// Puts the sampler back when a value is done, or has panicked.
pub(crate) struct Scope<'a> {
    pub(crate) sampler: &'a mut Sampler,
    outer: Outer,
}

enum Outer {
    /// Between records there is no cursor to save, only a stream.
    Idle(Stream),
    Running(Cursor),
}

impl Drop for Scope<'_> {
    #[cfg_attr(not(debug_assertions), inline)]
    fn drop(&mut self) {
        match self.outer {
            Outer::Idle(stream) => self.sampler.cursor = Cursor::idle(stream),
            Outer::Running(cursor) => self.sampler.cursor = cursor,
        }
    }
}
