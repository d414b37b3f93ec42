#!/usr/bin/env bash
# qgis_process with this checkout as its plugin, in a profile that leaves the user's own alone.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
export XDG_DATA_HOME="${SUPERSECONDARY_PROFILE:-${XDG_CACHE_HOME:-$HOME/.cache}/supersecondary}"
export QT_QPA_PLATFORM=offscreen
# Debian 12's wrapper passes an option that the program rejects.
program=$(command -v qgis_process.bin || command -v qgis_process)
plugins="$XDG_DATA_HOME/QGIS/QGIS3/profiles/default/python/plugins"
if [ "$(readlink "$plugins/supersecondary" || true)" != "$root" ]; then
  mkdir -p "$plugins"
  ln -sfn "$root" "$plugins/supersecondary"
  # It fails if the plugin is enabled already; any other fault shows in the run below.
  "$program" plugins enable supersecondary >/dev/null 2>&1 || true
fi
exec "$program" "$@"
