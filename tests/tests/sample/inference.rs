use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;
use std::time::Duration;

use rust_decimal::Decimal;
use sample_core::{Sample, Sampler};

use crate::{assert_matches, distinct, many};

const EMAIL: &str = "[a-z0-9._]+@[a-z.]+";
const NAME: &str = r"\p{Lu}[\pL'-]+ [\pL' -]+";
const PROSE: &str = r"[A-Z].* .* .*[.?]";
const TIME: &str = r"20\d\d-\d\d-\d\dT\d\d:\d\d:\d\dZ";
const UUID: &str = "[0-9a-f-]{36}";
const WORDS: &str = "[a-z]+-[a-z]+";

/// Each line is a one-field struct, and what its values must look like.
macro_rules! assert_reads {
    ($($owner:ident . $field:ident : $ty:ty => $pattern:expr;)*) => {$({
        #[derive(Sample)]
        #[allow(non_snake_case)]
        struct $owner { $field: $ty }
        let values: Vec<_> = Sampler::seeded(1).iter::<$owner>().take(60).map(|row| row.$field.to_string()).collect();
        assert!(distinct(&values) > 1, "{values:?}");
        assert_matches($pattern, values);
    })*};
}

#[test]
fn the_last_meaningful_word_decides() {
    assert_reads! {
        Row.contact_email: String => EMAIL;
        Row.email_subject: String => "[A-Z].* .*";
        Row.url_content_type: String => "[a-z]+/[a-z]+";
        Row.avatar_url: String => r"https://.*\.(jpg|png|webp)";
        Row.note_to_payer: String => PROSE;
        Row.cost_per_user: f64 => r"\d+(\.\d\d?)?";
        Row.owner_new: String => r"[a-z_]+\d+";
        Row.payment_wibble: String => WORDS;
        Row.scheduled_for: String => TIME;
        Row.last_poll: String => TIME;
    }
}

#[test]
fn case_style_and_number_do_not_matter_but_whole_words_do() {
    assert_reads! {
        Row.emailAddress: String => EMAIL;
        Row.EMAIL: String => EMAIL;
        Row.emails: String => EMAIL;
        Row.zipcode: String => r"[A-Z0-9 ]+";
        Row.capacity: String => r"\d+";
        Row.filename: String => r"[a-z]+-\d+\.[a-z]+";
    }
}

#[test]
fn the_struct_decides_vague_words() {
    assert_reads! {
        User.name: String => NAME;
        CreateUserRequest.name: String => NAME;
        Table.name: String => "[a-z]+";
        Address.state: String => r"\p{Lu}.*";
        Job.state: String => "queued|running|succeeded|failed|cancelled";
        Order.status: String => "pending|confirmed|paid|shipped|delivered|cancelled|refunded";
        Member.role: String => "member|user|viewer|editor|moderator|admin|owner";
        Card.number: String => r"\d{15,16}";
        Country.code: String => "[A-Z]{2}";
        AuthCode.code: String => r"\w{32}";
        Balance.current: Decimal => r"\d{3,}\.\d\d";
        Links.authors: String => "https://.*";
        Images.front: String => r"https://.*\.(jpg|png|webp)";
    }
    #[derive(Sample)]
    struct Product {
        name: String,
    }
    assert!(many::<Product>().iter().any(|product| product.name.ends_with("Ceramic Mug")));
}

#[test]
fn the_type_decides_too() {
    assert_reads! {
        Row.created_by: i32 => r"[1-9]\d{3,}";
        Row.created_by: String => r"[a-z_]+\d+";
        Row.comments: i32 => r"\d{1,3}";
        Row.comments: String => PROSE;
        Row.last_seen: i64 => r"1[67]\d{8}";
        Row.created_at_ms: u64 => r"1[67]\d{11}";
        Row.created_at: String => TIME;
        Row.expires_in: u32 => r"\d{1,4}";
        Row.total_tax: String => r"\d+\.\d\d";
        Row.id: String => UUID;
        Row.age: u8 => r"1[89]|[2-7]\d|80";
        Row.is_admin: String => "true|false";
    }
    #[derive(Sample)]
    struct Settings {
        timeout_ms: Duration,
        retention_days: Duration,
    }
    for settings in many::<Settings>() {
        assert!(settings.timeout_ms <= Duration::from_secs(5));
        assert_eq!(settings.retention_days.as_secs() % 86_400, 0);
    }
}

#[test]
fn an_unknown_name_gives_a_modest_readable_value() {
    assert_reads! {
        Row.wibble: String => WORDS;
        Row.wibble: i64 => r"\d{1,3}";
        Row.wibble: f32 => r"\d{1,3}(\.\d\d?)?";
    }
}

