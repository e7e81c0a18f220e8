# yaml-language-server: $schema=../tuning.schema.json
# One of the tunings behind equal-tuning.yaml. They differ only in algorithm and parameters.
name: equal-tuning-cayley-kmm
algorithm: cayley-kmm
parameters:
  population: {min: n/2, max: 50*n, scale: log}
  selection: {min: 0.02, max: 0.8, scale: log}
instances: [nug25, bur26e, tai31a, tai50a, tai50b]
trials: 32
batch: 2
runs: 2
validation-runs: 5
seed: 1
evaluations: 1000*n^2
