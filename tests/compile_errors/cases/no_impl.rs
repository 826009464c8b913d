use sample_core::Sample;

struct Foreign;

#[derive(Sample)]
struct User {
    name: String,
    handle: Foreign,
}

#[derive(Sample)]
struct Team {
    handles: Option<Vec<Foreign>>,
}

fn main() {}
