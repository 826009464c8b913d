//! Describes a struct or a variant to `sample-infer`.

use quote::ToTokens;
use sample_infer::description::{self, Naming};
use syn::{Data, DeriveInput, LitStr};

use super::{Field, Model};
use crate::attr::field::Source;
use crate::attr::rules::Rules;
use crate::attr::serde;
use crate::tokens;

pub(super) fn record(model: &Model<'_>, name: &str, fields: &[Field<'_>]) -> description::Record {
    let wrapped: Option<usize> = wrapped_field(fields, model.attrs.like.is_some());
    let describe = |field: &Field<'_>| description::Field {
        name: field.name.clone(),
        naming: match &field.syntax.ident {
            _ if wrapped == Some(field.index) => wrapper(model),
            Some(_) => Naming::Own,
            None => Naming::Position { repeats_type: repeats_type(field, fields) },
        },
        type_name: tokens::head(tokens::innermost(&field.syntax.ty)),
        optional: tokens::is_optional(&field.syntax.ty),
        list: tokens::is_collection(&field.syntax.ty),
        independent: field.attrs.independent || model.attrs.independent,
        like: field.attrs.like.as_ref().map(LitStr::value),
        rename: serde::rename(&field.syntax.attrs),
        format: field.rules.text_format(),
        doc: field.declared.doc.clone(),
        schema_format: field.declared.format.clone(),
        example: field.declared.example(),
        is_set: !matches!(field.attrs.source, Source::Sampled | Source::Converted(_)),
        note: note(field, fields),
    };
    description::Record {
        name: name.to_owned(),
        table: serde::table(&model.input.attrs),
        fields: fields.iter().map(describe).collect(),
        // We can honour no rule on a whole struct.
        note: unhonoured(&Rules::read(&model.input.attrs)).unwrap_or_default(),
    }
}

/// A type that is converted from another is planned as a newtype around that.
pub(super) fn conversion(model: &Model<'_>, name: &str) -> description::Record {
    let source =
        description::Field { naming: wrapper(model), ..description::Field::named("0", "") };
    let mut whole: Rules = Rules::read(&model.input.attrs);
    for (index, field) in model.written_fields().into_iter().enumerate() {
        let rules: Rules = Rules::read(&field.attrs);
        // What serde converts is held against the rules that we can read.
        let is_unchecked: bool =
            model.attrs.conversion.is_some() && (rules.constrain() || rules.equals.is_some());
        if is_unchecked || !rules.unhonoured.is_empty() {
            let name: String =
                field.ident.as_ref().map_or_else(|| index.to_string(), ToString::to_string);
            whole.unhonoured.push(format!("the rules on `{name}`"));
        }
    }
    description::Record {
        name: name.to_owned(),
        fields: vec![source],
        note: unhonoured(&whole).unwrap_or_default(),
        ..Default::default()
    }
}

fn wrapper(model: &Model<'_>) -> Naming {
    let DeriveInput { data, generics, .. } = model.input;
    let is_parameter = |field: &syn::Field| -> bool {
        generics.type_params().any(|parameter| parameter.ident == tokens::head(&field.ty))
    };
    Naming::Wrapper {
        like: model.attrs.like.as_ref().map(LitStr::value),
        generic: matches!(data, Data::Struct(data) if data.fields.iter().any(is_parameter)),
    }
}

/// The field that makes a newtype: the only one beside markers, and with no name to speak of.
fn wrapped_field(fields: &[Field<'_>], has_like: bool) -> Option<usize> {
    let mut real = fields.iter().filter(|field| tokens::head(&field.syntax.ty) != "PhantomData");
    let field: &Field<'_> = real.next()?;
    let nameless: bool = field.syntax.ident.is_none()
        || has_like
        || matches!(field.name.as_str(), "value" | "inner" | "raw");
    (real.next().is_none() && nameless).then_some(field.index)
}

fn repeats_type(field: &Field<'_>, fields: &[Field<'_>]) -> bool {
    let spelling = |field: &Field<'_>| -> String {
        tokens::innermost(&field.syntax.ty).to_token_stream().to_string()
    };
    fields[..field.index].iter().any(|earlier| spelling(earlier) == spelling(field))
}

/// What `explain` says of a field's settings and rules.
fn note(field: &Field<'_>, fields: &[Field<'_>]) -> String {
    let settings = field.attrs.keys.iter().filter(|&key| key != "like").map(ToString::to_string);
    let copied = field.copies.map(|index| format!("must match {}", fields[index].name));
    let validated = field.rules.constrain().then(|| "validation rules".to_owned());
    let is_listed: bool = field.attrs.keys.is_empty()
        && matches!(field.attrs.source, Source::OneOf(_) | Source::Enumeration(_));
    let listed = is_listed.then(|| "the values that it declares".to_owned());
    let notes: Vec<String> = settings
        .chain(listed)
        .chain(copied)
        .chain(validated)
        .chain(unhonoured(&field.rules))
        .collect();
    notes.join(", ")
}

fn unhonoured(rules: &Rules) -> Option<String> {
    (!rules.unhonoured.is_empty()).then(|| format!("not honoured: {}", rules.unhonoured.join(", ")))
}
