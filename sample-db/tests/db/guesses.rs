//! What a fill makes of relations that no constraint declares.

use sample_db::Rules;

use crate::bed::{Bed, Engine};

on_both! {
    a_column_that_is_named_after_a_table_refers_to_its_rows
    a_guess_gives_way_and_costs_no_row
    a_trigger_that_looks_a_row_up_finds_it
    the_parents_of_a_row_have_one_tenant
}

const FORUM: &str = "
    CREATE TABLE users (id integer PRIMARY KEY, created_at timestamp NOT NULL, comment_id integer);
    CREATE TABLE categories (category_id text PRIMARY KEY);
    CREATE TABLE comments (id integer PRIMARY KEY, user_id integer NOT NULL, \"categoryId\" text,
        created_at timestamp NOT NULL);
    CREATE TABLE avatars (user_id bigint PRIMARY KEY);
    CREATE TABLE flags (comment_id integer NOT NULL, comment_type text NOT NULL)";

async fn a_column_that_is_named_after_a_table_refers_to_its_rows(engine: Engine) {
    let bed = Bed::new(engine, FORUM).await;
    bed.db.fill(50).await.unwrap();
    let younger = "comments c JOIN users u ON u.id = user_id WHERE c.created_at >= u.created_at";
    assert_eq!(bed.count(younger).await, 50);
    assert_eq!(bed.count("avatars JOIN users ON id = user_id").await, 50);
    let filed: i64 = bed.count("comments JOIN categories ON category_id = \"categoryId\"").await;
    assert!(filed > 25);
    assert_eq!(bed.count("comments WHERE \"categoryId\" IS NULL").await, 50 - filed);
    // Neither the key that would close a circle nor the polymorphic one is guessed.
    let report: String = bed.db.fill(1).explain().await.unwrap();
    assert_eq!(report.matches("a row of users, by a guess").count(), 2, "{report}");
    assert!(!report.contains("a row of comments"), "{report}");
}

async fn a_guess_gives_way_and_costs_no_row(engine: Engine) {
    let bed = Bed::new(engine, FORUM).await;
    let db = bed.db.clone().with_rules(Rules::new().range("comments.user_id", 700..=709)).unwrap();
    if engine == Engine::Postgres {
        bed.texts("REVOKE ALL ON categories FROM PUBLIC").await;
    }
    let summary = db.fill(20).table("users", 3).skip("categories").await.unwrap();
    assert_eq!(summary.added("avatars"), Some(20));
    assert_eq!(bed.count("comments WHERE user_id BETWEEN 700 AND 709").await, 20);
}

async fn a_trigger_that_looks_a_row_up_finds_it(engine: Engine) {
    let trigger: &str = match engine {
        Engine::Sqlite => {
            "CREATE TRIGGER known BEFORE INSERT ON loans
            WHEN (SELECT id FROM volumes WHERE id = NEW.lent) IS NULL
            BEGIN SELECT RAISE(ABORT, 'no such volume'); END"
        }
        Engine::Postgres => {
            "CREATE FUNCTION known() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                PERFORM FROM public.volumes AS v WHERE NEW.lent = v.id;
                IF NOT FOUND THEN RAISE 'no such volume'; END IF; RETURN NEW; END $$;
            CREATE TRIGGER known BEFORE INSERT ON loans FOR EACH ROW EXECUTE FUNCTION known()"
        }
    };
    let tables =
        "CREATE TABLE volumes (id text PRIMARY KEY); CREATE TABLE loans (lent text NOT NULL)";
    let bed = Bed::new(engine, &format!("{tables}; {trigger}")).await;
    assert_eq!(bed.db.fill(40).await.unwrap().added("loans"), Some(40));
}

async fn the_parents_of_a_row_have_one_tenant(engine: Engine) {
    let schema = "CREATE TABLE teams (id integer PRIMARY KEY, creator text);
        CREATE TABLE paying_teams (team_id integer PRIMARY KEY REFERENCES teams);
        CREATE TABLE boards (id integer PRIMARY KEY, team_id integer NOT NULL REFERENCES teams);
        CREATE TABLE labels (id integer PRIMARY KEY, team_id integer NOT NULL REFERENCES teams);
        CREATE TABLE cards (board_id integer NOT NULL REFERENCES boards,
            label_id integer NOT NULL REFERENCES labels);
        CREATE TABLE exports (team_id integer NOT NULL REFERENCES paying_teams,
            board_id integer NOT NULL REFERENCES boards)";
    let bed = Bed::new(engine, schema).await;
    bed.db.fill(100).seed(1).await.unwrap();
    let cards = "cards JOIN boards b ON b.id = board_id JOIN labels l ON l.id = label_id";
    assert_eq!(bed.count(&format!("{cards} WHERE b.team_id = l.team_id")).await, 100);
    let exports = "exports e JOIN boards b ON b.id = board_id AND b.team_id = e.team_id";
    assert_eq!(bed.count(exports).await, 100);
}
