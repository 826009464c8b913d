use super::{Row, words};
use crate::plan::{Number, Text};

const ERROR: &str = "error err failure exception warning fault problem diagnostic violation";

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    words("title name").of("post article blog story page news thread topic question paper lesson course").text(Text::Headline).part(),
    words("title name summary").of("task todo issue ticket bug pull incident").text(Text::TaskTitle),
    words("title name").of("book movie film song track album episode game show playlist novel podcast").text(Text::WorkTitle),
    words("title name").of("event meeting conference webinar appointment").text(Text::EventName),
    words("title subject").of("notification email mail message alert").text(Text::Subject),
    words("title headline summary").of("review feedback testimonial").text(Text::ReviewTitle),
    words("message note text").of("gift greeting birthday").text(Text::Greeting),
    words("name").of("role").text(Text::Role),
    words("name").of("tag label keyword").text(Text::Tag),
    words("name").of("plan tier").text(Text::Plan),
    words("name").of("genre").text(Text::Genre),
    words("name").of("pet dog cat animal").text(Text::PetName),
    words("name model").of("device phone").text(Text::Device),
    words("name").of("hotel restaurant venue cafe building").text(Text::Venue).part(),
    words("venue hotel restaurant building stadium arena theater theatre").text(Text::Venue).entity(),
    words("album song track book movie playlist series episode game podcast show").text(Text::WorkTitle).entity(),
    words("name display_name label").text(Text::ThingName).part().vague(),
    words("title heading chapter lesson").text(Text::Headline).part().vague(),
    words("headline").text(Text::Headline).part(),
    words("subject").text(Text::Subject),
    words("subtitle tagline slogan motto caption topic alt_text alt placeholder hint teaser footer header blurb purpose descriptor
        tooltip banner_text status_text call_to_action goal objective").text(Text::Tagline).vague(),
    words("competition tournament conference meetup").text(Text::EventName).entity(),
    words("deliverable action_item").text(Text::TaskTitle).vague(),
    words("password_hint").text(Text::Tagline),
    words("conclusion").near("report investigation case review study").text(Text::Description).number(Number::Level),
    words("question prompt").text(Text::Question),
    words("query q search search_term term").text(Text::SearchTerm).vague(),
    words("failure_reason failure_message decline_reason").near("payment charge").text(Text::PaymentFailure),
    words("message msg description detail text reason").of(ERROR).text(Text::ErrorMessage),
    words("error err exception failure warning").text(Text::ErrorMessage).number(Number::Level),
    words("message msg").of("log event audit").text(Text::LogMessage),
    words("message msg").of("commit").text(Text::TaskTitle),
    words("log stdout stderr").text(Text::LogMessage).vague(),
    words("body content text comment").of("review rating feedback testimonial").text(Text::Review),
    words("body content text").of("comment reply").text(Text::Comment),
    words("body content text").of("message chat sms notification email mail").text(Text::Message),
    words("description desc summary overview abstract synopsis excerpt details detail explanation info information
        definition sidebar preview snippet requirement condition evaluation assessment help guideline rule_text
        benefit recommendation solution suggestion qualification responsibility agenda syllabus prerequisite").text(Text::Description),
    words("body content contents article markdown readme transcript story terms disclaimer changelog lyrics essay wiki tos privacy_policy
        terms_of_service cover_letter").text(Text::Article).vague(),
    words("text").text(Text::Description).vague(),
    words("html").text(Text::Html),
    words("comment reply answer remark response").text(Text::Comment).vague(),
    words("review feedback testimonial").text(Text::Review),
    words("message msg greeting announcement").text(Text::Message),
    words("note memo special_request instruction annotation observation narration").text(Text::Note),
    words("reason justification rationale cause").text(Text::Reason).number(Number::Level),
];
