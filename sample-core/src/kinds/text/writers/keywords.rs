//! Short lists of keywords. A word that is listed twice comes up twice as often.

use crate::data::web;
use crate::kinds::text::TextKind as Kind;
use crate::kinds::writers;

writers! { Kind:
    Channel = Kind::one_of("a channel", web::CHANNELS);
    Status = Kind::one_of("a status", &[
        "active", "active", "active", "pending", "completed", "inactive", "failed", "archived",
    ]);
    OrderStatus = Kind::one_of("an order's status", &[
        "pending", "confirmed", "paid", "shipped", "delivered", "delivered", "cancelled", "refunded",
    ]);
    PaymentStatus = Kind::one_of("a payment's status", &[
        "pending", "authorized", "succeeded", "succeeded", "succeeded", "failed", "refunded",
    ]);
    InvoiceStatus = Kind::one_of("an invoice's status", &["draft", "open", "paid", "paid", "overdue", "void"]);
    ShipmentStatus = Kind::one_of("a shipment's status", &[
        "label_created", "in_transit", "out_for_delivery", "delivered", "delivered", "returned",
    ]);
    JobStatus = Kind::one_of("a job's status", &[
        "queued", "running", "succeeded", "succeeded", "failed", "cancelled",
    ]);
    TicketStatus = Kind::one_of("a ticket's status", &[
        "open", "open", "in_progress", "blocked", "in_review", "resolved", "closed",
    ]);
    ContentStatus = Kind::one_of("a publishing status", &[
        "draft", "in_review", "scheduled", "published", "published", "archived",
    ]);
    ReviewStatus = Kind::one_of("a review's status", &["pending", "in_review", "approved", "approved", "rejected"]);
    SubscriptionStatus = Kind::one_of("a subscription's status", &[
        "trialing", "active", "active", "past_due", "paused", "cancelled",
    ]);
    BookingStatus = Kind::one_of("a booking's status", &[
        "pending", "confirmed", "confirmed", "checked_in", "completed", "cancelled", "no_show",
    ]);
    AccountStatus = Kind::one_of("an account's status", &[
        "active", "active", "active", "pending", "inactive", "suspended",
    ]);
    MaritalStatus = Kind::one_of("a marital status", &["single", "married", "divorced", "widowed"]);
    Outcome = Kind::one_of("an outcome", &["success", "success", "failure", "skipped", "timeout"]);
    Type = Kind::one_of("a type", &[
        "standard", "custom", "internal", "external", "primary", "secondary", "personal", "business",
    ]);
    Mode = Kind::one_of("a mode", &["automatic", "manual", "default", "strict", "incremental", "scheduled"]);
    EventType = Kind::one_of("an event type", &[
        "user.created", "user.updated", "order.placed", "order.shipped", "payment.succeeded",
        "payment.failed", "invoice.sent", "session.started",
    ]);
    AccountType = Kind::one_of("an account type", &["checking", "savings", "business", "personal", "credit"]);
    TransactionType = Kind::one_of("a transaction type", &[
        "payment", "refund", "transfer", "deposit", "withdrawal", "fee",
    ]);
    TokenType = Kind::one_of("a token type", &["Bearer", "Bearer", "Bearer", "DPoP"]);
    GrantType = Kind::one_of("an OAuth grant type", &["authorization_code", "refresh_token", "client_credentials"]);
    EntityType = Kind::one_of("the type of a record", &[
        "user", "order", "invoice", "product", "project", "document", "comment",
    ]);
    DeviceType = Kind::one_of("a device type", &["desktop", "mobile", "tablet", "sensor"]);
    ContactType = Kind::one_of("a contact type", &["home", "work", "billing", "other"]);
    ErrorCode = Kind::one_of("an error code", &[
        "NOT_FOUND", "INVALID_INPUT", "UNAUTHORIZED", "FORBIDDEN", "CONFLICT", "RATE_LIMITED", "TIMEOUT",
        "INTERNAL_ERROR",
    ]);
    PaymentProvider = Kind::one_of("a payment service", &["stripe", "paypal", "adyen", "braintree", "mollie", "square"]);
    PaymentMethod = Kind::one_of("a payment method", &[
        "card", "card", "bank_transfer", "direct_debit", "wallet", "cash",
    ]);
    ShippingMethod = Kind::one_of("a shipping method", &["standard", "standard", "express", "overnight", "pickup"]);
    AuthMethod = Kind::one_of("a way to sign in", &["password", "passkey", "oauth", "saml", "magic_link"]);
    Role = Kind::one_of("a role", &["member", "member", "user", "viewer", "editor", "moderator", "admin", "owner"]);
    Permission = Kind::one_of("a permission", &[
        "users:read", "users:write", "orders:read", "orders:write", "billing:read", "reports:read",
        "settings:write",
    ]);
    Tag = Kind::one_of("a tag", &[
        "featured", "new", "popular", "sale", "urgent", "backend", "frontend", "design", "security", "travel",
        "food", "music", "science", "health", "finance", "education", "photography", "outdoors",
    ]);
    Skill = Kind::one_of("a skill", &[
        "accounting", "copywriting", "negotiation", "leadership", "statistics", "welding", "translation",
        "carpentry", "teaching", "testing",
    ]);
    Feature = Kind::one_of("a feature", &[
        "dark_mode", "audit_log", "exports", "webhooks", "single_sign_on", "analytics", "offline_mode",
    ]);
    LogLevel = Kind::one_of("a log level", &["trace", "debug", "info", "info", "info", "warn", "error"]);
    Priority = Kind::one_of("a level, low to critical", &["low", "medium", "medium", "high", "critical"]);
    Plan = Kind::one_of("a plan", &["free", "starter", "basic", "pro", "business", "enterprise"]);
    Visibility = Kind::one_of("a visibility", &["public", "private", "internal", "unlisted"]);
    Action = Kind::one_of("an action", &["create", "update", "delete", "view", "export", "approve", "login", "logout"]);
    Trigger = Kind::one_of("what starts a build", &["push", "push", "pull_request", "schedule", "manual", "tag"]);
    BuildStage = Kind::one_of("a stage of a build", &["lint", "build", "test", "package", "deploy"]);
    Carrier = Kind::one_of("a parcel carrier", &["DHL", "DPD", "FedEx", "GLS", "UPS"]);
    Provider = Kind::one_of("a provider", &["google", "github", "microsoft", "apple", "local"]);
    Platform = Kind::one_of("a platform", &["linux", "macos", "windows", "ios", "android"]);
    Architecture = Kind::one_of("a processor architecture", &["x86_64", "aarch64", "armv7", "riscv64"]);
    Browser = Kind::one_of("a browser", &["Chrome", "Firefox", "Safari", "Edge"]);
    Theme = Kind::one_of("a theme", &["light", "dark", "system"]);
    Format = Kind::one_of("a data format", &["json", "csv", "xml", "yaml", "pdf"]);
    Compression = Kind::one_of("a compression", &["none", "gzip", "zstd", "lz4", "brotli"]);
    TradeSide = Kind::one_of("buy or sell", &["buy", "sell"]);
    TimeInForce = Kind::one_of("how long an order stands", &["day", "gtc", "ioc", "fok"]);
    Exchange = Kind::one_of("a stock exchange", &["NYSE", "NASDAQ", "LSE", "TSX", "ASX"]);
    Wear = Kind::one_of("how worn a thing is", &["new", "like_new", "good", "fair", "refurbished"]);
    Incoterm = Kind::one_of("an Incoterm", &["EXW", "FCA", "FOB", "CIF", "DAP", "DDP"]);
    Encoding = Kind::one_of("an encoding", &["utf-8", "utf-8", "utf-16", "iso-8859-1"]);
    Algorithm = Kind::one_of("a signing algorithm", &["RS256", "ES256", "HS256", "PS256"]);
    License = Kind::one_of("a licence", &["MIT", "Apache-2.0", "BSD-3-Clause", "MPL-2.0", "ISC"]);
    Direction = Kind::one_of("a direction", &["inbound", "outbound"]);
    SortDirection = Kind::one_of("a sort order", &["asc", "desc"]);
    Frequency = Kind::one_of("a frequency", &["daily", "weekly", "monthly", "quarterly", "yearly"]);
    Genre = Kind::one_of("a genre", &[
        "jazz", "rock", "folk", "classical", "comedy", "drama", "mystery", "fantasy", "romance",
        "documentary",
    ]);
    Relationship = Kind::one_of("a relationship", &["spouse", "parent", "child", "sibling", "friend", "colleague"]);
    Weekday = Kind::one_of("a day of the week", &[
        "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday",
    ]);
    Protocol = Kind::one_of("a protocol", &["https", "http", "tcp", "udp", "grpc"]);
    CloudRegion = Kind::one_of("a cloud region", &[
        "us-east-1", "us-west-2", "eu-west-1", "eu-central-1", "eu-north-1", "ap-southeast-2",
    ]);
    ProgrammingLanguage = Kind::one_of("a programming language", &[
        "Rust", "Python", "JavaScript", "TypeScript", "Java", "Go", "C", "C++", "C#", "Kotlin", "Swift",
        "Ruby", "Scala", "Haskell", "Elixir", "PHP",
    ]);
    ColorName = Kind::one_of("a colour", &[
        "black", "white", "grey", "navy", "blue", "green", "olive", "red", "orange", "yellow", "pink",
        "purple", "brown", "teal",
    ]);
    Material = Kind::one_of("a material", &[
        "cotton", "wool", "linen", "leather", "oak", "bamboo", "steel", "aluminium", "glass", "ceramic",
    ]);
    ClothingSize = Kind::one_of("a clothing size", &["XS", "S", "M", "M", "L", "L", "XL", "XXL"]);
    Unit = Kind::one_of("a unit of measure", &["kg", "g", "l", "ml", "m", "cm", "pcs", "box", "lb"]);
    TimeUnit = Kind::one_of("a unit of time", &["hour", "day", "week", "month", "year"]);
}
