//! Fields that come and go together.

use super::item::Item;
use super::lexicon::*;
use super::{Found, Record};
use crate::name::words::is_figure;
use crate::plan::stage::{stem, stems};
use crate::plan::{Chance, Form, Meaning, Number, Text};
use crate::vocabulary::grammar;

pub(super) fn find(record: &Record<'_>, found: &mut Found) {
    let options: Vec<&Item> =
        record.items.iter().filter(|item| item.is_optional && !item.is_flag).collect();
    for flag in record.flags() {
        flagged(record, flag, &options, found);
    }
    for time in options.iter().filter(|item| item.is_time && !item.is_ahead()) {
        recorded_with(time, &options, found);
    }
    let exclusive: Vec<u16> =
        one_of(&record.items.iter().filter(|item| item.is_optional).collect::<Vec<&Item>>(), found);
    for kind in
        record.items.iter().filter(|item| item.is_nested && !item.is_list && KIND.has(item.last()))
    {
        for option in options.iter().filter(|option| option.at != kind.at) {
            found.link_with(Form::Selected, &[option.at, kind.at], &stems(&option.words));
        }
    }
    let options: Vec<&Item> =
        options.into_iter().filter(|item| !exclusive.contains(&item.at)).collect();
    for (at, option) in options.iter().enumerate() {
        if let Some(first) = options[..at].iter().find(|first| is_of_one_stem(first, option)) {
            let is_further: bool = is_figure(option.last()) || option.is_time && first.is_time;
            if !found.joins(option.at, first.at) {
                found.link(
                    if is_further { Form::Needs } else { Form::Together },
                    &[option.at, first.at],
                );
            }
        }
    }
    priced(record, &options, found);
    computed(record, found);
}

/// What a flag, or the time of an event, is about.
fn subject(item: &Item) -> Vec<String> {
    item.rest(&[&ASKING])
}

fn flagged(record: &Record<'_>, flag: &Item, options: &[&Item], found: &mut Found) {
    let about: Vec<String> = subject(flag);
    let is_event: bool = flag.participle().is_some_and(|word| !ASKING.has(word));
    let is_permission: bool = matches!(
        flag.words[0].as_str(),
        "can" | "allow" | "show" | "hide" | "notify" | "send" | "should"
    );
    if about.is_empty() || is_permission {
        return;
    }
    for option in options {
        let its: Vec<String> = subject(option);
        let pair: [u16; 2] = [option.at, flag.at];
        if its == about
            || option.last() == "reason"
                && option.words.iter().any(|word| [stem(word)] == about[..])
            || its.starts_with(&about) && (!is_event || is_detail(option, about.len(), flag))
        {
            let is_open_ended: bool = option.has(&LAPSING) && option.last() != "until";
            // The time leads, since the timeline knows how often it is reached.
            let pair: [u16; 2] =
                if option.is_time && its == about { [flag.at, option.at] } else { pair };
            found.link(if is_open_ended { Form::Needs } else { Form::Together }, &pair);
        } else if BROUGHT.iter().any(|(own, words)| flag.has_word(own) && option.has_any(words)) {
            found.link(Form::Together, &pair);
        } else if is_event && option.last() == "token" && its.starts_with(&about) {
            // What has been verified needs its token no more.
            found.link(Form::Excludes, &pair);
        } else if about[0] == "no" && about[1..] == its {
            found.link(Form::OneOf, &pair);
        } else if is_event && about.len() > 1 && about[..about.len() - 1] == its {
            // Only an email that is there can be verified.
            found.link(Form::Needs, &[flag.at, option.at]);
        }
    }
    if flag.has(&SUCCESS) && about.len() == 1 {
        let is_error = |item: &&Item| {
            (item.is_optional || item.is_list)
                && item.has(&ERROR)
                && item.is_only(&[&ERROR, &OF_ERROR])
        };
        for error in record.items.iter().filter(is_error) {
            found.link(Form::OneOf, &[error.at, flag.at]);
        }
    }
    for (word, words, otherwise) in
        RULED_OUT.iter().filter(|(word, ..)| about.last() == Some(&stem(word)))
    {
        let can_be_off = |item: &&Item| {
            !item.is_flag
                && !item.is_share()
                && (item.is_optional || item.is_money() || item.is_list || item.has_word("count"))
        };
        let is_ruled_out = |item: &&Item| {
            item.has(words)
                && (about.len() == 1 || *word == "exempt")
                && item.is_only(&[words, &OF_STAGE])
                && (item.has_word("next") || !words.has("next"))
        };
        for other in record.items.iter().filter(can_be_off).filter(is_ruled_out) {
            match (otherwise, other.is_optional) {
                (true, _) => found.link(Form::OneOf, &[other.at, flag.at]),
                (false, true) if !other.is_ahead() => {
                    found.link(Form::Excludes, &[flag.at, other.at])
                }
                (false, _) => found.link(Form::Excludes, &[other.at, flag.at]),
            }
        }
    }
}

