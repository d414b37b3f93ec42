#!/usr/bin/env bash
# Runs mypy on the source through a link, since the checkout's name may be no Python identifier.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
python=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ln -s "$root" "$work/supersecondary"
cd "$work"
sources=(__init__.py engine processing_provider plugin scripts benchmarks)
mapfile -t files < <(find "${sources[@]/#/supersecondary/}" -name '*.py')
"$python" -m mypy --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" "${files[@]}"
