//! The features from which a function type is chosen. They see the unlabelled CWH tree, parts of
//! speech and readings, which Kaede and UD both have.

use super::super::Function::{self, *};
use super::super::phrases::Link;
use super::super::words::{is_auxiliary, is_nominal};
use super::Usage;
use super::bounds::keys;
use super::usage::Grades;
use crate::corpus::Word;
use crate::score::{Key, Weights, join, key_of};

/// So many of a word's dependents are looked at, nearest first.
const MOST_DEPENDENTS: usize = 12;

/// A distinction that Kaede makes and UD does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Question {
    /// What a noun is to a predicate, if neither subject nor object.
    Oblique,
    /// What a clause is to a noun, and where its gap is.
    Adnominal,
    /// What a noun is to a noun.
    Nominal,
    /// What a clause is to a predicate.
    Adverbial,
}

impl Question {
    pub const ALL: [Self; 4] = [Self::Oblique, Self::Adnominal, Self::Nominal, Self::Adverbial];
    pub const MOST_ANSWERS: usize = 6;

    pub fn answers(self) -> &'static [Function] {
        match self {
            Self::Oblique => &[Arg, Iobj, Tmod, Lmod, Advmod],
            Self::Adnominal => &[Ncmod, RcmodNsubj, RcmodDobj, RcmodIobj, Rcmod, Amod],
            Self::Nominal => &[Post, Conj, Appos, Nmod],
            Self::Adverbial => &[Advcl, Advmod, Ccomp, Qcomp, Conj],
        }
    }

    /// Each answer's score.
    pub(super) fn scores(self, weights: &impl Weights, features: &[Key]) -> Vec<i32> {
        let mut scores = vec![0; Self::MOST_ANSWERS];
        weights.accumulate(features, &mut scores);
        scores.truncate(self.answers().len());
        scores
    }

    pub(crate) fn answer(
        self,
        weights: &impl Weights,
        features: &[Key],
        excluded: &[Function],
    ) -> Function {
        let scored = self.answers().iter().zip(self.scores(weights, features));
        let allowed = scored.filter(|answer| !excluded.contains(answer.0));
        allowed.rev().max_by_key(|answer| answer.1).map_or(Dep, |answer| *answer.0)
    }
}

/// A sentence as the classifier sees it.
pub struct Clauses<'a> {
    words: &'a [Word],
    readings: Vec<String>,
    usage: &'a Usage,
    /// For each word, its dependents before it and after it, nearest first.
    dependents: Vec<[Vec<usize>; 2]>,
}

/// A content word with the function words after it.
struct Chunk {
    reading: Key,
    endings: [Key; 3],
    grades: Grades,
    upos: Key,
    tag: Key,
    particles: Key,
    last_particle: Key,
    auxiliaries: Key,
    /// Whether any auxiliary is た, which a later one must not hide.
    past: Key,
    /// Passive or causative, if either.
    voice: Key,
    comma: Key,
}

impl<'a> Clauses<'a> {
    /// `links` are the arcs in CWH, children first.
    pub(crate) fn new(
        words: &'a [Word],
        readings: Vec<String>,
        usage: &'a Usage,
        links: &[Link],
    ) -> Self {
        let mut dependents = vec![[Vec::new(), Vec::new()]; words.len()];
        for &Link { head, dependent } in links {
            let side = &mut dependents[head][usize::from(dependent > head)];
            side.extend((side.len() < MOST_DEPENDENTS).then_some(dependent));
        }
        Self { words, readings, usage, dependents }
    }

    /// Which question an arc of Kaede answers, if any.
    pub(super) fn question(&self, link: Link, function: Function) -> Option<Question> {
        let ([before, after], word) =
            (&self.dependents[link.dependent], &self.words[link.dependent]);
        let is_noun = is_nominal(word) && !after.iter().any(|&id| is_auxiliary(&self.words[id]));
        let fits = |question: &Question| match question {
            Question::Oblique => is_noun,
            Question::Nominal => is_noun && is_nominal(&self.words[link.head]),
            // Kaede gives a clause of one word no label, and so no gap.
            Question::Adnominal => {
                function == Amod && word.upos == "ADJ"
                    || function != Amod && before.len() + after.len() > 0
            }
            Question::Adverbial => !is_noun && matches!(&*word.upos, "VERB" | "ADJ" | "NOUN"),
        };
        Question::ALL.into_iter().filter(fits).find(|asked| asked.answers().contains(&function))
    }

