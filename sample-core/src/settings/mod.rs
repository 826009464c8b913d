//! Makes a field that has settings or validation rules.

#![allow(missing_docs, reason = "public only for derived code")]

pub(crate) mod declared;
pub(crate) mod probe;

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::data::countries::City;
use crate::interval::Scalar;
use crate::kinds::limits::{Limits, Rules};
use crate::kinds::text::TextKind;
use crate::ledger::{Account, FieldId};
use crate::random::Search;
use crate::type_names::name_of;
use crate::walk::{Cursor, Edges, Observer, Record, Sample, Sampler, Show, Verdict};
use crate::world::{Facet, Place, Subject};

/// How often a value that is refused is made again.
const TRIES: u64 = 1000;

pub struct Settings<T> {
    owner: &'static str,
    limits: Limits,
    show: Show<T>,
    fingerprint: Option<fn(&T) -> u64>,
    sequence: bool,
    checked: bool,
    fixed: bool,
}

pub fn fingerprint<T: Hash>(value: &T) -> u64 {
    let mut hasher: DefaultHasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl<T> Settings<T> {
    #[must_use]
    pub fn new(owner: &'static str, limits: Limits, show: Show<T>) -> Self {
        Self {
            owner,
            limits,
            show,
            fingerprint: None,
            sequence: false,
            checked: false,
            fixed: false,
        }
    }

    #[must_use]
    pub fn unique(self, fingerprint: fn(&T) -> u64) -> Self {
        Self { fingerprint: Some(fingerprint), ..self }
    }

    #[must_use]
    pub fn sequence(self) -> Self {
        Self { sequence: true, ..self }
    }

    #[must_use]
    pub fn checked(self) -> Self {
        Self { checked: true, ..self }
    }

    /// The setting has only one value to give, so there is no use in asking again.
    #[must_use]
    pub fn fixed(self) -> Self {
        Self { fixed: true, ..self }
    }

    /// Calls `make` until its value passes, then lets the rest of the record follow that value.
    pub fn make(
        self,
        sampler: &mut Sampler,
        record: &mut Record,
        field: u16,
        make: &mut dyn FnMut(&mut Sampler) -> T,
    ) -> T {
        record.go_to(sampler, field);
        let place: Cursor = sampler.cursor;
        let is_fitted: bool =
            !self.checked && self.limits.pattern.is_none() && self.limits.choices.is_none();
        let mut trial: Trial = Trial::start(
            sampler,
            self.owner,
            self.limits,
            self.sequence,
            self.fingerprint.is_some(),
        );
        let mut objections: u64 = 0;
        loop {
            let value: T = make(sampler);
            let found: Subject = sampler.cursor.at.subject;
            let look = |observer: &mut Observer<'_>| (self.show)(&value, observer);
            let objection: Option<_> =
                if self.fixed { None } else { record.objection(sampler, field, objections, &look) };
            if let Some(attempt) = objection {
                objections += 1;
                sampler.cursor = trial.start;
                sampler.cursor.at.go_to_attempt(attempt + trial.attempts);
                continue;
            }
            if trial.passes(
                sampler,
                self.checked,
                &look,
                self.fingerprint.map(|fingerprint| fingerprint(&value)),
            ) {
                record.follow_fitted(sampler, place, is_fitted.then_some(found), &look);
                return value;
            }
        }
    }
}

/// The part of `Settings::make` that does not depend on the field's type.
struct Trial {
    start: Cursor,
    field: FieldId,
    rules: Rules,
    attempts: u64,
    broke_rules: u64,
}

impl Trial {
    fn start(
        sampler: &mut Sampler,
        owner: &'static str,
        mut limits: Limits,
        sequence: bool,
        unique: bool,
    ) -> Self {
        let field: FieldId = (owner, sampler.cursor.at.plan.name, sampler.cursor.at.field);
        if sequence {
            let count: u64 = sampler.with_account(field, Account::count);
            let end: Option<Scalar> = Some(Scalar::Exact(count.into(), 0));
            limits = limits.value(true, true, end).value(false, true, end);
            limits.count = Some(count);
        }
        limits.origin = Some(sampler.cursor.at.label());
        limits.tries_ends = sampler.edges != Edges::None;
        limits.distances = sampler.shrinking().map(|shrinking| shrinking.distances.clone());
        let rules: Rules = limits.all_rules();
        sampler.limit(limits);
        let start: Cursor = sampler.cursor;
        if unique {
            sampler.with_account(field, |account: &mut Account| account.search.begin_again());
        }
        Self { start, field, rules, attempts: 0, broke_rules: 0 }
    }

    /// Judges a value. If it fails, the sampler is left at the place of the next try.
    fn passes(
        &mut self,
        sampler: &mut Sampler,
        checked: bool,
        look: &dyn Fn(&mut Observer<'_>),
        fingerprint: Option<u64>,
    ) -> bool {
        let tried: Subject = sampler.cursor.at.subject;
        sampler.cursor = self.start;
        let verdict: Verdict = if checked || fingerprint.is_some() || sampler.is_explaining() {
            Observer::judge(sampler, look)
        } else {
            Verdict::default()
        };
        if let Some(mut recorder) = sampler.recorder() {
            recorder.unkept(self.rules.without(verdict.kept));
        }
        let mut spread: u8 = 0;
        if checked && verdict.breaks_rules {
            self.broke_rules += 1;
            if self.broke_rules == TRIES {
                sampler.context().contradiction(&format!(
                    "none of {TRIES} values from its setting kept to its length or validation rules"
                ));
            }
        } else {
            // As in SQL, a unique column may be empty many times.
            let Some(fingerprint) =
                fingerprint.filter(|_| !verdict.absent && !sampler.is_explaining())
            else {
                return true;
            };
            let city: Option<&City> = self.city_of(sampler, &tried);
            let (is_new, search): (bool, Search) =
                sampler.with_account(self.field, |account: &mut Account| {
                    let (is_new, search): (bool, Search) = account.offer(fingerprint);
                    if let Some(misses) = city.map(|city| account.misses_in(city)) {
                        *misses = if is_new { 0 } else { *misses + 1 };
                    }
                    (is_new, search)
                });
            if is_new {
                return true;
            }
            assert!(
                search.has_hope(),
                "{} is `unique` and has run out of values after {}; widen its range or its type, or make fewer records",
                sampler.context().label(),
                search.found
            );
            spread = search.spread;
            self.skip_used_cities(sampler);
        }
        self.attempts += 1;
        try_again(sampler, self.attempts);
        sampler.cursor.at.spread = sampler.cursor.at.spread.max(spread);
        false
    }

    /// The subject's city, if the field's values come from that place's tables.
    fn city_of(&self, sampler: &mut Sampler, subject: &Subject) -> Option<&'static City> {
        let facet: Facet = TextKind::of(self.start.at.meaning.text).facet;
        (!matches!(facet, Facet::None | Facet::Verbatim))
            .then(|| Place::of(subject, &sampler.context().world).city)
    }

    /// Passes over the tries in cities that have run out of new values, so that a record costs no
    /// more for coming late. It gives up after a while, so a value that is left is still found.
    fn skip_used_cities(&mut self, sampler: &mut Sampler) {
        const MISSES_WHEN_USED: u64 = 16;
        for skipped in 0..64 {
            let mut subject: Subject = self.start.at.subject;
            subject.vary(self.attempts + 1);
            let Some(city) = self.city_of(sampler, &subject) else { return };
            if sampler.with_account(self.field, |it| *it.misses_in(city)) < MISSES_WHEN_USED {
                return;
            }
            let next: u64 =
                if skipped < 4 { Subject::ANOTHER_CITY } else { Subject::ANOTHER_COUNTRY };
            self.attempts = (self.attempts + 1).max(next - 1);
        }
    }
}

/// Another try at a value of any type. What follows from the record's serial, such as an id,
/// changes only after a while, and then to a serial that no record and no other try has.
fn try_again(sampler: &mut Sampler, attempt: u64) {
    sampler.cursor.leave_top();
    sampler.cursor.at.go_to_attempt(attempt);
    if attempt >= 16 {
        sampler.cursor.at.serial =
            sampler.cursor.at.serial.wrapping_mul(TRIES).wrapping_add(100_000_000 + attempt);
    }
}

/// `#[sample(try_from = S)]`.
pub fn try_from<S: Sample + TryInto<T>, T>(
    sampler: &mut Sampler,
    describe: fn(&S::Error) -> String,
) -> T {
    let start: Cursor = sampler.cursor;
    let mut attempt: u64 = 0;
    loop {
        let error: S::Error = match S::__generate(sampler).try_into() {
            Ok(value) => return value,
            Err(error) => error,
        };
        attempt += 1;
        sampler.cursor = start;
        assert!(
            attempt < TRIES,
            "cannot sample {}: `{}` refused {TRIES} values of `{}`, the last with: {}; steer them with `like`, `range` or \
             `len`, or use `#[sample(with = function)]`",
            sampler.context().label(),
            name_of::<T>(),
            name_of::<S>(),
            describe(&error)
        );
        convert_again(sampler, attempt, attempt.saturating_sub(500) / 16);
    }
}

/// Another try at a conversion. Once realistic values have had their chance, they `spread` further.
fn convert_again(sampler: &mut Sampler, attempt: u64, spread: u64) {
    try_again(sampler, attempt);
    sampler.cursor.at.spread = sampler.cursor.at.spread.max(spread as u8);
}

/// Whether a value that was made elsewhere keeps to these limits.
pub fn keeps(sampler: &mut Sampler, limits: Limits, show: &dyn Fn(&mut Observer<'_>)) -> bool {
    let start: Cursor = sampler.cursor;
    sampler.replace_limits(limits);
    let verdict: Verdict = Observer::judge(sampler, show);
    sampler.cursor = start;
    !verdict.breaks_rules
}
