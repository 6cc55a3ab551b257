//! The readers of word vectors: word2vec's text and binary, GloVe's text, and the compact file.

use arcstep::vectors::Vectors;
use fastrand::Rng;

use crate::mutate;

pub fn sample() -> Vectors {
    let text = "the 1 0 0.5\ncafé -2e-3 4 1\n<unk> 0 0 0\n. . . 1 1 1\n1999 3 2 1\nパン 0 -1 7\n";
    Vectors::read(text).unwrap()
}

pub fn files() -> Vec<Vec<u8>> {
    let binary =
        [b"2 2\nthe ", &[1.0_f32, 0.3].map(f32::to_le_bytes).concat()[..], b"\nof ", &[0; 8]]
            .concat();
    vec![binary, sample().to_glove().into(), sample().to_word2vec().into(), sample().to_compact()]
}

pub fn mutate(bytes: &mut Vec<u8>, random: &mut Rng) {
    let damage = if Vectors::is_compact(bytes) { mutate::stored_file } else { mutate::text };
    damage(bytes, random);
}

pub fn read(bytes: &[u8]) -> bool {
    let as_text = |_| match Vectors::is_binary(bytes) {
        true => Vectors::read_binary(bytes, usize::MAX, 1_000_000),
        false => Vectors::read(&String::from_utf8_lossy(bytes)),
    };
    let Ok(vectors) = Vectors::from_compact(bytes).or_else(as_text) else { return false };
    let word = &vectors.words()[0];
    let near = vectors.neighbours(word, 3).unwrap().neighbours;
    assert!(near.iter().all(|near| near.cosine.abs() < 1.0001));
    vectors.spelled_like(word, 3);
    let embedding = vectors.embedding();
    let rows = embedding.rows.len() + usize::from(embedding.unknown.is_some());
    assert_eq!(embedding.values.len(), rows * vectors.dimensions());
    assert_eq!(Vectors::from_compact(&vectors.to_compact()).unwrap().words(), vectors.words());
    for text in [vectors.to_glove(), vectors.to_word2vec()] {
        assert!(Vectors::read(&text).unwrap().rows().eq(vectors.rows()));
    }
    #[cfg(feature = "cli")]
    arcstep::text::WordList::read(&vectors.clusters([2, 5], 1).unwrap()).unwrap();
    true
}
