//! A rule spoils neither its value nor the fields beside it.

use std::collections::HashSet;

use sample_core::{Locale, Sample, Sampler, explain};
use validator::Validate;

use crate::{assert_matches, distinct, many, many_with};

fn of_locale<T: Sample>(locale: Locale) -> Vec<T> {
    many_with(|sampler| sampler.with_locale(locale))
}

#[test]
fn a_password_keeps_its_classes_and_its_copy_at_any_length() {
    #[derive(Sample, Validate)]
    struct Signup {
        #[validate(length(min = 8, max = 16))]
        password: String,
        confirm_password: String,
        #[sample(len = 4)]
        old_password: String,
        #[sample(len = 64)]
        new_password: String,
    }
    for signup in many::<Signup>() {
        assert_eq!(signup.password, signup.confirm_password);
        for password in [signup.password, signup.old_password, signup.new_password] {
            let classes = [char::is_uppercase, char::is_lowercase, char::is_numeric, |it: char| {
                it.is_ascii_punctuation()
            }];
            assert!(classes.iter().all(|class| password.contains(class)), "{password}");
        }
    }
}

#[test]
fn a_name_in_another_script_is_romanised_and_stays_the_persons() {
    #[derive(Sample, Validate)]
    struct User {
        #[validate(length(min = 4, max = 8))]
        first_name: String,
        full_name: String,
        email: String,
    }
    for locale in [Locale::JaJp, Locale::ZhCn, Locale::KoKr] {
        for user in of_locale::<User>(locale) {
            assert!(user.full_name.contains(&user.first_name), "{}", user.full_name);
            if user.first_name.is_ascii() {
                assert_matches("[A-Z][a-z]+", [&user.first_name]);
                assert!(user.email.starts_with(&user.first_name.to_lowercase()));
            }
        }
    }
}

#[test]
fn a_name_that_has_to_change_keeps_what_is_known_of_the_person() {
    #[derive(Sample)]
    #[sample(builder)]
    struct User {
        gender: String,
        #[sample(len = 8)]
        first_name: String,
        #[sample(len = ..=15)]
        full_name: String,
    }
    let women = |count: usize| -> Vec<User> {
        let mut sampler: Sampler = Sampler::seeded(1).with_locale(Locale::EnUs);
        User::sample_builder().gender("female").list_with(&mut sampler, count)
    };
    #[derive(Sample)]
    struct Free {
        gender: String,
        first_name: String,
    }
    let free = Sampler::seeded(2).with_locale(Locale::EnUs).list::<Free>(20_000).into_iter();
    let womens: HashSet<String> =
        free.filter(|it| it.gender == "female").map(|it| it.first_name).collect();
    for user in women(200) {
        assert!(womens.contains(&user.first_name), "{}", user.first_name);
        assert!(user.full_name.starts_with(&user.first_name), "{}", user.full_name);
    }
}

#[test]
fn a_phone_takes_the_form_that_fits() {
    #[derive(Sample)]
    struct Contact {
        #[sample(len = 10)]
        phone: String,
        #[sample(len = 11)]
        fax: String,
        #[sample(len = 14..=15)]
        telephone: String,
        #[sample(len = 20)]
        mobile: String,
    }
    let contacts: Vec<Contact> = of_locale(Locale::EnUs);
    assert_matches(r"\d{3}55501\d\d", contacts.iter().map(|it| &it.phone));
    assert_matches(r"1\d{3}55501\d\d", contacts.iter().map(|it| &it.fax));
    assert_matches(r"\+1 \d{3}555 01\d\d", contacts.iter().map(|it| &it.telephone));
    assert_matches(r"\+1\d{3}55501\d\d x\d+", contacts.iter().map(|it| &it.mobile));
    assert_matches(r"0\d{9}", of_locale::<Contact>(Locale::FrFr).iter().map(|it| &it.phone));
}

#[derive(Debug, Sample, Validate)]
struct Address {
    #[validate(length(equal = 2))]
    state: String,
    #[validate(length(equal = 5))]
    postcode: String,
    #[validate(length(max = 10))]
    city: String,
    country: String,
}

#[test]
fn a_rule_never_leaves_the_locale() {
    for (locale, country) in [
        (Locale::FrFr, "France"),
        (Locale::EnAu, "Australia"),
        (Locale::EnGb, "United Kingdom"),
        (Locale::JaJp, "Japan"),
    ] {
        for address in of_locale::<Address>(locale) {
            assert!(address.validate().is_ok() && address.country == country, "{address:?}");
        }
    }
    assert!(of_locale::<Address>(Locale::FrFr).iter().all(|it| it.postcode.starts_with(&it.state)));
    assert_matches(r"\d{5}", of_locale::<Address>(Locale::EnAu).iter().map(|it| &it.postcode));
}

