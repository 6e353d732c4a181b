name: Three machines in series with a cold-standby pair
source: Suleiman, Ali and Yusuf, "Assessment of Reliability and Availability of Series-Parallel Sub-Systems"

# Failures (l) and repairs (m) an hour of the subsystems a to d, from the paper.
parameters: {l1: 0.0076, l2: 0.0015, l3: 0.0283, l4: 0.0225, m1: 0.25, m2: 0.3, m3: 0.31, m4: 0.35}

queue: preemptive   # a repair that stops the plant interrupts one of the spare
stations:
  a: {failures: {fault: {life: {rate: l1}, repair: {rate: m1}, priority: 1}}}
  b: {failures: {fault: {life: {rate: l2}, repair: {rate: m2}, priority: 1}}}
  c: {failures: {fault: {life: {rate: l3}, repair: {rate: m3}, priority: 1}}}
  d:
    count: 2
    standby: cold
    failures: {fault: {life: {rate: l4}, repair: {rate: m4}}}
