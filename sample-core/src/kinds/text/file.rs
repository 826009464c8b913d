//! The subject's file, so its name, path, extension and media type agree.

use super::writers::{FileExtension, FileName, FilePath, MediaType};
use super::{Digits, concat};
use crate::data::web::{FILES, FOLDERS, FileFormat};
use crate::kinds::Context;
use crate::kinds::limits::Spelling;
use crate::random::Dice;

/// The format that was drawn, unless a rule or a field that was set names another that we know.
fn format(context: &Context<'_>, dice: &mut Dice) -> FileFormat {
    let drawn: FileFormat = dice.pick(FILES);
    let named = |text: &str| -> Option<FileFormat> {
        let end: &str = text.rsplit('.').next().filter(|end| !end.is_empty())?;
        let is_named = |(_, extension, media_type): &FileFormat| {
            end.eq_ignore_ascii_case(extension) || media_type.starts_with(text)
        };
        std::iter::once(drawn).chain(FILES.iter().copied()).find(is_named)
    };
    let ruled = |spelling: &Spelling| named(&spelling.suffix).or_else(|| named(&spelling.prefix));
    let set = || {
        let kinds = [FileName.about, FilePath.about, FileExtension.about, MediaType.about];
        let mut texts = kinds.into_iter().filter_map(|about| context.person().pinned_text(about));
        texts.find_map(named).filter(|_| !context.at.is_retry())
    };
    context.limits.and_then(|limits| ruled(&limits.spelling)).or_else(set).unwrap_or(drawn)
}

fn write(context: &Context<'_>, folder: &str) -> String {
    let mut dice: Dice = context.person().dice(60);
    let (stems, extension, _) = format(context, &mut dice);
    let (stem, number) = (dice.pick(stems), Digits::new(1 + dice.roll(9999), 4));
    concat(&[folder, stem, "-", number.as_str(), ".", extension])
}

pub(super) fn name(context: &mut Context<'_>) -> String {
    write(context, "")
}

pub(super) fn path(context: &mut Context<'_>) -> String {
    let folder: &str = context.pick(FOLDERS);
    write(context, folder)
}

pub(super) fn extension(context: &mut Context<'_>) -> String {
    format(context, &mut context.person().dice(60)).1.to_owned()
}

pub(super) fn media_type(context: &mut Context<'_>) -> String {
    format(context, &mut context.person().dice(60)).2.to_owned()
}
