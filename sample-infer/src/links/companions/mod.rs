//! What a field brings along: a token its expiry, a last login its address and its count, a flag its tally.

mod flags;
mod options;
mod signals;
mod tallies;

use flags::{answers, enabled, full};
use options::{alternatives, goes_with};
use signals::signals;
use tallies::{is_tally, tallied};

use super::item::Item;
use super::lexicon::*;
use super::{Found, Record};
use crate::plan::{Form, Link};

pub(super) fn find(record: &Record<'_>, found: &mut Found) {
    let options: Vec<&Item> = record
        .items
        .iter()
        .filter(|item| item.is_optional && !item.is_flag && !item.is_list)
        .collect();
    for option in &options {
        for other in &options {
            let is_staged = |link: &Link| {
                matches!(link.form, Form::Reached | Form::OneOf)
                    && link.fields.contains(&option.at)
                    && !option.has_word("merged")
            };
            if option.at != other.at
                && !found.is_linked_by(
                    &[Form::Needs, Form::Together, Form::Excludes, Form::OneOf],
                    option.at,
                    other.at,
                )
                && !found.links.iter().any(is_staged)
            {
                if let Some(form) = goes_with(option, other) {
                    found.link(form, &[option.at, other.at]);
                }
            }
        }
    }
    alternatives(record, &options, found);
    for count in record.numbers().filter(|item| is_tally(item)) {
        tallied(record, count, &options, found);
    }
    for flag in record.flags() {
        answers(flag, &options, found);
        enabled(record, flag, found);
        if flag.has(&FULL) && flag.is_only(&[&FULL, &ASKING]) || flag.name.ends_with("sold_out") {
            full(record, flag, found);
        }
    }
    for end in options.iter().filter(|time| is_end(time)) {
        full(record, end, found);
    }
    for code in record.numbers() {
        signals(record, code, found);
    }
}

/// Whether it is the time at which the record came to a good end.
fn is_end(time: &Item) -> bool {
    time.is_time && time.has(&FULL) && time.is_only(&[&FULL]) && !time.has_word("paid")
}