#[test]
fn a_name_passes_through_aliases_containers_and_newtypes() {
    type Text = String;
    #[derive(Sample)]
    struct Wrapper(Text);
    #[derive(Sample)]
    struct Secret<T> {
        inner: T,
    }
    #[derive(Sample)]
    struct Row {
        email: Text,
        work_email: Option<Arc<Box<str>>>,
        emails: BTreeSet<String>,
        old_emails: HashMap<u8, Vec<Wrapper>>,
        backup_email: Secret<String>,
    }
    for row in many::<Row>() {
        assert_matches(EMAIL, row.emails.iter().chain([&row.email, &row.backup_email.inner]));
        assert_matches(EMAIL, row.old_emails.values().flatten().map(|email| &email.0));
        assert!(row.work_email.is_none_or(|email| email.contains('@')));
    }
}

#[test]
fn a_newtype_wins_when_its_name_says_more() {
    #[derive(Sample)]
    struct Email(String);
    #[derive(Sample)]
    struct Name(String);
    #[derive(Sample)]
    struct Url(String);
    #[derive(Sample)]
    struct UserId(i64);
    #[derive(Sample)]
    #[sample(like = "iban")]
    struct Konto(String);
    #[derive(Sample)]
    struct User {
        login: Email,
        name: Name,
        avatar_url: Url,
        wibble: UserId,
        destination: Konto,
    }
    let users = many::<User>();
    assert_matches(EMAIL, users.iter().map(|user| &user.login.0));
    assert_matches(NAME, users.iter().map(|user| &user.name.0));
    assert_matches(r".*\.(jpg|png|webp)", users.iter().map(|user| &user.avatar_url.0));
    assert_matches(r"[A-Z]{2}\d\d\w+", users.iter().map(|user| &user.destination.0));
    assert!(users.iter().all(|user| user.wibble.0 >= 10_000));
    assert_matches(EMAIL, many::<Email>().iter().map(|email| &email.0));
}

#[test]
fn serde_rename_is_a_second_clue() {
    #[derive(Sample, serde::Serialize)]
    struct Row {
        #[serde(rename = "emailAddress")]
        e: String,
        #[serde(default, rename(serialize = "created-at"))]
        c: String,
        #[serde(rename = "city")]
        email: String,
    }
    for row in many::<Row>() {
        assert_matches(EMAIL, [&row.e, &row.email]);
        assert_matches(TIME, [&row.c]);
    }
}

#[test]
fn times_counts_and_by_only_qualifies_a_noun() {
    #[derive(Sample)]
    struct Coupon {
        times_used: u32,
        stock_by_warehouse: u32,
        created_by_email: String,
        paid_by_email: String,
    }
    for coupon in many::<Coupon>() {
        assert!(coupon.times_used <= 500 && coupon.stock_by_warehouse <= 500);
        assert!(coupon.created_by_email.contains('@') && coupon.paid_by_email.contains('@'));
    }
}

#[test]
fn an_address_named_by_a_verb_has_a_person_and_a_region() {
    assert_reads! {
        Order.ship_to_name: String => NAME;
        Order.ship_to_state: String => r"\p{Lu}.*";
        Invoice.bill_to_name: String => NAME;
        Shipment.ship_from_state: String => r"\p{Lu}.*";
        Transition.to_state: String => "[a-z_]+";
        User.display_name: String => NAME;
        UpdateMemberRequest.display_name: String => NAME;
    }
}

#[test]
fn a_struct_is_read_by_the_word_that_says_what_it_is() {
    assert_reads! {
        UserListItem.name: String => NAME;
        UserWithRole.name: String => NAME;
        CustomerAndProduct.name: String => NAME;
        TableListItem.name: String => "[a-z]+";
        UserProfile.name: String => NAME;
        TableProfile.name: String => "[a-z]+";
        Links.expiration_date: String => r"20\d\d-\d\d-\d\d";
        Links.created_at: String => TIME;
        Links.checkout: String => "https://.*";
    }
}

