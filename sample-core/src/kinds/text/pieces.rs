//! Puts strings together with one allocation and no template parsing.

use crate::kinds::{Context, Position};
use crate::random::{Dice, derive, scale};
use crate::size::MOST_ITEMS;

pub(super) const DIGITS: &[u8] = b"0123456789";
pub(super) const HEX: &[u8] = b"0123456789abcdef";
/// Without the letters that are read as digits.
pub(super) const CAPITALS: &[u8] = b"ABCDEFGHJKLMNPQRSTUVWXYZ";
pub(super) const CAPITALS_AND_DIGITS: &[u8] = b"ABCDEFGHJKLMNPQRSTUVWXYZ23456789";
pub(super) const ALPHANUMERIC: &[u8] =
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

pub(crate) enum Part {
    Lit(&'static str),
    Pick(&'static [&'static str]),
    /// This many characters of an ASCII alphabet.
    Chars(&'static [u8], usize),
    Number(i64, i64),
}

pub(super) const fn longest(parts: &[Part]) -> usize {
    let (mut total, mut at): (usize, usize) = (0, 0);
    while at < parts.len() {
        total += match parts[at] {
            Part::Lit(text) => text.len(),
            Part::Chars(_, count) => count,
            Part::Number(_, high) => high.ilog10() as usize + 1,
            Part::Pick(words) => {
                let (mut most, mut word): (usize, usize) = (0, 0);
                while word < words.len() {
                    most = if words[word].len() > most { words[word].len() } else { most };
                    word += 1;
                }
                most
            }
        };
        at += 1;
    }
    total
}

pub(super) fn assemble(context: &mut Context<'_>, parts: &[Part], longest: usize) -> String {
    let mut text: String = String::with_capacity(longest);
    for part in parts {
        match *part {
            Part::Lit(literal) => text.push_str(literal),
            Part::Pick(words) => text.push_str(context.pick(words)),
            Part::Chars(alphabet, count) => push_chars(context, &mut text, alphabet, count),
            Part::Number(low, high) => {
                text.push_str(Digits::new(context.between(low, high) as u64, 1).as_str())
            }
        }
    }
    text
}

/// One of the words. In a list, such as `tags`, it differs from the items before it.
pub(super) fn word(context: &mut Context<'_>, words: &[&'static str]) -> String {
    String::from(choose(context, words))
}

fn choose(context: &mut Context<'_>, words: &[&'static str]) -> &'static str {
    let at: &Position = context.at;
    if !at.held.as_item || at.is_retry() {
        return context.pick(words);
    }
    // All items of a list go through the same draws, and the nth takes the nth new word.
    let list: u64 = derive(at.path, at.serial / MOST_ITEMS);
    let mut taken: [&str; MOST_ITEMS as usize] = [""; MOST_ITEMS as usize];
    let mut count: usize = 0;
    for draw in 0..100 {
        let word: &'static str = words[scale(derive(list, draw), words.len() as u64) as usize];
        if !taken[..count].contains(&word) {
            if count as u64 == at.serial % MOST_ITEMS {
                return word;
            }
            taken[count] = word;
            count += 1;
        }
    }
    context.pick(words)
}

pub(super) fn push_chars(
    context: &mut Context<'_>,
    text: &mut String,
    alphabet: &[u8],
    count: usize,
) {
    let mut dice: Dice = Dice(0);
    for at in 0..count {
        if at % 8 == 0 {
            dice = context.dice();
        }
        text.push(char::from(dice.pick(alphabet)));
    }
}

/// Up to six different sentences.
pub(super) fn sentences(context: &mut Context<'_>, sentences: &[&str], most: u64) -> String {
    let mut dice: Dice = context.dice();
    let count: usize = 1 + dice.roll(most) as usize;
    let mut at: usize = dice.roll(sentences.len() as u64) as usize;
    let mut pieces: [&str; 12] = [" "; 12];
    for piece in pieces.iter_mut().step_by(2).take(count) {
        *piece = sentences[at % sentences.len()];
        // The steps add up to less than the list, so no sentence comes twice.
        at += 1 + dice.roll((sentences.len() / count) as u64) as usize;
    }
    concat(&pieces[..2 * count - 1])
}

#[inline]
pub(crate) fn concat(pieces: &[&str]) -> String {
    // Iterators would cost more than the copying in an unoptimised build.
    let (mut length, mut at): (usize, usize) = (0, 0);
    while at < pieces.len() {
        length += pieces[at].len();
        at += 1;
    }
    let mut text: String = String::with_capacity(length);
    at = 0;
    while at < pieces.len() {
        if !pieces[at].is_empty() {
            text.push_str(pieces[at]);
        }
        at += 1;
    }
    text
}

/// A UUID as text.
pub(crate) fn hyphenated(mut bits: u128) -> String {
    let mut text: [u8; 36] = [b'-'; 36];
    let mut at: usize = text.len();
    while at > 0 {
        at -= 1;
        if !matches!(at, 8 | 13 | 18 | 23) {
            text[at] = HEX[bits as usize & 15];
            bits >>= 4;
        }
    }
    String::from(std::str::from_utf8(&text).unwrap_or_default())
}

/// A number in decimal, on the stack.
pub(crate) struct Digits {
    bytes: [u8; 20],
    start: usize,
}

impl Digits {
    /// Padded with zeros to `width`. Zero at a width of 0 is empty.
    #[inline]
    pub(crate) fn new(mut number: u64, width: usize) -> Self {
        let mut digits: Self = Self { bytes: [b'0'; 20], start: 20 };
        while number > 0 || digits.start + width > 20 {
            digits.start -= 1;
            digits.bytes[digits.start] = b'0' + (number % 10) as u8;
            number /= 10;
        }
        digits
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        std::str::from_utf8(&self.bytes[self.start..]).unwrap_or_default()
    }
}
