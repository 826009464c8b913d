//! Words of programs and the machines that run them.

use crate::kinds::text::Part::{Lit, Number, Pick};
use crate::kinds::text::{Form, TextKind as Kind};
use crate::kinds::writers;

const PARTS: &[&str] = &["api", "auth", "billing", "gateway", "mailer", "search", "worker"];

writers! { Kind:
    ConfigPath = Kind::parts("the path of a configuration file", &[Lit("config/"), Pick(PARTS), Pick(&[".toml", ".yaml", ".json"])]).form(Form::Path);
    LogPath = Kind::parts("the path of a log", &[Lit("logs/"), Pick(PARTS), Lit(".log")]).form(Form::Path);
    PemPath = Kind::parts("the path of a certificate or a key", &[Lit("certs/"), Pick(PARTS), Lit(".pem")]).form(Form::Path);
    ModulePath = Kind::parts("a module's path", &[Pick(PARTS), Lit("::"), Pick(&["client", "handlers", "routes", "store", "tasks"])]);
    RedisUrl = Kind::parts("a cache's URL", &[Lit("redis://cache.example.com:6379/"), Number(0, 15)]).form(Form::Link);
    SocketAddress = Kind::parts("an address reserved for documentation, with a port", &[Lit("192.0.2."), Number(1, 254), Pick(&[":3000", ":8080", ":8443"])]).form(Form::Fixed);
    Netmask = Kind::one_of("a network mask", &["255.255.255.0", "255.255.255.128", "255.255.0.0"]).form(Form::Fixed);
    DnsType = Kind::one_of("a type of DNS record", &["A", "A", "AAAA", "CNAME", "MX", "NS", "TXT"]);
    ProcessSignal = Kind::one_of("a signal", &["SIGTERM", "SIGINT", "SIGHUP", "SIGKILL"]);
    Argument = Kind::one_of("a command's argument", &["--verbose", "--quiet", "--dry-run", "--format=json", "--retries=3", "--no-color"]);
    Diff = Kind::parts("a hunk of a diff", &[Lit("@@ -1 +1 @@\n-retries = "), Number(1, 4), Lit("\n+retries = "), Number(5, 9), Lit("\n")]).form(Form::Prose);
    StackTrace = Kind::parts("a stack trace", &[Lit("at "), Pick(PARTS), Lit("::handle (src/lib.rs:"), Number(10, 400), Lit(")\nat main (src/main.rs:"), Number(5, 60), Lit(")")]).form(Form::Prose);
    Exception = Kind::one_of("the type of an error", &["TimeoutError", "ValidationError", "ConnectionError", "NotFoundError", "ParseError"]);
    ChatRole = Kind::one_of("a speaker in a chat with a model", &["user", "user", "assistant", "assistant", "system", "tool"]);
    Checker = Kind::one_of("a tool that checks code", &["compiler", "linter", "type-checker", "formatter", "spell-checker"]);
    Identifier = Kind::parts("a name in a program", &[Pick(&["load_", "save_", "parse_", "check_", "find_"]), Pick(crate::data::web::TABLES)]);
    Comparison = Kind::one_of("a comparison", &["eq", "eq", "ne", "lt", "gt", "in", "exists"]);
    ApiVersion = Kind::one_of("an API's version", &["v1", "v1", "v1", "v2", "v3", "v1beta1"]);
    IpFamily = Kind::one_of("a version of IP", &["IPv4", "IPv6"]);
    FinishReason = Kind::one_of("why a model stopped", &["stop", "stop", "length", "tool_calls"]);
}
