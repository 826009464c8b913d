//! Options that go with each other, or rule each other out.

use super::is_end;
use crate::links::item::Item;
use crate::links::lexicon::*;
use crate::links::{Found, Record};
use crate::plan::Form;
use crate::vocabulary::{grammar, lists};

/// How the first field depends on the second, if its name goes on from that one's.
pub(super) fn goes_with(option: &Item, leader: &Item) -> Option<Form> {
    let start: &[String] = &leader.words[..leader.words.len().checked_sub(1)?];
    let is_latest: bool = start.len() > 1
        && (grammar::LATEST.has(&start[0]) || start[0] == "first")
        || start == ["response"];
    let is_pair = |first: &str, second: &str| {
        leader.has_word(first)
            && option.has_word(second)
            && leader.words.len() == option.words.len()
            && leader.words.iter().filter(|word| !option.words.contains(word)).count() == 1
    };
    Some(match () {
        // `reset_token_expires_at`, `invitation_token_sent_at`.
        () if option.is_time && !leader.is_time && option.words.starts_with(&leader.words) => {
            Form::Together
        }
        () if option.has(&LAPSING)
            && matches!(leader.last(), "token" | "code")
            && !start.is_empty()
            && option.words.starts_with(start) =>
        {
            Form::Together
        }
        // `last_login_ip` with `last_login_at`.
        () if leader.is_time
            && !option.is_time
            && (is_latest && option.words.starts_with(start)
                || option.words.starts_with(&leader.words)) =>
        {
            Form::Together
        }
        // `in_reply_to_account_id` with `in_reply_to_id`.
        () if leader.last() == "id"
            && option.last() == "id"
            && start.len() > 1
            && option.words.starts_with(start) =>
        {
            Form::Together
        }
        // `gain_percent` with `gain`.
        () if leader.is_number
            && RATE.has(option.last())
            && option.words[..option.words.len() - 1] == leader.words =>
        {
            Form::Together
        }
        // `avatar_blurhash` with `avatar`.
        () if option.words.len() == leader.words.len() + 1
            && option.words.starts_with(&leader.words)
            && !leader.is_time
            && !leader.is_nested
            && option.participle().is_none() =>
        {
            Form::Needs
        }
        () if is_pair("home", "away")
            || is_pair("systolic", "diastolic")
            || is_pair("username", "password")
            || is_pair("cert", "key") =>
        {
            Form::Together
        }
        () if leader.last() == "bid" && option.has_word("bidder") => Form::Together,
        () if leader.is_time
            && leader.has_word("closed")
            && (option.name.starts_with("exit_") || option.name.starts_with("close_")) =>
        {
            Form::Together
        }
        () if is_end(leader)
            && option.words.first().is_some_and(|word| PRODUCT.has(word))
            && !option.is_time =>
        {
            Form::Needs
        }
        () if leader.is_time
            && option.is_time
            && leader.has_word("closed")
            && option.has_word("merged") =>
        {
            Form::Needs
        }
        () if is_pair("private", "public") && leader.last() == "key" => Form::Together,
        () if leader.is_time
            && option.is_time
            && leader.words.iter().any(|word| word == "created")
            && leader.rest(&[]).len() == 1 =>
        {
            Form::Needs
        }
        () if leader.name == "failed_at"
            && option.has(&ERROR)
            && option.is_only(&[&ERROR, &OF_ERROR]) =>
        {
            Form::Together
        }
        () if leader.is_time
            && (is_end(leader) || leader.name == "delivered_at")
            && option.is_time
            && option.has_word("next")
            && option.has_word("retry") =>
        {
            Form::Excludes
        }
        () => return None,
    })
}

/// A coupon takes off an amount or a share, and a thing belongs to a user or to an organisation. Where
/// the record has a kind, that decides.
pub(super) fn alternatives(record: &Record<'_>, options: &[&Item], found: &mut Found) {
    if record.items.iter().any(|item| item.is_nested && KIND.has(item.last())) {
        return;
    }
    let named = |first: &str, last: &str| {
        options.iter().find(
            |item| matches!(&item.words[..], [own, its] if lists(first, own) && lists(last, its)),
        )
    };
    let pairs = [
        named("amount", "off").zip(named("percent percentage", "off")),
        named("user", "id uuid").zip(named("org organisation organization", "id uuid")),
    ];
    for (first, second) in pairs.into_iter().flatten() {
        found.link(Form::OneOf, &[first.at, second.at]);
    }
}
