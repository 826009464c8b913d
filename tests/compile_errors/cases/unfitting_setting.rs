use sample_core::Sample;

#[derive(Sample)]
struct User {
    #[sample(len = 3)]
    age: u8,
    #[sample(range = 1..5)]
    name: String,
    #[sample(sequence)]
    active: bool,
    #[sample(pattern = "[0-9]")]
    level: u8,
    #[sample(len = 1.5)]
    tags: Vec<String>,
}

fn main() {}
