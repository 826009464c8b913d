//! Gives a field the topic that its words or its struct's name, and the kinds of value that follow it.
//!
//! Only names count, not neighbours, so adding a field changes no topic.

use std::sync::LazyLock;

use crate::description::Naming;
use crate::links::may_nest;
use crate::name::words::{is_figure, singular, split};
use crate::name::{Owner, Sense, role_key};
use crate::plan::{Link, Meaning, Moment, Number, Shares, Text, Topic};
use crate::planner::Draft;
use crate::vocabulary::grammar::WordSet;
use crate::vocabulary::topics::{ASPECTS, CHORES, FACETS, Nouns, RELATIVES, SALE, TRADES, Trade};
use crate::vocabulary::{grammar, lists};

/// A macro runs unoptimised, where searching every row for every word took half of its time.
struct Index {
    /// For each trade, the nouns of all its rows.
    nouns: Vec<WordSet>,
    near: WordSet,
}

static INDEX: LazyLock<Index> = LazyLock::new(|| {
    let (mut nouns, mut near): (Vec<WordSet>, Vec<&str>) = (Vec::new(), Vec::new());
    for trade in TRADES {
        let mut own: Vec<&str> = Vec::new();
        for row in trade.nouns {
            own.extend_from_slice(&[row.words, row.structs, row.first]);
            near.push(row.near);
        }
        nouns.push(WordSet::new(own.join(" ").leak()));
    }
    Index { nouns, near: WordSet::new(near.join(" ").leak()) }
});

/// It runs after the links are found, so that those see the general kinds.
pub(crate) fn assign(drafts: &mut [Draft<'_>], owner: &Owner, links: &[Link]) {
    let mut of_struct: Option<Topic> = None;
    for (at, draft) in drafts.iter_mut().enumerate() {
        let field = draft.described;
        if matches!(field.naming, Naming::Own) && may_follow(draft) {
            let written: Vec<String> = split(field.like.as_deref().unwrap_or(&field.name));
            let words: Vec<String> = written.iter().map(|word| singular(word)).collect();
            let is_several: bool = field.list || written.last() != words.last();
            let is_linked: bool = field.type_name == "String"
                && links.iter().any(|link| link.fields.contains(&(at as u16)));
            let name =
                Name { words: &words, owner, of_struct: Topic::Unknown, is_several, is_linked };
            // A field's own words bear on the struct's topic only as the `near` of a row.
            let topic: Topic = match of_struct {
                _ if words.iter().any(|word| INDEX.near.has(word)) => name.topic_of_struct(),
                Some(topic) => topic,
                None => *of_struct.insert(name.topic_of_struct()),
            };
            Name { of_struct: topic, ..name }.assign(draft);
        }
    }
}

/// Most fields are ids, times and the like, which need no look at the nouns.
fn may_follow(draft: &Draft<'_>) -> bool {
    let Meaning { text, moment, .. } = draft.sense.meaning;
    let is_other: bool = matches!(text, Text::TextId | Text::Uuid | Text::Email)
        || matches!(text, Text::Date | Text::DateTime);
    moment == Moment::Founded || !draft.sense.refers && !is_other
}

/// What a field's words say that it is about.
struct About {
    topic: Topic,
    /// The words of the field that named the topic, if the struct's did not.
    noun: Option<String>,
    /// It is about the record's own case of the topic, as a `parent_name` is not.
    is_own: bool,
}

/// A field's words, in the singular.
struct Name<'a> {
    words: &'a [String],
    owner: &'a Owner,
    of_struct: Topic,
    is_several: bool,
    /// It is a text that a link reads.
    is_linked: bool,
}

