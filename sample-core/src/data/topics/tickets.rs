//! What people report. A subject and its description share the choices in square brackets.

use super::{Case, Group, Table, tables};

/// A case's `size` is its place here.
pub(crate) const PRIORITIES: &[&str] = &["low", "medium", "high", "critical"];

/// Other words for the same four.
pub(crate) const OTHER_PRIORITIES: &[&str] =
    &["lowest minor trivial", "normal moderate", "major", "urgent highest blocker"];

/// What ends a description, by priority.
#[rustfmt::skip]
pub(crate) const URGENCY: &[&str] = &[
    "{There is no rush|It is not urgent|Whenever you have time is fine}.",
    "{I can manage for now|It is not an emergency}, but {an answer this week would help|I would like it sorted soon}.",
    "{This is becoming a real problem|It cannot wait much longer}, so {please look at it today|a quick reply would help}.",
    "{Please treat this as urgent|We need help right away|Please escalate this immediately}.",
];

const fn problem(
    priority: u32,
    name: &'static str,
    keywords: &'static str,
    text: &'static str,
) -> Case {
    Case { name, keywords, text, range: [0, 0], size: priority, more: &[] }
}

const REMARKS: &[&str] = &[
    "Could {somebody|you} {take a look|look into this}?",
    "{Tell me|Let me know} if you need more details.",
];

#[rustfmt::skip]
const REASONS: &[&str] = &[
    "This duplicates an earlier {ticket|report}.", "The problem could not be reproduced.", "A fix went out {this morning|in the last release}.",
    "There was no reply for {seven|ten|fourteen} days.", "It needs a specialist from another team.", "A workaround was {agreed|found}.",
];

tables! {
    Ticket = Table { about: "a problem", groups: &[ACCOUNT, BILLING, DELIVERY, FAULTS, PERFORMANCE, INTEGRATIONS, WISHES], remarks: REMARKS, reasons: REASONS, ..Table::EMPTY };
    Bug = Table { about: "a problem in software", groups: &[FAULTS, PERFORMANCE, INTEGRATIONS, WISHES], remarks: REMARKS, reasons: REASONS, ..Table::EMPTY };
}

#[rustfmt::skip]
const ACCOUNT: Group = Group { name: "Account", styles: &[], tags: "account access customer support", remarks: &[
    "I have been a customer for {two|three|five} years.", "I can confirm my details by {phone|email} if that helps.",
], cases: &[
    problem(2, "{Cannot|Unable to} {sign|log} in [after a password reset|on my new phone|with my work email|since the update]", "problem login", "I have not been able to sign in [since I reset my password|on my new phone|with my work email|since the update]. The page {just reloads|says that my details are wrong}."),
    problem(1, "[Password reset|Verification|Invitation] email {never arrives|not received|is not coming through}", "problem email", "I have requested the [password reset|verification|invitation] email {twice|three times} and nothing has arrived. It is not in my spam folder."),
    problem(0, "{How do I change|Please update|Need to change} {my|our} [email address|username|company name|phone number]{| on the account}", "question profile", "The [email address|username|company name|phone number] on the account is out of date, and I cannot find where to change it."),
    problem(3, "{Suspicious|Unrecognised|Unknown} [sign-in|password change|device] on {my|our|the admin} account", "incident security", "We were alerted to a [sign-in|password change|new device] {last night|this morning} that none of us recognises. I think that somebody else has access."),
    problem(2, "{Locked out|No access} after [losing my phone|too many attempts|changing my number]", "problem login", "I have been locked out since [I lost my phone|I mistyped my password a few times|I changed my number], and my backup codes do not work."),
    problem(0, "{Transfer|Move|Hand over} [ownership|admin rights|my projects] to a colleague", "request permissions", "I am changing roles at the end of <month> and would like to pass [ownership|my admin rights|my projects] to a colleague."),
] };

