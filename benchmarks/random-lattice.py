#!/usr/bin/env python3
"""Writes a confusion network in SLF around a sentence: each word has rivals, and every arc a seeded random score.

    random-lattice.py VOCABULARY ARCS SENTENCE > lattice.slf

The rivals are drawn from the words in the file VOCABULARY. The sentence's own words score well, but not always best.
"""
import math
import random
import sys

if len(sys.argv) != 4:
    sys.exit(__doc__)
with open(sys.argv[1], encoding="utf-8") as file:
    vocabulary = sorted(set(file.read().split()))
sentence = sys.argv[3].split()
width = math.ceil(int(sys.argv[2]) / len(sentence))
draw = random.Random(1)
print(f"VERSION=1.0\nUTTERANCE=random\nN={len(sentence) + 1} L={len(sentence) * width}")
for node in range(len(sentence) + 1):
    print(f"I={node} t={0.3 * node:.2f}")
for slot, spoken in enumerate(sentence):
    others = [word for word in vocabulary if word != spoken]
    rivals = draw.sample(others * math.ceil(width / len(others)), width - 1)
    for rank, word in enumerate([spoken, *rivals]):
        score = -draw.uniform(0, 2) if rank == 0 else -draw.uniform(1, 20)
        print(f"J={slot * width + rank} S={slot} E={slot + 1} W={word} a={score:.2f}")
print(f"{len(sentence) * width} arcs, 10^{len(sentence) * math.log10(width):.0f} paths", file=sys.stderr)
