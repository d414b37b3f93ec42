#!/usr/bin/env bash
# Installs the newest wheel, then the last commit by its git URL, in a Python that has no QGIS,
# and runs the examples of docs/python.md, which call every function, on each.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
version=$(sed -n 's/^version=//p' "$root/metadata.txt")
"$1" -m venv "$work/venv"
cd "$work"
# pip takes a git URL with no escapes, so it gets a path that needs none.
ln -s "$root" checkout
# Only the last example needs pandas and xarray, so the others run before those are installed.
awk '/^```$/ { inside = 0 } inside { print >("example" count ".py") } /^```python/ { inside = 1; count++ }' \
  "$root/docs/python.md"
examples=(example?.py)
cat "${examples[@]:0:${#examples[@]}-1}" >plain.py
cat "${examples[@]}" >all.py

run_examples() {
  echo "Installing $1"
  venv/bin/python -m pip install --quiet "$1" "${@:3}"
  venv/bin/python -I -c 'import importlib.util as u, sys; sys.exit(u.find_spec("qgis") and "QGIS is here")'
  test "$(venv/bin/python -I -c 'import supersecondary as s; print(s.__version__)')" = "$version"
  (cd "$(mktemp -d -p "$work")" && "$work/venv/bin/python" -I "$work/$2")
  venv/bin/python -m pip uninstall --quiet --yes supersecondary
}

run_examples "$root/dist/supersecondary-$version-py3-none-any.whl" plain.py
run_examples "git+file://$work/checkout" all.py pandas xarray
venv/bin/python -m pip list --format freeze |
  grep -iE '^(numpy|scipy|matplotlib|rasterio|pyogrio|pandas|xarray)=='
