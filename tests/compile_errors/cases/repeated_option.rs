use sample_core::Sample;

#[derive(Sample)]
struct User {
    #[sample(len = 3)]
    #[sample(len = 4)]
    name: String,
}

fn main() {}
