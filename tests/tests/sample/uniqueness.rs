use sample_core::{Sample, Sampler, gen_list, gen_one};
use validator::Validate;

use crate::distinct;

#[derive(Sample)]
struct User {
    id: i32,
    email: String,
    username: String,
    slug: String,
}

#[track_caller]
fn assert_unique(users: &[User]) {
    assert_eq!(distinct(users.iter().map(|user| user.id)), users.len());
    assert_eq!(distinct(users.iter().map(|user| &user.email)), users.len());
    assert_eq!(distinct(users.iter().map(|user| &user.username)), users.len());
    assert_eq!(distinct(users.iter().map(|user| &user.slug)), users.len());
}

#[test]
fn nothing_repeats_in_100_000_records() {
    assert_unique(&Sampler::seeded(1).list(100_000));
}

#[test]
fn emails_differ_even_when_every_name_is_the_same() {
    #[derive(Sample)]
    struct Clone {
        #[sample(value = "Ada Lovelace")]
        full_name: String,
        email: String,
    }
    assert_eq!(distinct(Sampler::seeded(1).iter::<Clone>().take(5000).map(|it| it.email)), 5000);
}

#[test]
fn nothing_repeats_under_any_seed() {
    (0..100).for_each(|seed| assert_unique(&Sampler::seeded(seed).list(300)));
}

#[test]
fn nothing_repeats_across_the_calls_of_one_test() {
    let mut users = gen_list::<User>(500);
    users.extend((0..500).map(|_| gen_one::<User>()));
    users.extend(Sampler::new().list::<User>(500));
    users.extend((0..100).flat_map(|_| gen_one::<Vec<User>>()));
    users.extend((0..100).flat_map(|_| gen_one::<[User; 7]>()));
    users.extend(std::thread::spawn(|| gen_list::<User>(500)).join().unwrap());
    assert_unique(&users);
}

#[test]
fn the_items_of_all_records_are_unique_too() {
    #[derive(Sample)]
    struct Team {
        members: Vec<User>,
    }
    assert_unique(
        &Sampler::seeded(1)
            .iter::<Team>()
            .take(2000)
            .flat_map(|team| team.members)
            .collect::<Vec<_>>(),
    );
}

#[test]
fn an_id_uses_all_the_room_that_its_type_has() {
    #[derive(PartialEq, Eq, Hash, Sample)]
    struct Row<T> {
        id: T,
    }
    #[derive(PartialEq, Eq, Hash, Sample)]
    struct RowId(u16);
    let sampler = || Sampler::seeded(1);
    assert_eq!(distinct(sampler().list::<Row<u8>>(256)), 256);
    assert_eq!(distinct(sampler().list::<Row<std::num::NonZeroU8>>(255)), 255);
    assert_eq!(distinct(sampler().list::<Row<i16>>(65_536)), 65_536);
    assert_eq!(distinct(sampler().list::<Row<RowId>>(65_536)), 65_536);
    assert_eq!(distinct(sampler().list::<Row<String>>(10_000)), 10_000);
    assert_eq!(distinct(sampler().list::<Row<u8>>(1000)), 256);
}

#[test]
fn rules_and_ranges_keep_values_unique() {
    #[derive(Sample, Validate)]
    struct Signup {
        #[sample(range = 1..=5000)]
        id: u32,
        #[validate(email, length(max = 30))]
        email: String,
        #[validate(length(min = 3, max = 12))]
        username: String,
        #[sample(len = 20)]
        slug: String,
    }
    let signups = Sampler::seeded(1).list::<Signup>(5000);
    assert_unique(
        &signups
            .into_iter()
            .map(|it| User {
                id: it.id as i32,
                email: it.email,
                username: it.username,
                slug: it.slug,
            })
            .collect::<Vec<_>>(),
    );
}

#[test]
fn a_short_text_id_uses_all_its_room() {
    #[derive(Sample)]
    struct Row {
        #[sample(len = 3)]
        id: String,
    }
    assert_eq!(distinct(Sampler::seeded(1).iter::<Row>().take(4096).map(|row| row.id)), 4096);
}

#[test]
fn a_late_unique_phone_takes_few_tries() {
    use std::sync::atomic::{AtomicUsize, Ordering};
    static TRIES: AtomicUsize = AtomicUsize::new(0);
    #[derive(Hash, PartialEq, Eq)]
    struct Counted(String);
    impl From<String> for Counted {
        fn from(phone: String) -> Self {
            TRIES.fetch_add(1, Ordering::Relaxed);
            Self(phone)
        }
    }
    #[derive(Sample)]
    struct Contact {
        #[sample(unique, from = String)]
        phone: Counted,
    }
    let contacts: Vec<Contact> = Sampler::seeded(1).list(60_000);
    assert_eq!(distinct(contacts.iter().map(|contact| &contact.phone)), 60_000);
    let tries: usize = TRIES.load(Ordering::Relaxed);
    assert!(tries < 3 * 60_000, "{tries} tries");
}
