#!/usr/bin/env bash
# Runs the harnesses side by side. What they learn stays in BUILD_FOLDER/HARNESS/corpus for the next
# run, and an input that fails is left in BUILD_FOLDER/HARNESS.
#
# usage: run.sh BUILD_FOLDER SECONDS HARNESS...
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
top=$here/../..
build=${1:?name the build folder}
seconds=${2:?give the number of seconds}
shift 2

# seed HARNESS FOLDER
seed() {
  local file count=0
  [[ $1 == model ]] || cp "$here/pragmas.seed" "$2"
  while IFS= read -r -d '' file; do
    count=$((count + 1))
    case $1:$file in
    model:*.mzn) sed 's/%! .*//' "$file" ;;
    pragmas:*.mzn) sed -n 's/%! .*//; s/.*%@ *//p; s|.*/\*@\([^*]*\)\*/.*|*\1|p' "$file" ;;
    pragmas:*.units) cat "$file" ;;
    esac >"$2/$count"
  done < <(find "$top/tests/cases" "$top/models" -type f -print0)
}

fuzz() {
  local harness=$1 folder=$build/$1
  rm -rf "$folder/seeds"
  mkdir -p "$folder/corpus" "$folder/seeds"
  seed "$harness" "$folder/seeds"
  echo "$harness: fuzzing for $seconds s, with the log in $folder/log"
  if "$build/tests/fuzz/$harness" -max_total_time="$seconds" -max_len=4096 -timeout=10 \
    -dict="$here/words.dict" -artifact_prefix="$folder/" "$folder/corpus" "$folder/seeds" \
    </dev/null >"$folder/log" 2>&1; then
    echo "$harness: no fault. $(tail -n 1 "$folder/log")"
  else
    sed -En '/ERROR|runtime error|broken promise/,$p' "$folder/log"
    echo "$harness: FAILED. To repeat it: $build/tests/fuzz/$harness INPUT"
    return 1
  fi
}

for harness; do
  [[ -x $build/tests/fuzz/$harness ]] || { echo "there is no harness $harness" >&2 && exit 2; }
done
((seconds > 0)) || { echo "the time to fuzz is at least a second" >&2 && exit 2; }

export UBSAN_OPTIONS=${UBSAN_OPTIONS-print_stacktrace=1}
runs=()
for harness; do
  # A background job ignores Ctrl-C unless it is told otherwise.
  (trap - INT && fuzz "$harness") &
  runs+=($!)
done
status=0
for run in "${runs[@]}"; do
  wait "$run" || status=1
done
exit "$status"
