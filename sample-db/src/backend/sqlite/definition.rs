//! What only the text of a `CREATE` statement tells: checks, generated columns, an index's parts.
//!
//! The text is cut up by its tokens, so syntax that a parser does not know cannot hide a constraint.

use sqlparser::dialect::SQLiteDialect;
use sqlparser::tokenizer::{Token, Tokenizer};

use crate::schema::Check;

#[derive(Default)]
pub(super) struct Definition {
    /// What stands between the commas of the first brackets: columns and constraints, or parts.
    items: Vec<Vec<Token>>,
    /// What follows those brackets.
    rest: Vec<Token>,
}

impl Definition {
    pub(super) fn of(sql: &str) -> Self {
        let tokens: Vec<Token> = Tokenizer::new(&SQLiteDialect {}, sql)
            .with_unescape(false)
            .tokenize()
            .unwrap_or_default();
        let Some(open) = tokens.iter().position(|token| *token == Token::LParen) else {
            return Self::default();
        };
        let inside: &[Token] = bracketed(&tokens[open..]);
        let mut depth: i32 = 0;
        let items = inside.split(|token| {
            depth += nesting(token);
            depth == 0 && *token == Token::Comma
        });
        let rest: &[Token] = tokens.get(open + inside.len() + 2..).unwrap_or_default();
        Self { items: items.map(<[Token]>::to_vec).collect(), rest: rest.to_vec() }
    }

    /// SQLite reports a check by its name, or else by its text.
    pub(super) fn checks(&self) -> Vec<Check> {
        let mut checks: Vec<Check> = Vec::new();
        for item in &self.items {
            for at in (0..item.len()).filter(|&at| is(&item[at], "CHECK")) {
                let sql: String = text(bracketed(&item[at..]));
                let before: Vec<&Token> = solid(&item[..at]).collect();
                let name: String = match before[..] {
                    [.., keyword, Token::Word(name)] if is(keyword, "CONSTRAINT") => {
                        name.value.clone()
                    }
                    _ => sql.clone(),
                };
                checks.push(Check { name, sql, called: String::new() });
            }
        }
        checks
    }

    /// The expression of the generated column at this position.
    pub(super) fn generation(&self, column: usize) -> Option<String> {
        let item: &[Token] = self.items.get(column)?;
        let mut depth: i32 = 0;
        let at: usize = item.iter().position(|token| {
            depth += nesting(token);
            depth == 0 && is(token, "AS")
        })?;
        Some(text(bracketed(&item[at..])))
    }

    pub(super) fn ignores_case(&self, column: usize) -> bool {
        self.items.get(column).is_some_and(|item| item.iter().any(|token| is(token, "NOCASE")))
    }

    /// Whether the column is given to this function, as in `CHECK (day IS date(day))`.
    pub(super) fn applies(&self, function: &str, column: &str) -> bool {
        let tokens: Vec<&Token> = self.items.iter().flat_map(|item| solid(item)).collect();
        tokens.windows(4).any(|call| {
            matches!(call, [name, Token::LParen, Token::Word(argument), Token::RParen]
                if is(name, function) && argument.value.eq_ignore_ascii_case(column))
        })
    }

    /// The literal with which a column's default or check has `strftime` write a date or a time.
    pub(super) fn time_format(&self, column: usize, name: &str) -> Option<String> {
        self.items.iter().enumerate().find_map(|(at, item)| {
            solid(item).collect::<Vec<&Token>>().windows(5).find_map(|call| {
                let [function, Token::LParen, literal @ Token::SingleQuotedString(format), _, time] = call
                else {
                    return None;
                };
                let is_about_it: bool = match time {
                    Token::Word(word) => word.value.eq_ignore_ascii_case(name),
                    _ => at == column,
                };
                let is_dated: bool = format.starts_with("%Y-%m-%d") || format.starts_with("%F");
                (is(function, "strftime") && is_about_it && is_dated).then(|| literal.to_string())
            })
        })
    }

    pub(super) fn resolves_conflicts(&self) -> bool {
        self.items.iter().flatten().any(|token| is(token, "CONFLICT"))
    }

    /// The expression at this position of an index.
    pub(super) fn part(&self, position: usize) -> Option<String> {
        let item: &[Token] = self.items.get(position)?;
        Some(text(item.split(|token| is(token, "ASC") || is(token, "DESC")).next()?))
    }

    /// The condition of a partial index.
    pub(super) fn predicate(&self) -> Option<String> {
        let at: usize = self.rest.iter().position(|token| is(token, "WHERE"))?;
        Some(text(&self.rest[at + 1..]))
    }
}

fn is(token: &Token, keyword: &str) -> bool {
    matches!(token, Token::Word(word) if word.quote_style.is_none() && word.value.eq_ignore_ascii_case(keyword))
}

fn solid(tokens: &[Token]) -> impl Iterator<Item = &Token> {
    tokens.iter().filter(|token| !matches!(token, Token::Whitespace(_)))
}

fn nesting(token: &Token) -> i32 {
    i32::from(*token == Token::LParen) - i32::from(*token == Token::RParen)
}

/// What stands in the first pair of brackets.
fn bracketed(tokens: &[Token]) -> &[Token] {
    let Some(open) = tokens.iter().position(|token| *token == Token::LParen) else { return &[] };
    let mut depth: i32 = 0;
    let close: Option<usize> = tokens[open..].iter().position(|token| {
        depth += nesting(token);
        depth == 0
    });
    &tokens[open + 1..close.map_or(tokens.len(), |length| open + length)]
}

fn text(tokens: &[Token]) -> String {
    tokens.iter().map(Token::to_string).collect::<String>().trim().to_owned()
}
