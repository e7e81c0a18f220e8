# yaml-language-server: $schema=descriptor.schema.json
# Other readings of two rivals whose columns differ from the paper. Not used as defaults.
name: sensitivity
instances: [tai10b, tai12a, tai12b, tai15b, nug18, tai20b, bur26a]
algorithms:
  - {use: ulam-mm, label: ulam-uniform, as-published: true, max-theta: 0}
  - {use: ehbsa-wt, label: ehbsa-2-cuts, as-published: true, cut-points: 2}
runs: 10
seed: 1
evaluations: 1000*n^2
