//! Chooses facts that suit the limits of several fields, before any of those is made.

#![allow(missing_docs, reason = "public only for derived code")]

use sample_infer::plan::Text;

use super::{Cursor, Record, Sampler};
use crate::kinds::Position;
use crate::kinds::limits::Limits;
use crate::kinds::text::TextKind;
use crate::world::{Facet, Subject};

/// The limits that a newtype puts on its text, if it has any.
pub type OwnLimits = Option<fn() -> Limits>;

/// Where a field stands, and its limits.
type Limited<'a> = (Position, &'a Limits);

impl Record {
    /// Chooses a place and a card whose facts keep to the limits of all these fields at once: a
    /// state of two letters and a postcode of five, say. Each alone could choose one that the next
    /// cannot use.
    pub fn settle_place(&mut self, sampler: &mut Sampler, fields: &[(u16, Limits)]) {
        let (mut rest, others): (Vec<Limited<'_>>, Vec<Limited<'_>>) = fields
            .iter()
            .map(|(field, limits)| (self.position(*field), limits))
            .partition(|(at, _)| TextKind::of(at.meaning.text).facet.is_of_place());
        self.settle_cards(sampler, &others);
        while let Some(&(first, _)) = rest.first() {
            let together: Vec<Limited<'_>>;
            (together, rest) =
                rest.into_iter().partition(|(at, _)| at.subject.city == first.subject.city);
            sampler.cursor = Cursor { at: first, ..self.inside };
            if let Some(place) = sampler.context().place_for(&together) {
                sampler.pin(|pins| pins.settle(place, Facet::None, ""));
            }
            self.come_back(sampler);
        }
    }

    fn settle_cards(&mut self, sampler: &mut Sampler, fields: &[Limited<'_>]) {
        let of_kind = |text: Text| fields.iter().filter(move |(at, _)| at.meaning.text == text);
        for &(at, number) in of_kind(Text::CardNumber) {
            let is_own = |code: &&Limited<'_>| code.0.subject.person == at.subject.person;
            let Some((_, code)) = of_kind(Text::CardCode).find(is_own) else { continue };
            sampler.cursor = Cursor { at, ..self.inside };
            if let Some(brand) = sampler.context().card_for(number, code) {
                sampler.pin(|pins| pins.pin_verbatim(TextKind::of(Text::CardBrand).about, brand));
            }
            self.come_back(sampler);
        }
    }

    /// Makes the facts that newtypes with limits are going to hold, so that all fields follow them.
    pub fn settle_wrapped(&mut self, sampler: &mut Sampler, fields: &[(u16, OwnLimits)]) {
        if sampler.is_explaining() || fields.iter().all(|(_, limits)| limits.is_none()) {
            return;
        }
        let limited: Vec<(u16, Limits)> =
            fields.iter().filter_map(|&(field, limits)| Some((field, limits?()))).collect();
        self.settle_place(sampler, &limited);
        for (field, limits) in limited {
            let place: Cursor = Cursor { at: self.position(field), ..self.inside };
            sampler.cursor = place;
            sampler.replace_limits(limits);
            let text: Option<String> = sampler.context().true_fact();
            let found: Subject = sampler.cursor.at.subject;
            match text {
                Some(text) => self.pin(sampler, place, Some(found), &|it| it.text(&text)),
                None => self.come_back(sampler),
            }
        }
    }

    fn position(&self, field: u16) -> Position {
        let mut at: Position = self.inside.at;
        at.go_to_field(&self.inside.at, field, &self.plan.fields.get(field));
        at
    }
}
