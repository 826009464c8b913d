use sample_core::Sample;

#[derive(Sample)]
struct Line {
    #[sample(value = total - tax)]
    net: u32,
    #[sample(value = net + tax)]
    total: u32,
    tax: u32,
}

fn main() {}
