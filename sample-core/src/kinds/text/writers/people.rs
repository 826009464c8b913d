use crate::data::countries::Name;
use crate::data::padded::{Padded, padded, padded_table};
use crate::data::{names, web};
use crate::kinds::text::Part::{Lit, Pick};
use crate::kinds::text::line::Line;
use crate::kinds::text::{Digits, Form, TextKind as Kind, concat};
use crate::kinds::{Context, writers};
use crate::random::{Dice, rotated};
use crate::world::{Facet, Names};

writers! { Kind:
    FirstName = Kind::with("the person's given name", first_name).stating(Facet::GivenName);
    LastName = Kind::with("the person's family name", last_name).stating(Facet::FamilyName);
    MiddleName = Kind::with("a middle name", middle_name).form(Form::Name);
    FullName = Kind::with("the person's full name", full_name).stating(Facet::FullName);
    Initials = Kind::with("the person's initials", initials);
    Email = Kind::with("the person's email address, unique to the record", email).form(Form::Email);
    Username = Kind::with("the person's username, unique to the record", username).form(Form::Numbered);
    Gender = Kind::with("the person's gender", |context| gendered(context, ["female", "male", "non-binary"])).stating(Facet::Gender);
    Pronouns = Kind::with("the person's pronouns", |context| gendered(context, ["she/her", "he/him", "they/them"]));
    Salutation = Kind::with("the person's title", |context| gendered(context, ["Ms", "Mr", "Mx"]));
    NameSuffix = Kind::one_of("a suffix to a name", &["Jr.", "Sr.", "II", "III", "PhD", "MD"]);
    School = Kind::parts("a school", &[Pick(names::PLACE_NAMES), Lit(" "), Pick(&["University", "College", "Academy", "Institute", "High School"])]).own();
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn first_name(context: &mut Context<'_>) -> String {
    context.person().names().given.0.to_owned()
}

/// Every other try has only the surname that the person goes by, for a field with little room.
#[inline(always)]
fn surnames<'a>(context: &'a Context<'_>, names: &Names<'a>) -> (Padded<'a>, Option<Padded<'a>>) {
    if context.at.attempt & 1 == 1 {
        (names.family.0, None)
    } else {
        context.person().surnames(names)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn last_name(context: &mut Context<'_>) -> String {
    match surnames(context, &context.person().names()) {
        (only, None) => only.to_owned(),
        (first, Some(second)) => concat(&[first.as_str(), " ", second.as_str()]),
    }
}

fn middle_name(context: &mut Context<'_>) -> String {
    let Names { female, country, .. }: Names<'_> = context.person().names();
    let names: &[Name] = if female { country.female_names } else { country.male_names };
    context.person().dice(50).pick(names).0.to_owned()
}

fn full_name(context: &mut Context<'_>) -> String {
    let names @ Names { given, family, country, .. }: Names<'_> = context.person().names();
    if let (first, Some(second)) = surnames(context, &names) {
        return concat(&[given.0.as_str(), " ", first.as_str(), " ", second.as_str()]);
    }
    let (first, last): (Padded<'_>, Padded<'_>) =
        if country.family_name_first { (family.0, given.0) } else { (given.0, family.0) };
    let mut line: Line = Line::new(first.len() + country.name_separator.len(), last);
    line.word(first);
    line.0.push_str(country.name_separator);
    line.word(last);
    line.0
}

fn initials(context: &mut Context<'_>) -> String {
    let Names { given, family, .. }: Names<'_> = context.person().names();
    let mut initials: String = concat(&[&given.1.0[..1], &family.1.0[..1]]);
    initials.make_ascii_uppercase();
    initials
}

fn gendered(context: &Context<'_>, [female, male, other]: [&str; 3]) -> String {
    let was_set: bool = context.person().set_gender().is_some();
    String::from(match context.person().names().female {
        _ if !was_set && context.person().dice(51).roll(30) == 0 => other,
        true => female,
        false => male,
    })
}

/// The domain, the number and its count of digits. Together they spell out the record's serial, so
/// no two records share an address, whatever their names. A seed's first few need no number.
#[inline(always)]
fn mailbox(context: &Context<'_>) -> (Padded<'static>, u64, usize) {
    const DOMAINS: u64 = web::MAIL_DOMAINS.len() as u64;
    const { assert!(DOMAINS.is_power_of_two(), "so that any odd step visits each domain once") };
    if context.at.manner.is_wide() {
        if let Some((place, number)) = context.wide_mailbox(DOMAINS) {
            return (web::MAIL_DOMAINS[place as usize], number, number.ilog10() as usize + 1);
        }
    }
    let (serial, cast): (u64, u64) = (context.at.serial, context.at.subject.cast);
    let (round, seat): (u64, u64) = (serial / DOMAINS, serial % DOMAINS);
    let order: u64 = Dice::for_purpose(cast ^ round, 2).0;
    let place: u64 = (seat * (order >> 60 | 1) + (order >> 56)) % DOMAINS;
    let (number, width): (u64, usize) =
        if round == 0 { (0, 0) } else { rotated(round - 1, cast ^ place) };
    (web::MAIL_DOMAINS[place as usize], number, width)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn email(context: &mut Context<'_>) -> String {
    const GLUES: &[Padded<'_>] = padded_table!["_", "", ".", ".", ".", ".", ".", "."];
    let (domain, number, width): (Padded<'_>, u64, usize) = mailbox(context);
    let Names { given: (_, given), family: (_, mut family), .. }: Names<'_> =
        context.person().names();
    let attempt: u8 = context.at.attempt;
    let style: usize = ((context.at.subject.person >> 32) + attempt as u64) as usize % GLUES.len();
    let mut glue: Padded<'_> = GLUES[style];
    let mut line: Line = Line::new(given.len() + 1 + family.len() + width, domain);
    line.word(given);
    // Later tries include shorter forms, for a field with a limit on its length.
    if attempt > 0 && matches!(style, 2 | 3) {
        glue = padded!("");
        if style == 2 {
            line.0.truncate(1);
        } else {
            family = glue;
        }
    }
    line.word(glue);
    line.word(family);
    line.number(number, width);
    line.word(domain);
    line.0
}

fn username(context: &mut Context<'_>) -> String {
    let number: u64 = context.username_number();
    // A long number reads better set apart.
    let (gap, number) = (if number < 10_000 { "" } else { "_" }, Digits::new(number, 1));
    let Names { given, family, .. }: Names<'_> = context.person().names();
    let (given, family) = (given.1.as_str(), family.1.as_str());
    match (context.at.subject.person >> 40).wrapping_add(context.at.attempt.into()) & 3 {
        0 => concat(&[&given[..1], family, gap, number.as_str()]),
        1 => concat(&[given, &family[..1], gap, number.as_str()]),
        2 => concat(&[given, family, gap, number.as_str()]),
        _ => concat(&[given, "_", family, gap, number.as_str()]),
    }
}
