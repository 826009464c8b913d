use sample_core::Sample;

#[derive(Sample)]
#[sample(like = "email")]
struct Two(String, String);

#[derive(Sample)]
#[sample(builder)]
enum Plan {
    Free,
}

#[derive(Sample)]
#[sample(from = u8)]
struct Level(#[sample(range = 1..3)] u8);

fn main() {}
