#!/usr/bin/env bash
# Makes the example field and maps its porosity.
set -euo pipefail
scripts=$(cd "$(dirname "$0")" && pwd)
out=$(dirname "$scripts")/build/demo
mkdir -p "$out"
cd "$out"
run() { "$scripts/qgis_process.sh" run "supersecondary:$1" "${@:2}"; }

run exampledata --OUTPUT="$out" >/dev/null
run cokrige --INPUT=wells.gpkg --FIELD=porosity \
  --SECONDARIES=impedance.tif --SECONDARIES=amplitude.tif --SECONDARIES=depth.tif \
  --ESTIMATE="$out/estimate.tif" --VARIANCE="$out/variance.tif" --REPORT="$out/report.html"
echo
echo "The results are in $out:"
echo "  estimate.tif and variance.tif   open in QGIS, beside true_porosity.tif"
echo "  report.html                     open in a browser"
