//! `sample-core` beside `fake` and the floor, in one process. Each record is made and dropped.

mod floor;
mod with_fake;

use divan::counter::ItemsCount;
use divan::{Bencher, black_box_drop};
use fake::{Dummy, Fake, Faker};
use rand::SeedableRng;
use rand::rngs::SmallRng;
use sample_core::{Sample, Sampler, gen_one};

fn main() {
    divan::main();
}

fn ours<T: Sample>(bencher: Bencher<'_, '_>) {
    let mut sampler: Sampler = Sampler::seeded(1);
    bencher.bench_local(|| black_box_drop(sampler.sample::<T>()));
}

fn theirs<T: Dummy<Faker>>(bencher: Bencher<'_, '_>) {
    by_hand(bencher, |rng: &mut SmallRng| -> T { Faker.fake_with_rng(rng) });
}

/// What a test calls, with no sampler or generator of its own.
fn our_call<T: Sample>(bencher: Bencher<'_, '_>) {
    bencher.bench_local(|| black_box_drop(gen_one::<T>()));
}

fn their_call<T: Dummy<Faker>>(bencher: Bencher<'_, '_>) {
    bencher.bench_local(|| black_box_drop(Faker.fake::<T>()));
}

fn by_hand<T>(bencher: Bencher<'_, '_>, make: impl Fn(&mut SmallRng) -> T) {
    let mut rng: SmallRng = SmallRng::seed_from_u64(1);
    bencher.bench_local(|| black_box_drop(make(&mut rng)));
}

/// One group of benchmarks that do the same work.
macro_rules! compare {
    ($group:ident, $size:literal at a time: $($name:ident => $run:expr,)+) => {
        #[divan::bench_group(sample_size = $size, sample_count = 300)]
        mod $group {
            use super::*;
            $(
                #[divan::bench]
                fn $name(bencher: Bencher<'_, '_>) {
                    $run(bencher);
                }
            )+
        }
    };
}

compare! { user, 200 at a time:
    sample => ours::<tests::User>,
    fake => theirs::<with_fake::User>,
    call_sample => our_call::<tests::User>,
    call_fake => their_call::<with_fake::User>,
    floor => |bencher: Bencher<'_, '_>| by_hand(bencher, crate::floor::user),
}

compare! { customer, 200 at a time:
    sample => ours::<tests::Customer>,
    fake => theirs::<with_fake::Customer>,
    call_sample => our_call::<tests::Customer>,
    call_fake => their_call::<with_fake::Customer>,
    floor => |bencher: Bencher<'_, '_>| by_hand(bencher, crate::floor::customer),
}

compare! { numbers, 200 at a time:
    sample => ours::<tests::Numbers>,
    fake => theirs::<with_fake::Numbers>,
    call_sample => our_call::<tests::Numbers>,
    call_fake => their_call::<with_fake::Numbers>,
}

compare! { order, 200 at a time:
    sample => ours::<tests::Order>,
    fake => theirs::<with_fake::Order>,
    call_sample => our_call::<tests::Order>,
    call_fake => their_call::<with_fake::Order>,
}

compare! { linked_order, 20 at a time:
    sample => ours::<tests::LinkedOrder>,
    fake => |bencher: Bencher<'_, '_>| by_hand(bencher, with_fake::linked_order),
}

// The two give trees of different sizes, so compare nodes per second.
compare! { tree, 1 at a time:
    sample => |bencher: Bencher<'_, '_>| forest(bencher, || Sampler::seeded(1).list(100)),
    fake => |bencher: Bencher<'_, '_>| forest(bencher, || {
        let mut rng: SmallRng = SmallRng::seed_from_u64(1);
        (0..100).map(|_| with_fake::tree(&mut rng, 4)).collect()
    }),
}

fn forest(bencher: Bencher<'_, '_>, make: impl Fn() -> Vec<tests::Tree>) {
    fn nodes(trees: &[tests::Tree]) -> usize {
        trees.iter().map(|tree: &tests::Tree| 1 + nodes(&tree.kids)).sum()
    }
    bencher.counter(ItemsCount::new(nodes(&make()))).bench_local(|| black_box_drop(make()));
}

/// Run each in a process of its own. Half of the time is page faults, which cost whichever comes
/// second more or less, as the memory before it was kept or freed.
#[divan::bench_group(sample_size = 1, sample_count = 1)]
mod parallel {
    use super::*;

    /// A scheduler may leave both threads on one core for the whole of a shorter run.
    const RECORDS: usize = 2_000_000;

    #[divan::bench]
    fn list() -> Vec<tests::Customer> {
        Sampler::seeded(1).list(RECORDS)
    }

    #[divan::bench]
    fn par_list() -> Vec<tests::Customer> {
        Sampler::seeded(1).par_list(RECORDS)
    }
}
