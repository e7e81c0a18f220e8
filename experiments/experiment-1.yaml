# yaml-language-server: $schema=descriptor.schema.json
# Table 1 of Arza et al. (2020): the Hamming KMM EDA and its ablations.
name: experiment-1
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b, tai60a, tai60b, tai80a, tai80b, tai100a, tai100b
  ]
algorithms:
  - {use: hamming-kmm, as-published: true}
  - {use: hamming-kmm-linear, as-published: true}
  - hamming-mm-exponential
  - hamming-mm-linear
  - hamming-mm-estimated
runs: 20
seed: 1
evaluations: 1000*n^2
published: published/table1.csv
