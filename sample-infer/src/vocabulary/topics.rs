//! The nouns that say what a record is about. `sample-core/src/data/topics` has each topic's table.

use super::grammar::word_sets;
use crate::plan::Topic;

/// Nouns for one topic. `_` joins the two words of a phrase, which counts before a single word.
pub(crate) struct Nouns {
    pub(crate) topic: Topic,
    /// In the name of a struct or of a field.
    pub(crate) words: &'static str,
    /// In the name of a struct only.
    pub(crate) structs: &'static str,
    /// As the first word of either, since an earlier one changes its sense: `Step`, but not `RecipeStep`.
    pub(crate) first: &'static str,
    /// The row applies only if one of these stands in the struct's or the field's name too.
    pub(crate) near: &'static str,
}

pub(crate) struct Trade {
    /// For a struct such as `PatientFlag`, whose last word is no noun but an earlier one is.
    pub(crate) general: Topic,
    /// Words that count only as such earlier ones.
    pub(crate) hints: &'static str,
    /// The first row that applies decides.
    pub(crate) nouns: &'static [Nouns],
}

const fn nouns(topic: Topic, words: &'static str) -> Nouns {
    Nouns { topic, words, structs: "", first: "", near: "" }
}

impl Nouns {
    const fn structs(self, structs: &'static str) -> Self {
        Self { structs, ..self }
    }

    const fn first(self, first: &'static str) -> Self {
        Self { first, ..self }
    }

    const fn near(self, near: &'static str) -> Self {
        Self { near, ..self }
    }
}

const REVIEW: &str = "review rating feedback testimonial";

/// An item or a line of one of these is a product that is sold.
pub(crate) const SALE: &str =
    "order invoice cart basket quote receipt purchase sale bill checkout shipment";

/// An item of one of these is something to do.
pub(crate) const CHORES: &str = "todo task checklist agenda action backlog";

