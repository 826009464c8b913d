use sample_core::Sample;

#[derive(Sample)]
union Bits {
    whole: u32,
}

#[derive(Sample)]
enum Never {}

#[derive(Sample)]
enum Skipped {
    #[sample(skip)]
    Only,
}

fn main() {}
