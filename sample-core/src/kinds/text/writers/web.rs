use std::net::{Ipv4Addr, Ipv6Addr};

use crate::data::names::{ADJECTIVES, NOUNS};
use crate::data::web::{self, COLUMNS, COMPONENTS, DOMAINS, TABLES};
use crate::kinds::text::Part::{Chars, Lit, Number, Pick};
use crate::kinds::text::pieces::HEX;
use crate::kinds::text::{Digits, Form, Part, TextKind as Kind, concat, file};
use crate::kinds::{Context, writers};
use crate::world::Facet;

const fn link(about: &'static str, parts: &'static [Part]) -> Kind {
    Kind::parts(about, parts).form(Form::Link)
}

const fn fixed(about: &'static str, parts: &'static [Part]) -> Kind {
    Kind::parts(about, parts).form(Form::Fixed)
}

const IMAGE_ENDINGS: Part = Pick(&[".jpg", ".jpg", ".png", ".png", ".webp"]);

writers! { Kind:
    Url = link("a URL", &[Lit("https://"), Pick(&["", "www.", "app."]), Pick(DOMAINS), Lit("/"), Pick(web::SECTIONS), Lit("/"), Pick(ADJECTIVES), Lit("-"), Pick(NOUNS)]);
    SiteUrl = link("a web site", &[Lit("https://"), Pick(ADJECTIVES), Pick(NOUNS), Pick(&[".example.com", ".example.org", ".example"])]);
    ApiUrl = link("an API's URL", &[Lit("https://api."), Pick(DOMAINS), Pick(&["/v1/", "/v2/"]), Pick(TABLES), Lit("/"), Chars(HEX, 8)]);
    ImageUrl = link("an image's URL", &[Lit("https://cdn."), Pick(DOMAINS), Lit("/images/"), Chars(HEX, 12), IMAGE_ENDINGS]);
    VideoUrl = link("a video's URL", &[Lit("https://cdn."), Pick(DOMAINS), Lit("/videos/"), Chars(HEX, 12), Pick(&[".mp4", ".webm"])]);
    FileUrl = link("a document's URL", &[Lit("https://files."), Pick(DOMAINS), Lit("/"), Chars(HEX, 8), Lit("/"), Pick(web::DOCUMENTS), Lit(".pdf")]);
    RepositoryUrl = link("a repository's URL", &[Lit("https://git."), Pick(DOMAINS), Lit("/"), Pick(NOUNS), Lit("/"), Pick(TABLES), Lit("-"), Pick(COMPONENTS)]);
    DatabaseUrl = link("a database's URL", &[Lit("postgres://app@db."), Pick(DOMAINS), Lit(":5432/"), Pick(TABLES)]);
    UrlPath = fixed("the path of a URL", &[Pick(&["/api/v1/", "/api/v2/", "/"]), Pick(TABLES), Lit("/"), Number(1, 9999)]);
    Hostname = fixed("a host name", &[Pick(&["api", "app", "web", "db", "cache", "mail", "edge", "worker"]), Lit("-"), Number(1, 24), Lit("."), Pick(DOMAINS)]);
    Domain = fixed("a domain", &[Pick(ADJECTIVES), Pick(NOUNS), Pick(&[".example", ".test"])]);
    Ip = Kind::with("an IPv4 address reserved for documentation", ipv4).form(Form::Name);
    IpV6 = Kind::with("an IPv6 address reserved for documentation", |context| context.ipv6().to_string());
    Cidr = fixed("a network reserved for documentation", &[Pick(&["192.0.2.", "198.51.100.", "203.0.113."]), Pick(&["0/24", "0/25", "128/25", "64/26", "192/26", "32/27", "96/27", "16/28", "48/28"])]);
    // The first byte marks the address as locally administered, so it is no vendor's.
    Mac = fixed("a MAC address", &[Lit("02:"), Chars(HEX, 2), Lit(":"), Chars(HEX, 2), Lit(":"), Chars(HEX, 2), Lit(":"), Chars(HEX, 2), Lit(":"), Chars(HEX, 2)]);
    UserAgent = Kind::one_of("a User-Agent header", web::USER_AGENTS);
    HttpMethod = Kind::one_of("an HTTP method", &["GET", "GET", "GET", "GET", "POST", "POST", "PUT", "PATCH", "DELETE"]).form(Form::Name);

    FileName = Kind::with("the file's name", file::name).form(Form::Path).facet(Facet::Verbatim);
    FilePath = Kind::with("the file's path", file::path).form(Form::Path).facet(Facet::Verbatim);
    FileExtension = Kind::with("the file's extension", file::extension).stating(Facet::Verbatim);
    MediaType = Kind::with("the file's media type", file::media_type).stating(Facet::Verbatim);
    ImageName = Kind::parts("an image's file name", &[Chars(HEX, 12), IMAGE_ENDINGS]).form(Form::Path);
    ImagePath = Kind::parts("an image's path", &[Lit("images/"), Chars(HEX, 12), IMAGE_ENDINGS]).form(Form::Path);
    Directory = Kind::parts("a folder's path", &[Pick(web::FOLDERS), Pick(TABLES)]).form(Form::Path);

    MachineName = Kind::parts("a machine's name for something", &[Pick(TABLES), Lit("-"), Pick(COMPONENTS)]);
    Repository = Kind::parts("a repository's owner and name", &[Pick(NOUNS), Lit("/"), Pick(TABLES), Lit("-"), Pick(COMPONENTS)]);
    TableName = Kind::one_of("a table's name", TABLES);
    ColumnName = Kind::one_of("a column's name", COLUMNS);
    ConfigKey = Kind::parts("a setting's key", &[Pick(TABLES), Lit("."), Pick(&["enabled", "limit", "timeout", "mode", "retries", "label"])]);
    Branch = Kind::parts("a branch", &[Pick(&["feature/", "fix/", "chore/"]), Pick(TABLES), Lit("-"), Pick(COMPONENTS)]);
    Command = Kind::one_of("a harmless command", &["echo hello", "git status", "cargo check", "ls -la", "date -u", "uname -a", "whoami"]);
    Shell = Kind::one_of("a shell", &["/bin/sh", "/bin/bash", "/bin/zsh", "/usr/bin/fish"]);
    Regex = fixed("a regular expression", &[Lit("^"), Pick(TABLES), Pick(&["-[0-9]+$", "-[a-z]+$", ".*"])]);
    ContainerImage = fixed("a container image", &[Lit("registry.example.com/"), Pick(TABLES), Lit("-"), Pick(COMPONENTS), Lit(":1."), Number(0, 24)]);
    Sql = fixed("a query", &[Lit("SELECT "), Pick(COLUMNS), Lit(" FROM "), Pick(TABLES), Lit(" LIMIT "), Number(1, 100)]);
    Cron = fixed("a cron schedule", &[Pick(&["0 ", "15 ", "30 ", "45 "]), Number(0, 23), Pick(&[" * * *", " * * 1", " 1 * *"])]);
    Json = fixed("a JSON object", &[Lit("{\"source\":\""), Pick(web::CHANNELS), Lit("\",\"count\":"), Number(1, 99), Lit("}")]);
    HexColor = fixed("a colour in hex", &[Lit("#"), Chars(HEX, 6)]);
    Emoji = Kind::one_of("an emoji", &["👍", "🎉", "🚀", "🔥", "😀", "👀", "✅", "💡", "🙏", "⭐"]).form(Form::Name);
}

impl Context<'_> {
    /// From the three networks that RFC 5737 reserves.
    pub(crate) fn ipv4(&mut self) -> Ipv4Addr {
        let [a, b, c]: [u8; 3] = self.pick(&[[192, 0, 2], [198, 51, 100], [203, 0, 113]]);
        Ipv4Addr::new(a, b, c, self.between(1, 254) as u8)
    }

    /// From 2001:db8::/32, which RFC 3849 reserves.
    pub(crate) fn ipv6(&mut self) -> Ipv6Addr {
        let bits: u64 = self.bits();
        Ipv6Addr::new(
            0x2001,
            0xdb8,
            bits as u16,
            (bits >> 16) as u16,
            0,
            0,
            0,
            (bits >> 32) as u16 | 1,
        )
    }
}

fn ipv4(context: &mut Context<'_>) -> String {
    let [a, b, c, d]: [Digits; 4] =
        context.ipv4().octets().map(|octet| Digits::new(octet.into(), 1));
    concat(&[a.as_str(), ".", b.as_str(), ".", c.as_str(), ".", d.as_str()])
}
