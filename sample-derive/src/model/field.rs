//! One field and its attributes.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Index, Member};

use crate::attr::declared::Declared;
use crate::attr::field::{FieldAttrs, Source};
use crate::attr::rules::{Measure, Rules};
use crate::errors::Errors;

pub(crate) struct Field<'a> {
    pub(crate) syntax: &'a syn::Field,
    pub(crate) index: usize,
    pub(crate) member: Member,
    /// Without `r#`; a tuple's field has its position.
    pub(crate) name: String,
    pub(crate) attrs: FieldAttrs,
    pub(crate) rules: Rules,
    pub(crate) declared: Declared,
    /// The field that a must-match rule makes this one a copy of.
    pub(crate) copies: Option<usize>,
    /// The rules and the `len` of a field that is guessed to repeat this one.
    pub(crate) copy_limits: Option<(Rules, Option<syn::Expr>)>,
    /// The fields that its settings read by name.
    pub(crate) reads: Vec<usize>,
}

impl<'a> Field<'a> {
    pub(super) fn new(
        syntax: &'a syn::Field,
        index: usize,
        record: &str,
        errors: &mut Errors,
    ) -> Self {
        let (member, name): (Member, String) = match &syntax.ident {
            Some(ident) => (Member::Named(ident.clone()), ident.unraw().to_string()),
            None => (
                Member::Unnamed(Index { index: index as u32, span: Span::call_site() }),
                index.to_string(),
            ),
        };
        let mut attrs: FieldAttrs = FieldAttrs::read(&syntax.attrs, errors);
        let mut rules: Rules = Rules::read(&syntax.attrs);
        let mut declared: Declared = Declared::read(syntax, record, &name);
        // What the field asks of us, or of a validator, is not argued with.
        let is_ruled = |attr: &syn::Attribute| {
            attr.path().is_ident("validate") || attr.path().is_ident("garde")
        };
        if attrs.keys.iter().all(|key| key == "independent") && !syntax.attrs.iter().any(is_ruled) {
            rules = Rules::read(&declared.rules);
            attrs.source = declared.source.take().unwrap_or_default();
        }
        Self {
            syntax,
            index,
            member,
            name,
            attrs,
            rules,
            declared,
            copies: None,
            copy_limits: None,
            reads: Vec::new(),
        }
    }

    /// Whether its type's own impl of `Sample` makes it.
    pub(crate) fn is_sampled(&self) -> bool {
        match &self.attrs.source {
            Source::Sampled | Source::Pattern(_) | Source::Sequence => true,
            Source::OneOf(choices) => crate::literal::is_text_choice(choices, &self.syntax.ty),
            _ => false,
        }
    }

    /// The `ViaSerde` that makes it, if it has `#[sample(serde)]`.
    pub(crate) fn via_serde(&self) -> Option<&syn::Type> {
        match &self.attrs.source {
            Source::Converted(conversion) if conversion.via_serde => Some(&conversion.from),
            _ => None,
        }
    }

    /// Whether its settings leave it free to follow the fields that it is linked to.
    pub(crate) fn can_follow(&self) -> bool {
        let is_capped: bool =
            self.rules.bounds.iter().any(|bound| bound.on == Measure::Value && !bound.low);
        let is_free: bool =
            matches!(self.attrs.source, Source::Sampled) && self.attrs.range.is_none();
        is_free && !is_capped && !self.rules.required && self.reads.is_empty()
    }

    /// Whether it is one value that its type makes, with limits that are known before any field is made.
    pub(crate) fn can_settle(&self) -> bool {
        matches!(self.attrs.source, Source::Sampled)
            && self.reads.is_empty()
            && !crate::tokens::is_collection(&self.syntax.ty)
    }

    /// Whether it limits the length or the spelling of a text.
    pub(crate) fn limits_text(&self) -> bool {
        self.attrs.len.is_some() || self.rules.constrain_text()
    }

    /// Whether the field needs more than a call of its type's impl.
    pub(crate) fn has_settings(&self) -> bool {
        let FieldAttrs { source, range, len, unique, set, .. } = &self.attrs;
        !matches!(source, Source::Sampled) && self.via_serde().is_none()
            || range.is_some()
            || len.is_some()
            || *unique
            || !set.is_empty()
            || self.rules.constrain()
            || self.copy_limits.is_some()
    }
}
