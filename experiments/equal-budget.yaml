# yaml-language-server: $schema=descriptor.schema.json
# The algorithms for the QAP in textbook form with their defaults, and every evaluation charged.
name: equal-budget
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b, tai60a, tai60b, tai80a, tai80b, tai100a, tai100b
  ]
algorithms:
  - hamming-kmm
  - hamming-kmm-linear
  - hamming-kmm-estimated
  - hamming-mm-exponential
  - hamming-mm-linear
  - hamming-mm-estimated
  - ulam-mm
  - kendall-mm
  - kendall-kmm
  - kendall-mgmm
  - kendall-gmm
  - cayley-mm
  - cayley-kmm
  - cayley-mgmm
  - cayley-gmm
  - plackett-luce
  - umda
  - mimic
  - ebna
  - ehbsa-wt
  - nhbsa-wt
  - nhbsa-wo
  - rk-eda
  - random-search
  - robust-tabu
  - restart-local-search
  - simulated-annealing
  - breakout-local-search
  - memetic
  - hamming-kmm-tabu
  - cayley-kmm-scheduled
  - kendall-kmm-scheduled
  - ulam-kmm-scheduled
  - gomea
  - doubly-stochastic
  - sparse-annealing
  - faq
  - auto
runs: 10
seed: 1
evaluations: 1000*n^2
