# yaml-language-server: $schema=descriptor.schema.json
# Experiment 1 on the instances with n <= 30, with 5 runs each.
name: quick
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b
  ]
algorithms:
  - {use: hamming-kmm, as-published: true}
  - {use: hamming-kmm-linear, as-published: true}
  - hamming-mm-exponential
  - hamming-mm-linear
  - hamming-mm-estimated
runs: 5
seed: 1
evaluations: 1000*n^2
published: published/table1.csv