#[rustfmt::skip]
const BILLING: Group = Group { name: "Billing", styles: &[], tags: "billing finance customer support", remarks: &[
    "I can send a {screenshot|copy of the statement} if you need one.", "Our finance team {noticed|raised} this on <day>.",
], cases: &[
    problem(2, "{Charged twice|Double charge|Duplicate payment} {for|in} <month>", "problem payment", "My statement shows two identical charges for <month>. Please refund one of them."),
    problem(1, "{Wrong|Incorrect|Outdated} [address|tax number|company name] on {the <month>|our latest} invoice", "problem invoice", "The invoice shows our old [address|tax number|company name], so we cannot pay it. Could you issue a corrected one?"),
    problem(0, "{Need a copy of|Please resend|Cannot find} the <month> [invoice|receipt]", "request invoice", "I need the [invoice|receipt] for <month> for our records, and it is not on the billing page."),
    problem(2, "Card {declined|rejected|not accepted} [at checkout|on renewal|when upgrading]", "problem payment", "My card is declined [at checkout|on renewal|when I try to upgrade], although the bank says that nothing is wrong with it."),
    problem(1, "Refund {still not received|has not arrived|missing} after [ten days|two weeks|a month]", "problem refund", "You confirmed my refund [ten days|two weeks|a month] ago, but the money has not reached my account."),
    problem(0, "{Question about switching|How do we switch|Moving} to [annual billing|a smaller plan|payment by invoice]", "question plan", "We are thinking of moving to [annual billing|a smaller plan|payment by invoice]. What happens to the time that we have already paid for?"),
] };

#[rustfmt::skip]
const DELIVERY: Group = Group { name: "Shipping", styles: &[], tags: "shipping order customer support", remarks: &[
    "I can forward the {order confirmation|dispatch email} if you need it.", "{It is meant as a gift|Somebody is at home most days}.",
], cases: &[
    problem(2, "Order <10000-99999> {marked as delivered but not here|shows as delivered, but is missing}", "problem missing", "Tracking says that my parcel was delivered {yesterday|on <day>}, but it is not here and the neighbours do not have it."),
    problem(1, "{Order <10000-99999>|Parcel|My order} arrived [damaged|incomplete|soaked]", "problem damaged", "[The box was crushed and the contents are broken|One of the items on the packing slip was not in the box|The parcel was left in the rain and the contents are wet]. I would like a replacement."),
    problem(1, "{Wrong|Incorrect} [size|colour|item] {received|sent|in order <10000-99999>}", "problem exchange", "The [size|colour|item] that arrived is not the one on my confirmation. How do I exchange it?"),
    problem(1, "Tracking {has not updated|stuck|unchanged} for [four days|a week|ten days]", "question tracking", "The tracking page has shown my parcel at the same depot for [four days|a week|ten days]."),
    problem(0, "{Change|Update} the delivery [address|date] for {my order|order <10000-99999>}", "request change", "My plans have changed, and I need a different delivery [address|date]. The order has not shipped yet."),
] };

#[rustfmt::skip]
const FAULTS: Group = Group { name: "Technical", styles: &[], tags: "technical app triage regression", remarks: &[
    "I first noticed it {after the last update|on <day>|a few days ago}.", "{Two colleagues see|Another user sees} the same thing.", "{Signing out and in again|Clearing the cache} makes no difference.",
], cases: &[
    problem(2, "App {crashes|closes|freezes} {when|on} [opening a report|uploading a photo|saving a draft|switching accounts]", "bug crash", "The app stops responding and closes whenever I [open a report|upload a photo|save a draft|switch accounts]."),
    problem(1, "[CSV|PDF|Spreadsheet] export {is missing|drops|leaves out} {the last rows|some rows|rows}", "bug export", "The [CSV|PDF|spreadsheet] export has fewer rows than the list on screen. The last ones are always missing."),
    problem(0, "[Save button|Date picker|Side menu|Search box] {overlaps the text|is misaligned|is cut off} on {small screens|mobile}", "bug layout", "On a narrow screen the [save button|date picker|side menu|search box] is partly hidden. It still works if I scroll sideways."),
    problem(1, "{Wrong|Incorrect} {times|time zone} {shown in|in} [the calendar|reminders|the activity log]", "bug time-zone", "Times in [the calendar|reminders|the activity log] are {an hour|two hours} out, although the time zone in my profile is right."),
    problem(3, "[Saved drafts|Uploaded files|Customer records] {have disappeared|are missing|lost after sync}", "incident data-loss", "Many of our [saved drafts|uploaded files|customer records] are gone, and nobody here deleted them."),
    problem(1, "Search {ignores|does not find|misses} [archived items|names with accents|recent changes]", "bug search", "Search does not return [archived items|names with accents|anything changed today], even when I type the exact title."),
    problem(0, "{Typo|Spelling mistake|Broken link} {on|in} the [welcome|pricing|settings|help] page", "bug content", "There is a small mistake near the {top|bottom} of the [welcome|pricing|settings|help] page."),
] };

