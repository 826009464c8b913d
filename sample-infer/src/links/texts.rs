//! Texts that are made from others.

use super::item::Item;
use super::lexicon::{COMPANY, LINK, NAME, OWN_LINK};
use super::{Found, Record};
use crate::name::words::plural;
use crate::plan::{Form, Meaning, Recipe, Text};
use crate::vocabulary::lists;

pub(super) fn find(record: &Record<'_>, found: &mut Found) {
    technical(record, found);
    for text in record.items.iter().filter(|item| item.is_text && !item.words.is_empty()) {
        let start: &[String] = &text.words[..text.words.len() - 1];
        match (text.last(), text.meaning.text) {
            ("slug" | "handle", _) => slug(record, text, start, found),
            ("html", _) => {
                let plain = named(record, start, &["", "text", "markdown", "md", "plain", "raw"])
                    .or_else(|| named(record, &[], &["text"]).filter(|_| start.is_empty()));
                made(Recipe::Html, text, plain, "", found);
            }
            (_, Text::Html) if text.words[0] == "html" => {
                made(Recipe::Html, text, named(record, &text.words[1..], &[""]), "", found)
            }
            (_, Text::SiteUrl) if start.is_empty() || text.has_word("website") => {
                made(Recipe::Site, text, company(record, text), "", found)
            }
            (_, Text::Email)
                if text.role == 0 || text.words.iter().any(|word| COMPANY.has(word)) =>
            {
                made(
                    Recipe::Mailbox,
                    text,
                    company(record, text).filter(|_| !has_person(record)),
                    "",
                    found,
                );
            }
            (_, kind) if kind.is_url() && text.has(&LINK) => url(record, text, found),
            (_, Text::FilePath | Text::FileName) => file(record, text, start, found),
            (_, Text::Directory) if text.has_word("home") => made(
                Recipe::EndsIn,
                text,
                named(record, &[], &["username", "login", "name"]),
                "",
                found,
            ),
            _ => joined(record, text, found),
        }
    }
}

/// What has a namespace is named for machines, and a symbol with a place in a file is a program's.
fn technical(record: &Record<'_>, found: &mut Found) {
    let has = |names: &str| record.items.iter().any(|item| lists(names, &item.name));
    let is_symbol: bool = record.owner.words.iter().any(|word| word == "symbol");
    let name: Text = match () {
        () if is_symbol && has("line location range span") => Text::Identifier,
        () if has("api_group api_version namespace") => Text::MachineName,
        () => return,
    };
    for item in record.items {
        let text: Text = match (item.last(), item.meaning.text) {
            ("name", Text::ThingName) if !item.has_word("display") => name,
            ("kind", Text::Type) if !is_symbol => Text::EntityType,
            _ => continue,
        };
        found.meanings.push((item.at, Meaning { text, ..item.meaning }));
    }
}

fn made(recipe: Recipe, text: &Item, source: Option<&Item>, words: &str, found: &mut Found) {
    if let Some(source) = source {
        found.link_with(Form::MadeFrom(recipe), &[text.at, source.at], words);
    }
}

/// The field whose name is `start` and then the first of the endings that any has.
fn named<'a>(record: &Record<'a>, start: &[String], endings: &[&str]) -> Option<&'a Item> {
    let is_named = |item: &&Item, ending: &str| {
        item.words.starts_with(start) && item.words[start.len()..].join("_") == ending
    };
    endings.iter().find_map(|ending| {
        record.items.iter().find(|item| !item.is_list && !item.is_flag && is_named(item, ending))
    })
}

fn slug(record: &Record<'_>, slug: &Item, start: &[String], found: &mut Found) {
    let subject: &str = &record.owner.subject;
    let name = named(
        record,
        start,
        &[
            "title",
            "name",
            "display_name",
            "label",
            "headline",
            &format!("{subject}_name"),
            subject,
        ],
    );
    let is_persons: bool = slug.last() == "handle"
        && name.is_none_or(|name| {
            name.meaning.text == Text::FullName
                || !name.has(&NAME)
                || slug.meaning.text == Text::Username && !record.owner.is("product")
        });
    made(Recipe::Slug, slug, name.filter(|_| !is_persons), "", found);
}

fn company<'a>(record: &Record<'a>, text: &Item) -> Option<&'a Item> {
    let is_company = |item: &&Item| {
        item.is_text
            && item.meaning.text == Text::Company
            && item.has(&NAME)
            && (item.role == text.role
                || item.role == 0
                || text.words.len() == 1 && !has_person(record))
    };
    record.items.iter().find(is_company)
}

