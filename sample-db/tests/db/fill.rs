//! Every table at once.

use crate::bed::{Bed, Engine};
use crate::{CHECKS, ROOMY, TENANTS};

on_both! {
    checks_and_keys_are_kept_and_small_tables_get_what_fits
    children_agree_with_their_parents_and_are_spread_unevenly
    a_second_run_adds_rows_and_changes_none
    a_seed_gives_the_same_rows_again
    the_tables_of_migration_tools_are_left_alone
    a_nullable_key_that_others_refer_to_is_always_filled
    a_default_that_repeats_itself_gives_way_in_a_key
    two_one_to_one_keys_use_up_both_their_parents
    a_circle_is_filled_though_a_trigger_would_add_half_of_it
    checks_on_a_part_of_a_text_leave_its_column_filled
}

async fn checks_and_keys_are_kept_and_small_tables_get_what_fits(engine: Engine) {
    let bed = Bed::new(engine, CHECKS).await;
    let summary = bed.db.fill(60).await.unwrap();
    for table in ROOMY {
        assert_eq!(
            (bed.count(table).await, summary.added(table)),
            (60, Some(60)),
            "{table}\n{summary}"
        );
    }
    assert_eq!(
        [bed.count("settings").await, bed.count("sizes").await, bed.count("shelves").await],
        [1, 3, 12]
    );
    assert_eq!(summary.to_string().matches("not 60: the key").count(), 3, "{summary}");
    // No branch of a check is left out.
    assert_eq!(bed.number("SELECT count(DISTINCT method) FROM payments").await, 3);
    for column in ["person_id", "team_id", "token"] {
        assert!(bed.count(&format!("grants WHERE {column} IS NOT NULL")).await > 0, "{column}");
    }
    assert!(bed.count("nodes WHERE parent_id <> id").await > 40);
}

async fn children_agree_with_their_parents_and_are_spread_unevenly(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    bed.db.fill(100).table("tenants", 5).table("tasks", 1000).seed(1).await.unwrap();
    for (parent, key) in [("projects", "project_id"), ("users", "user_id")] {
        let agreeing = format!(
            "tasks c JOIN {parent} p ON p.id = c.{key} WHERE c.created_at >= p.created_at AND c.tenant_id = p.tenant_id"
        );
        assert_eq!(bed.count(&agreeing).await, 1000, "{parent}");
    }
    // An even spread would give the ten busiest about 150.
    let busiest = "SELECT sum(n) FROM (SELECT count(*) n FROM tasks GROUP BY project_id ORDER BY 1 DESC LIMIT 10) t";
    assert!(bed.number(busiest).await > 250);
    for column in ["reviewer_id", "details"] {
        assert!(
            (501..1000).contains(&bed.count(&format!("tasks WHERE {column} IS NOT NULL")).await),
            "{column}"
        );
    }
    assert!(bed.count("users WHERE manager_id IS NOT NULL").await > 50);
}

const USERS: &str =
    "SELECT id || email || first_name || created_at || tenant_id FROM users ORDER BY id";

async fn a_second_run_adds_rows_and_changes_none(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    bed.db.fill(30).seed(7).await.unwrap();
    let before: Vec<String> = bed.texts(USERS).await;
    assert_eq!(bed.db.fill(30).skip("tenants").seed(7).await.unwrap().total(), 7 * 30);
    assert_eq!(bed.texts(USERS).await[..30], before);
    assert_eq!((bed.count("tenants").await, bed.count("profiles").await), (30, 60));
}

async fn a_seed_gives_the_same_rows_again(engine: Engine) {
    let mut runs: Vec<Vec<String>> = Vec::new();
    for seed in [1, 1, 2] {
        let bed = Bed::new(engine, TENANTS).await;
        bed.db.fill(20).seed(seed).await.unwrap();
        runs.push(bed.texts(USERS).await);
    }
    assert!(runs[0] == runs[1] && runs[0] != runs[2]);
}

