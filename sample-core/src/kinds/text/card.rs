//! The subject's payment card. Its fields follow a number, a brand or a code that was set.

use super::checksum;
use super::pieces::{DIGITS, push_chars};
use super::writers::{CardBrand, CardCode, CardNumber};
use crate::kinds::Context;
use crate::kinds::limits::Limits;
use crate::random::Stream;

/// Brand, start and length.
type Card = (&'static str, &'static str, usize);

const START: usize = 6;

/// The starts are those of the test numbers that payment services publish.
const CARDS: &[Card] = &[
    ("visa", "424242", 16),
    ("visa", "411111", 16),
    ("mastercard", "555555", 16),
    ("mastercard", "510510", 16),
    ("amex", "378282", 15),
];

/// For rules and settings that ask for another.
const RARE_CARDS: &[Card] = &[
    ("visa", "422222", 13),
    ("mastercard", "222300", 16),
    ("amex", "343434", 15),
    ("discover", "601111", 16),
    ("diners", "305693", 14),
    ("diners", "362272", 14),
    ("diners", "385200", 14),
    ("jcb", "353011", 16),
    ("unionpay", "620000", 16),
    ("unionpay", "620550", 19),
];

fn all_cards() -> impl Iterator<Item = Card> {
    CARDS.iter().chain(RARE_CARDS).copied()
}

fn code_length(brand: &str) -> usize {
    if brand == "amex" { 4 } else { 3 }
}

/// The cards whose start has the most in common with these digits.
fn cards_like(digits: &str) -> Vec<Card> {
    let shared =
        |card: &Card| card.1.bytes().zip(digits.bytes()).take_while(|(a, b)| a == b).count();
    // Two digits decide the brand.
    let most: usize = all_cards().map(|card| shared(&card)).max().unwrap_or(0).min(2);
    let mut cards: Vec<Card> = Vec::new();
    for length in (most..=START).rev() {
        cards.extend(all_cards().filter(|card| shared(card) == length));
    }
    cards
}

/// Spaces and dashes may stand between the digits.
pub(crate) fn is_card_number(text: &str) -> bool {
    let digits: String = text.replace([' ', '-'], "");
    (12..=19).contains(&digits.len())
        && digits.bytes().all(|byte| byte.is_ascii_digit())
        && digits.ends_with(checksum::luhn(&digits[..digits.len() - 1]))
}

fn set_number(context: &Context<'_>) -> Option<String> {
    let set: &str = context.person().pinned_text(CardNumber.about)?;
    Some(set.chars().filter(char::is_ascii_digit).collect()).filter(|it: &String| it.len() >= 12)
}

/// The card that was drawn, unless what was set asks for another.
fn card(context: &Context<'_>, drawn: Card) -> Card {
    if !context.world.has_pins() {
        return drawn;
    }
    let [brand, code] =
        [CardBrand.about, CardCode.about].map(|it| context.person().pinned_text(it));
    let is_asked_for = |&(name, ..): &Card| match (brand, code) {
        (Some(brand), _) => brand.eq_ignore_ascii_case(name),
        (None, Some(code)) => (code.len() == 4) == (code_length(name) == 4),
        (None, None) => true,
    };
    match set_number(context) {
        Some(number) => cards_like(&number)[0],
        None => std::iter::once(drawn).chain(all_cards()).find(is_asked_for).unwrap_or(drawn),
    }
}

fn draw(context: &mut Context<'_>) -> Card {
    let drawn: Card = context.pick(CARDS);
    card(context, drawn)
}

pub(super) fn number(context: &mut Context<'_>) -> String {
    let (_, start, length) = draw(context);
    let mut number: String = String::with_capacity(length);
    number.push_str(start);
    push_chars(context, &mut number, DIGITS, length - start.len() - 1);
    number.push(checksum::luhn(&number));
    number
}

pub(super) fn last_four(context: &mut Context<'_>) -> String {
    let mut number: String = set_number(context).unwrap_or_else(|| number(context));
    number.drain(..number.len() - 4);
    number
}

pub(super) fn first_six(context: &mut Context<'_>) -> String {
    set_number(context)
        .map_or_else(|| draw(context).1.to_owned(), |number| number[..START].to_owned())
}

pub(super) fn brand(context: &mut Context<'_>) -> String {
    draw(context).0.to_owned()
}

pub(super) fn code(context: &mut Context<'_>) -> String {
    let (mut code, length) = (String::with_capacity(4), context.card_code_length());
    push_chars(context, &mut code, DIGITS, length);
    code
}

impl Context<'_> {
    /// How many digits the security code of the subject's card has.
    pub(crate) fn card_code_length(&self) -> usize {
        let drawn: Card = Stream(self.at.subject.person ^ u64::from(self.at.attempt)).pick(CARDS);
        code_length(card(self, drawn).0)
    }

    /// The brand of another card, whose number and code keep to these limits. `None` if the
    /// subject's own will do, or if none will.
    pub(crate) fn card_for(&self, number: &Limits, code: &Limits) -> Option<&'static str> {
        let has_room = |limits: &Limits, length: usize| {
            (limits.length().0..=limits.length().1).contains(&length)
        };
        let fits = |card @ &(brand, _, length): &Card| -> bool {
            cards_like(&number.spelling.prefix).contains(card)
                && has_room(number, length)
                && has_room(code, code_length(brand))
        };
        let own: Card = card(self, Stream(self.at.subject.person).pick(CARDS));
        all_cards().find(fits).filter(|_| !fits(&own)).map(|(brand, ..)| brand)
    }

    /// A number that passes its check, with the digits that the rules demand in place of its own.
    pub(super) fn card_number_within(&mut self, limits: &Limits) -> Option<String> {
        let (prefix, infix, suffix) =
            (&*limits.spelling.prefix, &*limits.spelling.infix, &*limits.spelling.suffix);
        let (least, most): (usize, usize) = limits.length();
        let mut cards: Vec<Card> = cards_like(prefix);
        cards.retain(|card| (least..=most).contains(&card.2));
        let &(_, start, length) = cards.first()?;
        let start: String = [prefix, start.get(prefix.len()..).unwrap_or_default(), infix].concat();
        let free: usize = length.checked_sub(start.len() + suffix.len())?;
        // One in ten passes the check.
        (0..400).find_map(|_| {
            let mut number: String = start.clone();
            push_chars(self, &mut number, DIGITS, free);
            Some(number + suffix).filter(|it| is_card_number(it) && limits.allows_text(it))
        })
    }
}
