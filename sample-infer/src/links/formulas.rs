//! Sums and products that their words spell out: wins, losses and games; an amount and its exchange rate.

use super::item::Item;
use super::lexicon::*;
use super::{Found, Record};
use crate::plan::{End, Form, Meaning, Number, Text};
use crate::vocabulary::lists;

pub(super) fn find(record: &Record<'_>, found: &mut Found) {
    if record.numbers().count() < 3 {
        return;
    }
    for &(result, plus, minus) in FORMULAS {
        listed(record, result, plus, minus, found);
    }
    pay(record, found);
    exchange(record, found);
    metered(record, found);
    reduced(record, found);
}

fn listed(record: &Record<'_>, result: &str, plus: &[&str], minus: &str, found: &mut Found) {
    let says_little = |word: &String| {
        FILLER.has(word)
            || TOTAL.has(word)
            || matches!(
                word.as_str(),
                "net"
                    | "price"
                    | "game"
                    | "line"
                    | "cache"
                    | "portion"
                    | "component"
                    | "balance"
                    | "accumulated"
            )
    };
    let named = |words: &str| {
        let (words, says_little) = (words.to_owned(), &says_little);
        record.numbers().filter(move |item| {
            !item.is_share()
                && item.has_any(&words)
                && item.words.iter().all(|word| lists(&words, word) || says_little(word))
        })
    };
    let terms: Vec<Option<&Item>> =
        plus.iter().chain([&minus]).map(|words| named(words).next()).collect();
    if terms[..2].iter().any(Option::is_none) {
        return;
    }
    let terms: Vec<&Item> = terms.into_iter().flatten().collect();
    let is_free = |item: &&Item| {
        terms.iter().all(|term| term.at != item.at)
            && !found.is_computed(item.at)
            && (item.is_money() == terms[0].is_money()
                || item.words.len() == 1 && !item.is_money()
                || terms[0].meaning.number == Number::Count)
    };
    let Some(total) = named(result).find(is_free) else { return };
    // Beside wins, `losses` are no money.
    for term in
        terms.iter().filter(|term| term.meaning.number == Number::Change && !terms[0].is_money())
    {
        found.take_number(term, Number::Count);
    }
    let positions: Vec<u16> = terms.iter().map(|term| term.at).collect();
    let (added, taken) = positions.split_at(positions.len() - usize::from(!minus.is_empty()));
    if total.has_word("spread") {
        // The bid keeps close under the ask.
        found.link(Form::AtMost { percent: 99 }, &[taken[0], added[0]]);
        found.take_money(total, Number::Fee);
    }
    found.sum(total.at, added, taken);
}

/// A gross pay is its earnings, and `total_deductions` the taxes and deductions beside it.
fn pay(record: &Record<'_>, found: &mut Found) {
    let named = |word: &str| record.numbers().find(|item| item.has_word(word) && item.is_money());
    let Some(result) = named("gross").or_else(|| named("net")) else { return };
    let parts = |is_part: &dyn Fn(&Item) -> bool| -> Vec<&Item> {
        let is_sum = |item: &&Item| {
            !item.has(&RATE)
                && (!item.has(&TOTAL) || item.has(&EARNING))
                && !item.has(&BILLED)
                && !item.has_word("ytd")
        };
        record.numbers().filter(is_sum).filter(|item| is_part(item)).collect()
    };
    let is_basic =
        |item: &Item| item.has_word("salary") || item.has_word("pay") || item.has_word("wage");
    let mut earnings: Vec<&Item> = parts(&|item| item.has(&EARNING));
    let basic: Option<usize> = earnings.iter().position(|item| {
        is_basic(item) && (item.words[0].starts_with("bas") || item.has_word("regular"))
    });
    let taken: Vec<&Item> = parts(&|item| {
        item.has(&TAX) || item.has(&DEDUCTION) && !item.has(&EARNING) || item.has_word("insurance")
    });
    if let Some(basic) = basic {
        earnings.swap(0, basic);
        earnings[1..].iter().for_each(|item| found.take_money(item, Number::Amount));
        // With no gross pay in the record, the net one comes straight from the parts.
        let all = record.numbers().find(|item| item.has(&TOTAL) && item.has(&DEDUCTION));
        let minus: Vec<&Item> = if result.has_word("gross") {
            Vec::new()
        } else {
            all.map_or_else(|| taken.clone(), |all| vec![all])
        };
        minus.iter().for_each(|item| found.take_money(item, Number::Amount));
        let positions =
            |items: &[&Item]| -> Vec<u16> { items.iter().map(|item| item.at).collect() };
        found.sum(result.at, &positions(&earnings), &positions(&minus));
    }
    if let Some(all) = record
        .numbers()
        .find(|item| item.has(&TOTAL) && item.has(&DEDUCTION))
        .filter(|_| !taken.is_empty())
    {
        taken.iter().for_each(|item| found.take_number(item, Number::Amount));
        found.sum(all.at, &taken.iter().map(|item| item.at).collect::<Vec<u16>>(), &[]);
    }
}

