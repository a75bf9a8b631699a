#!/bin/bash
# Counts trees level by level, and holds the counts against those in a file of sentences. Needs GNU time.
#
#   benchmarks/trees.sh GRAMMAR SENTENCES LEVELS [OPTION...]
#
# A line of SENTENCES is a number of trees, a colon and the words. LEVELS is a list such as "0 1 2".
set -eu
[ $# -ge 3 ] || { sed -n '2,6s/^# \{0,1\}//p' "$0" >&2; exit 2; }
fsig=$(cd "$(dirname "$0")/.." && pwd)/fsig
grammar=$1 sentences=$2 levels=$3
shift 3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C JAVA_OPTS=-Xmx2g
"$fsig" --version
sed -n 's/^[0-9][0-9]* *: *//p' "$sentences" >"$work/words"
sed -n 's/^\([0-9][0-9]*\) *:.*/\1/p' "$sentences" >"$work/expected"

printf 'level\twith a tree\tall their trees\ttoo many\ttrees\tseconds\tMB\n'
for level in $levels; do
  env time -f '%e %M' -o "$work/time" "$fsig" trees --grammar "$grammar" --level "$level" --to count "$@" \
    "$work/words" >"$work/found" 2>"$work/err" || { cat "$work/err" >&2; exit 1; }
  read -r seconds kilobytes <"$work/time"
  paste "$work/expected" "$work/found" | awk -v OFS='\t' -v level="$level" -v s="$seconds" -v kb="$kilobytes" '
    { parsable += $1 > 0; some += $2 > 0; all += $1 > 0 && $1 == $2; over += $2 > $1; trees += $2; total += $1 }
    END { print level, some " of " parsable, all, over, trees " of " total, s, int(kb / 1024) }'
done
