"""Two machines and one crew in SimPy: simulate.py HOURS REPEATS. An event is a failure or the end of a repair.

Prints the best time in seconds, the events, and the share of time for which a machine runs.
"""
import random
import sys
import time

import simpy


def simulate(hours):
    draw, clock = random.Random(1), simpy.Environment()
    crew = simpy.Resource(clock, capacity=1)
    events, down_hours = 0, 0.0

    def machine():
        nonlocal events, down_hours
        while True:
            yield clock.timeout(draw.weibullvariate(100, 1.5))
            failed_at = clock.now
            with crew.request() as turn:
                yield turn
                yield clock.timeout(draw.lognormvariate(1.5, 0.6))
            events += 2
            down_hours += clock.now - failed_at

    clock.process(machine())
    clock.process(machine())
    began = time.perf_counter()
    clock.run(hours)
    return time.perf_counter() - began, events, 1 - down_hours / (2 * hours)


print(*min(simulate(float(sys.argv[1])) for _ in range(int(sys.argv[2]))))
