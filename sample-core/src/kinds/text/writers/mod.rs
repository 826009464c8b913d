//! The kinds of text that the vocabulary names, by topic.
//!
//! The writers of the commonest fields are inlined in a release build. The fields of one record then
//! share their look-ups, which takes a seventh off the time of a 12-field customer.

mod codes;
mod domains;
mod entries;
mod keywords;
mod money;
mod people;
mod places;
mod registers;
mod software;
mod topics;
mod values;
mod web;
mod writing;

pub(crate) use codes::*;
pub(crate) use domains::*;
pub(crate) use entries::*;
pub(crate) use keywords::*;
pub(crate) use money::*;
pub(crate) use people::*;
pub(crate) use places::*;
pub(crate) use registers::*;
pub(crate) use software::*;
pub(crate) use topics::*;
pub(crate) use values::*;
pub(crate) use web::*;
pub(crate) use writing::*;
