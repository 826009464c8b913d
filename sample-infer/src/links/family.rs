//! What a record passes to those nested in it, and what it offers to the one around it.

use super::item::Item;
use super::lexicon::*;
use super::{Found, Record};
use crate::plan::{Form, Moment, Number, Port, Text};
use crate::vocabulary::lists;

pub(super) fn find(record: &Record<'_>, found: &mut Found) {
    offer(record, found);
    if let Some(currency) = found.offered(Port::Currency).filter(|_| {
        record.numbers().any(|item| item.is_money()) || found.offered(Port::Total).is_some()
    }) {
        found.link(Form::Priced, &[currency]);
    }
    for child in record.items.iter().filter(|item| item.is_nested || item.is_list) {
        if child.is_list && !child.has(&SERIES) {
            found.link(Form::Distinct, &[child.at]);
        }
        if child.is_nested && !child.has(&FOREIGN) {
            found.link(Form::Holds, &[child.at]);
        }
        if child.is_nested
            && !child.words.is_empty()
            && GROUPING.has(child.last())
            && child.words.len() <= 2
            && !child.has_word("amount")
        {
            let lines = record
                .lists()
                .find(|list| list.is_nested && LINES.has(list.last()) && list.at != child.at);
            found.link(
                Form::Includes,
                &[&[child.at][..], &Vec::from_iter(lines.map(|lines| lines.at))].concat(),
            );
        }
    }
}

fn offer(record: &Record<'_>, found: &mut Found) {
    let find = |is_wanted: &dyn Fn(&Item) -> bool| {
        record.items.iter().find(|item| !item.is_list && is_wanted(item))
    };
    let owner: &[String] = &record.owner.words;
    let own = |item: &Item| -> Vec<String> {
        item.words.iter().filter(|word| !owner.contains(word)).cloned().collect()
    };
    if let Some(id) = find(&|item| item.name == "id")
        .or_else(|| find(&|item| !item.refers && own(item) == ["id"]))
    {
        found.offer(Port::Id, id, &format!("{} {}", record.owner.subject, owner.join("_")));
    }
    for item in record
        .items
        .iter()
        .filter(|item| item.words.len() > 1 && item.last() == "id" && !item.is_list)
    {
        if found.offered(Port::Id) == Some(item.at) {
            continue;
        }
        let entity: String = item.words[..item.words.len() - 1].join("_");
        found.offer(if SCOPE.has(&entity) { Port::Scope } else { Port::Reference }, item, &entity);
    }
    let is_created = |item: &Item| item.is_time && item.meaning.moment == Moment::Created;
    if let Some(created) = find(&|item| is_created(item) && item.name.contains("creat"))
        .or_else(|| find(&is_created))
        .or_else(|| find(&|item| item.is_time && item.meaning.moment == Moment::Submitted))
    {
        found.offer(Port::Created, created, "");
    }
    let currency =
        find(&|item| item.meaning.text == Text::Currency && item.role == 0 && !item.has(&FOREIGN));
    if let Some(currency) = currency {
        found.offer(Port::Currency, currency, "");
    }
    if found.offered(Port::Total).is_none() {
        worth(record, currency.is_some(), found);
    }
    if let Some(quantity) =
        find(&|item| item.is_number && item.has(&QUANTITY) && item.is_only(&[&QUANTITY]))
            .filter(|_| found.offered(Port::Quantity).is_none())
    {
        found.offer(Port::Quantity, quantity, "");
    }
    let is_ordinal = |item: &Item| -> bool {
        let words: Vec<String> = own(item);
        let is_of_list =
            |word: &String| matches!(word.as_str(), "line" | "display" | "step" | "row" | "item");
        item.is_number
            && words.iter().any(|word| ORDINAL.has(word))
            && words.iter().all(|word| ORDINAL.has(word) || is_of_list(word) || word == "num")
    };
    if let Some(ordinal) = find(&is_ordinal) {
        found.offer(
            Port::Ordinal,
            ordinal,
            if ordinal.has_word("index") || ordinal.has_word("idx") { "0" } else { "1" },
        );
    }
    if let Some(flag) = find(&|item| {
        item.is_flag
            && item.has_any("default primary")
            && own(item).iter().all(|word| lists("is default primary", word))
    }) {
        found.offer(Port::Ordinal, flag, "first");
    }
    let key = ["code", "key", "name", "title", "city"]
        .into_iter()
        .find_map(|word| find(&|item| item.is_text && own(item) == [word]));
    if let Some(key) = key {
        found.offer(Port::Key, key, key.last());
    }
    for measure in record.numbers().filter(|item| is_measure(item)) {
        found.offer(Port::Measure, measure, &measure.rest(&[&TOTAL]).join(" "));
    }
}

/// The one sum of a `Money`, or the price of an item that has no quantity.
fn worth(record: &Record<'_>, has_currency: bool, found: &mut Found) {
    let is_value = |item: &&Item| {
        has_currency && record.items.len() <= 3 && matches!(item.name.as_str(), "value" | "units")
    };
    if let Some(value) = record.items.iter().find(is_value) {
        found.take_money(value, Number::Amount);
        return found.offer(Port::Total, value, "");
    }
    let mut sums = record.numbers().filter(|item| item.is_money());
    if let (Some(only), None, None) = (sums.next(), sums.next(), found.offered(Port::Price)) {
        found.offer(Port::Total, only, "");
    }
}

fn is_measure(item: &Item) -> bool {
    use Number::{Bytes, Distance, Grams, Hours, Milliseconds, Minutes, Score, Seconds, Weight};
    let adds_up: bool = matches!(
        item.meaning.number,
        Weight | Grams | Bytes | Distance | Milliseconds | Seconds | Minutes | Hours | Score
    );
    adds_up
        || item.is_plural()
        || item.has(&DISCOUNT)
        || item.has_word("count") && item.words.len() > 1
}
