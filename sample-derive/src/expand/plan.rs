//! Writes a plan as a constant.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use sample_infer::plan::Plan;

use super::Names;
use crate::model::{Field, Record};

/// An expression for the record's plan with the sorts of its linked fields, a `Typed`.
pub(super) fn typed(record: &Record<'_>, names: &Names<'_>) -> TokenStream {
    let Names { krate, rt, .. } = names;
    let is_linked = |field: &&Field<'_>| {
        record.linked.contains(&field.index) || record.plan.wrapped == Some(field.index as u16)
    };
    let sorts = record.fields.iter().filter(is_linked).map(|field| {
        let ty: &syn::Type = field.via_serde().unwrap_or(&field.syntax.ty);
        if field.is_sampled() || field.via_serde().is_some() {
            quote!(<#ty as #krate::Sample>::__sort)
        } else {
            quote!(<() as #krate::Sample>::__sort)
        }
    });
    with_sorts(&record.plan, &quote!(#(#sorts),*), rt)
}

pub(super) fn with_sorts(plan: &Plan, sorts: &TokenStream, rt: &TokenStream) -> TokenStream {
    let Plan { name, fields, links, ports, wrapped, remarks, note } = plan;
    let fields = fields.0.iter().copied().map(Literal::u128_unsuffixed);
    let wrapped: TokenStream = wrapped.map_or_else(|| quote!(None), |field| quote!(Some(#field)));
    let (links, ports, remarks): (&str, &str, &str) = (links.0, ports.0, remarks.0);
    quote!(#rt::Typed::derived(
        &#rt::Plan {
            name: #name,
            fields: #rt::Fields(&[#(#fields),*]),
            links: #rt::Links(#links),
            ports: #rt::Links(#ports),
            wrapped: #rt::#wrapped,
            remarks: #rt::Remarks(#remarks),
            note: #note,
        },
        &[#sorts],
    ))
}
