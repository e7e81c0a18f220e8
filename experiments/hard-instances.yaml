# yaml-language-server: $schema=descriptor.schema.json
# Is auto worth having on large, sparse and hard instances, or would one of its parts or one other solver do? It is if
# it has the best mean rank, and no single solver is within its noise or better on every instance. None of these was
# used to develop any of the solvers. Use an idle machine.
name: hard-instances
instances:
  - tai125e11
  - tai175e11
  - tai343e11
  - dre90
  - dre132
  - palu100
  - palu200
  - {use: mesh-400-23, optimum: 1520}
  - geometric-250-23
  - geometric-500-23
  - dense-400-23
  - noisy-matching-300-23
algorithms:
  - auto
  - sparse-annealing
  - faq
  - hamming-kmm-tabu
  - memetic
  - breakout-local-search
  - robust-tabu
  - simulated-annealing
  - restart-local-search
runs: 5
seed: 1
time-limit: 2
