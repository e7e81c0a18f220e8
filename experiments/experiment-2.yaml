# yaml-language-server: $schema=descriptor.schema.json
# Table 2 of Arza et al. (2020): EDAs with a model on permutations.
name: experiment-2
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b, tai60a, tai60b, tai80a, tai80b, tai100a, tai100b
  ]
algorithms:
  - {use: hamming-kmm, as-published: true}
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
runs: 20
seed: 1
evaluations: 1000*n^2
published: published/table2.csv