/// Whether the field records something of an event whose words are its first `shared`:
/// `rejection_reason` does, but not `shipping_address` or `verification_code`.
fn is_detail(item: &Item, shared: usize, event: &Item) -> bool {
    let is_same_word: bool =
        event.participle().is_some() && item.participle() == event.participle();
    let is_agent: bool = item
        .words
        .get(shared - 1)
        .is_some_and(|word| (word.ends_with("er") || word.ends_with("ee")) && word != "order");
    let is_remark: bool =
        matches!(item.last(), "reason" | "note" | "comment" | "value" | "amount" | "state" | "sha");
    !item.is_ahead() && (is_same_word || is_agent || is_remark || item.has(&LAPSING))
}

/// `approved_by` and `approval_note` come with `approved_at`.
fn recorded_with(time: &Item, options: &[&Item], found: &mut Found) {
    let about: Vec<String> = subject(time);
    let is_event: bool = time.participle().is_some()
        || options.iter().any(|other| {
            (other.has_word("by") || other.has_word("reason")) && subject(other).starts_with(&about)
        });
    if about.is_empty() || !is_event {
        return;
    }
    for option in options.iter().filter(|option| option.at != time.at) {
        let its: Vec<String> = subject(option);
        if option.has(&LAPSING) && its.len() > 1 && about.contains(&its[0]) {
            found.link(Form::Needs, &[option.at, time.at]);
            // The event is rare, and not its end.
            found.meanings.push((option.at, Meaning { chance: Chance::Even, ..option.meaning }));
        } else if its.starts_with(&about)
            && (option.has_word("by") || !option.is_time && is_detail(option, about.len(), time))
        {
            found.link(Form::Together, &[option.at, time.at]);
        }
    }
}

/// `value_int` or `value_text`, `post_report_id` or `comment_report_id`. Gives the fields in such groups.
fn one_of(options: &[&Item], found: &mut Found) -> Vec<u16> {
    let group = |item: &Item| -> Option<Vec<String>> {
        match item.words.as_slice() {
            [value, sort] | [sort, value] if value == "value" && TYPED.has(sort) => {
                Some(vec![value.clone()])
            }
            [_, .., noun, last]
                if (last == "id" || item.is_nested) && noun != "by" && noun != "user" =>
            {
                Some(vec![noun.clone(), last.clone()])
            }
            _ => None,
        }
    };
    let groups: Vec<Option<Vec<String>>> = options.iter().map(|item| group(item)).collect();
    let mut taken: Vec<u16> = Vec::new();
    for own in groups.iter().flatten() {
        let members: Vec<u16> = options
            .iter()
            .zip(&groups)
            .filter(|(_, its)| its.as_ref() == Some(own))
            .map(|(item, _)| item.at)
            .collect();
        if members.len() >= if own.len() == 1 { 2 } else { 4 } && !taken.contains(&members[0]) {
            found.link(Form::OneOf, &members);
            taken.extend(members);
        }
    }
    taken
}

fn is_of_one_stem(first: &Item, second: &Item) -> bool {
    let start = |item: &Item| -> Vec<String> { item.words[..item.words.len() - 1].to_vec() };
    let is_pair = |a: Number, b: Number| {
        [first, second].map(|item| item.meaning.number) == [a, b]
            || [second, first].map(|item| item.meaning.number) == [a, b]
    };
    let stem: Vec<String> = start(first);
    if stem != start(second) {
        // `price` and `price_currency`.
        return second.meaning.text == Text::Currency && first.words == start(second);
    }
    let is_stem: bool = stem
        .iter()
        .any(|word| !QUALIFIER.has(word) && !grammar::AHEAD.has(word) && !FILLER.has(word));
    let is_plain = |item: &Item| {
        !item.is_time
            && !item.is_list
            && item.type_words.is_empty()
            && item.participle().is_none_or(|word| word != item.last())
    };
    is_pair(Number::Latitude, Number::Longitude)
        || is_pair(Number::Width, Number::Height)
        || is_stem && is_plain(first) && is_plain(second)
}

/// An amount needs its currency.
fn priced(record: &Record<'_>, options: &[&Item], found: &mut Found) {
    let Some(currency) =
        options.iter().find(|item| item.meaning.text == Text::Currency && item.role == 0)
    else {
        return;
    };
    let amounts: Vec<&Item> = record.numbers().filter(|item| item.is_money()).collect();
    for amount in &amounts {
        match amounts.len() {
            1 if amount.is_optional => found.link(Form::Together, &[amount.at, currency.at]),
            _ => found.link(Form::Needs, &[amount.at, currency.at]),
        }
    }
}

/// What is worked out from other fields is there only if they are.
fn computed(record: &Record<'_>, found: &mut Found) {
    for link in found.links.clone() {
        let sources: &[u16] = match link.form {
            Form::Product | Form::Quotient | Form::Between => &link.fields[1..],
            Form::Sum { minus: 1 }
                if link.fields.len() == 3
                    && !record.item(link.fields[2]).is_some_and(|item| item.has(&DISCOUNT)) =>
            {
                &link.fields[1..]
            }
            Form::Sum { .. } => &link.fields[1..2],
            _ => continue,
        };
        let is_optional = |at: u16| record.item(at).is_some_and(|item| item.is_optional);
        for &source in
            sources.iter().filter(|&&source| is_optional(source) && is_optional(link.fields[0]))
        {
            found.link(Form::Needs, &[link.fields[0], source]);
        }
    }
}
