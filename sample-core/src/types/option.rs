use sample_infer::plan::{Meaning, Text};

use crate::kinds::limits::Accepts;
use crate::links::Sort;
use crate::walk::Observer;
use crate::walk::collection::is_present;
use crate::walk::fill::{Fill, Inside, MakeItem, opaque_shape};
use crate::walk::recorder::MUTED;
use crate::walk::recursion::{Shape, variant};
use crate::walk::through_sampler;
use crate::walk::{OwnLimits, Sample, Sampler};

impl<T: Sample> Sample for Option<T> {
    const __SLOTS: u64 = T::__SLOTS;

    const __LEAF: bool = T::__LEAF;
    const __SORT: Sort = Sort::Optional(&T::__SORT);
    const __LIMITS: OwnLimits = T::__LIMITS;

    through_sampler!();

    fn __generate(sampler: &mut Sampler) -> Self {
        if is_present(sampler, if T::__LEAF { None } else { Some(Self::__shape) }) {
            Some(T::__generate(sampler))
        } else {
            None
        }
    }

    fn __shape() -> Shape {
        Shape::of::<Self>(&[&[], &[T::__shape]])
    }

    fn __show(&self, observer: &mut Observer<'_>) {
        observer.option(self.as_ref());
    }
}

#[diagnostic::do_not_recommend]
impl<S, T: Accepts<S>> Accepts<S> for Option<T> {}

#[diagnostic::do_not_recommend]
impl<T: Fill<I, P>, I, P> Fill<I, Inside<P>> for Option<T> {
    fn fill(sampler: &mut Sampler, make: MakeItem<'_, I>) -> Self {
        is_present(sampler, Some(opaque_shape::<Self>)).then(|| T::fill(sampler, make))
    }
}

/// Four in five are `Ok`.
impl<T: Sample, E: Sample> Sample for Result<T, E> {
    const __SLOTS: u64 = if T::__SLOTS > E::__SLOTS { T::__SLOTS } else { E::__SLOTS };

    through_sampler!();

    fn __generate(sampler: &mut Sampler) -> Self {
        if variant(sampler, Self::__shape, &[4, 1]) == 0 {
            return Ok(T::__generate(sampler));
        }
        // The field's name describes the value, not the error.
        sampler.cursor.at.rename(Meaning { text: Text::ErrorMessage, ..Meaning::UNKNOWN });
        sampler.cursor.in_force.line = MUTED;
        sampler.cursor.in_force.requested = false;
        Err(E::__generate(sampler))
    }

    fn __shape() -> Shape {
        Shape::of::<Self>(&[&[T::__shape], &[E::__shape]])
    }
}
