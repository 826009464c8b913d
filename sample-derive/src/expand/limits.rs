//! The `Limits` that a field's settings and validation rules add up to.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{Expr, ExprRange, LitStr, Type};

use super::Names;
use crate::attr::field::Source;
use crate::attr::rules::{Measure, Rules};
use crate::literal::{self, Number};
use crate::model::{Field, Model};
use crate::tokens;

/// The item `__LIMITS` of a newtype.
pub(super) fn of_newtype(model: &Model<'_>, names: &Names<'_>) -> Option<TokenStream> {
    let field: &Field<'_> = model.newtype_field()?;
    let is_limited: bool = field.can_settle() && field.limits_text();
    let (rt, limits) = (&names.rt, is_limited.then(|| of(field, names))?);
    Some(quote!(const __LIMITS: #rt::OwnLimits = #rt::Some(|| #limits);))
}

pub(super) fn of(field: &Field<'_>, names: &Names<'_>) -> TokenStream {
    let own: &Type = &field.syntax.ty;
    let sampled: &Type = match &field.attrs.source {
        Source::Converted(conversion) => &conversion.from,
        _ => own,
    };
    let mut limits: TokenStream = rules(&field.rules, 0, names);
    if let Some(range) = &field.attrs.range {
        let (rt, span): (TokenStream, Span) = names.rt_at(range);
        limits = match literal::bare(range) {
            Expr::Range(ExprRange { start: None, end: None, .. }) => quote!(#limits.whole_range()),
            _ => quote_spanned!(span=> #rt::Limits::range::<#sampled, _>(#limits, #range)),
        };
    }
    if let Some(len) = &field.attrs.len {
        let (rt, span): (TokenStream, Span) = names.rt_at(len);
        let counted: &Type = match &field.attrs.source {
            Source::Converted(conversion)
                if !std::ptr::eq(conversion.target(own), own) && tokens::head(own) == "Vec" =>
            {
                own
            }
            _ => sampled,
        };
        limits = quote_spanned!(span=> #rt::Limits::len::<#counted>(#limits, #len));
    }
    if let Some((its_rules, len)) = &field.copy_limits {
        let (rt, len) = (&names.rt, len.iter());
        let theirs: TokenStream = rules(its_rules, 0, names);
        limits = quote!(#limits.shared_with(#theirs #(.len::<&#rt::Str>(#len))*));
    }
    match &field.attrs.source {
        Source::OneOf(choices) if literal::is_text_choice(choices, own) => {
            let (rt, span): (TokenStream, Span) = names.rt_at(choices);
            quote_spanned!(span=> #rt::Limits::choices::<#own, _>(#limits, &(#choices)[..]))
        }
        Source::Pattern(pattern) => {
            let (rt, span): (TokenStream, Span) = names.rt_at(pattern);
            quote_spanned!(span=> #rt::pattern!(#own, #limits, #pattern))
        }
        Source::Sequence => {
            let (rt, span): (TokenStream, Span) = names.rt_at(own);
            quote_spanned!(span=> #rt::Limits::counted::<#own>(#limits))
        }
        _ => limits,
    }
}

/// `level` counts the `inner(..)` around the rules.
fn rules(rules: &Rules, level: u32, names: &Names<'_>) -> TokenStream {
    let rt: &TokenStream = &names.rt;
    let bounds = rules.bounds.iter().map(|bound| {
        let measure: Ident = format_ident!(
            "{}",
            match bound.on {
                Measure::Value => "value",
                Measure::Characters => "characters",
                Measure::Bytes => "bytes",
                Measure::Utf16 => "utf16",
                Measure::Graphemes => "graphemes",
            }
        );
        let (low, inclusive, end): (bool, bool, TokenStream) =
            (bound.low, bound.inclusive, end(&bound.expr, rt));
        quote!(.#measure(#low, #inclusive, #end))
    });
    let format: Option<TokenStream> = rules.format.map(|format| {
        let format: Ident = format_ident!("{format:?}");
        quote!(.format(#rt::Format::#format))
    });
    let required: Option<TokenStream> = rules.required.then(|| quote!(.required()));
    let demands = rules.spelling.iter().map(|(method, text)| {
        let method: Ident = format_ident!("{method}");
        match text {
            Some(constant) if literal::text(constant).is_none() => {
                quote!(.#method(#rt::Probe(&&(#constant)).display()))
            }
            _ => quote!(.#method(#text)),
        }
    });
    let spelling: Option<TokenStream> =
        (!rules.spelling.is_empty()).then(|| quote!(.spelling(#rt::Spelling::ANY #(#demands)*)));
    let inner: Option<TokenStream> =
        rules.inner.as_deref().map(|inner| self::rules(inner, level + 1, names));
    let inner: Option<TokenStream> = inner.map(|inner| quote!(.inner(#inner)));
    let only_ipv4: Option<TokenStream> = rules.only_ipv4.then(|| quote!(.only_ipv4()));
    let declared: Option<TokenStream> = rules.constrain().then(|| quote!(.declared(#level)));
    let patterns: &[LitStr] = &rules.patterns;
    quote! {
        #rt::Limits::none() #(#bounds)* #format #only_ipv4 #(.matching(#patterns))* #required #spelling #declared #inner
    }
}

/// A bare literal would be an `i32`, which may be too narrow for it.
fn end(expr: &Expr, rt: &TokenStream) -> TokenStream {
    let literal: Literal = match literal::number(expr) {
        Some(Number::Whole(whole)) => Literal::i128_suffixed(whole),
        Some(Number::Real(real)) => Literal::f64_suffixed(real),
        None => {
            return quote!(#rt::Probe(&(#expr)).scalar().or_else(|| #rt::Probe(&(#expr)).inner_scalar()));
        }
    };
    quote!(#rt::Probe(&#literal).scalar())
}
