# yaml-language-server: $schema=descriptor.schema.json
# The EDAs and two yardsticks in textbook form, with every evaluation charged, at n <= 40.
name: equal-budget
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b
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
runs: 10
seed: 1
evaluations: 1000*n^2
