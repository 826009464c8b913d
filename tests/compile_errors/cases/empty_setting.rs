use sample_core::Sample;

#[derive(Sample)]
struct User {
    #[sample(range = 65..=18)]
    age: u8,
    #[sample(len = 3..3)]
    name: String,
    #[sample(one_of = [])]
    role: String,
}

fn main() {}
