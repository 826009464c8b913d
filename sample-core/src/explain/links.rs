//! Says what each link makes hold, in the fields' own names.
//!
//! Each function is `inline`, so that only a crate that calls `explain` compiles it.

use sample_infer::plan::{Form, Link, Port, Recipe};

use crate::links::Bound;

/// A sentence for each link between fields that the record holds.
#[inline]
pub(super) fn sentences(bound: &Bound) -> Vec<String> {
    let is_held = |link: &&Link| {
        link.form == Form::Page || usize::from(link.fields[0]) < bound.plan.fields.0.len()
    };
    bound.visible_links().iter().filter(is_held).map(|link| sentence(bound, link)).collect()
}

/// A field's name. A value that the record does not hold is spelt out.
#[inline]
fn name(bound: &Bound, at: u16) -> String {
    match bound.plan.remarks.on(at).name {
        "" => match bound.visible_links().iter().find(|link| link.fields[0] == at) {
            Some(link) if matches!(link.form, Form::Sum { .. }) => {
                format!("({})", formula(bound, link))
            }
            Some(link) => formula(bound, link),
            None => "some amount".to_owned(),
        },
        name => name.to_owned(),
    }
}

#[inline]
fn names(bound: &Bound, fields: &[u16]) -> Vec<String> {
    fields.iter().filter(|&&at| at != Link::NO_FIELD).map(|&at| name(bound, at)).collect()
}

/// What the link's first field is.
#[inline]
fn formula(bound: &Bound, link: &Link) -> String {
    let others: Vec<String> = names(bound, &link.fields[1..]);
    match (link.form, others.as_slice()) {
        (Form::Sum { minus }, terms) => {
            let (plus, minus) = terms.split_at(terms.len() - usize::from(minus));
            [&[plus.join(" + ")], minus].concat().join(" - ")
        }
        (Form::Product, [a, b]) => format!("{a} × {b}"),
        (Form::Quotient, [a, b]) => format!("{a} / {b}"),
        (Form::Tax, [base]) => format!("a tax on {base}"),
        (Form::SumOver(Port::Net | Port::Total), [list]) => format!("the sum of {list}"),
        (Form::SumOver(port), [list]) => {
            let what: &str = match port {
                Port::Tax => "tax",
                Port::Quantity => "quantity",
                Port::Debit => "debit",
                _ => "own",
            };
            format!("the sum of each {what} in {list}")
        }
        (Form::Count, [list]) => format!("the number of {list}"),
        (Form::Between, [start, end]) => format!("the days from {start} to {end}"),
        (Form::Lasts, [start, length]) => format!("{start} + {length}"),
        (Form::Reached, [status]) => format!("{status} is \"{}\"", link.words),
        (_, others) => others.join(", "),
    }
}

#[inline]
fn sentence(bound: &Bound, link: &Link) -> String {
    let all: Vec<String> = names(bound, &link.fields);
    let (own, other, words) = (&all[0], all.get(1).map_or("", String::as_str), &link.words);
    match link.form {
        Form::Sum { .. }
        | Form::Product
        | Form::Quotient
        | Form::Tax
        | Form::SumOver(_)
        | Form::Count
        | Form::Between
        | Form::Lasts
        | Form::Repeats => {
            format!("{own} = {}", formula(bound, link))
        }
        Form::AtMost { .. } => format!("{own} ≤ {other}"),
        Form::AtLeast { .. } => format!("{own} ≥ {other}"),
        Form::Below => format!("{own} < {other}"),
        Form::After => format!("{own} is not before {other}"),
        Form::Page => format!("one page: {}", all.join(", ")),
        Form::Identifies => format!("{own} is the id of {other}"),
        Form::Differs => format!("{own} differs from {other}"),
        Form::Needs => format!("{own} only with {other}"),
        Form::Together => format!("{own} together with {other}"),
        Form::Excludes => format!("{own} never with {other}"),
        Form::OneOf => format!("exactly one of {}", all.join(", ")),
        Form::Selected => format!("{own} where {other} names it"),
        Form::Reached => format!("{own} once {other} has reached \"{words}\""),
        Form::Progress => format!("{own} is full once {other} has reached \"{words}\""),
        Form::Signals => format!(
            "{own} is {} if {other}",
            words.split(' ').take(2).collect::<Vec<&str>>().join(" to ")
        ),
        Form::Lapsed => format!("{own} is past if {other}"),
        Form::MadeFrom(Recipe::EndsIn | Recipe::Extension) => format!("{own} ends in {other}"),
        Form::MadeFrom(Recipe::Below) => format!("{own} starts with {other}"),
        Form::MadeFrom(_) => format!("{own} is made from {}", all[1..].join(", ")),
        Form::Priced => format!("money is in {own}"),
        Form::Holds => format!("{own} belongs to this record"),
        Form::Includes => format!("{own} is a part of this record"),
        Form::Distinct => format!("no repeat in {own}"),
        Form::Offers(_) => String::new(),
    }
}
