//! Ways to vary a value that was refused, for when no constraint says what it should be.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::{Bounds, Hints};
use crate::dice::Dice;
use crate::schema::{Column, Fallback, Kind};
use crate::value::Value;
use crate::value::time::{self, DAY};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Tweak {
    Lower,
    Upper,
    /// Only the letters and digits, in lower case, with this between the words.
    Joined(&'static str),
    Prefixed(String),
    Suffixed(String),
    /// This many random characters of an alphabet.
    Random(&'static [u8], usize),
    MultipleOf(Decimal),
    /// The start of its hour, month or the like.
    StartOf(&'static str),
    /// A time this many days from today, give or take as many.
    FromToday(i64),
    /// Told apart from others like it, among this power of ten.
    Distinct(u32),
    To(Value),
}

const DIGITS: &[u8] = b"0123456789";
const CAPITALS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const CODES: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

impl Tweak {
    /// Those that leave a text as real as it was.
    pub(super) const GENTLE: [Self; 5] =
        [Self::Lower, Self::Upper, Self::Joined("-"), Self::Joined("_"), Self::Joined("")];

    /// Any that may suit the column.
    pub(crate) fn random(
        column: &Column,
        bounds: &Bounds,
        hints: &Hints,
        dice: &mut Dice,
    ) -> Option<Self> {
        let kind: &Kind = &column.ty.kind;
        let text: String = dice.pick(&hints.texts).cloned().unwrap_or_default();
        let number: Decimal = dice.pick(&hints.numbers).copied().unwrap_or(Decimal::TEN);
        let size: usize = number.to_usize().unwrap_or(8).clamp(1, 256);
        let json = |document: String| Self::To(Value::Text(document));
        Some(match (kind, dice.below(8)) {
            (_, 0) if column.nullable => Self::To(Value::Null),
            (_, 1) if matches!(column.fallback, Fallback::Default(_)) => Self::To(Value::Default),
            _ if bounds.choices.is_some() => {
                Self::To(dice.pick(bounds.choices.as_deref()?)?.clone())
            }
            (Kind::Bool, _) => Self::To(Value::Bool(dice.one_in(2))),
            (Kind::Text { .. }, 0 | 2) => dice.pick(&Self::GENTLE)?.clone(),
            (Kind::Text { .. }, 1 | 3) => Self::To(Value::Text(text)),
            (Kind::Text { .. }, 4) => Self::Prefixed(text.replace(['%', '^'], "")),
            (Kind::Text { .. }, 5) => Self::Suffixed(text.replace(['%', '$'], "")),
            (Kind::Text { .. }, 6) => {
                Self::Random(dice.pick(&[DIGITS, CAPITALS, b"0123456789abcdef"])?, size)
            }
            (Kind::Text { .. } | Kind::Json, 7 | 2) => json(dice.pick(&["{}", "[]"])?.to_string()),
            (Kind::Json, 4) => json(match serde_json::from_str::<serde_json::Value>(&text) {
                Ok(_) => text,
                Err(_) if dice.one_in(2) => number.to_string(),
                Err(_) => serde_json::json!(text).to_string(),
            }),
            (Kind::Json, 3) => json(serde_json::json!([text]).to_string()),
            (Kind::Json, _) => {
                let value = |dice: &mut Dice| match dice.pick(&hints.texts) {
                    Some(text) if dice.one_in(2) => text.as_str().into(),
                    _ => serde_json::json!(1),
                };
                let entries = hints
                    .texts
                    .iter()
                    .map(|key| (key.trim_start_matches("$.").to_owned(), value(dice)));
                json(serde_json::Value::Object(entries.collect()).to_string())
            }
            (Kind::Array(_), 2) => Self::To(Value::List(Vec::new())),
            (Kind::Array(of), _) => Self::To(Value::List(vec![Value::read(&text, &of.kind)])),
            (_, 2 | 3) if kind.is_number() => Self::MultipleOf(number),
            (_, 4) if kind.is_number() => Self::To(Value::Int(dice.between(-1, 3))),
            (_, 5) if kind.is_number() => Self::Distinct(dice.below(7) as u32),
            _ if kind.is_number() => {
                Self::To(Value::Decimal(number.saturating_add(dice.between(-1, 1).into())))
            }
            (_, 0..=2) if kind.is_time() => {
                let named = time::UNITS.iter().find(|&&unit| unit == text && dice.one_in(2));
                Self::StartOf(
                    named.or(dice.pick(&time::UNITS[..if kind.is_instant() { 6 } else { 3 }]))?,
                )
            }
            (_, 3) if kind.is_instant() => Self::To(Value::Time(time::read_instant(&text)?)),
            (_, 4..) if kind.is_instant() => {
                Self::FromToday(*dice.pick(&[-10_000, -15, 0, 15, 200])?)
            }
            _ => return None,
        })
    }

    /// `None` where it changes nothing of such a value, or gives one out of bounds.
    pub(crate) fn apply(
        &self,
        value: &Value,
        kind: &Kind,
        bounds: &Bounds,
        dice: &mut Dice,
    ) -> Option<Value> {
        let varied: Value = match (self, value) {
            (Self::To(other), _) => other.clone(),
            (_, Value::Text(text)) if kind.is_text() => {
                Value::Text(self.respelt(text, bounds.length.1, dice)?)
            }
            (Self::StartOf(unit), Value::Time(time)) => Value::Time(time::start_of(unit, *time)?),
            (Self::MultipleOf(step), _) => {
                Value::Decimal(value.as_decimal()?.checked_div(*step)?.ceil().checked_mul(*step)?)
            }
            (Self::FromToday(days), Value::Time(_)) => {
                let time: i64 =
                    time::now() / DAY * DAY + dice.between(days * DAY / 2, days * DAY * 2);
                Value::Time(time - time.rem_euclid(kind.tick()))
            }
            (Self::Distinct(power), Value::Time(time)) if kind.is_instant() => {
                let step: i64 = kind.tick().max(time::SECOND);
                Value::Time(time - dice.between(0, 10_i64.pow(*power).min(200_000)) * step)
            }
            (Self::Distinct(power), _) if kind.is_number() => {
                let low: i64 = bounds.low.and_then(|low| low.ceil().to_i64()).unwrap_or(1);
                let high: i64 =
                    bounds.high.and_then(|high| high.floor().to_i64()).unwrap_or(i64::MAX);
                // Negative numbers come last.
                let low: i64 = if high > 0 && *power < 9 { low.max(1) } else { low };
                Value::Int(dice.between(low, high.min(low.saturating_add(10_i64.pow(*power)))))
            }
            _ => return None,
        };
        let fitted: Value = match (kind, varied) {
            (Kind::Int { .. }, number @ Value::Decimal(_)) => Value::Int(number.as_int()?),
            (_, other) => other,
        };
        bounds.allows(&fitted).then_some(fitted)
    }

    fn respelt(&self, text: &str, longest: usize, dice: &mut Dice) -> Option<String> {
        Some(match self {
            Self::Lower => text.to_lowercase(),
            Self::Upper => text.to_uppercase(),
            Self::Joined(glue) => {
                let words = text
                    .split(|letter: char| !letter.is_ascii_alphanumeric())
                    .filter(|word| !word.is_empty());
                words.collect::<Vec<&str>>().join(glue).to_lowercase()
            }
            Self::Prefixed(start) => format!("{start}{text}").chars().take(longest).collect(),
            Self::Suffixed(end) => format!("{text}{end}"),
            Self::Random(alphabet, length) => dice.letters(alphabet, *length),
            Self::Distinct(power) if longest <= *power as usize + 2 => {
                dice.letters(if *power < 4 { CAPITALS } else { CODES }, longest)
            }
            Self::Distinct(power) => {
                let (name, domain) = text.split_at(text.find('@').unwrap_or(text.len()));
                let is_phrase: bool = domain.is_empty()
                    && (name.contains(' ')
                        || name.starts_with(char::is_uppercase)
                            && name.ends_with(char::is_lowercase));
                let end: String = format!(
                    "{}{}{domain}",
                    if is_phrase { " " } else { "" },
                    dice.between(2, 10_i64.pow(*power))
                );
                name.chars()
                    .take(longest.saturating_sub(end.chars().count()))
                    .chain(end.chars())
                    .collect()
            }
            _ => return None,
        })
    }
}
