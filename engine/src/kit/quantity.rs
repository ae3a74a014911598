//! The numbers that rules compare and divide.

use std::fmt::Display;

use crate::data::Amount;

/// A number that can be compared with a limit.
pub trait Quantity: Ord + Display {
    /// `self - limit`, if it is small.
    fn gap(&self, limit: &Self) -> Option<i8>;

    /// What an unsigned integer of this many bits keeps of it, if it is too large for one.
    fn low_bits(&self, _bits: u32) -> Option<Self>
    where
        Self: Sized,
    {
        None
    }
}

/// A number of 0 or more that can be divided.
pub trait Dividend: Quantity + Sized {
    /// The quotient, rounded down.
    fn over(&self, divisor: &Self) -> Self;

    /// The quotient, rounded up.
    fn over_rounded_up(&self, divisor: &Self) -> Self;
}

macro_rules! quantities {
    ($($type:ty),*) => {$(
        impl Quantity for $type {
            fn gap(&self, limit: &Self) -> Option<i8> {
                let distance = i8::try_from(self.abs_diff(*limit)).ok()?;
                Some(if self < limit { -distance } else { distance })
            }

            fn low_bits(&self, bits: u32) -> Option<Self> {
                let bound = (2 as $type).checked_pow(bits)?;
                (*self >= bound).then(|| self % bound)
            }
        }
    )*};
}
quantities!(i64, u64, u128, usize);

macro_rules! dividends {
    ($($type:ty),*) => {$(
        impl Dividend for $type {
            #[inline]
            fn over(&self, divisor: &Self) -> Self {
                self / divisor
            }

            fn over_rounded_up(&self, divisor: &Self) -> Self {
                self.div_ceil(*divisor)
            }
        }
    )*};
}
dividends!(u64, u128);

impl Quantity for Amount {
    fn gap(&self, limit: &Self) -> Option<i8> {
        (self - limit).to()
    }

    fn low_bits(&self, bits: u32) -> Option<Self> {
        let bound = Self::power_of_two(bits as usize);
        (*self >= bound).then(|| self - &(self / &bound * &bound))
    }
}

impl Dividend for Amount {
    #[inline]
    fn over(&self, divisor: &Self) -> Self {
        self / divisor
    }

    fn over_rounded_up(&self, divisor: &Self) -> Self {
        (self + divisor - 1) / divisor
    }
}
