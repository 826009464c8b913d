use std::borrow::Cow;
use std::ffi::{CString, OsString};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use crate::kinds::Context;
use crate::kinds::limits::{Accepts, Len, Sequence, Text, accepts};
use crate::kinds::text::{Form, TextKind, writers};
use crate::links::Sort;
use crate::walk::Observer;
use crate::walk::recursion::Shape;
use crate::walk::{Sample, Sampler};
use crate::walk::{leaf, through_sampler};

impl Sample for String {
    leaf!(common: #[inline(always)] |context| context.text());

    const __SORT: Sort = Sort::Text;

    fn __show(&self, observer: &mut Observer<'_>) {
        observer.text(self);
    }
}

accepts!(String: Len, Text, Sequence);

macro_rules! texts {
    ($($ty:ty)*) => {$(
        impl Sample for $ty {
            leaf!(|context| Self::from(context.text()));

            const __SORT: Sort = Sort::Text;

            #[inline]
            fn __show(&self, observer: &mut Observer<'_>) {
                observer.text(self);
            }
        }

        accepts!($ty: Len, Text, Sequence);
    )*};
}

texts!(Box<str> Rc<str> Arc<str>);

impl Sample for OsString {
    leaf!(|context| Self::from(context.text()));
}

impl Sample for CString {
    leaf!(|context| Self::new(context.text().replace('\0', "")).unwrap_or_default());
}

impl Sample for PathBuf {
    leaf!(path);

    const __SORT: Sort = Sort::Text;

    fn __show(&self, observer: &mut Observer<'_>) {
        observer.path(&self.to_string_lossy());
    }
}

impl Sample for Box<Path> {
    leaf!(|context| path(context).into_boxed_path());
}

accepts!(OsString: Len, Text);
accepts!(PathBuf: Len, Text);

fn path(context: &mut Context<'_>) -> PathBuf {
    let named: &'static TextKind = TextKind::of(context.at.meaning.text);
    PathBuf::from(context.text_of(if named.form == Form::Path {
        named
    } else {
        &writers::FilePath
    }))
}

/// The value is leaked, since there is nothing for it to borrow from.
impl Sample for &str {
    const __LEAF: bool = true;

    through_sampler!();

    fn __generate(sampler: &mut Sampler) -> Self {
        String::__generate(sampler).leak()
    }

    fn __shape() -> Shape {
        String::__shape()
    }

    const __SORT: Sort = Sort::Text;

    fn __show(&self, observer: &mut Observer<'_>) {
        observer.text(self);
    }
}

accepts!(&str: Len, Text, Sequence);

impl<T: ToOwned<Owned: Sample> + ?Sized> Sample for Cow<'_, T> {
    const __LEAF: bool = T::Owned::__LEAF;
    const __SLOTS: u64 = T::Owned::__SLOTS;
    const __SORT: Sort = T::Owned::__SORT;

    through_sampler!();

    fn __generate(sampler: &mut Sampler) -> Self {
        Cow::Owned(T::Owned::__generate(sampler))
    }

    fn __shape() -> Shape {
        T::Owned::__shape()
    }

    fn __show(&self, observer: &mut Observer<'_>) {
        match self {
            Cow::Owned(owned) => owned.__show(observer),
            Cow::Borrowed(borrowed) => (*borrowed).to_owned().__show(observer),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<S, T: ToOwned<Owned: Accepts<S>> + ?Sized> Accepts<S> for Cow<'_, T> {}