#[test]
fn a_word_for_a_time_makes_no_unix_time_of_another_number() {
    assert_reads! {
        Invoice.due: Decimal => r"\d{1,5}(\.\d\d)?";
        Invoice.balance_due: f64 => r"\d{1,7}(\.\d\d?)?";
        Account.balance_at_start_date: f64 => r"\d{1,7}(\.\d\d?)?";
        Row.times_seen: u32 => r"\d{1,3}";
        Row.analysis_time: f32 => r"\d{1,4}";
        Row.wibbling_time: f64 => r"\d{1,4}";
        Segment.start: f64 => r"\d{1,5}";
        Segment.start_time: f32 => r"\d{1,5}";
        Row.timestamp: f64 => r"1[67]\d{8}";
        Span.start_time_unix_nano: u64 => r"1[678]\d{17}";
        Row.created_at_micros: i64 => r"1[67]\d{14}";
                Track.duration_ms: u32 => r"\d{5,6}";
        Position.character: u32 => r"\d\d?";
        Row.duration_ns: u64 => r"\d{4,8}";
    }
}

#[test]
fn a_party_is_small_and_a_total_is_money() {
    assert_reads! {
        Booking.adults: u32 => "[1-4]";
        Booking.children: u32 => "[0-3]";
        Search.num_adults: u32 => "[1-4]";
        Booking.child_count: u32 => "[0-3]";
        Booking.number_of_guests: u32 => r"\d|1[0-2]";
        Reservation.total: f64 => r"\d+(\.\d\d?)?";
        Reservation.total: i64 => r"\d{3,}";
        Row.line_total: i64 => r"\d{3,}";
    }
}

#[test]
fn a_status_or_a_type_in_an_integer_is_a_small_code() {
    assert_reads! {
        Device.status: i32 => "[0-4]";
        LeaveRequest.status: i32 => "[0-4]";
        FriendRequest.status: i16 => "[0-4]";
                EmergencyAccess.status: i32 => "[0-4]";
        Delivery.status: i32 => "[0-4]";
        GetJobResponse.status: i32 => "[0-4]";
        WebhookEndpoint.status: i32 => "[0-4]";
        ErrorReport.r#type: i32 => "[0-4]";
        HttpResponse.status: u16 => r"[2-5]\d\d";
        ApiError.status: u16 => r"[2-5]\d\d";
        Response.status: u16 => r"[2-5]\d\d";
        AccessLog.status: i32 => r"[2-5]\d\d";
    }
}

#[test]
fn a_list_of_texts_holds_what_one_number_would_count() {
    #[derive(Sample)]
    struct Report {
        errors: Vec<String>,
    }
    assert_matches(".* .*", many::<Report>().into_iter().flat_map(|report| report.errors));
}

#[test]
fn bytes_are_as_many_as_the_thing_has() {
    #[derive(Sample)]
    struct Account {
        password_hash: Vec<u8>,
        salt: Option<Vec<u8>>,
        sha512: bytes::Bytes,
        mac_address: Box<[u8]>,
        #[sample(len = 8)]
        nonce: Vec<u8>,
    }
    for account in many::<Account>() {
        assert_eq!(account.salt.map_or(16, |salt| salt.len()), 16);
        assert_eq!(
            [
                account.password_hash.len(),
                account.sha512.len(),
                account.mac_address.len(),
                account.nonce.len()
            ],
            [32, 64, 6, 8]
        );
    }
}

#[test]
fn words_of_developers_tools() {
    assert_reads! {
        Diagnostic.source: String => "compiler|formatter|linter|[a-z]+-checker";
        CompletionItem.label: String => "[a-z]+_[a-z_]+";
        CompletionItem.insert_text: String => "[a-z]+_[a-z_]+";
        CompletionItem.documentation: String => PROSE;
        TextDocumentItem.language_id: String => "[A-Z][A-Za-z+#]*";
        Run.head_sha: String => "[0-9a-f]{40}";
        Run.event: String => "push|pull_request|schedule|manual|tag";
        CommitPage.message: String => "[A-Z][^.]*";
        HeadCommit.id: String => "[0-9a-f]{40}";
        Release.target_commitish: String => "[a-z]+/[a-z-]+";
        Rate.reset: u64 => r"1\d{9}";
    }
}

#[test]
fn words_of_infrastructure() {
    assert_reads! {
        VolumeMount.name: String => WORDS;
        ServicePort.name: String => WORDS;
        HttpHeader.name: String => "accept.*|c[ao].*|host|x-.*";
        HttpGetAction.path: String => r"/.*/\d+";
        Selector.operator: String => "eq|ne|lt|gt|in|exists";
        SelectorRequirement.values: String => "[a-z]+";
        Selector.field_path: String => r"[a-z]+\.[a-z]+";
        Row.api_version: String => r"v\d.*";
        Row.ip_family: String => "IPv[46]";
        Probe.failure_threshold: u32 => r"\d|1[012]";
        Track.disc_number: u32 => r"\d|1[012]";
        Color.red: f32 => r"0(\.\d+)?|1";
        Album.release_date_precision: String => "hour|day|week|month|year";
    }
}
