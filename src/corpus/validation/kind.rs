//! The rules, each with what is wrong when it is broken.

use serde::Serialize;

macro_rules! kinds {
    ($($kind:ident = $name:literal: $message:literal,)*) => {
        /// In the order in which a sentence's problems are listed.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        #[non_exhaustive]
        pub enum ProblemKind {
            $($kind,)*
        }

        impl ProblemKind {
            /// The rule's name and its message.
            pub(super) fn wording(self) -> (&'static str, &'static str) {
                match self {
                    $(Self::$kind => ($name, $message),)*
                }
            }
        }
    };
}

kinds! {
    Unreadable = "unreadable": "the sentence cannot be read",
    Encoding = "encoding": "the file must be UTF-8, with no byte-order mark and no replacement character",
    LineEnds = "line-ends": "lines must end in LF alone",
    BlankLines = "blank-lines": "one empty line must follow each sentence, and stand nowhere else",
    PlusColumns = "plus-columns": "UD has only the ten columns of CoNLL-U",
    Unnormalised = "unnormalised": "accents must be composed, as in Unicode's form NFC",
    Layout = "layout": "a line has padding or an empty column, or is not in the form of CoNLL-U",
    WhiteSpace = "white-space": "only a word's FORM, LEMMA and MISC may hold spaces, and only single ones inside",
    Roots = "roots": "there is more than one root",
    Cycle = "cycle": "the heads form a cycle",
    Unattached = "unattached": "the head is missing",
    Unlabelled = "unlabelled": "the label is missing",
    Untagged = "untagged": "the UPOS is missing",
    RootLabel = "root-label": "the label root belongs to the root, and to no other word",
    UnknownLabel = "unknown-label": "the label is not one of the scheme's",
    UnknownTag = "unknown-tag": "the UPOS is not one of the scheme's",
    Features = "features": "FEATS must be of the form Name=Value|Name=Value, with nothing twice",
    FeatureOrder = "feature-order": "features and their values must be in alphabetical order",
    Misc = "misc": "MISC gives an attribute twice",
    SpaceAfter = "space-after": "SpaceAfter can only be No, and belongs on a whole token",
    TokenColumns = "token-columns": "a multiword token has only FORM, MISC and Typo=Yes",
    EmptyNodeArc = "empty-node-arc": "an empty node has no HEAD or DEPREL",
    Enhanced = "enhanced": "an enhanced arc is malformed, has an unknown label, or comes from its own node or from none",
    EnhancedOrder = "enhanced-order": "enhanced arcs must be in the order of their heads and labels, each once",
    EnhancedRoot = "enhanced-root": "the enhanced label root belongs to arcs from 0, and to no others",
    Unreachable = "unreachable": "no enhanced path leads here from the root",
    EnhancedSometimes = "enhanced-sometimes": "either all sentences have an enhanced graph, or none",
    EnhancedCopy = "enhanced-copy": "DEPS only repeats the basic trees, so it should be left empty",
    EnhancedOrphan = "enhanced-orphan": "a treebank with empty nodes has no orphan in DEPS",
    Text = "text": "the text is not what the tokens spell",
    NoText = "no-text": "the comment text is missing",
    NoId = "no-id": "the comment sent_id is missing",
    BadId = "bad-id": "a sent_id has no spaces and at most one slash",
    RepeatedId = "repeated-id": "an earlier sentence has this sent_id",
    ParallelId = "parallel-id": "a parallel_id is corpus/sentence, is unique, and counts alt and part from 1",
    RepeatedComment = "repeated-comment": "a sentence has this comment at most once",
    BreakWithoutSpace = "break-without-space": "a paragraph cannot start after SpaceAfter=No",
    TagForLabel = "tag-for-label": "the part of speech does not go with the label",
    Direction = "direction": "this relation must go from left to right",
    Subjects = "subjects": "a head has more than one subject; an outer one is nsubj:outer or csubj:outer",
    Objects = "objects": "a head has more than one obj",
    ObliqueOfNominal = "oblique-of-nominal": "under a nominal that is no predicate, obl should be nmod",
    FunctionWordChild = "function-word-child": "a function word or punctuation cannot have this dependent",
    GoesWith = "goeswith": "the parts of a broken word stand together with spaces between, and the later ones have only the tag X and their one arc",
    GoesWithTypo = "goeswith-typo": "the first part of a broken word needs Typo=Yes",
    CrossingPunctuation = "crossing-punctuation": "punctuation must not cross another arc",
}

impl ProblemKind {
    /// Whether it is work still to do, rather than a mistake.
    pub fn is_gap(self) -> bool {
        matches!(self, Self::Unattached | Self::Unlabelled | Self::Untagged)
    }
}
