//! What words do in links. One word here extends a rule to another trade.

use crate::vocabulary::grammar::{WordSet, word_sets};

word_sets! {
    /// Words that say only how a number or a time is kept.
    FILLER = "amount amt at bytes byte cent cnt count date datetime eur gb gbp in is kb mb micro minor money n nb num number
        of on the time timestamp ts usd value yen";
    ID = "guid id uuid";

    // A bill.
    QUANTITY = "qty quantity";
    /// What a rate is charged for.
    BILLED = "day hour kwh mile month night pack seat session share unit week";
    PRICE = "cost fare price rate";
    /// Beside a price, these leave it the price of one.
    EACH = "average avg base daily each hourly item list monthly nightly per purchase sell selling unit";
    TOTAL = "sum total";
    SUBTOTAL = "sub subtotal";
    /// Beside a total, these leave it what the record comes to.
    OF_TOTAL = "basis bill billable booking cart charge cost extended fare invoice line notional order payable price row total sum";
    /// A total of these is a subtotal.
    GOODS = "goods item merchandise product";
    BEFORE = "before ex excl excluding pre untaxed without";
    AFTER = "after inc incl including post with";
    FINAL = "discounted final grand";
    TAX = "gst hst tax vat";
    DISCOUNT = "coupon discount promo rebate saving voucher";
    CHARGE = "cleaning delivery duty fee freight gratuity handling insurance postage service shipping surcharge tip toll";
    /// What stands between a gross and a net sum, beside tax, fees and discounts.
    DEDUCTION = "commission deduction pension tare withheld withholding";
    RATE = "pct percent percentage rate ratio";
    /// Lists whose items a bill adds up.
    LINES = "charge component detail entry item line part position posting product row service";
    /// Money that is not in the record's own currency.
    FOREIGN = "base converted exchange foreign local original presentment quote receivable settlement source target";

    // A whole and its parts.
    WHOLE = "allotted allowance allowed budget cap capacity duration entitled goal hand limit max maximum ordered planned quota
        required size target term total";
    USED = "allocated answered attended booked collected completed consumed correct current done downloaded elapsed enrolled executed filled finished occupied paid picked
        played processed progress raised received redeemed registered repaid reserved saved shipped sold spend spent taken uploaded
        usage used watched";
    /// Within the whole, but not counted against what remains.
    TAKEN_BACK = "capturable capture captured credited damaged disputed position refund refundable refunded rejected returned";
    REST = "available balance due free leave left open outstanding owed owing remaining shortage unpaid unused";
    PROGRESS = "completion factor pct percent percentage progress ratio utilisation utilization";
    /// A number with one of these is no part of another.
    APART = "average avg last max maximum mean median min minimum next original per prev previous rate total";
    /// A count with one of these is within its total, but overlaps the other parts.
    OVERLAPPING = "cached distinct featured new reasoning recent unique";
    /// Counts that share out a total which has no noun.
    TALLY = "active error fail failure female inactive invalid male negative neutral pass pending positive success
        successful valid";

    /// A whole as it was at first.
    ORIGINAL = "initial orig original origination";

    // A difference.
    NET = "net";
    DIFFERENCE = "change delta deviation diff difference gain loss margin pl pnl profit surplus variance";
    MINUEND = "actual after close current exit income last market new proceeds revenue sale sell selling";
    SUBTRAHEND = "basis before budget budgeted cost entry estimated expected expense old open planned prev previous purchase";
    OPENING = "before beginning opening previous start starting";
    CLOSING = "after closing end ending new";
    INFLOW = "addition credit deposit income inflow receipt";
    OUTFLOW = "debit outflow reduction withdrawal";

    STOCKED = "available hand inventory level stock";
    /// What a gross pay is made of.
    EARNING = "addition allowance base basic bonus commission overtime regular";
    /// Words that do not keep two numbers off one ladder.
    OF_LADDER = "24 bid buy h page price unique";

    // Lists and pages.
    /// Words for the one of a list that is singled out.
    CHOSEN = "active correct cover current default featured main preferred primary selected winning";
    CONTENT = "content data edge entry hit item node record result row value";
    PAGE_SIZE = "limit per size take";
    NEXT = "more next";
    PREVIOUS = "prev previous";
    CURSOR = "cursor link page token url";
    ORDINAL = "idx index no number order ordinal position rank seq sequence sort";
    /// Lists in which an item may well repeat.
    SERIES = "answer arg argument event grade history line log move path result roll sample sequence stack state status step
        token transition value vote word";
    /// Nested structs that only group a record's own fields.
    GROUPING = "amount audit base breakdown cost date lifecycle meta metadata pricing summary time timeline timestamp total";
    /// What a record's children belong to as well.
    SCOPE = "account business company guild merchant org organisation organization project realm shop site store team tenant
        workspace";

    // Stages and presence.
    STATUS = "lifecycle phase stage state status";
    KIND = "category channel kind lot method mode provider source type variant";
    /// These may stand beside a stage's word without making it that of something else.
    OF_STAGE = "actual auto been by comment flag has id message note reason user was";
    /// What is recorded with a stage.
    DETAIL = "amount by code comment id message note reason value";
    ERROR = "err error exception failure";
    OF_ERROR = "code detail kind last log message msg reason stack text trace type";
    /// What a record has once it is over.
    RESULT = "conclusion exit outcome resolution";
    /// First words of what a record has once it has succeeded.
    PRODUCT = "actual certificate final output result";
    /// Who takes a job on.
    WORKER = "courier driver picker runner technician worker";
    SUCCESS = "healthy ok passed succeeded success successful valid";
    /// A flag with one of these says that a part has reached its whole.
    FULL = "complete completed done exhausted finished full fully paid";
    /// A flag's words that say nothing of what it is about.
    ASKING = "enable enabled flag has have is on require required requires use uses was with";
    /// First words that do not make a stem.
    QUALIFIER = "actual allow average avg can current custom date default external extra first full has internal is last max
        maximum min minimum new next num old original other previous primary secondary show target time total";
    /// Last words for the type of a value, of which a record holds one.
    TYPED = "bool boolean date decimal float int integer json number numeric string text";
    LAPSING = "exp expiration expire expiry until";

    // Times.
    START = "admission admitted begin beginning checkin departure first from in oldest open opening start started starting sunrise";
    END = "arrival checkout close closing completed completion discharge discharged end ended ending finish finished last newest out stop stopped
        sunset to until";
    /// The last of these is no earlier than the last success or failure.
    TRYING = "attempt attempted check checked fetch fetched poll polled run sync synced";
    /// What closes before the thing itself starts.
    SIGNING_UP = "application booking cancellation enrollment enrolment entry registration rsvp signup";
    CLOSING_DATE = "close closes cutoff deadline";
    LENGTH = "duration elapsed length runtime took";
    /// Beside a unit of time, these leave it the length of the record's own span.
    OF_LENGTH = "billable billed execution processing rental requested run spent stay taken total worked";

    // Text.
    NAME = "headline label name title";
    COMPANY = "agency brand business company employer firm manufacturer merchant organisation organization partner publisher
        supplier vendor";
    LINK = "href link permalink uri url";
    /// Beside a link, these leave it the record's own.
    OWN_LINK = "api browser canonical download file git html page profile public raw self share web";
}

