use sample_core::Sample;

#[derive(Sample)]
struct User {
    #[sample]
    a: u8,
    #[sample("email")]
    b: String,
    #[sample(like)]
    c: String,
    #[sample(like = email)]
    d: String,
    #[sample(unique = true)]
    e: u8,
    #[sample(unique sequence)]
    f: u8,
    #[sample(range = 5)]
    g: u8,
}

#[derive(Sample)]
enum Plan {
    #[sample(weight = 0)]
    Free,
}

fn main() {}
