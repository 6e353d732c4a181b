"""A chain's steady state by damped Jacobi in scipy: steady.py FILE OUTPUT REPEATS. FILE holds doubles: from, to, rate, and so on.

Prints the best time in seconds, which leaves out the building of the matrix, and writes each state's probability to OUTPUT.
"""
import sys
import time

import numpy as np
import scipy.sparse

source, target, rate = np.fromfile(sys.argv[1]).reshape(-1, 3).T
inflow = scipy.sparse.csr_matrix((rate, (target.astype(int), source.astype(int))))
outflow = np.asarray(inflow.sum(axis=0)).ravel()


def solve():
    began = time.perf_counter()
    chances = np.zeros(len(outflow))
    chances[0] = 1
    for _ in range(20_000):
        last, chances = chances, 0.1 * chances + 0.9 * (inflow @ chances) / outflow
        chances /= chances.sum()
        if np.abs(chances - last).sum() < 1e-13:
            break
    return time.perf_counter() - began, chances


seconds, chances = min((solve() for _ in range(int(sys.argv[3]))), key=lambda run: run[0])
chances.tofile(sys.argv[2])
print(seconds)
