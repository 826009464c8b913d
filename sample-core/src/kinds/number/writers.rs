//! The kinds of number that the vocabulary names. An integer holds money in cents.

use super::Draw::{self, Bill, Even, OneOf, Own, Skewed};
use super::{NumberKind, Room, derived};
use crate::kinds::text::{TextKind, writers as texts};
use crate::kinds::topics::numbers as topical;
use crate::kinds::{Context, writers};
use crate::world::Sum;

const fn kind(about: &'static str, whole: Draw) -> NumberKind {
    NumberKind { about, whole, fine: None, unit: None, tick: None, beats_bytes: false }
}

const fn money(about: &'static str, cents: Draw) -> NumberKind {
    kind(about, cents).fine(cents, 2)
}

const fn duration(about: &'static str, whole: Draw, nanos: u64) -> NumberKind {
    NumberKind { unit: Some(nanos), ..kind(about, whole) }
}

const fn unix_time<const NANOS: i64>(about: &'static str) -> NumberKind {
    NumberKind { tick: Some(NANOS as u64), ..kind(about, Own(derived::unix_time::<NANOS>)) }
}

impl NumberKind {
    const fn fine(self, draw: Draw, places: u32) -> Self {
        Self { fine: Some((draw, places)), ..self }
    }

    const fn small(self) -> Self {
        Self { beats_bytes: true, ..self }
    }
}

/// The digits of a text, so that an integer passes the same check.
fn digits_of(kind: &TextKind, context: &mut Context<'_>) -> i64 {
    kind.write(context)
        .bytes()
        .filter(u8::is_ascii_digit)
        .fold(0, |number, digit| number * 10 + i64::from(digit - b'0'))
}

macro_rules! as_text {
    ($kind:ident) => {
        kind(texts::$kind.about, Own(|context, _| digits_of(&texts::$kind, context)))
    };
}

/// An integer has no zeros in front. No social security number starts with 9, no employer's with 96
/// or 97, and no ITIN has a fourth digit below 5.
fn tax_id(context: &mut Context<'_>, _: Room) -> i64 {
    context.between(960, 979) * 1_000_000 + context.between(10_000, 489_999)
}

fn card_code(context: &mut Context<'_>, _: Room) -> i64 {
    let least: i64 = if context.card_code_length() == 4 { 1000 } else { 100 };
    context.between(least, 10 * least - 1)
}

const SECOND: u64 = 1_000_000_000;
const DAY: u64 = 86_400 * SECOND;

