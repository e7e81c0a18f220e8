# yaml-language-server: $schema=../tuning.schema.json
# One of the tunings behind equal-tuning.yaml. They differ only in algorithm and parameters.
name: equal-tuning-hamming-kmm
algorithm: hamming-kmm
parameters:
  population: {min: 30, max: 8000, scale: log}
  gamma: {min: 0.5, max: 20}
  start-distance: {min: n/10, max: 0.9*n}
instances: [nug25, bur26e, tai31a, tai50a, tai50b]
trials: 32
batch: 2
runs: 2
validation-runs: 5
seed: 1
evaluations: 1000*n^2
