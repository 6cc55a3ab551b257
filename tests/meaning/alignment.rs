//! Tuples and the hill climb, with no parser and no lexicon.

use arcstep::semantics::align::{Aligner, Alignment};
use arcstep::semantics::matrix::Matrix;
use arcstep::semantics::tuples::Tuples;
use arcstep::semantics::{Edge, Graph, Node, NodeKind, Relation};
use fastrand::Rng;

fn graph(concepts: &[&str], edges: &[(Relation, usize, usize)]) -> Graph {
    let node = |&concept: &&str| Node {
        concept: concept.into(),
        kind: NodeKind::Event,
        negated: false,
        sentence: 0,
        words: Vec::new(),
    };
    let edge = |(relation, from, to): (Relation, _, _)| Edge { relation, from, to };
    Graph {
        nodes: concepts.iter().map(node).collect(),
        edges: edges.iter().cloned().map(edge).collect(),
    }
}

/// Section 4.4.5: "A man with a straw hat is dancing" and "A man wearing a straw hat is dancing".
#[test]
fn the_thesis_example_climbs_from_two_thirds_to_four_fifths() {
    use Relation::{Arg1, Arg2, Marked};
    let a =
        graph(&["dance", "man", "hat", "straw"], &[(Arg1, 0, 1), (Marked("with".into()), 1, 2)]);
    let b = graph(
        &["dance", "man", "hat", "wear", "straw"],
        &[(Arg1, 3, 1), (Arg2, 3, 2), (Arg1, 0, 1)],
    );
    let tuples = [&a, &b].map(Tuples::of);
    assert_eq!(tuples.each_ref().map(Tuples::count), [6, 9]);
    assert_eq!(tuples[1].between(1, 2), Some(&Relation::Any));

    let same = Matrix::from_fn(4, 5, |x, y| f32::from(a.nodes[x].concept == b.nodes[y].concept));
    let aligner = Aligner::new(&tuples[0], &tuples[1], &same);
    let start = [0, 1, 2, 3].map(Some).to_vec();
    assert_eq!(format!("{:.2}", aligner.score(&start)), "0.67");
    let top = aligner.climb(start);
    assert_eq!(top, [0, 1, 2, 4].map(Some));
    assert_eq!(format!("{:.2}", aligner.score(&top)), "0.80");
    assert_eq!(aligner.best(), top);
}

fn random_tuples(random: &mut Rng) -> Tuples {
    let count = random.usize(1..=6);
    let relations = [Relation::Arg1, Relation::Arg2, Relation::Mod];
    let mut edge = |to| (relations[random.usize(..3)].clone(), random.usize(..to), to);
    let edges: Vec<_> = (1..count).map(&mut edge).collect();
    Tuples::of(&graph(&vec![""; count], &edges))
}

/// The best score of all the alignments that start with `chosen`.
fn exhaustive(aligner: &Aligner, chosen: &mut Alignment, sizes: [usize; 2]) -> f32 {
    if chosen.len() == sizes[0] {
        return aligner.score(chosen);
    }
    let mut best = 0.0;
    for partner in (0..sizes[1]).map(Some).chain([None]) {
        if partner.is_none() || !chosen.contains(&partner) {
            chosen.push(partner);
            best = exhaustive(aligner, chosen, sizes).max(best);
            chosen.pop();
        }
    }
    best
}

/// A climb can end on a lesser peak. Dense random likenesses make far more of those than words do.
#[test]
fn on_small_graphs_the_climb_finds_what_exhaustive_search_finds() {
    let mut random = Rng::with_seed(1);
    let (mut missed, mut missed_without_restarts) = (0, 0);
    for _ in 0..500 {
        let (a, b) = (random_tuples(&mut random), random_tuples(&mut random));
        let sizes = [a.nodes(), b.nodes()];
        let likeness = |_, _| [0.0, 0.0, 0.3, 0.6, 1.0][random.usize(..5)];
        let similarity = Matrix::from_fn(sizes[0], sizes[1], likeness);
        let aligner = Aligner::new(&a, &b, &similarity);
        let found = aligner.best();
        assert_eq!(aligner.best(), found);
        let partners: Vec<_> = found.iter().flatten().collect();
        assert!(partners.iter().enumerate().all(|(at, one)| !partners[..at].contains(one)));

        let best = exhaustive(&aligner, &mut Vec::new(), sizes);
        let shortfall = best - aligner.score(&found);
        assert!((-1e-4..0.05).contains(&shortfall), "{shortfall}");
        missed += usize::from(shortfall > 1e-4);
        let once = aligner.climb(vec![None; sizes[0]]);
        missed_without_restarts += usize::from(best - aligner.score(&once) > 1e-4);
    }
    assert!(missed <= 5 && missed_without_restarts > 25, "{missed}, {missed_without_restarts}");
}
