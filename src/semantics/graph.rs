//! A meaning graph: what a text speaks of, and how those things relate.

use std::fmt;

use serde::{Serialize, Serializer};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Graph {
    /// In the order of their words.
    pub nodes: Vec<Node>,
    /// At most one from a node to another.
    pub edges: Vec<Edge>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Node {
    /// The lemma in lower case, or a number in digits.
    pub concept: String,
    pub kind: NodeKind,
    pub negated: bool,
    /// Which sentence of the text, counted from 0.
    pub sentence: usize,
    /// The ids of its words there.
    pub words: Vec<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum NodeKind {
    Event,
    Entity,
    Name,
    Quality,
    Number,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Edge {
    /// `arg1`, `arg2`, `arg3`, `cause`, `mod`, `count`, `is`, or a preposition or particle.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub relation: Relation,
    /// An index into the nodes.
    pub from: usize,
    pub to: usize,
}

/// Ordered as a clause lists its arguments.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relation {
    /// Who makes another act.
    Cause,
    /// What would be the subject in the active voice.
    Arg1,
    /// What would be its object.
    Arg2,
    /// The recipient, or what an object is asked to do.
    Arg3,
    /// Named by a preposition, a conjunction or a particle.
    Marked(String),
    Mod,
    Count,
    Is,
    /// Only in tuples: a negated node's relation to itself.
    Not,
    /// Only in tuples: `rel*`, between two arguments of one event.
    Any,
}

/// What each Japanese marker can translate.
const MARKERS: &[(&str, &str)] = &[
    ("に", "in,on,at,to,into,onto,for,by,with"),
    ("で", "in,on,at,with,by,over"),
    ("へ", "to,into,toward,towards,for"),
    ("から", "from,out of,off,since,because"),
    ("まで", "to,until,till"),
    ("と", "with,when,if,as"),
    ("より", "than,from"),
    ("の上", "on,onto,over,above,across,on top of"),
    ("の中", "in,into,inside,through,in middle of"),
    ("の外", "outside,out of"),
    ("の下", "under,below,beneath"),
    ("の前", "before,in front of"),
    ("の後", "after"),
    ("の後ろ", "behind"),
    ("の横", "by,beside,next to"),
    ("の隣", "by,beside,next to"),
    ("のそば", "by,beside,near"),
    ("の近く", "by,near"),
    ("の間", "between,among,during"),
    ("のため", "for,because,because of,to"),
    ("について", "about,on"),
    ("として", "as"),
    ("によって", "by,through"),
    ("に対して", "against,to,for"),
    ("ながら", "while,as"),
    ("ので", "because,since,as"),
    ("ば", "if,when"),
    ("けど", "although,though"),
];

impl Relation {
    /// Whether the two are the same, or one is the other's translation, or either is `rel*`.
    pub fn matches(&self, other: &Self) -> bool {
        let translates = |japanese: &str, english: &str| {
            let row = MARKERS.iter().find(|row| row.0 == japanese);
            row.is_some_and(|row| row.1.split(',').any(|word| word == english))
        };
        match (self, other) {
            (Self::Marked(a), Self::Marked(b)) => a == b || translates(a, b) || translates(b, a),
            _ => self == other || *self == Self::Any || *other == Self::Any,
        }
    }

    pub fn is_argument(&self) -> bool {
        *self < Self::Mod
    }
}

impl fmt::Display for Relation {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::Cause => "cause",
            Self::Arg1 => "arg1",
            Self::Arg2 => "arg2",
            Self::Arg3 => "arg3",
            Self::Marked(marker) => marker,
            Self::Mod => "mod",
            Self::Count => "count",
            Self::Is => "is",
            Self::Not => "not",
            Self::Any => "rel*",
        })
    }
}

impl Serialize for Relation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Graph {
    /// The index of the edge from one node to another.
    pub fn edge(&self, from: usize, to: usize) -> Option<usize> {
        self.edges.iter().position(|edge| (edge.from, edge.to) == (from, to))
    }

    /// An edge as `arg1(chase, dog)`.
    pub fn describe(&self, edge: &Edge) -> String {
        let [from, to] = [edge.from, edge.to].map(|node| &self.nodes[node].concept);
        format!("{}({from}, {to})", edge.relation)
    }
}
