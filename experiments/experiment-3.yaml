# yaml-language-server: $schema=descriptor.schema.json
# Table 3 of Arza et al. (2020): classical EDAs.
name: experiment-3
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b, tai60a, tai60b, tai80a, tai80b, tai100a, tai100b
  ]
algorithms:
  - {use: hamming-kmm, as-published: true}
  - {use: umda, as-published: true}
  - {use: mimic, as-published: true}
  - {use: ebna, as-published: true}
  - {use: ehbsa-wt, as-published: true}
  - {use: nhbsa-wt, as-published: true}
  - {use: nhbsa-wo, as-published: true}
  - {use: rk-eda, as-published: true, population: 50}  # as in its own paper
runs: 20
seed: 1
evaluations: 1000*n^2
published: published/table3.csv
