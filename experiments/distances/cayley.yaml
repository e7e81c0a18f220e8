# yaml-language-server: $schema=../tuning.schema.json
# One of the tunings behind distances.yaml. They differ only in the algorithm. No instance is in that race.
name: distances-cayley
algorithm: cayley-kmm-scheduled
parameters:
  population: {min: 30, max: 4000, scale: log}
  gamma: {min: 1, max: 30, scale: log}
  start-distance: {min: n/50, max: 0.7*n, scale: log}
instances:
  - nug25
  - kra30a
  - tai31a
  - {use: ta023, problem: makespan}
  - {use: ta024, problem: flow-time}
  - {use: t65d11xx, problem: linear-ordering}
  - {use: bayg29, problem: tsp}
  - {use: uniform-30-5-1, problem: bisection}
trials: 24
batch: 2
runs: 2
validation-runs: 3
seed: 1
evaluations: 1000*n^2
