//! Cuts or pads a text where no true one keeps to the limits.

use sample_infer::plan::Format;

use super::pieces::{DIGITS, push_chars};
use super::{Form, TextKind, concat, writers};
use crate::kinds::limits::{Limits, Spelling};
use crate::kinds::{Context, Position};
use crate::world::Facet;
use crate::world::spelling::{capitalised, unaccented};

/// A field that asks for more gets a refusal rather than a long wait.
const MOST_CHARACTERS: usize = 1 << 26;

impl Context<'_> {
    /// The best that can be done, which the limits may still refuse.
    pub(super) fn forced_text(&mut self, kind: &'static TextKind, limits: &Limits) -> String {
        let (least, most): (usize, usize) = limits.length();
        if least > most {
            self.contradiction("no length is allowed");
        } else if least > MOST_CHARACTERS {
            self.contradiction("a text may have at most 67,108,864 characters");
        }
        let kept: Option<String> = match limits.format {
            Some(Format::Ip | Format::IpV6) => self.spliced_ip(kind, limits),
            _ if kind.about == writers::CardNumber.about => self.card_number_within(limits),
            _ if kind.form == Form::Name && self.at.spread == 0 => self.in_own_script(kind, limits),
            _ => None,
        };
        kept.unwrap_or_else(|| {
            let room: usize = most.saturating_sub(limits.spelling.added());
            let mut text: String = self.forced(kind, least.min(room), room);
            if limits.spelling.alphanumeric {
                text = text.replace(|letter: char| !letter.is_alphanumeric(), "x");
            }
            limits.spelling.respell(text)
        })
    }

    /// A name that has no Latin form, repeated or cut.
    fn in_own_script(&mut self, kind: &TextKind, limits: &Limits) -> Option<String> {
        let own: String = kind.write(self);
        if self.latin(kind, &own).is_some() || limits.length().0 > 1000 {
            return None;
        }
        let mut text: String = String::new();
        for (at, letter) in own.chars().cycle().enumerate() {
            text.push(letter);
            let (is_short, is_long): (bool, bool) = limits.misfit(&text);
            if is_long {
                text.pop();
            }
            if is_long || !is_short && at + 1 >= own.chars().count() {
                break;
            }
        }
        Some(limits.spelling.respell(text)).filter(|it| !it.is_empty() && limits.allows_text(it))
    }

    /// An address in which the demanded parts take the place of as little as possible.
    fn spliced_ip(&mut self, kind: &TextKind, limits: &Limits) -> Option<String> {
        let Spelling { prefix, infix, suffix, .. } = &limits.spelling;
        let six: [u16; 8] = self.ipv6().segments();
        let [_, _, a, b, .., c] = six;
        let in_full: String = six.map(|segment| format!("{segment:04x}")).join(":");
        let (four, short) = (self.ipv4(), format!("2001:db8::{:x}", a % 256));
        let others = [four.to_string(), format!("2001:db8:{a:x}:{b:x}::{c:x}"), short, in_full];
        std::iter::once(kind.write(self)).chain(others).find_map(|own| {
            // A cut between two numbers leaves the demanded ones as they are.
            let is_inside = |at: &usize| {
                *at > 0
                    && own
                        .as_bytes()
                        .get(at - 1..=*at)
                        .is_some_and(|it| it.iter().all(u8::is_ascii_hexdigit))
            };
            let rank = |at: &usize| {
                2 * u8::from(is_inside(at)) + u8::from(own[..*at].ends_with(['.', ':']))
            };
            let mut cuts: Vec<usize> = Vec::new();
            for wanted in 0..4 {
                cuts.extend((0..=own.len()).filter(|at| rank(at) == wanted));
            }
            let starts: &[usize] = if prefix.is_empty() { &[0] } else { &cuts };
            let ends: &[usize] = if suffix.is_empty() { &[own.len()] } else { &cuts };
            let kept = starts.iter().flat_map(|&start| ends.iter().map(move |&end| start..end));
            kept.filter_map(|kept| Some(concat(&[prefix, own.get(kept)?, suffix]))).find_map(
                |text| {
                    let places = (0..=text.len())
                        .rev()
                        .flat_map(|end| (0..=end).rev().map(move |at| (at, end)));
                    let with_infix =
                        |(at, end)| Some(concat(&[text.get(..at)?, infix, text.get(end..)?]));
                    let count: usize = if infix.is_empty() { 1 } else { usize::MAX };
                    places.take(count).filter_map(with_infix).find(|it| limits.allows_text(it))
                },
            )
        })
    }

    /// ASCII text of the kind, cut or padded to a length.
    fn forced(&mut self, kind: &'static TextKind, least: usize, most: usize) -> String {
        let mut text: String = self.ascii(kind);
        let length: usize = text.len().clamp(least, most);
        match kind.form {
            Form::Id(alphabet) if self.at.spread == 0 => text = self.short_id(alphabet, length),
            Form::Id(alphabet) | Form::Token(alphabet) => {
                text.clear();
                push_chars(self, &mut text, alphabet, length);
            }
            Form::Numbered => text = resized_before_digits(&text, length),
            Form::Email => text = self.resized_email(&text, length),
            Form::Password => text = resized_password(&text, length),
            _ if kind.facet == Facet::Phone => text = self.resized_phone(text, length),
            _ if kind.facet == Facet::Postcode => {
                text.retain(|letter| letter.is_ascii_alphanumeric());
                text = text
                    .chars()
                    .chain(std::iter::repeat('0'))
                    .take(text.len().clamp(least, most))
                    .collect();
            }
            _ if text.len() < least && text.bytes().all(|it| it.is_ascii_digit() || it == b'.') => {
                text.insert_str(0, &"0".repeat(least - text.len()));
            }
            Form::Link => {
                if text.len() > length {
                    text = concat(&["https://a.test/", &writers::Unknown.write(self)]);
                }
                self.extend(&mut text, length, "/", &writers::Unknown);
                text.truncate(length);
            }
            Form::Prose => {
                self.extend(&mut text, least, " ", kind);
                cut_at_word(&mut text, least, most, '.');
            }
            _ => {
                let glue: &str = match kind.form {
                    Form::Fixed | Form::Path => "",
                    _ if text.contains(' ') => " ",
                    _ => "-",
                };
                self.extend(&mut text, least, glue, kind);
                if self.at.spread > 0 {
                    // Cut words are too few to be distinct.
                    text.truncate(length.saturating_sub(usize::from(self.at.spread)));
                    let missing: usize = length - text.len();
                    push_chars(self, &mut text, b"abcdefghijklmnopqrstuvwxyz0123456789", missing);
                }
                let has_words: bool = text.contains(char::is_alphabetic);
                cut_at_word(&mut text, least, most, if has_words { 's' } else { '0' });
            }
        }
        text
    }

    /// It ends in up to twelve characters that follow from the record's serial.
    fn short_id(&mut self, alphabet: &[u8], length: usize) -> String {
        let (base, digits): (u64, usize) = (alphabet.len() as u64, length.min(12));
        let count: u64 = base.pow(digits as u32);
        let mut text: String = String::with_capacity(length);
        push_chars(self, &mut text, alphabet, length - digits);
        let mut number: u64 = self.at.place_among(count);
        for _ in 0..digits {
            text.push(char::from(alphabet[(number % base) as usize]));
            number /= base;
        }
        text
    }

    /// Its last digits, or all of it and an extension.
    fn resized_phone(&mut self, mut phone: String, length: usize) -> String {
        let Some(missing) = length.checked_sub(phone.len()) else {
            return phone.split_off(phone.len() - length);
        };
        phone.push_str(&" x"[2 - missing.saturating_sub(1).min(2)..]);
        let missing: usize = length - phone.len();
        push_chars(self, &mut phone, DIGITS, missing);
        phone
    }

    /// The domain is part of what makes an address unique, so a short one stands in for each long one.
    fn resized_email(&self, email: &str, length: usize) -> String {
        let (local, domain) = email.split_once('@').unwrap_or((email, ""));
        let digits: usize = local.bytes().filter(u8::is_ascii_digit).count();
        let mut domain: String = domain.to_owned();
        if length < digits + 2 + domain.len() {
            if length < digits + "a@a.example".len() {
                return self.nameless_email(length);
            }
            let position: usize = crate::data::web::MAIL_DOMAINS
                .iter()
                .position(|known| known.as_str()[1..] == domain)
                .unwrap_or(0);
            domain = format!("{}.example", char::from(b'a' + position as u8));
        }
        while length > 65 + domain.len() {
            domain.insert_str(0, "mail.");
        }
        concat(&[&resized_before_digits(local, length - 1 - domain.len()), "@", &domain])
    }

    /// Letters that follow from the record's serial, at a domain that no address with a name has.
    /// Strict checkers refuse `.test`, so it is only for where nothing else that is reserved fits.
    fn nameless_email(&self, length: usize) -> String {
        let ending: &str = if length < "a@q.example".len() { ".test" } else { ".example" };
        let letters: usize = length.saturating_sub(2 + ending.len()).clamp(1, 12);
        let mut number: u64 = self.at.place_among(10 * 26_u64.pow(letters as u32));
        let mut take = |first: u8, count: u64| -> char {
            let letter: u8 = first + (number % count) as u8;
            number /= count;
            letter.into()
        };
        let local: String = (0..letters).map(|_| take(b'a', 26)).collect();
        let padding: String = "a".repeat(length.saturating_sub(2 + ending.len() + letters));
        format!("{padding}{local}@{}{ending}", take(b'q', 10))
    }

    fn latin(&self, kind: &TextKind, text: &str) -> Option<String> {
        unaccented(text).or_else(|| self.romanised(kind.facet))
    }

    fn ascii(&mut self, kind: &TextKind) -> String {
        let mut text: String = kind.write(self);
        if let Some(latin) = self.latin(kind, &text).filter(|_| kind.form == Form::Name) {
            return latin;
        }
        text.retain(|letter| letter.is_ascii());
        match kind.form {
            _ if !text.trim().is_empty() => text,
            Form::Name => capitalised(&writers::Unknown.write(self)),
            _ => writers::Unknown.write(self),
        }
    }

    fn extend(&mut self, text: &mut String, least: usize, glue: &str, kind: &TextKind) {
        let start: Position = *self.at;
        while text.len() < least {
            *self.at = start;
            self.at.go_to_attempt(8 + text.len() as u64);
            text.push_str(glue);
            text.push_str(&self.ascii(kind));
        }
        *self.at = start;
    }
}