fn has_person(record: &Record<'_>) -> bool {
    record
        .items
        .iter()
        .any(|item| item.role == 0 && matches!(item.meaning.text, Text::FirstName | Text::FullName))
}

fn url(record: &Record<'_>, url: &Item, found: &mut Found) {
    let start: &[String] = &url.words[..url.words.len() - 1];
    let file = record.items.iter().find(|item| {
        item.is_text
            && item.meaning.text == Text::FileName
            && (item.role == 0 || item.role == url.role)
    });
    if url.is_only(&[&LINK, &OWN_LINK]) {
        let is_file: bool = url.has_word("download") || url.has_word("raw") || url.has_word("file");
        let endings: &[&str] = match () {
            () if is_file => &["name"],
            () if url.has_word("git") => &["sha"],
            () if start.is_empty() && named(record, &[], &["html_url"]).is_some()
                || url.has_word("api") =>
            {
                &["id", "number", "slug", "login", "sha", "name"]
            }
            () => {
                &["slug", "login", "username", "handle", "tag_name", "number", "sha", "short_code"]
            }
        };
        let source: Option<&Item> = file
            .filter(|_| !url.has_word("git"))
            .or_else(|| named(record, &[], endings))
            .or_else(|| {
                named(record, &[], &["name"]).filter(|name| name.meaning.text == Text::MachineName)
            });
        return made(Recipe::EndsIn, url, source, &plural(&record.owner.subject), found);
    }
    let own: Option<&Item> = named(record, start, &["id", "slug", "sha"])
        .or_else(|| named(record, &[], &["sha"]).filter(|_| url.has_word("commit")));
    let is_below: bool = start.len() <= 2
        && (url.written[..start.len()] != *start
            || url.has_word("following")
            || url.participle().is_some());
    match own {
        Some(_) if url.meaning.text == Text::Url => {
            made(Recipe::EndsIn, url, own, &plural(&start.join("-")), found)
        }
        None if is_below && !url.is_plural() => made(
            Recipe::Below,
            url,
            named(record, &[], &["url"]),
            &url.written[..start.len()].join("_"),
            found,
        ),
        _ => {
            made(Recipe::EndsIn, url, file.filter(|_| url.meaning.text == Text::FileUrl), "", found)
        }
    }
}

fn file(record: &Record<'_>, text: &Item, start: &[String], found: &mut Found) {
    let is_path: bool = text.meaning.text == Text::FilePath;
    let is_file_name = |item: &&Item| item.meaning.text == Text::FileName && item.role == text.role;
    let name: Option<&Item> = record.items.iter().find(is_file_name).filter(|_| is_path);
    let is_file: bool =
        record.items.iter().any(|item| matches!(item.last(), "size" | "sha" | "byte"));
    if let Some(plain) =
        named(record, start, &["name"]).filter(|_| is_path && is_file && name.is_none())
    {
        found.meanings.push((plain.at, Meaning { text: Text::FileName, ..plain.meaning }));
        made(Recipe::EndsIn, text, Some(plain), "", found);
    } else if name.is_some() {
        made(Recipe::EndsIn, text, name, "", found);
    } else {
        let is_extension = |item: &&Item| item.meaning.text == Text::FileExtension && item.is_text;
        made(Recipe::Extension, text, record.items.iter().find(is_extension), "", found);
    }
}

/// A full or formatted value, from its parts.
fn joined(record: &Record<'_>, text: &Item, found: &mut Found) {
    let parts = |kinds: &[Text]| -> Vec<u16> {
        let of_kind = |kind: &Text| {
            record.items.iter().find(|item| {
                item.at != text.at && item.meaning.text == *kind && item.is_text && item.role == 0
            })
        };
        kinds.iter().filter_map(of_kind).map(|item| item.at).collect()
    };
    let is_formatted: bool =
        matches!(text.name.as_str(), "formatted" | "formatted_address" | "full_address");
    let (sources, glue): (Vec<u16>, &str) = match text.name.as_str() {
        _ if is_formatted => {
            (parts(&[Text::StreetAddress, Text::City, Text::Region, Text::Postcode]), ", ")
        }
        "full_name" if text.meaning.text == Text::Repository => (
            [&["owner", "namespace", "org"][..], &["name"]]
                .iter()
                .filter_map(|words| named(record, &[], words))
                .map(|item| item.at)
                .collect(),
            "/",
        ),
        "version" => (
            ["major", "minor", "patch"]
                .iter()
                .filter_map(|word| named(record, &[], &[word]))
                .map(|item| item.at)
                .collect(),
            ".",
        ),
        _ => return,
    };
    if sources.len() > 1 {
        found.link_with(Form::MadeFrom(Recipe::Joined), &[vec![text.at], sources].concat(), glue);
    }
}