writers! { NumberKind:
    Nameless = kind("a modest number", Even(0, 9999)).fine(Even(0, 99_999), 2);
    Unknown = kind("a modest number", Even(1, 100)).fine(Even(100, 10_000), 2);
    Id = kind("an id, unique to the record", Draw::Id);
    // Nobody keeps an id in a float, so `shipment: f64` is some measure of a shipment.
    EntityId = kind("its id", Draw::Id).fine(Even(100, 10_000), 2);
    Serial = kind("a serial number, unique to the record", Draw::Id);
    Flag = kind("0 or 1", Even(0, 1)).small();
    Level = kind("a small code, 0 to 4", Even(0, 4));
    Revision = kind("a revision number", Skewed(1, 20));
    Count = kind("a count", Skewed(1, 500));
    LargeCount = kind("a large count", Skewed(0, 50_000));
    Quantity = kind("a quantity, 1 to 12", Skewed(1, 12)).small();
        Party = kind("a number of people, 1 to 4", OneOf(&[1, 1, 2, 2, 2, 2, 3, 4])).small();
    Dependants = kind("a number of dependants, 0 to 3", OneOf(&[0, 0, 0, 1, 1, 2, 2, 3])).small();
    Retries = kind("a count from 0 to 5", Even(0, 5));
    Position = kind("a position, from 1", Skewed(1, 50));
    PageSize = kind("a page size", OneOf(&[10, 20, 25, 50, 100, 200]));
    Offset = kind("an offset into a list", OneOf(&[0, 0, 10, 20, 40, 50, 100, 200]));
    PowerOfTwo = kind("a size in round units", OneOf(&[2, 4, 8, 16, 32, 64, 128, 256, 512]));
    Bytes = kind("a size in bytes", Skewed(1024, 20_000_000));
    Megabytes = kind("memory in megabytes", OneOf(&[256, 512, 1024, 2048, 4096, 8192, 16_384]));
    Width = kind("a width in pixels", OneOf(&[64, 128, 256, 320, 640, 800, 1024, 1280, 1920, 2560]));
    Height = kind("a height in pixels", OneOf(&[64, 128, 240, 256, 480, 600, 720, 768, 1080, 1440]));
    Length = kind("a length", Even(4, 200)).fine(Even(40, 2000), 1);
    BodyHeight = kind("a person's height in cm", Even(152, 196)).fine(Even(1520, 1960), 1).small();
    BodyWeight = kind("a person's weight in kg", Even(50, 110)).fine(Even(500, 1100), 1).small();
    Weight = kind("a weight", Skewed(1, 1000)).fine(Skewed(10, 5000), 2);
    SmallMeasure = kind("a measure up to 30", Even(1, 30)).fine(Even(10, 300), 1).small();
    Thousands = kind("a number from 600 to 2,800", Even(600, 2800));
    CreditScore = kind("a credit score", Even(520, 850));
    AirPressure = kind("air pressure in hectopascals", Even(985, 1035));
    Signal = kind("a signal's strength in dBm", Even(-90, -35));
    KeyBits = kind("a key's length in bits", OneOf(&[256, 2048, 3072, 4096]));
    Grams = kind("a weight in grams", Skewed(50, 5000));
    Distance = kind("a distance", Skewed(1, 1000)).fine(Skewed(5, 5000), 1);
    Temperature = kind("a temperature in °C", Even(0, 35)).fine(Even(-50, 350), 1).small();
    Pulse = kind("beats per minute", Even(58, 160)).small();
    BodyTemperature = kind("a body's temperature in °C", Even(36, 38)).fine(Even(361, 384), 1).small();
    Bmi = kind("a body mass index", Even(18, 34)).fine(Even(180, 340), 1).small();
    Systolic = kind("the upper blood pressure", Even(102, 160)).small();
    Diastolic = kind("the lower blood pressure", Even(60, 95)).small();
    Oxygen = kind("oxygen saturation in per cent", Even(92, 100)).small();
    Breaths = kind("breaths per minute", Even(12, 22)).small();
    OutOfTen = kind("a score from 0 to 10", Even(0, 10)).small();
    Angle = kind("an angle in degrees", Even(0, 359)).fine(Even(0, 3599), 1);
    Bitrate = kind("bits per second", OneOf(&[64_000, 96_000, 128_000, 192_000, 256_000, 320_000]));
    FrameRate = kind("frames per second", OneOf(&[24, 25, 30, 50, 60]));
    Rgb = kind("a colour as 0xRRGGBB", Even(0, 0xff_ffff));
    Mtu = kind("a packet size", OneOf(&[1280, 1420, 1492, 1500, 9000]));
    SampleRate = kind("a sampling rate", OneOf(&[8000, 16_000, 22_050, 44_100, 48_000])).fine(OneOf(&[1, 5, 10, 25, 50, 100]), 2);
    Percent = kind("a percentage", Even(0, 100)).fine(Even(0, 1000), 1).small();
    SmallPercent = kind("a rate in per cent", Even(2, 25)).fine(OneOf(&[250, 350, 450, 500, 700, 825, 1000, 1900, 2000]), 2).small();
    BasisPoints = kind("a rate in basis points", OneOf(&[25, 50, 100, 150, 250, 500, 700, 1000, 1900, 2000]));
    Difference = kind("a difference", Even(-50, 50)).fine(Even(-5000, 5000), 2);
    Ratio = kind("a share: 0 to 1, or per cent in an integer", Even(0, 100)).fine(Even(0, 1000), 3);
    Factor = kind("a factor", Even(1, 10)).fine(Even(5000, 20_000), 4);
    Rating = kind("a rating from 1 to 5", OneOf(&[1, 2, 3, 3, 4, 4, 4, 5, 5, 5])).fine(Even(20, 50), 1).small();
    Score = kind("a score out of 100", Even(1, 100)).fine(Even(10, 1000), 1).small();

    Price = money("a price", Own(derived::price));
    Amount = money("an amount of money", Skewed(500, 250_000));
    LargeAmount = money("a large amount of money", Skewed(10_000, 5_000_000));
    Fee = money("a small amount of money", Skewed(50, 4000));
    Change = money("a gain or a loss", Even(-50_000, 50_000));
    Subtotal = money("the subtotal", Bill(Sum::Subtotal));
    Tax = money("the tax on the subtotal", Bill(Sum::Tax));
    Total = money("a total", Bill(Sum::Total));
    Cents = kind("an amount in cents", Skewed(199, 99_999));
    Salary = kind("a yearly salary, in whole units", Own(topical::salary));

    ProductWeight = kind("the product's weight: kg, or grams in an integer", Own(topical::grams)).fine(Own(topical::grams), 3);
    ProductGrams = kind("the product's weight in grams", Own(topical::grams));
    ProductKilos = kind("the product's weight in kg", Own(topical::whole_kilos)).fine(Own(topical::grams), 3);
    Stars = kind("the review's rating, from 1 to 5", Own(topical::stars)).fine(Own(topical::stars), 1).small();
    Recommends = kind("whether the review is a good one", Own(|context, _| context.topics().recommends().into())).small();
    Employees = kind("the company's employees", Own(topical::employees));
    Revenue = money("the company's yearly revenue", Own(topical::revenue));
    WordCount = kind("the words in the article's body", Own(topical::word_count));
    ReadingTime = duration("minutes to read the article's body", Own(topical::reading_minutes), 60 * SECOND).small();

    Age = kind("the person's age", Own(derived::age)).small();
    Latitude = kind("the place's latitude", Own(derived::coordinate::<true>)).fine(Own(derived::coordinate::<true>), 6);
    Longitude = kind("the place's longitude", Own(derived::coordinate::<false>)).fine(Own(derived::coordinate::<false>), 6);
    Dialling = kind("the country's calling code", Own(derived::calling_code));
    Postal = kind("the place's postcode", Own(derived::postcode));
    House = kind("the house number", Own(derived::house));
    Room = kind("a room number", Own(|context, _| context.between(1, 9) * 100 + context.between(1, 24)));
    UtcOffset = kind("hours from UTC", OneOf(&[-8, -7, -6, -5, 0, 1, 2, 10]));

    Port = kind("a port", OneOf(&[80, 443, 587, 3000, 3306, 5432, 6379, 8000, 8080, 8443, 9000, 9090]));
    HttpStatus = kind("an HTTP status", OneOf(&[200, 200, 200, 200, 200, 201, 204, 301, 304, 400, 401, 403, 404, 429, 500, 503]));
    HttpError = kind("an HTTP error status", OneOf(&[400, 401, 403, 404, 409, 422, 429, 500, 502, 503]));
    Cvv = kind("three digits", Even(100, 999));
    Pin = kind("four digits", Even(1000, 9999));
    Otp = kind("six digits", Even(100_000, 999_999));
    NineDigits = kind("nine digits", Even(100_000_000, 999_999_999));
    TaxId = kind(texts::TaxId.about, Own(tax_id));
    CardCode = kind(texts::CardCode.about, Own(card_code));
    Ssn = as_text!(Ssn);
    NhsNumber = as_text!(NhsNumber);
    Sin = as_text!(Sin);
    Npi = as_text!(Npi);
    Isbn = as_text!(Isbn);
    Ean = as_text!(Ean);
    Ean8 = as_text!(Ean8);
    Upc = as_text!(Upc);
    Gtin14 = as_text!(Gtin14);
    Imei = as_text!(Imei);
    RoutingNumber = as_text!(RoutingNumber);
    CardNumber = as_text!(CardNumber);
    CardBin = as_text!(CardBin);
    CardLast4 = as_text!(CardLast4);

    UnixSeconds = unix_time::<1_000_000_000>("Unix seconds");
    UnixMilliseconds = unix_time::<1_000_000>("Unix milliseconds");
    UnixMicroseconds = unix_time::<1000>("Unix microseconds");
    UnixNanoseconds = unix_time::<1>("Unix nanoseconds");
        Elapsed = kind("seconds into something", Own(|context, room| derived::unix_time::<1>(context, Room { times: false, ..room })));
    Year = kind("a year", Own(derived::year));
    Quarter = kind("a quarter of the year", Even(1, 4)).small();
    Month = kind("a month, 1 to 12", Own(derived::month)).small();
    Week = kind("a week of the year", Even(1, 52)).small();
    DayOfMonth = kind("a day of the month", Own(derived::day)).small();
    Hour = kind("an hour, 0 to 23", Even(0, 23)).small();
    Minute = kind("0 to 59", Even(0, 59)).small();
    Nanoseconds = duration("nanoseconds", Skewed(1000, 90_000_000), 1);
    Microseconds = duration("microseconds", Skewed(50, 900_000), 1000);
    Milliseconds = duration("milliseconds", Skewed(5, 5000), 1_000_000);
        PlayingTime = duration("a few minutes, in milliseconds", Even(95_000, 420_000), 1_000_000);
    Seconds = duration("seconds", OneOf(&[5, 10, 15, 30, 45, 60, 90, 120, 180, 300, 600, 900, 1800, 3600]), SECOND);
    Minutes = duration("minutes", OneOf(&[5, 10, 15, 20, 30, 45, 60, 90, 120]), 60 * SECOND);
    Hours = duration("hours", Skewed(1, 48), 3600 * SECOND).fine(Skewed(10, 480), 1).small();
    Days = duration("days", OneOf(&[1, 2, 3, 5, 7, 10, 14, 30, 60, 90]), DAY).small();
    Weeks = duration("weeks", Even(1, 12), 7 * DAY).small();
    Months = duration("months", OneOf(&[1, 2, 3, 6, 9, 12, 18, 24, 36]), 30 * DAY).small();
    Years = duration("years", Skewed(1, 30), 365 * DAY).small();
}
