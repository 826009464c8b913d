//! Finds values for a type that checks a text or a number, by trying candidates, the likeliest first.

mod hints;
mod numbers;
mod texts;
mod tokens;
mod trial;

use trial::{Trial, is_built_in};

use super::Learner;
use super::clues::{self, last_word, unwrapped};
use super::place::Place;
use crate::via_serde::data::Data;
use crate::via_serde::listener::{Ask, Method};
use crate::via_serde::scalar::{DURATION, Format, PATH, Scalar, primitive};
use crate::via_serde::schema::NodeId;
use crate::via_serde::times::Layout;

impl Learner {
    /// A type that asks for a primitive, a text or bytes.
    pub(super) fn told_scalar(
        &mut self,
        place: &Place,
        type_name: &'static str,
        ask: &Ask,
    ) -> NodeId {
        let visited: &str = last_word(unwrapped(ask.type_name));
        let name: &'static str = last_word(type_name);
        if let Method::Primitive(asked) = ask.method {
            if let Some(format) = primitive(visited).or(primitive(asked)) {
                return self.primitive(place, type_name, format, &ask.expecting);
            }
        }
        // A search in vain is long, so it is made once for a type.
        let identity: String = format!("unlearned {type_name}");
        if let Some(&known) = self.known.get(&identity) {
            return known;
        }
        let mut trial: Trial<'_> = Trial::new(self, place, name, &ask.expecting);
        let scalar: Option<Scalar> = match ask.method {
            Method::Bytes => trial.bytes().or_else(|| trial.text()),
            _ if visited == "PathBuf" => {
                trial.first([Scalar::Written(&PATH)]).or_else(|| trial.text())
            }
            _ => trial.text(),
        };
        let is_hopeless: bool = scalar.is_none() && !is_built_in(name);
        let node: NodeId = trial.finish(type_name, scalar);
        self.known.extend(is_hopeless.then_some((identity, node)));
        node
    }

    /// Times and durations that come in parts.
    pub(super) fn std_scalar(
        &mut self,
        place: &Place,
        type_name: &'static str,
        ask: &Ask,
    ) -> Option<NodeId> {
        let scalar: Scalar = match (last_word(ask.type_name), ask.method) {
            ("Duration", Method::Struct(_, ["secs", "nanos"])) => Scalar::Written(&DURATION),
            ("SystemTime", Method::Struct(..)) => Scalar::Time(Layout::SinceEpoch),
            (_, Method::Tuple(_) | Method::Any) if ask.type_name.starts_with("time::") => {
                match last_word(ask.type_name) {
                    "Date" => Scalar::Time(Layout::Parts(0, 2)),
                    "Time" => Scalar::Time(Layout::Parts(2, 6)),
                    "OffsetDateTime" => Scalar::Time(Layout::Parts(0, 9)),
                    _ => Scalar::Time(Layout::Parts(0, 6)),
                }
            }
            _ => return None,
        };
        let mut trial: Trial<'_> = Trial::new(self, place, "", "");
        let scalar: Scalar = trial.first([scalar])?;
        Some(trial.finish(type_name, Some(scalar)))
    }

    pub(super) fn primitive(
        &mut self,
        place: &Place,
        type_name: &'static str,
        format: &'static Format,
        expected: &str,
    ) -> NodeId {
        let mut trial: Trial<'_> = Trial::new(self, place, last_word(type_name), expected);
        let scalar: Option<Scalar> = trial.number(format);
        trial.finish(type_name, scalar)
    }

    /// A type with a visitor of its own, which may take any sort of value. With `is_shy` it is known to
    /// take a struct, so little is tried.
    pub(super) fn any_scalar(
        &mut self,
        place: &Place,
        type_name: &'static str,
        expected: &str,
        is_shy: bool,
    ) -> NodeId {
        let mut trial: Trial<'_> = Trial::new(self, place, last_word(type_name), expected);
        let said: Vec<String> = clues::words(&format!("{} {expected}", trial.name));
        let says = |words: &[&str]| said.iter().any(|word| words.contains(&word.as_str()));
        let is_number: bool =
            says(&["number", "integer", "int", "unix", "snowflake", "bits"]) && !says(&["decimal"]);
        let number = |trial: &mut Trial<'_>| -> Option<Scalar> {
            let takes_some: bool = [1, 0, 200].into_iter().any(|it| trial.takes(Data::Whole(it)));
            let name: &str = if trial.takes(Data::Whole(1 << 40)) { "u64" } else { "i32" };
            (takes_some || !clues::numbers(&trial.messages).is_empty())
                .then(|| trial.number(primitive(name)?))?
        };
        let scalar: Option<Scalar> = match expected {
            _ if is_shy => None,
            "a string" => trial.text(),
            _ if is_number => number(&mut trial).or_else(|| trial.text()),
            _ => trial
                .text()
                .or_else(|| number(&mut trial))
                .or_else(|| trial.number(primitive("bool")?)),
        };
        trial.finish("", scalar)
    }
}
