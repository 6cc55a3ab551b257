//! Between the types that files hold and those that the program works with.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_bytes::ByteBuf;

use crate::message;
use crate::score::KeyMap;

/// Why a file cannot be read, in words that follow "cannot be read:".
pub type Fault = String;

pub trait Stored: Serialize + DeserializeOwned {
    type Working;

    fn store(working: &Self::Working) -> Self;

    /// Refuses what the program could not work with, such as an index out of range.
    fn restore(self) -> Result<Self::Working, Fault>;
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("stored types have known lengths")
}

/// The value, and the bytes that follow it.
pub fn decode_start<'a, T: serde::Deserialize<'a>>(
    bytes: &'a [u8],
) -> Result<(T, &'a [u8]), Fault> {
    postcard::take_from_bytes(bytes).map_err(message::malformed)
}

pub fn decode<'a, T: serde::Deserialize<'a>>(bytes: &'a [u8]) -> Result<T, Fault> {
    let (value, rest) = decode_start(bytes)?;
    consistent(rest.is_empty()).map(|()| value)
}

pub fn consistent(holds: bool) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err(message::CONTRADICTORY.into()) }
}

/// Declares stored structs whose fields have the names of their working types' fields. A function
/// after `where` must hold of the working value.
macro_rules! stored_structs {
    ($($(#[$meta:meta])* $name:ident for $working:path $(where $check:path)? {
        $($field:ident: $type:ty),* $(,)?
    })*) => {$(
        $(#[$meta])*
        #[derive(serde::Serialize, serde::Deserialize)]
        pub(crate) struct $name {
            $(pub $field: $type),*
        }

        impl $crate::format::Stored for $name {
            type Working = $working;

            fn store(working: &$working) -> Self {
                Self { $($field: $crate::format::Stored::store(&working.$field)),* }
            }

            fn restore(self) -> Result<$working, String> {
                type Working = $working;
                let working = Working { $($field: $crate::format::Stored::restore(self.$field)?),* };
                $($crate::format::stored::consistent($check(&working))?;)?
                Ok(working)
            }
        }
    )*};
}

/// The same for enums without fields. The order of the variants is what is stored.
macro_rules! stored_enums {
    ($($name:ident for $working:path { $($variant:ident),* })*) => {$(
        #[derive(serde::Serialize, serde::Deserialize)]
        pub(crate) enum $name {
            $($variant),*
        }

        impl $crate::format::Stored for $name {
            type Working = $working;

            fn store(working: &$working) -> Self {
                type Working = $working;
                match working {
                    $(Working::$variant => Self::$variant),*
                }
            }

            fn restore(self) -> Result<$working, String> {
                Ok(match self {
                    $(Self::$variant => <$working>::$variant),*
                })
            }
        }
    )*};
}

/// The same for a working type that wraps one value.
macro_rules! stored_wrappers {
    ($($name:ident($type:ty) for $working:path;)*) => {$(
        #[derive(serde::Serialize, serde::Deserialize)]
        pub(crate) struct $name(pub $type);

        impl $crate::format::Stored for $name {
            type Working = $working;

            fn store(working: &$working) -> Self {
                Self($crate::format::Stored::store(&working.0))
            }

            fn restore(self) -> Result<$working, String> {
                Ok($working($crate::format::Stored::restore(self.0)?))
            }
        }
    )*};
}

pub(super) use {stored_enums, stored_structs, stored_wrappers};

macro_rules! stored_as_they_are {
    ($($type:ty),*) => {$(
        impl Stored for $type {
            type Working = Self;

            fn store(working: &Self) -> Self {
                working.to_owned()
            }

            fn restore(self) -> Result<Self, Fault> {
                Ok(self)
            }
        }
    )*};
}

stored_as_they_are!(bool, u8, u16, u32, u64, usize, i8, i16, i32, f32, f64, String, KeyMap<u32>);
stored_as_they_are!([u16; 2], [u16; 3], [u16; 11], [f32; 7]);

impl Stored for ByteBuf {
    type Working = Vec<u8>;

    fn store(working: &Vec<u8>) -> Self {
        working.clone().into()
    }

    fn restore(self) -> Result<Vec<u8>, Fault> {
        Ok(self.into_vec())
    }
}

impl<S: Stored> Stored for Vec<S> {
    type Working = Vec<S::Working>;

    fn store(working: &Self::Working) -> Self {
        working.iter().map(S::store).collect()
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        self.into_iter().map(S::restore).collect()
    }
}

impl<S: Stored> Stored for Option<S> {
    type Working = Option<S::Working>;

    fn store(working: &Self::Working) -> Self {
        working.as_ref().map(S::store)
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        self.map(S::restore).transpose()
    }
}

impl<A: Stored, B: Stored> Stored for (A, B) {
    type Working = (A::Working, B::Working);

    fn store(working: &Self::Working) -> Self {
        (A::store(&working.0), B::store(&working.1))
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        Ok((self.0.restore()?, self.1.restore()?))
    }
}
