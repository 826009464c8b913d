//! PostgreSQL's types, schemas, partitions, sequences and locks.

use sample_db::{Database, Row};
use serde::{Deserialize, Serialize};

use crate::bed::{Bed, Engine, Owner, assert_says, id};

const TYPES: &str = include_str!("../schemas/types.pg.sql");
const FEATURES: &str = include_str!("../schemas/features.pg.sql");

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn every_type_is_filled_and_can_be_given_back() {
    let bed = Bed::new(Engine::Postgres, TYPES).await;
    assert_eq!(bed.db.fill(200).await.unwrap().total(), 5 * 200);
    for table in ["numbers", "texts", "times", "places", "containers"] {
        let read: serde_json::Value = bed.db.create(table).await.unwrap().deserialize().unwrap();
        bed.texts(&format!("TRUNCATE {table}")).await;
        let again: Row = bed.db.create(table).with(&read).await.unwrap();
        assert_eq!(again.deserialize::<serde_json::Value>().unwrap(), read);
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn rust_types_meet_enums_composites_and_lengths() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    enum Mood {
        Sad,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Address {
        street: String,
        city: Option<String>,
        moods: Vec<Mood>,
    }
    let bed = Bed::new(Engine::Postgres, TYPES).await;
    let home =
        Address { street: "1, \"The\" \\ (Mews)".to_owned(), city: None, moods: vec![Mood::Sad] };
    let tags = ["NULL", "a,b", "{", ""];
    let row: Row = bed
        .db
        .create("containers")
        .set("home", &home)
        .set("tags", tags)
        .set("seats", 2..5)
        .await
        .unwrap();
    assert_eq!(row.get::<Address>("home").unwrap(), home);
    assert_eq!(row.get::<[String; 4]>("tags").unwrap(), tags);
    assert_eq!(row.get::<String>("seats").unwrap(), "[2,5)");
    let exact: &str = "12345678901234567890.123456789012345678";
    assert_eq!(
        bed.db
            .create("numbers")
            .set("salary", exact)
            .await
            .unwrap()
            .get::<String>("salary")
            .unwrap(),
        exact
    );
    assert_says(
        bed.db.create("texts").set("mood", "sda").await,
        &["`texts.mood`", "did you mean `sad`?"],
    );
    assert_says(
        bed.db.create("texts").set("zip", "123456").await,
        &["too long", "zip = '123456'", "`zip`"],
    );
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn every_feature_is_filled_and_no_sequence_is_left_behind() {
    let bed = Bed::new(Engine::Postgres, FEATURES).await;
    let summary = bed.db.fill(50).await.unwrap();
    assert_eq!(summary.total(), 26 * 50, "{summary}");
    assert!(bed.count("posts WHERE best_reply_id IS NOT NULL").await > 20);
    assert_eq!(
        bed.count("shops s JOIN managers m ON m.id = manager_id AND m.shop_id = s.id").await,
        50
    );
    assert_eq!(
        bed.count("events e JOIN posts p ON p.id = post_id WHERE e.created_at >= p.created_at")
            .await,
        50
    );
    bed.db.create("plans").set("id", 9000).await.unwrap();
    assert_eq!(bed.number("SELECT nextval('plans_id_seq')").await, 9001);
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn every_feature_works_for_one_row() {
    let bed = Bed::new(Engine::Postgres, FEATURES).await;
    let tables = "SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname !~ '^pg_|^inf' AND tablename !~ '^(events|shards)_'";
    for table in bed.texts(tables).await {
        assert_eq!(bed.db.create(&table).list(2).await.unwrap().len(), 2, "{table}");
    }
    assert_eq!(id(&bed.db.create("wallets").set("balance", 5).await.unwrap(), "balance"), 5);
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn a_key_that_an_open_transaction_holds_is_not_waited_for() {
    let bed =
        Bed::new(Engine::Postgres, "CREATE TABLE t (k int NOT NULL UNIQUE CHECK (k IN (1, 2)))")
            .await;
    let Owner::Postgres(pool) = &bed.owner else { unreachable!() };
    let db = Database::from_pool(pool.clone()).await.unwrap();
    let mut first = pool.begin().await.unwrap();
    db.create("t").set("k", 1).within(&mut first).await.unwrap();
    for _ in 0..5 {
        let mut second = pool.begin().await.unwrap();
        assert_eq!(id(&db.create("t").within(&mut second).await.unwrap(), "k"), 2);
        let timeout: String =
            sqlx::query_scalar("SHOW lock_timeout").fetch_one(&mut *second).await.unwrap();
        assert_eq!(timeout, "0");
        second.rollback().await.unwrap();
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn a_missing_privilege_is_named() {
    let bed = Bed::new(
        Engine::Postgres,
        "CREATE TABLE t (id int GENERATED ALWAYS AS IDENTITY, city text)",
    )
    .await;
    bed.texts("REVOKE ALL ON t_id_seq FROM PUBLIC").await;
    assert_eq!(bed.db.fill(3).await.unwrap().total(), 3);
    bed.texts("REVOKE INSERT ON t FROM PUBLIC").await;
    assert_says(bed.db.fill(3).await, &["`t`", "permission denied", "grant"]);
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn its_own_ways_to_write_a_check_are_read() {
    let schema = r#"CREATE TABLE t (
        plate text NOT NULL CHECK (regexp_match(plate, '^[A-Z]{3}[0-9]{4}$') IS NOT NULL),
        slot text NOT NULL CHECK (slot LIKE 'a!_%' ESCAPE '!'),
        stage text NOT NULL CHECK (stage = ANY ('{"in review","a,\"b",done}')),
        file text NOT NULL CHECK (right(file, 4) = '.xyz'),
        code text NOT NULL CHECK (left(code, 2) = 'q_'),
        digest text NOT NULL CHECK (digest !~ '[^0-7]'),
        setting jsonb NOT NULL CHECK (jsonb_typeof(setting) = 'number'),
        month date NOT NULL CHECK (month = date_trunc('month', month)))"#;
    let bed = Bed::new(Engine::Postgres, schema).await;
    let report: String = bed.db.fill(1).explain().await.unwrap();
    assert_eq!(report.matches("keeps: ").count(), 8, "{report}");
    assert_eq!(bed.db.fill(60).seed(1).await.unwrap().total(), 60);
    let stages = "SELECT DISTINCT stage FROM t ORDER BY 1";
    assert_eq!(bed.texts(stages).await, ["a,\"b", "done", "in review"]);
    assert!(bed.number("SELECT count(DISTINCT month) FROM t").await > 5);
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn what_overcame_a_refusal_is_soon_done_from_the_first_try() {
    let schema =
        "CREATE TABLE t (id serial, city text NOT NULL CHECK (md5(city) = md5(upper(city))),
        doc jsonb NOT NULL CHECK (doc @> '{\"v\": 1}'))";
    let bed = Bed::new(Engine::Postgres, schema).await;
    assert_eq!(bed.db.fill(3000).seed(1).await.unwrap().total(), 3000);
    // Each row that is offered takes a number.
    let offered: i64 = bed.number("SELECT max(id) FROM t").await;
    assert!(offered < 4500, "{offered}");
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn a_table_that_was_small_is_not_scanned_for_each_parent() {
    let schema = "CREATE TABLE staff (id serial PRIMARY KEY, boss int REFERENCES staff);
        INSERT INTO staff (boss) VALUES (NULL), (1), (1); ANALYZE staff;
        CREATE TABLE tally (last int NOT NULL REFERENCES staff,
            scans bigint DEFAULT pg_stat_get_xact_numscans('staff'::regclass))";
    let bed = Bed::new(Engine::Postgres, schema).await;
    bed.db.fill(1).table("staff", 20_000).await.unwrap();
    let scans: i64 = bed.number("SELECT scans FROM tally").await;
    assert!((1..5000).contains(&scans), "{scans}");
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn a_privilege_that_a_trigger_lacks_is_told_from_the_tables() {
    let schema = "CREATE TABLE t (city text);
        CREATE FUNCTION tidy() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN DELETE FROM t; RETURN NEW; END';
        CREATE TRIGGER tidy BEFORE INSERT ON t FOR EACH ROW EXECUTE FUNCTION tidy()";
    let bed = Bed::new(Engine::Postgres, schema).await;
    assert_says(bed.db.fill(3).await, &["permission denied", "tidy()", "what that function needs"]);
}

#[tokio::test]
#[ignore = "needs PostgreSQL's server; .ci/postgres installs it"]
async fn a_parent_that_a_trigger_refused_is_avoided() {
    let schema = "CREATE TABLE accounts (id serial PRIMARY KEY);
        CREATE TABLE payouts (id serial, account_id int NOT NULL REFERENCES accounts);
        CREATE FUNCTION vet() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            IF NEW.account_id % 4 <> 0 THEN RAISE 'not a bank'; END IF; RETURN NEW; END $$;
        CREATE TRIGGER vet BEFORE INSERT ON payouts FOR EACH ROW EXECUTE FUNCTION vet()";
    let bed = Bed::new(Engine::Postgres, schema).await;
    bed.db.fill(3000).table("accounts", 40).seed(1).await.unwrap();
    assert_eq!(bed.number("SELECT count(DISTINCT account_id) FROM payouts").await, 10);
    // Each row that is offered takes a number.
    let offered: i64 = bed.number("SELECT max(id) FROM payouts").await;
    assert!((3000..4500).contains(&offered), "{offered}");
}
