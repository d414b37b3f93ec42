#!/usr/bin/env bash
# Runs the tests on another Debian release's QGIS, in a root that is built once and kept.
# Usage: test_in_debian.sh PYTHON SUITE "PACKAGES" [pytest arguments]
set -euo pipefail
python=$1 suite=$2
read -ra packages <<<"$3 python3-pytest python3-hatchling"
shift 3
source "$(dirname "$0")/debian_root.sh"

inside scripts/apt_install.sh "${packages[@]}"
add_wheels "$python" "$(pinned pytest-qgis)" "$(pinned xlwt)"
inside dpkg-query -W qgis python3 python3-numpy python3-scipy python3-gdal python3-rasterio
inside PYTHONPATH="$wheels" python3 -m pytest -q "${@:-tests}"
