//! Mistakes that no single attribute shows.

use sample_infer::Fault;
use syn::{Data, Expr, Fields, LitStr};

use super::{Field, Model};
use crate::attr::field::Source;
use crate::attr::rules::{Bound, Measure};
use crate::errors::Errors;
use crate::literal::{self, End};

pub(super) fn container(model: &Model<'_>, errors: &mut Errors) {
    let converted: bool = model.attrs.conversion.is_some();
    let name: &proc_macro2::Ident = &model.input.ident;
    match &model.input.data {
        _ if converted => {}
        Data::Union(union) => errors.at(
            union.union_token,
            "`Sample` cannot be derived for a union; implement it by hand, or add `#[sample(from = Type)]`",
        ),
        Data::Enum(data) if data.variants.is_empty() => {
            errors.at(name, format!("`{name}` has no variants, so it has no value to sample; add one, or remove the derive"));
        }
        Data::Enum(_) if model.records.is_empty() => {
            errors.at(name, format!("every variant of `{name}` is skipped; remove `#[sample(skip)]` from at least one"));
        }
        _ => {}
    }
    if let Some(like) =
        model.attrs.like.as_ref().filter(|_| !converted && model.newtype_field().is_none())
    {
        errors.at(like, "`like` on a type is for a struct with one field; move it to the field that it describes");
    }
    let named: bool =
        matches!(&model.input.data, Data::Struct(data) if matches!(data.fields, Fields::Named(_)));
    if let Some(builder) = model.attrs.builder.as_ref().filter(|_| !named) {
        errors.at(
            builder,
            "`builder` needs a struct with named fields, since each setter takes a field's name",
        );
    }
    if converted {
        for attr in model
            .written_fields()
            .iter()
            .flat_map(|field| &field.attrs)
            .filter(|attr| attr.path().is_ident("sample"))
        {
            errors.at(attr, format!("`{name}` is converted from another type, so its fields are not sampled; move this to that type"));
        }
    }
}

/// Reports what `sample-infer` found wrong with the `like` of the field at `index`, or of its newtype.
pub(super) fn like(
    model: &Model<'_>,
    field: Option<&Field<'_>>,
    index: usize,
    faults: &[(usize, Fault)],
    errors: &mut Errors,
) {
    for (_, fault) in faults.iter().filter(|(at, _)| *at == index) {
        let own: Option<&LitStr> = field.and_then(|field| field.attrs.like.as_ref());
        let Some(like) = own.or(model.attrs.like.as_ref()) else { continue };
        let message: String = match fault {
            Fault::Meaningless { meant } => {
                let cure: String = meant.map_or_else(
                    || "give a field name that has a meaning, such as \"email\", \"city\" or \"price\" (docs/vocabulary.md lists them)".to_owned(),
                    |word| format!("did you mean \"{word}\"?"),
                );
                format!("no word of {:?} means anything to `Sample`; {cure}", like.value())
            }
            Fault::Contradicted { rule } => {
                let name: &str = field.map_or("", |field| &field.name);
                format!(
                    "`like` contradicts the `{rule}` rule on field `{name}`; remove one of them"
                )
            }
        };
        errors.at(like, message);
    }
}

pub(super) fn field(field: &Field<'_>, record: &str, errors: &mut Errors) {
    let name: String = format!("{record}.{}", field.name);
    if let Source::OneOf(choices) = &field.attrs.source {
        if matches!(literal::bare(choices), Expr::Array(array) if array.elems.is_empty()) {
            errors.at(
                choices,
                format!("`one_of` on `{name}` has nothing to choose from; list at least one value"),
            );
        }
    }
    let rules = |of_value: bool| {
        field.rules.bounds.iter().filter(move |bound| (bound.on == Measure::Value) == of_value)
    };
    for (option, setting, of_value) in
        [("range", &field.attrs.range, true), ("len", &field.attrs.len, false)]
    {
        let Some(setting) = setting else { continue };
        let (low, high): (Option<End>, Option<End>) = literal::ends(setting);
        if low.zip(high).is_some_and(|(low, high)| literal::is_empty(low, high)) {
            errors.at(setting, format!("the `{option}` of `{name}` is empty; put the lower end first, and use `..=` to include the upper"));
        } else if rules(of_value).any(|bound| contradicts(bound, low, high)) {
            errors.at(setting, format!("the `{option}` of `{name}` leaves no value that passes its validation rule; make the two overlap"));
        }
    }
}

fn contradicts(bound: &Bound, low: Option<End>, high: Option<End>) -> bool {
    let Some(number) = literal::number(&bound.expr) else { return false };
    let end: End = End { number, inclusive: bound.inclusive };
    if bound.low {
        // Few characters can still be many bytes.
        bound.on != Measure::Bytes && high.is_some_and(|high| literal::is_empty(end, high))
    } else {
        low.is_some_and(|low| literal::is_empty(low, end))
    }
}
