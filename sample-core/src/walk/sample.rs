//! The trait, and the macros that most impls are made of.

use super::recursion::{Parts, Shape};
use super::{Observer, OwnLimits, Record, Sampler};
use crate::links::{Sort, Typed};

/// A type whose values can be sampled. [Derive](derive@crate::Sample) it, or write one function:
///
/// ```
/// use sample_core::{Sample, Sampler, gen_one};
///
/// struct Even(u32);
///
/// impl Sample for Even {
///     fn sample(sampler: &mut Sampler) -> Self {
///         Even(sampler.range(0..500) * 2)
///     }
/// }
///
/// assert_eq!(gen_one::<Even>().0 % 2, 0);
/// ```
///
/// The first [`Sampler::sample`] inside such a function stands for the field that holds the type,
/// so a wrapper in a field called `email` gets the record's email. Each later call is about
/// somebody else.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be sampled",
    label = "no `Sample` for this type",
    note = "for a type of your own, add `#[derive(Sample)]` to it",
    note = "for any other, put `#[sample(serde)]`, `#[sample(with = function)]`, `#[sample(from = Type)]` or `#[sample(default)]` on the field",
    note = "for an enum's variant that can hold no value, such as one with `Infallible`, put `#[sample(skip)]` on the variant",
    note = "sample-core has a cargo feature, named after the crate, for the types of bigdecimal, bytes, chrono, chrono-tz, http, indexmap, ipnet, jiff, num-bigint, prost-types, rust_decimal, secrecy, semver, serde_json, time, ulid, url and uuid"
)]
pub trait Sample: Sized {
    /// Makes a value.
    fn sample(sampler: &mut Sampler) -> Self;

    /// How many top-level records one value may hold: two for a pair. Each takes an index.
    #[doc(hidden)]
    const __SLOTS: u64 = 1;

    /// The type holds no other sampled type.
    #[doc(hidden)]
    const __LEAF: bool = false;

    /// Makes the value that belongs at the sampler's present position. It may leave the position
    /// changed: callers restore it.
    #[doc(hidden)]
    fn __generate(sampler: &mut Sampler) -> Self {
        hand_over(sampler, std::any::type_name::<Self>());
        Self::sample(sampler)
    }

    /// Makes a field that has no settings.
    #[doc(hidden)]
    #[inline]
    fn __field(sampler: &mut Sampler, record: &Record, field: u16) -> Self {
        record.field(sampler, field)
    }

    /// The plan of a derived struct.
    #[doc(hidden)]
    const __RECORD: Typed = Typed::NONE;

    /// What the type can do in a link.
    #[doc(hidden)]
    const __SORT: Sort = Self::__RECORD.sort();

    /// A function, so that naming it asks nothing of the type yet.
    #[doc(hidden)]
    #[must_use]
    fn __sort() -> Sort {
        Self::__SORT
    }

    /// Lets the record around a newtype suit the rules inside it.
    #[doc(hidden)]
    const __LIMITS: OwnLimits = None;

    /// What a derived type holds.
    #[doc(hidden)]
    const __PARTS: Parts = Parts::Unknown;

    #[doc(hidden)]
    fn __shape() -> Shape {
        Self::__PARTS.shape(std::any::type_name::<Self>())
    }

    /// Tells the observer what this value is.
    #[doc(hidden)]
    fn __show(&self, _: &mut Observer<'_>) {}
}

/// Notes that a hand-written impl takes it from here.
fn hand_over(sampler: &mut Sampler, type_name: &'static str) {
    sampler.calling = type_name;
    sampler.context().explain_type("its own impl of `Sample`");
}

/// `Sample::sample` for a type that implements `__generate`. Going through the sampler gives each
/// direct call a position of its own.
macro_rules! through_sampler {
    () => {
        #[inline]
        fn sample(sampler: &mut $crate::walk::Sampler) -> Self {
            sampler.sample()
        }
    };
}

/// The items of `Sample` for a `'static` type that holds no other, given the function that makes it
/// from a `Context`. With `from_parts`, the function takes the sampler and makes other types.
///
/// A debug build compiles a `common` type once, here. Any other is left to the crates that use it.
macro_rules! leaf {
    (common: $make:expr) => {
        $crate::walk::leaf!(@written, inline if not(debug_assertions), $make);
    };
    (from_parts: $make:expr) => {
        $crate::walk::leaf!(@made, inline if all(), $make);
    };
    (@made, inline if $inline:meta, $make:expr) => {
        const __LEAF: bool = true;

        $crate::walk::through_sampler!();

        #[cfg_attr($inline, inline)]
        fn __generate(sampler: &mut $crate::walk::Sampler) -> Self {
            let mut slot: $crate::walk::replacement::Replacement<Self> = Self::__generate;
            if $crate::walk::replacement::find_replacement(sampler, &mut slot) {
                return slot(sampler);
            }
            let make: fn(&mut $crate::walk::Sampler) -> Self = $make;
            make(sampler)
        }

        #[inline]
        fn __shape() -> $crate::walk::recursion::Shape {
            $crate::walk::recursion::Shape::derived(::std::any::type_name::<Self>(), true, &[])
        }
    };
    (@written, inline if $inline:meta, $make:expr) => {
        $crate::walk::leaf!(@made, inline if $inline, |sampler| sampler.write($make));

        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(all(debug_assertions, $inline), inline)]
        fn __field(sampler: &mut $crate::walk::Sampler, record: &$crate::walk::Record, field: u16) -> Self {
            record.leaf(sampler, field, $make)
        }
    };
    ($make:expr) => {
        $crate::walk::leaf!(@written, inline if all(), $make);
    };
}

pub(crate) use {leaf, through_sampler};