/// What a sum comes to in another currency.
fn exchange(record: &Record<'_>, found: &mut Found) {
    let is_rate = |item: &&Item| {
        item.has_word("rate")
            && (item.meaning.number == Number::Factor
                || item.has_word("conversion")
                || item.words.len() == 1)
    };
    let Some(rate) = record.numbers().find(is_rate) else { return };
    let sum = |words: &str| {
        record
            .numbers()
            .find(|item| item.is_money() && item.has_any(words) && item.rest(&[]).len() <= 1)
    };
    let pairs = [
        ("source from", "target destination to"),
        ("original foreign", "converted local base"),
        ("amount", "converted"),
    ];
    let is_plain = |item: &&Item| item.is_money() && item.is_only(&[]);
    let both = |(from, to): (&str, &str)| {
        Some((
            if from == "amount" { record.numbers().find(is_plain) } else { sum(from) }?,
            sum(to)?,
        ))
    };
    if let Some((from, to)) = pairs.into_iter().find_map(both) {
        found.links.retain(|link| link.form != Form::Differs || !link.fields.contains(&to.at));
        found.take_number(rate, Number::Factor);
        found.link(Form::Product, &[to.at, from.at, rate.at]);
    }
}

/// The price of one, less its discount.
fn reduced(record: &Record<'_>, found: &mut Found) {
    let price = |words: &str| {
        record.numbers().find(|item| {
            item.has_word("price")
                && item
                    .words
                    .iter()
                    .all(|word| word == "price" || FILLER.has(word) || lists(words, word))
                && (item.rest(&[]).len() > 1 || words.contains("list"))
        })
    };
    let (Some(result), Some(full)) =
        (price("discounted final sale"), price("base list original regular"))
    else {
        return;
    };
    let Some(discount) =
        record.numbers().find(|item| item.has(&DISCOUNT) && item.is_only(&[&DISCOUNT, &RATE]))
    else {
        return;
    };
    if record
        .numbers()
        .any(|item| item.has(&QUANTITY) && item.is_only(&[&QUANTITY]) || item.has(&TAX))
    {
        return;
    }
    let mut off: u16 = discount.at;
    if discount.has(&RATE) {
        off = found.spare();
        found.take_number(discount, Number::SmallPercent);
        found.link(Form::Product, &[off, full.at, discount.at]);
    }
    found.sum(result.at, &[full.at], &[off]);
}

/// A distance or a consumption is the last reading less the first.
fn metered(record: &Record<'_>, found: &mut Found) {
    let reading = |words: &str| {
        record
            .numbers()
            .find(|item| item.has_any(words) && item.has_any("meter mileage odometer reading"))
    };
    let is_used = |item: &&Item| {
        item.has_any("consumed consumption distance driven usage") && !item.is_share()
    };
    if let (Some(first), Some(last), Some(used)) = (
        reading("opening out prev previous start"),
        reading("closing current end in"),
        record.numbers().find(is_used),
    ) {
        found.links.retain(|link| !link.fields.contains(&first.at));
        for item in [first, last] {
            found.meanings.push((
                item.at,
                Meaning {
                    end: End::Neither,
                    number: Number::LargeCount,
                    text: Text::Numeral,
                    ..item.meaning
                },
            ));
        }
        found.sum(last.at, &[first.at, used.at], &[]);
    }
}
