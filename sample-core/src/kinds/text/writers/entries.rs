//! Text for maps whose name says what the keys are, such as `headers`.

use super::Json;
use crate::kinds::text::{Form, TextKind as Kind, concat};
use crate::kinds::{Context, Held, writers};
use crate::random::{Dice, mix};

type Entries = &'static [(&'static str, &'static [&'static str])];

writers! { Kind:
    Header = Kind::with("an HTTP header", |context| entry(context, HEADERS, ": ")).form(Form::Entry);
    EnvVar = Kind::with("an environment variable", |context| entry(context, ENV_VARS, "=")).form(Form::Entry);
    HeaderName = Kind::with("an HTTP header's name", |context| Dice(mix(context.at.salt)).pick(HEADERS).0.to_owned());
    HeaderValue = Kind::with("an HTTP header's value", |context| context.pick(Dice(mix(context.at.salt)).pick(HEADERS).1).to_owned());
    EnvName = Kind::with("a variable's name", |context| Dice(mix(context.at.salt)).pick(ENV_VARS).0.to_owned());
    EnvValue = Kind::with("a variable's value", |context| context.pick(Dice(mix(context.at.salt)).pick(ENV_VARS).1).to_owned());
    Environment = Kind::with("an environment, or in a map its variables", |context| entry_or(context, ENV_VARS, &STAGE)).form(Form::Entry);
    Attributes = Kind::with("a JSON object, or in a map a thing's traits", |context| entry_or(context, TRAITS, &Json)).form(Form::Entry);
    Settings = Kind::with("a JSON object, or in a map some settings", |context| entry_or(context, OPTIONS, &Json)).form(Form::Entry);
}

static STAGE: Kind = Kind::one_of("", &["development", "test", "staging", "production"]);

const HEADERS: Entries = &[
    ("accept", &["application/json", "text/html", "*/*"]),
    ("accept-language", &["en-US", "en-GB", "de-DE"]),
    ("cache-control", &["no-cache", "no-store", "max-age=3600"]),
    ("connection", &["keep-alive", "close"]),
    ("content-encoding", &["gzip", "br"]),
    ("content-type", &["application/json", "text/plain; charset=utf-8"]),
    ("host", &["example.com", "api.example.com"]),
    ("x-forwarded-for", &["192.0.2.17", "203.0.113.40"]),
];

const ENV_VARS: Entries = &[
    ("APP_ENV", &["development", "staging", "production"]),
    ("CI", &["true", "false"]),
    ("DATABASE_HOST", &["db.example.com", "db.test"]),
    ("LANG", &["C.UTF-8", "en_US.UTF-8"]),
    ("LOG_LEVEL", &["debug", "info", "warn"]),
    ("PORT", &["3000", "8080"]),
    ("TZ", &["UTC", "Europe/London"]),
    ("WORKERS", &["2", "4", "8"]),
];

const TRAITS: Entries = &[
    ("color", &["black", "navy", "red", "white"]),
    ("condition", &["new", "used", "refurbished"]),
    ("finish", &["matte", "gloss"]),
    ("material", &["cotton", "oak", "steel"]),
    ("size", &["small", "medium", "large"]),
    ("style", &["classic", "modern"]),
    ("warranty", &["1 year", "2 years"]),
];

const OPTIONS: Entries = &[
    ("campaign", &["spring-sale", "newsletter"]),
    ("format", &["json", "csv"]),
    ("locale", &["en-US", "en-GB", "fr-FR"]),
    ("mode", &["automatic", "manual"]),
    ("source", &["web", "mobile", "api"]),
    ("team", &["billing", "platform", "support"]),
    ("version", &["1", "2", "3"]),
];

/// In a map, the key or the value of one entry. Elsewhere both, with the glue between.
fn entry(context: &mut Context<'_>, entries: Entries, glue: &str) -> String {
    // An item's key and value have different streams, but one salt.
    let (key, values) = Dice(mix(context.at.salt)).pick(entries);
    let value: &str = context.pick(values);
    match context.at.held {
        Held { as_key: true, .. } => key.to_owned(),
        Held { under_key: true, .. } => value.to_owned(),
        _ => concat(&[key, glue, value]),
    }
}

fn entry_or(context: &mut Context<'_>, entries: Entries, elsewhere: &Kind) -> String {
    if context.at.held.as_key || context.at.held.under_key {
        entry(context, entries, "")
    } else {
        elsewhere.write(context)
    }
}
