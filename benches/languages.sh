#!/bin/sh
# Prints the table of other languages in docs/models.md: benches/languages.sh DATA_DIR
set -eu
ud=${1:?usage: $0 DATA_DIR}/ud
arcstep=${ARCSTEP:-arcstep}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# The F1 of a measure, for the CoNLL-U on standard input.
f1() { "$arcstep" eval "$gold" - | awk -v name="$1" '$1 == name && !seen++ { print $4 }'; }

# A title, the training file, the scored file, then options for training.
row() {
  title=$1 train=$ud/$2.conllu gold=$ud/$3.conllu
  shift 3
  "$arcstep" train "$train" --output "$work/model" "$@" 2> /dev/null
  sed -n 's/^# text = \(.*\)/\1\n/p' "$gold" | "$arcstep" parse --model "$work/model" > "$work/raw"
  words=$("$arcstep" parse "$gold" --model "$work/model" --input conllu | f1 LAS)
  echo "| $title | $(grep -c '^# text = ' "$train") | $(f1 Words < "$work/raw") | $(f1 LAS < "$work/raw") | $words |"
}

row "Wolof WTB" wo_wtb-ud-train wo_wtb-ud-dev
row "Chinese GSDSimp" zh_gsdsimp-ud-dev zh_gsdsimp-ud-test
row "Uyghur UDT" ug_udt-ud-train ug_udt-ud-dev
row "The same with swap" ug_udt-ud-train ug_udt-ud-dev --system swap
