//! Hosts, paths and the names that programs use. Every domain is reserved by RFC 2606.

use crate::data::padded::{Padded, padded_table};

/// Each with its `@`. They must all differ, since they help to make addresses unique. None
/// ends in `.test`, which strict checkers refuse.
#[rustfmt::skip]
pub(crate) const MAIL_DOMAINS: &[Padded<'_>] = padded_table![
    "@example.com", "@example.org", "@example.net", "@mail.example.com", "@mail.example.org",
    "@mail.example.net", "@corp.example.com", "@team.example.org", "@inbox.example", "@mailbox.example",
    "@post.example", "@letters.example", "@office.example", "@webmail.example", "@home.example", "@mail.example",
];

#[rustfmt::skip]
pub(crate) const DOMAINS: &[&str] = &[
    "example.com", "example.org", "example.net",
];

#[rustfmt::skip]
pub(crate) const SECTIONS: &[&str] = &[
    "articles", "blog", "docs", "events", "guides", "help", "news", "products", "projects", "stories",
];

#[rustfmt::skip]
pub(crate) const CHANNELS: &[&str] = &[
    "web", "mobile", "api", "email", "referral", "search", "import",
];

#[rustfmt::skip]
pub(crate) const TABLES: &[&str] = &[
    "accounts", "alerts", "assets", "billing", "bookings", "catalog", "comments", "customers", "events",
    "exports", "inventory", "invoices", "jobs", "messages", "metrics", "orders", "payments", "products",
    "projects", "reports", "sessions", "shipments", "teams", "users",
];

#[rustfmt::skip]
pub(crate) const COLUMNS: &[&str] = &[
    "id", "name", "email", "status", "title", "amount", "created_at", "updated_at", "user_id", "description",
    "country", "quantity",
];

#[rustfmt::skip]
pub(crate) const COMPONENTS: &[&str] = &[
    "api", "cache", "client", "core", "gateway", "indexer", "queue", "service", "store", "sync", "tools",
    "worker",
];

/// Relative, so that a test which writes to a sampled path stays in its working folder.
#[rustfmt::skip]
pub(crate) const FOLDERS: &[&str] = &[
    "data/", "data/exports/", "data/imports/", "uploads/", "storage/files/", "archive/", "shared/documents/",
    "tmp/cache/",
];

#[rustfmt::skip]
pub(crate) const DOCUMENTS: &[&str] = &[
    "agenda", "contract", "handbook", "invoice", "proposal", "receipt", "report", "statement", "summary",
];

#[rustfmt::skip]
pub(crate) const USER_AGENTS: &[&str] = &[
    "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36",
    "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.1 Safari/605.1.15",
    "Mozilla/5.0 (X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0",
    "Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.1 Mobile/15E148 Safari/604.1",
    "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Mobile Safari/537.36",
    "curl/8.11.0", "okhttp/4.12.0",
];

const PICTURES: &[&str] = &["banner", "cover", "photo", "portrait", "scan", "screenshot"];
const SHEETS: &[&str] = &["budget", "contacts", "export", "inventory", "orders", "results"];

/// What such files are called, their extension and their media type.
pub(crate) type FileFormat = (&'static [&'static str], &'static str, &'static str);

pub(crate) const FILES: &[FileFormat] = &[
    (DOCUMENTS, "pdf", "application/pdf"),
    (DOCUMENTS, "pdf", "application/pdf"),
    (DOCUMENTS, "txt", "text/plain"),
    (PICTURES, "jpg", "image/jpeg"),
    (PICTURES, "png", "image/png"),
    (SHEETS, "csv", "text/csv"),
    (SHEETS, "json", "application/json"),
    (SHEETS, "zip", "application/zip"),
];
