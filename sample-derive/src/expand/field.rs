//! The expression that makes one field.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Expr, Member, Type};

use super::{Names, hidden, limits, number};
use crate::attr::field::{Conversion, Source};
use crate::model::Field;
use crate::{literal, tokens};

pub(super) fn position(field: &Field<'_>) -> Literal {
    number(field.index as u64)
}

pub(super) fn make(field: &Field<'_>, names: &Names<'_>) -> TokenStream {
    if field.has_settings() {
        return with_settings(field, names);
    }
    let Names { krate, sampler, record, .. } = names;
    let (ty, position) = (&field.syntax.ty, position(field));
    match field.via_serde() {
        Some(via) => quote!(<#via as #krate::Sample>::__field(#sampler, #record, #position).0),
        None => quote!(<#ty as #krate::Sample>::__field(#sampler, #record, #position)),
    }
}

fn sampled(ty: &Type, names: &Names<'_>) -> TokenStream {
    let Names { krate, sampler, .. } = names;
    quote!(<#ty as #krate::Sample>::__generate(#sampler))
}

/// A function that shows a value to the sampler, or does nothing if the type is not `Sample`.
pub(super) fn show(field: &Field<'_>, names: &Names<'_>) -> TokenStream {
    let (rt, ty) = (&names.rt, &field.syntax.ty);
    let (value, observer): (Ident, Ident) = (hidden("__value"), hidden("__observer"));
    quote!(|#value, #observer| #rt::Probe::<#ty>(#value).show(#observer))
}

fn with_settings(field: &Field<'_>, names: &Names<'_>) -> TokenStream {
    let Names { rt, sampler, record, .. } = names;
    let ty: &Type = &field.syntax.ty;
    let (position, limits, show) = (position(field), limits::of(field, names), show(field, names));
    let made: TokenStream = source(field, names);
    let ignored: Option<TokenStream> =
        matches!(field.attrs.source, Source::Value(_) | Source::Default)
            .then(|| quote!(let _ = &#sampler;));
    let unique: Option<TokenStream> =
        field.attrs.keys.iter().find(|&key| key == "unique").map(|key| {
            let (rt, span): (TokenStream, Span) = names.rt_at(key);
            quote_spanned!(span=> .unique(#rt::fingerprint::<#ty>))
        });
    let counted: Option<TokenStream> =
        matches!(field.attrs.source, Source::Sequence).then(|| quote!(.sequence()));
    let fixed: Option<TokenStream> =
        matches!(field.attrs.source, Source::Value(_) | Source::Default | Source::Sequence)
            .then(|| quote!(.fixed()));
    // A type's own impl keeps to the limits. What comes from elsewhere is checked against them.
    let checked: Option<TokenStream> = match &field.attrs.source {
        Source::Sampled | Source::Pattern(_) | Source::Sequence => None,
        Source::Converted(_) if field.attrs.range.is_some() || field.attrs.len.is_some() => None,
        _ => Some(quote!(.checked())),
    };
    let value: TokenStream = quote! {
        #rt::Settings::<#ty>::new(#rt::type_name::<Self>(), #limits, #show) #unique #counted #checked #fixed
            .make(#sampler, #record, #position, &mut |#sampler| -> #ty { #ignored #made })
    };
    if field.attrs.set.is_empty() {
        return value;
    }
    let whole: Ident = hidden("__whole");
    let assign: TokenStream = assign_within(ty, &whole, &field.attrs.set, names);
    quote!({ let mut #whole = #value; { let #whole = &mut #whole; #assign } #record.resume(#sampler); #whole })
}

fn source(field: &Field<'_>, names: &Names<'_>) -> TokenStream {
    let (Names { rt, sampler, .. }, ty): (&Names<'_>, &Type) = (names, &field.syntax.ty);
    match &field.attrs.source {
        Source::Sampled | Source::Pattern(_) | Source::Sequence => sampled(ty, names),
        Source::OneOf(choices) if literal::is_text_choice(choices, ty) => sampled(ty, names),
        Source::OneOf(choices) => filled(ty, choices, &one_of(choices, names), names),
        Source::Value(expr) if literal::text(expr).is_some() => given(expr, &quote!(#expr), names),
        // The field that is named keeps its own value.
        Source::Value(Expr::Path(path)) if !field.reads.is_empty() => {
            quote!(#rt::Clone::clone(&#path))
        }
        Source::Value(expr) => quote!(#expr),
        Source::Default => {
            quote!(<#ty as #rt::Default>::default())
        }
        Source::With(function) => {
            let (rt, span): (TokenStream, Span) = names.rt_at(function);
            filled(ty, function, &quote_spanned!(span=> #rt::call(#sampler, #function)), names)
        }
        Source::Enumeration(path) => {
            let item: TokenStream = quote!({
                #[allow(unused_imports)]
                use #rt::Enumeration as _;
                #rt::enumerated(#sampler, <#path>::is_valid)
            });
            filled_with(ty, tokens::innermost(ty), &item, names)
        }
        Source::Converted(conversion) => {
            let target: &Type = conversion.target(ty);
            filled_with(ty, target, &converted(conversion, target, names), names)
        }
        Source::Fake(faker) => {
            let target: &Type =
                tokens::held(ty).filter(|_| tokens::head(ty) == "Option").unwrap_or(ty);
            // `fake` is the user's own dependency: they need it to name a faker at all.
            let (_, span): (TokenStream, Span) = names.rt_at(faker);
            filled_with(
                ty,
                target,
                &quote_spanned!(span=> ::fake::Fake::fake_with_rng::<#target, _>(&(#faker), #sampler)),
                names,
            )
        }
    }
}

/// A value as the field's type: text for a `String`, a bare value for an `Option`.
fn given(written: &Expr, value: &TokenStream, names: &Names<'_>) -> TokenStream {
    let ((rt, span), sampler): ((TokenStream, Span), &Ident) =
        (names.rt_at(written), &names.sampler);
    quote_spanned!(span=> #rt::given(#sampler, #value))
}

/// Builds the containers of `ty` around whatever type `item` makes.
fn filled(ty: &Type, written: &Expr, item: &TokenStream, names: &Names<'_>) -> TokenStream {
    let ((rt, span), sampler): ((TokenStream, Span), &Ident) =
        (names.rt_at(written), &names.sampler);
    quote_spanned!(span=> #rt::fill::<#ty, _, _>(#sampler, |#sampler| #item))
}

fn filled_with(ty: &Type, target: &Type, item: &TokenStream, names: &Names<'_>) -> TokenStream {
    let Names { rt, sampler, .. } = names;
    if std::ptr::eq(ty, target) {
        item.clone()
    } else {
        quote!(#rt::fill::<#ty, #target, _>(#sampler, |#sampler| #item))
    }
}

/// Choices that are written out are made only when chosen, so they need no `Clone`.
fn one_of(choices: &Expr, names: &Names<'_>) -> TokenStream {
    let Names { rt, sampler, .. } = names;
    let Expr::Array(array) = literal::bare(choices) else {
        let (_, span): (TokenStream, Span) = names.rt_at(choices);
        return quote_spanned!(span=> #sampler.one_of(&(#choices)[..]));
    };
    let count: Literal = number(array.elems.len() as u64);
    let arms = array.elems.iter().enumerate().map(|(index, choice)| {
        let pattern: Literal = number(index as u64);
        if index + 1 == array.elems.len() {
            quote!(_ => #choice,)
        } else {
            quote!(#pattern => #choice,)
        }
    });
    quote!(match #rt::choice(#sampler, #count) { #(#arms)* })
}

pub(super) fn converted(conversion: &Conversion, target: &Type, names: &Names<'_>) -> TokenStream {
    let Names { rt, sampler, .. } = names;
    let from: &Type = &conversion.from;
    if !conversion.fallible {
        let source: TokenStream = sampled(from, names);
        if conversion.via_serde {
            return quote!(#source.0);
        }

        return quote!(<#from as #rt::Into<#target>>::into(#source));
    }
    let (error, failure): (Ident, TokenStream) =
        (hidden("__error"), quote!(<#from as #rt::TryInto<#target>>::Error));
    quote!(#rt::try_from::<#from, #target>(#sampler, |#error: &#failure| {
        let #error = #rt::Probe(#error);
        #error.describe(#error.display(), #error.debug())
    }))
}

/// Runs `set(..)` on each record inside the containers of `ty`. `place` holds a `&mut` of `ty`.
fn assign_within(
    ty: &Type,
    place: &Ident,
    set: &[(Member, Expr)],
    names: &Names<'_>,
) -> TokenStream {
    let rt: &TokenStream = &names.rt;
    let Some(inner) = tokens::held(ty) else {
        let assignments = set.iter().map(|(member, expr)| {
            let value: TokenStream = given(expr, &quote!(#rt::Clone::clone(&(#expr))), names);
            quote!(#place.#member = #value;)
        });
        return quote!(#(#assignments)*);
    };
    let deeper: TokenStream = assign_within(inner, place, set, names);
    match tokens::head(ty).as_str() {
        "Box" => deeper,
        "Rc" | "Arc" => quote!(if let #rt::Some(#place) = <#ty>::get_mut(#place) { #deeper }),
        "Option" => quote!(if let #rt::Some(#place) = #place.as_mut() { #deeper }),
        "HashMap" | "BTreeMap" | "IndexMap" => {
            quote!(for #place in #place.values_mut() { #deeper })
        }
        _ => quote!(for #place in #place.iter_mut() { #deeper }),
    }
}
