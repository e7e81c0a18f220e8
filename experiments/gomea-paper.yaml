# yaml-language-server: $schema=descriptor.schema.json
# gomea beside the column X-R of Bosman, Luong and Thierens (GECCO 2016), which is the mean of 20 runs.
# The budget and the references are that paper's. Better flow times than those are known today.
name: gomea-paper
problem: flow-time
instances:
  - {use: ta031, best-known: 64803}
  - {use: ta032, best-known: 68062}
  - {use: ta033, best-known: 63162}
algorithms: [gomea]
runs: 3
seed: 1
evaluations: 220712150
published: published/bosman2016.csv
