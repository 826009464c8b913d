use std::cmp::Ordering;
use std::marker::PhantomData;

use sample_infer::plan::{Chance, Number};

use super::number;
use crate::interval::{Interval, Scalar};
use crate::kinds::limits::Ranged;
use crate::kinds::limits::on_grid;
use crate::kinds::{Context, Wish};
use crate::links::Sort;
use crate::walk::recursion::Shape;
use crate::walk::{Observer, Record, Sample, Sampler};
use crate::walk::{leaf, through_sampler};

impl Sample for bool {
    leaf!(common: boolean);

    const __SORT: Sort = Sort::Flag;

    fn __show(&self, observer: &mut Observer<'_>) {
        observer.flag(*self);
    }
}

#[inline(always)]
fn boolean(context: &mut Context<'_>) -> bool {
    let (about, percent) = match context.at.meaning.chance {
        _ if matches!(context.at.meaning.number, Number::Recommends) => {
            ("whether the review is a good one", 100 * u64::from(context.topics().recommends()))
        }
        Chance::Seldom | Chance::Rare => ("mostly false", 12),
        Chance::Often => ("mostly true", 85),
        Chance::Even | Chance::Aside => ("true or false", 50),
    };
    context.explain_type(about);
    match context.wish {
        Some(&Wish { on: Some(on), .. }) => on,
        _ => context.below(100) < percent,
    }
}

number!(char, Sort::Other, letter);

fn letter(context: &mut Context<'_>) -> char {
    context.explain_type("a letter");
    let last: i64 = if context.at.spread == 0 {
        0x7a
    } else {
        (0x40 << context.at.spread.min(15)).min(0x10_ffff)
    };
    let first: i64 = match context.at.spread {
        0 => 0x61,
        1..15 => 0x21,
        _ => 0,
    };
    char::from_u32(context.between(first, last) as u32).unwrap_or('a')
}

impl Ranged for char {
    fn scalar(&self) -> Scalar {
        u32::from(*self).scalar()
    }

    fn within(context: &mut Context<'_>, interval: &Interval) -> Option<Self> {
        const SURROGATES: std::ops::Range<i128> = 0xd800..0xe000;
        let (low, high): (i128, i128) = interval.grid(0);
        // Counted as if the surrogates, which are no characters, were not there.
        let low: i128 =
            if low < SURROGATES.start { low.max(0) } else { low.max(SURROGATES.end) - 0x800 };
        let high: i128 = if high < SURROGATES.end {
            high.min(SURROGATES.start - 1)
        } else {
            high.min(0x10_ffff) - 0x800
        };
        let point: i128 = on_grid(context, interval.aim, low, high)?;
        Self::from_u32(if point < SURROGATES.start { point } else { point + 0x800 } as u32)
    }
}

impl Sample for () {
    leaf!(|_| ());
}

impl Sample for Ordering {
    leaf!(|context| context.pick(&[Self::Less, Self::Equal, Self::Greater]));
}

impl<T: ?Sized> Sample for PhantomData<T> {
    const __LEAF: bool = true;

    through_sampler!();

    fn __generate(_: &mut Sampler) -> Self {
        Self
    }

    // A marker is no field to speak of, so `explain` does not list it.
    fn __field(_: &mut Sampler, _: &Record, _: u16) -> Self {
        Self
    }

    fn __shape() -> Shape {
        Shape::of::<Self>(&[])
    }
}
