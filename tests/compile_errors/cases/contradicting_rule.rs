use sample_core::Sample;

// validator is left out for its build time, so the compiler reports its attribute too.
#[derive(Sample)]
struct User {
    #[sample(range = 1..18)]
    #[validate(range(min = 18))]
    age: u8,
    #[sample(like = "city")]
    #[validate(email)]
    contact: String,
}

fn main() {}
