//! The subject's address and phone, as its country writes them.

use super::line::Line;
use super::{Digits, concat};
use crate::data::countries::{Phones, StreetFormat};
use crate::data::padded::Padded;
use crate::kinds::Context;
use crate::random::Dice;
use crate::world::Place;

/// The house number and the street.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn house(context: &Context<'_>) -> (u64, Padded<'static>) {
    let place @ Place { country, .. } = context.place();
    let mut dice: Dice = place.dice(40);
    let street: Padded<'static> = dice.pick(country.streets);
    let (first, count): (u64, u64) = match country.calling_code {
        // North American blocks are numbered by the hundred.
        1 => (1, 4999),
        // A Saudi building has four digits.
        966 => (2000, 8000),
        _ => (1, 180),
    };
    (first + dice.roll(count), street)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn write_street(context: &Context<'_>, line: &mut Line, (number, street): (u64, Padded<'_>)) {
    let format: StreetFormat = context.country().street_format;
    if let StreetFormat::NumberFirst = format {
        line.small_number(number as u32);
        line.0.push(' ');
        return line.word(street);
    }
    line.word(street);
    match format {
        StreetFormat::NumberFirst => {}
        StreetFormat::Marked(before, _) => line.0.push_str(before),
        StreetFormat::NumberLast => line.0.push(' '),
        StreetFormat::CommaNumberLast => line.0.push_str(", "),
        StreetFormat::JapaneseBlock => {
            let mut dice: Dice = context.place().dice(41);
            line.0.push_str(dice.pick(&["1丁目", "2丁目", "3丁目", "4丁目"]));
            line.0.push_str(dice.pick(&["1-", "2-", "3-", "5-", "8-", "12-"]));
        }
    }
    line.small_number(number as u32);
    if let StreetFormat::Marked(_, after) = format {
        line.0.push_str(after);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn street(context: &mut Context<'_>) -> String {
    let house: (u64, Padded<'_>) = house(context);
    // The most that stands beside a street is a Japanese block and number.
    let mut line: Line = Line::new(16, house.1);
    write_street(context, &mut line, house);
    line.0
}

pub(super) fn one_line(context: &mut Context<'_>) -> String {
    let Place { country, city, .. } = context.place();
    let (house, name) = (house(context), city.name.as_str());
    // Tokyo, Beijing and Seoul are their own regions. Any other city follows its region, as "name市".
    let is_region: bool =
        matches!(city.region.strip_prefix(name), Some("都" | "市" | "특별시" | "광역시"));
    let (town, suffix) = if is_region { ("", "") } else { (name, "市") };
    let (street, code) = ("{street}", "{postcode}");
    let pieces: &[&str] = match country.alpha2 {
        "US" | "CA" | "BR" => &[street, ", ", name, ", ", city.region_code, " ", code],
        "AU" => &[street, ", ", name, " ", city.region_code, " ", code],
        "GB" | "IE" => &[street, ", ", name, " ", code],
        "JP" => &["〒", code, " ", city.region, town, suffix, street],
        "CN" | "TW" => &[code, " ", city.region, town, suffix, street],
        "KR" if is_region => &[city.region, " ", street, " (", code, ")"],
        "KR" => &[city.region, " ", name, "시 ", street, " (", code, ")"],
        "MX" if city.region != name => &[street, ", ", code, " ", name, ", ", city.region],
        "IN" => &[street, ", ", name, " ", code, ", ", city.region],
        "SA" => &[street, "، ", name, " ", code],
        _ => &[street, ", ", code, " ", name],
    };
    let mut line: Line = Line::new(house.1.len() + name.len() + city.region.len() + 36, house.1);
    for &piece in pieces {
        match piece {
            _ if piece == street => write_street(context, &mut line, house),
            _ if piece == code => write_postcode(context, &mut line),
            _ => line.0.push_str(piece),
        }
    }
    line.0
}

pub(super) fn second_line(context: &mut Context<'_>) -> String {
    let mut dice: Dice = context.place().dice(42);
    let (before, after) = dice.pick(context.country().units);
    concat(&[before, Digits::new(1 + dice.roll(48), 1).as_str(), after])
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn write_postcode(context: &Context<'_>, line: &mut Line) {
    let place @ Place { country, city, .. } = context.place();
    if context.world.has_pins() {
        let key: u64 = context.at.subject.city;
        if let Some(set) = context.world.pins.iter().rev().find_map(|pin| pin.postcode(key)) {
            return line.0.push_str(set);
        }
    }
    let mut dice: Dice = place.dice(43);
    line.word(dice.pick(city.postcodes));
    for allowed in country.postcode_tail {
        line.0.push(char::from(dice.pick(allowed.as_bytes()) & 0x7f));
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn postcode(context: &mut Context<'_>) -> String {
    let mut line: Line = Line::short();
    write_postcode(context, &mut line);
    line.0
}

/// Each field has a number of its own, so `phone` and `fax` differ.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn phone(context: &mut Context<'_>) -> String {
    one_of(context.place().city.phones, context)
}

/// Some countries reserve only a few dozen, so a field that has refused several gets any phone.
pub(super) fn mobile(context: &mut Context<'_>) -> String {
    let Place { country, city, .. } = context.place();
    let is_mobile: bool = country.mobiles.iter().any(|run| run.stem.0 == city.phones.stem.0);
    if is_mobile || country.mobiles.is_empty() || context.at.attempt >= 8 || context.at.spread > 0 {
        return phone(context);
    }
    one_of(context.pick(country.mobiles), context)
}

#[inline(always)]
fn one_of(Phones { stem, first, count }: Phones, context: &mut Context<'_>) -> String {
    let mut line: Line = Line::short();
    line.word(stem);
    line.four_digits(first + context.below(count as u64) as u32);
    line.0
}
