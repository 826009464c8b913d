use sample_core::{Sample, Sampler};
use uuid::Uuid;

use super::{all, built};
use crate::{Time, distinct, many, now, time};

#[derive(Debug, Sample)]
struct Line {
    order_id: Uuid,
    tenant_id: String,
    line_number: u8,
    currency: String,
    created_at: Time,
}

#[derive(Debug, Sample)]
struct Payment {
    order_id: Option<Uuid>,
    created_at: Time,
}

#[derive(Debug, Sample)]
#[sample(builder)]
struct Order {
    lines: Vec<Line>,
    payment: Payment,
    id: Uuid,
    tenant_id: u64,
    currency: String,
    created_at: Time,
}

impl Order {
    fn owns(&self, line: &Line) -> bool {
        (line.order_id, &line.tenant_id, &line.currency)
            == (self.id, &self.tenant_id.to_string(), &self.currency)
            && line.created_at >= self.created_at
    }

    fn holds_together(&self) -> bool {
        self.lines
            .iter()
            .zip(1..)
            .all(|(line, number)| self.owns(line) && line.line_number == number)
            && self.payment.order_id == Some(self.id)
            && self.payment.created_at >= self.created_at
    }
}

#[test]
fn a_nested_child_carries_its_parents_id_and_currency_and_is_no_older() {
    all(many(), Order::holds_together);
    let set = Order::sample_builder()
        .id(Uuid::nil())
        .currency("CHF")
        .created_at(time("2025-12-31T23:00:00Z"));
    all(built!(set), Order::holds_together);
}

#[test]
fn an_id_from_a_sequence_reaches_the_children() {
    #[derive(Debug, Sample)]
    struct Node {
        #[sample(sequence)]
        id: u32,
        parent_id: Option<u32>,
        children: Vec<Node>,
    }
    fn holds(node: &Node) -> bool {
        node.children.iter().all(|child| child.parent_id == Some(node.id) && holds(child))
    }
    all(Sampler::seeded(1).list(20), holds);
}

#[test]
fn an_id_that_is_set_is_that_of_the_nested_record() {
    #[derive(Debug, Sample)]
    struct Author {
        id: u32,
    }
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Post {
        author: Author,
        author_id: u32,
    }
    all(built!(Post::sample_builder().author_id(7)), |it| it.author.id == 7);
}

#[test]
fn records_made_for_a_parent_belong_to_it() {
    let mut sampler = Sampler::seeded(1);
    let orders = sampler.list::<Order>(100);
    let lines = sampler.children_of(&orders, 400, |_: &mut Line, _| {});
    assert!(distinct(lines.iter().map(|line| line.order_id)) > 50);
    all(lines, |line| orders.iter().any(|order| order.owns(line)) && line.created_at <= now());
    let lines = sampler.one_for_each(&orders, |line: &mut Line, _| line.line_number = 9);
    assert_eq!(lines.len(), orders.len());
    all(orders.iter().zip(&lines), |(order, line)| order.owns(line) && line.line_number == 9);
}

#[test]
fn a_reference_to_ones_own_type_is_rare_and_shallow() {
    #[derive(Debug, Sample)]
    struct Repository {
        parent: Option<Box<Repository>>,
        source: Option<Box<Self>>,
        template: Option<Box<Repository>>,
    }
    #[derive(Debug, Sample)]
    struct Tree {
        left: Option<Box<Tree>>,
        right: Option<Box<Tree>>,
    }
    fn repositories(it: &Repository) -> usize {
        1 + [&it.parent, &it.source, &it.template]
            .into_iter()
            .flatten()
            .map(|it| repositories(it))
            .sum::<usize>()
    }
    fn nodes(it: &Tree) -> usize {
        1 + [&it.left, &it.right].into_iter().flatten().map(|it| nodes(it)).sum::<usize>()
    }
    let sizes: Vec<usize> = many().iter().map(repositories).collect();
    assert!(
        (440..700).contains(&sizes.iter().sum::<usize>()) && sizes.iter().all(|&size| size <= 4)
    );
    assert!(many().iter().map(nodes).sum::<usize>() > 400 * 8);
}

#[test]
fn a_child_is_no_older_than_an_order_that_says_only_when_it_was_placed() {
    #[derive(Sample)]
    struct Order {
        placed_at: Time,
        payments: Vec<Payment>,
    }
    for Order { placed_at, payments } in Sampler::seeded(1).list(2000) {
        assert!(payments.iter().all(|payment| payment.created_at >= placed_at), "{payments:?}");
    }
}

#[test]
fn one_item_of_a_list_is_the_default() {
    #[derive(Sample)]
    struct Address {
        position: u8,
        is_default: bool,
    }
    #[derive(Sample)]
    struct Customer {
        addresses: Vec<Address>,
    }
    for Customer { addresses } in many() {
        let defaults = addresses.iter().filter(|address| address.is_default);
        assert_eq!(defaults.map(|address| address.position).collect::<Vec<_>>(), [1]);
    }
}
