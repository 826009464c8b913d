//! `#[derive(Sample)]`. Depend on `sample-core`, which re-exports it with the trait.
//!
//! The macro runs in stages: `attr` reads attributes, `model` describes each record to
//! `sample-infer` and checks the plan that comes back, and `expand`, which cannot fail, writes the
//! plan and the code.

mod attr;
mod bound;
mod errors;
mod expand;
mod literal;
mod model;
mod order;
mod tokens;

use proc_macro::TokenStream;
use syn::{DeriveInput, Path, parse_macro_input, parse_quote};

/// Implements `Sample` from the names and types of a struct's or an enum's fields.
///
/// No attribute is needed. Where a name is not enough, `#[sample(..)]` takes these:
///
/// | attribute | on | meaning |
/// | --- | --- | --- |
/// | `like = "email"` | field, newtype | infer as if the field had this name |
/// | `range = 18..=65` | field | numbers, decimals, dates, durations |
/// | `len = 3`, `len = 2..=4` | field | items of a collection, characters of a text |
/// | `one_of = ["a", "b"]` | field | one of these |
/// | `value = expr` | field | this expression, which may read other fields by name |
/// | `default` | field | `Default::default()` |
/// | `with = path` | field | `fn(&mut Sampler) -> T`; the way in for foreign types |
/// | `from = Type`, `try_from = Type` | field, type | sample that type and convert |
/// | `serde` | field, type | made through its `Deserialize` (cargo feature `serde`) |
/// | `pattern = "[A-Z]{3}"` | field | text that matches (cargo feature `pattern`) |
/// | `fake = expr`, `fake` | field | a faker of the `fake` crate, or the type's own `Dummy` |
/// | `unique`, `sequence` | field | never repeats; counts 1, 2, 3 |
/// | `independent` | field, type | no links to other fields are guessed for it |
/// | `set(order_id = id)` | field | sets a field of the nested record, or of each item |
/// | `weight = 3`, `skip` | variant | how often it is chosen; never |
/// | `builder` | struct | adds `Type::sample_builder()` |
/// | `crate = path`, `bound = ".."` | type | as in serde |
#[proc_macro_derive(Sample, attributes(sample))]
pub fn derive_sample(input: TokenStream) -> TokenStream {
    derive(input, parse_quote!(::sample_core))
}

/// Implements `Sample` from the names and types of a struct's or an enum's fields.
///
/// This is the derive as `util-testing` exports it: its code reaches the runtime through that
/// crate. The attributes are those of `sample_core::Sample`.
#[proc_macro_derive(SampleThroughTesting, attributes(sample))]
pub fn derive_sample_through_testing(input: TokenStream) -> TokenStream {
    derive(input, parse_quote!(::util_testing))
}

fn derive(input: TokenStream, default_crate: Path) -> TokenStream {
    let input: DeriveInput = parse_macro_input!(input);
    let mut errors: errors::Errors = errors::Errors::default();
    let model: model::Model<'_> = model::Model::new(&input, default_crate, &mut errors);
    match errors.finish() {
        Ok(()) => expand::expand(&model),
        Err(error) => expand::fallback(&model, &error),
    }
    .into()
}
