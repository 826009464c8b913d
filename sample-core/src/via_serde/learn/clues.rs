//! Reads what a type's name and its messages give away.

/// `DateTime` for `chrono::DateTime<chrono::Utc>`, and nothing for a tuple or an array.
pub(super) fn last_word(type_name: &str) -> &str {
    if type_name.starts_with(['(', '[']) {
        return "";
    }
    // The derive's own types lie in `<impl Deserialize for User>::deserialize`.
    let own: &str = type_name.rfind("::__").map_or(type_name, |at| &type_name[at..]);
    let path: &str = own.split('<').next().unwrap_or(own);
    path.rsplit("::").next().unwrap_or(path)
}

/// The type inside any options and pointers.
pub(super) fn unwrapped(type_name: &str) -> &str {
    match (last_word(type_name), type_name.split_once('<')) {
        ("Option" | "Box" | "Rc" | "Arc", Some((_, inner))) => {
            unwrapped(inner.strip_suffix('>').unwrap_or(inner))
        }
        _ => type_name,
    }
}

/// The words of a name or a message, in lower case.
pub(super) fn words(text: &str) -> Vec<String> {
    let whole =
        text.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let with_parts = |word: &str| -> Vec<String> {
        let parts: String = sample_infer::variant_words(word);
        parts.split(' ').map(str::to_owned).chain([word.to_lowercase()]).collect()
    };
    whole.flat_map(with_parts).collect()
}

/// Whether the last word of a name is one of these.
pub(super) fn ends_in(name: &str, words: &[&str]) -> bool {
    sample_infer::variant_words(name).rsplit(' ').next().is_some_and(|last| words.contains(&last))
}

pub(super) fn pascal_case(name: &str) -> String {
    let capitalised = |word: &str| -> String {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
    };
    name.split(['_', '-']).map(capitalised).collect()
}

pub(super) fn numbers(messages: &[String]) -> Vec<i128> {
    let pieces = messages
        .iter()
        .flat_map(|it| it.split(|letter: char| !letter.is_ascii_digit() && letter != '-'));
    let read = |piece: &str| -> Vec<i64> {
        piece.parse().map_or_else(
            |_| piece.split('-').filter_map(|it| it.parse().ok()).collect(),
            |it| vec![it],
        )
    };
    let mut numbers: Vec<i128> = pieces.flat_map(read).map(i128::from).collect();
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// The pieces of the messages that may be a value, or the start of one: what is quoted, what was
/// expected, and each word.
pub(super) fn phrases(messages: &[String]) -> Vec<&str> {
    let mut phrases: Vec<&str> = Vec::new();
    for message in messages {
        let quoted =
            ['`', '"', '\''].into_iter().flat_map(|quote| message.split(quote).skip(1).step_by(2));
        let expected = message.rsplit_once("expected ").map(|(_, expected)| expected);
        let words =
            message.split(|letter: char| letter.is_whitespace() || "`\"',|()[]{}".contains(letter));
        for phrase in quoted.chain(expected).chain(words.map(|word| word.trim_end_matches('.'))) {
            if !phrase.is_empty() && !phrases.contains(&phrase) {
                phrases.push(phrase);
            }
        }
    }
    phrases
}

/// What an id may have to start with: `cus_` in a message, or `user_` for a `UserId`.
pub(super) fn prefixes(messages: &[String], name: &str) -> Vec<String> {
    let speaks_of_start = |it: &&String| {
        ["start", "begin", "prefix"].iter().any(|word| it.to_lowercase().contains(word))
    };
    let about: Vec<String> = messages.iter().filter(speaks_of_start).cloned().collect();
    let stems = phrases(messages)
        .into_iter()
        .filter_map(|phrase| Some(&phrase[..=phrase.rfind(['_', '-', ':', '/', '#', '@'])?]));
    let mut prefixes: Vec<String> =
        stems.filter(|stem| !stem.contains(' ')).map(str::to_owned).collect();
    let entity: Option<String> = words(name).into_iter().next();
    let short =
        phrases(&about).into_iter().filter(|phrase| phrase.len() <= 12 && !phrase.contains(' '));
    for stem in short
        .map(str::to_owned)
        .chain(entity.iter().flat_map(|it| [it.clone(), it.chars().take(3).collect()]))
    {
        prefixes.extend([format!("{stem}_"), format!("{stem}-"), stem]);
    }
    prefixes.truncate(96);
    prefixes
}
