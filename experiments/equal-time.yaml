# yaml-language-server: $schema=descriptor.schema.json
# All the solvers, and the three best EDAs of equal-tuning: the paper's with its own settings, the
# rivals with their tuned ones. Use --threads 1 on an idle machine.
name: equal-time
instances: [
  chr25a, nug30, ste36a, wil50, tai60a, tai60b,
  lipa70a, sko72, tai80a, sko90, wil100, tai150b
  ]
algorithms:
  - hamming-kmm-tabu
  - memetic
  - breakout-local-search
  - robust-tabu
  - simulated-annealing
  - restart-local-search
  - hamming-kmm
  - {use: nhbsa-wt, population: 1.518*n, bias-ratio: 0.09178, cut-points: 9}
  - {use: nhbsa-wo, population: 5.197*n, bias-ratio: 0.09881}
runs: 5
seed: 1
time-limit: 2
