//! Finds the alphabet, the length and the prefix of an id, and the length of some bytes.

use super::trial::Trial;
use crate::via_serde::data::Data;
use crate::via_serde::learn::clues;
use crate::via_serde::scalar::{BYTES, Scalar};

pub(super) const BASE_62: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
pub(super) const HEX: &str = "0123456789abcdef";
const ALPHABETS: &[&str] = &[
    BASE_62,
    HEX,
    "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz",
    "23456789ABCDEFGHJKMNPQRSTVWXYZ",
    "0123456789ABCDEF",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "abcdefghijklmnopqrstuvwxyz",
    "0123456789",
];
const LENGTHS: &[usize] = &[22, 16, 24, 32, 40, 64, 8, 12, 10, 20, 26, 128, 6, 4, 3, 2];

impl Trial<'_> {
    pub(super) fn bytes(&mut self) -> Option<Scalar> {
        self.first(
            [Scalar::Written(&BYTES)].into_iter().chain(LENGTHS.iter().copied().map(Scalar::Bytes)),
        )
    }

    pub(super) fn tokens(&mut self, prefix: &str) -> Option<Scalar> {
        let said = clues::numbers(&self.messages)
            .into_iter()
            .filter_map(|it| usize::try_from(it).ok())
            .filter(|it| (1..=256).contains(it));
        let said: Vec<usize> = said
            .flat_map(|length| [length, length.saturating_sub(prefix.len()), length * 2])
            .filter(|&it| it > 0)
            .take(24)
            .collect();
        let lengths = LENGTHS[..1].iter().chain(&said).chain(&LENGTHS[1..]);
        self.first(lengths.flat_map(|&length| {
            ALPHABETS.iter().map(move |alphabet| token(prefix, alphabet, length))
        }))
    }

    pub(super) fn prefixed_tokens(&mut self) -> Option<Scalar> {
        let prefixes: Vec<String> = clues::prefixes(&self.messages, self.name);
        let usual: Option<Scalar> =
            self.first(prefixes.iter().map(|prefix| token(prefix, BASE_62, 22)));
        usual.or_else(|| {
            // The other alphabets and lengths are tried after a prefix that changes the type's answer.
            let mut answer = |prefix: &str| -> String {
                self.takes(Data::text(format!("{prefix}{}", &BASE_62[..22])));
                self.last.replace(&format!("{prefix}{}", &BASE_62[..22]), "")
            };
            let bare: String = answer("");
            let (mut likely, others): (Vec<String>, Vec<String>) =
                prefixes.into_iter().partition(|prefix| answer(prefix) != bare);
            likely.extend(others);
            likely
                .iter()
                .take(8)
                .map(String::as_str)
                .chain(["0x"])
                .find_map(|prefix| self.tokens(prefix))
        })
    }
}

pub(super) fn token(prefix: &str, alphabet: &'static str, length: usize) -> Scalar {
    Scalar::Token { prefix: prefix.to_owned(), alphabet, length }
}
