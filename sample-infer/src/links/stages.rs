//! A record is at one stage, which its status, times, flags and errors all tell.

use super::item::Item;
use super::lexicon::*;
use super::{Found, Record, refunds};
use crate::plan::stage::{COMPLETE, Family, Phase, Stage, stem};
use crate::plan::{Form, Link, Moment, Port, Text};
use crate::vocabulary::grammar;

/// A field that is on from some stage.
struct Mark<'a> {
    item: &'a Item,
    /// The words for that stage.
    words: String,
    stage: Stage,
    /// The stems of the words that say whose stage it is: `email` in `email_verified_at`.
    of: Vec<String>,
}

pub(super) fn find(record: &Record<'_>, found: &mut Found) {
    let statuses: Vec<&Item> = record.items.iter().filter(|item| is_status(item)).collect();
    let is_other = |item: &&Item| statuses.iter().all(|status| status.at != item.at);
    let marks: Vec<Mark<'_>> =
        record.items.iter().filter(is_other).filter_map(|item| mark(record, item)).collect();
    for mark in &marks {
        match governing(record, mark, &statuses) {
            Some(status) if !found.joins(mark.item.at, status.at) => {
                found.link_with(Form::Reached, &[mark.item.at, status.at], &mark.words);
            }
            None if statuses.is_empty()
                && mark.item.is_time
                && mark.of.is_empty()
                && mark.stage.phase != Phase::Unknown =>
            {
                found.offer(Port::Stage, mark.item, &mark.words);
            }
            _ => {}
        }
    }
    chain(&marks, statuses.is_empty(), found);
    let of_shipping =
        || marks.iter().filter(|mark| mark.stage.word == "shipped" && mark.of.is_empty());
    if let Some(tracking) = of_shipping().find(|mark| mark.item.has_word("tracking")) {
        for time in of_shipping().filter(|mark| mark.item.is_time) {
            found.link(Form::Needs, &[tracking.item.at, time.item.at]);
        }
    }
    let status: Option<&Item> = statuses.iter().copied().min_by_key(|status| status.words.len());
    for time in record.times() {
        lapses(record, time, status, found);
    }
    if let Some(status) = status {
        tries(record, status, found);
        stock(record, status, found);
        progress(
            record,
            status,
            statuses.iter().copied().find(|status| status.has_word("payment")),
            found,
        );
        if record.items.iter().any(|item| item.is_nested && item.is_only(&[&GROUPING])) {
            found.offer(Port::Stage, status, "");
        }
    }
}

fn is_status(item: &Item) -> bool {
    let is_named: bool = STATUS.has(item.last())
        || item.type_words.last().is_some_and(|word| word == "status") && item.words.len() == 1;
    let is_past: bool = item.words.iter().any(|word| {
        matches!(word.as_str(), "previous" | "prev" | "old" | "from" | "marital" | "http")
    });
    item.is_text
        && is_named
        && !is_past
        && (item.is_nested || !matches!(item.meaning.text, Text::Region | Text::Token))
}

