//! The 35 grammatical function types (table 2.3 of the thesis), each with its nearest UD label.

macro_rules! functions {
    ($($variant:ident $name:literal $universal:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Function { $($variant),* }

        impl Function {
            pub const ALL: [Self; 35] = [$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            pub fn universal(self) -> &'static str {
                match self { $(Self::$variant => $universal),* }
            }
        }
    };
}

functions! {
    // Arguments and adjuncts
    Nsubj      "nsubj"       "nsubj",
    Dobj       "dobj"        "obj",
    Iobj       "iobj"        "iobj",
    Post       "post"        "nmod",
    Tmod       "tmod"        "obl",
    Lmod       "lmod"        "obl",
    Arg        "arg"         "obl",
    // Modifiers
    Amod       "amod"        "amod",
    Nmod       "nmod"        "nmod",
    Advmod     "advmod"      "advmod",
    Nummod     "nummod"      "nummod",
    // Clauses
    RcmodNsubj "rcmod_nsubj" "acl",
    RcmodDobj  "rcmod_dobj"  "acl",
    RcmodIobj  "rcmod_iobj"  "acl",
    Rcmod      "rcmod"       "acl",
    Ncmod      "ncmod"       "acl",
    Ccomp      "ccomp"       "ccomp",
    Qcomp      "qcomp"       "ccomp",
    Advcl      "advcl"       "advcl",
    // Coordination
    Conj       "conj"        "conj",
    Appos      "appos"       "appos",
    // Compounds
    Nn         "nn"          "compound",
    Pmwe       "pmwe"        "fixed",
    Vmod       "vmod"        "compound",
    Vb         "vb"          "compound",
    // Function words
    Aux        "aux"         "aux",
    Pobj       "pobj"        "case",
    Cc         "cc"          "cc",
    Cop        "cop"         "cop",
    Mark       "mark"        "mark",
    Pend       "pend"        "mark",
    // The rest
    Pnc        "pnc"         "punct",
    Par        "par"         "punct",
    Root       "root"        "root",
    Dep        "dep"         "dep",
}

impl Function {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|function| function.name() == name)
    }

    /// Whether it ties a particle or an auxiliary to the phrase before it.
    pub(super) fn ties_function_word(self) -> bool {
        matches!(self, Self::Aux | Self::Pobj | Self::Cc | Self::Cop | Self::Mark | Self::Pend)
    }
}
