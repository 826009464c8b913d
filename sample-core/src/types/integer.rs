use std::num::NonZero;

use super::number;
use crate::interval::{Aim, Interval, Scalar};
use crate::kinds::Context;
use crate::kinds::limits::Ranged;
use crate::kinds::limits::{Range, Sequence, accepts, on_grid};
use crate::kinds::number::{NumberKind, Room};
use crate::links::Sort;

/// `usize` and `isize` hold what 32 bits do, so that values are the same on every platform.
macro_rules! integers {
    ($($ty:ty as $like:ty, times: $times:expr, $natural:ident;)*) => {$(
        impl Integer for $ty {
            const ROOM: Room = Room {
                min: if (<$like>::MIN as i128) < i64::MIN as i128 { i64::MIN } else { <$like>::MIN as i64 },
                max: if <$like>::MAX as u128 > i64::MAX as u128 { i64::MAX } else { <$like>::MAX as i64 },
                fraction: false,
                times: $times,
            };
        }

        number!($ty, Sort::Whole(<$ty>::ROOM.min, <$ty>::ROOM.max), #[inline(always)] |context| $natural(context, <$ty>::ROOM) as $ty, common);
        accepts!($ty: Sequence);

        number!(NonZero<$ty>, Sort::Whole(1, <$ty>::ROOM.max), |context: &mut Context<'_>| NonZero::new(whole(context, <$ty>::ROOM) as $ty).unwrap_or(const { NonZero::new(1).unwrap() }));
        accepts!(NonZero<$ty>: Range<$ty>, Sequence);

        impl Ranged for NonZero<$ty> {
            #[inline]
            fn scalar(&self) -> Scalar {
                self.get().scalar()
            }

            #[inline]
            fn within(context: &mut Context<'_>, interval: &Interval) -> Option<Self> {
                // Zero is at most half of a range that holds anything else.
                (0..128).find_map(|attempt| {
                    context.at.attempt |= attempt;
                    let aim: Aim = if attempt == 0 { interval.aim } else { interval.aim.further() };
                    Self::new(<$ty>::within(context, &interval.aimed(aim))?)
                })
            }
        }
    )*};
}

trait Integer {
    const ROOM: Room;
}

integers! {
    u8 as u8, times: false, byte;
    u16 as u16, times: false, whole;
    u32 as u32, times: true, whole;
    u64 as u64, times: true, whole;
    u128 as u128, times: true, whole;
    usize as u32, times: false, whole;
    i8 as i8, times: false, whole;
    i16 as i16, times: false, whole;
    i32 as i32, times: true, whole;
    i64 as i64, times: true, whole;
    i128 as i128, times: true, whole;
    isize as i32, times: false, whole;
}

#[inline(always)]
fn whole(context: &mut Context<'_>, room: Room) -> i64 {
    context.number(room).units
}

/// In a collection a `u8` is a raw byte, unless the name says `ratings` or the like.
#[inline(always)]
fn byte(context: &mut Context<'_>, room: Room) -> i64 {
    if context.at.held.as_item && !NumberKind::of(context.at.meaning.number).beats_bytes {
        context.explain_type("a byte");
        return context.below(256) as i64;
    }
    whole(context, room)
}

macro_rules! ranged_integers {
    ($($ty:ty)*) => {$(
        impl Ranged for $ty {
            #[inline]
            fn scalar(&self) -> Scalar {
                Scalar::Exact(*self as i128, 0)
            }

            #[inline]
            fn within(context: &mut Context<'_>, interval: &Interval) -> Option<Self> {
                let (low, high): (i128, i128) = interval.grid(0);
                on_grid(context, interval.aim, low.max(Self::MIN as i128), high.min(Self::MAX as i128)).map(|value| value as Self)
            }
        }
    )*};
}

ranged_integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);

impl Ranged for u128 {
    fn scalar(&self) -> Scalar {
        i128::try_from(*self).map_or(Scalar::Huge(*self), |value: i128| Scalar::Exact(value, 0))
    }

    fn within(context: &mut Context<'_>, interval: &Interval) -> Option<Self> {
        let exact = |value: Scalar| -> Option<Self> {
            match value {
                Scalar::Huge(value) => Some(value),
                Scalar::Exact(value, 0) => value.try_into().ok(),
                _ => None,
            }
        };
        let (low, high): (i128, i128) = interval.grid(0);
        let low: Self =
            match interval.low.and_then(|(value, inclusive)| Some((exact(value)?, inclusive))) {
                Some((value, inclusive)) => value.checked_add((!inclusive).into())?,
                None => low.max(0) as Self,
            };
        let high: Self = match interval.high.map(|(value, inclusive)| (exact(value), inclusive)) {
            None => Self::MAX,
            Some((Some(value), inclusive)) => value.checked_sub((!inclusive).into())?,
            Some((None, _)) => high.try_into().ok()?,
        };
        // Moving both ends down by 2^127 puts them on `i128`'s line in the same order.
        let aim: Aim = if let Aim::FromZero(steps) = interval.aim {
            Aim::AboveLow(steps)
        } else {
            interval.aim
        };
        on_grid(context, aim, (low ^ 1 << 127) as i128, (high ^ 1 << 127) as i128)
            .map(|value| value as Self ^ 1 << 127)
    }
}