fn mark<'a>(record: &Record<'_>, item: &'a Item) -> Option<Mark<'a>> {
    let known = |words: &str| {
        Some(Mark { item, words: words.to_owned(), stage: Stage::of(words), of: Vec::new() })
    };
    if refunds::is_list(item) {
        return known("refunded");
    }
    let is_error: bool = item.has(&ERROR)
        && item.rest(&[&ERROR, &OF_ERROR]).len()
            <= usize::from(matches!(item.last(), "message" | "msg"))
        && !item.has_word("count");
    let can_be_off: bool = item.is_optional
        || item.is_flag
        || item.is_money() && item.has_word("refund")
        || item.has_word("refunded")
        || is_error && item.is_list;
    let is_about_others: bool =
        item.has(&grammar::LATEST) && !is_error || item.is_ahead() || item.has(&LAPSING);
    if !can_be_off || is_about_others || item.is_list && !is_error {
        return None;
    }
    if is_error {
        return known("failed");
    } else if item.has(&RESULT) && item.is_only(&[&RESULT, &OF_ERROR]) {
        return known("finished");
    } else if item.name == "tracking_number" {
        return known("shipped");
    } else if item.is_time && item.has_word("trial") {
        return known("trialing");
    } else if item.name == "end_time" {
        return known("finished");
    } else if item.name.contains("dropped_off") {
        return known("delivered");
    } else if item.name.contains("picked_up") {
        return known("picked");
    } else if item.is_optional && item.has(&WORKER) && item.is_only(&[&WORKER, &ID]) {
        return known("assigned");
    } else if item.is_optional
        && !item.is_time
        && !item.is_flag
        && !item.is_list
        && item.words.first().is_some_and(|word| PRODUCT.has(word))
    {
        return known("succeeded");
    }
    let is_record: bool = item.is_time
        || item.is_flag
        || DETAIL.has(item.last())
        || item.has_word("by")
        || item.has_word("amount");
    let is_own =
        |word: &&String| !FILLER.has(word) && !OF_STAGE.has(word) && !record.owner.is(word);
    let own: Vec<&String> = item
        .written
        .iter()
        .filter(is_own)
        .filter(|word| !OF_STAGE.has(word.trim_end_matches('s')))
        .collect();
    let is_stage = |word: &&&String| -> bool {
        // `order_id` and `start_date` are no stages, though `ordered` and `started` are.
        let is_event: bool = (item.is_time
            || matches!(item.last(), "reason" | "note" | "comment")
            || word.ends_with("er") && item.last() == "id"
            || word.as_str() == "refund")
            && !matches!(
                word.as_str(),
                "start"
                    | "end"
                    | "order"
                    | "post"
                    | "report"
                    | "issue"
                    | "check"
                    | "booking"
                    | "return"
                    | "open"
                    | "close"
            );
        Stage::listed(word).is_some_and(|stage| item.is_flag || stage.phase != Phase::Waiting)
            || is_event && Stage::of_word(word).is_some_and(|stage| stage.phase != Phase::Waiting)
    };
    let is_housekeeping: bool =
        matches!(item.meaning.moment, Moment::Created | Moment::Updated | Moment::Birth)
            && !item.is_flag
            && !item.has_word("first");
    if !is_record || is_housekeeping || item.has_word("paid") && item.is_number {
        return None;
    }
    let words: String = match own.iter().rfind(is_stage) {
        Some(word) => (*word).clone(),
        None if item.is_flag || item.participle().is_some() => {
            own.iter().map(|word| word.as_str()).collect::<Vec<&str>>().join(" ")
        }
        None => return None,
    };
    let of: Vec<String> = own
        .iter()
        .filter(|word| !words.split(' ').any(|own| own == word.as_str()))
        .map(|word| stem(word))
        .collect();
    (!words.is_empty()).then(|| Mark { item, stage: Stage::of(&words), of, words })
}

/// The status that a mark belongs to: `paid_at` to `payment_status` if there is one.
fn governing<'a>(record: &Record<'_>, mark: &Mark<'_>, statuses: &[&'a Item]) -> Option<&'a Item> {
    let rank = |status: &Item| -> Option<u8> {
        let mut of: Vec<String> = status.rest(&[&STATUS]);
        of.retain(|word| *word != stem(&record.owner.subject) && word != "curren");
        let named: Option<Stage> = status.words.first().and_then(|word| Stage::of_word(word));
        let is_its_step = |named: Stage| match (named.passed, mark.stage.phase) {
            (30, Phase::Outcome(Family::Refunded))
            | (21 | 25, Phase::Outcome(Family::Rejected)) => true,
            (60..=70, Phase::Step) => (60..=70).contains(&mark.stage.passed),
            _ => named.stem == mark.stage.stem,
        };
        match () {
            () if !of.is_empty()
                && (of == mark.of || mark.of.is_empty() && named.is_some_and(is_its_step)) =>
            {
                Some(0)
            }
            () if !mark.of.is_empty() => {
                let is_run: bool =
                    matches!(mark.stage.word, "started" | "finished") && statuses.len() == 1;
                is_run.then_some(2)
            }
            () if of.is_empty() => Some(1),
            () => (statuses.len() == 1 && mark.stage.phase != Phase::Aside).then_some(2),
        }
    };
    statuses
        .iter()
        .filter_map(|&status| Some((rank(status)?, status)))
        .min_by_key(|(rank, _)| *rank)
        .map(|(_, status)| status)
}

