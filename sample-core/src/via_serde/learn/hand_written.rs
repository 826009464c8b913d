//! Learns what is peculiar to a struct whose visitor is not derived.

use super::asked::ODD_NAME;
use super::clues::{ends_in, last_word};
use super::place::{Place, Step};
use super::{Learner, kept};
use crate::via_serde::data::Data;
use crate::via_serde::listener::{Heard, Names};
use crate::via_serde::refusal::known_fields;
use crate::via_serde::schema::{Absence, Field, Form, NodeId};

/// Last words of the fields that say which thing a record is, or how it stands.
const IDENTIFYING: &[&str] = &[
    "id", "key", "kind", "metadata", "name", "operator", "path", "port", "status", "type", "uid",
    "uuid", "value", "version",
];

impl Learner {
    fn offer_key(&mut self, place: &Place, key: &'static str) -> Heard {
        self.probe(&place.then(Step::Key).watched_here(), Data::word(key))
    }

    /// Such a visitor often reads each key as an enum, which names the others if it is wrong.
    pub(super) fn named_keys(&mut self, place: &Place) -> Option<Names> {
        if place.is_buffered {
            return None;
        }
        let heard: Heard = self.offer_key(place, ODD_NAME);
        let names: Vec<&str> = known_fields(heard.complaints.first()?)?;
        Some(names.into_iter().map(kept).collect::<Vec<&str>>().leak())
    }

    /// Derived code asks for an `Option` exactly where it can do without a field. Other code may not.
    pub(super) fn allow_for_visitor(&mut self, place: &Place, fields: &mut [Field]) {
        let Some(first) = fields.first() else { return };
        if last_word(self.offer_key(place, first.name).type_name) == "__Field" {
            return;
        }
        for field in fields {
            match *self.schema.form(field.node) {
                Form::Optional(inner) if self.is_likely_required(field.name, inner) => {
                    self.schema.nodes[field.node].absence = Absence::Avoided;
                }
                // One visitor reads all the variants of an enum, and only some of them hold another.
                _ if self.open.contains(&field.node) => {
                    field.node = self.add("", Form::Optional(field.node));
                    self.schema.nodes[field.node].absence = Absence::LeftOut;
                }
                _ => {}
            }
        }
    }

    /// Generated clients read every field as an `Option`, and put an empty text or list in the place
    /// of a required one that is `None`. Nothing shows which those are.
    fn is_likely_required(&self, name: &str, inner: NodeId) -> bool {
        match self.schema.bare(inner) {
            Form::List(list) => matches!(self.schema.bare(list.item), Form::Record(_)),
            _ => ends_in(name, IDENTIFYING),
        }
    }
}
