//! Errors' messages, each made from a code's template and its values.
//!
//! The released [`Error`](crate::Error) holds only text. So the build hands the same templates to
//! JavaScript, which reads the code and the values back from a message.

/// Makes a constant of each plain message, and a function of each that has values.
macro_rules! catalogue {
    ($($code:ident $(($($value:ident),*))? = $template:literal;)*) => {
        $(catalogue!(@item $code $(($($value),*))? $template);)*

        pub const TEMPLATES: &[(&str, &str)] = &[$((stringify!($code), $template)),*];
    };
    (@item $code:ident $template:literal) => {
        pub const $code: &str = $template;
    };
    (@item $code:ident ($($value:ident),*) $template:literal) => {
        #[allow(clippy::uninlined_format_args)]
        pub fn $code($($value: impl std::fmt::Display),*) -> String {
            format!($template, $($value = $value),*)
        }
    };
}

mod catalogue;

pub use catalogue::*;