/// A step needs those before it, and outcomes exclude each other and the steps that they cut short.
/// Flags take part where there is no status to lead them.
fn chain(marks: &[Mark<'_>], with_flags: bool, found: &mut Found) {
    let has_time = |flag: &Mark<'_>| {
        marks.iter().any(|other| other.item.is_time && other.stage.stem == flag.stage.stem)
    };
    let is_step = |mark: &Mark<'_>| {
        let is_state: bool = matches!(
            mark.stage.word,
            "active" | "live" | "success" | "successful" | "passed" | "fixed" | "read"
        ) || matches!(
            mark.stage.phase,
            Phase::Outcome(Family::Suspended) | Phase::Waiting | Phase::Unknown
        );
        with_flags && mark.item.is_flag && mark.of.is_empty() && !is_state && !has_time(mark)
    };
    let times: Vec<&Mark<'_>> = marks
        .iter()
        .filter(|mark| {
            mark.item.is_time && mark.item.is_optional && mark.stage.word != "trialing"
                || is_step(mark)
        })
        .collect();
    for mark in &times {
        let Stage { phase, passed, limit, .. } = mark.stage;
        let peers =
            times.iter().filter(|other| other.of == mark.of && other.stage.stem != mark.stage.stem);
        let steps = peers.clone().filter(|other| other.stage.phase == Phase::Step);
        let is_before = |step: &&&Mark<'_>| {
            step.stage.passed < passed || step.stage.passed == passed && phase != Phase::Step
        };
        if let Some(before) = steps.clone().filter(is_before).max_by_key(|step| step.stage.passed) {
            found.link(Form::Needs, &[mark.item.at, before.item.at]);
        }
        if phase == Phase::Ongoing && mark.item.is_flag {
            for over in peers
                .clone()
                .filter(|other| other.stage.phase == Phase::Over || other.stage.passed == COMPLETE)
            {
                found.link(Form::Excludes, &[mark.item.at, over.item.at]);
            }
        }
        let Phase::Outcome(family) = phase else { continue };
        if let Some(beyond) = steps
            .filter(|step| step.stage.passed > limit)
            .min_by_key(|step| step.stage.passed)
            .filter(|_| limit < 60)
        {
            found.link(Form::Excludes, &[mark.item.at, beyond.item.at]);
        }
        for other in peers.filter(|other| other.item.name < mark.item.name) {
            // What is cancelled or returned may be refunded too.
            if matches!(other.stage.phase, Phase::Outcome(its) if its != Family::Refunded && family != Family::Refunded)
            {
                found.link(Form::Excludes, &[mark.item.at, other.item.at]);
            }
        }
    }
}

/// What has expired has a past `expires_at`, and what is overdue a past `due_date`.
fn lapses(record: &Record<'_>, time: &Item, status: Option<&Item>, found: &mut Found) {
    let word: &str = match time.meaning.moment {
        Moment::Expires => "expired",
        Moment::Due if time.has_word("due") || time.has_word("deadline") => "overdue",
        _ => return,
    };
    let is_alone: bool =
        record.times().filter(|other| other.meaning.moment == time.meaning.moment).count() == 1;
    if !is_alone && !time.is_only(&[&LAPSING, &REST]) {
        return;
    }
    if let Some(flag) = record.flags().find(|flag| flag.written.iter().any(|own| own == word)) {
        found.link(Form::Lapsed, &[time.at, flag.at]);
    } else if let Some(status) = status {
        let switch: u16 = found.spare();
        found.link_with(Form::Reached, &[switch, status.at], word);
        found.link(Form::Lapsed, &[time.at, switch]);
    }
}

/// What has not started has not been tried.
fn tries(record: &Record<'_>, status: &Item, found: &mut Found) {
    let counts = |item: &&Item| {
        !item.is_optional
            && matches!(item.rest(&[]).as_slice(), [word] if word == "retr" || word == "attemp")
    };
    for count in record.numbers().filter(counts) {
        let started: u16 = found.spare();
        found.link_with(Form::Reached, &[started, status.at], "started");
        found.link(Form::Needs, &[count.at, started]);
    }
}

/// What is out of stock has none.
fn stock(record: &Record<'_>, status: &Item, found: &mut Found) {
    let is_stock =
        |item: &&Item| item.has_any("inventory stock") && item.is_only(&[&STOCKED, &QUANTITY]);
    for stock in record.numbers().filter(is_stock) {
        for words in ["out of stock", "sold out"] {
            let switch: u16 = found.spare();
            found.link_with(Form::Reached, &[switch, status.at], words);
            found.link_with(Form::Signals, &[stock.at, switch], "0 0");
        }
    }
}

fn progress(record: &Record<'_>, status: &Item, of_payment: Option<&Item>, found: &mut Found) {
    for part in record.numbers() {
        let is_percentage: bool = part.has_word("progress")
            || part.has(&RATE) && (part.has_word("complete") || part.has_word("completion"));
        let is_done: bool = [
            "paid",
            "completed",
            "done",
            "downloaded",
            "executed",
            "picked",
            "processed",
            "finished",
            "filled",
            "progress",
        ]
        .iter()
        .any(|word| part.has_word(word));
        let whole: Option<u16> = found.whole_of(part.at);
        let (words, status) = if part.has_word("paid") {
            ("paid", of_payment.unwrap_or(status))
        } else if refunds::is_sum(part) {
            ("refunded", of_payment.unwrap_or(status))
        } else {
            ("completed", status)
        };
        match whole {
            Some(whole) if is_done || words == "refunded" => {
                found.link_with(Form::Progress, &[part.at, status.at, whole], words)
            }
            None if is_percentage && part.is_share() && !found.is_computed(part.at) => {
                found.link_with(Form::Progress, &[part.at, status.at, Link::NO_FIELD], words);
            }
            _ => {}
        }
    }
}