#[rustfmt::skip]
const PERFORMANCE: Group = Group { name: "Performance", styles: &[], tags: "performance technical triage reliability", remarks: &[
    "We have not {seen|had} this before.", "It happens on {more than one device|every device that we have tried}.",
], cases: &[
    problem(1, "[Dashboard|Order list|Inbox|Report page] {is very slow|takes ages|is slow} to {load|open}", "problem slow", "The [dashboard|order list|inbox|report page] takes {twenty|thirty|forty} seconds to load, where it used to take two."),
    problem(3, "[Site|Checkout|Admin panel|API] {is down|unavailable|not responding}{| for all users| since this morning}", "incident outage", "The [site|checkout|admin panel|API] returns an error for everyone, and has done since this morning."),
    problem(2, "{Large|Big} [uploads|imports|backups] {time out|fail halfway|never finish}", "bug timeout", "Small [uploads|imports|backups] work, but anything over {50|100|200} MB stops partway with a timeout."),
    problem(1, "{High|Excessive|Growing} [memory|battery|CPU] use {when idle|in the background}", "bug resources", "The app's [memory|battery|CPU] use keeps climbing while it sits in the background, until I restart it."),
] };

#[rustfmt::skip]
const INTEGRATIONS: Group = Group { name: "Integrations", styles: &[], tags: "integrations technical triage developer", remarks: &[
    "{Our developer|A colleague} has already been through the {guide|help pages}.", "I can share {logs|our settings} if that helps.",
], cases: &[
    problem(2, "Webhooks for [new orders|refunds|sign-ups] {not delivered|have stopped|are not firing}", "bug webhooks", "We have had no webhooks for [new orders|refunds|sign-ups] since <day>, although our endpoint is up."),
    problem(1, "[Calendar|Contact|Inventory] sync {creates duplicates|duplicates entries|adds everything twice}", "bug sync", "Each [calendar|contact|inventory] sync adds a second copy of entries that are already there."),
    problem(2, "API {returns|responds with|fails with} [401|403|500] {for a valid key|on every request}", "bug api", "Every request fails with status [401|403|500], even with a key that we created today."),
    problem(0, "{Question about|Need details of|Docs unclear on} API [rate limits|pagination|versioning]", "question api", "The documentation says little about [rate limits|pagination|versioning]. Could you explain how it is meant to work?"),
    problem(3, "Single sign-on {broken|failing|loops} {for all staff|after certificate change}", "incident sso", "Since the certificate was renewed, single sign-on sends all our staff back to the login page."),
] };

#[rustfmt::skip]
const WISHES: Group = Group { name: "Feature Request", styles: &[], tags: "enhancement feedback idea product", remarks: &[
    "{Several people on|Most of} our team have asked for this.", "I would be glad to {test an early version|talk it through}.",
], cases: &[
    problem(0, "{Add|Please add|Request for} [a dark theme|keyboard shortcuts|an offline mode|saved filters]", "feature usability", "We use the app all day, and [a dark theme|keyboard shortcuts|an offline mode|saved filters] would make a real difference."),
    problem(1, "{Allow|Support|Option for} bulk [editing|deletion|tagging] {of records|from the list view}", "feature bulk", "We have to [edit|delete|tag] records one at a time, which takes {hours|most of a morning} each week."),
    problem(0, "{Send|Schedule|Email} reports [daily|weekly|monthly]{| automatically}", "feature reports", "I download the same report every [day|week|month] and forward it by hand. Could it be sent automatically?"),
    problem(0, "{Translate the app into|Add support for|Interface in} [Spanish|German|Japanese|Polish]", "feature language", "Many of our staff would find the app easier to use in [Spanish|German|Japanese|Polish]."),
] };
