//! Brings operators and casts into the few forms that the rest of the module knows.

use std::sync::Arc;

use super::Scope;
use crate::check::{Comparison, Expr, Op, Pattern};
use crate::schema::Kind;
use crate::value::Value;

impl Scope<'_> {
    fn kind_of(&self, expr: &Expr) -> Option<&Kind> {
        Some(&self.columns[expr.as_column()?].ty.kind)
    }

    pub(super) fn binary(self, sign: &str, left: Expr, right: Expr) -> Option<Expr> {
        if let Some(comparison) = Comparison::of(sign) {
            return Some(Expr::Apply(Op::Compare(comparison), vec![left, right]));
        }
        let are_dates: bool =
            [&left, &right].iter().all(|side| matches!(self.kind_of(side), Some(Kind::Date)));
        Some(match sign {
            "and" => flattened(Op::And, [left, right]),
            "or" => flattened(Op::Or, [left, right]),
            "is" | "is not" => {
                let nulls = [&left, &right].map(|side| side.clone().under(Op::IsNull));
                let equal: Expr = self.binary("=", left, right)?.under(Op::IsTrue);
                Expr::Apply(Op::Or, vec![equal, Expr::Apply(Op::And, nulls.into())])
                    .negated_if(sign != "is")
            }
            "-" if are_dates => Expr::call("days", vec![Expr::call(sign, vec![left, right])]),
            _ if sign.contains('~') || matches!(sign, "glob" | "regexp" | "^@") => {
                let folds: bool = sign.ends_with('*')
                    || matches!(self.kind_of(&left), Some(Kind::Text { folds: true, .. }))
                        && sign != "glob";
                let pattern: Pattern = match (sign.trim_matches(['!', '*']), &right) {
                    ("~", Expr::Apply(Op::Call(name), inner)) if name.starts_with("similar") => {
                        Pattern::similar(inner.first()?.constant()?.as_text()?)
                    }
                    ("~~", Expr::Apply(Op::Call(name), inner)) if name == "like_escape" => {
                        let (text, escape) =
                            (inner.first()?.constant()?, inner.get(1)?.constant()?);
                        Pattern::like_escaped(text.as_text()?, escape.as_text()?, folds)
                    }
                    (syntax, _) => {
                        let text: Value = right.constant()?;
                        match (syntax, text.as_text()?) {
                            ("~", text) if !sign.starts_with('!') => Pattern::loosely(text, folds),
                            ("~" | "regexp", text) => Pattern::regex(text, folds),
                            ("~~", text) => Pattern::like(text, folds),
                            ("glob", text) => Pattern::glob(text),
                            ("^@", text) => {
                                Pattern::regex(&format!("^{}.*", regex_lite::escape(text)), false)
                            }
                            _ => None,
                        }
                    }
                }?;
                left.under(Op::Matches(Arc::new(pattern))).negated_if(sign.starts_with('!'))
            }
            _ => Expr::call(sign, vec![left, right]),
        })
    }

    /// `x = ANY (…)` with `Op::Or`, and `x <> ALL (…)` with `Op::And`.
    pub(super) fn quantified(
        self,
        joint: Op,
        sign: &str,
        left: &Expr,
        array: Expr,
    ) -> Option<Expr> {
        let items: Vec<Expr> = match array {
            Expr::Apply(Op::Call(name), items) if name == "array" => items,
            _ => return None,
        };
        let constants: Option<Vec<Value>> = items.iter().map(Expr::constant).collect();
        match (&joint, sign, constants) {
            (Op::Or, "=", Some(values)) => Some(left.clone().under(Op::In(values))),
            (Op::And, "<>", Some(values)) => {
                Some(left.clone().under(Op::In(values)).under(Op::Not))
            }
            _ => {
                let terms = items.into_iter().map(|item| self.binary(sign, left.clone(), item));
                Some(Expr::Apply(joint, terms.collect::<Option<_>>()?))
            }
        }
    }

    /// A cast types a constant, and mostly changes nothing that matters of anything else.
    pub(super) fn cast(self, inner: Expr, type_name: &str) -> Option<Expr> {
        let name: String = type_name.to_lowercase();
        let kind: Kind = match name.split([' ', '(', '[']).next()? {
            "smallint" | "int" | "integer" | "bigint" | "numeric" | "decimal" | "real"
            | "double" | "float" => Kind::Decimal { digits: None },
            "date" => Kind::Date,
            "timestamp" | "timestamptz" => Kind::Timestamp { zoned: true, places: 6 },
            "time" => Kind::Clock,
            "interval" => Kind::Interval,
            "bool" | "boolean" => Kind::Bool,
            "bytea" => Kind::Bytes,
            _ => Kind::TEXT,
        };
        Some(match (inner, &kind) {
            (Expr::Constant(Value::Text(text)), _) if name.ends_with("[]") => {
                let item = |item: &String| Expr::Constant(Value::read(item, &kind));
                Expr::call("array", array_items(&text)?.iter().map(item).collect())
            }
            (Expr::Constant(Value::Text(text)), _) => Expr::Constant(Value::read(&text, &kind)),
            (inner, Kind::Date) => Expr::call("date", vec![inner]),
            (inner, Kind::Text { .. })
                if self.kind_of(&inner).is_some_and(|kind| kind.is_number() || kind.is_time()) =>
            {
                Expr::call("text", vec![inner])
            }
            (inner, _) => inner,
        })
    }
}

/// `a OR b OR c` as one list, so that each branch is as likely as another.
fn flattened(joint: Op, sides: [Expr; 2]) -> Expr {
    let terms = sides.into_iter().flat_map(|side| match (side, &joint) {
        (Expr::Apply(Op::And, terms), Op::And) | (Expr::Apply(Op::Or, terms), Op::Or) => terms,
        (side, _) => vec![side],
    });
    let terms: Vec<Expr> = terms.collect();
    Expr::Apply(joint, terms)
}

/// Those of `{a,"b c"}`, an array of one dimension as PostgreSQL writes it.
fn array_items(text: &str) -> Option<Vec<String>> {
    let inside: &str = text.strip_prefix('{')?.strip_suffix('}')?;
    let (mut items, mut letters, mut is_quoted) = (vec![String::new()], inside.chars(), false);
    while let Some(letter) = letters.next() {
        match letter {
            '"' => is_quoted = !is_quoted,
            ',' if !is_quoted => items.push(String::new()),
            '{' if !is_quoted => return None,
            '\\' => items.last_mut()?.push(letters.next()?),
            _ => items.last_mut()?.push(letter),
        }
    }
    Some(if inside.is_empty() { Vec::new() } else { items })
}
