//! What follows from a flag.

use crate::links::item::Item;
use crate::links::lexicon::*;
use crate::links::{Found, Record};
use crate::plan::{Form, Link};

/// Only what is enabled can be connected or running.
pub(super) fn enabled(record: &Record<'_>, flag: &Item, found: &mut Found) {
    let [thing @ .., state] = &flag.words[..] else { return };
    let is_its_switch =
        |other: &&Item| other.last() == "enabled" && other.words[..other.words.len() - 1] == *thing;
    if let Some(switch) = record
        .flags()
        .find(is_its_switch)
        .filter(|_| matches!(state.as_str(), "active" | "connected" | "running"))
    {
        found.link(Form::Needs, &[flag.at, switch.at]);
    }
}

/// What a success returns, and where more results are.
pub(super) fn answers(flag: &Item, options: &[&Item], found: &mut Found) {
    let succeeds: bool = flag.has(&SUCCESS) && flag.is_only(&[&SUCCESS, &ASKING]);
    for option in options.iter().filter(|option| !option.is_number && !option.is_time) {
        let is_result: bool =
            succeeds && matches!(option.name.as_str(), "data" | "result" | "output" | "payload");
        let leads_on = |way| {
            flag.has(way)
                && flag.is_only(&[way, &ASKING, &CURSOR])
                && option.is_only(&[way, &CURSOR])
                && (option.has(way) || std::ptr::eq(way, &NEXT) && option.name == "cursor")
        };
        if is_result || leads_on(&NEXT) || leads_on(&PREVIOUS) {
            found.link(Form::Together, &[option.at, flag.at]);
        }
    }
}

/// What is finished or sold out has reached its whole, and nothing else has.
pub(super) fn full(record: &Record<'_>, flag: &Item, found: &mut Found) {
    let is_its = |part: &&Item| {
        part.has(&USED)
            && part.has_word("paid") == flag.has_word("paid")
            && !part.has_word("uploaded")
            || part.has_word("progress") && !flag.has_word("paid")
    };
    for part in record.numbers().filter(is_its) {
        let has_status: bool = found.is_linked_as(Form::Progress, part.at);
        let whole: Option<u16> = found
            .whole_of(part.at)
            .or((part.is_share() && !found.is_computed(part.at)).then_some(Link::NO_FIELD));
        if let Some(whole) = whole.filter(|_| !has_status) {
            found.link_with(Form::Progress, &[part.at, flag.at, whole], "completed");
        }
    }
}