#[test]
fn several_rules_find_one_place_that_suits_them_all() {
    #[derive(Sample)]
    struct Free {
        postcode: String,
        city: String,
        country: String,
    }
    let free = Sampler::seeded(1).list::<Free>(30_000).into_iter();
    let real: HashSet<[String; 3]> = free.map(|it| [it.postcode, it.city, it.country]).collect();
    let cities: HashSet<[&str; 2]> =
        real.iter().map(|[_, city, country]| [&**city, country]).collect();
    for address in many::<Address>() {
        assert!(cities.contains(&[&*address.city, &address.country]), "{address:?}");
        let Address { postcode, city, country, .. } = address;
        // Sweden's has lost its space, and Britain's may have.
        let is_spaced: bool = matches!(&*country, "Sweden" | "United Kingdom");
        assert!(is_spaced || real.contains(&[postcode, city, country]));
    }
}

#[test]
fn explain_says_where_no_true_value_fits() {
    let report: String = explain::<Address>();
    let postcode: &str = report.lines().find(|line| line.contains("postcode")).unwrap();
    assert!(postcode.contains("no true value fits in CA ") && !postcode.contains("US"), "{report}");
    #[derive(Sample)]
    struct Long {
        #[sample(len = 40)]
        first_name: String,
    }
    assert!(explain::<Long>().contains("no true value fits, so one is made up"));
}

#[test]
fn every_field_that_reads_a_limited_fact_gets_the_same() {
    #[derive(Debug, Sample)]
    struct Shop {
        #[sample(len = ..=14)]
        street_address: String,
        #[sample(len = 5)]
        postcode: String,
        full_address: String,
        #[sample(len = ..=16)]
        company: String,
        company_name: String,
    }
    for shop in of_locale::<Shop>(Locale::EnUs) {
        let address: &str = &shop.full_address;
        assert!(
            address.starts_with(&shop.street_address) && address.ends_with(&shop.postcode),
            "{shop:?}"
        );
        assert_eq!(shop.company, shop.company_name);
    }
}

#[test]
fn a_card_follows_its_number_or_its_code() {
    #[derive(Sample)]
    #[sample(builder)]
    struct Card {
        #[sample(len = 15)]
        card_number: String,
        card_brand: String,
        bin: String,
        last4: String,
        cvv: String,
    }
    let line = |it: &Card| format!("{} {} {}", it.card_brand, it.bin, it.cvv);
    let cards: Vec<Card> = many();
    assert_matches(r"amex 378282 \d{4}", cards.iter().map(line));
    assert!(cards.iter().all(|card| card.card_number.ends_with(&card.last4)));
    let set: Vec<Card> = Card::sample_builder().card_number("4000 0566 5566 5556").list(50);
    assert_matches(
        r"visa 400005 \d{3} 5556",
        set.iter().map(|it| format!("{} {}", line(it), it.last4)),
    );

    #[derive(Sample)]
    struct Checkout {
        card_number: String,
        #[sample(len = 3)]
        cvv: String,
    }
    assert!(many::<Checkout>().iter().all(|it| it.card_number.len() == 16));
}

#[test]
fn a_very_short_email_is_unique_and_not_under_test() {
    #[derive(Sample)]
    struct User {
        #[sample(len = ..=13)]
        email: String,
    }
    let users: Vec<User> = Sampler::seeded(1).list(3000);
    assert_matches(r"\w+@(\w\.example|example\.\w+)", users.iter().map(|user| &user.email));
    assert_eq!(distinct(users.iter().map(|user| &user.email)), 3000);
}

#[test]
fn ranged_floats_have_few_digits_and_survive_json() {
    #[derive(Sample)]
    struct Reading {
        #[sample(range = 0.0..1.0)]
        wibble: f64,
        #[sample(range = -1e-30..1e-30)]
        tiny: f64,
        #[sample(range = ..)]
        any: f64,
        #[sample(range = 1.0..=1.001)]
        price: f64,
    }
    let mut values: Vec<f64> =
        many::<Reading>().iter().flat_map(|it| [it.wibble, it.tiny, it.any, it.price]).collect();
    assert_matches(r"-?\d(\.\d{1,9})?e-?\d+", values.iter().map(|value| format!("{value:e}")));
    let mut sampler: Sampler = Sampler::seeded(1);
    values.extend((0..400).map(|_| sampler.range(-5.0..5.0)));
    assert!(distinct(values.iter().map(|value| value.to_bits())) > 1950);
    assert_eq!(
        serde_json::from_str::<Vec<f64>>(&serde_json::to_string(&values).unwrap()).unwrap(),
        values
    );
}

