//! The calls that choose facts for several fields before any of those is made.

use proc_macro2::TokenStream;
use quote::quote;
use sample_infer::plan::Text::{self, *};

use super::{Names, field, limits};

use crate::model::{Field, Record};
use crate::tokens;

/// Facts that are chosen together.
#[rustfmt::skip]
const PLACE: &[Text] =
    &[Country, CountryCode, CountryCode3, Region, RegionCode, TimeZone, City, Postcode, CallingCode, Phone, Mobile];
const CARD: &[Text] = &[CardNumber, CardCode];

/// Further facts that other fields follow.
const OTHERS: &[Text] = &[FirstName, LastName, FullName, StreetAddress, FileName, MediaType];

/// The fields that state one of these facts.
fn stating<'a>(record: &'a Record<'_>, facts: &[Text]) -> Vec<&'a Field<'a>> {
    let states = |field: &&Field<'_>| {
        facts.contains(&record.plan.fields.get(field.index as u16).meaning.text)
            && field.can_settle()
    };
    record.fields.iter().filter(states).collect()
}

/// Where several facts about a place or a card have limits, finds one that suits them all.
pub(super) fn limited(record: &Record<'_>, names: &Names<'_>) -> Option<TokenStream> {
    let mut fields: Vec<&Field<'_>> = Vec::new();
    for facts in [PLACE, CARD] {
        let mut limited: Vec<&Field<'_>> = stating(record, facts);
        limited.retain(|field| field.limits_text() || facts == CARD && field.rules.constrain());
        if limited.len() > 1 {
            fields.append(&mut limited);
        }
    }
    let positions = fields.iter().map(|it| field::position(it));
    let limits = fields.iter().map(|it| limits::of(it, names));
    let Names { sampler, record: entered, .. } = names;
    (!fields.is_empty())
        .then(|| quote!(#entered.settle_place(#sampler, &[#((#positions, #limits)),*]);))
}

/// Where a fact may be held by a newtype with rules of its own, lets the other fields follow that.
pub(super) fn wrapped(
    record: &Record<'_>,
    names: &Names<'_>,
    has_presets: bool,
) -> Option<TokenStream> {
    let mut fields: Vec<&Field<'_>> = stating(record, &[PLACE, CARD, OTHERS].concat());
    fields.retain(|field| {
        !field.has_settings() && tokens::head(tokens::innermost(&field.syntax.ty)) != "String"
    });
    let positions = fields.iter().map(|it| field::position(it));
    let Names { krate, sampler, record: entered, .. } = names;
    let limits = fields.iter().map(|it| {
        let (ty, slot) = (&it.syntax.ty, super::record::slot(it));
        let unless_given = has_presets.then(|| quote!(.filter(|_| #slot.is_none())));
        quote!(<#ty as #krate::Sample>::__LIMITS #unless_given)
    });
    (!fields.is_empty() && record.plan.wrapped.is_none())
        .then(|| quote!(#entered.settle_wrapped(#sampler, &[#((#positions, #limits)),*]);))
}
