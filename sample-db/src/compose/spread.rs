//! Spreads children unevenly over their parents, in an order that is easy on the database.

use crate::dice::Dice;

/// How many children in succession get their parents from one part of a large table.
///
/// The database then finds the pages of that table, and of the children's index, in the processor's
/// cache. With parents from all over and smaller batches, PostgreSQL takes 22.1 s of processor
/// time on Chinook at 100,000 rows a table. This way it takes 16.6 s.
const STRETCH: usize = 256;

/// A smaller table is in that cache anyway.
const FEWEST_PARTS: usize = 16;

/// The parts are equally likely and each comes once in a round, so they do not change how many
/// children a parent can expect.
pub(super) struct Spread {
    parts: Vec<u32>,
    drawn: usize,
}

impl Spread {
    pub(super) fn new(children: usize, parents: usize) -> Self {
        let parts: usize = children.min(parents) / STRETCH;
        Self { parts: (0..if parts < FEWEST_PARTS { 1 } else { parts as u32 }).collect(), drawn: 0 }
    }

    /// The position of the next child's parent.
    pub(super) fn next(&mut self, parents: usize, dice: &mut Dice) -> usize {
        let (count, at) = (self.parts.len(), self.drawn / STRETCH % self.parts.len());
        if self.drawn.is_multiple_of(STRETCH) {
            self.parts.swap(at, at + dice.below(count - at));
        }
        self.drawn += 1;
        uneven((f64::from(self.parts[at]) + dice.fraction()) / count as f64, parents)
    }
}

/// The square of an even fraction: a tenth of the parents get a third of the children.
pub(super) fn uneven(fraction: f64, parents: usize) -> usize {
    (fraction.powi(2) * parents as f64) as usize % parents
}

#[cfg(test)]
#[test]
fn a_large_table_is_visited_in_stretches_and_no_less_unevenly() {
    const ROWS: usize = 100 * STRETCH;
    let (mut spread, mut dice) = (Spread::new(ROWS, ROWS), Dice(1));
    let parents: Vec<usize> = (0..ROWS).map(|_| spread.next(ROWS, &mut dice)).collect();
    assert_eq!(parents.iter().filter(|&&parent| parent < ROWS / 4).count(), ROWS / 2);
    for stretch in parents.chunks(STRETCH) {
        assert!(stretch.iter().all(|parent| parent.abs_diff(stretch[0]) <= 2 * STRETCH));
    }
    assert!(!parents.iter().step_by(STRETCH).is_sorted());
}
