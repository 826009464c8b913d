//! Learns a type that does not say what it wants, from what it expected in place of a wrong value.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::clues::{last_word, pascal_case};
use super::place::{ODD_BYTES, Place, Step, odd_bytes};
use super::{Learner, kept, plans};
use crate::via_serde::data::Data;
use crate::via_serde::listener::Heard;
use crate::via_serde::refusal::{
    expected, is_tuple, known_variants, missing_field, unmatched_enum,
};
use crate::via_serde::scalar::{JSON, NULL, Scalar, primitive};
use crate::via_serde::schema::{Body, Form, NodeId, Variant};

/// A value that few types take, and that no message has by chance.
pub(super) const ODD_NUMBER: Data = Data::Real(-7531.8642);
pub(super) const ODD_DIGITS: &str = "7531.8642";

/// The name of no field and no variant.
pub(super) const ODD_NAME: &str = "zq xj";

const MOST_ELEMENTS: usize = 32;

/// What the type at a place said to a wrong value.
struct Wants {
    /// The place, with its noise.
    place: Place,
    /// One for each way to read it. An untagged enum has several.
    expected: Vec<String>,
    /// The untagged enum that ran out of variants.
    untagged: Option<String>,
    takes_any: bool,
}

/// The name in `struct User`, `struct variant Event::Created` or `internally tagged enum Event`.
fn record_name(expected: &str) -> Option<&str> {
    if expected == "struct variant" {
        return Some("");
    }
    ["struct variant ", "struct ", "internally tagged enum ", "adjacently tagged enum "]
        .iter()
        .find_map(|start| expected.strip_prefix(start))
}

impl Learner {
    /// A value in a buffer, of which not even the type's name is known.
    pub(super) fn asked(&mut self, place: &Place, type_name: &'static str) -> NodeId {
        let wants: Wants = self.wants(place);
        let identity: Option<String> = wants.identity();
        let known: Option<NodeId> =
            identity.as_ref().and_then(|identity| self.known.get(identity).copied());
        // Two types may have one name.
        let known: Option<NodeId> = known.filter(|known| {
            self.open.contains(known)
                || self.example(*known).is_some_and(|example| self.takes(&wants.place, example))
        });
        let node: NodeId = known.unwrap_or_else(|| {
            self.add_with(type_name, identity, |learner, node| {
                learner.wanted(&wants, node, type_name)
            })
        });
        let is_unit: bool = wants.expected.iter().all(|it| it.starts_with("unit"));
        if !is_unit && !place.is_key() && self.takes(&wants.place, Data::Null) {
            self.add("", Form::Optional(node))
        } else {
            node
        }
    }

    /// A type that asks for anything.
    pub(super) fn by_refusals(
        &mut self,
        place: &Place,
        node: NodeId,
        type_name: &'static str,
    ) -> Form {
        let wants: Wants = self.wants(place);
        self.known.extend(wants.identity().map(|identity| (identity, node)));
        self.wanted(&wants, node, type_name)
    }

    fn wants(&mut self, place: &Place) -> Wants {
        let read = |heard: &Heard, mark: &str| -> Vec<String> {
            let about = heard.complaints.iter().filter(|message| message.contains(mark));
            about.map(|message| expected(message).unwrap_or(message).to_owned()).collect()
        };
        let mut heard: Heard = self.probe(place, ODD_NUMBER);
        let (mut mark, mut takes_any): (&str, bool) = (ODD_DIGITS, false);
        let mut wanted: Vec<String> = read(&heard, mark);
        let is_taken: bool = if place.is_watched() { heard.is_accepted } else { wanted.is_empty() };
        if is_taken && self.takes(place, ODD_NUMBER) {
            let is_accepted: bool = heard.is_accepted;
            (heard, mark) = (self.probe(place, odd_bytes()), ODD_BYTES);
            heard.is_accepted = is_accepted;
            wanted = read(&heard, mark);
            // A variant that takes any JSON is there for what the others do not take.
            wanted.retain(|it| !it.contains("any valid"));
            if wanted.is_empty() {
                takes_any = [Data::word(ODD_NAME), Data::Map(Vec::new())]
                    .into_iter()
                    .all(|it| self.takes(place, it));
                wanted = vec!["f64".to_owned()];
            }
        }
        // A type that reads its input again to explain a failure repeats itself at each level around it.
        let mut seen: BTreeSet<String> = BTreeSet::new();
        wanted.retain(|it| record_name(it).is_none_or(str::is_empty) || seen.insert(it.clone()));
        let last: usize = heard.complaints.iter().rposition(|it| it.contains(mark)).unwrap_or(0);
        let untagged: Option<String> =
            (heard.complaints.get(last + 1).filter(|_| wanted.len() > 1))
                .and_then(|message| Some(unmatched_enum(message)?.to_owned()));
        Wants {
            place: Place { noise: Some(Rc::new(heard)), ..place.clone() },
            expected: wanted,
            untagged,
            takes_any,
        }
    }

