#!/usr/bin/env bash
# Installs mzn-units in each way that docs/install.md gives, and uses each installation. All of it
# happens in a temporary folder, so it needs no root and leaves the machine as it was.
#
# usage: trial.sh TARBALL DEB
set -euo pipefail

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
tarball=$(realpath "${1:?name the tarball}")
deb=$(realpath "${2:?name the .deb}")

work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work"

fail() {
  echo "trial: $*" >&2
  exit 1
}

# Shows a command's output only if it fails.
quietly() {
  "$@" >"$work/log" 2>&1 || { tail -n 100 "$work/log" >&2 && fail "failed: $*"; }
}

try_prefix() {
  "$top/packaging/try-installed.sh" "$1/bin" "$1/share"
}

# The sources go before the program is tried, so that it cannot lean on them. It is not optimised
# because that takes most of the time, and the .deb is.
install_sources() {
  local folder=$work/$1 prefix=$work/$1-prefix
  (cd "$folder" && quietly ./configure --prefix="$prefix" CFLAGS=-O0)
  quietly make -j"$(nproc)" -C "$folder" install
  rm -rf "$folder"
  try_prefix "$prefix"
}

from_tarball() {
  mkdir tarball
  tar -xzf "$tarball" -C tarball --strip-components=1
  install_sources tarball
}

from_clone() {
  quietly git clone "file://$top" clone
  quietly autoreconf --install clone
  install_sources clone
}

from_deb() {
  local library depends
  local dpkg=(dpkg --root="$work/root" --log=/dev/null --force-not-root --force-bad-path)
  depends=$(dpkg-deb --field "$deb" Depends)
  for library in libc6 libpcre2-8 libjansson libxml2; do
    [[ $depends == *"$library"* ]] || fail "the .deb does not depend on $library: $depends"
  done
  # This machine must meet the dependencies; the empty root below cannot.
  quietly apt-get install --simulate --no-install-recommends "$deb"
  mkdir -p root/var/lib/dpkg
  quietly "${dpkg[@]}" --force-depends --install "$deb"
  try_prefix "$work/root/usr"
  quietly "${dpkg[@]}" --purge mzn-units
  [[ ! -e root/usr ]] || fail "removing the package left files: $(find root/usr)"
}

for way in tarball deb clone; do
  echo "trial: installing from the $way"
  "from_$way"
done
echo "trial: all three installations work"
