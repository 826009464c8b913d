//! Rules between the fields of one record, and what a record offers to those around it.

/// A rule between fields. The first follows from the others, unless it was set.
///
/// Fields are known by their positions in the plan. A position past the last field stands for a
/// value that the record does not hold, such as the sum of its lines before tax.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// What must hold. Each form says which fields it takes.
    pub form: Form,
    /// In the order that the form gives.
    pub fields: Vec<u16>,
    /// The words that the form looks for at run time, if any.
    pub words: String,
}

impl Link {
    /// In place of a field that the record does not have.
    pub const NO_FIELD: u16 = u16::MAX;
}

/// The general forms of a rule. A field is *on* if it is `Some`, true, not empty or not zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `[total, main, others..]`, of which the last `minus` are taken away.
    Sum {
        /// How many terms are taken away.
        minus: u8,
    },
    /// `[result, a, b]`. A factor that is a percentage counts as one.
    Product,
    /// `[b, result, a]`: a product whose factor follows, as a rate does from its part and whole.
    Quotient,
    /// `[tax, base]`, at the subject's own rate.
    Tax,
    /// `[total, list]`: the sum of what each item offers.
    SumOver(Port),
    /// `[count, list]`.
    Count,
    /// `[small, large]`.
    AtMost {
        /// The small one is at least this percentage of the large one.
        percent: u8,
    },
    /// `[large, small]`: as `AtMost`, where the large one follows.
    AtLeast {
        /// The small one is at least this percentage of the large one.
        percent: u8,
    },
    /// `[index, count]`.
    Below,
    /// `[later, earlier]`.
    After,
    /// `[length, start, end]`.
    Between,
    /// `[end, start, length]`.
    Lasts,
    /// `[page, size, total, pages, offset, has_next, has_previous, next, previous, count]`.
    Page,
    /// `[copy, original]`.
    Repeats,
    /// `[id, record]`.
    Identifies,
    /// `[a, b]`.
    Differs,
    /// `[a, b]`: `a` is on only if `b` is.
    Needs,
    /// `[a, b]`: both are on, or neither.
    Together,
    /// `[a, b]`: not both are on.
    Excludes,
    /// Exactly one of the fields is on.
    OneOf,
    /// `[option, kind]`: it is on for the variants that its words name.
    Selected,
    /// `[mark, status]`: it is on once the status has reached the stage of its words.
    Reached,
    /// `[part, status, whole]`: nothing at first, and the whole at the stage of its words. With no
    /// whole it is a percentage.
    Progress,
    /// `[time, switch]`: it is past if the switch is on.
    Lapsed,
    /// `[number, switch]`: its words are the least and the most that it is when the switch is on, and
    /// then those for off, if there are any.
    Signals,
    /// `[text, sources..]`.
    MadeFrom(Recipe),
    /// `[currency]`: the record's money is in it.
    Priced,
    /// `[child]`: a nested record or list takes this one's id and currency. Its words name this
    /// record.
    Holds,
    /// `[child]`: a nested struct is a part of this record, with its status and its lines.
    Includes,
    /// `[list]`: no item repeats.
    Distinct,
    /// `[field]`: no rule, but what other records' links find here.
    Offers(Port),
}

/// What a record offers to the links of the records around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Port {
    /// Its own id. The words name the record.
    Id,
    /// The id of another record, which the words name.
    Reference,
    /// As `Reference`, for what a record's children belong to as well, such as a tenant.
    Scope,
    /// When it was created.
    Created,
    /// The currency of its money.
    Currency,
    /// What it comes to in the end.
    Total,
    /// What it comes to before tax.
    Net,
    /// Its tax.
    Tax,
    /// The price of one.
    Price,
    /// How many.
    Quantity,
    /// Any other number that a parent may add up, which the words name.
    Measure,
    /// Its number in a list, from the `0` or `1` of its words, or a flag that is on for the `first` alone.
    Ordinal,
    /// The name or code that tells it from others.
    Key,
    /// The debit of a journal's line.
    Debit,
    /// The credit of a journal's line.
    Credit,
    /// Whether its total is a debit or a credit.
    Side,
    /// A field that is on from the stage that the words name.
    Stage,
}

/// How a text is made from others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recipe {
    /// From a name.
    Slug,
    /// From plain text.
    Html,
    /// A URL or a path that ends in the source. The words name the folder of a URL's record.
    EndsIn,
    /// A URL below the source, which goes on with the words.
    Below,
    /// A file's name or path that has the source as its extension.
    Extension,
    /// The sources, with the words between them.
    Joined,
    /// A web site, from a company's name.
    Site,
    /// An email address, from a company's name.
    Mailbox,
}
