#!/bin/bash
# Times `fsig filter` in a 1 GB heap, loading included, and counts what passes.
#
#   benchmarks/filter.sh GRAMMARS TREEBANK
#
# GRAMMARS is the folder large_grammars of nltk_data. TREEBANK is an English CoNLL-U file.
set -eu
[ $# -eq 2 ] || { sed -n '2,6s/^# \{0,1\}//p' "$0" >&2; exit 2; }
here=$(cd "$(dirname "$0")" && pwd)
fsig=$here/../fsig
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export JAVA_OPTS=-Xmx1g
TIMEFORMAT='  %1R s'
"$fsig" --version

run() {
  echo "$1"
  shift
  time "$fsig" filter "$@" -o "$work/out" 2>"$work/err" || { cat "$work/err" >&2; exit 1; }
}

# The sentences whose number of trees starts with one of the digits.
sentences() {
  LC_ALL=C sed -n "s/^[$2][0-9]* *: *//p" "$1"
}

for pair in commandtalk:exact atis:rtn; do
  name=${pair%:*}
  sentences "$1/${name}_sentences.txt" 0-9 >"$work/all"
  sentences "$1/${name}_sentences.txt" 1-9 >"$work/good"
  run "$name, --method ${pair#*:}" --grammar "$1/$name.cfg" --method "${pair#*:}" "$work/all"
  echo "  $(wc -l <"$work/out") of $(wc -l <"$work/all") pass, and" \
    "$(grep -cxFf "$work/out" "$work/good") of the $(wc -l <"$work/good") that have a tree"
  longest=$(awk 'NF > most { most = NF; line = $0 } END { print line }' "$work/good")
  "$here/random-lattice.py" "$work/good" 10000 "$longest" >"$work/lattice"
  run "$name, the 10 best paths of that lattice" --grammar "$1/$name.cfg" --method "${pair#*:}" \
    --from slf --nbest 10 "$work/lattice"
done

small=$here/../src/test/resources/org/fsig/cli/cfg/relative-clauses.cfg
"$fsig" generate "$small" --max-length 5 >"$work/words"
"$here/random-lattice.py" "$work/words" 10000 "Kim sleeps$(printf ' near the dog that sees Kim%.0s' {1..208})" \
  >"$work/lattice"
run "relative-clauses.cfg, that lattice pruned" --grammar "$small" --method rtn --depth 2 --from slf "$work/lattice"
echo "  $(grep '^N=' "$work/out")"

for error in none agreement case; do
  "$here/corrupt.py" "$error" "$2" >"$work/all"
  run "--rules english, with the error: $error" --rules english "$work/all"
  echo "  $(wc -l <"$work/out") of $(wc -l <"$work/all") pass"
done

# Ten times over, so that start-up does not hide the difference. Neither command remembers a sentence.
for _ in {1..10}; do "$here/corrupt.py" none "$2"; done >"$work/all"
TIMEFORMAT='  %1U s of processor time'
run "--rules english, on the treebank ten times over" --rules english "$work/all"
echo "tag, on the same lines"
time "$fsig" tag --threads 1 --line-breaks only --to conllu "$work/all" -o "$work/out"
