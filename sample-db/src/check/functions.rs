//! The functions and operators that constraints commonly use.

use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, RoundingStrategy};
use serde_json::Value as Json;

use crate::value::Value;
use crate::value::time::{self, DAY};

const KNOWN: &str = "+ - * / % || <@ ? ->> abs array btrim coalesce current_date current_timestamp date \
    date_trunc days greatest ifnull instr json_type json_typeof json_valid jsonb_typeof least left \
    length localtimestamp lower ltrim max min mod now nullif num_nonnulls num_nulls replace right \
    round rtrim strpos substr text trim upper";

pub(super) fn is_known(name: &str) -> bool {
    KNOWN.split_ascii_whitespace().any(|known| known == name)
}

/// `None` for a function or an operand that we do not know.
pub(super) fn call(name: &str, operands: Vec<Value>) -> Option<Value> {
    use Value::{Bool, Bytes, Int, List, Null, Text, Time};
    // To the hour, so that a replay gives the same rows.
    let now = || time::now() / time::HOUR * time::HOUR;
    Some(match (name, &operands[..]) {
        ("array", _) => List(operands),
        ("coalesce" | "ifnull", _) => {
            operands.into_iter().find(|value| !value.is_null()).unwrap_or(Null)
        }
        ("nullif", [value, other]) => {
            if value.equals(other) {
                Null
            } else {
                value.clone()
            }
        }
        ("greatest" | "least" | "max" | "min", [first, rest @ ..]) => {
            let is_greatest: bool = matches!(name, "greatest" | "max");
            let further =
                |best: &'_ Value, next: &'_ Value| Some(next.compare(best)?.is_gt() == is_greatest);
            rest.iter()
                .try_fold(first, |best, next| Some(if further(best, next)? { next } else { best }))?
                .clone()
        }
        _ if operands.contains(&Null) && is_known(name) => Null,
        ("now" | "current_timestamp" | "localtimestamp", []) => Time(now()),
        ("current_date", []) => Time(now() / DAY * DAY),
        ("date", [Time(time)]) => Time(time.div_euclid(DAY) * DAY),
        ("date_trunc", [Text(unit), Time(time)]) => Time(time::start_of(unit, *time)?),
        ("days", [Time(length)]) => Int(length / DAY),
        ("length", [Text(text)]) => Int(text.chars().count() as i64),
        ("length", [Bytes(bytes)]) => Int(bytes.len() as i64),
        ("length", [List(items)]) => Int(items.len() as i64),
        ("lower", [Text(text)]) => Text(text.to_lowercase()),
        ("upper", [Text(text)]) => Text(text.to_uppercase()),
        ("lower", [number @ Int(_)]) => number.clone(),
        ("trim" | "ltrim" | "rtrim", [Text(text)]) => Text(text.trim_matches(' ').to_owned()),
        ("btrim" | "trim", [Text(text), Text(cut)]) => {
            Text(text.trim_matches(|letter| cut.contains(letter)).to_owned())
        }
        ("left", [Text(text), Int(count @ 0..)]) => {
            Text(text.chars().take(*count as usize).collect())
        }
        ("right", [Text(text), Int(count @ 0..)]) => {
            Text(text.chars().skip(text.chars().count().saturating_sub(*count as usize)).collect())
        }
        ("substr", [Text(text), Int(first @ 1..), count @ ..]) => {
            let count: usize =
                count.first().map_or(Some(usize::MAX), |count| count.as_int()?.try_into().ok())?;
            Text(text.chars().skip(*first as usize - 1).take(count).collect())
        }
        ("replace", [Text(text), Text(old), Text(new)]) => Text(text.replace(old, new)),
        ("strpos" | "instr", [Text(text), Text(part)]) => {
            Int(text.find(part).map_or(0, |at| text[..at].chars().count() as i64 + 1))
        }
        ("text", [Int(whole)]) => Text(whole.to_string()),
        ("||", [Text(left), Text(right)]) => Text(format!("{left}{right}")),
        ("<@", [List(items), List(allowed)]) => {
            Bool(items.iter().all(|item| allowed.iter().any(|other| other.equals(item))))
        }
        ("json_valid", [Text(text)]) => Bool(json(text).is_some()),
        ("?", [Text(text), Text(key)]) => Bool(json(text)?.as_object()?.contains_key(key)),
        ("->>", [Text(text), Text(key)]) if !key.starts_with('$') => match &json(text)?[key] {
            Json::Null => Null,
            Json::String(text) => Text(text.clone()),
            other => Text(other.to_string()),
        },
        ("json_type" | "json_typeof" | "jsonb_typeof", [Text(text)]) => Text(match json(text)? {
            Json::Object(_) => "object".to_owned(),
            Json::Array(_) => "array".to_owned(),
            // SQLite's `json_type` has other names for these.
            Json::String(_) if name != "json_type" => "string".to_owned(),
            Json::Number(_) if name != "json_type" => "number".to_owned(),
            _ => return None,
        }),
        ("abs", [number]) => Value::Decimal(number.as_decimal()?.abs()),
        ("round", [number, places @ ..]) => {
            let places: u32 =
                places.first().map_or(Some(0), |places| places.as_int()?.try_into().ok())?;
            Value::Decimal(
                number
                    .as_decimal()?
                    .round_dp_with_strategy(places, RoundingStrategy::MidpointAwayFromZero),
            )
        }
        (_, [left, right]) => arithmetic(name, left, right)?,
        _ => return None,
    })
}

fn json(text: &str) -> Option<Json> {
    serde_json::from_str(text).ok()
}

pub(super) fn arithmetic(sign: &str, left: &Value, right: &Value) -> Option<Value> {
    if let Value::Time(time) = *left {
        let length: i64 = match *right {
            Value::Time(length) => length,
            _ => right.as_int()?.checked_mul(DAY)?,
        };
        return match sign {
            "+" => time.checked_add(length).map(Value::Time),
            "-" => time.checked_sub(length).map(Value::Time),
            _ => None,
        };
    }
    let (first, second): (Decimal, Decimal) = (left.as_decimal()?, right.as_decimal()?);
    let result: Decimal = match sign {
        "+" => first.checked_add(second),
        "-" => first.checked_sub(second),
        "*" => first.checked_mul(second),
        "/" => first.checked_div(second),
        "%" | "mod" => first.checked_rem(second),
        _ => None,
    }?;
    Some(match (left, right) {
        (Value::Int(_), Value::Int(_)) => Value::Int(result.trunc().to_i64()?),
        _ => Value::Decimal(result),
    })
}
