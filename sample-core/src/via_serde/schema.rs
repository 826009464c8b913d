//! What has been learned of a type, and of every type inside it.

use sample_infer::plan::Text;

use super::data::{Data, Entry};
use super::listener::Names;
use super::scalar::Scalar;
use crate::links::{Sort, Typed};

/// A position in `Schema::nodes`.
pub(super) type NodeId = usize;

pub(super) struct Schema {
    pub(super) nodes: Vec<Node>,
    pub(super) root: NodeId,
    pub(super) root_sort: Sort,
}

pub(super) struct Node {
    /// The Rust type, where that is known, without the options and pointers around it.
    pub(super) type_name: &'static str,
    pub(super) form: Form,
    /// For a scalar, a value that the type took.
    pub(super) example: Option<Data>,
    pub(super) recursion: Recursion,
    pub(super) absence: Absence,
}

/// How an option does without its value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Absence {
    Null,
    /// The type may turn `null` into an empty value, so that is not left to chance.
    Avoided,
    /// It is a field that takes no `null`, but may be missing.
    LeftOut,
}

impl Absence {
    pub(super) fn data(self) -> Data {
        if self == Self::LeftOut { Data::Absent } else { Data::Null }
    }
}

/// A node's part in the cycles of its schema.
#[derive(Clone, Copy, Default)]
pub(super) struct Recursion {
    /// The same for nodes that can hold each other.
    pub(super) cycle: usize,
    /// The fewest levels that a value has; `usize::MAX` if none ends.
    pub(super) height: usize,
    /// How many choices that lead back to it a value always brings.
    pub(super) ways_back: usize,
}

pub(super) enum Form {
    /// No value was found that the type takes. This is the last that it said.
    Unlearned(String),
    Scalar(Scalar),
    Optional(NodeId),
    /// Read exactly as another node is.
    Same(NodeId),
    Newtype(Typed, NodeId),
    List(List),
    Map {
        key: NodeId,
        value: NodeId,
    },
    Tuple(Vec<NodeId>),
    Record(Record),
    Enum(Enum),
}

pub(super) struct List {
    pub(super) item: NodeId,
    pub(super) is_set: bool,
    /// Empty, unless the type takes only some lengths.
    pub(super) lengths: Vec<usize>,
}

pub(super) struct Record {
    pub(super) name: &'static str,
    pub(super) typed: Typed,
    pub(super) style: Style,
    /// Entries that say which variant it is. They come before the fields.
    pub(super) tags: Vec<Entry>,
    pub(super) fields: Vec<Field>,
    /// All the fields, in the order in which they are made.
    pub(super) order: Vec<usize>,
    /// The same, in the order in which those that were given are taken.
    pub(super) by_influence: Vec<usize>,
    pub(super) ports: Vec<u16>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    /// The type listed its fields.
    Listed,
    /// Its fields were found by asking, so it may have more.
    Open,
    Tuple,
}

#[derive(Clone)]
pub(super) struct Field {
    pub(super) name: &'static str,
    pub(super) aliases: Vec<&'static str>,
    pub(super) node: NodeId,
    /// The type is known to miss it.
    pub(super) is_required: bool,
}

impl Field {
    pub(super) fn new(name: &'static str, node: NodeId, is_required: bool) -> Self {
        Self { name, aliases: Vec::new(), node, is_required }
    }

    pub(super) fn is_called(&self, name: &str) -> bool {
        self.name == name || self.aliases.contains(&name)
    }
}

pub(super) struct Enum {
    pub(super) name: &'static str,
    pub(super) variants: Vec<Variant>,
    /// Each variant's name as plain words. Empty if the variants have no names.
    pub(super) words: Names,
    /// What it states of the subject, as `Currency` does.
    pub(super) fact: Option<Text>,
}

#[derive(Clone, Copy)]
pub(super) struct Variant {
    pub(super) name: &'static str,
    pub(super) body: Body,
}

#[derive(Clone, Copy)]
pub(super) enum Body {
    /// `"name"`
    Unit,
    /// `{ "name": content }`
    External(NodeId),
    /// `{ tag: "name", key: content }`
    Adjacent { tag: &'static str, key: &'static str, content: NodeId },
    /// The content alone. If there is a tag, the content is a record that holds it.
    Bare(NodeId),
}

impl Variant {
    pub(super) fn content(&self) -> Option<NodeId> {
        match self.body {
            Body::Unit => None,
            Body::External(content) | Body::Adjacent { content, .. } | Body::Bare(content) => {
                Some(content)
            }
        }
    }

    pub(super) fn around(&self, content: Data) -> Data {
        let name: Data = Data::word(self.name);
        match self.body {
            Body::Unit => name,
            Body::External(_) => Data::Map(vec![(name, content)]),
            Body::Adjacent { tag, key, .. } => {
                Data::Map(vec![(Data::word(tag), name), (Data::word(key), content)])
            }
            Body::Bare(_) => content,
        }
    }
}

