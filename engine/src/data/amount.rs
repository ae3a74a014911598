//! Unbounded signed integers, written as decimal strings.

use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Sub, SubAssign};
use std::str::FromStr;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};

use super::error::excerpt;
use super::{hint, text_type};

/// The most digits in an amount. The widest that a rule looks at has 309.
const MAX_DIGITS: usize = 1000;

/// A whole number of any size. Division rounds towards zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, derive_more::Neg)]
pub struct Amount(IBig);

impl Amount {
    /// Nothing.
    pub const ZERO: Self = Self(IBig::ZERO);

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether it is below 0.
    pub fn is_negative(&self) -> bool {
        self.0.sign() == Sign::Negative
    }

    /// The number of bits in the magnitude.
    pub fn bits(&self) -> usize {
        self.0.as_ubig().map_or_else(|| (&self.0).unsigned_abs().bit_len(), BitTest::bit_len)
    }

    /// Whether the amount is from 0 up to but not including 2^`bits`.
    pub fn fits(&self, bits: usize) -> bool {
        self.0.as_ubig().is_some_and(|unsigned| unsigned.bit_len() <= bits)
    }

    /// 2 to this power.
    pub fn power_of_two(exponent: usize) -> Self {
        Self(IBig::ONE << exponent)
    }

    /// The big-endian magnitude, with no leading zeros.
    pub fn magnitude(&self) -> Box<[u8]> {
        (&self.0).unsigned_abs().to_be_bytes()
    }

    /// The amount that is not negative and has this big-endian magnitude.
    pub fn from_magnitude(bytes: &[u8]) -> Self {
        Self(UBig::from_be_bytes(bytes).into())
    }

    /// The amount as a machine integer, if it fits.
    pub fn to<T: for<'a> TryFrom<&'a IBig>>(&self) -> Option<T> {
        T::try_from(&self.0).ok()
    }
}

impl<T: Into<IBig>> From<T> for Amount {
    fn from(number: T) -> Self {
        Self(number.into())
    }
}

/// Each operator takes an amount or a reference to one, and then a reference to another or a `u64`.
macro_rules! arithmetic {
    ($($trait:ident $method:ident),*) => {$(
        arithmetic!(@ $trait $method, &Amount, &Amount, |left, right| (&left.0).$method(&right.0));
        arithmetic!(@ $trait $method, Amount, &Amount, |left, right| left.0.$method(&right.0));
        arithmetic!(@ $trait $method, &Amount, u64, |left, right| (&left.0).$method(IBig::from(right)));
        arithmetic!(@ $trait $method, Amount, u64, |left, right| left.0.$method(IBig::from(right)));
    )*};
    (@ $trait:ident $method:ident, $first:ty, $second:ty, |$left:ident, $right:ident| $result:expr) => {
        impl $trait<$second> for $first {
            type Output = Amount;

            #[inline]
            fn $method(self, $right: $second) -> Amount {
                let $left = self;
                Amount($result)
            }
        }
    };
}
arithmetic!(Add add, Sub sub, Mul mul, Div div);

impl AddAssign<&Amount> for Amount {
    fn add_assign(&mut self, other: &Amount) {
        self.0 += &other.0;
    }
}

impl SubAssign<&Amount> for Amount {
    fn sub_assign(&mut self, other: &Amount) {
        self.0 -= &other.0;
    }
}

impl<'a> std::iter::Sum<&'a Amount> for Amount {
    fn sum<I: Iterator<Item = &'a Amount>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, |sum, amount| sum + amount)
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        // A machine integer prints several times as fast.
        match self.to::<i128>() {
            Some(small) => small.fmt(f),
            None => self.0.fmt(f),
        }
    }
}

impl FromStr for Amount {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        let refuse = |why: &str| format!("`{}` is not an amount; {why}", excerpt(text));
        if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
            return Err(refuse("write a whole number in decimal digits, with no fraction, exponent or separator"));
        }
        if digits.starts_with('0') && text != "0" {
            return Err(refuse("some readers take a leading zero for octal, so leave it out"));
        }
        if digits.len() > MAX_DIGITS {
            return Err(refuse(&format!("the limit is {MAX_DIGITS} digits")));
        }
        IBig::from_str_radix(text, 10).map(Self).map_err(|error| refuse(&error.to_string()))
    }
}

text_type!(Amount, hint::PLAIN, "an amount", "0|-?[1-9][0-9]*");
