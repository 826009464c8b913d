//! Shows data to the links and the pins, as a value of its type would show itself.

use crate::links::Sort;
use crate::via_serde::data::Data;
use crate::via_serde::scalar::Scalar;
use crate::via_serde::schema::{Form, NodeId, Record, Schema};
use crate::walk::{Observer, Sample, Sampler};

/// Data with its schema, in the form that an observer takes the parts of a value in.
struct Shown<'a>(Option<(&'a Schema, NodeId, &'a Data)>);

impl Sample for Shown<'_> {
    fn sample(_: &mut Sampler) -> Self {
        Self(None)
    }

    fn __show(&self, observer: &mut Observer<'_>) {
        if let Some((schema, node, data)) = self.0 {
            show(schema, node, data, observer);
        }
    }
}

pub(super) fn show(schema: &Schema, node: NodeId, data: &Data, observer: &mut Observer<'_>) {
    let mut items = |node: NodeId, items: &mut dyn Iterator<Item = &Data>| {
        let present = items.filter(|item| **item != Data::Absent);
        observer.items(
            present.map(|item| Shown(Some((schema, node, item)))).collect::<Vec<_>>().iter(),
        );
    };
    match (schema.form(node), data) {
        (Form::List(list), Data::List(values)) => items(list.item, &mut values.iter()),
        (Form::Map { value, .. }, Data::Map(entries)) => {
            items(*value, &mut entries.iter().map(|(_, value)| value))
        }
        (Form::Optional(inner), _) => {
            let value: Shown<'_> = Shown(Some((schema, *inner, data)));
            observer.option((!matches!(data, Data::Null | Data::Absent)).then_some(&value));
        }
        (Form::Same(inner), _) => show(schema, *inner, data, observer),
        (Form::Newtype(typed, inner), _) => {
            observer.unwrap(*typed);
            show(schema, *inner, data, observer);
        }
        (Form::Scalar(scalar), _) => show_scalar(scalar, data, observer),
        (Form::Record(record), _) => show_record(schema, record, data, observer),
        (Form::Enum(choice), _) => {
            let Some(words) = schema.variant_in(choice, data).and_then(|at| choice.words.get(at))
            else {
                return;
            };
            if let (false, Some(fact)) = (observer.variant(words, choice.words), choice.fact) {
                observer.text_of(fact, words);
            }
        }
        _ => {}
    }
}

fn show_record(schema: &Schema, record: &Record, data: &Data, observer: &mut Observer<'_>) {
    let field = |index: usize| -> Shown<'_> {
        Shown(record.value_in(data, index).map(|value| (schema, record.fields[index].node, value)))
    };
    if let Some(wrapped) = record.typed.plan.wrapped {
        observer.unwrap(record.typed);
        field(wrapped.into()).__show(observer);
    } else if observer.record(record.typed) {
        record.ports.iter().for_each(|&port| observer.port(port, &field(port.into())));
    } else {
        let mut entered = observer.enter(record.typed);
        for &index in &record.by_influence {
            observer.field(&mut entered, index as u16, &field(index), Shown::__show);
        }
    }
}

fn show_scalar(scalar: &Scalar, data: &Data, observer: &mut Observer<'_>) {
    if let Scalar::Time(layout) = scalar {
        if let Some(time) = layout.read(data) {
            // A date says nothing of the hour at which it was drawn.
            let day: i64 = crate::world::calendar::DAY;
            let time: i64 = if layout.has_clock() { time } else { time.div_euclid(day) * day };
            match layout.has_date() {
                true => observer.time(i128::from(time) * 1000, !layout.has_clock()),
                #[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
                false => observer.clock(i128::from(time) * 1000),
                #[cfg(not(any(feature = "chrono", feature = "jiff", feature = "time")))]
                false => {}
            }
        }
        return;
    }
    match (data, scalar.sort()) {
        (Data::Flag(on), _) => on.__show(observer),
        (Data::Whole(number), Sort::Fraction) => (*number as f64).__show(observer),
        (Data::Whole(number), _) => number.__show(observer),
        (Data::Real(number), _) => number.__show(observer),
        (Data::Text(text), Sort::Fraction) => {
            text.parse::<f64>().iter().for_each(|it| it.__show(observer))
        }
        (Data::Text(text), Sort::Whole(..)) => {
            text.parse::<i128>().iter().for_each(|it| it.__show(observer))
        }
        (Data::Text(text), _) => observer.text(text),
        (Data::Map(_), Sort::Duration) => {
            if let (Some(Data::Whole(seconds)), Some(Data::Whole(nanos))) =
                (data.get("secs"), data.get("nanos"))
            {
                observer.duration(seconds.saturating_mul(1_000_000_000).saturating_add(*nanos));
            }
        }
        _ => {}
    }
}
