//! Which stages a record with some status has reached.

use sample_infer::plan::stage::{COMPLETE, Family, Phase, Stage};

/// The stages that a status can be at.
pub(super) struct Story {
    pub(super) stages: Vec<Stage>,
    /// The order of the variants is that of the steps. It is not where it is the alphabet's.
    in_order: bool,
    /// A text's word that is none of its usual ones, and so may stand for any with much the same meaning.
    pub(super) stranger: Option<usize>,
}

/// How much of a whole there is at some stage.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Nothing,
    /// Less than the whole.
    Part,
    Whole,
    Any,
}

impl Story {
    /// `declared` says that the user chose the order of the words.
    pub(super) fn new(words: &[&str], declared: bool) -> Self {
        let mut stages: Vec<Stage> = words.iter().map(|words| Stage::of(words)).collect();
        let in_order: bool = declared && (words.len() < 3 || !words.is_sorted());
        for at in 0..stages.len() {
            // A stage that no word is known for lies between its neighbours.
            let is_step = |stage: &&Stage| {
                matches!(stage.phase, Phase::Waiting | Phase::Step | Phase::Ongoing)
            };
            let before: Option<u8> = stages[..at]
                .iter()
                .rfind(is_step)
                .map(|stage| stage.passed)
                .or((at == 0).then_some(0));
            let after: Option<u8> = stages[at..].iter().find(is_step).map(|stage| stage.passed);
            if let (Phase::Unknown, true, Some(before), Some(after)) =
                (stages[at].phase, in_order, before, after)
            {
                (stages[at].passed, stages[at].limit) =
                    (before.min(after), after.saturating_sub(1).max(before));
            }
            // Whatever `Validating` is, it is not over.
            if stages[at].phase == Phase::Unknown && words[at].ends_with("ing") {
                stages[at].limit = stages[at].limit.min(COMPLETE - 1);
            }
        }
        Self { stages, in_order, stranger: None }
    }

    /// For each status, whether the mark is on, where that is certain. `None` if it never is.
    pub(super) fn verdicts(&self, mark: &Stage, is_flag: bool) -> Option<Vec<Option<bool>>> {
        let own: Option<usize> = self.stages.iter().position(|stage| stage.stem == mark.stem);
        let mut verdicts: Vec<Option<bool>> =
            (0..self.stages.len()).map(|at| self.verdict(at, mark, own, is_flag)).collect();
        if !verdicts.contains(&Some(true)) {
            // The status does not tell of this stage, so it only rules it out at the start, or after a success.
            for (verdict, stage) in verdicts.iter_mut().zip(&self.stages) {
                let has_succeeded: bool = stage.phase == Phase::Step && stage.passed >= COMPLETE;
                if stage.phase != Phase::Waiting && !has_succeeded {
                    *verdict = None;
                }
            }
        }
        verdicts.iter().any(Option::is_some).then_some(verdicts)
    }

    /// `own` is the status that bears the mark's own word.
    fn verdict(&self, at: usize, mark: &Stage, own: Option<usize>, is_flag: bool) -> Option<bool> {
        let status: &Stage = &self.stages[at];
        if status.stem == mark.stem {
            return Some(true);
        }
        let is_outcome: bool = matches!(status.phase, Phase::Outcome(_));
        match (mark.phase, status.phase) {
            (Phase::Unknown, Phase::Waiting) => own.map(|_| false),
            (Phase::Unknown, _) if is_flag || !self.in_order => own.map(|_| false),
            (Phase::Unknown, _) => own
                .and_then(|own| if own > at { Some(false) } else { (!is_outcome).then_some(true) }),
            (Phase::Waiting, _) => {
                Some(false).filter(|_| own.is_some() || status.phase != Phase::Waiting)
            }
            (Phase::Ongoing, Phase::Ongoing | Phase::Step) if is_flag && own.is_none() => {
                (status.phase == Phase::Ongoing).then_some(true)
            }
            (Phase::Ongoing, _) if is_flag => Some(false),
            (Phase::Aside, _) => own.map(|_| false),
            (_, Phase::Aside) => None,
            (Phase::Outcome(family), Phase::Outcome(its)) if family == its => {
                Some(own.is_none() || self.stranger == Some(at))
            }
            (
                Phase::Outcome(Family::Refunded),
                Phase::Outcome(Family::Cancelled | Family::Returned),
            ) if own.is_none() => None,
            (Phase::Outcome(_), Phase::Unknown) if status.limit >= COMPLETE => own.map(|_| false),
            (Phase::Outcome(_), _) => Some(false),
            (Phase::Over, _) if own.is_some() && mark.limit == COMPLETE => Some(false),
            (Phase::Over, Phase::Unknown) => (status.limit < COMPLETE).then_some(false),
            (Phase::Over, _) => Some(self.is_over(at)),
            // A run that has failed is complete, unless another status is called so.
            (Phase::Step, Phase::Outcome(Family::Failed))
                if mark.word == "completed" && own.is_none() && !is_flag =>
            {
                Some(true)
            }
            (Phase::Step | Phase::Ongoing, _) => self.has_taken(at, mark, own),
        }
    }