#[rustfmt::skip]
pub(crate) static TRADES: &[Trade] = &[
    // Words that mean another thing beside certain others.
    Trade { general: Topic::Unknown, hints: "", nouns: &[
        nouns(Topic::Appraisal, "review evaluation").near("performance employee staff probation"),
        nouns(Topic::Unknown, "review").near("code pull merge pr access security document contract application"),
        nouns(Topic::VisitReview, REVIEW).near("hotel restaurant stay booking guest host venue property place trip tour cafe"),
        nouns(Topic::WorkReview, REVIEW).near("book movie film album course game show podcast episode media"),
        nouns(Topic::Fare, "ticket").near("event concert flight train bus travel cinema seat fare price"),
        nouns(Topic::Moderation, "report flag").near("reason abuse message post comment review"),
        nouns(Topic::Pipeline, "job task").near("queue cron background sync batch scheduled import export ci workflow pipeline build worker"),
        nouns(Topic::Pipeline, "job").near("name"),
        nouns(Topic::Loot, "item").near("game player loot quest character"),
        nouns(Topic::Unknown, "").structs(CHORES).near("item"),
        nouns(Topic::Unknown, "").structs("completion hierarchy").near("item"),
        nouns(Topic::Lodging, "listing property").near("rental vacation holiday stay host"),
        nouns(Topic::Job, "listing posting post opening offer").near("job career"),
        nouns(Topic::Route, "route").near("delivery truck driver transport shipping fleet vehicle"),
        nouns(Topic::Room, "room").near("hotel guest booking reservation type"),
        nouns(Topic::Exam, "assignment test assessment submission").near("course student class lesson school"),
        nouns(Topic::Lesson, "module unit chapter section").near("course curriculum training"),
        nouns(Topic::Credential, "token key").near("api access personal deploy ssh"),
        nouns(Topic::Unknown, "gateway").near("payment api sms"),
        nouns(Topic::Unknown, "application").near("job loan leave visa grant scholarship rental"),
        nouns(Topic::Unknown, "package").near("tour travel shipping shipment"),
        nouns(Topic::Community, "group").near("user member chat subscriber social"),
    ] },
    Trade { general: Topic::Unknown, hints: "", nouns: &[
        nouns(Topic::Product, "product item sku goods merchandise unit_price").structs("variant listing line catalog catalogue inventory"),
        nouns(Topic::Review, REVIEW),
        nouns(Topic::Ticket, "ticket complaint support_case").structs("inquiry enquiry support helpdesk"),
        nouns(Topic::Bug, "issue bug incident defect bug_report"),
        nouns(Topic::Article, "article post blog").structs("news essay newsletter").first("story"),
        nouns(Topic::Company, "company organization organisation annual_revenue")
            .structs("business corporation employer firm org vendor supplier manufacturer merchant startup"),
        nouns(Topic::Job, "job vacancy").structs("employment career"),
        nouns(Topic::Project, "project initiative").structs("workspace epic").first("board"),
        nouns(Topic::Milestone, "milestone deliverable"),
        nouns(Topic::Goal, "goal").structs("objective"),
        nouns(Topic::Community, "community club forum").first("group"),
        nouns(Topic::Promotion, "promotion promo coupon voucher discount campaign"),
        nouns(Topic::Document, "document report agreement").first("contract"),
        nouns(Topic::Meeting, "meeting conference webinar meetup workshop calendar_event"),
        nouns(Topic::Moderation, "moderation modlog ban banned mute infraction"),
        nouns(Topic::Cancellation, "cancellation cancel cancelled canceled void voided"),
        nouns(Topic::Rejection, "rejection reject rejected denial denied"),
    ] },
    Trade { general: Topic::Software, hints: "oauth oidc", nouns: &[
        nouns(Topic::Software, "app application software microservice repo repository crate package plugin"),
        nouns(Topic::Pipeline, "pipeline workflow build").first("step"),
        nouns(Topic::Release, "release deployment rollback rollout"),
        nouns(Topic::Credential, "credential"),
        nouns(Topic::Integration, "integration webhook connector"),
        nouns(Topic::Server, "server cluster runner vm"),
        nouns(Topic::Alert, "alert alarm").structs("monitor"),
    ] },
    Trade { general: Topic::Finance, hints: "accounting fiscal financial", nouns: &[
        nouns(Topic::Finance, "ledger journal ledger_account gl_account"),
        nouns(Topic::BankAccount, "bank_account wallet"),
        nouns(Topic::Expense, "expense expense_claim expense_report budget spending reimbursement"),
        nouns(Topic::Investment, "investment holding portfolio fund"),
        nouns(Topic::Loan, "loan mortgage"),
        nouns(Topic::Tax, "tax"),
        nouns(Topic::Fee, "fee surcharge"),
        nouns(Topic::Payment, "payment refund invoice charge chargeback dispute payout credit_note").structs("transaction"),
        nouns(Topic::Insurance, "insurance insurance_policy insurance_claim"),
    ] },
    Trade { general: Topic::Hr, hints: "employee staff hr", nouns: &[
        nouns(Topic::Hr, "onboarding"),
        nouns(Topic::Leave, "leave absence vacation pto time_off"),
        nouns(Topic::Benefit, "perk").structs("benefit"),
        nouns(Topic::Shift, "shift rota roster overtime").structs("timesheet"),
        nouns(Topic::Appraisal, "appraisal"),
        nouns(Topic::Pay, "payroll payslip pay_run salary_change").structs("compensation bonus salary"),
        nouns(Topic::Departure, "termination resignation offboarding"),
    ] },
    Trade { general: Topic::Health, hints: "patient medical clinical", nouns: &[
        nouns(Topic::Health, "care_plan referral_letter"),
        nouns(Topic::Visit, "appointment encounter consultation visit admission"),
        nouns(Topic::LabTest, "lab lab_test lab_order specimen"),
        nouns(Topic::Treatment, "treatment procedure surgery therapy"),
        nouns(Topic::Prescription, "prescription"),
        nouns(Topic::Clinic, "clinic hospital"),
    ] },
    Trade { general: Topic::Education, hints: "student school academic", nouns: &[
        nouns(Topic::Education, "cohort enrollment enrolment curriculum"),
        nouns(Topic::Course, "course training"),
        nouns(Topic::Lesson, "lesson lecture tutorial"),
        nouns(Topic::Exam, "exam quiz homework coursework"),
        nouns(Topic::Scholarship, "scholarship bursary"),
    ] },
    Trade { general: Topic::Shipment, hints: "cargo", nouns: &[
        nouns(Topic::Shipment, "shipment delivery parcel consignment freight shipping"),
        nouns(Topic::Warehouse, "warehouse depot"),
        nouns(Topic::Stock, "stocktake stock_movement stock_adjustment stock_transfer inventory_adjustment inventory_movement inventory_transaction"),
        nouns(Topic::Vehicle, "vehicle truck fleet"),
    ] },
    Trade { general: Topic::Trip, hints: "flight passenger", nouns: &[
        nouns(Topic::Trip, "trip tour itinerary excursion travel"),
        nouns(Topic::Booking, "booking reservation"),
        nouns(Topic::Lodging, "hotel accommodation lodging hostel resort"),
        nouns(Topic::Fare, "fare"),
    ] },
    Trade { general: Topic::Media, hints: "music", nouns: &[
        nouns(Topic::Media, "").structs("photo video gallery clip"),
        nouns(Topic::Playlist, "playlist"),
        nouns(Topic::Recording, "album song").first("track recording"),
        nouns(Topic::Story, "novel movie film tv_show").first("book show"),
        nouns(Topic::Podcast, "podcast episode"),
    ] },
    Trade { general: Topic::Equipment, hints: "iot", nouns: &[
        nouns(Topic::Device, "device"),
        nouns(Topic::Sensor, "sensor").structs("meter"),
        nouns(Topic::Gateway, "gateway"),
        nouns(Topic::Firmware, "firmware"),
        nouns(Topic::Maintenance, "maintenance repair inspection work_order"),
        nouns(Topic::Equipment, "equipment machinery"),
    ] },
    Trade { general: Topic::Game, hints: "", nouns: &[
        nouns(Topic::Game, "game"),
        nouns(Topic::Quest, "quest mission"),
        nouns(Topic::Loot, "loot weapon"),
        nouns(Topic::Achievement, "achievement badge trophy"),
        nouns(Topic::Character, "npc").structs("character hero"),
        nouns(Topic::Guild, "guild clan"),
        nouns(Topic::Ability, "ability spell"),
    ] },
];

word_sets! {
    /// Last words of a struct that leave it about the noun before them: `LeaveType`, `ProductImage`.
    FACETS = "approval balance category code config configuration definition event group history image item kind line listing log
        method option plan policy price profile rate reading rule run schedule setting spec status step tag template type variant
        version";

    /// Words of a field that name a fact about the record's own topic.
    ASPECTS = "abstract amount annual at base body category cent comment content cost count cover current date department dept
        desc description detail display employee established estimated excerpt experience featured founded founding full
        g gram gross headcount headline hero html image img in industry keyword kg kind label legal level list long main
        markdown max maximum message min minimum minute motto msrp name net num number occupation of on overall overview photo
        picture position price primary priority profession rating read reading reason recommend recommended regular retail
        revenue role salary sale score sector seniority severity short size slogan slug staff star subject summary synopsis
        tag tagline text thumbnail time title total turnover type typ ty unit urgency uri url weight word would year yearly is
        designation";

    /// Words of a field that is about another of the same topic.
    RELATIVES = "child from new next old original parent prev previous related source target to";
}
