use sample_core::Sample;

#[derive(Sample)]
struct User {
    #[sample(like = "emial")]
    contact: String,
    #[sample(like = "xyzzy")]
    other: String,
}

fn main() {}