    fn has_taken(&self, at: usize, step: &Stage, own: Option<usize>) -> Option<bool> {
        let status: &Stage = &self.stages[at];
        let is_on_the_way: bool =
            matches!(status.phase, Phase::Step | Phase::Ongoing | Phase::Unknown);
        match (status.phase, own) {
            // Two ends, such as `fixed` and `merged`, are not one after the other.
            (Phase::Step, Some(_)) if status.passed >= COMPLETE && step.passed >= COMPLETE => {
                Some(false)
            }
            (Phase::Unknown, Some(own)) if self.in_order => (own > at)
                .then_some(false)
                .or((status.limit < u8::MAX).then_some(true))
                .or((step.passed >= COMPLETE).then_some(false)),
            (_, Some(own))
                if is_on_the_way
                    && self.in_order
                    && step.passed < COMPLETE
                    && status.passed < COMPLETE =>
            {
                Some(own < at)
            }
            (Phase::Outcome(Family::Failed), _)
                if step.word == "paid" || step.word == "captured" =>
            {
                Some(false)
            }
            (Phase::Outcome(Family::Failed), _) if step.word == "started" => Some(true),

            (Phase::Ongoing, None) if step.word == "started" && status.passed > 10 => Some(true),
            (Phase::Over, _) if step.word == "resolved" => Some(true),
            (Phase::Over, None) if step.passed >= COMPLETE && status.limit < COMPLETE => Some(true),
            (Phase::Waiting, Some(_)) if step.passed > status.passed => Some(false),
            _ if step.passed <= status.passed => Some(true),
            (Phase::Step, None) if self.is_over(at) => {
                (step.passed >= COMPLETE && status.passed >= 25).then_some(true)
            }
            _ => (step.passed > status.limit).then_some(false),
        }
    }

    /// Whether nothing follows this status.
    fn is_over(&self, at: usize) -> bool {
        let status: &Stage = &self.stages[at];
        let is_later = |other: &Stage| {
            matches!(other.phase, Phase::Step | Phase::Ongoing) && other.passed > status.passed
        };
        match status.phase {
            Phase::Outcome(family) => !matches!(family, Family::Overdue | Family::Suspended),
            Phase::Over => true,
            Phase::Step => {
                status.passed >= COMPLETE
                    || !self
                        .stages
                        .iter()
                        .any(|other| is_later(other) || other.phase == Phase::Over)
            }
            _ => false,
        }
    }

    /// For each status, how far the work or the payment of this stage has come.
    pub(super) fn extents(&self, done: &Stage) -> Vec<Extent> {
        let verdicts: Vec<Option<bool>> =
            self.verdicts(done, false).unwrap_or_else(|| vec![None; self.stages.len()]);
        let extent = |(stage, verdict): (&Stage, Option<bool>)| match (verdict, stage.phase) {
            _ if stage.partial => Extent::Part,
            (Some(false), _) if matches!(done.phase, Phase::Outcome(_)) => Extent::Nothing,
            (Some(true), Phase::Outcome(Family::Failed)) => Extent::Part,
            (Some(true), _) => Extent::Whole,
            (_, Phase::Waiting) if stage.passed == 0 => Extent::Nothing,
            (Some(false), Phase::Step) if done.passed < COMPLETE => Extent::Nothing,
            (Some(false), _) => Extent::Part,
            (None, _) => Extent::Any,
        };
        self.stages.iter().zip(verdicts).map(extent).collect()
    }
}
