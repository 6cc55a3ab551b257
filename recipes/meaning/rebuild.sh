#!/bin/sh
# The part of recipes/rebuild.sh that makes models/*.meaning. Run from the project's root, with
# absolute paths: rebuild.sh DATA_DIR WORK_DIR [mapped]
# With mapped bilingual vectors, it only prints the scores and leaves models/ alone.
set -eu
data=$1 work=$2 bilingual=${3:-interleaved}
interpreter=$(recipes/python.sh recipes/requirements.txt recipes/neural/requirements.txt recipes/meaning/requirements.txt)
python() { PYTHONPATH=recipes "$interpreter" -B -m "$@"; }
tool() { cargo run --quiet --release --locked --example meaning -- "$@"; }

python meaning.lexicons "$data" "$work" --bilingual "$bilingual"
python meaning.tuning "$data" "$work"
tool measure "$data" "$work"
python meaning.regression "$work"
[ "$bilingual" = interleaved ] || exit 0
tool lexicons "$work"
tool regression "$work"
