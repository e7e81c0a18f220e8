# yaml-language-server: $schema=descriptor.schema.json
# Does a huge bound on theta explain the Ulam column of Table 2? Theta is still estimated.
name: ulam-unbounded
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b
  ]
algorithms:
  - {use: ulam-mm, as-published: true, max-theta: 40}
runs: 20
seed: 1
evaluations: 1000*n^2
published: published/table2.csv
