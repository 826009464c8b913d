//! Bounds, counts, and fields that must differ.

use sample_core::Sample;

use super::{all, built};
use crate::{distinct, many};

#[test]
fn what_is_used_is_within_its_limit() {
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Plan {
        seats_remaining: u16,
        seats_used: u16,
        seat_limit: u16,
        retry_count: u8,
        max_retries: u8,
        cost_price: u32,
        sale_price: Option<u32>,
        price: u32,
    }
    let holds = |it: &Plan| {
        it.seats_used + it.seats_remaining == it.seat_limit
            && it.retry_count <= it.max_retries
            && it.cost_price <= it.price
            && it.sale_price.is_none_or(|sale| sale <= it.price)
    };
    all(many(), holds);
    let plan = Plan::sample_builder;
    for builder in [
        plan().seats_used(900).retry_count(40),
        plan().seat_limit(0).price(1),
        plan().seats_remaining(3).sale_price(999_999),
    ] {
        all(built!(builder), holds);
    }
}

#[test]
fn a_candle_opens_and_closes_between_its_low_and_high() {
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Candle {
        close: f64,
        high: f64,
        open: f64,
        low: f64,
    }
    let holds = |it: &Candle| {
        [it.open, it.close].iter().all(|price| (it.low..=it.high).contains(price))
            && it.low > 0.8 * it.high
    };
    all(many(), holds);
    all(built!(Candle::sample_builder().close(64_000.5)), holds);
}

#[test]
fn a_count_is_that_of_its_list() {
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Album {
        track_count: u8,
        tracks: Vec<String>,
        #[sample(len = 7..=9)]
        photos: Vec<String>,
        num_photos: usize,
    }
    let holds = |it: &Album| {
        usize::from(it.track_count) == it.tracks.len() && it.num_photos == it.photos.len()
    };
    all(many(), holds);
    all(built!(Album::sample_builder().track_count(14)), holds);
    all(built!(Album::sample_builder().track_count(0)), holds);
    all(built!(Album::sample_builder().num_photos(1)), |it| it.photos.len() == 7);
}

#[test]
fn the_numbers_of_a_page_agree() {
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Page {
        has_next: bool,
        items: Vec<u64>,
        next_page: Option<usize>,
        total_pages: usize,
        total: usize,
        page: usize,
        per_page: usize,
    }
    let holds = |it: &Page| {
        it.total_pages == it.total.div_ceil(it.per_page)
            && it.has_next == (it.page < it.total_pages)
            && it.next_page == it.has_next.then_some(it.page + 1)
            && it.items.len() == it.per_page.min(it.total - (it.page - 1) * it.per_page)
    };
    let pages = many::<Page>();
    assert_eq!(distinct(pages.iter().map(|it| it.has_next)), 2);
    all(pages, holds);
    let page = Page::sample_builder;
    for builder in [
        page().total(0),
        page().total(47).per_page(20),
        page().page(9),
        page().has_next(false),
        page().items(vec![1, 2]),
    ] {
        all(built!(builder), holds);
    }
}

#[test]
fn opposites_differ_and_each_stays_whole() {
    #[derive(Clone, Debug, PartialEq, Sample)]
    enum Tier {
        Free,
        Pro,
    }
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Change {
        old_tier: Tier,
        new_tier: Tier,
        from_currency: String,
        to_currency: String,
        to_country_code: String,
        origin_city: String,
        destination_city: String,
    }
    let holds = |it: &Change| {
        it.old_tier != it.new_tier
            && it.from_currency != it.to_currency
            && it.origin_city != it.destination_city
            && (it.to_currency == "USD") == (it.to_country_code == "US")
    };
    all(many(), holds);
    all(built!(Change::sample_builder().new_tier(Tier::Pro).to_currency("USD")), holds);
}

#[test]
fn a_list_of_codes_has_no_repeat_unless_its_length_needs_one() {
    #[derive(Debug, PartialEq, Eq, Hash, Sample)]
    enum Scope {
        Read,
        Write,
        Admin,
    }
    #[derive(Debug, Sample)]
    struct Key {
        scopes: Vec<Scope>,
        currencies: Vec<String>,
        #[sample(len = 5)]
        grants: Vec<Scope>,
    }
    all(many::<Key>(), |it| {
        distinct(&it.scopes) == it.scopes.len()
            && distinct(&it.currencies) == it.currencies.len()
            && it.grants.len() == 5
    });
}

#[test]
fn a_range_in_a_text_starts_before_it_ends() {
    #[derive(Debug, PartialEq, PartialOrd, Sample)]
    struct Position {
        line: u32,
        character: u32,
    }
    #[derive(Debug, Sample)]
    struct Range {
        start: Position,
        end: Position,
    }
    let ranges: Vec<Range> = many();
    assert!(ranges.iter().filter(|it| it.start < it.end).count() > ranges.len() * 9 / 10);
    all(ranges, |it| it.start <= it.end);
}
