//! Text within limits. First comes the subject's own fact, then that fact in another form, then the
//! fact of a subject that it could become, and only then a text that is cut or padded.

use std::ptr::from_ref;

use sample_infer::plan::Format;

use super::{Digits, Form, TextKind, writers};
use crate::data::countries::{ALL, City, Country, MORE};
use crate::kinds::limits::{Limits, Ranged};
use crate::kinds::{Context, Position};
use crate::world::{Facet, Pin, Place, Subject, World};

impl Context<'_> {
    /// It leaves the position at the subject of whom the text is true.
    pub(super) fn fitted_text(&mut self, kind: &'static TextKind, limits: &Limits) -> String {
        if let Some(choices) = &limits.choices {
            let allowed: Vec<&String> =
                choices.iter().filter(|choice| limits.allows_text(choice)).collect();
            if allowed.is_empty() {
                self.contradiction("none of the `one_of` choices is allowed");
            }
            let wished: Option<&String> =
                self.wish.and_then(|wish| wish.text.as_ref()).filter(|text| allowed.contains(text));
            return wished.unwrap_or(self.pick(&allowed)).clone();
        }
        #[cfg(feature = "pattern")]
        if let Some(pattern) = limits.pattern {
            return self.text_matching(pattern, limits);
        }
        if let Some(count) = limits.count.and_then(|_| u64::within(self, &limits.interval)) {
            return String::from(Digits::new(count, 1).as_str());
        }

        let kind: &'static TextKind = abbreviated(kind, limits.length().1);
        if self.notes.is_some() {
            self.explain_misfit(kind, limits);
        }
        if let Some(text) = self.true_text(kind, limits, self.tries(kind)) {
            return text;
        }
        let forced: String = self.forced_text(kind, limits);
        if limits.allows_text(&forced) {
            return forced;
        }
        if limits.rule_patterns.is_empty() {
            self.contradiction(&format!(
                "no text of its kind ({}) keeps to its length and its other rules",
                kind.about
            ));
        }
        #[cfg(feature = "pattern")]
        if let Some(text) = self.text_for_rule(&forced, limits) {
            return text;
        }
        // `explain` lists a pattern that gave way.
        let mut others: Limits = limits.clone();
        others.rule_patterns.clear();
        self.fitted_text(kind, &others)
    }

    /// As `fitted_text` for the field's own kind, but `None` rather than a text that is cut or padded.
    pub(crate) fn true_fact(&mut self) -> Option<String> {
        let limits: &Limits = self.limits?;
        let kind: &TextKind = abbreviated(TextKind::of(self.at.meaning.text), limits.length().1);
        self.true_text(kind, limits, self.tries(kind))
    }

    /// See `Subject::vary` for what changes at which try.
    fn tries(&self, kind: &TextKind) -> u64 {
        let Subject { city, .. } = self.at.subject;
        let has_house = || self.world.pins.iter().any(|pin| pin.house(city).is_some());
        let has_pattern: bool = self.limits.is_some_and(|it| !it.rule_patterns.is_empty());
        match (kind.facet, kind.form) {
            (Facet::Street | Facet::Address, _) if has_house() => 1,
            (Facet::Street, _) => Subject::ANOTHER_COUNTRY,
            // No number is longer than E.164 allows, so it will need an extension.
            (Facet::Phone, _) if self.limits.is_some_and(|it| it.length().0 > 16) => 1,
            (facet, _) if facet.is_of_place() => self.tries_at_places(),
            (_, Form::Name) if !has_pattern => 400,
            // Later tries are about somebody else, and a cut address is better than theirs.
            (_, Form::Email | Form::Numbered) => Subject::ANOTHER_PERSON,
            _ => 32,
        }
    }

    fn true_text(&mut self, kind: &TextKind, limits: &Limits, tries: u64) -> Option<String> {
        let start: Position = *self.at;
        let mut cities: Vec<&'static City> = Vec::new();
        let follows_city: bool = kind.facet.is_of_place() && kind.facet != Facet::Address;
        // In one city only a phone differs from try to try.
        let every_try_until: u64 = match kind.facet {
            Facet::Phone => Subject::ANOTHER_CITY,
            _ if follows_city => 1,
            _ => tries,
        };
        for attempt in 0..tries {
            if attempt >= every_try_until && !self.is_in_new_city(attempt, &mut cities) {
                continue;
            }
            let text: Option<String> = self.text_at(attempt, kind, limits);
            let subject: Subject = std::mem::replace(self.at, start).subject;
            if text.is_some() {
                self.at.subject = subject;
                return text;
            }
        }
        None
    }

    /// Whether this try moves the subject to a city that is not among those, which it then joins.
    fn is_in_new_city(&self, attempt: u64, cities: &mut Vec<&'static City>) -> bool {
        if attempt < Subject::ANOTHER_CITY {
            return false;
        }
        let mut subject: Subject = self.at.subject;
        subject.vary(attempt);
        let city: &'static City = Place::of(&subject, &self.world).city;
        let Err(at) = cities.binary_search_by_key(&from_ref(city), |known| from_ref(*known)) else {
            return false;
        };
        cities.insert(at, city);
        true
    }

    /// The tries that it takes to visit the sampler's places.
    fn tries_at_places(&self) -> u64 {
        let [first, .., last] = *self.world.countries;
        if std::ptr::eq(first, last) { Subject::ANOTHER_COUNTRY } else { 400 }
    }

    /// The text of one try, if it fits. Another subject must agree with all that is known of this one.
    fn text_at(&mut self, attempt: u64, kind: &TextKind, limits: &Limits) -> Option<String> {
        let own: Subject = self.at.subject;
        if attempt > 0 {
            self.at.go_to_attempt(attempt);
        }
        let (pins, person): (&[Pin], u64) = (self.world.pins, self.at.subject.person);
        if person == own.person {
            return self.fitting_form(kind, limits);
        }
        if kind.facet.is_of_place() && !self.place().suits(&own, pins) {
            return None;
        }
        let passed_on: Vec<Pin> =
            pins.iter().filter_map(|pin| pin.passed_on(own.person, person)).collect();
        if passed_on.is_empty() {
            return self.fitting_form(kind, limits);
        }
        self.among(&[pins, &passed_on].concat()).fitting_form(kind, limits)
    }

    fn fitting_form(&mut self, kind: &TextKind, limits: &Limits) -> Option<String> {
        let own: String = self.spread_text(kind);
        // Text before or after these would spoil them.
        let is_closed: bool =
            matches!(limits.format, Some(Format::Ip | Format::IpV6 | Format::CardNumber))
                || kind.about == writers::CardNumber.about
                    && limits.spelling.prefix.starts_with(char::is_numeric);
        let fit = |text: String| -> Option<String> {
            let text: String = if is_closed { text } else { limits.spelling.respell(text) };
            limits.allows_text(&text).then_some(text)
        };
        fit(own.clone()).or_else(|| self.other_forms(kind, &own, limits).into_iter().find_map(fit))
    }

    /// The same position under other pins.
    fn among<'a>(&'a mut self, pins: &'a [Pin]) -> Context<'a> {
        let world: World<'_> = World { pins, ..self.world };
        Context { at: self.at, world, limits: self.limits, wish: self.wish, notes: None }
    }

    /// Another place for the subject, where each of these fields has a true text that fits. `None`
    /// if its own will do, or if no place will.
    pub(crate) fn place_for(&mut self, fields: &[(Position, &Limits)]) -> Option<Place> {
        let start: Position = *self.at;
        let mut cities: Vec<&'static City> = Vec::new();
        let found: Option<u64> = (0..self.tries_at_places()).find(|&attempt| {
            *self.at = start;
            (attempt == 0 || self.is_in_new_city(attempt, &mut cities))
                && fields.iter().all(|&(at, limits)| {
                    *self.at = at;
                    let kind: &TextKind =
                        abbreviated(TextKind::of(at.meaning.text), limits.length().1);
                    self.text_at(attempt, kind, limits).is_some()
                })
        });
        let place: Place = self.place();
        *self.at = start;
        found.filter(|&attempt| attempt > 0).map(|_| place)
    }

    /// Tells `explain` in which countries a text with a form of its own has to be cut or padded.
    fn explain_misfit(&mut self, kind: &TextKind, limits: &Limits) {
        let is_spliced: bool = limits.format.is_some() && limits.spelling.added() > 0;
        if !matches!(kind.form, Form::Name | Form::Fixed) || is_spliced {
            return;
        }
        let (start, tries) = (*self.at, self.tries(kind).min(Subject::ANOTHER_COUNTRY));
        let lacks = |country: &&&'static Country| -> bool {
            let (facet, city) = (Facet::None, &country.cities.all[0]);
            let there =
                [Pin::Place { subject: start.subject, facet, text: String::new(), country, city }];
            *self.at = start;
            self.among(&there).true_text(kind, limits, tries).is_none()
        };
        let lacking: Vec<&str> = ALL.iter().chain(MORE).filter(lacks).map(|it| it.alpha2).collect();
        *self.at = start;
        if lacking.len() == ALL.len() + MORE.len() {
            self.explain_type("no true value fits, so one is made up");
        } else if !lacking.is_empty() {
            self.explain_type(&format!("no true value fits in {}", lacking.join(" ")));
        }
    }
}

/// A country or a region with room for only a few letters is its code.
fn abbreviated(kind: &'static TextKind, most: usize) -> &'static TextKind {
    match (kind.facet, most) {
        (Facet::Country, 2) => &writers::CountryCode,
        (Facet::Country, 3) if kind.about != writers::CountryCode.about => &writers::CountryCode3,
        (Facet::Region, 2 | 3) => &writers::RegionCode,
        (Facet::Locale, 2) => &writers::LanguageCode,
        _ => kind,
    }
}
