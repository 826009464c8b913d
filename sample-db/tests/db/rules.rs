//! Rules, in code and in a file.

use sample_db::Rules;

use crate::TENANTS;
use crate::bed::{Bed, Engine, assert_says};

on_both! {
    rules_hold_for_every_row_unless_a_call_sets_the_column
    children_refer_to_the_rows_of_a_table_that_is_left_alone
}

async fn rules_hold_for_every_row_unless_a_call_sets_the_column(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    let rules = Rules::new()
        .set("users.role", "member")
        .one_of("*.name", ["Alpha", "Beta"])
        .like("projects.name", "email")
        .range("tasks.points", 11..=99)
        .range("tenants.created_at", "2020-01-01"..="2020-01-31")
        .pattern("users.nickname", "u[0-9]{3}")
        .with("messages.body", |sampler| format!("no. {}", sampler.range(0..9)))
        .table(
            "tasks",
            |_| serde_json::json!({ "title": "Ruled", "details": [1], "project_id": -1 }),
        );
    let db = bed.db.clone().with_rules(rules).unwrap();
    db.fill(20).await.unwrap();
    db.create("tasks").await.unwrap();
    for (table, broken) in [
        ("users", "role <> 'member' OR nickname NOT LIKE 'u___'"),
        (
            "tenants",
            "name NOT IN ('Alpha', 'Beta') OR created_at < '2020-01-01' OR created_at >= '2020-02-01'",
        ),
        ("projects", "name NOT LIKE '%@%'"),
        ("tasks", "points < 11 OR title <> 'Ruled' OR CAST(details AS text) <> '[1]'"),
        ("messages", "body NOT LIKE 'no. _'"),
    ] {
        assert_eq!(bed.count(&format!("{table} WHERE {broken}")).await, 0, "{table}");
    }
    let admin = db.create("users").set("role", "site_admin").await.unwrap();
    assert_eq!(admin.get::<String>("role").unwrap(), "site_admin");
}

async fn children_refer_to_the_rows_of_a_table_that_is_left_alone(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    let db = bed.db.clone().with_rules(Rules::new().leave_alone("tenants")).unwrap();
    assert_says(db.create("users").await, &["`tenants`", "left alone"]);
    db.create("tenants").await.unwrap();
    db.create("tasks").list(3).await.unwrap();
    db.fill(5).await.unwrap();
    assert_eq!((bed.count("tenants").await, bed.count("tasks").await), (1, 8));
}

#[tokio::test]
async fn a_rule_that_cannot_hold_is_refused_when_it_is_given() {
    let bed = Bed::new(Engine::Sqlite, TENANTS).await;
    for (rules, part) in [
        (Rules::new().set("users.rol", 1), "did you mean `role`?"),
        (Rules::new().set("*.emial", 1), "did you mean `email`?"),
        (Rules::new().set("role", 1), "`table.role`"),
        (Rules::new().like("users.nickname", "usernmae"), "did you mean `username`?"),
        (Rules::new().range("tasks.points", 20..=30), "widen it"),
        (Rules::new().range("users.email", 1..=2), "numbers or times"),
        (Rules::new().range("users.created_at", "01/02/2024"..="03/04/2024"), "2024-01-31"),
        (Rules::new().one_of("users.role", ["member", "boss"]), "'boss'"),
        (Rules::new().pattern("users.email", "(a"), "regular expression"),
        (Rules::new().set("tasks.points", "1,5"), "such as 1234"),
    ] {
        assert_says(bed.db.clone().with_rules(rules), &[part]);
    }
}

const FILE: &str = "# Zoë's rules\n[users]\nfirst_name = \"Zoë\"\nnickname = { null = true }\n\
    [main.tasks]\npoints = { min = 12 }\ndetails = { value = { min = 1 } }\n[\"*\"]\nname = { one_of = [\"A\"] }\n";

#[tokio::test]
async fn a_file_reads_the_same_however_it_was_saved() {
    let bed = Bed::new(Engine::Sqlite, TENANTS).await;
    let path = bed.folder.path().join("rules.toml");
    let windows: String = format!("\u{feff}{}", FILE.replace('\n', "\r\n"));
    let wide =
        |bytes: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in
        [FILE.into(), windows.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)]
    {
        std::fs::write(&path, bytes).unwrap();
        bed.db.clone().with_rules(Rules::from_file(&path).unwrap()).unwrap().fill(3).await.unwrap();
    }
    assert_eq!(bed.count("users WHERE first_name = 'Zoë' AND nickname IS NULL").await, 12);
    assert_eq!(bed.count("tasks WHERE points >= 12 AND details = '{\"min\":1}'").await, 12);
    assert_eq!(bed.count("projects WHERE name = 'A'").await, 12);

    for (bytes, part) in [
        (&b"[users]\nfirst_name = \"Zo\xeb\""[..], "save it as UTF-8"),
        (b"[users]\nrole = member", "line 2"),
        (b"[users]\nrole = [\"a\"]", "one_of"),
        (b"[users]\nrole = { oneof = [\"a\"] }", "did you mean `one_of`?"),
        (b"role = 1", "[table]"),
        (&[b' '; (1 << 20) + 1], "1 MiB"),
    ] {
        std::fs::write(&path, bytes).unwrap();
        assert_says(Rules::from_file(&path), &["rules.toml", part]);
    }
}