/// Cuts ASCII text to at most `most`, between words if that leaves `least`.
fn cut_at_word(text: &mut String, least: usize, most: usize, ending: char) {
    if text.len() <= most {
        return;
    }
    let is_prose: bool = ending == '.';
    let sentence: Option<usize> =
        text[..most].rfind(['.', '!', '?']).map(|at| at + 1).filter(|_| is_prose);
    let word: Option<usize> = text[..=most].rfind([' ', '-']).filter(|&at| at > 0);
    let length: usize =
        sentence.into_iter().chain(word).find(|&length| length >= least).unwrap_or(most);
    text.truncate(length);
    if text.ends_with([' ', '-', ',']) {
        text.pop();
        text.push(ending);
    } else if is_prose && text.len() < most && !text.ends_with(['.', '!', '?']) {
        text.push(ending);
    }
}

/// Changes the letters and keeps the final digits, which make the text unique.
fn resized_before_digits(text: &str, length: usize) -> String {
    let words: &str = text.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let digits: &str = &text[words.len().max(text.len().saturating_sub(length))..];
    let letters = words.chars().filter(char::is_ascii_alphabetic).cycle();
    letters.take(length - digits.len()).chain(digits.chars()).collect()
}

/// Changes the letters, and keeps a capital, a small letter, the sign and a digit where four fit.
fn resized_password(password: &str, length: usize) -> String {
    let digits: usize = length.saturating_sub(3).clamp(1, 2).min(length);
    let signs: usize = usize::from(length >= 4);
    let of =
        |class: fn(&char) -> bool, count: usize| password.chars().filter(class).cycle().take(count);
    of(char::is_ascii_alphabetic, length - digits - signs)
        .chain(of(char::is_ascii_punctuation, signs))
        .chain(of(char::is_ascii_digit, digits))
        .collect()
}