impl Name<'_> {
    fn has(&self, list: &str) -> bool {
        self.words.iter().any(|word| lists(list, word))
    }

    /// The row of the noun that ends `words`, and how many words that noun has.
    fn noun(&self, words: &[String], in_struct: bool) -> Option<(&'static Trade, Topic, usize)> {
        let applies = |row: &Nouns, noun: &str| -> bool {
            (lists(row.words, noun)
                || in_struct && lists(row.structs, noun)
                || words.len() == 1 && lists(row.first, noun))
                && (row.near.is_empty()
                    || self.words.iter().chain(&self.owner.words).any(|it| lists(row.near, it)))
        };
        [2, 1].into_iter().find_map(|length: usize| {
            let noun: String = words[words.len().checked_sub(length)?..].join("_");
            TRADES.iter().zip(&INDEX.nouns).filter(|(_, all)| all.has(&noun)).find_map(
                |(trade, _)| {
                    let row: &Nouns = trade.nouns.iter().find(|row| applies(row, &noun))?;
                    Some((trade, row.topic, length))
                },
            )
        })
    }

    fn topic_of_struct(&self) -> Topic {
        let subject: Option<usize> = self.owner.words.iter().rposition(|it| self.owner.is(it));
        let words: &[String] = &self.owner.words[..subject.map_or(0, |at| at + 1)];
        let mut is_subject: bool = true;
        let mut last_resort: Topic = Topic::Unknown;
        for end in (1..=words.len()).rev() {
            let word: &str = &words[end - 1];
            match self.noun(&words[..end], true) {
                // A `PlaylistItem` is no product, nor is a `LogLine`.
                Some((_, Topic::Product, 1)) if is_subject && end > 1 && FACETS.has(word) => {
                    if words.iter().any(|it| lists(SALE, it)) {
                        return Topic::Product;
                    } else if word != "line" {
                        last_resort = Topic::Product;
                    }
                }
                Some((_, topic, _)) if is_subject => return topic,
                Some((trade, ..)) => return trade.general,
                None => {
                    let hinted =
                        TRADES.iter().find(|trade| !is_subject && lists(trade.hints, word));
                    if let Some(trade) = hinted {
                        return trade.general;
                    }
                    is_subject &=
                        FACETS.has(word) || grammar::PLUMBING.has(word) || is_figure(word);
                }
            }
        }
        last_resort
    }

    fn about(&self, text: Text) -> About {
        let (mut named, mut is_own, mut is_known): (Option<(Topic, String)>, bool, bool) =
            (None, true, true);
        let mut end: usize = self.words.len();
        while end > 0 {
            let word: &str = &self.words[end - 1];
            match self.noun(&self.words[..end], false) {
                // The `rating` of a product is no review.
                Some((_, topic, length)) if length > 1 || !ASPECTS.has(word) => {
                    is_own &= named.as_ref().is_none_or(|named| named.0 == topic);
                    named.get_or_insert((topic, self.words[end - length..end].join("_")));
                    end -= length - 1;
                }
                _ if ASPECTS.has(word) || self.owner.is(word) || is_figure(word) => {}
                _ => {
                    is_own = false;
                    // In `delivery_zone_name` the noun only says which zone.
                    is_known &= named.is_some() || RELATIVES.has(word) || FACETS.has(word);
                }
            }
            end -= 1;
        }
        let (topic, noun): (Topic, Option<String>) = match named {
            _ if !is_known && text != Text::Reason => (Topic::Unknown, None),
            Some((topic, noun)) => (topic, Some(noun)),
            None => (self.of_struct, None),
        };
        About { topic, noun, is_own }
    }

    fn assign(&self, draft: &mut Draft<'_>) {
        let (general, type_name): (Meaning, &str) =
            (draft.sense.meaning, &draft.described.type_name);
        let mut about: About = self.about(general.text);
        if about.topic == Topic::Unknown
            && about.is_own
            && general.number == Number::Price
            && self.is_line()
            && !draft.described.list
        {
            about.topic = Topic::Product;
        }
        // A record of the user's keeps its own subject, and with that its people and times.
        let has_own_subject: bool = may_nest(type_name)
            && (self.is_several
                || general.text == Text::ImageUrl
                || about.noun.as_ref().is_some_and(|noun| self.words.last() == Some(noun)));
        let text: Option<Text> = self.text(general.text, about.topic, type_name == "String");
        let number: Option<Number> =
            self.number(general.number, about.topic).filter(|_| about.is_own);
        if text.is_none() && number.is_none() && general.moment != Moment::Founded {
            return;
        }
        let Sense { meaning, role, clues, .. } = &mut draft.sense;
        meaning.topic = about.topic;
        meaning.text = text.unwrap_or(general.text);
        meaning.number = number.unwrap_or(general.number);
        for (clue, is_new) in clues.iter_mut().zip([text.is_some(), number.is_some()]) {
            if is_new && clue.is_empty() {
                *clue = self.words.join("_");
            }
        }
        if about.is_own && !has_own_subject {
            role.key = self.role(&about, meaning).map_or(0, role_key);
            // The tags of a product are its own, but each of its `categories` is another.
            if matches!(meaning.text, Text::TopicTag | Text::TopicImage) && !may_nest(type_name) {
                meaning.shares = Shares::Topic;
            } else if meaning.number.is_money() {
                meaning.shares = Shares::Country;
            }
        }
    }

    /// Whether the struct sells a product, rather than being one.
    fn is_line(&self) -> bool {
        lists("line item order sale purchase", &self.owner.subject)
    }

    /// The fields of one topic share a subject. That is the record's own, or else the one that a
    /// nested `product` or `company` has.
    fn role<'a>(&self, about: &'a About, meaning: &Meaning) -> Option<&'a str> {
        let topic: Topic = match meaning.text {
            Text::JobTitle | Text::Department | Text::Seniority => Topic::Job,
            Text::Industry => Topic::Company,
            Text::Category if about.topic == Topic::Unknown && !self.owner.is("category") => {
                Topic::Product
            }
            _ if meaning.number == Number::Salary => Topic::Job,
            _ if meaning.moment == Moment::Founded => Topic::Company,
            _ => about.topic,
        };
        match topic {
            Topic::Product if self.is_line() || self.of_struct != topic => Some("product"),
            Topic::Company if Sense::of("name", self.owner, "").meaning.text == Text::Company => {
                None
            }
            Topic::Job => None,
            _ if topic == self.of_struct => None,
            Topic::Company => Some("company"),
            _ => about.noun.as_deref(),
        }
    }

    /// The kind of text that follows the topic, in place of a general one.
    fn text(&self, text: Text, topic: Topic, is_string: bool) -> Option<Text> {
        use Text::*;
        let is_ticket: bool = matches!(topic, Topic::Ticket | Topic::Bug);
        let is_trade: bool = !is_review(topic)
            && !matches!(
                topic,
                Topic::Unknown | Topic::Product | Topic::Article | Topic::Company | Topic::Job
            );
        let is_chore = || self.owner.words.iter().any(|word| lists(CHORES, word));
        let is_sold = || {
            self.words.len() == 1
                && self.is_line()
                && self.owner.words.iter().any(|it| it == "line" || lists(SALE, it))
        };
        let ends_in_noun = || self.noun(self.words, false).is_some_and(|noun| noun.1 == topic);
        Some(match (text, topic) {
            (Description | ProductDescription, _) if self.owner.is("category") && !is_trade => {
                CategoryDescription
            }
            (Product, Topic::Unknown) if is_chore() => TaskTitle,
            (ProductDescription, Topic::Unknown) if is_chore() => Description,
            (Description | ProductDescription, Topic::Product) if is_sold() => LineDescription,
            (ReviewTitle, _) if is_trade && self.has("summary") => TopicDescription,
            (Review, _) if is_trade => TopicDescription,
            (Review, Topic::Unknown) if self.owner.is("review") => Comment,
            (ThingName | Headline | Product | ReviewTitle, _) if is_trade => TopicName,
            (EventName, Topic::Meeting | Topic::Visit)
            | (Device, Topic::Device)
            | (Venue, Topic::Lodging)
            | (WorkTitle, Topic::Playlist | Topic::Game) => TopicName,
            (TaskTitle | Subject, _) if is_ticket => TopicName,
            (Unknown, _) if is_trade && is_string && ends_in_noun() => TopicName,
            (ThingName | Headline, Topic::Product) => Product,
            (ThingName, Topic::Company) => Company,
            (Headline, Topic::Job) => JobTitle,
            (Headline | Subject, _) if is_review(topic) => ReviewTitle,

            (Description | Article | Message | Comment, _) if is_review(topic) => Review,
            (Description, Topic::Product) => ProductDescription,
            (Description, Topic::Article) if self.has("text") => ArticleBody,
            (Description, Topic::Article) => ArticleSummary,
            (Article, Topic::Article) => ArticleBody,
            (Article | Message, _) if is_ticket => TopicDescription,
            (Description, Topic::Company | Topic::Job) => TopicDescription,
            (Description | ProductDescription, _) if is_trade => TopicDescription,

            // A link may depend on the words of the general kind.
            (Type, _) if is_trade && !self.is_linked => TopicKeyword,
            (Priority, _) if is_ticket && !self.is_linked => TicketPriority,
            (Tagline, Topic::Company) => CompanyTagline,
            (Numeral, Topic::Company) if self.has("size") => CompanySize,
            (ImageUrl, Topic::Product | Topic::Article) => TopicImage,
            (Tag | Reason, _) if topic == Topic::Unknown || is_review(topic) => return None,
            (Tag, _) => TopicTag,
            (Reason, _) => TopicReason,

            // These follow a topic by themselves.
            (
                Product | ProductDescription | ProductSlug | Category | CategorySlug | Review
                | ReviewTitle | Headline | HeadlineSlug | Html | JobTitle | Department | Seniority
                | Industry | CompanySlug,
                _,
            )
            | (Company, Topic::Company) => text,
            _ => return None,
        })
    }

    fn number(&self, number: Number, topic: Topic) -> Option<Number> {
        use Number::*;
        Some(match (number, topic) {
            (Salary, _) | (Price, Topic::Product) => number,
            (Weight | Grams, Topic::Product) if self.has("gram g") => ProductGrams,
            (Weight, Topic::Product) if self.has("kg") => ProductKilos,
            (Weight, Topic::Product) => ProductWeight,
            _ if is_review(topic) && self.has("recommend recommended") => Recommends,
            (Rating, _) if is_review(topic) => Stars,
            (Count, Topic::Article) if self.has("word") => WordCount,
            (Minutes, Topic::Article) if self.has("read reading") => ReadingTime,
            (Count | Bytes, Topic::Company) if self.has("employee staff headcount size") => {
                Employees
            }
            (LargeAmount, Topic::Company) if self.has("revenue turnover") => Revenue,
            _ => return None,
        })
    }
}

fn is_review(topic: Topic) -> bool {
    matches!(topic, Topic::Review | Topic::VisitReview | Topic::WorkReview)
}
