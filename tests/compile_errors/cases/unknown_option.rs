use sample_core::Sample;

#[derive(Sample)]
#[sample(wibble)]
struct User {
    #[sample(rnage = 1..5)]
    age: u8,
    #[sample(skip)]
    name: String,
    #[sample(weight = 2)]
    city: String,
    #[sample(min = 1)]
    stock: u8,
}

// The mistakes above cause no more here.
fn main() {
    let _: User = sample_core::gen_one();
}
