# yaml-language-server: $schema=tuning.schema.json
# The paper's tuning: population and gamma on tai31a, which is not among the benchmark instances.
name: tuning
algorithm: {use: hamming-kmm, as-published: true}
instances: [tai31a]
parameters:
  population: {min: 30, max: 8000, scale: log}
  gamma: {min: 0.5, max: 20}
trials: 32
batch: 4
runs: 5
validation-runs: 40
seed: 1
evaluations: 1000*n^2
