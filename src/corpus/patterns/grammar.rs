//! Reads requests and rules. Whatever is outside the subset is refused by its place and its name.

use regex_lite::RegexBuilder;
use unicode_normalization::UnicodeNormalization;

use super::clauses::{Block, Clause, Command, Label, Name, Request, Rule, Test, Value};
use super::tokens::{Kind, Token, error_at, tokens};
use crate::corpus::lines;
use crate::{Error, Result, message};

/// Matching goes one call deeper for each name.
const MOST_NAMES: usize = 100;

impl Request {
    pub fn parse(text: &str) -> Result<Self> {
        Ok(read(text, false)?.request)
    }
}

impl Rule {
    pub fn parse(text: &str) -> Result<Self> {
        read(text, true)
    }
}

fn read(text: &str, is_rule: bool) -> Result<Rule> {
    let source: String = Vec::from_iter(lines(text)).join("\n").nfc().collect();
    let tokens = tokens(&source)?;
    let mut reader = Reader { source: &source, tokens, ..Reader::default() };
    let blocks = reader.blocks(is_rule)?;
    let starts = |wanted: &'static str| blocks.iter().filter(move |it| it.0 == wanted);
    // The other blocks may use the pattern's names, wherever it stands.
    starts("pattern").try_for_each(|block| reader.clauses(block.1))?;
    let pattern = reader.finish_block()?;
    let (arcs, mut conditions) = (reader.arcs.clone(), Vec::new());
    for &(keyword, start) in blocks.iter().filter(|block| block.0.starts_with("with")) {
        reader.clauses(start)?;
        conditions.push((reader.finish_block()?, keyword == "with"));
        reader.scope.clone_from(&pattern.names);
        reader.arcs.clone_from(&arcs);
    }
    let commands = match (is_rule, &starts("commands").collect::<Vec<_>>()[..]) {
        (false, _) => Vec::new(),
        (true, [block]) => reader.commands(block.1)?,
        _ => return Err(Error::Invalid(message::ONE_COMMANDS_BLOCK.into())),
    };
    Ok(Rule { request: Request { names: reader.names, arcs, pattern, conditions }, commands })
}

/// Grew's `re"…"` is as in Emacs, where `\|`, `\(` and `\)` are the operators. An expression
/// without those is read in the usual way, as its writer will have meant it.
fn usual_expression(expression: &str) -> String {
    if !["\\|", "\\("].iter().any(|operator| expression.contains(operator)) {
        return expression.into();
    }
    let (mut letters, mut usual) = (expression.chars(), String::new());
    while let Some(letter) = letters.next() {
        match (letter, (letter == '\\').then(|| letters.next()).flatten()) {
            (_, Some(operator @ ('|' | '(' | ')'))) => usual.push(operator),
            ('|' | '(' | ')' | '{' | '}', _) => usual.extend(['\\', letter]),
            (_, next) => usual.extend([letter].into_iter().chain(next)),
        }
    }
    usual
}

#[derive(Default)]
struct Reader<'a> {
    source: &'a str,
    tokens: Vec<Token<'a>>,
    at: usize,
    names: Vec<String>,
    /// The names that the present block can use.
    scope: Vec<Name>,
    arcs: Vec<(String, [Name; 2])>,
    block: Block,
    /// Where each clause starts that may name what a later one introduces.
    postponed: Vec<usize>,
    expressions: usize,
}

