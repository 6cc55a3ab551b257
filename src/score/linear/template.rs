//! Feature templates as text, and compiled to turn a state into keys.

use super::atom::{Atom, FactAtom, SpanAtom, WordAtom};
use super::window::FeatureWindow;
use super::{Groups, SentenceFeatures};
use crate::score::{Key, key_of};
use crate::{Error, Result};

const MAX_ATOMS_IN_TEMPLATE: usize = 5;
/// One index of a byte is kept for the zero that pads short templates.
const MAX_ATOMS: usize = 255;
const MAX_TEMPLATES: usize = 1000;

/// Each template is atoms with spaces between, such as `s0.w s1.t q0.t`.
pub type Templates = Groups<Vec<String>>;

pub(super) type AtomValues = [Key; MAX_ATOMS + 1];

/// Sorted by kind, so that each kind is evaluated in one loop without branches.
#[derive(Debug, Clone, Default)]
pub(super) struct Atoms {
    words: Vec<WordAtom>,
    facts: Vec<FactAtom>,
    spans: Vec<SpanAtom>,
}

impl Atoms {
    fn new(sorted: &[Atom]) -> Self {
        let mut atoms = Self::default();
        for &atom in sorted {
            match atom {
                Atom::Word(word) => atoms.words.push(word),
                Atom::Fact(fact) => atoms.facts.push(fact),
                Atom::Span(span) => atoms.spans.push(span),
            }
        }
        atoms
    }

    #[inline]
    pub fn values<'a>(
        &'a self,
        window: &'a FeatureWindow,
        sentence: &'a SentenceFeatures,
    ) -> impl Iterator<Item = Key> + 'a {
        (self.words.iter().map(|atom| atom.value(window, sentence)))
            .chain(self.facts.iter().map(|atom| atom.value(window)))
            .chain(self.spans.iter().map(|atom| atom.value(window, sentence)))
    }
}

#[derive(Debug, Clone)]
pub(super) struct Extractor {
    atoms: Atoms,
    templates: Vec<(Key, [u8; MAX_ATOMS_IN_TEMPLATE])>,
}

impl Extractor {
    fn new(texts: &[String], sees: impl Fn(&str) -> bool, all: &mut Vec<Atom>) -> Result<Self> {
        let templates = texts.iter().map(|text| parse(text, &sees)).collect::<Result<Vec<_>>>()?;
        let atoms = distinct(templates.concat());
        if atoms.len() > MAX_ATOMS || texts.len() > MAX_TEMPLATES {
            return Err(Error::Invalid(format!(
                "a group holds at most {MAX_TEMPLATES} templates of {MAX_ATOMS} different atoms"
            )));
        }
        let compile = |(text, template): (&String, &Vec<Atom>)| {
            let index = |atom: &Atom| atoms.binary_search(atom).ok();
            let slot =
                |place: usize| template.get(place).and_then(index).unwrap_or(MAX_ATOMS) as u8;
            (key_of(text), std::array::from_fn(slot))
        };
        all.extend(&atoms);
        Ok(Self {
            atoms: Atoms::new(&atoms),
            templates: texts.iter().zip(&templates).map(compile).collect(),
        })
    }

    pub fn is_empty(&self) -> bool {
        self.templates.is_empty()
    }

    /// Leaves one key a template in `keys`.
    pub fn extract(
        &self,
        window: &FeatureWindow,
        sentence: &SentenceFeatures,
        values: &mut AtomValues,
        keys: &mut Vec<Key>,
    ) {
        self.atoms.values(window, sentence).fold(0_u8, |index, value| {
            values[usize::from(index)] = value;
            index.wrapping_add(1)
        });
        keys.clear();
        // Atom values are well mixed already, so a sum of rotations hashes as well as a product.
        keys.extend(self.templates.iter().map(|(seed, atoms)| {
            atoms.iter().fold(*seed, |key, &atom| {
                key.rotate_left(13).wrapping_add(values[usize::from(atom)])
            })
        }));
    }
}

fn parse(text: &str, sees: impl Fn(&str) -> bool) -> Result<Vec<Atom>> {
    let fault = |cause: String| Error::Invalid(format!("the template \"{text}\" {cause}"));
    let atom = |name: &str| match Atom::parse(name) {
        Some(atom) if atom.anchors().into_iter().all(&sees) => Ok(atom),
        Some(_) => Err(fault(format!("uses \"{name}\", which its group cannot see"))),
        None => Err(fault(format!("has the unknown atom \"{name}\""))),
    };
    let atoms = text.split_whitespace().map(atom).collect::<Result<Vec<_>>>()?;
    if atoms.len() > MAX_ATOMS_IN_TEMPLATE {
        return Err(fault(format!("has more than {MAX_ATOMS_IN_TEMPLATE} atoms")));
    }
    Ok(atoms)
}

fn distinct(atoms: Vec<Atom>) -> Vec<Atom> {
    let mut atoms = crate::order::sorted(atoms);
    atoms.dedup();
    atoms
}

/// Compiled templates. A model stores only their text.
#[derive(Debug, Clone)]
pub struct FeatureSet {
    templates: Templates,
    pub(super) extractors: Groups<Extractor>,
    /// All that the templates will ever ask of the present stack.
    pub(super) signature: Atoms,
}

impl FeatureSet {
    pub fn templates(&self) -> &Templates {
        &self.templates
    }
}

impl TryFrom<Templates> for FeatureSet {
    type Error = Error;

    fn try_from(templates: Templates) -> Result<Self> {
        let of_arc = |anchor: &str| matches!(anchor, "h" | "c");
        let of_state = |anchor: &str| !of_arc(anchor) && anchor != "sib";
        let mut atoms = Vec::new();
        let extractors = Groups {
            moves: Extractor::new(&templates.moves, of_state, &mut atoms)?,
            labels: Extractor::new(&templates.labels, of_state, &mut atoms)?,
            arcs: Extractor::new(&templates.arcs, of_arc, &mut atoms)?,
            predictions: Extractor::new(&templates.predictions, |_| true, &mut atoms)?,
        };
        let signature = Atoms::new(&distinct(atoms.into_iter().flat_map(Atom::sources).collect()));
        Ok(Self { templates, extractors, signature })
    }
}

impl From<FeatureSet> for Templates {
    fn from(features: FeatureSet) -> Self {
        features.templates
    }
}
