//! What a request asks and a rule does.

use regex_lite::Regex;

use crate::corpus::cells::value_in;
use crate::corpus::{BLANK, Word};

/// A node's index in [`Request::names`].
pub(super) type Name = usize;

/// Blocks `pattern`, `with` and `without`.
#[derive(Debug, Clone, Default)]
pub struct Request {
    /// Of the pattern first, and then of each other block.
    pub(super) names: Vec<String>,
    /// The pattern's named arcs.
    pub(super) arcs: Vec<(String, [Name; 2])>,
    pub(super) pattern: Block,
    /// Each with whether it must be satisfiable.
    pub(super) conditions: Vec<(Block, bool)>,
}

/// A request and its `commands`.
#[derive(Debug, Clone)]
pub struct Rule {
    pub(super) request: Request,
    pub(super) commands: Vec<Command>,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Block {
    /// Those that it introduces.
    pub names: Vec<Name>,
    pub clauses: Vec<Clause>,
}

#[derive(Debug, Clone)]
pub(super) enum Clause {
    /// One of the descriptions holds.
    Node(Name, Vec<Vec<(String, Test)>>),
    /// Of the arc that enters the word.
    Label(Name, Label),
    /// Of some arc that leaves it.
    Governs(Name, Label),
    Heads([Name; 2]),
    Dominates([Name; 2]),
    Precedes([Name; 2]),
    DirectlyPrecedes([Name; 2]),
    /// Two fields, and whether they must agree or differ.
    Compares([(Name, String); 2], bool),
    Cross([[Name; 2]; 2]),
    Comment(String, Test),
}

#[derive(Debug, Clone)]
pub(super) enum Test {
    Present,
    Absent,
    Among(Vec<Value>),
    NotAmong(Vec<Value>),
}

#[derive(Debug, Clone)]
pub(super) struct Label {
    /// Whether the subtype is left out.
    pub is_relation: bool,
    pub test: Test,
}

#[derive(Debug, Clone)]
pub(super) enum Value {
    Text(String),
    /// With a number of its own in the request, and whether it takes the value in lower case.
    Expression(Regex, usize, bool),
}

#[derive(Debug, Clone)]
pub(super) enum Command {
    Set(Name, String, String),
    Copy((Name, String), (Name, String)),
    Remove(Name, String),
    /// With the label that the arc had in the match, if none is given.
    DeleteArc([Name; 2], Option<String>),
    AddArc([Name; 2], String),
}

impl Clause {
    pub fn names(&self) -> Vec<Name> {
        match self {
            Self::Node(name, _) | Self::Label(name, _) | Self::Governs(name, _) => vec![*name],
            Self::Heads(pair)
            | Self::Dominates(pair)
            | Self::Precedes(pair)
            | Self::DirectlyPrecedes(pair) => pair.into(),
            Self::Compares([one, other], _) => vec![one.0, other.0],
            Self::Cross(arcs) => arcs.concat(),
            Self::Comment(..) => Vec::new(),
        }
    }
}

/// A column, or a key of FEATS or MISC. Word 0 has none.
pub(super) fn field<'a>(word: Option<&'a Word>, name: &str) -> Option<&'a str> {
    let word = word?;
    let filled = |cell: &'a str| (cell != BLANK).then_some(cell);
    match name {
        "form" => Some(&word.form),
        "lemma" => filled(&word.lemma),
        "upos" => filled(&word.upos),
        "xpos" => filled(&word.xpos),
        _ => value_in(&word.feats, name).or_else(|| value_in(&word.misc, name)).or_else(|| {
            // Grew writes the layered feature Number[psor] as Number__psor.
            let (feature, layer) = name.split_once("__")?;
            value_in(&word.feats, &format!("{feature}[{layer}]"))
        }),
    }
}
