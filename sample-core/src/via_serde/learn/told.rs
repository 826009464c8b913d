//! Learns a type that says what it wants, by the method of the deserializer that it calls.

use super::clues::{last_word, unwrapped};
use super::fields::MOST_FIELDS;
use super::place::{Place, Step};
use super::{Learner, kept, plans};
use crate::via_serde::data::{Data, Entry};
use crate::via_serde::listener::{Ask, Heard, Method, Names};
use crate::via_serde::refusal::{duplicate_field, missing_field};
use crate::via_serde::scalar::{JSON, NULL, Scalar};
use crate::via_serde::schema::{Body, Field, Form, List, NodeId, Style, Variant};

/// Whether this is the type in which serde keeps input that it will read later.
fn is_buffer(type_name: &str) -> bool {
    type_name.starts_with("serde") && last_word(type_name) == "Content"
}

impl Learner {
    pub(super) fn told(&mut self, place: &Place) -> NodeId {
        let watched: Place = place.watched_here();
        let heard: Heard = self.probe(&watched, Data::Hole);
        if is_buffer(heard.type_name) {
            return self.asked(&Place { is_buffered: true, ..place.clone() }, "");
        }
        if heard.asks.is_empty() && !heard.is_accepted {
            let said: String =
                heard.complaints.last().cloned().unwrap_or_else(|| "it is never read".to_owned());
            return self.add(unwrapped(heard.type_name), Form::Unlearned(said));
        }
        // The derive hides a field with `deserialize_with` in a type of its own.
        let is_hidden: bool = last_word(heard.type_name).starts_with("__");
        self.layer(&watched, if is_hidden { "" } else { heard.type_name }, &heard.asks)
    }

    /// `asks` are the options and newtypes that are left, and then what they hold.
    fn layer(&mut self, place: &Place, outer: &'static str, asks: &[Ask]) -> NodeId {
        let Some((ask, inner)) = asks.split_first() else {
            return self.add_scalar(outer, Scalar::Written(&NULL), Data::Null);
        };
        let type_name: &'static str =
            unwrapped(if outer.is_empty() { ask.type_name } else { outer });
        let is_endless: bool = inner
            .last()
            .is_some_and(|last| matches!(last.method, Method::Option | Method::Newtype(_)));
        match ask.method {
            Method::Option if is_endless => {
                self.add_scalar(type_name, Scalar::Written(&NULL), Data::Null)
            }
            Method::Option => {
                let is_plain: bool = unwrapped(ask.type_name) == type_name;
                let inner: NodeId = self.layer(place, if is_plain { type_name } else { "" }, inner);
                let form: Form = if self.takes(place, Data::Null) {
                    Form::Optional(inner)
                } else {
                    Form::Same(inner)
                };
                self.add(if is_plain { "" } else { type_name }, form)
            }
            Method::Newtype(_) if inner.is_empty() => self.add(
                type_name,
                Form::Unlearned("each value would have to hold another, without end".to_owned()),
            ),
            Method::Newtype(name) => {
                let inner: NodeId =
                    self.layer(&Place { newtype: name, variant: "", ..place.clone() }, "", inner);
                self.newtype(type_name, name, inner)
            }
            Method::Unit | Method::UnitVariant => {
                self.add_scalar(type_name, Scalar::Written(&NULL), Data::Null)
            }
            Method::RawJson => self.add_scalar(type_name, Scalar::Written(&JSON), Data::Null),
            Method::Primitive(_) | Method::Text | Method::Bytes => {
                self.told_scalar(place, type_name, ask)
            }
            _ => self
                .std_scalar(place, type_name, ask)
                .unwrap_or_else(|| self.compound(place, type_name, ask)),
        }
    }

