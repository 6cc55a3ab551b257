#!/bin/sh
# Trains a small neural model, and installs what that needs. Needs cargo and Python 3.
#   recipes/neural.sh TRAIN.conllu --dev DEV.conllu --text FOLDER --encoder NAME --output MODEL
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
python=$("$root/recipes/python.sh" "$root/recipes/neural/requirements.txt")
if [ -z "${ARCSTEP-}" ]; then
  cargo build --release --locked --manifest-path "$root/Cargo.toml" --target-dir "$root/target"
fi
# Without these, glibc hands each large tensor's memory back to the system, which is slow.
export MALLOC_TRIM_THRESHOLD_=4000000000 MALLOC_MMAP_THRESHOLD_=1000000000
# Each length of sentence has its own compiled kernels, far more than the usual cache holds.
export ONEDNN_PRIMITIVE_CACHE_CAPACITY=32768
export PYTHONPATH="$root/recipes" TOKENIZERS_PARALLELISM=false
exec "$python" -B -m neural --arcstep "${ARCSTEP:-$root/target/release/arcstep}" "$@"
