//! Distances in WordNet's hierarchy.

/// The synsets at or above a word's senses.
#[derive(Debug, Clone, Default)]
pub struct Ancestry(Vec<Ancestor>);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Ancestor {
    synset: u32,
    /// The links from the nearest sense.
    distance: usize,
    /// 1 at the top.
    depth: usize,
}

impl Ancestry {
    pub fn of(senses: impl Iterator<Item = u32>, parents: &[u32]) -> Self {
        let parent =
            |&synset: &u32| Some(synset - parents[synset as usize]).filter(|&p| p != synset);
        let mut ancestors = Vec::new();
        for sense in senses {
            let path: Vec<_> = std::iter::successors(Some(sense), parent).collect();
            ancestors.extend(path.iter().enumerate().map(|(distance, &synset)| Ancestor {
                synset,
                distance,
                depth: path.len() - distance,
            }));
        }
        ancestors.sort_unstable();
        ancestors.dedup_by_key(|ancestor| ancestor.synset);
        Self(ancestors)
    }

    /// The best similarity of two senses by equation 4.2, and by 4.32 with the path counted in
    /// nodes, so that synonyms have 1.
    pub fn similarities(&self, other: &Self) -> (f32, f32) {
        self.0.iter().fold((0.0, 0.0), |(by_depth, by_path), own| {
            let Ok(found) = other.0.binary_search_by_key(&own.synset, |each| each.synset) else {
                return (by_depth, by_path);
            };
            let (links, depth) =
                ((own.distance + other.0[found].distance) as f32, own.depth as f32);
            (by_depth.max(2.0 * depth / (links + 2.0 * depth)), by_path.max(1.0 / (links + 1.0)))
        })
    }
}