#[test]
fn a_password_suits_the_limits_of_its_copy() {
    #[derive(Sample, Validate)]
    struct Signup {
        #[validate(length(min = 8))]
        password: String,
        #[validate(length(min = 8, max = 12))]
        confirm_password: String,
        email: String,
        #[sample(len = ..=22)]
        confirm_email: String,
    }
    for signup in many::<Signup>() {
        signup.validate().unwrap();
        assert_eq!(signup.password, signup.confirm_password);
        assert_eq!(signup.email, signup.confirm_email);
    }

    #[derive(Sample)]
    struct Apart {
        #[sample(len = 8)]
        password: String,
        #[sample(len = 20)]
        confirm_password: String,
    }
    for Apart { password, confirm_password } in many() {
        assert_eq!((password.len(), confirm_password.len()), (8, 20));
    }
}

#[test]
fn a_card_suits_the_rules_of_its_number_and_its_code() {
    macro_rules! check {
        ($digits:literal) => {{
            #[derive(Sample, Validate)]
            struct Card {
                #[validate(length(min = 13, max = 19))]
                card_number: String,
                #[validate(length(equal = $digits))]
                cvv: String,
                card_brand: String,
            }
            for card in many::<Card>() {
                card.validate().unwrap();
                assert_eq!(card.card_number.starts_with("37"), $digits == 4);
                assert_eq!(card.card_brand == "amex", $digits == 4);
            }
        }};
    }
    check!(3);
    check!(4);
}

#[test]
fn a_record_follows_the_rules_inside_its_newtypes() {
    #[derive(Sample, garde::Validate)]
    #[garde(transparent)]
    struct Short(#[garde(length(chars, min = 3, max = 4))] String);
    #[derive(Sample)]
    struct State(#[sample(len = 2)] String);
    #[derive(Sample)]
    struct Zip(#[sample(len = 5)] String);
    #[derive(Sample)]
    struct Customer {
        full_name: String,
        country_code: String,
        first_name: Short,
        state: State,
        postcode: Option<Zip>,
    }
    for Customer { full_name, country_code, first_name, state, postcode } in many() {
        assert!(full_name.contains(&first_name.0), "{full_name}: {}", first_name.0);
        assert!(["US", "DE", "FR", "IT", "SE"].contains(&&*country_code), "{country_code}");
        assert_eq!(state.0.len(), 2);
        assert_matches(r"\d{5}", [postcode.map_or("00000".into(), |zip| zip.0)]);
    }
}

#[test]
fn a_newtype_that_holds_another_fact_or_is_set_steers_nothing() {
    #[derive(Sample, Validate)]
    struct Mailbox {
        #[validate(email, length(max = 60))]
        value: String,
    }
    #[derive(Clone, Sample)]
    struct Short(#[sample(len = 3)] String);
    #[derive(Sample)]
    #[sample(builder)]
    struct Contact {
        phone: Mailbox,
        first_name: Short,
        email: String,
    }
    let builder = Contact::sample_builder().first_name(Short("Bartholomew".into()));
    for Contact { phone, first_name, email } in builder.list_with(&mut Sampler::seeded(1), 20) {
        phone.validate().unwrap();
        assert!(email.starts_with(&first_name.0.to_lowercase()), "{email}");
    }
}

#[test]
fn a_media_type_follows_a_file_name_that_is_ruled_or_set() {
    #[derive(Sample, garde::Validate)]
    #[garde(allow_unvalidated)]
    struct Upload {
        #[garde(suffix(".png"))]
        file_name: String,
        mime_type: String,
    }
    for Upload { file_name, mime_type } in many() {
        assert_matches(r"[^.]+\.png", [file_name]);
        assert_eq!(mime_type, "image/png");
    }

    #[derive(Sample)]
    struct Export {
        file_name: String,
        #[sample(value = "text/csv")]
        mime_type: String,
    }
    for Export { file_name, mime_type } in many() {
        assert!(file_name.ends_with(".csv"), "{file_name} is no {mime_type}");
    }
}

#[test]
fn rules_on_a_converted_type_are_kept_or_listed() {
    #[derive(Sample, Validate, serde::Deserialize)]
    #[serde(try_from = "u8")]
    struct Even {
        #[validate(range(min = 10, max = 60))]
        number: u8,
    }
    impl TryFrom<u8> for Even {
        type Error = &'static str;
        fn try_from(n: u8) -> Result<Self, Self::Error> {
            if n.is_multiple_of(2) { Ok(Self { number: n }) } else { Err("odd") }
        }
    }
    for even in many::<Even>() {
        assert!(even.validate().is_ok() && even.number.is_multiple_of(2), "{}", even.number);
    }

    #[derive(Sample, Validate)]
    #[sample(from = String)]
    struct Code {
        #[validate(length(equal = 3))]
        text: String,
    }
    impl From<String> for Code {
        fn from(text: String) -> Self {
            Self { text }
        }
    }
    let report = explain::<Code>();
    assert!(report.contains("[not honoured: the rules on `text`]"), "{report}");
}
