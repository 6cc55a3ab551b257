#!/bin/sh
# The part of recipes/rebuild.sh that makes models/*.meaning. Run from the project's root, with
# absolute paths: rebuild.sh DATA_DIR WORK_DIR
set -eu
data=$1 work=$2
interpreter=$(recipes/python.sh recipes/requirements.txt recipes/neural/requirements.txt recipes/meaning/requirements.txt)
python() { PYTHONPATH=recipes "$interpreter" -B -m "$@"; }
tool() { cargo run --quiet --release --locked --example meaning -- "$@"; }

python meaning.lexicons "$data" "$work"
tool lexicons "$work"
tool measure "$data" "$work"
python meaning.regression "$work"
tool regression "$work"
