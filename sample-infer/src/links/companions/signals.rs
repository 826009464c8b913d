//! Numbers that tell of another field.

use crate::links::item::Item;
use crate::links::lexicon::*;
use crate::links::{Found, Record};
use crate::plan::{Form, Number};

/// An exit code or an HTTP status tells of success, and a depth of a parent.
pub(super) fn signals(record: &Record<'_>, code: &Item, found: &mut Found) {
    if matches!(code.name.as_str(), "depth" | "level") {
        if let Some(parent) =
            record.items.iter().find(|item| item.name == "parent_id" && item.is_optional)
        {
            found.link_with(Form::Signals, &[code.at, parent.at], "1 5 0 0");
        }
        return;
    }
    let (good, bad): (&str, &str) = match code.meaning.number {
        Number::HttpStatus => ("200 204", "400 503"),
        _ if code.has_word("exit") && code.words.len() == 2 || code.name == "return_code" => {
            ("0 0", "1 2")
        }
        _ => return,
    };
    let succeeds = |flag: &&Item| {
        (flag.has(&SUCCESS) || flag.has_word("delivered")) && flag.rest(&[&ASKING]).len() == 1
    };
    if let Some(flag) = record.flags().find(succeeds) {
        found.link_with(Form::Signals, &[code.at, flag.at], &format!("{good} {bad}"));
    } else if let Some(status) = record
        .items
        .iter()
        .find(|item| item.is_text && item.words.len() == 1 && STATUS.has(item.last()))
    {
        for (stage, span) in [("succeeded", good), ("failed", bad)] {
            let switch: u16 = found.spare();
            found.link_with(Form::Reached, &[switch, status.at], stage);
            found.link_with(Form::Signals, &[code.at, switch], span);
        }
    }
}
