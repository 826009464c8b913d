//! One row and its parents.

use chrono::{DateTime, NaiveDateTime, Utc};
use sample_db::{Locale, Row};
use serde::{Deserialize, Serialize};

use crate::bed::{Bed, Engine, id};
use crate::{CHECKS, ROOMY, TENANTS};

on_both! {
    a_row_comes_with_the_parents_that_it_needs_and_as_stored
    other_columns_follow_one_that_is_set
    a_struct_gives_columns_and_a_row_reads_into_one
    a_given_parent_keeps_its_tenant_throughout
    two_foreign_keys_to_one_table_are_told_apart
    a_parent_that_can_exist_only_once_is_shared
    parents_are_older_than_a_time_that_is_set
    every_table_of_hard_checks_gets_a_row
    any_text_is_stored_as_it_was_given
    a_table_from_a_later_migration_is_found
}

async fn a_row_comes_with_the_parents_that_it_needs_and_as_stored(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    let task: Row = bed.db.create("tasks").await.unwrap();
    assert_eq!(id(&task, "doubled"), 2 * id(&task, "points"));
    assert_eq!(task.get::<String>("wibble").unwrap(), "wobble");
    assert_eq!(task.get::<Option<i64>>("reviewer_id").unwrap(), None);
    for table in ["tenants", "users", "projects", "tasks"] {
        assert_eq!(bed.count(table).await, 1, "{table}");
    }
}

async fn other_columns_follow_one_that_is_set(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    let db = bed.db.with_locale(Locale::EnGb);
    for user in db
        .create("users")
        .set("first_name", "Ada")
        .set("lastName", "Quillfeather")
        .list(10)
        .await
        .unwrap()
    {
        let email: String = user.get("email").unwrap();
        assert!(email.contains("ada") || email.contains("quillfeather"), "{email}");
    }
}

