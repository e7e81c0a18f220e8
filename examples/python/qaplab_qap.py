"""Solves a QAP with qaplab, through a function shaped like SciPy's quadratic_assignment.

    from qaplab_qap import quadratic_assignment
    result = quadratic_assignment(flow, distance, options={"time_limit": 10})

The matrices are NumPy arrays or lists of rows. The launcher is $QAPLAB, or qaplab on the PATH.
"""

import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple


class Result(NamedTuple):
    col_ind: list  # The location of each facility, from 0.
    fun: float  # The sum of A[i][j] * B[col_ind[i]][col_ind[j]].
    nit: int  # Evaluations.


def quadratic_assignment(A, B, method="auto", options=None):
    """The method is any qaplab algorithm.

    Options as in SciPy: maximize; partial_match, pairs of a facility and its location; and rng, a seed.
    Beyond SciPy: forbid, pairs too; start, a permutation; and time_limit in seconds or evaluations.
    """
    options = dict(options or {})
    n = len(A)
    if len(B) != n or any(len(row) != n for matrix in (A, B) for row in matrix):
        raise ValueError("A and B must be square, and of the same size")
    with tempfile.TemporaryDirectory() as folder:
        instance = Path(folder, "instance.dat")
        rows = (" ".join(map(_number, row)) for matrix in (A, B) for row in matrix)
        instance.write_text("\n".join([str(n), *rows, ""]))
        command = [os.environ.get("QAPLAB", "qaplab"), "solve", str(instance), "--json", "--algorithm", method]
        if options.pop("maximize", False):
            command.append("--maximize")
        for key, flag in (("partial_match", "--fix"), ("forbid", "--forbid")):
            pairs = options.pop(key, None)
            command += [f"{flag}={int(i) + 1}={int(j) + 1}" for i, j in ([] if pairs is None else pairs)]
        if "start" in options:
            start = Path(folder, "start.sln")
            start.write_text(" ".join(str(int(j) + 1) for j in options.pop("start")))
            command.append(f"--start={start}")
        for key, flag in (("rng", "--seed"), ("time_limit", "--time-limit"), ("evaluations", "--evaluations")):
            if key in options:
                command.append(f"{flag}={options.pop(key)}")
        if options:
            raise ValueError(f"unknown options: {', '.join(options)}")
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise (ValueError if done.returncode == 2 else RuntimeError)(done.stderr.strip())
    answer = json.loads(done.stdout)
    return Result([j - 1 for j in answer["permutation"]], answer["cost"], answer["evaluations"])


def _number(entry):
    """Whole numbers stay exact, and True is 1."""
    return str(int(entry)) if float(entry).is_integer() else repr(float(entry))


if __name__ == "__main__":
    flow = [[0, 10, 1], [10, 0, 2.5], [1, 2.5, 0]]
    distance = [[0, 1, 2], [1, 0, 1], [2, 1, 0]]
    print(quadratic_assignment(flow, distance, options={"partial_match": [[2, 0]]}))
    print(quadratic_assignment(flow, distance, options={"maximize": True, "forbid": [[0, 0]], "start": [1, 0, 2]}))
