//! The type as the derive understands it: attributes, plans and an order, all checked.

mod check;
mod describe;
mod field;

use proc_macro2::Ident;
use sample_infer::Planned;
use sample_infer::plan::{Form, Plan, Text};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Fields, Path, Type, parse_quote};

pub(crate) use field::Field;

use crate::attr::container::ContainerAttrs;
use crate::attr::field::Source;
use crate::attr::rules::Rules;
use crate::attr::{self, serde, variant};
use crate::errors::Errors;
use crate::order;

pub(crate) struct Model<'a> {
    pub(crate) input: &'a DeriveInput,
    pub(crate) krate: Path,
    pub(crate) attrs: ContainerAttrs,
    /// One for a struct, and for an enum each variant that is not skipped.
    pub(crate) records: Vec<Record<'a>>,
    /// The plan of a type that is converted from another.
    pub(crate) converted: Option<Plan>,
    /// The type of `#[serde(try_from = "..")]`, and the plan for making this one from it.
    pub(crate) checked_by: Option<(Type, Plan)>,
}

/// A struct or a variant.
pub(crate) struct Record<'a> {
    /// `User`, or `Event::Created`.
    pub(crate) name: String,
    pub(crate) variant: Option<&'a Ident>,
    pub(crate) weight: u32,
    pub(crate) fields: Vec<Field<'a>>,
    /// The order in which the fields are made.
    pub(crate) order: Vec<usize>,
    /// The fields that are in a link or a port.
    pub(crate) linked: Vec<usize>,
    pub(crate) plan: Plan,
}

impl<'a> Model<'a> {
    pub(crate) fn new(input: &'a DeriveInput, default_crate: Path, errors: &mut Errors) -> Self {
        let mut attrs: ContainerAttrs = ContainerAttrs::read(&input.attrs, errors);
        let krate: Path = attrs.krate.take().unwrap_or(default_crate);
        if let Some(conversion) = &mut attrs.conversion {
            let (ident, (_, arguments, _)) = (&input.ident, input.generics.split_for_impl());
            conversion.complete(&krate, &parse_quote!(#ident #arguments));
        }
        let mut model: Self =
            Self { input, krate, attrs, records: Vec::new(), converted: None, checked_by: None };
        if model.attrs.conversion.is_some() {
            let name: String = input.ident.unraw().to_string();
            let Planned { plan, faults, .. } =
                sample_infer::plan(&describe::conversion(&model, &name));
            check::like(&model, None, 0, &faults, errors);
            model.converted = Some(plan);
        } else {
            model.read_records(errors);
            model.checked_by = model.serde_conversion();
        }
        check::container(&model, errors);
        model
    }

    /// A type that has settings of ours is made as they say, and a bare variant is always valid.
    fn serde_conversion(&self) -> Option<(Type, Plan)> {
        let from: Type = serde::try_from(&self.input.attrs)?;
        let fields = || self.records.iter().flat_map(|record| &record.fields);
        let is_plain: bool =
            self.attrs.builder.is_none() && fields().all(|field| field.attrs.keys.is_empty());
        // Only the fields of a struct can be held against their rules afterwards.
        let is_open: bool =
            matches!(self.input.data, Data::Struct(_)) && !attr::is_packed(&self.input.attrs);
        let can_check =
            |field: &Field<'_>| field.copies.is_none() && (is_open || !field.rules.constrain());
        let name: String = self.input.ident.unraw().to_string();
        (is_plain && fields().all(can_check) && fields().next().is_some())
            .then(|| (from, sample_infer::plan(&describe::conversion(self, &name)).plan))
    }

    fn read_records(&mut self, errors: &mut Errors) {
        match &self.input.data {
            Data::Struct(data) => self.records.push(self.record(None, 1, &data.fields, errors)),
            Data::Enum(data) => {
                for variant in &data.variants {
                    if let Some(weight) = variant::weight(&variant.attrs, errors) {
                        self.records.push(self.record(
                            Some(&variant.ident),
                            weight,
                            &variant.fields,
                            errors,
                        ));
                    }
                }
            }
            Data::Union(_) => {}
        }
    }

    fn record(
        &self,
        variant: Option<&'a Ident>,
        weight: u32,
        fields: &'a Fields,
        errors: &mut Errors,
    ) -> Record<'a> {
        let type_name: String = self.input.ident.unraw().to_string();
        let name: String = variant.map_or_else(
            || type_name.clone(),
            |variant: &Ident| format!("{type_name}::{}", variant.unraw()),
        );
        let mut fields: Vec<Field<'a>> = fields
            .iter()
            .enumerate()
            .map(|(index, field)| Field::new(field, index, &name, errors))
            .collect();
        for field in &mut fields {
            if let Source::Converted(conversion) = &mut field.attrs.source {
                conversion.complete(&self.krate, &field.syntax.ty);
            }
        }
        copy_matching_fields(&mut fields);
        let Planned { plan, order: linked, faults } =
            sample_infer::plan(&describe::record(self, &name, &fields));
        for index in 0..fields.len() {
            check::like(self, fields.get(index), index, &faults, errors);
            fields[index].reads = order::reads(&fields, index);
            check::field(&fields[index], &name, errors);
        }
        share_limits(&mut fields, &plan);
        let order: Vec<usize> = order::of(&fields, &plan, &linked, errors);
        Record { name, variant, weight, fields, order, linked, plan }
    }

    /// The fact that an enum's variants state, as those of `Currency` do.
    pub(crate) fn stated_fact(&self) -> Option<Text> {
        let is_bare = |record: &Record<'_>| -> bool {
            record.variant.is_some() && record.fields.is_empty() && record.weight == 1
        };
        if self.records.is_empty() || !self.records.iter().all(is_bare) {
            return None;
        }
        sample_infer::stated_fact(&self.input.ident.unraw().to_string())
    }

