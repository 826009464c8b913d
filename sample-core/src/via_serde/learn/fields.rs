//! Finds the fields of a struct that does not list them: a flattened one, or a variant with no outer tag.

use super::asked::{ODD_DIGITS, ODD_NAME, ODD_NUMBER};
use super::place::Place;
use super::{Learner, kept, news, plans};
use crate::via_serde::data::{Data, Entry};
use crate::via_serde::listener::Heard;
use crate::via_serde::refusal::{keyless_enum, missing_field};
use crate::via_serde::schema::{Body, Field, Form, NodeId, Style, Variant};

pub(super) const MOST_FIELDS: usize = 256;
const MOST_VARIANTS: usize = 512;

/// How many variants are tried by their positions, where `#[serde(other)]` hides their names.
const MOST_UNNAMED: i128 = 24;

/// A buffered tag beside its content looks like any other enum, so it is known by its name.
const TAGS: &[&str] = &["type", "kind", "t", "tag", "op"];

/// A struct as far as it is known.
#[derive(Clone, Default)]
struct Draft {
    name: &'static str,
    variant: &'static str,
    tags: Vec<Entry>,
    fields: Vec<Field>,
    /// The tags, and a good value for each required field.
    given: Vec<Entry>,
    /// What the type said before the last of those was added.
    said: Vec<String>,
}

/// The search for the structs that one place takes.
struct Search<'a> {
    place: &'a Place,
    node: NodeId,
    names: &'a [&'static str],
    found: Vec<Variant>,
    /// Drafts that stopped at a field for which no value is known, with that field's name.
    stuck: Vec<(Draft, &'static str)>,
    refused: Option<String>,
}

