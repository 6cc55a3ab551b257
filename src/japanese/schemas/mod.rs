//! Six head schemas for Japanese, their function types, and predicate-argument triples.
//!
//! Kaede's phrase trees and UD trees both become binary [`Phrases`], from which one pass reads off
//! the tree of any [`Schema`].
//!
//! ```
//! use arcstep::schemas::{Conversion, Converter, Role, Schema};
//!
//! let model = arcstep::Model::from_bytes(&std::fs::read("models/ja.arcstep")?)?;
//! let converter = Converter::from_bytes(&std::fs::read("models/ja-schemas.postcard")?)?;
//! let sentence = &model.parse("猫が魚を食べた。")?[0];
//!
//! let head_final = converter.convert(sentence, Conversion::to(Schema::Hf1))?;
//! assert_eq!(head_final.words[0].deprel, "pobj");
//!
//! let triple = &converter.triples(sentence)?[0];
//! assert_eq!((triple.role, triple.argument.text.as_str()), (Role::Subject, "猫"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod converter;
mod function;
pub mod kaede;
mod learned;
mod phrases;
mod schema;
mod style;
mod triples;
mod units;
mod universal;
mod words;

pub use converter::{Conversion, Converter, Labels, SchemaUnits as Units, check_japanese};
pub use function::Function;
#[doc(hidden)]
pub use learned::{Part, Question};
pub use phrases::Phrases;
pub use schema::Schema;
pub use triples::{Role, Term, Triple, needs_converter, triples};
