"""Times SciPy's FAQ with restarts: python3 scipy_faq.py SECONDS FILE.dat... > scipy.csv

Reading is not timed. A descent that starts within the time counts, however late it ends.
Give it one thread, with OMP_NUM_THREADS=1.
"""

import sys
import time
from pathlib import Path

import numpy
from scipy.optimize import quadratic_assignment

print("instance,cost,descents,seconds")
for file in map(Path, sys.argv[2:]):
    numbers = numpy.array(file.read_text().split(), dtype=float)
    n = int(numbers[0])
    a, b = numbers[1:].reshape(2, n, n)
    options = {"rng": numpy.random.default_rng(1)}
    costs = []
    start = time.perf_counter()
    while time.perf_counter() - start < float(sys.argv[1]):
        costs.append(quadratic_assignment(a, b, options=options).fun)
        options["P0"] = "randomized"
    print(f"{file.stem},{min(costs):.0f},{len(costs)},{time.perf_counter() - start:.1f}", flush=True)
