//! Finds the fields that a struct neither lists nor misses. It names one only when it is given it twice.

use super::asked::ODD_NAME;
use super::fields::MOST_FIELDS;
use super::guesses::{COMMON_NAMES, VARIANT_NAMES, variants_of};
use super::place::{Place, Step};
use super::{Learner, kept, news};
use crate::via_serde::data::{Data, Entry};
use crate::via_serde::listener::Heard;
use crate::via_serde::refusal::duplicate_field;
use crate::via_serde::schema::NodeId;

fn twice(key: Data, value: Data) -> Vec<Entry> {
    vec![(key, value); 2]
}

fn is_given(given: &[Entry], name: &str) -> bool {
    given.iter().any(|(key, _)| key.as_text() == Some(name))
}

/// Whether the type ended as it did before. What it said on the way may come from the variants of an
/// untagged enum that are tried earlier.
fn ends_alike(heard: &Heard, before: &Heard) -> bool {
    let last: usize = before.complaints.len().saturating_sub(usize::from(!before.is_accepted));
    let end: usize =
        before.complaints.iter().position(|it| duplicate_field(it).is_some()).unwrap_or(last);
    // An `Option` that is flattened, or a variant that takes anything, hides the failure.
    let is_hidden: bool = heard.is_accepted
        && news(&before.complaints, &heard.complaints).is_empty()
        && news(&heard.complaints, &before.complaints)
            .iter()
            .any(|it| duplicate_field(it).is_some());
    heard.is_accepted == before.is_accepted
        && heard.complaints.ends_with(&before.complaints[end..])
        && !is_hidden
}

impl Learner {
    /// `whole` is what the type said to the required fields, which are `given`.
    pub(super) fn optional_fields(
        &mut self,
        place: &Place,
        given: &[Entry],
        whole: &Heard,
    ) -> Vec<&'static str> {
        self.by_position(place, given, whole).unwrap_or_else(|| {
            let names: Vec<&'static str> =
                COMMON_NAMES.iter().chain(&self.names).copied().collect();
            self.among(place, given, names, ends_alike)
        })
    }

    /// The keys that choose a variant of a flattened enum.
    pub(super) fn guessed_variants(
        &mut self,
        place: &Place,
        given: &[Entry],
        name: &str,
    ) -> Vec<&'static str> {
        let mut names: Vec<&'static str> = variants_of(name);
        names.extend(COMMON_NAMES.iter().chain(VARIANT_NAMES.iter()).chain(&self.names));
        self.among(place, given, names, |heard, before| heard.complaints == before.complaints)
    }

    /// A derived struct takes a field's position for its name, unless `flatten` has a part in it.
    fn by_position(
        &mut self,
        place: &Place,
        given: &[Entry],
        whole: &Heard,
    ) -> Option<Vec<&'static str>> {
        let mut names: Vec<&'static str> = Vec::new();
        for position in 0..MOST_FIELDS as i128 {
            let key: Data = Data::Whole(position);
            let heard: Heard = self.with(place, given, twice(key.clone(), Data::Null));
            if ends_alike(&heard, whole) && heard.complaints.len() <= whole.complaints.len() {
                break;
            }
            if self.note_repeated(place, given, whole, &heard, &mut names) {
                continue;
            }
            if !news(&heard.complaints, &whole.complaints)
                .iter()
                .any(|it| it.contains("unit value") || it.contains("null"))
            {
                break;
            }
            // It has a default, and is no `Option`, so it is named only after a value that it takes.
            let before: usize = names.len();
            let mut is_named_by = |learner: &mut Self, value: Data| -> bool {
                let heard: Heard = learner.with(place, given, twice(key.clone(), value));
                learner.note_repeated(place, given, whole, &heard, &mut names);
                names.len() > before
            };
            let usual: [Data; 5] = [
                Data::List(Vec::new()),
                Data::Flag(true),
                Data::Whole(1),
                Data::word("a"),
                Data::Map(Vec::new()),
            ];
            if !usual.into_iter().any(|value| is_named_by(self, value)) {
                let node: NodeId = self
                    .node(&place.then(Step::Field { before: given.to_vec(), key: key.clone() }));
                if self.example(node).is_some_and(|example| !is_named_by(self, example)) {
                    break;
                }
            }
        }
        let is_derived: bool = !names.is_empty();
        names.retain(|name| !is_given(given, name));
        is_derived.then_some(names)
    }

    /// Notes the new fields of this struct that were said to be given twice. Says whether there were any.
    fn note_repeated(
        &mut self,
        place: &Place,
        given: &[Entry],
        whole: &Heard,
        heard: &Heard,
        names: &mut Vec<&'static str>,
    ) -> bool {
        let before: usize = names.len();
        let mut is_known: bool = false;
        for name in
            news(&heard.complaints, &whole.complaints).iter().filter_map(|it| duplicate_field(it))
        {
            if names.contains(&name) {
                is_known = true;
            } else if is_given(given, name)
                || !ends_alike(&self.with(place, given, twice(Data::text(name), Data::Null)), whole)
            {
                names.push(kept(name));
            }
        }
        let minds_null: bool =
            news(&heard.complaints, &whole.complaints).iter().any(|it| it.contains("unit value"));
        names.len() > before || is_known && !minds_null
    }

    /// The names that make a difference to the type, found by halving.
    fn among(
        &mut self,
        place: &Place,
        given: &[Entry],
        mut names: Vec<&'static str>,
        is_alike: fn(&Heard, &Heard) -> bool,
    ) -> Vec<&'static str> {
        names.sort_unstable();
        names.dedup();
        names.retain(|name| !is_given(given, name));
        let mut offer = |names: &[&'static str]| -> Heard {
            self.with(
                place,
                given,
                names.iter().flat_map(|name| twice(Data::word(name), Data::Null)),
            )
        };
        let unknown: Heard = offer(&[ODD_NAME]);
        if unknown.complaints.iter().any(|it| it.contains(ODD_NAME)) {
            return Vec::new();
        }
        let (mut found, mut groups): (Vec<&'static str>, Vec<&[&'static str]>) =
            (Vec::new(), vec![&names]);
        while let Some(group) = groups.pop() {
            let heard: Heard = offer(group);
            match group {
                _ if heard.complaints == unknown.complaints => {}
                [name] => found.extend((!is_alike(&heard, &unknown)).then_some(*name)),
                _ => groups.extend(group.chunks(group.len().div_ceil(2).max(1)).rev()),
            }
        }
        found
    }
}
