use sample_core::Sample;

#[derive(Sample)]
struct User {
    #[sample(default, range = 1..5)]
    age: u8,
}

#[derive(Sample)]
enum Plan {
    Free,
    #[sample(skip, weight = 2)]
    Pro,
}

#[derive(Sample)]
#[sample(from = u8, builder)]
struct Level {
    number: u8,
}

fn main() {}
