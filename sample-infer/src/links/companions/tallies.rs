//! Counts, and the fields that show whether they are zero.

use crate::links::item::Item;
use crate::links::lexicon::*;
use crate::links::{Found, Record};
use crate::plan::stage::Stage;
use crate::plan::{Form, Number};
use crate::vocabulary::grammar;

pub(super) fn is_tally(item: &Item) -> bool {
    !item.is_optional
        && matches!(
            item.meaning.number,
            Number::Count | Number::LargeCount | Number::Retries | Number::Quantity
        )
        || item.name == "failed"
}

/// A count is zero where nothing that it counts has happened.
pub(super) fn tallied(record: &Record<'_>, count: &Item, options: &[&Item], found: &mut Found) {
    let counted: Vec<String> = count.rest(&[&TOTAL]);
    let is_latest = |item: &&&Item| {
        let says_which: bool = item.words.first().is_some_and(|word| {
            grammar::LATEST.has(word)
                || matches!(word.as_str(), "current" | "highest" | "average" | "avg")
        });
        says_which
            && !counted.is_empty()
            && item.rest(&[]).get(1..).is_some_and(|its| !its.is_empty() && counted.ends_with(its))
    };
    if let Some(latest) = options.iter().find(is_latest) {
        if found.is_computed(count.at) {
            found.link(Form::Together, &[latest.at, count.at]);
        } else {
            found.link(Form::Together, &[count.at, latest.at]);
        }
    }
    let is_stock: bool =
        count.is_only(&[&QUANTITY, &STOCKED]) && (count.has(&QUANTITY) || count.has(&STOCKED));
    let is_fault: bool =
        count.words.iter().any(|word| ERROR.has(word) || word == "failed") && counted.len() == 1;
    for flag in record.flags().filter(|flag| !flag.words.is_empty()) {
        let pair: [u16; 2] =
            if found.is_computed(count.at) { [flag.at, count.at] } else { [count.at, flag.at] };
        if flag.words[0] == "has" && !counted.is_empty() && flag.rest(&[&ASKING]) == counted
            || is_stock
                && flag.name.ends_with("in_stock")
                && !found.is_linked_as(Form::Together, flag.at)
        {
            found.link(Form::Together, &pair);
        } else if is_stock && flag.name.ends_with("out_of_stock")
            || is_fault && flag.has(&SUCCESS) && flag.is_only(&[&SUCCESS, &ASKING])
        {
            found.link(Form::OneOf, &pair);
        }
    }
    if counted == ["attemp"] {
        let is_done = |item: &&Item| {
            (item.is_flag || item.is_time && item.is_optional)
                && item.participle().and_then(Stage::listed).is_some_and(|stage| stage.passed >= 50)
        };
        let has_failed = |item: &&Item| {
            item.is_optional && item.has(&ERROR) && item.is_only(&[&ERROR, &OF_ERROR])
        };
        for done in record.items.iter().filter(|item| is_done(item) || has_failed(item)) {
            found.link(Form::Needs, &[done.at, count.at]);
        }
    }
}