    fn compound(&mut self, place: &Place, type_name: &'static str, ask: &Ask) -> NodeId {
        // A variant's content goes by the name of its enum, and a type that holds no record cannot recur.
        let identity: Option<String> = match ask.method {
            Method::Struct("", _) | Method::TupleStruct("", _) | Method::Identifier => None,
            Method::Any if ask.expecting.contains(" variant ") => None,
            _ if is_buffer(ask.type_name) || last_word(ask.type_name) == "Value" => {
                (type_name != unwrapped(ask.type_name)).then(|| type_name.to_owned())
            }
            method => Some(format!("{type_name} {} {method:?}", ask.type_name)),
        };
        if let Some(&known) = identity.as_ref().and_then(|identity| self.known.get(identity)) {
            let is_named: bool = matches!(self.schema.form(known), Form::Record(_))
                || matches!(ask.method, Method::Enum(..));
            if is_named || self.open.contains(&known) {
                return known;
            }
        }
        let name: &'static str = match ask.method {
            Method::Struct("", _) | Method::TupleStruct("", _) => place.variant,
            _ => last_word(type_name),
        };
        self.add_with(type_name, identity, |learner, node| match ask.method {
            Method::List => learner.list(place, type_name.contains("Set<")),
            Method::Tuple(length) => learner
                .elements(place, length)
                .map_or_else(|part| learner.blocked_by(part), Form::Tuple),
            Method::TupleStruct(_, length) => match learner.elements(place, length) {
                Ok(parts) => learner.tuple_record(name, &parts),
                Err(part) => learner.blocked_by(part),
            },
            Method::Struct(own, fields) => {
                if !own.is_empty() {
                    learner.known.insert(format!("struct {own}"), node);
                }
                learner.listed(place, node, name, fields)
            }
            Method::Enum(_, names) => learner.external(place, node, name, names),
            Method::Map if !learner.has_fields(place, ask) => learner.map(place),
            Method::Map => learner.records(place, node, &[name]),
            _ => {
                let is_buffered: bool =
                    is_buffer(ask.type_name) || last_word(ask.type_name) == "Value";
                learner.by_refusals(&Place { is_buffered, ..place.clone() }, node, type_name)
            }
        })
    }

    /// Whether a type that asks for a map is a struct.
    fn has_fields(&mut self, place: &Place, ask: &Ask) -> bool {
        ask.expecting.starts_with("struct ")
            || self.named_keys(place).is_some()
            || self
                .probe(place, Data::Map(Vec::new()))
                .complaints
                .iter()
                .any(|it| missing_field(it).is_some())
    }

    pub(super) fn list(&mut self, place: &Place, is_set: bool) -> Form {
        let item: NodeId = self.node(&place.then(Step::Item { before: Vec::new() }));
        let mut lengths: Vec<usize> = Vec::new();
        if let Some(example) = self.example(item) {
            let mut takes =
                |length: &usize| self.takes(place, Data::List(vec![example.clone(); *length]));
            // A type that takes one item and not two may only mind that they are the same.
            if ![0, 1].iter().all(&mut takes) {
                lengths = (1..=64).filter(&mut takes).take(5).collect();
                if lengths.is_empty() && !takes(&0) {
                    // A visitor of its own reads elements of different types.
                    return self.growing_tuple(place);
                }
            }
        }
        Form::List(List { item, is_set, lengths })
    }

    pub(super) fn map(&mut self, place: &Place) -> Form {
        let key: NodeId = self.node(&Place { field: "", newtype: "", ..place.then(Step::Key) });
        let value: NodeId = match self.example(key) {
            Some(key) => self.node(&place.then(Step::Value { before: Vec::new(), key })),
            None => key,
        };
        Form::Map { key, value }
    }

    /// An element is reached only through good values for those before it. The error is one that has none.
    fn elements(&mut self, place: &Place, length: usize) -> Result<Vec<NodeId>, NodeId> {
        let (mut parts, mut before): (Vec<NodeId>, Vec<Data>) = (Vec::new(), Vec::new());
        for position in 0..length {
            let part: NodeId = self.node(&place.then(Step::Item { before: before.clone() }));
            parts.push(part);
            match self.example(part) {
                Some(example) => before.push(example),
                None if position + 1 < length => return Err(part),
                None => {}
            }
        }
        Ok(parts)
    }

    pub(super) fn blocked_by(&self, part: NodeId) -> Form {
        Form::Unlearned(match self.schema.bare(part) {
            Form::Unlearned(said) if !said.is_empty() => said.clone(),
            _ => "no value was found for one of its parts".to_owned(),
        })
    }

    /// A struct that lists its fields. The list has their aliases too.
    pub(super) fn listed(
        &mut self,
        place: &Place,
        node: NodeId,
        name: &'static str,
        names: Names,
    ) -> Form {
        if let Some(tagged) = self.adjacent(place, node, name, names) {
            return tagged;
        }
        self.names.extend(names);
        let mut fields: Vec<Field> = Vec::new();
        for group in self.without_aliases(place, names) {
            let node: NodeId = self.node(&place.field(name, group[0], &[]));
            let mut field: Field = Field::new(group[0], node, false);
            if let Some(example) = self.example(node).filter(|_| group.len() > 1) {
                // Only this message says which of the names is the field's own.
                let twice: Vec<Entry> = vec![(Data::word(group[0]), example); 2];
                let heard: Heard = self.probe(place, Data::Map(twice));
                let own: Option<&str> = heard.complaints.last().and_then(|it| duplicate_field(it));
                field.name = group.iter().find(|&&name| Some(name) == own).unwrap_or(&group[0]);
            }
            field.aliases = group;
            fields.push(field);
        }
        // A hand-written list may lack a field.
        let example = |field: &Field| Some((Data::word(field.name), self.example(field.node)?));
        let mut given: Vec<Entry> = fields.iter().filter_map(example).collect();
        while fields.len() < MOST_FIELDS {
            let heard: Heard = self.probe(place, Data::Map(given.clone()));
            let missed: Option<&str> = heard.complaints.last().and_then(|it| missing_field(it));
            let Some(missed) = missed
                .filter(|it| !heard.is_accepted && !fields.iter().any(|field| field.is_called(it)))
                .map(kept)
            else {
                break;
            };
            let node: NodeId = self.node(&place.field(name, missed, &[]));
            // If the struct does not read it, it is one inside that misses it.
            let Some(example) = self.example(node).filter(|it| *it != Data::Null) else { break };
            fields.push(Field::new(missed, node, true));
            given.push((Data::word(missed), example));
        }
        self.allow_for_visitor(place, &mut fields);
        self.record(name, Style::Listed, Vec::new(), fields)
    }

    /// Groups the names that the type reads as the same field or variant.
    fn without_aliases(&mut self, place: &Place, names: Names) -> Vec<Vec<&'static str>> {
        let key: Place = place.then(Step::Key).watched_here();
        let mut groups: Vec<(Option<u64>, Vec<&'static str>)> = Vec::new();
        for &name in names {
            let heard: Heard = self.probe(&key, Data::word(name));
            let variant: Option<u64> = (heard.is_accepted
                && last_word(heard.type_name) == "__Field")
                .then_some(heard.variant);
            match groups.iter_mut().find(|(known, _)| variant.is_some() && *known == variant) {
                Some((_, group)) => group.push(name),
                None => groups.push((variant, vec![name])),
            }
        }
        groups.into_iter().map(|(_, group)| group).collect()
    }

    /// An adjacently tagged enum poses as a struct of a tag and a content.
    fn adjacent(
        &mut self,
        place: &Place,
        node: NodeId,
        name: &'static str,
        fields: Names,
    ) -> Option<Form> {
        let &[tag, key] = fields else { return None };
        let heard: Heard = self.probe(&place.field(name, tag, &[]).watched_here(), Data::Hole);
        let Method::Enum(_, names) =
            heard.asks.first().filter(|_| last_word(heard.type_name) == "__Field")?.method
        else {
            return None;
        };
        Some(self.variants(node, name, names, &mut |learner, variant| {
            let before: Vec<Entry> = vec![(Data::word(tag), Data::word(variant))];
            let content: NodeId = learner.content(
                place.then(Step::Value { before, key: Data::word(key) }),
                name,
                variant,
            );
            Body::Adjacent { tag, key, content }
        }))
    }

    fn external(&mut self, place: &Place, node: NodeId, name: &'static str, names: Names) -> Form {
        let names: Vec<&'static str> =
            self.without_aliases(place, names).iter().map(|group| group[0]).collect();
        self.variants(node, name, &names, &mut |learner, variant| {
            let inside: Place =
                place.then(Step::Value { before: Vec::new(), key: Data::word(variant) });
            match learner.probe(&inside.watched_here(), Data::Hole).asks.first() {
                Some(Ask { method: Method::UnitVariant, .. }) | None => Body::Unit,
                Some(_) => Body::External(learner.content(inside, name, variant)),
            }
        })
    }

    /// What a variant holds. A single value is read by the variant's name, as in a newtype.
    pub(super) fn content(
        &mut self,
        inside: Place,
        name: &'static str,
        variant: &'static str,
    ) -> NodeId {
        let variant: &'static str = kept(&format!("{name}::{variant}"));
        let content: NodeId = self.node(&Place { variant, ..inside });
        match self.schema.form(content) {
            Form::Record(record) if record.name.contains("::") => content,
            _ => self.newtype("", variant, content),
        }
    }

    /// Whether a part of a variant's content may have been out of reach, behind one that had no value.
    fn is_cut_short(&self, content: NodeId) -> bool {
        match self.schema.bare(content) {
            Form::Unlearned(said) => !said.is_empty(),
            Form::Record(record) => record.style == Style::Open && self.example(content).is_none(),
            _ => false,
        }
    }

    /// A variant that holds its own enum needs a value of it, so it gets a second turn after the others.
    pub(super) fn variants(
        &mut self,
        node: NodeId,
        name: &'static str,
        names: &[&'static str],
        body: &mut dyn FnMut(&mut Self, &'static str) -> Body,
    ) -> Form {
        let mut variants: Vec<Variant> = Vec::new();
        for &variant in names {
            variants.push(Variant { name: variant, body: body(self, variant) });
        }
        for at in 0..variants.len() {
            if variants[at].content().is_some_and(|content| self.is_cut_short(content)) {
                self.schema.nodes[node].form = plans::choice(name, variants.clone());
                variants[at].body = body(self, names[at]);
            }
        }
        plans::choice(name, variants)
    }
}
