//! Strings built without a branch on any length, for the fields that most records have.
//!
//! Copying a word of random length makes the processor guess wrong about once a word, which costs
//! more than the allocation. So these words carry padding: a block of fixed size is copied, and
//! what is too much is cut off again.

use crate::data::padded::{BLOCK, Padded};

/// "00" to "99".
const PAIRS: &str = "00010203040506070809101112131415161718192021222324\
    25262728293031323334353637383940414243444546474849\
    50515253545556575859606162636465666768697071727374\
    75767778798081828384858687888990919293949596979899";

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
        let (high, low): (u32, u32) = (number / 100, number % 100);
        self.two_digits(high as usize);
        self.two_digits(low as usize);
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
        let mut pairs: [u8; 10] = [0; 10];
        let mut at: usize = 0;
        while at < width / 2 {
            pairs[at] = (number % 100) as u8;
            number /= 100;
            at += 1;
        }
        if width % 2 == 1 {
            self.0.push((b'0' + (number % 10) as u8) as char);
        }
        while at > 0 {
            at -= 1;
            self.two_digits(pairs[at] as usize);
        }
    }

    #[inline(always)]
    fn two_digits(&mut self, number: usize) {
        self.0.push_str(&PAIRS[2 * number..2 * number + 2]);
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
