use sample_core::{Options, Sample};

use super::{all, built};
use crate::{Time, distinct, many, many_with, now, percent, time};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Sample)]
enum Status {
    Pending,
    Paid,
    Shipped,
    #[sample(weight = 4)]
    Delivered,
    Cancelled,
}
use Status::*;

#[derive(Debug, Sample)]
#[sample(builder)]
struct Order {
    delivered_at: Option<Time>,
    cancellation_reason: Option<String>,
    is_paid: bool,
    cancelled_by: Option<u32>,
    status: Status,
    paid_at: Option<Time>,
    cancelled_at: Option<Time>,
    shipped_at: Option<Time>,
}

impl Order {
    fn tells_one_story(&self) -> bool {
        let reached = [self.paid_at, self.shipped_at, self.delivered_at].map(|it| it.is_some());
        let cancelled = [
            self.cancelled_at.is_some(),
            self.cancelled_by.is_some(),
            self.cancellation_reason.is_some(),
        ];
        let steps = match self.status {
            Pending => [false; 3],
            Paid => [true, false, false],
            Shipped => [true, true, false],
            Delivered => [true; 3],
            Cancelled => [reached[0], false, false],
        };
        reached == steps && self.is_paid == reached[0] && cancelled == [self.status == Cancelled; 3]
    }
}

#[test]
fn a_status_and_its_times_flags_and_reasons_agree() {
    let orders = many::<Order>();
    assert_eq!(distinct(orders.iter().map(|order| order.status)), 5);
    assert!((43..57).contains(&percent(&orders, |order| order.status == Delivered)));
    all(orders, Order::tells_one_story);
}

#[test]
fn whatever_is_set_steers_the_rest() {
    let order = Order::sample_builder;
    all(built!(order().status(Delivered)), |it| it.status == Delivered && it.tells_one_story());
    all(built!(order().paid_at(None)), |it| it.shipped_at.is_none() && it.tells_one_story());
    all(built!(order().is_paid(true)), |it| it.paid_at.is_some() && it.tells_one_story());
    all(built!(order().cancelled_by(7)), |it| it.status == Cancelled && it.tells_one_story());
    let shipped = built!(order().shipped_at(time("2025-06-01T00:00:00Z")));
    assert_eq!(distinct(shipped.iter().map(|order| order.status)), 2);
    all(shipped, |it| it.paid_at < it.shipped_at && it.tells_one_story());
}

#[test]
fn what_is_set_wins_over_a_link() {
    all(built!(Order::sample_builder().status(Delivered).paid_at(None)), |it| {
        it.status == Delivered && it.paid_at.is_none()
    });
}

#[test]
fn the_status_follows_options_that_are_never_there() {
    all(many_with::<Order>(|sampler| sampler.with_options(Options::Never)), Order::tells_one_story);
}

#[test]
fn a_status_in_text_takes_part_however_it_is_made() {
    #[derive(Debug, Sample)]
    struct Job {
        status: String,
        started_at: Option<Time>,
        finished_at: Option<Time>,
        error_message: Option<String>,
        progress: u8,
    }
    all(many::<Job>(), |job| {
        let is_over = !matches!(&*job.status, "queued" | "running");
        let progress = match &*job.status {
            "queued" => job.progress == 0 && job.started_at.is_none(),
            "succeeded" => job.progress == 100,
            _ => job.progress < 100,
        };
        progress
            && job.finished_at.is_some() == is_over
            && job.error_message.is_some() == (job.status == "failed")
    });

    #[derive(Debug, Sample)]
    struct Claim {
        #[sample(one_of = ["AWAITING_APPROVAL", "APPROVED", "DENIED"])]
        state: String,
        approved_at: Option<Time>,
        rejection_reason: Option<String>,
    }
    all(many::<Claim>(), |it| {
        it.approved_at.is_some() == (it.state == "APPROVED")
            && it.rejection_reason.is_some() == (it.state == "DENIED")
    });
}

#[test]
fn a_plain_status_is_named_for_the_records_own_stages() {
    #[derive(Debug, Sample)]
    struct Timesheet {
        status: String,
        approved_at: Option<Time>,
    }
    let sheets = many::<Timesheet>();
    crate::assert_matches("pending|approved|rejected", sheets.iter().map(|it| &it.status));
    all(sheets, |it| it.approved_at.is_some() == (it.status == "approved"));
}

#[test]
fn unknown_variants_match_by_stem_and_keep_their_order() {
    #[derive(Debug, PartialEq, PartialOrd, Sample)]
    enum Phase {
        Sown,
        Harvested,
        Bottled,
        Labelled,
    }
    #[derive(Debug, Sample)]
    struct Vintage {
        phase: Phase,
        harvested_on: Option<chrono::NaiveDate>,
        bottled_at: Option<Time>,
    }
    all(many::<Vintage>(), |it| {
        it.harvested_on.is_some() == (it.phase >= Phase::Harvested)
            && it.bottled_at.is_some() == (it.phase >= Phase::Bottled)
    });
}

