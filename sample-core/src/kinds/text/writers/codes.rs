use crate::data::names;
use crate::kinds::text::Part::{Chars, Lit, Number, Pick};
use crate::kinds::text::pieces::{
    ALPHANUMERIC, CAPITALS, CAPITALS_AND_DIGITS, DIGITS, HEX, push_chars,
};
use crate::kinds::text::{Digits, Form, Part, TextKind as Kind, concat, hyphenated};
use crate::kinds::{Context, writers};

const CROCKFORD: &[u8] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const BASE_36: &[u8] = b"0123456789abcdefghijklmnopqrstuvwxyz";

const fn code(about: &'static str, parts: &'static [Part]) -> Kind {
    Kind::parts(about, parts).form(Form::Token(CAPITALS_AND_DIGITS))
}

const fn digits(about: &'static str, parts: &'static [Part]) -> Kind {
    Kind::parts(about, parts).form(Form::Token(DIGITS))
}

const fn secret(about: &'static str, parts: &'static [Part]) -> Kind {
    Kind::parts(about, parts).form(Form::Token(ALPHANUMERIC))
}

writers! { Kind:
    TextId = Kind::with("an id, unique to the record", uuid).form(Form::Id(HEX));
    Uuid = Kind::with("a UUID", uuid).form(Form::Token(HEX));
    Ulid = Kind::with("a ULID of the record's creation", ulid).form(Form::Id(CROCKFORD));
    NanoId = Kind::parts("a Nano ID", &[Chars(ALPHANUMERIC, 21)]).form(Form::Id(ALPHANUMERIC));
    Cuid = Kind::parts("a CUID", &[Lit("c"), Chars(BASE_36, 24)]).form(Form::Id(BASE_36));
    Token = secret("a random token", &[Chars(ALPHANUMERIC, 32)]);
    ApiKey = secret("an API key", &[Lit("key_"), Chars(ALPHANUMERIC, 32)]);
    // The header says HS256 and the claims are {"sub":"sample"}; the signature is random.
    Jwt = secret("a JWT with a random signature", &[Lit("eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJzdWIiOiJzYW1wbGUifQ."), Chars(ALPHANUMERIC, 42), Lit("A")]);
    Sha256 = Kind::parts("a SHA-256 hash in hex", &[Chars(HEX, 64)]).form(Form::Token(HEX));
    Sha224 = Kind::parts("a SHA-224 hash in hex", &[Chars(HEX, 56)]).form(Form::Token(HEX));
    Sha384 = Kind::parts("a SHA-384 hash in hex", &[Chars(HEX, 96)]).form(Form::Token(HEX));
    Sha512 = Kind::parts("a SHA-512 hash in hex", &[Chars(HEX, 128)]).form(Form::Token(HEX));
    Md5 = Kind::parts("an MD5 hash in hex", &[Chars(HEX, 32)]).form(Form::Token(HEX));
    Commit = Kind::parts("a commit hash", &[Chars(HEX, 40)]).form(Form::Token(HEX));
    ShortCommit = Kind::parts("a short commit hash", &[Chars(HEX, 7)]).form(Form::Token(HEX));
    Wallet = Kind::parts("a wallet's address in hex", &[Lit("0x"), Chars(HEX, 40)]).form(Form::Fixed);
    Password = Kind::parts("a password", &[Pick(names::PLACE_NAMES), Pick(&["-", "_", "!", "#"]), Pick(names::NOUNS), Number(10, 9999)]).form(Form::Password);
    PasswordHash = secret("a hash in Argon2's format", &[Lit("$argon2id$v=19$m=19456,t=2,p=1$"), Chars(ALPHANUMERIC, 21), Lit("A$"), Chars(ALPHANUMERIC, 42), Lit("A")]);
    Pem = secret("a PEM block of random bytes", &[Lit("-----BEGIN CERTIFICATE-----\n"), Chars(ALPHANUMERIC, 64), Lit("\n"), Chars(ALPHANUMERIC, 64), Lit("\n-----END CERTIFICATE-----\n")]);

    Code = code("a short code", &[Chars(CAPITALS, 3), Lit("-"), Chars(DIGITS, 4)]);
    Reference = code("a reference", &[Chars(CAPITALS, 2), Chars(DIGITS, 8)]);
    Sku = Kind::with("a stock code, unique to the record", |context| serial(context, "SKU-")).form(Form::Id(CAPITALS_AND_DIGITS));
    InvoiceNumber = Kind::with("an invoice number, unique to the record", |context| serial(context, "INV-")).form(Form::Numbered);
    OrderNumber = Kind::with("an order number, unique to the record", |context| serial(context, "ORD-")).form(Form::Numbered);
    TrackingNumber = code("a tracking number", &[Lit("1Z"), Chars(CAPITALS_AND_DIGITS, 6), Chars(DIGITS, 10)]);
    FlightNumber = code("a flight number", &[Chars(CAPITALS, 2), Number(100, 9999)]);
    Coupon = code("a coupon code", &[Pick(&["SAVE", "WELCOME", "SPRING", "SUMMER", "AUTUMN", "WINTER", "FRIEND", "LAUNCH", "THANKS"]), Pick(&["5", "10", "15", "20", "25", "30", "50"])]);
    Ticker = Kind::parts("a ticker symbol", &[Chars(CAPITALS, 4)]).form(Form::Token(CAPITALS));
    Plate = code("a number plate", &[Chars(CAPITALS, 3), Lit("-"), Chars(DIGITS, 3)]);

    ThreeDigits = digits("three digits", &[Chars(DIGITS, 3)]);
    FourDigits = digits("four digits", &[Chars(DIGITS, 4)]);
    SixDigits = digits("six digits", &[Chars(DIGITS, 6)]);
    NineDigitText = digits("nine digits", &[Chars(DIGITS, 9)]);
}

impl Context<'_> {
    /// The bits of a version 4 UUID.
    #[inline]
    pub(crate) fn uuid_bits(&mut self) -> u128 {
        let high: u64 = self.bits() & !0xf000 | 0x4000;
        let low: u64 = self.bits() >> 2 | 1 << 63;
        (high as u128) << 64 | low as u128
    }
}

fn uuid(context: &mut Context<'_>) -> String {
    hyphenated(context.uuid_bits())
}

fn serial(context: &mut Context<'_>, prefix: &str) -> String {
    concat(&[prefix, Digits::new(context.document_number(), 1).as_str()])
}

/// The time at which the record was created, then eighty random bits.
fn ulid(context: &mut Context<'_>) -> String {
    let milliseconds: u64 = context.at.subject.origin.max(0) as u64 / 1000;
    let mut ulid: String = String::with_capacity(26);
    ulid.extend(
        (0..10).rev().map(|at| char::from(CROCKFORD[(milliseconds >> (5 * at)) as usize & 31])),
    );
    push_chars(context, &mut ulid, CROCKFORD, 16);
    ulid
}