impl<'a> Reader<'a> {
    fn ahead(&self, by: usize) -> &Token<'a> {
        &self.tokens[(self.at + by).min(self.tokens.len() - 1)]
    }

    fn refuse<T>(&self, cause: &str) -> Result<T> {
        Err(error_at(self.source, self.ahead(0).start, cause))
    }

    fn expected<T>(&self, what: &str) -> Result<T> {
        match self.ahead(0).text {
            "" => self.refuse(&message::text_ends(what)),
            "\n" => self.refuse(&message::line_ends(what)),
            text => self.refuse(&message::unexpected(text, what)),
        }
    }

    fn take(&mut self, text: &str) -> bool {
        let is_there = self.ahead(0).text == text;
        self.at += usize::from(is_there);
        is_there
    }

    fn need(&mut self, sign: &str) -> Result<()> {
        if self.take(sign) { Ok(()) } else { self.expected(&format!("\"{sign}\"")) }
    }

    fn skip(&mut self, signs: &[&str]) {
        while signs.iter().any(|sign| self.take(sign)) {}
    }

    fn word(&mut self, what: &str) -> Result<&'a str> {
        let Token { kind: Kind::Word, text, .. } = *self.ahead(0) else {
            return self.expected(what);
        };
        self.at += 1;
        Ok(text)
    }

    /// Each block's keyword, and where its clauses start.
    fn blocks(&mut self, is_rule: bool) -> Result<Vec<(&'a str, usize)>> {
        let keywords = &["pattern", "with", "without", "commands"][..3 + usize::from(is_rule)];
        let mut blocks = Vec::new();
        self.skip(&["\n"]);
        while self.ahead(0).kind != Kind::End || blocks.is_empty() {
            let keyword = self.ahead(0).text;
            if !keywords.iter().any(|keyword| self.take(keyword)) {
                return self.expected(&message::a_block(keywords.join(", ")));
            }
            self.skip(&["\n"]);
            self.need("{")?;
            blocks.push((keyword, self.at));
            while !["}", "{", ""].contains(&self.ahead(0).text) {
                self.at += 1;
            }
            self.need("}")?;
            self.skip(&["\n"]);
        }
        Ok(blocks)
    }

    fn each(&mut self, start: usize, mut read: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        self.at = start;
        loop {
            self.skip(&["\n", ";"]);
            if self.take("}") {
                return Ok(());
            }
            read(self)?;
            self.need_end()?;
        }
    }

    fn is_at_end(&self) -> bool {
        [";", "\n", "}"].contains(&self.ahead(0).text)
    }

    fn need_end(&self) -> Result<()> {
        if self.is_at_end() { Ok(()) } else { self.expected(message::A_CLAUSE_END) }
    }

    fn clauses(&mut self, start: usize) -> Result<()> {
        self.each(start, |reader| {
            if [".", "><"].contains(&reader.ahead(1).text) {
                reader.postponed.push(reader.at);
                while !reader.is_at_end() {
                    reader.at += 1;
                }
                return Ok(());
            }
            reader.clause()
        })
    }

    fn finish_block(&mut self) -> Result<Block> {
        for start in std::mem::take(&mut self.postponed) {
            self.at = start;
            let clause = self.comparison()?;
            self.block.clauses.push(clause);
            self.need_end()?;
        }
        Ok(std::mem::take(&mut self.block))
    }

    fn find(&self) -> Option<Name> {
        self.scope.iter().copied().find(|&name| self.names[name] == self.ahead(0).text)
    }

    /// A name, which may be new.
    fn node(&mut self) -> Result<Name> {
        if self.find().is_none() && self.ahead(0).kind == Kind::Word {
            if self.names.len() == MOST_NAMES {
                return self.refuse(&message::too_many_names(MOST_NAMES));
            }
            self.scope.push(self.names.len());
            self.block.names.push(self.names.len());
            self.names.push(self.ahead(0).text.into());
        }
        self.known_node()
    }

    fn known_node(&mut self) -> Result<Name> {
        match (self.find(), self.ahead(0)) {
            (Some(name), _) => self.word("").map(|_| name),
            (_, Token { kind: Kind::Word, text, .. }) => {
                self.refuse(&message::unknown_word_name(text))
            }
            _ => self.expected(message::A_WORD_NAME),
        }
    }

    fn known_arc(&mut self) -> Result<[Name; 2]> {
        let name = self.ahead(0).text;
        match self.arcs.iter().find(|arc| arc.0 == name).map(|arc| arc.1) {
            Some(ends) => self.word("").map(|_| ends),
            None => self.refuse(&message::unknown_arc_name(name)),
        }
    }

    fn known_field(&mut self) -> Result<(Name, String)> {
        let name = self.known_node()?;
        self.need(".")?;
        Ok((name, self.field_name()?))
    }

    fn field_name(&mut self) -> Result<String> {
        if let name @ ("deprel" | "head" | "position" | "id") = self.ahead(0).text {
            return self.refuse(&message::no_field(name));
        }
        self.text(message::A_FIELD_NAME)
    }

    /// Quoted, or words with colons between, as labels have them.
    fn text(&mut self, what: &str) -> Result<String> {
        if let Kind::Quoted(text) = self.ahead(0).kind.clone() {
            self.at += 1;
            return Ok(text);
        }
        let mut text = self.word(what)?.to_owned();
        while self.take(":") {
            text.extend([":", self.word(what)?]);
        }
        Ok(text)
    }

    fn value(&mut self) -> Result<Value> {
        let (expression, ignores_case) = match &self.ahead(0).kind {
            Kind::Emacs(expression) => (usual_expression(expression), false),
            Kind::Perl(expression, ignores_case) => (expression.clone(), *ignores_case),
            _ => return self.text(message::A_VALUE).map(Value::Text),
        };
        // The library folds only ASCII, so other letters are lowered on both sides.
        let lower = |it: char| match ignores_case && !it.is_ascii() {
            true => it.to_lowercase().to_string(),
            false => it.to_string(),
        };
        let expression: String = expression.chars().map(lower).collect();
        let build = |text: &str| RegexBuilder::new(text).case_insensitive(ignores_case).build();
        match build(&expression).and_then(|_| build(&format!("^(?:{expression})$"))) {
            Ok(built) => {
                (self.at, self.expressions) = (self.at + 1, self.expressions + 1);
                Ok(Value::Expression(built, self.expressions, ignores_case))
            }
            Err(error) => self.refuse(&message::bad_expression(self.ahead(0).text, error)),
        }
    }

    fn values(&mut self) -> Result<Vec<Value>> {
        let mut values = vec![self.value()?];
        while self.take("|") {
            values.push(self.value()?);
        }
        Ok(values)
    }

    fn test(&mut self) -> Result<Test> {
        Ok(match () {
            () if self.take("=") => Test::Among(self.values()?),
            () if self.take("<>") => Test::NotAmong(self.values()?),
            () => Test::Present,
        })
    }

    fn description(&mut self) -> Result<Vec<(String, Test)>> {
        let mut tests = Vec::new();
        self.need("[")?;
        self.skip(&["\n"]);
        while !self.take("]") {
            let is_negated = self.take("!");
            let name = self.field_name()?;
            tests.push((name, if is_negated { Test::Absent } else { self.test()? }));
            self.skip(&["\n"]);
            if self.ahead(0).text != "]" && !self.take(",") {
                return self.expected(message::A_BRACKET_END);
            }
            self.skip(&["\n"]);
        }
        Ok(tests)
    }

    fn arrow(&mut self) -> Result<Label> {
        if self.take("->") {
            return Ok(Label { is_relation: false, test: Test::Present });
        } else if !self.take("-[") {
            return self.expected(message::A_RELATION);
        }
        let is_relation = ["=", "<>"].contains(&self.ahead(1).text);
        let test = match () {
            () if is_relation && self.take("1") => self.test()?,
            () if is_relation => return self.expected(message::A_LABEL_OR_RELATION),
            () if self.take("^") => Test::NotAmong(self.values()?),
            () => Test::Among(self.values()?),
        };
        self.need("]->")?;
        Ok(Label { is_relation, test })
    }

    fn clause(&mut self) -> Result<()> {
        let clause = if self.take("*") {
            let label = self.arrow()?;
            Clause::Label(self.node()?, label)
        } else if self.ahead(1).text == ":" {
            let name = self.word(message::AN_ARC_NAME)?.to_owned();
            self.at += 1;
            let (head, label, dependent) = (self.node()?, self.arrow()?, self.node()?);
            self.arcs.push((name, [head, dependent]));
            self.block.clauses.push(Clause::Label(dependent, label));
            Clause::Heads([head, dependent])
        } else {
            let first = self.node()?;
            match () {
                () if self.take("->>") => Clause::Dominates([first, self.node()?]),
                () if self.take("<<") => Clause::Precedes([first, self.node()?]),
                () if self.take("<") => Clause::DirectlyPrecedes([first, self.node()?]),
                () if self.ahead(0).text == "[" => {
                    let mut descriptions = vec![self.description()?];
                    while self.take("|") {
                        descriptions.push(self.description()?);
                    }
                    Clause::Node(first, descriptions)
                }
                () => match (self.arrow()?, self.take("*")) {
                    (label, true) => Clause::Governs(first, label),
                    (label, false) => {
                        let dependent = self.node()?;
                        self.block.clauses.push(Clause::Label(dependent, label));
                        Clause::Heads([first, dependent])
                    }
                },
            }
        };
        self.block.clauses.push(clause);
        Ok(())
    }

    fn comparison(&mut self) -> Result<Clause> {
        if self.ahead(1).text == "><" {
            let first = self.known_arc()?;
            self.at += 1;
            return Ok(Clause::Cross([first, self.known_arc()?]));
        }
        if self.take("meta") {
            self.at += 1;
            let key = self.text(message::A_COMMENT_KEY)?;
            return match self.test()? {
                Test::Present => self.expected(message::A_COMPARISON),
                test => Ok(Clause::Comment(key, test)),
            };
        }
        let (first, agree) = (self.known_field()?, self.take("="));
        if !agree && !self.take("<>") {
            return self.expected(message::A_COMPARISON);
        }
        if self.ahead(1).text != "." {
            return self.expected(message::ANOTHER_FIELD);
        }
        Ok(Clause::Compares([first, self.known_field()?], agree))
    }

    fn labelled_arc(&mut self) -> Result<([Name; 2], String)> {
        let head = self.known_node()?;
        self.need("-[")?;
        let label = self.text(message::A_LABEL)?;
        self.need("]->")?;
        Ok(([head, self.known_node()?], label))
    }

    fn command(&mut self) -> Result<Command> {
        if self.take("del_feat") {
            self.known_field().map(|(name, field)| Command::Remove(name, field))
        } else if self.take("add_edge") {
            self.labelled_arc().map(|(ends, label)| Command::AddArc(ends, label))
        } else if self.take("del_edge") {
            match self.ahead(1).text.starts_with('-') {
                true => self.labelled_arc().map(|arc| Command::DeleteArc(arc.0, Some(arc.1))),
                false => Ok(Command::DeleteArc(self.known_arc()?, None)),
            }
        } else if self.ahead(1).text == "." {
            let (name, field) = self.known_field()?;
            self.need("=")?;
            match self.ahead(1).text {
                "." => Ok(Command::Copy((name, field), self.known_field()?)),
                _ => Ok(Command::Set(name, field, self.text(message::A_VALUE)?)),
            }
        } else {
            self.expected(message::A_COMMAND)
        }
    }

    fn commands(&mut self, start: usize) -> Result<Vec<Command>> {
        let mut commands = Vec::new();
        self.each(start, |reader| reader.command().map(|command| commands.push(command)))?;
        Ok(commands)
    }
}
