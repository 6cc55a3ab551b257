//! `arcstep completions`

use std::io::{self, Write};

use anyhow::Result;
use clap_complete::Shell;

const EXAMPLES: &str = "\
Examples:
  arcstep completions bash > ~/.local/share/bash-completion/completions/arcstep
  arcstep completions zsh > ~/.zfunc/_arcstep    # a folder in $fpath
  arcstep completions fish > ~/.config/fish/completions/arcstep.fish";

/// Print the script that lets a shell complete subcommands and options
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    shell: Shell,
}

pub fn run(args: Args, mut command: clap::Command) -> Result<()> {
    // The generator panics if it cannot write, as to a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "arcstep", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