    fn chunk(&self, index: usize) -> Chunk {
        let (word, reading) = (&self.words[index], &self.readings[index]);
        let ending =
            |length: usize| reading.chars().rev().take(length).map(Key::from).fold(0, join);
        let mut chunk = Chunk {
            reading: key_of(reading),
            endings: [2, 3, 4].map(ending),
            grades: self.usage.of(word, reading),
            upos: key_of(&word.upos),
            tag: coarse_tag(word),
            particles: 0,
            last_particle: 0,
            auxiliaries: 0,
            past: 0,
            voice: 0,
            comma: 0,
        };
        for &index in &self.dependents[index][1] {
            let (word, reading) = (&self.words[index], &*self.readings[index]);
            if matches!(&*word.upos, "PUNCT" | "SYM") {
                chunk.comma |= Key::from(word.xpos.ends_with("読点"));
            } else if !is_auxiliary(word) {
                chunk.last_particle = key_of(reading);
                chunk.particles = join(chunk.particles, chunk.last_particle);
            } else if matches!(reading, "レル" | "ラレル" | "セル" | "サセル") {
                chunk.voice = 1 + Key::from(reading.ends_with("セル"));
            } else if reading != "マス" {
                // Newspapers have few polite forms.
                chunk.past |= Key::from(reading == "タ");
                chunk.auxiliaries = key_of(if reading == "デス" { "ダ" } else { reading });
            }
        }
        chunk
    }

    /// Which of a subject, an object and a dative the word has, by their particles, as bits.
    fn cases(&self, index: usize, except: usize) -> Key {
        let others = self.dependents[index][0].iter().filter(|&&other| other != except);
        let particles = others.filter_map(|&other| self.dependents[other][1].first());
        let bit = |&particle: &usize| match &*self.readings[particle] {
            "ガ" | "ハ" | "モ" | "ノ" => 1,
            "ヲ" => 2,
            "ニ" => 4,
            _ => 0,
        };
        particles.map(bit).fold(0, |bits, bit| bits | bit)
    }

    /// Those that name neither word, those that name the dependent, and those that name the head.
    pub(crate) fn features(&self, question: Question, link: Link) -> [Vec<Key>; 3] {
        let (own, head) = (self.chunk(link.dependent), self.chunk(link.head));
        let own_cases = self.cases(link.dependent, link.dependent);
        let head_cases = self.cases(link.head, link.dependent);
        let modifiers = &self.dependents[link.dependent][0];
        let nearest = modifiers.first().map(|&modifier| self.chunk(modifier));
        let [near, near_upos, near_particles] =
            nearest.map_or([0; 3], |near| [near.reading, near.upos, near.particles]);
        let place = self.dependents[link.head][0].iter().position(|&id| id == link.dependent);
        let place = place.unwrap_or(MOST_DEPENDENTS).min(2) as Key;
        let (particles, [two, three, four]) = (own.particles, own.endings);
        let [takes_object, takes_dative, takes_subject, ..] = own.grades;
        let [quoted, modified, agent, ..] = head.grades;
        let (frame, voice) = (own_cases & 3, own.voice);
        let mut general = keys(&[
            &[],
            &[particles],
            &[own.last_particle],
            &[own.tag],
            &[own.tag, particles],
            &[own.upos, particles, own.comma],
            &[own.upos, own.auxiliaries, particles],
            &[own.upos, modifiers.len().min(2) as Key, own.past],
            &[own.upos, frame, own.past, particles],
            &[near_upos, near_particles, particles],
            &[own_cases, voice, own.upos],
            &[frame, voice, head.tag],
            &[head.tag, particles],
            &[head.tag, own.tag, particles, own.comma],
            &[head.particles, head.upos, particles],
            &[head_cases, particles, head.voice],
            &[place, particles, own.comma],
            &[Key::from(two == head.endings[0]), particles],
            &[frame, voice, own.upos, takes_object, takes_subject],
            &[own_cases, voice, own.upos, takes_dative],
            &[frame, voice, takes_object, agent],
            &[head.upos, quoted, modified],
            &[frame, quoted, agent],
            &[frame & 1, quoted, modified, agent, particles],
        ]);
        for (measure, grades) in (0..).zip(own.grades.into_iter().zip(head.grades)) {
            let graded = keys(&[
                &[own.upos, grades.0, own.last_particle],
                &[head.upos, grades.1, own.last_particle],
                &[head.upos, grades.1, frame],
            ]);
            general.extend(graded.into_iter().map(|key| join(key, measure)));
        }
        let of_dependent = keys(&[
            &[own.reading],
            &[own.reading, particles],
            &[two],
            &[three],
            &[four],
            &[two, particles],
            &[three, particles],
            &[two, own.tag],
            &[near_particles, own.reading],
            &[near, own.reading],
            &[frame, voice, own.reading],
        ]);
        let of_head = keys(&[
            &[frame, head.reading],
            &[frame, head.endings[0]],
            &[head.reading],
            &[head.endings[0]],
            &[head.endings[1]],
            &[head.endings[2]],
            &[head.reading, particles],
            &[head.reading, own.last_particle, own.tag],
            &[head.reading, own.reading],
        ]);
        let mut groups = [general, of_dependent, of_head];
        for (keys, group) in groups.iter_mut().zip(0..) {
            keys.iter_mut().for_each(|key| *key = join(join(*key, group), question as Key));
        }
        groups
    }
}

/// As much of UniDic's part of speech as long and short units agree on.
fn coarse_tag(word: &Word) -> Key {
    let kinds = ["地名", "人名", "固有名詞", "数詞", "代名詞", "形状詞-", "形容詞-"];
    key_of(kinds.into_iter().find(|kind| word.xpos.contains(kind)).unwrap_or(&word.upos))
}
