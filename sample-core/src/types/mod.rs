//! `Sample` for the types of std, and of the crates that have a feature.

#[cfg(any(feature = "bigdecimal", feature = "num-bigint"))]
mod big;
#[cfg(feature = "bytes")]
mod bytes;
#[cfg(feature = "chrono")]
mod chrono;
#[cfg(feature = "chrono-tz")]
mod chrono_tz;
mod clock;
mod collections;
#[cfg(feature = "rust_decimal")]
mod decimal;
mod float;
pub(crate) mod from_text;
#[cfg(feature = "http")]
mod http;
mod integer;
#[cfg(feature = "ipnet")]
mod ipnet;
#[cfg(feature = "jiff")]
mod jiff;
#[cfg(feature = "serde_json")]
mod json;
mod net;
mod option;
mod pointers;
mod primitive;
#[cfg(feature = "prost-types")]
mod prost;
pub(crate) mod ready_made;
#[cfg(feature = "secrecy")]
mod secrecy;
#[cfg(feature = "semver")]
mod semver;
mod string;
#[cfg(feature = "time")]
mod time;
mod tuple;
#[cfg(feature = "ulid")]
mod ulid;
#[cfg(feature = "url")]
mod url;
#[cfg(feature = "uuid")]
mod uuid;

/// `Sample`, and the rest of what a `range` needs, for a `Ranged` number. `$natural` makes one that
/// suits the field's name. With `in`, it is converted from a `Fixed` that fits this room.
macro_rules! number {
    ($ty:ty, in $room:expr, $convert:expr) => {
        $crate::types::number!(
            $ty,
            $crate::links::Sort::Fraction, #[inline(always)] |context| ($convert)(context.number($room)), common);
    };
    ($ty:ty, $sort:expr, $natural:expr $(, $common:ident)?) => {
        impl $crate::walk::Sample for $ty {
            $crate::walk::leaf!($($common:)? #[inline(always)] |context| $crate::kinds::limits::ranged::<Self>(context, $natural) );

            const __SORT: $crate::links::Sort = $sort;

            #[inline]
            fn __show(&self, observer: &mut $crate::walk::Observer<'_>) {
                observer.number($crate::kinds::limits::Ranged::scalar(self), <Self as $crate::kinds::limits::Ranged>::LINE);
            }
        }

        impl $crate::kinds::limits::Sealed for $ty {}

        $crate::kinds::limits::accepts!($ty: $crate::kinds::limits::Range<$ty>);
    };
}

use number;