    /// The fields of a struct, or of all the variants, whether they are sampled or not.
    fn written_fields(&self) -> Vec<&'a syn::Field> {
        match &self.input.data {
            Data::Struct(data) => data.fields.iter().collect(),
            Data::Enum(data) => data.variants.iter().flat_map(|variant| &variant.fields).collect(),
            Data::Union(_) => Vec::new(),
        }
    }

    /// The one field of a newtype.
    pub(crate) fn newtype_field(&self) -> Option<&Field<'a>> {
        match self.records.as_slice() {
            [record] if record.variant.is_none() => record.wrapped(),
            _ => None,
        }
    }
}

impl<'a> Record<'a> {
    /// A variant's name as plain words.
    pub(crate) fn words(&self) -> String {
        self.variant
            .map(|variant| sample_infer::variant_words(&variant.to_string()))
            .unwrap_or_default()
    }

    pub(crate) fn wrapped(&self) -> Option<&Field<'a>> {
        self.fields.get(usize::from(self.plan.wrapped?))
    }
}

/// Lets a `password` suit the limits of the `confirm_password` that is to repeat it.
fn share_limits(fields: &mut [Field<'_>], plan: &Plan) {
    for link in plan.links.iter().filter(|link| link.form == Form::Repeats) {
        let [copy, original]: [usize; 2] = [link.fields[0].into(), link.fields[1].into()];
        let Some((from, to)) = fields.get(copy).zip(fields.get(original)) else { continue };
        if from.limits_text() && from.can_settle() && to.can_settle() {
            fields[original].copy_limits = Some((from.rules.clone(), from.attrs.len.clone()));
        }
    }
}

/// Honours must-match rules: one field of the two is sampled, under the rules of both, and the
/// other is its copy.
fn copy_matching_fields(fields: &mut [Field<'_>]) {
    for index in 0..fields.len() {
        let Some(name) = fields[index].rules.equals.take() else { continue };
        let other: Option<usize> = fields.iter().position(|field| name.unraw() == field.name);
        let Some(other) = other.filter(|&other| other != index) else { continue };
        if fields[other].copies == Some(index) {
            continue;
        }
        let Some(copy) = [index, other]
            .into_iter()
            .find(|&at| fields[at].attrs.keys.is_empty() && fields[at].copies.is_none())
        else {
            fields[index].rules.unhonoured.push("must_match".to_owned());
            continue;
        };
        let original: usize = index + other - copy;
        let rules: Rules = fields[copy].rules.clone();
        fields[original].rules.absorb(&rules);
        let member: syn::Member = fields[original].member.clone();
        fields[copy].attrs.source = Source::Value(parse_quote!(#member.clone()));
        fields[copy].copies = Some(original);
    }
}
