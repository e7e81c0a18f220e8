#!/usr/bin/env python3
"""Keeps random swaps that gain. Usage: search.py INSTANCE SEED BUDGET"""

import random
import sys
from pathlib import Path

n, *entries = map(float, Path(sys.argv[1]).read_text().split())
n, budget = int(n), int(sys.argv[3])
# The third matrix, of linear costs, is there only if the instance has them.
a, b, c = (entries[k * n * n : (k + 1) * n * n] for k in range(3))
generator = random.Random(int(sys.argv[2]))


def cost(p: list[int]) -> float:
    pairs = sum(a[i * n + j] * b[p[i] * n + p[j]] for i in range(n) for j in range(n))
    return pairs + (sum(c[i * n + p[i]] for i in range(n)) if c else 0)


best = generator.sample(range(n), n)
best_cost = cost(best)
for _ in range(budget - 1):
    candidate = best.copy()
    i, j = generator.sample(range(n), 2)
    candidate[i], candidate[j] = candidate[j], candidate[i]
    if (candidate_cost := cost(candidate)) < best_cost:
        best, best_cost = candidate, candidate_cost

print("evaluations", budget)
print(*(item + 1 for item in best))
