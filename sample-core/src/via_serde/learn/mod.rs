//! Learns what a type wants, by giving it probes: inputs that lead to one place and try one thing there.
//!
//! A type that reads straight from the deserializer says what it wants (`told`). One that buffers its
//! input, or takes anything, shows it only by what it refuses (`asked`, `fields`, `optional`). Each type is learned
//! from nothing, so its values owe nothing to the types that were sampled before it.

mod asked;
mod clues;
mod cycles;
mod fields;
mod guesses;
mod hand_written;
mod optional;
mod place;
mod plans;
mod scalars;
mod told;

use std::collections::{BTreeMap, BTreeSet};

use place::{ODD_BYTES, Place};

use super::data::Data;
use super::listener::{self, Heard};
use super::refusal::{duplicate_field, is_short_tuple, missing_field, unmatched_enum};
use super::scalar::Scalar;
use super::schema::{Absence, Form, Node, NodeId, Recursion, Schema};
use crate::links::Sort;

/// The values in all probes, and the complaints about them.
const MOST_WORK: usize = 3_000_000;
const MOST_DEPTH: usize = 48;

/// Gives data to the type.
pub(super) type Reader = fn(&mut Data);

pub(super) fn learn(reader: Reader) -> Schema {
    let mut learner: Learner = Learner {
        reader,
        schema: Schema { nodes: Vec::new(), root: 0, root_sort: Sort::Other },
        known: BTreeMap::new(),
        open: Vec::new(),
        names: BTreeSet::new(),
        work: 0,
    };
    learner.schema.root = learner.node(&Place::default());
    learner.schema.root_sort = learner.schema.sort(learner.schema.root, 0);
    cycles::mark(&mut learner.schema);
    learner.schema
}

struct Learner {
    reader: Reader,
    schema: Schema,
    /// Nodes by what identifies their type.
    known: BTreeMap<String, NodeId>,
    /// The nodes that are being learned.
    open: Vec<NodeId>,
    /// Of every field so far.
    names: BTreeSet<&'static str>,
    work: usize,
}

impl Learner {
    fn node(&mut self, place: &Place) -> NodeId {
        if place.depth() > MOST_DEPTH || self.work >= MOST_WORK {
            return self
                .add("", Form::Unlearned("it lies too deep in too large a type".to_owned()));
        }
        if place.is_buffered { self.asked(place, "") } else { self.told(place) }
    }

    fn add(&mut self, type_name: &'static str, form: Form) -> NodeId {
        self.schema.nodes.push(Node {
            type_name,
            form,
            example: None,
            recursion: Recursion::default(),
            absence: Absence::Null,
        });
        self.schema.nodes.len() - 1
    }

    fn add_scalar(&mut self, type_name: &'static str, scalar: Scalar, example: Data) -> NodeId {
        let node: NodeId = self.add(type_name, Form::Scalar(scalar));
        self.schema.nodes[node].example = Some(example);
        node
    }

    /// Adds a node that the nodes inside it can refer to by `identity`.
    fn add_with(
        &mut self,
        type_name: &'static str,
        identity: Option<String>,
        learn: impl FnOnce(&mut Self, NodeId) -> Form,
    ) -> NodeId {
        let node: NodeId = self.add(type_name, Form::Unlearned(String::new()));
        self.known.extend(identity.map(|identity| (identity, node)));
        self.open.push(node);
        self.schema.nodes[node].form = learn(self, node);
        self.open.pop();
        node
    }

    fn example(&self, node: NodeId) -> Option<Data> {
        self.schema.example(node, &mut Vec::new())
    }

    fn probe(&mut self, place: &Place, data: Data) -> Heard {
        if self.work >= MOST_WORK {
            return Heard::default();
        }
        let mut input: Data = place.around(data);
        let size: usize = input.size();
        let heard: Heard = listener::listen(|| (self.reader)(&mut input));
        self.work += size + heard.complaints.len();
        heard
    }

    fn takes(&mut self, place: &Place, data: Data) -> bool {
        self.offer(place, data).is_ok()
    }

    /// Whether the type takes a value here, and if not, what it says.
    fn offer(&mut self, place: &Place, data: Data) -> Result<(), Vec<String>> {
        let is_map: bool = matches!(data, Data::Map(_));
        let is_list: bool = matches!(data, Data::List(_));
        let heard: Heard = self.probe(place, data);
        let mut said: Vec<String> =
            news(&heard.complaints, place.noise.as_ref().map_or(&[], |noise| &noise.complaints));
        let is_taken: bool = if place.is_watched() {
            heard.is_accepted
        } else {
            // It did if the type went on to what follows the value. Success alone may be another variant's.
            let went_on = |message: &String| {
                !is_map && missing_field(message).is_some() || !is_list && is_short_tuple(message)
            };
            let falls_back: bool = place.noise.as_ref().is_some_and(|noise| noise.is_accepted);
            heard.is_accepted && (said.is_empty() || !falls_back)
                || heard.complaints.iter().any(|message| duplicate_field(message).is_some())
                || place.is_key() && heard.complaints.iter().any(|it| it.contains(ODD_BYTES))
                || said.iter().any(went_on)
        };
        said.retain(|message| unmatched_enum(message).is_none());
        if is_taken { Ok(()) } else { Err(if said.is_empty() { heard.complaints } else { said }) }
    }
}

/// The complaints that are left when each of the earlier ones has cancelled one.
fn news(complaints: &[String], earlier: &[String]) -> Vec<String> {
    let mut left: Vec<String> = complaints.to_vec();
    for known in earlier {
        if let Some(at) = left.iter().position(|message| message == known) {
            left.remove(at);
        }
    }
    left
}

/// A schema lives as long as the program.
fn kept(text: &str) -> &'static str {
    text.to_owned().leak()
}
