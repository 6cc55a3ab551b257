#!/bin/sh
# Scores lexicons with another kind of bilingual vectors, and leaves models/ alone. Run from the
# project's root, with absolute paths: bilingual.sh DATA_DIR WORK_DIR interleaved|mapped
set -eu
root=$PWD data=$1 work=$2
python=$(recipes/python.sh recipes/requirements.txt recipes/neural/requirements.txt recipes/meaning/requirements.txt)
tool() { cargo run --quiet --release --locked --manifest-path "$root/Cargo.toml" --example meaning -- "$@"; }
export PYTHONPATH="$root/recipes"

mkdir -p "$work/models"
cp models/en.arcstep models/ja.arcstep "$work/models"
cd "$work"
"$python" -B -m meaning.lexicons "$data" "$work" --bilingual "$3"
tool lexicons "$work"
tool measure "$data" "$work"
"$python" -B -m meaning.ablation "$work"
