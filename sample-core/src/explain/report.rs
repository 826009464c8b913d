//! Lays out what `explain` noted, in three columns: the field, what it got, and why.
//!
//! Each function is `inline`, so that only a crate that calls `explain` compiles it.

use sample_infer::plan::{Origin, Remark};

use crate::kinds::Reading;
use crate::type_names::short;
use crate::walk::recorder::Line;

/// What the row of a link starts with. It has no columns.
const LINK: &str = "link: ";

#[inline]
pub(super) fn write(lines: &[Line], type_name: &str) -> String {
    let mut rows: Vec<[String; 3]> = Vec::new();
    add_rows(lines, 0, 0, &mut rows);
    rows[0][0] = short(type_name);
    let is_link = |row: &[String; 3]| row[0].trim_start().starts_with(LINK);
    let width = |column: usize| {
        rows.iter()
            .filter(|row| !is_link(row))
            .map(|row| row[column].chars().count())
            .max()
            .unwrap_or(0)
    };
    let (first, second) = (width(0), width(1));
    let rows = rows.iter().map(|[name, what, why]| {
        format!("{name:first$}  {what:second$}  {why}").trim_end().to_owned()
    });
    rows.collect::<Vec<String>>().join("\n")
}

#[inline]
fn add_rows(lines: &[Line], index: usize, depth: usize, rows: &mut Vec<[String; 3]>) {
    let line: &Line = &lines[index];
    rows.push([format!("{}{}", "  ".repeat(depth), name(line)), what(line), why(line)]);
    let mut children: Vec<usize> =
        (1..lines.len()).filter(|&child| usize::from(lines[child].parent) == index).collect();
    // Fields with settings are made first, but shown where they are declared.
    children.sort_by_key(|&child| lines[child].label.map(|label| label.field));
    for child in children {
        add_rows(lines, child, depth + 1, rows);
    }
    for sentence in line.links.map(super::links::sentences).unwrap_or_default() {
        rows.push([
            format!("{}{LINK}{sentence}", "  ".repeat(depth + 1)),
            String::new(),
            String::new(),
        ]);
    }
}

#[inline]
fn field(line: &Line) -> Remark<'static> {
    line.label.map(|label| label.plan.remarks.on(label.field)).unwrap_or_default()
}

#[inline]
fn name(line: &Line) -> &'static str {
    match (field(line).name, line.label) {
        ("", Some(variant)) => variant.plan.name.rsplit("::").next().unwrap_or_default(),
        (name, _) => name,
    }
}

#[inline]
pub(super) fn what(line: &Line) -> String {
    let record: Option<&str> =
        line.record.filter(|_| line.label.is_some()).and_then(|plan| plan.name.split("::").next());
    let taken: Vec<&str> = line.notes.0.iter().map(|note| note.about.as_str()).collect();
    let what: String = match record {
        Some(record) if line.recursive => format!("{record}, as above, until the recursion ends"),
        _ if field(line).origin == Origin::Setting => "what its setting gives".to_owned(),
        Some(record) if taken.is_empty() => record.to_owned(),
        _ => taken.join(": "),
    };
    if line.listed { format!("items: {what}") } else { what }
}

#[inline]
fn why(line: &Line) -> String {
    let own: Remark<'_> = field(line);
    let readings = line
        .notes
        .0
        .iter()
        .filter_map(|note| note.reading)
        .filter(|_| own.origin != Origin::Setting);
    let clues: Vec<Option<String>> = readings.map(|reading| clue(line, reading)).collect();
    let mut parts: Vec<String> = clues.iter().flatten().cloned().collect();
    parts.dedup();
    if parts.is_empty() && !clues.is_empty() && line.label.is_some() {
        parts.push("no word of the name is known for this type".to_owned());
    }
    let wrappers = line.wrappers.iter().flat_map(|wrapper| [wrapper.field.note, wrapper.note]);
    let notes = std::iter::once(own.note).chain(wrappers).chain(line.record.map(|plan| plan.note));
    parts.extend(notes.filter(|note| !note.is_empty()).map(|note| format!("[{note}]")));
    if !line.unkept.is_empty() {
        parts.push(format!("[not honoured: {}]", line.unkept.join(", ")));
    }
    parts.join(", ")
}

#[inline]
fn clue(line: &Line, reading: Reading) -> Option<String> {
    let deciding = line.wrappers.iter().rfind(|wrapper| wrapper.decided[reading as usize]);
    let field: Remark<'_> = deciding.map_or(field(line), |wrapper| wrapper.field);
    let words: &str = field.clues[reading as usize];
    let source: &str = match field.origin {
        Origin::Name | Origin::Setting => "",
        Origin::Like => " in `like`",
        Origin::TypeName => " in the type name",
        Origin::Rename => " in the serde rename",
        Origin::Rule => " in the rule",
        Origin::Declaration => " in its documentation",
        Origin::Neighbours => " in the fields beside it",
    };
    (!words.is_empty()).then(|| format!("\"{}\"{source}", words.replace(" + ", "\" with \"")))
}
