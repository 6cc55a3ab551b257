#!/bin/sh
# Rebuilds the shipped models: recipes/rebuild.sh DATA_DIR [NAME...]
# docs/models.md says what DATA_DIR must hold. Needs cargo, npm and Python 3 with venv.
set -eu

[ -d "${1-}/ud" ] || { echo "usage: $0 DATA_DIR [NAME...], with the treebanks in DATA_DIR/ud" >&2; exit 2; }
data=$(cd "$1" && pwd)
shift
cd "$(dirname "$0")/.."
work=target/models
# Users' models and links depend on the linear files in models/, so new ones are written apart.
linear=$work/linear
mkdir -p $linear

python=$(recipes/python.sh recipes/requirements.txt)
if [ ! -f $work/ja-words.tsv ] || [ -n "$(find recipes/*.py recipes/*.txt -newer $work/ja-words.tsv)" ]; then
  for script in word_lists english_data japanese_data; do
    "$python" -B recipes/$script.py "$data" $work
  done
fi
cargo build --release --locked

train() {
  name=$1 treebank=$2
  shift 2
  target/release/arcstep train "$data/ud/$treebank-ud-train.conllu" \
    --dev "$data/ud/$treebank-ud-dev.conllu" --name "$name" --output "$linear/$name.arcstep" \
    --licence "CC BY-SA 4.0" "$@"
}

english() {
  name=$1
  shift
  train "$name" en_ewt --language en "$@" --credit "UD English EWT 2.16 (Silveira, Dozat, \
de Marneffe, Bowman, Connor, Bauer, Manning and others); word classes from GloVe (Pennington, \
Socher and Manning)"
}

# The vectors that Compare shows: the language, its column, every how many lines, then options.
vectors() {
  language=$1 column=$2 every=$3
  shift 3
  gzip -dc "$data/text/kyoto-wiki.ja-en.tsv.gz" |
    awk -F '\t' "(NR - 1) % $every == 0 { print \$$column }" |
    target/release/arcstep vectors build --model "$language-linear" --input lines --beam 1 \
      --kind concat,multi,linear,tree --output "$work/$language-{kind}.vec" "$@"
  for kind in concat multi linear tree; do
    target/release/arcstep vectors convert "$work/$language-$kind.vec" --dimensions 38 \
      --format compact --output "models/vectors/$language-$kind.vectors"
  done
}

japanese() {
  name=$1 treebank=$2 title=$3
  shift 3
  train "$name" "$treebank" --language ja "$@" \
    --credit "UD Japanese $title 2.9 (Omura, Asahara, Kanayama, Miyao, Tanaka, Matsuda and \
others); word list from UniDic (UniDic Consortium), NICT's Japanese-English Bilingual Corpus of \
Wikipedia's Kyoto Articles and the Tanaka Corpus (Tatoeba)"
}

english_credit="UD English EWT 2.16 (Silveira, Dozat, de Marneffe, Bowman, Connor, Bauer, Manning \
and others); distilled from RoBERTa (Liu and others) on the open texts that models/LICENSE.md lists; \
word classes from GloVe (Pennington, Socher and Manning); lemmas from AGID (Atkinson) and WordNet \
(Princeton University)"
japanese_credit="UD Japanese GSD 2.9 (Omura, Asahara, Kanayama, Miyao, Tanaka, Matsuda and others); \
distilled from XLM-RoBERTa (Conneau and others) on the open texts that models/LICENSE.md lists; words, \
readings and lemmas from UniDic (UniDic Consortium)"

# No sentence of the test part, or of the file that HELD_OUT names, is labelled.
neural() {
  name=$1 treebank=$data/ud/$2-ud credit=$3
  shift 3
  recipes/neural.sh "$treebank-train.conllu" --dev "$treebank-dev.conllu" \
    --held-out "$treebank-test.conllu" ${HELD_OUT:+"$HELD_OUT"} \
    --text "$data/text/$name" "$work/$name-text" --lexicon "$work/$name-lexicon.tsv" \
    --teacher-layers 6 --teacher-epochs 2 --work "$work/$name" \
    --output "models/$name.arcstep" "$@" \
    -- --name "$name" --language "$name" --licence "CC BY-SA 4.0" --credit "$credit"
}

# Parse with at most $1 hypotheses within $2 of the best: few on easy steps, more on hard ones.
gap() {
  echo "--parse-policy gap --parse-beam $1 --parse-gap $2"
}

[ $# -gt 0 ] || set -- en ja ja-schemas vectors meaning
for model; do
  case $model in
    en) neural en en_ewt "$english_credit" --encoder FacebookAI/roberta-base \
      --word-list $work/en-words.tsv --silver-words 950000 --epochs 10 ;;
    ja) neural ja ja_gsd "$japanese_credit" --encoder FacebookAI/xlm-roberta-base \
      --word-list $work/ja-words.tsv --segmented $work/ja-segmented.conllu \
      --respellings $work/ja-respellings.tsv --words 24000 --silver-words 450000 --epochs 8 ;;
    en-linear) english en-linear --word-list $work/en.tsv --megabytes 5.05 $(gap 4 200) ;;
    en-arc-eager) english en-arc-eager --base $linear/en-linear.arcstep --system arc-eager $(gap 12 200) ;;
    en-top-down) english en-top-down --base $linear/en-linear.arcstep --system top-down $(gap 16 300) ;;
    ja-linear) japanese ja-linear ja_gsd GSD --word-list $work/ja.tsv --megabytes 4.98 $(gap 3 150) ;;
    ja-luw) japanese ja-luw ja_gsdluw "GSD and GSDLUW" --base $linear/ja-linear.arcstep \
      --system joint --megabytes 5.9 \
      --short-units "$data/ud/ja_gsd-ud-train.conllu" --beam 12 --gap 200 --epochs 6 \
      --update max-violation $(gap 12 120) ;;
    ja-context-tree) japanese ja-context-tree ja_gsd GSD --base $linear/ja-linear.arcstep \
      --system context-tree --beam 32 --update max-violation ;;
    vectors) vectors en 2 1; vectors ja 1 3 --min-count 25 --dimensions 64 ;;
    ja-schemas)
      for list in readings usage; do
        "$python" -B recipes/$list.py "$data" > $work/$list.tsv
      done
      cargo run --release --locked --example train-schemas -- "$data" $work/readings.tsv \
        $work/usage.tsv models/ja-schemas.postcard ;;
    meaning) recipes/meaning/rebuild.sh "$data" "$PWD/$work" ;;
    *) echo "$0: no model is called $model" >&2; exit 2 ;;
  esac
done
