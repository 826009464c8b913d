//! Writes the impl. All of it reaches the runtime through `sample_core::__private`, and stays
//! thin, because tests are built without optimisation.

mod builder;
mod field;
mod limits;
mod plan;
mod record;
mod settling;
mod shape;
mod show;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use sample_infer::plan::Text;

use syn::spanned::Spanned;
use syn::{Generics, Path, Type, parse_quote};

use crate::attr::field::{Conversion, Source};
use crate::attr::serde;
use crate::bound;
use crate::model::{Field, Model, Record};

/// The names that emitted code uses.
struct Names<'a> {
    krate: &'a Path,
    /// The hidden runtime module.
    rt: TokenStream,
    /// The parameter that holds the sampler. Users' expressions cannot see it.
    sampler: Ident,
    /// The variable that holds the record that is being made.
    record: Ident,
    /// The keys that the type's own serde attributes take, such as its tag.
    keys: Vec<String>,
}

impl<'a> Names<'a> {
    fn new(model: &'a Model<'_>) -> Self {
        let krate: &Path = &model.krate;
        Self {
            krate,
            rt: quote!(#krate::__private),
            sampler: hidden("__sampler"),
            record: hidden("__record"),
            keys: serde::keys(&model.input.attrs),
        }
    }

    fn text_kind(&self, kind: Text) -> TokenStream {
        let (rt, kind) = (&self.rt, format_ident!("{kind:?}"));
        quote!(#rt::Text::#kind)
    }

    /// The runtime module's path, placed so that an error in a call through it points at `tokens`.
    fn rt_at(&self, tokens: &impl Spanned) -> (TokenStream, Span) {
        let span: Span = tokens.span();
        let placed = self.rt.clone().into_iter().map(|mut tree: proc_macro2::TokenTree| {
            tree.set_span(tree.span().located_at(span));
            tree
        });
        (placed.collect(), Span::mixed_site().located_at(span))
    }
}

fn hidden(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

fn number(value: u64) -> Literal {
    Literal::u64_unsuffixed(value)
}

pub(crate) fn expand(model: &Model<'_>) -> TokenStream {
    let names: Names<'_> = Names::new(model);
    let Names { krate, rt, sampler, .. } = &names;
    let generics: Generics = bound::generics(model);
    let (parameters, arguments, clause) = generics.split_for_impl();
    let ident: &Ident = &model.input.ident;

    // Only a `'static` type can be told from another at run time.
    let replacement: Option<TokenStream> = generics.params.is_empty().then(|| {
        let slot: Ident = hidden("__slot");
        quote! {
            let mut #slot: fn(&mut #krate::Sampler) -> Self = Self::__generate;
            if #rt::find_replacement(#sampler, &mut #slot) {
                return #slot(#sampler);
            }
        }
    });
    let checked: Option<TokenStream> = through_serde_conversion(model, &names);
    let body: TokenStream = body(model, &names);
    let shape: TokenStream = shape::shape(model, &names);

    let show: TokenStream = show::items(model, &names);
    let own_limits: Option<TokenStream> = limits::of_newtype(model, &names);
    let accepts: Option<TokenStream> = accepts(model, &names);
    let from_text: Option<TokenStream> = builder::from_text(model, &names);
    let builder: Option<TokenStream> =
        model.attrs.builder.as_ref().map(|_| builder::builder(model, &generics, &names));
    quote! {
        #[automatically_derived]
        #[allow(clippy::type_complexity)]
        impl #parameters #krate::Sample for #ident #arguments #clause {
            #[inline]
            fn sample(#sampler: &mut #krate::Sampler) -> Self {
                #sampler.sample()
            }

            fn __generate(#sampler: &mut #krate::Sampler) -> Self {
                #replacement
                #checked
                #body
            }

            #shape
            #show
            #own_limits
        }

        #accepts
        #from_text
        #builder
    }
}

/// Returns a value that `#[serde(try_from)]` and the fields' rules accept, if its source can be
/// sampled and gives one.
fn through_serde_conversion(model: &Model<'_>, names: &Names<'_>) -> Option<TokenStream> {
    let (from, plan) = model.checked_by.as_ref()?;
    let (Names { krate, rt, sampler, .. }, value): (&Names<'_>, Ident) = (names, hidden("__value"));
    let wraps_it = |field: &&Field<'_>| {
        field.is_sampled()
            && field.syntax.ty.to_token_stream().to_string() == from.to_token_stream().to_string()
    };
    let sorted: TokenStream =
        model.newtype_field().filter(wraps_it).map_or_else(|| quote!(()), |_| quote!(#from));
    let plan: TokenStream =
        plan::with_sorts(plan, &quote!(<#sorted as #krate::Sample>::__sort), rt);
    let ruled = model.records[0].fields.iter().filter(|field| field.rules.constrain());
    let checks = ruled.map(|field| {
        let (member, limits, observer) = (&field.member, limits::of(field, names), hidden("__observer"));
        quote!(&& #rt::keeps(#sampler, #limits, &|#observer| #rt::Probe(&#value.#member).show(#observer)))
    });
    let is_valid: TokenStream = quote!(|#sampler, #value: &Self| true #(#checks)*);
    Some(quote! {
        if let #rt::Some(#value) = #rt::Conversion::<#from, Self>::NEW.accepted(#sampler, const { #plan }, #is_valid) {
            return #value;
        }
    })
}

fn body(model: &Model<'_>, names: &Names<'_>) -> TokenStream {
    let Names { krate, rt, sampler, .. } = names;
    if let (Some(conversion), Some(plan)) = (&model.attrs.conversion, &model.converted) {
        let plan: TokenStream = plan::with_sorts(plan, &quote!(<() as #krate::Sample>::__sort), rt);
        let converted: TokenStream = field::converted(conversion, &parse_quote!(Self), names);
        if conversion.via_serde && model.attrs.like.is_none() {
            return converted;
        }
        return quote!(#rt::enter(#sampler, const { #plan }); #converted);
    }
    if model.attrs.builder.is_some() {
        return quote!(Self::__sample_assemble(Self::sample_builder(), #sampler));
    }
    if let [record @ Record { variant: None, .. }] = model.records.as_slice() {
        return record::make(record, names, None);
    }
    let weights = model.records.iter().map(|record| number(record.weight.into()));
    let arms = model.records.iter().enumerate().map(|(index, record)| {
        let pattern: TokenStream = if index + 1 == model.records.len() {
            quote!(_)
        } else {
            let index: Literal = number(index as u64);
            quote!(#index)
        };
        let made: TokenStream = record::make(record, names, None);
        quote!(#pattern => { #made })
    });
    if let Some(fact) = model.stated_fact() {
        let (fact, words) = (names.text_kind(fact), model.records.iter().map(Record::words));
        return quote!(match #rt::stating_variant(#sampler, #fact, &[#(#words),*]) { #(#arms)* });
    }
    quote!(match #rt::variant(#sampler, <Self as #krate::Sample>::__shape, &[#(#weights),*]) { #(#arms)* })
}

/// Lets `range`, `len` and the like reach through a newtype.
fn accepts(model: &Model<'_>, names: &Names<'_>) -> Option<TokenStream> {
    let inner: &Type = match &model.attrs.conversion {
        Some(Conversion { from, .. }) => from,
        None => {
            &model
                .newtype_field()
                .filter(|field| matches!(field.attrs.source, Source::Sampled | Source::Pattern(_)))?
                .syntax
                .ty
        }
    };
    let (rt, ident) = (&names.rt, &model.input.ident);
    let (_, arguments, _) = model.input.generics.split_for_impl();
    let mut generics: Generics = model.input.generics.clone();
    generics.params.push(parse_quote!(__Setting));
    generics.make_where_clause().predicates.push(parse_quote!(#inner: #rt::Accepts<__Setting>));
    let (parameters, _, clause) = generics.split_for_impl();
    Some(quote! {
        #[automatically_derived]
        impl #parameters #rt::Accepts<__Setting> for #ident #arguments #clause {}
    })
}

/// The errors, with an impl that keeps them from causing more wherever the type is used.
pub(crate) fn fallback(model: &Model<'_>, error: &syn::Error) -> TokenStream {
    let Names { krate, rt, .. } = Names::new(model);
    let (parameters, arguments, clause) = model.input.generics.split_for_impl();
    let ident: &Ident = &model.input.ident;
    let errors: TokenStream = error.to_compile_error();
    quote! {
        #errors
        #[automatically_derived]
        impl #parameters #krate::Sample for #ident #arguments #clause {
            fn sample(_: &mut #krate::Sampler) -> Self {
                #rt::unreachable!()
            }
        }
    }
}
