//! Heads that no tree can have together.

/// Why no tree has these heads.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Contradiction {
    /// Each word's head is the next, and the last one's is the first.
    Cycle(Vec<usize>),
    Roots(Vec<usize>),
}

/// `heads` are the words' heads in order, where they have one.
pub fn contradictions(heads: &[Option<usize>]) -> Vec<Contradiction> {
    let roots: Vec<_> = (1..=heads.len()).filter(|&word| heads[word - 1] == Some(0)).collect();
    let mut found = Vec::from_iter((roots.len() > 1).then_some(Contradiction::Roots(roots)));
    let above = |word: &usize| heads[word - 1].filter(|head| (1..=heads.len()).contains(head));
    let mut reached_from = vec![0; heads.len() + 1];
    for start in 1..=heads.len() {
        for word in std::iter::successors(Some(start), above) {
            if reached_from[word] == start {
                let rest = std::iter::successors(above(&word), above).take_while(|&w| w != word);
                found.push(Contradiction::Cycle(std::iter::once(word).chain(rest).collect()));
            }
            if reached_from[word] != 0 {
                break;
            }
            reached_from[word] = start;
        }
    }
    found
}
