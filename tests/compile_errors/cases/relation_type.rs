use sample_core::Sample;

#[derive(Sample)]
struct Line {
    order_id: u32,
}

#[derive(Sample)]
struct Order {
    id: String,
    #[sample(set(order_id = id))]
    lines: Vec<Line>,
}

fn main() {}
