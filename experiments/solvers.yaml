# yaml-language-server: $schema=descriptor.schema.json
# The solvers at equal time, and what hamming-kmm-tabu owes to its kernels, on six instances that
# it was not developed on. Use an idle machine.
name: solvers
instances: [tai80a, tai90a, lipa80a, tai80b, sko81, sko100a]
algorithms:
  - hamming-kmm-tabu
  - {use: hamming-kmm-tabu, label: one-kernel, population: 1}
  - {use: hamming-kmm-tabu, label: uniform-starts, start-distance: n, end-distance: n}
  - memetic
  - breakout-local-search
  - robust-tabu
  - simulated-annealing
  - restart-local-search
  - hamming-kmm
runs: 5
seed: 1
time-limit: 2
