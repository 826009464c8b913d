//! The library and the command on real databases. Most tests run on both.

/// Runs each `async fn(Engine)` on SQLite, and on PostgreSQL when ignored tests are run.
macro_rules! on_both {
    ($($test:ident)*) => {
        mod sqlite {
            $(#[tokio::test]
            async fn $test() {
                super::$test(crate::bed::Engine::Sqlite).await;
            })*
        }
        mod postgres {
            $(#[tokio::test]
            #[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
            async fn $test() {
                super::$test(crate::bed::Engine::Postgres).await;
            })*
        }
    };
}

mod bed;
mod command;
mod create;
mod fill;
mod guesses;
mod links;
mod mistakes;
mod only_postgres;
mod only_sqlite;
mod rules;
mod server;
mod transactions;

const CHECKS: &str = include_str!("../schemas/checks.sql");
/// The tables of `CHECKS` that can hold any number of rows.
const ROOMY: [&str; 9] = [
    "people",
    "teams",
    "friends",
    "grants",
    "payments",
    "ladders",
    "addresses",
    "passports",
    "nodes",
];
const TENANTS: &str = include_str!("../schemas/tenants.sql");
