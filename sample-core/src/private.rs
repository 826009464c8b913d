//! What derived code calls. None of it is public API: it changes with `sample-derive`, which is
//! pinned to this crate's exact version.

pub use std::any::type_name;
pub use std::boxed::Box;
pub use std::clone::Clone;
pub use std::cmp::{Eq, Ord};
pub use std::convert::{Into, TryInto};
pub use std::default::Default;
pub use std::fmt::{Debug, Formatter, Result as FmtResult};
pub use std::hash::{BuildHasher, Hash};
pub use std::option::Option::{self, None, Some};
pub use std::primitive::str as Str;
pub use std::unreachable;
pub use std::vec::Vec;

pub use sample_infer::plan::{Fields, Format, Links, Plan, Remarks, Text};
// With these, a plan can be made at run time and given to `enter`.
#[cfg(feature = "__vocabulary")]
pub use sample_infer::{by_influence, description, plan};

pub use crate::__sample_pattern as pattern;
pub use crate::builder::{Builder, IntoField, Preset, build_list, given, next_record, preset};
#[cfg(feature = "__vocabulary")]
pub use crate::explain::described::explain_record;
#[cfg(feature = "__vocabulary")]
pub use crate::explain::vocabulary::{VocabularyRow, vocabulary};
pub use crate::kinds::limits::{Accepts, Limits, Spelling};
pub use crate::links::{Sort, Typed};
pub use crate::relations::belong_to;
#[cfg(feature = "__vocabulary")]
pub use crate::rows::{LOCALES, next_index, present, record_at};
pub use crate::settings::declared::{
    Conversion, Enumeration, Flattened, Taken, enumerated, record_of,
};
pub use crate::settings::probe::Probe;
pub use crate::settings::{Settings, fingerprint, keeps, try_from};
pub use crate::types::from_text::FromText;
pub use crate::walk::fill::{call, choice, fill};
pub use crate::walk::recursion::{Parts, Shape, stating_variant, variant};
pub use crate::walk::replacement::find_replacement;
pub use crate::walk::{Observer, OwnLimits, Record, drawing_sampler, enter, test_sampler};