/// Words for two things that must differ.
pub(super) static OPPOSITES: &[(&str, &str)] = &[
    ("from", "to"),
    ("old", "new"),
    ("origin", "destination"),
    ("source", "destination"),
    ("source", "target"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("previous", "current"),
    ("previous", "new"),
    ("previous", "next"),
    ("prev", "next"),
    ("current", "new"),
    ("before", "after"),
    ("sender", "recipient"),
    ("sender", "receiver"),
    ("buyer", "seller"),
    ("payer", "payee"),
    ("home", "away"),
    ("winner", "loser"),
    ("base", "quote"),
    ("base", "target"),
    ("departure", "arrival"),
    ("pickup", "dropoff"),
    ("debit", "credit"),
    ("follower", "following"),
    ("follower", "followee"),
    ("primary", "secondary"),
    ("head", "base"),
];

/// Numbers that rise in this order, with the least percentage that each is of the next. They are
/// linked where their other words are the same.
pub(super) static LADDERS: [(u8, &[WordSet]); 20] = {
    static PRICES: [WordSet; 4] = [
        WordSet::new("buy buying cost purchase wholesale"),
        WordSet::new("discounted offer promo sale special"),
        WordSet::new("current retail sell selling unit"),
        WordSet::new("base compare list msrp original regular rrp was"),
    ];
    static QUOTES: [WordSet; 3] =
        [WordSet::new("low"), WordSet::new("close last open vwap"), WordSet::new("high")];
    static SPREAD: [WordSet; 2] = [WordSet::new("bid"), WordSet::new("ask")];
    static RANGE: [WordSet; 3] = [
        WordSet::new("lowest min minimum"),
        WordSet::new("average avg current default desired initial mean median"),
        WordSet::new("best highest longest max maximum peak"),
    ];
    static SIZES: [WordSet; 2] =
        [WordSet::new("compressed"), WordSet::new("original raw uncompressed")];
    static ALARMS: [WordSet; 2] =
        [WordSet::new("soft warn warning"), WordSet::new("critical hard")];
    static FUNNEL: [WordSet; 6] = [
        WordSet::new(
            "acceptance accepted conversion converted redeemed unsubscribe unsubscribed used",
        ),
        WordSet::new("click clicked like replied"),
        WordSet::new("open opened read unique"),
        WordSet::new("bounce bounced delivered view"),
        WordSet::new("created impression issued sent suggested suggestion"),
        WordSet::new("quantity recipient"),
    ];
    static CLAIMS: [WordSet; 3] = [
        WordSet::new("disbursed paid reimbursed settled"),
        WordSet::new("approved awarded covered granted"),
        WordSet::new("applied billed claim claimed requested submitted"),
    ];
    static SIEVE: [WordSet; 2] = [
        WordSet::new("changed filtered imported indexed inserted matched observed selected valid"),
        WordSet::new("checked fetched found parsed received scanned"),
    ];
    static RESOURCES: [WordSet; 2] = [WordSet::new("request reservation"), WordSet::new("limit")];
    static BIDS: [WordSet; 3] = [
        WordSet::new("opening start starting"),
        WordSet::new("current final highest reserve winning"),
        WordSet::new("buyout now"),
    ];
    static VISITS: [WordSet; 3] = [
        WordSet::new("visitor voter"),
        WordSet::new("session visit"),
        WordSet::new("pageview view vote"),
    ];
    static FAULTS: [WordSet; 2] = [
        WordSet::new("dropped error failed failure passed"),
        WordSet::new("attempt call packet processed request run"),
    ];
    static SAVINGS: [WordSet; 2] =
        [WordSet::new("redeemed spent withdrawn"), WordSet::new("deposited earned")];
    static MARKS: [WordSet; 2] =
        [WordSet::new("earned obtained"), WordSet::new("attempted possible")];
    static LOGS: [WordSet; 3] = [
        WordSet::new("acked applied"),
        WordSet::new("commit committed"),
        WordSet::new("end latest"),
    ];
    static GAMES: [WordSet; 2] = [WordSet::new("loss win won"), WordSet::new("game match played")];
    static WINDS: [WordSet; 2] = [WordSet::new("speed"), WordSet::new("gust")];
    static COMPASS: [WordSet; 2] = [WordSet::new("south west"), WordSet::new("east north")];
    static PERIODS: [WordSet; 7] = [
        WordSet::new("second"),
        WordSet::new("minute"),
        WordSet::new("hour hourly"),
        WordSet::new("daily day today"),
        WordSet::new("week weekly"),
        WordSet::new("month monthly"),
        WordSet::new("annual year yearly"),
    ];
    [
        (50, &PRICES),
        (94, &QUOTES),
        (99, &SPREAD),
        (0, &RANGE),
        (15, &SIZES),
        (50, &ALARMS),
        (0, &FUNNEL),
        (40, &CLAIMS),
        (0, &SIEVE),
        (20, &RESOURCES),
        (30, &BIDS),
        (20, &VISITS),
        (0, &PERIODS),
        (0, &FAULTS),
        (0, &SAVINGS),
        (0, &MARKS),
        (90, &LOGS),
        (50, &WINDS),
        (0, &COMPASS),
        (0, &GAMES),
    ]
};

/// A number, those that add up to it, and the one that is taken away, if any. Each is known by one of
/// its words, and the first two terms must be there.
pub(super) static FORMULAS: &[(&str, &[&str], &str)] = &[
    ("game match played total", &["win won", "loss lost", "draw drawn tie"], ""),
    ("change total", &["addition insertion", "deletion"], ""),
    ("vote total", &["upvote", "downvote"], ""),
    ("score", &["upvote"], "downvote"),
    ("total request lookup", &["hit", "miss"], ""),
    ("spread", &["ask"], "bid"),
    ("available", &["balance"], "frozen held locked reserved"),
    ("book carrying", &["acquisition cost original purchase"], "depreciation"),
    ("asset", &["liability", "equity"], ""),
    ("worth", &["asset"], "liability"),
    (
        "emi installment instalment payment repayment total",
        &["principal", "interest", "escrow fee"],
        "",
    ),
    ("guest occupancy passenger total", &["adult", "child", "infant"], ""),
];

/// Words of times, in the order in which they happen.
pub(super) static SEQUENCES: &[&[&str]] = &[
    &[
        "built harvested manufacture manufactured produced production",
        "purchase purchased received sold",
    ],
    &["incident occurred onset", "diagnosed diagnosis discovered reported", "recovered resolved"],
    &["access", "refresh"],
    &["captured recorded taken", "imported ingested uploaded"],
];

/// The last word of a flag, and a word of the optional fields that come with it.
pub(super) static BROUGHT: &[(&str, &str)] = &[
    ("digital", "download"),
    ("trip", "return"),
    ("online", "join meeting"),
    ("virtual", "join meeting"),
    ("recurring", "frequency interval rrule"),
    ("reply", "parent"),
    ("mfa", "totp"),
];

/// A flag, and the optional fields that it rules out. With `true`, they are there whenever it is off.
pub(super) static RULED_OUT: [(&str, WordSet, bool); 21] = [
    ("open", WordSet::new("closed resolved"), true),
    ("pending", WordSet::new("accepted approved confirmed"), true),
    ("online", WordSet::new("disconnected"), false),
    ("connected", WordSet::new("disconnected"), false),
    ("root", WordSet::new("parent"), true),
    ("leaf", WordSet::new("child"), true),
    ("guest", WordSet::new("customer user"), true),
    ("enabled", WordSet::new("disabled"), false),
    ("draft", WordSet::new("merged sent submitted"), false),
    ("delivered", WordSet::new("attempt next retry"), false),
    ("completed", WordSet::new("attempt next retry"), false),
    ("success", WordSet::new("attempt next retry"), false),
    ("draft", WordSet::new("publish published"), true),
    ("remote", WordSet::new("office location"), true),
    ("virtual", WordSet::new("venue"), true),
    ("free", WordSet::new("cost fee price"), true),
    ("exempt", WordSet::new("tax vat"), false),
    ("anonymous", WordSet::new("author donor user"), true),
    ("unlimited", WordSet::new("limit max quota"), true),
    (
        "active",
        WordSet::new(
            "archived cancelled deactivated deleted disabled ended left revoked terminated termination",
        ),
        false,
    ),
    ("current", WordSet::new("end ended"), true),
];
