//! Shrinks a value in three ways: it leaves a part out, lifts a subtree into the place of the tree
//! around it, and moves a ranged number towards zero.
//!
//! Every part is a function of its own path, so what remains is unchanged, and as realistic and
//! coherent as it was. The steps are `inline`, so that only a crate that shrinks compiles their maps.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, PoisonError};

use crate::kinds::limits::Distances;
use crate::walk::edits::{Node, Shrinking};
use crate::walk::{Edges, Sample, Sampler};

#[derive(Clone, Copy)]
enum Step {
    Cut(u64),
    Lift(u64, Node),
    /// A number, and its distance from zero.
    Move(u64, u128),
}

/// One record, and the steps that have been taken with it.
pub(super) struct Case {
    settings: Sampler,
    index: u64,
    steps: Vec<Step>,
    /// The last step has not been judged yet.
    is_on_trial: bool,
    round: Round,
}

/// What has been tried since the steps were last gone through from the start.
#[derive(Default)]
struct Round {
    has_shrunk: bool,
    needed_parts: HashSet<u64>,
    failed_lifts: HashSet<(u64, u64)>,
    /// For each number, the greatest distance at which the failure was gone.
    too_near: HashMap<u64, u128>,
}

impl Case {
    pub(super) fn new(settings: &Sampler, index: u64) -> Self {
        let mut settings: Sampler = settings.fresh();
        settings.edges = settings.edges.max(Edges::Ends);
        Self { settings, index, steps: Vec::new(), is_on_trial: false, round: Round::default() }
    }

    fn make<T: Sample>(&self) -> (T, Shrinking) {
        let (mut shrinking, mut distances): (Shrinking, Distances) = Default::default();
        for &step in &self.steps {
            match step {
                Step::Cut(part) => _ = shrinking.cuts.insert(part),
                Step::Lift(outer, inner) => _ = shrinking.lifts.insert(outer, inner),
                Step::Move(number, distance) => _ = distances.chosen.insert(number, distance),
            }
        }
        let mut sampler: Sampler = self.settings.fresh();
        sampler.next = self.index;
        sampler.steering().shrinking =
            Some(Shrinking { distances: Arc::new(distances), ..shrinking });
        let value: T = sampler.sample();
        (value, sampler.steering().shrinking.take().unwrap_or_default())
    }

    pub(super) fn value<T: Sample>(&self) -> T {
        self.make().0
    }

    /// Keeps the last step and takes one more, if any is left to try.
    pub(super) fn simplify<T: Sample>(&mut self) -> bool {
        self.round.has_shrunk |= self.is_on_trial;
        let (_, made): (T, Shrinking) = self.make();
        let mut step: Option<Step> = self.round.next_step(&made);
        // A step that lost the failure may keep it now that others have been taken.
        if step.is_none() && self.round.has_shrunk {
            self.round = Round::default();
            step = self.round.next_step(&made);
        }
        self.steps.extend(step);
        self.is_on_trial = step.is_some();
        self.is_on_trial
    }

    /// Takes the last step back.
    #[inline]
    pub(super) fn complicate(&mut self) -> bool {
        if !std::mem::take(&mut self.is_on_trial) {
            return false;
        }
        match self.steps.pop() {
            Some(Step::Cut(part)) => _ = self.round.needed_parts.insert(part),
            Some(Step::Lift(outer, inner)) => {
                _ = self.round.failed_lifts.insert((outer, inner.key))
            }
            Some(Step::Move(number, distance)) => _ = self.round.too_near.insert(number, distance),
            None => {}
        }
        true
    }
}

impl Round {
    #[inline]
    fn next_step(&self, made: &Shrinking) -> Option<Step> {
        let part: Option<&u64> = made.parts.iter().find(|part| !self.needed_parts.contains(part));
        part.copied()
            .map(Step::Cut)
            .or_else(|| self.lift(&made.nodes))
            .or_else(|| self.move_number(&made.distances))
    }

    #[inline]
    fn lift(&self, nodes: &[(u8, Node)]) -> Option<Step> {
        nodes.iter().enumerate().find_map(|(at, (_, outer))| {
            let inside = nodes[at + 1..].iter().take_while(|(depth, _)| *depth > outer.depth());
            let mut alike = inside.filter(|(_, inner)| inner.type_name == outer.type_name);
            let (_, inner) =
                alike.find(|(_, inner)| !self.failed_lifts.contains(&(outer.key, inner.key)))?;
            Some(Step::Lift(outer.key, *inner))
        })
    }

    /// Goes out from zero in growing steps until the failure is back, then halves the gap. A
    /// distance beyond the number's own leaves it as it was, so the failure does come back.
    #[inline]
    fn move_number(&self, distances: &Distances) -> Option<Step> {
        let numbers = distances.met.lock().unwrap_or_else(PoisonError::into_inner);
        numbers.iter().find_map(|number| {
            let distance: u128 = match (self.too_near.get(number), distances.chosen.get(number)) {
                (None, Some(0)) | (Some(&u128::MAX), _) => return None,
                (None, _) => 0,
                (Some(near), None) => near.saturating_mul(4).saturating_add(1),
                (Some(near), Some(far)) => Some(near + (far - near) / 2).filter(|it| it > near)?,
            };
            Some(Step::Move(*number, distance))
        })
    }
}
