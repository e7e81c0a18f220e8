# yaml-language-server: $schema=descriptor.schema.json
# Does a huge theta explain the Ulam column of Table 2? Then every child is a copy of the centre,
# and a run ends with the best of its first population. So this budget stops it there.
name: ulam-stalled
instances: [
  bur26a, bur26b, bur26c, bur26d, nug17, nug18, nug20, nug21, tai10a, tai10b, tai12a, tai12b,
  tai15a, tai15b, tai20a, tai20b, tai25a, tai25b, tai30a, tai30b, tai35a, tai35b, tai40a,
  tai40b, tai60a, tai60b, tai80a, tai80b, tai100a, tai100b
  ]
algorithms:
  - {use: ulam-mm, as-published: true}
runs: 20
seed: 1
evaluations: 10*n
published: published/table2.csv
