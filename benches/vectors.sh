#!/bin/sh
# Prints the tables of docs/experiments/vectors.md: benches/vectors.sh DATA_DIR
# Run recipes/rebuild.sh DATA_DIR vectors first, for the vectors and the word lists.
set -eu

ud=$(cd "${1:?usage: $0 DATA_DIR}/ud" && pwd)
cd "$(dirname "$0")/.."
built=target/models work=target/vectors
mkdir -p $work
vectors() { target/release/arcstep vectors "$@"; }
table() { cargo bench --locked --bench vectors -- "$@"; }

PYTHONPATH=recipes "$(recipes/python.sh recipes/requirements.txt)" -B - $built/cache > $work/glove.vec <<'PYTHON'
import pathlib, sys, word_lists
words, rows = word_lists.glove(pathlib.Path(sys.argv[1]))
for word, row in zip(words[:30_000], rows):
    print(word, *row)
PYTHON
for name in en-multi en-concat en-linear en-tree ja-concat; do
  vectors convert $built/$name.vec --dimensions 50 --output $work/$name.vec
done
vectors cluster $work/en-concat.vec --output $work/en-clusters.tsv
vectors cluster $work/ja-concat.vec --fine 256 --output $work/ja-clusters.tsv
awk -F '\t' -v OFS='\t' 'NR == FNR { fine[$1] = $3; next } $1 in fine { $3 = $3 "/" fine[$1] } 1' \
  $work/ja-clusters.tsv $built/ja.tsv > $work/ja-both.tsv

table "$ud/en_ewt" --paper --every 5 --epochs 4 --seeds 3 --test --in-place $work/en-multi.vec \
  $work/en-concat.vec $work/en-linear.vec $work/en-tree.vec $work/glove.vec
table "$ud/ja_gsd" --every 5 --epochs 3 --seeds 2 --word-list $built/ja.tsv \
  --beside $work/ja-concat.vec --lists $work/ja-both.tsv
table "$ud/en_ewt" --every 8 --epochs 3 --seeds 2 --in-place $work/en-concat.vec \
  --beside $work/en-concat.vec --lists $work/en-clusters.tsv $built/en.tsv
