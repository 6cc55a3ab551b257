#!/bin/sh
# Prints the path of a Python that has these requirements: recipes/python.sh FILE...
# ARCSTEP_VENV names its environment, which is made if it is missing.
set -eu
venv=${ARCSTEP_VENV:-$(cd "$(dirname "$0")/.." && pwd)/target/python}
[ -x "$venv/bin/pip" ] || python3 -m venv "$venv" >&2 ||
  { echo "$0: Python 3.11 or later is needed, with its venv module" >&2; exit 1; }
for file; do
  installed=$venv/installed-$(cksum < "$file" | cut -d ' ' -f 1)
  if [ ! -f "$installed" ]; then
    echo "Installing the packages in $file" >&2
    "$venv/bin/python" -m pip install --quiet --requirement "$file" >&2
    touch "$installed"
  fi
done
echo "$venv/bin/python"