    fn wanted(&mut self, wants: &Wants, node: NodeId, type_name: &'static str) -> Form {
        let place: &Place = &wants.place;
        if wants.takes_any {
            return Form::Same(self.add_scalar("", Scalar::Written(&JSON), Data::Map(Vec::new())));
        }
        let name: &'static str = match (last_word(type_name), &wants.untagged) {
            ("" | "Content", Some(untagged)) => kept(untagged),
            (word, _) => word,
        };
        let records: Vec<&'static str> =
            wants.expected.iter().filter_map(|it| record_name(it)).map(kept).collect();
        let mut expected: Vec<&str> = wants
            .expected
            .iter()
            .map(String::as_str)
            .filter(|it| record_name(it).is_none())
            .collect();
        expected.dedup();
        if expected.contains(&"string or map") {
            // Text beside named variants is there for names that are yet to come.
            expected.retain(|&it| it != "a string");
        }
        match (expected.as_slice(), records.as_slice()) {
            ([], []) => return self.one_way(place, node, type_name, ""),
            ([only], []) => return self.one_way(place, node, type_name, only),
            ([], _) => return self.records(place, node, &records),
            _ => {}
        }
        // What holds other values comes last, when there is a value for it to hold.
        expected.sort_by_key(|&it| it == "a sequence" || it == "a map" || is_tuple(it));
        let (mut ways, mut failed): (Vec<Variant>, Option<NodeId>) = (Vec::new(), None);
        for expected in expected.into_iter().map(Some).chain((!records.is_empty()).then_some(None))
        {
            let way: NodeId = self.add_with("", None, |learner, way| match expected {
                Some(expected) => learner.one_way(place, way, "", expected),
                None => learner.records(place, way, &records),
            });
            match self.schema.form(way) {
                Form::Enum(inner) => ways.extend(&inner.variants),
                _ if matches!(self.schema.bare(way), Form::Unlearned(_)) => failed = Some(way),
                _ => ways.push(Variant { name: "", body: Body::Bare(way) }),
            }
            self.schema.nodes[node].form = plans::choice(name, ways.clone());
        }
        match (ways.as_slice(), failed) {
            ([], Some(failed)) => self.blocked_by(failed),
            (&[Variant { body: Body::Bare(only), .. }], _) => Form::Same(only),
            _ => plans::choice(name, ways),
        }
    }

    /// One way to read a value, given what its visitor was expecting.
    fn one_way(
        &mut self,
        place: &Place,
        node: NodeId,
        type_name: &'static str,
        expected: &str,
    ) -> Form {
        let name: &str = match expected {
            "a boolean" => "bool",
            "a character" => "char",
            _ => expected.trim_start_matches("a nonzero "),
        };
        if let Some(format) = primitive(name) {
            return Form::Same(self.primitive(place, "", format, expected));
        }
        match expected {
            "a sequence" => return self.list(place, false),
            "a map" => return self.map(place),
            _ if is_tuple(expected) => return self.growing_tuple(place),
            _ if expected.starts_with("unit") => {
                return Form::Same(self.add_scalar("", Scalar::Written(&NULL), Data::Null));
            }
            _ => {}
        }
        if let Some(names) = self.variant_names(place).filter(|_| expected != "a string") {
            // In a buffer the enum's own name is lost.
            let name: &'static str = if type_name.is_empty() {
                kept(&pascal_case(place.field))
            } else {
                last_word(type_name)
            };
            return self.buffered_enum(place, node, name, &names);
        }
        let empty: Heard = self.probe(place, Data::Map(Vec::new()));
        let is_record: bool = place.is_watched()
            && expected != "a string"
            && empty.complaints.iter().any(|it| missing_field(it).is_some());
        let scalar: NodeId = self.any_scalar(place, type_name, expected, is_record);
        if !matches!(self.schema.bare(scalar), Form::Unlearned(_)) {
            return Form::Same(scalar);
        }
        if is_record || empty.complaints.iter().any(|it| missing_field(it).is_some()) {
            self.records(place, node, &[last_word(type_name)])
        } else if self.takes(place, Data::List(Vec::new())) {
            self.list(place, false)
        } else if self.takes(place, Data::Map(Vec::new())) {
            if expected.contains("map") {
                self.map(place)
            } else {
                self.records(place, node, &[last_word(type_name)])
            }
        } else {
            Form::Same(scalar)
        }
    }

    /// The names that the type lists when it is given another.
    pub(super) fn variant_names(&mut self, place: &Place) -> Option<Vec<&'static str>> {
        let heard: Heard = self.probe(place, Data::word(ODD_NAME));
        let about = heard.complaints.iter().filter(|message| message.contains(ODD_NAME));
        let mut names: Vec<&'static str> = Vec::new();
        for name in about.filter_map(|message| known_variants(message)).flatten() {
            if !names.contains(&name) {
                names.push(kept(name));
            }
        }
        (!names.is_empty()).then_some(names)
    }

    fn buffered_enum(
        &mut self,
        place: &Place,
        node: NodeId,
        name: &'static str,
        names: &[&'static str],
    ) -> Form {
        let identity: String = names.join("`");
        if let Some(&known) = self.known.get(&identity).filter(|known| self.open.contains(known)) {
            return Form::Same(known);
        }
        self.known.insert(identity, node);
        self.variants(node, name, names, &mut |learner, variant| {
            if learner.takes(place, Data::word(variant)) {
                return Body::Unit;
            }
            let inside: Place =
                place.then(Step::Value { before: Vec::new(), key: Data::word(variant) });
            Body::External(learner.content(inside, name, variant))
        })
    }

    pub(super) fn growing_tuple(&mut self, place: &Place) -> Form {
        let (mut parts, mut before): (Vec<NodeId>, Vec<Data>) = (Vec::new(), Vec::new());
        while parts.len() < MOST_ELEMENTS && !self.takes(place, Data::List(before.clone())) {
            let part: NodeId = self.node(&place.then(Step::Item { before: before.clone() }));
            let Some(example) = self.example(part) else { return self.blocked_by(part) };
            parts.push(part);
            before.push(example);
        }
        Form::Tuple(parts)
    }
}

impl Wants {
    /// What tells the type from others, if it has said a name.
    fn identity(&self) -> Option<String> {
        let is_named: bool = self.untagged.is_some()
            || self.expected.iter().filter_map(|it| record_name(it)).any(|name| !name.is_empty());
        let parts = self.expected.iter().chain(&self.untagged).map(String::as_str);
        is_named.then(|| parts.collect::<Vec<&str>>().join(", "))
    }
}
