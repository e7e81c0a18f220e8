# yaml-language-server: $schema=descriptor.schema.json
# auto on large generated instances, with a seed that it was not developed on. The targets: meshes within 10 % of the
# optimum, the optimum of a matching wherever SciPy finds it, and never worse than SciPy (benchmarks/scipy_faq.py).
name: auto-generated
instances:
  - {use: mesh-400-11, optimum: 1520}
  - {use: mesh-700-11, optimum: 2694}
  - {use: mesh-1000-11, optimum: 3870}
  - {use: matching-400-11, optimum: 0}
  - {use: matching-700-11, optimum: 0}
  - {use: matching-1000-11, optimum: 0}
  - noisy-matching-400-11
  - noisy-matching-1000-11
  - geometric-400-11
  - geometric-1000-11
  - dense-400-11
  - dense-1000-11
algorithms: [auto]
runs: 2
time-limit: 10
