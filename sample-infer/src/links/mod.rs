//! Finds the rules between a record's fields, by their words. There is a file for each family.
//!
//! A link is a guess. Types have the last word: the sampler drops a link that they cannot keep.

mod bill;
mod bounds;
mod companions;
mod counts;
mod differences;
mod family;
mod formulas;
mod item;
mod lexicon;
mod pairs;
mod presence;
mod refunds;
mod stages;
mod texts;
mod times;
mod wholes;

use item::Item;
pub(crate) use item::may_nest;

use crate::description::Naming;
use crate::name::Owner;
use crate::plan::{Form, Link, Meaning, Money, Number, Origin, Port, Text};
use crate::planner::Draft;

/// More fields than this are no model of a domain, and pairing them all would take long.
const MOST_FIELDS: usize = 400;

/// The links and the ports of a record. A field that a link shows to be money, say, gets that meaning.
pub(crate) fn find(drafts: &mut [Draft<'_>], owner: &Owner) -> (Vec<Link>, Vec<Link>) {
    if drafts.len() > MOST_FIELDS {
        return (Vec::new(), Vec::new());
    }
    // In the order of their names, so that the order of declaration plays no part.
    let mut items: Vec<Item> = Vec::new();
    for (at, draft) in drafts.iter().enumerate() {
        if matches!(draft.described.naming, Naming::Own) && !draft.described.independent {
            let item: Item = Item::new(at as u16, draft);
            items.insert(items.partition_point(|other| other.name < item.name), item);
        }
    }
    let mut found: Found = Found { spare: drafts.len() as u16, ..Found::default() };
    let record: Record<'_> = Record { items: &items, owner };
    for family in [
        pairs::find,
        counts::find,
        formulas::find,
        bill::find,
        differences::find,
        wholes::find,
        bounds::find,
        times::find,
        stages::find,
        refunds::find,
        presence::find,
        companions::find,
        texts::find,
        family::find,
    ] {
        family(&record, &mut found);
    }
    for (at, meaning) in found.meanings {
        let draft: &mut Draft<'_> = &mut drafts[usize::from(at)];
        if matches!(draft.origin, Origin::Name | Origin::Rename | Origin::Neighbours) {
            draft.take_meaning(meaning);
        }
    }
    (found.links, found.ports)
}

/// The fields that may be linked, and the words of their struct.
#[derive(Clone, Copy)]
struct Record<'a> {
    items: &'a [Item],
    owner: &'a Owner,
}

impl<'a> Record<'a> {
    fn numbers(self) -> impl Iterator<Item = &'a Item> + Clone {
        self.items.iter().filter(|item| item.is_number)
    }

    fn times(self) -> impl Iterator<Item = &'a Item> + Clone {
        self.items.iter().filter(|item| item.is_time)
    }

    fn flags(self) -> impl Iterator<Item = &'a Item> + Clone {
        self.items.iter().filter(|item| item.is_flag)
    }

    /// The fields that may be lists.
    fn lists(self) -> impl Iterator<Item = &'a Item> + Clone {
        self.items.iter().filter(|item| item.is_list)
    }

    fn item(self, at: u16) -> Option<&'a Item> {
        self.items.iter().find(|item| item.at == at)
    }
}

#[derive(Default)]
struct Found {
    links: Vec<Link>,
    ports: Vec<Link>,
    /// The position of the next value that the record does not hold.
    spare: u16,
    meanings: Vec<(u16, Meaning)>,
}

impl Found {
    fn link(&mut self, form: Form, fields: &[u16]) {
        self.link_with(form, fields, "");
    }

    fn link_with(&mut self, form: Form, fields: &[u16], words: &str) {
        let link: Link = Link { form, fields: fields.to_vec(), words: words.to_owned() };
        if !fields[1..].contains(&fields[0]) && !self.links.contains(&link) || form == Form::Page {
            self.links.push(link);
        }
    }

    /// `total` is the terms in `plus` less those in `minus`.
    fn sum(&mut self, total: u16, plus: &[u16], minus: &[u16]) {
        self.link(Form::Sum { minus: minus.len() as u8 }, &[&[total], plus, minus].concat());
    }

    fn offer(&mut self, port: Port, item: &Item, words: &str) {
        self.ports.push(Link {
            form: Form::Offers(port),
            fields: vec![item.at],
            words: words.to_owned(),
        });
    }

    fn offered(&self, port: Port) -> Option<u16> {
        self.ports.iter().find(|link| link.form == Form::Offers(port)).map(|link| link.fields[0])
    }

    /// A position for a value that the record does not hold.
    fn spare(&mut self) -> u16 {
        self.spare += 1;
        self.spare - 1
    }

    /// Whether arithmetic already gives the field's value.
    fn is_computed(&self, at: u16) -> bool {
        use Form::{Between, Count, Page, Product, Quotient, Repeats, Sum, SumOver, Tax};
        self.links.iter().any(|link| match link.form {
            Sum { .. } | Product | Quotient | Tax | SumOver(_) | Count | Between | Repeats => {
                link.fields[0] == at
            }
            Page => link.fields.contains(&at),
            _ => false,
        })
    }

    /// Whether some link holds both fields.
    fn joins(&self, first: u16, second: u16) -> bool {
        self.links.iter().any(|link| link.fields.contains(&first) && link.fields.contains(&second))
    }

    fn is_linked_as(&self, form: Form, at: u16) -> bool {
        self.links.iter().any(|link| link.form == form && link.fields.contains(&at))
    }

    fn is_linked_by(&self, forms: &[Form], first: u16, second: u16) -> bool {
        let joins = |link: &Link| link.fields.contains(&first) && link.fields.contains(&second);
        self.links.iter().any(|link| forms.contains(&link.form) && joins(link))
    }

    /// The number that this one is a part of.
    fn whole_of(&self, part: u16) -> Option<u16> {
        self.links.iter().find_map(|link| match link.form {
            Form::AtMost { .. } if link.fields[0] == part => Some(link.fields[1]),
            Form::Sum { minus: 1 } if link.fields[2..] == [part] => Some(link.fields[1]),
            _ => None,
        })
    }

    /// Says what kind of number a field is, where its name alone did not.
    fn take_number(&mut self, item: &Item, number: Number) {
        if item.meaning.number != number || item.meaning.text != Text::Numeral {
            let money: Money = if number.is_money() { Money::Purpose } else { Money::No };
            self.meanings
                .push((item.at, Meaning { number, text: Text::Numeral, money, ..item.meaning }));
        }
    }

    /// As `take_number`, for a field that is money of some kind.
    fn take_money(&mut self, item: &Item, number: Number) {
        if !item.is_money() {
            self.take_number(item, number);
        } else if item.meaning.text != Text::Numeral {
            self.take_number(item, item.meaning.number);
        }
    }
}