async fn a_struct_gives_columns_and_a_row_reads_into_one(engine: Engine) {
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    struct Details {
        labels: Vec<String>,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Task {
        project_id: i64,
        title: String,
        details: Details,
        created_at: DateTime<Utc>,
    }
    #[derive(Debug, PartialEq, Deserialize)]
    enum Role {
        Member,
        SiteAdmin,
    }
    let bed = Bed::new(engine, TENANTS).await;
    let details = Details { labels: vec!["a \"b\"".to_owned()] };
    let given = Task {
        project_id: 4711,
        title: "Write".to_owned(),
        details,
        created_at: "2025-03-01T10:00:00Z".parse().unwrap(),
    };
    let row: Row = bed.db.create("tasks").with(&given).await.unwrap();
    assert_eq!(row.deserialize::<Task>().unwrap(), given);
    assert_eq!(row.get::<NaiveDateTime>("created_at").unwrap(), given.created_at.naive_utc());
    assert!(row.get::<String>("created_at").unwrap().starts_with("2025-03-01T10:00:00"));
    assert_eq!(bed.count("projects WHERE id = 4711").await, 1);

    let other: Row = bed.db.create("projects").await.unwrap();
    let row: Row =
        bed.db.create("tasks").set("title", "Read").of(&other).with(&given).await.unwrap();
    assert_eq!(
        (id(&row, "project_id"), row.get("title").unwrap()),
        (id(&other, "id"), "Read".to_owned())
    );
    let admin: Row = bed.db.create("users").set("role", "site_admin").await.unwrap();
    assert_eq!(admin.get::<Role>("role").unwrap(), Role::SiteAdmin);
}

async fn a_given_parent_keeps_its_tenant_throughout(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    let project: Row = bed.db.create("projects").await.unwrap();
    let tenant: i64 = id(&project, "tenant_id");
    bed.db.create("tasks").of(&project).list(3).await.unwrap();
    bed.db.create("tasks").set("project_id", id(&project, "id")).await.unwrap();
    assert_eq!(bed.count("tenants").await, 1);
    assert_eq!(bed.count(&format!("tasks WHERE tenant_id = {tenant}")).await, 4);

    // Neither table refers to a tenant itself, and a note need not have a project.
    let other: Row = bed.db.create("tenants").await.unwrap();
    bed.db.create("messages").of(&other).await.unwrap();
    bed.db.create("notes").of(&other).await.unwrap();
    let in_other: String = format!("WHERE tenant_id = {}", id(&other, "id"));
    assert_eq!(bed.count(&format!("users {in_other}")).await, 2);
    assert_eq!(
        bed.count(&format!("notes JOIN projects p ON p.id = project_id {in_other}")).await,
        1
    );
}

async fn two_foreign_keys_to_one_table_are_told_apart(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    let ada: Row = bed.db.create("users").await.unwrap();
    let bob: Row = bed.db.create("users").of(&ada).await.unwrap();
    assert_eq!(id(&bob, "manager_id"), id(&ada, "id"));
    let both = |row: Row| (id(&row, "sender_id"), id(&row, "recipient_id"));
    let (sender, recipient) =
        both(bed.db.create("messages").of_as("recipient_id", &ada).await.unwrap());
    assert!(recipient == id(&ada, "id") && sender != recipient);
    let message: Row =
        bed.db.create("messages").of(&bob).of_as("recipient_id", &ada).await.unwrap();
    assert_eq!(both(message), (id(&bob, "id"), id(&ada, "id")));
    let task: Row = bed.db.create("tasks").of(&bob).await.unwrap();
    assert_eq!(
        (id(&task, "user_id"), task.get::<Option<i64>>("reviewer_id").unwrap()),
        (id(&bob, "id"), None)
    );
    assert_eq!(bed.count("tenants").await, 1);
}

async fn a_parent_that_can_exist_only_once_is_shared(engine: Engine) {
    let bed = Bed::new(engine, &format!("{TENANTS}{CHECKS}")).await;
    let ada: Row = bed.db.create("users").await.unwrap();
    bed.db.create("badges").of(&ada).list(3).await.unwrap();
    assert_eq!((bed.count("profiles").await, bed.count("badges").await), (1, 3));
    bed.db.create("shelves").list(4).await.unwrap();
    assert_eq!(bed.count("sizes").await, 3);
}

async fn parents_are_older_than_a_time_that_is_set(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    bed.db.create("tasks").set("created_at", "2011-05-01 12:00:00").list(10).await.unwrap();
    bed.db.create("tasks").list(20).await.unwrap();
    assert_eq!(
        bed.count(
            "tasks c JOIN projects p ON p.id = project_id WHERE c.created_at >= p.created_at"
        )
        .await,
        30
    );
    assert_eq!(
        bed.count("users c JOIN tenants p ON p.id = tenant_id WHERE c.created_at >= p.created_at")
            .await,
        30
    );
}

async fn every_table_of_hard_checks_gets_a_row(engine: Engine) {
    let bed = Bed::new(engine, CHECKS).await;
    for table in ROOMY {
        assert_eq!(bed.db.create(table).list(10).await.unwrap().len(), 10, "{table}");
    }
    let team: Row = bed.db.create("teams").await.unwrap();
    let grant: Row = bed.db.create("grants").of(&team).await.unwrap();
    assert_eq!(grant.get::<Option<String>>("token").unwrap(), None);
    let payment: Row = bed.db.create("payments").set("iban", "DE00").await.unwrap();
    assert_eq!(payment.get::<String>("method").unwrap(), "bank");
}

async fn any_text_is_stored_as_it_was_given(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    for text in [
        "'); DROP TABLE tenants; --",
        "\\N",
        "a\tb\r\n\\.\n",
        "$1 ? \"",
        "NULL",
        "",
        " 007 ",
        "日本語 🎉",
    ] {
        assert_eq!(
            bed.db
                .create("tenants")
                .set("name", text)
                .await
                .unwrap()
                .get::<String>("name")
                .unwrap(),
            text
        );
        let db =
            bed.db.clone().with_rules(sample_db::Rules::new().set("notes.body", text)).unwrap();
        db.fill(0).table("notes", 2).await.unwrap();
        assert_eq!(
            bed.texts("SELECT body FROM notes ORDER BY id DESC LIMIT 2").await,
            [text, text]
        );
    }
}

async fn a_table_from_a_later_migration_is_found(engine: Engine) {
    let bed = Bed::new(engine, TENANTS).await;
    bed.texts("CREATE TABLE later (city text NOT NULL)").await;
    if engine == Engine::Postgres {
        bed.texts("GRANT ALL ON later TO PUBLIC").await;
    }
    bed.db.create("later").await.unwrap();
    assert_eq!(bed.count("later").await, 1);
}