#[test]
fn what_has_expired_has_a_past_deadline() {
    #[derive(Debug, PartialEq, Sample)]
    enum State {
        Active,
        Expired,
        Revoked,
    }
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Grant {
        state: State,
        created_at: Time,
        expires_at: Time,
    }
    all(many::<Grant>(), |it| {
        it.created_at < it.expires_at && (it.expires_at < now()) == (it.state == State::Expired)
    });
    all(built!(Grant::sample_builder().expires_at(time("2020-01-01T00:00:00Z"))), |it| {
        it.state != State::Active
    });
}

#[test]
fn each_of_two_statuses_governs_its_own_times() {
    #[derive(Debug, PartialEq, Sample)]
    enum Payment {
        Unpaid,
        PartiallyPaid,
        Paid,
    }
    #[derive(Debug, Sample)]
    struct Booking {
        payment_status: Payment,
        status: String,
        amount_paid: u32,
        total: u32,
        cancelled_at: Option<Time>,
    }
    all(many::<Booking>(), |it| {
        let paid = match it.payment_status {
            Payment::Unpaid => it.amount_paid == 0,
            Payment::PartiallyPaid => (1..it.total).contains(&it.amount_paid),
            Payment::Paid => it.amount_paid == it.total,
        };
        paid && it.cancelled_at.is_some() == (it.status == "cancelled")
    });
}

#[test]
fn without_a_status_outcomes_still_exclude_each_other() {
    #[derive(Debug, Sample)]
    struct Transfer {
        completed_at: Option<Time>,
        failed_at: Option<Time>,
        cancelled_at: Option<Time>,
    }
    let transfers = many::<Transfer>();
    assert!(percent(&transfers, |it| it.failed_at.is_some()) > 0);
    all(transfers, |it| {
        [it.completed_at, it.failed_at, it.cancelled_at].iter().flatten().count() <= 1
    });
}

#[test]
fn a_struct_of_timestamps_follows_its_records_status() {
    #[derive(Debug, Sample)]
    struct Timestamps {
        paid_at: Option<Time>,
        cancelled_at: Option<Time>,
    }
    #[derive(Debug, Sample)]
    struct Sale {
        timestamps: Timestamps,
        status: Status,
    }
    all(many::<Sale>(), |Sale { timestamps, status }| {
        timestamps.cancelled_at.is_some() == (*status == Cancelled)
            && (*status == Cancelled || timestamps.paid_at.is_some() == (*status != Pending))
    });
}

#[test]
fn refunds_suit_their_payment() {
    #[derive(Debug, PartialEq, Sample)]
    enum Status {
        Pending,
        Captured,
        Failed,
        PartiallyRefunded,
        Refunded,
    }
    #[derive(Debug, Sample)]
    struct Refund {
        amount: u32,
    }
    #[derive(Debug, Sample)]
    struct Payment {
        status: Status,
        amount: u32,
        refunded_amount: u32,
        refunds: Vec<Refund>,
        provider: String,
        failure_reason: Option<String>,
    }
    let sum = |refunds: &[Refund]| refunds.iter().map(|refund| refund.amount).sum::<u32>();
    for payment in many::<Payment>() {
        let expected = match payment.status {
            Status::Refunded => payment.amount..=payment.amount,
            Status::PartiallyRefunded => 1..=payment.amount - 1,
            _ => 0..=0,
        };
        assert!(expected.contains(&payment.refunded_amount), "{payment:?}");
        assert_eq!(sum(&payment.refunds), payment.refunded_amount, "{payment:?}");
        assert!(payment.refunds.iter().all(|refund| refund.amount > 0), "{payment:?}");
        assert!(!["google", "github", "local"].contains(&&*payment.provider), "{payment:?}");
        if let Some(reason) = payment.failure_reason {
            crate::assert_matches("The (card|account|security|bank|customer) .*", [reason]);
        }
    }

    #[derive(Debug, Sample)]
    struct Charge {
        amount: u32,
        refunds: Vec<Refund>,
    }
    for charge in many::<Charge>() {
        assert!(sum(&charge.refunds) <= charge.amount, "{charge:?}");
    }
}

#[test]
fn what_is_out_of_stock_has_none() {
    #[derive(PartialEq, Sample)]
    enum Status {
        Active,
        OutOfStock,
    }
    #[derive(Sample)]
    struct Product {
        status: Status,
        stock: u32,
    }
    let (gone, active): (Vec<Product>, _) =
        many().into_iter().partition(|it: &Product| it.status == Status::OutOfStock);
    assert!(gone.len() > 100 && gone.iter().all(|product| product.stock == 0));
    assert!(active.iter().filter(|product| product.stock > 0).count() > 100);
}

#[test]
fn a_tracking_number_needs_its_shipping() {
    #[derive(Debug, Sample)]
    enum Status {
        Paid,
        Shipped,
        Refunded,
    }
    #[derive(Debug, Sample)]
    struct Order {
        status: Status,
        tracking_number: Option<String>,
        shipped_at: Option<Time>,
    }
    for order in many::<Order>() {
        assert!(order.tracking_number.is_none() || order.shipped_at.is_some(), "{order:?}");
    }
}
