//! `~`, `LIKE`, `SIMILAR TO` and `GLOB`, all as regular expressions.

use std::sync::Arc;

use regex_lite::{Regex, RegexBuilder, escape};
use regex_syntax::hir::Look;

#[derive(Debug)]
pub(crate) struct Pattern {
    regex: Regex,
    /// The expression to write a matching text from, where the sampler can.
    pub(crate) recipe: Option<String>,
    /// For one that finds a character outside a class, the pattern of the texts that have none.
    pub(super) opposite: Option<Arc<Self>>,
    /// The least and the most bytes of such a text.
    pub(crate) length: (usize, usize),
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.regex.as_str() == other.regex.as_str()
    }
}

/// What a wildcard is written as. Any character would match, but few would look right.
const FILLER: &str = "[a-z]";

impl Pattern {
    pub(crate) fn regex(source: &str, folds: bool) -> Option<Self> {
        // In PostgreSQL `\Z` ends the text, and `\y` is the edge of a word.
        let source: String = source.replace("\\Z", "\\z").replace("\\y", "\\b");
        Self::new(&source, &source, folds)
    }

    /// Without its look-aheads and look-behinds, which the database is left to judge.
    pub(super) fn loosely(source: &str, folds: bool) -> Option<Self> {
        let mut source: String = source.to_owned();
        while let Some(start) =
            ["(?=", "(?!", "(?<=", "(?<!"].iter().find_map(|open| source.find(open))
        {
            // The group ends at the first bracket that leaves a whole expression inside it.
            let inside: usize = start + source[start..].find(['=', '!'])? + 1;
            let mut ends = source[inside..].match_indices(')').map(|(length, _)| inside + length);
            let end: usize = ends.find(|&end| regex_syntax::parse(&source[inside..end]).is_ok())?;
            source.replace_range(start..=end, "");
        }
        Self::regex(&source, folds)
    }

    pub(super) fn like(source: &str, folds: bool) -> Option<Self> {
        Self::wildcards(source, ['%', '_'], "", folds)
    }

    /// `LIKE` with an `ESCAPE` of its own.
    pub(super) fn like_escaped(source: &str, escape: &str, folds: bool) -> Option<Self> {
        let (mut usual, mut letters) = (String::new(), source.chars());
        while let Some(letter) = letters.next() {
            match letter {
                _ if escape.starts_with(letter) => usual.extend(['\\', letters.next()?]),
                '\\' => usual += r"\\",
                _ => usual.push(letter),
            }
        }
        Self::like(&usual, folds)
    }

    pub(super) fn similar(source: &str) -> Option<Self> {
        Self::wildcards(source, ['%', '_'], "[]|*+?{}(),", false)
    }

    pub(super) fn glob(source: &str) -> Option<Self> {
        Self::wildcards(&source.replace('\\', "\\\\"), ['*', '?'], "[]", false)
    }

    /// `kept` holds the signs that mean what they do in a regular expression.
    fn wildcards(source: &str, [any, one]: [char; 2], kept: &str, folds: bool) -> Option<Self> {
        let written = |any_as: &str, one_as: &str| {
            let (mut out, mut letters, mut in_class) = (String::new(), source.chars(), false);
            while let Some(letter) = letters.next() {
                match letter {
                    '\\' => out += &escape(&letters.next().unwrap_or('\\').to_string()),
                    _ if in_class || kept.contains(letter) => {
                        in_class = letter == '[' || in_class && letter != ']';
                        out.push(letter);
                    }
                    _ if letter == any => out += any_as,
                    _ if letter == one => out += one_as,
                    _ => out += &escape(&letter.to_string()),
                }
            }
            format!("^(?:{out})$")
        };
        Self::new(&written(".*", "."), &written(&format!("{FILLER}*"), FILLER), folds)
    }

    fn new(source: &str, recipe: &str, folds: bool) -> Option<Self> {
        let regex: Regex = RegexBuilder::new(source)
            .case_insensitive(folds)
            .dot_matches_new_line(true)
            .build()
            .ok()?;
        let hir = regex_syntax::parse(recipe).ok()?;
        let properties = hir.properties();
        let is_plain: bool =
            properties.look_set().iter().all(|look| matches!(look, Look::Start | Look::End));
        let length: (usize, usize) =
            (properties.minimum_len()?, properties.maximum_len().unwrap_or(usize::MAX));
        Some(Self {
            regex,
            recipe: is_plain.then(|| recipe.to_owned()),
            opposite: Self::opposite(source).map(Arc::new),
            length,
        })
    }

    fn opposite(source: &str) -> Option<Self> {
        let unwrapped = source.strip_prefix("^(?:.*").and_then(|rest| rest.strip_suffix(".*)$"));
        let class: &str = unwrapped.unwrap_or(source).strip_prefix("[^")?.strip_suffix(']')?;
        Self::regex(&format!("^[{class}]+$"), false)
    }

    pub(crate) fn matches(&self, text: &str) -> bool {
        self.regex.is_match(text)
    }
}
