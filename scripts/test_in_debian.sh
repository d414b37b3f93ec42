#!/usr/bin/env bash
# Runs the tests on another Debian release's QGIS, in a root that is built once and kept.
# Usage: test_in_debian.sh PYTHON SUITE "PACKAGES" [pytest arguments]
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
python=$1 suite=$2
read -ra packages <<<"$3 python3-pytest python3-hatchling"
shift 3
cache=${XDG_CACHE_HOME:-$HOME/.cache}/supersecondary-roots
root=$cache/$suite
data=${SUPERSECONDARY_DATA:-$checkout/../shared/data}
sudo=()
[ "$(id -u)" -eq 0 ] || sudo=(sudo)

debian_source() {
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# The mounts are private and end with the command, so removing the root never reaches the checkout.
inside() {
  "${sudo[@]}" unshare --mount --propagation private bash -euc '
    root=$1 checkout=$2 data=$3
    shift 3
    cp -L --remove-destination /etc/resolv.conf /etc/hosts "$root/etc/"
    mkdir -p "$root/checkout" "$root/data"
    mount --rbind /dev "$root/dev"
    mount -t proc proc "$root/proc"
    mount --bind -o ro "$checkout" "$root/checkout"
    if [ -d "$data" ]; then mount --bind -o ro "$data" "$root/data"; else rmdir "$root/data"; fi
    exec chroot "$root" env -i -C /checkout HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"
  ' inside "$root" "$checkout" "$data" "$@"
}

if [ ! -e "$cache/$suite.built" ]; then
  mirror=${DEBIAN_MIRROR:-$(debian_source)}
  if [ -z "$mirror" ]; then
    echo "apt knows no Debian source. Run apt-get update, or set DEBIAN_MIRROR." >&2
    exit 1
  fi
  mkdir -p "$cache"
  echo "Building Debian $suite in $root"
  # An older debootstrap has no script for a newer release, and all of them are sid's.
  "${sudo[@]}" debootstrap --variant=minbase \
    --keyring=/usr/share/keyrings/debian-archive-keyring.gpg \
    "$suite" "$root" "$mirror" /usr/share/debootstrap/scripts/sid >"$cache/$suite.log"
  touch "$cache/$suite.built"
fi
inside scripts/apt_install.sh "${packages[@]}"

# It is pure Python, so this machine's pip fetches it, with this machine's settings.
plugin=$(grep '^pytest-qgis' "$checkout/requirements-dev.txt")
if [ ! -d "$root/opt/$plugin" ]; then
  fetched=$(mktemp -d)
  "$python" -m pip install --quiet --no-deps --no-compile --target "$fetched" "$plugin"
  "${sudo[@]}" mv "$fetched" "$root/opt/$plugin"
fi

inside dpkg-query -W qgis python3 python3-numpy python3-scipy python3-gdal python3-rasterio
inside PYTHONPATH="/opt/$plugin" PYTHONDONTWRITEBYTECODE=1 QT_QPA_PLATFORM=offscreen \
  SUPERSECONDARY_DATA=/data ${OPENBLAS_NUM_THREADS:+"OPENBLAS_NUM_THREADS=$OPENBLAS_NUM_THREADS"} \
  python3 -m pytest -q "${@:-tests}"
