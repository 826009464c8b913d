//! From SQL to an `Expr`, through sqlparser.

use sqlparser::ast::{
    self, BinaryOperator, FunctionArg, FunctionArgExpr, FunctionArguments, InTarget, UnaryOperator,
};
use sqlparser::dialect::{PostgreSqlDialect, SQLiteDialect};
use sqlparser::parser::Parser;
use sqlparser::tokenizer::{Token, Tokenizer};

use super::{Expr, Hints, Op};
use crate::schema::{Column, Dialect, Fallback, Kind};
use crate::value::Value;

mod operators;

/// What the names in an expression stand for.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) dialect: Dialect,
    pub(crate) columns: &'a [Column],
    /// The column that a domain's `VALUE` is.
    pub(crate) value: Option<usize>,
}

impl Scope<'_> {
    pub(crate) fn parse(self, sql: &str) -> Expr {
        let dialect: &dyn sqlparser::dialect::Dialect = match self.dialect {
            Dialect::Postgres => &PostgreSqlDialect {},
            Dialect::Sqlite => &SQLiteDialect {},
        };
        let parsed = Tokenizer::new(dialect, sql).tokenize().ok().and_then(|tokens| {
            let mut parser = Parser::new(dialect).with_tokens(respelt(tokens));
            parser.parse_expr().ok().filter(|_| parser.peek_token().token == Token::EOF)
        });
        parsed.map_or_else(|| self.unread(sql), |parsed| self.expr(&parsed))
    }

    fn unread(self, sql: &str) -> Expr {
        let columns = Hints::of(sql, self.columns).columns.into_iter().chain(self.value);
        Expr::Apply(Op::Unread, columns.map(|column| self.column(column)).collect())
    }

    /// A generated column is its expression.
    fn column(self, column: usize) -> Expr {
        match &self.columns[column].fallback {
            Fallback::Generated(sql) => Self { value: None, ..self }.parse(sql),
            _ => Expr::Column(column),
        }
    }

    fn expr(self, parsed: &ast::Expr) -> Expr {
        self.read(parsed).unwrap_or_else(|| self.unread(&parsed.to_string()))
    }

    fn read(self, parsed: &ast::Expr) -> Option<Expr> {
        use ast::Expr as Sql;
        let falsity = |inner: &Sql| self.expr(inner).under(Op::Not).under(Op::IsTrue);
        Some(match parsed {
            Sql::Identifier(name) => self.name(name)?,
            Sql::CompoundIdentifier(names) => self.name(names.last()?)?,
            Sql::Nested(inner) | Sql::Collate { expr: inner, .. } => self.expr(inner),
            Sql::AtTimeZone { timestamp, .. } => self.expr(timestamp),
            Sql::Value(value) => Expr::Constant(match &value.value {
                ast::Value::Number(digits, _) => Value::number(digits)?,
                ast::Value::Boolean(flag) => Value::Bool(*flag),
                ast::Value::Null => Value::Null,
                ast::Value::HexStringLiteral(digits) => {
                    Value::read(&format!("\\x{digits}"), &Kind::Bytes)
                }
                text => Value::Text(text.clone().into_string()?),
            }),
            Sql::Array(array) => {
                Expr::call("array", array.elem.iter().map(|item| self.expr(item)).collect())
            }
            Sql::Cast { expr, data_type, .. } => {
                self.cast(self.expr(expr), &data_type.to_string())?
            }
            Sql::IsNull(inner) => self.expr(inner).under(Op::IsNull),
            Sql::IsNotNull(inner) => match self.expr(inner) {
                Expr::Apply(Op::Call(name), inner)
                    if name == "regexp_match" && inner.len() == 2 =>
                {
                    self.binary("~", inner[0].clone(), inner[1].clone())?.under(Op::IsTrue)
                }
                inner => inner.under(Op::IsNull).under(Op::Not),
            },
            Sql::IsTrue(inner) => self.expr(inner).under(Op::IsTrue),
            Sql::IsNotTrue(inner) => self.expr(inner).under(Op::IsTrue).under(Op::Not),
            Sql::IsFalse(inner) => falsity(inner),
            Sql::IsNotFalse(inner) => falsity(inner).under(Op::Not),
            Sql::IsDistinctFrom(left, right) => {
                self.binary("is not", self.expr(left), self.expr(right))?
            }
            Sql::IsNotDistinctFrom(left, right) => {
                self.binary("is", self.expr(left), self.expr(right))?
            }
            Sql::UnaryOp { op: UnaryOperator::Not, expr } => self.expr(expr).under(Op::Not),
            Sql::UnaryOp { op: UnaryOperator::Plus, expr } => self.expr(expr),
            Sql::UnaryOp { op: UnaryOperator::Minus, expr } => {
                Expr::call("-", vec![Expr::Constant(Value::Int(0)), self.expr(expr)])
            }
            Sql::BinaryOp { left, op, right } => {
                self.binary(&sign(op), self.expr(left), self.expr(right))?
            }
            Sql::Between { expr, negated, low, high } => {
                let end =
                    |sign: &str, end: &Sql| self.binary(sign, self.expr(expr), self.expr(end));
                Expr::Apply(Op::And, vec![end(">=", low)?, end("<=", high)?]).negated_if(*negated)
            }
            Sql::In { expr, target: InTarget::List(items), negated, .. } => {
                let items: Vec<Expr> = items.iter().map(|item| self.expr(item)).collect();
                self.quantified(Op::Or, "=", &self.expr(expr), Expr::call("array", items))?
                    .negated_if(*negated)
            }
            Sql::AnyOp { left, compare_op, right, .. } => {
                self.quantified(Op::Or, &sign(compare_op), &self.expr(left), self.expr(right))?
            }
            Sql::AllOp { left, compare_op, right } => {
                self.quantified(Op::And, &sign(compare_op), &self.expr(left), self.expr(right))?
            }
            Sql::Like { negated, expr, pattern, escape_char: None, any: false } => {
                let sign: &str = if self.dialect == Dialect::Sqlite { "~~*" } else { "~~" };
                self.binary(sign, self.expr(expr), self.expr(pattern))?.negated_if(*negated)
            }
            Sql::RLike { negated: true, expr, pattern, regexp: false } => {
                self.binary("glob", self.expr(expr), self.expr(pattern))?.under(Op::Not)
            }
            Sql::Case { operand, conditions, else_result, .. } => {
                let mut parts: Vec<Expr> = Vec::new();
                for branch in conditions {
                    let condition: Expr = self.expr(&branch.condition);
                    parts.push(match operand {
                        Some(operand) => self.binary("=", self.expr(operand), condition)?,
                        None => condition,
                    });
                    parts.push(self.expr(&branch.result));
                }
                parts.push(
                    else_result
                        .as_ref()
                        .map_or(Expr::Constant(Value::Null), |rest| self.expr(rest)),
                );
                Expr::Apply(Op::Case, parts)
            }
            Sql::Trim { expr, trim_what: None, trim_characters: None, .. } => {
                Expr::call("trim", vec![self.expr(expr)])
            }
            Sql::Substring { expr, substring_from: Some(start), substring_for, .. } => {
                let parts = [expr, start].into_iter().chain(substring_for);
                Expr::call("substr", parts.map(|part| self.expr(part)).collect())
            }
            Sql::Position { expr, r#in } => {
                Expr::call("strpos", vec![self.expr(r#in), self.expr(expr)])
            }
            Sql::Function(function) => self.function(function)?,
            _ => return None,
        })
    }

    fn name(self, name: &ast::Ident) -> Option<Expr> {
        let position =
            |same: &dyn Fn(&str) -> bool| self.columns.iter().position(|column| same(&column.name));
        let column: Option<usize> = self
            .value
            .or_else(|| position(&|column| column == name.value))
            .or_else(|| position(&|column| column.eq_ignore_ascii_case(&name.value)));
        match column {
            Some(column) => Some(self.column(column)),
            // SQLite takes a name in double quotes for text if no column has it.
            None => (name.quote_style == Some('"'))
                .then(|| Expr::Constant(Value::Text(name.value.clone()))),
        }
    }

    fn function(self, function: &ast::Function) -> Option<Expr> {
        let name: String = function.name.0.last()?.as_ident()?.value.to_lowercase();
        let argument = |argument: &FunctionArg| match argument {
            FunctionArg::Unnamed(FunctionArgExpr::Expr(inner)) => Some(self.expr(inner)),
            _ => None,
        };
        let mut operands: Vec<Expr> = match &function.args {
            FunctionArguments::List(list) => {
                list.args.iter().map(argument).collect::<Option<_>>()?
            }
            _ => Vec::new(),
        };
        Some(match (name.as_str(), operands.len()) {
            ("length" | "char_length" | "character_length" | "octet_length" | "cardinality", 1) => {
                Expr::call("length", operands)
            }
            ("array_length", 2) => Expr::call("length", vec![operands.swap_remove(0)]),
            ("btrim", 1) => Expr::call("trim", operands),
            ("timezone", 2) => operands.swap_remove(1),
            ("regexp_like", 2) => {
                let pattern: Expr = operands.pop()?;
                self.binary("~", operands.pop()?, pattern)?
            }
            ("starts_with", 2) => {
                let prefix: Expr = operands.pop()?;
                self.binary("^@", operands.pop()?, prefix)?
            }
            _ => Expr::call(&name, operands),
        })
    }
}

/// The parser lacks SQLite's `NOT GLOB`, so `NOT RLIKE`, which neither database has, stands for it.
fn respelt(mut tokens: Vec<Token>) -> Vec<Token> {
    tokens.retain(|token| !matches!(token, Token::Whitespace(_)));
    let is = |token: &Token, word: &str| token.to_string().eq_ignore_ascii_case(word);
    for at in 1..tokens.len() {
        if is(&tokens[at - 1], "NOT") && is(&tokens[at], "GLOB") {
            tokens[at] = Token::make_keyword("RLIKE");
        }
    }
    tokens
}

/// `OPERATOR(public.~)` is `~`.
fn sign(operator: &BinaryOperator) -> String {
    match operator {
        BinaryOperator::PGCustomBinaryOperator(path) => path.last().cloned().unwrap_or_default(),
        _ => operator.to_string().to_lowercase(),
    }
}
