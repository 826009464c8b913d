use uuid::Uuid;

use super::from_text::{from_text, parsed};
use crate::links::Sort;
use crate::walk::{Observer, Sample, leaf};

impl Sample for Uuid {
    leaf!(common: |context| {
        context.explain_type("a version 4 UUID");
        let wished: Option<Self> = context.wish.and_then(|wish| wish.text.as_ref()?.parse().ok());
        wished.unwrap_or_else(|| Self::from_bytes(context.uuid_bits().to_be_bytes()))
    });

    const __SORT: Sort = Sort::Id;

    fn __show(&self, observer: &mut Observer<'_>) {
        observer.id(self.as_u128());
    }
}

from_text!([] Uuid, parsed;);
