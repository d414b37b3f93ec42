# Sourced by the scripts that test in another Debian release. Set `suite` first.
# Builds that release's root once, and gives `inside`, `pinned` and `add_wheels`.
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/supersecondary-roots
root=$cache/$suite
data=${SUPERSECONDARY_DATA:-$checkout/../shared/data}
mkdir -p "$checkout/tests/.qgis-settings" # pytest-qgis writes there, in a read-only checkout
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
    mount -t tmpfs tmpfs "$root/checkout/tests/.qgis-settings"
    if [ -d "$data" ]; then mount --bind -o ro "$data" "$root/data"; else rmdir "$root/data"; fi
    exec chroot "$root" env -i -C /checkout HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
      PYTHONDONTWRITEBYTECODE=1 QT_QPA_PLATFORM=offscreen SUPERSECONDARY_DATA=/data "$@"
  ' inside "$root" "$checkout" "$data" ${OPENBLAS_CORETYPE:+"OPENBLAS_CORETYPE=$OPENBLAS_CORETYPE"} \
    ${OPENBLAS_NUM_THREADS:+"OPENBLAS_NUM_THREADS=$OPENBLAS_NUM_THREADS"} "$@"
}

pinned() {
  grep "^$1==" "$checkout/requirements-dev.txt"
}

# add_wheels PYTHON REQUIREMENT...: installs exactly these for the root's Python, and sets `wheels`
# to their folder. This machine's pip fetches them, with this machine's settings.
add_wheels() {
  local python=$1 fetched version
  shift
  wheels=/opt/wheels-$(cksum <<<"$*" | cut -d' ' -f1)
  [ ! -d "$root$wheels" ] || return 0
  fetched=$(mktemp -d)
  version=$(inside python3 -c 'import platform; print(platform.python_version())')
  "$python" -m pip install --quiet --no-deps --no-compile --only-binary :all: \
    --python-version "$version" --target "$fetched" "$@"
  "${sudo[@]}" mv "$fetched" "$root$wheels"
  inside python3 -m compileall -qq "$wheels" || true
}

if [ ! -e "$cache/$suite.built" ]; then
  [ -n "${DEBIAN_MIRROR:-$(debian_source)}" ] || "${sudo[@]}" apt-get update -qq || true
  mirror=${DEBIAN_MIRROR:-$(debian_source)}
  if [ -z "$mirror" ]; then
    echo "apt knows no Debian source. Set DEBIAN_MIRROR." >&2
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
