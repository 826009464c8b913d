//! Words that shape a name without naming a value.

use std::sync::OnceLock;

use super::index::WordIndex;

/// A set of words, written as one text and indexed on first use.
pub(crate) struct WordSet {
    words: &'static str,
    index: OnceLock<WordIndex<()>>,
}

impl WordSet {
    pub(crate) const fn new(words: &'static str) -> Self {
        Self { words, index: OnceLock::new() }
    }

    pub(crate) fn has(&self, word: &str) -> bool {
        let index = || -> WordIndex<()> {
            let mut index: WordIndex<()> = WordIndex::new();
            self.words.split_ascii_whitespace().for_each(|word| *index.entry(word) = ());
            index
        };
        self.index.get_or_init(index).get(word).is_some()
    }
}

/// Declares sets of words.
macro_rules! word_sets {
    ($($(#[$doc:meta])* $name:ident = $words:literal;)*) => {$(
        $(#[$doc])*
        pub(crate) static $name: $crate::vocabulary::grammar::WordSet =
            $crate::vocabulary::grammar::WordSet::new($words);
    )*};
}

pub(crate) use word_sets;

word_sets! {
    /// Parts of a struct's name that say how it is used, not what it is.
    PLUMBING = "add api args attributes base body builder changeset command create created current data db delete detail
        details doc draft dto edit encodable entity entry existing fields form full get inner info input insert insertable
        list meta metadata model new object output params partial patch payload private props public query raw record ref
        register remove req request res resp response result row schema set short simple struct summary update updated
        upsert v view with wrapper";

    /// Words that leave a field about the record's own subject.
    NEUTRAL = "about account addr address amount at attribute bank basic card city code contact coord coordinate
        country currency current customer data date default demographic detail display e entity file formatted full geo
        geolocation geometry gps home identity info information inner iso legal local locale localized locality location
        login main meta metadata mobile name normalized number of official on option own payload person personal phone
        place point position postal preference preferred primary profile property public raw record region residence
        residential setting spec state str street string text the time timestamp total user value";

    /// Words to look past when asking what a value belongs to: `company_legal_name`.
    TRANSPARENT = "current default display full legal local long main new official old original preferred previous primary
        public raw short";

        /// With `to` or `from` after them, these name an address: `ship_to_state`.
    ADDRESSING = "bill billed deliver remit ship shipped sold";

    /// What follows one of these in a struct's name comes along with it: `UserWithRole`.
    ACCOMPANYING = "and by for with without";

    /// Last words of a time, which is no address even among `Links`.
    TIMING = "at date expiration expires expiry time timestamp ttl";

    /// Last words that decide even after a qualifier.
    DECISIVE = "at cents count date days hours id ids minutes ms seconds secs uri url";

    /// Words for another place or mailbox of the same person.
    ELSEWHERE = "alt alternate alternative backup birth business former mailing new office old previous recovery work";

    /// Roles that have a place of their own even where a type bears their name.
    OWN_PLACE = "arrival billing delivery departure destination dropoff origin pickup shipping source target";

    /// Things that come about with the record that holds them, where a buyer was there before.
    CONCURRENT = "dispute invoice shipment ticket transaction txn";

    /// Lists whose items stay in the record's country, and so in its currency.
    LOCAL_ITEMS = "adjustment charge discount entry fee invoice item line order payment price product refund tax
        transaction variant";

    /// What follows one of these qualifies what came before: `cost_per_user` is a cost.
    QUALIFYING = "after before for of per since with without";

    /// These qualify only after a word that names a value: `note_to_payer`, but not `ship_to_city`.
    LINKING = "at between by on over to";

    /// Last words that say in what form or state a value is, not what it is: `owner_new`.
    TRAILING = "actual animated annual array available avg average current daily de default display en es expected filter float formatted fr
        full gross int large latest list local localized medium monthly net new old opt original override pending plain
        plaintext prev previous primary private public raw secondary small static str string supported utc val value values vec
        weekly yearly";

    /// Participles that do not end in "ed".
    PARTICIPLES = "given held left lost made outstanding owing paid sent sold spent taken withheld won";

    /// A struct named for these holds nothing else, whatever its fields are called.
    HOLDING_ONLY = "endpoints hrefs links uris urls";

    /// First words of a yes-or-no name.
    ASKING = "allow allows can did disable enable force has have hide include is must needs require requires should show use
        was will";

    /// First words of a count.
    COUNTING = "count n nb num times";

    /// Names for a sum of money that do not say what it is for.
    SUMS = "amount amt cent cents amount_minor minor_units money pence";

    /// The field repeats another: `password_confirmation`.
    REPEATING = "again check confirm confirmation repeat retype verify";

    /// Words of trees, lists and expressions, whose recursion is what they are for.
    STRUCTURAL = "ast branch child children cons else expr expression head inner left lhs link next node operand rest rhs
        right subtree tail term then tree trie";

    LOWEST = "earliest lowest min minimum";
    HIGHEST = "highest max maximum";

    /// These mark an end of a range only beside a number: `start_page`, but not `start_city`.
    OPENING = "begin from low lower start";
    CLOSING = "end high to upper";

    /// Structs that reach from one place in a text to another, and the types of those places.
    SPANS = "range selection span";
    PLACES_IN_TEXT = "col column cursor loc location offset point pos position";

    /// Words that name a time by themselves, but after a number say only which one: `balance_due`.
    LOOSE_TIMES = "begin due end finished inserted joined modified registered seen start started synced updated";

        /// Words that make a `time` a reading of a clock, not a length of time.
    CLOCKS = "absolute current local system unix wall";

    /// Words that move a time into the future.
    AHEAD = "estimated expected forecast future next planned projected promised proposed scheduled target upcoming";

    /// Words that make a time the most recent of its kind.
    LATEST = "last latest newest prev previous recent";

    /// Units that, after a figure, name a window and not the value: `signups_30_days`.
    WINDOWS = "d day days h hours m months w weeks y";

    /// An `Option` with one of these in its name is mostly `None`.
    RARE = "archived ban banned blocked canceled cancellation cancelled deactivated death declined deleted deletion denied
        disabled discarded disputed err error exception failed failure locked refund refunded rejected rejection removed
        returned revoked suspended terminated trashed voided warning";

    /// A `bool` with one of these is mostly false, as it is with a rare word.
    SELDOM_TRUE = "admin anonymous bot deprecated expired flagged hidden moderator muted nsfw pinned spam staff superuser
        yanked";

    /// A `bool` with one of these is mostly true.
    OFTEN_TRUE = "accepted activated active approved available confirmed enabled healthy ok published stock succeeded
        success successful valid verified visible";
}
