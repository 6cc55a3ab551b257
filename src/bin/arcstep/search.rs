//! The options that set the search, alike in `parse`, `trace` and `train`.

use arcstep::{InputFormat, Keep, ParseOptions, WidthPolicy};

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub struct SearchArgs {
    /// The most hypotheses kept a step; without --policy or --gap, a fixed count
    #[arg(long, value_name = "N")]
    pub beam: Option<usize>,
    /// Which hypotheses are kept, up to --beam
    #[arg(long)]
    pub policy: Option<WidthPolicy>,
    /// The policy's score gap; for norm, the multiple of the weights' norm
    #[arg(long, value_name = "SIZE")]
    pub gap: Option<f64>,
    /// Merge equivalent states (arc-standard, top-down and joint); --merge=false turns that off
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    pub merge: Option<bool>,
    /// Decide long units before a joint search: train learns a chunker, and a model that has one
    /// uses it unless this is false
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    pub chunk_first: Option<bool>,
}

impl SearchArgs {
    pub fn options(&self, input: InputFormat, keep: Option<Keep>) -> ParseOptions {
        let mut options = ParseOptions::default();
        (options.input, options.keep) = (Some(input), keep);
        (options.beam, options.policy) = (self.beam, self.policy);
        (options.gap, options.merge) = (self.gap, self.merge);
        options.chunk_first = self.chunk_first;
        options
    }
}
