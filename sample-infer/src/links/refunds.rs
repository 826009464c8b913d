//! A list of refunds, and what it may add up to.

use super::item::Item;
use super::lexicon::TOTAL;
use super::{Found, Record};
use crate::plan::{Form, Port};

pub(super) fn is_list(item: &Item) -> bool {
    item.is_list && item.is_nested && item.words == ["refund"]
}

/// Whether it is all the money that was given back.
pub(super) fn is_sum(item: &Item) -> bool {
    item.is_number && !item.has_any("count num number") && item.rest(&[&TOTAL]) == ["refund"]
}

pub(super) fn find(record: &Record<'_>, found: &mut Found) {
    let Some(list) = record.items.iter().find(|item| is_list(item)) else { return };
    match record.items.iter().find(|item| is_sum(item)) {
        Some(sum) if !found.is_computed(sum.at) => {
            found.link(Form::SumOver(Port::Total), &[sum.at, list.at]);
            found.link(Form::Together, &[sum.at, list.at]);
        }
        Some(_) => {}
        None => {
            let Some(total) = found.offered(Port::Total) else { return };
            let sum: u16 = found.spare();
            found.link(Form::SumOver(Port::Total), &[sum, list.at]);
            found.link(Form::AtLeast { percent: 0 }, &[total, sum]);
        }
    }
}
