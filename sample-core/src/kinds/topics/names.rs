//! The name of what a record is about, and the single words that class it.

use sample_infer::plan::Topic;

use super::grammar::Composer;
use crate::data::countries::Country;
use crate::data::names::PLACE_NAMES;
use crate::data::topics::{articles, companies, jobs, tickets};
use crate::data::web::DOMAINS;
use crate::kinds::text::{Digits, concat};
use crate::kinds::{Context, Position};
use crate::random::{Dice, Stream, derive};
use crate::size::MOST_ITEMS;
use crate::world::Matter;

/// Bytes enough for any name.
const NAME: usize = 80;

/// Every field that asks for the name gets the same. A further try words it differently.
#[inline]
fn stream(context: &Context<'_>, matter: &Matter) -> Stream {
    Stream(derive(matter.key, context.at.attempt.into()))
}

fn composer(context: &Context<'_>, matter: Matter) -> Composer {
    Composer::new(matter, stream(context, &matter), NAME)
}

pub(crate) fn name(context: &mut Context<'_>) -> String {
    let matter: Matter = context.own_matter();
    let mut composer: Composer = composer(context, matter);
    composer.write(matter.case.name);
    composer.text
}

/// Where room is short it does without its style.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn product(context: &mut Context<'_>) -> String {
    let matter: Matter = context.topics().matter(Topic::Product);
    let styles: &[&str] = matter.group.styles;
    let nth: u64 = stream(context, &matter).below(styles.len() as u64 + 1);
    let style: &str = styles.get(nth as usize).copied().unwrap_or_else(|| matter.place());
    let length: usize = style.len() + 1 + matter.case.name.len();
    let mut name: String = String::with_capacity(length);
    if length <= context.room().1 {
        name.push_str(style);
        name.push(' ');
    }
    name.push_str(matter.case.name);
    name
}

pub(crate) fn headline(context: &mut Context<'_>) -> String {
    let mut composer: Composer = composer(context, context.topics().matter(Topic::Article));
    let headline: &str = composer.stream.pick(articles::HEADLINES);
    composer.write(headline);
    if composer.text.len() > context.room().1 && context.at.attempt > 3 {
        composer.text.clear();
        composer.write("<Name>");
    }
    composer.text
}

pub(crate) fn job_title(context: &mut Context<'_>) -> String {
    let role: &str = context.topics().matter(Topic::Job).case.name;
    let level: &str = jobs::LEVELS[context.topics().level()].1;
    concat(&[if level.len() + role.len() > context.room().1 { "" } else { level }, role])
}

pub(crate) fn company(context: &mut Context<'_>) -> String {
    let (country, matter): (&Country, Matter) =
        (context.country(), context.topics().matter(Topic::Company));
    let mut dice: Dice = Stream(matter.key ^ u64::from(context.at.attempt)).dice();
    let name: &str = dice.pick(PLACE_NAMES);
    // This roll chose the case.
    dice.roll(matter.table.groups.len() as u64);
    let form: &str = if dice.roll(3) == 0 { "" } else { dice.pick(country.legal_forms) };
    let glue: &str = if form.is_empty() || country.family_name_first { "" } else { " " };
    concat(&[name, " ", matter.case.name, glue, form])
}

pub(crate) fn tagline(context: &mut Context<'_>) -> String {
    let matter: Matter = context.topics().matter(Topic::Company);
    let key: u64 = matter.key.wrapping_add(context.at.attempt.into());
    let mut composer: Composer = composer(context, Matter { key, ..matter });
    composer.write("<tagline>");
    composer.text
}

pub(crate) fn keyword(context: &mut Context<'_>) -> String {
    let matter: Matter = context.matter_or_another(context.topic_or(Topic::Project));
    context.explain_type(matter.table.about);
    matter.case.keyword().to_owned()
}

/// The name of the record's group, or else its keyword as a title.
pub(crate) fn group(context: &mut Context<'_>, topic: Topic) -> String {
    let matter: Matter = context.matter_or_another(topic);
    if !matter.group.name.is_empty() {
        return matter.group.name.to_owned();
    }
    let keyword: &str = matter.case.keyword();
    let mut title: String = String::with_capacity(keyword.len());
    for letter in keyword.chars() {
        let starts_word: bool = title.is_empty() || title.ends_with(' ');
        title.push(match letter {
            '_' => ' ',
            _ if starts_word => letter.to_ascii_uppercase(),
            _ => letter,
        });
    }
    title
}

pub(crate) fn category(context: &mut Context<'_>) -> String {
    group(context, context.topic_or(Topic::Product))
}

/// In a list, the case's own tags come first and none comes twice.
pub(crate) fn tag(context: &mut Context<'_>) -> String {
    let matter: Matter = context.matter_or_another(context.topic_or(Topic::Product));
    let own = matter.case.keywords.split(' ');
    let shared = matter.group.tags.split(' ').filter(|tag| own.clone().all(|it| it != *tag));
    let tags = own.clone().chain(shared);
    let Position { held, serial, .. } = *context.at;
    let count: u64 = tags.clone().count() as u64;
    let nth: u64 = if held.as_item { serial % MOST_ITEMS } else { context.below(count) };
    // The tags of a case that does not describe the record come last.
    let skipped: u64 = if matter.is_foreign { own.clone().count() as u64 } else { 0 };
    tags.clone().nth(((nth + skipped) % count) as usize).unwrap_or_default().to_owned()
}

pub(crate) fn priority(context: &mut Context<'_>) -> String {
    // Only these two have priorities.
    let topic: Topic =
        if context.at.meaning.topic == Topic::Bug { Topic::Bug } else { Topic::Ticket };
    let matter: Matter = context.matter_or_another(topic);
    tickets::PRIORITIES[matter.case.size as usize].to_owned()
}

pub(crate) fn seniority(context: &mut Context<'_>) -> String {
    let own: usize = context.topics().level();
    jobs::LEVELS[(own + usize::from(context.at.attempt)) % jobs::LEVELS.len()].0.to_owned()
}

pub(crate) fn company_size(context: &mut Context<'_>) -> String {
    let own: usize = context.topics().size();
    companies::SIZES[(own + usize::from(context.at.attempt)) % companies::SIZES.len()].0.to_owned()
}

/// A file named for what it shows.
pub(crate) fn image(context: &mut Context<'_>) -> String {
    let matter: Matter = context.topics().matter(context.topic_or(Topic::Product));
    let mut url: String = String::with_capacity(NAME + 16);
    for piece in ["https://cdn.", matter.dice(79).pick(DOMAINS), "/images/"] {
        url.push_str(piece);
    }
    if !matter.is_foreign {
        let letters = matter.case.name.chars().filter(|&letter| letter != '\'');
        url.extend(letters.map(|it| if it == ' ' { '-' } else { it.to_ascii_lowercase() }));
        url.push('-');
    }
    url.push_str(Digits::new(context.below(10_000_000_000), 10).as_str());
    url.push_str(context.pick(&[".jpg", ".jpg", ".png", ".webp"]));
    url
}
