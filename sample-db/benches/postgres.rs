//! Speed and memory on PostgreSQL, each beside the plain way to do the same.
//!
//! `cargo bench -p sample-db [-- SCHEMA.sql]` fills a schema whose tables have only integer keys.

#[path = "../tests/db/server.rs"]
mod server;

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use sample_db::Database;
use sqlx::{AssertSqlSafe, Connection, PgConnection, PgPool, raw_sql};

const SHOP: &str = "
    CREATE TABLE customers (id int PRIMARY KEY, first_name varchar(40) NOT NULL, last_name varchar(40) NOT NULL,
        email varchar(80) NOT NULL, city varchar(40), created_at timestamp NOT NULL);
    CREATE TABLE products (id int PRIMARY KEY, name varchar(80) NOT NULL, price numeric(8, 2) NOT NULL);
    CREATE TABLE orders (id int PRIMARY KEY, customer_id int NOT NULL REFERENCES customers,
        product_id int NOT NULL REFERENCES products, quantity int NOT NULL, created_at timestamp NOT NULL)";

/// For each table, parents first, an insert of `$1` rows with every column filled.
const PLAIN_INSERTS: &str = "
    WITH RECURSIVE depths (oid, depth) AS (
        SELECT oid, 0 FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace
        UNION SELECT conrelid, depth + 1 FROM pg_constraint JOIN depths ON confrelid = depths.oid AND conrelid <> confrelid)
    SELECT format('INSERT INTO %s SELECT %s FROM generate_series(1, $1) n', oid::regclass, (
        SELECT string_agg(CASE typcategory
            WHEN 'S' THEN '''x'' || n' WHEN 'D' THEN 'now()'
            ELSE CASE typname WHEN 'numeric' THEN '9.99' ELSE 'n' END END, ', ' ORDER BY attnum)
        FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid = depths.oid AND attnum > 0))
    FROM depths GROUP BY oid ORDER BY max(depth)";

async fn fresh(schema: &str) -> String {
    let mut admin = PgConnection::connect(&server::url("postgres", "postgres")).await.unwrap();
    for sql in ["DROP DATABASE IF EXISTS bench WITH (FORCE)", "CREATE DATABASE bench", "CHECKPOINT"]
    {
        raw_sql(sql).execute(&mut admin).await.unwrap();
    }
    let url: String = server::url("postgres", "bench");
    raw_sql(AssertSqlSafe(schema))
        .execute(&mut PgConnection::connect(&url).await.unwrap())
        .await
        .unwrap();
    url
}

async fn plain(schema: &str, rows: i32) -> Duration {
    let mut connection = PgConnection::connect(&fresh(schema).await).await.unwrap();
    let inserts: Vec<String> =
        sqlx::query_scalar(PLAIN_INSERTS).fetch_all(&mut connection).await.unwrap();
    let start: Instant = Instant::now();
    let mut transaction = connection.begin().await.unwrap();
    for insert in inserts {
        sqlx::query(AssertSqlSafe(insert)).bind(rows).execute(&mut *transaction).await.unwrap();
    }
    transaction.commit().await.unwrap();
    start.elapsed()
}

/// The command's time, and its peak of resident memory in KiB as Linux gives it.
async fn command(schema: &str, rows: i32) -> (Duration, u64) {
    let mut command: Command = Command::new(env!("CARGO_BIN_EXE_sample-db"));
    command.args(["seed", &fresh(schema).await, "--rows", &rows.to_string()]).stdout(Stdio::null());
    let (start, mut child, mut peak) = (Instant::now(), command.spawn().unwrap(), 0);
    while child.try_wait().unwrap().is_none() {
        let status: String =
            std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak =
            line.and_then(|line| line.trim_end_matches("kB").trim().parse().ok()).unwrap_or(peak);
        std::thread::sleep(Duration::from_millis(10));
    }
    assert!(child.wait().unwrap().success());
    (start.elapsed(), peak)
}

async fn by_hand(pool: &PgPool) {
    let customer = sqlx::query_scalar(
        "INSERT INTO customers (first_name, last_name, email, city, created_at) VALUES ($1, $2, $3, $4, now()) RETURNING id",
    );
    let customer = customer.bind("Ada").bind("King").bind("ada@example.com").bind("London");
    let customer: i32 = customer.fetch_one(pool).await.unwrap();
    let product =
        sqlx::query_scalar("INSERT INTO products (name, price) VALUES ($1, 9.99) RETURNING id");
    let product: i32 = product.bind("Lamp").fetch_one(pool).await.unwrap();
    let order = sqlx::query(
        "INSERT INTO orders (customer_id, product_id, quantity, created_at) VALUES ($1, $2, 1, now()) RETURNING *",
    );
    order.bind(customer).bind(product).fetch_one(pool).await.unwrap();
}

fn median(mut times: Vec<Duration>) -> f64 {
    times.sort();
    times[times.len() / 2].as_secs_f64()
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let path: Option<String> = std::env::args().find(|argument| argument.ends_with(".sql"));
    let schema: String = path.map_or(SHOP.to_owned(), |path| {
        // Cargo runs a benchmark in its package's folder, and the shell's is still in `PWD`.
        let path: PathBuf = PathBuf::from(std::env::var_os("PWD").unwrap_or_default()).join(path);
        std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
    });
    println!(
        "| rows a table | `seed` | its memory | `INSERT … generate_series` | share of that speed |"
    );
    println!("| --- | --- | --- | --- | --- |");
    for (rows, shown) in [(10_000, "10,000"), (100_000, "100,000")] {
        let (mut plains, mut commands, mut peak) = (Vec::new(), Vec::new(), 0);
        for _ in 0..3 {
            plains.push(plain(&schema, rows).await);
            let (time, memory) = command(&schema, rows).await;
            commands.push(time);
            peak = peak.max(memory);
        }
        let (plain, command) = (median(plains), median(commands));
        println!(
            "| {shown} | {command:.1} s | {} MiB | {plain:.1} s | {:.2} |",
            peak / 1024,
            plain / command
        );
    }

    let pool: PgPool =
        PgPool::connect(&fresh(&SHOP.replace("int PRIMARY", "serial PRIMARY")).await)
            .await
            .unwrap();
    let db: Database = Database::from_pool(pool.clone()).await.unwrap();
    let (mut hands, mut creates) = (Vec::new(), Vec::new());
    for _ in 0..1000 {
        let start: Instant = Instant::now();
        by_hand(&pool).await;
        hands.push(start.elapsed());
        let start: Instant = Instant::now();
        db.create("orders").await.unwrap();
        creates.push(start.elapsed());
    }
    let (hand, create) = (median(hands) * 1e3, median(creates) * 1e3);
    println!(
        "\nOne `create` with two parents takes {create:.2} ms, and three hand-written inserts {hand:.2} ms."
    );
}
