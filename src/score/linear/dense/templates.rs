//! The templates that take vectors: those of the moves that ask for a word.

use crate::score::linear::atom::Atom;
use crate::score::{Key, Templates, key_of};
use crate::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VectorUse {
    /// The moves no longer see which word it is.
    InPlace,
    Beside,
}

#[derive(Debug, Clone)]
pub(super) struct Template {
    pub text: String,
    pub seed: Key,
    pub words: Vec<Atom>,
    pub others: Vec<Atom>,
}

/// Compiled templates. A model stores only their text.
#[derive(Debug, Clone)]
pub struct DenseTemplates {
    pub(super) each: Vec<Template>,
    /// All that they will ever ask of the present stack.
    pub(super) signature: Vec<Atom>,
}

fn is_word(atom: &str) -> bool {
    atom.ends_with(".w")
}

impl DenseTemplates {
    /// Takes them from the sparse templates, or copies them.
    pub fn take(sparse: &mut Templates, usage: VectorUse) -> Result<Self> {
        let asks_word = |text: &String| text.split_whitespace().any(is_word);
        let texts: Vec<_> = sparse.moves.iter().filter(|text| asks_word(text)).cloned().collect();
        if texts.is_empty() {
            let cause = "vectors need a template of the moves that asks for a word, such as s0.w";
            return Err(Error::Invalid(cause.into()));
        }
        sparse.moves.retain(|text| usage == VectorUse::Beside || !asks_word(text));
        texts.try_into()
    }

    pub fn names(&self) -> impl Iterator<Item = String> {
        self.each.iter().map(Template::name)
    }
}

impl Template {
    /// Tells it from the sparse template with the same text.
    pub fn name(&self) -> String {
        format!("{} (vector)", self.text)
    }
}

impl TryFrom<Vec<String>> for DenseTemplates {
    type Error = Error;

    fn try_from(texts: Vec<String>) -> Result<Self> {
        let (mut each, mut signature) = (Vec::new(), Vec::new());
        for text in texts {
            let (mut words, mut others) = (Vec::new(), Vec::new());
            for name in text.split_whitespace() {
                let unknown = || Error::Invalid(format!("\"{name}\" is no atom of a template"));
                let atom = Atom::parse(name).ok_or_else(unknown)?;
                if is_word(name) { &mut words } else { &mut others }.push(atom);
                for source in atom.sources() {
                    if !signature.contains(&source) {
                        signature.push(source);
                    }
                }
            }
            each.push(Template { seed: key_of(&text), text, words, others });
        }
        Ok(Self { each, signature })
    }
}

impl From<DenseTemplates> for Vec<String> {
    fn from(templates: DenseTemplates) -> Self {
        templates.each.into_iter().map(|template| template.text).collect()
    }
}
