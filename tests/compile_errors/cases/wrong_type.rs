use sample_core::Sample;

fn number(_: &mut sample_core::Sampler) -> u8 {
    1
}

#[derive(Sample)]
struct User {
    #[sample(with = number)]
    names: Vec<String>,
    #[sample(value = 1.5)]
    age: u8,
    #[sample(unique)]
    score: f64,
}

fn main() {}