impl Learner {
    /// `names` are those of the structs and tagged enums that are known to read this place.
    pub(super) fn records(&mut self, place: &Place, node: NodeId, names: &[&'static str]) -> Form {
        let name: &'static str = if names[0].is_empty() { place.variant } else { names[0] };
        if let Some(fields) = self.named_keys(place) {
            return self.listed(place, node, name, fields);
        }
        let mut search: Search<'_> =
            Search { place, node, names, found: Vec::new(), stuck: Vec::new(), refused: None };
        let said: Vec<String> =
            place.noise.as_ref().map(|noise| noise.complaints.clone()).unwrap_or_default();
        self.grow(&mut search, Draft { name, said, ..Draft::default() });
        // The field may hold the enum itself, of which there is a value by now.
        for (draft, field) in std::mem::take(&mut search.stuck) {
            self.require(&mut search, draft, field, true);
        }
        match search.found.as_slice() {
            [] => Form::Unlearned(search.refused.unwrap_or_else(|| "it takes no map".to_owned())),
            &[Variant { name: "", body: Body::Bare(only) }] => Form::Same(only),
            _ => plans::choice(name.split("::").next().unwrap_or(name), search.found),
        }
    }

    pub(super) fn with(
        &mut self,
        place: &Place,
        given: &[Entry],
        more: impl IntoIterator<Item = Entry>,
    ) -> Heard {
        self.probe(place, Data::Map(given.iter().cloned().chain(more).collect()))
    }

    /// Adds the field that the type misses next. Each variant of an untagged enum misses its own, and
    /// the complaints that are new come from those that the last field took further.
    fn grow(&mut self, search: &mut Search<'_>, draft: Draft) {
        if draft.fields.len() > MOST_FIELDS || search.found.len() > MOST_VARIANTS {
            return;
        }
        let heard: Heard = self.with(search.place, &draft.given, []);
        let fresh: Vec<String> = news(&heard.complaints, &draft.said);
        let mut missed: Vec<&'static str> = Vec::new();
        let mut is_whole: bool = true;
        for name in fresh.iter().filter_map(|message| missing_field(message)) {
            let count = |heard: &Heard| {
                heard.complaints.iter().filter(|it| missing_field(it) == Some(name)).count()
            };
            // If it is still missed when it is given, a struct around this one misses it.
            let is_own: bool = !draft.given.iter().any(|(key, _)| key.as_text() == Some(name))
                && count(&self.with(search.place, &draft.given, [(Data::text(name), ODD_NUMBER)]))
                    < count(&heard);
            if is_own && !missed.contains(&name) {
                missed.push(kept(name));
                is_whole = false;
            }
        }
        let outcome: Result<(), Vec<String>> =
            self.offer(search.place, Data::Map(draft.given.clone()));
        let before: usize = search.found.len() + search.stuck.len();
        for (nth, &field) in missed.iter().enumerate() {
            let mut next: Draft = Draft { said: heard.complaints.clone(), ..draft.clone() };
            if draft.given.is_empty() && missed.len() == search.names.len() && missed.len() > 1 {
                next.name = search.names[nth];
            }
            self.require(search, next, field, false);
        }
        let is_outer_missed: bool = is_whole && fresh.iter().any(|it| missing_field(it).is_some());
        let misses: usize = heard.complaints.iter().filter_map(|it| missing_field(it)).count();
        let grew: bool = search.found.len() + search.stuck.len() > before;
        match outcome {
            Ok(()) if is_whole || !grew || misses < search.names.len() => {
                self.finish(search, draft, &heard)
            }
            Err(_) if is_outer_missed => self.finish(search, draft, &heard),
            Err(said) if is_whole => {
                search.refused = said.last().cloned();
                self.rescue(search, draft, &heard);
            }
            _ => {}
        }
    }

    /// The type has all that it missed, and still refuses. A flattened enum wants a key that it does
    /// not name, and a check of the whole may pass with other values.
    fn rescue(&mut self, search: &mut Search<'_>, draft: Draft, heard: &Heard) {
        let Some(name) = heard.complaints.iter().find_map(|it| keyless_enum(it)) else {
            if !draft.given.is_empty() {
                self.finish(search, draft, heard);
            }
            return;
        };
        let is_last_guess: bool = draft.fields.last().is_some_and(|it| it.name == draft.variant);
        if is_last_guess && draft.said.iter().any(|it| keyless_enum(it) == Some(name)) {
            // That key is a field of the struct, and no variant.
            return;
        }
        let before: usize = search.found.len();
        for key in self.guessed_variants(search.place, &draft.given, name) {
            let next: Draft =
                Draft { variant: key, said: heard.complaints.clone(), ..draft.clone() };
            self.require(search, next, key, true);
        }
        if search.found.len() == before {
            // The user can give the key.
            self.finish(search, draft, heard);
        }
    }

    fn require(
        &mut self,
        search: &mut Search<'_>,
        mut draft: Draft,
        field: &'static str,
        is_last_turn: bool,
    ) {
        let inside: Place = search.place.field(draft.name, field, &draft.given);
        if let Some(tags) = self.tag_values(&inside, &draft) {
            for tag in tags {
                let mut next: Draft = draft.clone();
                if let Data::Text(variant) = &tag {
                    next.variant = kept(variant);
                    next.name = kept(&format!(
                        "{}::{variant}",
                        draft.name.split("::").next().unwrap_or_default()
                    ));
                }
                next.tags.push((Data::word(field), tag.clone()));
                next.given.push((Data::word(field), tag));
                self.grow(search, next);
            }
            return;
        }
        self.names.insert(field);
        let node: NodeId = self.node(&inside);
        let example: Option<Data> = self.example(node);
        if example.is_none() && !is_last_turn {
            return search.stuck.push((draft, field));
        }
        draft.fields.push(Field::new(field, node, true));
        match example {
            Some(example) => {
                draft.given.push((Data::word(field), example));
                self.grow(search, draft);
            }
            None => self.keep(search, draft),
        }
    }

    /// The values of a field that says which variant the struct is.
    fn tag_values(&mut self, inside: &Place, draft: &Draft) -> Option<Vec<Data>> {
        let heard: Heard = self.probe(inside, ODD_NUMBER);
        let is_tag: bool = heard
            .complaints
            .iter()
            .any(|it| it.contains(ODD_DIGITS) && it.ends_with("variant identifier"));
        let may_be_tag: bool =
            inside.is_buffered && draft.given.is_empty() && TAGS.contains(&inside.field);
        if !is_tag && !may_be_tag {
            return None;
        }
        match self.variant_names(inside) {
            Some(names) => Some(names.into_iter().map(Data::word).collect()),
            None if is_tag => {
                // Those after the last that misses a field cannot be told from the catch-all.
                let once: Place = inside.given_once();
                let usual: Vec<String> = self.probe(&once, Data::word(ODD_NAME)).complaints;
                let last: Option<i128> = (0..MOST_UNNAMED).rfind(|&index| {
                    let said: Vec<String> = self.probe(&once, Data::Whole(index)).complaints;
                    said != usual && said.iter().any(|it| missing_field(it).is_some())
                });
                Some((0..=last.unwrap_or(0)).map(Data::Whole).collect())
            }
            None => None,
        }
    }

    /// Adds the fields that the type does not miss.
    fn finish(&mut self, search: &mut Search<'_>, mut draft: Draft, whole: &Heard) {
        let place: &Place = search.place;
        let optional: Vec<&'static str> = self.optional_fields(place, &draft.given, whole);
        // It is there to be held by its own fields.
        self.keep(search, draft.clone());
        let Some(Body::Bare(record)) = search.found.last().map(|variant| variant.body) else {
            return;
        };
        for name in optional {
            let node: NodeId = self.node(&place.field(draft.name, name, &draft.given));
            draft.fields.push(Field::new(name, node, false));
        }
        if matches!(self.schema.form(record), Form::Record(kept) if kept.fields.len() < draft.fields.len())
        {
            self.schema.nodes[record].form =
                self.record(draft.name, Style::Open, draft.tags, draft.fields);
        }
    }

    fn keep(&mut self, search: &mut Search<'_>, draft: Draft) {
        let form: Form = self.record(draft.name, Style::Open, draft.tags, draft.fields);
        let record: NodeId = self.add("", form);
        search.found.push(Variant { name: draft.variant, body: Body::Bare(record) });
        self.schema.nodes[search.node].form = plans::choice("", search.found.clone());
    }
}
