//! The code that makes one struct or variant.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use sample_infer::by_influence;

use super::{Names, field, hidden, plan, settling};

use crate::attr::field::Source;
use crate::attr::serde;
use crate::model::{Field, Record};
use crate::tokens;

/// `presets` is the variable that holds a builder.
pub(super) fn make(record: &Record<'_>, names: &Names<'_>, presets: Option<&Ident>) -> TokenStream {
    let Names { krate, rt, sampler, record: entered, .. } = names;
    let path: TokenStream =
        record.variant.map_or_else(|| quote!(Self), |variant| quote!(Self::#variant));
    if record.fields.is_empty() {
        return quote!(#path {});
    }
    let plan: TokenStream = match record.variant {
        Some(_) => {
            let typed: TokenStream = plan::typed(record, names);
            quote!(const { #typed })
        }
        None => quote!(<Self as #krate::Sample>::__RECORD),
    };
    let enter: TokenStream = quote!(#rt::enter(#sampler, #plan));
    let members = record.fields.iter().map(|field| &field.member);
    let mut wrapped: Option<TokenStream> = settling::wrapped(record, names, presets.is_some());
    if presets.is_none() && wrapped.is_none() && !record.fields.iter().any(Field::has_settings) {
        let fields = record.order.iter().map(|&index| &record.fields[index]);
        let (members, values): (Vec<_>, Vec<_>) =
            fields.map(|field| (&field.member, kept_apart(field, record, names))).unzip();
        return quote!(let #entered = &#enter; #path { #(#members: #values),* });
    }
    let locals: Vec<Ident> = locals(record);
    let given = presets.into_iter().flat_map(|presets| {
        by_influence(&record.plan).into_iter().map(move |index| {
            let field: &Field<'_> = &record.fields[index];
            let (slot, position, show) =
                (slot(field), field::position(field), field::show(field, names));
            quote!(let #slot = #rt::preset(#sampler, #entered, #position, #presets.#slot, #show);)
        })
    });
    let statements = record.order.iter().map(|&index| {
        let field: &Field<'_> = &record.fields[index];
        let (local, ty, slot) = (&locals[index], &field.syntax.ty, slot(field));
        let made: TokenStream = kept_apart(field, record, names);
        let value: Ident = hidden("__value");
        // The fields with settings come first, and the newtypes follow those.
        let settled: Option<TokenStream> = wrapped.take_if(|_| !field.has_settings());
        match presets {
            Some(_) => quote!(#settled let #local: #ty = if let #rt::Some(#value) = #slot { #value } else { #made };),
            None => quote!(#settled let #local: #ty = #made;),
        }
    });
    let finished = members.zip(&locals).map(|(member, local)| {
        if matches!(member, syn::Member::Named(name) if name == local) {
            quote!(#local)
        } else {
            quote!(#member: #local)
        }
    });
    let place: Option<TokenStream> = settling::limited(record, names);
    quote!(let #entered = &mut #enter; #(#given)* #place #(#statements)* #path { #(#finished),* })
}

/// Makes a field. One that serde flattens takes no key that the record has already.
fn kept_apart(field: &Field<'_>, record: &Record<'_>, names: &Names<'_>) -> TokenStream {
    let made: TokenStream = field::make(field, names);
    if !serde::is_flattened(&field.syntax.attrs) || !matches!(field.attrs.source, Source::Sampled) {
        return made;
    }
    let (rt, value): (&TokenStream, Ident) = (&names.rt, hidden("__value"));
    let others = record.fields.iter().filter(|other| other.index != field.index);
    let (flat, plain): (Vec<&Field<'_>>, Vec<&Field<'_>>) =
        others.partition(|other| serde::is_flattened(&other.syntax.attrs));
    let keys = plain
        .iter()
        .flat_map(|other| serde::keys(&other.syntax.attrs).into_iter().chain([other.name.clone()]))
        .chain(names.keys.iter().cloned());
    let records = flat
        .iter()
        .filter(|other| other.is_sampled())
        .map(|other| tokens::innermost(&other.syntax.ty));
    let taken: TokenStream = quote!(&#rt::Taken(&[#(#keys),*], &[#(#rt::record_of::<#records>),*]));
    let mend: TokenStream = quote!(#rt::Flattened::new(#value).rename_keys(#taken); #rt::Flattened::new(#value).make_object(#taken););
    let mend: TokenStream = if tokens::head(&field.syntax.ty) == "Option" {
        quote!(if let #rt::Some(#value) = #value { #mend })
    } else {
        mend
    };
    quote!({ let mut #value = #made; { let #value = &mut #value; #mend } #value })
}

/// The builder's field for this one.
pub(super) fn slot(field: &Field<'_>) -> Ident {
    hidden(&format!("__given{}", field.index))
}

/// A field gets a variable of its own name only if an expression reads it, since that variable
/// hides any function of the same name.
fn locals(record: &Record<'_>) -> Vec<Ident> {
    let is_read =
        |index: usize| -> bool { record.fields.iter().any(|reader| reader.reads.contains(&index)) };
    let local = |field: &Field<'_>| -> Ident {
        field
            .syntax
            .ident
            .clone()
            .filter(|_| is_read(field.index))
            .unwrap_or_else(|| hidden(&format!("__field{}", field.index)))
    };
    record.fields.iter().map(local).collect()
}
