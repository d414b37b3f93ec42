#!/usr/bin/env bash
# Installs the newest wheel, then the last commit by its git URL, in a Python that has no QGIS,
# and runs the example of docs/python.md on each.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
version=$(sed -n 's/^version=//p' "$root/metadata.txt")
"$1" -m venv "$work/venv"
cd "$work"
# pip takes a git URL with no escapes, so it gets a path that needs none.
ln -s "$root" checkout
"$root/scripts/qgis_process.sh" run supersecondary:exampledata --OUTPUT="$work" >/dev/null
ogr2ogr -lco GEOMETRY=AS_XY wells.csv wells.gpkg
sed -n '/^```python/,/^```$/{/^```python/d;/^```$/q;p}' "$root/docs/python.md" >example.py

for source in "$root/dist/supersecondary-$version-py3-none-any.whl" "git+file://$work/checkout"; do
  echo "Installing $source"
  venv/bin/python -m pip install --quiet "$source"
  venv/bin/python -I -c 'import importlib.util as u, sys; sys.exit(u.find_spec("qgis") and "QGIS is here")'
  venv/bin/python -I example.py
  rm estimate.tif variance.tif report.html
  venv/bin/python -m pip uninstall --quiet --yes supersecondary
done
venv/bin/python -m pip list --format freeze | grep -iE '^(numpy|scipy|matplotlib|rasterio)=='