async fn the_tables_of_migration_tools_are_left_alone(engine: Engine) {
    let schema = "CREATE TABLE _sqlx_migrations (version bigint); CREATE TABLE __diesel_schema_migrations (version text);
        CREATE TABLE schema_migrations (version text); INSERT INTO schema_migrations VALUES ('1');
        CREATE TABLE migrations (species text)";
    let bed = Bed::new(engine, schema).await;
    let summary = bed.db.fill(5).await.unwrap();
    assert_eq!((summary.total(), summary.added("migrations")), (5, Some(5)));
    assert_eq!((bed.count("_sqlx_migrations").await, bed.count("schema_migrations").await), (0, 1));
    assert!(summary.to_string().contains("a migration tool's"));
}

async fn a_nullable_key_that_others_refer_to_is_always_filled(engine: Engine) {
    let schema = "CREATE TABLE parcels (code text UNIQUE);
        CREATE TABLE receipts (code text PRIMARY KEY REFERENCES parcels (code))";
    let bed = Bed::new(engine, schema).await;
    assert_eq!(bed.db.fill(60).await.unwrap().added("receipts"), Some(60));
}

async fn a_default_that_repeats_itself_gives_way_in_a_key(engine: Engine) {
    let schema = "CREATE TABLE t (id text PRIMARY KEY DEFAULT (CAST(CURRENT_DATE AS text)))";
    let bed = Bed::new(engine, schema).await;
    assert_eq!(bed.db.fill(30).await.unwrap().total(), 30);
}

async fn checks_on_a_part_of_a_text_leave_its_column_filled(engine: Engine) {
    let bed =
        Bed::new(engine, "CREATE TABLE t (code text CHECK (substr(code, 1, 3) = 'pk_'))").await;
    bed.db.fill(60).await.unwrap();
    assert!(bed.count("t WHERE code LIKE 'pk_%'").await > 30);
}

async fn a_circle_is_filled_though_a_trigger_would_add_half_of_it(engine: Engine) {
    let add = "INSERT INTO locks VALUES (NEW.name, NEW.token) ON CONFLICT DO NOTHING";
    let holders = "CREATE TABLE holders (token text PRIMARY KEY, name text NOT NULL";
    let locks = "CREATE TABLE locks (name text PRIMARY KEY, token text NOT NULL REFERENCES holders
        DEFERRABLE INITIALLY DEFERRED)";
    let schema: String = match engine {
        Engine::Sqlite => format!(
            "{holders} REFERENCES locks); {locks};
            CREATE TRIGGER t BEFORE INSERT ON holders BEGIN {add}; END"
        ),
        Engine::Postgres => format!(
            "{holders}); {locks}; ALTER TABLE holders ADD FOREIGN KEY (name) REFERENCES locks;
            CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN {add}; RETURN NEW; END';
            CREATE TRIGGER t BEFORE INSERT ON holders FOR EACH ROW EXECUTE FUNCTION f()"
        ),
    };
    let bed = Bed::new(engine, &schema).await;
    assert_eq!(bed.db.fill(20).await.unwrap().total(), 40);
    let held: String = bed.db.create("holders").await.unwrap().get("name").unwrap();
    assert!(bed.texts("SELECT name FROM locks").await.contains(&held));
}

async fn two_one_to_one_keys_use_up_both_their_parents(engine: Engine) {
    let schema =
        "CREATE TABLE desks (id integer PRIMARY KEY); CREATE TABLE lamps (id integer PRIMARY KEY);
        CREATE TABLE pairs (desk integer NOT NULL UNIQUE REFERENCES desks,
            lamp integer NOT NULL UNIQUE REFERENCES lamps)";
    let bed = Bed::new(engine, schema).await;
    bed.db.fill(200).skip("pairs").await.unwrap();
    bed.texts("INSERT INTO pairs SELECT id, id + 1 FROM desks WHERE id % 2 = 1").await;
    assert_eq!(bed.db.fill(0).table("pairs", 100).await.unwrap().total(), 100);
}
