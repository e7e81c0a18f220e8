# yaml-language-server: $schema=descriptor.schema.json
# One run of every algorithm for the QAP at four sizes, for its seconds. The paces of --dry-run come from these.
# Use --threads 1 on an idle machine.
name: runtimes
instances: [tai20a, tai40a, tai60a, tai100a]
algorithms:
  - {use: hamming-kmm, as-published: true}
  - {use: hamming-kmm-linear, as-published: true}
  - {use: hamming-kmm-estimated, as-published: true}
  - {use: hamming-mm-exponential, as-published: true}
  - {use: hamming-mm-linear, as-published: true}
  - {use: hamming-mm-estimated, as-published: true}
  - {use: ulam-mm, as-published: true}
  - {use: kendall-mm, as-published: true}
  - {use: kendall-kmm, as-published: true}
  - {use: kendall-mgmm, as-published: true}
  - {use: kendall-gmm, as-published: true}
  - {use: cayley-mm, as-published: true}
  - {use: cayley-kmm, as-published: true}
  - {use: cayley-mgmm, as-published: true}
  - {use: cayley-gmm, as-published: true}
  - {use: plackett-luce, as-published: true}
  - {use: umda, as-published: true}
  - {use: mimic, as-published: true}
  - {use: ebna, as-published: true}
  - {use: ehbsa-wt, as-published: true}
  - {use: nhbsa-wt, as-published: true}
  - {use: nhbsa-wo, as-published: true}
  - {use: rk-eda, as-published: true}
  - {use: random-search, as-published: true}
  - {use: robust-tabu, as-published: true}
  - restart-local-search
  - simulated-annealing
  - breakout-local-search
  - memetic
  - hamming-kmm-tabu
  - gomea
  - doubly-stochastic
  - sparse-annealing
  - faq
  - auto
  - cayley-kmm-scheduled
  - kendall-kmm-scheduled
  - ulam-kmm-scheduled
  - plackett-luce-quick
runs: 1
seed: 1
evaluations: 1000*n^2