impl Record {
    pub(super) fn around(&self, values: Vec<Data>) -> Data {
        if self.style == Style::Tuple {
            return Data::List(values);
        }
        let fields = self.fields.iter().map(|field| Data::word(field.name)).zip(values);
        Data::Map(self.tags.iter().cloned().chain(fields).collect())
    }

    /// What a value of this record, whole or in part, has for a field.
    pub(super) fn value_in<'a>(&self, data: &'a Data, field: usize) -> Option<&'a Data> {
        if let Data::List(items) = data {
            return items.get(field);
        }
        let is_own =
            |key: &Data| key.as_text().is_some_and(|key| self.fields[field].is_called(key));
        data.entries().iter().find(|(key, _)| is_own(key)).map(|(_, value)| value)
    }

    pub(super) fn knows(&self, key: &Data) -> bool {
        self.tags.iter().any(|(tag, _)| tag == key)
            || key.as_text().is_some_and(|key| self.fields.iter().any(|field| field.is_called(key)))
    }
}

impl Schema {
    pub(super) fn form(&self, node: NodeId) -> &Form {
        &self.nodes[node].form
    }

    /// The form inside any newtypes.
    pub(super) fn bare(&self, node: NodeId) -> &Form {
        match self.form(node) {
            Form::Same(inner) | Form::Newtype(_, inner) => self.bare(*inner),
            form => form,
        }
    }

    /// What the node can do in a link. `depth` ends a list of itself.
    pub(super) fn sort(&self, node: NodeId, depth: u8) -> Sort {
        let inside =
            |inner: NodeId| -> &'static Sort { Box::leak(Box::new(self.sort(inner, depth + 1))) };
        match self.form(node) {
            _ if depth > 8 => Sort::Other,
            Form::Scalar(scalar) => scalar.sort(),
            Form::Optional(inner) => Sort::Optional(inside(*inner)),
            Form::Same(inner) => self.sort(*inner, depth + 1),
            Form::List(list) if list.lengths.is_empty() => Sort::List(inside(list.item)),
            Form::Map { value, .. } => Sort::List(inside(*value)),
            Form::Newtype(typed, _) => Sort::Record(*typed),
            Form::Record(record) if !record.typed.plan.linked_fields().is_empty() => {
                Sort::Record(record.typed)
            }
            Form::Enum(choice) if !choice.words.is_empty() => Sort::Variants(choice.words),
            _ => Sort::Other,
        }
    }

    /// The variant that a value, whole or in part, belongs to.
    pub(super) fn variant_in(&self, choice: &Enum, data: &Data) -> Option<usize> {
        let fit = |variant: &Variant| -> usize {
            match variant.body {
                Body::Unit => usize::from(data.as_text() == Some(variant.name)),
                Body::External(_) => usize::from(data.get(variant.name).is_some()),
                Body::Adjacent { tag, .. } => {
                    usize::from(data.get(tag).and_then(Data::as_text) == Some(variant.name))
                }
                Body::Bare(content) => match self.bare(content) {
                    Form::Record(record) => {
                        let is_other = |(key, value): &Entry| {
                            record.tags.iter().any(|(tag, own)| tag == key && own != value)
                        };
                        let known = data.entries().iter().filter(|(key, _)| record.knows(key));
                        if data.entries().iter().any(is_other) { 0 } else { known.count() }
                    }
                    Form::List(_) => usize::from(matches!(data, Data::List(_))),
                    _ => 0,
                },
            }
        };
        let fits = choice.variants.iter().map(fit).enumerate().rev();
        fits.max_by_key(|&(_, fit)| fit).filter(|&(_, fit)| fit > 0).map(|(index, _)| index)
    }

    /// The least value of a node, if one is known yet. `open` are the nodes that it lies in.
    pub(super) fn example(&self, node: NodeId, open: &mut Vec<NodeId>) -> Option<Data> {
        if open.contains(&node) {
            return None;
        }
        open.push(node);
        let mut of = |node: NodeId| -> Option<Data> { self.example(node, open) };
        let example: Option<Data> = match self.form(node) {
            Form::Unlearned(_) => None,
            Form::Scalar(_) => self.nodes[node].example.clone(),
            Form::Optional(_) => Some(self.nodes[node].absence.data()),
            Form::Same(inner) | Form::Newtype(_, inner) => of(*inner),
            Form::List(List { item, lengths, .. }) => match lengths.first() {
                Some(&length) => of(*item).map(|item| Data::List(vec![item; length])),
                None => Some(Data::List(Vec::new())),
            },
            Form::Map { .. } => Some(Data::Map(Vec::new())),
            Form::Tuple(parts) => {
                parts.iter().map(|&part| of(part)).collect::<Option<_>>().map(Data::List)
            }
            Form::Record(record) => {
                let values = record.fields.iter().map(|field| of(field.node));
                values.collect::<Option<_>>().map(|values| record.around(values))
            }
            Form::Enum(choice) => choice.variants.iter().find_map(|variant| {
                Some(variant.around(variant.content().map_or(Some(Data::Null), &mut of)?))
            }),
        };
        open.pop();
        example
    }
}
