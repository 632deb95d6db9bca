#!/usr/bin/env bash
# Builds a Debian package from a release tarball, and leaves it beside the tarball.
#
# usage: make-deb.sh mzn-units-VERSION.tar.gz
set -euo pipefail
umask 022

tarball=$(realpath "${1:?name the tarball}")
release=$(basename "$tarball" .tar.gz)
version=${release#mzn-units-}
architecture=$(dpkg --print-architecture)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/mzn-units

build_and_stage() {
  local flags
  tar -xzf "$tarball" -C "$work"
  # Debian's own compiler flags, with their hardening. They come quoted for a shell.
  flags=$(DEB_BUILD_MAINT_OPTIONS=hardening=+all dpkg-buildflags --export=cmdline)
  (cd "$work/$release" && xargs ./configure --quiet --prefix=/usr <<<"$flags")
  make --silent -j"$(nproc)" -C "$work/$release" install-strip DESTDIR="$root" >/dev/null
  gzip -9n "$root"/usr/share/man/man1/*
  install -D -m 644 "$work/$release/LICENSE" "$root/usr/share/doc/mzn-units/copyright"
}

# The program opens libxml2 with dlopen, which dpkg-shlibdeps cannot see. A stand-in that links it
# gets the dependency under whatever name this release of the system gives the package.
dependencies() {
  local libxml2
  read -ra libxml2 <<<"$(pkg-config --libs libxml-2.0)"
  "${CC:-cc}" -x c -o "$root/stand-in" - "${libxml2[@]}" \
    <<<'void xmlInitParser(void); int main(void) { xmlInitParser(); }'
  echo 'Source: mzn-units' >"$work/debian/control"
  (cd "$work" && dpkg-shlibdeps -O "$root/usr/bin/mzn-units" "$root/stand-in") |
    sed 's/^shlibs:Depends=//'
  rm "$root/stand-in"
}

describe() {
  local depends
  mkdir "$root/DEBIAN"
  depends=$(set -e && dependencies)
  cat >"$root/DEBIAN/control" <<END
Package: mzn-units
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The mzn-units project}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: $depends
Recommends: minizinc
Section: devel
Priority: optional
Description: unit checker for MiniZinc models
 From the units of a few declarations, mzn-units infers those of the rest, and
 reports each place where kilograms meet euros or minutes meet hours. Only its
 run command needs MiniZinc.
END
  (cd "$root" && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)
}

build_and_stage
describe
dpkg-deb --root-owner-group --build "$root" \
  "$(dirname "$tarball")/mzn-units_${version}_$architecture.deb" >/dev/null
