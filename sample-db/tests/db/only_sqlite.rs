//! SQLite's declared types, conflict clauses and triggers.

use sample_db::{Database, Row};
use uuid::Uuid;

use crate::bed::{Bed, Engine, Owner, assert_says, id};

const FEATURES: &str = include_str!("../schemas/features.sqlite.sql");

#[tokio::test]
async fn every_feature_is_filled_with_values_of_the_declared_types() {
    let bed = Bed::new(Engine::Sqlite, FEATURES).await;
    let summary = bed.db.fill(40).await.unwrap();
    assert_eq!(summary.total(), 11 * 40, "{summary}");
    assert_eq!(bed.count("pragma_foreign_key_check").await, 0);
    let typed = "loose WHERE typeof(big) = 'integer' AND tiny < 128 AND flag IN (0, 1) AND length(name) <= 6
        AND price < 100 AND price = round(price, 2) AND typeof(ratio) = 'real' AND typeof(photo) = 'blob'
        AND born = date(born) AND created_at = datetime(created_at) AND length(id) = 36";
    assert_eq!(bed.count(typed).await, 40);
}

#[tokio::test]
async fn circles_and_triggers_work_for_one_row() {
    let bed = Bed::new(Engine::Sqlite, FEATURES).await;
    let shop: Row = bed.db.create("shops").await.unwrap();
    assert_eq!(bed.number("SELECT shop_id FROM managers").await, id(&shop, "id"));
    bed.db.create("charges").await.unwrap();
    assert_eq!(id(&bed.db.create("wallets").set("balance", 5).await.unwrap(), "balance"), 5);
    assert_eq!((bed.count("members").await, bed.count("wallets").await), (2, 2));
    bed.db.create("se;lect \"x\"").await.unwrap();
}

#[tokio::test]
async fn a_row_is_returned_as_its_trigger_left_it() {
    let schema = "CREATE TABLE t (id INTEGER PRIMARY KEY, name TEXT);
        CREATE TRIGGER stamp AFTER INSERT ON t BEGIN UPDATE t SET name = 'stamped' WHERE id = NEW.id; END";
    let bed = Bed::new(Engine::Sqlite, schema).await;
    assert_eq!(bed.db.create("t").await.unwrap().get::<String>("name").unwrap(), "stamped");
}

#[tokio::test]
async fn on_conflict_replace_deletes_no_row() {
    let schema = "CREATE TABLE t (k TEXT NOT NULL UNIQUE ON CONFLICT REPLACE, note TEXT); INSERT INTO t VALUES ('a', 'mine')";
    let bed = Bed::new(Engine::Sqlite, schema).await;
    assert_says(bed.db.create("t").set("k", "a").await, &["UNIQUE"]);
    assert_eq!(bed.texts("SELECT note FROM t").await, ["mine"]);
}

#[tokio::test]
async fn a_trigger_that_rolls_back_leaves_nothing_committed() {
    let schema =
        "CREATE TABLE a (id INTEGER PRIMARY KEY); CREATE TABLE b (a_id INT NOT NULL REFERENCES a);
        CREATE TRIGGER no BEFORE INSERT ON b BEGIN SELECT RAISE(ROLLBACK, 'closed'); END";
    let bed = Bed::new(Engine::Sqlite, schema).await;
    assert_says(bed.db.fill(5).await, &["`b`", "closed", "whole transaction"]);
    assert_says(bed.db.create("b").await, &["`b`", "closed"]);
    let Owner::Sqlite(pool) = &bed.owner else { unreachable!() };
    let db = Database::from_pool(pool.clone()).await.unwrap();
    assert_says(db.create("b").within(&mut pool.begin().await.unwrap()).await, &["closed"]);
    assert_eq!(bed.count("a").await, 0);
}

#[tokio::test]
async fn its_own_ways_to_give_a_text_a_form_are_kept() {
    let schema = "CREATE TABLE t (
        seen TEXT NOT NULL CHECK (seen IS strftime('%Y-%m-%dT%H:%M:%fZ', seen)),
        created_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now')),
        digest TEXT NOT NULL CHECK (digest NOT GLOB '*[^0-7]*' AND length(digest) = 40))";
    let bed = Bed::new(Engine::Sqlite, schema).await;
    bed.db.fill(40).await.unwrap();
    assert_eq!(bed.count("t WHERE created_at LIKE '____-__-__T__:__:__Z'").await, 40);
    assert_eq!(bed.number("SELECT count(DISTINCT digest) FROM t").await, 40);
    let row: Row = bed.db.create("t").await.unwrap();
    row.get::<chrono::DateTime<chrono::Utc>>("seen").unwrap();
}

#[tokio::test]
async fn a_foreign_key_to_nothing_is_explained() {
    let bed = Bed::new(Engine::Sqlite, "CREATE TABLE t (a INT REFERENCES gone (id))").await;
    assert_says(bed.db.fill(5).await, &["`t`", "gone", "mend the schema"]);
}

#[tokio::test]
async fn a_blob_id_is_the_16_bytes_of_a_uuid() {
    let schema = "CREATE TABLE payments (id BLOB PRIMARY KEY NOT NULL, photo BLOB NOT NULL);
        CREATE TABLE refunds (payment_id BLOB NOT NULL REFERENCES payments)";
    let bed = Bed::new(Engine::Sqlite, schema).await;
    let made: Uuid = bed.db.create("refunds").await.unwrap().get("payment_id").unwrap();
    assert_eq!(made.get_version_num(), 4);
    let given = Uuid::from_u128(7);
    let row = bed.db.create("payments").set("id", given).set("photo", "none").await.unwrap();
    assert_eq!(row.get::<Uuid>("id").unwrap(), given);
    bed.db.create("refunds").set("payment_id", given).await.unwrap();
    for id in [made, given] {
        assert_eq!(bed.count(&format!("payments WHERE id = x'{}'", id.simple())).await, 1);
    }
}

#[tokio::test]
async fn a_variant_finds_its_text_in_a_check_and_a_word_is_no_integer() {
    #[derive(serde::Serialize)]
    enum Status {
        InProgress,
    }
    let schema =
        "CREATE TABLE t (status TEXT CHECK (status IN ('paid', 'in_progress')), n INTEGER)";
    let bed = Bed::new(Engine::Sqlite, schema).await;
    bed.db.create("t").set("status", Status::InProgress).set("n", "10").await.unwrap();
    assert_eq!(bed.count("t WHERE status = 'in_progress' AND n = 10").await, 1);
    assert_says(bed.db.create("t").set("n", "ten").await, &["`t.n`", "whole number"]);
}
