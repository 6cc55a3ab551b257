//! The names of a model's sections.

pub const BASE: &str = "base";
pub const ABOUT: &str = "about";
pub const WORD_LIST: &str = "word-list";
pub const SEGMENTER: &str = "segmenter";
pub const SPLITTER: &str = "splitter";
pub const MULTIWORD: &str = "multiword";
pub const TAGGER: &str = "tagger";
pub const NEURAL_TAGGER: &str = "neural-tagger";
pub const LEMMATISER: &str = "lemmatiser";
pub const LEXICON: &str = "lexicon";
pub const JOINER: &str = "joiner";
pub const OVERRIDES: &str = "overrides";
pub const LONG_UNITS: &str = "long-units";
pub const CHUNKER: &str = "chunker";
pub const LINEAR: &str = "linear";
pub const LAYERS: &str = "layers";
pub const WORD_VECTORS: &str = "word-vectors";
pub const CONTEXT_TREES: &str = "context-trees";
pub const NEURAL_SCORER: &str = "neural-scorer";
pub const SEARCH: &str = "search";
pub const TRAINING: &str = "training";
pub const CALIBRATION: &str = "calibration";

/// Those that a model can take from its base, in the order of their checksum.
pub const SHARED: &[&str] = &[
    WORD_LIST,
    SEGMENTER,
    SPLITTER,
    MULTIWORD,
    TAGGER,
    NEURAL_TAGGER,
    LEMMATISER,
    LEXICON,
    JOINER,
];
pub const OWN: &[&str] = &[
    BASE,
    ABOUT,
    OVERRIDES,
    LONG_UNITS,
    CHUNKER,
    LINEAR,
    LAYERS,
    WORD_VECTORS,
    CONTEXT_TREES,
    NEURAL_SCORER,
    SEARCH,
    TRAINING,
    CALIBRATION,
];
