//! Offers candidates to the type at one place, and keeps what it says to them.

use sample_infer::plan::Meaning;

use crate::via_serde::data::Data;
use crate::via_serde::learn::place::Place;
use crate::via_serde::learn::{Learner, kept, plans};
use crate::via_serde::listener::Heard;
use crate::via_serde::scalar::{Scalar, primitive};
use crate::via_serde::schema::{Form, NodeId};
use crate::walk::{Sampler, Scope};

/// How many values of a candidate the type must take.
const TRIES: u64 = 8;

/// The search at one place.
pub(super) struct Trial<'a> {
    learner: &'a mut Learner,
    pub(super) place: &'a Place,
    /// The type's own name, or that of the newtype around it.
    pub(super) name: &'a str,
    pub(super) meaning: Meaning,
    /// What the type has said, and the last of it.
    pub(super) messages: Vec<String>,
    pub(super) last: String,
    example: Data,
}

impl<'a> Trial<'a> {
    pub(super) fn new(
        learner: &'a mut Learner,
        place: &'a Place,
        name: &'a str,
        expected: &str,
    ) -> Self {
        let is_plain: bool = name.is_empty() || is_built_in(name);
        let name: &str = if is_plain { place.newtype } else { name };
        let messages: Vec<String> = vec![expected.to_owned()];
        Self {
            learner,
            place,
            name,
            meaning: Meaning::UNKNOWN,
            messages,
            last: String::new(),
            example: Data::Null,
        }
    }

    pub(super) fn finish(mut self, type_name: &'static str, scalar: Option<Scalar>) -> NodeId {
        let Some(scalar) = scalar else {
            return self.learner.add(type_name, Form::Unlearned(self.last));
        };
        let follows_name: bool = matches!(scalar, Scalar::Written(format) if format.follows_name());
        if !follows_name
            || self.name.is_empty()
            || self.name == self.place.newtype
            || matches!(self.name, "NonZero" | "Duration" | "SignedDuration" | "TimeDelta")
        {
            return self.learner.add_scalar(type_name, scalar, self.example);
        }
        if let Some(constants) = self.constants(&scalar) {
            return self.learner.add_scalar(type_name, constants, self.example);
        }
        // A transparent type, or one with a visitor of its own, is a newtype in all but serde's eyes.
        let inner: NodeId = self.learner.add_scalar("", scalar, self.example);
        self.learner.newtype(type_name, kept(self.name), inner)
    }

    pub(super) fn takes(&mut self, data: Data) -> bool {
        let outcome: Result<(), Vec<String>> = self.learner.offer(self.place, data.clone());
        let Err(said) = outcome else {
            self.example = data;
            return true;
        };
        // A message that repeats the input says nothing new with it.
        let input: &str = data.as_text().filter(|text| text.len() > 3).unwrap_or("\0");
        for message in said {
            let general: String = message.replace(input, "");
            if self.messages.len() < 12 && !self.messages.contains(&general) {
                self.messages.push(general);
            }
            if self.last.is_empty() || !message.starts_with("invalid type") {
                self.last = message;
            }
        }
        false
    }

    /// Tells apart the variants that the type makes of values, where that can be seen.
    pub(super) fn variant_of(&mut self, data: Data) -> Option<u64> {
        let heard: Heard = self.learner.probe(self.place, data);
        (self.place.is_watched() && heard.is_accepted).then_some(heard.variant)
    }

    pub(super) fn draw(&self, scalar: &Scalar, seed: u64) -> Data {
        let mut sampler: Sampler = Sampler::seeded(seed);
        let scope: Scope<'_> = sampler.scope(1);
        scope.sampler.cursor.leave_top();
        scope.sampler.cursor.at.meaning = self.meaning;
        scalar.write(scope.sampler)
    }

    /// The first candidate whose values the type always takes.
    pub(super) fn first(&mut self, candidates: impl IntoIterator<Item = Scalar>) -> Option<Scalar> {
        candidates
            .into_iter()
            .find(|scalar| (0..TRIES).all(|seed| self.takes(self.draw(scalar, seed))))
    }

    /// The candidate, if the type takes so many of 32 values. Those that it refuses are made again.
    pub(super) fn often(&mut self, scalar: Scalar, least: usize) -> Option<Scalar> {
        ((0..32).filter(|&seed| self.takes(self.draw(&scalar, seed))).count() >= least)
            .then_some(scalar)
    }

    pub(super) fn those_taken(&mut self, values: impl IntoIterator<Item = Data>) -> Option<Scalar> {
        let taken: Vec<Data> =
            values.into_iter().filter(|value| self.takes(value.clone())).collect();
        (!taken.is_empty()).then_some(Scalar::OneOf(taken))
    }

    pub(super) fn read_name(&mut self) {
        self.meaning = plans::meaning(self.place.owner, self.place.field, self.name);
    }
}

pub(super) fn is_built_in(name: &str) -> bool {
    matches!(name, "String" | "str" | "&str" | "Cow" | "PathBuf" | "Content" | "Value")
        || primitive(name).is_some()
}
