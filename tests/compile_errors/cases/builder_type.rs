use sample_core::Sample;

#[derive(Sample)]
#[sample(builder)]
struct Address {
    city: String,
}

#[derive(Sample)]
#[sample(builder)]
struct User {
    age: u8,
    address: Address,
}

fn main() {
    let _ = User::sample_builder().age("ten");
    let _ = User::sample_builder().address(User::sample_builder());
}
