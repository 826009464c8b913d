use super::{Category, Company, Headline, Product};
use crate::data::{names, prose, titles};
use crate::kinds::text::Part::{Lit, Pick};
use crate::kinds::text::{Digits, Form, TextKind as Kind, concat};
use crate::kinds::{Context, writers};
use crate::world::spelling::dashed;

writers! { Kind:
    Unknown = Kind::parts("two plain words, as a last resort", &[Pick(names::ADJECTIVES), Lit("-"), Pick(names::NOUNS)]);
    ThingName = Kind::parts("the name of a thing, as a last resort", &[Pick(titles::THING_STARTS), Lit(" "), Pick(titles::THING_ENDS)]).own();
    TaskTitle = Kind::parts("a task's title", &[Pick(titles::TASK_VERBS), Lit(" the "), Pick(titles::TASK_OBJECTS)]);
    WorkTitle = Kind::parts("the title of a book, film or song", &[Pick(titles::WORK_STARTS), Lit(" "), Pick(titles::WORK_ENDS)]);
    EventName = Kind::parts("an event's name", &[Pick(names::DEPARTMENTS), Lit(" "), Pick(titles::GATHERINGS)]);
    Venue = Kind::parts("a venue", &[Pick(names::PLACE_NAMES), Lit(" "), Pick(&["House", "Lodge", "Hall", "Court", "Inn", "Gardens", "Tower"])]).own();
    Device = Kind::parts("a device's name", &[Pick(&["Office", "Home", "Work", "Travel", "Studio", "Spare"]), Lit(" "), Pick(&["Laptop", "Phone", "Tablet", "Desktop", "Router", "Printer"])]);
    PetName = Kind::one_of("a pet's name", names::PET_NAMES);
    Subject = Kind::one_of("a subject line", titles::SUBJECTS);
    Greeting = Kind::prose("a greeting", &[
        "Happy birthday!", "Congratulations to you both!", "Thank you for everything.", "With love from all of us.",
        "I saw this and thought of you.", "Get well soon!",
    ], 1);
    StatementLine = Kind::parts("a line of a bank statement", &[Pick(&["Card payment to ", "Direct debit to ", "Transfer to ", "Refund from "]), Pick(names::PLACE_NAMES), Lit(" "), Pick(names::TRADES)]);
    Tagline = Kind::one_of("a short phrase", titles::TAGLINES);
    Question = Kind::one_of("a question", titles::QUESTIONS);
    SearchTerm = Kind::one_of("words to search for", titles::SEARCH_TERMS);

    Slug = Kind::with("a slug of the name, unique to the record", |context| slug(context, &ThingName)).form(Form::Numbered);
    HeadlineSlug = Kind::with("a slug of the headline, unique to the record", |context| slug(context, &Headline)).form(Form::Numbered);
    ProductSlug = Kind::with("a slug of the product, unique to the record", |context| slug(context, &Product)).form(Form::Numbered);
    CategorySlug = Kind::with("a slug of the category, unique to the record", |context| slug(context, &Category)).form(Form::Numbered);
    CompanySlug = Kind::with("a slug of the company, unique to the record", |context| slug(context, &Company)).form(Form::Numbered);

    Description = Kind::prose("a description", prose::DESCRIPTIONS, 2);
    Bio = Kind::prose("a short biography", prose::BIOS, 2);
    Comment = Kind::prose("a comment", prose::COMMENTS, 2);
    Message = Kind::prose("a message", prose::MESSAGES, 2);
    Note = Kind::prose("a note", prose::NOTES, 2);
    Reason = Kind::prose("a reason", prose::REASONS, 1);
    PaymentFailure = Kind::prose("why a payment failed", &[
        "The card was declined.", "The account has insufficient funds.", "The card has expired.",
        "The security code is incorrect.", "The bank could not be reached.", "The customer did not complete authentication.",
    ], 1);
    ErrorMessage = Kind::prose("an error message", prose::ERRORS, 1);
    LogMessage = Kind::prose("a log message", prose::LOGS, 1);
    LoremIpsum = Kind::prose("lorem ipsum", prose::LOREM_IPSUM, 4);
    ShortString = Kind::one_of("one short word", names::NOUNS);
}

fn slug(context: &mut Context<'_>, title: &Kind) -> String {
    let number: u64 = context.slug_number();
    concat(&[&dashed(title.write(context)), Digits::new(number, 1).as_str()])
}
