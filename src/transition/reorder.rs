//! Whether swaps can still sort the words left into the target tree.
//!
//! Two words swap only once, so a needless swap may be harmless or fatal, and no oracle tells
//! which. This searches the orders, building only the target's arcs.

use rustc_hash::FxHashSet;

use super::{Cursor, GoldTree, Outlook, Position, ROOT};

/// The search gives up after this many words, summed over the orders that it has examined.
const MOST_WORK: usize = 1_000_000;

/// The unattached words, stack first, and how many of them are on the stack.
type Order = (Vec<Position>, usize);

pub fn outlook(at: Cursor, gold: &GoldTree) -> Outlook {
    let mut words: Vec<_> = at.stack().map(|item| item.word).filter(|&word| word != ROOT).collect();
    words.reverse();
    let depth = words.len();
    words.extend(at.queue().map(|item| item.word));

    // The orders with the fewest words go first, and of those the latest found.
    let mut pending: Vec<Vec<Order>> = vec![Vec::new(); words.len() + 1];
    pending[words.len()].push((words, depth));
    let (mut seen, mut work, mut stuck) = (FxHashSet::default(), 0, None);
    while let Some(order) = pending.iter_mut().find_map(Vec::pop) {
        let (words, depth) = (&order.0, order.1);
        if words.len() <= 1 {
            return Outlook::Open;
        }
        if !seen.insert(order.clone()) {
            continue;
        }
        work += words.len();
        if work > MOST_WORK {
            return Outlook::Undecided;
        }
        if let Some(word) = deadlocked(words, gold) {
            stuck = stuck.or(Some(word));
            continue;
        }
        let mut next = Vec::from_iter((depth < words.len()).then(|| (words.clone(), depth + 1)));
        if let [.., second, top] = words[..depth] {
            if second < top {
                let mut swapped = words.clone();
                swapped.swap(depth - 2, depth - 1);
                let wanted = gold.comes_before(top, second);
                next.insert(if wanted { next.len() } else { 0 }, (swapped, depth - 1));
            }
            for (head, dependent) in [(top, second), (second, top)] {
                if gold.head(dependent) == head && is_leaf(dependent, words, gold) {
                    let rest = words.iter().copied().filter(|&word| word != dependent);
                    next.push((rest.collect(), depth - 1));
                }
            }
        }
        if next.is_empty() {
            stuck = stuck.or(words.iter().copied().rfind(|&word| is_leaf(word, words, gold)));
        }
        next.into_iter().for_each(|order| pending[order.0.len()].push(order));
    }
    Outlook::Closed { stuck }
}

fn is_leaf(word: Position, words: &[Position], gold: &GoldTree) -> bool {
    words.iter().all(|&other| gold.head(other) != word)
}

/// A word that can never meet its head. A word between the two that has already swapped with
/// both can get out of their way only by being attached, which may in turn wait for them.
fn deadlocked(words: &[Position], gold: &GoldTree) -> Option<Position> {
    let size = usize::from(gold.word_count()) + 1;
    let (mut places, mut children) = (vec![0; size], vec![0; size]);
    for (place, &word) in words.iter().enumerate() {
        places[usize::from(word)] = place;
        children[usize::from(gold.head(word))] += 1;
    }
    let mut attached = vec![false; size];
    loop {
        let (mut progressed, mut stuck) = (false, None);
        for (place, &word) in words.iter().enumerate() {
            let (index, head) = (usize::from(word), usize::from(gold.head(word)));
            if attached[index] || children[index] > 0 || head == 0 {
                continue;
            }
            let (left, right) = (place.min(places[head]), place.max(places[head]));
            let in_the_way = |&other: &Position| {
                words[left] > other && other > words[right] && !attached[usize::from(other)]
            };
            if words[left..right].iter().any(in_the_way) {
                stuck = Some(word);
            } else {
                (attached[index], progressed) = (true, true);
                children[head] -= 1;
            }
        }
        if !progressed {
            return stuck;
        }
    }
}
