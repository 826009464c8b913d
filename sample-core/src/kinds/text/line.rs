//! Strings built without a branch on any length, for the fields that most records have.
//!
//! Copying a word of random length makes the processor guess wrong about once a word, which costs
//! more than the allocation. So these words carry padding: a block of fixed size is copied, and
//! what is too much is cut off again.

use crate::data::padded::{BLOCK, Padded};

impl Padded<'_> {
    #[inline(always)]
    pub(crate) fn to_owned(self) -> String {
        let mut line: Line = Line::new(0, self);
        line.word(self);
        line.0
    }
}

/// A string that is being built.
pub(crate) struct Line(pub(crate) String);

impl Line {
    /// With room for `others` bytes of any pieces, and for the `last` word.
    #[inline(always)]
    pub(crate) fn new(others: usize, last: Padded<'_>) -> Self {
        Self(String::with_capacity(others + if last.len() > BLOCK { last.len() } else { BLOCK }))
    }

    /// With room for a postcode or a phone number.
    #[inline(always)]
    pub(crate) fn short() -> Self {
        Self(String::with_capacity(BLOCK))
    }

    #[inline(always)]
    pub(crate) fn word(&mut self, word: Padded<'_>) {
        let end: usize = self.0.len().wrapping_add(word.len());
        if word.len() <= BLOCK {
            self.0.push_str(&word.0[..BLOCK]);
            self.0.truncate(end);
        } else {
            self.0.push_str(word.as_str());
        }
    }

    /// A number below 10,000, with zeros before it to make four digits.
    #[inline(always)]
    pub(crate) fn four_digits(&mut self, number: u32) {
        self.digit(number / 1000);
        self.digit(number / 100 % 10);
        self.digit(number / 10 % 10);
        self.digit(number % 10);
    }

    /// A number from 1 to 9999. It needs room for four digits.
    #[inline(always)]
    pub(crate) fn small_number(&mut self, number: u32) {
        let missing: usize =
            (number < 10) as usize + (number < 100) as usize + (number < 1000) as usize;
        self.four_digits(number * [1, 10, 100, 1000][missing]);
        self.0.truncate(self.0.len() - missing);
    }

    /// The last `width` digits of a number, for a width that seldom changes.
    #[inline(always)]
    pub(crate) fn number(&mut self, mut number: u64, width: usize) {
        let mut digits: [u8; 20] = [0; 20];
        let mut at: usize = 0;
        while at < width {
            digits[at] = (number % 10) as u8;
            number /= 10;
            at += 1;
        }
        while at > 0 {
            at -= 1;
            self.digit(digits[at] as u32);
        }
    }

    /// The mask shows an optimiser that it takes one byte.
    #[inline(always)]
    fn digit(&mut self, digit: u32) {
        self.0.push((b'0' | digit as u8 & 15) as char);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::padded::pad;

    #[test]
    fn words_of_any_length_and_script_come_out_whole() {
        for word in ["", "Mia", "Müller", "佐々木佐々木佐々", "a佐々木佐々木佐々", &"x".repeat(60)]
        {
            assert_eq!(Padded(&pad(word)).to_owned(), word);
        }
    }

    #[test]
    fn numbers_come_out_as_std_writes_them() {
        for number in 1..10_000 {
            let mut line = Line::short();
            line.small_number(number);
            line.four_digits(number);
            line.number(u64::MAX - u64::from(number), 20);
            line.number(number.into(), 5);
            assert_eq!(
                line.0,
                format!("{number}{number:04}{}{number:05}", u64::MAX - u64::from(number))
            );
        }
    }
}
