//! Applies the head rules and the type rules of `rules.txt`.

use std::sync::LazyLock;

use super::super::Function;
use super::super::phrases::Head;
use super::brackets::{Below, Node};

pub static RULES: LazyLock<Rules> = LazyLock::new(|| Rules::read(include_str!("rules.txt")));

pub struct Rules {
    heads: Vec<Rule<Head>>,
    types: Vec<Rule<Function>>,
    /// The labels that `^` looks past.
    wrappers: Pattern,
}

struct Rule<T> {
    phrase: Pattern,
    halves: [Pattern; 2],
    outcome: T,
}

struct Pattern {
    labels: Vec<&'static str>,
    looks_under: bool,
}

type Row = Vec<&'static str>;

impl Pattern {
    fn new(text: &'static str, sets: &[Row]) -> Self {
        let members = |name| sets.iter().find(|set| set[0] == name).map_or(name, |set| set[1]);
        let labels = text.trim_start_matches('^').split('|');
        Self {
            labels: labels.flat_map(|name| members(name).split('|')).collect(),
            looks_under: text.starts_with('^'),
        }
    }

    fn fits(&self, label: &str) -> bool {
        self.labels.iter().any(|pattern| {
            let letters = pattern.trim_matches('*');
            match (pattern.starts_with('*'), pattern.ends_with('*')) {
                (true, true) => label.contains(letters),
                (true, false) => label.ends_with(letters),
                (false, true) => label.starts_with(letters),
                (false, false) => label == letters,
            }
        })
    }
}

fn rows(tables: &'static str, title: &str) -> Vec<Row> {
    let lines = tables.lines().skip_while(|line| *line != title).skip(1);
    let rows = lines.take_while(|line| !line.starts_with('['));
    rows.filter(|row| !row.is_empty() && !row.starts_with('#'))
        .map(|row| row.split_whitespace().collect())
        .collect()
}

fn table<T>(rows: &[Row], sets: &[Row], outcome: fn(&str) -> Option<T>) -> Vec<Rule<T>> {
    let rule = |row: &Row| Rule {
        phrase: Pattern::new(row[0], sets),
        halves: [row[1], row[2]].map(|text| Pattern::new(text, sets)),
        outcome: outcome(row[3]).expect("rules.txt names only known heads and types"),
    };
    rows.iter().map(rule).collect()
}

impl Rules {
    fn read(tables: &'static str) -> Self {
        let sets = rows(tables, "[sets]");
        let head = |name: &str| match name {
            "left" => Some(Head::Left),
            "right" => Some(Head::Right),
            "postposition" => Some(Head::Postposition),
            "predicate" => Some(Head::Predicate),
            _ => None,
        };
        Self {
            heads: table(&rows(tables, "[heads]"), &sets, head),
            types: table(&rows(tables, "[types]"), &sets, Function::named),
            wrappers: Pattern::new("@mark|@particle|@ending", &sets),
        }
    }

    pub fn apply(&self, nodes: &[Node], phrase: &str, halves: [usize; 2]) -> (Head, Function) {
        (
            self.first(&self.heads, nodes, phrase, halves).unwrap_or(Head::Right),
            self.first(&self.types, nodes, phrase, halves).unwrap_or(Function::Dep),
        )
    }

    fn first<T: Copy>(
        &self,
        rules: &[Rule<T>],
        nodes: &[Node],
        phrase: &str,
        halves: [usize; 2],
    ) -> Option<T> {
        let under = |&node: &usize| match nodes[node].below {
            Below::One(child) => Some(child),
            Below::Two([left, right]) if self.wrappers.fits(nodes[right].label) => Some(left),
            _ => None,
        };
        let fits = |(pattern, half): (&Pattern, usize)| {
            let depth = if pattern.looks_under { usize::MAX } else { 1 };
            let mut layers = std::iter::successors(Some(half), under).take(depth);
            layers.any(|node| pattern.fits(nodes[node].label))
        };
        let rule = rules
            .iter()
            .find(|rule| rule.phrase.fits(phrase) && rule.halves.iter().zip(halves).all(fits));
        rule.map(|rule| rule.outcome)
    }
}
