#!/bin/bash
# Derives context-free grammars from the Alvey grammar, and runs a chart recogniser with each on the test sentences that
# have a tree, as they are and with their words shuffled. Needs GNU time.
#
#   benchmarks/alvey.sh GRAMMARS
#
# GRAMMARS is the folder large_grammars of nltk_data.
set -eu
[ $# -eq 1 ] || { sed -n '2,7s/^# \{0,1\}//p' "$0" >&2; exit 2; }
fsig=$(cd "$(dirname "$0")/.." && pwd)/fsig
grammar=$1/alvey.fcfg
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C JAVA_OPTS=-Xmx6g
"$fsig" --version

# Of a gap, all but its major category. Of agreement, all but number.
restrictor=$(echo asslash.{adsubj,amprd,atnform,avplu,axcase,bdpform,beloc,bfgerund,bhqua,bkadv} \
  coagr.{adsubj,agvform,akfin,atnform,axcase,bnub,ctqfeat} '*.auper' '*.awcount' | tr ' ' ,)
# Features that rules mostly test on words, and only pass on from phrases.
restrictor+=,alpast,aqneg,aypn,baprotype,bbpart,bdpform,beloc,bgaform,bidef,blnum,boever,bpmod,bsrefl,bzprt,cedistr
restrictor+=,ciprep,cjsubtype,cwdemon,czmodtype,dacoadv,dbkind,degrade

sed -n 's/^[1-9][0-9]* *: *//p' "$1/alvey_sentences.txt" >"$work/sentences"
python3 -c '
import random, sys
chance = random.Random(0)
for words in map(str.split, sys.stdin):
    shuffled = words[:]
    while shuffled == words and len(set(words)) > 1:
        chance.shuffle(shuffled)
    print(*shuffled)' <"$work/sentences" >"$work/shuffled"

measure() {
  echo "$1"
  shift
  env time -f 'fsig: %e s, %M kB' "$fsig" unify "$grammar" "$@" -o "$work/cfg" 2>&1 | tail -n 4 | sed 's/, with --.*//'
  for input in sentences shuffled; do
    # Only the head of the comparison is wanted: what the grammar itself accepts.
    "$fsig" compare "$work/cfg" "$work/$input" --method left-corner --depth 1 --budget 1e11 | grep grammar | sed "s/^/$input: /"
  done
}

measure "The restrictor above" --rule-restrictor "$restrictor"
measure "The same with --subsume" --rule-restrictor "$restrictor" --subsume
measure "No options"
