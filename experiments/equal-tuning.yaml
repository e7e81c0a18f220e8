# yaml-language-server: $schema=descriptor.schema.json
# hamming-kmm and the five rivals with the best mean ranks in equal-budget, each with the winner of
# its tuning in equal-tuning/. ebna is left out, because at these sizes it is umda.
name: equal-tuning
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b, tai60a, tai60b, tai80a, tai80b, tai100a, tai100b
  ]
algorithms:
  - {use: hamming-kmm, population: 1053, gamma: 19.59, start-distance: 0.2536*n}
  - {use: nhbsa-wt, population: 1.518*n, bias-ratio: 0.09178, cut-points: 9}
  - {use: nhbsa-wo, population: 5.197*n, bias-ratio: 0.09881}
  - {use: umda, population: 26.6*n, selection: 0.02044}
  - {use: ehbsa-wt, population: 2.943*n, bias-ratio: 0.00001044, cut-points: 3}
  - {use: cayley-kmm, population: 49.86*n, selection: 0.5455}
runs: 5
seed: 1
evaluations: 1000*n^2
