#!/usr/bin/env bash
# Uses an installed mzn-units as a new user would, in an empty folder. `make installcheck` runs it.
#
# usage: try-installed.sh BIN_FOLDER SHARE_FOLDER
set -euo pipefail

program=$(cd "${1:?name the folder of the program}" && pwd)/mzn-units
share=$(cd "${2:?name the share folder}" && pwd)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
  echo "try-installed: $*" >&2
  exit 1
}

# expect STATUS TEXT COMMAND...
expect() {
  local wanted=$1 text=$2 output status=0
  shift 2
  output=$("$@" 2>&1) || status=$?
  [[ $status == "$wanted" && $output == *"$text"* ]] ||
    fail "$* should print \"$text\" and end with $wanted, but ended with $status:"$'\n'"$output"
}

# CI has every tool, so there none may be missing.
has_tool() {
  command -v "$1" >/dev/null && return
  [[ -z ${CI-} ]] || fail "$1 is not installed"
  echo "try-installed: skipped what needs $1"
  return 1
}

cat >wrong.mzn <<'END'
int: load;  %@ unit kg
int: fee;   %@ unit euro
constraint load <= fee;
END
cat >parcel.mzn <<'END'
int@kg: contents = 2@kg;
int@gram: box = 150@gram;
var (0..9000)@gram: total;
constraint total = contents + box;
solve satisfy;
output ["total = \(total)\n"];
END

expect 1 '[unit-mismatch]' "$program" check wrong.mzn
expect 0 'total: gram' "$program" infer parcel.mzn
expect 0 '' "$program" check --format xml -o report.xml parcel.mzn
if has_tool xmllint; then
  expect 0 validates xmllint --noout --schema "$share/mzn-units/report.xsd" report.xml
fi
if has_tool minizinc; then
  expect 0 'total = 2150' "$program" run parcel.mzn -- --solver gecode
fi

expect 0 kilogram cat "$share/mzn-units/library/units.mzn"
expect 0 '.TH MZN-UNITS 1' gzip -cdf "$share"/man/man1/mzn-units.1*
# shellcheck source=packaging/completion/mzn-units
source "$share/bash-completion/completions/mzn-units"
expect 0 _mzn_units complete -p mzn-units
